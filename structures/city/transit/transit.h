/* Highways, bridges and the subway: what they take of a chunk, and how they are built.
 *
 * The plan has three layers, each of which asks only those before it: the land (is a chunk city,
 * and at which level), then highways and railways, then lots; bridges come last. Every function
 * named try_ returns false when the slice ran out, and is then called again. */
#ifndef TRM_CITY_TRANSIT_H
#define TRM_CITY_TRANSIT_H

#include "structures/city/lots/lot.h"

/* A chunk of a highway. `rise` is -1, 0 or 1: the storeys that it climbs to the east or south. */
typedef struct trm_highway {
    int8_t storey; /* its lower end's, or TRM_NO_STOREY */
    int8_t rise;
    uint8_t ends; /* the sides at which the highway stops */
} trm_highway;

typedef enum trm_rail_kind {
    TRM_RAILS_NONE,
    TRM_RAILS_LINE,     /* straight; from west to east it may be a ramp */
    TRM_RAILS_PLATFORM, /* a station's extension */
    TRM_RAILS_STATION,
    TRM_RAILS_JUNCTION, /* also bends and dead ends */
    TRM_RAILS_DUNGEON
} trm_rail_kind;

typedef struct trm_railway {
    uint8_t kind;      /* a trm_rail_kind */
    uint8_t tracks[4]; /* by side, a bit for each of three tracks from the north or west */
    int8_t west, east; /* the storeys at these borders */
    uint8_t doors;     /* the sides where a line meets a dungeon, or a platform goes on */
    bool roofed;       /* of a station on the surface */
} trm_railway;

typedef struct trm_transit {
    trm_highway highways[2]; /* by trm_axis */
    trm_railway railway;
    int8_t top; /* the highest storey that they fill; TRM_RAIL_STOREY - 1 if there is nothing */
} trm_transit;

/* Answers that are dear to find again. All zero at first; never part of a result. */
typedef struct trm_transit_memo {
    uint32_t key;
    int8_t values[4];
} trm_transit_memo;

#define TRM_HIGHWAY_MEMOS 32 /* for each axis */
#define TRM_STATION_MEMOS 32

/* One bank; a larger arena has several in a row. */
typedef struct trm_transit_cache {
    trm_transit_memo highways[2][TRM_HIGHWAY_MEMOS], stations[TRM_STATION_MEMOS];
} trm_transit_cache;

/* ---- For the plan of lots. Positions are in chunks, and may lie beyond the border. ---- */

bool trm_try_plan_transit(trm_world *world, trm_transit_cache *cache, int32_t x, int32_t z,
                          trm_transit *transit);

/* Whether a city chunk of this level must be a TRM_STREET_TAKEN. */
static inline bool trm_transit_takes_street(const trm_transit *transit, int32_t level) {
    return transit->top >= level || transit->railway.kind == TRM_RAILS_STATION;
}

static inline bool trm_transit_allows_building(const trm_transit *transit, int32_t level) {
    return transit->top + 2 <= level && transit->railway.kind != TRM_RAILS_STATION;
}

/* The lowest storey that a cellar or a corridor may have. */
static inline int32_t trm_transit_lowest_free(const trm_transit *transit) {
    return transit->railway.kind == TRM_RAILS_STATION ? TRM_TOP_LEVEL + 1 : transit->top + 1;
}

/* What passes through the chunk under way. */
typedef struct trm_crossings {
    trm_transit transit;
    uint8_t bridge;   /* the sides that its bridges join */
    uint8_t openings; /* for trm_neighbourhood */
    /* The caller sets this, after planning: a box of the world that stays as it is, or NULL. */
    const trm_box *spared;
} trm_crossings;

/* For the chunk under way, once `around` has its profile and its lots. */
bool trm_try_plan_crossings(trm_world *world, trm_transit_cache *cache,
                            const trm_neighbourhood *around, trm_crossings *crossings);

/* ---- For `locate` ---- */

#define TRM_STATION_SPACING 10 /* the sites are the chunks whose x and z are 9 modulo this */

/* Whether a chunk has a station and, if so, a place to stand on its platform. */
bool trm_try_find_station(trm_world *world, trm_transit_cache *cache, int32_t x, int32_t z,
                          bool *found, trm_position *platform);

/* ---- Building, in every chunk. `work` is as for trm_try_build_lot. ---- */

/* Bridges and highways: after trm_try_build_lot, and before trm_try_weather_lot. */
bool trm_try_build_roads(trm_world *world, const trm_neighbourhood *around,
                         const trm_crossings *crossings, void *work);

/* The subway and its dungeons: after trm_try_weather_lot. */
bool trm_try_build_subway(trm_world *world, const trm_neighbourhood *around,
                          const trm_crossings *crossings, void *work);

#endif
