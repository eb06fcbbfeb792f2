#include "tools/render/map/map_window.h"

#include "tools/io/report.h"
#include "tools/numbers.h"

#include <stdlib.h>
#include <string.h>

#define WINDOW_ROWS (16 + 2 * MAP_REACH)

static size_t stride_of(int32_t width) {
    return (size_t)width + (size_t)2 * MAP_REACH;
}

static map_column *row_at(const map_window *window, int32_t z) {
    return window->columns + (size_t)(z % WINDOW_ROWS) * stride_of(window->width) + MAP_REACH;
}

map_window window_create(int32_t width, int32_t depth) {
    return (map_window){allocate(WINDOW_ROWS * stride_of(width), sizeof(map_column)), width, depth};
}

void window_destroy(map_window *window) {
    free(window->columns);
    window->columns = NULL;
}

void window_store(map_window *window, int32_t chunk_x, int32_t chunk_z, const void *columns) {
    const size_t row_bytes = 16 * sizeof(map_column);
    const int32_t first_x = chunk_x * 16;
    for (int32_t z = 0; z < 16; z++) {
        map_column *const row = row_at(window, chunk_z * 16 + z) + first_x;
        memcpy(row, (const uint8_t *)columns + (size_t)z * row_bytes, row_bytes);
        for (int32_t i = 1; first_x == 0 && i <= MAP_REACH; i++)
            row[-i] = row[0];
        for (int32_t i = 1; first_x + 16 == window->width && i <= MAP_REACH; i++)
            row[15 + i] = row[15];
    }
}

const map_column *window_row(const map_window *window, int32_t z) {
    return row_at(window, int_clamp(z, 0, window->depth - 1));
}
