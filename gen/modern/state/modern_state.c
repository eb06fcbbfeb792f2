#include "gen/modern/state/modern_state.h"

#include "gen/modern/noise/blended_noise.h"

#define DIMENSION_CHANGE_COST 3000
#define ENTRY_CLEARING_COST 8
#define BLENDED_SEED_COST 14000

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

static void seed_resident_half(trm_modern_state *state, int32_t id, int32_t index, int32_t half) {
    trm_octave_pair *pair = &state->noises[id].pairs[index];
    id = (int32_t)trm_kind_of_resident(state, id);
    if (trm_noise_kinds[id].name)
        trm_seed_half(pair, &state->world_factory, (trm_noise_id)id, index, half);
    else
        trm_seed_nether_half(pair, state->seed, (trm_noise_id)id, index, half);
    pair->halves[half].vector = state->vector;
}

void trm_seed_resident_pair(trm_modern_state *state, int32_t id, int32_t index) {
    for (int32_t half = 0; half < 2; half++)
        seed_resident_half(state, id, index, half);
}

static void seed_next_half(trm_modern_state *state) {
    seed_resident_half(state, state->noises_seeded, state->halves_seeded >> 1,
                       state->halves_seeded & 1);
    if (++state->halves_seeded == 2 * state->noises[state->noises_seeded].count) {
        state->halves_seeded = 0;
        state->noises_seeded++;
    }
}

bool trm_try_seed_climate(trm_world *world) {
    trm_modern_state *state = trm_modern_of(world);
    while (state->noises_seeded < TRM_CLIMATE_NOISES) {
        if (!trm_try_afford(world, TRM_HALF_SEED_COST))
            return false;
        seed_next_half(state);
        trm_spend(world, TRM_HALF_SEED_COST);
    }
    return true;
}

void trm_seed_climate(trm_modern_state *state) {
    while (state->noises_seeded < TRM_CLIMATE_NOISES)
        seed_next_half(state);
}

/* The terrain's pairs lie in the reverse order of their noises, and are seeded from the last down.
 * So the loan's end alone tells which are there, at first as after a loan. */
bool trm_try_seed_terrain(trm_world *world, trm_noise_id last) {
    trm_modern_state *state = trm_modern_of(world);
    const uint32_t pair_bytes = sizeof(trm_octave_pair);
    const uint32_t wanted = (uint32_t)(state->noises[last].pairs - state->lendable) * pair_bytes;
    while (world->loan.bytes > wanted) {
        if (!trm_try_afford(world, TRM_HALF_SEED_COST))
            return false;
        const uint32_t index = (world->loan.bytes - 1) / pair_bytes;
        const trm_octave_pair *pair = &state->lendable[index];
        int32_t id = (int32_t)last;
        while (pair >= state->noises[id].pairs + state->noises[id].count)
            id--;
        const uint32_t half = world->loan.bytes > index * pair_bytes + sizeof(trm_octave);
        seed_resident_half(state, id, (int32_t)(pair - state->noises[id].pairs), (int32_t)half);
        world->loan.bytes = index * pair_bytes + half * (uint32_t)sizeof(trm_octave);
        trm_spend(world, TRM_HALF_SEED_COST);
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
        if (!trm_try_afford(world, BLENDED_SEED_COST))
            return false;
        trm_octave *octave = &state->blended[state->blended_seeded];
        if (dimension == TRM_OVERWORLD)
            trm_octave_seed_xoroshiro(octave, &state->blended_random);
        else
            trm_octave_seed(octave, &state->legacy_blended_random);
        octave->vector = state->vector;
        trm_spend(world, BLENDED_SEED_COST);
    }
    return dimension != TRM_OVERWORLD ||
           (trm_try_seed_climate(world) && trm_try_seed_terrain(world, TRM_NOISE_ORE_GAP));
}
