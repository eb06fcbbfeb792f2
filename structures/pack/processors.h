/* Processor lists, which change or drop a template's blocks as they are placed.
 *
 * In a pack a list is a run of numbers. Each part begins with how many numbers it takes:
 *
 *     processor  length, trm_processor_type, and then for
 *         RULES      any number of rules
 *         ROT        the chance to stay; a test of what may rot
 *         AGE        the chance of moss; the states of trm_aged_state
 *         IGNORE     a test of the template's block
 *         PROTECT    a test of the world's block
 *         GRAVITY    a trm_heightmap, an offset
 *         CAPPED     the least and the greatest limit; a processor of RULES or AGE
 *     rule       length, the fields of trm_rule_field, a test of the template's block, and one
 *                of the world's
 *     test       length, trm_test_type, chance or TRM_NO_DRAW, and then for
 *         BLOCKS     names, sorted by their bytes
 *         STATE      a state
 *
 * A chance is what nextFloat() times 2^24 must be below. */
#ifndef TRM_PROCESSORS_H
#define TRM_PROCESSORS_H

#include "gen/world/world.h"
#include "structures/pack/pack.h"

/* In one list. They bound the work on one block. */
#define TRM_MAX_PROCESSORS 32
#define TRM_MAX_RULES 256
#define TRM_MAX_CAPS 8

typedef enum trm_processor_type {
    TRM_PROCESS_RULES,
    TRM_PROCESS_ROT,
    TRM_PROCESS_AGE,
    TRM_PROCESS_IGNORE,
    TRM_PROCESS_PROTECT,
    TRM_PROCESS_GRAVITY,
    TRM_PROCESS_CAPPED
} trm_processor_type;

typedef enum trm_test_type { TRM_TEST_ANY, TRM_TEST_BLOCKS, TRM_TEST_STATE } trm_test_type;

#define TRM_NO_DRAW (-1) /* in place of a chance: it always passes */
#define TRM_TEST_HEAD 3

typedef enum trm_rule_field {
    TRM_RULE_OUTPUT = 1,
    TRM_RULE_CONTENTS, /* of the new block; or TRM_PACK_NONE, or TRM_SAME_CONTENTS */
    TRM_RULE_AXES,     /* of the distance that sets a chance: 1 is x, 2 is y, 4 is z; 0 for none */
    TRM_RULE_NEAR,
    TRM_RULE_FAR,
    TRM_RULE_NEAR_CHANCE,
    TRM_RULE_FAR_CHANCE,
    TRM_RULE_HEAD
} trm_rule_field;

#define TRM_SAME_CONTENTS (-2)
#define TRM_MAX_RULE_DISTANCE (1 << 24)

/* Stairs come in eights: by trm_facing, the top half and then the bottom. */
typedef enum trm_aged_state {
    TRM_AGED_STAIRS,
    TRM_AGED_MOSSY_STAIRS = 8,
    TRM_AGED_CRACKED_BRICKS = 16,
    TRM_AGED_MOSSY_BRICKS,
    TRM_AGED_STONE_SLAB,
    TRM_AGED_BRICK_SLAB,
    TRM_AGED_MOSSY_SLAB,
    TRM_AGED_MOSSY_WALL,
    TRM_AGED_OBSIDIAN,
    TRM_AGED_STATES
} trm_aged_state;

/* ---- Running ---- */

#define TRM_TALLEST_COLUMN 384
#define TRM_TEST_MEMOS 32

typedef struct trm_test_memo {
    int32_t test; /* where it begins; negative if it failed */
    int32_t subject;
} trm_test_memo;

/* One list at work on one template. */
typedef struct trm_processing {
    _Alignas(8) trm_block column[TRM_TALLEST_COLUMN]; /* as it was before the template */
    trm_world *world;
    const trm_pack *pack;
    const uint8_t *number_bytes; /* the whole table */
    int32_t number_width;
    trm_pack_range numbers;
    trm_position centre; /* of the floor of the structure's first piece */
    bool drops_air;
    bool is_blind; /* `column` is not known: every test of it passes */
    trm_test_memo memos[TRM_TEST_MEMOS];
} trm_processing;

typedef struct trm_processed {
    int32_t state;    /* TRM_PACK_NONE once it is dropped */
    int32_t contents; /* as a rule's */
    trm_position at;
    int32_t template_y;
    bool saw_world; /* over another block of the world it might come out differently */
    bool varies;    /* and so it might in any other place */
} trm_processed;

static inline int32_t trm_processor_number(const trm_pack *pack, int32_t index) {
    return TRM_PACK_FIELD(pack, NUMBERS, number, index, value);
}

/* `processing` is all zero. */
void trm_begin_processing(trm_processing *processing, trm_world *world, const trm_pack *pack);

/* Quicker, for a number of a list that has been found sound. */
int32_t trm_read_number(trm_processing *processing, int32_t index);

/* Runs all but the capped processors. */
void trm_process(trm_processing *processing, trm_processed *block);

/* Runs the RULES or AGE that begins at `at`; true if that changed the block. */
bool trm_run_changer(trm_processing *processing, int32_t at, trm_processed *block);

/* The state that age makes of one, given the states that begin at `table`. */
int32_t trm_aged(const trm_pack *pack, int32_t table, int32_t moss_chance, int32_t state,
                 trm_random *random);

#endif
