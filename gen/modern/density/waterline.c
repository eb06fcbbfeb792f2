/* The top of a column with its water, without a chunk. A hollow below the sea's level may be dry,
 * one above it may hold a lake, and a barrier between two aquifers may stand in either. */
#include "gen/modern/density/aquifer.h"
#include "gen/modern/density/cell.h"
#include "gen/modern/density/climate.h"
#include "gen/modern/density/ground.h"
#include "gen/modern/density/modern_border.h"

#define AQUIFER_LOOKUP_COST 400
#define BARRIER_DENSITY_COST 800

static bool try_aquifers_around(trm_world *world, trm_waterline_search *waterline_search) {
    const trm_position at = waterline_search->next;
    trm_modern_of(world)->aquifers_found = 0;
    if (!trm_key_is(&waterline_search->chunk, at.x >> 4, at.z >> 4))
        *waterline_search = (trm_waterline_search){
            .chunk = {at.x >> 4, at.z >> 4}, .next = at, .is_under_way = true};
    for (int32_t i = 0; i < 4; i++) {
        const int32_t x = trm_first_across(at.x) + (i >> 1);
        const int32_t z = trm_first_across(at.z) + (i & 1);
        for (int32_t layer = trm_first_layer(at.y); layer <= trm_first_layer(at.y) + 2; layer++) {
            if (!(waterline_search->known[x][z] >> layer & 1) &&
                !trm_try_aquifer(world, waterline_search->chunk,
                                 (x * 3 + z) * TRM_AQUIFER_LAYERS + layer))
                return false;
            waterline_search->known[x][z] |= UINT64_C(1) << layer;
        }
    }
    trm_modern_of(world)->aquifers->highest_level = INT16_MAX;
    trm_spend(world, AQUIFER_LOOKUP_COST);
    return true;
}

/* For a block above the ground. The density matters only where the weakest would leave a barrier.
 */
static bool try_filling_of(trm_world *world, trm_position at, trm_block *filling) {
    *filling = trm_fill_hollow(world, at, 0);
    if (*filling != TRM_STONE)
        return true;
    trm_cell_stack stack;
    trm_cell *cell = trm_modern_of(world)->loose_cell;
    trm_q24 densities[TRM_TALLEST_CELL];
    if (!trm_try_cell_stack(world, at.x, at.z, &stack) ||
        !trm_try_cell(world, &stack, (at.y - TRM_MODERN_MIN_Y) / TRM_TALLEST_CELL, NULL, cell))
        return false;
    trm_cell_densities(cell, at.x - cell->corner.x, at.z - cell->corner.z, densities);
    *filling = trm_fill_hollow(world, at, densities[at.y - cell->corner.y]);
    trm_spend(world, BARRIER_DENSITY_COST);
    return true;
}

bool trm_modern_try_waterline(trm_world *world, int32_t x, int32_t z, int32_t *y) {
    trm_modern_state *state = trm_modern_of(world);
    trm_waterline_search *waterline_search = &state->waterline_search;
    int32_t ground = 0;
    int32_t rough = 0;
    if (!trm_modern_try_ground(world, TRM_OVERWORLD, x, z, &ground))
        return false;
    if (trm_is_on_rim(state, x, z)) {
        *y = trm_max(ground, TRM_MODERN_SEA_LEVEL);
        return true;
    }
    if (!waterline_search->is_under_way || waterline_search->next.x != x ||
        waterline_search->next.z != z) {
        if (!trm_try_preliminary_surface(world, x, z, &rough))
            return false;
        /* No lake stands above the preliminary surface of the land around it. */
        waterline_search->next =
            (trm_position){x, trm_max(rough, TRM_MODERN_SEA_LEVEL) + TRM_ABOVE_BARRIERS - 1, z};
        waterline_search->is_under_way = true;
    }
    for (; waterline_search->next.y >= ground; waterline_search->next.y--) {
        trm_block filling = TRM_AIR;
        if (trm_slice_spent(world) || !try_aquifers_around(world, waterline_search) ||
            !try_filling_of(world, waterline_search->next, &filling))
            return false;
        if (filling != TRM_AIR)
            break;
    }
    *y = trm_max(waterline_search->next.y + 1, ground);
    waterline_search->is_under_way = false;
    return true;
}
