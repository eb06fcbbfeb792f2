#include "gen/modern/noise/normal_noise.h"

#define DRAWS_PER_OCTAVE 262

const trm_stretch trm_unstretched = TRM_STRETCH(1, 1, 1, 1);

int32_t trm_pair_count(trm_noise_id id) {
    const trm_noise_kind *kind = &trm_noise_kinds[id];
    int32_t count = 0;
    for (int32_t i = 0; i < kind->octaves; i++)
        count += kind->amplitudes[i] != 0;
    return count;
}

static trm_noise_position xoroshiro_offset(trm_xoroshiro *random) {
    return (trm_noise_position)(((trm_xoroshiro_long(random) >> 31) + 1) >> 1);
}

void trm_octave_seed_xoroshiro(trm_octave *octave, trm_xoroshiro *random) {
    octave->x = xoroshiro_offset(random);
    octave->y = xoroshiro_offset(random);
    octave->z = xoroshiro_offset(random);
    trm_xoroshiro copy = *random; /* which no store of a byte can touch */
    for (int32_t i = 0; i < 256; i++)
        octave->shuffle[i] = (uint8_t)i;
    for (int32_t i = 0; i < 256; i++) {
        const int32_t other = i + trm_xoroshiro_below_inline(&copy, 256 - i);
        const uint8_t swapped = octave->shuffle[i];
        octave->shuffle[i] = octave->shuffle[other];
        octave->shuffle[other] = swapped;
    }
    *random = copy;
    octave->shuffle[256] = octave->shuffle[0];
    octave->vector = false;
}

/* Each octave has half the weight of the one before, and all add up to 1. The whole is then scaled
 * toward a deviation of a third, by how many octaves lie between the first and the last heard. */
static void weigh_pair(trm_octave_pair *pair, const trm_noise_kind *kind, int32_t index) {
    int32_t octave = 0;
    int32_t span = 0;
    for (int32_t i = 0, heard = 0; i < kind->octaves; i++) {
        if (kind->amplitudes[i] == 0)
            continue;
        if (heard++ == index)
            octave = i;
        span = i + 1;
    }
    const int64_t numerator = (int64_t)kind->amplitudes[octave] * 5 * span
                              << (30 + kind->octaves - 1 - octave);
    const int64_t denominator =
        (int64_t)TRM_FULL_AMPLITUDE * 3 * (span + 1) * (TRM_ONE(kind->octaves) - 1);
    TRM_ASSERT(denominator > 0);
    pair->weight = (trm_q30)((numerator + denominator / 2) / denominator);
    pair->width_bits = kind->widest - octave;
}

static const char *number_of_pair(const trm_octave_pair *pair) {
    static const char numbers[17][4] = {"0",  "-1",  "-2",  "-3",  "-4",  "-5",  "-6",  "-7", "-8",
                                        "-9", "-10", "-11", "-12", "-13", "-14", "-15", "-16"};
    return pair->width_bits < 0 ? numbers[-pair->width_bits] + 1 : numbers[pair->width_bits];
}

trm_pair_names trm_names_of_pair(const trm_octave_pair *pair, trm_noise_id id) {
    return (trm_pair_names){trm_md5("minecraft:", trm_noise_kinds[id].name),
                            trm_md5("octave_", number_of_pair(pair))};
}

static void seed_named_half(trm_octave_pair *pair, const trm_random_factory *world,
                            const trm_pair_names *names, int32_t half) {
    trm_xoroshiro founder = {world->low ^ names->noise.first, world->high ^ names->noise.second};
    trm_random_factory factory = trm_fork_factory(&founder);
    if (half > 0)
        factory = trm_fork_factory(&founder);
    trm_xoroshiro random = {factory.low ^ names->octave.first, factory.high ^ names->octave.second};
    trm_octave_seed_xoroshiro(&pair->halves[half], &random);
}

void trm_reseed_pair(trm_octave_pair *pair, const trm_random_factory *world,
                     const trm_pair_names *names) {
    for (int32_t half = 0; half < 2; half++)
        seed_named_half(pair, world, names, half);
}

void trm_seed_half(trm_octave_pair *pair, const trm_random_factory *world, trm_noise_id id,
                   int32_t index, int32_t half) {
    const trm_noise_kind *kind = &trm_noise_kinds[id];
    weigh_pair(pair, kind, index);
    if (!world->legacy) {
        const trm_pair_names names = trm_names_of_pair(pair, id);
        seed_named_half(pair, world, &names, half);
        return;
    }
    const trm_random_factory factory = trm_factory_named(world, kind->name, half);
    trm_random random = trm_legacy_named(&factory, "octave_", number_of_pair(pair));
    trm_octave_seed(&pair->halves[half], &random);
}

/* Each sum draws its octaves from the one that is a block wide up to the widest, used or not. */
void trm_seed_nether_half(trm_octave_pair *pair, uint64_t seed, trm_noise_id id, int32_t index,
                          int32_t half) {
    const trm_noise_kind *kind = &trm_noise_kinds[id];
    weigh_pair(pair, kind, index);
    const int32_t before = half * (kind->widest + 1) + pair->width_bits;
    const trm_leap leap = trm_leap_of((uint32_t)(before * DRAWS_PER_OCTAVE));
    trm_random random = trm_random_from(seed + (id == TRM_NOISE_NETHER_VEGETATION));
    trm_random_leap(&random, &leap);
    trm_octave_seed(&pair->halves[half], &random);
}

TRM_INLINE trm_q27 half_between(const trm_octave_pair *pair, const trm_noise_places *places,
                                int32_t half) {
    const int32_t dropped = 16 + pair->width_bits;
    return trm_octave_point(&pair->halves[half], (uint32_t)(places->x[half] >> dropped),
                            (uint32_t)(places->y[half] >> dropped),
                            (uint32_t)(places->z[half] >> dropped), 0);
}

trm_q24 trm_noise_between(const trm_noise *noise, const trm_noise_places *places) {
    int64_t sum = INT64_C(1) << 32;
    for (const trm_octave_pair *pair = noise->pairs; pair < noise->pairs + noise->count; pair++)
        sum +=
            (int64_t)(half_between(pair, places, 0) + half_between(pair, places, 1)) * pair->weight;
    return (trm_q24)(sum >> 33);
}

trm_q24 trm_noise_at(const trm_noise *noise, const trm_stretch *stretch, trm_position at) {
    const trm_noise_places places = {
        {(uint64_t)at.x * stretch->across[0], (uint64_t)at.x * stretch->across[1]},
        {(uint64_t)at.y * stretch->up[0], (uint64_t)at.y * stretch->up[1]},
        {(uint64_t)at.z * stretch->across[0], (uint64_t)at.z * stretch->across[1]}};
    return trm_noise_between(noise, &places);
}
