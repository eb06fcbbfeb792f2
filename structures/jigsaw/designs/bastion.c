/* Bastion remnants: housing units, hoglin stables, a treasure keep and a bridge.
 * All have their floors at y = 1, 7 and 13, and the same towers hold their stairs. */
#include "structures/jigsaw/designs/notation.h"
#include "structures/piece/built_in_loot.h"

enum {
    BASTION_UNITS,
    BASTION_STABLES,
    BASTION_TREASURE,
    BASTION_GATEHOUSE,
    BASTION_SPAN,
    BASTION_BRIDGEHEAD,
    BASTION_TOWER,
    BASTION_BATTLEMENT,
    BASTION_CROWN,
    BASTION_STUMP,
    BASTION_WART_GARDEN,
    BASTION_IDOL
};
enum {
    BASTION_KINDS = 1,
    BASTION_TOWERS,
    BASTION_TOPS,
    BASTION_COURTS,
    BASTION_FIRST_SPANS,
    BASTION_SPANS,
    BASTION_BRIDGEHEADS
};

// clang-format off
static const trm_loot_entry bastion_stores[] = {
    {"gold_ingot", 1, 6, 6},     {"gold_nugget", 2, 8, 6},     {"iron_ingot", 1, 6, 4},
    {"spectral_arrow", 10, 22, 5}, {"crossbow", 1, 1, 4},      {"golden_axe", 1, 1, 3},
    {"golden_boots", 1, 1, 3},   {"crying_obsidian", 1, 5, 4}, {"gilded_blackstone", 1, 5, 4},
    {"magma_cream", 2, 6, 4},    {"chain", 2, 10, 3},          {"string", 4, 6, 3},
    {"golden_apple", 1, 1, 2},   {"ancient_debris", 1, 1, 2},  {"enchanted_book", 1, 1, 2},
    {"piglin_banner_pattern", 1, 1, 1}, {"music_disc_pigstep", 1, 1, 1},
    {"snout_armor_trim_smithing_template", 1, 1, 1},
};
static const trm_loot_entry bastion_fodder[] = {
    {"saddle", 1, 1, 3},        {"golden_carrot", 8, 17, 3}, {"porkchop", 2, 5, 5},
    {"crimson_fungus", 2, 7, 5}, {"crimson_roots", 2, 7, 4}, {"leather", 1, 3, 4},
    {"gold_block", 2, 4, 2},    {"diamond_shovel", 1, 1, 2}, {"netherite_scrap", 1, 1, 1},
};
static const trm_loot_entry bastion_riches[] = {
    {"netherite_ingot", 1, 1, 4}, {"ancient_debris", 1, 2, 4}, {"netherite_scrap", 1, 1, 3},
    {"diamond", 2, 6, 4},         {"diamond_sword", 1, 1, 3},  {"diamond_chestplate", 1, 1, 3},
    {"gold_block", 2, 5, 6},      {"iron_block", 2, 5, 5},     {"quartz", 8, 23, 5},
    {"enchanted_golden_apple", 1, 1, 1},
};
static const trm_item bastion_upgrade[] = {{"netherite_upgrade_smithing_template", NULL, 1, 13, 0}};
static const trm_item bastion_lodestone[] = {{"lodestone", NULL, 1, 13, 0}};
const trm_loot trm_bastion_loot = TRM_LOOT(bastion_stores, 5, 8);
const trm_loot trm_bastion_stable_loot = TRM_LOOT(bastion_fodder, 4, 6);
const trm_loot trm_bastion_treasure_loot = {.items = bastion_upgrade, .item_count = 1,
    .entries = bastion_riches, .entry_count = TRM_COUNT(bastion_riches), .min_draws = 6, .max_draws = 7};
const trm_loot trm_bastion_bridge_loot = {.items = bastion_lodestone, .item_count = 1,
    .entries = bastion_stores, .entry_count = TRM_COUNT(bastion_stores), .min_draws = 4, .max_draws = 6};

