/* Where a player begins in a modern world. */
#ifndef TRM_MODERN_SPAWN_H
#define TRM_MODERN_SPAWN_H

#include "gen/world/spawn_search.h"

/* The hook of trm_terrain. */
bool trm_modern_try_spawn_point(trm_world *world, trm_spawn_search *search);

#endif
