/* Joins classic terrain to the decoration machinery. */
#include "gen/carve/cave_openings.h"
#include "gen/classic/features/classic_features.h"
#include "gen/classic/terrain/classic_caves.h"

#define BASIN_TEST_COST 2400

void trm_classic_decorated_reserve(trm_world *world, trm_arena *arena) {
    trm_classic_reserve(world, arena);
    world->cave_openings =
        trm_take_during(arena, sizeof *world->cave_openings, TRM_STAGE_CARVED, TRM_STAGE_DECORATED);
    trm_decorate_reserve(arena);
}

bool trm_classic_try_nearby_biomes(trm_world *world, uint8_t *cells) {
    const trm_chunk *chunk = &world->chunk;
    if (chunk->dimension == TRM_OVERWORLD)
        return trm_try_cell_biomes(world,
                                   &(trm_cell_area){chunk->x * 4 - 4, chunk->z * 4 - 4,
                                                    TRM_NEARBY_CELLS, TRM_NEARBY_CELLS},
                                   cells);
    memset(cells, TRM_HELL, (size_t)TRM_NEARBY_CELLS * TRM_NEARBY_CELLS);
    return true;
}

/* Whether the soil's random depth can come out as none. */
static bool may_be_basin(trm_world *world, int32_t x, int32_t z) {
    trm_q24 noise[16];
    trm_soil_noise(&trm_classic_of(world)->octaves[TRM_SOIL_NOISE], 4, x, z >> 4,
                   UINT32_C(1) << (z & 15), noise);
    trm_spend(world, BASIN_TEST_COST);
    return noise[z & 15] <= -6 * TRM_ONE(24) + 16;
}

bool trm_classic_try_surface(trm_world *world, int32_t x, int32_t z, trm_surface *surface) {
    const int32_t world_x = world->chunk.x * 16 + x;
    const int32_t world_z = world->chunk.z * 16 + z;
    uint8_t biome = 0;
    if (!trm_classic_try_ground(world, TRM_OVERWORLD, world_x, world_z, &surface->y))
        return false;
    surface->ground = TRM_AIR;
    if (surface->y <= TRM_OPENINGS_FLOOR ||
        trm_may_be_opened(world->cave_openings, x, surface->y - 1, z))
        return true;
    if (!trm_classic_try_biome(world, world_x, world_z, &biome))
        return false;
    if (!may_be_basin(world, world_x, world_z))
        surface->ground = surface->y < TRM_SEA_LEVEL ? trm_world_biome(world, biome)->filler
                                                     : trm_world_biome(world, biome)->top;
    return true;
}

bool trm_classic_step_decoration(trm_world *world) {
    return trm_step_decoration(world, world->chunk.dimension == TRM_NETHER
                                          ? &trm_classic_nether_features
                                          : &trm_classic_overworld_features);
}
