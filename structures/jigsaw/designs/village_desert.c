/* Desert villages: flat roofs with terraces, awnings, domes and towers. */
#include "structures/jigsaw/designs/village_shared.h"

// clang-format off
static const trm_loot_entry dune_larder[] = {
    {"wheat", 1, 7, 10},    {"bread", 1, 4, 10},    {"cactus", 1, 4, 10}, {"dead_bush", 1, 3, 2},
    {"clay_ball", 1, 1, 1}, {"green_dye", 1, 1, 1}, {"book", 1, 1, 1},    {"emerald", 1, 3, 1},
};
static const trm_loot dune_loot = TRM_LOOT(dune_larder, 3, 8);

static const trm_legend_entry dune_letters[] = {
    TRM_LETTER('#', TRM_SANDSTONE), TRM_LETTER('M', TRM_CUT_SANDSTONE),
    TRM_LETTER('W', TRM_SMOOTH_SANDSTONE), TRM_LETTER('L', TRM_CUT_SANDSTONE),
    TRM_LETTER('P', TRM_TERRACOTTA), TRM_LETTER('A', TRM_ORANGE_TERRACOTTA),
    TRM_LETTER('R', TRM_SMOOTH_SANDSTONE), TRM_LETTER(',', TRM_CYAN_CONCRETE),
    TRM_BEAMS('x', 'z', TRM_STRIPPED_JUNGLE_LOG),
    TRM_FOUR('n', 'e', 's', 'w', TRM_SANDSTONE_STAIRS),
    TRM_FOUR('^', '>', 'v', '<', TRM_SMOOTH_SANDSTONE_STAIRS),
    TRM_LETTER('-', TRM_SMOOTH_SANDSTONE_SLAB_BOTTOM),
    TRM_LETTER('=', TRM_JUNGLE_SLAB_TOP),
    TRM_LETTER('G', TRM_JUNGLE_FENCE), TRM_LETTER('F', TRM_JUNGLE_FENCE),
    TRM_LETTER('I', TRM_SANDSTONE_WALL),
    TRM_LETTER('f', TRM_JUNGLE_FENCE_GATE_SOUTH),
    TRM_DOOR('D', 'd', TRM_JUNGLE_DOOR), TRM_BED('b', 'B', TRM_CYAN_BED),
    TRM_LETTER('S', TRM_RED_WOOL), TRM_LETTER('u', TRM_CYAN_CARPET),
    TRM_LETTER('`', TRM_POTTED_CACTUS),
    TRM_CHEST_OF('$', dune_loot),
    TRM_LETTER('g', TRM_SAND), TRM_LETTER(':', TRM_SANDSTONE),
    TRM_LETTER('o', TRM_PACKED_MUD), TRM_LETTER('/', TRM_MELON),
    TRM_LETTER('r', TRM_DEAD_BUSH), TRM_EITHER('*', 'r', 60, ' '),
    TRM_LETTER('y', TRM_CACTUS), TRM_LETTER('p', TRM_BEETROOTS),
    TRM_LETTER('l', TRM_JUNGLE_LEAVES),
    TRM_LETTER('%', TRM_JUNGLE_LOG_Y), TRM_STANDING('\'', .id = "camel"),
};

static const trm_legend dune_legend = TRM_MODERN_LEGEND(&trm_town_legend, dune_letters);

/* 5 by 5, about a trunk at x + 2, z + 2. */
#define DUNE_PALM(x, z, flags)                                                                     \
    TRM_DRAW(x, 5, z, 5, 3, flags,                                                                 \
        "  l  |  l  |     |"                                                                       \
        "     | lll |     |"                                                                       \
        "l   l|lllll|  l  |"                                                                       \
        "     | lll |     |"                                                                       \
        "  l  |  l  |     |"),                                                                     \
    TRM_FILL((x) + 2, 1, (z) + 2, (x) + 2, 5, (z) + 2, flags, "%")

