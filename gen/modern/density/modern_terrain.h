/* The terrain stage: rock, air and fluids, a cell at a time. */
#ifndef TRM_MODERN_TERRAIN_H
#define TRM_MODERN_TERRAIN_H

#include "gen/world/world.h"

int32_t trm_terrain_scratch_bytes(void);
bool trm_modern_step_terrain(trm_world *world);

#endif
