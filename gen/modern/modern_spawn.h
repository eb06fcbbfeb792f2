/* Where a player begins in a modern world. */
#ifndef TRM_MODERN_SPAWN_H
#define TRM_MODERN_SPAWN_H

#include "gen/world/world.h"

/* The hook of trm_terrain. */
trm_position trm_modern_spawn_point(trm_world *world);

#endif
