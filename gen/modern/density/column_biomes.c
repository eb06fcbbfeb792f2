/* The biomes above one another in a cell of the overworld. */
#include "gen/modern/density/climate.h"

int32_t trm_biomes_between(const trm_climate_sample *sample, int32_t bottom, int32_t top,
                           trm_biome_set *biomes) {
    const int32_t highest = TRM_MODERN_MIN_Y + TRM_MODERN_HEIGHT - 1;
    const int32_t first = trm_clamp(bottom, TRM_MODERN_MIN_Y, highest) & ~3;
    *biomes = (trm_biome_set){{0}};
    for (int32_t y = first;; y += 4) {
        const trm_q24 depth = trm_depth_at(sample->terrain_shape.offset, y);
        trm_add_biome(biomes, trm_biome_at_depth(&sample->biomes, depth));
        if (depth <= 0 || y + 4 > trm_min(top, highest))
            return (y - first) / 4 + 1;
    }
}
