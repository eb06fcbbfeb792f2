/* What a terrain tells of itself without a world. */
#include "gen/world/version.h"

const char *trm_terrain_name(const trm_terrain *terrain) {
    return terrain ? terrain->name : NULL;
}

int32_t trm_sea_level(const trm_terrain *terrain) {
    return terrain ? terrain->sea_level : 0;
}

const trm_biome_info *trm_terrain_biome(const trm_terrain *terrain, uint8_t biome) {
    if (!terrain || (uint32_t)(biome - terrain->biomes.first) >= terrain->biomes.count)
        return NULL;
    const trm_biome_info *row = trm_biome_row(&terrain->biomes, biome);
    return row->name ? row : NULL;
}
