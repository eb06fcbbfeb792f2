/* Noises that are sampled at the corners of the overworld's cells and blended between them, like
 * the density: those of noodle caves and of ore veins. */
#ifndef TRM_INTERPOLATED_NOISES_H
#define TRM_INTERPOLATED_NOISES_H

#include "gen/modern/density/density.h"

/* Index y * 4 + z * 2 + x. */
typedef struct trm_corners {
    trm_q24 at[8];
} trm_corners;

/* In the order of their noises. */
typedef enum trm_field {
    TRM_NOODLE_TOGGLE,
    TRM_NOODLE_THICKNESS,
    TRM_NOODLE_RIDGE_A,
    TRM_NOODLE_RIDGE_B,
    TRM_VEIN_TOGGLE,
    TRM_VEIN_RIDGE_A,
    TRM_VEIN_RIDGE_B,
    TRM_FIELDS
} trm_field;

#define TRM_VEIN_POINTS 15 /* no vein lies above the last of these */

/* TRM_NOWHERE where unknown. */
typedef struct trm_field_column {
    trm_q24 noodles[TRM_VEIN_TOGGLE][TRM_DENSITY_POINTS];
    trm_q24 veins[TRM_FIELDS - TRM_VEIN_TOGGLE][TRM_VEIN_POINTS];
} trm_field_column;

/* Remembers a chunk's lattice columns, along z and then x, from the first of the stack of cells
 * under way to its last. */
#define TRM_MEMO_COLUMNS 7
typedef struct trm_field_memo {
    trm_field_column columns[TRM_MEMO_COLUMNS];
} trm_field_memo;

/* Before each stack, in that order; x and z are a block in it. */
void trm_field_memo_advance(trm_world *world, trm_field_memo *memo, int32_t x, int32_t z);

/* `cell` is a cell's lowest corner. With a memo it must lie in the stack that was begun last. */
void trm_field_corners(trm_world *world, trm_field_memo *memo, trm_field field, trm_position cell,
                       trm_corners *corners);

/* Whether all corners, and so all between them, are at least `margin` to one side of zero. */
bool trm_keeps_clear(const trm_corners *corners, trm_q24 margin);

/* The values in one column of a cell: floor + y * rise. */
typedef struct trm_cell_column {
    trm_q24 floor, rise;
} trm_cell_column;

TRM_INLINE trm_q24 trm_across_face(const trm_q24 face[4], int32_t x, int32_t z,
                                   int32_t width_bits) {
    const trm_q24 north = face[0] + ((face[1] - face[0]) >> width_bits) * x;
    const trm_q24 south = face[2] + ((face[3] - face[2]) >> width_bits) * x;
    return north + ((south - north) >> width_bits) * z;
}

/* x and z count from the cell's corner. */
TRM_INLINE trm_cell_column trm_cell_column_at(const trm_cell_shape *shape,
                                              const trm_corners *corners, int32_t x, int32_t z) {
    const trm_q24 floor = trm_across_face(&corners->at[0], x, z, shape->width_bits);
    const trm_q24 ceiling = trm_across_face(&corners->at[4], x, z, shape->width_bits);
    return (trm_cell_column){floor, (ceiling - floor) >> shape->height_bits};
}

TRM_INLINE trm_q24 trm_value_in_column(trm_cell_column shaft, int32_t y) {
    return shaft.floor + y * shaft.rise;
}

#endif
