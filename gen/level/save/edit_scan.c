#include "gen/level/save/edit_scan.h"

#include "gen/level/save/save_costs.h"

void trm_begin_scan(trm_edit_scan *scan, const trm_log *log, uint64_t first, uint64_t last) {
    scan->first = first;
    scan->last = last;
    scan->place = log->tail;
    scan->reader.left = 0;
    scan->least_record.size = 0;
}

static trm_status scan_next_entry(trm_edit_scan *scan, const trm_log *log, int32_t *budget) {
    trm_log_entry entry;
    trm_status status = trm_next_entry(log, &scan->place, &entry, budget);
    if (status != TRM_OK || entry.last < scan->first || entry.first > scan->last)
        return status;
    if (entry.kind == TRM_ENTRY_EDITS) {
        status = trm_load_entry(log, &entry, scan->entry, budget);
        if (status == TRM_OK)
            trm_begin_unpacking(&scan->reader, &entry, scan->entry);
        else
            scan->place = entry.place; /* a read may succeed when it is tried again */
    } else if (scan->least_record.size == 0 || entry.first <= scan->least_record.first) {
        scan->least_record = entry;
    }
    return status;
}

trm_status trm_scan_edit(trm_edit_scan *scan, const trm_log *log, int32_t *budget, uint64_t *key,
                         trm_state *state) {
    trm_edit_reader *reader = &scan->reader;
    trm_status status = TRM_OK;
    while (status == TRM_OK) {
        if (reader->left == 0) {
            status = scan_next_entry(scan, log, budget);
            continue;
        }
        if (*budget <= 0)
            return TRM_BUSY;
        *budget -= TRM_COST_UNPACK_EDIT;
        if (!trm_unpack_edit(reader, scan->entry, state))
            return TRM_ERR_DATA;
        *key = reader->key;
        if (*key > scan->last)
            reader->left = 0;
        else if (*key >= scan->first)
            return TRM_OK;
    }
    return status;
}
