/* What villages look like. The road is to the north of every building, at z = -1. */
#include "structures/console/village.h"

static const trm_loot_entry smithy_goods[] = {
    {"diamond", 1, 3, 3},
    {"iron_ingot", 1, 5, 10},
    {"gold_ingot", 1, 3, 5},
    {"bread", 1, 3, 15},
    {"apple", 1, 3, 15},
    {"iron_pickaxe", 1, 1, 5},
    {"iron_sword", 1, 1, 5},
    {"iron_chestplate", 1, 1, 5},
    {"iron_helmet", 1, 1, 5},
    {"iron_leggings", 1, 1, 5},
    {"iron_boots", 1, 1, 5},
    {"obsidian", 3, 7, 5},
    {"oak_sapling", 3, 7, 5},
    {"saddle", 1, 1, 3},
    {"iron_horse_armor", 1, 1, 1},
    {"golden_horse_armor", 1, 1, 1},
    {"diamond_horse_armor", 1, 1, 1},
};

static const trm_loot smithy_loot = TRM_LOOT(smithy_goods, 3, 8);

static const trm_entity resident_farmer = {.id = "villager", .variant = "farmer"};
static const trm_entity resident_librarian = {.id = "villager", .variant = "librarian"};
static const trm_entity resident_cleric = {.id = "villager", .variant = "cleric"};
static const trm_entity resident_butcher = {.id = "villager", .variant = "butcher"};
static const trm_entity resident_smith = {.id = "villager", .variant = "weaponsmith"};
static const trm_entity village_chest = {.id = "chest", .loot = &smithy_loot};

static const trm_mix village_carrots_mix = {{TRM_YOUNG_CARROTS, TRM_CARROTS}, {150, 106}};
static const trm_mix village_potatoes_mix = {{TRM_YOUNG_POTATOES, TRM_POTATOES}, {150, 106}};
static const trm_mix village_wheat_mix = {{TRM_YOUNG_WHEAT, TRM_WHEAT}, {150, 106}};
static const trm_mix village_old_stone_mix = {{TRM_MOSSY_COBBLESTONE, TRM_COBBLESTONE}, {40, 216}};

// clang-format off
static const trm_legend_entry village_letters[] = {
    TRM_LETTER('.', TRM_AIR), TRM_LETTER('#', TRM_COBBLESTONE), TRM_LETTER('P', TRM_OAK_PLANKS),
    TRM_LETTER('L', TRM_OAK_LOG), TRM_LETTER('x', TRM_OAK_LOG_X), TRM_LETTER('z', TRM_OAK_LOG_Z),
    TRM_LETTER('G', TRM_GLASS_PANE), TRM_LETTER('F', TRM_OAK_FENCE), TRM_LETTER('I', TRM_IRON_BARS),
    TRM_LETTER('-', TRM_OAK_SLAB), TRM_LETTER('S', TRM_SMOOTH_STONE),
    TRM_LETTER('B', TRM_BOOKSHELF), TRM_LETTER('C', TRM_CRAFTING_TABLE),
    TRM_LETTER('U', TRM_FURNACE), TRM_LETTER('Q', TRM_CAULDRON), TRM_LETTER('T', TRM_TORCH),
    TRM_LETTER('W', TRM_BLACK_WOOL), TRM_LETTER('o', TRM_GRAVEL), TRM_LETTER('~', TRM_WATER),
    TRM_LETTER('%', TRM_LAVA), TRM_LETTER('f', TRM_FARMLAND), TRM_LETTER('g', TRM_GRASS_BLOCK),
    TRM_LETTER(':', TRM_DIRT), TRM_LETTER('b', TRM_OAK_PLANKS), TRM_LETTER('H', TRM_LADDER),
    TRM_LETTER('h', TRM_LADDER_SOUTH), TRM_LETTER('D', TRM_OAK_DOOR_SOUTH),
    TRM_LETTER('d', TRM_OAK_DOOR_TOP_SOUTH), TRM_LETTER('=', TRM_SMOOTH_STONE_SLAB),
    TRM_LETTER('_', TRM_OAK_PRESSURE_PLATE), TRM_FOUR('^', '>', 'v', '<', TRM_OAK_STAIRS),
    TRM_FOUR('n', 'e', 's', 'w', TRM_COBBLESTONE_STAIRS),
    TRM_FOUR('1', '2', '3', '4', TRM_WALL_TORCH), TRM_MIX('c', &village_carrots_mix),
    TRM_MIX('p', &village_potatoes_mix), TRM_MIX('t', &village_wheat_mix),
    TRM_MIX('m', &village_old_stone_mix), TRM_MOB('V', TRM_AIR, &resident_farmer),
    TRM_MOB('R', TRM_AIR, &resident_librarian), TRM_MOB('Y', TRM_AIR, &resident_cleric),
    TRM_MOB('K', TRM_AIR, &resident_butcher), TRM_MOB('M', TRM_AIR, &resident_smith),
    TRM_LETTER('$', TRM_CHEST, .entity = &village_chest),
};

