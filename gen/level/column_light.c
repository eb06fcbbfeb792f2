#include "gen/level/column_light.h"

#define GLOW_ROW_COST 100
#define GLOW_PEAK_COST 8
#define GLOW_COLUMN_COST 45
#define GLOW_CODE_COST 12

/* How far light gets down from the walk's next run, if no farther than `lowest`. */
TRM_INLINE int32_t lowest_open_layer(trm_run_walk runs, int32_t lowest) {
    while (runs.top > lowest && runs.top > 0) {
        const trm_run run = trm_next_run(&runs);
        if (trm_is_opaque(trm_slot_optics(runs.data, run.slot)))
            return run.top;
    }
    return trm_max(lowest, 0);
}

TRM_INLINE trm_peak sky_peak(trm_run_walk runs, int32_t ceiling) {
    int32_t floor = 0;
    int32_t low = 0;
    while (runs.top > 0) {
        const trm_run run = trm_next_run(&runs);
        const trm_optics optics = trm_slot_optics(runs.data, run.slot);
        if (!trm_shades(optics))
            continue;
        floor = run.top;
        low = trm_is_opaque(optics) ? floor : lowest_open_layer(runs, floor - TRM_LIGHT_REACH);
        break;
    }
    return (trm_peak){.y0 = (int16_t)floor,
                      .y1 = (int16_t)ceiling,
                      .low = (int16_t)low,
                      .high = (int16_t)ceiling,
                      .level = TRM_FULL_LIGHT};
}

static bool next_emitter(trm_peak_walk *walk, trm_peak *peak) {
    while (walk->runs.top > 0) {
        const trm_run run = trm_next_run(&walk->runs);
        const trm_optics optics = trm_slot_optics(walk->runs.data, run.slot);
        const int32_t open_top = walk->open_top;
        const int32_t emission = trm_emission_of(optics);
        if (trm_is_opaque(optics))
            walk->open_top = run.bottom - 1;
        if (emission == 0)
            continue;
        *peak = (trm_peak){.y0 = (int16_t)run.bottom,
                           .y1 = (int16_t)(run.top - 1),
                           .low = (int16_t)lowest_open_layer(walk->runs, run.bottom - emission + 1),
                           .high = (int16_t)trm_min(open_top, run.top + emission - 2),
                           .level = (uint8_t)emission};
        return true;
    }
    return false;
}

trm_peak_walk trm_walk_peaks(const trm_level *level, const trm_holder *holder, uint32_t channel,
                             int32_t x, int32_t z) {
    trm_peak_walk walk;
    walk.seeks_sky = channel == TRM_SKY_LIGHT && trm_has_sky(level);
    walk.open_top = trm_light_ceiling(level);
    walk.stored = trm_column_peaks(level, holder, channel, x, z);
    if (walk.seeks_sky || (channel == TRM_BLOCK_LIGHT && (holder->emitter_rows >> (z & 15) & 1)))
        walk.runs = trm_walk_column(trm_holder_blocks(level, holder), trm_column_number(x, z));
    else
        walk.runs = (trm_run_walk){NULL, NULL, NULL, 0, 0};
    return walk;
}

bool trm_next_peak(trm_peak_walk *walk, trm_peak *peak) {
    if (walk->seeks_sky) {
        *peak = sky_peak(walk->runs, walk->open_top);
        walk->seeks_sky = false;
        walk->runs.top = 0;
        return true;
    }
    if (next_emitter(walk, peak))
        return true;
    if (walk->stored.first == walk->stored.end)
        return false;
    *peak = trm_load_peak(*walk->stored.first++);
    return true;
}

/* Only the first run of a code can glow: the others are turf and dirt. */
static uint32_t columns_with_emitters(trm_level *level, const trm_holder *holder, int32_t z,
                                      uint32_t columns) {
    if (!(holder->emitter_rows >> (z & 15) & 1))
        return 0;
    const uint8_t *const data = trm_holder_blocks(level, holder);
    if (trm_emission_of(trm_slot_optics(data, data[TRM_PACKED_BASE_AT])) > 0)
        return columns;
    uint32_t found = 0;
    for (int32_t x = 0; columns >> x != 0; x++) {
        if (!(columns >> x & 1))
            continue;
        const trm_column_bytes column = trm_find_column(data, trm_column_number(x, z));
        uint32_t all_optics = 0;
        for (const uint8_t *at = column.start + 1; at != column.end; at++) {
            uint32_t paged = 0;
            for (; *at >= TRM_CODE_PREFIX; at++)
                paged += trm_prefix_slots(*at);
            all_optics |= trm_slot_optics(data, paged + trm_run_codes[*at].slot);
        }
        found |= (uint32_t)(trm_emission_of((trm_optics)all_optics) > 0) << x;
        trm_level_spend(level,
                        GLOW_COLUMN_COST + (int32_t)(column.end - column.start) * GLOW_CODE_COST);
    }
    return found;
}

