/* Hollows out one ellipsoid of a tunnel. */
#ifndef TRM_ELLIPSOID_H
#define TRM_ELLIPSOID_H

#include "gen/carve/tunnel.h"

typedef struct trm_ellipsoid {
    trm_point centre; /* from the corner of the chunk under way */
    trm_radii radii;
    const trm_q24 *ledges; /* a ravine's; NULL for a cave */
    int32_t next_z;        /* 0 at first; then 1 more than the row to go on with */
} trm_ellipsoid;

typedef enum trm_dig_result { TRM_DUG, TRM_TOUCHES_SEA, TRM_STILL_DIGGING } trm_dig_result;

/* What the sea touches is left alone. No sea lies below `dry_below`. */
trm_dig_result trm_carve_ellipsoid(trm_world *world, trm_ellipsoid *ellipsoid, int32_t dry_below);

#endif
