/* What the landmarks share: a look at the ground, and pieces put down in a frame of their own. */
#ifndef TRM_SITING_H
#define TRM_SITING_H

#include "structures/landmarks/landmarks.h"
#include "structures/piece/layout.h"

/* Measures the ground at the anchor and at eight points `radius` away, one point a call, so that
 * the smallest cache is enough. True once all are known. */
bool trm_try_survey(trm_growth *layout, trm_dimension dimension, int32_t radius);

int32_t trm_survey_median(const trm_growth *layout);

/* The ground at the front of a building that leads this way. */
int32_t trm_ground_before(const trm_growth *layout, trm_heading heading);

/* The heading that puts the front where the ground is nearest to the median. */
trm_heading trm_level_heading(const trm_growth *layout, trm_random *random);

static inline trm_heading trm_any_heading(trm_random *random) {
    return (trm_heading)trm_random_bits(random, 2);
}

trm_frame trm_frame_leading(trm_position origin, trm_heading heading);

/* A frame that has its origin at height y over the anchor. */
trm_frame trm_anchor_frame(const trm_growth *layout, int32_t y, trm_heading heading);

/* A generator for one part of a layout. It leaves the layout's own as it is, so that a layout can
 * be worked out again in each call of `grow` instead of being stored. */
trm_random trm_part_random(const trm_growth *layout, int32_t part);

/* A piece in a frame. One that does not lead the frame's way (south) may come out mirrored. */
typedef struct trm_piece_placement {
    uint8_t kind, variant;
    trm_position at; /* of the kind's entry */
    trm_heading heading;
    trm_position size; /* 0 along an axis is the kind's own */
} trm_piece_placement;

trm_plan_piece *trm_put_piece(trm_growth *layout, const trm_frame *frame,
                              const trm_piece_placement *placement);

#endif