static const trm_legend_entry bastion_letters[] = {
    TRM_LETTER('.', TRM_AIR),
    TRM_LETTER('B', TRM_POLISHED_BLACKSTONE_BRICKS),
    TRM_LETTER('C', TRM_CRACKED_POLISHED_BLACKSTONE_BRICKS),
    TRM_LETTER('K', TRM_BLACKSTONE), TRM_LETTER('G', TRM_GILDED_BLACKSTONE),
    TRM_EITHER('#', 'B', 180, 'j'), TRM_EITHER('j', 'C', 80, 'k'), TRM_EITHER('k', 'G', 10, 'K'),
    TRM_EITHER('%', 'B', 140, '.'), TRM_EITHER('&', 'K', 50, ' '), TRM_EITHER('e', '.', 128, ' '),
    TRM_LETTER('c', TRM_CHISELED_POLISHED_BLACKSTONE), TRM_LETTER('O', TRM_GOLD_BLOCK),
    TRM_EITHER('o', 'O', 90, 'G'), TRM_LETTER('Q', TRM_QUARTZ_BLOCK),
    TRM_LETTER('P', TRM_POLISHED_BASALT_Y), TRM_BEAMS('x', 'z', TRM_POLISHED_BASALT),
    TRM_FOUR('^', '>', 'v', '<', TRM_POLISHED_BLACKSTONE_BRICK_STAIRS),
    TRM_LETTER('3', TRM_POLISHED_BLACKSTONE_BRICK_STAIRS_TOP_SOUTH),
    TRM_LETTER('2', TRM_POLISHED_BLACKSTONE_BRICK_STAIRS_TOP_EAST),
    TRM_LETTER('4', TRM_POLISHED_BLACKSTONE_BRICK_STAIRS_TOP_WEST),
    TRM_LETTER('-', TRM_BLACKSTONE_SLAB_BOTTOM),
    TRM_LETTER('I', TRM_POLISHED_BLACKSTONE_BRICK_WALL),
    TRM_LETTER('i', TRM_CHAIN_Y),
    TRM_LETTER('t', TRM_HANGING_LANTERN),
    TRM_LETTER('T', TRM_STANDING_LANTERN),
    TRM_LETTER('~', TRM_LAVA), TRM_LETTER('m', TRM_MAGMA_BLOCK),
    TRM_LETTER('s', TRM_SOUL_SAND), TRM_LETTER('w', TRM_NETHER_WART),
    TRM_LETTER('N', TRM_CRIMSON_NYLIUM), TRM_LETTER('R', TRM_CRIMSON_ROOTS),
    TRM_EITHER('r', 'R', 70, '.'),
    TRM_CHEST_OF('$', trm_bastion_loot), TRM_CHEST_OF('S', trm_bastion_stable_loot),
    TRM_CHEST_OF('!', trm_bastion_treasure_loot), TRM_CHEST_OF('L', trm_bastion_bridge_loot),
    TRM_LETTER('@', TRM_SPAWNER, TRM_DATA(.id = "mob_spawner", .variant = "magma_cube")),
    TRM_STANDING('p', .id = "piglin"), TRM_STANDING('q', .id = "piglin_brute"),
    TRM_STANDING('h', .id = "hoglin"), TRM_EITHER('g', 'q', 70, 'p'),
};

static const trm_legend bastion_legend = TRM_MODERN_LEGEND(NULL, bastion_letters);

/* The Nether's rock does not give way by itself. */
#define BASTION_SITE(top)                                                                          \
    TRM_FOUNDATION(0, 0, TRM_FAR, TRM_FAR, -1, 0, "K"), TRM_SLAB(0, 0, 1, "#"), TRM_SLAB(0, 2, top, ".")
#define BASTION_TOWER_AT(x, z) { x, 0, z, TRM_FACES_UP, 0, TRM_JOINT_ENTRY, BASTION_TOWERS, false, 0 }

/* A tower's stairs from the floor at y, and where they come up through the floor at y. */
#define BASTION_FLIGHT(y)                                                                          \
    TRM_TILE(3, (y) + 1, 3, 4, (y) + 5, 7, 1, 5, 0, "v    " "#v   " "##v  " " ##v " "  ##v")
