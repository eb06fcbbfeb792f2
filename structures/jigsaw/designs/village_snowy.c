/* Snowy villages: domes of snow, low chalets, and spires of ice. */
#include "structures/jigsaw/designs/village_shared.h"

// clang-format off
static const trm_loot_entry frost_larder[] = {
    {"potato", 1, 7, 10}, {"bread", 1, 4, 10},  {"snowball", 1, 7, 10},     {"beetroot_seeds", 1, 5, 10},
    {"coal", 1, 4, 5},    {"blue_ice", 1, 1, 1}, {"beetroot_soup", 1, 1, 1}, {"emerald", 1, 1, 1},
};
static const trm_loot frost_loot = TRM_LOOT(frost_larder, 3, 8);

static const trm_legend_entry frost_letters[] = {
    TRM_LETTER('#', TRM_STONE_BRICKS), TRM_LETTER('M', TRM_COBBLESTONE),
    TRM_LETTER('W', TRM_SNOW_BLOCK), TRM_LETTER('A', TRM_PACKED_ICE),
    TRM_LETTER('P', TRM_SPRUCE_PLANKS), TRM_LETTER('R', TRM_SPRUCE_PLANKS),
    TRM_LETTER(',', TRM_BLUE_ICE), TRM_LETTER('L', TRM_STRIPPED_SPRUCE_LOG_Y),
    TRM_BEAMS('x', 'z', TRM_STRIPPED_SPRUCE_LOG),
    TRM_FOUR('n', 'e', 's', 'w', TRM_STONE_BRICK_STAIRS),
    TRM_FOUR('^', '>', 'v', '<', TRM_SPRUCE_STAIRS),
    TRM_LETTER('-', TRM_SPRUCE_SLAB_BOTTOM),
    TRM_LETTER('=', TRM_SPRUCE_SLAB_TOP),
    TRM_LETTER('F', TRM_SPRUCE_FENCE), TRM_LETTER('I', TRM_STONE_BRICK_WALL),
    TRM_LETTER('f', TRM_SPRUCE_FENCE_GATE_SOUTH),
    TRM_DOOR('D', 'd', TRM_SPRUCE_DOOR), TRM_BED('b', 'B', TRM_BLUE_BED),
    TRM_LETTER('S', TRM_BLUE_WOOL), TRM_LETTER('u', TRM_LIGHT_BLUE_CARPET),
    TRM_LETTER('`', TRM_POTTED_SPRUCE_SAPLING),
    TRM_CHEST_OF('$', frost_loot),
    TRM_LETTER('*', TRM_SNOW_2), TRM_LETTER('p', TRM_BEETROOTS),
    TRM_LETTER('l', TRM_SPRUCE_LEAVES),
    TRM_LETTER('/', TRM_CARVED_PUMPKIN),
};

static const trm_legend frost_legend = TRM_MODERN_LEGEND(&trm_town_legend, frost_letters);

