/* The End's islands: one in the middle, and small cones scattered from 1024 blocks out. */
#ifndef TRM_MODERN_END_ISLANDS_H
#define TRM_MODERN_END_ISLANDS_H

#include "gen/core/noise.h"

void trm_seed_islands(trm_octave *octave, uint64_t seed);

/* The search for the islands around a column, a row of them at a time. */
typedef struct trm_island_search {
    int32_t x, z; /* in eighths of a block's coordinates */
    int32_t rows_left, fall;
} trm_island_search;

trm_island_search trm_begin_island_search(int32_t x, int32_t z);

/* Returns its cost. */
int32_t trm_search_island_row(trm_island_search *search, const trm_octave *octave);

/* After the last row, what the islands add to the density: from -108 / 128 to 72 / 128. */
trm_q24 trm_island_density(const trm_island_search *search);

/* Where only the middle island can be. */
bool trm_is_in_empty_ring(int32_t chunk_x, int32_t chunk_z);

/* In chunks; a wider End reaches the outer islands. */
#define TRM_LONELY_END_SIDE 90

/* The End has one biome to a chunk. */
uint8_t trm_end_biome(const trm_octave *octave, int32_t chunk_x, int32_t chunk_z);

/* The same beyond the empty ring, from the density in the chunk's middle. */
uint8_t trm_outer_end_biome(trm_q24 density);

#endif
