/* Reads the edits in a range of keys from the log, oldest entry first. */
#ifndef TRM_EDIT_SCAN_H
#define TRM_EDIT_SCAN_H

#include "gen/level/save/edit_codec.h"

typedef struct trm_edit_scan {
    uint64_t first, last; /* `last` may be lowered on the way */
    trm_log_place place;
    trm_edit_reader reader;
    trm_log_entry least_record; /* the newest with the least key in the range; size 0 if none */
    uint8_t entry[TRM_ENTRY_BUFFER_BYTES];
} trm_edit_scan;

void trm_begin_scan(trm_edit_scan *scan, const trm_log *log, uint64_t first, uint64_t last);

/* TRM_OK with an edit, TRM_BUSY when the budget is spent, TRM_ERR_NOT_FOUND at the head. From there
 * it goes on when more has been appended. */
trm_status trm_scan_edit(trm_edit_scan *scan, const trm_log *log, int32_t *budget, uint64_t *key,
                         trm_state *state);

#endif
