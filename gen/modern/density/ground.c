#include "gen/modern/density/ground.h"

#include "gen/classic/terrain/border.h"
#include "gen/modern/density/cell.h"
#include "gen/modern/density/modern_border.h"

#define GROUND_IN_CELL_COST 550 /* for each column */
#define GROUND_IN_NOODLES_COST 1200
#define GROUND_LOOKUP_COST 100

static void search_cell_column(trm_ground_tile *tile, const trm_cell *cell, int32_t index) {
    const uint16_t bit = (uint16_t)(1U << index);
    trm_q24 densities[TRM_TALLEST_CELL];
    trm_cell_densities(cell, tile->cell.x * 4 + (index & 3) - cell->corner.x,
                       tile->cell.z * 4 + (index >> 2) - cell->corner.z, densities);
    for (int32_t y = (1 << cell->shape->height_bits) - 1; y >= 0; y--) {
        if (cell->content == TRM_NO_ROCK || (cell->content == TRM_SOME_ROCK && densities[y] <= 0)) {
            tile->in_roof &= (uint16_t)~bit;
        } else if (!(tile->in_roof & bit)) {
            tile->heights[index] = (int16_t)(cell->corner.y + y + 1);
            tile->wanted &= (uint16_t)~bit;
            return;
        }
    }
}

static bool try_search_down(trm_world *world, trm_ground_tile *tile, int32_t index) {
    trm_cell_stack stack;
    if (!trm_try_cell_stack(world, tile->cell.x * 4, tile->cell.z * 4, &stack))
        return false;
    tile->cells_left = (int16_t)trm_min(tile->cells_left, stack.air_from);
    for (; tile->cells_left > 0 && (tile->wanted >> index & 1); tile->cells_left--) {
        trm_cell *cell = trm_modern_of(world)->loose_cell;
        if (!trm_try_cell(world, &stack, tile->cells_left - 1, NULL, cell))
            return false;
        if (cell->content == TRM_NO_ROCK) {
            tile->in_roof = 0;
            continue;
        }
        for (; tile->next_column < 16; tile->next_column++) {
            if (!(tile->wanted >> tile->next_column & 1))
                continue;
            if (trm_slice_spent(world))
                return false;
            search_cell_column(tile, cell, tile->next_column);
            trm_spend(world, cell->has_noodles ? GROUND_IN_NOODLES_COST : GROUND_IN_CELL_COST);
        }
        tile->next_column = 0;
    }

    if (tile->cells_left == 0)
        tile->wanted = 0;
    return true;
}

bool trm_modern_try_ground(trm_world *world, trm_dimension dimension, int32_t x, int32_t z,
                           int32_t *y) {
    const trm_modern_state *state = trm_modern_of(world);
    if (dimension == TRM_OVERWORLD && trm_is_on_rim(state, x, z)) {
        *y = TRM_RIM_HEIGHT;
        return true;
    }
    if (!trm_try_enter_dimension(world, dimension))
        return false;
    trm_ground_tile *tile = trm_grid_entry(&state->ground, x >> 2, z >> 2);
    if (!trm_key_is(&tile->cell, x >> 2, z >> 2)) {
        *tile = (trm_ground_tile){.cell = {x >> 2, z >> 2},
                                  .wanted = UINT16_MAX,
                                  .in_roof = dimension == TRM_NETHER ? UINT16_MAX : 0,
                                  .cells_left = TRM_DENSITY_POINTS};
        for (int32_t i = 0; i < 16; i++)
            tile->heights[i] = TRM_MODERN_MIN_Y;
    }
    const int32_t index = (z & 3) * 4 + (x & 3);
    if ((tile->wanted >> index & 1) && !try_search_down(world, tile, index))
        return false;
    *y = tile->heights[index];
    trm_spend(world, GROUND_LOOKUP_COST);
    return true;
}
