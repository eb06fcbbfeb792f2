/* One step of the flood fill: a peak lights the four columns beside its own. */
#ifndef TRM_SPREAD_H
#define TRM_SPREAD_H

#include "gen/level/level.h"

/* Stores and queues the peaks that brighten them. False if the heap had no room for one; it may be
 * called again with the same peak once there is a gap of level->wanted_gap. */
bool trm_spread_peak(trm_level *level, const trm_peak *peak);

/* Has the column's light in a set of channels offered to its neighbours, if it is held. */
void trm_dirty_column(trm_level *level, int32_t x, int32_t z, uint32_t channels);

/* The same for those of a chunk's row that have a bit in `columns`. */
void trm_dirty_columns(trm_level *level, int32_t x, int32_t z, uint32_t columns, uint32_t channels);

/* For a peak that is stored, or will be before the queue is next served. */
void trm_queue_peak(trm_level *level, const trm_peak *peak);

#endif
