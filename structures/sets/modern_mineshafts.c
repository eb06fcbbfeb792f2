/* The console's mineshafts where a set places them. */
#include "gen/biome/biome.h"
#include "structures/console/console.h"
#include "structures/console/mineshaft.h"
#include "structures/sets/sets.h"

enum { MINE_BEGIN, MINE_DIG, MINE_RAISE };

#define MINE_MESA_STYLE 1

static const trm_signs dark_oak_timbers = {
    TRM_CUBE('P', "dark_oak_planks"),
    TRM_CUBE('L', "dark_oak_log"),
    TRM_SIGN('F', "dark_oak_fence", TRM_SHAPE),
    TRM_FACING('^', TRM_NORTH, "dark_oak_stairs[facing=", "]", TRM_SHAPE),
};

static const trm_legend mesa_mineshaft_legend = {.base = &trm_mineshaft_legend,
                                                 .signs = dark_oak_timbers};

/* In badlands the middle of the whole mine lies between the sea's level and the surface. */
static bool try_raise_mine(trm_growth *layout) {
    trm_plan *plan = &layout->plan;
    trm_box all = trm_piece_box(plan, plan->pieces);
    for (uint16_t i = 1; i < plan->count; i++) {
        const trm_box box = trm_piece_box(plan, &plan->pieces[i]);
        all = trm_box_around_both(&all, &box);
    }
    const trm_position middle = {(all.x0 + all.x1 + 1) >> 1, (all.y0 + all.y1 + 1) >> 1,
                                 (all.z0 + all.z1 + 1) >> 1};
    int32_t top = 0;
    if (!trm_try_top(layout->world, (trm_dimension)plan->dimension, middle, true, &top))
        return false;
    const int32_t y = top <= TRM_SEA_LEVEL
                          ? TRM_SEA_LEVEL
                          : trm_random_between(&layout->random, TRM_SEA_LEVEL, top);
    trm_move_bottom_to(plan, all.y0 + y - middle.y);
    return true;
}

static bool grow_modern_mineshaft(trm_growth *layout) {
    if (layout->phase == MINE_BEGIN) {
        trm_random_double(&layout->random);
        trm_begin_mineshaft(layout);
        layout->phase = MINE_DIG;
    }
    if (layout->phase == MINE_DIG) {
        layout->phase = trm_dig_mineshaft(layout) ? MINE_RAISE : MINE_DIG;
        return false;
    }
    const bool placed = layout->plan.style != MINE_MESA_STYLE || try_raise_mine(layout);
    if (layout->plan.style != MINE_MESA_STYLE)
        trm_sink_below_sea(layout);
    trm_spend(layout->world, 80 * layout->plan.count);
    layout->anchor.y = layout->plan.pieces->y0;
    return placed;
}

const trm_family trm_modern_mineshafts = {
    .reach = TRM_MINESHAFT_REACH,
    .position = &trm_in_start_chunk,
    .manner = TRM_BUILD_BY_DIGGING,
    .kinds = trm_mineshaft_kinds,
    .kind_count = TRM_SHAFT_KINDS,
    .legends = {&trm_mineshaft_legend, &mesa_mineshaft_legend},
    .grow = grow_modern_mineshaft,
};
