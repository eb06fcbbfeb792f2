/* What the level does next. Light goes first, so that an edit shows without waiting for a chunk. */
#include "gen/level/flood.h"
#include "gen/level/grid.h"
#include "gen/level/loader.h"
#include "gen/level/room.h"

#define TARGET_SCAN_COST 16
#define STEP_PIECE_COST 30
/* A gap that is kept ready if it costs no chunk of the view, so that a torch moves nothing. */
#define EDIT_RESERVE_BYTES 4096

static void make_room_for_light(trm_level *level) {
    const trm_status status = trm_make_room(level, level->wanted_gap, TRM_FOR_EDIT);
    if (status != TRM_BUSY)
        level->wanted_gap = 0; /* when it has failed, no chunk is left to light */
}

/* The nearest chunk that is not lit, or NULL. */
static const trm_holder *choose_target(trm_level *level) {
    const trm_holder *target = NULL;
    uint32_t rank = level->rank_limit;
    for (const trm_holder *holder = level->holders; holder != level->holders + level->holder_count;
         holder++) {
        if (holder->rank < rank && !trm_is_finished(level, holder)) {
            target = holder;
            rank = holder->rank;
        }
    }
    trm_level_spend(level, level->holder_count * TARGET_SCAN_COST);
    level->target = rank;
    return target;
}

static void choose_work(trm_level *level) {
    const trm_holder *const target = choose_target(level);
    trm_holder *const missing = target ? trm_missing_around(level, target) : NULL;
    if (missing) {
        trm_begin_load(level, missing);
    } else if (target) {
        const int32_t x = target->x * 16;
        const int32_t z = target->z * 16;
        trm_reconsider_holders(level, (trm_area){x, z, x, z}, 0, false);
    } else {
        level->is_done = level->wants_reserve = true;
    }
}

static trm_status tend_save(trm_level *level) {
    if (level->save_has_failed)
        return TRM_OK;
    const trm_status status = trm_save_step(&level->save, &level->budget);
    level->save_has_failed = status != TRM_OK && status != TRM_BUSY;
    return status;
}

/* TRM_OK if there was nothing to do. */
static trm_status level_piece(trm_level *level) {
    trm_level_spend(level, STEP_PIECE_COST);
    if (level->wanted_gap) {
        if (trm_level_affords(level, TRM_ROOM_PIECE))
            make_room_for_light(level);
        return TRM_BUSY;
    }
    if (trm_flood_piece(level))
        return TRM_BUSY;
    if (level->has_candidates) {
        trm_finish_holders(level);
        return TRM_BUSY;
    }
    if (level->loader.phase != TRM_LOAD_IDLE)
        return trm_load_piece(level);
    const trm_status status = tend_save(level);
    if (status != TRM_OK)
        return status;
    if (!level->is_done)
        choose_work(level);
    else if (!level->wants_reserve)
        return TRM_OK;
    else if (trm_level_affords(level, TRM_ROOM_PIECE))
        level->wants_reserve =
            trm_make_room(level, EDIT_RESERVE_BYTES, TRM_FOR_RESERVE) == TRM_BUSY;
    return TRM_BUSY;
}

trm_status trm_level_step(trm_level *level, uint32_t budget) {
    if (!level)
        return TRM_ERR_ARGUMENT;
    level->budget = budget < INT32_MAX ? trm_max((int32_t)budget, TRM_MIN_BUDGET) : INT32_MAX;
    trm_status status = TRM_BUSY;
    do
        status = level_piece(level);
    while (status == TRM_BUSY && level->budget > 0);
    return status;
}

trm_status trm_level_wait_for_block(trm_level *level, trm_position position, trm_state *state) {
    trm_status status = trm_level_block(level, position, state);
    if (status != TRM_BUSY)
        return status;
    const int32_t layer = position.y - level->min_y - level->band;
    if (!trm_holder_in_view(level, position.x, position.z) || layer < 0 || layer >= level->layers)
        return TRM_ERR_NOT_FOUND;
    trm_status stepped = TRM_BUSY;
    while (status == TRM_BUSY && stepped == TRM_BUSY) {
        stepped = trm_level_step(level, TRM_MIN_BUDGET);
        status = trm_level_block(level, position, state);
    }
    if (status != TRM_BUSY)
        return status;
    return stepped == TRM_OK ? TRM_ERR_NOT_FOUND : stepped;
}

trm_world *trm_level_world(trm_level *level) {
    return level ? level->world : NULL;
}

trm_world *trm_level_lend_world(trm_level *level) {
    if (level)
        trm_cancel_load(level);
    return trm_level_world(level);
}
