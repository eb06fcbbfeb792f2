#include "gen/modern/carve/modern_carvers.h"
#include "gen/modern/decoration/modern_decoration.h"
#include "gen/modern/density/ground.h"
#include "gen/modern/density/modern_biomes.h"
#include "gen/modern/density/modern_terrain.h"
#include "gen/modern/modern_spawn.h"
#include "gen/modern/surface/modern_surface.h"

#define MODERN_TERRAIN(is_amplified)                                                               \
    {                                                                                              \
        .min_y = TRM_MODERN_MIN_Y, .height = TRM_MODERN_HEIGHT, .modern = true,                    \
        .amplified = (is_amplified), .palette = &trm_modern_fixed_palette,                         \
        .reserve = trm_modern_decorated_reserve,                                                   \
        .stages = {trm_modern_step_biomes,                                                         \
                   trm_modern_step_terrain,                                                        \
                   trm_modern_step_surface,                                                        \
                   trm_modern_step_carvers,                                                        \
                   [TRM_STAGE_DECORATED] = trm_modern_step_decoration,                             \
                   trm_modern_step_animals},                                                       \
        .biome_at = trm_modern_biome_at, .try_cell_biome = trm_modern_try_cell_biome,              \
        .try_biome = trm_modern_try_biome, .try_ground = trm_modern_try_ground,                    \
        .try_waterline = trm_modern_try_waterline, .spawn_point = trm_modern_spawn_point,          \
    }

const trm_terrain trm_modern = MODERN_TERRAIN(false);
const trm_terrain trm_amplified = MODERN_TERRAIN(true);
