/* What the desert pyramid, the jungle temple and the witch's hut look like. */
#include "structures/console/temple.h"
#include "structures/piece/built_in_loot.h"

static const trm_loot_entry temple_goods[] = {
    {"diamond", 1, 3, 3}, {"iron_ingot", 1, 5, 10}, {"gold_ingot", 2, 7, 15},
    {"emerald", 1, 3, 2}, {"bone", 4, 6, 20},       {"rotten_flesh", 3, 7, 16},
};

static const trm_loot_entry temple_arrows[] = {{"arrow", 2, 7, 30}};

const trm_loot trm_temple_loot = TRM_LOOT(temple_goods, 2, 6);
const trm_loot trm_temple_trap_loot = {
    .entries = temple_arrows, .entry_count = 1, .min_draws = 2, .max_draws = 2, .slots = 9};

static const trm_entity temple_chest = {.id = "chest", .loot = &trm_temple_loot};
static const trm_entity temple_dispenser = {.id = "dispenser", .loot = &trm_temple_trap_loot};
static const trm_entity temple_witch = {.id = "witch"};

static const trm_mix temple_moss = {{TRM_MOSSY_COBBLESTONE, TRM_COBBLESTONE}, {154, 102}};

// clang-format off
static const trm_legend_entry pyramid_letters[] = {
    TRM_LETTER('.', TRM_AIR), TRM_LETTER('#', TRM_SANDSTONE), TRM_LETTER('C', TRM_CUT_SANDSTONE),
    TRM_LETTER('o', TRM_ORANGE_WOOL), TRM_LETTER('b', TRM_BLUE_WOOL),
    TRM_LETTER('O', TRM_CHISELED_SANDSTONE), TRM_LETTER('X', TRM_TNT),
    TRM_LETTER('-', TRM_SANDSTONE_SLAB), TRM_LETTER('s', TRM_SANDSTONE),
    TRM_LETTER('_', TRM_STONE_PRESSURE_PLATE), TRM_FOUR('^', '>', 'v', '<', TRM_SANDSTONE_STAIRS),
    TRM_LETTER('$', TRM_CHEST_SOUTH, .entity = &temple_chest),
};

const trm_legend trm_pyramid_legend = TRM_LEGEND(NULL, pyramid_letters);

#define PYRAMID_STEP(y)                                                                            \
    TRM_FILL(y, y, y, 20 - (y), y, 20 - (y), 0, "#"),                                              \
    TRM_FILL((y) + 1, y, (y) + 1, 19 - (y), y, 19 - (y), 0, ".")

static const trm_stroke temple_pyramid[] = {
    TRM_FOUNDATION(0, 0, 20, 20, -1, 0, "#"),
    TRM_CLEARING(0, 0, 20, 20, 1),
    TRM_FILL(0, 0, 0, 20, 0, 20, 0, "#"),
    PYRAMID_STEP(1), PYRAMID_STEP(2), PYRAMID_STEP(3), PYRAMID_STEP(4), PYRAMID_STEP(5),
    PYRAMID_STEP(6), PYRAMID_STEP(7), PYRAMID_STEP(8), PYRAMID_STEP(9),
    /* The hall: a star in the floor, and four pillars. */
    TRM_DRAW(7, 0, 7, 4, 1, TRM_MIRROR_XZ,
        "C  o|"
        " o o|"
        "  o |"
        "oo b|"),
    TRM_DRAW(7, 1, 7, 1, 6, TRM_MIRROR_XZ, "CCOCCC"),
    TRM_DRAW(3, 0, 15, 3, 1, TRM_MIRROR_X, "s  |" "ss |" "sss|"), /* drifts, in a modern world */
    /* The towers. */
    TRM_DRAW(0, 1, 0, 5, 10, TRM_MIRROR_X,
        "C###C|CCoCC|CoOoC|CCoCC|C###C|Co.oC|Co.oC|CCOCC|ooooo|O-#-O|"
        "#...#|C...C|o...#|C...C|#...#|o...o|o...o|C...C|o###o|-   -|"
        "#....|o....|O...#|o...C|#...#|.....|.....|O...O|o###o|#   #|"
        "#...#|C...C|o...#|C...C|#...#|o...o|o...o|C...C|o###o|-   -|"
        "C#..C|CC..C|C###C|CCCCC|C###C|Co.oC|Co.oC|CCOCC|ooooo|O-#-O|"),
    /* The gate. */
    TRM_DRAW(7, 1, 0, 4, 6, TRM_MIRROR_X,
        "vC..|.C..|.O..|.CCC|.CoO|.-.-|"
        "#C..|vC..|.C..|.CCC|.---|    |"
        "  ..|#C..|vC..|.CCC|    |    |"
        "    |    |  ..|    |    |    |"),
    /* The shaft under the star, and the treasure at its foot. The plate lies on the powder. */
    TRM_FILL(8, -8, 8, 12, -1, 12, 0, "#"),
    TRM_FILL(9, -8, 9, 11, -1, 11, 0, "."),
    TRM_DRAW(7, -14, 7, 4, 6, TRM_MIRROR_XZ,
        "####|####|####|###C|###O|####|"
        "####|####|####|#CC.|#OO.|#CCC|"
        "####|##XX|##Co|#C..|#O..|#C..|"
        "####|##XX|##ob|C...|O...|#C..|"),
    TRM_PUT(10, -11, 8, TRM_MIRROR_Z | TRM_MIRROR_DIAGONAL, "$"),
    TRM_PUT(10, -11, 10, 0, "_"),
};

