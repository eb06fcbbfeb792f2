/* Covers rock with soil, and lays the bedrock. */
#ifndef TRM_CLASSIC_SURFACE_H
#define TRM_CLASSIC_SURFACE_H

#include "gen/classic/terrain/classic_state.h"

/* The game draws a number for every block, to see whether it is bedrock. We leap over those that
 * cannot be. Once in about 20,000 chunks Java's nextInt would have drawn one of them twice; from
 * there on that chunk's bedrock pattern and soil depth are not the game's. */

typedef struct trm_surface_work {
    trm_random random;
    trm_leap over_middle;
    trm_q24 depth_noise[256]; /* index x * 16 + z */
    int16_t sand_noise[256];  /* the Nether's, with 15 fraction bits, clamped */
} trm_surface_work;

void trm_surface_reserve(trm_arena *arena);
bool trm_classic_step_surface(trm_world *world);

/* Four octaves along z, for the 16 columns of a chunk at one x. The finest is 2^-scale_bits. */
void trm_soil_noise(const trm_octave *octaves, int32_t scale_bits, int32_t x, int32_t chunk_z,
                    uint32_t columns, trm_q24 noise[16]);

/* Draws how deep a column's soil is. None makes a basin of bare rock. */
int32_t trm_soil_depth(trm_q24 noise, trm_random *random);

void trm_cover_overworld_column(trm_world *world, trm_surface_work *work, int32_t x, int32_t z);
void trm_cover_nether_column(trm_world *world, trm_surface_work *work, int32_t x, int32_t z);

#endif
