#include "gen/biome/biome.h"
#include "gen/world/modern_blocks.h"

#define MODERN_BIOME_ROW(id, constant, name, dimension, temperature, top, tags)                    \
    [(id)-TRM_FIRST_MODERN_BIOME] = {                                                              \
        name, TRM_TAG_BIT(dimension) | (tags), temperature, id, id, 0, 0, TRM_##top, TRM_AIR},

const trm_biome_info trm_modern_biomes[TRM_AFTER_MODERN_BIOMES - TRM_FIRST_MODERN_BIOME] = {
    TRM_MODERN_BIOMES(MODERN_BIOME_ROW, TRM_TAG_BIT)};

const trm_biome_info *trm_any_biome(uint8_t biome) {
    if (biome < TRM_FIRST_MODERN_BIOME)
        return trm_biome_name(biome) ? &trm_classic_biomes[biome] : NULL;
    return biome < TRM_AFTER_MODERN_BIOMES && trm_modern_biome_row(biome)->name
               ? trm_modern_biome_row(biome)
               : NULL;
}

const char *trm_any_biome_name(uint8_t biome) {
    const trm_biome_info *info = trm_any_biome(biome);
    return info ? info->name : NULL;
}
