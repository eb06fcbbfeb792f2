#include "gen/biome/modern_biome_ids.h"

#define MODERN_BIOME_NAME(constant, name) name,

const char *trm_any_biome_name(uint8_t biome) {
    static const char *const names[] = {TRM_MODERN_BIOMES(MODERN_BIOME_NAME)};
    if (biome < TRM_FIRST_MODERN_BIOME)
        return trm_biome_name(biome);
    return biome < TRM_AFTER_MODERN_BIOMES ? names[biome - TRM_FIRST_MODERN_BIOME] : NULL;
}
