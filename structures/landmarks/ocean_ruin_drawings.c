/* What ocean ruins look like. Each is drawn nearly whole, and then corners of it fall in. */
#include "structures/landmarks/ocean_ruin.h"
#include "structures/piece/built_in_loot.h"

// clang-format off
static const trm_loot_entry ruin_small_goods[] = {
    {"coal", 1, 4, 10},  {"stone_axe", 1, 1, 2},   {"rotten_flesh", 1, 1, 5}, {"emerald", 1, 1, 1},
    {"wheat", 2, 3, 10}, {"fishing_rod", 1, 1, 3}, {"leather_chestplate", 1, 1, 1},
    {"golden_helmet", 1, 1, 1},
};

static const trm_loot_entry ruin_large_goods[] = {
    {"coal", 1, 4, 10},        {"gold_nugget", 1, 3, 10},   {"emerald", 1, 1, 2},
    {"wheat", 2, 3, 10},       {"golden_apple", 1, 1, 1},   {"enchanted_book", 1, 1, 4},
    {"golden_helmet", 1, 1, 1}, {"fishing_rod", 1, 1, 3},   {"nautilus_shell", 1, 1, 1},
};

static const trm_loot_entry ruin_cold_finds[] = {
    {"blade_pottery_sherd", 1, 1, 1},   {"explorer_pottery_sherd", 1, 1, 1}, {"mourner_pottery_sherd", 1, 1, 1},
    {"plenty_pottery_sherd", 1, 1, 1},  {"iron_axe", 1, 1, 1},               {"emerald", 1, 1, 2},
    {"coal", 1, 1, 2},                  {"gold_nugget", 1, 1, 2},
};

static const trm_loot_entry ruin_warm_finds[] = {
    {"angler_pottery_sherd", 1, 1, 1},  {"shelter_pottery_sherd", 1, 1, 1},  {"snort_pottery_sherd", 1, 1, 1},
    {"sniffer_egg", 1, 1, 1},           {"iron_axe", 1, 1, 1},               {"emerald", 1, 1, 2},
    {"coal", 1, 1, 2},                  {"gold_nugget", 1, 1, 2},
};

static const trm_loot ruin_cold_find = TRM_ONE_OF(ruin_cold_finds);
static const trm_loot ruin_warm_find = TRM_ONE_OF(ruin_warm_finds);
static const trm_entity ruin_gravel = {.id = "brushable_block", .loot = &ruin_cold_find};
static const trm_entity ruin_sand = {.id = "brushable_block", .loot = &ruin_warm_find};
const trm_loot trm_ruin_small_loot = TRM_LOOT(ruin_small_goods, 3, 8);
const trm_loot trm_ruin_large_loot = TRM_LOOT(ruin_large_goods, 4, 9);
static const trm_entity ruin_small_chest = {.id = "chest", .loot = &trm_ruin_small_loot};
static const trm_entity ruin_large_chest = {.id = "chest", .loot = &trm_ruin_large_loot};
static const trm_entity ruin_drowned = {.id = "drowned"};

#define RUIN_SHAPES(stone) TRM_FLOODED_SHAPES(stone), TRM_FLOODING('W', stone##_WALL)

static const trm_legend_entry ruin_cold_letters[] = {
    TRM_LETTER('1', TRM_STONE_BRICKS), TRM_LETTER('2', TRM_MOSSY_STONE_BRICKS),
    TRM_LETTER('3', TRM_CRACKED_STONE_BRICKS), TRM_LETTER('C', TRM_CHISELED_STONE_BRICKS),
    TRM_LETTER('I', TRM_POLISHED_ANDESITE), TRM_LETTER('T', TRM_DARK_PRISMARINE),
    TRM_LETTER('g', TRM_GRAVEL), TRM_LETTER('F', TRM_COBBLESTONE), RUIN_SHAPES(STONE_BRICK),
    TRM_EITHER('#', '1', 110, '4'), TRM_EITHER('4', '2', 160, '3'), TRM_EITHER('=', '#', 160, 'g'),
    TRM_LETTER('?', TRM_SUSPICIOUS_GRAVEL, .entity = &ruin_gravel),
    TRM_LETTER('*', TRM_SEA_LANTERN), TRM_LETTER('m', TRM_MAGMA_BLOCK),
    TRM_LETTER('.', TRM_AIR, TRM_FLOODED(TRM_WATER)),
    TRM_LETTER('5', TRM_AIR, TRM_FLOODED(TRM_SEAGRASS)),
    TRM_EITHER(',', '5', 110, ' '), TRM_EITHER('r', '_', 120, '6'), TRM_EITHER('6', '#', 110, ' '),
    TRM_LETTER('D', TRM_AIR, TRM_FLOODED(TRM_WATER), .entity = &ruin_drowned,
               .meaning = TRM_MEANS_MOB),
    TRM_LETTER('$', TRM_CHEST, TRM_FLOODED(TRM_WET_CHEST), .entity = &ruin_small_chest),
    TRM_LETTER('&', TRM_CHEST, TRM_FLOODED(TRM_WET_CHEST), .entity = &ruin_large_chest),
};

