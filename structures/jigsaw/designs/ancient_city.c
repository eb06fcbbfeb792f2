/* Ancient cities: the great frame between two courts and two walls, in a grid of ruined wards. */
#include "structures/jigsaw/designs/notation.h"
#include "structures/piece/built_in_loot.h"

enum {
    ANCIENT_FRAME,
    ANCIENT_COURT,
    ANCIENT_WALL,
    ANCIENT_GALLERY,
    ANCIENT_TOWER,
    ANCIENT_BARRACKS,
    ANCIENT_ICE_HOUSE,
    ANCIENT_STATUE,
    ANCIENT_BATH,
    ANCIENT_COLUMNS,
    ANCIENT_CAMP,
    ANCIENT_RUBBLE
};
enum { ANCIENT_CENTRES = 1, ANCIENT_COURTS, ANCIENT_WALLS, ANCIENT_WARDS, ANCIENT_FRINGE };

// clang-format off
static const trm_loot_entry ancient_relics[] = {
    {"echo_shard", 1, 3, 4},     {"disc_fragment_5", 1, 3, 4}, {"enchanted_book", 1, 1, 8},
    {"sculk", 4, 10, 3},         {"sculk_sensor", 1, 3, 3},    {"sculk_catalyst", 1, 2, 2},
    {"candle", 1, 4, 3},         {"amethyst_shard", 1, 15, 3}, {"experience_bottle", 1, 3, 3},
    {"glow_berries", 1, 15, 3},  {"soul_torch", 1, 15, 5},     {"bone", 1, 15, 5},
    {"coal", 6, 15, 7},          {"book", 3, 10, 5},           {"name_tag", 1, 1, 2},
    {"diamond_hoe", 1, 1, 2},    {"diamond_leggings", 1, 1, 2}, {"music_disc_otherside", 1, 1, 1},
    {"enchanted_golden_apple", 1, 2, 1}, {"ward_armor_trim_smithing_template", 1, 1, 1},
    {"silence_armor_trim_smithing_template", 1, 1, 1},
};
static const trm_loot_entry ancient_provisions[] = {
    {"golden_carrot", 1, 10, 1}, {"baked_potato", 1, 10, 1}, {"packed_ice", 2, 6, 2}, {"snowball", 2, 6, 4},
};
const trm_loot trm_ancient_loot = TRM_LOOT(ancient_relics, 5, 10);
const trm_loot trm_ancient_cold_loot = TRM_LOOT(ancient_provisions, 4, 10);

