/* Pillager outposts: a watchtower, and tracks that lead to tents, cages and targets. */
#include "structures/jigsaw/designs/notation.h"
#include "structures/piece/built_in_loot.h"

enum {
    OUTPOST_TOWER,
    OUTPOST_TRACK,
    OUTPOST_TENT,
    OUTPOST_GOLEM_CAGE,
    OUTPOST_ALLAY_CAGE,
    OUTPOST_TARGETS,
    OUTPOST_LOGS,
    OUTPOST_CAMPFIRE
};
enum {
    OUTPOST_TOWERS = 1,
    OUTPOST_TRACKS,
    OUTPOST_CAMPS,
    OUTPOST_CAGES,
    OUTPOST_TENTS,
    OUTPOST_RANGES
};

// clang-format off
static const trm_loot_entry outpost_plunder[] = {
    {"wheat", 3, 5, 7},        {"potato", 2, 5, 5},     {"carrot", 3, 5, 5},
    {"dark_oak_log", 2, 3, 8}, {"arrow", 2, 7, 4},      {"string", 1, 6, 4},
    {"tripwire_hook", 1, 3, 3}, {"iron_ingot", 1, 3, 3}, {"experience_bottle", 1, 1, 7},
    {"crossbow", 1, 1, 3},     {"goat_horn", 1, 1, 2},  {"enchanted_book", 1, 1, 1},
    {"sentry_armor_trim_smithing_template", 2, 2, 1},
};
const trm_loot trm_outpost_loot = TRM_LOOT(outpost_plunder, 5, 10);

static const trm_legend_entry outpost_letters[] = {
    TRM_LETTER('.', TRM_AIR),
    TRM_LETTER('#', TRM_COBBLESTONE), TRM_LETTER('M', TRM_MOSSY_COBBLESTONE),
    TRM_EITHER('m', 'M', 80, '#'), TRM_FOUR('n', 'e', 's', 'w', TRM_COBBLESTONE_STAIRS),
    TRM_LETTER('P', TRM_DARK_OAK_PLANKS), TRM_LETTER('W', TRM_BIRCH_PLANKS),
    TRM_LETTER('L', TRM_DARK_OAK_LOG_Y), TRM_BEAMS('x', 'z', TRM_DARK_OAK_LOG),
    TRM_FOUR('^', '>', 'v', '<', TRM_DARK_OAK_STAIRS),
    TRM_LETTER('c', TRM_DARK_OAK_STAIRS_TOP_SOUTH),
    TRM_LETTER('-', TRM_DARK_OAK_SLAB_BOTTOM),
    TRM_LETTER('F', TRM_DARK_OAK_FENCE), TRM_LETTER('I', TRM_COBBLESTONE_WALL),
    TRM_LETTER('b', TRM_WHITE_WALL_BANNER),
    TRM_LETTER('T', TRM_TORCH),
    TRM_LETTER('t', TRM_HANGING_LANTERN),
    TRM_LETTER('+', TRM_LIT_CAMPFIRE),
    TRM_LETTER('E', TRM_WHITE_WOOL), TRM_LETTER('X', TRM_CRAFTING_TABLE),
    TRM_LETTER('h', TRM_HAY_BLOCK_Y), TRM_LETTER('@', TRM_TARGET),
    TRM_LETTER('/', TRM_PUMPKIN), TRM_LETTER('Q', TRM_BARREL_UP),
    TRM_LETTER('8', TRM_CARVED_PUMPKIN),
    TRM_LETTER(':', TRM_DIRT), TRM_LETTER('o', TRM_COARSE_DIRT),
    TRM_EITHER('O', 'o', 110, ' '), TRM_CHEST_OF('$', trm_outpost_loot),
    TRM_STANDING('V', .id = "pillager"), TRM_STANDING('Y', .id = "iron_golem"),
    TRM_STANDING('a', .id = "allay"),
};

static const trm_legend outpost_legend = TRM_MODERN_LEGEND(NULL, outpost_letters);

#define OUTPOST_YARD                                                                               \
    TRM_CLEARING(0, 0, TRM_FAR, TRM_FAR, 1), TRM_FOUNDATION(0, 0, TRM_FAR, TRM_FAR, 0, 0, ":"),    \
    TRM_SLAB(0, 0, 0, "O")
#define OUTPOST_GATE(x) TRM_JOINTS(TRM_ENTRY(x, 1, 0, TRM_NORTH))