#define BASTION_LANDING(y) TRM_TILE(3, y, 5, 4, y, 8, 1, 1, 0, "...v")
#define BASTION_TOP(label, height) TRM_SIZED(label, 13, height, 13), TRM_JOINTS(TRM_ENTRY(6, 0, 6, TRM_FACES_DOWN))
#define BASTION_COURT(label, height) TRM_SIZED(label, 14, height, 14), TRM_JOINTS(TRM_ENTRY(0, 0, 0, TRM_FACES_DOWN))

/* Two storeys between towers along the north side, as far as x, with a walk on top. */
#define BASTION_WING(x, flags)                                                                     \
    TRM_FILL(12, 2, 2, x, 13, 10, flags, "#"),                                                     \
    TRM_TILE(12, 2, 3, x, 12, 9, 1, 6, flags, "..... "),                                           \
    TRM_TILE(13, 2, 1, x, 15, 2, 4, 14, flags,                                                     \
        " P  | P  | P  | P  | P  | c  | P  | P  | P  | P  |3#33|####|####|%% %|"                   \
        "    |    |   I|   I|    |xxxx|    |   .|   .|    |    |    |    |    |"),                 \
    TRM_TILE(13, 2, 10, x, 14, 10, 4, 13, flags,                                                   \
        ".P..|.P..|.P..|2P4.|    |xxxx|IPII|.P..|.P..|2P4.|    |xxxx|I%II|")

/* An arch across the stables. */
#define BASTION_RIB(z)                                                                             \
    TRM_DRAW(1, 2, z, 14, 17, TRM_MIRROR_X,                                                        \
        "###IIIIPIIII  |###    P      |###    P      |###4  2P      |>#######      |"              \
        " #######      | ##    P      | ##    P      | >#    P      |  #4  2P4     |"              \
        "  >######4    |    >#####4  t|       >###4 i|         >###4|           >##|"              \
        "             #|             o|")

