/* First all dirty columns offer their light, and only then the peaks that this has made. Bright
 * light thus goes before dim light, which would be outshone and spread for nothing. */
#include "gen/level/flood.h"

#include "gen/level/column_light.h"
#include "gen/level/emitter_sweep.h"
#include "gen/level/grid.h"
#include "gen/level/spread.h"
#include "gen/level/survey.h"

#define FLOOD_SCAN_COST 8
#define FLOOD_COLUMN_COST 220
#define FLOOD_PEAK_COST 100
#define FLOOD_CODE_COST 30
#define FLOOD_NEW_HOLDER_COST 800

static void start_column_channel(trm_level *level) {
    level->flood.top = level->flood.window = trm_light_ceiling(level) + 1;
}

/* Lists the dirty column's peaks in a window of layers, which narrows until they fit. */
static void gather_column_peaks(trm_level *level) {
    trm_flood *const flood = &level->flood;
    const trm_holder *const holder = trm_holder_of_column(level, flood->x, flood->z);
    if (!holder) {
        flood->channels = 0;
        return;
    }
    const uint32_t channel = flood->channels & 1 ? TRM_SKY_LIGHT : TRM_BLOCK_LIGHT;
    trm_peak_walk walk = trm_walk_peaks(level, holder, channel, flood->x, flood->z);
    if (flood->has_queued_all && holder->is_new)
        walk.stored.end = walk.stored.first;
    trm_level_spend(level,
                    FLOOD_COLUMN_COST + (int32_t)(walk.runs.end - walk.runs.at) * FLOOD_CODE_COST);
    for (trm_peak peak; trm_next_peak(&walk, &peak);) {
        trm_level_spend(level, FLOOD_PEAK_COST);
        if (peak.level == 1 || peak.y0 >= flood->top || peak.y0 < flood->top - flood->window)
            continue;
        if (flood->column_count == TRM_COLUMN_PEAKS) {
            /* Peaks from one layer differ in level, so those of one layer always fit. */
            TRM_ASSERT(flood->window > 1);
            flood->column_count = 0;
            flood->window = (flood->window + 1) / 2;
            return;
        }
        peak.x = (uint16_t)flood->x;
        peak.z = (uint16_t)flood->z;
        peak.channel = (uint8_t)channel;
        flood->column[flood->column_count++] = peak;
    }
    flood->top -= flood->window;
    if (flood->top <= 0) {
        flood->channels &= ~(1U << channel);
        start_column_channel(level);
    }
}

static void sweep_to_next_holder(trm_level *level) {
    trm_flood *const flood = &level->flood;
    flood->is_sweeping = false;
    for (; flood->sweep_holder < (uint32_t)level->holder_count; flood->sweep_holder++) {
        trm_holder *const holder = &level->holders[flood->sweep_holder];
        trm_level_spend(level, FLOOD_SCAN_COST);
        if (holder->dirty_channels) {
            flood->is_sweeping = true;
            flood->sweep_row = 0;
            flood->sifted_row = UINT32_MAX;
            flood->sweep_channels = holder->dirty_channels;
            holder->dirty_channels = 0;
            return;
        }
    }
}

static void sweep_to_next_column(trm_level *level) {
    trm_flood *const flood = &level->flood;
    trm_holder *const holder = &level->holders[flood->sweep_holder];
    while (flood->sweep_row < 16 && holder->dirty_columns[flood->sweep_row] == 0)
        flood->sweep_row++;
    trm_level_spend(level, FLOOD_PEAK_COST);
    if (flood->sweep_row == 16) {
        flood->sweep_holder++;
        sweep_to_next_holder(level);
        return;
    }
    uint16_t *const row = &holder->dirty_columns[flood->sweep_row];
    flood->z = holder->z * 16 + (int32_t)flood->sweep_row;
    flood->channels = flood->sweep_channels | holder->dirty_channels;
    /* Where an emitter has gone, most dirty columns have no block light left to offer. */
    if (flood->channels == 1U << TRM_BLOCK_LIGHT && flood->sifted_row != flood->sweep_row) {
        flood->sifted_row = flood->sweep_row;
        *row = (uint16_t)trm_glowing_columns(level, holder, TRM_BLOCK_LIGHT, flood->z, *row);
    }
    if (*row == 0) {
        flood->channels = 0;
        return;
    }
    int32_t x = 0;
    while (!(*row >> x & 1))
        x++;
    *row &= (uint16_t)(*row - 1);
    flood->x = holder->x * 16 + x;
    if ((!holder->peaks || (flood->has_queued_all && holder->is_new)) &&
        !(holder->emitter_rows >> flood->sweep_row & 1))
        flood->channels &= 1U << TRM_SKY_LIGHT;
    start_column_channel(level);
}

static void spread_queued_peaks(trm_level *level) {
    trm_flood *const flood = &level->flood;
    do {
        if (!trm_spread_peak(level, &flood->queue[flood->first]))
            return;
        flood->first = (flood->first + 1) % TRM_QUEUED_PEAKS;
    } while (--flood->queued > 0 && level->budget > 0);
}

bool trm_flood_piece(trm_level *level) {
    trm_flood *const flood = &level->flood;
    if (flood->emitter.emission > 0) {
        trm_emitter_sweep_piece(level);
    } else if (flood->survey.holder) {
        trm_survey_piece(level);
    } else if (flood->column_count > 0) {
        if (trm_spread_peak(level, &flood->column[flood->column_count - 1]))
            flood->column_count--;
    } else if (flood->channels) {
        gather_column_peaks(level);
    } else if (flood->is_sweeping) {
        sweep_to_next_column(level);
    } else if (flood->queued > 0) {
        spread_queued_peaks(level);
    } else if (flood->has_dirty_holders) {
        flood->has_dirty_holders = false;
        flood->sweep_holder = 0;
        sweep_to_next_holder(level);
    } else {
        return false;
    }
    return true;
}

void trm_pause_flood(trm_level *level) {
    trm_flood *const flood = &level->flood;
    trm_abandon_emitter_sweep(level);
    trm_abandon_survey(level);
    if (flood->column_count > 0)
        flood->channels |= 1U << flood->column[0].channel;
    if (flood->channels)
        trm_dirty_column(level, flood->x, flood->z, flood->channels);
    if (flood->is_sweeping) {
        level->holders[flood->sweep_holder].dirty_channels |= (uint8_t)flood->sweep_channels;
        flood->has_dirty_holders = true;
    }
    for (; flood->queued > 0; flood->queued--) {
        const trm_peak *const peak = &flood->queue[flood->first];
        trm_dirty_column(level, peak->x, peak->z, 1U << peak->channel);
        flood->first = (flood->first + 1) % TRM_QUEUED_PEAKS;
    }
    flood->column_count = flood->channels = 0;
    flood->is_sweeping = flood->has_queued_all = false;
    level->wanted_gap = 0;
}

void trm_flood_new_holder(trm_level *level, trm_holder *holder) {
    const int32_t x = holder->x * 16;
    const int32_t z = holder->z * 16;
    trm_begin_survey(level, holder);
    level->flood.has_queued_all = true;
    holder->is_new = true;
    trm_reconsider_holders(level, (trm_area){x, z, x + 15, z + 15}, 1, false);
    trm_level_spend(level, FLOOD_NEW_HOLDER_COST);
}
