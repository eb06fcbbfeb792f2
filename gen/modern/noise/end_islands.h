/* The End's islands: one in the middle, and small cones scattered from 1024 blocks out. */
#ifndef TRM_MODERN_END_ISLANDS_H
#define TRM_MODERN_END_ISLANDS_H

#include "gen/core/noise.h"

#define TRM_ISLANDS_COST 95000

void trm_seed_islands(trm_octave *octave, uint64_t seed);

/* What the islands add to the density of a column: from -108 / 128 to 72 / 128. */
trm_q24 trm_island_density(const trm_octave *octave, int32_t x, int32_t z);

/* In chunks; a wider End reaches the outer islands. */
#define TRM_LONELY_END_SIDE 90

/* The End has one biome to a chunk. */
uint8_t trm_end_biome(const trm_octave *octave, int32_t chunk_x, int32_t chunk_z);

#endif
