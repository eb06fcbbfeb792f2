/* What a game writes: blocks, and records of its own. */
#include "gen/level/column_light.h"
#include "gen/level/grid.h"
#include "gen/level/level_entities.h"
#include "gen/level/loader.h"
#include "gen/level/mend.h"
#include "gen/level/room.h"
#include "gen/world/world.h"

static bool is_known_state(const trm_level *level, trm_state state) {
    const trm_config *const config = &level->world->config;
    const trm_mod_states *const mods = trm_mod_states_of(config);
    if (trm_is_mod_state(state))
        return mods && mods->name(config->pack, state);
    return state < trm_state_count() || trm_is_own_state(state);
}

/* If there is no room for the chunk to grow, it is given up: the edit is safe in the save. */
static void change_block(trm_level *level, trm_holder *holder, const trm_packed_edit *edit) {
    uint32_t gap = 0;
    while (holder->blocks && (gap = trm_edit_blob(level, &holder->blocks, edit)) != 0) {
        trm_status status = gap > level->heap.end - level->heap.start ? TRM_ERR_FULL : TRM_BUSY;
        while (status == TRM_BUSY && holder->blocks)
            status = trm_make_room(level, gap, TRM_FOR_EDIT);
        if (status == TRM_ERR_FULL) {
            trm_evict(level, holder);
            level->is_done = false;
        }
    }
    holder->top = (uint16_t)trm_max(holder->top, edit->layer + 1);
    if (trm_emission_of(edit->optics) > 0)
        holder->emitter_rows |= (uint16_t)(1U << edit->column / 16);
}

/* The flood fill notes the light that it changes, but not what a column gives to itself. */
static void change_block_and_light(trm_level *level, trm_holder *holder, trm_position place,
                                   const trm_packed_edit *edit, trm_optics before) {
    uint8_t old_light[TRM_PACKED_MOST_LAYERS + 2];
    uint8_t new_light[TRM_PACKED_MOST_LAYERS + 2];
    const bool changes_shade = trm_shades(before) != trm_shades(edit->optics);
    const int32_t bottom =
        changes_shade ? holder->band - 1 : trm_max(place.y - TRM_LIGHT_REACH, holder->band - 1);
    const int32_t count =
        trm_min(place.y + TRM_LIGHT_REACH, holder->band + level->layers) + 1 - bottom;
    trm_column_light(level, holder, place.x, place.z, bottom, count, old_light);
    trm_mend_light(level, holder, place, before, edit->optics);
    change_block(level, holder, edit);
    if (!holder->blocks)
        return;
    if (trm_emission_of(before) > 0)
        trm_recount_emitters(level, holder, place.z);
    trm_column_light(level, holder, place.x, place.z, bottom, count, new_light);
    int32_t low = place.y;
    int32_t high = place.y;
    for (int32_t i = 0; i < count; i++) {
        if (old_light[i] != new_light[i]) {
            low = trm_min(low, bottom + i);
            high = trm_max(high, bottom + i);
        }
    }
    trm_note_change(level, holder, place.x, place.z, low, high);
}

trm_status trm_level_set(trm_level *level, trm_position position, trm_state state) {
    if (!level || !is_known_state(level, state))
        return TRM_ERR_ARGUMENT;
    trm_holder *const holder = trm_holder_of_block(level, position.x, position.y, position.z);
    if (!holder)
        return trm_why_not_held(level, position.x, position.y, position.z);
    const trm_position place = trm_place_of(level, position);
    const trm_packed_edit edit = trm_packed_edit_of(level, position, state);
    const uint8_t *const data = trm_holder_blocks(level, holder);
    const uint32_t slot = trm_slot_at(data, edit.column, edit.layer);
    if (trm_slot_state(data, slot) == state)
        return TRM_OK;
    level->save_has_failed = false;
    const trm_status status = trm_save_edit(&level->save, level->dimension, position, state);
    if (status != TRM_OK)
        return status;
    level->budget = 0; /* no step counts what follows */
    if (level->loader.holder == holder && level->loader.phase != TRM_LOAD_GENERATING)
        trm_cancel_load(level);
    trm_forget_block_entity(level, holder->entities, position);
    trm_note_change(level, holder, place.x, place.z, place.y, place.y);
    if (trm_slot_optics(data, slot) == edit.optics)
        change_block(level, holder, &edit);
    else
        change_block_and_light(level, holder, place, &edit, trm_slot_optics(data, slot));
    return TRM_OK;
}

trm_status trm_level_sync(trm_level *level) {
    if (!level)
        return TRM_ERR_ARGUMENT;
    level->save_has_failed = false;
    return trm_save_sync(&level->save);
}

trm_status trm_level_put_record(trm_level *level, uint64_t key, const void *data, size_t bytes) {
    if (!level)
        return TRM_ERR_ARGUMENT;
    level->save_has_failed = false;
    return trm_put_record(&level->save, key, data, bytes);
}

trm_status trm_level_get_record(trm_level *level, uint64_t key, void *data, size_t capacity,
                                size_t *bytes) {
    return level ? trm_get_record(&level->save, key, data, capacity, bytes) : TRM_ERR_ARGUMENT;
}
