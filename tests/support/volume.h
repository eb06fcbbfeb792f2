/* Chunks joined into one box of blocks, whatever their palettes, to see what crosses their borders.
 */
#ifndef TEST_VOLUME_H
#define TEST_VOLUME_H

#include "gen/block/classic_blocks.h"
#include "tests/support/worlds.h"

#define VOLUME_MAX_STATES 1024
#define VOLUME_MAX_ENTITIES 1024

typedef struct volume_state {
    const char *name;
    trm_material material;
    trm_block classic; /* its byte in the classic palette; or stone, water or air for it */
} volume_state;

typedef struct test_volume {
    trm_box box;
    uint16_t *cells; /* indices of states, in the order of step_in_box */
    volume_state *states;
    size_t state_count;
    trm_entity *entities; /* the block entities of a chunk, then its mobs */
    bool *is_mob;
    size_t entity_count;

    /* A flood fill: which cells it has reached, and in what order. */
    bool *reached;
    trm_position *queue;
    size_t reached_count;
} test_volume;

/* All air. The second has `chunks` a side, and its lowest corner at 0,0,0. */
test_volume open_volume(trm_box box);
test_volume open_square(int32_t chunks, int32_t height);
void close_volume(test_volume *volume);

/* Copies a chunk's blocks to where the volume has its chunk x,z. y is the world's. */
void put_chunk(test_volume *volume, const trm_chunk *chunk, int32_t x, int32_t z);

/* Fills all of it, entities too. The volume's chunk 0,0 is the world's chunk x,z. */
void generate_volume(test_volume *volume, trm_world *world, trm_dimension dimension, int32_t x,
                     int32_t z, trm_stage last);

/* All is bedrock outside the box. */
size_t state_index_at(const test_volume *volume, trm_position at);
const volume_state *state_at(const test_volume *volume, trm_position at);
trm_block classic_at(const test_volume *volume, int32_t x, int32_t y, int32_t z);

/* The blocks from `first` to `last` of the classic palette. */
int32_t count_blocks(const test_volume *volume, const trm_box *box, trm_block first,
                     trm_block last);

/* The blocks whose state holds `text`: all, or those that `among` marks, cell by cell. */
int32_t count_by_name(const test_volume *volume, const char *text, const bool *among);

/* Of any variant if that is NULL. */
int32_t count_entities(const test_volume *volume, const trm_box *box, const char *id,
                       const char *variant);

/* Appends a cell to the queue, unless it lies outside or was reached before. */
void reach_cell(test_volume *volume, trm_position at);
void forget_reached(test_volume *volume);
bool was_reached(const test_volume *volume, int32_t x, int32_t y, int32_t z);
bool any_was_reached(const test_volume *volume, const trm_box *box);

/* Finds a block above `ground` that no chain of faces joins to it. Forgets what was reached. */
bool find_floating_block(test_volume *volume, int32_t ground, trm_position *found);

/* for (trm_position at = before_box(&box); step_in_box(&box, &at);) visits every place, upward in
 * each column. index_in_box counts them in that order. */
trm_position before_box(const trm_box *box);
bool step_in_box(const trm_box *box, trm_position *at);
size_t index_in_box(const trm_box *box, trm_position at);
size_t box_volume(const trm_box *box);

/* A block and the 26 that touch it. */
trm_box box_around(trm_position at);

#endif
