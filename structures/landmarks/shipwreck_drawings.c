/* What shipwrecks look like. The bow is at the front. */
#include "structures/landmarks/shipwreck.h"
#include "structures/piece/built_in_loot.h"

// clang-format off
static const trm_loot_entry wreck_supplies[] = {
    {"paper", 1, 12, 8},    {"potato", 2, 6, 7},       {"moss_block", 1, 4, 7}, {"carrot", 4, 8, 7},
    {"wheat", 8, 21, 7},    {"poisonous_potato", 2, 6, 7}, {"coal", 2, 8, 6},   {"pumpkin", 1, 3, 2},
    {"bamboo", 1, 3, 2},    {"rotten_flesh", 5, 24, 5}, {"gunpowder", 1, 5, 3}, {"tnt", 1, 2, 1},
    {"leather_helmet", 1, 1, 3}, {"leather_chestplate", 1, 1, 3}, {"leather_boots", 1, 1, 3},
};

static const trm_loot_entry wreck_charts[] = {
    {"paper", 1, 10, 20}, {"feather", 1, 5, 10}, {"book", 1, 5, 5}, {"map", 1, 1, 4},
    {"compass", 1, 1, 2}, {"clock", 1, 1, 1},
};

static const trm_loot_entry wreck_riches[] = {
    {"iron_ingot", 1, 5, 90},   {"gold_ingot", 1, 5, 10},   {"emerald", 1, 5, 40},
    {"diamond", 1, 1, 5},       {"iron_nugget", 1, 10, 50}, {"gold_nugget", 1, 10, 10},
    {"lapis_lazuli", 1, 10, 20}, {"experience_bottle", 1, 1, 5},
    {"coast_armor_trim_smithing_template", 2, 2, 5},
};

const trm_loot trm_wreck_supply_loot = TRM_LOOT(wreck_supplies, 3, 10);
const trm_loot trm_wreck_chart_loot = TRM_LOOT(wreck_charts, 3, 5);
const trm_loot trm_wreck_treasure_loot = TRM_LOOT(wreck_riches, 5, 11);
static const trm_entity wreck_supply_chest = {.id = "chest", .loot = &trm_wreck_supply_loot};
static const trm_entity wreck_chart_chest = {.id = "chest", .loot = &trm_wreck_chart_loot};
static const trm_entity wreck_treasure_chest = {.id = "chest", .loot = &trm_wreck_treasure_loot};

