#include "gen/modern/state/modern_state.h"

#include "gen/modern/noise/blended_noise.h"

#define DIMENSION_CHANGE_COST 5000
#define ENTRY_CLEARING_COST 8

void trm_clear_grid(const trm_grid *grid) {
    for (ptrdiff_t i = 0; i < grid->ring.count; i++)
        *(trm_grid_key *)(grid->entries + i * grid->entry_bytes) = (trm_grid_key){TRM_NOWHERE, 0};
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

bool trm_try_seed_climate(trm_world *world) {
    trm_modern_state *state = trm_modern_of(world);
    while (state->noises_seeded < TRM_CLIMATE_NOISES) {
        if (trm_slice_spent(world))
            return false;
        seed_next_pair(state);
        trm_spend(world, TRM_PAIR_SEED_COST);
    }
    return true;
}

void trm_seed_climate(trm_modern_state *state) {
    while (state->noises_seeded < TRM_CLIMATE_NOISES)
        seed_next_pair(state);
}

/* The terrain's pairs lie in the reverse order of their noises, and are seeded from the last down.
 * So the loan's end alone tells which are there, at first as after a loan. */
bool trm_try_seed_terrain(trm_world *world, trm_noise_id last) {
    trm_modern_state *state = trm_modern_of(world);
    const uint32_t pair_bytes = sizeof(trm_octave_pair);
    const uint32_t wanted = (uint32_t)(state->noises[last].pairs - state->lendable) * pair_bytes;
    while (world->loan.bytes > wanted) {
        if (trm_slice_spent(world))
            return false;
        const uint32_t index = (world->loan.bytes - 1) / pair_bytes;
        const trm_octave_pair *pair = &state->lendable[index];
        int32_t id = last;
        while (pair >= state->noises[id].pairs + state->noises[id].count)
            id--;
        trm_seed_resident_pair(state, id, (int32_t)(pair - state->noises[id].pairs));
        world->loan.bytes = index * pair_bytes;
        trm_spend(world, TRM_PAIR_SEED_COST);
    }
    return true;
}

bool trm_try_enter_dimension(trm_world *world, trm_dimension dimension) {
    trm_modern_state *state = trm_modern_of(world);
    if (state->dimension != dimension) {
        begin_dimension(state, dimension);
        trm_spend(world, DIMENSION_CHANGE_COST + ENTRY_CLEARING_COST * (state->lattice.ring.count +
                                                                        state->ground.ring.count));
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
    return dimension != TRM_OVERWORLD ||
           (trm_try_seed_climate(world) && trm_try_seed_terrain(world, TRM_NOISE_ORE_GAP));
}
