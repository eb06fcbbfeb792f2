#include "gen/level/save/compaction.h"

#include "gen/level/save/save_bytes.h"
#include "gen/level/save/save_costs.h"
#include "platform/platform.h"

#define COMPACTED_KEYS_AT (TRM_FIELDS_AT + TRM_ADDRESS_BYTES)

/* Each phase returns TRM_OK when it has named the next. */

static trm_status begin_gathering(trm_compaction *compaction, const trm_log *log, uint64_t first) {
    compaction->gathered =
        (trm_edit_list){compaction->keys, compaction->states, 0, TRM_GATHERED_EDITS};
    trm_begin_scan(&compaction->scan, log, first, TRM_SETTINGS_KEY - 1);
    compaction->tail_key = UINT64_MAX;
    compaction->phase = TRM_COMPACTION_GATHER;
    return TRM_OK;
}

static uint32_t record_data_bytes(const trm_log_entry *record) {
    return record->size - (uint32_t)TRM_CRC_BYTES - record->body_at;
}

static trm_status gather_edits(trm_compaction *compaction, const trm_log *log, int32_t *budget) {
    trm_edit_scan *scan = &compaction->scan;
    trm_edit_list *list = &compaction->gathered;
    uint64_t key;
    trm_state state;
    trm_status status;
    while ((status = trm_scan_edit(scan, log, budget, &key, &state)) == TRM_OK) {
        *budget -= TRM_COST_SHIFT_EDIT * (3 + (int32_t)trm_insert_edit(list, key, state));
        if (list->count == list->capacity)
            scan->last = list->keys[list->count - 1];
    }
    if (status != TRM_ERR_NOT_FOUND)
        return status;
    const trm_log_entry *record = &scan->least_record;
    if (list->count > 0)
        compaction->kind = TRM_ENTRY_EDITS;
    else if (record->size == 0)
        compaction->kind = TRM_ENTRY_SETTINGS;
    else if (record_data_bytes(record) > 0)
        compaction->kind = TRM_ENTRY_RECORD;
    else /* it was removed */
        return begin_gathering(compaction, log, record->first + 1);
    compaction->phase = TRM_COMPACTION_PLACE;
    return TRM_OK;
}

/* The way may be long, so a search that was interrupted goes on if it has not gone too far. */
static trm_status begin_finding_tail(trm_compaction *compaction, const trm_log *log) {
    if (compaction->last_key < compaction->tail_key) {
        compaction->tail = log->tail;
        compaction->backlog_dropped = 0;
        compaction->passed_settings = false;
    }
    compaction->tail_key = compaction->last_key;
    compaction->phase = TRM_COMPACTION_FIND_TAIL;
    return TRM_OK;
}

static trm_status place_compacted_entry(trm_compaction *compaction, trm_log *log,
                                        const trm_save_settings *settings, int32_t *budget) {
    const trm_log_entry *record = &compaction->scan.least_record;
    if (compaction->kind == TRM_ENTRY_EDITS) {
        compaction->size = COMPACTED_KEYS_AT + TRM_ONE_EDIT_BYTES;
    } else if (compaction->kind == TRM_ENTRY_RECORD) {
        compaction->last_key = record->first;
        compaction->size =
            trm_record_entry_bytes(record->first - TRM_FIRST_RECORD_KEY, record_data_bytes(record));
    } else {
        compaction->last_key = TRM_SETTINGS_KEY;
        compaction->size =
            trm_store_settings(compaction->scan.entry, COMPACTED_KEYS_AT, settings) + TRM_CRC_BYTES;
    }
    if (compaction->size > log->entry_limit)
        return TRM_ERR_DATA;
    const trm_status status = trm_find_space(log, compaction->size, budget);
    if (status != TRM_OK)
        return status;
    if (compaction->kind != TRM_ENTRY_EDITS)
        return begin_finding_tail(compaction, log);
    trm_begin_packing(&compaction->packer, &compaction->gathered, COMPACTED_KEYS_AT,
                      trm_space_at_head(log), budget);
    compaction->phase = TRM_COMPACTION_MEASURE;
    return TRM_OK;
}

static trm_status measure_compacted_edits(trm_compaction *compaction, const trm_log *log,
                                          int32_t *budget) {
    if (!trm_measure_edits(&compaction->packer, &compaction->gathered, budget))
        return TRM_BUSY;
    compaction->size = compaction->packer.size;
    compaction->last_key = compaction->keys[compaction->packer.count - 1];
    return begin_finding_tail(compaction, log);
}

/* The new tail is the oldest compacted entry whose keys have not all been copied again. What is
 * dropped is checked first: an entry that has decayed since it was mounted may have been missed. */
