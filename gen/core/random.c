#include "gen/core/random.h"

TRM_FAST_1 int32_t trm_random_below(trm_random *random, int32_t bound) {
    TRM_ASSERT(bound > 0);
    return trm_random_below_constant(random, bound);
}

uint64_t trm_random_double(trm_random *random) {
    const uint64_t high = trm_random_bits(random, 26);
    return high << 27 | trm_random_bits(random, 27);
}

TRM_FAST_2 uint64_t trm_random_long(trm_random *random) {
    const uint64_t high = trm_random_bits(random, 32);
    const int32_t low = (int32_t)trm_random_bits(random, 32);
    return (high << 32) + (uint64_t)low;
}

TRM_FAST_2 trm_leap trm_leap_of(uint32_t draws) {
    trm_leap total = {1, 0};
    trm_leap power = {TRM_RANDOM_MULTIPLIER, TRM_RANDOM_INCREMENT};
    for (; draws != 0; draws >>= 1) {
        if (draws & 1) {
            total.multiplier *= power.multiplier;
            total.increment = total.increment * power.multiplier + power.increment;
        }
        power.increment *= power.multiplier + 1;
        power.multiplier *= power.multiplier;
    }
    return total;
}

trm_random trm_random_for_grid(int32_t x, int32_t z, uint64_t salt) {
    return trm_random_from((uint64_t)x * UINT64_C(341873128712) +
                           (uint64_t)z * UINT64_C(132897987541) + salt);
}

trm_chunk_seeder trm_chunk_seeder_from(uint64_t seed) {
    trm_random random = trm_random_from(seed);
    const uint64_t x_factor = trm_random_long(&random);
    const uint64_t z_factor = trm_random_long(&random);
    return (trm_chunk_seeder){seed, x_factor, z_factor};
}

TRM_FAST_2 trm_random trm_random_mixed(uint64_t seed, int32_t x, int32_t z, uint32_t salt) {
    /* The constants are SplitMix64's. */
    uint64_t bits = (seed + salt) * UINT64_C(0x9E3779B97F4A7C15);
    bits ^= (uint64_t)(uint32_t)x << 32 | (uint32_t)z;
    bits = (bits ^ bits >> 30) * UINT64_C(0xBF58476D1CE4E5B9);
    bits = (bits ^ bits >> 27) * UINT64_C(0x94D049BB133111EB);
    return trm_random_from(bits ^ bits >> 31);
}
