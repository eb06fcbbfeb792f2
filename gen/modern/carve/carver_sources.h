/* The caves, rooms and canyons that start within range of a chunk, in the game's order. */
#ifndef TRM_MODERN_CARVER_SOURCES_H
#define TRM_MODERN_CARVER_SOURCES_H

#include "gen/carve/tunnel.h"

typedef enum trm_carver { TRM_CAVES, TRM_DEEP_CAVES, TRM_CANYONS, TRM_CARVERS } trm_carver;

typedef struct trm_carving {
    trm_tunnel_start start;
    int32_t length;
    trm_q24 widening, heightening; /* of the radii; of a room, only the latter */
    trm_q24 floor;                 /* the share of the lower half that a cave keeps, negative */
} trm_carving;

typedef struct trm_carver_sources {
    trm_chunk_seeder seeders[TRM_CARVERS];
    trm_tunnel_id id; /* of the last one given */
    int32_t carver;   /* a trm_carver */
    trm_random random;
    trm_carving system; /* what the tunnels from one centre share */
    int32_t systems_left, tunnels_left;
    bool ended;
} trm_carver_sources;

void trm_carver_sources_begin(trm_carver_sources *sources, const trm_world *world);

/* False when the sources have ended, and when the slice ran out. */
bool trm_next_carving(trm_world *world, trm_carver_sources *sources, trm_carving *carving);

#endif
