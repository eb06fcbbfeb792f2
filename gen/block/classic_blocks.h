/* The classic palette. */
#ifndef TRM_CLASSIC_BLOCKS_H
#define TRM_CLASSIC_BLOCKS_H

#include "gen/block/built_blocks.h"
#include "gen/block/city_blocks.h"
#include "gen/block/natural_blocks.h"
#include "gen/block/palette.h"

/* A block that faces somewhere has four states in a row, in this order: TRM_CHEST + TRM_EAST. */
typedef enum trm_facing { TRM_NORTH, TRM_EAST, TRM_SOUTH, TRM_WEST } trm_facing;

/* The lists call X(constant, state, material, emission, opacity) for each block. */
#define TRM_FACINGS(X, constant, before, after, material, emission, opacity)                       \
    X(constant, before "north" after, material, emission, opacity)                                 \
    X(constant##_EAST, before "east" after, material, emission, opacity)                           \
    X(constant##_SOUTH, before "south" after, material, emission, opacity)                         \
    X(constant##_WEST, before "west" after, material, emission, opacity)

#define TRM_CLASSIC_BLOCKS(X) TRM_NATURAL_BLOCKS(X) TRM_BUILT_BLOCKS(X) TRM_CITY_BLOCKS(X)

#define TRM_BLOCK_CONSTANT(constant, state, material, emission, opacity) constant,
typedef enum trm_classic_constant {
    TRM_CLASSIC_BLOCKS(TRM_BLOCK_CONSTANT) TRM_BLOCK_COUNT
} trm_classic_constant;

/* The natural blocks have the same bytes in every palette. */
#define TRM_ONE_MORE_BLOCK(constant, state, material, emission, opacity) 0,
enum { TRM_NATURAL_COUNT = sizeof((const char[]){TRM_NATURAL_BLOCKS(TRM_ONE_MORE_BLOCK)}) };

_Static_assert(TRM_BLOCK_COUNT <= 256, "a block is one byte");

extern const trm_block_kind trm_classic_kinds[TRM_BLOCK_COUNT];
extern const trm_palette trm_classic_palette;

static inline trm_material trm_material_of(trm_block block) {
    return (trm_material)trm_classic_kinds[block].material;
}

#endif
