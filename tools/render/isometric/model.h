/* All that the picture needs to know of a block state. */
#ifndef TOOLS_MODEL_H
#define TOOLS_MODEL_H

#include "tools/render/block_look.h"
#include "tools/render/isometric/materials.h"
#include "tools/render/isometric/shapes.h"

typedef struct block_model {
    const block_look *look;
    block_material material;
    const block_shape *shape;
    int32_t turns;  /* of the shape, with the view's own */
    uint32_t sides; /* stated links as the view sees them: bit 0 north, then clockwise */
    float alpha;
    bool upside_down;
    bool visible;
    bool wet;    /* water, or something that stands in it */
    bool cold;   /* its colour, and so its light, is more blue than red */
    bool cube;   /* fills its cell, and so hides the faces of its like */
    bool paves;  /* its first box covers the floor of its cell */
    bool opaque; /* a cube that hides all */
} block_model;

/* `view_turns` are quarters by which the whole world is turned. */
block_model block_model_of(const char *state, int32_t view_turns);

#endif
