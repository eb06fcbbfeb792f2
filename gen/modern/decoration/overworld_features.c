/* Counts and heights are the game's where a feature is placed as the game places it. Where the game
 * tries many spots and keeps few, the rows give about as many as it keeps. */
#include "gen/modern/decoration/feature_tables.h"
#include "gen/modern/features/vegetation/species.h"

/* clang-format off */
#define EVERYWHERE TRM_ALL_BIOMES

static const trm_feature lava_lakes[] = {
    [0] = TRM_ROW(lake, (&(const trm_lake){TRM_LAVA, 1}), EVERYWHERE,   0,  54,  50, 1,  0),
    [1] = TRM_ROW(lake, (&(const trm_lake){TRM_LAVA, 1}), EVERYWHERE, 319, 319, 200, 1, 16),
};

static const trm_feature landforms[] = {
    [0] = TRM_ROW(iceberg, &(const trm_feature_block){TRM_PACKED_ICE},    TRM_BIOMES(TRM_FROZEN_SEA_BIOMES), 0, 0,  16, 1, 8),
    [1] = TRM_ROW(iceberg, &(const trm_feature_block){TRM_BLUE_ICE}, TRM_BIOMES(TRM_FROZEN_SEA_BIOMES), 0, 0, 200, 1, 8),
    [2] = TRM_ROW(geode,           NULL, EVERYWHERE,           -56,  26, 28, 1, 8),
    [3] = TRM_ROW(large_dripstone, NULL, EVERYWHERE,           -56, 100,  1, 5, 5),
    [4] = TRM_ROW(boulder,         NULL, TRM_BIOMES(TRM_OLD_TAIGA_BIOMES), 0,   0,  1, 1, 2),
};

static const trm_loot_entry monster_room_entries[] = {
    {"saddle", 1, 1, 20}, {"golden_apple", 1, 1, 15}, {"enchanted_golden_apple", 1, 1, 2},
    {"music_disc_otherside", 1, 1, 2}, {"music_disc_13", 1, 1, 15}, {"music_disc_cat", 1, 1, 15},
    {"name_tag", 1, 1, 20}, {"golden_horse_armor", 1, 1, 10}, {"iron_horse_armor", 1, 1, 15},
    {"diamond_horse_armor", 1, 1, 5}, {"enchanted_book", 1, 1, 10},
    {"iron_ingot", 1, 4, 13}, {"gold_ingot", 1, 4, 6}, {"bread", 1, 1, 26}, {"wheat", 1, 4, 26},
    {"bucket", 1, 1, 13}, {"redstone", 1, 4, 19}, {"coal", 1, 4, 19}, {"melon_seeds", 2, 4, 13},
    {"pumpkin_seeds", 2, 4, 13}, {"beetroot_seeds", 2, 4, 13},
    {"bone", 1, 8, 48}, {"gunpowder", 1, 8, 48}, {"rotten_flesh", 1, 8, 48}, {"string", 1, 8, 48},
};

static const trm_loot monster_room_loot = {
    .entries = monster_room_entries, .entry_count = TRM_COUNT(monster_room_entries), .min_draws = 5, .max_draws = 10};

static const trm_feature buried_things[] = {
    [0] = TRM_ROW(fossil,  NULL, TRM_BIOMES(TRM_BIOME_DESERT, TRM_IS_SWAMP), 30,  48, 64,  1, 6),
    [1] = TRM_ROW(fossil,  NULL, TRM_BIOMES(TRM_BIOME_DESERT, TRM_IS_SWAMP), -56,  -8, 64,  1, 6),
    [2] = TRM_ROW(dungeon, &monster_room_loot, EVERYWHERE,            0, 319,  1, 10, 0),
    [3] = TRM_ROW(dungeon, &monster_room_loot, EVERYWHERE,          -58,  -1,  1,  4, 0),
};

