/* Taiga villages: log cabins, roofs down to the ground, turf, and a stave church. */
#include "structures/jigsaw/designs/village_shared.h"

// clang-format off
static const trm_loot_entry boreal_larder[] = {
    {"potato", 1, 7, 10},       {"bread", 1, 4, 10},    {"spruce_log", 1, 5, 10},
    {"sweet_berries", 1, 7, 5}, {"pumpkin_seeds", 1, 5, 5}, {"spruce_sapling", 1, 5, 5},
    {"pumpkin_pie", 1, 1, 1},   {"iron_nugget", 1, 5, 1},   {"emerald", 1, 4, 2},
};
static const trm_loot boreal_loot = TRM_LOOT(boreal_larder, 3, 8);

static const trm_legend_entry boreal_letters[] = {
    TRM_EITHER('m', 'M', 120, '#'), TRM_LETTER('A', TRM_STONE_BRICKS),
    TRM_LETTER('W', TRM_STRIPPED_OAK_LOG_Y),
    TRM_LETTER('P', TRM_SPRUCE_PLANKS), TRM_LETTER('R', TRM_SPRUCE_PLANKS),
    TRM_LETTER(',', TRM_MOSS_BLOCK), TRM_LETTER('%', TRM_MOSS_CARPET),
    TRM_LETTER('L', TRM_SPRUCE_LOG_Y), TRM_BEAMS('x', 'z', TRM_SPRUCE_LOG),
    TRM_FOUR('^', '>', 'v', '<', TRM_SPRUCE_STAIRS),
    TRM_LETTER('-', TRM_SPRUCE_SLAB_BOTTOM),
    TRM_LETTER('=', TRM_SPRUCE_SLAB_TOP),
    TRM_LETTER('F', TRM_SPRUCE_FENCE),
    TRM_LETTER('f', TRM_SPRUCE_FENCE_GATE_SOUTH),
    TRM_DOOR('D', 'd', TRM_SPRUCE_DOOR), TRM_BED('b', 'B', TRM_PURPLE_BED),
    TRM_LETTER('S', TRM_GREEN_WOOL), TRM_LETTER('u', TRM_BROWN_CARPET),
    TRM_LETTER('`', TRM_POTTED_FERN),
    TRM_CHEST_OF('$', boreal_loot),
    TRM_LETTER('r', TRM_SWEET_BERRY_BUSH), TRM_LETTER('y', TRM_FERN),
    TRM_LETTER('p', TRM_PUMPKIN_STEM),
    TRM_LETTER('l', TRM_SPRUCE_LEAVES),
    TRM_STANDING('a', .id = "pig"),
};

static const trm_legend boreal_legend = TRM_MODERN_LEGEND(&trm_town_legend, boreal_letters);

/* 5 by 5, about a trunk at x + 2, z + 2. */
#define BOREAL_SPRUCE(x, z)                                                                        \
    TRM_POST((x) + 2, 0, (z) + 2, 0, "gLLLLLLLll"),                                                \
    TRM_DRAW(x, 3, z, 5, 5, 0,                                                                     \
        " lll |     |  l  |     |     |"                                                           \
        "lllll|  l  | lll |  l  |  l  |"                                                           \
        "ll ll| l l |ll ll| l l | l l |"                                                           \
        "lllll|  l  | lll |  l  |  l  |"                                                           \
        " lll |     |  l  |     |     |")

