/* Where a cache of any size keeps the entry for a place on a grid. */
#ifndef TRM_RING_H
#define TRM_RING_H

#include "gen/core/fixed.h"

/* Places are numbered along z and then along x, `rows` apart, and the numbers wrap around. So the
 * entries of an area never push each other out if it is at most `rows` deep and its first and last
 * numbers are less than `count` apart. */
typedef struct trm_ring {
    int32_t count, rows;
} trm_ring;

/* A ring in room for `count` entries that holds about a square. A large one also holds a strip of
 * eight rows at full length, for chunks in row order: with 16 or 32 rows and an odd number of
 * eights, each lap falls into the gaps of the laps before. */
static inline trm_ring trm_ring_of(int32_t count, int32_t least_rows) {
    if (count >= 16 * 16)
        return (trm_ring){((count - 8) & ~15) + 8, count >= 32 * 32 ? 32 : 16};
    int32_t rows = least_rows;
    while ((rows + 1) * (rows + 1) <= count)
        rows++;
    return (trm_ring){count, rows};
}

TRM_INLINE uint32_t trm_ring_index(trm_ring ring, int32_t x, int32_t z) {
    /* The bias moves the break where 32 bits wrap far beyond any world. */
    const uint32_t number = (uint32_t)x * (uint32_t)ring.rows + (uint32_t)z + (UINT32_C(1) << 31);
    return number % (uint32_t)ring.count;
}

#endif
