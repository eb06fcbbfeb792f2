/* What mineshafts look like. They have no walls of their own; planks carry them across caves. */
#include "structures/console/mineshaft.h"
#include "structures/piece/built_in_loot.h"

enum { SHAFT_CHEST, SHAFT_SPAWNER };
enum { SHAFT_STRAY_WEBS, SHAFT_NEST_WEBS, SHAFT_RAILS, SHAFT_TORCH };

static const trm_loot_entry shaft_goods[] = {
    {"iron_ingot", 1, 5, 10},      {"gold_ingot", 1, 3, 5},     {"redstone", 4, 9, 5},
    {"lapis_lazuli", 4, 9, 5},     {"diamond", 1, 2, 3},        {"coal", 3, 8, 10},
    {"bread", 1, 3, 15},           {"iron_pickaxe", 1, 1, 1},   {"rail", 4, 8, 1},
    {"melon_seeds", 2, 4, 10},     {"pumpkin_seeds", 2, 4, 10}, {"saddle", 1, 1, 3},
    {"iron_horse_armor", 1, 1, 1}, {"enchanted_book", 1, 1, 1},
};

const trm_loot trm_shaft_loot = TRM_LOOT(shaft_goods, 3, 6);

static const trm_entity shaft_entities[] = {
    [SHAFT_CHEST] = {.id = "chest", .loot = &trm_shaft_loot},
    [SHAFT_SPAWNER] = {.id = "mob_spawner", .variant = "cave_spider"},
};

static const trm_mix shaft_mixes[] = {
    [SHAFT_STRAY_WEBS] = {{TRM_COBWEB, TRM_AIR}, {20, 236}},
    [SHAFT_NEST_WEBS] = {{TRM_COBWEB, TRM_AIR}, {154, 102}},
    [SHAFT_RAILS] = {{TRM_RAIL_Z, TRM_AIR}, {180, 76}},
    [SHAFT_TORCH] = {{TRM_WALL_TORCH, TRM_AIR}, {26, 230}},
};

// clang-format off
const trm_legend trm_mineshaft_legend = {
    .mixes = shaft_mixes,
    .entities = shaft_entities,
    .symbols = {
        TRM_IS('.', TRM_AIR), TRM_IS('P', TRM_OAK_PLANKS), TRM_IS('F', TRM_OAK_FENCE),
        TRM_IS(':', TRM_DIRT), TRM_IS('L', TRM_OAK_LOG), TRM_IS('^', TRM_OAK_STAIRS),
        TRM_IS('H', TRM_LADDER_EAST), TRM_IS('2', TRM_WALL_TORCH_EAST),
        TRM_IS_MIX('*', SHAFT_STRAY_WEBS), TRM_IS_MIX('w', SHAFT_NEST_WEBS),
        TRM_IS_MIX('r', SHAFT_RAILS), TRM_IS_MIX('t', SHAFT_TORCH),
        TRM_HOLDS('$', TRM_CHEST_WEST, SHAFT_CHEST), TRM_HOLDS('@', TRM_SPAWNER, SHAFT_SPAWNER),
    },
};

static const trm_stroke shaft_room[] = {
    TRM_FILL(0, 0, 0, TRM_FAR, 0, TRM_FAR, 0, ":"),
    TRM_FILL(0, 1, 0, TRM_FAR, TRM_FAR - 1, TRM_FAR, 0, "."),
    TRM_FILL(1, TRM_FAR, 1, TRM_FAR - 1, TRM_FAR, TRM_FAR - 1, 0, "."),
    TRM_FILL(2, 1, 2, 2, TRM_FAR, 2, TRM_MIRROR_XZ, "L"),
    TRM_PUT(3, 3, 2, 0, "2"),
};

static const trm_stroke shaft_corridor[] = {
    TRM_FILL(0, -1, 0, 2, -1, TRM_FAR, TRM_IN_AIR, "P"),
    TRM_FILL(0, 0, 0, 2, 1, TRM_FAR, TRM_WITHOUT(TRM_SHAFT_SPIDERS), "."),
    TRM_FILL(0, 0, 0, 2, 1, TRM_FAR, TRM_WITH(TRM_SHAFT_SPIDERS), "w"),
    TRM_TILE(0, 0, 0, 2, 2, TRM_FAR, 3, 3, 0,
        "   |   |*.*|"
        "   |   |*t*|"
        "F F|F F|PPP|"
        "   |   |*.*|"
        "   |   |*.*|"),
    TRM_FILL(1, 0, 0, 1, 0, TRM_FAR, TRM_WITH(TRM_SHAFT_RAILS), "r"),
    TRM_PUT(0, 0, 3, TRM_WITH(TRM_SHAFT_SPIDERS), "@"),
    TRM_PUT(2, 0, 1, TRM_WITH(TRM_SHAFT_CHEST), "$"),
};

static const trm_stroke shaft_crossing[] = {
    TRM_FILL(0, -1, 1, 4, -1, 3, TRM_IN_AIR | TRM_MIRROR_DIAGONAL, "P"),
    TRM_FILL(0, 0, 1, 4, 2, 3, TRM_MIRROR_DIAGONAL, "."),
    TRM_TILE(0, 3, 1, 4, 6, 3, 1, 4, TRM_MIRROR_DIAGONAL | TRM_WITH(TRM_SHAFT_TWO_FLOORS), "P..."),
    TRM_FILL(1, 0, 1, 1, TRM_FAR, 1, TRM_MIRROR_XZ, "P"),
    TRM_FILL(2, 0, 1, 2, 3, 1, TRM_WITH(TRM_SHAFT_TWO_FLOORS), "H"),
};

static const trm_stroke shaft_stairs[] = {
    TRM_TILE(0, -1, 0, 2, 7, 8, 1, 9, 0,
        "     P..."
        "     P..."
        "     ^..."
        "    ^...."
        "   ^.... "
        "  ^....  "
        " ^....   "
        "P....    "
        "P...     "),
};

const trm_piece_kind trm_mineshaft_kinds[TRM_SHAFT_KINDS] = {
    [TRM_SHAFT_ROOM] = {TRM_KIND("room", shaft_room, 8, 5, 8)},
    [TRM_SHAFT_CORRIDOR] = {TRM_KIND("corridor", shaft_corridor, 3, 3, 5)},
    [TRM_SHAFT_CROSSING] = {TRM_KIND("crossing", shaft_crossing, 5, 3, 5), .entry_x = 1},
    [TRM_SHAFT_STAIRS] = {TRM_KIND("stairs", shaft_stairs, 3, 8, 9), .entry_y = 5},
};
// clang-format on
