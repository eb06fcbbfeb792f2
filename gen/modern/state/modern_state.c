#include "gen/modern/state/modern_state.h"

#include "gen/modern/noise/blended_noise.h"

#define CLIMATE_NOISES TRM_NOISE_JAGGED

void trm_clear_grid(const trm_grid *grid) {
    for (int32_t z = 0; z < grid->rows; z++)
        for (int32_t x = 0; x < grid->columns; x++)
            *(trm_grid_key *)trm_grid_entry(grid, x, z) = (trm_grid_key){TRM_NOWHERE, 0};
}

static void begin_dimension(trm_modern_state *state, trm_dimension dimension) {
    state->dimension = dimension;
    state->blended_seeded = 0;
    state->blended_random = trm_xoroshiro_named(&state->world_factory, "minecraft:", "terrain");
    state->legacy_blended_random = trm_random_from(state->seed);
    trm_clear_grid(&state->lattice);
    trm_clear_grid(&state->ground);
}

trm_noise_id trm_kind_of_resident(const trm_modern_state *state, int32_t id) {
    const bool widened = state->large_biomes && id <= TRM_NOISE_EROSION;
    return (trm_noise_id)(widened ? id + TRM_NOISE_TEMPERATURE_LARGE : id);
}

void trm_seed_resident_pair(trm_modern_state *state, int32_t id, int32_t index) {
    trm_octave_pair *pair = &state->noises[id].pairs[index];
    id = (int32_t)trm_kind_of_resident(state, id);
    if (trm_noise_kinds[id].name)
        trm_seed_pair(pair, &state->world_factory, (trm_noise_id)id, index);
    else
        trm_seed_nether_pair(pair, state->seed, (trm_noise_id)id, index);
    trm_allow_vector(pair, state->vector);
}

static void seed_next_pair(trm_modern_state *state) {
    const trm_noise *noise = &state->noises[state->noises_seeded];
    trm_seed_resident_pair(state, state->noises_seeded, state->pairs_seeded);
    if (++state->pairs_seeded == noise->count) {
        state->pairs_seeded = 0;
        state->noises_seeded++;
    }
}

static bool try_seed_noises(trm_world *world, int32_t count) {
    trm_modern_state *state = trm_modern_of(world);
    while (state->noises_seeded < count) {
        if (trm_slice_spent(world))
            return false;
        seed_next_pair(state);
        trm_spend(world, TRM_PAIR_SEED_COST);
    }
    return true;
}

void trm_seed_climate(trm_modern_state *state) {
    while (state->noises_seeded < CLIMATE_NOISES)
        seed_next_pair(state);
}

bool trm_try_seed_climate(trm_world *world) {
    return try_seed_noises(world, CLIMATE_NOISES);
}

bool trm_try_enter_dimension(trm_world *world, trm_dimension dimension) {
    trm_modern_state *state = trm_modern_of(world);
    if (state->dimension != dimension) {
        begin_dimension(state, dimension);
        trm_spend(world, 5000 + state->ground.columns * 200);
    }
    for (; state->blended_seeded < TRM_BLENDED_OCTAVES; state->blended_seeded++) {
        if (trm_slice_spent(world))
            return false;
        trm_octave *octave = &state->blended[state->blended_seeded];
        if (dimension == TRM_OVERWORLD)
            trm_octave_seed_xoroshiro(octave, &state->blended_random);
        else
            trm_octave_seed(octave, &state->legacy_blended_random);
        octave->vector = state->vector;
        trm_spend(world, TRM_PAIR_SEED_COST / 2);
    }
    return dimension != TRM_OVERWORLD || try_seed_noises(world, TRM_RESIDENT_NOISES);
}
