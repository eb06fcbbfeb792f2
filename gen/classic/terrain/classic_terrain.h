/* Turns density into rock, liquid and air. */
#ifndef TRM_CLASSIC_TERRAIN_H
#define TRM_CLASSIC_TERRAIN_H

#include "gen/world/world.h"

bool trm_classic_step_terrain(trm_world *world);
bool trm_classic_try_ground(trm_world *world, trm_dimension dimension, int32_t x, int32_t z,
                            int32_t *y);

#endif
