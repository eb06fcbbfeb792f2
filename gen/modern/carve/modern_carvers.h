/* The carved stage. Tunnels walk as the classic ones do, but start and dig in their own way. */
#ifndef TRM_MODERN_CARVERS_H
#define TRM_MODERN_CARVERS_H

#include "gen/world/world.h"

int32_t trm_carver_scratch_bytes(void);
bool trm_modern_step_carvers(trm_world *world);

#endif
