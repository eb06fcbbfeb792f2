#include "gen/level/emitter_sweep.h"

#include "gen/level/column_light.h"
#include "gen/level/grid.h"
#include "gen/level/spread.h"

#define SWEEP_ROW_COST 600
#define SWEEP_LONGEST_ROW 10000
#define SWEEP_COLUMN_COST 300
#define SWEEP_CODE_COST 22
#define SWEEP_GROUND_DEPTH 3 /* what lies deeper may be a cave */
#define SWEEP_FAR 100        /* beyond the reach of any light */

/* A column that was not looked at: any offer to it is left to the flood fill. */
static const trm_swept_column unswept = {0, 0, 0, 0, -SWEEP_FAR, SWEEP_FAR};

/* The lowest open layers of a column that do not all lie below `target`. Layers count from
 * `origin`, and the peak is left for the caller. */
TRM_INLINE trm_swept_column find_open_layers(trm_run_walk *runs, int32_t origin, int32_t target) {
    int32_t high = SWEEP_FAR;
    int32_t over = SWEEP_FAR + 1;
    int32_t low = runs->top - origin;
    int32_t under = -SWEEP_FAR;
    while (low > -TRM_LIGHT_REACH && runs->top > 0) {
        if (!trm_is_opaque(trm_slot_optics(runs->data, trm_next_run(runs).slot))) {
            low = runs->top - origin;
            continue;
        }
        const int32_t deep_enough = trm_max(trm_min(target, low - SWEEP_GROUND_DEPTH) + origin, 0);
        int32_t end = runs->top;
        while (end > deep_enough &&
               trm_is_opaque(trm_slot_optics(runs->data, trm_next_run(runs).slot)))
            end = runs->top;
        if (end - origin <= target || end == 0) {
            under = end == 0 ? -SWEEP_FAR : trm_max(end - origin - 1, -SWEEP_FAR);
            break;
        }
        over = trm_min(low, SWEEP_FAR);
        high = trm_min(end - origin - 1, SWEEP_FAR);
        low = runs->top - origin;
    }
    return (trm_swept_column){0,
                              0,
                              (int8_t)trm_clamp(low, -SWEEP_FAR, SWEEP_FAR),
                              (int8_t)high,
                              (int8_t)over,
                              (int8_t)under};
}

/* The column's peak, from the offer of the one beside it. Returns how many codes it read. */
TRM_FAST_3 static int32_t sweep_column(const uint8_t *data, uint32_t number, int32_t origin,
                                       const trm_swept_column *from, trm_swept_column *column) {
    for (int32_t target = (int32_t)from->y;;) {
        trm_run_walk runs = trm_walk_column(data, number);
        const uint8_t *const start = runs.at;
        *column = find_open_layers(&runs, origin, target);
        const int32_t y = trm_clamp(from->y, column->low, column->high);
        if (y >= from->low && y <= from->high) {
            column->y = (int8_t)y;
            column->level = (int8_t)(from->level - 1 - trm_abs(y - from->y));
            return (int32_t)(runs.at - start);
        }
        /* It cannot get in above, but may below, as under a lower ceiling. */
        if (target != from->y || column->under < trm_max(from->low, from->y - from->level + 2) ||
            column->under >= target) {
            column->y = (int8_t)y;
            column->level = -SWEEP_FAR;
            return (int32_t)(runs.at - start);
        }
        target = (int32_t)column->under;
    }
}

static bool has_more_to_give(const trm_swept_column *from, const trm_swept_column *to) {
    const int32_t low = trm_max(from->low, from->y - from->level + 2);
    const int32_t high = trm_min(from->high, from->y + from->level - 2);
    if (low <= to->under || high >= to->over)
        return true;
    const int32_t y = trm_clamp(from->y, to->low, to->high);
    return y >= low && y <= high &&
           to->level - trm_abs(y - to->y) < from->level - 1 - trm_abs(y - from->y);
}

