#include "gen/version/occurrence.h"

#include "gen/modern/noise/end_islands.h"
#include "gen/world/version.h"

bool trm_biome_may_occur(const trm_config *config, uint8_t biome) {
    const trm_terrain *terrain = config->terrain;
    const trm_biome_info *info = trm_terrain_biome(terrain, biome);
    if (!info)
        return false;
    if (trm_biome_is(info, TRM_IS_OVERWORLD))
        return terrain->biome_source != TRM_FIXED_BIOME || biome == terrain->fixed_biome;
    const bool is_outer = trm_biome_is(info, TRM_IS_END) && info->successor != TRM_BIOME_THE_END;
    return !is_outer || trm_dimension_size(config, TRM_END) > TRM_LONELY_END_SIDE;
}
