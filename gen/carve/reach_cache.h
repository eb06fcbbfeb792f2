/* Remembers which chunks a tunnel can touch, so that the other 280 need not trace it. */
#ifndef TRM_REACH_CACHE_H
#define TRM_REACH_CACHE_H

#include "gen/world/world.h"

#define TRM_CARVER_RANGE 8 /* in chunks, around the one where a tunnel starts */

/* An octagon of chunks, counted from a tunnel's own and at most TRM_CARVER_RANGE away. */
typedef struct trm_reach {
    int32_t sides[4];   /* how far it goes north, east, south and west */
    int32_t corners[4]; /* how many diagonals the corner clockwise from each side lacks */
    bool shallow;       /* it may open the ground */
} trm_reach;

/* In blocks: the greatest -z, x, z and -x; the greatest sum of each with the next; the greatest y.
 */
typedef struct trm_extent {
    trm_q22 sides[4], corners[4], top;
} trm_extent;

trm_reach trm_reach_of(const trm_extent *extent, trm_q22 margin, bool shallow);

static inline bool trm_reach_holds(const trm_reach *reach, int32_t east, int32_t south) {
    const int32_t spare[4] = {reach->sides[0] + south, reach->sides[1] - east,
                              reach->sides[2] - south, reach->sides[3] + east};
    if ((spare[0] | spare[1] | spare[2] | spare[3]) < 0)
        return false;
    for (int32_t i = 0; i < 4; i++)
        if (spare[i] + spare[(i + 1) & 3] < reach->corners[i])
            return false;
    return true;
}

typedef struct trm_tunnel_id {
    int32_t x, z;    /* the chunk where it starts */
    uint8_t ordinal; /* a chunk has at most 39 * 4 + 39 tunnels and rooms, and one ravine */
    bool nether;
} trm_tunnel_id;

typedef struct trm_reach_entry {
    uint32_t key, reach;
} trm_reach_entry;

typedef struct trm_reach_cache {
    trm_reach_entry *entries;
    int32_t origin_x, origin_z;
    uint32_t count;
    bool for_decoration; /* its reaches include the margin in which openings are noted */
} trm_reach_cache;

void trm_reach_cache_reserve(trm_reach_cache *cache, trm_arena *arena);

/* Forgets everything if the purpose changes, or the chunk is too far for the keys. */
void trm_reach_cache_prepare(trm_reach_cache *cache, const trm_chunk *chunk, bool for_decoration);

bool trm_recall_reach(const trm_reach_cache *cache, const trm_tunnel_id *id, trm_reach *reach);

/* When there is no room, a tunnel that starts far from `chunk` is forgotten. */
void trm_remember_reach(trm_reach_cache *cache, const trm_tunnel_id *id, const trm_reach *reach,
                        const trm_chunk *chunk);

#endif