TRM_INLINE trm_peak peak_of_swept(const trm_emitter_sweep *sweep, const trm_swept_column *column) {
    const int32_t y = sweep->place.y + column->y;
    const int32_t reach = column->level - 1;
    return (trm_peak){.y0 = (int16_t)y,
                      .y1 = (int16_t)y,
                      .low = (int16_t)(y - trm_min(column->y - column->low, reach)),
                      .high = (int16_t)(y + trm_min(column->high - column->y, reach)),
                      .level = (uint8_t)column->level,
                      .channel = TRM_BLOCK_LIGHT};
}

/* `from` lies at `place`, and `to` on that `side` of it. */
static void check_offer(trm_level *level, const trm_swept_column *from, const trm_swept_column *to,
                        trm_position place, trm_column_side side) {
    if (from->level < 2 || !has_more_to_give(from, to))
        return;
    trm_peak peak = peak_of_swept(&level->flood.emitter, from);
    peak.x = (uint16_t)place.x;
    peak.z = (uint16_t)place.z;
    peak.served = (uint8_t)(15 & ~(1U << side));
    trm_queue_peak(level, &peak);
}

/* `outer` lies at `place`, on that `side` of `inner`. */
TRM_INLINE void check_offers(trm_level *level, const trm_swept_column *inner,
                             const trm_swept_column *outer, trm_position place,
                             trm_column_side side) {
    if (outer->y == inner->y && outer->level + 1 == inner->level && inner->low > outer->under &&
        outer->low > inner->under && inner->high < outer->over && outer->high < inner->over)
        return;
    check_offer(level, outer, inner, place, (trm_column_side)(side ^ 1));
    place.x -= trm_side_east(side);
    place.z -= trm_side_south(side);
    check_offer(level, inner, outer, place, side);
}

static bool find_emitter(const trm_level *level, trm_swept_column *column) {
    const trm_emitter_sweep *const sweep = &level->flood.emitter;
    const trm_position place = sweep->place;
    const trm_holder *const holder = trm_holder_of_column(level, place.x, place.z);
    if (!holder)
        return false;
    trm_peak_walk walk = trm_walk_peaks(level, holder, TRM_BLOCK_LIGHT, place.x, place.z);
    trm_peak peak = {.y0 = INT16_MAX};
    while (peak.y0 > place.y)
        if (!trm_next_peak(&walk, &peak))
            return false;
    const int32_t low = trm_max(peak.low - place.y, -TRM_LIGHT_REACH);
    const int32_t high = trm_min(peak.high - place.y, TRM_LIGHT_REACH);
    *column = (trm_swept_column){0,
                                 (int8_t)sweep->emission,
                                 (int8_t)low,
                                 (int8_t)high,
                                 (int8_t)(high + 1),
                                 (int8_t)(low - 1)};
    return true;
}

/* From the row's middle outward. `before` is the row nearer to the emitter, or NULL. */
TRM_FAST_3 static void sweep_half_row(trm_level *level, trm_swept_column *row,
                                      const trm_swept_column *before, trm_column_side side) {
    const trm_emitter_sweep *const sweep = &level->flood.emitter;
    const int32_t step = trm_side_east(side);
    const int32_t end = (sweep->emission - trm_abs(sweep->south)) * step;
    const trm_column_side outward = sweep->south > 0 ? TRM_SIDE_SOUTH : TRM_SIDE_NORTH;
    trm_position place = {0, 0, sweep->place.z + sweep->south};
    const uint8_t *data = NULL;
    int32_t chunk_x = INT32_MIN;
    int32_t cost = 0;
    for (int32_t east = before && step > 0 ? 0 : step; east != end; east += step) {
        const trm_swept_column *const beside = east != 0 ? &row[east - step] : NULL;
        const trm_swept_column *from = before ? &before[east] : beside;
        if (beside && beside->level > from->level)
            from = beside;
        place.x = sweep->place.x + east;
        if (place.x >> 4 != chunk_x) {
            const trm_holder *const holder = trm_holder_of_column(level, place.x, place.z);
            data = holder ? trm_holder_blocks(level, holder) : NULL;
            chunk_x = place.x >> 4;
        }
        if (from->level < 2 || !data) {
            row[east] = unswept;
            continue;
        }
        cost += SWEEP_COLUMN_COST +
                SWEEP_CODE_COST * sweep_column(data, trm_column_number(place.x, place.z),
                                               sweep->place.y, from, &row[east]);
        if (beside)
            check_offers(level, beside, &row[east], place, side);
        if (before)
            check_offers(level, &before[east], &row[east], place, outward);
    }
    trm_level_spend(level, cost);
}

