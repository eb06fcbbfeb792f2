/* What Nether fortresses look like. Floors are two blocks thick, and a doorway is cut by the piece
 * behind it. */
#include "structures/console/fortress.h"
#include "structures/piece/built_in_loot.h"

static const trm_loot_entry fort_goods[] = {
    {"diamond", 1, 3, 5},
    {"iron_ingot", 1, 5, 5},
    {"gold_ingot", 1, 3, 15},
    {"golden_sword", 1, 1, 5},
    {"golden_chestplate", 1, 1, 5},
    {"flint_and_steel", 1, 1, 5},
    {"nether_wart", 3, 7, 5},
    {"saddle", 1, 1, 10},
    {"golden_horse_armor", 1, 1, 8},
    {"iron_horse_armor", 1, 1, 5},
    {"diamond_horse_armor", 1, 1, 3},
};

const trm_loot trm_fort_loot = TRM_LOOT(fort_goods, 2, 5);

static const trm_entity fort_chest = {.id = "chest", .loot = &trm_fort_loot};
static const trm_entity fort_spawner = {.id = "mob_spawner", .variant = "blaze"};

static const trm_mix fort_crumbling = {{TRM_NETHER_BRICKS, TRM_UNCHANGED}, {128, 128}};

// clang-format off
static const trm_legend_entry fortress_letters[] = {
    TRM_LETTER('.', TRM_AIR), TRM_LETTER('#', TRM_NETHER_BRICKS),
    TRM_LETTER('F', TRM_NETHER_BRICK_FENCE), TRM_LETTER('%', TRM_LAVA),
    TRM_LETTER('s', TRM_SOUL_SAND), TRM_LETTER('w', TRM_NETHER_WART),
    TRM_LETTER('G', TRM_GLOWSTONE), TRM_MIX('?', &fort_crumbling),
    TRM_FOUR('^', '>', 'v', '<', TRM_NETHER_BRICK_STAIRS),
    TRM_LETTER('$', TRM_CHEST, .entity = &fort_chest),
    TRM_LETTER('@', TRM_SPAWNER, .entity = &fort_spawner),
};

const trm_legend trm_fortress_legend = TRM_LEGEND(NULL, fortress_letters);

const trm_stroke trm_fortress_doorway[1] = {TRM_FILL(0, 2, -1, 2, 4, 0, 0, ".")};

#define FORT_FOUNDATION TRM_FOUNDATION(0, 0, TRM_FAR, TRM_FAR, -1, 0, "#")
#define FORT_WALLS(floor, roof)                                                                    \
    TRM_FILL(0, floor, 0, TRM_FAR, roof, TRM_FAR, TRM_HOLLOW, "#."),                               \
    TRM_FILL(0, (floor) - 1, 0, TRM_FAR, (floor) - 1, TRM_FAR, 0, "#")

/* A bridge from its end to its middle, seen from the side: a pier, and half an arch. Where it
 * tunnels through rock it has a ceiling, from which no glowstone grows into the way. */
#define FORT_ARCH(x, last_z, mirrors)                                                              \
    TRM_FOUNDATION(x, 0, (x) + 4, 2, -1, mirrors, "#"),                                            \
    TRM_FILL(x, 9, 0, (x) + 4, 9, last_z, (mirrors) | TRM_NOT_IN_AIR, "#"),                        \
    TRM_TILE(x, 0, 0, (x) + 4, 8, last_z, 1, 9, mirrors,                                           \
        "#####...."                                                                                \
        "#####...."                                                                                \
        "#####...."                                                                                \
        " ####...."                                                                                \
        "  ###...."                                                                                \
        "  ###...."                                                                                \
        "   ##...."                                                                                \
        "   ##...."                                                                                \
        "   ##...."                                                                                \
        "   ##....")

static const trm_stroke fort_bridge_straight[] = {
    FORT_ARCH(0, 9, TRM_MIRROR_Z),
    TRM_FILL(0, 5, 0, 0, 5, 18, TRM_MIRROR_X, "#"),
    TRM_TILE(0, 6, 1, 0, 6, 17, 1, 1, TRM_MIRROR_X, "F" " " " " " "),
};

