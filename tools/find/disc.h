/* The blocks within a distance of a point, and a walk over them from the middle outward. */
#ifndef TOOLS_DISC_H
#define TOOLS_DISC_H

#include "structures/draw/box.h"

#include <stdatomic.h>

typedef struct block_column {
    int32_t x, z;
} block_column;

typedef struct search_disc {
    block_column centre;
    int32_t radius;
    trm_area bounds;         /* the square around it, cut off at the border */
    const atomic_bool *stop; /* ends any walk, as if nothing were found */
} search_disc;

static inline int64_t disc_distance_squared(const search_disc *disc, block_column at) {
    const int64_t east = (int64_t)at.x - disc->centre.x;
    const int64_t south = (int64_t)at.z - disc->centre.z;
    return east * east + south * south;
}

static inline bool disc_reaches(const search_disc *disc, block_column at) {
    return disc_distance_squared(disc, at) <= (int64_t)disc->radius * disc->radius;
}

static inline block_column disc_nearest(const search_disc *disc, const trm_area *blocks) {
    return (block_column){trm_clamp(disc->centre.x, blocks->x0, blocks->x1),
                          trm_clamp(disc->centre.z, blocks->z0, blocks->z1)};
}

static inline bool disc_meets(const search_disc *disc, const trm_area *blocks) {
    return disc_reaches(disc, disc_nearest(disc, blocks));
}

/* From blocks to cells or chunks, and back. */
static inline trm_area area_coarsened(const trm_area *area, int32_t bits) {
    return (trm_area){area->x0 >> bits, area->z0 >> bits, area->x1 >> bits, area->z1 >> bits};
}

static inline trm_area area_refined(const trm_area *area, int32_t bits) {
    const int32_t side = 1 << bits;
    return (trm_area){area->x0 * side, area->z0 * side, area->x1 * side + side - 1,
                      area->z1 * side + side - 1};
}

typedef bool square_visitor(void *context, const trm_area *blocks);

/* Visits the parts of `bounds` in squares of whole chunks, in rings around the centre, until a
 * visit is true. `side` is a multiple of 32. */
bool disc_any_square(const search_disc *disc, int32_t side, square_visitor *visit, void *context);

#endif
