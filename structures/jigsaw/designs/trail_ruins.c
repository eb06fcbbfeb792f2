/* Trail ruins: a buried hamlet, silted up, of which only the tip of a tower shows. */
#include "structures/jigsaw/designs/notation.h"
#include "structures/piece/built_in_loot.h"

enum {
    TRAIL_TURRET,
    TRAIL_TOWER,
    TRAIL_ROAD,
    TRAIL_ROAD_END,
    TRAIL_HOUSE,
    TRAIL_HALL,
    TRAIL_POTTERY,
    TRAIL_SHRINE,
    TRAIL_STALL
};
enum { TRAIL_TOWERS = 1, TRAIL_FIRST_ROADS, TRAIL_ROADS, TRAIL_ENDS, TRAIL_BUILDINGS };

// clang-format off
static const trm_loot_entry trail_odds[] = {
    {"emerald", 1, 1, 2},      {"wheat", 1, 1, 2},      {"wooden_hoe", 1, 1, 2},  {"clay", 1, 1, 2},
    {"brick", 1, 1, 2},        {"yellow_dye", 1, 1, 2}, {"blue_dye", 1, 1, 2},    {"red_candle", 1, 1, 2},
    {"green_candle", 1, 1, 2}, {"gold_nugget", 1, 1, 1}, {"coal", 1, 1, 1},       {"flower_pot", 1, 1, 1},
    {"string", 1, 1, 1},       {"lead", 1, 1, 1},       {"beetroot_seeds", 1, 1, 1},
};
static const trm_loot_entry trail_rarities[] = {
    {"burn_pottery_sherd", 1, 1, 1},   {"danger_pottery_sherd", 1, 1, 1},
    {"friend_pottery_sherd", 1, 1, 1}, {"heart_pottery_sherd", 1, 1, 1},
    {"heartbreak_pottery_sherd", 1, 1, 1}, {"howl_pottery_sherd", 1, 1, 1},
    {"sheaf_pottery_sherd", 1, 1, 1},  {"music_disc_relic", 1, 1, 1},
    {"wayfinder_armor_trim_smithing_template", 1, 1, 1}, {"raiser_armor_trim_smithing_template", 1, 1, 1},
    {"shaper_armor_trim_smithing_template", 1, 1, 1},    {"host_armor_trim_smithing_template", 1, 1, 1},
};
const trm_loot trm_trail_common_find = TRM_ONE_OF(trail_odds);
const trm_loot trm_trail_rare_find = TRM_ONE_OF(trail_rarities);

#define TRAIL_FIND(letter, table)                                                                  \
    TRM_LETTER(letter, TRM_SUSPICIOUS_GRAVEL, TRM_DATA(.id = "brushable_block", .loot = &(table)))

static const trm_legend_entry trail_letters[] = {
    TRM_LETTER('g', TRM_GRAVEL), TRM_LETTER('d', TRM_COARSE_DIRT),
    TRM_EITHER('.', 'g', 170, 'd'), TRM_EITHER(',', '.', 110, ' '),
    TRAIL_FIND('s', trm_trail_common_find), TRAIL_FIND('$', trm_trail_rare_find),
    TRM_LETTER('M', TRM_MUD_BRICKS), TRM_LETTER('m', TRM_PACKED_MUD),
    TRM_EITHER('#', 'M', 210, 'm'), TRM_EITHER('%', 'M', 140, ' '),
    TRM_LETTER('B', TRM_BRICKS), TRM_LETTER('T', TRM_TERRACOTTA),
    TRM_LETTER('R', TRM_RED_TERRACOTTA), TRM_LETTER('Y', TRM_YELLOW_TERRACOTTA),
    TRM_LETTER('U', TRM_BLUE_TERRACOTTA), TRM_LETTER('W', TRM_WHITE_TERRACOTTA),
    TRM_LETTER('o', TRM_ORANGE_GLAZED_TERRACOTTA),
    TRM_LETTER('u', TRM_LIGHT_BLUE_GLAZED_TERRACOTTA),
    TRM_LETTER('y', TRM_YELLOW_GLAZED_TERRACOTTA),
    TRM_LETTER('C', TRM_COBBLESTONE), TRM_LETTER('S', TRM_STONE_BRICKS),
    TRM_EITHER('c', 'C', 150, 'S'), TRM_LETTER('-', TRM_MUD_BRICK_SLAB_BOTTOM),
    TRM_LETTER('F', TRM_BLAST_FURNACE),
    TRM_LETTER('L', TRM_LOOM),
    TRM_LETTER('X', TRM_SMITHING_TABLE), TRM_LETTER('K', TRM_COAL_BLOCK),
};

static const trm_legend trail_legend = TRM_MODERN_LEGEND(NULL, trail_letters);

