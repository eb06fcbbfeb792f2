/* Means over the square around each column of a map, for soft light and blended tints. */
#ifndef TOOLS_SURROUNDINGS_H
#define TOOLS_SURROUNDINGS_H

#include "tools/render/biome_tint.h"
#include "tools/render/map/map_window.h"

typedef struct surroundings {
    biome_tint tint;
    float height;
    float glow, ground; /* the shares of columns that glow, and that have ground */
} surroundings;

typedef struct surroundings_scanner surroundings_scanner;

surroundings_scanner *surroundings_create(int32_t width);
void surroundings_destroy(surroundings_scanner *scanner);

/* One for each column of row z, valid until the next call. z must count up from 0. */
const surroundings *surroundings_of_row(surroundings_scanner *scanner, const map_window *window,
                                        int32_t z);

#endif
