/* Hollows out one ellipsoid of a modern cave or canyon, a column at a time. */
#ifndef TRM_MODERN_ELLIPSOID_H
#define TRM_MODERN_ELLIPSOID_H

#include "gen/carve/tunnel.h"
#include "gen/modern/density/aquifer.h"

typedef struct trm_modern_ellipsoid {
    trm_point centre; /* from the corner of the chunk under way */
    trm_radii radii;
    trm_q24 floor;         /* a cave's, as a share of the upward radius */
    const trm_q24 *ledges; /* a canyon's, from the bottom of the world; NULL for a cave */

    /* Set by trm_begin_ellipsoid. */
    trm_box box;
    int32_t per_across, per_up; /* one over the radii, with 28 fraction bits */
    int32_t x, z;               /* the next column */
} trm_modern_ellipsoid;

/* A bit for each block of the chunk that a carver has had its say on, and what filled them. */
typedef struct trm_carved_mask {
    uint32_t columns[256][TRM_MODERN_HEIGHT / 32];
    trm_fluid_memo pools;
} trm_carved_mask;

void trm_begin_ellipsoid(trm_world *world, trm_modern_ellipsoid *ellipsoid);

/* False if the slice ran out first. */
bool trm_try_carve_ellipsoid(trm_world *world, trm_modern_ellipsoid *ellipsoid,
                             trm_carved_mask *carved);

#endif
