/* Caves and ravines. Every chunk replays the tunnels that start within range and reach it. */
#ifndef TRM_CARVERS_H
#define TRM_CARVERS_H

#include "gen/carve/reach_cache.h"

void trm_carve_reserve(trm_reach_cache *cache, trm_arena *arena);

/* One slice of the stage; true when it is done. No sea lies below `dry_below`. */
bool trm_step_carvers(trm_world *world, trm_reach_cache *cache, int32_t dry_below);

#endif
