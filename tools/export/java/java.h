/* The dimensions and biomes of a save. */
#ifndef TOOLS_JAVA_H
#define TOOLS_JAVA_H

#include "gen/terrarium.h"

#define JAVA_MAX_HEIGHT 384
#define JAVA_MAX_KEY_BYTES 96 /* of a key that is an id */

typedef struct java_dimension {
    const char *id, *folder;
    const char *title; /* in a message */
    int32_t min_y, height;
} java_dimension;

#define JAVA_DIMENSIONS 3
extern const java_dimension java_dimensions[JAVA_DIMENSIONS];

/* The biome of the 4x4x4 cell around a block, by its name in 1.21.1. */
const char *java_biome_at(const trm_chunk *chunk, trm_position place);

#endif
