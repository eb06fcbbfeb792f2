#include "gen/modern/density/density.h"

#include "gen/modern/density/climate.h"
#include "gen/modern/density/noise_caves.h"
#include "gen/modern/noise/blended_noise.h"

#define AIR_TEST_COST 80
#define BLENDED_CEILING_COST (10 * TRM_OCTAVE_COST)
#define BLENDED_NOISE_COST (TRM_BLENDED_OCTAVES * TRM_OCTAVE_COST * 3 / 2)
#define JAGS_COST (TRM_JAGGED_PAIRS * TRM_PAIR_COST)
#define NOISE_CAVES_COST (36 * TRM_PAIR_COST)

/* A column's phase. While it lacks its jags, points[0] holds the jaggedness. */
enum { COLUMN_LACKS_JAGS, COLUMN_LACKS_AIR, COLUMN_READY };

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
trm_q24 trm_density_of_shape(trm_q24 offset, trm_q24 factor, int32_t y) {
    const trm_q24 density = trm_times(trm_depth_at(offset, y), factor);
    return density > 0 ? 4 * trm_min(density, 16 * TRM_UNIT) : density;
}

int32_t trm_preliminary_surface_of(const trm_modern_state *state,
                                   const trm_terrain_shape *terrain_shape) {
    const trm_cell_shape *shape = shape_in(state, TRM_OVERWORLD);
    const int32_t ground = 128 + (terrain_shape->offset >> 17);
    for (int32_t y = trm_min(ground & ~7, shape->top.to); y >= shape->min_y; y -= 8) {
        const trm_q24 density =
            trm_density_of_shape(terrain_shape->offset, terrain_shape->factor, y) -
            TRM_REAL(45, 64);
        if (after_slides(shape, density, y) > TRM_REAL(25, 64))
            return y;
    }
    return INT8_MAX * 8;
}

static trm_q24 density_before_noise(trm_dimension dimension, const trm_density_column *column,
                                    int32_t y) {
    return dimension == TRM_OVERWORLD ? trm_density_of_shape(column->offset, column->factor, y)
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

static bool try_begin_density_column(trm_world *world, trm_grid_key cell,
                                     trm_density_column *column) {
    const trm_modern_state *state = trm_modern_of(world);
    trm_terrain_shape terrain_shape = {0};
    if (state->dimension == TRM_OVERWORLD) {
        const trm_climate_sample *sample = trm_try_climate_sample(world, cell.x, cell.z);
        if (!sample)
            return false;
        terrain_shape = sample->terrain_shape;
    } else if (state->dimension == TRM_END &&
               !trm_try_island_density(world, cell.x * 8, cell.z * 8, &terrain_shape.offset)) {
        return false;
    }
    column->cell = cell;
    column->known = 0;
    column->lacks_caves = -1;
    column->offset = terrain_shape.offset;
    column->factor = terrain_shape.factor;
    column->points[0] = terrain_shape.jaggedness;
    column->air_from = (int16_t)(trm_cell_shape_of(state)->cells + 1);
    column->phase = terrain_shape.jaggedness != 0 ? COLUMN_LACKS_JAGS : COLUMN_LACKS_AIR;
    return true;
}

static bool try_add_jags(trm_world *world, trm_density_column *column) {
    static const trm_stretch jagged = TRM_STRETCH(1500, 1, 0, 1);
    if (!trm_try_seed_terrain(world, TRM_NOISE_JAGGED) || !trm_try_afford(world, JAGS_COST))
        return false;
    const trm_q24 jags = trm_noise_at(&trm_modern_of(world)->noises[TRM_NOISE_JAGGED], &jagged,
                                      (trm_position){column->cell.x * 4, 0, column->cell.z * 4});
    column->offset += trm_times(column->points[0], jags > 0 ? jags : jags / 2);
    column->phase = COLUMN_LACKS_AIR;
    trm_spend(world, JAGS_COST);
    return true;
}

trm_density_column *trm_try_density_column(trm_world *world, int32_t cell_x, int32_t cell_z) {
    trm_density_column *column = trm_grid_entry(&trm_modern_of(world)->lattice, cell_x, cell_z);
    if ((!trm_key_is(&column->cell, cell_x, cell_z) &&
         !try_begin_density_column(world, (trm_grid_key){cell_x, cell_z}, column)) ||
        (column->phase == COLUMN_LACKS_JAGS && !try_add_jags(world, column)))
        return NULL;
    while (column->phase == COLUMN_LACKS_AIR) {
        if (trm_slice_spent(world))
            return NULL;
        if (column->air_from > 0 && is_surely_air(world, column, column->air_from - 1))
            column->air_from--;
        else
            column->phase = COLUMN_READY;
    }
    return column;
}

bool trm_try_density_point(trm_world *world, trm_density_column *column, int32_t point) {
    if (column->known >> point & 1)
        return true;
    const trm_modern_state *state = trm_modern_of(world);
    const trm_cell_shape *shape = trm_cell_shape_of(state);
    const trm_position at = position_of_point(shape, column, point);
    const bool has_noise = at.y > shape->bottom.from && at.y < shape->top.to;
    trm_q24 *density = &column->points[point];
    if (column->lacks_caves != point) {
        *density = has_noise ? density_before_noise(state->dimension, column, at.y) : 0;
        if (has_noise && *density < TRM_DEEP_DENSITY + TRM_BLENDED_BOUND) {
            if (!trm_try_afford(world, BLENDED_NOISE_COST))
                return false;
            *density += trm_blended_noise(state->blended, state->dimension, at);
            column->lacks_caves = (int8_t)point;
            trm_spend(world, BLENDED_NOISE_COST);
        }
    }
    if (has_noise && state->dimension == TRM_OVERWORLD) {
        if (!trm_try_afford(world, NOISE_CAVES_COST))
            return false;
        *density = trm_density_with_caves(state, *density, at);
        trm_spend(world, NOISE_CAVES_COST);
    }
    *density = after_slides(shape, *density, at.y);
    column->known |= UINT64_C(1) << point;
    return true;
}
