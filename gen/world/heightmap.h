#ifndef TRM_HEIGHTMAP_H
#define TRM_HEIGHTMAP_H

#include "gen/world/world.h"

/* Stores the two heightmaps of undecorated terrain. The other four are read from the blocks.
 * `done` counts columns from 0. False if the slice ran out. */
bool trm_try_record_heights(trm_world *world, int32_t *done);
extern const trm_pass trm_heightmap_passes[];

/* How many of a column's blocks remain without the air on top. It is a column of a chunk. */
int32_t trm_column_top(const trm_block *column, int32_t height);

static inline int32_t trm_column_top_cost(const trm_world *world) {
    return 40 + world->chunk.height * 3 / 4;
}

#endif
