/* What mineshafts look like. They have no walls of their own; planks carry them across caves. */
#include "structures/console/mineshaft.h"
#include "structures/piece/built_in_loot.h"

static const trm_loot_entry shaft_goods[] = {
    {"iron_ingot", 1, 5, 10},      {"gold_ingot", 1, 3, 5},     {"redstone", 4, 9, 5},
    {"lapis_lazuli", 4, 9, 5},     {"diamond", 1, 2, 3},        {"coal", 3, 8, 10},
    {"bread", 1, 3, 15},           {"iron_pickaxe", 1, 1, 1},   {"rail", 4, 8, 1},
    {"melon_seeds", 2, 4, 10},     {"pumpkin_seeds", 2, 4, 10}, {"saddle", 1, 1, 3},
    {"iron_horse_armor", 1, 1, 1}, {"enchanted_book", 1, 1, 1},
};

const trm_loot trm_shaft_loot = TRM_LOOT(shaft_goods, 3, 6);

static const trm_entity shaft_chest = {.id = "chest", .loot = &trm_shaft_loot};
static const trm_entity shaft_spawner = {.id = "mob_spawner", .variant = "cave_spider"};

static const trm_mix shaft_stray_webs_mix = {{TRM_COBWEB, TRM_AIR}, {20, 236}};
static const trm_mix shaft_nest_webs_mix = {{TRM_COBWEB, TRM_AIR}, {154, 102}};
static const trm_mix shaft_rails_mix = {{TRM_RAIL_Z, TRM_AIR}, {180, 76}};
static const trm_mix shaft_torch_mix = {{TRM_WALL_TORCH, TRM_AIR}, {26, 230}};

// clang-format off
static const trm_legend_entry mineshaft_letters[] = {
    TRM_LETTER('.', TRM_AIR), TRM_LETTER('P', TRM_OAK_PLANKS), TRM_LETTER('F', TRM_OAK_FENCE),
    TRM_LETTER(':', TRM_DIRT), TRM_LETTER('L', TRM_OAK_LOG), TRM_LETTER('^', TRM_OAK_STAIRS),
    TRM_LETTER('H', TRM_LADDER_EAST), TRM_LETTER('2', TRM_WALL_TORCH_EAST),
    TRM_MIX('*', &shaft_stray_webs_mix), TRM_MIX('w', &shaft_nest_webs_mix),
    TRM_MIX('r', &shaft_rails_mix), TRM_MIX('t', &shaft_torch_mix),
    TRM_LETTER('$', TRM_CHEST_WEST, .entity = &shaft_chest),
    TRM_LETTER('@', TRM_SPAWNER, .entity = &shaft_spawner),
};

const trm_legend trm_mineshaft_legend = TRM_LEGEND(NULL, mineshaft_letters);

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
