#include "structures/city/city_factor.h"

#define FACTOR_OCTAVES 4
#define FACTOR_CENTRE_COST 9
#define FACTOR_REACHED_COST 100
#define FACTOR_PULL_COST 600
#define FACTOR_ROW_COST 30
#define FACTOR_SPRAWL_COST 600

/* A multiplicative hash is mixed enough to be compared with a chance, and spares most of the
 * thousand places that a chunk looks at a full one. */
TRM_INLINE bool has_city_centre(uint32_t row, int32_t x, uint32_t limit) {
    uint32_t bits = (row + (uint32_t)x) * UINT32_C(0x7FEB352D);
    bits = (bits ^ bits >> 15) * UINT32_C(0x846CA68B);
    return bits >> 8 < limit;
}

static int32_t pull_of_centre(trm_world *world, int32_t x, int32_t z, int32_t chunks_squared) {
    const trm_city_profile *profile = world->config.cities;
    const int32_t radius =
        trm_city_between(trm_city_bits(world, x, z, 'r'), profile->min_radius, profile->max_radius);
    trm_spend(world, FACTOR_REACHED_COST);
    if (chunks_squared * 256 >= radius * radius)
        return 0;
    trm_spend(world, FACTOR_PULL_COST);
    return (radius - (int32_t)trm_sqrt((uint64_t)chunks_squared * 256)) * TRM_CERTAIN / radius;
}

/* Rows are taken from the middle outward, so that a dense profile has enough soon. */
static int32_t factor_of_centres(trm_world *world, int32_t x, int32_t z, int32_t enough) {
    const trm_city_profile *profile = world->config.cities;
    const int32_t reach = (profile->max_radius - 1) / 16;
    const uint32_t limit = (uint32_t)((uint64_t)profile->city_chance * 1099512 >> 16);
    int32_t sum = 0;
    for (int32_t i = 0; i <= 2 * reach && sum < enough; i++) {
        const int32_t dz = i & 1 ? ~(i >> 1) : i >> 1;
        const uint32_t row = trm_city_bits(world, 0, z + dz, 'c');
        for (int32_t dx = -reach; dx <= reach; dx++)
            if (has_city_centre(row, x + dx, limit))
                sum += pull_of_centre(world, x + dx, z + dz, dx * dx + dz * dz);
        trm_spend(world, FACTOR_ROW_COST + (2 * reach + 1) * FACTOR_CENTRE_COST);
    }
    return sum;
}

/* From -128 to 127, with knots 2^bits chunks apart. Each octave's lattice is shifted. */
static int32_t sprawl_octave(const trm_world *world, int32_t x, int32_t z, int32_t bits) {
    const int32_t side = 1 << bits;
    x += bits * 11;
    z += bits * 7;
    int32_t sum = 0;
    for (int32_t i = 0; i < 4; i++) {
        const uint32_t knot =
            trm_city_bits(world, (x >> bits) + (i & 1), (z >> bits) + (i >> 1), (uint32_t)bits);
        sum += (int32_t)(knot >> 24) * (i & 1 ? x & (side - 1) : side - (x & (side - 1))) *
               (i >> 1 ? z & (side - 1) : side - (z & (side - 1)));
    }
    return (sum >> (2 * bits)) - 128;
}

/* Scaled so that a quarter of all chunks lie above 0.1. */
static int32_t factor_of_sprawl(trm_world *world, int32_t x, int32_t z) {
    int32_t noise = 0;
    for (int32_t octave = 0; octave < FACTOR_OCTAVES; octave++)
        noise += sprawl_octave(world, x, z, octave + 2) * (1 << octave);
    trm_spend(world, FACTOR_SPRAWL_COST);
    return noise * 950 - TRM_CERTAIN / 5;
}

int32_t trm_city_factor(trm_world *world, int32_t chunk_x, int32_t chunk_z, int32_t enough) {
    return world->config.cities->sprawl ? factor_of_sprawl(world, chunk_x, chunk_z)
                                        : factor_of_centres(world, chunk_x, chunk_z, enough);
}
