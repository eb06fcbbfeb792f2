/* The biomes of Java Edition 1.6.4, by their numeric ids. */
#ifndef TRM_BIOME_H
#define TRM_BIOME_H

#include "gen/terrarium.h"

typedef enum trm_biome {
    TRM_OCEAN,
    TRM_PLAINS,
    TRM_DESERT,
    TRM_EXTREME_HILLS,
    TRM_FOREST,
    TRM_TAIGA,
    TRM_SWAMP,
    TRM_RIVER,
    TRM_HELL,
    TRM_SKY,
    TRM_FROZEN_OCEAN,
    TRM_FROZEN_RIVER,
    TRM_ICE_PLAINS,
    TRM_ICE_MOUNTAINS,
    TRM_MUSHROOM_ISLAND,
    TRM_MUSHROOM_SHORE,
    TRM_BEACH,
    TRM_DESERT_HILLS,
    TRM_FOREST_HILLS,
    TRM_TAIGA_HILLS,
    TRM_EXTREME_HILLS_EDGE,
    TRM_JUNGLE,
    TRM_JUNGLE_HILLS,
    TRM_BIOME_COUNT
} trm_biome;

#define TRM_SEA_LEVEL 63 /* the first y above the water */

typedef struct trm_biome_kind {
    const char *name;
    int8_t depth, scale; /* in tenths */
    trm_block top, filler;
    bool freezes;
} trm_biome_kind;

extern const trm_biome_kind trm_biome_kinds[TRM_BIOME_COUNT];

#endif
