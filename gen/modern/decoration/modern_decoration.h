/* The stages that decorate modern terrain, for its trm_terrain. */
#ifndef TRM_MODERN_DECORATION_H
#define TRM_MODERN_DECORATION_H

#include "gen/world/world.h"

/* The terrain's memory, and decoration's after it. */
trm_reserve trm_modern_decorated_reserve;

trm_stage_step trm_modern_step_decoration, trm_modern_step_animals;

#endif