const trm_legend trm_village_legend = TRM_LEGEND(NULL, village_letters);

static const trm_legend_entry desert_village_letters[] = {
    TRM_LETTER('#', TRM_SANDSTONE), TRM_LETTER('m', TRM_SANDSTONE), TRM_LETTER('o', TRM_SANDSTONE),
    TRM_LETTER('P', TRM_CUT_SANDSTONE), TRM_LETTER('-', TRM_SANDSTONE_SLAB),
    TRM_LETTER('g', TRM_SAND), TRM_LETTER('x', TRM_SMOOTH_SANDSTONE),
    TRM_LETTER('z', TRM_SMOOTH_SANDSTONE), TRM_LETTER('L', TRM_SMOOTH_SANDSTONE),
    TRM_LETTER(':', TRM_SANDSTONE), TRM_FOUR('^', '>', 'v', '<', TRM_SANDSTONE_STAIRS),
    TRM_FOUR('n', 'e', 's', 'w', TRM_SANDSTONE_STAIRS),
};

const trm_legend trm_desert_village_legend =
    TRM_LEGEND(&trm_village_legend, desert_village_letters);

#define VILLAGE_PLOT(letter)                                                                       \
    TRM_CLEARING(0, 0, TRM_FAR, TRM_FAR, 0), TRM_FOUNDATION(0, 0, TRM_FAR, TRM_FAR, -1, 0, letter)
#define VILLAGE_STEP(x) TRM_FOUNDATION(x, -1, x, -1, -1, 0, "m"), TRM_PUT(x, 0, -1, 0, "s")
#define VILLAGE_DOORSTEP(x) VILLAGE_STEP(x), TRM_PUT(x, 3, -1, 0, "1")
#define VILLAGE_DOORSTEP_UNDER_EAVES(x) VILLAGE_STEP(x), TRM_PUT((x) - 1, 2, -1, 0, "1")

static const trm_stroke village_small_house[] = {
    VILLAGE_PLOT("m"),
    VILLAGE_DOORSTEP(2),
    TRM_DRAW(0, 0, 0, 5, 4, 0,
        "#####|L#D#L|LPdPL|LPPPL|"
        "#PPP#|#...#|P...P|P.3.P|"
        "#PPP#|#.V.#|G...G|P...P|"
        "#PPP#|#C..#|P...P|P...P|"
        "#####|L###L|LPGPL|LPPPL|"),
    TRM_DRAW(0, 4, 0, 5, 2, TRM_WITH(TRM_HOUSE_TERRACE),
        "LxxxL|FFFFF|"
        "zPPPz|F   F|"
        "zPPPz|F   F|"
        "zPPPz|F   F|"
        "LxxxL|FFFFF|"),
    TRM_FILL(3, 1, 3, 3, 4, 3, TRM_WITH(TRM_HOUSE_TERRACE), "H"),
    TRM_TILE(-1, 3, -1, 5, 6, 5, 7, 4, TRM_WITHOUT(TRM_HOUSE_TERRACE),
        ">     <| >   < |  >P<  |   -   |"),
    TRM_FILL(1, 4, 0, 3, 4, 0, TRM_WITHOUT(TRM_HOUSE_TERRACE) | TRM_MIRROR_Z, "x"),
};

