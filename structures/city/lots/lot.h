/* The plan of one chunk of a world with cities, and what the parts/ folder builds from it.
 *
 * Heights count in storeys of six blocks. Storey 0 is the street of level 0; a street's pavement
 * and a room's floor are the blocks at trm_storey_y, and a player stands one above. */
#ifndef TRM_CITY_LOT_H
#define TRM_CITY_LOT_H

#include "structures/draw/drawing.h"

#define TRM_STOREY 6
#define TRM_STREET_Y 71
#define TRM_TOP_LEVEL 4
#define TRM_RAIL_STOREY (-3) /* no cellar lies deeper */
#define TRM_MAX_FLOORS 24
#define TRM_NO_STOREY INT8_MIN

typedef enum trm_lot_kind { TRM_LOT_NATURE, TRM_LOT_STREET, TRM_LOT_BUILDING } trm_lot_kind;

typedef enum trm_street_kind {
    TRM_STREET_PLAIN,
    TRM_STREET_PAVED,
    TRM_STREET_PARK,
    TRM_STREET_FOUNTAIN,
    /* A station, its stairs, a ramp or a highway is built over it afterwards. It needs ground,
     * flat paving and border walls, and nothing that stands up. */
    TRM_STREET_TAKEN
} trm_street_kind;

typedef enum trm_axis { TRM_ALONG_X, TRM_ALONG_Z } trm_axis;

typedef struct trm_lot {
    uint32_t seed;  /* for family and materials; the same in all of a large building */
    uint8_t kind;   /* a trm_lot_kind */
    int8_t level;   /* the storey of the street or ground floor, 0 to TRM_TOP_LEVEL */
    uint8_t street; /* a trm_street_kind */
    /* Rooms fill the storeys from level - cellars to level + floors - 1. The roof is the storey
     * above those, and its six blocks fit into the world. */
    uint8_t floors, cellars;
    bool large;      /* a quarter of a building of 2x2 chunks, which agree in all but `quarter` */
    uint8_t quarter; /* bit 0: the eastern half; bit 1: the southern */
    uint8_t ruin;    /* 0: whole; else the blocks above trm_storey_y(level) that stay, about */
    bool bare;       /* has no loot and no spawners */
    bool desert;
    bool outskirts;     /* the city factor is under 0.4 */
    int8_t highway[2];  /* its storey by trm_axis, or TRM_NO_STOREY; 16 wide and a storey high */
    int8_t lowest_free; /* the storey above all that transit builds there */
} trm_lot;

/* The chunk under way with its neighbours. A mask of sides has the bit 1 << trm_facing. */
typedef struct trm_neighbourhood {
    const trm_city_profile *profile;
    trm_lot lots[3][3]; /* [1 + dz][1 + dx] */
    /* By side, the trm_storey_bit of each storey with a doorway in a building's wall, in the
     * middle of that side. Both chunks of a border have the same bits, streets too. Every building
     * that has a street of its level beside it has a door to it. None within a large building. */
    uint32_t doorways[4];
    /* The sides through whose middle a corridor passes, at storey level - 1: it runs on under a
     * street or a building without cellars, and ends in the wall of a building with cellars. */
    uint8_t corridors;
    uint8_t stairs_up;   /* a street's sides with stairs, in this chunk, to a street a level up */
    uint8_t stairs_down; /* its sides at which a neighbour's stairs arrive */
    uint8_t fronts;      /* its sides on which the neighbouring building has a front */
    uint8_t openings;    /* its sides at which a bridge or highway arrives level: no wall there */
    bool raised_park;    /* a park with streets on four sides and at three corners */
} trm_neighbourhood;

static inline int32_t trm_storey_y(int32_t storey) {
    return TRM_STREET_Y + TRM_STOREY * storey;
}

static inline uint32_t trm_storey_bit(int32_t storey) {
    return UINT32_C(1) << (storey - TRM_RAIL_STOREY);
}

static inline int32_t trm_side_dx(trm_facing side) {
    return (side == TRM_EAST) - (side == TRM_WEST);
}

static inline int32_t trm_side_dz(trm_facing side) {
    return (side == TRM_SOUTH) - (side == TRM_NORTH);
}

static inline const trm_lot *trm_own_lot(const trm_neighbourhood *around) {
    return &around->lots[1][1];
}

static inline const trm_lot *trm_lot_beside(const trm_neighbourhood *around, trm_facing side) {
    return &around->lots[1 + trm_side_dz(side)][1 + trm_side_dx(side)];
}

/* Whether a side of a large building's quarter faces another quarter. */
static inline bool trm_is_inner_side(const trm_lot *lot, trm_facing side) {
    return lot->large && (side == (lot->quarter & 1 ? TRM_WEST : TRM_EAST) ||
                          side == (lot->quarter & 2 ? TRM_NORTH : TRM_SOUTH));
}

TRM_INLINE uint32_t trm_city_mix(uint32_t seed, uint32_t salt) {
    uint32_t bits = seed + salt * UINT32_C(0x9E3779B1);
    bits = (bits ^ bits >> 16) * UINT32_C(0x85EBCA6B);
    bits = (bits ^ bits >> 13) * UINT32_C(0xC2B2AE35);
    return bits ^ bits >> 16;
}

/* Whether well-mixed bits fall within a chance of the profile. */
static inline bool trm_city_chance(uint32_t bits, int32_t chance) {
    return (int32_t)((uint64_t)bits * TRM_CERTAIN >> 32) < chance;
}

/* ---- What parts/ implements ----
 * Both return false when the slice ran out: they are called again. `work` is TRM_PARTS_BYTES,
 * aligned as an arena and all zero before the first call of each. They write only to the chunk
 * under way, whose terrain_heights still describe the land before the city. */

#define TRM_PARTS_BYTES 2048

/* For a street or building: clears the land above it, fills the ground and builds all of it. */
bool trm_try_build_lot(trm_world *world, const trm_neighbourhood *around, void *work);

/* Rubble, leaves and vines, after the highways and before the subway and the explosions. For
 * every chunk with a street or building among its nine lots. */
bool trm_try_weather_lot(trm_world *world, const trm_neighbourhood *around, void *work);

/* A classic block of a building's walls, as its debris. */
trm_block trm_debris_of(const trm_lot *building, uint32_t bits);

#endif
