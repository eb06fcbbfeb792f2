/* Plains villages: timber frames, gables, a steeple and a windmill. */
#include "structures/jigsaw/designs/village_shared.h"

// clang-format off
static const trm_legend_entry meadow_letters[] = {
    TRM_LETTER(',', TRM_BRICK_STAIRS_EAST),
    TRM_LETTER('%', TRM_BRICK_STAIRS_SOUTH),
};

static const trm_legend meadow_legend = TRM_MODERN_LEGEND(&trm_town_legend, meadow_letters);

static const trm_design *const plains_designs[] = {
    TRM_TOWN_SHARED,
    [TRM_TOWN_COTTAGE] = &(const trm_design){
        TRM_SIZED("cottage", 7, 8, 8), TRM_JOINTS(TRM_TOWN_GATE(3)),
        TRM_STROKES(
            TRM_TOWN_PLOT(3),
            TRM_DRAW(1, 0, 1, 5, 6, 0,
                "#####|L#D#L|LWdWL|LxxxL| WGW |  W  |"
                "#PPP#|m...m|W...W|z.3.z|     |     |"
                "#PPP#|m.V.m|G...G|z...z|     |     |"
                "#PPP#|mbu.m|G...G|z...z|     |     |"
                "#PPP#|mB.$m|W...W|z...z|     |     |"
                "#####|LmmmL|LWGWL|LxxxL| WWW |  W  |"),
            TRM_TILE(0, 3, 0, 6, 6, 7, 7, 4, 0, ">     <| >   < |  > <  |   -   |"),
            TRM_DRAW(0, 3, 0, 7, 4, TRM_MIRROR_Z, "e     w| e   w |  e#w  |   I   |"),
            TRM_DRAW(1, 1, 0, 5, 2, 0, "l* *l| 1   |"),
            TRM_POST(5, 4, 5, TRM_WITH(1), "AAA+"))},
    [TRM_TOWN_CABIN] = &(const trm_design){
        TRM_SIZED("cabin", 9, 9, 8), TRM_JOINTS(TRM_TOWN_GATE(3)),
        TRM_STROKES(
            TRM_TOWN_PLOT(3),
            TRM_DRAW(1, 0, 1, 7, 6, 0,
                " PPP   |F...lll|F...   |       |       |       |"
                "#######|LPDPPPL|LPdPGGL|LxxxxxL|       |       |"
                "#PPPPP#|P.....P|P.....P|z.3...z|W     W|       |"
                "#PPPPP#|P.Vub.P|G.....G|z.....z|G     G|W     W|"
                "#PPPPP#|PX$.B=P|P....`P|z.....z|W     W|       |"
                "#######|LPPPPPL|LPGPGPL|LxxxxxL|       |       |"),
            TRM_TILE(0, 3, 1, 8, 6, 7, 1, 4, 0, "v   " " v  " "  v " "   -" "  ^ " " ^  " "^   "),
            TRM_DRAW(1, 3, 0, 5, 3, 0, ">   <| >t< |  -  |" ">   <| >R< |  -  |"),
            TRM_PUT(3, 5, 2, 0, "-"), TRM_PUT(3, 4, 2, 0, "R"), TRM_POST(6, 5, 5, 0, "AAA+"))},
    [TRM_TOWN_HOUSE] = &(const trm_design){
        TRM_SIZED("house", 9, 13, 10), TRM_JOINTS(TRM_TOWN_GATE(4)),
        TRM_STROKES(
            TRM_TOWN_PLOT(4),
            TRM_DRAW(1, 0, 1, 7, 8, 0,
                "   o   |Fl* *lF|F     F|F t   F|LxxxxxL|LWWLWWL|LWGLGWL|LxxxxxL|"
                "#######|LmmDmmL|LGmdmGL|LmmmmmL|zPPPPPz|W.....W|W.....W|z..3..z|"
                "#PPPPP#|m.....m|m.....m|m..3..m|zPPPPPz|Wb.u.bW|G.....G|z.....z|"
                "#PPPPP#|m=.V..m|G`....G|m.....m|zPPPPPz|LB.u.BL|L.....L|z.....z|"
                "#PPPPP#|m=....m|G.....G|m.....m|zPPPPPz|W..V..W|G.....G|z.....z|"
                "#PPPPP#|m.....m|m.....m|m.....m|zPPPPPz|W.....W|G.....G|z.....z|"
                "#PPPPP#|mXQ.H.m|m...H.m|m...H.m|zPPPHPz|WK$.H.W|W.....W|z.....z|"
                "#######|LmmmmmL|LmGmmmL|LmmmmmL|LxxxxxL|LWWLWWL|LWGLGWL|LxxxxxL|"),
            TRM_DRAW(2, 8, 1, 5, 3, TRM_MIRROR_Z, "WWLWW| WGW |  L  |"),
            TRM_TILE(0, 7, 0, 8, 11, 9, 9, 5, 0,
                ">       <| >     < |  >   <  |   > <   |    -    |"),
            TRM_DRAW(0, 7, 0, 9, 5, TRM_MIRROR_Z,
                "e       w| e     w |  e   w  |   e#w   |    I    |"),
            TRM_POST(2, 8, 7, 0, "AAAA+"))},
    [TRM_TOWN_WORKSHOP] = &(const trm_design){
        TRM_SIZED("workshop", 9, 9, 8), TRM_JOINTS(TRM_TOWN_GATE(4), TRM_TOWN_SHOP_FLOOR(4, 0, 2)),
        TRM_STROKES(
            TRM_TOWN_PLOT(4),
            TRM_DRAW(1, 0, 1, 7, 4, 0,
                "#######|LmmDmmL|LGWdWGL|LxxxxxL|"
                "#PPPPP#|m.....m|W.....W|z..3..z|"
                "#PPPPP#|m.....m|G.....G|z.....z|"
                "#PPPPP#|m.....m|G.....G|z.....z|"
                "#PPPPP#|m.....m|W.....W|z.....z|"
                "#######|LmmmmmL|LWWGWWL|LxxxxxL|"),
            TRM_DRAW(2, 4, 1, 5, 3, TRM_WITH(1) | TRM_MIRROR_Z, "WLGLW| LWL |  W  |"),
            TRM_TILE(0, 3, 0, 4, 7, 7, 5, 5, TRM_WITH(1) | TRM_MIRROR_X,
                ",    | ,   |  ,  |   ,A|    -|"),
            TRM_DRAW(1, 4, 2, 1, 2, TRM_WITHOUT(1) | TRM_MIRROR_XZ, "W " "GW"),
            TRM_TILE(0, 3, 0, 8, 6, 3, 1, 4, TRM_WITHOUT(1) | TRM_MIRROR_Z,
                "%   " " %  " "  % " "   %"),
            TRM_DRAW(1, 1, 0, 7, 2, 0, "Ql   l |  1 1  |"))},
    [TRM_TOWN_TEMPLE] = &(const trm_design){
        TRM_SIZED("church", 9, 21, 13), TRM_JOINTS(TRM_TOWN_GATE(4)),
        TRM_STROKES(
            TRM_TOWN_PLOT(4),
            TRM_FILL(1, 0, 5, 7, 4, 11, TRM_HOLLOW, "m."),
            TRM_TILE(1, 2, 7, 1, 3, 9, 1, 2, TRM_MIRROR_X, "GG" "mm"),
            TRM_TILE(2, 5, 5, 6, 7, 11, 5, 3, 0, "mmmmm| mmm |  m  |"),
            TRM_TILE(0, 4, 5, 4, 8, 12, 5, 5, TRM_MIRROR_X, ",    | ,   |  ,  |   ,A|    -|"),
            TRM_FILL(2, 0, 1, 6, 9, 5, TRM_HOLLOW, "m."),
            TRM_DRAW(2, 1, 0, 5, 3, 0, "s   s|     | 1 1 |"),
            TRM_POST(4, 1, 1, 0, "DdmmGG"), TRM_FILL(4, 1, 5, 4, 3, 5, 0, "."),
            TRM_POST(2, 5, 3, TRM_MIRROR_X, "GG"), TRM_POST(4, 2, 11, 0, "GG"),
            TRM_FILL(5, 1, 4, 5, 9, 4, 0, "H"), TRM_PUT(4, 3, 2, 0, "3"),
            TRM_DRAW(2, 10, 1, 5, 11, 0,
                "#III#|#   #|#   #|#####|I A I|     |     |     |     |     |     |"
                "I   I|     |     |#AAA#| AAA | AAA |  A  |  A  |     |     |     |"
                "I   I|     |  @  |#AAA#|AAAAA| AAA | AAA | AAA |  A  |  A  |  F  |"
                "I   I|     |     |#AAA#| AAA | AAA |  A  |  A  |     |     |     |"
                "#III#|#   #|#   #|#####|I A I|     |     |     |     |     |     |"),
            TRM_DRAW(2, 1, 6, 5, 2, 0,
                "^ u ^|     |"
                "  u  |     |"
                "^ u ^|     |"
                "  [  |     |"
                "I ! I|T   T|"))},
    [TRM_TOWN_LANDMARK] = &(const trm_design){
        TRM_SIZED("windmill", 11, 16, 9), TRM_JOINTS(TRM_TOWN_GATE(5)),
        TRM_STROKES(
            TRM_TOWN_PLOT(5), TRM_PUT(5, 0, 1, 0, "o"),
            TRM_FILL(3, 0, 2, 7, 4, 6, TRM_HOLLOW, "m."),
            TRM_FILL(3, 4, 2, 7, 10, 6, TRM_HOLLOW, "W."),
            TRM_TILE(3, 4, 2, 3, 10, 6, 1, 1, TRM_MIRROR_X, "L   L"),
            TRM_POST(5, 1, 2, 0, "Dd"), TRM_POST(3, 6, 4, TRM_MIRROR_X, "G"), TRM_PUT(5, 7, 6, 0, "G"),
            TRM_DRAW(4, 1, 3, 3, 3, 0, "   |   | 3 |" " N |   |   |" "hZ$|h  |   |"),
            TRM_TILE(2, 10, 2, 8, 13, 7, 7, 4, 0, ">     <| >WWW< |  >W<  |   -   |"),
            TRM_DRAW(0, 4, 1, 11, 11, 0,
                "     FE    |"
                "     FE    |"
                "     FE    |"
                "     FE    |"
                "EEEE F     |"
                "FFFFFzFFFFF|"
                "     F EEEE|"
                "    EF     |"
                "    EF     |"
                "    EF     |"
                "    EF     |"),
            TRM_DRAW(8, 1, 3, 2, 2, 0, "h |  |" "hh|h |"))},
    [TRM_TOWN_GARDEN] = &(const trm_design){
        TRM_SIZED("garden", 5, 7, 5), TRM_JOINTS(TRM_TOWN_GATE(2)),
        TRM_STROKES(
            TRM_TOWN_PLOT(2),
            TRM_DRAW(0, 1, 0, 3, 6, TRM_MIRROR_XZ,
                " * |   |   | ll|   |   |"
                "** |   |  l|lll| ll|  l|"
                " *L|  L| lL|llL| ll| ll|"))},

    [TRM_TOWN_SQUARE] = &(const trm_design){
        TRM_TOWN_CENTRE("fountain", 10, 6, 10),
        TRM_STROKES(
            TRM_TOWN_PAVING,
            TRM_DRAW(2, 0, 2, 3, 5, TRM_MIRROR_XZ,
                "mmm|#ss|T  |   |   |"
                "m##|e~~|   |   |   |"
                "m##|e~#|  M|  #|  I|"),
            TRM_TOWN_BELFRY(7, 0))},
    &(const trm_design){
        TRM_TOWN_CENTRE("market", 8, 5, 15),
        TRM_STROKES(
            TRM_TOWN_PAVING, TRM_TOWN_BOOTH(1, 3, 0), TRM_TOWN_BOOTH(4, 9, 0),
            TRM_TOWN_BELFRY(0, 12), TRM_POST(6, 1, 4, 0, "h/"), TRM_POST(7, 0, 0, 0, "#IFT"))},
    &(const trm_design){
        TRM_TOWN_CENTRE("green", 11, 10, 11),
        TRM_STROKES(
            TRM_TOWN_PAVING,
            TRM_DRAW(2, 0, 2, 4, 10, TRM_MIRROR_XZ,
                "  mm|   s|    |    |    |  ll|   l|    |    |    |"
                " mgg|  **|    |    |    | lll| lll|  ll|    |    |"
                "mggg| ***|    |    |    |llll| lll| lll|  ll|   l|"
                "mgg:|e**L|   L|   L|   L|lllL|lllL| llL|  ll|  ll|"),
            TRM_DRAW(5, 3, 3, 1, 2, 0, "@z" " z" "  " " z" "tz"))},
};

static const trm_design_pool plains_pools[] = TRM_TOWN_POOLS(
    {TRM_TOWN_WELL, 50}, {TRM_TOWN_SQUARE, 50}, {TRM_TOWN_SQUARE + 1, 50}, {TRM_TOWN_SQUARE + 2, 50},
    {TRM_TOWN_WELL, 1},  {TRM_TOWN_SQUARE, 1},  {TRM_TOWN_SQUARE + 1, 1},  {TRM_TOWN_SQUARE + 2, 1});

const trm_blueprint trm_plains_village =
    TRM_TOWN_BLUEPRINT(plains_designs, plains_pools, meadow_legend);
// clang-format on