/* Those of the row's peaks that lie in one chunk, from `first` to `last` east of the emitter. */
static bool store_swept_peaks(trm_level *level, const trm_swept_column *row, int32_t first,
                              int32_t last) {
    const trm_emitter_sweep *const sweep = &level->flood.emitter;
    const int32_t z = sweep->place.z + sweep->south;
    trm_stored_peak peaks[16];
    uint32_t count = 0;
    int32_t low = INT32_MAX;
    int32_t high = 0;
    for (int32_t east = first; east <= last; east++) {
        if (row[east].level <= 0 || (east == 0 && sweep->south == 0))
            continue;
        trm_peak peak = peak_of_swept(sweep, &row[east]);
        peak.x = (uint16_t)(sweep->place.x + east);
        peaks[count++] = trm_store_peak(&peak);
        low = trm_min(low, peak.low);
        high = trm_max(high, peak.high);
    }
    if (count == 0)
        return true;
    trm_holder *const holder = trm_holder_of_column(level, sweep->place.x + first, z);
    trm_note_row_change(level, holder, z,
                        1U << trm_stored_x(peaks[0]) | 1U << trm_stored_x(peaks[count - 1]), low,
                        high);
    return trm_merge_peaks(level, holder, trm_peak_list(TRM_BLOCK_LIGHT, z), peaks, count);
}

void trm_begin_emitter_sweep(trm_level *level, trm_position place, int32_t emission) {
    level->flood.emitter.place = place;
    level->flood.emitter.emission = emission;
    level->flood.emitter.south = 0;
}

void trm_emitter_sweep_piece(trm_level *level) {
    trm_emitter_sweep *const sweep = &level->flood.emitter;
    trm_swept_column columns[TRM_SWEPT_COLUMNS];
    trm_swept_column *const row = columns + TRM_LIGHT_REACH;
    const trm_swept_column *before = NULL;
    if (!trm_level_affords(level, SWEEP_LONGEST_ROW))
        return;
    *row = unswept;
    if (sweep->south != 0) {
        before = (trm_abs(sweep->south) == 1 ? sweep->middle : sweep->last) + TRM_LIGHT_REACH;
    } else if (!find_emitter(level, row)) {
        sweep->emission = 0;
        return;
    }
    sweep_half_row(level, row, before, TRM_SIDE_EAST);
    sweep_half_row(level, row, before, TRM_SIDE_WEST);
    trm_level_spend(level, SWEEP_ROW_COST);
    const int32_t reach = sweep->emission - 1 - trm_abs(sweep->south);
    for (int32_t first = -reach, last = 0; first <= reach; first = last + 1) {
        last = trm_min(((sweep->place.x + first) | 15) - sweep->place.x, reach);
        if (!store_swept_peaks(level, row, first, last))
            return;
    }
    memcpy((sweep->south == 0 ? sweep->middle : sweep->last) + TRM_LIGHT_REACH - reach, row - reach,
           (size_t)(2 * reach + 1) * sizeof *row);
    if (reach > 0)
        sweep->south += sweep->south > 0 ? 1 : -1;
    else if (sweep->south < 0)
        sweep->south = 1;
    else
        sweep->emission = 0;
}

void trm_abandon_emitter_sweep(trm_level *level) {
    trm_emitter_sweep *const sweep = &level->flood.emitter;
    const int32_t rows[] = {0, sweep->south, sweep->south + (sweep->south > 0 ? -1 : 1)};
    for (size_t i = 0; sweep->emission > 0 && i < TRM_COUNT(rows); i++)
        for (int32_t east = -sweep->emission + 1; east < sweep->emission; east++)
            trm_dirty_column(level, sweep->place.x + east, sweep->place.z + rows[i],
                             1U << TRM_BLOCK_LIGHT);
    sweep->emission = 0;
}
