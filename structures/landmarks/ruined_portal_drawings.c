/* What ruined portals look like. */
#include "structures/landmarks/ruined_portal.h"
#include "structures/piece/built_in_loot.h"

// clang-format off
static const trm_loot_entry portal_goods[] = {
    {"obsidian", 1, 2, 40},        {"flint", 1, 4, 40},            {"iron_nugget", 9, 18, 40},
    {"flint_and_steel", 1, 1, 40}, {"fire_charge", 1, 1, 40},      {"golden_apple", 1, 1, 15},
    {"gold_nugget", 4, 24, 15},    {"golden_sword", 1, 1, 20},     {"golden_axe", 1, 1, 20},
    {"golden_pickaxe", 1, 1, 20},  {"golden_helmet", 1, 1, 20},    {"golden_boots", 1, 1, 20},
    {"golden_carrot", 4, 12, 5},   {"golden_horse_armor", 1, 1, 5}, {"clock", 1, 1, 5},
    {"gold_ingot", 2, 8, 5},       {"bell", 1, 1, 1},              {"gold_block", 1, 2, 1},
    {"glistering_melon_slice", 4, 12, 5},                          {"enchanted_golden_apple", 1, 1, 1},
};

const trm_loot trm_portal_loot = TRM_LOOT(portal_goods, 4, 8);
static const trm_entity portal_chest = {.id = "chest", .loot = &trm_portal_loot};

