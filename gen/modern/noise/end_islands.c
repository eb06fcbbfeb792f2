#include "gen/modern/noise/end_islands.h"

#include "gen/biome/biome.h"
#include "gen/modern/noise/real.h"
#include "gen/modern/noise/simplex.h"

#define DRAWS_BEFORE_ISLANDS 17292
#define EMPTY_CHUNKS_SQUARED 4096
#define ISLAND_RANGE 12
#define GENTLEST_ISLAND 9

#define ISLAND_ROW_COST 700
#define ISLAND_STEEPNESS_COST 50

/* The square of how far a cone falls from its tip to where it is cut off, below and above. */
#define DEEPEST_FALL (200 * 200)
#define SHALLOWEST_FALL (20 * 20)

void trm_seed_islands(trm_octave *octave, uint64_t seed) {
    const trm_leap leap = trm_leap_of(DRAWS_BEFORE_ISLANDS);
    trm_random random = trm_random_from(seed);
    trm_random_leap(&random, &leap);
    trm_octave_seed(octave, &random);
}

/* Rounds to 24 significant bits, ties to even. */
static uint32_t as_single_precision(uint32_t value) {
    uint32_t unit = 1;
    while (value / unit >> 24 != 0)
        unit *= 2;
    return unit == 1 ? value : (value + unit / 2 - ((value & unit) == 0)) & ~(unit - 1);
}

static int32_t island_steepness(int32_t x, int32_t z) {
    const uint32_t mixed =
        as_single_precision((uint32_t)trm_abs(x) * 3439) + (uint32_t)trm_abs(z) * 147;
    return (int32_t)(as_single_precision(mixed) % 13) + GENTLEST_ISLAND;
}

bool trm_is_in_empty_ring(int32_t chunk_x, int32_t chunk_z) {
    return (int64_t)chunk_x * chunk_x + (int64_t)chunk_z * chunk_z <= EMPTY_CHUNKS_SQUARED;
}

/* The game divides toward zero here, so the islands west and north of the middle are shifted. */
trm_island_search trm_begin_island_search(int32_t x, int32_t z) {
    x /= 8;
    z /= 8;
    const bool near = trm_abs(x) < 32 && trm_abs(z) < 32;
    return (trm_island_search){x, z, 2 * ISLAND_RANGE + 1,
                               near ? trm_min(DEEPEST_FALL, (x * x + z * z) * 64) : DEEPEST_FALL};
}

int32_t trm_search_island_row(trm_island_search *search, const trm_octave *octave) {
    const int32_t x = search->x;
    const int32_t z = search->z;
    const int32_t dz = ISLAND_RANGE - --search->rows_left;
    int32_t cost = ISLAND_ROW_COST;
    for (int32_t dx = -ISLAND_RANGE; dx <= ISLAND_RANGE; dx++) {
        const int32_t square =
            (x % 2 - 2 * dx) * (x % 2 - 2 * dx) + (z % 2 - 2 * dz) * (z % 2 - 2 * dz);
        const int32_t island_x = x / 2 + dx;
        const int32_t island_z = z / 2 + dz;
        if (square * GENTLEST_ISLAND * GENTLEST_ISLAND >= search->fall ||
            trm_is_in_empty_ring(island_x, island_z))
            continue;
        const int32_t steepness = island_steepness(island_x, island_z);
        cost += ISLAND_STEEPNESS_COST;
        if (square * steepness * steepness >= search->fall)
            continue;
        cost += TRM_SIMPLEX_COST;
        if (trm_simplex(octave, (int64_t)island_x * TRM_UNIT, (int64_t)island_z * TRM_UNIT) <
            -TRM_REAL(9, 10))
            search->fall = square * steepness * steepness;
    }
    return cost;
}

trm_q24 trm_island_density(const trm_island_search *search) {
    return 92 * TRM_ONE(17) -
           (trm_q24)trm_sqrt((uint64_t)trm_max(search->fall, SHALLOWEST_FALL) << 34);
}

uint8_t trm_outer_end_biome(trm_q24 density) {
    if (density > TRM_REAL(1, 4))
        return TRM_BIOME_END_HIGHLANDS;
    if (density >= -TRM_REAL(1, 16))
        return TRM_BIOME_END_MIDLANDS;
    return density < -TRM_REAL(7, 32) ? TRM_BIOME_SMALL_END_ISLANDS : TRM_BIOME_END_BARRENS;
}

uint8_t trm_end_biome(const trm_octave *octave, int32_t chunk_x, int32_t chunk_z) {
    if (trm_is_in_empty_ring(chunk_x, chunk_z))
        return TRM_BIOME_THE_END;
    trm_island_search search = trm_begin_island_search(chunk_x * 16 + 8, chunk_z * 16 + 8);
    while (search.rows_left > 0)
        trm_search_island_row(&search, octave);
    return trm_outer_end_biome(trm_island_density(&search));
}