static const trm_legend_entry ruin_warm_letters[] = {
    TRM_LETTER('1', TRM_CUT_SANDSTONE), TRM_LETTER('2', TRM_SANDSTONE),
    TRM_LETTER('3', TRM_SMOOTH_SANDSTONE),
    TRM_LETTER('C', TRM_CHISELED_SANDSTONE), TRM_LETTER('I', TRM_CUT_SANDSTONE),
    TRM_LETTER('T', TRM_LIGHT_BLUE_TERRACOTTA), TRM_LETTER('g', TRM_SAND),
    TRM_LETTER('F', TRM_SANDSTONE),
    TRM_LETTER('?', TRM_SUSPICIOUS_SAND, .entity = &ruin_sand), RUIN_SHAPES(SANDSTONE),
};

const trm_legend trm_cold_ruin_legend = TRM_MODERN_LEGEND(NULL, ruin_cold_letters);
const trm_legend trm_warm_ruin_legend = TRM_MODERN_LEGEND(&trm_cold_ruin_legend, ruin_warm_letters);

/* The floor, a block inside the piece's edge, and the weed and rubble around it. */
#define RUIN_GROUND                                                                                \
    TRM_FILL(0, 0, 0, TRM_FAR, 0, 0, TRM_ALL_SIDES | TRM_ON_BED | TRM_EARLY, ","),                 \
    TRM_FOUNDATION(1, 1, TRM_FAR - 1, TRM_FAR - 1, -1, 0, "F"),                                    \
    TRM_FILL(1, 0, 1, TRM_FAR - 1, 0, TRM_FAR - 1, 0, "="),                                        \
    TRM_FILL(1, 1, 1, TRM_FAR - 1, TRM_FAR, TRM_FAR - 1, 0, ".")

/* A corner falls in by steps, so that what stays still rests on something. */
#define RUIN_FALL(x0, z0, x1, z1, y, part)                                                         \
    TRM_FILL(x0, y, z0, x1, TRM_FAR, z1, TRM_WITH(part), ".")
#define RUIN_DECAY(n)                                                                              \
    RUIN_FALL(1, 1, n, n, 2, TRM_RUIN_FRONT_DOWN),                                                 \
    RUIN_FALL(1, 1, (n) + 1, (n) + 1, (n) + 2, TRM_RUIN_FRONT_DOWN),                               \
    TRM_FILL(0, 0, 0, n, 0, 0, TRM_ON_BED | TRM_WITH(TRM_RUIN_FRONT_DOWN), "r"),                   \
    RUIN_FALL(TRM_FAR - (n), TRM_FAR - (n), TRM_FAR - 1, TRM_FAR - 1, 3, TRM_RUIN_BACK_DOWN),      \
    RUIN_FALL(TRM_FAR - 1 - (n), TRM_FAR - 1 - (n), TRM_FAR - 1, TRM_FAR - 1, (n) + 3, TRM_RUIN_BACK_DOWN), \
    TRM_FILL(TRM_FAR, 0, TRM_FAR - (n), TRM_FAR, 0, TRM_FAR, TRM_ON_BED | TRM_WITH(TRM_RUIN_BACK_DOWN), "r"), \
    RUIN_FALL(1, TRM_FAR - (n), (n) - 1, TRM_FAR - 1, 2, TRM_RUIN_SIDE_DOWN),                      \
    RUIN_FALL(1, TRM_FAR - 1 - (n), n, TRM_FAR - 1, (n) + 2, TRM_RUIN_SIDE_DOWN),                  \
    TRM_FILL(0, 0, TRM_FAR - (n), 0, 0, TRM_FAR, TRM_ON_BED | TRM_WITH(TRM_RUIN_SIDE_DOWN), "r")

