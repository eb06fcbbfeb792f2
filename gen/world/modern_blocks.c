#include "gen/world/modern_blocks.h"

#define NATURAL_NAME(constant, block, properties, ...) #block properties,
#define MODERN_NAME(constant, state, material, emission, opacity) state,
#define MODERN_KIND(constant, state, material, emission, opacity) {material, emission, opacity},

static const char *const modern_fixed_names[TRM_MODERN_FIXED_BLOCKS] = {
    TRM_NATURAL_BLOCKS(NATURAL_NAME) TRM_MODERN_TERRAIN_BLOCKS(MODERN_NAME)};

static const trm_block_kind modern_fixed_kinds[TRM_MODERN_FIXED_BLOCKS] = {
    [TRM_NATURAL_COUNT] = TRM_MODERN_TERRAIN_BLOCKS(MODERN_KIND)};

const trm_palette trm_modern_fixed_palette = {
    .names = modern_fixed_names, .kinds = modern_fixed_kinds, .count = TRM_MODERN_FIXED_BLOCKS};