static const trm_design *const outpost_designs[] = {
    [OUTPOST_TOWER] = &(const trm_design){
        TRM_SIZED("watchtower", 16, 26, 16),
        TRM_JOINTS(TRM_EXIT(7, 1, 0, TRM_NORTH, OUTPOST_TRACKS), TRM_EXIT(15, 1, 7, TRM_EAST, OUTPOST_TRACKS),
                   TRM_EXIT(8, 1, 15, TRM_SOUTH, OUTPOST_CAGES), TRM_EXIT(0, 1, 8, TRM_WEST, OUTPOST_TRACKS)),
        TRM_STROKES(
            OUTPOST_YARD, TRM_SLAB(3, 0, 0, "m"), TRM_SLAB(5, 1, 14, "."),
            TRM_DRAW(3, 1, 3, 5, 14, TRM_ALL_SIDES,
                "mms  |mm   |mI   |I    |     |     |     |     |     |     |     |     |     |     |"
                " Lmmm| Lmmm| LmmF| Lmmm| Lxxx| LWWW| LWWF| LWWF| LWWW| Lxxx| LWWW| LWFW| LWFW| LWWW|"),
            TRM_TILE(5, 5, 5, 10, 10, 10, 1, 5, 0, "P    "),
            TRM_DRAW(4, 13, 2, 4, 2, TRM_ALL_SIDES, "    |c  c|" "c   |P  P|"),
            TRM_SLAB(2, 15, 15, "P"),
            TRM_TILE(5, 1, 5, 5, 15, 9, 1, 5, 0, "v    " ".v..." "..v.." "...v." "....v"),
            TRM_DRAW(2, 15, 1, 6, 6, TRM_ALL_SIDES,
                "      |  b   |      |      |      |      |"
                "Lxxxxx|LWWWWW|LF F  |L  F  |L  F  |Lxxxxx|"),
            TRM_RING(1, 20, 20, "-"), TRM_EAVES(2, 21), TRM_SLAB(3, 21, 21, "P"), TRM_EAVES(3, 22),
            TRM_SLAB(4, 22, 22, "P"), TRM_RING(4, 23, 23, "-"), TRM_SLAB(5, 23, 23, "m"),
            TRM_POST(5, 24, 5, TRM_MIRROR_XZ, "IT"), TRM_PUT(4, 20, 4, TRM_MIRROR_XZ, "t"),
            TRM_DRAW(6, 1, 3, 2, 4, TRM_MIRROR_X, "I |F |F |--|" " .| .| .|  |"),
            TRM_TILE(9, 4, 6, 9, 14, 6, 1, 5, 0, "t    "),
            TRM_DRAW(8, 1, 9, 3, 1, 0, "V Q|" " QX|"), TRM_DRAW(8, 6, 9, 3, 1, 0, "V h|" " hh|"),
            TRM_DRAW(7, 16, 4, 5, 1, 0, "V    |" "     |" "     |" " $   |" "     |" "     |" "    V|"),
            TRM_PUT(9, 1, 1, 0, "V"))},
    [OUTPOST_TRACK] = &(const trm_design){
        TRM_SIZED("track", 3, 4, 11), .follows_terrain = true,
        TRM_JOINTS(TRM_ENTRY(1, 1, 0, TRM_NORTH), TRM_EXIT(0, 1, 6, TRM_WEST, OUTPOST_CAMPS),
                   TRM_EXIT(2, 1, 6, TRM_EAST, OUTPOST_RANGES), TRM_EXIT(1, 1, 10, TRM_SOUTH, OUTPOST_TENTS)),
        TRM_STROKES(TRM_TILE(0, 0, 0, 2, 0, TRM_FAR, 3, 1, 0, "OoO|"),
                    TRM_FILL(0, 0, 0, 2, 0, TRM_FAR, TRM_OVER_WATER, "P"), TRM_POST(0, 1, 2, 0, "FFT"))},
    [OUTPOST_TENT] = &(const trm_design){
        TRM_SIZED("tent", 7, 6, 7), OUTPOST_GATE(3),
        TRM_STROKES(
            OUTPOST_YARD,
            TRM_TILE(0, 1, 1, 6, 4, 5, 7, 4, 0, "E.....E| E...E |  E.E  |   E   |"),
            TRM_DRAW(0, 1, 0, 7, 1, TRM_MIRROR_Z, "F     F|"), TRM_POST(3, 1, 6, 0, "FFFF"),
            TRM_PUT(3, 4, 0, 0, "F"), TRM_PUT(3, 3, 0, 0, "t"),
            TRM_DRAW(2, 1, 3, 3, 1, TRM_WITH(1), " V |" "  /|" "X//|"),
            TRM_DRAW(2, 1, 3, 3, 1, TRM_WITHOUT(1), "   |" "Q  |" "QXh|"))},
    [OUTPOST_GOLEM_CAGE] = &(const trm_design){
        TRM_SIZED("golem_cage", 7, 6, 9), OUTPOST_GATE(3),
        TRM_STROKES(
            OUTPOST_YARD, TRM_FILL(1, 1, 3, 5, 4, 7, 0, "F"), TRM_FILL(2, 1, 4, 4, 4, 6, 0, "."),
            TRM_DRAW(1, 1, 3, 1, 5, 0, "LLLL-" "    -" "    -" "    -" "LLLL-"),
            TRM_DRAW(5, 1, 3, 1, 5, 0, "LLLL-" "    -" "    -" "    -" "LLLL-"),
            TRM_FILL(2, 5, 3, 4, 5, 7, 0, "-"), TRM_PUT(3, 1, 5, 0, "Y"))},
    [OUTPOST_ALLAY_CAGE] = &(const trm_design){
        TRM_SIZED("allay_cage", 5, 5, 6), OUTPOST_GATE(2),
        TRM_STROKES(
            OUTPOST_YARD,
            TRM_DRAW(0, 1, 1, 5, 4, 0,
                "LFFFL|LFFFL|LFFFL|-----|"
                "Fa..F|F...F|F...F|-PPP-|"
                "F...F|F...F|F.t.F|-PPP-|"
                "F..aF|F...F|F...F|-PPP-|"
                "LFFFL|LFFFL|LFFFL|-----|"))},
    [OUTPOST_TARGETS] = &(const trm_design){
        TRM_SIZED("targets", 7, 4, 6), OUTPOST_GATE(3),
        TRM_STROKES(OUTPOST_YARD, TRM_DRAW(0, 1, 4, 7, 3, 0,
                        " F   F |FhF FhF| 8   8 |" "   h   |   @   |       |"),
                    TRM_PUT(3, 1, 1, TRM_WITH(1), "V"))},
    [OUTPOST_LOGS] = &(const trm_design){
        TRM_SIZED("log_pile", 5, 4, 6), OUTPOST_GATE(2),
        TRM_STROKES(OUTPOST_YARD, TRM_TILE(0, 1, 1, 4, 3, 4, 5, 3, 0, "zzzzz| zzz |  z  |"),
                    TRM_DRAW(0, 1, 5, 5, 2, 0, " z zz| z   |"))},
    [OUTPOST_CAMPFIRE] = &(const trm_design){
        TRM_SIZED("campfire", 5, 4, 5), OUTPOST_GATE(2),
        TRM_STROKES(OUTPOST_YARD, TRM_DRAW(0, 1, 1, 5, 1, 0, "z V  |" "z + z|" "    z|" " xx  |"))},
};

