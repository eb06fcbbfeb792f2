/* The biomes of Java Edition 1.21.1. Their ids follow a gap after the classic ones. */
#ifndef TRM_MODERN_BIOME_IDS_H
#define TRM_MODERN_BIOME_IDS_H

#include "gen/terrarium.h"

#define TRM_MODERN_BIOMES(X)                                                                       \
    X(MUSHROOM_FIELDS, "mushroom_fields")                                                          \
    X(DEEP_FROZEN_OCEAN, "deep_frozen_ocean")                                                      \
    X(DEEP_COLD_OCEAN, "deep_cold_ocean")                                                          \
    X(DEEP_OCEAN, "deep_ocean")                                                                    \
    X(DEEP_LUKEWARM_OCEAN, "deep_lukewarm_ocean")                                                  \
    X(FROZEN_OCEAN, "frozen_ocean")                                                                \
    X(COLD_OCEAN, "cold_ocean")                                                                    \
    X(OCEAN, "ocean")                                                                              \
    X(LUKEWARM_OCEAN, "lukewarm_ocean")                                                            \
    X(WARM_OCEAN, "warm_ocean")                                                                    \
    X(RIVER, "river")                                                                              \
    X(FROZEN_RIVER, "frozen_river")                                                                \
    X(BEACH, "beach")                                                                              \
    X(SNOWY_BEACH, "snowy_beach")                                                                  \
    X(STONY_SHORE, "stony_shore")                                                                  \
    X(SWAMP, "swamp")                                                                              \
    X(MANGROVE_SWAMP, "mangrove_swamp")                                                            \
    X(PLAINS, "plains")                                                                            \
    X(SUNFLOWER_PLAINS, "sunflower_plains")                                                        \
    X(SNOWY_PLAINS, "snowy_plains")                                                                \
    X(ICE_SPIKES, "ice_spikes")                                                                    \
    X(DESERT, "desert")                                                                            \
    X(SAVANNA, "savanna")                                                                          \
    X(SAVANNA_PLATEAU, "savanna_plateau")                                                          \
    X(FOREST, "forest")                                                                            \
    X(FLOWER_FOREST, "flower_forest")                                                              \
    X(BIRCH_FOREST, "birch_forest")                                                                \
    X(OLD_GROWTH_BIRCH_FOREST, "old_growth_birch_forest")                                          \
    X(DARK_FOREST, "dark_forest")                                                                  \
    X(TAIGA, "taiga")                                                                              \
    X(SNOWY_TAIGA, "snowy_taiga")                                                                  \
    X(OLD_GROWTH_PINE_TAIGA, "old_growth_pine_taiga")                                              \
    X(OLD_GROWTH_SPRUCE_TAIGA, "old_growth_spruce_taiga")                                          \
    X(JUNGLE, "jungle")                                                                            \
    X(SPARSE_JUNGLE, "sparse_jungle")                                                              \
    X(BAMBOO_JUNGLE, "bamboo_jungle")                                                              \
    X(BADLANDS, "badlands")                                                                        \
    X(ERODED_BADLANDS, "eroded_badlands")                                                          \
    X(WOODED_BADLANDS, "wooded_badlands")                                                          \
    X(WINDSWEPT_HILLS, "windswept_hills")                                                          \
    X(WINDSWEPT_GRAVELLY_HILLS, "windswept_gravelly_hills")                                        \
    X(WINDSWEPT_FOREST, "windswept_forest")                                                        \
    X(WINDSWEPT_SAVANNA, "windswept_savanna")                                                      \
    X(MEADOW, "meadow")                                                                            \
    X(CHERRY_GROVE, "cherry_grove")                                                                \
    X(GROVE, "grove")                                                                              \
    X(SNOWY_SLOPES, "snowy_slopes")                                                                \
    X(FROZEN_PEAKS, "frozen_peaks")                                                                \
    X(JAGGED_PEAKS, "jagged_peaks")                                                                \
    X(STONY_PEAKS, "stony_peaks")                                                                  \
    X(DRIPSTONE_CAVES, "dripstone_caves")                                                          \
    X(LUSH_CAVES, "lush_caves")                                                                    \
    X(DEEP_DARK, "deep_dark")                                                                      \
    X(NETHER_WASTES, "nether_wastes")                                                              \
    X(SOUL_SAND_VALLEY, "soul_sand_valley")                                                        \
    X(CRIMSON_FOREST, "crimson_forest")                                                            \
    X(WARPED_FOREST, "warped_forest")                                                              \
    X(BASALT_DELTAS, "basalt_deltas")                                                              \
    X(THE_END, "the_end")                                                                          \
    X(END_HIGHLANDS, "end_highlands")                                                              \
    X(END_MIDLANDS, "end_midlands")                                                                \
    X(SMALL_END_ISLANDS, "small_end_islands")                                                      \
    X(END_BARRENS, "end_barrens")

#define TRM_FIRST_MODERN_BIOME 64

#define TRM_MODERN_BIOME_CONSTANT(constant, name) TRM_BIOME_##constant,
typedef enum trm_modern_biome {
    TRM_BEFORE_MODERN_BIOMES = TRM_FIRST_MODERN_BIOME - 1,
    TRM_MODERN_BIOMES(TRM_MODERN_BIOME_CONSTANT) TRM_AFTER_MODERN_BIOMES
} trm_modern_biome;

_Static_assert(TRM_AFTER_MODERN_BIOMES - TRM_FIRST_MODERN_BIOME <= 64, "a set is one word");

typedef uint64_t trm_biome_set;

/* TRM_IN(DESERT) | TRM_IN(BEACH) is a set of two. */
#define TRM_MODERN_BIT(biome) (UINT64_C(1) << ((biome)-TRM_FIRST_MODERN_BIOME))
#define TRM_IN(constant) TRM_MODERN_BIT(TRM_BIOME_##constant)

#endif