static const trm_stroke village_church[] = {
    VILLAGE_PLOT("m"),
    VILLAGE_DOORSTEP(2),
    TRM_DRAW(0, 0, 0, 5, 12, 0,
        "mmmmm|mmDmm|m#d#m|#####|#####|#####|##G##|##G##|#####|#####|#####|# # #|"
        "m###m|m..hm|#..h#|#.3h#|#PPh#|#..h#|#..h#|#..h#|#..h#|###h#|#   #|     |"
        "m###m|m...m|G...G|#...#|#PPP#|#...#|G...G|G...G|#...#|#####|#   #|#   #|"
        "m###m|m...m|#...#|#...#|#PPP#|#T..#|#...#|#...#|#...#|#####|#T  #|     |"
        "m###m|m...m|#...#|##.##|#####|#####|#####|##G##|#####|#####|#####|# # #|"
        "m###m|m^.^m|#...#|#2.4#|e...w| e#w |  =  |     |     |     |     |     |"
        "m###m|m.Y.m|G...G|G...G|e...w| e#w |  =  |     |     |     |     |     |"
        "m###m|msSsm|#.T.#|#...#|e...w| e#w |  =  |     |     |     |     |     |"
        "mmmmm|mmmmm|m#G#m|##G##|e###w| e#w |  =  |     |     |     |     |     |"),
};

static const trm_stroke village_library[] = {
    VILLAGE_PLOT("m"),
    VILLAGE_DOORSTEP(2),
    TRM_DRAW(0, 0, 0, 9, 7, 0,
        "#########|L#D#L###L|LPdPLGGGL|LPPPLGGGL|LxxxLxxxL|         |         |"
        "#PPPPPPP#|#.......#|P.......P|P.3.....P|z.......z|P.......P|         |"
        "#PPPPPPP#|#...R..C#|G.......G|G.......G|z.......z|G.......G|P.......P|"
        "#PPPPPPP#|#B......#|G.......G|G.......G|z.......z|G.......G|P.......P|"
        "#PPPPPPP#|#BBBB<F>#|PBBBB._.P|PBBBB...P|z.....1.z|P.......P|         |"
        "#########|L###L###L|LPPPLGGGL|LPPPLPPPL|LxxxLxxxL|         |         |"),
    TRM_TILE(-1, 4, -1, 9, 7, 2, 1, 4, TRM_MIRROR_Z,
        "v   "
        " v  "
        "  v "
        "   v"),
};

static const trm_stroke village_hut[] = {
    VILLAGE_PLOT("m"),
    VILLAGE_DOORSTEP(1),
    TRM_DRAW(0, 0, 0, 4, 4, 0,
        "####|LDPL|LdPL|LPPL|"
        "#PP#|P..P|P..P|P3.P|"
        "#PP#|PV.P|G..G|P..P|"
        "#PP#|P..P|P..P|P..P|"
        "####|LPPL|LPPL|LPPL|"),
    TRM_DRAW(1, 1, 3, 1, 2, TRM_WHEN(TRM_HUT_TABLE, 1), "F_"),
    TRM_DRAW(2, 1, 3, 1, 2, TRM_WHEN(TRM_HUT_TABLE, 2), "F_"),
    TRM_TILE(0, 4, 0, 3, 4, 4, 4, 1, TRM_WITHOUT(TRM_HUT_TALL), "-zz-|"),
    TRM_TILE(-1, 3, -1, 4, 5, 5, 6, 3, TRM_WITH(TRM_HUT_TALL), ">    <| >zz< |  ><  |"),
};

static const trm_stroke village_butcher[] = {
    TRM_CLEARING(0, 0, TRM_FAR, TRM_FAR, 0),
    TRM_FOUNDATION(0, 0, 8, 5, -1, 0, "m"),
    TRM_FOUNDATION(2, 6, 8, 10, -1, 0, "m"),
    VILLAGE_DOORSTEP_UNDER_EAVES(2),
    TRM_DRAW(0, 0, 0, 9, 6, 0,
        "#########|L#D#L###L|LPdPLGGPL|LxxxLxxxL|         |         |"
        "#PPPPSSS#|#.....S.#|P.......P|z.3.....z|P.......P|         |"
        "#PPPPSSS#|#^....SK#|G.......G|z.......z|G.......G|P.......P|"
        "#PPPPSSS#|#F..V...#|G_......G|z.......z|G.......G|P.......P|"
        "#PPPPSSS#|#v.....U#|P......#P|z.....1#z|P......#P|       # |"
        "#########|L###L#D#L|LPGGLPdPL|LxxxLxxxL|         |         |"),
    TRM_DRAW(2, 0, 6, 7, 3, 0,
        "#ggggg#|F     F|   3   |"
        "#ggggg#|F     F|       |"
        "#ggggg#|F     F|       |"
        "#ggggg#|FQ    F|       |"
        "#######|FFFFFFF|T     T|"),
    TRM_TILE(-1, 3, -1, 9, 6, 6, 1, 4, TRM_IN_AIR,
        "v   "
        " v  "
        "  v "
        "   v"
        "   ^"
        "  ^ "
        " ^  "
        "^   "),
    TRM_FILL(7, 6, 4, 7, 7, 4, 0, "#"),
};