static const trm_legend_entry jungle_letters[] = {
    TRM_LETTER('.', TRM_AIR), TRM_MIX('#', &temple_moss),
    TRM_LETTER('O', TRM_CHISELED_STONE_BRICKS), TRM_LETTER('W', TRM_COBBLESTONE_WALL),
    TRM_FOUR('^', '>', 'v', '<', TRM_COBBLESTONE_STAIRS),
    TRM_FOUR('1', '2', '3', '4', TRM_TRIPWIRE_HOOK), TRM_FOUR('5', '6', '7', '8', TRM_VINE),
    TRM_LETTER('x', TRM_TRIPWIRE_X), TRM_LETTER('z', TRM_TRIPWIRE_Z), TRM_LETTER('l', TRM_LEVER),
    TRM_LETTER('+', TRM_LIVE_WIRE), TRM_LETTER('t', TRM_REDSTONE_WALL_TORCH_SOUTH),
    TRM_LETTER('K', TRM_STICKY_PISTON_EAST), TRM_LETTER('k', TRM_PISTON_HEAD_EAST),
    TRM_LETTER('D', TRM_DISPENSER_EAST, .entity = &temple_dispenser),
    TRM_LETTER('d', TRM_DISPENSER_SOUTH, .entity = &temple_dispenser),
    TRM_LETTER('$', TRM_CHEST_WEST, .entity = &temple_chest),
    TRM_LETTER('&', TRM_CHEST, .entity = &temple_chest), TRM_LETTER('P', TRM_SPRUCE_PLANKS),
    TRM_LETTER('L', TRM_OAK_LOG), TRM_LETTER('F', TRM_OAK_FENCE),
    TRM_LETTER('C', TRM_CRAFTING_TABLE), TRM_LETTER('Q', TRM_CAULDRON),
    TRM_MOB('M', TRM_AIR, &temple_witch),
    TRM_LETTER('c', TRM_AIR), /* a cat, in a modern world */
    TRM_LETTER('m', TRM_POTTED_RED_MUSHROOM), TRM_FOUR('n', 'e', 's', 'w', TRM_SPRUCE_STAIRS),
};

const trm_legend trm_jungle_legend = TRM_LEGEND(NULL, jungle_letters);

