/* level.dat: what Java Edition knows of a world as a whole. */
#ifndef TOOLS_JAVA_LEVEL_H
#define TOOLS_JAVA_LEVEL_H

#include "tools/io/area.h"
#include "tools/io/buffer.h"

typedef struct java_level {
    const char *name;
    int64_t seed;
    chunk_area area; /* the overworld's exported chunks */
    trm_position spawn;
} java_level;

/* Appends the NBT, not yet compressed. */
void java_append_level(byte_buffer *out, const java_level *level);

#endif
