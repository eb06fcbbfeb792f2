/* What a level must agree with: plain arrays of states, and light from a flood fill with a queue.
 */
#ifndef TEST_PLAIN_LEVEL_H
#define TEST_PLAIN_LEVEL_H

#include "tests/support/worlds.h"

#define PLAIN_MOST_CHUNKS 400

typedef struct plain_chunk {
    trm_dimension dimension;
    int32_t x, z;
    trm_state *states; /* in the order of a trm_chunk's blocks */
} plain_chunk;

typedef struct plain_level {
    const trm_config *config;
    test_world generator;
    plain_chunk chunks[PLAIN_MOST_CHUNKS];
    size_t chunk_count;
    trm_dimension dimension;
    int32_t min_y, height;
    trm_box lit;    /* the box of the last flood fill */
    uint8_t *light; /* sky * 16 + glow, in the order of index_in_box */
} plain_level;

void open_plain_level(plain_level *plain, const trm_config *config);
void close_plain_level(plain_level *plain);
void enter_plain_dimension(plain_level *plain, trm_dimension dimension);

/* A column's states from min_y up, to read or to change; NULL beyond the border. */
trm_state *plain_column(plain_level *plain, int32_t x, int32_t z);

/* Air above the world, and TRM_NO_STATE below and beside it. */
trm_state plain_block(plain_level *plain, trm_position at);

/* Makes the light of all columns within a block of these chunks. */
void flood_plain_level(plain_level *plain, trm_area chunks);
uint8_t plain_light(const plain_level *plain, trm_position at);

/* A level in memory full of junk, between guard bytes. 0 bytes are trm_level_bytes. */
typedef struct test_level {
    trm_level *level;
    test_world memory;
} test_level;

test_level open_test_level(const trm_config *config, const trm_level_config *view, size_t bytes);
void close_test_level(test_level *opened);

/* Steps until there is nothing to do. */
trm_level_usage settle_level(trm_level *level);

#endif