uint32_t trm_glowing_columns(trm_level *level, const trm_holder *holder, uint32_t channel,
                             int32_t z, uint32_t columns) {
    uint32_t found = 0;
    trm_level_spend(level, GLOW_ROW_COST);
    if (holder->peaks) {
        const trm_peak_range row = trm_row_peaks(level, holder, trm_peak_list(channel, z));
        for (const trm_stored_peak *at = row.first; at != row.end && *at != TRM_NO_PEAK; at++)
            found |= 1U << trm_stored_x(*at);
        trm_level_spend(level, (int32_t)(row.end - row.first) * GLOW_PEAK_COST);
    }
    if (channel == TRM_BLOCK_LIGHT)
        found |= columns_with_emitters(level, holder, z, columns & ~found);
    return found & columns;
}

uint32_t trm_recount_emitters(trm_level *level, trm_holder *holder, int32_t z) {
    const uint32_t columns = columns_with_emitters(level, holder, z, 0xFFFF);
    if (columns == 0)
        holder->emitter_rows &= (uint16_t) ~(1U << (z & 15));
    return columns;
}

/* Sky light comes first, while the low nibbles are still 0. */
TRM_INLINE void raise_light(trm_peak peak, int32_t bottom, int32_t count, uint8_t *light,
                            uint32_t channel) {
    const int32_t shift = channel == TRM_SKY_LIGHT ? 4 : 0;
    const int32_t kept = channel == TRM_SKY_LIGHT ? 0 : 0xF0;
    const int32_t last = trm_min(peak.high, bottom + count - 1);
    for (int32_t y = trm_max(peak.low, bottom); y <= last; y++) {
        const int32_t away = trm_max(trm_max(peak.y0 - y, y - peak.y1), 0);
        uint8_t *const at = &light[y - bottom];
        *at = (uint8_t)trm_max(*at, (*at & kept) | (peak.level - away) << shift);
    }
}

TRM_INLINE void raise_by_stored(trm_peak_range stored, int32_t bottom, int32_t count,
                                uint8_t *light, uint32_t channel) {
    for (; stored.first != stored.end; stored.first++)
        raise_light(trm_load_peak(*stored.first), bottom, count, light, channel);
}

TRM_FAST_3 void trm_column_light(const trm_level *level, const trm_holder *holder, int32_t x,
                                 int32_t z, int32_t bottom, int32_t count, uint8_t *light) {
    trm_peak_walk walk;
    walk.runs = trm_walk_column(trm_holder_blocks(level, holder), trm_column_number(x, z));
    walk.open_top = trm_light_ceiling(level);
    trm_peak peak = {.y0 = INT16_MAX};
    if (trm_has_sky(level))
        peak = sky_peak(walk.runs, walk.open_top);
    const int32_t shaded = trm_clamp(peak.y0 - bottom, 0, count);
    for (int32_t i = 0; i < count; i++)
        light[i] = i < shaded ? 0 : TRM_FULL_LIGHT << 4;
    if (shaded > 0 && trm_has_sky(level)) {
        raise_light(peak, bottom, shaded, light, TRM_SKY_LIGHT);
        raise_by_stored(trm_column_peaks(level, holder, TRM_SKY_LIGHT, x, z), bottom, shaded, light,
                        TRM_SKY_LIGHT);
    }
    while ((holder->emitter_rows >> (z & 15) & 1) && next_emitter(&walk, &peak))
        raise_light(peak, bottom, count, light, TRM_BLOCK_LIGHT);
    raise_by_stored(trm_column_peaks(level, holder, TRM_BLOCK_LIGHT, x, z), bottom, count, light,
                    TRM_BLOCK_LIGHT);
}
