/* The density at the corners of terrain cells: cached, and no more exact than it has to be. */
#ifndef TRM_LATTICE_H
#define TRM_LATTICE_H

#include "gen/classic/terrain/classic_shape.h"

/* A column of the loaded dimension with its `solid` mask, or NULL if the slice ran out. The
 * columns of a square of 3x3 never push each other out. */
trm_lattice_column *trm_try_lattice_column(trm_world *world, int32_t x, int32_t z);

/* Adds all remaining octaves to some points; false if the slice ran out. */
bool trm_try_make_exact(trm_world *world, trm_lattice_column *column, uint32_t points);

/* The points whose density is sure to be above a positive threshold. */
uint32_t trm_points_above(trm_world *world, const trm_lattice_column *column, trm_q18 threshold);

/* The density at an exact point. */
TRM_INLINE trm_q18 trm_density(trm_dimension dimension, const trm_lattice_column *column,
                               int32_t point) {
    TRM_ASSERT(column->exact >> point & 1);
    const trm_q18 sum = column->sums[point];
    return trm_shapes[dimension].sliding_points >> point & 1
               ? trm_apply_slide(dimension, point, sum)
               : sum;
}

#endif
