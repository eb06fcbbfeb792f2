/* Trial chambers: an atrium, corridors and arenas of tuff and copper.
 *
 * Every piece keeps to a grid of 19 and has its doorways in the middle of a cell's sides, over a
 * floor at y = 2. So a doorway meets another, or a whole wall, or leaves room for a seal. */
#include "structures/jigsaw/designs/notation.h"
#include "structures/piece/built_in_loot.h"

enum {
    TRIAL_ATRIUM,
    TRIAL_CORRIDOR,
    TRIAL_CROSSING,
    TRIAL_PILLAR_CHAMBER,
    TRIAL_POOL_CHAMBER,
    TRIAL_TERRACE_CHAMBER,
    TRIAL_GREAT_HALL,
    TRIAL_QUARTERS,
    TRIAL_STORE,
    TRIAL_VAULT_NICHE,
    TRIAL_DEN,
    TRIAL_SEAL
};
enum { TRIAL_ATRIA = 1, TRIAL_CORRIDORS, TRIAL_WAYS, TRIAL_CHAMBERS, TRIAL_NICHES, TRIAL_SEALS };

// clang-format off
static const trm_loot_entry trial_supplies[] = {
    {"arrow", 4, 14, 4},      {"baked_potato", 2, 4, 4}, {"glow_berries", 2, 10, 3}, {"tuff", 5, 10, 2},
    {"acacia_planks", 3, 6, 2}, {"torch", 3, 6, 3},      {"bone_meal", 2, 5, 2},     {"moss_block", 2, 5, 2},
    {"stone_pickaxe", 1, 1, 2}, {"milk_bucket", 1, 1, 1}, {"honeycomb", 2, 8, 1},
};
static const trm_loot_entry trial_prizes[] = {
    {"emerald", 2, 4, 6},  {"iron_ingot", 1, 4, 6},  {"wind_charge", 4, 12, 5}, {"diamond", 1, 2, 2},
    {"shield", 1, 1, 3},   {"iron_axe", 1, 1, 3},    {"golden_apple", 1, 1, 2}, {"enchanted_book", 1, 1, 3},
    {"trial_key", 1, 1, 2}, {"honey_bottle", 1, 2, 3}, {"bolt_armor_trim_smithing_template", 1, 1, 1},
};
static const trm_loot_entry trial_trinkets[] = {
    {"emerald", 1, 3, 25}, {"arrow", 2, 8, 20}, {"iron_ingot", 1, 2, 20}, {"trial_key", 1, 1, 2},
    {"diamond", 1, 2, 1},  {"music_disc_creator_music_box", 1, 1, 1},
};
const trm_loot trm_trial_supply_loot = TRM_LOOT(trial_supplies, 3, 5);
const trm_loot trm_trial_prize_loot = TRM_LOOT(trial_prizes, 3, 5);
const trm_loot trm_trial_pot_loot = TRM_ONE_OF(trial_trinkets);

#define TRIAL_SPAWNER(letter, mob)                                                                 \
    TRM_LETTER(letter, TRM_TRIAL_SPAWNER, TRM_DATA(.id = "trial_spawner", .variant = (mob)))