static trm_status advance_log_tail(trm_compaction *compaction, const trm_log *log,
                                   int32_t *budget) {
    trm_log_entry entry;
    trm_status status = trm_next_entry(log, &compaction->tail, &entry, budget);
    if (status == TRM_ERR_NOT_FOUND) {
        compaction->tail = log->head;
    } else if (status != TRM_OK) {
        return status;
    } else if (entry.compacted &&
               (compaction->passed_settings || entry.last > compaction->last_key)) {
        compaction->tail = entry.place;
    } else {
        compaction->passed_settings |= entry.kind == TRM_ENTRY_SETTINGS;
        if (!entry.compacted)
            compaction->backlog_dropped += trm_backlog_of(entry.size, entry.count);
        return trm_load_entry(log, &entry, compaction->scan.entry, budget);
    }
    compaction->phase = TRM_COMPACTION_PACK;
    return TRM_OK;
}

static trm_status pack_compacted_entry(trm_compaction *compaction, const trm_log *log,
                                       const trm_save_settings *settings, int32_t *budget) {
    uint8_t *entry = compaction->scan.entry;
    if (compaction->kind == TRM_ENTRY_EDITS) {
        if (!trm_pack_edits(&compaction->packer, &compaction->gathered, entry, budget))
            return TRM_BUSY;
    } else if (compaction->kind == TRM_ENTRY_RECORD) {
        const trm_log_entry *record = &compaction->scan.least_record;
        const trm_status status = trm_load_entry(log, record, entry, budget);
        if (status != TRM_OK)
            return status;
        const uint32_t bytes = record_data_bytes(record);
        memmove(entry + compaction->size - TRM_CRC_BYTES - bytes, entry + record->body_at, bytes);
        trm_store_varint(entry, COMPACTED_KEYS_AT, record->first - TRM_FIRST_RECORD_KEY);
    } else {
        trm_store_settings(entry, COMPACTED_KEYS_AT, settings);
    }
    entry[TRM_FLAGS_AT] = (uint8_t)(TRM_COMPACTED | compaction->kind);
    trm_store_le(entry + TRM_FIELDS_AT, TRM_ADDRESS_BYTES, trm_address_of(compaction->tail));
    compaction->phase = TRM_COMPACTION_APPEND;
    return TRM_OK;
}

static trm_status append_compacted_entry(trm_compaction *compaction, trm_log *log,
                                         int32_t *budget) {
    const trm_status status =
        trm_append_entry(log, compaction->scan.entry, compaction->size, budget);
    if (status == TRM_BUSY) {
        compaction->phase = TRM_COMPACTION_PLACE;
        return TRM_OK;
    }
    if (status == TRM_OK) {
        log->tail = compaction->tail;
        compaction->backlog -= compaction->backlog_dropped;
        compaction->next_key = trm_key_after(compaction->last_key);
        compaction->phase = TRM_COMPACTION_BEGIN;
    }
    return status;
}

static trm_status run_compaction_phase(trm_compaction *compaction, trm_log *log,
                                       const trm_save_settings *settings, int32_t *budget) {
    switch (compaction->phase) {
    case TRM_COMPACTION_BEGIN:
        return begin_gathering(compaction, log, compaction->next_key);
    case TRM_COMPACTION_GATHER:
        return gather_edits(compaction, log, budget);
    case TRM_COMPACTION_PLACE:
        return place_compacted_entry(compaction, log, settings, budget);
    case TRM_COMPACTION_MEASURE:
        return measure_compacted_edits(compaction, log, budget);
    case TRM_COMPACTION_FIND_TAIL:
        return advance_log_tail(compaction, log, budget);
    case TRM_COMPACTION_PACK:
        return pack_compacted_entry(compaction, log, settings, budget);
    default:
        return append_compacted_entry(compaction, log, budget);
    }
}

trm_status trm_compact_entry(trm_compaction *compaction, trm_log *log,
                             const trm_save_settings *settings, int32_t *budget) {
    trm_status status;
    do
        status = *budget > 0 ? run_compaction_phase(compaction, log, settings, budget) : TRM_BUSY;
    while (status == TRM_OK && compaction->phase != TRM_COMPACTION_BEGIN);
    return status;
}

void trm_interrupt_compaction(trm_compaction *compaction) {
    /* The keys of removed records were passed over, and one of them may be back. */
    if (compaction->scan.first != compaction->next_key)
        compaction->phase = TRM_COMPACTION_BEGIN;
    else if (compaction->phase != TRM_COMPACTION_BEGIN)
        compaction->phase = TRM_COMPACTION_GATHER;
}
