/* Savanna villages: round huts of painted clay, wide hipped roofs, and houses on stilts. */
#include "structures/jigsaw/designs/village_shared.h"

// clang-format off
static const trm_loot_entry veld_larder[] = {
    {"wheat_seeds", 1, 5, 10}, {"bread", 1, 4, 10}, {"acacia_sapling", 1, 2, 10}, {"torch", 1, 2, 1},
    {"gold_nugget", 1, 3, 1},  {"saddle", 1, 1, 1}, {"bucket", 1, 1, 1},          {"emerald", 1, 4, 2},
};
static const trm_loot veld_loot = TRM_LOOT(veld_larder, 3, 8);

static const trm_legend_entry veld_letters[] = {
    TRM_LETTER('#', TRM_MUD_BRICKS), TRM_LETTER('M', TRM_PACKED_MUD),
    TRM_LETTER('W', TRM_YELLOW_TERRACOTTA), TRM_LETTER('A', TRM_RED_TERRACOTTA),
    TRM_LETTER('P', TRM_ACACIA_PLANKS), TRM_LETTER('R', TRM_ACACIA_PLANKS),
    TRM_LETTER('L', TRM_ACACIA_LOG_Y), TRM_BEAMS('x', 'z', TRM_ACACIA_LOG),
    TRM_FOUR('n', 'e', 's', 'w', TRM_MUD_BRICK_STAIRS),
    TRM_FOUR('^', '>', 'v', '<', TRM_ACACIA_STAIRS),
    TRM_LETTER('-', TRM_ACACIA_SLAB_BOTTOM),
    TRM_LETTER('=', TRM_ACACIA_SLAB_TOP),
    TRM_LETTER('F', TRM_ACACIA_FENCE), TRM_LETTER('I', TRM_MUD_BRICK_WALL),
    TRM_LETTER('f', TRM_ACACIA_FENCE_GATE_SOUTH),
    TRM_DOOR('D', 'd', TRM_ACACIA_DOOR), TRM_BED('b', 'B', TRM_ORANGE_BED),
    TRM_LETTER('S', TRM_ORANGE_WOOL), TRM_LETTER('u', TRM_RED_CARPET),
    TRM_LETTER('`', TRM_POTTED_ACACIA_SAPLING),
    TRM_CHEST_OF('$', veld_loot),
    TRM_LETTER('r', TRM_ORANGE_TULIP), TRM_LETTER('y', TRM_SHORT_GRASS),
    TRM_LETTER('l', TRM_ACACIA_LEAVES),
    TRM_LETTER('/', TRM_MELON), TRM_LETTER('q', TRM_MELON_STEM),
};

static const trm_legend veld_legend = TRM_MODERN_LEGEND(&trm_town_legend, veld_letters);

/* 7 by 7, with its foot at x + 2, z + 3. */
#define VELD_ACACIA(x, z)                                                                          \
    TRM_DRAW((x) + 2, 0, (z) + 3, 2, 6, 0, "g |L |L |L | L| L|"),                                  \
    TRM_DRAW(x, 6, z, 7, 2, 0,                                                                     \
        "  lll  |       |"                                                                         \
        " lllll |   l   |"                                                                         \
        "lllllll|  lll  |"                                                                         \
        "lllLlll| lllll |"                                                                         \
        "lllllll|  lll  |"                                                                         \
        " lllll |   l   |"                                                                         \
        "  lll  |       |")

