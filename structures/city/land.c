#include "structures/city/lots/land.h"

#include "gen/biome/biome.h"
#include "structures/city/city_factor.h"
#include "structures/city/clearings.h"

#define LAND_HINTS 128
#define LAND_MOST_TILES 256  /* enough for three rows of tiles of a large world */
#define LAND_BORDER_CHUNKS 2 /* the console's land sinks into the sea there */
#define LAND_LOWEST_GROUND 50
#define LAND_HIGHEST_GROUND 130
#define LAND_NO_LEVEL 7

#define LAND_TILE_TEST_COST 12
#define LAND_TILE_COST 130
#define LARGEST_FACTOR_COST 20000

/* The masks have a bit for each chunk, z * 4 + x. */
typedef struct land_tile {
    int16_t x, z;
    uint16_t last_use;
    uint16_t surveyed, sounded, wet, kept_clear;
    bool searched;       /* for clearings */
    uint8_t surveys[16]; /* from the lowest bit: level (3), desert, density (4) */
} land_tile;

typedef struct land_factor {
    int32_t x, z, enough, factor;
} land_factor;

struct trm_land {
    land_factor last_factor;
    trm_clearings clearings;
    uint16_t count, capacity, clock;
    uint8_t hints[LAND_HINTS]; /* where a tile was last found, by its place */
    land_tile tiles[];
};

_Static_assert(LAND_MOST_TILES <= 256, "a hint is one byte");

trm_land *trm_reserve_land(trm_arena *arena) {
    static const uint16_t wanted[TRM_CACHE_TIERS] = {
        TRM_LAND_TILES, TRM_LAND_TILES,  TRM_LAND_TILES,  TRM_LAND_TILES,
        TRM_LAND_TILES, LAND_MOST_TILES, LAND_MOST_TILES, LAND_MOST_TILES};
    const size_t tiles = (size_t)trm_cache_entries(arena, wanted, sizeof(land_tile));
    trm_land *land = trm_take(arena, sizeof *land + tiles * sizeof(land_tile), TRM_STAGE_STRUCTURES,
                              "city land");
    if (land) {
        memset(land, 0, sizeof *land);
        land->capacity = (uint16_t)tiles;
    }
    return land;
}

static uint8_t find_land_tile(trm_world *world, trm_land *land, int32_t x, int32_t z) {
    int32_t oldest = 0;
    trm_spend(world, LAND_TILE_TEST_COST * land->count);
    for (int32_t i = 0; i < land->count; i++) {
        if (land->tiles[i].x == x && land->tiles[i].z == z)
            return (uint8_t)i;
        if ((uint16_t)(land->clock - land->tiles[i].last_use) >
            (uint16_t)(land->clock - land->tiles[oldest].last_use))
            oldest = i;
    }
    if (land->count < land->capacity)
        oldest = land->count++;
    land->tiles[oldest] = (land_tile){.x = (int16_t)x, .z = (int16_t)z};
    return (uint8_t)oldest;
}

/* The chunk lies in the world. */
static land_tile *land_tile_of(trm_world *world, int32_t chunk_x, int32_t chunk_z) {
    trm_land *land = trm_cities_of(world)->land;
    const int32_t x = chunk_x >> 2;
    const int32_t z = chunk_z >> 2;
    uint8_t *hint = &land->hints[(x + z * 19) & (LAND_HINTS - 1)];
    if (*hint >= land->count || land->tiles[*hint].x != x || land->tiles[*hint].z != z)
        *hint = find_land_tile(world, land, x, z);
    land->tiles[*hint].last_use = ++land->clock;
    trm_spend(world, LAND_TILE_COST);
    return &land->tiles[*hint];
}

static int32_t place_in_tile(int32_t chunk_x, int32_t chunk_z) {
    return (chunk_z & 3) * 4 + (chunk_x & 3);
}

bool trm_try_is_kept_clear(trm_world *world, int32_t chunk_x, int32_t chunk_z, bool *kept) {
    *kept = false;
    if (!world->config.structures || !trm_is_in_world(world, chunk_x, chunk_z))
        return true;
    land_tile *tile = land_tile_of(world, chunk_x, chunk_z);
    trm_clearings *search = &trm_cities_of(world)->land->clearings;
    if (!tile->searched) {
        if (!trm_try_find_clearings(world, search, (trm_site){tile->x, tile->z}))
            return false;
        tile->kept_clear = search->chunks;
        tile->searched = true;
    }
    *kept = tile->kept_clear >> place_in_tile(chunk_x, chunk_z) & 1;
    return true;
}

bool trm_try_portal_room(trm_world *world, int32_t chunk_x, int32_t chunk_z, trm_box *room,
                         bool *found) {
    trm_clearings *search = &trm_cities_of(world)->land->clearings;
    if (!trm_try_is_kept_clear(world, chunk_x, chunk_z, found) ||
        (*found && !trm_try_find_clearings(world, search, (trm_site){chunk_x >> 2, chunk_z >> 2})))
        return false;
    *found = *found && search->has_portal_room;
    *room = search->portal_room;
    return true;
}

typedef enum land_kind { LAND_DRY, LAND_DESERT, LAND_BEACH, LAND_RIVER, LAND_OCEAN } land_kind;

