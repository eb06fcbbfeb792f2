/* What strongholds look like. Every piece is drawn closed: a doorway is cut by the piece behind
 * it, so none leads into the rock. */
#include "structures/console/stronghold.h"
#include "structures/piece/built_in_loot.h"

static const trm_loot_entry hold_altar_goods[] = {
    {"ender_pearl", 1, 1, 10},    {"diamond", 1, 3, 3},      {"iron_ingot", 1, 5, 10},
    {"gold_ingot", 1, 3, 5},      {"redstone", 4, 9, 5},     {"bread", 1, 3, 15},
    {"apple", 1, 3, 15},          {"iron_pickaxe", 1, 1, 5}, {"iron_sword", 1, 1, 5},
    {"iron_chestplate", 1, 1, 5}, {"iron_helmet", 1, 1, 5},  {"iron_leggings", 1, 1, 5},
    {"iron_boots", 1, 1, 5},      {"golden_apple", 1, 1, 1},
};

static const trm_loot_entry hold_store_goods[] = {
    {"iron_ingot", 1, 5, 10},  {"gold_ingot", 1, 3, 5}, {"redstone", 4, 9, 5},
    {"coal", 3, 8, 10},        {"bread", 1, 3, 15},     {"apple", 1, 3, 15},
    {"iron_pickaxe", 1, 1, 1},
};

static const trm_loot_entry hold_library_goods[] = {
    {"book", 1, 3, 20},   {"paper", 2, 7, 20},         {"map", 1, 1, 1},
    {"compass", 1, 1, 1}, {"enchanted_book", 1, 1, 2},
};

const trm_loot trm_hold_altar_loot = TRM_LOOT(hold_altar_goods, 2, 3);
const trm_loot trm_hold_store_loot = TRM_LOOT(hold_store_goods, 1, 4);
const trm_loot trm_hold_library_loot = TRM_LOOT(hold_library_goods, 1, 4);

static const trm_entity hold_altar_chest = {.id = "chest", .loot = &trm_hold_altar_loot};
static const trm_entity hold_store_chest = {.id = "chest", .loot = &trm_hold_store_loot};
static const trm_entity hold_library_chest = {.id = "chest", .loot = &trm_hold_library_loot};
static const trm_entity hold_spawner = {.id = "mob_spawner", .variant = "silverfish"};

static const trm_mix hold_masonry_mix = {
    {TRM_STONE_BRICKS, TRM_MOSSY_STONE_BRICKS, TRM_CRACKED_STONE_BRICKS, TRM_INFESTED_STONE_BRICKS},
    {115, 77, 51}};
static const trm_mix hold_webs_mix = {{TRM_COBWEB, TRM_UNCHANGED}, {14, 242}};
static const trm_mix hold_frame_north_mix = {{TRM_PORTAL_FRAME_EYE, TRM_PORTAL_FRAME}, {26, 230}};
static const trm_mix hold_frame_east_mix = {{TRM_PORTAL_FRAME_EYE_EAST, TRM_PORTAL_FRAME_EAST},
                                            {26, 230}};
static const trm_mix hold_frame_south_mix = {{TRM_PORTAL_FRAME_EYE_SOUTH, TRM_PORTAL_FRAME_SOUTH},
                                             {26, 230}};

// clang-format off
static const trm_legend_entry stronghold_letters[] = {
    TRM_LETTER('.', TRM_AIR), TRM_LETTER('S', TRM_STONE_BRICKS),
    TRM_LETTER('O', TRM_CHISELED_STONE_BRICKS), TRM_LETTER('I', TRM_IRON_BARS),
    TRM_LETTER('P', TRM_OAK_PLANKS), TRM_LETTER('-', TRM_STONE_BRICK_SLAB),
    TRM_LETTER('B', TRM_BOOKSHELF), TRM_LETTER('F', TRM_OAK_FENCE),
    TRM_LETTER('=', TRM_SMOOTH_STONE_SLAB), TRM_LETTER('~', TRM_WATER), TRM_LETTER('%', TRM_LAVA),
    TRM_LETTER('W', TRM_COBBLESTONE_WALL), TRM_LETTER('T', TRM_TORCH), TRM_LETTER('H', TRM_LADDER),
    TRM_LETTER('Q', TRM_CAULDRON), TRM_LETTER('D', TRM_OAK_DOOR_SOUTH),
    TRM_LETTER('d', TRM_OAK_DOOR_TOP_SOUTH), TRM_LETTER('E', TRM_IRON_DOOR_SOUTH),
    TRM_LETTER('e', TRM_IRON_DOOR_TOP_SOUTH), TRM_LETTER('J', TRM_IRON_DOOR_EAST),
    TRM_LETTER('j', TRM_IRON_DOOR_TOP_EAST), TRM_FOUR('^', '>', 'v', '<', TRM_STONE_BRICK_STAIRS),
    TRM_FOUR('1', '2', '3', '4', TRM_WALL_TORCH), TRM_FOUR('5', '6', '7', '8', TRM_STONE_BUTTON),
    TRM_MIX('#', &hold_masonry_mix), TRM_MIX('*', &hold_webs_mix),
    TRM_MIX('n', &hold_frame_north_mix), TRM_MIX('r', &hold_frame_east_mix),
    TRM_MIX('s', &hold_frame_south_mix), TRM_LETTER('@', TRM_SPAWNER, .entity = &hold_spawner),
    TRM_LETTER('$', TRM_CHEST_WEST, .entity = &hold_altar_chest),
    TRM_LETTER('&', TRM_CHEST, .entity = &hold_store_chest),
    TRM_LETTER('?', TRM_CHEST, .entity = &hold_library_chest),
};

