#include "gen/core/noise.h"

#include "platform/vector.h"

#define FRACTION_MASK UINT32_C(0xFFFFFF)
#define LONG_FRACTION_MASK (UINT64_MAX >> 8)
#define NOISE_ONE TRM_ONE(27)

/* A gradient times an offset is the sum of two of the offset's parts, each with a sign. All that
 * can occur are kept in one array; those of x and z from the far corner are 2 further on. */
enum { PLUS_X = 0, MINUS_X = 1, PLUS_Z = 4, MINUS_Z = 5, PLUS_Y = 8, MINUS_Y = 9, PART_COUNT = 10 };

#define GRADIENTS(east, south)                                                                     \
    {                                                                                              \
        {PLUS_X + (east), MINUS_X + (east), PLUS_X + (east),  MINUS_X + (east),                    \
         PLUS_X + (east), MINUS_X + (east), PLUS_X + (east),  MINUS_X + (east),                    \
         PLUS_Y,          MINUS_Y,          PLUS_Y,           MINUS_Y,                             \
         PLUS_X + (east), MINUS_Y,          MINUS_X + (east), MINUS_Y},                            \
        {                                                                                          \
            PLUS_Y, PLUS_Y, MINUS_Y, MINUS_Y, PLUS_Z + (south), PLUS_Z + (south),                  \
                MINUS_Z + (south), MINUS_Z + (south), PLUS_Z + (south), PLUS_Z + (south),          \
                MINUS_Z + (south), MINUS_Z + (south), PLUS_Y, PLUS_Z + (south), PLUS_Y,            \
                MINUS_Z + (south)                                                                  \
        }                                                                                          \
    }

/* By corner, then the two parts of each of the 16 gradients. */
TRM_FAST_TABLE static const uint8_t gradients[4][2][16] = {GRADIENTS(0, 0), GRADIENTS(2, 0),
                                                           GRADIENTS(0, 2), GRADIENTS(2, 2)};

static trm_noise_position random_offset(trm_random *random) {
    return (trm_noise_position)((trm_random_double(random) + (1U << 20)) >> 21);
}

void trm_octave_seed(trm_octave *octave, trm_random *random) {
    octave->x = random_offset(random);
    octave->y = random_offset(random);
    octave->z = random_offset(random);
    for (int32_t i = 0; i < 256; i++)
        octave->shuffle[i] = (uint8_t)i;
    for (int32_t i = 0; i < 256; i++) {
        const int32_t other = i + trm_random_below(random, 256 - i);
        const uint8_t swapped = octave->shuffle[i];
        octave->shuffle[i] = octave->shuffle[other];
        octave->shuffle[other] = swapped;
    }
    octave->shuffle[256] = octave->shuffle[0];
    octave->vector = false;
}

bool trm_noise_has_vector(void) {
    return trm_has_vector();
}

TRM_INLINE trm_q27 fraction_of(trm_noise_position position) {
    return (trm_q27)((position & FRACTION_MASK) << 3);
}

/* 6t^5 - 15t^4 + 10t^3 with 31 fraction bits. Every step rounds down, so it stays below 1. */
TRM_INLINE int32_t fade(trm_q27 t) {
    const int32_t t_q31 = t * 16;
    const int32_t square_q30 = trm_mul(t_q31, t_q31, 32);
    const int32_t cube_q31 = trm_mul(square_q30 * 2, t_q31, 32) * 2;
    return trm_mul(cube_q31, 10 * NOISE_ONE - 15 * t + 6 * (square_q30 >> 3), 27);
}

TRM_INLINE trm_q27 blend(trm_q27 from, trm_q27 to, int32_t faded) {
    return from + trm_mul((to - from) * 2, faded, 32);
}

TRM_INLINE trm_q27 slope(const trm_q27 *parts, int32_t corner, uint8_t hash) {
    return parts[gradients[corner][0][hash & 15]] + parts[gradients[corner][1][hash & 15]];
}

