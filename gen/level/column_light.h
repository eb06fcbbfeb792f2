/* The light of one column: from the sky above it, its own emitters, and its stored peaks. */
#ifndef TRM_COLUMN_LIGHT_H
#define TRM_COLUMN_LIGHT_H

#include "gen/level/peaks.h"

/* The highest layer that light passes through: above the world is air. */
TRM_INLINE int32_t trm_light_ceiling(const trm_level *level) {
    return level->height + TRM_LIGHT_REACH - 1;
}

TRM_INLINE bool trm_has_sky(const trm_level *level) {
    return level->dimension == TRM_OVERWORLD;
}

/* Lists the peaks of one channel of a held column. */
typedef struct trm_peak_walk {
    trm_run_walk runs;
    trm_peak_range stored;
    int32_t open_top; /* the highest layer that light can rise to from the next run */
    bool seeks_sky;
} trm_peak_walk;

trm_peak_walk trm_walk_peaks(const trm_level *level, const trm_holder *holder, uint32_t channel,
                             int32_t x, int32_t z);

/* Leaves x, z and the channel 0. In the overworld the first peak of sky light is the sky's own. */
bool trm_next_peak(trm_peak_walk *walk, trm_peak *peak);

/* Those of a row's `columns` that have stored peaks in a channel or, for block light, an emitter.
 */
uint32_t trm_glowing_columns(trm_level *level, const trm_holder *holder, uint32_t channel,
                             int32_t z, uint32_t columns);

/* Clears the row's bit in emitter_rows if it can. Returns the columns that have an emitter. */
uint32_t trm_recount_emitters(trm_level *level, trm_holder *holder, int32_t z);

/* Writes sky * 16 + glow for `count` layers from `bottom` up. */
void trm_column_light(const trm_level *level, const trm_holder *holder, int32_t x, int32_t z,
                      int32_t bottom, int32_t count, uint8_t *light);

#endif
