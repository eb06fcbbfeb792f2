#include "gen/level/room.h"

#include "gen/level/grid.h"
#include "gen/level/peaks.h"

#define ROOM_COST 100
#define ROOM_SCAN_COST 14
#define ROOM_NEIGHBOURS_COST 200

static bool is_awaited(trm_level *level, const trm_holder *holder) {
    trm_level_spend(level, ROOM_NEIGHBOURS_COST);
    const int32_t last = level->side - 2;
    for (int32_t z = trm_max(holder->z - 1, 1); z <= trm_min(holder->z + 1, last); z++) {
        for (int32_t x = trm_max(holder->x - 1, 1); x <= trm_min(holder->x + 1, last); x++) {
            const trm_holder *const other = trm_holder_at(level, x, z);
            if (other->rank < level->rank_limit && !trm_is_finished(level, other))
                return true;
        }
    }
    return false;
}

/* The oldest goes first: on a walk that is one behind the player. */
static trm_holder *spare_holder(trm_level *level) {
    trm_holder *oldest = NULL;
    for (trm_holder *holder = level->holders; holder != level->holders + level->holder_count;
         holder++) {
        if (!holder->blocks || trm_is_in_view(level, holder))
            continue;
        if ((!oldest || holder->made_at < oldest->made_at) &&
            (holder->band != level->band || !is_awaited(level, holder)))
            oldest = holder;
    }
    return oldest;
}

static trm_holder *farthest_holder(trm_level *level, bool spares_target) {
    const trm_holder *target = level->holders;
    while (target->rank != level->target)
        target++;
    trm_holder *farthest = NULL;
    for (trm_holder *holder = level->holders; holder != level->holders + level->holder_count;
         holder++) {
        if (!holder->blocks || (farthest && holder->rank < farthest->rank))
            continue;
        const bool is_beside = trm_abs(holder->x - target->x) <= 1 &&
                               trm_abs(holder->z - target->z) <= 1 && holder->band == level->band;
        if (!spares_target || (holder->rank > level->target && !is_beside))
            farthest = holder;
    }
    return farthest;
}

static bool evict_one(trm_level *level, trm_urgency urgency) {
    trm_level_spend(level, 3 * level->holder_count * ROOM_SCAN_COST);
    trm_holder *victim = spare_holder(level);
    if (!victim && urgency >= TRM_FOR_TARGET)
        victim = farthest_holder(level, true);
    if (!victim && urgency == TRM_FOR_EDIT) {
        victim = farthest_holder(level, false);
        /* Or the target would have it made again, only to lose it again. */
        if (victim && level->target < level->rank_limit)
            level->rank_limit = level->target;
    }
    if (!victim)
        return false;
    if (trm_is_in_view(level, victim))
        level->is_done = false;
    trm_evict(level, victim);
    return true;
}

static bool tidy_one(trm_level *level) {
    trm_level_spend(level, level->holder_count * ROOM_SCAN_COST / 2);
    for (trm_holder *holder = level->holders; holder != level->holders + level->holder_count;
         holder++) {
        /* One that is still being lit would only grow again. */
        if (holder->is_untidy && !holder->may_be_lit) {
            trm_tidy_peaks(level, holder);
            return true;
        }
    }
    return false;
}

trm_status trm_make_room(trm_level *level, uint32_t gap, trm_urgency urgency) {
    trm_heap *const heap = &level->heap;
    trm_level_spend(level, ROOM_COST);
    if (trm_cursor_gap(heap) >= gap) {
        level->has_sought_gap = false;
        return TRM_OK;
    }
    if (heap->free_bytes < gap)
        return tidy_one(level) || evict_one(level, urgency) ? TRM_BUSY : TRM_ERR_FULL;
    trm_level_spend(level, level->has_sought_gap ? trm_slide_blob(heap) : trm_seek_gap(heap, gap));
    level->has_sought_gap = true;
    return TRM_BUSY;
}