#define PORTAL_MASONRY(bricks, worn, aged, chiseled, shapes)                                       \
    TRM_LETTER('1', bricks), TRM_LETTER('2', worn), TRM_LETTER('3', aged),                         \
    TRM_LETTER('C', chiseled), TRM_LETTER('_', TRM_##shapes##_SLAB),                               \
    TRM_LETTER('W', TRM_##shapes##_WALL), TRM_FOUR('^', '>', 'v', '<', TRM_##shapes##_STAIRS),     \
    TRM_FOUR('n', 'e', 's', 'w', TRM_##shapes##_STAIRS_TOP)

/* All that would hold air where the portal may stand in water. Lava has cooled to magma. */
#define PORTAL_FLOODING(shapes)                                                                    \
    TRM_LETTER('.', TRM_AIR, TRM_FLOODED(TRM_WATER)), TRM_LETTER('l', TRM_MAGMA_BLOCK),            \
    TRM_FLOODED_SHAPES(shapes), TRM_FLOODING('W', shapes##_WALL),                                  \
    TRM_FLOODING('i', IRON_BARS), TRM_FLOODING('c', CHAIN),                                        \
    TRM_LETTER('$', TRM_CHEST, TRM_FLOODED(TRM_WET_CHEST), .entity = &portal_chest)

/* '*' is what has grown or drifted over the ground; '(' and ')' hang before and behind a wall. */
#define PORTAL_VINES                                                                               \
    TRM_LETTER('(', TRM_VINE_SOUTH),                                                               \
    TRM_LETTER(')', TRM_VINE)

static const trm_legend_entry portal_letters[] = {
    TRM_LETTER('.', TRM_AIR), TRM_LETTER('G', TRM_GOLD_BLOCK),
    TRM_LETTER('5', TRM_OBSIDIAN), TRM_LETTER('6', TRM_CRYING_OBSIDIAN),
    TRM_EITHER('O', '5', 215, '6'),
    TRM_LETTER('R', TRM_NETHERRACK), TRM_LETTER('m', TRM_MAGMA_BLOCK),
    TRM_EITHER('N', 'R', 232, 'm'), TRM_EITHER(':', 'N', 165, ' '), TRM_EITHER(',', 'R', 64, ' '),
    TRM_LETTER('l', TRM_LAVA),
    PORTAL_MASONRY(TRM_STONE_BRICKS, TRM_CRACKED_STONE_BRICKS,
                   TRM_MOSSY_STONE_BRICKS, TRM_CHISELED_STONE_BRICKS,
                   STONE_BRICK),
    TRM_EITHER('#', '1', 140, '4'), TRM_EITHER('4', '2', 150, '3'),
    TRM_LETTER('i', TRM_IRON_BARS), TRM_LETTER('c', TRM_CHAIN),
    TRM_EITHER('*', ' ', 0, ' '), TRM_EITHER('(', ' ', 0, ' '), TRM_EITHER(')', ' ', 0, ' '),
    TRM_LETTER('$', TRM_CHEST, .entity = &portal_chest),
};

static const trm_legend_entry portal_desert_letters[] = {
    PORTAL_MASONRY(TRM_CUT_SANDSTONE, TRM_SANDSTONE,
                   TRM_SMOOTH_SANDSTONE, TRM_CHISELED_SANDSTONE,
                   SANDSTONE),
    TRM_LETTER('7', TRM_SAND), TRM_EITHER('*', '7', 100, ' '),
};

static const trm_legend_entry portal_jungle_letters[] = {
    PORTAL_MASONRY(TRM_MOSSY_STONE_BRICKS, TRM_STONE_BRICKS,
                   TRM_MOSSY_COBBLESTONE, TRM_CHISELED_STONE_BRICKS,
                   MOSSY_STONE_BRICK),
    TRM_LETTER('7', TRM_JUNGLE_LEAVES), TRM_EITHER('*', '7', 110, ' '),
    PORTAL_VINES,
};

static const trm_legend_entry portal_swamp_letters[] = {
    TRM_LETTER('1', TRM_MOSSY_STONE_BRICKS), TRM_LETTER('3', TRM_MOSSY_COBBLESTONE),
    PORTAL_FLOODING(MOSSY_STONE_BRICK), PORTAL_VINES,
};

static const trm_legend_entry portal_mountain_letters[] = {
    PORTAL_MASONRY(TRM_DEEPSLATE_BRICKS, TRM_CRACKED_DEEPSLATE_BRICKS,
                   TRM_COBBLED_DEEPSLATE, TRM_CHISELED_DEEPSLATE,
                   DEEPSLATE_BRICK),
};

static const trm_legend_entry portal_ocean_letters[] = {
    TRM_LETTER('2', TRM_PRISMARINE), PORTAL_FLOODING(STONE_BRICK),
    TRM_LETTER('7', TRM_AIR, TRM_FLOODED(TRM_SEAGRASS)), TRM_EITHER('*', '7', 100, ' '),
};

static const trm_legend_entry portal_nether_letters[] = {
    PORTAL_MASONRY(TRM_POLISHED_BLACKSTONE_BRICKS, TRM_CRACKED_POLISHED_BLACKSTONE_BRICKS,
                   TRM_BLACKSTONE, TRM_CHISELED_POLISHED_BLACKSTONE,
                   POLISHED_BLACKSTONE_BRICK),
    TRM_LETTER('i', TRM_CHAIN),
};

const trm_legend trm_portal_legends[TRM_PORTAL_NETHER + 1] = {
    [TRM_PORTAL_STANDARD] = TRM_MODERN_LEGEND(NULL, portal_letters),
    [TRM_PORTAL_DESERT] = TRM_MODERN_LEGEND(trm_portal_legends, portal_desert_letters),
    [TRM_PORTAL_JUNGLE] = TRM_MODERN_LEGEND(trm_portal_legends, portal_jungle_letters),
    [TRM_PORTAL_SWAMP] = TRM_MODERN_LEGEND(trm_portal_legends, portal_swamp_letters),
    [TRM_PORTAL_MOUNTAIN] = TRM_MODERN_LEGEND(trm_portal_legends, portal_mountain_letters),
    [TRM_PORTAL_OCEAN] = TRM_MODERN_LEGEND(trm_portal_legends, portal_ocean_letters),
    [TRM_PORTAL_NETHER] = TRM_MODERN_LEGEND(trm_portal_legends, portal_nether_letters),
};

static const trm_stroke portal_spread[] = {
    TRM_DRAW(1, 1, 1, 9, 10, TRM_ALL_SIDES | TRM_EARLY | TRM_WITH(TRM_PORTAL_IN_CAVE),
        "         |       ..|      ...|      ...|       ..|         |         |         |         |         |"
        "       ..|     ....|    .....|    .....|     ....|      ...|       ..|         |         |         |"
        "     ....|   ......|  .......|  .......|   ......|    .....|     ....|      ...|         |         |"
        "   ......|   ......|   ......|   ......|   ......|   ......|   ......|    .....|      ...|         |"
        "    .....|    .....|    .....|    .....|    .....|    .....|    .....|    .....|    .....|       ..|"
        "     ....|     ....|     ....|     ....|     ....|     ....|     ....|     ....|     ....|     ....|"
        "      ...|      ...|      ...|      ...|      ...|      ...|      ...|      ...|      ...|      ...|"
        "       ..|       ..|       ..|       ..|       ..|       ..|       ..|       ..|       ..|       ..|"
        "        .|        .|        .|        .|        .|        .|        .|        .|        .|        .|"),
    TRM_TILE(0, -4, 0, 9, 2, 9, 10, 1, TRM_MIRROR_XZ | TRM_IN_GROUND | TRM_EARLY,
        "       ,,,|"
        "     ,,,,:|"
        "   ,,,::::|"
        "  ,,::::NN|"
        "  ,::NNNNN|"
        " ,,:NNNNNN|"
        " ,::NNNNNN|"
        ",,:NNNNNNN|"
        ",::NNNNNNN|"
        ",::NNNNNNN|"),
    TRM_DRAW(2, 0, 2, 8, 1, TRM_MIRROR_XZ | TRM_ON_BED | TRM_EARLY | TRM_WITHOUT(TRM_PORTAL_IN_CAVE),
        "     * *|"
        "   * ** |"
        "  ***   |"
        " **     |"
        " *      |"
        "**      |"
        " *      |"
        "*       |"),
};

/* A frame's ground: a mound with rounded corners, and nothing above it. */
#define PORTAL_MOUND                                                                               \
    TRM_FOUNDATION(1, 0, TRM_FAR - 1, TRM_FAR, -1, 0, "R"),                                        \
    TRM_FOUNDATION(0, 1, TRM_FAR, TRM_FAR - 1, -1, 0, "R"),                                        \
    TRM_FILL(1, 0, 0, TRM_FAR - 1, 0, TRM_FAR, 0, "N"),                                            \
    TRM_FILL(0, 0, 1, TRM_FAR, 0, TRM_FAR - 1, 0, "N"),                                            \
    TRM_FILL(1, 1, 0, TRM_FAR - 1, TRM_FAR, TRM_FAR, 0, "."),                                      \
    TRM_FILL(0, 1, 1, TRM_FAR, TRM_FAR, TRM_FAR - 1, 0, ".")

#define PORTAL_LINTEL_DOWN TRM_WITH(TRM_PORTAL_LINTEL_DOWN)
#define PORTAL_POST_DOWN TRM_WITH(TRM_PORTAL_POST_DOWN)
#define PORTAL_GILDED TRM_WITHOUT(TRM_PORTAL_LOOTED)

static const trm_stroke portal_dais[] = {
    PORTAL_MOUND,
    TRM_DRAW(0, 0, 1, 10, 7, 0,
        "   ####   |   vvvv $ |          |          |          |          |          |"
        "  ######  |  >####<  |          |   (      |   (      |   (      |          |"
        " ######## | >#OOOO#< |  CO..OC  |  WO..O_  |   O..O   |   OO.O   |   _      |"
        "  ######  |  >####<  |          |      )   |      )   |          |          |"
        " l ####   |   ^^^^   |          |          |          |          |          |"),
    TRM_PUT(7, 3, 3, PORTAL_GILDED, "G"),
    TRM_PUT(4, 5, 3, PORTAL_LINTEL_DOWN, "."), TRM_PUT(1, 1, 1, PORTAL_LINTEL_DOWN, "O"),
    TRM_FILL(6, 4, 3, 6, 5, 3, PORTAL_POST_DOWN, "."), TRM_FILL(7, 1, 6, 8, 1, 6, PORTAL_POST_DOWN, "O"),
};

static const trm_stroke portal_arch[] = {
    PORTAL_MOUND,
    TRM_DRAW(0, 0, 1, 11, 9, 0,
        "    ###    | $  vvv    |           |           |           |           |           |           |           |"
        "  #######  |  #v###v#  |  v     v  |  (        |  (        |  (     (  |        (  |           |           |"
        " ######### | ##OOOOO## | >#O...O#< |  CO...OC  |  #O...O#  |  #O...O#  |  #OO.OO#  |  >#####<  |    _C_    |"
        "  #######  |  #^###^#  |  ^     ^  |           |        )  |        )  |  )     )  |           |           |"
        "    ### ll |    ^^^    |           |           |           |           |           |           |           |"),
    TRM_PUT(5, 8, 3, PORTAL_GILDED, "G"),
    TRM_DRAW(6, 5, 2, 3, 4, PORTAL_LINTEL_DOWN, "  .|  .|   |   |" "  _|...|...|.  |" "  .|  .|   |   |"),
    TRM_DRAW(8, 1, 0, 2, 1, PORTAL_LINTEL_DOWN, "O_|" " #|"),
    TRM_FILL(3, 3, 3, 3, 4, 3, PORTAL_POST_DOWN, "."), TRM_PUT(2, 1, 5, PORTAL_POST_DOWN, "O"),
};

static const trm_stroke portal_pylons[] = {
    PORTAL_MOUND,
    TRM_DRAW(0, 0, 1, 12, 10, 0,
        "    ####    |            |            |            |            |            |            |            |            |            |"
        " # l####l # | v        v |            | (          | (          | (        ( | (        ( |            |            |            |"
        " ###OOOO### | #i O..O i# | #  O..O  # | C  O..O  C | #  OOO   # | #  c  c  # | #w c  c e# | ########## | C_  __  _C | W        W |"
        " # l####l # | ^      $ ^ |            |            | )          | )          | )          |            |            |            |"
        "    ####    |            |            |            |            |            |            |            |            |            |"),
    TRM_PUT(1, 9, 3, PORTAL_GILDED | TRM_MIRROR_X, "G"),
    TRM_DRAW(6, 5, 2, 5, 5, PORTAL_LINTEL_DOWN,
        "     |    .|     |     |     |"
        " .   | . ._|<....|.....|    .|"),
    TRM_DRAW(7, 1, 0, 3, 1, PORTAL_LINTEL_DOWN, "_##|"),
    TRM_PUT(4, 2, 3, PORTAL_POST_DOWN, "."), TRM_PUT(3, 1, 6, PORTAL_POST_DOWN, "O"),
};

static const trm_stroke portal_fallen[] = {
    PORTAL_MOUND,
    TRM_DRAW(0, 0, 1, 9, 5, 0,
        "  #####  |  vvvvv  | (       | (       |         |"
        " ####### | #OOOOO# | CO   O_ | #O      | W       |"
        "         |         |         |         |         |"
        "   lll   |  O   O  |         |         |         |"
        "   lll   |  O   O$ |         |         |         |"
        "    l    | _O      |         |         |         |"
        "         |  OOO O  |         |         |         |"
        "         |   #_  _ |         |         |         |"),
    TRM_PUT(5, 1, 8, PORTAL_GILDED, "G"),
    TRM_PUT(3, 1, 7, PORTAL_LINTEL_DOWN, "."), TRM_PUT(2, 3, 2, PORTAL_POST_DOWN, "."),
};

static const trm_stroke portal_stairway[] = {
    PORTAL_MOUND,
    TRM_DRAW(0, 0, 1, 8, 9, 0,
        " ###### | CvvvvC | W    _ |        |        |        |        |        |        |"
        " ###### | ###### | #vvvv# |        |        |        |        |        |        |"
        " ###### | ###### | ###### | Cvvvv_ | i(     |  (     |  (  (  |  (  (  |        |"
        " ###### | #    # | #w  e# | #OOOO# | iO..Oi |  O..O  |  O..O  |  O.OO  |     _  |"
        " ###### | #  $ # | ###### | ^^^^^^ |        |  )     |  )     |        |        |"
        "   ll   |        |        |        |        |        |        |        |        |"),
    TRM_PUT(1, 1, 4, 0, "."), TRM_PUT(1, 2, 4, 0, "."),
    TRM_PUT(2, 1, 5, PORTAL_GILDED, "G"),
    TRM_PUT(4, 7, 4, PORTAL_LINTEL_DOWN, "."), TRM_PUT(7, 1, 2, PORTAL_LINTEL_DOWN, "O"),
    TRM_FILL(2, 6, 3, 2, 7, 5, PORTAL_POST_DOWN, "."), TRM_FILL(0, 1, 1, 0, 1, 2, PORTAL_POST_DOWN, "O"),
};

static const trm_stroke portal_giant[] = {
    PORTAL_MOUND,
    TRM_DRAW(0, 0, 1, 8, 4, TRM_MIRROR_XZ,
        "  l ####|    vvvv|        |        |"
        " #######| vv#####|    vvvv|        |"
        " #######| >######|  #v####|  v     |"
        " #######| #######| ###OOOO| >#C    |"),
    TRM_TILE(2, 3, 3, 4, 11, 5, 3, 3, TRM_MIRROR_X, "   | ( | ( |" "#CO|##O|W#O|" " ) | ) |   |"),
    TRM_DRAW(2, 12, 4, 6, 4, TRM_MIRROR_X, ">#OO  | #COOO| >####|   _ C|"),
    TRM_FILL(6, 10, 4, 6, 12, 4, 0, "c"), TRM_FILL(9, 8, 4, 9, 11, 4, 0, "c"),
    TRM_PUT(7, 13, 4, 0, "."), TRM_PUT(12, 1, 1, 0, "$"),
    TRM_PUT(7, 15, 4, PORTAL_GILDED, "G"), TRM_PUT(3, 6, 4, PORTAL_GILDED | TRM_MIRROR_X, "G"),
    TRM_FILL(9, 8, 3, 12, 15, 5, PORTAL_LINTEL_DOWN, "."),
    TRM_DRAW(10, 1, 7, 4, 2, PORTAL_LINTEL_DOWN, " OO_| O  |" "#O  |    |"),
    TRM_FILL(4, 7, 4, 4, 9, 4, PORTAL_POST_DOWN, "."), TRM_FILL(1, 1, 0, 3, 1, 0, PORTAL_POST_DOWN, "O"),
};

#define PORTAL_KIND(label, strokes, x, y, z)                                                       \
    {TRM_KIND(label, strokes, x, y, z), .entry_x = (x) / 2, .entry_z = (z) / 2}

const trm_piece_kind trm_portal_kinds[TRM_PORTAL_KINDS] = {
    [TRM_PORTAL_SPREAD] = PORTAL_KIND("spread", portal_spread, 19, 3, 19),
    [TRM_PORTAL_DAIS] = PORTAL_KIND("dais", portal_dais, 10, 7, 7),
    [TRM_PORTAL_ARCH] = PORTAL_KIND("arch", portal_arch, 11, 9, 7),
    [TRM_PORTAL_PYLONS] = PORTAL_KIND("pylons", portal_pylons, 12, 10, 7),
    [TRM_PORTAL_FALLEN] = PORTAL_KIND("fallen", portal_fallen, 9, 5, 10),
    [TRM_PORTAL_STAIRWAY] = PORTAL_KIND("stairway", portal_stairway, 8, 9, 8),
    [TRM_PORTAL_GIANT] = PORTAL_KIND("giant", portal_giant, 15, 16, 9),
};
// clang-format on