static const trm_legend_entry trial_letters[] = {
    TRM_LETTER('.', TRM_AIR),
    TRM_LETTER('#', TRM_TUFF_BRICKS), TRM_LETTER('T', TRM_POLISHED_TUFF),
    TRM_LETTER('c', TRM_CHISELED_TUFF), TRM_LETTER('h', TRM_CHISELED_TUFF_BRICKS),
    TRM_LETTER('C', TRM_WAXED_COPPER_BLOCK), TRM_LETTER('K', TRM_WAXED_CUT_COPPER),
    TRM_LETTER('O', TRM_WAXED_OXIDIZED_COPPER), TRM_LETTER('X', TRM_WAXED_OXIDIZED_CUT_COPPER),
    TRM_LETTER('H', TRM_WAXED_CHISELED_COPPER), TRM_LETTER('G', TRM_WAXED_COPPER_GRATE),
    TRM_LETTER('*', TRM_LIT_WAXED_COPPER_BULB),
    TRM_FOUR('^', '>', 'v', '<', TRM_WAXED_CUT_COPPER_STAIRS),
    TRM_LETTER('I', TRM_TUFF_BRICK_WALL), TRM_LETTER('i', TRM_CHAIN_Y),
    TRM_LETTER('k', TRM_RED_CANDLES),
    TRM_LETTER('~', TRM_WATER), TRM_LETTER('g', TRM_MOSS_BLOCK),
    TRM_LETTER('L', TRM_OAK_LOG_Y), TRM_LETTER('l', TRM_OAK_LEAVES),
    TRM_BED('b', 'B', TRM_WHITE_BED), TRM_LETTER('u', TRM_RED_CARPET),
    TRM_LETTER('=', TRM_LADDER),
    TRM_CHEST_OF('$', trm_trial_prize_loot),
    TRM_LETTER('Q', TRM_BARREL_UP, TRM_DATA(.id = "barrel", .loot = &trm_trial_supply_loot)),
    TRM_LETTER('p', TRM_DECORATED_POT,
               TRM_DATA(.id = "decorated_pot", .loot = &trm_trial_pot_loot)),
    TRM_LETTER('V', TRM_VAULT, TRM_DATA(.id = "vault")),
    TRM_LETTER('W', TRM_OMINOUS_VAULT, TRM_DATA(.id = "vault", .variant = "ominous")),
    TRIAL_SPAWNER('0', "breeze"), TRIAL_SPAWNER('1', "zombie"), TRIAL_SPAWNER('2', "husk"),
    TRIAL_SPAWNER('3', "spider"), TRIAL_SPAWNER('4', "skeleton"), TRIAL_SPAWNER('5', "stray"),
    TRIAL_SPAWNER('6', "bogged"), TRIAL_SPAWNER('7', "slime"), TRIAL_SPAWNER('8', "silverfish"),
    TRM_EITHER('m', '1', 85, 'n'), TRM_EITHER('n', '2', 128, '3'), /* at close quarters */
    TRM_EITHER('r', '4', 85, 'q'), TRM_EITHER('q', '5', 128, '6'), /* archers */
    TRM_EITHER('s', '7', 128, '8'),                                     /* small ones */
};

static const trm_legend trial_legend = TRM_MODERN_LEGEND(NULL, trial_letters);

/* A closed room, with bands around its walls and lamps in them. */
#define TRIAL_ROOM                                                                                 \
    TRM_SLAB(0, 0, 1, "#"), TRM_FILL(0, 2, 0, TRM_FAR, TRM_FAR, TRM_FAR, TRM_HOLLOW, "#."),        \
    TRM_SLAB(1, 2, 2, "T"), TRM_RING(0, 4, 4, "h"), TRM_RING(0, 7, 7, "X")
#define TRIAL_PORTALS(x, flags)                                                                    \
    TRM_DRAW((x) - 2, 2, 0, 5, 6, flags, "#KKK#|C...C|C...C|C...C|H...H|KK*KK|")
#define TRIAL_SIDE_PORTALS(z)                                                                      \
    TRM_DRAW(0, 2, (z) - 2, 1, 6, TRM_MIRROR_X, "#CCCHK" "K....K" "K....*" "K....K" "#CCCHK")
#define TRIAL_CELL(label, height, pool)                                                            \
    TRM_SIZED(label, 19, height, 19),                                                              \
    TRM_JOINTS(TRM_ENTRY(9, 3, 0, TRM_NORTH), TRM_EXIT(18, 3, 9, TRM_EAST, pool),                  \
               TRM_EXIT(9, 3, 18, TRM_SOUTH, pool), TRM_EXIT(0, 3, 9, TRM_WEST, pool))
#define TRIAL_ARENA                                                                                \
    TRIAL_ROOM, TRIAL_PORTALS(9, TRM_MIRROR_Z), TRIAL_SIDE_PORTALS(9),                             \
    TRM_POST(4, 3, 0, TRM_ALL_SIDES, "OO*OO")
#define TRIAL_NICHE(label) TRM_SIZED(label, 9, 9, 4), TRM_JOINTS(TRM_ENTRY(4, 3, 0, TRM_NORTH))
#define TRIAL_NICHE_WALLS TRIAL_ROOM, TRM_FILL(1, 3, 0, 7, 6, 0, 0, "."), TRM_PUT(4, 6, 3, 0, "*")

