/* The density at the corners of terrain cells: rock where it is positive. Points are computed one
 * by one, when somebody needs them. */
#ifndef TRM_MODERN_DENSITY_H
#define TRM_MODERN_DENSITY_H

#include "gen/modern/state/modern_state.h"

#define TRM_DENSITY_POINTS 49

/* Between two heights the density slides to a fixed value, which closes the floor or clears the
 * sky. */
typedef struct trm_slide {
    int16_t from, to;
    trm_q24 target;
} trm_slide;

typedef struct trm_cell_shape {
    int32_t min_y, cells; /* above one another */
    int32_t width_bits, height_bits;
    trm_block rock;
    trm_slide bottom, top;
} trm_cell_shape;

/* Of the dimension that was entered last. */
const trm_cell_shape *trm_cell_shape_of(const trm_modern_state *state);

typedef struct trm_density_column {
    trm_grid_key cell;
    uint64_t known;         /* a bit for each point */
    trm_q24 offset, factor; /* in the End, the offset is the islands' density */
    int16_t air_from;       /* this point and all above it are negative */
    int8_t phase;           /* of its beginning, which takes more than a slice */
    int8_t lacks_caves;     /* the point that holds its density before them, or -1 */
    trm_q24 points[TRM_DENSITY_POINTS];
} trm_density_column;

/* NULL if the slice ran out first. The columns of one cell never push each other out. */
trm_density_column *trm_try_density_column(trm_world *world, int32_t cell_x, int32_t cell_z);

bool trm_try_density_point(trm_world *world, trm_density_column *column, int32_t point);

/* The overworld's density before its 3D noise, which seldom adds more than a half. */
trm_q24 trm_density_of_shape(trm_q24 offset, trm_q24 factor, int32_t y);

/* The highest multiple of 8 at which the overworld, without its 3D noise, is safely solid. */
int32_t trm_preliminary_surface_of(const trm_modern_state *state,
                                   const trm_terrain_shape *terrain_shape);

#endif
