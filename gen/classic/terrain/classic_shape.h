/* What each dimension's density is made of, apart from its noise. */
#ifndef TRM_CLASSIC_SHAPE_H
#define TRM_CLASSIC_SHAPE_H

#include "gen/classic/terrain/classic_state.h"

typedef struct trm_shape {
    uint64_t limit_xz, limit_y, selector_xz, selector_y; /* noise scales per lattice step */
    uint8_t width_bits, height_bits;                     /* a cell's size */
    uint8_t points;
    uint8_t sea_level;
    trm_block rock, liquid;
    uint32_t sliding_points; /* those that trm_apply_slide changes */
} trm_shape;

extern const trm_shape trm_shapes[3];

/* Writes the density of a lattice column without its 3D noise; false if the slice ran out. */
bool trm_try_base_density(trm_world *world, int32_t x, int32_t z, trm_q18 *density);

/* Pulls the density toward air at the top of the world. It never falls as its input grows. */
trm_q18 trm_apply_slide(trm_dimension dimension, int32_t point, trm_q18 density);

#endif
