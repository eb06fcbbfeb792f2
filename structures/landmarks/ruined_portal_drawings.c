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
    TRM_CUBE('1', bricks), TRM_CUBE('2', worn), TRM_CUBE('3', aged), TRM_CUBE('C', chiseled),      \
    TRM_SIGN('_', shapes "_slab", TRM_SHAPE), TRM_SIGN('W', shapes "_wall", TRM_SHAPE),            \
    TRM_FOUR('^', '>', 'v', '<', shapes "_stairs[facing=", "]", TRM_SHAPE),                        \
    TRM_FOUR('n', 'e', 's', 'w', shapes "_stairs[facing=", ",half=top]", TRM_SHAPE)

/* All that would hold air where the portal may stand in water. Lava has cooled to magma. */
#define PORTAL_FLOODING(shapes)                                                                    \
    TRM_FLOODING('.', "air", "water", TRM_NOTHING), TRM_SIGN('l', "magma_block", TRM_OPAQUE(3)),   \
    TRM_FLOODING('_', shapes "_slab", shapes "_slab[waterlogged=true]", TRM_SHAPE),                \
    TRM_FLOODING('W', shapes "_wall", shapes "_wall[waterlogged=true]", TRM_SHAPE),                \
    TRM_FLOODING('i', "iron_bars", "iron_bars[waterlogged=true]", TRM_SHAPE),                      \
    TRM_FLOODING('c', "chain", "chain[waterlogged=true]", TRM_SHAPE),                              \
    TRM_FOUR_FLOODING('^', '>', 'v', '<', shapes "_stairs[facing=", "", TRM_SHAPE),                \
    TRM_FOUR_FLOODING('n', 'e', 's', 'w', shapes "_stairs[facing=", ",half=top", TRM_SHAPE),       \
    TRM_FACING_FLOODING('$', TRM_NORTH, "chest[facing=", "", TRM_SHAPE, .entity = &portal_chest)

/* '*' is what has grown or drifted over the ground; '(' and ')' hang before and behind a wall. */
#define PORTAL_VINES                                                                               \
    TRM_FACING('(', TRM_SOUTH, "vine[", "=true]", .kind = {TRM_PLANT, 0, 0}),                                  \
    TRM_FACING(')', TRM_NORTH, "vine[", "=true]", .kind = {TRM_PLANT, 0, 0})

static const trm_signs portal_signs = {
    TRM_SIGN('.', "air", TRM_NOTHING), TRM_CUBE('G', "gold_block"),
    TRM_CUBE('5', "obsidian"), TRM_SIGN('6', "crying_obsidian", TRM_OPAQUE(10)),
    TRM_EITHER('O', '5', 215, '6'),
    TRM_CUBE('R', "netherrack"), TRM_SIGN('m', "magma_block", TRM_OPAQUE(3)),
    TRM_EITHER('N', 'R', 232, 'm'), TRM_EITHER(':', 'N', 165, ' '), TRM_EITHER(',', 'R', 64, ' '),
    TRM_SIGN('l', "lava", TRM_FLUID(15)),
    PORTAL_MASONRY("stone_bricks", "cracked_stone_bricks", "mossy_stone_bricks",
                   "chiseled_stone_bricks", "stone_brick"),
    TRM_EITHER('#', '1', 140, '4'), TRM_EITHER('4', '2', 150, '3'),
    TRM_SIGN('i', "iron_bars", TRM_SHAPE), TRM_SIGN('c', "chain", TRM_SHAPE),
    TRM_EITHER('*', ' ', 0, ' '), TRM_EITHER('(', ' ', 0, ' '), TRM_EITHER(')', ' ', 0, ' '),
    TRM_FACING('$', TRM_NORTH, "chest[facing=", "]", TRM_SHAPE, .entity = &portal_chest),
};

static const trm_signs portal_desert_signs = {
    PORTAL_MASONRY("cut_sandstone", "sandstone", "smooth_sandstone", "chiseled_sandstone", "sandstone"),
    TRM_CUBE('7', "sand"), TRM_EITHER('*', '7', 100, ' '),
};

static const trm_signs portal_jungle_signs = {
    PORTAL_MASONRY("mossy_stone_bricks", "stone_bricks", "mossy_cobblestone",
                   "chiseled_stone_bricks", "mossy_stone_brick"),
    TRM_SIGN('7', "jungle_leaves[persistent=true]", TRM_LEAFY), TRM_EITHER('*', '7', 110, ' '),
    PORTAL_VINES,
};

static const trm_signs portal_swamp_signs = {
    TRM_CUBE('1', "mossy_stone_bricks"), TRM_CUBE('3', "mossy_cobblestone"),
    PORTAL_FLOODING("mossy_stone_brick"), PORTAL_VINES,
};

static const trm_signs portal_mountain_signs = {
    PORTAL_MASONRY("deepslate_bricks", "cracked_deepslate_bricks", "cobbled_deepslate",
                   "chiseled_deepslate", "deepslate_brick"),
};

static const trm_signs portal_ocean_signs = {
    TRM_CUBE('2', "prismarine"), PORTAL_FLOODING("stone_brick"),
    TRM_FLOODING('7', "air", "seagrass", TRM_NOTHING), TRM_EITHER('*', '7', 100, ' '),
};

static const trm_signs portal_nether_signs = {
    PORTAL_MASONRY("polished_blackstone_bricks", "cracked_polished_blackstone_bricks", "blackstone",
                   "chiseled_polished_blackstone", "polished_blackstone_brick"),
    TRM_SIGN('i', "chain", TRM_SHAPE),
};

const trm_legend trm_portal_legends[TRM_PORTAL_NETHER + 1] = {
    [TRM_PORTAL_STANDARD] = {.signs = portal_signs},
    [TRM_PORTAL_DESERT] = {.base = trm_portal_legends, .signs = portal_desert_signs},
    [TRM_PORTAL_JUNGLE] = {.base = trm_portal_legends, .signs = portal_jungle_signs},
    [TRM_PORTAL_SWAMP] = {.base = trm_portal_legends, .signs = portal_swamp_signs},
    [TRM_PORTAL_MOUNTAIN] = {.base = trm_portal_legends, .signs = portal_mountain_signs},
    [TRM_PORTAL_OCEAN] = {.base = trm_portal_legends, .signs = portal_ocean_signs},
    [TRM_PORTAL_NETHER] = {.base = trm_portal_legends, .signs = portal_nether_signs},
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
