/* The footings that bear on one chunk, and their sum. */
#ifndef TRM_FOOTINGS_H
#define TRM_FOOTINGS_H

#include "gen/world/adapter.h"
#include "structures/piece/family.h"

/* Of one chunk. The game's own trial chambers have many small pieces; docs/memory.md has figures.
 */
#define TRM_MAX_FOOTINGS 384
#define TRM_MAX_PACK_FOOTINGS 1024
#define TRM_LONGEST_ADAPTED_RUN 8 /* the blocks of one call to trm_try_add_footings */

/* x and z count from the chunk's corner. `bottom` is the ground's y, but for an encapsulated box.
 */
typedef struct trm_near_footing {
    int8_t x0, x1, z0, z1;
    int16_t bottom, top;
    uint8_t adaptation; /* a trm_adaptation; none for a junction */
} trm_near_footing;

typedef struct trm_footings {
    trm_near_footing *list; /* those in focus first */
    int32_t capacity, count, focused, ceiling;
    trm_influence influence;
    int32_t added; /* of those in focus, to the sums of the run under way */
    int64_t sums[TRM_LONGEST_ADAPTED_RUN];
} trm_footings;

void trm_clear_footings(trm_footings *footings);

/* Leaves out one that is too far from the chunk under way. */
void trm_keep_footing(trm_world *world, trm_footings *footings, const trm_footing *footing,
                      trm_adaptation adaptation);

/* As the hooks of trm_adapter. */
trm_influence trm_focus_footings(trm_world *world, trm_footings *footings, const trm_box *box);
bool trm_try_add_footings(trm_world *world, trm_footings *footings, trm_position foot,
                          int32_t count, trm_q24 *densities);

#endif
