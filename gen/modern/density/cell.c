#include "gen/modern/density/cell.h"

#define CELL_CORNERS_COST 500

/* A noodle lies where two sheets cross, and reaches no further than this from either. */
#define WIDEST_NOODLE TRM_REAL(8, 100)

bool trm_try_cell_stack(trm_world *world, int32_t x, int32_t z, trm_cell_stack *stack) {
    const trm_cell_shape *shape = trm_cell_shape_of(trm_modern_of(world));
    stack->shape = shape;
    stack->x = x & -TRM_ONE(shape->width_bits);
    stack->z = z & -TRM_ONE(shape->width_bits);
    stack->air_from = 0;
    for (int32_t i = 0; i < 4; i++) {
        trm_density_column *column = trm_try_density_column(
            world, (x >> shape->width_bits) + (i & 1), (z >> shape->width_bits) + (i >> 1));
        if (!column)
            return false;
        stack->columns[i] = column;
        stack->air_from = trm_clamp(column->air_from, stack->air_from, shape->cells);
    }
    return true;
}

static bool try_noodle_field(trm_world *world, trm_field_memo *memo, trm_cell *cell,
                             trm_field field) {
    if (cell->noodles_known >> field & 1)
        return true;
    if (trm_slice_spent(world))
        return false;
    trm_field_corners(world, memo, field, cell->corner, &cell->noodles[field]);
    cell->noodles_known |= (uint8_t)(1U << field);
    return true;
}

static bool try_find_noodles(trm_world *world, trm_field_memo *memo, trm_cell *cell) {
    const trm_corners *noodles = cell->noodles;
    if (!try_noodle_field(world, memo, cell, TRM_NOODLE_TOGGLE))
        return false;
    if (noodles[TRM_NOODLE_TOGGLE].at[0] < 0 && trm_keeps_clear(&noodles[TRM_NOODLE_TOGGLE], 1))
        return true;
    for (int32_t sheet = TRM_NOODLE_RIDGE_A; sheet <= TRM_NOODLE_RIDGE_B; sheet++) {
        if (!try_noodle_field(world, memo, cell, (trm_field)sheet))
            return false;
        if (trm_keeps_clear(&noodles[sheet], WIDEST_NOODLE))
            return true;
    }
    cell->has_noodles = true;
    return try_noodle_field(world, memo, cell, TRM_NOODLE_THICKNESS);
}

bool trm_try_cell(trm_world *world, const trm_cell_stack *stack, int32_t index,
                  trm_field_memo *memo, trm_cell *cell) {
    const trm_cell_shape *shape = stack->shape;
    int32_t solid = 0;
    for (int32_t i = 0; i < 8; i++) {
        trm_density_column *column = stack->columns[i & 3];
        if (!trm_try_density_point(world, column, index + (i >> 2)))
            return false;
        cell->density.at[i] = column->points[index + (i >> 2)];
        solid += cell->density.at[i] > 0;
    }
    if (trm_slice_spent(world))
        return false;
    trm_spend(world, CELL_CORNERS_COST);
    const trm_position corner = {stack->x, shape->min_y + (index << shape->height_bits), stack->z};
    if (cell->shape != shape || cell->corner.x != corner.x || cell->corner.y != corner.y ||
        cell->corner.z != corner.z)
        cell->noodles_known = 0;
    cell->shape = shape;
    cell->corner = corner;
    cell->has_noodles = false;
    if (trm_modern_of(world)->dimension == TRM_OVERWORLD && !try_find_noodles(world, memo, cell))
        return false;

    cell->content = solid == 8 && !cell->has_noodles ? TRM_ALL_ROCK : TRM_SOME_ROCK;
    if (solid == 0)
        cell->content = TRM_NO_ROCK;
    return true;
}

/* The game flattens the density before aquifers weigh their barriers against it. */
TRM_INLINE trm_q24 squeezed(trm_q24 density) {
    const trm_q24 scaled = trm_clamp(trm_times(density, TRM_REAL(64, 100)), -TRM_UNIT, TRM_UNIT);
    return scaled / 2 - trm_cubed(scaled) / 24;
}

static void cut_noodles(const trm_cell *cell, int32_t x, int32_t z,
                        trm_q24 densities[TRM_TALLEST_CELL]) {
    trm_cell_column shafts[4];
    for (int32_t field = 0; field < 4; field++)
        shafts[field] = trm_cell_column_at(cell->shape, &cell->noodles[field], x, z);
    for (int32_t y = 0; y < TRM_TALLEST_CELL; y++) {
        if (trm_value_in_column(shafts[TRM_NOODLE_TOGGLE], y) < 0)
            continue;
        const trm_q24 off_centre =
            trm_max(trm_abs(trm_value_in_column(shafts[TRM_NOODLE_RIDGE_A], y)),
                    trm_abs(trm_value_in_column(shafts[TRM_NOODLE_RIDGE_B], y)));
        densities[y] =
            trm_min(densities[y], off_centre + (off_centre >> 1) -
                                      trm_value_in_column(shafts[TRM_NOODLE_THICKNESS], y));
    }
}

void trm_cell_densities(const trm_cell *cell, int32_t x, int32_t z,
                        trm_q24 densities[TRM_TALLEST_CELL]) {
    const trm_cell_column shaft = trm_cell_column_at(cell->shape, &cell->density, x, z);
    for (int32_t y = 0; y < 1 << cell->shape->height_bits; y++) {
        const trm_q24 density = trm_value_in_column(shaft, y);
        densities[y] = density > 0 ? density : squeezed(density);
    }
    if (cell->has_noodles)
        cut_noodles(cell, x, z, densities);
}

bool trm_try_sharpen_cell(trm_world *world, trm_field_memo *memo, trm_cell *cell) {
    cell->content = TRM_SOME_ROCK;
    cell->has_noodles = trm_modern_of(world)->dimension == TRM_OVERWORLD;
    for (int32_t field = 0; cell->has_noodles && field < 4; field++)
        if (!try_noodle_field(world, memo, cell, (trm_field)field))
            return false;
    return true;
}

void trm_sharp_densities(const trm_cell *cell, int32_t x, int32_t z,
                         trm_q24 densities[TRM_TALLEST_CELL]) {
    const trm_cell_column shaft = trm_cell_column_at(cell->shape, &cell->density, x, z);
    for (int32_t y = 0; y < 1 << cell->shape->height_bits; y++)
        densities[y] = squeezed(trm_value_in_column(shaft, y));
    if (cell->has_noodles)
        cut_noodles(cell, x, z, densities);
}
