/* A square of chunks in classic blocks, whatever their palette, and a player who walks in it.
 * x and z count from the square's corner; y is the world's, from 0. */
#ifndef TEST_TOWN_H
#define TEST_TOWN_H

#include "gen/block/classic_blocks.h"

typedef struct test_town {
    int32_t side, height; /* in blocks */
    trm_block *blocks;
    bool *reached;
    trm_position *queue;
} test_town;

test_town open_town(int32_t chunks, int32_t height);
void close_town(test_town *town);

/* Blocks that the classic palette lacks become stone, water or air. */
void put_chunk_in_town(test_town *town, const trm_chunk *chunk, int32_t column, int32_t row);

/* Bedrock outside the town. */
trm_block town_block(const test_town *town, int32_t x, int32_t y, int32_t z);

bool can_stand_in_town(const test_town *town, trm_position feet);
void forget_walks(test_town *town);

/* Walks on from `feet` as far as a player can come back from: through wooden doors, and a block up
 * or down at a time. */
void walk_in_town(test_town *town, trm_position feet);
bool was_reached(const test_town *town, int32_t x, int32_t y, int32_t z);

/* Finds a block above `ground` that no chain of touching blocks joins to it. Forgets the walks. */
bool find_floating_block(test_town *town, int32_t ground, trm_position *found);

#endif
