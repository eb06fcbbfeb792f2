/* Shipwrecks: whole, broken in two, one half alone, or keel up. */
#include "structures/landmarks/shipwreck.h"

#include "gen/biome/biome.h"
#include "structures/landmarks/siting.h"

#define WRECK_SHALLOWS 6

typedef enum wreck_fate { WRECK_WHOLE, WRECK_IN_TWO, WRECK_HALF, WRECK_KEEL_UP } wreck_fate;

static const uint8_t wreck_fates[8] = {WRECK_WHOLE,  WRECK_WHOLE, WRECK_WHOLE,   WRECK_WHOLE,
                                       WRECK_IN_TWO, WRECK_HALF,  WRECK_KEEL_UP, WRECK_IN_TWO};

static void put_hull(trm_growth *layout, const trm_frame *frame, wreck_fate fate, uint8_t variant) {
    trm_random *random = &layout->random;
    trm_piece_placement bow = {.kind = TRM_WRECK_BOW, .variant = variant};
    trm_piece_placement stern = {.kind = TRM_WRECK_STERN, .variant = variant};
    if (fate == WRECK_IN_TWO) {
        bow.at.z = -2;
        bow.variant &= (uint8_t)~TRM_WRECK_MASTED;
        stern.at.x = trm_random_between(random, -4, 4);
        stern.at.z = 2;
    } else if (fate == WRECK_HALF) {
        const bool keeps_bow = trm_random_bool(random);
        trm_piece_placement *lost = keeps_bow ? &stern : &bow;
        *lost = (trm_piece_placement){.kind = TRM_WRECK_FLOTSAM,
                                      .heading = keeps_bow ? TRM_HEADING_SOUTH : TRM_HEADING_NORTH};
        layout->plan.landmark = !keeps_bow;
    }
    trm_put_piece(layout, frame, &bow);
    trm_put_piece(layout, frame, &stern);
}

/* On a beach the sand has drifted higher around the hull, and in the shallows made a bank under it.
 */
static int32_t wreck_keel(const trm_growth *layout, wreck_fate fate) {
    const int32_t ground = trm_survey_median(layout);
    if (layout->plan.style != TRM_WRECK_BEACHED)
        return ground - 1;
    const int32_t bank =
        ground >= TRM_SEA_LEVEL - WRECK_SHALLOWS ? trm_max(ground, TRM_SEA_LEVEL - 1) : ground;
    return bank - (fate == WRECK_KEEL_UP ? 1 : 2);
}

static bool grow_wreck(trm_growth *layout) {
    if (!trm_try_survey(layout, TRM_OVERWORLD, 7))
        return false;
    trm_random *random = &layout->random;
    const wreck_fate fate = (wreck_fate)wreck_fates[trm_random_bits(random, 3)];
    const trm_frame frame =
        trm_anchor_frame(layout, wreck_keel(layout, fate), trm_level_heading(layout, random));
    layout->plan.style = (uint8_t)trm_random_below(random, TRM_WRECK_WOODS);
    uint8_t variant = (uint8_t)trm_random_bits(random, 3);
    if (trm_random_bool(random))
        variant |= TRM_WRECK_MASTED;
    if (fate == WRECK_KEEL_UP)
        trm_put_piece(layout, &frame,
                      &(trm_piece_placement){.kind = TRM_WRECK_CAPSIZED, .variant = variant});
    else
        put_hull(layout, &frame, fate, fate == WRECK_WHOLE ? variant : variant | TRM_WRECK_TORN);
    return true;
}

const trm_family trm_shipwrecks = {
    .reach = 3,
    .manner = TRM_BUILD_ON_SURFACE,
    .kinds = trm_wreck_kinds,
    .kind_count = TRM_WRECK_KINDS,
    .legends = {&trm_wreck_legends[0], &trm_wreck_legends[1], &trm_wreck_legends[2],
                &trm_wreck_legends[3], &trm_wreck_legends[4]},
    .grow = grow_wreck,
};