static const trm_stroke temple_jungle[] = {
    TRM_CLEARING(0, 0, 11, 14, 1),
    TRM_FOUNDATION(0, 0, 11, 14, -5, 0, "#"),
    TRM_FILL(0, -4, 0, 11, 0, 14, 0, "#"),
    TRM_DRAW(0, 1, 0, 6, 9, TRM_MIRROR_X,
        "W  W  |      |      |      |      |      |      |      |      |"
        " ###O.| ###O.| #####| vvvvv|      |      |      |      |      |"
        " #....| #....| #....| >####|  ###O|  #W#.|  ####|  W   |      |"
        " #....| W....| #....| >####|  #...|  #...|  ####|   vvv|      |"
        " #.#..| #.O..| #.#..| >####|  #...|  W...|  ####|   >##|    W |"
        " #....| W....| #....| >###.|  #...|  #...|  ####|   >##|     v|"
        " #....| #....| #....| >###.|  #...|  ....|  ####|   >##|     O|"
        " #....| W....| #....| >###.|  #...|  ....|  ####|   >##|     O|"
        " #....| #....| #....| >###.|  #...|  ....|  ####|   >##|     O|"
        " #..v.| W....| #....| >##..|  #...|  #...|  ####|   >##|     ^|"
        " #..#.| #..v.| #....| >##..|  #...|  W...|  ####|   >##|    W |"
        " #..#.| W..#.| #..v.| >##..|  #...|  #...|  ####|   ^^^|      |"
        " #..##| #..#O| #..##| >##v#|  #...|  #...|  ####|      |      |"
        " #####| ##W##| #####| >####|  ####|  #W#O|  ####|  W   |      |"
        "W     |      |      |      |      |      |      |      |      |"),
    TRM_TILE(0, 1, 2, 0, 3, 12, 1, 3, TRM_MIRROR_X, "666" "   " " 66" "   "),
    /* The cellar. A hook powers the wall it hangs on, and so the dispenser above. The levers let
     * the piston go, and bare the second chest, when only the outer two are pulled. */
    TRM_DRAW(0, -3, 0, 12, 4, 0,
        "            |      d     |            |            |"
        " .....3.... | .......... | .......... |            |"
        " .....z...$ | ..........O| .......... |            |"
        " .....1.... | .......... | .......... |            |"
        " ...        | ...        | ...        |            |"
        " ...        | ...        | ...        |     ^^     |"
        " 2x4        |D...        | ... ^^     |     ..     |"
        " ...        | ... ^^     | ... ..     |     ..     |"
        " ... ^^     | ... ..     | ... ..     |     ..     |"
        " .......... | .lll...... | .......... |            |"
        "            |  OOO   .   |            |            |"
        "            |  t+t KkO   |            |            |"
        "            |   +  + &   |        .   |            |"
        "            |   ++++     |            |            |"),
};

static const trm_stroke temple_hut[] = {
    TRM_CLEARING(0, 0, 6, 8, 0),
    TRM_FOUNDATION(1, 2, 1, 2, -1, TRM_MIRROR_X, "L"),
    TRM_FOUNDATION(1, 7, 1, 7, -1, TRM_MIRROR_X, "L"),
    TRM_DRAW(3, -1, -1, 1, 1, TRM_IN_AIR, "s" "P"),
    TRM_DRAW(0, 0, 0, 7, 6, 0,
        "  PsP  |       |       |       |       |       |"
        " PPPPP | F   F |       |sssssss|       |       |"
        " LPPPL | LP.PL | LF.PL |eLPPPLw| sssss |       |"
        " PPPPP | P...P | P...P |eP...Pw| ePPPw |   s   |"
        " PPPPP | P.M.P | F...F |eP...Pw| ePPPw |   P   |"
        " PPPPP | Pc..P | m...P |eP...Pw| ePPPw |   P   |"
        " PPPPP | P.CQP | P...P |eP...Pw| ePPPw |   n   |"
        " LPPPL | LPPPL | LPFPL |eLPPPLw| nnnnn |       |"
        "       |       |       |nnnnnnn|       |       |"),
};

const trm_piece_kind trm_temple_kinds[TRM_TEMPLE_KINDS] = {
    {TRM_KIND("desert_pyramid", temple_pyramid, 21, 15, 21),
        .entry_x = 10, .entry_y = 1, .entry_z = -1, .cellar = 14},
    {TRM_KIND("jungle_temple", temple_jungle, 12, 10, 15),
        .entry_x = 5, .entry_y = 1, .entry_z = -1, .cellar = 4},
    {TRM_KIND("witch_hut", temple_hut, 7, 5, 9), .entry_x = 3, .entry_y = -1, .entry_z = 4},
};
// clang-format on