const trm_legend trm_stronghold_legend = TRM_LEGEND(NULL, stronghold_letters);

/* A flat world is too shallow to hide a stronghold, so there its halls stand on pillars. */
static const trm_legend_entry flat_stronghold_letters[] = {
    TRM_LETTER('_', TRM_STONE_BRICKS),
};

const trm_legend trm_flat_stronghold_legend =
    TRM_LEGEND(&trm_stronghold_legend, flat_stronghold_letters);

const trm_stroke trm_stronghold_doorway[4] = {
    TRM_FILL(0, 0, -1, 2, 2, 0, 0, "."),
    TRM_DRAW(0, 0, 0, 3, 3, TRM_WHEN(TRM_DOOR_BITS, TRM_DOOR_WOOD), "SDS|SdS|SOS|"),
    TRM_DRAW(0, 0, 0, 3, 3, TRM_WHEN(TRM_DOOR_BITS, TRM_DOOR_GRATES), "I.I|I.I|III|"),
    TRM_DRAW(0, 0, -1, 3, 3, TRM_WHEN(TRM_DOOR_BITS, TRM_DOOR_IRON),
        "   |  5|   |"
        "SES|SeS|SOS|"
        "   |  7|   |"),
};

#define HOLD_WALLS TRM_FILL(0, 0, 0, TRM_FAR, TRM_FAR, TRM_FAR, TRM_HOLLOW, "#.")
#define HOLD_HALL TRM_FOUNDATION(0, 0, 1, 1, -1, TRM_MIRROR_XZ, "_"), HOLD_WALLS
#define HOLD_ROOM(type) TRM_WHEN(TRM_ROOM_TYPE(7), TRM_ROOM_TYPE(type))

static const trm_stroke hold_plain[] = {HOLD_WALLS};

static const trm_stroke hold_straight[] = {
    HOLD_WALLS,
    TRM_DRAW(0, 2, 5, 2, 1, TRM_MIRROR_X | TRM_WITH(TRM_EXIT_CLOSED(1) | TRM_EXIT_CLOSED(2)), "O2|"),
};

static const trm_stroke hold_prison[] = {
    HOLD_HALL,
    TRM_DRAW(4, 1, 1, 4, 3, 0,
        "#   |#   |#   |"
        "I   |I   |I   |"
        "J  Q|j   |I   |"
        "I   |I   |I   |"
        "####|OII#|####|"
        "I   |I   |I   |"
        "J   |j   |I   |"
        "I   |I   |I   |"
        "# --|#   |#   |"),
    TRM_PUT(3, 3, 5, 0, "4"),
};

static const trm_stroke hold_room_crossing[] = {
    HOLD_HALL,
    TRM_DRAW(3, 1, 3, 5, 5, HOLD_ROOM(0),
        "     |     |     |     |     |"
        " === |     |  1  |     |     |"
        " =S= |  S  | 4O2 |  S  |  S  |"
        " === |     |  3  |     |     |"
        "     |     |     |     |     |"),
    TRM_DRAW(3, 1, 3, 3, 4, HOLD_ROOM(1) | TRM_MIRROR_XZ,
        "OSS|-  |   |   |"
        "S~~|   |   |   |"
        "S~S|  W|  O|  T|"),
    TRM_FILL(1, 3, 7, 9, 3, 9, HOLD_ROOM(2), "P"),
    TRM_DRAW(2, 1, 7, 7, 4, HOLD_ROOM(2),
        " W   W | W   W |       |T     T|"
        "       |       |       |       |"
        "      H|      H|      H| &     |"),
    TRM_DRAW(2, 1, 2, 2, 5, HOLD_ROOM(3) | TRM_MIRROR_XZ, "O |S |S2|S |O |"),
    TRM_FILL(1, 4, 1, 9, 5, 9, HOLD_ROOM(4), "*"),
    TRM_DRAW(3, 1, 3, 3, 2, HOLD_ROOM(4) | TRM_MIRROR_XZ,
        "   |   |"
        " --|   |"
        " -O|  T|"),
};

