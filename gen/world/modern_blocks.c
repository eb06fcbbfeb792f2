#include "gen/world/modern_blocks.h"

/* NOLINTNEXTLINE(bugprone-suspicious-missing-comma): a name is a block and its properties. */
static const char *const modern_fixed_names[TRM_MODERN_FIXED_BLOCKS] = {TRM_NATURAL_BLOCKS(
    TRM_CLASSIC_NAME) TRM_MODERN_TERRAIN_BLOCKS(TRM_NAME_COLUMN, TRM_NAME_COLUMN)};

const trm_palette trm_modern_fixed_palette = {.names = modern_fixed_names,
                                              .count = TRM_MODERN_FIXED_BLOCKS};
