/* Finding a place to stand among finished blocks. */
#ifndef TRM_SAFE_PLACE_H
#define TRM_SAFE_PLACE_H

#include "gen/world/spawn_search.h"

typedef struct trm_safe_search {
    trm_position wanted, feet;
    int32_t penalty; /* of `feet`; INT32_MAX until a place is found */
    int32_t rings;   /* of chunks that are worth a look */
    trm_ring_walk chunks;
    int32_t column; /* the next to look at; negative before the chunk is begun */
} trm_safe_search;

void trm_begin_safe_search(trm_safe_search *search, const trm_world *world,
                           const trm_spawn_search *spawn);

/* Makes the overworld's chunks around the spawn point until one has firm and open ground. TRM_BUSY
 * when the slice ran out. */
trm_status trm_step_safe_search(trm_world *world, trm_safe_search *search, trm_position *feet);

#endif
