/* The three rows of chunks that a map holds at a time: one to paint, and its neighbours. */
#ifndef TOOLS_MAP_WINDOW_H
#define TOOLS_MAP_WINDOW_H

#include "tools/render/map/survey.h"

/* How far beyond the map's edge, and beyond the painted row, columns may be read. */
#define MAP_REACH 16

typedef struct map_window {
    map_column *columns;
    int32_t width, depth; /* of the whole map, in blocks */
} map_window;

map_window window_create(int32_t width, int32_t depth);
void window_destroy(map_window *window);

/* Stores a chunk's 256 columns, which need not be aligned. Positions count from the map's corner.
 */
void window_store(map_window *window, int32_t chunk_x, int32_t chunk_z, const void *columns);

/* The columns of a row, from x = 0. Beyond the map's edges the outermost ones repeat. */
const map_column *window_row(const map_window *window, int32_t z);

#endif
