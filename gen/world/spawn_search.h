/* The search for the spawn point, as far as all terrains share it. */
#ifndef TRM_SPAWN_SEARCH_H
#define TRM_SPAWN_SEARCH_H

#include "gen/world/world.h"

#define TRM_LAND_RINGS 256 /* of chunks, looked through when the game's rule ends in the sea */

/* Walks square rings around 0,0 from the middle outward, each in rows. All zero at first. */
typedef struct trm_ring_walk {
    int32_t ring, x, z;
} trm_ring_walk;

/* The step from one x of a square ring's row to the next. */
static inline int32_t trm_ring_step(int32_t ring, int32_t z) {
    return trm_abs(z) == ring ? 1 : 2 * ring;
}

static inline void trm_advance_ring_walk(trm_ring_walk *walk) {
    walk->x += trm_ring_step(walk->ring, walk->z);
    if (walk->x <= walk->ring)
        return;
    if (++walk->z > walk->ring)
        walk->z = -++walk->ring;
    walk->x = -walk->ring;
}

/* All zero at first. */
struct trm_spawn_search {
    trm_position feet; /* in the end, the answer */
    bool on_land;
    uint8_t phase;
    int32_t tries;
    trm_ring_walk walk;

    /* A search by climate. */
    trm_position centre, best;
    int64_t unfitness; /* of the best */
    int32_t look;      /* how far it has looked through a chunk */
};

#endif
