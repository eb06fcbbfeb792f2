/* Xoroshiro128++, and the game's ways to derive generators from a name or a position. */
#ifndef TRM_MODERN_XOROSHIRO_H
#define TRM_MODERN_XOROSHIRO_H

#include "gen/core/random.h"

typedef struct trm_xoroshiro {
    uint64_t low, high;
} trm_xoroshiro;

TRM_INLINE uint64_t trm_xoroshiro_long(trm_xoroshiro *random) {
    const uint64_t low = random->low;
    const uint64_t sum = low + random->high;
    const uint64_t high = low ^ random->high;
    random->low = (low << 49 | low >> 15) ^ high ^ high << 21;
    random->high = high << 28 | high >> 36;
    return (sum << 17 | sum >> 47) + low;
}

/* nextFloat() times 2^24; also the first 24 bits of nextDouble(). */
TRM_INLINE trm_q24 trm_xoroshiro_float(trm_xoroshiro *random) {
    return (trm_q24)(trm_xoroshiro_long(random) >> 40);
}

/* nextInt(bound), for a positive bound. */
int32_t trm_xoroshiro_below(trm_xoroshiro *random, int32_t bound);

/* The same, for a hot loop. */
TRM_INLINE int32_t trm_xoroshiro_below_inline(trm_xoroshiro *random, int32_t bound) {
    const uint32_t range = (uint32_t)bound;
    uint64_t scaled = 0;
    do
        scaled = (uint64_t)(uint32_t)trm_xoroshiro_long(random) * range;
    while ((uint32_t)scaled < range && (uint32_t)scaled < (0U - range) % range);
    return (int32_t)(scaled >> 32);
}

/* A positional random factory: a generator for each name and each position. The Nether and the End
 * still use Java's generator, whose seed is then `low`. */
typedef struct trm_random_factory {
    uint64_t low, high;
    bool legacy;
} trm_random_factory;

trm_random_factory trm_factory_of_world(uint64_t seed, bool legacy);

trm_random_factory trm_fork_factory(trm_xoroshiro *random);

/* The `index`th factory that is forked from the generator of a name. */
trm_random_factory trm_factory_named(const trm_random_factory *parent, const char *name,
                                     int32_t index);

trm_xoroshiro trm_xoroshiro_named(const trm_random_factory *factory, const char *prefix,
                                  const char *name);
trm_random trm_legacy_named(const trm_random_factory *factory, const char *prefix,
                            const char *name);

trm_xoroshiro trm_xoroshiro_at(const trm_random_factory *factory, int32_t x, int32_t y, int32_t z);

/* The first float of a position's generator, of either kind. */
trm_q24 trm_float_at(const trm_random_factory *factory, int32_t x, int32_t y, int32_t z);

#endif