#define VILLAGE_CROP(x, bed, crop, letter)                                                         \
    TRM_FILL(x, 1, 1, (x) + 1, 1, 7, TRM_WHEN(3 << 2 * (bed), (crop) << 2 * (bed)), letter)
#define VILLAGE_BED(x, bed)                                                                        \
    VILLAGE_CROP(x, bed, TRM_CROP_CARROTS, "c"), VILLAGE_CROP(x, bed, TRM_CROP_POTATOES, "p"),     \
    VILLAGE_CROP(x, bed, TRM_CROP_WHEAT, "t")

/* The small farm is the large one's western half, and has only the strokes up to its two beds. */
#define VILLAGE_SMALL_FARM_STROKES 10

static const trm_stroke village_farm[] = {
    VILLAGE_PLOT(":"),
    TRM_TILE(0, 0, 1, TRM_FAR, 0, 7, 6, 1, 0, "zff~ff|"),
    TRM_TILE(0, 0, 0, TRM_FAR, 0, 0, 6, 1, TRM_MIRROR_Z, "Lxxxxx|"),
    VILLAGE_BED(1, 0),
    VILLAGE_BED(4, 1),
    VILLAGE_BED(7, 2),
    VILLAGE_BED(10, 3),
};

static const trm_stroke village_smithy[] = {
    VILLAGE_PLOT("m"),
    TRM_FOUNDATION(6, -1, 8, -1, -1, 0, "m"),
    TRM_FILL(6, 0, -1, 8, 0, -1, 0, "s"),
    TRM_DRAW(0, 0, 0, 10, 7, 0,
        "##########|L###LF...F|LPGPLF...F|LPPPLF...F|LxxxL#####|==========|          |"
        "#PPP######|#...P.....|P...P.....|P.3.P.....|zPPPz#####|=        =|          |"
        "#PPPP#####|#.......M.|G.........|P...P2....|zPPPz#####|=        =|          |"
        "#PPP######|#...P....S|P...P.....|P...P.....|zPPPz#####|=        =|          |"
        "#PPP######|#...P#U###|G...P#U..I|P...P#####|zPPPz#####|=        =|          |"
        "#PPP######|#$F>P##%%#|P._.P##..I|P...P##..#|zPPPz#####|=      ##=|       == |"
        "##########|L###L#####|LPGPL#####|LPPPL#####|LxxxL#####|==========|          |"),
};

static const trm_stroke village_large_house[] = {
    TRM_CLEARING(0, 0, TRM_FAR, TRM_FAR, 0),
    TRM_FOUNDATION(0, 0, 8, 5, -1, 0, "m"),
    TRM_FOUNDATION(2, 6, 8, 10, -1, 0, "m"),
    VILLAGE_DOORSTEP_UNDER_EAVES(2),
    TRM_DRAW(0, 0, 0, 9, 6, 0,
        "#########|L#D#L###L|LPdPLGGPL|LxxxLxxxL|         |         |"
        "#PPPPPPP#|#.......#|P.......P|z.3.....z|P.......P|         |"
        "#PPPPPPP#|#...V..^#|G.......G|z.......z|G.......G|P.......P|"
        "#PPPPPPP#|#......F#|G......_G|z.......z|G.......G|P.......P|"
        "#PPPPPPP#|#CU....v#|P.......P|z.......z|P.......P|         |"
        "#####P###|L#L##.##L|LPLPP.PPL|LxLxxxxxL|   PPPPP |    PPP  |"
        "  #PPPPP#|  #.....#|  P.....P|  z..3..z|         |         |"
        "  #PPPPP#|  #..V..#|  G.....G|  z.....z|         |         |"
        "  #PPPPP#|  #.....#|  G.....G|  z.....z|         |         |"
        "  #PPPPP#|  #B...B#|  P.....P|  z.....z|         |         |"
        "  #######|  L#####L|  LPGPGPL|  LxxxxxL|   PPGPP |    PPP  |"),
    TRM_TILE(1, 3, 5, 9, 7, 11, 9, 5, 0,
        ">       <| >     < |  >   <  |   >P<   |    -    |"),
    TRM_DRAW(4, 6, 3, 3, 2, 0,
        "   | - |"
        ">P<| - |"),
    TRM_DRAW(3, 5, 4, 5, 1, 0, "P...P|"),
    TRM_TILE(-1, 3, -1, 9, 6, 3, 1, 4, 0,
        "v   "
        " v  "
        "  v "
        "   v"
        "   ^"),
    TRM_DRAW(-1, 3, 4, 11, 3, TRM_IN_AIR,
        "           |           |^^^^     ^^|"
        "           |^^^       ^|           |"
        "^^         |           |           |"),
};