/* The streets are 6 above the tower's foot. */
#define TRAIL_CROSSROADS(side)                                                                     \
    TRM_JOINTS(TRM_EXIT((side) / 2, 6, 0, TRM_NORTH, TRAIL_FIRST_ROADS),                           \
               TRM_EXIT((side) / 2, 6, (side) - 1, TRM_SOUTH, TRAIL_FIRST_ROADS),                  \
               TRM_EXIT(0, 6, (side) / 2, TRM_WEST, TRAIL_ROADS),                                  \
               TRM_EXIT((side) - 1, 6, (side) / 2, TRM_EAST, TRAIL_ROADS))
#define TRAIL_DOOR(x) TRM_JOINTS(TRM_ENTRY(x, 0, 0, TRM_NORTH))

static const trm_design *const trail_designs[] = {
    [TRAIL_TURRET] = &(const trm_design){
        TRM_SIZED("turret", 5, 20, 5), TRAIL_CROSSROADS(5),
        TRM_STROKES(
            TRM_SLAB(1, 1, 15, "."), TRM_TILE(1, 0, 1, 3, 12, 3, 1, 6, 0, "B     "),
            TRM_DRAW(0, 0, 0, 3, 19, TRM_ALL_SIDES,
                     "ccc|c##|c##|c##|c##|c##|BBB|#T.|#T.|#TT|#Ro|#TT|BBB|#Y.|#Y.|#uu|###|#%%|%  |"),
            TRM_POST(1, 1, 1, 0, "$ s    s     s"), TRM_POST(3, 2, 2, 0, "s     $      s"))},
    [TRAIL_TOWER] = &(const trm_design){
        TRM_SIZED("tower", 7, 20, 7), TRAIL_CROSSROADS(7),
        TRM_STROKES(
            TRM_SLAB(1, 1, 15, "."), TRM_TILE(1, 0, 1, 5, 12, 5, 1, 6, 0, "B     "),
            TRM_DRAW(0, 0, 0, 4, 20, TRM_ALL_SIDES,
                     "cccc|c###|c###|c###|c###|c###|BBBB|#TT.|#TT.|#TTT|#UyU|#TTT|BBBB|#W.W|#W.W|#RoR|"
                     "####|#%#%|#  %|%   |"),
            TRM_FILL(1, 15, 0, 5, 15, 0, TRM_ALL_SIDES | TRM_WITH(1), "u"),
            TRM_POST(1, 1, 2, 0, "$ s    s     s"), TRM_POST(4, 2, 4, 0, "s     $      s"),
            TRM_PUT(5, 7, 5, 0, "X"))},
    [TRAIL_ROAD] = &(const trm_design){
        TRM_SIZED("road", 5, 4, 13),
        TRM_JOINTS(TRM_ENTRY(2, 0, 0, TRM_NORTH), TRM_MAIN_EXIT(2, 0, 12, TRM_SOUTH, TRAIL_ROADS),
                   TRM_EXIT(0, 0, 7, TRM_WEST, TRAIL_BUILDINGS), TRM_EXIT(4, 0, 8, TRM_EAST, TRAIL_BUILDINGS)),
        TRM_STROKES(
            TRM_TILE(0, 0, 0, 4, 1, TRM_FAR, 5, 2, 0, "#ccc#|,,,,,|"),
            TRM_POST(0, 1, 2, TRM_MIRROR_X, "#o%"), TRM_PUT(1, 1, 4, 0, "s"), TRM_PUT(3, 1, 10, 0, "s"))},
    [TRAIL_ROAD_END] = &(const trm_design){
        TRM_SIZED("gate", 5, 5, 3), TRAIL_DOOR(2),
        TRM_STROKES(TRM_DRAW(0, 0, 0, 5, 5, 0,
            "#ccc#|#.s.#|R...R|#,,,#|#Mu%%|" " ccc | ,,, |     |     |     |" "  c  |     |     |     |     |"))},
    [TRAIL_HOUSE] = &(const trm_design){
        TRM_SIZED("house", 7, 5, 7), TRAIL_DOOR(3),
        TRM_STROKES(
            TRM_SLAB(0, 0, 0, "#"), TRM_SLAB(1, 1, 3, "."), TRM_RING(0, 1, 3, "R"),
            TRM_TILE(1, 1, 0, 5, 3, 0, 2, 3, TRM_ALL_SIDES | TRM_WITH(1), "YY|YY|Yo|"),
            TRM_TILE(1, 1, 0, 5, 3, 0, 2, 3, TRM_ALL_SIDES | TRM_WHEN(3, 2), "UU|UU|Wu|"),
            TRM_RING(0, 4, 4, "%"), TRM_POST(0, 1, 0, TRM_MIRROR_XZ, "####"), TRM_POST(3, 1, 0, 0, ".."),
            TRM_DRAW(1, 1, 2, 5, 2, 0, "s    |     |" "     |   s |" "  s  |     |" "L   $|     |"))},
    [TRAIL_HALL] = &(const trm_design){
        TRM_SIZED("hall", 9, 6, 12), TRAIL_DOOR(4),
        TRM_STROKES(
            TRM_SLAB(0, 0, 0, "B"), TRM_SLAB(1, 1, 3, "."), TRM_FILL(4, 0, 1, 4, 0, 10, 0, "y"),
            TRM_TILE(0, 1, 0, 4, 5, 11, 5, 5, TRM_MIRROR_X,
                     "# B  |# B  |# B  |#%B%%|%    |" "W    |W    |u    |%    |     |" "W    |.    |W    |%    |     |"),
            TRM_DRAW(0, 1, 0, 5, 5, TRM_MIRROR_XZ, "#WW#W|#WW#W|#UU#o|#####|% %#%|"), TRM_POST(4, 1, 0, 0, ".."),
            TRM_DRAW(3, 1, 4, 3, 2, 0, "s  |   |" "   |  s|" "   |   |" " s |   |" "   |   |" "$ $|   |" "oyo| u |"))},
    [TRAIL_POTTERY] = &(const trm_design){
        TRM_SIZED("kiln", 7, 7, 8), TRAIL_DOOR(3),
        TRM_STROKES(
            TRM_DRAW(0, 0, 0, 7, 4, 0,
                "#######|#TT.TT#|#TT.T%%|%%     |"
                "#ccccc#|Ts....T|T....,%|%      |"
                "#ccccc#|T....oT|T..s..T|%      |"
                "#ccccc#|Ty....T|T.....T|#     %|"
                "#ccccc#|T....$T|T.....T|#     %|"
                "#BBBcc#|BBFB.XT|BB.B..T|BBBB  #|"
                "#BBBcc#|BK.B.sT|B..B..T|B..B %#|"
                "#######|BBBBTT#|BBBBTT#|BBBB%##|"),
            TRM_DRAW(1, 4, 6, 2, 3, 0, "BB|BB|B |"))},
    [TRAIL_SHRINE] = &(const trm_design){
        TRM_SIZED("shrine", 7, 5, 7), TRAIL_DOOR(3),
        TRM_STROKES(
            TRM_DRAW(0, 0, 0, 4, 5, TRM_MIRROR_XZ,
                "  cc|  #.|  U.|  #,|  %%|"
                " cWW| #..| %..|    |    |"
                "cWuW|#...|U...|#   |%   |"
                "cWWo|...B|...y|,  u|%   |"),
            TRM_DRAW(2, 1, 2, 3, 1, 0, "s s|" "   |" " $ |"))},
    [TRAIL_STALL] = &(const trm_design){
        TRM_SIZED("stall", 5, 4, 4), TRAIL_DOOR(2),
        TRM_STROKES(TRM_DRAW(0, 0, 0, 5, 4, 0,
            "#ccc#|#Y.Y#|#...#|%RWR%|"
            "#ccc#|.s...|,...,| RW  |"
            "#ccc#|...s.|,...,|  WR |"
            "#####|#TTT#|#ToT#|%%  %|"))},
};

