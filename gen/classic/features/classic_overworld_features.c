/* Counts and heights are the game's where a feature is placed as the game places it. The sizes of
 * veins, the counts of spaced features and the tries of sinking patches are fitted to real worlds.
 */
#include "gen/classic/features/classic_features.h"
#include "gen/decorate/placers.h"
#include "gen/decorate/trees.h"

/* clang-format off */
#define ANYWHERE TRM_ALL_BIOMES

/* Each row: what, where, the range of y, one chance in how many, spots a chunk, reach, spread. */
static const trm_feature lakes[] = {
    [0] = {trm_place_lake, &(const trm_lake){TRM_WATER, 1}, TRM_BIOMES_BUT(TRM_IS_DESERT), 0, 127, 4, 1, 16, TRM_SCATTERED, TRM_EVEN},
    [1] = {trm_place_lake, &(const trm_lake){TRM_LAVA, 10}, ANYWHERE,     0, 127, 8, 1, 16, TRM_SCATTERED, TRM_LOW},
};

static const trm_feature dungeons[] = {
    [0] = {trm_place_dungeon, NULL, ANYWHERE, 0, 127, 1, 8, 0, TRM_SCATTERED, TRM_EVEN},
};

static const trm_feature wells[] = {
    [0] = {trm_place_well, NULL, TRM_BIOMES(TRM_IS_DESERT), 0, 0, 1000, 1, 2, TRM_SCATTERED, TRM_EVEN},
};

