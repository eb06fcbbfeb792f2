/* The generator of the biome layers, which is not Java's. */
#ifndef TRM_LAYER_RANDOM_H
#define TRM_LAYER_RANDOM_H

#include "gen/core/fixed.h"

#define TRM_LAYER_MULTIPLIER UINT64_C(6364136223846793005)
#define TRM_LAYER_INCREMENT UINT64_C(1442695040888963407)

typedef struct trm_layer_random {
    uint64_t layer, cell;
} trm_layer_random;

TRM_INLINE uint64_t trm_layer_mix(uint64_t state, uint64_t value) {
    return state * (state * TRM_LAYER_MULTIPLIER + TRM_LAYER_INCREMENT) + value;
}

TRM_INLINE uint64_t trm_layer_seed(int64_t world_seed, uint32_t salt) {
    const uint64_t mixed = trm_layer_mix(trm_layer_mix(trm_layer_mix(salt, salt), salt), salt);
    return trm_layer_mix(trm_layer_mix(trm_layer_mix((uint64_t)world_seed, mixed), mixed), mixed);
}

trm_layer_random trm_layer_random_at(uint64_t layer_seed, int32_t x, int32_t z);

/* The top 40 bits as a signed number, modulo a bound of at most 1024. */
TRM_INLINE uint32_t trm_layer_below(trm_layer_random *random, uint32_t bound) {
    const uint64_t bits = random->cell;
    random->cell = trm_layer_mix(bits, random->layer);
    /* In two halves, so that 32-bit CPUs need no long division. */
    const uint32_t low = (uint32_t)(bits >> 24) & 0xFFFFF;
    const uint32_t high = (uint32_t)((int32_t)(bits >> 32) >> 12) + (bound << 19);
    return (high * ((UINT32_C(1) << 20) % bound) + low) % bound;
}

/* A draw below 2 or 4 is in bits 24 and 25, which the upper half of the state never reaches. */
TRM_INLINE uint32_t trm_layer_mix_low(uint32_t state, uint32_t value) {
    return state * (state * (uint32_t)TRM_LAYER_MULTIPLIER + (uint32_t)TRM_LAYER_INCREMENT) + value;
}

TRM_INLINE uint32_t trm_layer_low_at(uint32_t layer_seed, int32_t x, int32_t z) {
    const uint32_t once =
        trm_layer_mix_low(trm_layer_mix_low(layer_seed, (uint32_t)x), (uint32_t)z);
    return trm_layer_mix_low(trm_layer_mix_low(once, (uint32_t)x), (uint32_t)z);
}

#endif
