#include "structures/placement/plans.h"

#define PLAN_SEARCH_COST 10   /* for each plan */
#define PLAN_EVICTION_COST 50 /* likewise */
#define PIECE_MOVING_COST 16
#define PIECE_BOUNDS_COST 24
#define LAYOUT_BEGINNING_COST 2000
#define LAYOUT_PART_COST 300

/* A row of chunks in a large world gains nothing from more. */
static const uint16_t plans_wanted[TRM_CACHE_TIERS] = {6, 6, 8, 16, 48, 96, 192, 192};
static const uint16_t records_wanted[TRM_CACHE_TIERS] = {
    0, 0, 0, 416, TRM_MAX_PIECES + TRM_PIECES_PER_STEP, 2112, 5376, 8448};

TRM_COLD void trm_reserve_plans(const trm_world *world, trm_plan_cache *cache, trm_arena *arena,
                                int32_t own_records) {
    const int32_t lendable = (int32_t)(world->loan.limit / sizeof(trm_plan_piece));
    const int32_t least = trm_max(own_records, TRM_MAX_PIECES - lendable) + TRM_PIECES_PER_STEP;
    uint16_t wanted[TRM_CACHE_TIERS];
    for (size_t tier = 0; tier < TRM_CACHE_TIERS; tier++)
        wanted[tier] = (uint16_t)trm_max(records_wanted[tier], least);
    const int32_t records = trm_cache_entries(arena, wanted, sizeof(trm_plan_piece));
    const int32_t plans = trm_cache_entries(arena, plans_wanted, sizeof(trm_plan));
    trm_plan *list =
        trm_take(arena, (size_t)plans * sizeof(trm_plan), TRM_STAGE_STRUCTURES, "structure plans");
    trm_plan_piece *pool = trm_take_high(arena, (size_t)records * sizeof(trm_plan_piece),
                                         TRM_STAGE_STRUCTURES, "structure pieces");
    if (!cache)
        return;
    memset(cache, 0, sizeof *cache);
    cache->plans = list;
    cache->pool = pool;
    cache->capacity = plans;
    cache->pool_capacity = records;
}

static bool is_plan_of(const trm_plan *plan, const trm_set *set, trm_site site) {
    return plan->site.x == site.x && plan->site.z == site.z && plan->set == set->data &&
           plan->dimension == set->dimension;
}

static int32_t records_of(const trm_plan *plan) {
    return plan->pieces ? plan->count + plan->notes : 0;
}

static int32_t records_in_use(const trm_plan_cache *cache) {
    return cache->pool_used + (cache->laying_out ? records_of(&cache->layout.plan) : 0);
}

static trm_plan *least_recent_plan(const trm_plan_cache *cache, bool with_pieces) {
    trm_plan *oldest = NULL;
    for (trm_plan *plan = cache->plans; plan < cache->plans + cache->count; plan++)
        if ((records_of(plan) > 0 || !with_pieces) &&
            (!oldest || cache->clock - plan->last_use > cache->clock - oldest->last_use))
            oldest = plan;
    return oldest;
}

static void drop_pieces(trm_world *world, trm_plan_cache *cache, trm_plan *victim) {
    const int32_t freed = records_of(victim);
    if (freed == 0)
        return;
    const int32_t later = records_in_use(cache) - (int32_t)(victim->pieces - cache->pool) - freed;
    for (int32_t i = 0; i < later; i++)
        victim->pieces[i] = victim->pieces[i + freed];
    victim->pieces = NULL;
    for (trm_plan *plan = victim + 1; plan < cache->plans + cache->count; plan++)
        if (plan->pieces)
            plan->pieces -= freed;
    cache->pool_used -= freed;
    if (cache->laying_out)
        cache->layout.plan.pieces -= freed;
    trm_spend(world, PIECE_MOVING_COST * later + PLAN_EVICTION_COST * cache->count);
}

static void evict_plan(trm_world *world, trm_plan_cache *cache, trm_plan *victim) {
    drop_pieces(world, cache, victim);
    cache->count--;
    for (trm_plan *plan = victim; plan < cache->plans + cache->count; plan++)
        *plan = plan[1];
    trm_spend(world, PLAN_EVICTION_COST * cache->count);
}

/* Only the last plan with pieces, or the layout under way, can reach beyond the pool. */
static void check_loan(trm_world *world, trm_plan_cache *cache) {
    const int32_t borrowed = records_in_use(cache) - cache->pool_capacity;
    if (borrowed <= 0 || trm_still_holds(&world->loan, TRM_FOR_PIECES,
                                         (uint32_t)borrowed * (uint32_t)sizeof(trm_plan_piece)))
        return;
    cache->laying_out = false;
    if (cache->pool_used > cache->pool_capacity)
        drop_pieces(world, cache, least_recent_plan(cache, true));
}

