#include "gen/level/column_light.h"

/* How far light gets down from the walk's next run, if no farther than `lowest`. */
TRM_INLINE int32_t lowest_open_layer(trm_run_walk runs, int32_t lowest) {
    while (runs.top > lowest && runs.top > 0) {
        const trm_run run = trm_next_run(&runs);
        if (trm_is_opaque(trm_slot_optics(runs.data, run.slot)))
            return run.top;
    }
    return trm_max(lowest, 0);
}

static trm_peak sky_peak(trm_run_walk runs, int32_t ceiling) {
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
    if (walk.seeks_sky || (channel == TRM_BLOCK_LIGHT && holder->has_emitters))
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

TRM_FAST_3 void trm_column_light(const trm_level *level, const trm_holder *holder, int32_t x,
                                 int32_t z, int32_t bottom, int32_t count, uint8_t *light) {
    memset(light, 0, (size_t)count);
    for (uint32_t channel = 0; channel < TRM_CHANNEL_COUNT; channel++) {
        /* The sky's levels are compared while the low nibbles are still 0. */
        const int32_t shift = channel == TRM_SKY_LIGHT ? 4 : 0;
        const int32_t kept = channel == TRM_SKY_LIGHT ? 0 : 0xF0;
        trm_peak_walk walk = trm_walk_peaks(level, holder, channel, x, z);
        for (trm_peak peak; trm_next_peak(&walk, &peak);) {
            const int32_t last = trm_min(peak.high, bottom + count - 1);
            for (int32_t y = trm_max(peak.low, bottom); y <= last; y++) {
                const int32_t away = trm_max(trm_max(peak.y0 - y, y - peak.y1), 0);
                uint8_t *const at = &light[y - bottom];
                *at = (uint8_t)trm_max(*at, (*at & kept) | (peak.level - away) << shift);
            }
        }
    }
}