#define TOPSOIL(block, host, other_host, depth, wet, biomes, count, radius) \
    TRM_ROW(topsoil, (&(const trm_topsoil){TRM_##block, TRM_##host, TRM_##other_host, depth, wet}), biomes, 0, 0, 1, count, radius)

static const trm_feature surface_things[] = {
    [0] = TRM_ROW(well,      NULL, TRM_BIOMES(TRM_BIOME_DESERT), 0, 0, 1000, 1, 2),
    [1] = TRM_ROW(ice_spike, NULL, TRM_BIOMES(TRM_BIOME_ICE_SPIKES), 0, 0,    1, 2, 3),
    [2] = TOPSOIL(PACKED_ICE, SNOW_BLOCK, DIRT, 2, false, TRM_BIOMES(TRM_BIOME_ICE_SPIKES), 2, 3),
    [3] = TRM_ORE_ROW(blue_ice, TRM_BLUE_ICE, TRM_AIR, 33, 0, 0, TRM_BIOMES(TRM_FROZEN_SEA_BIOMES), 30, 61, 1, 3, EVEN),
};

#define ORE(ore, deep_ore, size, buried, biomes, low, high, rarity, count, bias) \
    TRM_ORE_ROW(ore_blob, TRM_##ore##_ORE, TRM_##deep_ore, size, buried, 0, biomes, low, high, rarity, count, bias)
#define BLOB(block, size, buried, low, high, rarity, count) \
    TRM_ORE_ROW(ore_blob, TRM_##block, TRM_##block, size, buried, 0, EVERYWHERE, low, high, rarity, count, EVEN)

/* Ores come first and blobs flow around them, so that each needs only stone and deepslate. */
static const trm_feature overworld_minerals[] = {
    /*                               size buried  where              y       one in, count */
    [0] = ORE(COAL,     DEEPSLATE_COAL_ORE,     17,   0, EVERYWHERE,           136, 319, 1,  30, EVEN),
    [1] = ORE(COAL,     DEEPSLATE_COAL_ORE,     17,  50, EVERYWHERE,             0, 192, 1,  20, MIDDLE),
    [2] = ORE(IRON,     DEEPSLATE_IRON_ORE,      9,   0, EVERYWHERE,            80, 384, 1,  90, MIDDLE),
    [3] = ORE(IRON,     DEEPSLATE_IRON_ORE,      9,   0, EVERYWHERE,           -24,  56, 1,  10, MIDDLE),
    [4] = ORE(IRON,     DEEPSLATE_IRON_ORE,      4,   0, EVERYWHERE,           -64,  72, 1,  10, EVEN),
    [5] = ORE(GOLD,     DEEPSLATE_GOLD_ORE,      9,  50, EVERYWHERE,           -64,  32, 1,   4, MIDDLE),
    [6] = ORE(GOLD,     DEEPSLATE_GOLD_ORE,      9,  50, EVERYWHERE,           -64, -48, 2,   1, EVEN),
    [7] = ORE(GOLD,     DEEPSLATE_GOLD_ORE,      9,   0, TRM_BIOMES(TRM_IS_BADLANDS), 32, 256, 1,  50, EVEN),
    [8] = ORE(REDSTONE, DEEPSLATE_REDSTONE_ORE,  8,   0, EVERYWHERE,           -64,  15, 1,   4, EVEN),
    [9] = ORE(REDSTONE, DEEPSLATE_REDSTONE_ORE,  8,   0, EVERYWHERE,           -96, -32, 1,   8, MIDDLE),
    [10] = ORE(DIAMOND,  DEEPSLATE_DIAMOND_ORE,   4,  50, EVERYWHERE,          -144,  16, 1,   7, MIDDLE),
    [11] = ORE(DIAMOND,  DEEPSLATE_DIAMOND_ORE,   8,  50, EVERYWHERE,           -64,  -4, 1,   2, EVEN),
    [12] = ORE(DIAMOND,  DEEPSLATE_DIAMOND_ORE,  12,  70, EVERYWHERE,          -144,  16, 9,   1, MIDDLE),
    [13] = ORE(DIAMOND,  DEEPSLATE_DIAMOND_ORE,   8, 100, EVERYWHERE,          -144,  16, 1,   4, MIDDLE),
    [14] = ORE(LAPIS,    DEEPSLATE_LAPIS_ORE,     7,   0, EVERYWHERE,           -32,  32, 1,   2, MIDDLE),
    [15] = ORE(LAPIS,    DEEPSLATE_LAPIS_ORE,     7, 100, EVERYWHERE,           -64,  64, 1,   4, EVEN),
    [16] = ORE(COPPER,   DEEPSLATE_COPPER_ORE,   10,   0, EVERYWHERE,           -16, 112, 1,  16, MIDDLE),
    [17] = ORE(EMERALD,  DEEPSLATE_EMERALD_ORE,   3,   0, TRM_BIOMES(TRM_MOUNTAIN_BIOMES), -16, 480, 1, 100, MIDDLE),
    [18] = TRM_ORE_ROW(ore_blob, TRM_COPPER_ORE, TRM_DEEPSLATE_COPPER_ORE, 17, 0, TRM_BIOME_DRIPSTONE_CAVES, EVERYWHERE, -16, 112, 1, 16, MIDDLE),
    [19] = BLOB(DIRT,          33,   0,   0, 160, 1,  7),
    [20] = BLOB(GRAVEL,        33,   0, -64, 319, 1, 14),
    [21] = BLOB(GRANITE,       64,   0,  64, 128, 6,  1),
    [22] = BLOB(GRANITE,       64,   0,   0,  60, 1,  2),
    [23] = BLOB(DIORITE,  64,   0,  64, 128, 6,  1),
    [24] = BLOB(DIORITE,  64,   0,   0,  60, 1,  2),
    [25] = BLOB(ANDESITE, 64,   0,  64, 128, 6,  1),
    [26] = BLOB(ANDESITE, 64,   0,   0,  60, 1,  2),
    [27] = BLOB(TUFF,          64,   0, -64,   0, 1,  2),
    [28] = TRM_ORE_ROW(ore_blob, TRM_CLAY, TRM_CLAY, 33, 0, TRM_BIOME_LUSH_CAVES, EVERYWHERE, -64, 128, 1, 27, EVEN),
    [29] = TRM_ROW(sunken_magma, NULL, EVERYWHERE, -58, 60, 1, 40, 0),
    [30] = TOPSOIL(SAND,        DIRT, GRASS_BLOCK, 3, true,  TRM_BIOMES_BUT(TRM_IS_SWAMP), 3, 6),
    [31] = TOPSOIL(CLAY,        DIRT, DIRT,        2, true,  EVERYWHERE,             1, 3),
    [32] = TOPSOIL(GRAVEL,      DIRT, DIRT,        3, true,  TRM_BIOMES_BUT(TRM_IS_SWAMP), 1, 5),
    [33] = TOPSOIL(GRASS_BLOCK, MUD,  MUD,         1, false, TRM_BIOMES(TRM_BIOME_MANGROVE_SWAMP), 1, 6),
    [34] = TOPSOIL(PODZOL,      GRASS_BLOCK, DIRT, 1, false, TRM_BIOMES(TRM_BIOME_BAMBOO_JUNGLE), 5, 4),
};

static const trm_feature silverfish[] = {
    [0] = TRM_ORE_ROW(ore_blob, TRM_INFESTED_STONE, TRM_INFESTED_DEEPSLATE, 9, 0, 0, TRM_BIOMES(TRM_MOUNTAIN_BIOMES), -64, 63, 1, 14, EVEN),
};

#define WALL_SPRING(liquid, host, low, high, count, bias) \
    {trm_place_spring, &(const trm_spring){TRM_##liquid, TRM_##host, 1}, EVERYWHERE, low, high, 1, count, 0, TRM_SCATTERED, TRM_##bias}

static const trm_feature overworld_springs[] = {
    [0] = WALL_SPRING(WATER, STONE,       0, 192, 25, EVEN),
    [1] = WALL_SPRING(WATER, DEEPSLATE, -64,   0,  8, EVEN),
    [2] = WALL_SPRING(LAVA,  STONE,       0, 311,  9, VERY_LOW),
    [3] = WALL_SPRING(LAVA,  DEEPSLATE, -64,   0, 14, LOW),
};

#define SPECIES(form, wood, leaves, low, high, radius, ...) \
    {{.shape = trm_shape_##form, .min_height = (low), .max_height = (high), .reach = (radius), __VA_ARGS__}, TRM_##wood, TRM_##leaves}
#define ON_GRASS .ground = TRM_GRASS_BLOCK

static const trm_species small_oak     = SPECIES(round,        OAK_LOG,    OAK_LEAVES,     4,  6, 2, ON_GRASS);
static const trm_species fancy_oak     = SPECIES(branching,    OAK_LOG,    OAK_LEAVES,     6, 14, 7, ON_GRASS);
static const trm_species wading_oak    = SPECIES(wide,         OAK_LOG,    OAK_LEAVES,     5,  8, 4, ON_GRASS, .vines = true, .wades = 2);
static const trm_species small_birch   = SPECIES(round,        BIRCH_LOG,  BIRCH_LEAVES,   5,  7, 2, ON_GRASS);
static const trm_species tall_birch    = SPECIES(round,        BIRCH_LOG,  BIRCH_LEAVES,   7, 13, 2, ON_GRASS);
static const trm_species small_spruce  = SPECIES(spruce,       SPRUCE_LOG, SPRUCE_LEAVES,  6,  9, 3, ON_GRASS);
static const trm_species small_pine    = SPECIES(pine,         SPRUCE_LOG, SPRUCE_LEAVES,  7, 11, 3, ON_GRASS);
static const trm_species giant_spruce  = SPECIES(giant_spruce, SPRUCE_LOG, SPRUCE_LEAVES, 14, 29, 5, ON_GRASS, .thick = true);
static const trm_species giant_pine    = SPECIES(giant_pine,   SPRUCE_LOG, SPRUCE_LEAVES, 14, 29, 5, ON_GRASS, .thick = true);
static const trm_species small_jungle  = SPECIES(round,        JUNGLE_LOG, JUNGLE_LEAVES,  5, 12, 3, ON_GRASS, .vines = true, .cocoa = true);
static const trm_species giant_jungle  = SPECIES(giant,        JUNGLE_LOG, JUNGLE_LEAVES, 10, 31, 7, ON_GRASS, .vines = true, .thick = true);
static const trm_species jungle_bush   = SPECIES(bush,         JUNGLE_LOG, OAK_LEAVES,     1,  1, 2, ON_GRASS);
static const trm_species acacia        = SPECIES(acacia,   ACACIA_LOG,   ACACIA_LEAVES,   5,  9, 6, ON_GRASS);
static const trm_species dark_oak      = SPECIES(dark_oak, DARK_OAK_LOG, DARK_OAK_LEAVES, 6,  9, 5, ON_GRASS, .thick = true);
static const trm_species cherry        = SPECIES(cherry,   CHERRY_LOG,   CHERRY_LEAVES,   7,  8, 8, ON_GRASS);
static const trm_species mangrove      = SPECIES(mangrove, MANGROVE_LOG, MANGROVE_LEAVES, 8, 17, 6, ON_GRASS, .wades = 5);
static const trm_species azalea        = SPECIES(azalea,   OAK_LOG,      AZALEA_LEAVES,   5,  7, 4, ON_GRASS);
static const trm_species forest_brown  = SPECIES(flat_cap, MUSHROOM_STEM, BROWN_MUSHROOM_BLOCK, 5, 7, 3, ON_GRASS);
static const trm_species forest_red    = SPECIES(dome_cap, MUSHROOM_STEM, RED_MUSHROOM_BLOCK,   5, 7, 2, ON_GRASS);
static const trm_species island_brown  = SPECIES(flat_cap, MUSHROOM_STEM, BROWN_MUSHROOM_BLOCK, 4, 6, 3, .ground = TRM_MYCELIUM);
static const trm_species island_red    = SPECIES(dome_cap, MUSHROOM_STEM, RED_MUSHROOM_BLOCK,   4, 6, 2, .ground = TRM_MYCELIUM);

#define MIXTURE(...) ((const trm_species_share[]){__VA_ARGS__})
#define TREES(biomes, count, reach, ...) TRM_SPACED_ROW(species, MIXTURE(__VA_ARGS__), biomes, count, reach)

/* A quarter of the game's tries, which miss the ground three times in four. */
#define RANDOM_PATCH(biomes, rarity, count, bed, tries, mixing, ...) \
    TRM_ROW(random_patch, (&(const trm_random_patch){(const trm_feature_block[]){__VA_ARGS__}, TRM_COUNT(((const trm_feature_block[]){__VA_ARGS__})), \
                                         TRM_BY_##mixing, TRM_GROUND_##bed, tries}), biomes, 0, 0, rarity, count, 7)
#define SEAGRASS(biomes, count, tall) TRM_ROW(seagrass, &(const uint8_t){tall}, biomes, 0, 0, 1, count, 0)

#define PRAIRIES TRM_IS_PLAINS, TRM_ALPINE_BIOMES
#define TROPICS TRM_IS_JUNGLE, TRM_SAVANNA_BIOMES
#define BLEAK_LANDS TRM_BARREN_BIOMES, TRM_BIOME_GROVE, TRM_BIOME_MUSHROOM_FIELDS

static const trm_feature overworld_vegetation[] = {
    [0] = TRM_ROW(clay_pool, NULL, EVERYWHERE, -58, 100, 1, 11, 6),
    [1] = TRM_CHUNK_ROW(cave_life),

    [2] = TRM_ROW(species, MIXTURE({&jungle_bush, 100}), TRM_BIOMES(TRM_BIOME_JUNGLE), 0, 0, 1, 7, 2),
    [3] = TRM_ROW(over_lush_cave, MIXTURE({&azalea, 100}), EVERYWHERE, -20, 50, 6, 1, 4),
    [4] = TREES(TRM_BIOMES(TRM_IS_PLAINS), 2, 7, {&small_oak, 67}, {&fancy_oak, 33}),
    [5] = TREES(TRM_BIOMES(TRM_IS_RIVER), 3, 7, {&small_oak, 90}, {&fancy_oak, 10}),
    [6] = TREES(TRM_BIOMES(TRM_BIOME_SNOWY_PLAINS), 3, 3, {&small_spruce, 100}),
    [7] = TREES(TRM_BIOMES(TRM_BIOME_MEADOW), 1, 7, {&fancy_oak, 50}, {&tall_birch, 50}),
    [8] = TREES(TRM_BIOMES(TRM_BIOME_FOREST), 175, 7, {&small_oak, 72}, {&small_birch, 20}, {&fancy_oak, 8}),
    [9] = TREES(TRM_BIOMES(TRM_BIOME_FLOWER_FOREST), 115, 7, {&small_oak, 72}, {&small_birch, 20}, {&fancy_oak, 8}),
    [10] = TREES(TRM_BIOMES(TRM_BIOME_BIRCH_FOREST), 175, 2, {&small_birch, 100}),
    [11] = TREES(TRM_BIOMES(TRM_BIOME_OLD_GROWTH_BIRCH_FOREST), 175, 2, {&small_birch, 50}, {&tall_birch, 50}),
    [12] = TREES(TRM_BIOMES(TRM_BIOME_DARK_FOREST), 220, 7, {&dark_oak, 66}, {&small_oak, 20}, {&small_birch, 5}, {&fancy_oak, 2}, {&forest_red, 4}, {&forest_brown, 3}),
    [13] = TREES(TRM_BIOMES(TRM_YOUNG_TAIGA_BIOMES, TRM_BIOME_GROVE), 135, 3, {&small_spruce, 67}, {&small_pine, 33}),
    [14] = TREES(TRM_BIOMES(TRM_BIOME_OLD_GROWTH_PINE_TAIGA), 125, 5, {&small_spruce, 45}, {&small_pine, 22}, {&giant_pine, 30}, {&giant_spruce, 3}),
    [15] = TREES(TRM_BIOMES(TRM_BIOME_OLD_GROWTH_SPRUCE_TAIGA), 125, 5, {&small_spruce, 45}, {&small_pine, 22}, {&giant_spruce, 33}),
    [16] = TREES(TRM_BIOMES(TRM_BIOME_WINDSWEPT_FOREST), 65, 7, {&small_spruce, 67}, {&small_oak, 30}, {&fancy_oak, 3}),
    [17] = TREES(TRM_BIOMES(TRM_IS_HILL, TRM_EXCEPT, TRM_BIOME_WINDSWEPT_FOREST), 2, 7, {&small_spruce, 67}, {&small_oak, 30}, {&fancy_oak, 3}),
    [18] = TREES(TRM_BIOMES(TRM_SAVANNA_BIOMES), 26, 6, {&acacia, 80}, {&small_oak, 20}),
    [19] = TREES(TRM_BIOMES(TRM_BIOME_WINDSWEPT_SAVANNA), 40, 6, {&acacia, 80}, {&small_oak, 20}),
    [20] = TREES(TRM_BIOMES(TRM_BIOME_WOODED_BADLANDS), 100, 2, {&small_oak, 100}),
    [21] = TREES(TRM_BIOMES(TRM_BIOME_JUNGLE), 255, 7, {&jungle_bush, 54}, {&small_jungle, 32}, {&giant_jungle, 10}, {&fancy_oak, 4}),
    [22] = TREES(TRM_BIOMES(TRM_BIOME_SPARSE_JUNGLE), 50, 7, {&jungle_bush, 45}, {&small_jungle, 45}, {&fancy_oak, 10}),
    [23] = TREES(TRM_BIOMES(TRM_BIOME_BAMBOO_JUNGLE), 70, 7, {&jungle_bush, 60}, {&giant_jungle, 28}, {&fancy_oak, 12}),
    [24] = TREES(TRM_BIOMES(TRM_BIOME_SWAMP), 40, 4, {&wading_oak, 100}),
    [25] = TREES(TRM_BIOMES(TRM_BIOME_MANGROVE_SWAMP), 130, 6, {&mangrove, 100}),
    [26] = TREES(TRM_BIOMES(TRM_BIOME_CHERRY_GROVE), 55, 8, {&cherry, 100}),
    [27] = TREES(TRM_BIOMES(TRM_BIOME_MUSHROOM_FIELDS), 20, 3, {&island_brown, 50}, {&island_red, 50}),
    [28] = TRM_ROW(bamboo,    NULL, TRM_BIOMES(TRM_BIOME_BAMBOO_JUNGLE), 0,   0, 1, 160, 0),
    [29] = TRM_ROW(bamboo,    NULL, TRM_BIOMES(TRM_BIOME_JUNGLE), 0,   0, 4,   1, 0),
    [30] = TRM_ROW(propagule, NULL, TRM_BIOMES(TRM_BIOME_MANGROVE_SWAMP), 5,  18, 1, 255, 0),
    [31] = TRM_ROW(wall_vine, NULL, TRM_BIOMES(TRM_IS_JUNGLE), 64, 100, 1, 127, 0),

    /*     where                              one in, count, on, tries */
    [32] = RANDOM_PATCH(TRM_BIOMES(TRM_WOOD_BIOMES), 35,  1, SOIL,  24, PATCH,  TRM_LILAC, TRM_ROSE_BUSH, TRM_PEONY, TRM_LILY_OF_THE_VALLEY),
    [33] = RANDOM_PATCH(TRM_BIOMES(TRM_BIOME_FLOWER_FOREST), 6,  1, SOIL,  24, PATCH,  TRM_LILAC, TRM_ROSE_BUSH, TRM_PEONY, TRM_LILY_OF_THE_VALLEY),
    [34] = RANDOM_PATCH(TRM_BIOMES(TRM_BIOME_FLOWER_FOREST), 2,  3, SOIL,  32, REGION, TRM_DANDELION, TRM_POPPY, TRM_ALLIUM, TRM_AZURE_BLUET, TRM_RED_TULIP,
           TRM_ORANGE_TULIP, TRM_WHITE_TULIP, TRM_PINK_TULIP, TRM_OXEYE_DAISY, TRM_CORNFLOWER, TRM_LILY_OF_THE_VALLEY),
    [35] = RANDOM_PATCH(TRM_BIOMES(TRM_BIOME_MEADOW), 1,  1, SOIL,  32, REGION, TRM_TALL_GRASS, TRM_ALLIUM, TRM_POPPY, TRM_AZURE_BLUET, TRM_DANDELION,
           TRM_CORNFLOWER, TRM_OXEYE_DAISY),
    [36] = RANDOM_PATCH(TRM_BIOMES(TRM_IS_PLAINS), 32,  4, SOIL,  21, PLANT,  TRM_DANDELION, TRM_DANDELION, TRM_DANDELION, TRM_DANDELION, TRM_POPPY, TRM_AZURE_BLUET,
           TRM_OXEYE_DAISY, TRM_CORNFLOWER),
    [37] = RANDOM_PATCH(TRM_BIOMES(TRM_IS_PLAINS), 40,  1, SOIL,  21, PLANT,  TRM_RED_TULIP, TRM_ORANGE_TULIP, TRM_WHITE_TULIP, TRM_PINK_TULIP),
    [38] = RANDOM_PATCH(TRM_BIOMES(TRM_BIOME_SUNFLOWER_PLAINS), 3,  1, SOIL,  24, PLANT,  TRM_SUNFLOWER),
    [39] = RANDOM_PATCH(TRM_BIOMES(TRM_BIOME_CHERRY_GROVE), 1,  6, SOIL,  28, PLANT,  TRM_ONE_PETAL, TRM_TWO_PETALS, TRM_THREE_PETALS, TRM_FOUR_PETALS),
    [40] = RANDOM_PATCH(TRM_BIOMES(TRM_BIOME_SWAMP), 32,  1, SOIL,  21, PLANT,  TRM_BLUE_ORCHID),
    [41] = RANDOM_PATCH(TRM_BIOMES(TROPICS), 16,  1, SOIL,  16, PLANT,  TRM_POPPY, TRM_POPPY, TRM_DANDELION),
    [42] = RANDOM_PATCH(TRM_BIOMES_BUT(PRAIRIES, TROPICS, BLEAK_LANDS, TRM_IS_SWAMP, TRM_IS_BADLANDS), 32, 1, SOIL, 16, PLANT, TRM_POPPY, TRM_POPPY, TRM_DANDELION),
    [43] = RANDOM_PATCH(TRM_BIOMES(PRAIRIES), 32,  7, SOIL,  24, PLANT,  TRM_TALL_GRASS),
    [44] = RANDOM_PATCH(TRM_BIOMES(TRM_SAVANNA_BIOMES), 5,  1, SOIL,  24, PLANT,  TRM_TALL_GRASS),
    [45] = RANDOM_PATCH(TRM_BIOMES(TRM_IS_TAIGA), 5,  1, SOIL,  24, PLANT,  TRM_LARGE_FERN),
    [46] = RANDOM_PATCH(TRM_BIOMES(TRM_IS_TAIGA, TRM_EXCEPT, TRM_BIOME_SNOWY_TAIGA), 32, 1, SOIL, 20, PLANT, TRM_SWEET_BERRY_BUSH),
    [47] = RANDOM_PATCH(TRM_BIOMES(TRM_BIOME_SNOWY_TAIGA), 384,  1, SOIL,  20, PLANT,  TRM_SWEET_BERRY_BUSH),
    [48] = RANDOM_PATCH(TRM_BIOMES(TRM_BIOME_JUNGLE, TRM_BIOME_BAMBOO_JUNGLE), 6, 1, SOIL, 12, PLANT, TRM_MELON),
    [49] = RANDOM_PATCH(TRM_BIOMES(TRM_BIOME_SPARSE_JUNGLE), 64,  1, SOIL,  12, PLANT,  TRM_MELON),
    [50] = RANDOM_PATCH(TRM_BIOMES_BUT(TRM_ALPINE_BIOMES, TRM_BIOME_MANGROVE_SWAMP), 300, 1, SOIL, 16, PLANT, TRM_PUMPKIN),
    [51] = RANDOM_PATCH(TRM_BIOMES(PRAIRIES), 1,  9, SOIL,   8, PLANT,  TRM_SHORT_GRASS),
    [52] = RANDOM_PATCH(TRM_BIOMES(TRM_SAVANNA_BIOMES), 1, 19, SOIL,   8, PLANT,  TRM_SHORT_GRASS),
    [53] = RANDOM_PATCH(TRM_BIOMES(TRM_IS_SWAMP, TRM_BIOME_WINDSWEPT_SAVANNA), 1, 4, SOIL, 8, PLANT, TRM_SHORT_GRASS),
    [54] = RANDOM_PATCH(TRM_BIOMES(TRM_WOOD_BIOMES), 1,  1, SOIL,   8, PLANT,  TRM_SHORT_GRASS),
    [55] = RANDOM_PATCH(TRM_BIOMES_BUT(BLEAK_LANDS, TRM_IS_TAIGA), 1,  1, SOIL,   8, PLANT,  TRM_SHORT_GRASS),
    [56] = RANDOM_PATCH(TRM_BIOMES(TRM_IS_JUNGLE), 1, 24, SOIL,   8, PLANT,  TRM_SHORT_GRASS, TRM_SHORT_GRASS, TRM_SHORT_GRASS, TRM_FERN),
    [57] = RANDOM_PATCH(TRM_BIOMES(TRM_OLD_TAIGA_BIOMES), 1,  7, SOIL,   8, PLANT,  TRM_SHORT_GRASS, TRM_FERN, TRM_FERN, TRM_FERN, TRM_FERN),
    [58] = RANDOM_PATCH(TRM_BIOMES(TRM_YOUNG_TAIGA_BIOMES), 1,  1, SOIL,   8, PLANT,  TRM_SHORT_GRASS, TRM_FERN, TRM_FERN, TRM_FERN, TRM_FERN),
    [59] = RANDOM_PATCH(TRM_BIOMES(TRM_OLD_TAIGA_BIOMES, TRM_IS_SWAMP), 1, 1, DRY, 1, PLANT,  TRM_DEAD_BUSH),
    [60] = RANDOM_PATCH(TRM_BIOMES(TRM_BIOME_DESERT), 1,  2, DRY,    1, PLANT,  TRM_DEAD_BUSH),
    [61] = RANDOM_PATCH(TRM_BIOMES(TRM_IS_BADLANDS), 1, 12, DRY,    1, PLANT,  TRM_DEAD_BUSH),
    [62] = RANDOM_PATCH(TRM_BIOMES(TRM_IS_SWAMP), 1,  4, POND,   3, PLANT,  TRM_LILY_PAD),
    [63] = RANDOM_PATCH(TRM_BIOMES(TRM_OLD_TAIGA_BIOMES, TRM_BIOME_SWAMP), 2, 1, SHADE, 12, PLANT,  TRM_BROWN_MUSHROOM),
    [64] = RANDOM_PATCH(TRM_BIOMES(TRM_YOUNG_TAIGA_BIOMES, TRM_BIOME_MUSHROOM_FIELDS), 4, 1, SHADE, 12, PLANT, TRM_BROWN_MUSHROOM),
    [65] = RANDOM_PATCH(TRM_BIOMES_BUT(TRM_ALPINE_BIOMES), 128,  1, SHADE, 24, PATCH,  TRM_BROWN_MUSHROOM, TRM_RED_MUSHROOM),
    [66] = RANDOM_PATCH(TRM_BIOMES_BUT(TRM_MOUNTAIN_BIOMES, TRM_BIOME_MANGROVE_SWAMP), 6, 1, BANK, 20, PLANT, TRM_SUGAR_CANE),
    [67] = RANDOM_PATCH(TRM_BIOMES(TRM_BIOME_DESERT, TRM_BIOME_SWAMP), 3,  1, BANK,  20, PLANT,  TRM_SUGAR_CANE),
    [68] = TRM_SPACED_ROW(cactus, NULL,                             TRM_BIOMES(TRM_BIOME_DESERT), 11, 0),
    [69] = TRM_SPACED_ROW(cactus, &(const trm_block){TRM_RED_SAND}, TRM_BIOMES(TRM_IS_BADLANDS), 6, 0),

    [70] = TRM_ROW(coral, NULL, TRM_BIOMES(TRM_BIOME_WARM_OCEAN), 0, 0, 1,   8, 3),
    [71] = TRM_ROW(kelp,  NULL, TRM_BIOMES(TRM_COOL_SEA_BIOMES), 0, 0, 1, 100, 0),
    [72] = TRM_ROW(kelp,  NULL, TRM_BIOMES(TRM_MILD_SEA_BIOMES), 0, 0, 1,  66, 0),
    [73] = SEAGRASS(TRM_BIOMES(TRM_BIOME_OCEAN, TRM_BIOME_COLD_OCEAN, TRM_BIOME_RIVER), 44, 33),
    [74] = SEAGRASS(TRM_BIOMES(TRM_BIOME_DEEP_OCEAN, TRM_BIOME_DEEP_COLD_OCEAN), 44, 80),
    [75] = SEAGRASS(TRM_BIOMES(TRM_BIOME_LUKEWARM_OCEAN, TRM_BIOME_WARM_OCEAN), 80, 30),
    [76] = SEAGRASS(TRM_BIOMES(TRM_BIOME_DEEP_LUKEWARM_OCEAN), 80, 80),
    [77] = SEAGRASS(TRM_BIOMES(TRM_IS_SWAMP), 64, 60),
};

static const trm_feature overworld_top_layer[] = {[0] = TRM_CHUNK_ROW(snow_and_ice)};

const trm_decorator trm_modern_overworld_features = {
    .steps = {
        [TRM_STEP_LAKES] = TRM_FEATURES(lava_lakes),
        [TRM_STEP_LOCAL_MODIFICATIONS] = TRM_FEATURES(landforms),
        [TRM_STEP_UNDERGROUND_STRUCTURES] = TRM_FEATURES(buried_things),
        [TRM_STEP_SURFACE_STRUCTURES] = TRM_FEATURES(surface_things),
        [TRM_STEP_UNDERGROUND_ORES] = TRM_FEATURES(overworld_minerals),
        [TRM_STEP_UNDERGROUND_DECORATION] = TRM_FEATURES(silverfish),
        [TRM_STEP_FLUID_SPRINGS] = TRM_FEATURES(overworld_springs),
        [TRM_STEP_VEGETAL_DECORATION] = TRM_FEATURES(overworld_vegetation),
        [TRM_STEP_TOP_LAYER] = TRM_FEATURES(overworld_top_layer),
    },
    TRM_MODERN_HOOKS,
};
/* clang-format on */