#define WRECK_WOODS(hull, deck)                                                                    \
    TRM_LETTER('#', TRM_##hull##_PLANKS), TRM_LETTER('P', TRM_##deck##_PLANKS),                    \
    TRM_LETTER('L', TRM_##hull##_LOG), TRM_BEAMS('x', 'z', TRM_##hull##_LOG),                      \
    TRM_FLOODED_SHAPES(hull), TRM_FLOODING('f', deck##_FENCE)

static const trm_legend_entry wreck_letters[] = {
    WRECK_WOODS(SPRUCE, OAK),
    TRM_LETTER('.', TRM_AIR, TRM_FLOODED(TRM_WATER)), TRM_EITHER('?', '.', 60, ' '),
    TRM_EITHER('/', '.', 140, ' '), TRM_LETTER('S', TRM_SAND), TRM_LETTER('W', TRM_WHITE_WOOL),
    TRM_EITHER('%', 'W', 130, ' '), TRM_LETTER('B', TRM_BARREL_UP),
    TRM_FLOODING('H', LADDER),
    TRM_LETTER('1', TRM_CHEST_SOUTH, TRM_FLOODED(TRM_WET_CHEST_SOUTH),
               .entity = &wreck_supply_chest),
    TRM_LETTER('2', TRM_CHEST, TRM_FLOODED(TRM_WET_CHEST), .entity = &wreck_chart_chest),
    TRM_LETTER('3', TRM_CHEST, TRM_FLOODED(TRM_WET_CHEST), .entity = &wreck_treasure_chest),
};

static const trm_legend_entry wreck_dark_letters[] = {WRECK_WOODS(DARK_OAK, SPRUCE)};
static const trm_legend_entry wreck_oak_letters[] = {WRECK_WOODS(OAK, BIRCH)};
static const trm_legend_entry wreck_jungle_letters[] = {WRECK_WOODS(JUNGLE, SPRUCE)};
static const trm_legend_entry wreck_acacia_letters[] = {WRECK_WOODS(DARK_OAK, ACACIA)};

const trm_legend trm_wreck_legends[TRM_WRECK_WOODS] = {
    TRM_MODERN_LEGEND(NULL, wreck_letters),
    TRM_MODERN_LEGEND(trm_wreck_legends, wreck_dark_letters),
    TRM_MODERN_LEGEND(trm_wreck_legends, wreck_oak_letters),
    TRM_MODERN_LEGEND(trm_wreck_legends, wreck_jungle_letters),
    TRM_MODERN_LEGEND(trm_wreck_legends, wreck_acacia_letters),
};

#define WRECK_MASTED TRM_WITH(TRM_WRECK_MASTED)
#define WRECK_ROTTEN (TRM_WITH(TRM_WRECK_ROTTEN) | TRM_NOT_IN_AIR)

static const trm_stroke wreck_bow[] = {
    TRM_FOUNDATION(3, 6, 5, 14, 0, 0, "S"), TRM_FOUNDATION(2, 9, 6, 14, -1, 0, "S"),
    TRM_CLEARING(1, 7, 7, 14, 6),
    TRM_DRAW(0, 0, 0, 5, 9, TRM_MIRROR_X,
        "     |     |     |     |     |     |     |     |    f|"
        "     |     |     |     |     |     |     |    z|    _|"
        "     |     |     |     |     |     |    s|    z|     |"
        "     |     |     |     |     |    s|    L|    _|     |"
        "     |     |     |     |    s|   sL|   z#|   f |     |"
        "     |     |     |    s|   sL|  s##|  zPP|  ff.|     |"
        "     |     |    s|   s#|  s#.| s#..| zPPP| ff..|     |"
        "     |    s|   s#|  s#.| s#..| #...| zPPP| f...|     |"
        "    z|   e#|  e##| e#..| #...|e#...|zPPPP|ff...|     |"
        "    z|  e##| e###| #...|e#...|z#w..|#^fff|f    |     |"
        "    z|  e##| e###| #...|e#...|zPPPP|_....|     |     |"
        "    z|  e##| e###| #...|e#...|zPPPP|f....|     |     |"
        "    z|  e##| e###| L...|eL...|zPPPP|#....|     |     |"
        "    z|  e##| e###| #...|e#...|zPP..|f....|     |     |"
        "    z|  e##| e###| #...|e#...|zPP..|f....|     |     |"),
    TRM_DRAW(2, 5, 9, 5, 1, 0, "PPPPP|"),
    TRM_FILL(1, 6, 9, 2, 6, 9, TRM_MIRROR_X, "^"),
    TRM_FILL(0, 3, 5, 8, 7, 14, WRECK_ROTTEN, "?"),
    TRM_DRAW(0, 3, 9, 2, 4, TRM_WITH(TRM_WRECK_HOLED), " /|/.|//|  |" " .|..|..|//|" " .|..|//|/ |"),
    TRM_TILE(0, 2, 13, 8, 6, 14, 1, 5, TRM_WITH(TRM_WRECK_TORN), "  ?//" "?//.."),
    TRM_FILL(4, 2, 11, 4, 8, 11, 0, "L"),
    TRM_DRAW(0, 9, 11, 5, 7, TRM_MIRROR_X | WRECK_MASTED,
        "    L|    L|    L|    L|    L|    L|    f|"),
    TRM_DRAW(1, 10, 10, 7, 4, WRECK_MASTED, "%    % |W%  %W%|WWW%WWW|fxxxxxf|"),
    TRM_DRAW(3, 2, 7, 3, 3, 0, " # | 1 | . |" "###|..B|...|"),
};

static const trm_stroke wreck_stern[] = {
    TRM_FOUNDATION(3, 0, 5, 11, 0, 0, "S"), TRM_FOUNDATION(2, 0, 6, 9, -1, 0, "S"),
    TRM_CLEARING(1, 0, 7, 12, 6),
    TRM_DRAW(0, 0, 0, 5, 11, TRM_MIRROR_X,
        "    z|  e##| e###| #...|e#...|zPPPP|f....|     |     |     |     |"
        "    z|  e##| e###| L...|eL...|zPPPP|#....|     |     |     |     |"
        "    z|  e##| e###| #...|e#...|zPPPP|f....|     |     |     |     |"
        "    z|  e##| e###| #...|e#...|zPPPP|f....|     |     |     |     |"
        "    z|  e##| e###| #...|e#...|zPPPP|#v...|v....|     |     |     |"
        "    z|  e##| e###| L...|eL...|zPPPP|##...|#v...|v    |     |     |"
        "    z|  e##| e###| #...|e#...|zPPPP|##L#.|##Lf.|#vL##|v xxx|  fff|"
        "    z|  e##| e###| #...|e#...|zPPPP|#....|#....|##...|zvPPP|f    |"
        "    z|  e##| e###| #...|e#...|zPPPP|#....|f....|#....|zPPPP|f    |"
        "    z|   e#|  e##| e#..|e#...|zPPPP|#....|#....|#....|zPPPP|f    |"
        "    z|   e#|  e##| e#..| #...|zPPPP|#....|f....|#....|zPPPP|f    |"
        "    z|    #|   n#|  n##| n###|ePPPP|L....|L....|L....|zPPPP|#    |"
        "    L|    L|    L|    L|   nL| nxxx| ####| #f#f| ####| xxxx| ffff|"
        "     |    #|    #|    ^|     |     |     |     |     |   n |   f |"),
    TRM_FILL(0, 3, 0, 8, 10, 12, WRECK_ROTTEN, "?"),
    TRM_DRAW(7, 3, 2, 2, 3, TRM_WITH(TRM_WRECK_HOLED), "/ |./|  |" ". |..|//|" ". |/.| /|"),
    TRM_TILE(0, 2, 0, 8, 6, 1, 1, 5, TRM_WITH(TRM_WRECK_TORN), "?//.." "  ?//"),
    TRM_FILL(4, 2, 2, 4, 7, 2, 0, "L"), TRM_FILL(4, 3, 1, 4, 5, 1, 0, "H"),
    TRM_DRAW(0, 8, 2, 5, 12, TRM_MIRROR_X | WRECK_MASTED,
        "    L|    L|    L|    L|    L|    L|    L|    L|   eL|   fL|    L|    f|"),
    TRM_DRAW(0, 10, 1, 9, 5, WRECK_MASTED,
        " %     % |%W%   %W%|WWW% %WWW|WWWW%WWWW|fxxxxxxxf|"),
    TRM_DRAW(2, 2, 9, 5, 2, 0, " ### |B... |" "  #  |  2  |"), TRM_PUT(4, 4, 10, 0, "."),
    TRM_DRAW(2, 5, 11, 5, 2, 0, "PPPPP|B 3 _|"),
};

static const trm_stroke wreck_capsized[] = {
    TRM_FOUNDATION(3, 2, 5, 24, 0, 0, "S"), TRM_FOUNDATION(0, 7, 8, 23, 0, 0, "S"),
    TRM_DRAW(0, 1, 0, 5, 6, TRM_MIRROR_X,
        "    z|     |     |     |     |     |"
        "    z|    v|     |     |     |     |"
        "   zL|   vL|    v|     |     |     |"
        "  z#.|  v#.|   v#|    v|     |     |"
        " z#..| v#..|  v#.|   v#|    v|     |"
        " z...| #...| v#..|  v##|   v#|    v|"
        "z#...|>#...| #...| >#..|  >##|    z|"),
    TRM_TILE(0, 1, 7, 4, 6, 20, 5, 6, TRM_MIRROR_X,
        "z#...|>#...| #...| >#..|  >##|    z|"
        "z#...|>#...| #...| >#..|  >##|    z|"
        "zL...|>L...| Lw..| >#xx|  >##|    z|"
        "z#...|>#...| #...| >#..|  >##|    z|"),
    TRM_DRAW(0, 1, 21, 5, 7, TRM_MIRROR_X,
        "z#...|>#...| >#..|  >#.|   >#|    z|     |"
        "z#...| #...| >#..|  >#.|   >#|    z|     |"
        "L#f#f| ####| ^###|  ^##|   ^#|    z|    v|"
        " xxxx|   ^L|    L|    L|    L|    L|    #|"
        "     |     |     |    n|    #|    #|    #|"),
    TRM_FILL(0, 2, 4, 8, 5, 22, WRECK_ROTTEN, "?"),
    TRM_DRAW(0, 1, 11, 3, 4, 0, "// | / |   |   |" ".. |.. | / |   |" ".. |.. | . | //|" "/. |/. | / |   |"),
    TRM_DRAW(6, 3, 16, 2, 3, TRM_WITH(TRM_WRECK_HOLED), " /|..|/ |" " .|..|. |" "  |//|/ |"),
    TRM_DRAW(3, 1, 5, 3, 1, 0, " 1 |" "  B|"),
    TRM_DRAW(2, 1, 20, 5, 1, 0, "B    |" "     |" " 2 3 |"),
    TRM_FILL(4, 1, 14, 4, 4, 14, 0, "L"),
};

/* What is left of a lost half. */
static const trm_stroke wreck_flotsam[] = {
    TRM_DRAW(0, 0, 1, 9, 1, TRM_ON_BED,
        "    z    |"
        " _  z #  |"
        "  >xzx<  |"
        "    z   B|"
        " >xxz    |"
        "    z  _ |"
        "B        |"
        "   _  z  |"
        "      z  |"),
};

const trm_piece_kind trm_wreck_kinds[TRM_WRECK_KINDS] = {
    [TRM_WRECK_BOW] = {TRM_KIND("bow", wreck_bow, 9, 16, 15), .entry_x = 4, .entry_z = 15},
    [TRM_WRECK_STERN] = {TRM_KIND("stern", wreck_stern, 9, 20, 14), .entry_x = 4},
    [TRM_WRECK_CAPSIZED] = {TRM_KIND("capsized_hull", wreck_capsized, 9, 8, 26),
                            .entry_x = 4, .entry_z = 13},
    [TRM_WRECK_FLOTSAM] = {TRM_KIND("flotsam", wreck_flotsam, 9, 3, 10), .entry_x = 4},
};
// clang-format on