static const trm_design_pool trail_pools[] = {
    [TRAIL_TOWERS] = TRM_CHOICES(TRM_NO_POOL,
        {TRAIL_TURRET, 1}, {TRAIL_TURRET, 1}, {TRAIL_TOWER, 1}, {TRAIL_TOWER, 1}, {TRAIL_TOWER, 1}),
    [TRAIL_FIRST_ROADS] = TRM_CHOICES(TRM_NO_POOL, {TRAIL_ROAD, 1}),
    [TRAIL_ROADS] = TRM_CHOICES(TRAIL_ENDS, {TRAIL_ROAD, 3}, {TRAIL_ROAD_END, 1}, {TRAIL_HALL, 1}),
    [TRAIL_ENDS] = TRM_CHOICES(TRM_NO_POOL, {TRAIL_ROAD_END, 2}, {TRAIL_SHRINE, 1}),
    [TRAIL_BUILDINGS] = TRM_CHOICES(TRAIL_BUILDINGS,
        {TRAIL_HOUSE, 5}, {TRAIL_HALL, 2}, {TRAIL_POTTERY, 2}, {TRAIL_SHRINE, 1}, {TRAIL_STALL, 2},
        {TRM_NO_DESIGN, 1}),
};

const trm_blueprint trm_trail_ruins = {
    TRM_TABLES(trail_designs, trail_pools, trail_legend),
    .start_pool = TRAIL_TOWERS, .max_depth = 2, .max_distance = 80, .on_surface = true,
    .lowest_start = -15, .highest_start = -15};
// clang-format on
