#include "gen/biome/biome.h"

#include "gen/block/classic_blocks.h"

const trm_biome_kind trm_biome_kinds[TRM_BIOME_COUNT] = {
    [TRM_OCEAN] = {"ocean", -10, 4, TRM_GRASS_BLOCK, TRM_DIRT, false},
    [TRM_PLAINS] = {"plains", 1, 3, TRM_GRASS_BLOCK, TRM_DIRT, false},
    [TRM_DESERT] = {"desert", 1, 2, TRM_SAND, TRM_SAND, false},
    [TRM_EXTREME_HILLS] = {"extreme_hills", 3, 15, TRM_GRASS_BLOCK, TRM_DIRT, false},
    [TRM_FOREST] = {"forest", 1, 3, TRM_GRASS_BLOCK, TRM_DIRT, false},
    [TRM_TAIGA] = {"taiga", 1, 4, TRM_GRASS_BLOCK, TRM_DIRT, true},
    [TRM_SWAMP] = {"swamp", -2, 1, TRM_GRASS_BLOCK, TRM_DIRT, false},
    [TRM_RIVER] = {"river", -5, 0, TRM_GRASS_BLOCK, TRM_DIRT, false},
    [TRM_HELL] = {"hell", 1, 3, TRM_NETHERRACK, TRM_NETHERRACK, false},
    [TRM_SKY] = {"sky", 1, 3, TRM_END_STONE, TRM_END_STONE, false},
    [TRM_FROZEN_OCEAN] = {"frozen_ocean", -10, 5, TRM_GRASS_BLOCK, TRM_DIRT, true},
    [TRM_FROZEN_RIVER] = {"frozen_river", -5, 0, TRM_GRASS_BLOCK, TRM_DIRT, true},
    [TRM_ICE_PLAINS] = {"ice_plains", 1, 3, TRM_GRASS_BLOCK, TRM_DIRT, true},
    [TRM_ICE_MOUNTAINS] = {"ice_mountains", 3, 13, TRM_GRASS_BLOCK, TRM_DIRT, true},
    [TRM_MUSHROOM_ISLAND] = {"mushroom_island", 2, 10, TRM_MYCELIUM, TRM_DIRT, false},
    [TRM_MUSHROOM_SHORE] = {"mushroom_shore", -10, 1, TRM_MYCELIUM, TRM_DIRT, false},
    [TRM_BEACH] = {"beach", 0, 1, TRM_SAND, TRM_SAND, false},
    [TRM_DESERT_HILLS] = {"desert_hills", 3, 8, TRM_SAND, TRM_SAND, false},
    [TRM_FOREST_HILLS] = {"forest_hills", 3, 7, TRM_GRASS_BLOCK, TRM_DIRT, false},
    [TRM_TAIGA_HILLS] = {"taiga_hills", 3, 8, TRM_GRASS_BLOCK, TRM_DIRT, true},
    [TRM_EXTREME_HILLS_EDGE] = {"extreme_hills_edge", 2, 8, TRM_GRASS_BLOCK, TRM_DIRT, false},
    [TRM_JUNGLE] = {"jungle", 2, 4, TRM_GRASS_BLOCK, TRM_DIRT, false},
    [TRM_JUNGLE_HILLS] = {"jungle_hills", 18, 5, TRM_GRASS_BLOCK, TRM_DIRT, false},
};

const char *trm_biome_name(uint8_t biome) {
    return biome < TRM_BIOME_COUNT ? trm_biome_kinds[biome].name : NULL;
}
