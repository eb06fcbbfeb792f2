/* A superflat overworld of plains. Its Nether and End are the classic ones. */
#include "gen/classic/features/classic_features.h"
#include "gen/classic/terrain/classic_caves.h"

static const trm_block flat_soil[] = {TRM_DIRT, TRM_DIRT, TRM_GRASS_BLOCK};

/* Cities need room for cellars and the subway, so stone then lifts the grass to their streets. */
static int32_t flat_ground(const trm_world *world) {
    return world->config.cities ? 72 : 4;
}

static bool step_flat_biomes(trm_world *world) {
    if (world->chunk.dimension != TRM_OVERWORLD)
        return trm_classic_step_biomes(world);
    memset(world->biomes, TRM_PLAINS, 256);
    return true;
}

static bool step_flat_terrain(trm_world *world) {
    if (world->chunk.dimension != TRM_OVERWORLD)
        return trm_classic_step_terrain(world);
    memset(world->blocks, TRM_AIR, (size_t)256 * TRM_CLASSIC_HEIGHT);
    const size_t rock = (size_t)flat_ground(world) - sizeof flat_soil;
    for (int32_t i = 0; i < 256; i++) {
        trm_block *column = trm_column(world, i & 15, i >> 4);
        memset(column, TRM_STONE, rock);
        column[0] = TRM_BEDROCK;
        memcpy(column + rock, flat_soil, sizeof flat_soil);
    }
    return true;
}

static bool step_flat_surface(trm_world *world) {
    return world->chunk.dimension == TRM_OVERWORLD || trm_classic_step_surface(world);
}

static bool step_flat_caves(trm_world *world) {
    return world->chunk.dimension == TRM_OVERWORLD || trm_classic_step_caves(world);
}

static bool step_flat_decoration(trm_world *world) {
    return world->chunk.dimension != TRM_NETHER ||
           trm_step_decoration(world, &trm_classic_nether_features);
}

static uint8_t flat_biome_at(const trm_world *world, trm_dimension dimension, int32_t x,
                             int32_t z) {
    return dimension == TRM_OVERWORLD ? TRM_PLAINS : trm_classic_biome_at(world, dimension, x, z);
}

static bool try_flat_biome(trm_world *world, int32_t x, int32_t z, uint8_t *biome) {
    *biome = flat_biome_at(world, TRM_OVERWORLD, x, z);
    return true;
}

static bool try_flat_ground(trm_world *world, trm_dimension dimension, int32_t x, int32_t z,
                            int32_t *y) {
    if (dimension != TRM_OVERWORLD)
        return trm_classic_try_ground(world, dimension, x, z, y);
    *y = flat_ground(world);
    return true;
}

const trm_terrain trm_flat = {
    .height = TRM_CLASSIC_HEIGHT,
    .flat = true,
    .palette = &trm_classic_palette,
    .reserve = trm_classic_decorated_reserve,
    .stages = {step_flat_biomes, step_flat_terrain, step_flat_surface, step_flat_caves, NULL,
               step_flat_decoration},
    .biome_at = flat_biome_at,
    .try_cell_biome = try_flat_biome,
    .try_biome = try_flat_biome,
    .try_ground = try_flat_ground,
};
