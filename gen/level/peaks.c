#include "gen/level/peaks.h"

#define WIDEN_COST 250
#define MOVE_PEAK_COST 3
#define MERGE_NEW_COST 60
#define MERGE_OLD_COST 50
#define TIDY_PEAK_COST 9
#define SPARE_PEAKS 40 /* when a blob has to grow */

static uint32_t peak_lists_bytes(uint32_t peaks) {
    return (uint32_t)(sizeof(trm_peak_lists) + peaks * sizeof(trm_stored_peak));
}

static bool reserve_peaks(trm_level *level, trm_holder *holder, uint32_t count) {
    if (count > UINT16_MAX) {
        level->wanted_gap = UINT32_MAX;
        return false;
    }
    if (peak_lists_bytes(count) <= trm_blob_capacity(&level->heap, holder->peaks))
        return true;
    const bool is_first = !holder->peaks;
    const uint32_t bytes = peak_lists_bytes(count + count / 8 + SPARE_PEAKS);
    if (!trm_resize_blob(&level->heap, &holder->peaks, bytes)) {
        level->wanted_gap = trm_gap_for(bytes);
        return false;
    }
    if (is_first)
        memset(trm_blob_data(&level->heap, holder->peaks), 0, sizeof(trm_peak_lists));
    trm_level_spend(level, WIDEN_COST + (int32_t)count * MOVE_PEAK_COST);
    return true;
}

bool trm_widen_peak_list(trm_level *level, trm_holder *holder, uint32_t list, uint32_t more) {
    if (!holder->peaks && !reserve_peaks(level, holder, 0))
        return false;
    trm_peak_lists *lists = trm_blob_data(&level->heap, holder->peaks);
    const uint32_t count = lists->starts[TRM_PEAK_LISTS];
    const uint32_t end = lists->starts[list + 1];
    holder->is_untidy = true;
    if (!reserve_peaks(level, holder, count + more))
        return false;
    lists = trm_blob_data(&level->heap, holder->peaks);
    memmove(lists->peaks + end + more, lists->peaks + end, (count - end) * sizeof *lists->peaks);
    for (uint32_t i = 0; i < more; i++)
        lists->peaks[end + i] = TRM_NO_PEAK;
    for (uint32_t later = list + 1; later <= TRM_PEAK_LISTS; later++)
        lists->starts[later] = (uint16_t)(lists->starts[later] + more);
    trm_level_spend(level, WIDEN_COST + (int32_t)(count - end) * MOVE_PEAK_COST);
    return true;
}

TRM_FAST_3 bool trm_merge_peaks(trm_level *level, trm_holder *holder, uint32_t list,
                                const trm_stored_peak *peaks, uint32_t count) {
    trm_peak_range row = {NULL, NULL};
    if (holder->peaks)
        row = trm_row_peaks(level, holder, list);
    const trm_stored_peak *used = row.first;
    while (used != row.end && *used != TRM_NO_PEAK)
        used++;
    const uint32_t old_count = (uint32_t)(used - row.first);
    const uint32_t spare = (uint32_t)(row.end - used);
    if (spare < count && !trm_widen_peak_list(level, holder, list, count - spare))
        return false;
    row = trm_row_peaks(level, holder, list);
    /* The old ones move out of the way, so that the merged list never overtakes them. */
    trm_stored_peak *old = row.first + count;
    const trm_stored_peak *const old_end = old + old_count;
    for (uint32_t i = old_count; i-- > 0;)
        old[i] = row.first[i];
    trm_stored_peak *out = row.first;
    for (const trm_stored_peak *peak = peaks; peak != peaks + count; peak++) {
        bool is_kept = true;
        for (; old != old_end && trm_stored_x(*old) <= trm_stored_x(*peak); old++) {
            if (trm_stored_x(*old) == trm_stored_x(*peak)) {
                if (trm_outshines(trm_load_peak(*old), trm_load_peak(*peak)))
                    is_kept = false;
                else if (trm_outshines(trm_load_peak(*peak), trm_load_peak(*old)))
                    continue;
            }
            *out++ = *old;
        }
        if (is_kept)
            *out++ = *peak;
    }
    while (old != old_end)
        *out++ = *old++;
    while (out != old_end)
        *out++ = TRM_NO_PEAK;
    trm_level_spend(level, (int32_t)(count * MERGE_NEW_COST + old_count * MERGE_OLD_COST));
    return true;
}

void trm_tidy_peaks(trm_level *level, trm_holder *holder) {
    trm_peak_lists *const lists = trm_blob_data(&level->heap, holder->peaks);
    uint32_t kept = 0;
    uint32_t at = 0;
    for (uint32_t list = 1; list <= TRM_PEAK_LISTS; list++) {
        for (; at < lists->starts[list]; at++)
            if (lists->peaks[at] != TRM_NO_PEAK)
                lists->peaks[kept++] = lists->peaks[at];
        lists->starts[list] = (uint16_t)kept;
    }
    trm_level_spend(level, 2 * WIDEN_COST + (int32_t)at * TIDY_PEAK_COST);
    if (kept == 0)
        trm_free_blob(&level->heap, &holder->peaks);
    else
        trm_resize_blob(&level->heap, &holder->peaks, peak_lists_bytes(kept));
    holder->is_untidy = false;
}
