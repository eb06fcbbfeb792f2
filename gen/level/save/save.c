/* Writes edits and records, and decides when to compact. */
#include "gen/level/save/save.h"

#include "gen/level/save/save_mount.h"
#include "platform/platform.h"

#define EDIT_MOST_BYTES 10     /* its gap and its state, in an entry of several */
#define BACKLOG_TOLERATED 4096 /* so much is quick to scan, however little else there is */

/* What may be live, with the backlog counted in. Compaction needs a sector to erase, room for the
 * entry that it has half copied, for the next and for a torn one, and a margin for packing worse
 * than before. */
static int32_t log_capacity(const trm_log *log) {
    return (int32_t)(log->bytes - log->sector_bytes - 3 * log->entry_limit - log->bytes / 128);
}

static int32_t room_in_save(const trm_save *save) {
    return log_capacity(&save->log) -
           (int32_t)(trm_bytes_to_head(&save->log, save->log.tail) + save->compaction.backlog);
}

static int32_t room_for_entry(uint32_t size, uint32_t edits) {
    return (int32_t)(size + trm_backlog_of(size, edits));
}

static int32_t room_for_edits(uint32_t count) {
    return room_for_entry(TRM_FIELDS_AT + TRM_ONE_EDIT_BYTES + (count - 1) * EDIT_MOST_BYTES,
                          count);
}

/* Edits leave this to the records, so that a game can still store its player in a full save. */
static int32_t room_kept_for_records(const trm_log *log) {
    return (int32_t)(2 * log->entry_limit);
}

/* With less than this, a whole lap would be needed for every few edits. */
static int32_t room_worth_a_lap(const trm_log *log) {
    return (int32_t)(log->bytes / 128);
}

static trm_status note_save_failure(trm_save *save, trm_status status) {
    if (status != TRM_OK && status != TRM_BUSY)
        save->needs_mount = true;
    return status;
}

static trm_status compact_save(trm_save *save, int32_t *budget) {
    trm_log *log = &save->log;
    save->is_compacting = true;
    const trm_status status = trm_compact_entry(&save->compaction, log, &save->settings, budget);
    if (status != TRM_OK)
        return note_save_failure(save, status);
    if (save->compaction.next_key == 0) {
        save->is_compacting = false;
        save->is_compact = save->compaction.backlog == 0;
    }
    /* A replay must not be left in a sector that may now be erased. */
    trm_log_place *replayed = &save->replay.scan.place;
    if (trm_bytes_to_head(log, *replayed) > trm_bytes_to_head(log, log->tail))
        *replayed = log->tail;
    return TRM_OK;
}

static trm_status make_room_in_save(trm_save *save, int32_t bytes) {
    trm_status status = save->needs_mount ? trm_remount_save(save) : TRM_OK;
    while (status == TRM_OK && room_in_save(save) < bytes) {
        int32_t budget = INT32_MAX;
        status = save->is_compact ? TRM_ERR_FULL : compact_save(save, &budget);
    }
    return status;
}

static trm_status append_to_save(trm_save *save, uint8_t *entry, uint32_t size, uint32_t edits) {
    trm_interrupt_compaction(&save->compaction);
    trm_status status;
    do {
        int32_t budget = INT32_MAX;
        status = trm_find_space(&save->log, size, &budget);
        if (status == TRM_OK)
            status = trm_append_entry(&save->log, entry, size, &budget);
    } while (status == TRM_BUSY);
    if (status == TRM_OK) {
        save->compaction.backlog += trm_backlog_of(size, edits);
        save->is_compact = false;
        save->was_written = true;
    }
    return note_save_failure(save, status);
}

/* As many as one entry holds. */
static trm_status write_pending_edits(trm_save *save) {
    trm_edit_list *pending = &save->pending;
    trm_edit_packer packer;
    uint8_t entry[TRM_ENTRY_BUFFER_BYTES];
    int32_t budget = INT32_MAX;
    trm_begin_packing(&packer, pending, TRM_FIELDS_AT, save->log.entry_limit, &budget);
    trm_measure_edits(&packer, pending, &budget);
    trm_pack_edits(&packer, pending, entry, &budget);
    entry[TRM_FLAGS_AT] = TRM_ENTRY_EDITS;
    trm_status status = make_room_in_save(save, room_for_entry(packer.size, packer.count));
    if (status == TRM_OK)
        status = append_to_save(save, entry, packer.size, packer.count);
    if (status != TRM_OK)
        return status;
    pending->count -= packer.count;
    memmove(pending->keys, pending->keys + packer.count, pending->count * sizeof *pending->keys);
    memmove(pending->states, pending->states + packer.count,
            pending->count * sizeof *pending->states);
    save->replay.next_pending = 0;
    return TRM_OK;
}