static const trm_stroke hold_straight_stairs[] = {
    HOLD_WALLS,
    TRM_TILE(1, 1, 1, 3, 9, 6, 1, 9, 0,
        "#####^..."
        "####^...."
        "###^....#"
        "##^....##"
        "#^....###"
        "^....####"),
};

static const trm_stroke hold_spiral_stairs[] = {
    HOLD_WALLS,
    TRM_DRAW(1, 1, 1, 3, 9, 0,
        "SSS|SS=|=  |   |   | S=|   |   |   |"
        "SOS|SS |SS | S | SS| S | O | T |   |"
        "  =|   |   |=S |  =|   |   |   |   |"),
};

static const trm_stroke hold_five_crossing[] = {
    HOLD_HALL,
    TRM_DRAW(1, 1, 1, 8, 6, 0,
        "########|########|        |        |        |        |"
        "########|########|        |        |        |        |"
        "########|########|        |        |        |        |"
        "####S###|####^^^#|vv     W|        |        |        |"
        "####^^^#|####   #|##O    O|vvS    S|  O    O|  T    T|"
        "####   #|####   #|###    #|SSS----S|        |        |"
        "####   #|####   #|####   #|SSSSSSSS|        |        |"
        "####   #|####   #|####   #|SSSSSSSS|        |        |"
        "####   #|####   #|####   #|SSSSSSSS|        |        |"),
};

static const trm_stroke hold_chest_corridor[] = {
    HOLD_WALLS,
    TRM_DRAW(2, 1, 2, 3, 3, 0,
        " S | - |   |"
        "-S | $O|  O|"
        " S | - |   |"),
};

static const trm_stroke hold_library[] = {
    HOLD_HALL,
    TRM_FILL(2, 3, 2, 11, 4, 13, 0, "*"),
    TRM_TILE(1, 1, 1, 2, 4, 13, 2, 4, TRM_MIRROR_X,
        "P |P |P2|P |"
        "B |B |B |B |"
        "B |B |B |B |"
        "B |B |B |B |"),
    TRM_TILE(3, 1, 4, 10, 3, 11, 3, 1, 0,
        "BB |"
        "   |"),
    TRM_DRAW(3, 1, 13, 3, 2, 0, "B?B|B B|"),
    TRM_TILE(1, 5, 1, 3, 9, 13, 3, 5, TRM_MIRROR_X | TRM_WITH(TRM_LIBRARY_TALL),
        "PPP|P  |P  |P2 |P  |"
        "PPP|B  |B  |B  |B  |"
        "PPP|B  |B  |B  |B  |"
        "PPP|B  |B  |B  |B  |"),
    TRM_DRAW(3, 5, 1, 4, 5, TRM_MIRROR_XZ | TRM_WITH(TRM_LIBRARY_TALL),
        " PPP|    |    |    |    |"
        " PPP|FFFF|    |    |    |"
        "    |F   |    |    |    |"
        "    |F   |    |    |    |"
        "    |F   |    |    |    |"
        "    |F   |   F|   T|    |"
        "    |F   |  FF|  TF|   F|"),
    TRM_FILL(10, 1, 13, 10, 6, 13, TRM_WITH(TRM_LIBRARY_TALL), "H"),
    TRM_PUT(7, 6, 13, TRM_WITH(TRM_LIBRARY_TALL), "?"),
};

static const trm_stroke hold_portal_room[] = {
    HOLD_HALL,
    TRM_TILE(0, 3, 3, 0, 4, 13, 1, 1, TRM_MIRROR_X, "O" "S"),
    TRM_FILL(1, 6, 1, 1, 6, 14, TRM_MIRROR_X, "S"),
    TRM_DRAW(1, 1, 2, 5, 5, TRM_MIRROR_X,
        "S    |S    |O2   |S    |S    |"
        "     |     |     |     |     |"
        "   vv|     |     |     |     |"
        "   SS|   vv|     |     |     |"
        "   SS|   SS|   v |     |     |"
        "   SS|   SS|   SS|     |     |"
        "  OSS|  OSS|   ss|     |     |"
        "  S%%|  S  |  r  |     |     |"
        "  S%%|  S  |  r  |     |     |"
        "  S%%|  S  |  r  |     |     |"
        "  OSS|  OSS|   nn|     |     |"
        "     |     |     |     |     |"
        "S    |S    |O2   |S    |S    |"),
    TRM_PUT(5, 3, 6, 0, "@"),
};

