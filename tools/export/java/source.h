/* All that a saved chunk is made from. */
#ifndef TOOLS_JAVA_SOURCE_H
#define TOOLS_JAVA_SOURCE_H

#include "tools/export/chunk_store.h"
#include "tools/export/java/starts.h"

/* A block that the save has and the library's chunk has not. It takes the place of air or a plant,
 * and leaves the light as it was. */
typedef struct added_block {
    trm_position position;
    trm_state state;
    const trm_position *compass; /* NULL; or it is a chest, with a compass that points here */
} added_block;

typedef struct java_chunk {
    neighbourhood around;
    const trm_pack *pack; /* or NULL */
    const start_list *starts;
    const added_block *added; /* all within the middle chunk */
    size_t added_count;
} java_chunk;

/* A column's index is z * 16 + x. */
static inline trm_position place_in_chunk(const trm_chunk *chunk, int32_t column, int32_t y) {
    return (trm_position){chunk->x * 16 + (column & 15), y, chunk->z * 16 + (column >> 4)};
}

/* Appends it to a buffer of them, if it lies in the chunk. */
static inline void add_block(byte_buffer *added, const trm_chunk *chunk, added_block block) {
    if (block.position.x >> 4 == chunk->x && block.position.z >> 4 == chunk->z)
        buffer_append(added, &block, sizeof block);
}

#endif
