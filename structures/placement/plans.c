#include "structures/placement/plans.h"

#define PLANS_AT_LEAST 48
#define PLANS_TOP_LEVEL 2 /* a row of chunks in a large world gains nothing from more */

void trm_reserve_plans(trm_plan_cache *cache, trm_arena *arena, int32_t least_records) {
    const int32_t level = trm_min(arena->cache_level, PLANS_TOP_LEVEL);
    const int32_t plans = PLANS_AT_LEAST << level;
    const int32_t pieces = least_records << level;
    trm_plan *list =
        trm_take(arena, (size_t)plans * sizeof(trm_plan), TRM_STAGE_STRUCTURES, "structure plans");
    trm_plan_piece *pool = trm_take(arena, (size_t)pieces * sizeof(trm_plan_piece),
                                    TRM_STAGE_STRUCTURES, "structure pieces");
    if (!cache)
        return;
    memset(cache, 0, sizeof *cache);
    cache->plans = list;
    cache->pool = pool;
    cache->capacity = plans;
    cache->pool_capacity = pieces;
}

static bool is_plan_of(const trm_plan *plan, const trm_set *set, trm_site site) {
    return plan->site.x == site.x && plan->site.z == site.z && plan->set == set->data &&
           plan->dimension == set->dimension;
}

static int32_t records_of(const trm_plan *plan) {
    return plan->count + plan->notes;
}

/* Empty plans spare a look at the biome and take no pieces, so they stay when pieces are short. */
static trm_plan *least_recent_plan(const trm_plan_cache *cache, bool with_pieces) {
    trm_plan *oldest = NULL;
    for (trm_plan *plan = cache->plans; plan < cache->plans + cache->count; plan++)
        if ((plan->count > 0 || !with_pieces) &&
            (!oldest || cache->clock - plan->last_use > cache->clock - oldest->last_use))
            oldest = plan;
    return oldest;
}

static void evict_plan(trm_world *world, trm_plan_cache *cache, trm_plan *victim) {
    const int32_t freed = records_of(victim);
    const trm_plan_piece *end = cache->layout.plan.pieces + records_of(&cache->layout.plan);
    for (trm_plan_piece *piece = victim->pieces; freed > 0 && piece + freed < end; piece++) {
        *piece = piece[freed];
        trm_spend(world, 16);
    }
    cache->count--;
    for (trm_plan *plan = victim; plan < cache->plans + cache->count; plan++) {
        *plan = plan[1];
        plan->pieces -= freed;
    }
    cache->pool_used -= freed;
    cache->layout.plan.pieces -= freed;
    trm_spend(world, 50 * cache->count);
}

bool trm_try_begin_layout(trm_world *world, trm_plan_cache *cache, const trm_set *set,
                          trm_site site) {
    const trm_answer natural = trm_is_natural(world, set, site);
    if (natural == TRM_ASK_AGAIN)
        return false;
    const trm_area bounds = trm_buildable_blocks(&world->config, (trm_dimension)set->dimension);
    trm_growth *layout = &cache->layout;
    memset(layout, 0, sizeof *layout);
    layout->world = world;
    layout->plan.set = set->data;
    layout->plan.pieces = cache->pool + cache->pool_used;
    layout->plan.site = site;
    layout->plan.dimension = set->dimension;
    layout->forced = trm_forced_at(world, set, site);
    layout->natural = natural == TRM_YES;
    layout->random = trm_layout_random(world, site);
    layout->bounds = (trm_area){bounds.x0 - site.x * 16, bounds.z0 - site.z * 16,
                                bounds.x1 - site.x * 16, bounds.z1 - site.z * 16};
    layout->lowest_y = TRM_ANY_HEIGHT;
    cache->laying_out = true;
    trm_spend(world, 2000);
    return true;
}

static const trm_plan *keep_layout(trm_world *world, trm_plan_cache *cache) {
    trm_plan *plan = &cache->plans[cache->count++];
    *plan = cache->layout.plan;
    plan->last_use = cache->clock;
    if (plan->count == 0)
        plan->notes = 0;
    plan->blocks = trm_area_around(plan->site.x * 16 + 2, plan->site.z * 16 + 2, 0);
    for (uint16_t i = 0; i < plan->count; i++) {
        const trm_box box = trm_piece_box(plan, &plan->pieces[i]);
        plan->blocks =
            (trm_area){trm_min(plan->blocks.x0, box.x0), trm_min(plan->blocks.z0, box.z0),
                       trm_max(plan->blocks.x1, box.x1), trm_max(plan->blocks.z1, box.z1)};
    }
    trm_spend(world, 100 * plan->count);
    cache->pool_used += records_of(plan);
    cache->laying_out = false;
    return plan;
}

const trm_plan *trm_try_plan(trm_world *world, trm_plan_cache *cache, const trm_set *set,
                             trm_site site) {
    trm_growth *layout = &cache->layout;
    cache->clock++;
    if (!cache->laying_out || !is_plan_of(&layout->plan, set, site)) {
        for (int32_t i = cache->count - 1; i >= 0; i--) {
            if (is_plan_of(&cache->plans[i], set, site)) {
                trm_spend(world, 10 * (cache->count - i));
                cache->plans[i].last_use = cache->clock;
                return &cache->plans[i];
            }
        }
        if (!trm_try_begin_layout(world, cache, set, site))
            return NULL;
    }
    while (!trm_slice_spent(world)) {
        trm_spend(world, 300);
        const bool pool_is_full =
            cache->pool_used + records_of(&layout->plan) + TRM_PIECES_PER_STEP >
            cache->pool_capacity;
        if (pool_is_full || cache->count == cache->capacity)
            evict_plan(world, cache, least_recent_plan(cache, pool_is_full));
        else if (set->siting->lay_out(set, layout))
            return keep_layout(world, cache);
    }
    return NULL;
}
