#include "tools/export/java/java.h"

const java_dimension java_dimensions[JAVA_DIMENSIONS] = {
    [TRM_OVERWORLD] = {"overworld", "", "overworld", -64, 384},
    [TRM_NETHER] = {"the_nether", "DIM-1/", "Nether", 0, 256},
    [TRM_END] = {"the_end", "DIM1/", "End", 0, 256},
};

const char *java_biome_at(const trm_chunk *chunk, trm_position place) {
    const uint8_t biome = chunk->biome_cells
                              ? chunk->biome_cells[((place.y - chunk->min_y) >> 2) * 16 +
                                                   (place.z & 12) + (place.x >> 2 & 3)]
                              : chunk->biomes[((place.z & 12) + 2) * 16 + (place.x & 12) + 2];
    return trm_any_biome_name(trm_any_biome(biome)->successor);
}
