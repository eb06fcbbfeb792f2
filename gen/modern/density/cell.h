/* One cell of terrain: whether it is all rock, and if not, the density of each of its blocks. */
#ifndef TRM_MODERN_CELL_H
#define TRM_MODERN_CELL_H

#include "gen/modern/density/interpolated_noises.h"

#define TRM_TALLEST_CELL 8

/* The cells above one another between four columns of the lattice. */
typedef struct trm_cell_stack {
    const trm_cell_shape *shape;
    trm_density_column *columns[4];
    int32_t x, z;     /* in blocks */
    int32_t air_from; /* this cell and all above it hold no rock */
} trm_cell_stack;

typedef enum trm_cell_content { TRM_ALL_ROCK, TRM_NO_ROCK, TRM_SOME_ROCK } trm_cell_content;

/* It keeps its fields from slice to slice, for as long as the same cell is asked for. */
struct trm_cell {
    const trm_cell_shape *shape; /* NULL at first */
    trm_position corner;
    trm_cell_content content;
    bool has_noodles;
    trm_corners density, noodles[4]; /* the latter by trm_field */
    uint8_t noodles_known;           /* a bit for each */
};

/* The stack around a block. Both are false if the slice ran out first. `memo` may be NULL. */
bool trm_try_cell_stack(trm_world *world, int32_t x, int32_t z, trm_cell_stack *stack);
bool trm_try_cell(trm_world *world, const trm_cell_stack *stack, int32_t index,
                  trm_field_memo *memo, trm_cell *cell);

/* One column of the cell, from its floor up. Only the sign of a positive density is the game's. */
void trm_cell_densities(const trm_cell *cell, int32_t x, int32_t z,
                        trm_q24 densities[TRM_TALLEST_CELL]);

/* For a cell whose density will be added to: these two make positive densities the game's too. */
bool trm_try_sharpen_cell(trm_world *world, trm_field_memo *memo, trm_cell *cell);
void trm_sharp_densities(const trm_cell *cell, int32_t x, int32_t z,
                         trm_q24 densities[TRM_TALLEST_CELL]);

#endif
