/* The console's mineshafts where a set places them. */
#include "gen/biome/biome.h"
#include "structures/console/console.h"
#include "structures/console/mineshaft.h"
#include "structures/sets/sets.h"

enum { MINE_BEGIN, MINE_DIG, MINE_SOUND, MINE_DIG_AGAIN, MINE_PLACE }; /* layout->phase */

/* In layout->survey: the mine's middle in the plan, and the surface above it. */
enum { MINE_X, MINE_Z, MINE_TOP };

#define MINE_MESA_STYLE 1
#define MINE_PIECE_COST 80

static const trm_legend_entry dark_oak_timbers[] = {
    TRM_LETTER('P', TRM_DARK_OAK_PLANKS),
    TRM_LETTER('L', TRM_DARK_OAK_LOG),
    TRM_LETTER('F', TRM_DARK_OAK_FENCE),
    TRM_LETTER('^', TRM_DARK_OAK_STAIRS),
};

static const trm_legend mesa_mineshaft_legend =
    TRM_MODERN_LEGEND(&trm_mineshaft_legend, dark_oak_timbers);

static void begin_mine(trm_growth *layout) {
    trm_random_double(&layout->random);
    trm_begin_mineshaft(layout);
}

static trm_box box_of_mine(const trm_plan *plan) {
    trm_box all = trm_piece_box(plan, plan->pieces);
    for (uint16_t i = 1; i < plan->count; i++) {
        const trm_box box = trm_piece_box(plan, &plan->pieces[i]);
        all = trm_box_around_both(&all, &box);
    }
    return all;
}

/* These two return the next phase. A mine that has borrowed the terrain's noise gives up its pieces
 * to ask for the surface. */
static int32_t after_digging_in_mesa(trm_growth *layout) {
    const trm_plan *plan = &layout->plan;
    const trm_box all = box_of_mine(plan);
    layout->survey[MINE_X] = (int16_t)(((all.x0 + all.x1 + 1) >> 1) - plan->site.x * 16);
    layout->survey[MINE_Z] = (int16_t)(((all.z0 + all.z1 + 1) >> 1) - plan->site.z * 16);
    if (plan->count + TRM_PIECES_PER_STEP > layout->own_records)
        layout->plan.count = 0;
    return MINE_SOUND;
}

static int32_t sound_mesa(trm_growth *layout) {
    const trm_plan *plan = &layout->plan;
    const trm_position middle = {plan->site.x * 16 + layout->survey[MINE_X], 0,
                                 plan->site.z * 16 + layout->survey[MINE_Z]};
    int32_t top = 0;
    if (!trm_try_top(layout->world, (trm_dimension)plan->dimension, middle, true, &top))
        return MINE_SOUND;
    layout->survey[MINE_TOP] = (int16_t)top;
    if (plan->count > 0)
        return MINE_PLACE;
    layout->random = trm_random_for_chunk(&layout->world->seeder, plan->site.x, plan->site.z);
    begin_mine(layout);
    return MINE_DIG_AGAIN;
}

/* In badlands the middle of the whole mine lies between the sea's level and the surface. */
static void raise_mine(trm_growth *layout) {
    const trm_box all = box_of_mine(&layout->plan);
    const int32_t top = layout->survey[MINE_TOP];
    const int32_t y = top <= TRM_SEA_LEVEL
                          ? TRM_SEA_LEVEL
                          : trm_random_between(&layout->random, TRM_SEA_LEVEL, top);
    trm_move_bottom_to(&layout->plan, all.y0 + y - ((all.y0 + all.y1 + 1) >> 1));
}

static bool grow_modern_mineshaft(trm_growth *layout) {
    const bool in_mesa = layout->plan.style == MINE_MESA_STYLE;
    if (layout->phase == MINE_BEGIN) {
        begin_mine(layout);
        layout->phase = MINE_DIG;
    } else if (layout->phase == MINE_SOUND) {
        layout->phase = sound_mesa(layout);
    } else if (layout->phase == MINE_PLACE) {
        if (in_mesa)
            raise_mine(layout);
        else
            trm_sink_below_sea(layout);
        trm_spend(layout->world, MINE_PIECE_COST * layout->plan.count);
        layout->anchor.y = layout->plan.pieces->y0;
        return true;
    } else if (trm_dig_mineshaft(layout)) {
        trm_spend(layout->world, MINE_PIECE_COST * layout->plan.count);
        layout->phase =
            in_mesa && layout->phase == MINE_DIG ? after_digging_in_mesa(layout) : MINE_PLACE;
    }
    return false;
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
