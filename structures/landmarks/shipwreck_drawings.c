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
    TRM_CUBE('#', hull "_planks"), TRM_CUBE('P', deck "_planks"), TRM_CUBE('L', hull "_log"),      \
    TRM_BEAMS('x', 'z', hull "_log"),                                                              \
    TRM_FOUR_FLOODING('n', 'e', 's', 'w', hull "_stairs[facing=", ",half=top", TRM_SHAPE),         \
    TRM_FOUR_FLOODING('^', '>', 'v', '<', hull "_stairs[facing=", "", TRM_SHAPE),                  \
    TRM_FLOODING('_', hull "_slab", hull "_slab[waterlogged=true]", TRM_SHAPE),                    \
    TRM_FLOODING('f', deck "_fence", deck "_fence[waterlogged=true]", TRM_SHAPE)

static const trm_signs wreck_signs = {
    WRECK_WOODS("spruce", "oak"),
    TRM_FLOODING('.', "air", "water", TRM_NOTHING), TRM_EITHER('?', '.', 60, ' '),
    TRM_EITHER('/', '.', 140, ' '), TRM_CUBE('S', "sand"), TRM_CUBE('W', "white_wool"),
    TRM_EITHER('%', 'W', 130, ' '), TRM_CUBE('B', "barrel[facing=up]"),
    TRM_FACING_FLOODING('H', TRM_NORTH, "ladder[facing=", "", TRM_TRIFLE(0)),
    TRM_FACING_FLOODING('1', TRM_SOUTH, "chest[facing=", "", TRM_SHAPE, .entity = &wreck_supply_chest),
    TRM_FACING_FLOODING('2', TRM_NORTH, "chest[facing=", "", TRM_SHAPE, .entity = &wreck_chart_chest),
    TRM_FACING_FLOODING('3', TRM_NORTH, "chest[facing=", "", TRM_SHAPE, .entity = &wreck_treasure_chest),
};

static const trm_signs wreck_dark_signs = {WRECK_WOODS("dark_oak", "spruce")};
static const trm_signs wreck_oak_signs = {WRECK_WOODS("oak", "birch")};
static const trm_signs wreck_jungle_signs = {WRECK_WOODS("jungle", "spruce")};
static const trm_signs wreck_acacia_signs = {WRECK_WOODS("dark_oak", "acacia")};

const trm_legend trm_wreck_legends[TRM_WRECK_WOODS] = {
    {.signs = wreck_signs},
    {.base = trm_wreck_legends, .signs = wreck_dark_signs},
    {.base = trm_wreck_legends, .signs = wreck_oak_signs},
    {.base = trm_wreck_legends, .signs = wreck_jungle_signs},
    {.base = trm_wreck_legends, .signs = wreck_acacia_signs},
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