/* What the points of a line have in common. */
typedef struct noise_shaft {
    const uint8_t *shuffle;
    trm_q27 *parts;
    uint32_t west_hash, east_hash, cell_z;
    trm_q27 x, z;
    int32_t faded_x, faded_z;
} noise_shaft;

TRM_INLINE void set_parts(trm_q27 *parts, trm_q27 offset) {
    parts[0] = offset;
    parts[1] = -offset;
    parts[2] = offset - NOISE_ONE;
    parts[3] = NOISE_ONE - offset;
}

TRM_INLINE noise_shaft shaft_at(const trm_octave *octave, trm_noise_position x,
                                trm_noise_position z, trm_q27 parts[PART_COUNT]) {
    x += octave->x;
    z += octave->z;
    set_parts(&parts[PLUS_X], fraction_of(x));
    set_parts(&parts[PLUS_Z], fraction_of(z));
    return (noise_shaft){
        .shuffle = octave->shuffle,
        .parts = parts,
        .west_hash = octave->shuffle[x >> 24],
        .east_hash = octave->shuffle[(x >> 24) + 1],
        .cell_z = z >> 24,
        .x = fraction_of(x),
        .z = fraction_of(z),
        .faded_x = fade(fraction_of(x)),
        .faded_z = fade(fraction_of(z)),
    };
}

/* The blend of the four corners at one level, seen from `y` above it. */
TRM_INLINE trm_q27 level_value(const noise_shaft *shaft, uint32_t cell_y, trm_q27 y) {
    const uint8_t *shuffle = shaft->shuffle;
    const uint32_t west = shuffle[(shaft->west_hash + cell_y) & 255] + shaft->cell_z;
    const uint32_t east = shuffle[(shaft->east_hash + cell_y) & 255] + shaft->cell_z;
    trm_q27 *parts = shaft->parts;
    parts[PLUS_Y] = y;
    parts[MINUS_Y] = -y;
    const trm_q27 north = blend(slope(parts, 0, shuffle[west & 255]),
                                slope(parts, 1, shuffle[east & 255]), shaft->faded_x);
    const trm_q27 south = blend(slope(parts, 2, shuffle[(west & 255) + 1]),
                                slope(parts, 3, shuffle[(east & 255) + 1]), shaft->faded_x);
    return blend(north, south, shaft->faded_z);
}

/* The game computes a cell's corners at the line's first point in that cell, and keeps them until
 * the line leaves it. Fresh ones would give other hills. */
TRM_INLINE trm_q27 fraction_on_entry(uint64_t y, uint64_t step, int32_t point) {
    uint64_t fraction = y & LONG_FRACTION_MASK;
    if (step <= fraction) {
        const uint64_t climbed = step * (uint32_t)point;
        if (fraction >= climbed)
            fraction -= climbed;
        else
            while (fraction >= step)
                fraction -= step;
    }
    return (trm_q27)(fraction >> 29);
}

/* Both levels of a cell, seen from `y` above the lower. The two ways give the same. */
typedef trm_noise_levels level_finder(const noise_shaft *shaft, uint32_t cell_y, trm_q27 y);

TRM_INLINE trm_noise_levels portable_levels(const noise_shaft *shaft, uint32_t cell_y, trm_q27 y) {
    const trm_q27 below = level_value(shaft, cell_y, y);
    return (trm_noise_levels){below, level_value(shaft, cell_y + 1, y - NOISE_ONE)};
}

TRM_INLINE uint64_t hash_pair(const noise_shaft *shaft, uint32_t index) {
    const uint8_t *pair = &shaft->shuffle[(shaft->shuffle[index] + shaft->cell_z) & 255];
    return (uint32_t)pair[0] | (uint32_t)pair[1] << 8;
}

TRM_VECTOR_CODE TRM_INLINE trm_noise_levels vector_levels(const noise_shaft *shaft, uint32_t cell_y,
                                                          trm_q27 y) {
    const uint32_t west = (shaft->west_hash + cell_y) & 255;
    const uint32_t east = (shaft->east_hash + cell_y) & 255;
    const uint64_t hashes = hash_pair(shaft, west) | hash_pair(shaft, east) << 16 |
                            hash_pair(shaft, west + 1) << 32 | hash_pair(shaft, east + 1) << 48;
    return trm_vector_levels(
        &(trm_vector_cell){hashes, shaft->x, y, shaft->z, shaft->faded_x, shaft->faded_z});
}

