/* How high each aquifer stands, and in what. */
#include "gen/modern/density/aquifer.h"

#include "gen/modern/density/climate.h"

#define DRY_LEVEL (-32512)
#define HIGHEST_LAVA_LAKE (-10)

#define OVERBURDEN_COLUMN_COST 70
#define BURIED_POOL_COST (3 * TRM_PAIR_COST)
#define AQUIFER_COST 400

static trm_fluid_level open_pool_at(int32_t y) {
    return y < TRM_LAVA_LEVEL ? (trm_fluid_level){TRM_LAVA_LEVEL, TRM_LAVA}
                              : (trm_fluid_level){TRM_MODERN_SEA_LEVEL, TRM_WATER};
}

/* What lies above an aquifer's centre, judged by the preliminary surface of 13 columns. */
typedef struct overburden {
    int32_t lowest_ground;
    bool under_sea;
    bool open;            /* it is in the sky, or reaches up to a sea floor */
    trm_fluid_level pool; /* if so, what it is open to */
} overburden;

static bool try_overburden(trm_world *world, trm_position centre, overburden *above) {
    static const int8_t chunks_away[13][2] = {{0, 0},  {-2, -1}, {-1, -1}, {0, -1}, {1, -1},
                                              {-3, 0}, {-2, 0},  {-1, 0},  {1, 0},  {-2, 1},
                                              {-1, 1}, {0, 1},   {1, 1}};
    *above = (overburden){.lowest_ground = INT32_MAX, .pool = open_pool_at(centre.y)};
    for (size_t i = 0; i < TRM_COUNT(chunks_away) && !above->open; i++) {
        int32_t ground = 0;
        if (!trm_try_preliminary_surface(world, centre.x + 16 * chunks_away[i][0],
                                         centre.z + 16 * chunks_away[i][1], &ground))
            return false;
        const int32_t floor = ground + 8;
        const bool flooded = floor < TRM_MODERN_SEA_LEVEL;
        if (i == 0) {
            above->under_sea = flooded;
            above->open = centre.y - 12 > floor;
        }
        if (!above->open && flooded && centre.y + 12 > floor) {
            above->open = true;
            above->pool = open_pool_at(floor);
        }
        above->lowest_ground = trm_min(above->lowest_ground, ground);
        trm_spend(world, OVERBURDEN_COLUMN_COST);
    }
    return true;
}

/* Lakes within 16x40x16 blocks share a level. */
static int32_t lake_level(const trm_modern_state *state, trm_position centre) {
    static const trm_stretch stretch = TRM_STRETCH(1, 1, 5, 7);
    const trm_position region = {centre.x >> 4, trm_floor_div(centre.y, 40), centre.z >> 4};
    const trm_q24 spread = trm_noise_at(&state->noises[TRM_NOISE_AQUIFER_SPREAD], &stretch, region);
    return region.y * 40 + 20 + 3 * trm_floor_div(spread * 10, 3 * TRM_UNIT);
}

static bool try_buried_pool(trm_world *world, trm_grid_key chunk, trm_position centre,
                            const overburden *above, trm_fluid_level *pool) {
    static const trm_stretch stretch = TRM_STRETCH(1, 1, 67, 100);
    const trm_modern_state *state = trm_modern_of(world);
    const trm_q24 sheltered =
        above->under_sea ? trm_ramp(above->lowest_ground + 8 - centre.y, 0, 64) : TRM_UNIT;
    const trm_q24 wetness =
        trm_noise_at(&state->noises[TRM_NOISE_AQUIFER_FLOODEDNESS], &stretch, centre);
    trm_spend(world, BURIED_POOL_COST);
    bool dry = wetness <= trm_lerp(-TRM_REAL(8, 10), TRM_REAL(4, 10), sheltered);
    if (!dry && !trm_try_is_under_mountains(world, chunk, centre, &dry))
        return false;
    *pool = above->pool;
    if (dry)
        pool->level = DRY_LEVEL;
    else if (wetness <= trm_lerp(-TRM_REAL(3, 10), TRM_REAL(8, 10), sheltered))
        pool->level = (int16_t)trm_min(above->lowest_ground, lake_level(state, centre));
    const trm_position region = {centre.x >> 6, trm_floor_div(centre.y, 40), centre.z >> 6};
    if (pool->level <= HIGHEST_LAVA_LAKE && !dry &&
        trm_abs(trm_sample(state, TRM_NOISE_AQUIFER_LAVA, region)) > TRM_REAL(3, 10))
        pool->fluid = TRM_LAVA;
    return true;
}

bool trm_try_aquifer(trm_world *world, trm_grid_key chunk, int32_t index) {
    const trm_modern_state *state = trm_modern_of(world);
    trm_aquifers *aquifers = state->aquifers;
    const int32_t layer = index % TRM_AQUIFER_LAYERS;
    const int32_t east = index / TRM_AQUIFER_LAYERS / 3;
    const int32_t south = index / TRM_AQUIFER_LAYERS % 3;
    trm_position centre = {chunk.x + east - 1, TRM_LOWEST_AQUIFER + layer, chunk.z + south - 1};
    trm_xoroshiro random = trm_xoroshiro_at(&state->aquifer_factory, centre.x, centre.y, centre.z);
    centre.x = centre.x * 16 + trm_xoroshiro_below(&random, 10);
    centre.y = centre.y * 12 + trm_xoroshiro_below(&random, 9);
    centre.z = centre.z * 16 + trm_xoroshiro_below(&random, 10);
    overburden above;
    if (!try_overburden(world, centre, &above) || trm_slice_spent(world))
        return false;
    trm_fluid_level pool = above.pool;
    if (!above.open && !try_buried_pool(world, chunk, centre, &above, &pool))
        return false;
    aquifers->at[east][south][layer] =
        (trm_aquifer){(int8_t)(centre.x - chunk.x * 16), (int8_t)(centre.z - chunk.z * 16),
                      (int16_t)centre.y, pool};
    aquifers->highest_level = trm_max(index ? aquifers->highest_level : 0, pool.level);
    trm_spend(world, AQUIFER_COST);
    return true;
}

bool trm_try_chunk_aquifers(trm_world *world) {
    trm_modern_state *state = trm_modern_of(world);
    if (world->chunk.dimension != TRM_OVERWORLD)
        return true;
    if (state->aquifers_found == 0)
        state->waterline_search = (trm_waterline_search){0};
    for (; state->aquifers_found < TRM_AQUIFER_COUNT; state->aquifers_found++)
        if (!trm_try_aquifer(world, (trm_grid_key){world->chunk.x, world->chunk.z},
                             state->aquifers_found))
            return false;
    return true;
}
