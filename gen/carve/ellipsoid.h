/* Hollows out one ellipsoid of a tunnel. */
#ifndef TRM_ELLIPSOID_H
#define TRM_ELLIPSOID_H

#include "gen/carve/tunnel.h"

typedef struct trm_ellipsoid {
    trm_point centre; /* from the corner of the chunk under way */
    trm_radii radii;
    const trm_q24 *ledges; /* a ravine's; NULL for a cave */
} trm_ellipsoid;

/* False if it was left alone because the sea touches it. No sea lies below `dry_below`. */
bool trm_carve_ellipsoid(trm_world *world, const trm_ellipsoid *ellipsoid, int32_t dry_below);

#endif