bool trm_try_begin_layout(trm_world *world, trm_plan_cache *cache, const trm_set *set,
                          trm_site site) {
    const trm_answer natural = trm_is_natural(world, set, site);
    const trm_forced_start *forced = NULL;
    if (natural == TRM_ASK_AGAIN || !trm_try_forced_at(world, set, site, &forced))
        return false;
    const trm_area bounds = trm_buildable_blocks(&world->config, (trm_dimension)set->dimension);
    trm_growth *layout = &cache->layout;
    check_loan(world, cache);
    memset(layout, 0, sizeof *layout);
    layout->world = world;
    layout->plan.set = set->data;
    layout->plan.pieces = cache->pool + cache->pool_used;
    layout->plan.site = site;
    layout->plan.dimension = set->dimension;
    layout->forced = forced;
    layout->natural = natural == TRM_YES;
    layout->random = trm_layout_random(world, site);
    layout->bounds = (trm_area){bounds.x0 - site.x * 16, bounds.z0 - site.z * 16,
                                bounds.x1 - site.x * 16, bounds.z1 - site.z * 16};
    layout->own_records = cache->pool_capacity;
    layout->lowest_y = TRM_ANY_HEIGHT;
    cache->laying_out = true;
    cache->is_laid_out = false;
    trm_spend(world, LAYOUT_BEGINNING_COST);
    return true;
}

bool trm_try_lay_out(trm_world *world, trm_plan_cache *cache, const trm_set *set) {
    const int32_t lacking = records_in_use(cache) + TRM_PIECES_PER_STEP - cache->pool_capacity;
    trm_spend(world, LAYOUT_PART_COST);
    if (cache->count == cache->capacity) {
        evict_plan(world, cache, least_recent_plan(cache, false));
        return false;
    }
    if (lacking > 0 && cache->pool_used > 0) {
        drop_pieces(world, cache, least_recent_plan(cache, true));
        return false;
    }
    if (lacking > 0)
        trm_borrow(&world->loan, TRM_FOR_PIECES,
                   (uint32_t)lacking * (uint32_t)sizeof(trm_plan_piece));
    const bool finished = set->siting->lay_out(set, &cache->layout);
    TRM_ASSERT(records_in_use(cache) <= cache->pool_capacity + lacking);
    TRM_ASSERT(lacking <= 0 || world->loan.bytes >= (uint32_t)lacking * sizeof(trm_plan_piece));
    return finished;
}

static const trm_plan *keep_layout(trm_world *world, trm_plan_cache *cache) {
    trm_plan *plan = &cache->plans[cache->count++];
    *plan = cache->layout.plan;
    plan->last_use = cache->clock;
    if (plan->count == 0)
        plan->notes = 0;
    trm_area area = trm_area_around(2, 2, 0);
    for (const trm_plan_piece *piece = plan->pieces; piece < plan->pieces + plan->count; piece++)
        area = (trm_area){trm_min(area.x0, piece->x0), trm_min(area.z0, piece->z0),
                          trm_max(area.x1, piece->x1), trm_max(area.z1, piece->z1)};
    const trm_site corner = {plan->site.x * 16, plan->site.z * 16};
    plan->blocks =
        (trm_area){corner.x + area.x0, corner.z + area.z0, corner.x + area.x1, corner.z + area.z1};

    trm_spend(world, PIECE_BOUNDS_COST * plan->count);
    cache->pool_used += records_of(plan);
    cache->laying_out = false;
    return plan;
}

/* NULL when the slice ran out. */
TRM_COLD static const trm_plan *try_finish_layout(trm_world *world, trm_plan_cache *cache) {
    const trm_plan *plan = &cache->layout.plan;
    const trm_set set = trm_set_of_record(world, plan->set, (trm_dimension)plan->dimension);
    while (!cache->is_laid_out && !trm_slice_spent(world))
        cache->is_laid_out = trm_try_lay_out(world, cache, &set);
    return cache->is_laid_out && trm_try_afford(world, PIECE_BOUNDS_COST * plan->count)
               ? keep_layout(world, cache)
               : NULL;
}

const trm_plan *trm_try_plan_for(trm_world *world, trm_plan_cache *cache, const trm_set *set,
                                 trm_site site, const trm_area *blocks) {
    cache->clock++;
    check_loan(world, cache);
    if (!cache->laying_out || !is_plan_of(&cache->layout.plan, set, site)) {
        for (int32_t i = cache->count - 1; i >= 0; i--) {
            trm_plan *plan = &cache->plans[i];
            if (!is_plan_of(plan, set, site))
                continue;
            trm_spend(world, PLAN_SEARCH_COST * (cache->count - i));
            plan->last_use = cache->clock;
            if (plan->pieces || (blocks && !trm_areas_meet(&plan->blocks, blocks)))
                return plan;
            evict_plan(world, cache, plan);
            break;
        }
        /* A chunk and a search, step about, would each throw away what the other has begun. */
        if ((cache->laying_out && !try_finish_layout(world, cache)) ||
            !trm_try_begin_layout(world, cache, set, site))
            return NULL;
    }
    return try_finish_layout(world, cache);
}
