#include "gen/classic/terrain/classic_shape.h"

#include "gen/biome/biome.h"
#include "gen/block/classic_blocks.h"
#include "gen/classic/terrain/classic_biomes.h"

#define BASE_SCALE(times, over) TRM_NOISE_SCALE(INT64_C(684412) * (times), INT64_C(1000) * (over))

#define BASE_DENSITY_COST 6000

const trm_shape trm_shapes[3] = {
    [TRM_OVERWORLD] = {BASE_SCALE(1, 1), BASE_SCALE(1, 1), BASE_SCALE(1, 80), BASE_SCALE(1, 160), 2,
                       3, 17, TRM_SEA_LEVEL, TRM_STONE, TRM_WATER, 0x1C000},
    [TRM_NETHER] = {BASE_SCALE(1, 1), BASE_SCALE(3, 1), BASE_SCALE(1, 80), BASE_SCALE(3, 60), 2, 3,
                    17, 32, TRM_NETHERRACK, TRM_LAVA, 0x1C000},
    [TRM_END] = {BASE_SCALE(2, 1), BASE_SCALE(1, 1), BASE_SCALE(2, 80), BASE_SCALE(1, 160), 3, 2,
                 TRM_LATTICE_POINTS, 0, TRM_END_STONE, TRM_AIR, 0x780FF},
};

/* 10 / sqrt(dx^2 + dz^2 + 0.2) */
static const trm_q22 closeness[5][5] = {
    {14647145, 18393240, 20466108, 18393240, 14647145},
    {18393240, 28277992, 38288582, 28277992, 18393240},
    {20466108, 38288582, 93787489, 38288582, 20466108},
    {18393240, 28277992, 38288582, 28277992, 18393240},
    {14647145, 18393240, 20466108, 18393240, 14647145},
};

/* 1 / (depth + 2), for depths from -1.0 to 1.8 in tenths. */
#define INVERSE(tenths) (trm_q30) TRM_RATIO(10, tenths, 30)
#define FIVE_INVERSES(from)                                                                        \
    INVERSE(from), INVERSE((from) + 1), INVERSE((from) + 2), INVERSE((from) + 3),                  \
        INVERSE((from) + 4)
static const trm_q30 lowness[30] = {FIVE_INVERSES(10), FIVE_INVERSES(15), FIVE_INVERSES(20),
                                    FIVE_INVERSES(25), FIVE_INVERSES(30), FIVE_INVERSES(35)};

/* Sums over 5x5 cells, in tenths times weight. */
typedef struct biome_blend {
    int64_t depth, scale;
    int32_t weight;
} biome_blend;

TRM_FAST_2 static biome_blend blend_biomes(const trm_biome_info *rows, const uint8_t cells[25]) {
    const int32_t own_depth = (int32_t)rows[cells[12]].depth;
    biome_blend sum = {0, 0, 0};
    for (int32_t z = 0; z < 5; z++) {
        for (int32_t x = 0; x < 5; x++) {
            const trm_biome_info *kind = &rows[*cells++];
            const int32_t weight = trm_mul(closeness[z][x], lowness[kind->depth + 10], 30) >>
                                   (kind->depth > own_depth);
            sum.depth += (int64_t)weight * kind->depth;
            sum.scale += (int64_t)weight * kind->scale;
            sum.weight += weight;
        }
    }
    return sum;
}

/* Broad rises and hollows, from -5/14 to 1/8. */
static trm_q24 swell_at(const trm_classic_state *state, int32_t x, int32_t z) {
    const uint64_t scale = TRM_NOISE_SCALE(200, 1);
    const int32_t noise = trm_octaves_flat(&state->octaves[TRM_DEPTH_NOISE], 16,
                                           (uint64_t)x * scale, (uint64_t)z * scale);
    const int32_t gain = noise < 0 ? -(int32_t)TRM_RATIO(9 * 1024, 80000, 30)
                                   : (int32_t)TRM_RATIO(3 * 1024, 8000, 30);
    const trm_q24 depth = trm_mul(noise, gain, 30) - 2 * TRM_ONE(24);
    if (depth < 0)
        return trm_mul(depth, (trm_q30)TRM_RATIO(5, 28, 30), 30);
    return trm_min(depth, TRM_ONE(24)) >> 3;
}

