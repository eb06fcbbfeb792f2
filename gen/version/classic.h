/* What all terrains share that are made as 1.6.4's are. */
#ifndef TRM_CLASSIC_H
#define TRM_CLASSIC_H

#include "gen/classic/features/classic_features.h"
#include "gen/classic/terrain/classic_caves.h"

#define TRM_CLASSIC_FORMAT                                                                         \
    .height = TRM_CLASSIC_HEIGHT, .other_height = TRM_CLASSIC_HEIGHT,                              \
    .palette = &trm_classic_palette, .fixed_block_count = TRM_NATURAL_COUNT

#define TRM_LAYERED_TERRAIN                                                                        \
    TRM_CLASSIC_FORMAT,                                                                            \
        .sea_level = TRM_SEA_LEVEL, .biome_source = TRM_BIOME_LAYERS,                              \
        .biome_at = trm_classic_biome_at, .try_cell_biome = trm_classic_try_cell_biome,            \
        .try_biome_tile = trm_classic_try_biome_tile, .try_biome = trm_classic_try_biome,          \
        .try_ground = trm_classic_try_ground

#define TRM_CLASSIC_BIOME_TABLE                                                                    \
    { trm_classic_biomes, 0, TRM_BIOME_COUNT }

extern const trm_layer_stack trm_classic_layers;
extern const trm_pass trm_classic_passes[];

#endif
