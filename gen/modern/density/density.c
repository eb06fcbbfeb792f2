#include "gen/modern/density/density.h"

#include "gen/modern/density/climate.h"
#include "gen/modern/density/noise_caves.h"
#include "gen/modern/noise/blended_noise.h"
#include "gen/modern/noise/end_islands.h"

#define AIR_TEST_COST 80
#define BLENDED_CEILING_COST (8 * TRM_OCTAVE_COST)
#define NOISE_CAVES_COST (25 * TRM_PAIR_COST)

static const trm_cell_shape cell_shapes[] = {
    [TRM_OVERWORLD] =
        {-64, 48, 2, 3, TRM_STONE, {-64, -40, TRM_REAL(15, 128)}, {240, 256, -TRM_REAL(5, 64)}},
    [TRM_NETHER] =
        {0, 16, 2, 3, TRM_NETHERRACK, {-8, 24, TRM_REAL(5, 2)}, {104, 128, TRM_REAL(15, 16)}},
    [TRM_END] =
        {0, 32, 3, 2, TRM_END_STONE, {4, 32, -TRM_REAL(15, 64)}, {56, 312, -TRM_REAL(375, 16)}},
};

static const trm_cell_shape amplified_shape = {
    -64, 48, 2, 3, TRM_STONE, {-64, -40, TRM_REAL(2, 5)}, {304, 320, -TRM_REAL(5, 64)}};

static const trm_cell_shape *shape_in(const trm_modern_state *state, trm_dimension dimension) {
    return dimension == TRM_OVERWORLD && state->amplified ? &amplified_shape
                                                          : &cell_shapes[dimension];
}

const trm_cell_shape *trm_cell_shape_of(const trm_modern_state *state) {
    return shape_in(state, state->dimension);
}

static trm_q24 after_slides(const trm_cell_shape *shape, trm_q24 density, int32_t y) {
    if (y > shape->top.from)
        density = trm_lerp(density, shape->top.target, trm_ramp(y, shape->top.from, shape->top.to));
    if (y < shape->bottom.to)
        density = trm_lerp(shape->bottom.target, density,
                           trm_ramp(y, shape->bottom.from, shape->bottom.to));
    return density;
}

/* It grows four times as fast under the ground as it falls above. Nothing tells 64 from more. */
static trm_q24 density_of_terrain_shape(trm_q24 offset, trm_q24 factor, int32_t y) {
    const trm_q24 density = trm_times(trm_depth_at(offset, y), factor);
    return density > 0 ? 4 * trm_min(density, 16 * TRM_UNIT) : density;
}

int32_t trm_preliminary_surface_of(const trm_modern_state *state,
                                   const trm_terrain_shape *terrain_shape) {
    const trm_cell_shape *shape = shape_in(state, TRM_OVERWORLD);
    const int32_t ground = 128 + (terrain_shape->offset >> 17);
    for (int32_t y = trm_min(ground & ~7, shape->top.to); y >= shape->min_y; y -= 8) {
        const trm_q24 density =
            density_of_terrain_shape(terrain_shape->offset, terrain_shape->factor, y) -
            TRM_REAL(45, 64);
        if (after_slides(shape, density, y) > TRM_REAL(25, 64))
            return y;
    }
    return INT8_MAX * 8;
}

static trm_q24 density_before_noise(trm_dimension dimension, const trm_density_column *column,
                                    int32_t y) {
    return dimension == TRM_OVERWORLD ? density_of_terrain_shape(column->offset, column->factor, y)
                                      : column->offset;
}

static trm_position position_of_point(const trm_cell_shape *shape, const trm_density_column *column,
                                      int32_t point) {
    return (trm_position){column->cell.x * TRM_ONE(shape->width_bits),
                          shape->min_y + (point << shape->height_bits),
                          column->cell.z * TRM_ONE(shape->width_bits)};
}

