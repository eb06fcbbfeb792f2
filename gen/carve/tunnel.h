/* The path of a cave, room or ravine: a point that staggers through the rock. */
#ifndef TRM_TUNNEL_H
#define TRM_TUNNEL_H

#include "gen/carve/reach_cache.h"
#include "gen/world/world.h"

typedef enum trm_tunnel_kind {
    TRM_TUNNEL_CAVE,
    TRM_TUNNEL_FLAT_CAVE, /* half as high as wide */
    TRM_TUNNEL_ROOM,
    TRM_TUNNEL_RAVINE
} trm_tunnel_kind;

/* Blocks, from the corner of the chunk where the tunnel starts. */
typedef struct trm_point {
    trm_q22 x, y, z;
} trm_point;

typedef struct trm_tunnel_start {
    trm_tunnel_kind kind;
    uint64_t seed;
    trm_point at;
    trm_q24 width;
    int64_t yaw;   /* in 2^-32 turns, not wrapped: the game rounds negative angles the other way */
    int32_t pitch; /* in 2^-32 turns */
} trm_tunnel_start;

typedef struct trm_walker {
    trm_tunnel_start course; /* as it is now */
    trm_random random;
    int32_t yaw_drift, pitch_drift; /* radians, with 26 fraction bits */
    int32_t step, length, fork_step;
    trm_q30 pitch_decay;
    uint32_t swell_rate;             /* half a turn divided by the length */
    trm_q24 width_roll, height_roll; /* a ravine's, drawn at each step */
} trm_walker;

/* A tunnel with the two branches that it may fork into. */
typedef struct trm_tunnel {
    trm_walker walker;
    trm_tunnel_start second_branch;
    int32_t second_branch_step; /* 0 if there is none waiting */
    int32_t branch;             /* 0 before the fork, then 1 and 2 */
} trm_tunnel;

#define TRM_TUNNEL_HEIGHTS 128
#define TRM_TUNNEL_MAX_LENGTH 112
#define TRM_TUNNEL_STEP_COST 420
#define TRM_LEDGE_COST 50         /* for each height of a ravine */
#define TRM_SOURCE_CHUNK_COST 110 /* to see whether any tunnel starts in a chunk */

/* For a ravine, also draws how far its wall is set in at each height. */
void trm_tunnel_begin(trm_tunnel *tunnel, const trm_tunnel_start *start,
                      trm_q24 ledges[TRM_TUNNEL_HEIGHTS]);

/* The same for a tunnel whose length is already drawn, in a world `heights` high. */
void trm_tunnel_begin_with(trm_tunnel *tunnel, const trm_tunnel_start *start, trm_random random,
                           int32_t length, trm_q24 *ledges, int32_t heights);

/* Walks to the next place to dig; false at the end of the last branch. */
bool trm_tunnel_advance(trm_tunnel *tunnel);

/* The game's test for giving up. It is too eager, and the dead ends that it leaves are kept. */
TRM_INLINE bool trm_tunnel_gives_up(const trm_walker *walker, trm_q22 dx, trm_q22 dz) {
    const trm_q22 left = (walker->length - walker->step) * TRM_ONE(22);
    const trm_q22 margin = (walker->course.width >> 2) + 18 * TRM_ONE(22);
    return (int64_t)dx * dx + (int64_t)dz * dz > (int64_t)left * left + (int64_t)margin * margin;
}

/* Gives up the branch that is being walked, and any that it would fork into. */
static inline void trm_tunnel_leave_branch(trm_tunnel *tunnel) {
    tunnel->walker.step = tunnel->walker.length;
}

#define TRM_NO_EXTENT                                                                              \
    ((trm_extent){{INT32_MIN, INT32_MIN, INT32_MIN, INT32_MIN},                                    \
                  {INT32_MIN, INT32_MIN, INT32_MIN, INT32_MIN},                                    \
                  INT32_MIN})

/* Uses up a tunnel just begun, at half the cost of walking it, and widens TRM_NO_EXTENT to where it
 * may dig. A room digs once, and moves on only in a chunk where that touched the sea. False if the
 * slice ran out first. */
bool trm_try_scout(trm_world *world, trm_tunnel *tunnel, trm_extent *extent);

typedef struct trm_radii {
    trm_q22 across, up;
} trm_radii;

trm_radii trm_tunnel_radii(const trm_walker *walker);

/* What neither radius of a cave, nor a ravine's across, exceeds anywhere on this branch. */
static inline trm_q22 trm_tunnel_widest(const trm_walker *walker) {
    return 3 * TRM_ONE(21) + (walker->course.width >> 2) + 16;
}

#endif