/* Its walls go up before the rooms', so that they close nothing off. */
static const trm_stroke hold_filler[] = {
    TRM_FILL(0, 0, 0, 4, 4, TRM_FAR, TRM_EARLY, "#"),
    TRM_FILL(1, 1, 0, 3, 3, TRM_FAR, 0, "."),
};

#define HOLD_ENTRY(x, y) .entry_x = (x), .entry_y = (y)

const trm_piece_kind trm_stronghold_kinds[TRM_HOLD_KINDS] = {
    [TRM_HOLD_STRAIGHT] = {TRM_KIND("straight", hold_straight, 5, 5, 7), HOLD_ENTRY(1, 1),
        .weight = 40, .exits = {{TRM_AHEAD, 1, 1}, {TRM_LEFT, 1, 2}, {TRM_RIGHT, 1, 2}}},
    [TRM_HOLD_PRISON] = {TRM_KIND("prison", hold_prison, 9, 5, 11), HOLD_ENTRY(1, 1),
        .weight = 5, .limit = 5, .exits = {{TRM_AHEAD, 1, 1}}},
    [TRM_HOLD_LEFT_TURN] = {TRM_KIND("left_turn", hold_plain, 5, 5, 5), HOLD_ENTRY(1, 1),
        .weight = 20, .exits = {{TRM_LEFT, 1, 1}}},
    [TRM_HOLD_RIGHT_TURN] = {TRM_KIND("left_turn", hold_plain, 5, 5, 5), HOLD_ENTRY(1, 1),
        .weight = 20, .exits = {{TRM_LEFT, 1, 1}}},
    [TRM_HOLD_ROOM_CROSSING] = {TRM_KIND("room_crossing", hold_room_crossing, 11, 7, 11),
        HOLD_ENTRY(4, 1), .weight = 10, .limit = 6,
        .exits = {{TRM_AHEAD, 1, 4}, {TRM_LEFT, 1, 4}, {TRM_RIGHT, 1, 4}}},
    [TRM_HOLD_STRAIGHT_STAIRS] = {TRM_KIND("straight_stairs", hold_straight_stairs, 5, 11, 8),
        HOLD_ENTRY(1, 7), .weight = 5, .limit = 5, .exits = {{TRM_AHEAD, 1, 1}}},
    [TRM_HOLD_SPIRAL_STAIRS] = {TRM_KIND("spiral_stairs", hold_spiral_stairs, 5, 11, 5),
        HOLD_ENTRY(1, 7), .weight = 5, .limit = 5, .exits = {{TRM_AHEAD, 1, 1}}},
    [TRM_HOLD_FIVE_CROSSING] = {TRM_KIND("five_crossing", hold_five_crossing, 10, 9, 11),
        HOLD_ENTRY(4, 3), .weight = 5, .limit = 4,
        .exits = {{TRM_AHEAD, 1, 5}, {TRM_LEFT, 3, 1}, {TRM_LEFT, 5, 7}, {TRM_RIGHT, 3, 1},
                  {TRM_RIGHT, 5, 7}}},
    [TRM_HOLD_CHEST_CORRIDOR] = {TRM_KIND("chest_corridor", hold_chest_corridor, 5, 5, 7),
        HOLD_ENTRY(1, 1), .weight = 5, .limit = 4, .exits = {{TRM_AHEAD, 1, 1}}},
    [TRM_HOLD_LIBRARY] = {TRM_KIND("library", hold_library, 14, 11, 15), HOLD_ENTRY(4, 1),
        .second_height = 6, .weight = 10, .limit = 2, .min_depth = 5},
    [TRM_HOLD_PORTAL_ROOM] = {TRM_KIND("portal_room", hold_portal_room, 11, 8, 16),
        HOLD_ENTRY(4, 1), .weight = 20, .limit = 1, .min_depth = 6},
    [TRM_HOLD_START_STAIRS] = {TRM_KIND("start_stairs", hold_spiral_stairs, 5, 11, 5),
        .exits = {{TRM_AHEAD, 1, 1}}},
    [TRM_HOLD_FILLER] = {TRM_KIND("filler_corridor", hold_filler, 5, 5, 3), HOLD_ENTRY(1, 1)},
};
// clang-format on
