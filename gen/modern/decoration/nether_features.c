#include "gen/modern/decoration/feature_tables.h"

/* clang-format off */
#define DELTAS TRM_BIOME_BASALT_DELTAS
#define VALLEYS TRM_BIOME_SOUL_SAND_VALLEY
#define NETHER_ORE(ore, in_basalt, size, buried, biomes, low, high, count, bias) \
    TRM_ORE_ROW(nether_ore_blob, ore, in_basalt, size, buried, 0, biomes, low, high, 1, count, bias)
#define NETHER_SPRING(host, open_sides) (&(const trm_spring){TRM_LAVA, host, open_sides})

static const trm_feature nether_pillars[] = {
    [0] = TRM_ROW(basalt_pillar, NULL, TRM_BIOMES(VALLEYS), 32, 120, 1, 1, 2),
};

static const trm_feature nether_deltas[] = {[0] = TRM_CHUNK_ROW(basalt_columns)};

static const trm_feature nether_minerals[] = {
    [0] = TRM_CHUNK_ROW(delta_rock),
    [1] = TRM_ROW(spring, NETHER_SPRING(TRM_NETHERRACK, 1), TRM_BIOMES_BUT(DELTAS),         4, 123, 1,  8, 0),
    [2] = TRM_ROW(spring, NETHER_SPRING(TRM_NETHERRACK, 0), TRM_ALL_BIOMES, 10, 117, 1, 16, 0),
    [3] = TRM_ROW(spring, NETHER_SPRING(TRM_BASALT, 1),     TRM_BIOMES(DELTAS),          4, 123, 1, 16, 0),
    [4] = TRM_ROW(glowstone, NULL, TRM_ALL_BIOMES, 4, 123, 1, 17, 0),
    [5] = NETHER_ORE(TRM_MAGMA_BLOCK,        TRM_AIR,         33,   0, TRM_ALL_BIOMES, 27,  36,  4, EVEN),
    [6] = NETHER_ORE(TRM_SOUL_SAND,         TRM_AIR,         12,   0, TRM_BIOMES(VALLEYS),         0,  31, 12, EVEN),
    [7] = NETHER_ORE(TRM_GRAVEL,            TRM_AIR,         33, 100, TRM_BIOMES_BUT(DELTAS),         5,  41,  2, EVEN),
    [8] = NETHER_ORE(TRM_BLACKSTONE,        TRM_AIR,         33,   0, TRM_BIOMES_BUT(DELTAS),         5,  31,  2, EVEN),
    [9] = NETHER_ORE(TRM_NETHER_GOLD_ORE,  TRM_AIR,         10,   0, TRM_ALL_BIOMES, 10, 117, 10, EVEN),
    [10] = NETHER_ORE(TRM_NETHER_GOLD_ORE,  TRM_AIR,         10,   0, TRM_BIOMES(DELTAS),         10, 117, 10, EVEN),
    [11] = NETHER_ORE(TRM_NETHER_QUARTZ_ORE, TRM_AIR,         14,   0, TRM_ALL_BIOMES, 10, 117, 16, EVEN),
    [12] = NETHER_ORE(TRM_NETHER_QUARTZ_ORE, TRM_AIR,         14,   0, TRM_BIOMES(DELTAS),         10, 117, 16, EVEN),
    [13] = NETHER_ORE(TRM_ANCIENT_DEBRIS,       TRM_ANCIENT_DEBRIS,  3, 100, TRM_ALL_BIOMES,  8,  24,  1, MIDDLE),
    [14] = NETHER_ORE(TRM_ANCIENT_DEBRIS,       TRM_ANCIENT_DEBRIS,  2, 100, TRM_ALL_BIOMES,  8, 119,  1, EVEN),
};

static const trm_fungus crimson_fungus = {TRM_CRIMSON_STEM, TRM_NETHER_WART_BLOCK, true};
static const trm_fungus warped_fungus = {TRM_WARPED_STEM, TRM_WARPED_WART_BLOCK, false};

static const trm_feature nether_vegetation[] = {
    [0] = TRM_SPACED_ROW(fungi, &crimson_fungus, TRM_BIOMES(TRM_BIOME_CRIMSON_FOREST), 140, 3),
    [1] = TRM_SPACED_ROW(fungi, &warped_fungus,  TRM_BIOMES(TRM_BIOME_WARPED_FOREST),  140, 3),
    [2] = TRM_CHUNK_ROW(nether_life),
};

const trm_decorator trm_modern_nether_features = {
    .steps = {
        [TRM_STEP_LOCAL_MODIFICATIONS] = TRM_FEATURES(nether_pillars),
        [TRM_STEP_SURFACE_STRUCTURES] = TRM_FEATURES(nether_deltas),
        [TRM_STEP_UNDERGROUND_DECORATION] = TRM_FEATURES(nether_minerals),
        [TRM_STEP_VEGETAL_DECORATION] = TRM_FEATURES(nether_vegetation),
    },
    TRM_MODERN_HOOKS,
};
/* clang-format on */