static const trm_design *const bastion_designs[] = {
    [BASTION_UNITS] = &(const trm_design){
        TRM_SIZED("housing_units", 46, 28, 46),
        TRM_JOINTS(BASTION_TOWER_AT(6, 6), BASTION_TOWER_AT(39, 6), BASTION_TOWER_AT(6, 39),
                   BASTION_TOWER_AT(39, 39), TRM_SOCKET(16, 1, 16, BASTION_COURTS)),
        TRM_STROKES(
            BASTION_SITE(24), BASTION_WING(22, TRM_ALL_SIDES),
            TRM_TILE(14, 2, 3, 18, 11, 4, 4, 6, TRM_ALL_SIDES, "#   |#   |#   |#   |#   |    |"),
            TRM_DRAW(19, 2, 0, 4, 7, TRM_MIRROR_XZ,
                "P   |P   |P   |P   |#4  |####|T  o|"
                "#...|#...|#...|#...|#4..|####|    |"
                "#...|#...|#...|#...|    |    |    |"),
            TRM_FILL(21, 2, 10, 24, 5, 10, TRM_ALL_SIDES, "."),
            TRM_PUT(16, 6, 6, TRM_ALL_SIDES, "t"), TRM_PUT(16, 12, 6, TRM_ALL_SIDES, "t"),
            TRM_PUT(16, 2, 4, TRM_ALL_SIDES, "p"), TRM_PUT(16, 8, 4, TRM_MIRROR_XZ, "g"),
            TRM_PUT(16, 8, 3, TRM_MIRROR_XZ, "o"), TRM_FILL(12, 2, 12, 33, 2, 14, TRM_MIRROR_Z, "&"),
            TRM_TILE(35, 9, 17, 45, 15, 27, 1, 7, TRM_WITH(1),
                "     e." "    e.." "   e..." "  e...." " e....." "e......" "e......" " e....."
                "  e...." "    e.." "     e."),
            TRM_TILE(0, 11, 20, 10, 15, 26, 1, 5, TRM_WITH(2),
                "   e." "  e.." " e..." "e...." " e..." "  e.." "   e."))},
    [BASTION_STABLES] = &(const trm_design){
        TRM_SIZED("hoglin_stables", 30, 28, 48),
        TRM_JOINTS(BASTION_TOWER_AT(6, 6), BASTION_TOWER_AT(23, 6)),
        TRM_STROKES(
            BASTION_SITE(22), BASTION_WING(14, TRM_MIRROR_X),
            TRM_FILL(13, 2, 1, 16, 5, 10, 0, "."),
            /* Pens beside the aisle, under galleries. */
            TRM_FILL(4, 1, 14, 11, 1, 44, TRM_MIRROR_X, "N"), TRM_FILL(4, 2, 14, 11, 2, 44, TRM_MIRROR_X, "r"),
            TRM_FILL(12, 2, 13, 12, 2, 45, TRM_MIRROR_X, "I"), TRM_FILL(4, 7, 12, 8, 7, 45, TRM_MIRROR_X, "#"),
            TRM_FILL(8, 8, 13, 8, 8, 45, TRM_MIRROR_X, "I"),
            TRM_TILE(3, 2, 13, 3, 11, 45, 1, 10, TRM_MIRROR_X,
                     "##########" "#####z###%" "#II##z#.#%" "#II##z#.% " "#####z#%  " "#II##z#.% "
                     "#II##z#.#%" "#####z###%"),
            BASTION_RIB(13), BASTION_RIB(21), BASTION_RIB(29), BASTION_RIB(37), BASTION_RIB(45),
            TRM_FILL(14, 16, 13, 15, 16, 45, 0, "z"),
            TRM_FILL(3, 2, 46, 26, 9, 46, 0, "#"), TRM_FILL(3, 10, 46, 26, 10, 46, 0, "%"),
            TRM_FILL(9, 7, 42, 20, 7, 45, 0, "#"), TRM_FILL(8, 8, 42, 8, 8, 44, TRM_MIRROR_X, "."),
            TRM_FILL(13, 2, 46, 16, 5, 46, 0, "."),
            TRM_TILE(10, 2, 17, 10, 2, 41, 1, 1, TRM_MIRROR_X, "h       "),
            TRM_TILE(6, 8, 18, 6, 8, 34, 1, 1, TRM_MIRROR_X, "g               "),
            TRM_DRAW(12, 8, 44, 6, 1, 0, "  q   |" "Oo S o|"),
            TRM_TILE(17, 13, 29, 27, 18, 29, 1, 6, TRM_WITH(1), " e...."))},
    [BASTION_TREASURE] = &(const trm_design){
        TRM_SIZED("treasure_keep", 38, 28, 38),
        TRM_JOINTS(BASTION_TOWER_AT(6, 6), BASTION_TOWER_AT(31, 6), BASTION_TOWER_AT(6, 31),
                   BASTION_TOWER_AT(31, 31)),
        TRM_STROKES(
            BASTION_SITE(26), TRM_SLAB(9, 1, 1, "~"), TRM_RING(8, 1, 1, "m"),
            TRM_FILL(12, 2, 3, 18, 20, 4, TRM_ALL_SIDES, "#"), TRM_FILL(12, 21, 3, 18, 21, 3, TRM_ALL_SIDES, "%"),
            TRM_TILE(13, 2, 2, 18, 19, 4, 3, 6, TRM_ALL_SIDES,
                " P | P | P | P | P |xcx|"
                "   |   |  .|  .|   |   |"
                "   |   |  I|  I|   |   |"),
            TRM_TILE(12, 6, 5, 18, 14, 8, 4, 6, TRM_ALL_SIDES,
                "3333|####|    |    |    |    |"
                "  t |####|    |    |    |    |"
                "    |####|    |    |    |    |"
                "    |####|IIII|    |    |    |"),
            TRM_FILL(0, 0, 0, 12, 1, 12, TRM_MIRROR_XZ, "#"),
            TRM_FILL(17, 2, 2, 20, 5, 4, TRM_MIRROR_Z, "."), TRM_FILL(18, 1, 8, 19, 1, 29, 0, "#"),
            TRM_FILL(8, 13, 17, 29, 13, 20, 0, "#"), TRM_FILL(8, 14, 17, 8, 14, 20, TRM_MIRROR_X, "."),
            TRM_TILE(9, 14, 17, 28, 14, 17, 2, 1, TRM_MIRROR_Z, "I%|"),
            TRM_POST(15, 7, 17, TRM_MIRROR_XZ, "tiiiii"),
            TRM_DRAW(14, 1, 14, 5, 5, TRM_MIRROR_XZ,
                "m####|c  vv|P    |P    |T    |"
                "#####| ####|   vv|     |     |"
                "#####| ####|  o##|     |     |"
                "#####|>####| >#OO|   o |     |"
                "#####|>####| >#OO|     |     |"),
            TRM_DRAW(18, 4, 18, 2, 2, 0, "! |  |" "OO|O |"), TRM_PUT(18, 12, 18, 0, "@"),
            TRM_PUT(15, 3, 15, TRM_MIRROR_X, "q"), TRM_PUT(15, 8, 6, TRM_ALL_SIDES, "p"),
            TRM_DRAW(18, 14, 19, 2, 1, 0, "q$|"))},
    [BASTION_GATEHOUSE] = &(const trm_design){
        TRM_SIZED("gatehouse", 16, 28, 32),
        TRM_JOINTS(BASTION_TOWER_AT(6, 6), BASTION_TOWER_AT(6, 25),
                   TRM_EXIT(15, 7, 15, TRM_EAST, BASTION_FIRST_SPANS)),
        TRM_STROKES(
            BASTION_SITE(26), TRM_FILL(1, 2, 12, 12, 13, 19, 0, "#"),
            TRM_TILE(2, 2, 12, 11, 12, 19, 1, 6, 0, "..... "), TRM_FILL(1, 2, 14, 1, 5, 17, 0, "."),
            TRM_FILL(1, 14, 12, 1, 14, 19, 0, "%"),
            /* A piglin's face, lying on its side here: the bridge leaves by its mouth. */
            TRM_TILE(13, 2, 5, 14, 25, 15, 1, 24, TRM_MIRROR_Z,
                "             ###        "
                "              #####     "
                "                #####   "
                "                  ####  "
                "######################% "
                "#######################%"
                "################mm#####%"
                "################mm#####%"
                "######.....###########o%"
                "######.....############o"
                "######.....###########oo"),
            TRM_DRAW(15, 7, 11, 1, 14, TRM_MIRROR_Z,
                "  QQQQ      BB"
                "#QQ         BB"
                "#     PPPP    "
                "#     P..P    "
                "#     PPPP    "),
            TRM_FILL(12, 8, 13, 12, 11, 18, 0, "."), TRM_PUT(6, 6, 15, 0, "t"), TRM_PUT(6, 12, 15, 0, "t"),
            TRM_DRAW(2, 8, 15, 6, 1, 0, "O   q |" "oL   p|"), TRM_PUT(8, 2, 15, TRM_MIRROR_Z, "p"))},
    [BASTION_SPAN] = &(const trm_design){
        TRM_SIZED("span", 8, 13, 12),
        TRM_JOINTS(TRM_ENTRY(3, 6, 0, TRM_NORTH), TRM_EXIT(3, 6, 11, TRM_SOUTH, BASTION_SPANS)),
        TRM_STROKES(
            TRM_SLAB(0, 1, 12, "."), TRM_FOUNDATION(1, 0, 6, 1, 0, TRM_MIRROR_Z, "K"),
            TRM_TILE(1, 1, 0, 6, 6, 5, 1, 6, TRM_MIRROR_Z,
                     "######" "######" "  ####" "   ###" "    ##" "    ##"),
            TRM_DRAW(0, 4, 0, 1, 7, TRM_MIRROR_XZ, "2PPPPcT" "  zI   " "  zI   " "  z%   " "  zI   " "  zI   "),
            TRM_PUT(4, 7, 5, 0, "g"))},
    [BASTION_BRIDGEHEAD] = &(const trm_design){
        TRM_SIZED("bridgehead", 12, 18, 12), TRM_JOINTS(TRM_ENTRY(5, 6, 0, TRM_NORTH)),
        TRM_STROKES(
            TRM_SLAB(0, 1, 17, "."), TRM_FOUNDATION(2, 2, 9, 9, 0, 0, "K"), TRM_SLAB(2, 1, 3, "#"),
            TRM_SLAB(1, 4, 5, "#"), TRM_SLAB(0, 6, 6, "#"), TRM_RING(0, 7, 7, "I"),
            TRM_FILL(3, 7, 0, 8, 7, 0, 0, "."), TRM_POST(0, 5, 0, TRM_MIRROR_XZ, "PPPPcT"),
            TRM_DRAW(3, 7, 3, 3, 7, TRM_MIRROR_XZ,
                " vv|   |   |   |   | 33| %#|"
                ">##|  v|   |   | 33|2##|%OO|"
                ">##| >c|  P|  P| ##|2##|#OO|"),
            TRM_PUT(1, 7, 5, TRM_MIRROR_X, "q"))},
    [BASTION_TOWER] = &(const trm_design){
        TRM_SIZED("tower", 13, 12, 13),
        TRM_JOINTS(TRM_ENTRY(6, 0, 6, TRM_FACES_DOWN), TRM_SOCKET(6, 11, 6, BASTION_TOPS)),
        TRM_STROKES(
            TRM_SLAB(1, 0, 11, "#"), TRM_TILE(2, 1, 2, 10, 11, 10, 1, 6, 0, "..... "),
            TRM_TILE(0, 1, 0, 6, 11, 1, 7, 6, TRM_ALL_SIDES,
                "## P   |## P   |## P   |## P   |## P   |cc c   |"
                "     ..|     ..|     ..|     4.|       |  xxxxx|"),
            BASTION_FLIGHT(0), BASTION_LANDING(6), BASTION_FLIGHT(6),
            TRM_TILE(8, 4, 8, 8, 11, 8, 1, 6, 0, "ti    "),
            TRM_PUT(9, 1, 3, TRM_WITH(1), "g"), TRM_PUT(9, 7, 3, TRM_WITHOUT(1), "g"),
            TRM_DRAW(9, 7, 9, 2, 2, TRM_WITH(2), " o|  |" "oO| o|"))},
    [BASTION_BATTLEMENT] = &(const trm_design){
        BASTION_TOP("battlement", 6),
        TRM_STROKES(
            TRM_SLAB(0, 0, 0, "#"), BASTION_LANDING(0),
            TRM_DRAW(0, 1, 0, 5, 5, TRM_ALL_SIDES, "#####|##%#%|##   |c%   |T    |"),
            TRM_DRAW(8, 1, 8, 3, 2, 0, "g  |   |" " $o|  G|" " oO| Go|"))},
    [BASTION_CROWN] = &(const trm_design){
        BASTION_TOP("crown", 13),
        TRM_STROKES(
            TRM_SLAB(0, 0, 0, "#"), TRM_RING(1, 1, 5, "#"), TRM_SLAB(0, 6, 6, "#"),
            TRM_DRAW(0, 1, 0, 7, 11, TRM_ALL_SIDES,
                "PP     |PP     |PP     |PP     |PP33333|       |#######|##%#%%#|##    o|c%     |%      |"
                "     ..|   m ..|   m ..|     4.|       |       |       |       |       |       |       |"),
            BASTION_LANDING(0), BASTION_FLIGHT(0), BASTION_LANDING(6), TRM_PUT(8, 5, 8, 0, "t"),
            TRM_DRAW(8, 7, 7, 3, 2, 0, "q  |   |" "   |   |" "$o$| T |"))},
    [BASTION_STUMP] = &(const trm_design){
        BASTION_TOP("broken_top", 8),
        TRM_STROKES(
            TRM_SLAB(0, 0, 0, "#"), BASTION_LANDING(0), TRM_FILL(7, 1, 2, 10, 1, 4, 0, "&"),
            TRM_DRAW(0, 1, 0, 13, 7, TRM_MIRROR_DIAGONAL,
                "#####   ####%|#####   ##%  |####%   #%   |####4 2#%    |########%    |###%#%%      |#%%          |"),
            TRM_DRAW(8, 1, 12, 5, 3, TRM_MIRROR_DIAGONAL, "%%###|  %##|    %|"),
            TRM_DRAW(9, 1, 9, 2, 1, 0, "p |" " $|"))},
    [BASTION_WART_GARDEN] = &(const trm_design){
        BASTION_COURT("wart_garden", 8),
        TRM_STROKES(
            TRM_DRAW(0, 0, 0, 7, 7, TRM_MIRROR_XZ,
                "c####vv|P      |P      |T      |       |       |       |"
                "#ssss##| wwww  |       |       |       |       |       |"
                "#ssss##| wwww  |       |       |       |       |       |"
                "#ssss##| wwww  |       |       |       |       |       |"
                "#sss###| wwwP  |    P  |    P  |    P4 |    c##|    o  |"
                ">######|       |       |       |    3  |    #  |       |"
                ">#####o|       |       |       |       |    #  |       |"),
            TRM_DRAW(6, 1, 6, 2, 1, 0, "$ |" " q|"))},
    [BASTION_IDOL] = &(const trm_design){
        BASTION_COURT("idol", 12),
        TRM_STROKES(
            TRM_SLAB(1, 0, 0, "#"), TRM_EAVES(0, 0), TRM_SLAB(3, 0, 0, "~"), TRM_SLAB(5, 0, 1, "#"),
            TRM_POST(1, 1, 1, TRM_MIRROR_XZ, "cT"), TRM_FILL(6, 2, 6, 7, 4, 7, 0, "P"),
            TRM_DRAW(3, 5, 4, 4, 6, TRM_MIRROR_X,
                "  Q |  QP|   P|    |    |    |"
                "  ##|  ##|# ##|##m#|  ##|  oO|"
                "  ##|  ##|# ##|####|  ##|  o |"
                "  ##|  ##|  ##|  ##|  ##|  oO|"),
            TRM_DRAW(5, 1, 2, 3, 1, 0, "q $|"))},
};