#define RUIN_SMALL_END(chest_x, chest_z)                                                           \
    TRM_PUT(3, 0, 2, TRM_MIRROR_Z, "?"),                                                           \
    RUIN_DECAY(2), TRM_PUT(chest_x, 1, chest_z, TRM_WITH(TRM_RUIN_HAS_CHEST), "$"),                \
    TRM_PUT(4, 1, 3, TRM_WITH(TRM_RUIN_HAS_DROWNED), "D")

static const trm_stroke ruin_house[] = {
    RUIN_GROUND,
    TRM_DRAW(1, 1, 1, 4, 6, TRM_MIRROR_X,
        "I##.|I##.|C###|>##T| >##|  >#|"
        "#   |#   |#   |>   |    |    |"
        "#   |W   |#   |_   |    |    |"
        "#,  |#   |#   |    |    |    |"
        "#   |W   |#   |>   |    |    |"
        "#   |#   |#   |>w  | >  |    |"
        "I###|I##W|C###|>###| >#.|    |"),
    RUIN_SMALL_END(5, 6),
};

static const trm_stroke ruin_gate[] = {
    RUIN_GROUND,
    TRM_DRAW(1, 0, 3, 4, 8, TRM_MIRROR_X,
        "  #T| v  |    |    |    |    |    |    |"
        "###T|#I  |#I  |>C  | Iw | ##C| >#T|   _|"
        "  #T| ^  |    |    |    |    |    |    |"),
    TRM_DRAW(1, 1, 1, 7, 2, 0, "I     I|W     _|"),
    RUIN_SMALL_END(6, 6),
};

static const trm_stroke ruin_tower[] = {
    RUIN_GROUND,
    TRM_DRAW(1, 1, 1, 4, 8, TRM_MIRROR_X,
        "  #.|  #.|  #C|  TT|  #W|  ##|  ss|  #_|"
        " #  | #  | #  | T  | #  | #  | #  | _  |"
        "#   |#   |#   |T   |#   |#   |e   |#   |"
        "#   |W   |#   |T   |W   |#   |e   |_   |"
        "#   |#   |#   |T   |#   |#   |    |    |"
        " #  | #  | #  | T  | #  |    |    |    |"
        "  ##|  #W|  ##|  TT|  # |    |    |    |"),
    TRM_PUT(4, 0, 4, 0, "m"),
    RUIN_SMALL_END(4, 6),
};

static const trm_stroke ruin_shrine[] = {
    RUIN_GROUND,
    TRM_DRAW(1, 0, 1, 4, 7, TRM_MIRROR_XZ,
        " ###|    |    |    |    |    |    |"
        "###T| C  | W  | W  | #nn| _vv|    |"
        "##TT|    |    |    | w  | >##|   _|"
        "#TT*|    |    |    | w  | >##|  _C|"),
    RUIN_SMALL_END(4, 5),
};

static const trm_stroke ruin_colonnade[] = {
    RUIN_GROUND,
    TRM_DRAW(1, 1, 1, 7, 5, 0,
        "C     C|I     _|I      |C      |_      |"
        "       |       |       |n      |#      |"
        "       |       |       |s      |#      |"
        "C ,   C|I     I|I     I|C      |#      |"
        "    ,  |       |       |n      |#      |"
        "   _II |       |       |s      |#      |"
        "C  C  C|I  I  I|I  I  I|CweCweC|#####_ |"),
    RUIN_SMALL_END(2, 6),
};

static const trm_stroke ruin_temple[] = {
    RUIN_GROUND,
    TRM_DRAW(1, 1, 1, 8, 1, TRM_MIRROR_XZ, " vvvvvvv|"), TRM_FILL(1, 1, 2, 1, 1, 14, TRM_MIRROR_X, ">"),
    TRM_FILL(2, 1, 2, 14, 1, 14, 0, "#"), TRM_TILE(7, 1, 3, 9, 1, 13, 3, 1, 0, "T#T|" "#T#|"),
    TRM_TILE(2, 2, 2, 2, 7, 14, 1, 6, TRM_MIRROR_X, "CIIIC#" "    n#" "    s#"),
    TRM_DRAW(2, 2, 2, 7, 9, TRM_MIRROR_XZ,
        "C  C   |I  I   |I  I   |I  I   |CweCw  |#######|_>##T#T|   >###|     >C|"),
    TRM_DRAW(5, 2, 8, 4, 4, TRM_MIRROR_X,
        "I#  |I#  |Cw  |_   |"
        "#   |W   |#   |    |"
        "#   |#   |#   |_   |"
        "#  v|W   |#   |#   |"
        "I##C|I##*|C##C|#__#|"),
    RUIN_DECAY(4),
    TRM_PUT(4, 1, 4, TRM_MIRROR_XZ, "?"),
    TRM_DRAW(8, 2, 10, 1, 2, 0, "v " "C&"),
    TRM_PUT(5, 2, 5, TRM_MIRROR_X, "D"), TRM_PUT(8, 2, 9, 0, "D"),
};