static const trm_stroke village_well[] = {
    TRM_CLEARING(0, 0, 5, 5, 11),
    TRM_FOUNDATION(0, 0, 5, 5, 9, 0, "m"),
    TRM_FILL(1, 0, 1, 4, 9, 4, TRM_HOLLOW, "m~"),
    TRM_DRAW(0, 9, 0, 3, 7, TRM_MIRROR_XZ,
        "   |###|   |   |   |   |   |"
        "   |###| mm| F | F | es|   |"
        "  ~|##~| m~|   |   | e#|  =|"),
};

static const trm_stroke village_road[] = {
    TRM_FILL(0, -2, 0, 2, -2, TRM_FAR, TRM_EARLY | TRM_ON_TERRAIN | TRM_IN_AIR, "#"),
    TRM_FILL(0, -1, 0, 2, -1, TRM_FAR, TRM_EARLY | TRM_ON_TERRAIN, "o"),
    TRM_FILL(0, -1, 0, 2, -1, TRM_FAR, TRM_EARLY | TRM_ON_TERRAIN | TRM_OVER_WATER, "b"),
};

static const trm_stroke village_lamp[] = {
    TRM_FOUNDATION(1, 0, 1, 0, -1, 0, "m"),
    TRM_DRAW(0, 0, -1, 3, 4, TRM_IN_AIR,
        "   |   |   | 1 |"
        " F | F | F |4W2|"
        "   |   |   | 3 |"),
};

#define VILLAGE_ENTRY(x) .entry_x = (x), .entry_z = -1

const trm_piece_kind trm_village_kinds[TRM_VILLAGE_KINDS] = {
    [TRM_VILLAGE_SMALL_HOUSE] = {TRM_KIND("small_house", village_small_house, 5, 6, 5),
        VILLAGE_ENTRY(2), .weight = 4},
    [TRM_VILLAGE_CHURCH] = {TRM_KIND("church", village_church, 5, 12, 9),
        VILLAGE_ENTRY(2), .weight = 20},
    [TRM_VILLAGE_LIBRARY] = {TRM_KIND("library", village_library, 9, 9, 6),
        VILLAGE_ENTRY(2), .weight = 20},
    [TRM_VILLAGE_HUT] = {TRM_KIND("hut", village_hut, 4, 6, 5),
        VILLAGE_ENTRY(1), .weight = 3},
    [TRM_VILLAGE_BUTCHER] = {TRM_KIND("butcher", village_butcher, 9, 7, 11),
        VILLAGE_ENTRY(2), .weight = 15},
    [TRM_VILLAGE_LARGE_FARM] = {TRM_KIND("large_farm", village_farm, 13, 4, 9),
        VILLAGE_ENTRY(6), .weight = 3},
    [TRM_VILLAGE_SMALL_FARM] = {.name = "small_farm", .width = 7, .height = 4, .depth = 9,
        .drawing = {village_farm, VILLAGE_SMALL_FARM_STROKES}, VILLAGE_ENTRY(3), .weight = 3},
    [TRM_VILLAGE_SMITHY] = {TRM_KIND("smithy", village_smithy, 10, 6, 7),
        VILLAGE_ENTRY(7), .weight = 15},
    [TRM_VILLAGE_LARGE_HOUSE] = {TRM_KIND("large_house", village_large_house, 9, 7, 12),
        VILLAGE_ENTRY(2), .weight = 8},
    [TRM_VILLAGE_WELL] = {TRM_KIND("well", village_well, 6, 15, 6),
        .entry_x = 3, .entry_y = 11, .entry_z = 3},
    [TRM_VILLAGE_ROAD] = {TRM_KIND("road", village_road, 3, 3, 7),
        .entry_x = 1, .entry_y = 1, .follows_terrain = true},
    [TRM_VILLAGE_LAMP] = {TRM_KIND("lamp", village_lamp, 3, 4, 2), .entry_x = 1},
};
// clang-format on