static const trm_stroke fort_bridge_crossing[] = {
    FORT_ARCH(7, 9, TRM_MIRROR_Z | TRM_MIRROR_DIAGONAL),
    TRM_FILL(7, 5, 0, 7, 5, 7, TRM_ALL_SIDES, "#"),
    TRM_DRAW(7, 6, 7, 1, 3, TRM_MIRROR_XZ, "#FG"),
    TRM_PUT(7, 6, 1, TRM_ALL_SIDES, "F"),
};

static const trm_stroke fort_bridge_end[] = {
    TRM_DRAW(0, 0, 0, 3, 8, TRM_MIRROR_X,
        "###|###|###|###|###|#..|...|...|"
        "?##|###|###|###|###|#..|...|...|"
        "   |???|###|###|###|#..|...|...|"
        "   |   |???|###|###|?..| ..| ..|"
        "   |   |   |###|?##|   |   |   |"
        "   |   |   |?##| ??|   |   |   |"
        "   |   |   | ?#|  ?|   |   |   |"
        "   |   |   |  ?|   |   |   |   |"),
};

static const trm_stroke fort_room_crossing[] = {
    FORT_FOUNDATION,
    FORT_WALLS(1, 7),
    TRM_DRAW(0, 2, 0, 4, 7, TRM_ALL_SIDES, "  FF|  ..|  ..|  FF|    |    |#F#F|"),
    TRM_FILL(2, 7, 2, 4, 7, 4, 0, "."),
};

static const trm_stroke fort_stairs_room[] = {
    FORT_FOUNDATION,
    FORT_WALLS(1, 7),
    TRM_FILL(0, 8, 0, 6, 10, 6, 0, "."),
    TRM_DRAW(0, 8, 0, 4, 2, TRM_ALL_SIDES, "#FFF|F   |"),
    TRM_FILL(0, 3, 2, 0, 5, 4, 0, "F"),
    TRM_DRAW(1, 2, 2, 5, 6, 0,
        "    v|     |     |     |     |     |"
        "    #|    v|     |     |     |     |"
        "    #|    #|    v|     |     |     |"
        "#####|#####|#####|###< |##<  |#<...|"),
};

static const trm_stroke fort_blaze_throne[] = {
    TRM_FOUNDATION(1, 0, 5, 8, -1, 0, "#"),
    TRM_DRAW(0, 0, 0, 4, 8, TRM_MIRROR_X,
        " ###| ###| #..| #..| #..| #FF| F..|....|"
        " ###| ###| #vv| #..| F..|....|....|....|"
        " ###| ###| ###| #vv| #..| F..|....|....|"
        " ###| ###| ###|####|##vv|#F..|F...|....|"
        " ###| ###| ###|####|####|#...|F...|....|"
        " ###| ###| ###|####|####|#...|F...|....|"
        " ###| ###| ###|####|####|#...|F...|....|"
        " ###| ###| ###|####|####|#...|F...|....|"
        " ###| ###| ###| ###| ###| ###| FFF|..FF|"),
    TRM_PUT(3, 5, 5, 0, "@"),
};

/* The gate and the wart room share a keep: a hall on crossed piers, under battlements. */
#define FORT_KEEP                                                                                  \
    TRM_FOUNDATION(4, 0, 8, 3, 2, TRM_MIRROR_Z | TRM_MIRROR_DIAGONAL, "#"),                        \
    FORT_WALLS(4, 12),                                                                             \
    TRM_FILL(0, 13, 0, 12, 13, 12, 0, "."),                                                        \
    TRM_DRAW(0, 7, 0, 7, 7, TRM_ALL_SIDES,                                                         \
        " F F   | F F   |       | F F F |       |       |#F#F#F#|")

