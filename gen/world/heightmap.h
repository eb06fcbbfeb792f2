#ifndef TRM_HEIGHTMAP_H
#define TRM_HEIGHTMAP_H

#include "gen/world/world.h"

/* Stores the two heightmaps of undecorated terrain. The other four are read from the blocks. */
trm_stage_step trm_record_terrain_heights;
extern const trm_pass trm_heightmap_passes[];

/* How many of a column's blocks remain without the air on top. It is a column of a chunk. */
int32_t trm_column_top(const trm_block *column, int32_t height);

#endif