static const trm_legend_entry ancient_letters[] = {
    TRM_LETTER('.', TRM_AIR),
    TRM_LETTER('B', TRM_DEEPSLATE_BRICKS), TRM_LETTER('C', TRM_CRACKED_DEEPSLATE_BRICKS),
    TRM_EITHER('#', 'B', 180, 'C'), TRM_EITHER('%', 'C', 140, '.'),
    TRM_LETTER('T', TRM_DEEPSLATE_TILES), TRM_LETTER('P', TRM_POLISHED_DEEPSLATE),
    TRM_LETTER('c', TRM_CHISELED_DEEPSLATE), TRM_LETTER('d', TRM_COBBLED_DEEPSLATE),
    TRM_LETTER('R', TRM_REINFORCED_DEEPSLATE), TRM_LETTER('A', TRM_POLISHED_BASALT_Y),
    TRM_FOUR('^', '>', 'v', '<', TRM_DEEPSLATE_BRICK_STAIRS),
    TRM_LETTER('1', TRM_DEEPSLATE_TILE_STAIRS_TOP),
    TRM_LETTER('2', TRM_DEEPSLATE_TILE_STAIRS_TOP_EAST),
    TRM_LETTER('3', TRM_DEEPSLATE_TILE_STAIRS_TOP_SOUTH),
    TRM_LETTER('4', TRM_DEEPSLATE_TILE_STAIRS_TOP_WEST),
    TRM_LETTER('-', TRM_DEEPSLATE_TILE_SLAB_BOTTOM),
    TRM_LETTER('I', TRM_DEEPSLATE_BRICK_WALL),
    TRM_LETTER('S', TRM_SCULK), TRM_EITHER('g', 'S', 215, 'd'),
    TRM_EITHER('p', 'P', 215, 'S'), TRM_EITHER('&', 'd', 30, ' '),
    TRM_LETTER('e', TRM_SCULK_SENSOR, TRM_DATA(.id = "sculk_sensor")),
    TRM_LETTER('h', TRM_SCULK_SHRIEKER, TRM_DATA(.id = "sculk_shrieker")),
    TRM_LETTER('y', TRM_SCULK_CATALYST, TRM_DATA(.id = "sculk_catalyst")),
    TRM_LETTER('l', TRM_STANDING_SOUL_LANTERN),
    TRM_LETTER('t', TRM_HANGING_SOUL_LANTERN),
    TRM_LETTER('s', TRM_SOUL_SAND), TRM_LETTER('f', TRM_SOUL_FIRE),
    TRM_LETTER('k', TRM_WHITE_CANDLES),
    TRM_LETTER('K', TRM_SKELETON_SKULL),
    TRM_LETTER('W', TRM_GRAY_WOOL), TRM_LETTER('u', TRM_GRAY_CARPET),
    TRM_LETTER('E', TRM_BLUE_WOOL), TRM_LETTER('Y', TRM_CYAN_WOOL),
    TRM_LETTER('O', TRM_DARK_OAK_PLANKS), TRM_LETTER('F', TRM_DARK_OAK_FENCE),
    TRM_LETTER('i', TRM_PACKED_ICE), TRM_LETTER('~', TRM_WATER),
    TRM_LETTER('H', TRM_LADDER),
    TRM_CHEST_OF('$', trm_ancient_loot), TRM_CHEST_OF('!', trm_ancient_cold_loot),
};

static const trm_legend ancient_legend = TRM_MODERN_LEGEND(NULL, ancient_letters);

/* The terrain hollows out the pieces' boxes, and seals that cave against water. */
#define ANCIENT_FLOOR TRM_FOUNDATION(0, 0, TRM_FAR, TRM_FAR, -1, 0, "d"), TRM_SLAB(0, 0, 0, "g")
#define ANCIENT_BRAZIER(x, y, z, flags) TRM_POST(x, y, z, flags, "cAsf")

/* Wards are 21 wide, a third of the centre with its courts and walls. Their edges make the streets. */
#define ANCIENT_WARD(label, height)                                                                \
    TRM_SIZED(label, 21, height, 21),                                                              \
    TRM_JOINTS(TRM_ENTRY(10, 1, 0, TRM_NORTH), TRM_EXIT(20, 1, 10, TRM_EAST, ANCIENT_WARDS),       \
               TRM_EXIT(10, 1, 20, TRM_SOUTH, ANCIENT_WARDS), TRM_EXIT(0, 1, 10, TRM_WEST, ANCIENT_WARDS))
#define ANCIENT_STREETS                                                                            \
    ANCIENT_FLOOR, TRM_RING(0, 0, 0, "p"), TRM_POST(1, 1, 1, 0, "cIIl"),                      \
    TRM_PUT(18, 1, 2, 0, "e"), TRM_PUT(2, 1, 18, TRM_WITH(128), "h")