static const trm_stroke ruin_basilica[] = {
    RUIN_GROUND,
    TRM_FILL(8, 0, 1, 8, 0, 12, 0, "T"),
    TRM_TILE(1, 1, 2, 5, 7, 10, 5, 7, TRM_MIRROR_X,
        " #   | W   | W   | #  n|    #|    .|    #|"
        " #   | W   | W   | #  s|    #|    .|    _|"
        "#I  C|>I  I| I  I| C##C| _>##|    #|    #|"),
    TRM_DRAW(1, 1, 1, 8, 10, TRM_MIRROR_X,
        "#I##I#..|>I#WI#..| I##I#w.| C##C###| _>##T#T|    ##.W|    ##WC|    >#.W|     >##|      >C|"),
    TRM_DRAW(2, 1, 11, 7, 7, TRM_MIRROR_X,
        "###I   |###I   | >#I   |   C   |   #w  |   >#w |    >##|"
        "   #vvv|   #   |   W   |   #   |   #   |    #  |     >#|"
        "   ####|   #   |   #   |   #   |   #   |    #  |       |"
        "    ###|    #  |    #  |    #  |    #  |     ##|       |"
        "     ##|     ##|     #*|     #W|     ##|       |       |"),
    RUIN_DECAY(4),
    TRM_PUT(8, 2, 14, 0, "&"), TRM_PUT(7, 1, 5, 0, "D"), TRM_PUT(9, 1, 9, 0, "D"),
    TRM_PUT(12, 1, 6, 0, "D"), TRM_PUT(6, 0, 6, TRM_MIRROR_XZ, "?"),
};

static const trm_stroke ruin_rotunda[] = {
    RUIN_GROUND,
    TRM_DRAW(1, 0, 1, 8, 10, TRM_ALL_SIDES,
        "     ###|     I  |     I  |     Cw |     ###|     _ _|        |        |        |        |"
        "   #####|   ##   |   #W   |   ##   |   TT###|     ###|     vvv|        |        |        |"
        "  ######|  I     |  I     |  C     |  ##    |   ##   |   vv###|      vv|        |        |"
        "    ##TT|        |        |        |        |        |   ##   |    v###|        |        |"
        "     T##|        |        |        |        |        |        |    ##  |     _##|        |"
        "     ###|        |        |        |        |        |        |        |     #  |     _  |"
        "      mT|        |        |        |        |        |        |        |        |        |"
        "       *|        |        |        |        |        |        |        |        |        |"),
    RUIN_DECAY(5),
    TRM_DRAW(8, 1, 8, 1, 2, 0, "*&"), TRM_PUT(6, 0, 6, TRM_MIRROR_XZ, "?"),
    TRM_PUT(5, 1, 8, TRM_MIRROR_X, "D"), TRM_PUT(8, 1, 12, 0, "D"),
};

#define RUIN_KIND(label, strokes, side, height)                                                    \
    {TRM_KIND(label, strokes, side, height, side), .entry_x = (side) / 2, .entry_z = (side) / 2}

const trm_piece_kind trm_ruin_kinds[TRM_RUIN_KINDS] = {
    [TRM_RUIN_HOUSE] = RUIN_KIND("house", ruin_house, 9, 7),
    [TRM_RUIN_GATE] = RUIN_KIND("gate", ruin_gate, 9, 8),
    [TRM_RUIN_TOWER] = RUIN_KIND("tower", ruin_tower, 9, 9),
    [TRM_RUIN_SHRINE] = RUIN_KIND("shrine", ruin_shrine, 9, 7),
    [TRM_RUIN_COLONNADE] = RUIN_KIND("colonnade", ruin_colonnade, 9, 6),
    [TRM_RUIN_TEMPLE] = RUIN_KIND("temple", ruin_temple, 17, 11),
    [TRM_RUIN_BASILICA] = RUIN_KIND("basilica", ruin_basilica, 17, 11),
    [TRM_RUIN_ROTUNDA] = RUIN_KIND("rotunda", ruin_rotunda, 17, 10),
};
// clang-format on
