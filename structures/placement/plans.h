/* The plans that were used last. Their pieces lie back to back in one pool, and the one under way
 * grows at its end:
 *
 *     | plan | plan | ... | the layout under way -> free |
 */
#ifndef TRM_PLANS_H
#define TRM_PLANS_H

#include "structures/piece/layout.h"
#include "structures/placement/sites.h"

typedef struct trm_plan_cache {
    trm_plan *plans; /* in the order of their pieces */
    trm_plan_piece *pool;
    int32_t count, capacity;
    int32_t pool_used, pool_capacity;
    uint32_t clock;
    bool laying_out;
    trm_growth layout;
} trm_plan_cache;

/* `cache` is NULL while the arena only counts. */
void trm_reserve_plans(trm_plan_cache *cache, trm_arena *arena, int32_t least_records);

/* Makes cache->layout ready for the set's `lay_out`. False when the slice ran out. */
bool trm_try_begin_layout(trm_world *world, trm_plan_cache *cache, const trm_set *set,
                          trm_site site);

/* The plan of a site, valid until the next call; or NULL when the slice ran out. */
const trm_plan *trm_try_plan(trm_world *world, trm_plan_cache *cache, const trm_set *set,
                             trm_site site);

#endif
