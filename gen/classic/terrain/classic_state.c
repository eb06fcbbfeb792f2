#include "gen/classic/terrain/classic_state.h"

#include "gen/carve/carvers.h"
#include "gen/classic/terrain/classic_surface.h"

/* The overworld draws ten octaves that it never uses before those of its depth noise. */
#define UNUSED_OCTAVES 10

static void start_loading(trm_world *world, trm_dimension dimension) {
    trm_classic_state *state = trm_classic_of(world);
    state->dimension = dimension;
    state->octaves_drawn = 0;
    state->octave_random = trm_random_from((uint64_t)world->config.seed);
    for (int32_t i = 0; i < state->columns_per_row * TRM_LATTICE_ROWS; i++)
        state->lattice[i].x = TRM_NO_KEY;
    trm_spend(world, state->columns_per_row * TRM_LATTICE_ROWS * 5);
}

void trm_classic_reserve(trm_world *world, trm_arena *arena) {
    trm_classic_state layout = {
        .tiles_per_row = 2 << arena->cache_level,
        .columns_per_row = 8 << arena->cache_level,
    };
    trm_classic_state *state = trm_take(arena, sizeof layout, TRM_STAGE_BIOMES, "terrain state");
    layout.tiles = trm_take(arena, sizeof(trm_biome_tile) * 2 * (size_t)layout.tiles_per_row,
                            TRM_STAGE_BIOMES, "biome cache");
    layout.octaves =
        trm_take(arena, sizeof(trm_octave) * TRM_OCTAVE_COUNT, TRM_STAGE_TERRAIN, "noise tables");
    layout.lattice = trm_take(
        arena, sizeof(trm_lattice_column) * TRM_LATTICE_ROWS * (size_t)layout.columns_per_row,
        TRM_STAGE_TERRAIN, "density cache");
    trm_surface_reserve(arena);
    trm_carve_reserve(&layout.reaches, arena);
    if (!state)
        return;
    *state = layout;
    world->terrain_state = state;
    for (int32_t i = 0; i < 2 * state->tiles_per_row; i++)
        state->tiles[i].x = TRM_NO_KEY;
    start_loading(world, TRM_OVERWORLD);
}

bool trm_try_load_dimension(trm_world *world, trm_dimension dimension) {
    static const uint8_t octaves_to_draw[] = {
        [TRM_OVERWORLD] = TRM_OCTAVE_COUNT + UNUSED_OCTAVES,
        [TRM_NETHER] = TRM_DEPTH_NOISE + 4,
        [TRM_END] = TRM_SOIL_NOISE,
    };
    trm_classic_state *state = trm_classic_of(world);
    if (state->dimension != dimension)
        start_loading(world, dimension);
    for (; state->octaves_drawn < octaves_to_draw[dimension]; state->octaves_drawn++) {
        if (trm_slice_spent(world))
            return false;
        int32_t slot = state->octaves_drawn;
        if (dimension == TRM_OVERWORLD && slot > TRM_DEPTH_NOISE)
            slot = trm_max(slot - UNUSED_OCTAVES, TRM_DEPTH_NOISE);
        if (state->octaves_drawn == 0)
            state->vector = trm_noise_has_vector();
        trm_octave_seed(&state->octaves[slot], &state->octave_random);
        state->octaves[slot].vector = state->vector;
        trm_spend(world, TRM_OCTAVE_SEED_COST);
    }
    return true;
}
