/* The plans that were used last. Their pieces lie back to back in one pool, and the one under way
 * grows at its end:
 *
 *     | plan | plan | ... | the layout under way -> free | noise tables
 *
 * A plan that loses its pieces keeps its bounds, which is all that most chunks ask for. A layout
 * that outgrows a small pool all by itself borrows the noise tables, and lasts until the terrain
 * takes them back. So whatever asks the terrain must fit in the pool's own records. */
#ifndef TRM_PLANS_H
#define TRM_PLANS_H

#include "structures/piece/layout.h"
#include "structures/placement/sites.h"

typedef struct trm_plan_cache {
    trm_plan *plans; /* in the order of their pieces */
    trm_plan_piece *pool;
    int32_t count, capacity;
    int32_t pool_used, pool_capacity; /* the capacity is without the loan */
    uint32_t clock;
    bool laying_out, is_laid_out; /* the second: it only has to be kept */
    trm_growth layout;
} trm_plan_cache;

/* `cache` is NULL while the arena only counts. `own_records` are the most that a plan which asks
 * the terrain can have. */
void trm_reserve_plans(const trm_world *world, trm_plan_cache *cache, trm_arena *arena,
                       int32_t own_records);

/* Makes cache->layout ready for trm_try_lay_out. False when the slice ran out. */
bool trm_try_begin_layout(trm_world *world, trm_plan_cache *cache, const trm_set *set,
                          trm_site site);

/* Makes room, or has the set do one part of cache->layout. True when that is finished. */
bool trm_try_lay_out(trm_world *world, trm_plan_cache *cache, const trm_set *set);

/* The plan of a site, valid until the next call; or NULL when the slice ran out. It may lack its
 * pieces if none of them lies in `blocks`. */
const trm_plan *trm_try_plan_for(trm_world *world, trm_plan_cache *cache, const trm_set *set,
                                 trm_site site, const trm_area *blocks);

/* The same, always with its pieces. */
static inline const trm_plan *trm_try_plan(trm_world *world, trm_plan_cache *cache,
                                           const trm_set *set, trm_site site) {
    return trm_try_plan_for(world, cache, set, site, NULL);
}

#endif
