#include "gen/classic/terrain/classic_caves.h"

#include "gen/classic/features/classic_features.h"

const trm_terrain trm_classic_bare = {
    .height = TRM_CLASSIC_HEIGHT,
    .palette = &trm_classic_palette,
    .reserve = trm_classic_reserve,
    .stages = {trm_classic_step_biomes, trm_classic_step_terrain, trm_classic_step_surface,
               trm_classic_step_caves},
    .biome_at = trm_classic_biome_at,
    .try_cell_biome = trm_classic_try_cell_biome,
    .try_biome = trm_classic_try_biome,
    .try_ground = trm_classic_try_ground,
};

const trm_terrain trm_classic = {
    .height = TRM_CLASSIC_HEIGHT,
    .palette = &trm_classic_palette,
    .reserve = trm_classic_decorated_reserve,
    .stages = {trm_classic_step_biomes, trm_classic_step_terrain, trm_classic_step_surface,
               trm_classic_step_caves, NULL, trm_classic_step_decoration, trm_classic_step_animals},
    .biome_at = trm_classic_biome_at,
    .try_cell_biome = trm_classic_try_cell_biome,
    .try_biome = trm_classic_try_biome,
    .try_ground = trm_classic_try_ground,
};