TRM_INLINE void sample_line(const trm_octave *octave, const trm_noise_line *line, uint32_t points,
                            int32_t first, trm_q27 *samples, level_finder *find_levels) {
    trm_q27 parts[PART_COUNT];
    const noise_shaft shaft = shaft_at(octave, line->x, line->z, parts);
    const uint64_t step = line->step;
    uint64_t y = ((uint64_t)(octave->y + line->y) << 32) + step * (uint32_t)first;
    /* A line with long steps may skip some points and wrap around into the cell that it left. */
    const uint32_t forget = step > LONG_FRACTION_MASK ? UINT32_MAX : 0;
    uint32_t loaded_cell = UINT32_MAX;
    trm_noise_levels levels = {0, 0};
    points >>= first;
    for (int32_t point = first; points != 0; points >>= 1, point++, y += step) {
        if (!(points & 1))
            continue;
        const uint32_t cell = (uint32_t)(y >> 56);
        if (cell != loaded_cell) {
            levels = find_levels(&shaft, cell, fraction_on_entry(y, step, point));
            loaded_cell = cell | forget;
        }
        samples[point] =
            blend(levels.below, levels.above, fade((trm_q27)((y & LONG_FRACTION_MASK) >> 29)));
    }
}

TRM_INLINE trm_q27 sample_point(const trm_octave *octave, trm_noise_position x,
                                trm_noise_position y, trm_noise_position z, trm_q27 lowered,
                                level_finder *find_levels) {
    trm_q27 parts[PART_COUNT];
    const noise_shaft shaft = shaft_at(octave, x, z, parts);
    y += octave->y;
    const trm_noise_levels levels = find_levels(&shaft, y >> 24, fraction_of(y) - lowered);
    return blend(levels.below, levels.above, fade(fraction_of(y)));
}

TRM_VECTOR_CODE static void vector_line(const trm_octave *octave, const trm_noise_line *line,
                                        uint32_t points, int32_t first, trm_q27 *samples) {
    sample_line(octave, line, points, first, samples, vector_levels);
}

TRM_FAST_1 void trm_octave_line(const trm_octave *octave, const trm_noise_line *line,
                                uint32_t points, int32_t first, trm_q27 *samples) {
    if (TRM_VECTOR && octave->vector)
        vector_line(octave, line, points, first, samples);
    else
        sample_line(octave, line, points, first, samples, portable_levels);
}

TRM_VECTOR_CODE static trm_q27 vector_point(const trm_octave *octave, trm_noise_position x,
                                            trm_noise_position y, trm_noise_position z,
                                            trm_q27 lowered) {
    return sample_point(octave, x, y, z, lowered, vector_levels);
}

trm_q27 trm_octave_point(const trm_octave *octave, trm_noise_position x, trm_noise_position y,
                         trm_noise_position z, trm_q27 lowered) {
    if (TRM_VECTOR && octave->vector)
        return vector_point(octave, x, y, z, lowered);
    return sample_point(octave, x, y, z, lowered, portable_levels);
}

TRM_FAST_1 trm_q27 trm_octave_flat(const trm_octave *octave, trm_noise_position x,
                                   trm_noise_position z) {
    trm_q27 parts[PART_COUNT];
    const noise_shaft shaft = shaft_at(octave, x, z, parts);
    return level_value(&shaft, 0, 0);
}

TRM_FAST_1 int32_t trm_octaves_flat(const trm_octave *octaves, int32_t count, uint64_t scaled_x,
                                    uint64_t scaled_z) {
    int64_t sum = 0;
    for (int32_t i = count - 1; i >= 0; i--)
        sum = sum * 2 + trm_octave_flat(&octaves[i], trm_noise_place(scaled_x, i),
                                        trm_noise_place(scaled_z, i));
    return (int32_t)(sum >> 13);
}