static const trm_design *const trial_designs[] = {
    [TRIAL_ATRIUM] = &(const trm_design){
        TRM_SIZED("atrium", 19, 20, 19),
        TRM_JOINTS(TRM_EXIT(9, 3, 0, TRM_NORTH, TRIAL_CORRIDORS), TRM_EXIT(18, 3, 9, TRM_EAST, TRIAL_CORRIDORS),
                   TRM_EXIT(9, 3, 18, TRM_SOUTH, TRIAL_CORRIDORS), TRM_EXIT(0, 3, 9, TRM_WEST, TRIAL_CORRIDORS)),
        TRM_STROKES(
            TRIAL_ARENA, TRM_RING(3, 2, 2, "O"), TRM_SLAB(5, 2, 2, "K"), TRM_SLAB(6, 2, 2, "~"),
            TRM_DRAW(7, 2, 7, 3, 9, TRM_MIRROR_XZ,
                " gg|   |   |   |   | ll| ll|   |   |"
                "ggg|   |   |   |  l|lll|lll| ll|  l|"
                "ggg|  L|  L|  L| lL|llL|llL| ll| ll|"),
            TRM_RING(1, 10, 10, "X"), TRM_RING(2, 10, 10, "X"), TRM_RING(3, 10, 10, "G"), TRM_RING(3, 11, 11, "I"),
            TRM_POST(3, 3, 3, TRM_MIRROR_XZ, "cCC*CCCHCCC*CCCH"), TRM_FILL(1, 3, 17, 1, 10, 17, 0, "="),
            TRM_POST(9, 14, 9, 0, "*iiii"), TRM_PUT(9, 11, 17, 0, "W"),
            TRM_DRAW(15, 3, 16, 3, 1, 0, "  p|" "$QQ|"), TRM_PUT(1, 3, 1, TRM_MIRROR_X, "p"))},
    [TRIAL_CORRIDOR] = &(const trm_design){
        TRM_SIZED("corridor", 11, 12, 19),
        TRM_JOINTS(TRM_ENTRY(5, 3, 0, TRM_NORTH), TRM_MAIN_EXIT(5, 3, 18, TRM_SOUTH, TRIAL_CHAMBERS),
                   TRM_EXIT(0, 3, 9, TRM_WEST, TRIAL_NICHES), TRM_EXIT(10, 3, 9, TRM_EAST, TRIAL_NICHES)),
        TRM_STROKES(
            TRIAL_ROOM, TRIAL_PORTALS(5, TRM_MIRROR_Z), TRIAL_SIDE_PORTALS(9),
            TRM_TILE(3, 2, 1, 7, 2, 17, 5, 1, 0, "XOKOX|" "XOOOX|"),
            TRM_TILE(1, 3, 2, 2, 10, 6, 2, 8, TRM_MIRROR_XZ,
                "c |C |* |C |C |H |KK|KK|" "  |  |  |  |  |  |  |X |" "  |  |  |  |  |  |  |X |" "  |  |  |  |  |  |  |X |"),
            TRM_POST(5, 8, 9, 0, "*ii"), TRM_PUT(1, 3, 4, TRM_WITH(1), "p"), TRM_PUT(9, 3, 14, TRM_WITH(2), "p"),
            TRM_PUT(9, 3, 4, TRM_WITH(4), "k"))},
    [TRIAL_CROSSING] = &(const trm_design){
        TRIAL_CELL("crossing", 12, TRIAL_CHAMBERS),
        TRM_STROKES(
            TRIAL_ARENA, TRM_FILL(1, 3, 1, 5, 10, 5, TRM_MIRROR_XZ, "#"),
            TRM_POST(5, 3, 5, TRM_MIRROR_XZ, "cC*CHCCC"),
            TRM_FILL(8, 2, 1, 10, 2, 7, TRM_ALL_SIDES, "O"), TRM_SLAB(7, 2, 2, "X"),
            TRM_DRAW(8, 2, 8, 3, 2, 0, "KKK|   |" "K*K| s |" "KKK|   |"), TRM_PUT(6, 3, 2, 0, "p"))},
    [TRIAL_PILLAR_CHAMBER] = &(const trm_design){
        TRIAL_CELL("pillar_chamber", 15, TRIAL_WAYS),
        TRM_STROKES(
            TRIAL_ARENA, TRM_TILE(2, 2, 2, 16, 2, 16, 2, 1, 0, "OT|" "TO|"),
            TRM_DRAW(3, 3, 3, 3, 11, TRM_MIRROR_XZ,
                "cKc| C | * | C |GGG|   |   |   |   |   |XXX|"
                "KKK|CCC|*C*|CCC|GHG| C | C | * | C | C |XXX|"
                "cKc| C | * | C |GGG|   |   |   |   |   |XXX|"),
            TRM_EAVES(7, 3), TRM_SLAB(8, 3, 3, "H"), TRM_PUT(9, 4, 9, 0, "0"),
            TRM_PUT(2, 3, 7, TRM_MIRROR_X, "m"), TRM_DRAW(12, 3, 17, 3, 2, 0, "cHc|kVk|"), TRM_PUT(1, 3, 17, 0, "Q"))},
    [TRIAL_POOL_CHAMBER] = &(const trm_design){
        TRIAL_CELL("pool_chamber", 14, TRIAL_WAYS),
        TRM_STROKES(
            TRIAL_ARENA, TRM_SLAB(3, 0, 2, "X"), TRM_SLAB(4, 1, 2, "~"), TRM_PUT(5, 0, 5, TRM_MIRROR_XZ, "*"),
            TRM_FILL(9, 2, 4, 9, 2, 6, TRM_ALL_SIDES, "G"), TRM_SLAB(7, 1, 2, "K"),
            TRM_POST(7, 3, 7, TRM_MIRROR_XZ, "I*"), TRM_POST(9, 3, 9, 0, "HV"), TRM_POST(9, 9, 9, 0, "*iii"),
            TRM_DRAW(1, 3, 1, 2, 2, TRM_MIRROR_X, "cc|r |" "cH|  |"), TRM_POST(2, 2, 16, TRM_MIRROR_X, "Hs"))},
    [TRIAL_TERRACE_CHAMBER] = &(const trm_design){
        TRIAL_CELL("terrace_chamber", 15, TRIAL_WAYS),
        TRM_STROKES(
            TRIAL_ARENA, TRM_RING(2, 2, 2, "K"), TRM_SLAB(4, 3, 4, "#"), TRM_SLAB(4, 4, 4, "O"),
            TRM_SLAB(7, 5, 6, "C"), TRM_SLAB(7, 6, 6, "X"),
            TRM_TILE(8, 3, 3, 10, 6, 6, 1, 4, TRM_MIRROR_Z, "v   " "#v  " "  v " "  #v"),
            TRM_POST(4, 5, 4, TRM_MIRROR_XZ, "c*"), TRM_POST(9, 6, 9, 0, "H0    *i"),
            TRM_PUT(5, 5, 9, 0, "r"), TRM_PUT(13, 5, 9, 0, "m"),
            TRM_POST(2, 3, 17, 0, "HV"), TRM_PUT(16, 3, 17, 0, "$"))},
    [TRIAL_GREAT_HALL] = &(const trm_design){
        TRM_SIZED("great_hall", 19, 18, 38),
        TRM_JOINTS(TRM_ENTRY(9, 3, 0, TRM_NORTH), TRM_EXIT(18, 3, 9, TRM_EAST, TRIAL_WAYS),
                   TRM_EXIT(0, 3, 9, TRM_WEST, TRIAL_WAYS)),
        TRM_STROKES(
            TRIAL_ROOM, TRIAL_PORTALS(9, 0), TRIAL_SIDE_PORTALS(9),
            TRM_TILE(6, 2, 1, 12, 2, 26, 7, 1, 0, "XOOKOOX|" "XOKHKOX|" "XOOKOOX|" "XOOOOOX|"),
            TRM_FILL(1, 8, 1, 3, 8, 31, TRM_MIRROR_X, "X"), TRM_FILL(4, 8, 1, 4, 8, 31, TRM_MIRROR_X, "G"),
            TRM_TILE(4, 3, 2, 4, 16, 27, 1, 14, TRM_MIRROR_X,
                     "cC*CCHCC*CCCCH" "      I       " "      I       " "      I       " "      I       "),
            TRM_FILL(1, 3, 32, 17, 7, 36, 0, "#"), TRM_FILL(1, 8, 32, 17, 8, 36, 0, "O"),
            TRM_TILE(7, 3, 26, 11, 8, 31, 1, 6, 0, "v     " "#v    " "##v   " "###v  " "####v " "#####v"),
            TRM_DRAW(5, 9, 35, 9, 3, 0, "c V H W c|*   0   *|         |" "CKKKKKKKC|CGGGGGGGC|H*KKHKK*H|"),
            TRM_PUT(2, 3, 19, TRM_MIRROR_X, "m"), TRM_PUT(2, 9, 14, TRM_MIRROR_X, "r"), TRM_POST(9, 3, 14, 0, "H0"),
            TRM_PUT(2, 9, 2, 0, "$"), TRM_PUT(1, 3, 31, TRM_MIRROR_X, "p"))},
    [TRIAL_QUARTERS] = &(const trm_design){
        TRIAL_NICHE("quarters"),
        TRM_STROKES(TRIAL_NICHE_WALLS, TRM_DRAW(1, 3, 1, 7, 1, 0, "b uuu b|" "Bk Q kB|"))},
    [TRIAL_STORE] = &(const trm_design){
        TRIAL_NICHE("store"),
        TRM_STROKES(TRIAL_NICHE_WALLS, TRM_DRAW(1, 3, 1, 7, 2, 0, "p     G|       |" "GQ $ GG|k     G|"))},
    [TRIAL_VAULT_NICHE] = &(const trm_design){
        TRIAL_NICHE("vault"),
        TRM_STROKES(TRIAL_NICHE_WALLS, TRM_DRAW(2, 3, 2, 5, 2, 0, "cKHKc|k V k|"))},
    [TRIAL_DEN] = &(const trm_design){
        TRIAL_NICHE("den"),
        TRM_STROKES(TRIAL_NICHE_WALLS, TRM_DRAW(2, 2, 1, 5, 2, 0, " KKK |     |" " KHK |p m  |"))},
    [TRIAL_SEAL] = &(const trm_design){
        TRM_SIZED("seal", 5, 6, 1), TRM_JOINTS(TRM_ENTRY(2, 1, 0, TRM_NORTH)),
        TRM_STROKES(TRM_DRAW(0, 0, 0, 5, 6, 0, "#####|#XXX#|#XHX#|#XHX#|#XXX#|#####|"))},
};

