/* Terrain adaptation: gathers the footings of the structures around a chunk, for its terrain. */
#ifndef TRM_ADAPT_H
#define TRM_ADAPT_H

#include "structures/placement/structure_state.h"

/* After trm_reserve_structures. */
void trm_reserve_adaptation(trm_world *world, trm_arena *arena);

/* For modern terrain, which adds the footings to its density. */
extern const trm_adapter trm_footing_adapter;

/* For any other: trm_step_structures, after the carved blocks have been reshaped. */
bool trm_step_reshaped_structures(trm_world *world);

#endif
