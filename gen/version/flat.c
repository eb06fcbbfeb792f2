/* A superflat overworld of plains. Its Nether and End are the classic ones. */
#include "gen/version/classic.h"

#define FLAT_COLUMN_COST 200

static const trm_block flat_soil[] = {TRM_DIRT, TRM_DIRT, TRM_GRASS_BLOCK};

/* Cities need room for cellars and the subway, so stone then lifts the grass to their streets. */
static int32_t flat_ground(const trm_world *world) {
    return world->config.cities ? world->config.cities->builder->level_ground : 4;
}

static bool step_flat_biomes(trm_world *world) {
    memset(world->biomes, TRM_PLAINS, 256);
    return true;
}

static bool step_flat_terrain(trm_world *world) {
    const size_t rock = (size_t)flat_ground(world) - sizeof flat_soil;
    for (; world->progress < 256; world->progress++) {
        if (trm_slice_spent(world))
            return false;
        trm_block *column = trm_column(world, world->progress & 15, world->progress >> 4);
        memset(column, TRM_AIR, TRM_CLASSIC_HEIGHT);
        memset(column, TRM_STONE, rock);
        column[0] = TRM_BEDROCK;
        memcpy(column + rock, flat_soil, sizeof flat_soil);
        trm_spend(world, FLAT_COLUMN_COST);
    }
    return true;
}

static bool step_nether_decoration(trm_world *world) {
    return trm_step_decoration(world, &trm_classic_nether_features);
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

static const trm_pass flat_passes[] = {
    {step_flat_biomes, TRM_STAGE_BIOMES, TRM_IN_OVERWORLD},
    {trm_classic_step_biomes, TRM_STAGE_BIOMES, TRM_IN_NETHER | TRM_IN_END},
    {step_flat_terrain, TRM_STAGE_TERRAIN, TRM_IN_OVERWORLD},
    {trm_classic_step_terrain, TRM_STAGE_TERRAIN, TRM_IN_NETHER | TRM_IN_END},
    {trm_classic_step_surface, TRM_STAGE_SURFACE, TRM_IN_NETHER | TRM_IN_END},
    {trm_classic_step_caves, TRM_STAGE_CARVED, TRM_IN_NETHER},
    {step_nether_decoration, TRM_STAGE_DECORATED, TRM_IN_NETHER},
    {0},
};

const trm_terrain trm_flat = {
    .name = "flat",
    TRM_CLASSIC_FORMAT,
    .biome_source = TRM_FIXED_BIOME,
    .fixed_biome = TRM_PLAINS,
    .biomes = TRM_CLASSIC_BIOME_TABLE,
    .rules = {.types_left_out = 1 << TRM_MINESHAFT | 1 << TRM_DESERT_PYRAMID |
                                1 << TRM_JUNGLE_TEMPLE | 1 << TRM_WITCH_HUT,
              .village_size = 1,
              .village_spacing = 32,
              .lacks_java_strongholds = true},
    .reserve = trm_classic_decorated_reserve,
    .passes = flat_passes,
    .biome_at = flat_biome_at,
    .try_cell_biome = try_flat_biome,
    .try_biome = try_flat_biome,
    .try_ground = try_flat_ground,
};
