#include "gen/modern/density/aquifer.h"

#define FLUID_LEVEL_TEST_COST 1200
#define BARRIER_NOISE_COST (TRM_PAIR_COST + 200)
#define HOLLOW_BLOCK_COST 600

/* Nor does a barrier stand this far below the lowest level. */
#define BELOW_BARRIERS 24

/* Two aquifers contend for a block if their squared distances differ by less than this. */
#define CONTENDED_WITHIN 25

/* Pressures are whole numbers of sixtieths, apart from their noise. */
#define PRESSURE_PARTS 60

TRM_INLINE bool same_pools(trm_fluid_level a, trm_fluid_level b) {
    return a.level == b.level && a.fluid == b.fluid;
}

/* Of those that every block of a cell may choose, the nearest to its middle. */
static const trm_aquifer *central_aquifer(const trm_aquifers *aquifers, trm_position corner) {
    const trm_aquifer *central = NULL;
    int32_t shortest = INT32_MAX;
    for (int32_t x = trm_first_across(corner.x + 3); x <= trm_first_across(corner.x) + 1; x++) {
        for (int32_t z = trm_first_across(corner.z + 3); z <= trm_first_across(corner.z) + 1; z++) {
            for (int32_t y = trm_first_layer(corner.y + 7); y <= trm_first_layer(corner.y) + 2;
                 y++) {
                const trm_aquifer *aquifer = &aquifers->at[x][z][y];
                const int32_t dx = aquifer->x - corner.x - 2;
                const int32_t dy = aquifer->y - corner.y - 4;
                const int32_t dz = aquifer->z - corner.z - 2;
                if (dx * dx + dy * dy + dz * dz < shortest) {
                    shortest = dx * dx + dy * dy + dz * dz;
                    central = aquifer;
                }
            }
        }
    }
    return central;
}

/* The least by which a squared distance to `far` exceeds that to `near`, from `first` to `last`. */
TRM_INLINE int32_t least_lead(int32_t near, int32_t far, int32_t first, int32_t last) {
    return (far - near) * (far + near - 2 * (far > near ? last : first));
}

/* Even the third nearest counts only within twice the contended distance of the nearest. */
TRM_INLINE bool may_contend(const trm_aquifer *near, const trm_aquifer *far, trm_position corner) {
    return least_lead(near->x, far->x, corner.x, corner.x + 3) +
               least_lead(near->y, far->y, corner.y, corner.y + 7) +
               least_lead(near->z, far->z, corner.z, corner.z + 3) <
           2 * CONTENDED_WITHIN;
}

static bool fills_cell_alone(const trm_aquifers *aquifers, const trm_aquifer *central,
                             trm_position corner) {
    int32_t lowest = central->pool.level;
    int32_t highest = central->pool.level;
    bool one_fluid = true;
    for (int32_t x = trm_first_across(corner.x); x <= trm_first_across(corner.x + 3) + 1; x++) {
        for (int32_t z = trm_first_across(corner.z); z <= trm_first_across(corner.z + 3) + 1; z++) {
            for (int32_t y = trm_first_layer(corner.y); y <= trm_first_layer(corner.y + 7) + 2;
                 y++) {
                const trm_aquifer *other = &aquifers->at[x][z][y];
                if (same_pools(other->pool, central->pool) || !may_contend(central, other, corner))
                    continue;
                lowest = trm_min(lowest, other->pool.level);
                highest = trm_max(highest, other->pool.level);
                one_fluid = one_fluid && other->pool.fluid == central->pool.fluid;
            }
        }
    }
    return corner.y + 7 < TRM_LAVA_LEVEL || corner.y >= highest + TRM_ABOVE_BARRIERS ||
           (one_fluid && (lowest == highest || corner.y + 7 < lowest - BELOW_BARRIERS));
}

bool trm_has_one_fluid_level(trm_world *world, trm_position corner, trm_fluid_level *pool) {
    const trm_aquifers *aquifers = trm_modern_of(world)->aquifers;
    const trm_position in_chunk = {corner.x & 15, corner.y, corner.z & 15};
    const trm_aquifer *central = central_aquifer(aquifers, in_chunk);
    *pool = central->pool;
    trm_spend(world, FLUID_LEVEL_TEST_COST);
    return fills_cell_alone(aquifers, central, in_chunk);
}

typedef struct nearest_aquifers {
    int32_t squares[3];
    trm_fluid_level pools[3];
} nearest_aquifers;

/* A rank is a squared distance above a countdown, as the game prefers the later of two that are
 * equally near. */
TRM_INLINE void rank_aquifer(int32_t ranks[3], const trm_aquifer *aquifer, trm_position at,
                             int32_t place) {
    const int32_t dx = aquifer->x - (at.x & 15);
    const int32_t dy = aquifer->y - at.y;
    const int32_t dz = aquifer->z - (at.z & 15);
    const int32_t rank = (dx * dx + dy * dy + dz * dz) * 16 + 15 - place;
    ranks[2] = trm_min(ranks[2], trm_max(ranks[1], rank));
    ranks[1] = trm_min(ranks[1], trm_max(ranks[0], rank));
    ranks[0] = trm_min(ranks[0], rank);
}