static const trm_design *const dune_designs[] = {
    TRM_TOWN_SHARED,
    [TRM_TOWN_COTTAGE] = &(const trm_design){
        TRM_SIZED("cottage", 7, 7, 7), TRM_JOINTS(TRM_TOWN_GATE(3)),
        TRM_STROKES(
            TRM_TOWN_PLOT(3),
            TRM_DRAW(1, 0, 1, 5, 6, 0,
                "#####|L#D#L|LWdWL|LWWWL|LAAAL|L---L|"
                "#PPP#|#...#|W...W|W.3.W|AWWWA|-   -|"
                "#PPP#|#bV.#|G...G|W...W|AWWWA|-   -|"
                "#PPP#|#B.$#|W...W|W...W|AWWWA|-   -|"
                "#####|L###L|LWGWL|LWWWL|LAAAL|L---L|"),
            TRM_DRAW(2, 5, 2, 3, 2, TRM_WITH(1), "vvv|   |" ">R<| - |" "^^^|   |"),
            TRM_TILE(0, 3, 2, 0, 3, 4, 1, 1, TRM_MIRROR_X, "x "),
            TRM_DRAW(2, 1, 0, 3, 3, 0, "  `|1  |===|"))},
    [TRM_TOWN_CABIN] = &(const trm_design){
        TRM_SIZED("terrace_house", 9, 9, 8), TRM_JOINTS(TRM_TOWN_GATE(3)),
        TRM_STROKES(
            TRM_TOWN_PLOT(3),
            TRM_DRAW(1, 0, 1, 7, 8, 0,
                "###### |L#D##L |LWdWGL |LWWWWL |LAAAAL |LIIIIL |`    T |       |"
                "#PPPP##|#....#s|W....W |W.3..W |AWWWWA |I    I |       |       |"
                "#PPPP##|#.Vu.##|G....Ws|W....W |AWWWWA |I    I |       |       |"
                "#PPPP##|#b...##|G....W#|W....Ws|AWWWWA |F  F I |F  F   |SESE   |"
                "#PPPP##|#B=X$##|W.`..W#|W....W#|AWWWWAs|Iuu    |       |SESE   |"
                "#######|L####L#|LWGGWL#|LWWWWL#|LAAAAL#|FIIFI  |F  F   |SESE   |"),
            TRM_PUT(2, 2, 0, 0, "1"), TRM_PUT(7, 0, 1, 0, "o"),
            TRM_TILE(2, 3, 7, 5, 3, 7, 3, 1, 0, "z  |"))},
    [TRM_TOWN_HOUSE] = &(const trm_design){
        TRM_SIZED("tower_house", 11, 12, 9), TRM_JOINTS(TRM_TOWN_GATE(4)),
        TRM_STROKES(
            TRM_TOWN_PLOT(4),
            TRM_DRAW(1, 0, 1, 9, 6, 0,
                " ooooo   | F   F   | F   F   | SESES   |         |         |"
                "#########|L##D####L|LGWdWWGWL|LWWWWWWWL|LAAAAAAAL|L-L-L-L-L|"
                "#PPPPPPP#|#.......#|W.......W|W..3....W|AWWWWWWWA|-        |"
                "#PPPPPPP#|#=.uu...#|G`......G|W.......W|AWWWWWWWA|L        |"
                "#PPPPPPP#|#..V...b#|W.......W|W.......W|AWWWWWWWA|-        |"
                "#PPPPPPP#|#XQ$...B#|W.......W|W.......W|AWWWWWWWA|L`       |"
                "#########|L#######L|LWGWGWWWL|LWWWWWWWL|LAAAAAAAL|L-L-     |"),
            TRM_DRAW(5, 5, 3, 5, 6, 0,
                "LWWWL|LWGWL|LWWWL|L,,,L|LWWWL|L - L|"
                "....W|....W|W.3.W|,...,|WWWWW|     |"
                "W.VbW|W...G|W...W|,...,|WWWWW|-   -|"
                "W..BW|W...W|W...W|,...,|WWWWW|     |"
                "LWWWL|LWWGL|LWWWL|L,,,L|LWWWL|L - L|"),
            TRM_FILL(6, 1, 6, 6, 5, 6, 0, "H"))},
    [TRM_TOWN_WORKSHOP] = &(const trm_design){
        TRM_SIZED("workshop", 9, 9, 9), TRM_JOINTS(TRM_TOWN_GATE(4), TRM_TOWN_SHOP_FLOOR(4, 0, 3)),
        TRM_STROKES(
            TRM_TOWN_PLOT(4),
            TRM_DRAW(1, 0, 1, 7, 6, 0,
                "ooooooo|FQ    F|F     F|SESESES|       |       |"
                "#######|L##D##L|LGWdWGL|LWWWWWL|LAAAAAL|L-----L|"
                "#PPPPP#|#.....#|W.....W|W..3..W|AWWWWWA|-     -|"
                "#PPPPP#|#.....#|G.....G|W.....W|AWWWWWA|-     -|"
                "#PPPPP#|#.....#|G.....G|W.....W|AWWWWWA|-     -|"
                "#PPPPP#|#.....#|W.....W|W.....W|AWWWWWA|-     -|"
                "#######|L#####L|LWWGWWL|LWWWWWL|LAAAAAL|L-----L|"),
            TRM_DRAW(2, 5, 4, 3, 4, TRM_WITH(1),
                "LWL|I I|vvv|   |"
                "WWW| T |>R<| - |"
                "LWL|I I|^^^|   |"),
            TRM_TILE(0, 3, 3, 0, 3, 6, 1, 1, TRM_MIRROR_X, "x  "))},
    [TRM_TOWN_TEMPLE] = &(const trm_design){
        TRM_SIZED("temple", 11, 12, 11), TRM_JOINTS(TRM_TOWN_GATE(5)),
        TRM_STROKES(
            TRM_TOWN_PLOT(5),
            TRM_DRAW(1, 0, 1, 5, 11, TRM_MIRROR_XZ,
                "#####|L####|LWGWW|LWGWW|LWWWW|LAAAA|L----|I    |T    |     |     |"
                "#PPPP|#....|W....|W....|W....|AWWWW|-  WW|   ,,|     |     |     |"
                "#PPPP|#....|G....|G....|W....|AWW..|- W..|  ,..|  ,,,|    ,|     |"
                "#PP,,|#....|W....|W....|W....|AW...|-W...| ,...|  ,..|   ,,|     |"
                "#PP,A|#....|W....|W....|W....|AW...|-W...| ,...|  ,..|  ,,,|    I|"),
            TRM_DRAW(4, 1, 0, 3, 5, 0, "L L|L L|LtL|LAL|-L-|" " D | d |   |   |   |"),
            TRM_DRAW(3, 1, 7, 5, 2, 0, "  [  |     |" "I ! I|T   T|"))},
    [TRM_TOWN_LANDMARK] = &(const trm_design){
        TRM_SIZED("watchtower", 7, 19, 7), TRM_JOINTS(TRM_TOWN_GATE(3)),
        TRM_STROKES(
            TRM_TOWN_PLOT(3),
            TRM_FILL(1, 0, 1, 5, 11, 5, TRM_HOLLOW, "W."),
            TRM_FILL(1, 1, 1, 1, 14, 1, TRM_MIRROR_XZ, "L"),
            TRM_TILE(2, 4, 1, 4, 10, 1, 3, 7, TRM_ALL_SIDES, "AAA|WWW|WGW|WGW|WWW|,,,|WWW|"),
            TRM_RING(0, 11, 11, "L"), TRM_RING(0, 12, 12, "I"),
            TRM_SLAB(1, 15, 15, "W"), TRM_EAVES(1, 16), TRM_SLAB(2, 16, 17, ","),
            TRM_POST(3, 14, 3, 0, "tW,,I"), TRM_POST(3, 1, 1, 0, "Dd"),
            TRM_FILL(2, 1, 4, 2, 11, 4, 0, "H"), TRM_PUT(4, 1, 4, 0, "$"), TRM_PUT(3, 3, 2, 0, "3"))},
    [TRM_TOWN_GARDEN] = &(const trm_design){
        TRM_SIZED("garden", 5, 8, 5), TRM_JOINTS(TRM_TOWN_GATE(2)),
        TRM_STROKES(TRM_TOWN_PLOT(2), DUNE_PALM(0, 0, 0), TRM_POST(3, 1, 3, TRM_WITH(1), "yy"),
                    TRM_PUT(0, 1, 1, 0, "r"))},

    [TRM_TOWN_SQUARE] = &(const trm_design){
        TRM_TOWN_CENTRE("oasis", 17, 8, 9),
        TRM_STROKES(
            TRM_TOWN_PAVING,
            TRM_DRAW(5, -1, 2, 4, 3, TRM_MIRROR_XZ,
                "####|LLLL|`---|"
                "#,,,|L~~~|-   |"
                "#,,,|L~~~|-   |"),
            TRM_PUT(3, 0, 4, TRM_MIRROR_X, "g"), DUNE_PALM(1, 2, TRM_MIRROR_X),
            TRM_TOWN_BELFRY(11, 0), TRM_POST(0, 1, 0, TRM_MIRROR_XZ, "IIT"))},
    &(const trm_design){
        TRM_TOWN_CENTRE("cistern", 12, 9, 12),
        TRM_STROKES(
            TRM_TOWN_PAVING,
            TRM_DRAW(3, 0, 3, 3, 8, TRM_MIRROR_XZ,
                "###|L--|I  |I  |LAA|Lvv|T  |   |"
                "#,,|-~~|   |   |AWW|>,,| ,,|   |"
                "#,,|-~~|   |   |AWW|>,,| ,,|  ,|"),
            TRM_PUT(5, 3, 3, 0, "@"), TRM_POST(0, 1, 0, TRM_MIRROR_XZ, "L`"),
            TRM_PUT(9, 1, 10, 0, "'"))},
    &(const trm_design){
        TRM_TOWN_CENTRE("bazaar", 15, 9, 15),
        TRM_STROKES(
            TRM_TOWN_PAVING, TRM_TOWN_BOOTH(2, 2, TRM_MIRROR_XZ),
            TRM_DRAW(6, 0, 6, 3, 8, 0,
                ",,,|L L|I I|I I|LAL|vvv|   |   |"
                ",,,|   |   | @ |AAA|>,<| I | T |"
                ",,,|L L|I I|I I|LAL|^^^|   |   |"),
            TRM_PUT(10, 1, 7, 0, "'"))},
};

static const trm_design_pool dune_pools[] = TRM_TOWN_POOLS(
    {TRM_TOWN_SQUARE, 98}, {TRM_TOWN_SQUARE + 1, 98}, {TRM_TOWN_SQUARE + 2, 49},
    {TRM_TOWN_SQUARE, 2},  {TRM_TOWN_SQUARE + 1, 2},  {TRM_TOWN_SQUARE + 2, 1});

const trm_blueprint trm_desert_village = TRM_TOWN_BLUEPRINT(dune_designs, dune_pools, dune_legend);
// clang-format on
