/* The tables of features, and the rows that they are written in. */
#ifndef TRM_FEATURE_TABLES_H
#define TRM_FEATURE_TABLES_H

#include "gen/biome/biome_groups.h"
#include "gen/modern/features/feature_context.h"
#include "gen/modern/features/modern_placers.h"

extern const trm_decorator trm_modern_overworld_features, trm_modern_nether_features,
    trm_modern_end_features;

/* clang-format off */
/* `count` spots a chunk from y `low` to `high`, each with one chance in `rarity`. */
#define TRM_ROW(placer, details, biomes, low, high, rarity, count, reach) \
    {trm_place_##placer, details, biomes, low, high, rarity, count, reach, TRM_SCATTERED, TRM_EVEN}
#define TRM_SPACED_ROW(placer, details, biomes, count, reach) \
    {trm_place_##placer, details, biomes, 0, 0, 1, count, reach, TRM_SPACED, TRM_EVEN}
#define TRM_CHUNK_ROW(placer) {trm_place_##placer, NULL, TRM_ALL_BIOMES, 0, 0, 1, 1, 0, TRM_ONCE, TRM_EVEN}

/* The game's sizes of veins, as balls, half their span and their radius. */
#define TRM_ORE_2  1,  0, 11
#define TRM_ORE_3  1,  0, 11
#define TRM_ORE_4  1,  0, 13
#define TRM_ORE_7  2,  8, 14
#define TRM_ORE_8  2,  8, 15
#define TRM_ORE_9  2, 12, 15
#define TRM_ORE_10 2, 11, 17
#define TRM_ORE_12 2, 14, 19
#define TRM_ORE_14 3, 23, 21
#define TRM_ORE_17 3, 27, 23
#define TRM_ORE_33 3, 50, 39
#define TRM_ORE_64 3, 76, 73

#define TRM_ORE_REACH(balls, half_length, radius) (((half_length) + (radius) * 9 / 8 + 26) / 16)
#define TRM_ORE_ROW(placer, ore, deep_ore, size, buried, cave, biomes, low, high, rarity, count, bias) \
    TRM_SIZED_ORE_ROW(trm_place_##placer, ore, deep_ore, buried, cave, biomes, low, high, rarity, count, TRM_##bias, TRM_ORE_##size)
#define TRM_SIZED_ORE_ROW(placer, ore, deep_ore, buried, cave, biomes, low, high, rarity, count, bias, ...) \
    {placer, &(const trm_ore_feature){ore, deep_ore, __VA_ARGS__, buried, cave}, biomes, low, high, rarity, count, \
     TRM_ORE_REACH(__VA_ARGS__), TRM_SCATTERED, bias}
/* clang-format on */

#define TRM_MODERN_HOOKS                                                                           \
    .try_nearby_biomes = trm_modern_try_nearby_biomes, .try_surface = trm_modern_try_surface,      \
    .first_rock = TRM_DEEPSLATE, .rock_count = TRM_MODERN_FIXED_BLOCKS - TRM_DEEPSLATE

#endif