static const trm_stroke fort_castle_entrance[] = {
    FORT_KEEP,
    TRM_FILL(5, 8, 0, 7, 8, 0, 0, "F"),
    TRM_DRAW(5, 5, 5, 3, 1, 0,
        "###|"
        "#%#|"
        "###|"),
    TRM_FILL(3, 5, 3, 3, 11, 3, TRM_MIRROR_XZ, "#"),
    TRM_DRAW(6, 9, 6, 1, 3, 0, "GFF"),
};

static const trm_stroke fort_wart_room[] = {
    FORT_KEEP,
    TRM_DRAW(1, 4, 3, 4, 2, TRM_MIRROR_X,
        "    | vv |"
        " ss |>ww<|"
        " ss |>ww<|"
        " ss |>ww<|"
        " ss |>ww<|"
        " ss |>ww<|"
        "    | ^^ |"),
    TRM_FILL(5, 14, 9, 7, 15, 12, TRM_EARLY, "."),
    TRM_TILE(5, 5, 4, 7, 12, 11, 1, 8, 0,
        "v       "
        "#v      "
        "##v     "
        "###v    "
        "####v  ."
        "   ##v ."
        "    ##v."
        "     ##v"),
};

#define FORT_CORRIDOR FORT_FOUNDATION, FORT_WALLS(1, 6)
#define FORT_WINDOWS TRM_FILL(0, 3, 1, 0, 4, 1, TRM_ALL_SIDES, "F")

static const trm_stroke fort_corridor[] = {FORT_CORRIDOR, FORT_WINDOWS};

static const trm_stroke fort_corridor_crossing[] = {FORT_CORRIDOR};

static const trm_stroke fort_right_turn[] = {
    FORT_CORRIDOR, FORT_WINDOWS, TRM_PUT(1, 2, 3, TRM_WITH(TRM_FORT_CHEST), "$"),
};

static const trm_stroke fort_left_turn[] = {
    FORT_CORRIDOR, FORT_WINDOWS, TRM_PUT(3, 2, 3, TRM_WITH(TRM_FORT_CHEST), "$"),
};

static const trm_stroke fort_corridor_stairs[] = {
    FORT_FOUNDATION,
    TRM_TILE(0, 0, 0, 0, 13, 9, 1, 14, TRM_MIRROR_X,
        "##############"
        "##########FF##"
        "##############"
        "########FF### "
        "############  "
        "######FF###   "
        "##########    "
        "####FF###     "
        "########      "
        "#######       "),
    TRM_TILE(1, 0, 0, 3, 13, 9, 1, 14, 0,
        "##############"
        "########^....#"
        "#######^....##"
        "######^....## "
        "#####^....##  "
        "####^....##   "
        "###^....##    "
        "##^....##     "
        "##....##      "
        "#######       "),
};

static const trm_stroke fort_balcony[] = {
    TRM_FOUNDATION(0, 0, 8, 5, -1, 0, "#"),
    TRM_DRAW(0, 0, 0, 5, 7, TRM_MIRROR_X,
        "#####|#####|#####|#F###|#F###|#####|#####|"
        "#####|#####|#....|#....|#....|#....|#####|"
        "#####|#####|#....|#....|#....|#....|#####|"
        "#####|#####|#....|#....|#....|#....|#####|"
        "#####|#####|###..|#F#..|#F#..|###FF|#####|"
        "#####|#####|#....|F....|.....|.....|     |"
        " ####|#####|#....|F....|.....|.....|     |"
        "  ###|#####|#....|F....|.....|.....|     |"
        "     |#####|#####|FFFFF|.....|.....|     |"),
};

#define FORT_ENTRY(x, y) .entry_x = (x), .entry_y = (y)
#define FORT_THREE_WAYS(y, offset)                                                                 \
    .exits = {{TRM_AHEAD, y, offset}, {TRM_LEFT, y, offset}, {TRM_RIGHT, y, offset}}

