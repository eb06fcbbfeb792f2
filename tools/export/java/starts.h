/* The structures in and around a region, with their pieces. */
#ifndef TOOLS_JAVA_STARTS_H
#define TOOLS_JAVA_STARTS_H

#include "tools/io/area.h"
#include "tools/io/buffer.h"
#include "tools/io/report.h"

/* In chunks. The game drops a reference to a start that is further away. */
#define REFERENCE_REACH 8

typedef struct listed_start {
    trm_start start;
    const char *id;      /* in 1.21.1; NULL if it is not saved: a pack's own, or not exported */
    bool is_old_village; /* one of before 1.14, without beds and job sites */
    size_t first_piece;  /* only old villages and starts within the tile have theirs listed */
} listed_start;

/* A zeroed list is empty. */
typedef struct start_list {
    byte_buffer starts, pieces;
} start_list;

typedef struct start_query {
    const trm_config *config;
    trm_world *world;
    trm_dimension dimension;
    chunk_area tile, exported;
} start_query;

/* Lists the starts that a chunk of the tile holds or may refer to. */
outcome start_list_fill(start_list *list, const start_query *query);
void start_list_free(start_list *list);

static inline size_t start_count(const start_list *list) {
    return list->starts.count / sizeof(listed_start);
}

static inline const listed_start *start_at(const start_list *list, size_t index) {
    return (const listed_start *)(const void *)list->starts.bytes + index;
}

static inline const trm_piece *piece_at(const start_list *list, const listed_start *listed,
                                        size_t index) {
    return (const trm_piece *)(const void *)list->pieces.bytes + listed->first_piece + index;
}

static inline bool touches_chunk(trm_area blocks, const trm_chunk *chunk) {
    return chunk->x >= blocks.x0 >> 4 && chunk->x <= blocks.x1 >> 4 && chunk->z >= blocks.z0 >> 4 &&
           chunk->z <= blocks.z1 >> 4;
}

#endif
