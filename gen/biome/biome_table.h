/* Every biome. Ids are one numbering, 0 to 255, and never change. The game's own numeric ids end at
 * 50 and go on from 127, so those of 1.21.1, which has none, lie between. The columns are the
 * fields of trm_biome_info. */
#ifndef TRM_BIOME_TABLE_H
#define TRM_BIOME_TABLE_H

/* clang-format off */
/* id, constant, name, dimension, temperature, depth, scale, top, filler, successor, tags */
#define TRM_CLASSIC_BIOMES(X, IS) \
    X( 0, OCEAN,              "ocean",              OVERWORLD,  50, -10,  4, GRASS_BLOCK, DIRT,       OCEAN,           IS(OCEAN)) \
    X( 1, PLAINS,             "plains",             OVERWORLD,  80,   1,  3, GRASS_BLOCK, DIRT,       PLAINS,          IS(PLAINS)) \
    X( 2, DESERT,             "desert",             OVERWORLD, 200,   1,  2, SAND,        SAND,       DESERT,          IS(DESERT)) \
    X( 3, EXTREME_HILLS,      "extreme_hills",      OVERWORLD,  20,   3, 15, GRASS_BLOCK, DIRT,       WINDSWEPT_HILLS, IS(HILL)) \
    X( 4, FOREST,             "forest",             OVERWORLD,  70,   1,  3, GRASS_BLOCK, DIRT,       FOREST,          IS(FOREST)) \
    X( 5, TAIGA,              "taiga",              OVERWORLD,   5,   1,  4, GRASS_BLOCK, DIRT,       SNOWY_TAIGA,     IS(TAIGA)) \
    X( 6, SWAMP,              "swamp",              OVERWORLD,  80,  -2,  1, GRASS_BLOCK, DIRT,       SWAMP,           IS(SWAMP)) \
    X( 7, RIVER,              "river",              OVERWORLD,  50,  -5,  0, GRASS_BLOCK, DIRT,       RIVER,           IS(RIVER)) \
    X( 8, HELL,               "hell",               NETHER,    200,   1,  3, NETHERRACK,  NETHERRACK, NETHER_WASTES,   0) \
    X( 9, SKY,                "sky",                END,        50,   1,  3, END_STONE,   END_STONE,  THE_END,         0) \
    X(10, FROZEN_OCEAN,       "frozen_ocean",       OVERWORLD,   0, -10,  5, GRASS_BLOCK, DIRT,       FROZEN_OCEAN,    IS(OCEAN)) \
    X(11, FROZEN_RIVER,       "frozen_river",       OVERWORLD,   0,  -5,  0, GRASS_BLOCK, DIRT,       FROZEN_RIVER,    IS(RIVER)) \
    X(12, ICE_PLAINS,         "ice_plains",         OVERWORLD,   0,   1,  3, GRASS_BLOCK, DIRT,       SNOWY_PLAINS,    IS(SNOWY_PLAINS)) \
    X(13, ICE_MOUNTAINS,      "ice_mountains",      OVERWORLD,   0,   3, 13, GRASS_BLOCK, DIRT,       SNOWY_PLAINS,    IS(SNOWY_PLAINS)) \
    X(14, MUSHROOM_ISLAND,    "mushroom_island",    OVERWORLD,  90,   2, 10, MYCELIUM,    DIRT,       MUSHROOM_FIELDS, IS(MUSHROOM)) \
    X(15, MUSHROOM_SHORE,     "mushroom_shore",     OVERWORLD,  90, -10,  1, MYCELIUM,    DIRT,       MUSHROOM_FIELDS, IS(MUSHROOM)) \
    X(16, BEACH,              "beach",              OVERWORLD,  80,   0,  1, SAND,        SAND,       BEACH,           IS(BEACH)) \
    X(17, DESERT_HILLS,       "desert_hills",       OVERWORLD, 200,   3,  8, SAND,        SAND,       DESERT,          IS(DESERT)) \
    X(18, FOREST_HILLS,       "forest_hills",       OVERWORLD,  70,   3,  7, GRASS_BLOCK, DIRT,       FOREST,          IS(FOREST)) \
    X(19, TAIGA_HILLS,        "taiga_hills",        OVERWORLD,   5,   3,  8, GRASS_BLOCK, DIRT,       SNOWY_TAIGA,     IS(TAIGA)) \
    X(20, EXTREME_HILLS_EDGE, "extreme_hills_edge", OVERWORLD,  20,   2,  8, GRASS_BLOCK, DIRT,       WINDSWEPT_HILLS, IS(HILL)) \
    X(21, JUNGLE,             "jungle",             OVERWORLD, 120,   2,  4, GRASS_BLOCK, DIRT,       JUNGLE,          IS(JUNGLE)) \
    X(22, JUNGLE_HILLS,       "jungle_hills",       OVERWORLD, 120,  18,  5, GRASS_BLOCK, DIRT,       JUNGLE,          IS(JUNGLE))

