/* Ruined portals: one of six frames, on a patch that the Nether has seeped into. */
#include "structures/landmarks/ruined_portal.h"

#include "gen/biome/biome.h"
#include "structures/landmarks/siting.h"

#define PORTAL_GIANT_ODDS 12
#define PORTAL_LAVA_TOP 31
#define PORTAL_HIGHEST_IN_NETHER 106 /* the giant stays under the roof */
#define PORTAL_CAVE_DEPTH 18 /* under less ground than this, a portal comes up to the surface */

static bool is_buried(const trm_growth *layout) {
    const uint8_t style = layout->plan.style;
    return (style == TRM_PORTAL_STANDARD || style == TRM_PORTAL_MOUNTAIN) &&
           layout->anchor.y < trm_survey_median(layout) - PORTAL_CAVE_DEPTH;
}

static int32_t portal_floor(const trm_growth *layout, bool in_cave) {
    const uint8_t style = layout->plan.style;
    if (style == TRM_PORTAL_NETHER) /* the game's own height mostly lies inside the rock */
        return trm_clamp(trm_survey_median(layout) - 1, PORTAL_LAVA_TOP, PORTAL_HIGHEST_IN_NETHER);
    if (in_cave)
        return layout->anchor.y;
    const int32_t ground = trm_survey_median(layout);
    const bool floods = style == TRM_PORTAL_OCEAN || style == TRM_PORTAL_SWAMP;
    return (floods ? ground : trm_max(ground, TRM_SEA_LEVEL)) - 1;
}

static bool grow_portal(trm_growth *layout) {
    const bool in_nether = layout->plan.style == TRM_PORTAL_NETHER;
    if (!trm_try_survey(layout, in_nether ? TRM_NETHER : TRM_OVERWORLD, 3))
        return false;
    const bool in_cave = in_nether || is_buried(layout);
    trm_random *random = &layout->random;
    const trm_frame frame =
        trm_anchor_frame(layout, portal_floor(layout, in_cave), trm_any_heading(random));
    trm_piece_placement ruin = {.kind = TRM_PORTAL_GIANT};
    if (trm_random_below(random, PORTAL_GIANT_ODDS) != 0)
        ruin.kind = (uint8_t)trm_random_between(random, TRM_PORTAL_DAIS, TRM_PORTAL_STAIRWAY);
    ruin.variant = (uint8_t)trm_random_bits(random, 3);
    trm_put_piece(layout, &frame,
                  &(trm_piece_placement){.kind = TRM_PORTAL_SPREAD,
                                         .variant = in_cave ? TRM_PORTAL_IN_CAVE : 0});
    trm_put_piece(layout, &frame, &ruin);
    layout->plan.landmark = 1;
    return true;
}

const trm_family trm_ruined_portals = {
    .reach = 2,
    .manner = TRM_BUILD_ON_SURFACE,
    .kinds = trm_portal_kinds,
    .kind_count = TRM_PORTAL_KINDS,
    .legends = {&trm_portal_legends[0], &trm_portal_legends[1], &trm_portal_legends[2],
                &trm_portal_legends[3], &trm_portal_legends[4], &trm_portal_legends[5],
                &trm_portal_legends[6]},
    .grow = grow_portal,
};