const trm_piece_kind trm_fortress_kinds[TRM_FORT_KINDS] = {
    [TRM_FORT_BRIDGE_STRAIGHT] = {TRM_KIND("bridge_straight", fort_bridge_straight, 5, 10, 19),
        FORT_ENTRY(1, 3), .weight = 30, .repeats = true, .exits = {{TRM_AHEAD, 3, 1}}},
    [TRM_FORT_BRIDGE_CROSSING] = {TRM_KIND("bridge_crossing", fort_bridge_crossing, 19, 10, 19),
        FORT_ENTRY(8, 3), .weight = 10, .limit = 4, FORT_THREE_WAYS(3, 8)},
    [TRM_FORT_ROOM_CROSSING] = {TRM_KIND("room_crossing", fort_room_crossing, 7, 9, 7),
        FORT_ENTRY(2, 0), .weight = 10, .limit = 4, FORT_THREE_WAYS(0, 2)},
    [TRM_FORT_STAIRS_ROOM] = {TRM_KIND("stairs_room", fort_stairs_room, 7, 11, 7),
        FORT_ENTRY(2, 0), .weight = 10, .limit = 3, .exits = {{TRM_RIGHT, 6, 2}}},
    [TRM_FORT_BLAZE_THRONE] = {TRM_KIND("blaze_throne", fort_blaze_throne, 7, 8, 9),
        FORT_ENTRY(2, 0), .weight = 5, .limit = 2},
    [TRM_FORT_CASTLE_ENTRANCE] = {TRM_KIND("castle_entrance", fort_castle_entrance, 13, 14, 13),
        FORT_ENTRY(5, 3), .weight = 5, .limit = 1, .exits = {{TRM_AHEAD, 3, 5}}},
    [TRM_FORT_CORRIDOR] = {TRM_KIND("corridor", fort_corridor, 5, 7, 5),
        FORT_ENTRY(1, 0), .weight = 25, .repeats = true, .exits = {{TRM_AHEAD, 0, 1}}},
    [TRM_FORT_CORRIDOR_CROSSING] = {TRM_KIND("corridor_crossing", fort_corridor_crossing, 5, 7, 5),
        FORT_ENTRY(1, 0), .weight = 15, .limit = 5, FORT_THREE_WAYS(0, 1)},
    [TRM_FORT_RIGHT_TURN] = {TRM_KIND("corridor_right_turn", fort_right_turn, 5, 7, 5),
        FORT_ENTRY(1, 0), .weight = 5, .limit = 10, .exits = {{TRM_RIGHT, 0, 1}}},
    [TRM_FORT_LEFT_TURN] = {TRM_KIND("corridor_left_turn", fort_left_turn, 5, 7, 5),
        FORT_ENTRY(1, 0), .weight = 5, .limit = 10, .exits = {{TRM_LEFT, 0, 1}}},
    [TRM_FORT_CORRIDOR_STAIRS] = {TRM_KIND("corridor_stairs", fort_corridor_stairs, 5, 14, 10),
        FORT_ENTRY(1, 7), .weight = 10, .limit = 3, .repeats = true, .exits = {{TRM_AHEAD, 0, 1}}},
    [TRM_FORT_BALCONY] = {TRM_KIND("corridor_balcony", fort_balcony, 9, 7, 9),
        FORT_ENTRY(3, 0), .weight = 7, .limit = 2, .exits = {{TRM_LEFT, 0, 1}, {TRM_RIGHT, 0, 1}}},
    [TRM_FORT_WART_ROOM] = {TRM_KIND("wart_room", fort_wart_room, 13, 14, 13),
        FORT_ENTRY(5, 3), .weight = 5, .limit = 2, .exits = {{TRM_AHEAD, 3, 5}, {TRM_AHEAD, 11, 5}}},
    [TRM_FORT_START] = {TRM_KIND("start", fort_bridge_crossing, 19, 10, 19), FORT_THREE_WAYS(3, 8)},
    [TRM_FORT_BRIDGE_END] = {TRM_KIND("bridge_end", fort_bridge_end, 5, 10, 8), FORT_ENTRY(1, 3)},
};
// clang-format on