TRM_INLINE nearest_aquifers find_nearest(const trm_aquifers *aquifers, trm_position at) {
    const int32_t x0 = trm_first_across(at.x);
    const int32_t z0 = trm_first_across(at.z);
    const int32_t y0 = trm_first_layer(at.y);
    int32_t ranks[3] = {INT32_MAX, INT32_MAX, INT32_MAX};
    for (int32_t x = 0; x < 2; x++) {
        for (int32_t z = 0; z < 2; z++) {
            const trm_aquifer *stack = &aquifers->at[x0 + x][z0 + z][y0];
            rank_aquifer(ranks, &stack[0], at, x * 8 + z);
            rank_aquifer(ranks, &stack[1], at, x * 8 + 2 + z);
            rank_aquifer(ranks, &stack[2], at, x * 8 + 4 + z);
        }
    }
    nearest_aquifers nearest;
    for (int32_t i = 0; i < 3; i++) {
        const int32_t place = ~ranks[i] & 15;
        nearest.squares[i] = ranks[i] >> 4;
        nearest.pools[i] =
            aquifers->at[x0 + (place >> 3)][z0 + (place & 1)][y0 + (place >> 1 & 3)].pool;
    }
    return nearest;
}

typedef struct barrier_site {
    trm_world *world;
    trm_position at;
    trm_q24 noise; /* TRM_NOWHERE until it is needed */
} barrier_site;

static trm_q24 barrier_noise(barrier_site *sample) {
    static const trm_stretch stretch = TRM_STRETCH(1, 1, 1, 2);
    if (sample->noise == TRM_NOWHERE) {
        sample->noise = trm_noise_at(
            &trm_modern_of(sample->world)->noises[TRM_NOISE_AQUIFER_BARRIER], &stretch, sample->at);
        trm_spend(sample->world, BARRIER_NOISE_COST);
    }
    return sample->noise;
}

/* Highest halfway between two levels. It fades quickly above them and slowly below. */
static int64_t pressure_between(barrier_site *sample, trm_fluid_level a, trm_fluid_level b) {
    const int32_t y = sample->at.y;
    if (y < a.level && y < b.level && a.fluid != b.fluid)
        return (int64_t)2 * PRESSURE_PARTS * TRM_UNIT;
    if (a.level == b.level)
        return 0;
    int32_t parts = 0;
    if (2 * y + 1 > a.level + b.level) {
        const int32_t halves = 2 * (trm_max(a.level, b.level) - y) - 1;
        parts = halves * (halves > 0 ? 20 : 12);
    } else {
        const int32_t halves = 2 * (y - trm_min(a.level, b.level)) + 7;
        parts = halves * (halves > 0 ? 10 : 3);
    }
    const int64_t noise = trm_abs(parts) <= 2 * PRESSURE_PARTS ? barrier_noise(sample) : 0;
    return 2 * ((int64_t)parts * TRM_UNIT + noise * PRESSURE_PARTS);
}

trm_block trm_fill_hollow(trm_world *world, trm_position at, trm_q24 density) {
    static const uint8_t rivals[3][2] = {{0, 1}, {0, 2}, {1, 2}};
    const trm_aquifers *aquifers = trm_modern_of(world)->aquifers;
    if (at.y < TRM_LAVA_LEVEL)
        return TRM_LAVA;
    if (at.y >= aquifers->highest_level + TRM_ABOVE_BARRIERS)
        return TRM_AIR;
    trm_spend(world, HOLLOW_BLOCK_COST);
    const nearest_aquifers nearest = find_nearest(aquifers, at);
    const trm_block filling = trm_fluid_at(nearest.pools[0], at.y);
    const int32_t closeness = CONTENDED_WITHIN - (nearest.squares[1] - nearest.squares[0]);
    if (closeness <= 0 || (filling == TRM_WATER && at.y == TRM_LAVA_LEVEL))
        return filling;
    barrier_site sample = {world, at, TRM_NOWHERE};
    const int64_t openness =
        -(int64_t)density * CONTENDED_WITHIN * CONTENDED_WITHIN * PRESSURE_PARTS;
    for (int32_t i = 0; i < 3; i++) {
        const int32_t a = rivals[i][0];
        const int32_t b = rivals[i][1];
        const int32_t share = CONTENDED_WITHIN - (i ? nearest.squares[b] - nearest.squares[a] : 0);
        if (share > 0 && !same_pools(nearest.pools[a], nearest.pools[b]) &&
            pressure_between(&sample, nearest.pools[a], nearest.pools[b]) * closeness * share >
                openness)
            return TRM_STONE;
    }
    return filling;
}

/* Otherwise a memo holds CELL_POOLED, the depth of the fluid in the cell times 2, and 1 for lava.
 */
enum { CELL_UNKNOWN, CELL_CONTENDED, CELL_POOLED };

trm_block trm_fill_carved(trm_world *world, trm_fluid_memo *memo, trm_position at) {
    uint8_t *cell = &memo->cells[at.z >> 2 & 3][at.x >> 2 & 3][(at.y - TRM_MODERN_MIN_Y) >> 3];
    if (*cell == CELL_UNKNOWN) {
        const trm_position corner = {at.x & ~3, at.y & ~7, at.z & ~3};
        trm_fluid_level pool;
        *cell = trm_has_one_fluid_level(world, corner, &pool)
                    ? (uint8_t)(CELL_POOLED + 2 * trm_clamp(pool.level - corner.y, 0, 8) +
                                (pool.fluid == TRM_LAVA))
                    : CELL_CONTENDED;
    }
    if (*cell == CELL_CONTENDED)
        return trm_fill_hollow(world, at, 0);
    const int32_t level = (at.y & ~7) + ((*cell - CELL_POOLED) >> 1);
    return trm_fluid_at((trm_fluid_level){(int16_t)level, *cell & 1 ? TRM_LAVA : TRM_WATER}, at.y);
}