static const trm_design *const ancient_designs[] = {
    [ANCIENT_FRAME] = &(const trm_design){
        TRM_SIZED("great_frame", 18, 31, 41),
        TRM_JOINTS({13, 24, 20, TRM_FACES_UP, TRM_JOINT_ANCHOR, 0, TRM_NO_POOL, false, 0},
                   TRM_EXIT(0, 1, 20, TRM_WEST, ANCIENT_COURTS), TRM_EXIT(17, 1, 20, TRM_EAST, ANCIENT_COURTS),
                   TRM_EXIT(8, 1, 0, TRM_NORTH, ANCIENT_WALLS), TRM_EXIT(8, 1, 40, TRM_SOUTH, ANCIENT_WALLS)),
        TRM_STROKES(
            ANCIENT_FLOOR, TRM_SLAB(0, 0, 0, "p"), TRM_SLAB(2, 1, 2, "#"), TRM_FILL(4, 3, 3, 13, 4, 37, 0, "T"),
            TRM_TILE(2, 1, 4, 2, 3, 15, 1, 3, TRM_MIRROR_XZ, "ccl" "   " "   " "   "),
            TRM_TILE(0, 1, 16, 7, 8, 24, 8, 8, TRM_MIRROR_X,
                     ">#######|.>######|  >#####|   >####|    >###|     >##|      >#|       >|"),
            TRM_FILL(5, 5, 9, 5, 5, 14, TRM_MIRROR_XZ, "s"), TRM_FILL(5, 6, 9, 5, 6, 14, TRM_MIRROR_XZ, "f"),
            TRM_TILE(7, 5, 0, 10, 26, 15, 1, 22, TRM_MIRROR_Z,
                "                 TTT  "
                "              TTTTT   "
                "            TTTTT     "
                "#         TTTTT    TTS"
                "##      TTTTTT   TTT  "
                "###   ##TTTTTT TTTT   "
                "##############TTT     "
                "#PPPPPPPPPPPPP##      "
                "#PTTTTTTTTTTTP#       "
                "#PTRRRRRRRRRTP#       "
                "#PTR.......RTP#c      "
                "#PTR.......RTP#       "
                "#PTR.......RTP#       "
                "#PTR.......RTP#c      "
                "#PTR.......RTP##      "
                "#PTR.......RTP##      "),
            TRM_TILE(7, 8, 16, 10, 23, 20, 1, 16, TRM_MIRROR_Z,
                " .......RTP##c  " " .......RTP###  " " .......RTP###  " " .......RTP####c" " .......RTP#####"),
            TRM_FILL(8, 5, 16, 9, 8, 24, 0, "R"), TRM_FILL(7, 9, 9, 7, 16, 31, TRM_MIRROR_X, "."),
            TRM_TILE(6, 17, 9, 6, 18, 31, 1, 2, TRM_MIRROR_X, "t-" " -"),
            TRM_POST(6, 5, 7, TRM_MIRROR_XZ, "cAAAAAAAAAAAAcl"),
            ANCIENT_BRAZIER(4, 5, 3, TRM_MIRROR_XZ), TRM_PUT(4, 5, 12, TRM_MIRROR_XZ, "e"))},
    [ANCIENT_COURT] = &(const trm_design){
        TRM_SIZED("court", 41, 20, 22), TRM_JOINTS(TRM_ENTRY(20, 1, 0, TRM_NORTH)),
        TRM_STROKES(
            ANCIENT_FLOOR, TRM_RING(0, 0, 0, "p"),
            TRM_TILE(16, 0, 0, 24, 0, 21, 9, 1, 0, "TPPWWWPPT|"),
            TRM_TILE(15, 1, 2, 15, 4, 20, 1, 4, TRM_MIRROR_X, "cAsf" "-   " "-   " "    " "-   " "-   "),
            TRM_DRAW(4, 1, 8, 7, 8, TRM_MIRROR_X,
                "vvvvvvv|  k k  |       |       |       |       |       |       |"
                ">#####<| cPPPc |  T T  | TTTTT | TTSTT |  TTT  | TT.TT | T   T |"
                ">#####<| PPPPP |  T T  |  TTT  | TTTTT |  TTT  |  TTT  |       |"
                ">#####<| cPPPc |       |       |       |       |       |       |"
                "^^^^^^^|       |       |       |       |       |       |       |"),
            TRM_FILL(6, 2, 8, 8, 2, 8, TRM_MIRROR_X, "."), TRM_PUT(5, 3, 11, TRM_MIRROR_X, "l"),
            TRM_PUT(7, 3, 11, 0, "$"), TRM_PUT(7, 1, 16, TRM_MIRROR_X, "h"), TRM_PUT(11, 1, 4, TRM_MIRROR_X, "e"),
            TRM_TILE(1, 1, 19, 13, 6, 19, 4, 6, TRM_MIRROR_X, "A   |A   |A   |A4 2|T%TT|%   |"))},
    [ANCIENT_WALL] = &(const trm_design){
        TRM_SIZED("great_wall", 63, 20, 11),
        TRM_JOINTS(TRM_ENTRY(31, 1, 0, TRM_NORTH), TRM_EXIT(0, 1, 0, TRM_WEST, ANCIENT_WARDS),
                   TRM_EXIT(62, 1, 0, TRM_EAST, ANCIENT_WARDS), TRM_EXIT(10, 1, 10, TRM_SOUTH, ANCIENT_WARDS),
                   TRM_EXIT(31, 1, 10, TRM_SOUTH, ANCIENT_WARDS), TRM_EXIT(52, 1, 10, TRM_SOUTH, ANCIENT_WARDS)),
        TRM_STROKES(
            ANCIENT_FLOOR, TRM_RING(0, 0, 0, "p"),
            TRM_TILE(1, 1, 3, 31, 8, 5, 6, 8, TRM_MIRROR_XZ,
                "A#   #|A#   #|A#   #|A#4 2#|c#####|TTTTTT|cI%III|l     |"
                "##   #|##   #|##   #|###t##|######|TWWWWW|      |      |"
                "##   #|##   #|##   #|######|######|TWWWWW| uuuuu|      |"),
            TRM_DRAW(1, 1, 2, 7, 12, TRM_MIRROR_XZ,
                "#######|#######|#######|###.###|#######|TTTTTTT|A#I I#A|A#   #A|A#4 2#A|TTTTTTT|c%#%#%c|l     l|"),
            TRM_FILL(1, 10, 3, 7, 10, 7, TRM_MIRROR_X, "T"),
            TRM_TILE(20, 1, 1, 26, 6, 2, 7, 6, 0, ">######| >#####|  >####|   >###|    >##|     >#|"),
            TRM_PUT(26, 7, 3, 0, "."), TRM_PUT(3, 7, 5, TRM_MIRROR_X, "$"))},
    [ANCIENT_GALLERY] = &(const trm_design){
        ANCIENT_WARD("gallery", 16),
        TRM_STROKES(
            ANCIENT_STREETS,
            TRM_TILE(7, 1, 2, 10, 10, 18, 4, 10, TRM_MIRROR_X,
                "c#  |A#  |A#4 |cTWW|A  u|A   |A4 t|TTTT|l>##|   -|"
                "    | 1  | #  | TWW| I u|    |    | TTT|  %%|    |"
                "    |    | #  | TWW| I u|    |    | %%T|    |    |"
                "    | 3  | #  | TWW| I u|    |    | TTT|  %%|    |"),
            TRM_FILL(9, 5, 2, 11, 7, 18, 0, "."), TRM_FILL(10, 5, 2, 10, 5, 18, 0, "u"),
            TRM_TILE(4, 1, 11, 8, 5, 13, 5, 5, TRM_MIRROR_X, ">####| >###|  >##|   >#|    .|"),
            TRM_PUT(10, 7, 6, TRM_MIRROR_Z, "t"), TRM_PUT(10, 5, 18, TRM_WITH(1), "$"))},
    [ANCIENT_TOWER] = &(const trm_design){
        ANCIENT_WARD("tower", 22),
        TRM_STROKES(
            ANCIENT_STREETS, TRM_SLAB(4, 0, 0, "p"), TRM_RING(6, 1, 11, "#"),
            TRM_SLAB(6, 6, 6, "T"), TRM_SLAB(5, 12, 12, "T"),
            TRM_DRAW(5, 1, 5, 6, 16, TRM_ALL_SIDES,
                "## v  |##    |AA    |AA    |AA    |cc    |A     |A     |A     |A     |A33t33|      |c#%#I%|A%    |s     |f     |"
                "    ..|    ..|    4.|      |      |      |      |   . .|   . .|     .|      |      |      |      |      |      |"),
            TRM_FILL(8, 1, 13, 8, 12, 13, 0, "H"), TRM_FILL(8, 1, 14, 8, 12, 14, 0, "#"),
            TRM_DRAW(10, 13, 10, 3, 1, 0, "k$K|"), TRM_PUT(12, 7, 12, 0, "e"), TRM_PUT(10, 5, 10, 0, "t"),
            TRM_TILE(12, 10, 5, 15, 16, 8, 4, 7, TRM_WITH(1), "   .|  ..| ...|....|....|....|....|"))},
    [ANCIENT_BARRACKS] = &(const trm_design){
        ANCIENT_WARD("barracks", 16),
        TRM_STROKES(
            ANCIENT_STREETS, TRM_FILL(4, 0, 3, 16, 0, 17, 0, "p"), TRM_FILL(10, 1, 3, 10, 1, 17, 0, "u"),
            TRM_TILE(3, 1, 4, 10, 8, 16, 8, 8, TRM_MIRROR_X,
                "####    |>###    | A##    | A##4   | cTTTT4 |   >TTTT|     >Tc|       -|"
                " #W     | #      | #      | #      | T%%    |        |        |        |"
                " #k     | .      | .      | #      | %      |        |        |        |"
                " #W     | #      | #      | #      | T%     |        |        |        |"),
            TRM_DRAW(4, 1, 3, 7, 6, TRM_MIRROR_XZ, "c###A..|A###A..|A#.#A..|A###A4.|c%#TTTT|l  %%#c|"),
            TRM_PUT(10, 5, 8, TRM_MIRROR_Z, "t"), TRM_PUT(6, 1, 15, TRM_MIRROR_X, "$"), TRM_PUT(13, 1, 10, 0, "e"))},
    [ANCIENT_ICE_HOUSE] = &(const trm_design){
        ANCIENT_WARD("ice_house", 14),
        TRM_STROKES(
            ANCIENT_STREETS, TRM_FILL(5, 0, 5, 15, 4, 15, TRM_HOLLOW, "#."), TRM_SLAB(6, 0, 0, "i"),
            TRM_POST(5, 1, 5, TRM_MIRROR_XZ, "cAAcl"), TRM_FILL(7, 2, 5, 13, 2, 5, TRM_ALL_SIDES, "i"),
            TRM_EAVES(6, 5), TRM_SLAB(7, 5, 5, "T"), TRM_EAVES(8, 6), TRM_SLAB(9, 6, 6, "i"),
            TRM_DRAW(8, 1, 4, 5, 4, 0, "A   A|A   A|A4 2A|-TTT-|" "  .  |  .  |     |     |"),
            TRM_DRAW(7, 1, 13, 7, 2, 0, "i     i|       |" "ii ! ii|il   ii|"))},
    [ANCIENT_STATUE] = &(const trm_design){
        ANCIENT_WARD("statue", 20),
        TRM_STROKES(
            ANCIENT_STREETS, TRM_SLAB(3, 0, 0, "p"), TRM_EAVES(5, 1), TRM_SLAB(6, 1, 1, "P"),
            ANCIENT_BRAZIER(4, 1, 4, TRM_MIRROR_XZ),
            TRM_TILE(6, 2, 10, 10, 14, 11, 5, 13, TRM_MIRROR_X,
                "  TT |  TT |T TT |T TTT|T T#S|TTT#S|TTTTT|  TTT|  T..|  TTT| STTT|SS   |S    |"),
            TRM_FILL(8, 5, 12, 12, 12, 12, 0, "T"), TRM_DRAW(8, 2, 7, 5, 1, 0, "k $ k|"),
            TRM_PUT(10, 2, 13, 0, "h"))},
    [ANCIENT_BATH] = &(const trm_design){
        ANCIENT_WARD("bath", 14),
        TRM_STROKES(
            ANCIENT_STREETS, TRM_EAVES(3, 1), TRM_SLAB(4, 1, 1, "P"), TRM_SLAB(7, 1, 1, "~"),
            TRM_TILE(4, 2, 4, 10, 7, 4, 4, 6, TRM_ALL_SIDES, "c   |A   |A   |A4 2|TTTT|%-%-|"),
            TRM_POST(10, 1, 10, 0, "cAl"), TRM_PUT(6, 2, 6, TRM_MIRROR_XZ, "k"), TRM_PUT(10, 2, 15, 0, "$"))},
    [ANCIENT_COLUMNS] = &(const trm_design){
        ANCIENT_WARD("columns", 16),
        TRM_STROKES(
            ANCIENT_STREETS, TRM_SLAB(3, 1, 1, "&"),
            TRM_DRAW(5, 1, 5, 3, 10, TRM_MIRROR_X,
                "v#v| A | A | A | A | A |333|TTT|% %|   |"
                "###|A#A|A#A|A#A|A#A|A#A|###|TTT| s | f |"
                "^#^| A | A | A | A | A |111|TTT|% %|   |"),
            TRM_FILL(8, 8, 6, 12, 8, 6, TRM_WITH(1), "T"),
            TRM_DRAW(5, 1, 13, 3, 4, TRM_MIRROR_X, "v#v| A | % |   |" "###|A#A|%#S| % |" "^#^| S |   |   |"),
            TRM_DRAW(9, 1, 9, 3, 2, 0, "SSe|   |" "SyS|  h|" " SS|   |"))},
    [ANCIENT_CAMP] = &(const trm_design){
        ANCIENT_WARD("camp", 12),
        TRM_STROKES(
            ANCIENT_FLOOR, TRM_PUT(17, 1, 16, 0, "e"),
            TRM_TILE(3, 1, 8, 9, 4, 13, 7, 4, 0, "E     E| E   E |  E E  |   Y   |"),
            TRM_POST(6, 1, 14, 0, "FFFF"), TRM_DRAW(5, 1, 12, 3, 1, 0, "W$l|"),
            TRM_DRAW(12, 0, 5, 5, 2, 0, "     | OOO |" "  s  |  f  |"),
            TRM_DRAW(13, 1, 11, 4, 4, 0, "F  F|F  F|OOOO|F  l|" "    |    |OOOO|    |" "F  F|F  F|OO O|F   |"))},
    [ANCIENT_RUBBLE] = &(const trm_design){
        ANCIENT_WARD("rubble", 12),
        TRM_STROKES(
            ANCIENT_FLOOR, TRM_SLAB(2, 1, 1, "&"), TRM_PUT(10, 1, 10, 0, "h"), TRM_PUT(14, 1, 8, 0, "e"),
            TRM_DRAW(4, 1, 4, 10, 6, TRM_MIRROR_DIAGONAL,
                     "c###..###%|A###..##% |A#.#42#%  |A#####%   |c#%%      |l         |"),
            TRM_DRAW(12, 1, 16, 5, 3, TRM_WITH(1) | TRM_MIRROR_DIAGONAL, "%%##c|  %#A|    %|"),
            TRM_PUT(6, 1, 7, TRM_WITH(2), "$"))},
};

