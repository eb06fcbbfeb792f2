/* Finding a place to stand among finished blocks. */
#ifndef TRM_SAFE_PLACE_H
#define TRM_SAFE_PLACE_H

#include "gen/world/world.h"

/* The step from one x of a square ring's row to the next. */
static inline int32_t trm_ring_step(int32_t ring, int32_t z) {
    return trm_abs(z) == ring ? 1 : 2 * ring;
}

/* Makes the overworld's chunks around `feet`, and moves it to the nearest firm and open ground. */
trm_status trm_move_to_safe_place(trm_world *world, trm_position *feet);

#endif