trm_status trm_save_sync(trm_save *save) {
    trm_status status = TRM_OK;
    while (status == TRM_OK && save->pending.count > 0)
        status = write_pending_edits(save);
    return status;
}

static trm_status make_room_for_edit(trm_save *save) {
    const trm_log *log = &save->log;
    const int32_t kept = room_kept_for_records(log);
    trm_status status = TRM_OK;
    /* Pending edits are reckoned at their worst, so write them before giving up on more. */
    if (save->pending.count == TRM_PENDING_EDITS ||
        room_in_save(save) < kept + room_for_edits(save->pending.count + 1))
        status = trm_save_sync(save);
    if (status == TRM_OK)
        status = make_room_in_save(save, kept + room_for_edits(save->pending.count + 1));
    if (status == TRM_OK && save->is_compact && room_in_save(save) < kept + room_worth_a_lap(log))
        return TRM_ERR_FULL;
    return status;
}

trm_status trm_save_edit(trm_save *save, trm_dimension dimension, trm_position position,
                         trm_state state) {
    const trm_save_grid *grid = &save->settings.grid;
    const uint32_t y = (uint32_t)position.y - (uint32_t)grid->min_y;
    uint64_t key;
    if (y >> grid->y_bits ||
        !trm_chunk_key(grid, dimension, position.x >> 4, position.z >> 4, &key))
        return TRM_ERR_OUTSIDE;
    key |= y << 8 | ((uint32_t)position.z & 15) << 4 | ((uint32_t)position.x & 15);
    const trm_status status = make_room_for_edit(save);
    if (status != TRM_OK)
        return status;
    trm_insert_edit(&save->pending, key, state);
    trm_add_to_filter(save, key);
    save->replay.next_pending = 0;
    save->replay.is_empty &= key < save->replay.scan.first || key > save->replay.scan.last;
    return TRM_OK;
}

trm_status trm_put_record(trm_save *save, uint64_t key, const void *data, size_t bytes) {
    if (key >= TRM_RECORD_KEYS || bytes > TRM_RECORD_BYTES || (bytes > 0 && !data))
        return TRM_ERR_ARGUMENT;
    const uint32_t compacted_size = trm_record_entry_bytes(key, (uint32_t)bytes);
    if (compacted_size > save->log.entry_limit)
        return TRM_ERR_FULL;
    trm_status status = trm_save_sync(save);
    if (status == TRM_OK) {
        /* Removing one is how a full save gets room again, so that may dip into the margin. */
        const int32_t room = bytes > 0 ? room_for_entry(compacted_size, 0) : 0;
        status = make_room_in_save(save, room);
    }
    if (status != TRM_OK)
        return status;
    uint8_t entry[TRM_ENTRY_BUFFER_BYTES];
    entry[TRM_FLAGS_AT] = TRM_ENTRY_RECORD;
    const uint32_t at = trm_store_varint(entry, TRM_FIELDS_AT, key);
    if (bytes > 0)
        memcpy(entry + at, data, bytes);
    trm_add_to_filter(save, TRM_FIRST_RECORD_KEY + key);
    return append_to_save(save, entry, at + (uint32_t)bytes + TRM_CRC_BYTES, 0);
}

/* Early enough to be done before the room runs out, and before replays get slow. */
static bool is_compaction_due(const trm_save *save) {
    const uint32_t backlog = save->compaction.backlog;
    const uint32_t live = trm_bytes_to_head(&save->log, save->log.tail);
    return save->is_compacting || (backlog > 0 && (int32_t)backlog > room_in_save(save)) ||
           (backlog > BACKLOG_TOLERATED && backlog > live / 2);
}

/* So that the entry which fills the sector, compaction's too, leaves the game no erase to wait for.
 */
static bool is_erase_due(const trm_save *save) {
    const trm_log *log = &save->log;
    return save->was_written && log->checked < log->sector_bytes &&
           log->sector_bytes - log->head.offset < 2 * log->entry_limit &&
           trm_next_sector(log, log->head).sector_at != log->tail.sector_at;
}

trm_status trm_save_step(trm_save *save, int32_t *budget) {
    trm_status status = TRM_OK;
    while (status == TRM_OK && !save->needs_mount) {
        if (is_erase_due(save))
            status = note_save_failure(save, trm_erase_ahead(&save->log, budget));
        else if (is_compaction_due(save))
            status = compact_save(save, budget);
        else
            break;
    }
    return status;
}

void trm_save_usage(const trm_save *save, uint32_t *used, uint32_t *capacity) {
    const trm_log *log = &save->log;
    const int32_t most = log_capacity(log) - room_kept_for_records(log) - room_worth_a_lap(log);
    const uint32_t live = trm_bytes_to_head(log, log->tail);
    *capacity = (uint32_t)most;
    *used = live < *capacity ? live : *capacity;
}