static const trm_design *const boreal_designs[] = {
    TRM_TOWN_SHARED,
    [TRM_TOWN_COTTAGE] = &(const trm_design){
        TRM_SIZED("a_frame", 7, 9, 8), TRM_JOINTS(TRM_TOWN_GATE(3)),
        TRM_STROKES(
            TRM_TOWN_PLOT(3),
            TRM_DRAW(1, 0, 1, 5, 6, 0,
                "mmmmm|mWDWm| WdW | xxx |  G  |  W  |"
                "mPPPm|m...m| ... | .3. |     |     |"
                "mPPPm|m.V.m| ... | ... |     |     |"
                "mPPPm|mbu.m| ... | ... |     |     |"
                "mPPPm|mB.$m| ... | ... |     |     |"
                "mmmmm|mmmmm| WGW | xxx |  W  |  W  |"),
            TRM_TILE(0, 1, 0, 6, 6, 7, 7, 6, 0, ">     <| R   R | >   < |  R R  |  > <  |   z   |"),
            TRM_DRAW(0, 1, 0, 7, 5, TRM_MIRROR_Z, "e     w| m   m | e   w |  m m  |  e w  |"),
            TRM_PUT(3, 7, 0, TRM_MIRROR_Z, "F"), TRM_PUT(3, 5, 0, 0, "t"))},
    [TRM_TOWN_CABIN] = &(const trm_design){
        TRM_SIZED("log_cabin", 9, 9, 7), TRM_JOINTS(TRM_TOWN_GATE(3)),
        TRM_STROKES(
            TRM_TOWN_PLOT(3),
            TRM_DRAW(0, 0, 0, 9, 7, 0,
                "         | z     z |  1      | z     z |---------|         |         |"
                " mmmmmmm | zxDxxxz |xxxdxGxxx| zxxxxxz |R,,,,,,,R| %%%%%%% |         |"
                " mPPPPPm | z.....z | z.....z | z.3...z | W     W |v,,,,,,,v|         |"
                " mPPPPPm | z.Vub.z | G.....G | z.....z | G     G |R,,,,,,,R|-%%%%%%%-|"
                " mPPPPPm | zX$.B=z | z....`z | z.....z | W     W |^,,,,,,,^|         |"
                " mmmmmmm | zxxxxxz |xxxGxGxxx| zxxxxxz |R,,,,,,,R| %%%%%%% |         |"
                "         | z     z |         | z     z |---------|         |         |"),
            TRM_POST(6, 5, 4, 0, "mm#+"))},
    [TRM_TOWN_HOUSE] = &(const trm_design){
        TRM_SIZED("longhouse", 9, 10, 13), TRM_JOINTS(TRM_TOWN_GATE(4)),
        TRM_STROKES(
            TRM_TOWN_PLOT(4),
            TRM_TILE(1, 0, 2, 7, 3, 10, 7, 4, 0,
                "mPPPPPm|m.....m|W.....W|z.....z|"
                "mPPPPPm|m.....m|G.....G|z.....z|"
                "mPPPPPm|L.....L|L.....L|LxxxxxL|"),
            TRM_DRAW(1, 0, 1, 7, 7, TRM_MIRROR_Z,
                "mmmmmmm|LmmmmmL|LWWGWWL|LxxxxxL| WLGLW |  LWL  |   W   |"),
            TRM_TILE(0, 3, 0, 8, 7, 12, 9, 5, 0,
                ">       <| >     < |  >   <  |   > <   |    z    |"),
            TRM_TILE(1, 4, 2, 3, 6, 10, 3, 3, TRM_WITH(1) | TRM_MIRROR_X,
                     ",  | , |  ,|" ",  | , |  ,|" "   |   |   |"),
            TRM_TILE(0, 1, 1, 0, 2, 11, 1, 1, TRM_MIRROR_X, "F    "),
            TRM_DRAW(3, 8, 0, 3, 2, TRM_MIRROR_Z, "FFF|F F|"),
            TRM_POST(4, 1, 1, 0, "Dd"), TRM_PUT(3, 2, 0, TRM_MIRROR_X, "1"),
            TRM_DRAW(2, 1, 2, 5, 2, 0,
                "Q   X|T    |"
                "  V  |     |"
                "     |     |"
                "= u =|`    |"
                "= u =|    T|"
                "  u  |     |"
                "  V  |     |"
                "b   b|     |"
                "B $ B|     |"))},
    [TRM_TOWN_WORKSHOP] = &(const trm_design){
        TRM_SIZED("workshop", 9, 10, 8), TRM_JOINTS(TRM_TOWN_GATE(4), TRM_TOWN_SHOP_FLOOR(4, 0, 2)),
        TRM_STROKES(
            TRM_TOWN_PLOT(4),
            TRM_DRAW(1, 0, 1, 7, 4, 0,
                "mmmmmmm|LmmDmmL|LGWdWGL|LxxxxxL|"
                "mPPPPPm|m.....m|z.....z|z..3..z|"
                "mPPPPPm|m.....m|G.....G|z.....z|"
                "mPPPPPm|m.....m|G.....G|z.....z|"
                "mPPPPPm|m.....m|z.....z|z.....z|"
                "mmmmmmm|LmmmmmL|LxxGxxL|LxxxxxL|"),
            TRM_DRAW(1, 4, 2, 1, 4, TRM_MIRROR_XZ, "WW  " "GGWW"),
            TRM_TILE(0, 3, 0, 8, 8, 3, 1, 6, TRM_MIRROR_Z, "v     " " Rv   " "   Rv " "    Rv"),
            TRM_DRAW(3, 4, 0, 3, 3, 0, ">=<| - |   |" "WGW|>R<| - |"),
            TRM_DRAW(1, 1, 0, 7, 2, 0, "xx    /|  1 1  |"), TRM_POST(7, 6, 5, TRM_WITH(1), "mm#+"))},
    [TRM_TOWN_TEMPLE] = &(const trm_design){
        TRM_SIZED("stave_church", 11, 18, 11), TRM_JOINTS(TRM_TOWN_GATE(5)),
        TRM_STROKES(
            TRM_TOWN_PLOT(5),
            TRM_FILL(1, 0, 1, 9, 4, 9, TRM_HOLLOW, "W."), TRM_RING(1, 0, 1, "m"),
            TRM_FILL(1, 1, 1, 1, 3, 1, TRM_MIRROR_XZ, "L"), TRM_PUT(3, 2, 1, TRM_ALL_SIDES, "G"),
            TRM_EAVES(0, 3), TRM_EAVES(1, 4), TRM_EAVES(2, 5),
            TRM_SLAB(3, 5, 9, "W"), TRM_POST(5, 6, 3, TRM_ALL_SIDES, "GG"),
            TRM_EAVES(2, 8), TRM_EAVES(3, 9),
            TRM_SLAB(4, 10, 12, "W"), TRM_EAVES(3, 12), TRM_SLAB(4, 13, 13, "R"), TRM_EAVES(4, 14),
            TRM_POST(5, 14, 5, 0, "RRFF"),
            TRM_PUT(0, 4, 0, TRM_MIRROR_XZ, "F"), TRM_PUT(2, 9, 2, TRM_MIRROR_XZ, "F"),
            TRM_POST(5, 1, 1, 0, "Dd"), TRM_PUT(4, 2, 0, TRM_MIRROR_X, "1"),
            TRM_DRAW(3, 1, 3, 5, 2, 0,
                "^ u ^|     |" "  u  |     |" "^ u ^|     |" "  [  |     |" "I ! I|T   T|"))},
    [TRM_TOWN_LANDMARK] = &(const trm_design){
        TRM_SIZED("storehouse", 7, 10, 8), TRM_JOINTS(TRM_TOWN_GATE(3)),
        TRM_STROKES(
            TRM_TOWN_PLOT(3),
            TRM_DRAW(1, 1, 1, 5, 7, 0,
                "  s  |     |     |     |     |     |     |"
                "I # I|LxsxL|L   L|Lt tL|LxxxL| WGW |  W  |"
                "     |zPPPz|LWDWL|LWdWL|zxxxz|     |     |"
                "     |zPPPz|z...z|G...G|z.3.z|     |     |"
                "     |zPPPz|zQ$hz|z..hz|z...z|     |     |"
                "I   I|LxxxL|LxxxL|LxxxL|LxxxL| WWW |  W  |"),
            TRM_TILE(0, 5, 1, 6, 8, 7, 7, 4, 0, ">     <| >   < |  > <  |   z   |"))},
    [TRM_TOWN_GARDEN] = &(const trm_design){
        TRM_SIZED("garden", 5, 10, 5), TRM_JOINTS(TRM_TOWN_GATE(2)),
        TRM_STROKES(TRM_TOWN_PLOT(2), BOREAL_SPRUCE(0, 0),
                    TRM_DRAW(0, 1, 1, 5, 1, 0, "** /*|" "*   *|" "/* **|"))},

    [TRM_TOWN_SQUARE] = &(const trm_design){
        TRM_TOWN_CENTRE("moot", 22, 10, 18),
        TRM_STROKES(
            TRM_TOWN_PAVING,
            TRM_DRAW(1, 0, 3, 6, 2, TRM_MIRROR_XZ, " gggg | *  * |" "gggggg|*    *|" " gggg |  **  |"),
            BOREAL_SPRUCE(1, 2), BOREAL_SPRUCE(16, 11),
            TRM_DRAW(7, 0, 5, 4, 4, TRM_MIRROR_XZ,
                "m   |m   |m   |I   |"
                "    |  xx|    |    |"
                "   m|    |    |    |"
                "  m#|z  +|    |    |"),
            TRM_TOWN_BOOTH(17, 3, 0), TRM_TOWN_BELFRY(2, 13),
            TRM_PUT(7, 4, 5, TRM_MIRROR_XZ, "T"))},
};

static const trm_design_pool boreal_pools[] = TRM_TOWN_POOLS(
    {TRM_TOWN_SQUARE, 49}, {TRM_TOWN_WELL, 49}, {TRM_TOWN_SQUARE, 1}, {TRM_TOWN_WELL, 1});

const trm_blueprint trm_taiga_village = TRM_TOWN_BLUEPRINT(boreal_designs, boreal_pools, boreal_legend);
// clang-format on
