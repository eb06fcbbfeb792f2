/* Ocean ruins: a small building, or a large one that mostly has a hamlet of small ones around. */
#include "structures/landmarks/ocean_ruin.h"

#include "structures/landmarks/siting.h"

#define RUIN_LARGE_PERCENT 30
#define RUIN_HAMLET_PERCENT 90
#define RUIN_PLOTS 8
#define RUIN_PLOT_DISTANCE 16

static const int8_t ruin_plots[RUIN_PLOTS][2] = {{-1, -1}, {1, 1},  {1, -1}, {-1, 1},
                                                 {0, 1},   {-1, 0}, {1, 0},  {0, -1}};

static trm_piece_placement choose_ruin(trm_random *random, bool large) {
    trm_piece_placement ruin = {0};
    ruin.kind = (uint8_t)(large ? trm_random_between(random, TRM_RUIN_TEMPLE, TRM_RUIN_ROTUNDA)
                                : trm_random_below(random, TRM_RUIN_TEMPLE));
    ruin.variant = (uint8_t)trm_random_bits(random, 5);
    ruin.heading = trm_any_heading(random);
    return ruin;
}

/* Each building of a hamlet stands on its own ground. False when the slice ran out. */
static bool try_put_outbuilding(trm_growth *layout, int32_t plot) {
    trm_random random = trm_part_random(layout, plot);
    trm_piece_placement ruin = choose_ruin(&random, false);
    ruin.at.x = ruin_plots[plot][0] * RUIN_PLOT_DISTANCE + trm_random_between(&random, -3, 3);
    ruin.at.z = ruin_plots[plot][1] * RUIN_PLOT_DISTANCE + trm_random_between(&random, -3, 3);
    trm_world *world = layout->world;
    if (!world->config.terrain->try_ground(world, TRM_OVERWORLD, layout->anchor.x + ruin.at.x,
                                           layout->anchor.z + ruin.at.z, &ruin.at.y))
        return false;
    const trm_frame frame = trm_anchor_frame(layout, -1, TRM_HEADING_SOUTH);
    trm_put_piece(layout, &frame, &ruin);
    return true;
}

static bool grow_ruin(trm_growth *layout) {
    trm_random random = layout->random;
    const bool large = trm_random_below(&random, 100) < RUIN_LARGE_PERCENT;
    if (!trm_try_survey(layout, TRM_OVERWORLD, large ? 6 : 2))
        return false;
    const bool has_hamlet = large && trm_random_below(&random, 100) < RUIN_HAMLET_PERCENT;
    const int32_t outbuildings = has_hamlet ? trm_random_between(&random, 4, RUIN_PLOTS) : 0;
    if (layout->plan.count == 0) {
        const trm_frame frame =
            trm_anchor_frame(layout, trm_survey_median(layout) - 1, TRM_HEADING_SOUTH);
        trm_piece_placement ruin = choose_ruin(&random, large);
        ruin.variant |= TRM_RUIN_HAS_DROWNED | TRM_RUIN_HAS_CHEST;
        trm_put_piece(layout, &frame, &ruin);
    } else if (!try_put_outbuilding(layout, layout->plan.count - 1)) {
        return false;
    }
    return layout->plan.count > outbuildings;
}

const trm_family trm_ocean_ruins = {
    .reach = 3,
    .manner = TRM_BUILD_ON_SURFACE,
    .kinds = trm_ruin_kinds,
    .kind_count = TRM_RUIN_KINDS,
    .legends = {[TRM_RUIN_COLD] = &trm_cold_ruin_legend, [TRM_RUIN_WARM] = &trm_warm_ruin_legend},
    .grow = grow_ruin,
};