/* Caves only lower the density of land as thin as this, so they need not be asked. */
static bool is_surely_air(trm_world *world, const trm_density_column *column, int32_t point) {
    const trm_modern_state *state = trm_modern_of(world);
    const trm_cell_shape *shape = trm_cell_shape_of(state);
    const trm_position at = position_of_point(shape, column, point);
    const trm_q24 base = density_before_noise(state->dimension, column, at.y);
    trm_spend(world, AIR_TEST_COST);
    if (after_slides(shape, base + TRM_BLENDED_BOUND, at.y) < 0)
        return true;
    trm_spend(world, BLENDED_CEILING_COST);
    return after_slides(shape, base + trm_blended_ceiling(state->blended, state->dimension, at),
                        at.y) < 0;
}

static bool try_load_terrain_shape(trm_world *world, trm_grid_key cell,
                                   trm_density_column *column) {
    static const trm_stretch jagged = TRM_STRETCH(1500, 1, 0, 1);
    const trm_terrain_shape terrain_shape =
        trm_climate_sample_at(world, cell.x, cell.z)->terrain_shape;
    if (terrain_shape.jaggedness != 0 && !trm_try_seed_terrain(world, TRM_NOISE_JAGGED))
        return false;
    column->offset = terrain_shape.offset;
    column->factor = terrain_shape.factor;
    if (terrain_shape.jaggedness == 0)
        return true;
    const trm_q24 jags = trm_noise_at(&trm_modern_of(world)->noises[TRM_NOISE_JAGGED], &jagged,
                                      (trm_position){cell.x * 4, 0, cell.z * 4});
    column->offset += trm_times(terrain_shape.jaggedness, jags > 0 ? jags : jags / 2);
    trm_spend(world, TRM_JAGGED_PAIRS * TRM_PAIR_COST);
    return true;
}

trm_density_column *trm_try_density_column(trm_world *world, int32_t cell_x, int32_t cell_z) {
    const trm_modern_state *state = trm_modern_of(world);
    trm_density_column *column = trm_grid_entry(&state->lattice, cell_x, cell_z);
    if (trm_key_is(&column->cell, cell_x, cell_z))
        return column;
    if (trm_slice_spent(world))
        return NULL;
    const trm_grid_key cell = {cell_x, cell_z};
    if (state->dimension != TRM_OVERWORLD)
        column->offset = column->factor = 0;
    else if (!try_load_terrain_shape(world, cell, column))
        return NULL;
    column->cell = cell;
    column->known = 0;
    if (state->dimension == TRM_END) {
        column->offset = trm_island_density(&state->islands, cell_x * 8, cell_z * 8);
        trm_spend(world, TRM_ISLANDS_COST);
    }
    column->air_from = trm_cell_shape_of(state)->cells + 1;
    while (column->air_from > 0 && is_surely_air(world, column, column->air_from - 1))
        column->air_from--;
    return column;
}

static trm_q24 density_of_point(trm_world *world, const trm_density_column *column, int32_t point) {
    const trm_modern_state *state = trm_modern_of(world);
    const trm_cell_shape *shape = trm_cell_shape_of(state);
    const trm_position at = position_of_point(shape, column, point);
    if (at.y <= shape->bottom.from || at.y >= shape->top.to)
        return after_slides(shape, 0, at.y);
    trm_q24 density = density_before_noise(state->dimension, column, at.y);
    if (density < TRM_DEEP_DENSITY + TRM_BLENDED_BOUND) {
        density += trm_blended_noise(state->blended, state->dimension, at);
        trm_spend(world, TRM_BLENDED_OCTAVES * TRM_OCTAVE_COST);
    }
    if (state->dimension == TRM_OVERWORLD) {
        density = trm_density_with_caves(state, density, at);
        trm_spend(world, NOISE_CAVES_COST);
    }
    return after_slides(shape, density, at.y);
}

bool trm_try_density_point(trm_world *world, trm_density_column *column, int32_t point) {
    if (column->known >> point & 1)
        return true;
    if (trm_slice_spent(world))
        return false;
    column->points[point] = density_of_point(world, column, point);
    column->known |= UINT64_C(1) << point;
    return true;
}
