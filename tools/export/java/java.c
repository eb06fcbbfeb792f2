#include "tools/export/java/java.h"

#include "gen/biome/biome.h"

const java_dimension java_dimensions[JAVA_DIMENSIONS] = {
    [TRM_OVERWORLD] = {"overworld", "", "the_void", -64, 384},
    [TRM_NETHER] = {"the_nether", "DIM-1/", "nether_wastes", 0, 256},
    [TRM_END] = {"the_end", "DIM1/", "the_end", 0, 256},
};

/* The others have kept their names. The taiga of 1.6.4 is a snowy one. */
static const char *const renamed_biomes[256] = {
    [TRM_EXTREME_HILLS] = "windswept_hills",
    [TRM_EXTREME_HILLS_EDGE] = "windswept_hills",
    [TRM_TAIGA] = "snowy_taiga",
    [TRM_TAIGA_HILLS] = "snowy_taiga",
    [TRM_HELL] = "nether_wastes",
    [TRM_SKY] = "the_end",
    [TRM_ICE_PLAINS] = "snowy_plains",
    [TRM_ICE_MOUNTAINS] = "snowy_plains",
    [TRM_MUSHROOM_ISLAND] = "mushroom_fields",
    [TRM_MUSHROOM_SHORE] = "mushroom_fields",
    [TRM_DESERT_HILLS] = "desert",
    [TRM_FOREST_HILLS] = "forest",
    [TRM_JUNGLE_HILLS] = "jungle",
};

const char *java_classic_biome(uint8_t biome) {
    return renamed_biomes[biome] ? renamed_biomes[biome] : trm_biome_name(biome);
}

const char *java_biome_at(const trm_chunk *chunk, trm_position place) {
    if (chunk->biome_cells)
        return trm_any_biome_name(chunk->biome_cells[((place.y - chunk->min_y) >> 2) * 16 +
                                                     (place.z & 12) + (place.x >> 2 & 3)]);
    return java_classic_biome(chunk->biomes[((place.z & 12) + 2) * 16 + (place.x & 12) + 2]);
}