static const trm_design_pool ancient_pools[] = {
    [ANCIENT_CENTRES] = TRM_CHOICES(TRM_NO_POOL, {ANCIENT_FRAME, 1}, {ANCIENT_FRAME, 1}, {ANCIENT_FRAME, 1}),
    [ANCIENT_COURTS] = TRM_CHOICES(TRM_NO_POOL, {ANCIENT_COURT, 1}),
    [ANCIENT_WALLS] = TRM_CHOICES(TRM_NO_POOL, {ANCIENT_WALL, 1}),
    [ANCIENT_WARDS] = TRM_CHOICES(ANCIENT_FRINGE,
        {ANCIENT_GALLERY, 4}, {ANCIENT_TOWER, 4}, {ANCIENT_BARRACKS, 4}, {ANCIENT_ICE_HOUSE, 1},
        {ANCIENT_STATUE, 2}, {ANCIENT_BATH, 2}, {ANCIENT_COLUMNS, 2}, {ANCIENT_RUBBLE, 1}),
    [ANCIENT_FRINGE] = TRM_CHOICES(TRM_NO_POOL,
        {ANCIENT_RUBBLE, 4}, {ANCIENT_COLUMNS, 2}, {ANCIENT_CAMP, 1}, {ANCIENT_TOWER, 1}, {TRM_NO_DESIGN, 8}),
};

const trm_blueprint trm_ancient_city = {
    TRM_TABLES(ancient_designs, ancient_pools, ancient_legend),
    .start_pool = ANCIENT_CENTRES, .start_joint = TRM_JOINT_ANCHOR, .max_depth = 3, .max_distance = 116,
    .lowest_start = -27, .highest_start = -27};
// clang-format on
