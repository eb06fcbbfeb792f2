/* Terrain adaptation: gathers the footings of the structures around a chunk, for its terrain. */
#ifndef TRM_ADAPT_H
#define TRM_ADAPT_H

#include "structures/placement/structure_state.h"

/* After trm_reserve_structures. */
void trm_reserve_adaptation(trm_world *world, trm_arena *arena);

/* How many bore on the last chunk. */
int32_t trm_footing_count(const trm_world *world);

/* For modern terrain, which adds the footings to its density. */
extern const trm_adapter trm_footing_adapter;

/* For any other: the carved blocks are reshaped, and then the structures are built. */
extern const trm_pass trm_reshaped_structure_passes[];

#endif
