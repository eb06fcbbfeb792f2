/* What classic terrain keeps in the arena from chunk to chunk. */
#ifndef TRM_CLASSIC_STATE_H
#define TRM_CLASSIC_STATE_H

#include "gen/carve/reach_cache.h"
#include "gen/classic/layers/layers.h"
#include "gen/core/noise.h"
#include "gen/core/ring.h"
#include "gen/world/world.h"

#define TRM_CLASSIC_HEIGHT 128
#define TRM_NO_KEY INT32_MIN /* the x of an empty cache entry */

typedef struct trm_biome_tile {
    int32_t x, z;
    uint8_t cells[TRM_TILE_SIDE * TRM_TILE_SIDE];
} trm_biome_tile;

/* Where each noise starts among the octaves of the dimension that is loaded. */
enum {
    TRM_LOW_NOISE = 0,
    TRM_HIGH_NOISE = 16,
    TRM_SELECTOR_NOISE = 32,
    TRM_SOIL_NOISE = 40,
    TRM_DEPTH_NOISE = 44, /* the Nether's has 4 octaves, and sets the depth of its soil */
    TRM_OCTAVE_COUNT = 60
};

/* 17 in the overworld and the Nether. The End has 33, but only air above the 19th. */
#define TRM_LATTICE_POINTS 19

/* The density at the corners of terrain cells, above one another. Octaves are added from the
 * coarsest, and only for as long as they matter. The masks have a bit for each point. */
typedef struct trm_lattice_column {
    int32_t x, z;
    uint32_t solid, exact;
    uint32_t only_low, only_high; /* where the selector is known to pick one noise */
    trm_q18 sums[TRM_LATTICE_POINTS];
    uint8_t octaves_left[TRM_LATTICE_POINTS];
} trm_lattice_column;

/* The column to which octaves are being added, over as many slices as that takes. */
typedef struct trm_refinement {
    trm_lattice_column *column; /* or NULL */
    int32_t x, z;
    uint32_t points, selecting;
    int32_t selector_octaves;             /* that are left to add */
    int32_t selector[TRM_LATTICE_POINTS]; /* 20 fraction bits */
} trm_refinement;

/* The same for a tile. It has no key until it is done. */
typedef struct trm_tile_work {
    trm_biome_tile *tile; /* or NULL */
    trm_layer_run run;
    uint8_t layers[TRM_LAYER_WORK_BYTES(TRM_TILE_SIDE)];
} trm_tile_work;

typedef struct trm_classic_state {
    trm_tile_work *tile_work;
    trm_refinement refinement;
    trm_biome_tile *tiles;
    trm_lattice_column *lattice;
    trm_ring tile_ring, lattice_ring;
    trm_reach_cache reaches;

    /* One dimension's noise is loaded at a time, an octave after the other. */
    trm_octave *octaves;
    trm_dimension dimension;
    uint8_t octaves_drawn, octaves_to_draw; /* after a loan, only those that were lent */
    bool vector;
    trm_random octave_random;

    /* For each 4x4 columns of the chunk, index z * 4 + x: all is rock below, all air above. */
    uint8_t rock_below[16], air_above[16];
} trm_classic_state;

static inline trm_classic_state *trm_classic_of(const trm_world *world) {
    return world->terrain_state;
}

void trm_classic_reserve(trm_world *world, trm_arena *arena);

/* Loads a dimension's noise, or what was lent of it; false if the slice ran out first. */
bool trm_try_load_dimension(trm_world *world, trm_dimension dimension);

#endif
