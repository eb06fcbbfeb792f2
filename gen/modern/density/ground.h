/* The height of the ground without a chunk. It leaves out the barriers between aquifers. */
#ifndef TRM_MODERN_GROUND_H
#define TRM_MODERN_GROUND_H

#include "gen/modern/state/modern_state.h"

/* 4x4 columns, searched together from the top down. The masks have a bit for each. */
typedef struct trm_ground_tile {
    trm_grid_key cell;
    int16_t heights[16];
    uint16_t wanted, in_roof;
    int16_t cells_left;
    int16_t next_column; /* in the highest of those */
} trm_ground_tile;

/* The hooks of trm_terrain. */
bool trm_modern_try_ground(trm_world *world, trm_dimension dimension, int32_t x, int32_t z,
                           int32_t *y);
bool trm_modern_try_waterline(trm_world *world, int32_t x, int32_t z, int32_t *y);

#endif