static const trm_design_pool trial_pools[] = {
    [TRIAL_ATRIA] = TRM_CHOICES(TRM_NO_POOL, {TRIAL_ATRIUM, 1}, {TRIAL_ATRIUM, 1}),
    [TRIAL_CORRIDORS] = TRM_CHOICES(TRIAL_SEALS, {TRIAL_CORRIDOR, 1}),
    [TRIAL_WAYS] = TRM_CHOICES(TRIAL_SEALS, {TRIAL_CORRIDOR, 5}, {TRIAL_SEAL, 4}),
    [TRIAL_CHAMBERS] = TRM_CHOICES(TRIAL_SEALS,
        {TRIAL_PILLAR_CHAMBER, 3}, {TRIAL_POOL_CHAMBER, 3}, {TRIAL_TERRACE_CHAMBER, 3},
        {TRIAL_GREAT_HALL, 3}, {TRIAL_CROSSING, 2}),
    [TRIAL_NICHES] = TRM_CHOICES(TRIAL_SEALS,
        {TRIAL_QUARTERS, 2}, {TRIAL_STORE, 2}, {TRIAL_VAULT_NICHE, 1}, {TRIAL_DEN, 2}, {TRIAL_SEAL, 3}),
    [TRIAL_SEALS] = TRM_CHOICES(TRM_NO_POOL, {TRIAL_SEAL, 1}),
};

const trm_blueprint trm_trial_chambers = {
    TRM_TABLES(trial_designs, trial_pools, trial_legend),
    .start_pool = TRIAL_ATRIA, .max_depth = 4, .max_distance = 116, .padding = 10,
    .lowest_start = -40, .highest_start = -20};
// clang-format on
