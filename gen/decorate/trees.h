/* Trees and huge mushrooms. */
#ifndef TRM_TREES_H
#define TRM_TREES_H

#include "gen/decorate/block_access.h"

typedef struct trm_tree trm_tree;

/* Draws a tree whose lowest block is at the spot. It must draw the same random numbers in every
 * chunk, whatever is clipped. A large one draws all of itself in parts. */
typedef void trm_tree_shape(trm_world *world, const trm_tree *tree, trm_spot *foot, int32_t height);

struct trm_tree {
    trm_tree_shape *shape;
    trm_block wood, leaves, ground;
    uint8_t min_height, max_height;
    uint8_t reach;
    uint8_t wades; /* the deepest water that it grows in */
    bool thick;    /* its trunk is 2x2, to the east and south */
    bool vines, cocoa;
};

typedef struct trm_tree_share {
    const trm_tree *tree;
    uint8_t percent;
} trm_tree_share;

/* Its details are an array of trm_tree_share that adds up to 100. */
trm_placer trm_place_tree;

/* Grows it if the surface suits it, and sets the spot's y. False as a placer. */
bool trm_try_tree(trm_world *world, const trm_tree *tree, trm_spot *spot);

trm_tree_shape trm_shape_round, trm_shape_wide, trm_shape_bush, trm_shape_spruce, trm_shape_pine;
trm_tree_shape trm_shape_branching, trm_shape_giant, trm_shape_flat_cap, trm_shape_dome_cap;

/* For shapes. A trunk reaches down to the ground, and turns that into dirt. */
void trm_grow_trunk(trm_world *world, const trm_tree *tree, int32_t x, int32_t y, int32_t z,
                    int32_t height);

/* A straight line of wood, without its first block. */
void trm_grow_branch(trm_world *world, trm_block wood, trm_position from, trm_position to);

/* A square of leaves without the corners in `cut`, a bit for each. */
void trm_grow_square(trm_world *world, trm_block leaves, const trm_spot *middle, int32_t y,
                     int32_t radius, uint32_t cut);

/* A disc of leaves. The middle and the radius are in half blocks: 2 * x + 1 is that of block x. */
void trm_grow_disc(trm_world *world, trm_block leaves, int32_t half_x, int32_t y, int32_t half_z,
                   int32_t half_radius);

#define TRM_ALL_CORNERS 15U

#endif
