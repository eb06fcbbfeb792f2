/* The game's normal noise: two sums of octaves, the second stretched by 331 / 337. */
#ifndef TRM_MODERN_NORMAL_NOISE_H
#define TRM_MODERN_NORMAL_NOISE_H

#include "gen/core/noise.h"
#include "gen/modern/noise/digest.h"
#include "gen/modern/noise/noise_kinds.h"
#include "gen/modern/noise/real.h"
#include "gen/modern/noise/xoroshiro.h"
#include "gen/terrarium.h"

/* One octave of both sums. */
typedef struct trm_octave_pair {
    trm_octave halves[2];
    trm_q30 weight;
    int32_t width_bits;
} trm_octave_pair;

typedef struct trm_noise {
    trm_octave_pair *pairs;
    int32_t count;
} trm_noise;

/* Cells per block for both sums, with 40 fraction bits. */
typedef struct trm_stretch {
    uint64_t across[2], up[2];
} trm_stretch;

#define TRM_BOTH_SCALES(numerator, denominator)                                                    \
    { TRM_NOISE_SCALE(numerator, denominator), TRM_NOISE_SCALE((numerator)*337, (denominator)*331) }

/* Across and up, each as a numerator and a denominator. */
#define TRM_STRETCH(across, per_across, up, per_up)                                                \
    { TRM_BOTH_SCALES(across, per_across), TRM_BOTH_SCALES(up, per_up) }

extern const trm_stretch trm_unstretched;

#define TRM_HALF_SEED_COST 18000
#define TRM_OCTAVE_COST 230
#define TRM_PAIR_COST (2 * TRM_OCTAVE_COST)

/* How many pairs a noise has: its octaves that are not silent. */
int32_t trm_pair_count(trm_noise_id id);

void trm_octave_seed_xoroshiro(trm_octave *octave, trm_xoroshiro *random);

/* Seeds one half of one pair of a named noise, and weighs the pair. */
void trm_seed_half(trm_octave_pair *pair, const trm_random_factory *world, trm_noise_id id,
                   int32_t index, int32_t half);

/* Both halves in two parts, for a pair that has been seeded before, in a factory that is not
 * legacy.
 */
typedef struct trm_pair_names {
    trm_digest noise, octave;
} trm_pair_names;

trm_pair_names trm_names_of_pair(const trm_octave_pair *pair, trm_noise_id id);
void trm_reseed_pair(trm_octave_pair *pair, const trm_random_factory *world,
                     const trm_pair_names *names);

/* As trm_seed_half, for the Nether's temperature or vegetation. */
void trm_seed_nether_half(trm_octave_pair *pair, uint64_t seed, trm_noise_id id, int32_t index,
                          int32_t half);

static inline void trm_allow_vector(trm_octave_pair *pair, bool vector) {
    pair->halves[0].vector = pair->halves[1].vector = vector;
}

trm_q24 trm_noise_at(const trm_noise *noise, const trm_stretch *stretch, trm_position at);

/* Places in both sums, with 40 fraction bits. */
typedef struct trm_noise_places {
    uint64_t x[2], y[2], z[2];
} trm_noise_places;

trm_q24 trm_noise_between(const trm_noise *noise, const trm_noise_places *places);

#endif