static bool try_land_kind(trm_world *world, int32_t chunk_x, int32_t chunk_z, land_kind *kind) {
    uint8_t biome = 0;
    if (!world->config.terrain->try_cell_biome(world, chunk_x * 4 + 2, chunk_z * 4 + 2, &biome))
        return false;
    *kind = LAND_DRY;
    if (biome == TRM_OCEAN || biome == TRM_FROZEN_OCEAN ||
        (biome >= TRM_BIOME_DEEP_FROZEN_OCEAN && biome <= TRM_BIOME_WARM_OCEAN))
        *kind = LAND_OCEAN;
    else if (biome == TRM_RIVER || biome == TRM_FROZEN_RIVER || biome == TRM_BIOME_RIVER ||
             biome == TRM_BIOME_FROZEN_RIVER)
        *kind = LAND_RIVER;
    else if (biome == TRM_BEACH || biome == TRM_BIOME_BEACH || biome == TRM_BIOME_SNOWY_BEACH)
        *kind = LAND_BEACH;
    else if (biome == TRM_DESERT || biome == TRM_DESERT_HILLS || biome == TRM_BIOME_DESERT ||
             (biome >= TRM_BIOME_BADLANDS && biome <= TRM_BIOME_WOODED_BADLANDS))
        *kind = LAND_DESERT;
    return true;
}

/* The middle of a chunk is a corner of the terrain's cells, where the ground is cheapest. */
static bool try_land_height(trm_world *world, int32_t chunk_x, int32_t chunk_z, int32_t *y) {
    return world->config.terrain->try_ground(world, TRM_OVERWORLD, chunk_x * 16 + 8,
                                             chunk_z * 16 + 8, y);
}

bool trm_try_is_water(trm_world *world, int32_t chunk_x, int32_t chunk_z, bool *water) {
    *water = false;
    if (!trm_is_in_world(world, chunk_x, chunk_z))
        return true;
    land_tile *tile = land_tile_of(world, chunk_x, chunk_z);
    const uint16_t bit = (uint16_t)(1U << place_in_tile(chunk_x, chunk_z));
    if (!(tile->sounded & bit)) {
        land_kind kind = LAND_DRY;
        int32_t ground = 0;
        if (!try_land_kind(world, chunk_x, chunk_z, &kind) ||
            (kind < LAND_BEACH && !try_land_height(world, chunk_x, chunk_z, &ground)))
            return false;
        tile->sounded |= bit;
        tile->wet |= ground < TRM_SEA_LEVEL ? bit : 0;
    }
    *water = tile->wet & bit;
    return true;
}

static uint8_t pack_survey(land_kind kind, int32_t factor, int32_t ground) {
    if (ground < LAND_LOWEST_GROUND || ground > LAND_HIGHEST_GROUND)
        return LAND_NO_LEVEL;
    const int32_t level = trm_clamp((ground - 67) >> 3, 0, TRM_TOP_LEVEL);
    const int32_t density = trm_min(factor / (TRM_CERTAIN / TRM_FULL_DENSITY), TRM_FULL_DENSITY);
    return (uint8_t)(level | (kind == LAND_DESERT) << 3 | density << 4);
}

/* A survey that is tried again must not spend its slice on the factor each time. */
static bool try_recall_factor(trm_world *world, int32_t x, int32_t z, int32_t enough,
                              int32_t *factor) {
    land_factor *last = &trm_cities_of(world)->land->last_factor;
    if (last->x != x || last->z != z || last->enough < enough) {
        if (!trm_try_afford(world, LARGEST_FACTOR_COST))
            return false;
        *last = (land_factor){x, z, enough, trm_city_factor(world, x, z, enough)};
    }
    *factor = last->factor;
    return true;
}

/* The cheapest questions come first. */
static bool try_survey_afresh(trm_world *world, int32_t x, int32_t z, uint8_t *survey) {
    const int32_t threshold = world->config.cities->threshold;
    *survey = LAND_NO_LEVEL;
    int32_t factor = 0;
    if (!try_recall_factor(world, x, z, TRM_CERTAIN, &factor))
        return false;
    if (factor <= threshold)
        return true;
    bool kept = false;
    land_kind kind = LAND_DRY;
    if (!trm_try_is_kept_clear(world, x, z, &kept) || (!kept && !try_land_kind(world, x, z, &kind)))
        return false;
    if (kind >= LAND_RIVER && factor >= TRM_CERTAIN &&
        !try_recall_factor(world, x, z, 10 * TRM_CERTAIN, &factor))
        return false;
    if (kind >= LAND_RIVER)
        factor = factor / 10 * (kind == LAND_RIVER ? 3 : 1);
    if (kept || factor <= threshold)
        return true;
    int32_t ground = 0;
    if (!try_land_height(world, x, z, &ground))
        return false;
    *survey = pack_survey(kind, factor, ground);
    return true;
}

bool trm_try_city_survey(trm_world *world, int32_t chunk_x, int32_t chunk_z,
                         trm_city_survey *survey) {
    *survey = (trm_city_survey){.level = TRM_NO_STOREY};
    if (!trm_is_in_world(world, chunk_x - LAND_BORDER_CHUNKS, chunk_z - LAND_BORDER_CHUNKS) ||
        !trm_is_in_world(world, chunk_x + LAND_BORDER_CHUNKS, chunk_z + LAND_BORDER_CHUNKS))
        return true;
    land_tile *tile = land_tile_of(world, chunk_x, chunk_z);
    const int32_t place = place_in_tile(chunk_x, chunk_z);
    if (!(tile->surveyed >> place & 1) &&
        !try_survey_afresh(world, chunk_x, chunk_z, &tile->surveys[place]))
        return false;
    tile->surveyed |= (uint16_t)(1U << place);
    const uint8_t packed = tile->surveys[place];
    if ((packed & 7) != LAND_NO_LEVEL)
        *survey =
            (trm_city_survey){(int8_t)(packed & 7), (uint8_t)(packed >> 4), (packed & 8) != 0};
    return true;
}

bool trm_try_city_level(trm_world *world, int32_t chunk_x, int32_t chunk_z, int32_t *level) {
    trm_city_survey survey;
    const bool known = trm_try_city_survey(world, chunk_x, chunk_z, &survey);
    *level = (int32_t)survey.level;
    return known;
}