static const trm_design_pool outpost_pools[] = {
    [OUTPOST_TOWERS] = TRM_CHOICES(TRM_NO_POOL, {OUTPOST_TOWER, 1}),
    [OUTPOST_TRACKS] = TRM_CHOICES(TRM_NO_POOL, {OUTPOST_TRACK, 1}),
    [OUTPOST_CAMPS] = TRM_CHOICES(TRM_NO_POOL,
        {OUTPOST_ALLAY_CAGE, 1}, {OUTPOST_LOGS, 2}, {OUTPOST_CAMPFIRE, 2}, {TRM_NO_DESIGN, 2}),
    [OUTPOST_CAGES] = TRM_CHOICES(TRM_NO_POOL, {OUTPOST_GOLEM_CAGE, 2}, {OUTPOST_ALLAY_CAGE, 1}),
    [OUTPOST_TENTS] = TRM_CHOICES(TRM_NO_POOL, {OUTPOST_TENT, 5}, {OUTPOST_TARGETS, 1}),
    [OUTPOST_RANGES] = TRM_CHOICES(TRM_NO_POOL, {OUTPOST_TARGETS, 2}, {OUTPOST_TENT, 1}, {TRM_NO_DESIGN, 2}),
};

const trm_blueprint trm_pillager_outpost = {
    TRM_TABLES(outpost_designs, outpost_pools, outpost_legend),
    .start_pool = OUTPOST_TOWERS, .max_depth = 2, .max_distance = 80, .on_surface = true,
    .steepest_step = 6};
// clang-format on
