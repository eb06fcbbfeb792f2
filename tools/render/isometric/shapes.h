/* The shapes of blocks, by name and state. Each is given facing north, in 16ths of a block. */
#ifndef TOOLS_SHAPES_H
#define TOOLS_SHAPES_H

#include "tools/render/isometric/texture.h"

#define MAX_SHAPE_PARTS 5

typedef enum part_kind {
    PART_NONE,
    PART_BOX,
    PART_ARM, /* a box that is repeated towards each side that the block links to */
    PART_CARD /* a drawing that faces the viewer, as high as the box */
} part_kind;

typedef struct shape_part {
    part_kind kind;
    uint8_t low[3], high[3]; /* x, y, z */
    texture_id texture;
    uint32_t colour; /* 0xRRGGBB in place of the block's, or 0 */
} shape_part;

typedef struct block_shape {
    const char *pattern;
    shape_part parts[MAX_SHAPE_PARTS];
} block_shape;

/* A block that no row names is a cube, or a card if its texture is a drawing. */
const block_shape *block_shape_of(const char *state, texture_id texture);

bool shape_covers_floor(const block_shape *shape);
bool shape_is_cube(const block_shape *shape);

#endif
