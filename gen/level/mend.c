/* Light that has passed a block of level L is at most L less its distance from there. So the peaks
 * that are as dim as that are dropped, and all others hold whatever becomes of the block. */
#include "gen/level/mend.h"

#include "gen/level/column_light.h"
#include "gen/level/emitter_sweep.h"
#include "gen/level/flood.h"
#include "gen/level/grid.h"
#include "gen/level/spread.h"

/* Layers of a column that had at most `level`, and may no longer pass it on. */
typedef struct lost_light {
    uint32_t channel;
    int32_t x, z, y0, y1;
    int32_t level;
} lost_light;

static void dirty_neighbours(trm_level *level, int32_t x, int32_t z, uint32_t channels) {
    trm_dirty_column(level, x - 1, z, channels);
    trm_dirty_column(level, x + 1, z, channels);
    trm_dirty_column(level, x, z - 1, channels);
    trm_dirty_column(level, x, z + 1, channels);
}

/* Returns a bit for each column of the holder's row that has lost a peak. */
static uint32_t drop_row_peaks(trm_level *level, trm_holder *holder, int32_t z,
                               const lost_light *lost) {
    const trm_peak_range row = trm_row_peaks(level, holder, trm_peak_list(lost->channel, z));
    const int32_t row_level = lost->level - trm_abs(z - lost->z);
    trm_stored_peak *kept = row.first;
    uint32_t columns = 0;
    int32_t low = INT32_MAX;
    int32_t high = 0;
    for (trm_stored_peak *at = row.first; at != row.end && *at != TRM_NO_PEAK; at++) {
        const trm_stored_peak stored = *at;
        const trm_peak peak = trm_load_peak(stored);
        const int32_t x = holder->x * 16 + trm_stored_x(stored);
        const int32_t apart = trm_max(trm_max(peak.y0 - lost->y1, lost->y0 - peak.y1), 0);
        *at = TRM_NO_PEAK;
        if (peak.level > row_level - trm_abs(x - lost->x) - apart) {
            *kept++ = stored;
        } else {
            columns |= 1U << (x & 15);
            low = trm_min(low, peak.low);
            high = trm_max(high, peak.high);
        }
    }
    if (columns)
        trm_note_row_change(level, holder, z, columns, low, high);
    return columns;
}

/* Has the neighbours offer their light again, where `columns` of a row have lost some. */
static void dirty_around_row(trm_level *level, const trm_holder *holder, int32_t z,
                             uint32_t columns, uint32_t channel) {
    const int32_t x = holder->x * 16;
    if (columns & 1)
        trm_dirty_column(level, x - 1, z, 1U << channel);
    if (columns >> 15)
        trm_dirty_column(level, x + 16, z, 1U << channel);
    trm_dirty_columns(level, x, z - 1, columns, 1U << channel);
    trm_dirty_columns(level, x, z, (columns << 1 | columns >> 1) & 0xFFFF, 1U << channel);
    trm_dirty_columns(level, x, z + 1, columns, 1U << channel);
}

static void drop_peaks(trm_level *level, const lost_light *lost) {
    for (int32_t z = lost->z - lost->level + 1; z < lost->z + lost->level; z++) {
        const int32_t reach = lost->level - 1 - trm_abs(z - lost->z);
        for (int32_t x = (lost->x - reach) & ~15; x <= lost->x + reach; x += 16) {
            trm_holder *const holder = trm_holder_of_column(level, x, z);
            const uint32_t columns =
                holder && holder->peaks ? drop_row_peaks(level, holder, z, lost) : 0;
            if (columns) {
                holder->is_untidy = true;
                dirty_around_row(level, holder, z, columns, lost->channel);
            }
        }
    }
}

/* A stored peak knows how far its column is open, so it does not outlast a change to that. */
static void drop_column_peaks(trm_level *level, trm_holder *holder, uint32_t channel,
                              trm_position place) {
    trm_peak_range peaks = trm_column_peaks(level, holder, channel, place.x, place.z);
    while (peaks.end != peaks.first) {
        const trm_peak peak = trm_load_peak(*--peaks.end);
        if (peak.low > place.y + 1 || peak.high < place.y - 1)
            continue;
        trm_note_change(level, holder, place.x, place.z, peak.low, peak.high);
        trm_remove_peak(peaks.end,
                        trm_row_peaks(level, holder, trm_peak_list(channel, place.z)).end);
    }
}

static int32_t sky_floor_of(const trm_level *level, const trm_holder *holder, trm_position place) {
    trm_peak_walk walk = trm_walk_peaks(level, holder, TRM_SKY_LIGHT, place.x, place.z);
    trm_peak sky = {0};
    trm_next_peak(&walk, &sky);
    return sky.y0;
}

void trm_mend_light(trm_level *level, trm_holder *holder, trm_position place, trm_optics before,
                    trm_optics after) {
    trm_pause_flood(level);
    const bool closes = trm_is_opaque(after) && !trm_is_opaque(before);
    /* While light is being mended, a block may have passed on more than it now has. */
    uint8_t light = UINT8_MAX;
    if (closes && holder->is_lit)
        trm_column_light(level, holder, place.x, place.z, place.y, 1, &light);

    lost_light sky = {TRM_SKY_LIGHT, place.x, place.z, place.y, place.y, closes ? light >> 4 : 0};
    lost_light glow = {TRM_BLOCK_LIGHT, place.x, place.z,
                       place.y,         place.y, closes ? light & 15 : 0};
    if (trm_emission_of(after) < trm_emission_of(before))
        glow.level = trm_max(glow.level, trm_emission_of(before));
    const bool changes_sky = trm_has_sky(level) && (before & 15) != (after & 15);
    if (changes_sky && trm_shades(after)) {
        const int32_t floor = sky_floor_of(level, holder, place);
        if (floor <= place.y) {
            sky.y0 = floor;
            sky.level = TRM_FULL_LIGHT;
        }
    }
    if (changes_sky)
        drop_peaks(level, &sky);
    drop_peaks(level, &glow);
    if (trm_is_opaque(before) != trm_is_opaque(after))
        for (uint32_t channel = 0; channel < TRM_CHANNEL_COUNT; channel++)
            drop_column_peaks(level, holder, channel, place);

    const uint32_t channels = changes_sky ? TRM_BOTH_CHANNELS : 1U << TRM_BLOCK_LIGHT;
    trm_dirty_column(level, place.x, place.z, channels);
    dirty_neighbours(level, place.x, place.z, channels);
    if (trm_emission_of(after) > trm_emission_of(before))
        trm_begin_emitter_sweep(level, place, trm_emission_of(after));
    trm_reconsider_holders(level, (trm_area){place.x, place.z, place.x, place.z}, TRM_LIGHT_REACH,
                           true);
}
