#include "gen/modern/noise/xoroshiro.h"

#include "gen/modern/noise/digest.h"

static uint64_t stafford_mix(uint64_t bits) {
    bits = (bits ^ bits >> 30) * UINT64_C(0xBF58476D1CE4E5B9);
    bits = (bits ^ bits >> 27) * UINT64_C(0x94D049BB133111EB);
    return bits ^ bits >> 31;
}

static trm_xoroshiro seeded_with(uint64_t seed) {
    const uint64_t low = seed ^ UINT64_C(0x6A09E667F3BCC909);
    return (trm_xoroshiro){stafford_mix(low), stafford_mix(low + UINT64_C(0x9E3779B97F4A7C15))};
}

int32_t trm_xoroshiro_below(trm_xoroshiro *random, int32_t bound) {
    return trm_xoroshiro_below_inline(random, bound);
}

trm_random_factory trm_fork_factory(trm_xoroshiro *random) {
    const uint64_t low = trm_xoroshiro_long(random);
    return (trm_random_factory){low, trm_xoroshiro_long(random), false};
}

static trm_random_factory found_legacy_factory(trm_random *random) {
    return (trm_random_factory){trm_random_long(random), 0, true};
}

trm_random_factory trm_factory_of_world(uint64_t seed, bool legacy) {
    if (legacy) {
        trm_random random = trm_random_from(seed);
        return found_legacy_factory(&random);
    }
    trm_xoroshiro random = seeded_with(seed);
    return trm_fork_factory(&random);
}

trm_xoroshiro trm_xoroshiro_named(const trm_random_factory *factory, const char *prefix,
                                  const char *name) {
    const trm_digest digest = trm_md5(prefix, name);
    return (trm_xoroshiro){factory->low ^ digest.first, factory->high ^ digest.second};
}

static uint32_t java_hash_with(uint32_t hash, const char *text) {
    for (; *text != '\0'; text++)
        hash = hash * 31 + (uint8_t)*text;
    return hash;
}

trm_random trm_legacy_named(const trm_random_factory *factory, const char *prefix,
                            const char *name) {
    const int32_t hash = (int32_t)java_hash_with(java_hash_with(0, prefix), name);
    return trm_random_from(factory->low ^ (uint64_t)hash);
}

trm_random_factory trm_factory_named(const trm_random_factory *parent, const char *name,
                                     int32_t index) {
    trm_random_factory factory = *parent;
    if (parent->legacy) {
        trm_random random = trm_legacy_named(parent, "minecraft:", name);
        for (int32_t i = 0; i <= index; i++)
            factory = found_legacy_factory(&random);
    } else {
        trm_xoroshiro random = trm_xoroshiro_named(parent, "minecraft:", name);
        for (int32_t i = 0; i <= index; i++)
            factory = trm_fork_factory(&random);
    }
    return factory;
}

trm_xoroshiro trm_xoroshiro_at(const trm_random_factory *factory, int32_t x, int32_t y, int32_t z) {
    return (trm_xoroshiro){factory->low ^ trm_position_seed(x, y, z), factory->high};
}

trm_q24 trm_float_at(const trm_random_factory *factory, int32_t x, int32_t y, int32_t z) {
    trm_xoroshiro random = {factory->low ^ trm_position_seed(x, y, z), factory->high};
    if (!factory->legacy)
        return trm_xoroshiro_float(&random);
    trm_random legacy = trm_random_from(random.low);
    return trm_random_float(&legacy);
}
