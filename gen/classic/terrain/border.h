/* Where a console world ends: the overworld sinks into a sea, and the Nether has walls. */
#ifndef TRM_BORDER_H
#define TRM_BORDER_H

#include "gen/world/world.h"

#define TRM_SHELF_WIDTH 32
#define TRM_RIM_HEIGHT 54

/* How many columns lie between this one and the border; TRM_SHELF_WIDTH if that many or more, or
 * if the dimension has no sea there. Negative outside the world. */
int32_t trm_shelf_distance(const trm_world *world, trm_dimension dimension, int32_t x, int32_t z);

/* The density that a block must exceed to be solid. */
static inline trm_q18 trm_shelf_threshold(int32_t distance) {
    return 4 * (TRM_SHELF_WIDTH - trm_max(distance, 0)) * TRM_ONE(18);
}

/* Makes the overworld's outermost columns plain stone under water. Bedrock stays. False if the
 * slice ran out first. */
bool trm_try_seal_rim(trm_world *world);

/* Builds the Nether's wall in one column of the chunk, if it reaches there. */
void trm_build_wall(trm_world *world, int32_t x, int32_t z);

#endif
