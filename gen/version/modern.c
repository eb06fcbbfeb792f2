/* Java Edition 1.21.1. */
#include "gen/modern/carve/modern_carvers.h"
#include "gen/modern/decoration/modern_decoration.h"
#include "gen/modern/density/ground.h"
#include "gen/modern/density/modern_biomes.h"
#include "gen/modern/density/modern_terrain.h"
#include "gen/modern/modern_spawn.h"
#include "gen/modern/surface/modern_surface.h"

static const trm_pass modern_passes[] = {
    {trm_modern_step_biomes, TRM_STAGE_BIOMES, TRM_EVERYWHERE},
    {trm_modern_step_terrain, TRM_STAGE_TERRAIN, TRM_EVERYWHERE},
    {trm_modern_step_surface, TRM_STAGE_SURFACE, TRM_EVERYWHERE},
    {trm_modern_step_carvers, TRM_STAGE_CARVED, TRM_EVERYWHERE},
    {trm_modern_step_decoration, TRM_STAGE_DECORATED, TRM_EVERYWHERE},
    {trm_modern_step_animals, TRM_STAGE_FULL, TRM_EVERYWHERE},
    {0},
};

/* clang-format off */
#define MODERN_TERRAIN(label, is_amplified) { \
    .name = (label), \
    .min_y = TRM_MODERN_MIN_Y, .height = TRM_MODERN_HEIGHT, .sea_level = TRM_SEA_LEVEL, \
    .other_height = TRM_LESSER_HEIGHT, \
    .palette = &trm_modern_fixed_palette, .fixed_block_count = TRM_MODERN_FIXED_BLOCKS, \
    .biome_source = TRM_MULTI_NOISE, \
    .biomes = {trm_modern_biomes, TRM_FIRST_MODERN_BIOME, TRM_COUNT(trm_modern_biomes)}, \
    .rules = {.largest_console_size = TRM_SIZE_LARGE, .has_aquifers = true, .amplified = (is_amplified)}, \
    .reserve = trm_modern_decorated_reserve, .passes = modern_passes, \
    .biome_at = trm_modern_biome_at, .try_cell_biome = trm_modern_try_cell_biome, \
    .try_biome = trm_modern_try_biome, .try_ground = trm_modern_try_ground, \
    .try_waterline = trm_modern_try_waterline, .try_spawn_point = trm_modern_try_spawn_point}
/* clang-format on */

const trm_terrain trm_modern = MODERN_TERRAIN("modern", false);
const trm_terrain trm_amplified = MODERN_TERRAIN("amplified", true);
