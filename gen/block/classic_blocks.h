/* The constants of the classic palette. */
#ifndef TRM_CLASSIC_BLOCKS_H
#define TRM_CLASSIC_BLOCKS_H

#include "gen/block/classic_table.h"
#include "gen/block/palette.h"

/* A block that faces somewhere has four states in a row, in this order: TRM_CHEST + TRM_EAST. */
typedef enum trm_facing { TRM_NORTH, TRM_EAST, TRM_SOUTH, TRM_WEST } trm_facing;

/* What turning does to a row of a list of states. Rows that turn into each other stand together,
 * in the order of their poses. */
typedef enum trm_pose {
    TRM_FACES_NORTH,
    TRM_FACES_EAST,
    TRM_FACES_SOUTH,
    TRM_FACES_WEST,
    TRM_BENDS_NORTH_EAST,
    TRM_BENDS_SOUTH_EAST,
    TRM_BENDS_SOUTH_WEST,
    TRM_BENDS_NORTH_WEST,
    TRM_LIES_ALONG_X,
    TRM_LIES_ALONG_Z,
    TRM_STILL
} trm_pose;

#define TRM_CLASSIC_BLOCKS(X) TRM_NATURAL_BLOCKS(X) TRM_BUILT_BLOCKS(X)

#define TRM_CLASSIC_NAME(constant, block, properties, ...) #block properties,
#define TRM_BLOCK_CONSTANT(constant, ...) constant,
typedef enum trm_classic_constant {
    TRM_CLASSIC_BLOCKS(TRM_BLOCK_CONSTANT) TRM_BLOCK_COUNT
} trm_classic_constant;

#define TRM_ONE_MORE_BLOCK(...) 0,
enum { TRM_NATURAL_COUNT = sizeof((const char[]){TRM_NATURAL_BLOCKS(TRM_ONE_MORE_BLOCK)}) };

_Static_assert(TRM_BLOCK_COUNT <= 256, "a block is one byte");

extern const trm_block_kind trm_classic_kinds[TRM_BLOCK_COUNT];
extern const uint8_t trm_classic_poses[TRM_BLOCK_COUNT]; /* each a trm_pose */
extern const trm_state trm_classic_states[TRM_BLOCK_COUNT];

static inline trm_material trm_material_of(trm_block block) {
    return (trm_material)trm_classic_kinds[block].material;
}

#endif