static const trm_design *const frost_designs[] = {
    TRM_TOWN_SHARED,
    [TRM_TOWN_COTTAGE] = &(const trm_design){
        TRM_SIZED("snow_hut", 7, 6, 9), TRM_JOINTS(TRM_TOWN_GATE(3)),
        TRM_STROKES(
            TRM_TOWN_PLOT(3),
            TRM_DRAW(0, 0, 1, 4, 5, TRM_MIRROR_X,
                "  Wo|  A.|  A.|   A|    |"
                "  WP|  WD|  Wd|   W|    |"
                " WPP| W..| W..|  WW|    |"
                "WPPP|W...|W...| W..|  WW|"
                "WPPP|W...|,...| W..|  W,|"
                "WPPP|W...|W...| W..|  WW|"
                " WPP| W..| W..|  WW|    |"
                "  WW|  WW|  W,|    |    |"),
            TRM_DRAW(2, 1, 5, 4, 2, 0, " V Q|   T|" "bu  |    |" "B $ |    |"),
            TRM_POST(1, 1, 1, 0, "FT"))},
    [TRM_TOWN_CABIN] = &(const trm_design){
        TRM_SIZED("cabin", 7, 8, 8), TRM_JOINTS(TRM_TOWN_GATE(3)),
        TRM_STROKES(
            TRM_TOWN_PLOT(3),
            TRM_DRAW(1, 0, 1, 5, 5, 0,
                "#####|L#D#L|LPdPL|LxxxL| PGP |"
                "#PPP#|m...m|P...P|z.3.z|     |"
                "#PPP#|m.V.m|G...G|z...z|     |"
                "#PPP#|mbu.m|P...P|z...z|     |"
                "#PPP#|mB.$m|P...P|z...z|     |"
                "#####|LmmmL|LPGPL|LxxxL| PPP |"),
            TRM_TILE(0, 3, 1, 6, 5, 6, 7, 3, 0, "=     =|*W   W*| *WWW* |"),
            TRM_DRAW(0, 3, 0, 7, 3, TRM_MIRROR_Z, "=     =| >=t=< |  ---  |"),
            TRM_POST(5, 4, 4, 0, "###+"))},
    [TRM_TOWN_HOUSE] = &(const trm_design){
        TRM_SIZED("chalet", 11, 11, 10), TRM_JOINTS(TRM_TOWN_GATE(5)),
        TRM_STROKES(
            TRM_TOWN_PLOT(5),
            TRM_DRAW(2, 0, 1, 7, 9, 0,
                "   o   |F     F|F     F|F t t F|PPPPPPP|FFFFFFF|       |       |       |"
                "#######|mmmDmmm|mGmdmGm|mmmmmmm|LxxxxxL|LPPDPPL|LGPdPGL|LxxxxxL|  PPP  |"
                "#PPPPP#|m.....m|m.....m|m..3..m|zPPPPPz|P.....P|P.....P|z..3..z|       |"
                "#PPPPP#|m=.V..m|G`....G|m.....m|zPPPPPz|Pb.u.bP|G.....G|z.....z|       |"
                "#PPPPP#|m=....m|G.....G|m.....m|zPPPPPz|PB.V.BP|G.....G|z.....z|       |"
                "#PPPPP#|m.....m|m.....m|m.....m|zPPPPPz|P.....P|P.....P|z.....z|       |"
                "#PPPPP#|mXQ..Hm|m....Hm|m....Hm|zPPPPHz|PK$..HP|P.....P|z.....z|       |"
                "#######|mmmmmmm|mmGmGmm|mmmmmmm|LxxxxxL|LPPPPPL|LPGPGPL|LxxxxxL|  PPP  |"),
            TRM_TILE(0, 6, 1, 5, 9, 8, 6, 4, TRM_MIRROR_X, "=     |*W    | *WW  |   *WW|"),
            TRM_DRAW(0, 6, 0, 6, 4, TRM_MIRROR_XZ, "=     | >=   |  ->= |    -R|"),
            TRM_FILL(9, 1, 4, 9, 2, 6, 0, "x"), TRM_POST(3, 8, 6, 0, "##+"))},
    [TRM_TOWN_WORKSHOP] = &(const trm_design){
        TRM_SIZED("workshop", 9, 8, 8), TRM_JOINTS(TRM_TOWN_GATE(4), TRM_TOWN_SHOP_FLOOR(4, 0, 2)),
        TRM_STROKES(
            TRM_TOWN_PLOT(4),
            TRM_TILE(1, 0, 1, 7, 5, 6, 7, 6, 0,
                "#PPPPP#|W.....W|W.....W|W.....W| W...W |  WWW  |"),
            TRM_DRAW(1, 0, 1, 7, 6, TRM_MIRROR_Z,
                "#######|LmmmmmL|LGPGPGL|LxxxxxL| APGPA |  AAA  |"),
            TRM_FILL(1, 2, 3, 1, 2, 4, TRM_MIRROR_X, ","), TRM_FILL(0, 1, 2, 0, 1, 5, TRM_MIRROR_X, "W"),
            TRM_POST(4, 1, 1, 0, "Dd"), TRM_PUT(4, 3, 2, 0, "3"),
            TRM_DRAW(3, 2, 0, 3, 2, 0, "1 1|===|"), TRM_POST(5, 5, 4, TRM_WITH(1), "##+"))},
    [TRM_TOWN_TEMPLE] = &(const trm_design){
        TRM_SIZED("ice_chapel", 9, 16, 9), TRM_JOINTS(TRM_TOWN_GATE(4)),
        TRM_STROKES(
            TRM_TOWN_PLOT(4),
            TRM_DRAW(1, 0, 1, 4, 11, TRM_MIRROR_XZ,
                "####|L###|LWWG|LWWG|Lxxx|IAAA|T  A|    |    |    |    |"
                "#PPP|#...|W...|W...|z...|AW..| WWW|  AA|  A,|   A|    |"
                "#PPP|#...|W...|W...|z...|A...| W..| A..| A..|  AA|  AA|"
                "#PP,|#...|G...|G...|z...|A...|AW..| A..| ,..| AA.|  AA|"),
            TRM_DRAW(3, 11, 3, 2, 5, TRM_MIRROR_XZ, " A| ,|  |  |  |" "AA|,,| ,| ,| T|"),
            TRM_POST(4, 1, 1, 0, "Dd"), TRM_PUT(3, 2, 0, TRM_MIRROR_X, "1"),
            TRM_DRAW(2, 1, 5, 5, 2, 0, "  [  |     |" "I ! I|T   T|"))},
    [TRM_TOWN_LANDMARK] = &(const trm_design){
        TRM_SIZED("great_snow_hut", 11, 8, 11), TRM_JOINTS(TRM_TOWN_GATE(5)),
        TRM_STROKES(
            TRM_TOWN_PLOT(5),
            TRM_DRAW(0, 0, 0, 6, 7, TRM_MIRROR_XZ,
                "    WW|    AA|    W,|    WW|      |      |      |"
                "  WWPP|  AA..|  WW..|   W..|    WW|      |      |"
                " WPPPP| A....| W....|  W...|  WW..|    WW|      |"
                " WPPPP| A....| W....| W....|  W...|   W..|    WW|"
                "WPPPPP|A.....|W.....|W.....| W....|  W...|   WW,|"
                "WPPPP#|A.....|,.....|W.....| W....|  W...|   W, |"),
            TRM_POST(5, 1, 0, 0, "Dd"),
            TRM_DRAW(2, 1, 4, 7, 1, 0, " V   V |" "Q  +  X|" "b uuu b|" "B     B|" "  $    |"))},
    [TRM_TOWN_GARDEN] = &(const trm_design){
        TRM_SIZED("snowman", 3, 4, 3), TRM_JOINTS(TRM_TOWN_GATE(1)),
        TRM_STROKES(TRM_TOWN_GROUND("g"), TRM_SLAB(0, 1, 1, "*"),
                    TRM_DRAW(0, 1, 1, 3, 3, 0, " W |FWF| / |"))},

    [TRM_TOWN_SQUARE] = &(const trm_design){
        TRM_TOWN_CENTRE("ice_fountain", 12, 8, 8),
        TRM_STROKES(
            TRM_TOWN_PAVING,
            TRM_DRAW(3, 0, 2, 3, 6, TRM_MIRROR_XZ, "###|Iss|T  |   |   |   |" "#,,|e,A|  A|  A|  ,|  ,|"),
            TRM_POST(5, 6, 3, 0, ",T"), TRM_TOWN_BELFRY(0, 7))},
    &(const trm_design){
        TRM_TOWN_CENTRE("hearth", 11, 6, 9),
        TRM_STROKES(
            TRM_TOWN_PAVING,
            TRM_DRAW(2, 0, 2, 7, 2, 0,
                "       |  ^^^  |" "  mmm  |<     >|" "  m#m  |<  +  >|" "  mmm  |<     >|"),
            TRM_TOWN_BELFRY(1, 8), TRM_POST(10, 0, 0, TRM_MIRROR_Z, "#IFT"))},
    &(const trm_design){
        TRM_TOWN_CENTRE("bell_tower", 7, 9, 7),
        TRM_STROKES(
            TRM_TOWN_PAVING, TRM_POST(2, 0, 2, TRM_MIRROR_XZ, "##LFF"),
            TRM_EAVES(1, 5), TRM_SLAB(2, 5, 6, "W"), TRM_POST(3, 3, 3, 0, "@LWWAT"))},
};

static const trm_design_pool frost_pools[] = TRM_TOWN_POOLS(
    {TRM_TOWN_SQUARE, 100}, {TRM_TOWN_SQUARE + 1, 50}, {TRM_TOWN_SQUARE + 2, 150},
    {TRM_TOWN_SQUARE, 2},   {TRM_TOWN_SQUARE + 1, 1},  {TRM_TOWN_SQUARE + 2, 3});

const trm_blueprint trm_snowy_village = TRM_TOWN_BLUEPRINT(frost_designs, frost_pools, frost_legend);
// clang-format on
