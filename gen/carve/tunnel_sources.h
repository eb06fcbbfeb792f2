/* The tunnels that start within range of a chunk, one after the other, in the game's order. */
#ifndef TRM_TUNNEL_SOURCES_H
#define TRM_TUNNEL_SOURCES_H

#include "gen/carve/tunnel.h"

typedef struct trm_sources {
    trm_tunnel_id id; /* of the last one given */
    trm_random random;
    trm_point centre;
    int32_t systems_left, tunnels_left;
    bool ravines; /* they follow all caves */
    bool ended;
} trm_sources;

void trm_sources_begin(trm_sources *sources, const trm_chunk *chunk);

/* False when the sources have ended, and when the slice ran out. */
bool trm_next_tunnel(trm_world *world, trm_sources *sources, trm_tunnel_start *start);

#endif