static bool try_overworld_density(trm_world *world, int32_t x, int32_t z, trm_q18 *density) {
    uint8_t cells[25] = {0};
    if (!trm_try_cell_biomes(world, &(trm_cell_area){x - 2, z - 2, 5, 5}, cells) ||
        !trm_try_afford(world, BASE_DENSITY_COST))
        return false;
    const biome_blend sum = blend_biomes(trm_world_biome(world, 0), cells);
    const trm_q24 depth =
        (trm_q24)(sum.depth * TRM_ONE(24) / (sum.weight * INT64_C(20))) - TRM_ONE(24) / 8;
    const trm_q24 level =
        depth + trm_mul(swell_at(trm_classic_of(world), x, z), (trm_q30)TRM_RATIO(1, 5, 30), 30);
    const trm_q24 ground = 17 * TRM_ONE(23) + level * 17 / 4;
    /* 12 / (0.9 * roughness + 0.1) */
    const trm_q24 steepness =
        (trm_q24)(sum.weight * (INT64_C(1200) << 22) / (sum.scale * 9 + sum.weight * INT64_C(10))) *
        4;
    for (int32_t y = 0; y < 17; y++) {
        const trm_q24 depth_below = ground - y * TRM_ONE(24);
        density[y] = trm_mul_round(depth_below > 0 ? depth_below * 4 : depth_below, steepness, 30);
    }
    trm_spend(world, BASE_DENSITY_COST);
    return true;
}

/* -2 cos(6 pi y / 17), and 10 (4 - d)^3 more within d < 4 of floor and roof. */
static const trm_q18 nether_density[17] = {
    167247872, 70545185, 21287474, 3136801, 143478,  -387454,  -488884,  -48375,   445759,
    445759,    -48375,   -488884,  -387454, 2764918, 21486881, 71094834, 167538465};

static void end_density(int32_t x, int32_t z, trm_q18 *density) {
    const int64_t far = 32; /* from 23 on, distance changes nothing */
    const int64_t square = (int64_t)x * x + (int64_t)z * z;
    const trm_q18 distance =
        (trm_q18)trm_sqrt((uint64_t)(square < far * far ? square : far * far) << 42);
    const trm_q18 island =
        trm_clamp(100 * TRM_ONE(18) - distance, -100 * TRM_ONE(18), 80 * TRM_ONE(18));
    for (int32_t y = 0; y < TRM_LATTICE_POINTS; y++)
        density[y] = island - 8 * TRM_ONE(18);
}

bool trm_try_base_density(trm_world *world, int32_t x, int32_t z, trm_q18 *density) {
    const trm_dimension dimension = trm_classic_of(world)->dimension;
    if (dimension == TRM_OVERWORLD)
        return try_overworld_density(world, x, z, density);
    if (trm_slice_spent(world))
        return false;
    if (dimension == TRM_NETHER)
        memcpy(density, nether_density, sizeof nether_density);
    else
        end_density(x, z, density);
    return true;
}

static trm_q18 pull(trm_q18 density, int32_t toward, int32_t steps, trm_q30 share_per_step) {
    return density +
           (trm_q18)((int64_t)(toward * TRM_ONE(18) - density) * share_per_step * steps >> 30);
}

trm_q18 trm_apply_slide(trm_dimension dimension, int32_t point, trm_q18 density) {
    if (dimension != TRM_END)
        return point > 13 ? pull(density, -10, point - 13, TRM_ONE(30) / 3) : density;
    if (point > 14)
        return pull(density, -3000, point - 14, TRM_ONE(30) / 64);
    /* The game overshoots at point 0, but nothing is solid that low either way. */
    return point < 8 ? pull(density, -30, trm_min(8 - point, 7), TRM_ONE(30) / 7) : density;
}
