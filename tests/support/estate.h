/* All the chunks of one modern structure joined, with blocks known by name. */
#ifndef TEST_ESTATE_H
#define TEST_ESTATE_H

#include "gen/block/palette.h"
#include "tests/support/worlds.h"

#define ESTATE_MAX_STATES 1024
#define ESTATE_MAX_ENTITIES 1024

typedef struct estate_state {
    const char *name;
    trm_material material;
    bool passable, climbable, bears; /* for a player */
    bool is_doorway;                 /* the lower half of a door */
} estate_state;

typedef struct estate_cell {
    uint16_t state;
    bool built; /* differs from the carved terrain */
    bool marked;
} estate_cell;

typedef struct built_estate {
    trm_world *world;
    trm_start start;
    trm_piece *pieces;
    trm_box box;                            /* of its pieces, and a margin */
    estate_cell *cells;                     /* in the order of step_in_box */
    estate_state states[ESTATE_MAX_STATES]; /* the first is what lies outside the box */
    size_t state_count;
    trm_entity entities[ESTATE_MAX_ENTITIES]; /* the block entities of a chunk, then its mobs */
    bool is_mob[ESTATE_MAX_ENTITIES];
    size_t entity_count;
} built_estate;

/* A structure of a modern world, by its id and the chunk where it starts. */
typedef struct estate_address {
    const char *name;
    int64_t seed;
    int32_t chunk_x, chunk_z;
} estate_address;

typedef void estate_check(built_estate *estate);

/* Builds it for the check. Fails the test if it does not start there, or a pool was too small. */
void check_estate(estate_address address, estate_check *check);

/* How many different plans some seeds give a start that is forced in chunk 0,0. */
int32_t count_different_plans(const char *name, int32_t seeds);

built_estate *build_estate(trm_world *world, const trm_start *start);
void free_estate(built_estate *estate);

/* NULL outside the estate, where all is bedrock. */
estate_cell *estate_cell_at(const built_estate *estate, trm_position at);
const estate_state *estate_block(const built_estate *estate, trm_position at);

/* Counts the built blocks whose state holds `text`. */
int32_t estate_blocks(const built_estate *estate, const char *text);
int32_t estate_entities(const built_estate *estate, const char *id);
int32_t estate_pieces(const built_estate *estate, const char *name);
bool estate_holds_item(const built_estate *estate, const char *id);

/* for (trm_position at = before_box(&box); step_in_box(&box, &at);) visits every place. */
trm_position before_box(const trm_box *box);
bool step_in_box(const trm_box *box, trm_position *at);
size_t box_volume(const trm_box *box);

#endif