static const trm_design_pool bastion_pools[] = {
    [BASTION_KINDS] = TRM_CHOICES(TRM_NO_POOL,
        {BASTION_UNITS, 1}, {BASTION_STABLES, 1}, {BASTION_TREASURE, 1}, {BASTION_GATEHOUSE, 1}),
    [BASTION_TOWERS] = TRM_CHOICES(TRM_NO_POOL, {BASTION_TOWER, 1}),
    [BASTION_TOPS] = TRM_CHOICES(TRM_NO_POOL, {BASTION_BATTLEMENT, 1}, {BASTION_CROWN, 4}, {BASTION_STUMP, 2}),
    [BASTION_COURTS] = TRM_CHOICES(TRM_NO_POOL, {BASTION_WART_GARDEN, 2}, {BASTION_IDOL, 1}),
    [BASTION_FIRST_SPANS] = TRM_CHOICES(TRM_NO_POOL, {BASTION_SPAN, 1}),
    [BASTION_SPANS] = TRM_CHOICES(BASTION_BRIDGEHEADS, {BASTION_SPAN, 3}, {BASTION_BRIDGEHEAD, 1}),
    [BASTION_BRIDGEHEADS] = TRM_CHOICES(TRM_NO_POOL, {BASTION_BRIDGEHEAD, 1}),
};

const trm_blueprint trm_bastion_remnant = {
    TRM_TABLES(bastion_designs, bastion_pools, bastion_legend),
    .start_pool = BASTION_KINDS, .max_depth = 3, .max_distance = 80, .lowest_start = 33, .highest_start = 33};
// clang-format on