/* id, constant, name, dimension, temperature, top, tags */
#define TRM_MODERN_BIOMES(X, IS) \
    X( 64, MUSHROOM_FIELDS,          "mushroom_fields",          OVERWORLD,  90, MYCELIUM,    IS(MUSHROOM)) \
    X( 65, DEEP_FROZEN_OCEAN,        "deep_frozen_ocean",        OVERWORLD,  50, GRASS_BLOCK, IS(OCEAN) | IS(DEEP_OCEAN)) \
    X( 66, DEEP_COLD_OCEAN,          "deep_cold_ocean",          OVERWORLD,  50, GRASS_BLOCK, IS(OCEAN) | IS(DEEP_OCEAN)) \
    X( 67, DEEP_OCEAN,               "deep_ocean",               OVERWORLD,  50, GRASS_BLOCK, IS(OCEAN) | IS(DEEP_OCEAN)) \
    X( 68, DEEP_LUKEWARM_OCEAN,      "deep_lukewarm_ocean",      OVERWORLD,  50, GRASS_BLOCK, IS(OCEAN) | IS(DEEP_OCEAN)) \
    X( 69, FROZEN_OCEAN,             "frozen_ocean",             OVERWORLD,   0, GRASS_BLOCK, IS(OCEAN)) \
    X( 70, COLD_OCEAN,               "cold_ocean",               OVERWORLD,  50, GRASS_BLOCK, IS(OCEAN)) \
    X( 71, OCEAN,                    "ocean",                    OVERWORLD,  50, GRASS_BLOCK, IS(OCEAN)) \
    X( 72, LUKEWARM_OCEAN,           "lukewarm_ocean",           OVERWORLD,  50, GRASS_BLOCK, IS(OCEAN)) \
    X( 73, WARM_OCEAN,               "warm_ocean",               OVERWORLD,  50, SAND,        IS(OCEAN)) \
    X( 74, RIVER,                    "river",                    OVERWORLD,  50, GRASS_BLOCK, IS(RIVER)) \
    X( 75, FROZEN_RIVER,             "frozen_river",             OVERWORLD,   0, GRASS_BLOCK, IS(RIVER)) \
    X( 76, BEACH,                    "beach",                    OVERWORLD,  80, SAND,        IS(BEACH)) \
    X( 77, SNOWY_BEACH,              "snowy_beach",              OVERWORLD,   5, SAND,        IS(BEACH)) \
    X( 78, STONY_SHORE,              "stony_shore",              OVERWORLD,  20, STONE,       0) \
    X( 79, SWAMP,                    "swamp",                    OVERWORLD,  80, GRASS_BLOCK, IS(SWAMP)) \
    X( 80, MANGROVE_SWAMP,           "mangrove_swamp",           OVERWORLD,  80, GRASS_BLOCK, IS(SWAMP)) \
    X( 81, PLAINS,                   "plains",                   OVERWORLD,  80, GRASS_BLOCK, IS(PLAINS)) \
    X( 82, SUNFLOWER_PLAINS,         "sunflower_plains",         OVERWORLD,  80, GRASS_BLOCK, IS(PLAINS)) \
    X( 83, SNOWY_PLAINS,             "snowy_plains",             OVERWORLD,   0, GRASS_BLOCK, IS(SNOWY_PLAINS)) \
    X( 84, ICE_SPIKES,               "ice_spikes",               OVERWORLD,   0, SNOW_BLOCK,  IS(SNOWY_PLAINS)) \
    X( 85, DESERT,                   "desert",                   OVERWORLD, 200, SAND,        IS(DESERT)) \
    X( 86, SAVANNA,                  "savanna",                  OVERWORLD, 200, GRASS_BLOCK, IS(SAVANNA)) \
    X( 87, SAVANNA_PLATEAU,          "savanna_plateau",          OVERWORLD, 200, GRASS_BLOCK, IS(SAVANNA)) \
    X( 88, FOREST,                   "forest",                   OVERWORLD,  70, GRASS_BLOCK, IS(FOREST)) \
    X( 89, FLOWER_FOREST,            "flower_forest",            OVERWORLD,  70, GRASS_BLOCK, IS(FOREST)) \
    X( 90, BIRCH_FOREST,             "birch_forest",             OVERWORLD,  60, GRASS_BLOCK, IS(FOREST)) \
    X( 91, OLD_GROWTH_BIRCH_FOREST,  "old_growth_birch_forest",  OVERWORLD,  60, GRASS_BLOCK, IS(FOREST)) \
    X( 92, DARK_FOREST,              "dark_forest",              OVERWORLD,  70, GRASS_BLOCK, IS(FOREST)) \
    X( 93, TAIGA,                    "taiga",                    OVERWORLD,  25, GRASS_BLOCK, IS(TAIGA)) \
    X( 94, SNOWY_TAIGA,              "snowy_taiga",              OVERWORLD, -50, GRASS_BLOCK, IS(TAIGA)) \
    X( 95, OLD_GROWTH_PINE_TAIGA,    "old_growth_pine_taiga",    OVERWORLD,  30, GRASS_BLOCK, IS(TAIGA)) \
    X( 96, OLD_GROWTH_SPRUCE_TAIGA,  "old_growth_spruce_taiga",  OVERWORLD,  25, GRASS_BLOCK, IS(TAIGA)) \
    X( 97, JUNGLE,                   "jungle",                   OVERWORLD,  95, GRASS_BLOCK, IS(JUNGLE)) \
    X( 98, SPARSE_JUNGLE,            "sparse_jungle",            OVERWORLD,  95, GRASS_BLOCK, IS(JUNGLE)) \
    X( 99, BAMBOO_JUNGLE,            "bamboo_jungle",            OVERWORLD,  95, GRASS_BLOCK, IS(JUNGLE)) \
    X(100, BADLANDS,                 "badlands",                 OVERWORLD, 200, RED_SAND,    IS(BADLANDS)) \
    X(101, ERODED_BADLANDS,          "eroded_badlands",          OVERWORLD, 200, RED_SAND,    IS(BADLANDS)) \
    X(102, WOODED_BADLANDS,          "wooded_badlands",          OVERWORLD, 200, RED_SAND,    IS(BADLANDS)) \
    X(103, WINDSWEPT_HILLS,          "windswept_hills",          OVERWORLD,  20, GRASS_BLOCK, IS(HILL)) \
    X(104, WINDSWEPT_GRAVELLY_HILLS, "windswept_gravelly_hills", OVERWORLD,  20, GRASS_BLOCK, IS(HILL)) \
    X(105, WINDSWEPT_FOREST,         "windswept_forest",         OVERWORLD,  20, GRASS_BLOCK, IS(HILL)) \
    X(106, WINDSWEPT_SAVANNA,        "windswept_savanna",        OVERWORLD, 200, GRASS_BLOCK, IS(SAVANNA)) \
    X(107, MEADOW,                   "meadow",                   OVERWORLD,  50, GRASS_BLOCK, IS(MOUNTAIN)) \
    X(108, CHERRY_GROVE,             "cherry_grove",             OVERWORLD,  50, GRASS_BLOCK, IS(MOUNTAIN)) \
    X(109, GROVE,                    "grove",                    OVERWORLD, -20, GRASS_BLOCK, IS(FOREST)) \
    X(110, SNOWY_SLOPES,             "snowy_slopes",             OVERWORLD, -30, STONE,       IS(MOUNTAIN)) \
    X(111, FROZEN_PEAKS,             "frozen_peaks",             OVERWORLD, -70, STONE,       IS(MOUNTAIN)) \
    X(112, JAGGED_PEAKS,             "jagged_peaks",             OVERWORLD, -70, STONE,       IS(MOUNTAIN)) \
    X(113, STONY_PEAKS,              "stony_peaks",              OVERWORLD, 100, STONE,       IS(MOUNTAIN)) \
    X(114, DRIPSTONE_CAVES,          "dripstone_caves",          OVERWORLD,  80, GRASS_BLOCK, IS(CAVE)) \
    X(115, LUSH_CAVES,               "lush_caves",               OVERWORLD,  50, GRASS_BLOCK, IS(CAVE)) \
    X(116, DEEP_DARK,                "deep_dark",                OVERWORLD,  80, GRASS_BLOCK, IS(CAVE)) \
    X(117, NETHER_WASTES,            "nether_wastes",            NETHER,    200, NETHERRACK,  0) \
    X(118, SOUL_SAND_VALLEY,         "soul_sand_valley",         NETHER,    200, NETHERRACK,  0) \
    X(119, CRIMSON_FOREST,           "crimson_forest",           NETHER,    200, NETHERRACK,  0) \
    X(120, WARPED_FOREST,            "warped_forest",            NETHER,    200, NETHERRACK,  0) \
    X(121, BASALT_DELTAS,            "basalt_deltas",            NETHER,    200, NETHERRACK,  0) \
    X(122, THE_END,                  "the_end",                  END,        50, END_STONE,   0) \
    X(123, END_HIGHLANDS,            "end_highlands",            END,        50, END_STONE,   0) \
    X(124, END_MIDLANDS,             "end_midlands",             END,        50, END_STONE,   0) \
    X(125, SMALL_END_ISLANDS,        "small_end_islands",        END,        50, END_STONE,   0) \
    X(126, END_BARRENS,              "end_barrens",              END,        50, END_STONE,   0)
/* clang-format on */

#endif