#define VEIN(ore, balls, half_length, radius, biomes, high, count, bias) \
    {trm_place_vein, &(const trm_vein){TRM_##ore, TRM_STONE, balls, half_length, radius, false}, biomes, \
     0, high, 1, count, ((half_length) + (radius) * 9 / 8 + 10) / 16, TRM_SCATTERED, bias}
#define DISK(block, radius, half_height, covers_grass, count) \
    {trm_place_disk, &(const trm_disk){TRM_##block, radius, half_height, covers_grass}, ANYWHERE, \
     0, 0, 1, count, radius, TRM_SCATTERED, TRM_EVEN}

static const trm_feature ores[] = {
    [0] = VEIN(DIRT,         3, 44, 39, ANYWHERE, 127, 20, TRM_EVEN),
    [1] = VEIN(GRAVEL,       3, 44, 39, ANYWHERE, 127, 10, TRM_EVEN),
    [2] = VEIN(COAL_ORE,     3, 24, 23, ANYWHERE, 127, 20, TRM_EVEN),
    [3] = VEIN(IRON_ORE,     2,  9, 15, ANYWHERE,  63, 20, TRM_EVEN),
    [4] = VEIN(GOLD_ORE,     2,  9, 15, ANYWHERE,  31,  2, TRM_EVEN),
    [5] = VEIN(REDSTONE_ORE, 2,  8, 14, ANYWHERE,  15,  8, TRM_EVEN),
    [6] = VEIN(DIAMOND_ORE,  2,  6, 14, ANYWHERE,  15,  1, TRM_EVEN),
    [7] = VEIN(LAPIS_ORE,    2,  6, 14, ANYWHERE,  31,  1, TRM_MIDDLE),
    [8] = DISK(SAND, 6, 2, true,  4),
    [9] = DISK(CLAY, 3, 1, false, 1),
};

static const trm_feature mountain_ores[] = {
    [0] = {trm_place_single_ore, &(const trm_vein){TRM_EMERALD_ORE, TRM_STONE, 0, 0, 0, false}, TRM_BIOMES(TRM_IS_HILL), 4, 31, 2, 11, 0, TRM_SCATTERED, TRM_EVEN},
    [1] = VEIN(INFESTED_STONE, 2, 9, 15, TRM_BIOMES(TRM_IS_HILL), 63, 7, TRM_EVEN),
};

static const trm_feature springs[] = {
    [0] = {trm_place_spring, &(const trm_spring){TRM_WATER, TRM_STONE, 1}, ANYWHERE, 0, 127, 1, 50, 0, TRM_SCATTERED, TRM_LOW},
    [1] = {trm_place_spring, &(const trm_spring){TRM_LAVA, TRM_STONE, 1},  ANYWHERE, 0, 119, 1, 20, 0, TRM_SCATTERED, TRM_VERY_LOW},
};

#define TREE(form, log, foliage, low, high, radius) .shape = trm_shape_##form, .wood = TRM_##log##_LOG, \
    .leaves = TRM_##foliage##_LEAVES, .ground = TRM_GRASS_BLOCK, .min_height = (low), .max_height = (high), .reach = (radius)
#define MUSHROOM(form, colour, radius) .shape = trm_shape_##form, .wood = TRM_MUSHROOM_STEM, \
    .leaves = TRM_##colour##_MUSHROOM_BLOCK, .ground = TRM_MYCELIUM, .min_height = 4, .max_height = 6, .reach = (radius)

static const trm_tree oak         = {TREE(round,     OAK,    OAK,     4,  6, 2)};
static const trm_tree big_oak     = {TREE(branching, OAK,    OAK,     6, 15, 7)};
static const trm_tree birch       = {TREE(round,     BIRCH,  BIRCH,   5,  7, 2)};
static const trm_tree spruce      = {TREE(spruce,    SPRUCE, SPRUCE,  6,  9, 3)};
static const trm_tree pine        = {TREE(pine,      SPRUCE, SPRUCE,  7, 11, 3)};
static const trm_tree swamp_oak   = {TREE(wide,      OAK,    OAK,     5,  8, 4), .vines = true, .wades = 1};
static const trm_tree jungle_tree = {TREE(round,     JUNGLE, JUNGLE,  5, 12, 3), .vines = true, .cocoa = true};
static const trm_tree giant       = {TREE(giant,     JUNGLE, JUNGLE, 10, 29, 7), .vines = true, .thick = true};
static const trm_tree bush        = {TREE(bush,      JUNGLE, OAK,     1,  1, 2)};
static const trm_tree brown_cap   = {MUSHROOM(flat_cap, BROWN, 3)};
static const trm_tree red_cap     = {MUSHROOM(dome_cap, RED,   2)};

static const trm_tree_share lone_trees[]     = {{&oak, 90}, {&big_oak, 10}};
static const trm_tree_share forest_trees[]   = {{&oak, 72}, {&birch, 20}, {&big_oak, 8}};
static const trm_tree_share taiga_trees[]    = {{&spruce, 62}, {&pine, 38}};
static const trm_tree_share swamp_trees[]    = {{&swamp_oak, 100}};
static const trm_tree_share jungle_trees[]   = {{&bush, 59}, {&jungle_tree, 30}, {&giant, 8}, {&big_oak, 3}};
static const trm_tree_share undergrowth[]    = {{&bush, 100}};
static const trm_tree_share huge_mushrooms[] = {{&brown_cap, 50}, {&red_cap, 50}};

#define SPACED(placer, details, biomes, count, reach) {placer, details, biomes, 0, 0, 1, count, reach, TRM_SPACED, TRM_EVEN}
#define PATCH(plant, habitat, tries, sinks, biomes, rarity, count) \
    {trm_place_patch, &(const trm_patch){TRM_##plant, TRM_##habitat, tries, sinks}, biomes, 0, 127, rarity, count, 7, TRM_SCATTERED, TRM_EVEN}

static const trm_feature vegetation[] = {
    [0] = {trm_place_tree, undergrowth, TRM_BIOMES(TRM_IS_JUNGLE), 0, 0, 1, 7, 2, TRM_SCATTERED, TRM_EVEN},
    [1] = SPACED(trm_place_tree,   lone_trees,     TRM_BIOMES(TRM_IS_HILL, TRM_IS_SNOWY_PLAINS),   3, 7),
    [2] = SPACED(trm_place_tree,   forest_trees,   TRM_BIOMES(TRM_IS_FOREST),                 175, 7),
    [3] = SPACED(trm_place_tree,   taiga_trees,    TRM_BIOMES(TRM_IS_TAIGA),                  125, 3),
    [4] = SPACED(trm_place_tree,   swamp_trees,    TRM_BIOMES(TRM_IS_SWAMP),                       36, 4),
    [5] = SPACED(trm_place_tree,   jungle_trees,   TRM_BIOMES(TRM_IS_JUNGLE),                 255, 7),
    [6] = SPACED(trm_place_tree,   huge_mushrooms, TRM_BIOMES(TRM_IS_MUSHROOM),           20, 3),
    [7] = SPACED(trm_place_cactus, NULL,           TRM_BIOMES(TRM_IS_DESERT),                  22, 0),
    [8] = PATCH(DANDELION,      ON_SOIL,  64, false, TRM_BIOMES_BUT(TRM_IS_SWAMP, TRM_IS_MUSHROOM), 1,  2),
    [9] = PATCH(DANDELION,      ON_SOIL,  64, false, TRM_BIOMES(TRM_IS_PLAINS),                        1,  2),
    [10] = PATCH(POPPY,          ON_SOIL,  64, false, TRM_BIOMES_BUT(TRM_IS_SWAMP, TRM_IS_MUSHROOM), 4,  2),
    [11] = PATCH(POPPY,          ON_SOIL,  64, false, TRM_BIOMES(TRM_IS_PLAINS),                        4,  2),
    [12] = PATCH(SHORT_GRASS,    ON_SOIL,  18, true,  ANYWHERE,                       1,  1),
    [13] = PATCH(SHORT_GRASS,    ON_SOIL,  24, true,  TRM_BIOMES(TRM_IS_FOREST),                    1,  1),
    [14] = PATCH(SHORT_GRASS,    ON_SOIL,  22, true,  TRM_BIOMES(TRM_IS_PLAINS),                        1,  9),
    [15] = PATCH(SHORT_GRASS,    ON_SOIL,  18, true,  TRM_BIOMES(TRM_IS_JUNGLE),                    1,  7),
    [16] = PATCH(FERN,           ON_SOIL,  18, true,  TRM_BIOMES(TRM_IS_JUNGLE),                    1,  3),
    [17] = PATCH(DEAD_BUSH,      ON_SAND,   1, true,  TRM_BIOMES(TRM_IS_DESERT),                    4,  6),
    [18] = PATCH(LILY_PAD,       ON_WATER,  2, true,  TRM_BIOMES(TRM_IS_SWAMP),                         1,  4),
    [19] = PATCH(BROWN_MUSHROOM, IN_SHADE, 64, false, ANYWHERE,                       4,  1),
    [20] = PATCH(RED_MUSHROOM,   IN_SHADE, 64, false, ANYWHERE,                       8,  1),
    [21] = PATCH(BROWN_MUSHROOM, IN_SHADE, 64, false, TRM_BIOMES(TRM_IS_SWAMP),                         1,  3),
    [22] = PATCH(RED_MUSHROOM,   IN_SHADE, 64, false, TRM_BIOMES(TRM_IS_SWAMP),                         1,  1),
    [23] = PATCH(BROWN_MUSHROOM, IN_SHADE, 20, true,  TRM_BIOMES(TRM_IS_SWAMP, TRM_IS_MUSHROOM),    2,  1),
    [24] = PATCH(RED_MUSHROOM,   IN_SHADE,  8, true,  TRM_BIOMES(TRM_IS_MUSHROOM),             8,  1),
    [25] = PATCH(SUGAR_CANE,     BY_WATER, 20, false, ANYWHERE,                       1,  4),
    [26] = PATCH(SUGAR_CANE,     BY_WATER, 20, false, TRM_BIOMES(TRM_IS_SWAMP, TRM_IS_DESERT),           1, 10),
    [27] = PATCH(PUMPKIN,        ON_SOIL,  64, false, ANYWHERE,                      32,  1),
};

static const trm_feature top_layer[] = {
    [0] = {trm_place_frost, NULL, ANYWHERE, 0, 0, 1, 1, 0, TRM_ONCE, TRM_EVEN},
};
/* clang-format on */

const trm_decorator trm_classic_overworld_features = {
    .steps =
        {
            [TRM_STEP_LAKES] = TRM_FEATURES(lakes),
            [TRM_STEP_UNDERGROUND_STRUCTURES] = TRM_FEATURES(dungeons),
            [TRM_STEP_SURFACE_STRUCTURES] = TRM_FEATURES(wells),
            [TRM_STEP_UNDERGROUND_ORES] = TRM_FEATURES(ores),
            [TRM_STEP_UNDERGROUND_DECORATION] = TRM_FEATURES(mountain_ores),
            [TRM_STEP_FLUID_SPRINGS] = TRM_FEATURES(springs),
            [TRM_STEP_VEGETAL_DECORATION] = TRM_FEATURES(vegetation),
            [TRM_STEP_TOP_LAYER] = TRM_FEATURES(top_layer),
        },
    .try_nearby_biomes = trm_classic_try_nearby_biomes,
    .try_surface = trm_classic_try_surface,
};
