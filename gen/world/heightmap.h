#ifndef TRM_HEIGHTMAP_H
#define TRM_HEIGHTMAP_H

#include "gen/world/world.h"

/* Stores the two heightmaps of undecorated terrain. The other four are read from the blocks. */
void trm_record_terrain_heights(trm_world *world);

/* How many of a column's blocks remain without the air on top. It is a column of a chunk. */
int32_t trm_column_top(const trm_block *column, int32_t height);

#endif
