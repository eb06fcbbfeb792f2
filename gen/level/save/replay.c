/* Reads a save's edits and records back. */
#include "gen/level/save/save.h"

#include "gen/level/save/save_costs.h"
#include "platform/platform.h"

static void begin_replay_of_keys(trm_save *save, uint64_t first, uint64_t last) {
    trm_begin_scan(&save->replay.scan, &save->log, first, last);
    save->replay.next_pending = 0;
    save->replay.is_empty = false;
}

void trm_begin_replay(trm_save *save, trm_dimension dimension, int32_t chunk_x, int32_t chunk_z) {
    const trm_save_grid *grid = &save->settings.grid;
    trm_replay *replay = &save->replay;
    uint64_t key;
    if (!trm_chunk_key(grid, dimension, chunk_x, chunk_z, &key)) {
        begin_replay_of_keys(save, 1, 0);
        replay->is_empty = true;
        return;
    }
    begin_replay_of_keys(save, key, key + (UINT32_C(1) << trm_chunk_key_bits(grid)) - 1);
    replay->chunk_x = chunk_x;
    replay->chunk_z = chunk_z;
    replay->is_empty = !trm_passes_filter(save, key);
}

void trm_begin_whole_replay(trm_save *save) {
    begin_replay_of_keys(save, 0, TRM_FIRST_RECORD_KEY - 1);
}

trm_status trm_replay_key(trm_save *save, int32_t *budget, uint64_t *key, trm_state *state) {
    trm_replay *replay = &save->replay;
    if (replay->is_empty)
        return TRM_ERR_NOT_FOUND;
    const trm_status status = trm_scan_edit(&replay->scan, &save->log, budget, key, state);
    if (status != TRM_ERR_NOT_FOUND) {
        replay->next_pending = 0; /* they are newer than all in the log */
        return status;
    }
    while (replay->next_pending < save->pending.count) {
        *budget -= TRM_COST_PENDING_EDIT;
        *key = save->pending.keys[replay->next_pending];
        *state = save->pending.states[replay->next_pending++];
        if (*key >= replay->scan.first && *key <= replay->scan.last)
            return TRM_OK;
    }
    return TRM_ERR_NOT_FOUND;
}

trm_status trm_replay_edit(trm_save *save, int32_t *budget, trm_edit *edit) {
    const trm_replay *replay = &save->replay;
    uint64_t key;
    const trm_status status = trm_replay_key(save, budget, &key, &edit->state);
    if (status == TRM_OK)
        edit->position =
            trm_position_in_chunk(&save->settings.grid, replay->chunk_x, replay->chunk_z,
                                  (uint32_t)(key - replay->scan.first));
    return status;
}

static trm_status find_game_record(const trm_save *save, uint64_t key, trm_log_entry *newest) {
    if (!trm_passes_filter(save, key))
        return TRM_ERR_NOT_FOUND;
    trm_log_place place = save->log.tail;
    trm_log_entry entry;
    int32_t budget = INT32_MAX;
    trm_status status;
    bool found = false;
    while ((status = trm_next_entry(&save->log, &place, &entry, &budget)) == TRM_OK) {
        if (entry.first == key) {
            *newest = entry;
            found = true;
        }
    }
    return status == TRM_ERR_NOT_FOUND && found ? TRM_OK : status;
}

trm_status trm_get_record(trm_save *save, uint64_t key, void *data, size_t capacity,
                          size_t *bytes) {
    if (key >= TRM_RECORD_KEYS || !bytes || (capacity > 0 && !data))
        return TRM_ERR_ARGUMENT;
    *bytes = 0;
    trm_log_entry record;
    uint8_t entry[TRM_ENTRY_BUFFER_BYTES];
    int32_t budget = INT32_MAX;
    trm_status status = find_game_record(save, TRM_FIRST_RECORD_KEY + key, &record);
    if (status == TRM_OK)
        status = trm_load_entry(&save->log, &record, entry, &budget);
    if (status != TRM_OK)
        return status;
    *bytes = record.size - (size_t)TRM_CRC_BYTES - record.body_at;
    if (*bytes == 0)
        return TRM_ERR_NOT_FOUND;
    if (*bytes > capacity)
        return TRM_ERR_BUFFER;
    memcpy(data, entry + record.body_at, *bytes);
    return TRM_OK;
}
