/* A holder's light, kept as the peaks that its blocks do not show: those that came in from the
 * side. There is a list for each channel and row of z, sorted by x, with any free words at its end.
 */
#ifndef TRM_PEAKS_H
#define TRM_PEAKS_H

#include "gen/level/level.h"

#define TRM_PEAK_LISTS (TRM_CHANNEL_COUNT * 16)
#define TRM_LONGEST_PEAK 128
#define TRM_NO_PEAK UINT32_MAX

/* From the top bit: x 4, y0 9, y1 - y0 7, level 4, y0 - low 4, high - y1 4. */
typedef uint32_t trm_stored_peak;

typedef struct trm_peak_lists {
    uint16_t starts[TRM_PEAK_LISTS + 2]; /* the last is padding */
    trm_stored_peak peaks[];
} trm_peak_lists;

typedef struct trm_peak_range {
    trm_stored_peak *first, *end;
} trm_peak_range;

TRM_INLINE trm_stored_peak trm_store_peak(const trm_peak *peak) {
    return (uint32_t)peak->x << 28 | (uint32_t)peak->y0 << 19 |
           (uint32_t)(peak->y1 - peak->y0) << 12 | (uint32_t)peak->level << 8 |
           (uint32_t)(peak->y0 - peak->low) << 4 | (uint32_t)(peak->high - peak->y1);
}

TRM_INLINE int32_t trm_stored_x(trm_stored_peak stored) {
    return (int32_t)(stored >> 28);
}

/* Leaves x, z and the channel 0. */
TRM_INLINE trm_peak trm_load_peak(trm_stored_peak stored) {
    const uint32_t y0 = stored >> 19 & 511;
    const uint32_t y1 = y0 + (stored >> 12 & 127);
    return (trm_peak){.y0 = (int16_t)y0,
                      .y1 = (int16_t)y1,
                      .low = (int16_t)(y0 - (stored >> 4 & 15)),
                      .high = (int16_t)(y1 + (stored & 15)),
                      .level = (uint8_t)(stored >> 8 & 15)};
}

/* Whether it is at least as bright as the other in all layers. */
TRM_INLINE bool trm_outshines(trm_peak peak, trm_peak other) {
    const int32_t spare = peak.level - other.level;
    return spare >= 0 && trm_max(peak.y0 - spare, peak.low) <= other.y0 &&
           trm_min(peak.y1 + spare, peak.high) >= other.y1;
}

TRM_INLINE uint32_t trm_peak_list(uint32_t channel, int32_t z) {
    return channel * 16 + (uint32_t)(z & 15);
}

/* With its free words. The holder must have peaks. */
TRM_INLINE trm_peak_range trm_row_peaks(const trm_level *level, const trm_holder *holder,
                                        uint32_t list) {
    trm_peak_lists *const lists = trm_blob_data(&level->heap, holder->peaks);
    return (trm_peak_range){lists->peaks + lists->starts[list],
                            lists->peaks + lists->starts[list + 1]};
}

/* An empty range still lies where the column's peaks would, if the holder has any. */
TRM_INLINE trm_peak_range trm_column_peaks(const trm_level *level, const trm_holder *holder,
                                           uint32_t channel, int32_t x, int32_t z) {
    if (!holder->peaks)
        return (trm_peak_range){NULL, NULL};
    const trm_peak_range row = trm_row_peaks(level, holder, trm_peak_list(channel, z));
    const uint32_t key = (uint32_t)x << 28;
    trm_stored_peak *first = row.first;
    for (ptrdiff_t half = (row.end - row.first) / 2; half > 3; half /= 2)
        if (first[half - 1] < key)
            first += half;
    while (first != row.end && *first < key)
        first++;
    trm_stored_peak *end = first;
    while (end != row.end && *end - key < (UINT32_C(1) << 28) - 1)
        end++;
    return (trm_peak_range){first, end};
}

/* Adds free words to a list. False if the heap has no room: level->wanted_gap says how much it
 * takes. Either way the holder's peaks may have moved. */
bool trm_widen_peak_list(trm_level *level, trm_holder *holder, uint32_t list, uint32_t more);

/* Merges into a list peaks of different columns, in the order of x, and keeps only the brighter
 * where one outshines another. False as above. */
bool trm_merge_peaks(trm_level *level, trm_holder *holder, uint32_t list,
                     const trm_stored_peak *peaks, uint32_t count);

/* The rest of the row moves down. */
TRM_INLINE void trm_remove_peak(trm_stored_peak *peak, const trm_stored_peak *row_end) {
    for (; peak + 1 != row_end; peak++)
        peak[0] = peak[1];
    *peak = TRM_NO_PEAK;
}

/* Gives the free words back to the heap. */
void trm_tidy_peaks(trm_level *level, trm_holder *holder);

#endif