static const trm_design *const veld_designs[] = {
    TRM_TOWN_SHARED,
    [TRM_TOWN_COTTAGE] = &(const trm_design){
        TRM_SIZED("round_hut", 9, 9, 9), TRM_JOINTS(TRM_TOWN_GATE(4)),
        TRM_STROKES(
            TRM_TOWN_PLOT(4),
            TRM_DRAW(0, 0, 0, 5, 9, TRM_MIRROR_XZ,
                "     |     |     |     |   --|     |     |     |     |"
                "   ##|   AA|   WG|   WW| --hh|     |     |     |     |"
                "  #MM|  A..|  W..|  W..| -h..|   hh|     |     |     |"
                " #MMM| A...| W...| W...|-h...|  h..|   hh|     |     |"
                " #MMM| A...| G...| W...|-h...|  h..|   hh|    h|    F|"),
            TRM_POST(4, 1, 1, 0, "Dd"), TRM_PUT(3, 2, 0, 0, "1"), TRM_PUT(4, 3, 2, 0, "3"),
            TRM_DRAW(3, 1, 4, 3, 1, 0, " V |" "bu |" "B $|"))},
    [TRM_TOWN_CABIN] = &(const trm_design){
        TRM_SIZED("cabin", 7, 8, 7), TRM_JOINTS(TRM_TOWN_GATE(3)),
        TRM_STROKES(
            TRM_TOWN_PLOT(3),
            TRM_DRAW(1, 0, 1, 5, 5, 0,
                "#####|LADAL|LWdWL|LWWWL|LxxxL|"
                "#PPP#|A...A|W...W|W.3.W|z...z|"
                "#PPP#|AbV.A|G...G|W...W|z...z|"
                "#PPP#|AB.$A|W...W|W...W|z...z|"
                "#####|LAAAL|LWGWL|LWWWL|LxxxL|"),
            TRM_RING(0, 4, 4, "="), TRM_RING(1, 5, 5, "-"), TRM_SLAB(2, 5, 5, "R"),
            TRM_PUT(3, 6, 3, 0, "-"), TRM_POST(0, 1, 0, TRM_MIRROR_X, "FFF"), TRM_PUT(2, 2, 0, 0, "1"))},
    [TRM_TOWN_HOUSE] = &(const trm_design){
        TRM_SIZED("stilt_house", 9, 12, 11), TRM_JOINTS(TRM_TOWN_GATE(4)),
        TRM_STROKES(
            TRM_TOWN_PLOT(4),
            TRM_DRAW(1, 1, 1, 7, 7, 0,
                "   v   |       |       |       |       |       |       |"
                "L  F  L|L  v  L|LPP PPL|FFF FFF|F     F|F     F|LxxxxxL|"
                "       |       |PPPvPPP|F     F|       |       |z t   z|"
                "       |       |PPPPPPP|F     F|       |       |z     z|"
                "L     L|L     L|LxxxxxL|LAADAAL|LGWdWGL|LWWWWWL|LxxxxxL|"
                "  hh   |       |zPPPPPz|A.....A|W.....W|W..3..W|z.....z|"
                "  h  Q |       |zPPPPPz|AbVuVbA|G.....G|W.....W|z.....z|"
                "       |       |zPPPPPz|AB$.XBA|W.....W|W.....W|z.....z|"
                "L     L|L     L|LxxxxxL|LAAAAAL|LWGWGWL|LWWWWWL|LxxxxxL|"),
            TRM_FILL(1, 7, 1, 7, 7, 1, 0, "v"),
            TRM_TILE(0, 7, 1, 0, 7, 10, 1, 1, TRM_MIRROR_X, ">"), TRM_FILL(0, 7, 10, 8, 7, 10, 0, "^"),
            TRM_DRAW(1, 8, 2, 4, 3, TRM_MIRROR_X,
                "vvvv|    |    |"
                ">RRR| vvv|    |"
                ">R  | >RR|  --|"
                ">R  | >RR|  -R|"
                ">R  | >RR|  -R|"
                ">R  | >RR|  --|"
                ">RRR| ^^^|    |"
                "^^^^|    |    |"))},
    [TRM_TOWN_WORKSHOP] = &(const trm_design){
        TRM_SIZED("workshop", 9, 8, 8), TRM_JOINTS(TRM_TOWN_GATE(4), TRM_TOWN_SHOP_FLOOR(4, 0, 2)),
        TRM_STROKES(
            TRM_TOWN_PLOT(4),
            TRM_DRAW(1, 0, 1, 7, 5, 0,
                "#######|LAADAAL|LGWdWGL|LWAWAWL|LxxxxxL|"
                "#MMMMM#|A.....A|W.....W|W..3..W|z.....z|"
                "#MMMMM#|A.....A|G.....G|A.....A|z.....z|"
                "#MMMMM#|A.....A|G.....G|A.....A|z.....z|"
                "#MMMMM#|A.....A|W.....W|W.....W|z.....z|"
                "#######|LAAAAAL|LWWGWWL|LWAWAWL|LxxxxxL|"),
            TRM_EAVES(0, 4), TRM_EAVES(1, 5), TRM_SLAB(2, 5, 5, "R"), TRM_RING(2, 6, 6, "-"),
            TRM_SLAB(3, 6, 6, "h"), TRM_PUT(3, 7, 3, TRM_WITH(1) | TRM_MIRROR_XZ, "F"),
            TRM_PUT(3, 2, 0, TRM_MIRROR_X, "1"))},
    [TRM_TOWN_TEMPLE] = &(const trm_design){
        TRM_SIZED("shrine", 11, 13, 11), TRM_JOINTS(TRM_TOWN_GATE(5)),
        TRM_STROKES(
            TRM_TOWN_PLOT(5),
            TRM_FILL(2, 0, 2, 8, 4, 8, TRM_HOLLOW, "W."), TRM_RING(2, 1, 1, "A"),
            TRM_TILE(3, 2, 2, 7, 3, 2, 2, 2, TRM_ALL_SIDES, "GW|AW|"),
            TRM_FILL(2, 1, 2, 2, 4, 2, TRM_MIRROR_XZ, "L"), TRM_POST(0, 1, 0, TRM_MIRROR_XZ, "IFF"),
            TRM_RING(0, 4, 4, "-"), TRM_RING(1, 4, 4, "R"), TRM_EAVES(2, 5),
            TRM_SLAB(3, 5, 8, "A"), TRM_FILL(3, 5, 3, 3, 8, 3, TRM_MIRROR_XZ, "L"),
            TRM_FILL(4, 7, 3, 6, 7, 3, TRM_ALL_SIDES, "W"),
            TRM_EAVES(2, 8), TRM_EAVES(3, 9), TRM_SLAB(4, 9, 10, "h"), TRM_POST(5, 11, 5, 0, "hF"),
            TRM_DRAW(5, 0, 1, 1, 4, 0, "o  t" "#Dd "),
            TRM_DRAW(3, 1, 6, 5, 2, 0, "  [  |     |" "I ! I|T   T|"))},
    [TRM_TOWN_LANDMARK] = &(const trm_design){
        TRM_SIZED("lookout", 7, 15, 7), TRM_JOINTS(TRM_TOWN_GATE(3)),
        TRM_STROKES(
            TRM_TOWN_PLOT(3),
            TRM_FILL(2, 4, 1, 4, 4, 1, TRM_ALL_SIDES, "F"),
            TRM_SLAB(1, 8, 8, "P"), TRM_RING(1, 9, 9, "F"),
            TRM_POST(1, 1, 1, TRM_MIRROR_XZ, "#LLLLLLLLFF"),
            TRM_RING(0, 12, 12, "-"), TRM_SLAB(1, 12, 12, "h"), TRM_SLAB(2, 13, 13, "h"),
            TRM_POST(3, 11, 3, 0, "thhh"),
            TRM_FILL(3, 1, 5, 3, 9, 5, 0, "L"), TRM_FILL(3, 1, 4, 3, 8, 4, 0, "H"),
            TRM_PUT(2, 9, 4, 0, "$"))},
    [TRM_TOWN_GARDEN] = &(const trm_design){
        TRM_SIZED("garden", 7, 8, 7), TRM_JOINTS(TRM_TOWN_GATE(3)),
        TRM_STROKES(TRM_TOWN_PLOT(3), VELD_ACACIA(0, 0),
                    TRM_DRAW(3, 1, 2, 3, 1, 0, "* *|" " / |" "*/*|"))},

    [TRM_TOWN_SQUARE] = &(const trm_design){
        TRM_TOWN_CENTRE("market", 14, 8, 12),
        TRM_STROKES(
            TRM_TOWN_PAVING, VELD_ACACIA(4, 2), TRM_TOWN_BOOTH(10, 8, TRM_MIRROR_X),
            TRM_TOWN_BELFRY(10, 1), TRM_POST(2, 1, 3, 0, "h/"))},
    &(const trm_design){
        TRM_TOWN_CENTRE("meeting_hall", 11, 9, 11),
        TRM_STROKES(
            TRM_TOWN_PAVING, TRM_SLAB(2, 0, 0, "A"), TRM_SLAB(3, 0, 0, "W"),
            TRM_POST(2, 1, 2, TRM_MIRROR_XZ, "#LLL"),
            TRM_RING(1, 4, 4, "="), TRM_EAVES(2, 5), TRM_SLAB(3, 5, 5, "h"), TRM_SLAB(4, 6, 6, "h"),
            TRM_POST(5, 3, 5, 0, "@LhhhF"), TRM_PUT(3, 4, 3, TRM_MIRROR_XZ, "t"))},
    &(const trm_design){
        TRM_TOWN_CENTRE("waterhole", 9, 8, 11),
        TRM_STROKES(
            TRM_TOWN_PAVING,
            TRM_DRAW(2, -1, 4, 5, 2, 0,
                " mmm | m~m |" "mmmmm|m~~~m|" "mmmmm|m~~~m|" " mmm | mmm |"),
            VELD_ACACIA(1, 0), TRM_TOWN_BELFRY(0, 10), TRM_POST(8, 0, 10, 0, "#IFT"))},
};

static const trm_design_pool veld_pools[] = TRM_TOWN_POOLS(
    {TRM_TOWN_SQUARE, 100}, {TRM_TOWN_SQUARE + 1, 50}, {TRM_TOWN_SQUARE + 2, 150}, {TRM_TOWN_WELL, 150},
    {TRM_TOWN_SQUARE, 2},   {TRM_TOWN_SQUARE + 1, 1},  {TRM_TOWN_SQUARE + 2, 3},   {TRM_TOWN_WELL, 3});

const trm_blueprint trm_savanna_village = TRM_TOWN_BLUEPRINT(veld_designs, veld_pools, veld_legend);
// clang-format on
