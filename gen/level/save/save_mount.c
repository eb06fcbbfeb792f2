/* Opens a save, or starts one. */
#include "gen/level/save/save_mount.h"

#include "gen/level/save/save.h"
#include "platform/platform.h"

static trm_status filter_entry_edits(trm_save *save, const trm_log_entry *entry, uint8_t *buffer) {
    int32_t budget = INT32_MAX;
    const trm_status status = trm_load_entry(&save->log, entry, buffer, &budget);
    if (status != TRM_OK)
        return status;
    trm_edit_reader reader;
    trm_begin_unpacking(&reader, entry, buffer);
    while (reader.left > 0) {
        trm_state state;
        if (!trm_unpack_edit(&reader, buffer, &state))
            return TRM_ERR_DATA;
        trm_add_to_filter(save, reader.key);
    }
    return TRM_OK;
}

/* Fills the filter, and finds how far compaction had come. */
static trm_status survey_log(trm_save *save) {
    trm_compaction *compaction = &save->compaction;
    compaction->phase = TRM_COMPACTION_BEGIN;
    compaction->next_key = 0;
    compaction->backlog = 0;
    trm_log_place place = save->log.tail;
    trm_log_entry entry;
    int32_t budget = INT32_MAX;
    trm_status status;
    while ((status = trm_next_entry(&save->log, &place, &entry, &budget)) == TRM_OK) {
        if (entry.compacted)
            compaction->next_key = trm_key_after(entry.last);
        else
            compaction->backlog += trm_backlog_of(entry.size, entry.count);
        if (entry.kind == TRM_ENTRY_RECORD)
            trm_add_to_filter(save, entry.first);
        if (entry.kind == TRM_ENTRY_EDITS)
            status = filter_entry_edits(save, &entry, compaction->scan.entry);
        if (status != TRM_OK)
            break;
    }
    return status == TRM_ERR_NOT_FOUND ? TRM_OK : status;
}

trm_status trm_remount_save(trm_save *save) {
    trm_log log = save->log;
    trm_status status = trm_mount_log(&log, save->compaction.scan.entry);
    if (status != TRM_OK)
        return status == TRM_ERR_NOT_FOUND ? TRM_ERR_DATA : status;
    save->log = log;
    trm_edit_scan *replay = &save->replay.scan;
    trm_begin_scan(replay, &log, replay->first, replay->last);
    save->is_compact = false;
    status = survey_log(save);
    save->needs_mount = status != TRM_OK;
    return status;
}

trm_status trm_open_save_with(trm_save *save, const trm_save_settings *settings,
                              const trm_flash *flash) {
    memset(save, 0, sizeof *save);
    save->pending = (trm_edit_list){save->pending_keys, save->pending_states, 0, TRM_PENDING_EDITS};
    save->replay.is_empty = true;
    save->settings = *settings;
    uint8_t *buffer = save->compaction.scan.entry;
    trm_status status = trm_lay_out_log(&save->log, flash);
    if (status == TRM_OK)
        status = trm_mount_log(&save->log, buffer);
    if (status == TRM_ERR_NOT_FOUND)
        status = trm_format_log(&save->log);
    trm_save_settings stored;
    if (status == TRM_OK)
        status = trm_read_settings(&save->log, buffer, &stored);
    if (status == TRM_ERR_NOT_FOUND) {
        /* A lap over no keys appends the settings alone. */
        int32_t budget = INT32_MAX;
        return trm_compact_entry(&save->compaction, &save->log, &save->settings, &budget);
    }
    if (status != TRM_OK)
        return status;
    if (!trm_is_same_world(&stored.info, &save->settings.info))
        return TRM_ERR_FOREIGN;
    save->settings = stored;
    return survey_log(save);
}

trm_status trm_open_save(trm_save *save, const trm_config *config, const trm_flash *flash) {
    const trm_save_settings settings = trm_settings_of(config);
    return trm_open_save_with(save, &settings, flash);
}
