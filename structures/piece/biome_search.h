/* The game's random choice of a suitable biome cell in a square. */
#ifndef TRM_BIOME_SEARCH_H
#define TRM_BIOME_SEARCH_H

#include "gen/world/world.h"

#define TRM_MAX_SEARCH_RADIUS 256

typedef struct trm_biome_search {
    trm_area cells;
    const trm_biome_entry *biomes; /* that suit */
    int32_t band_z;  /* the first row of the band under way, which ends with its tiles */
    int32_t x, z;    /* the next tile to look at, and the next row to draw from */
    int32_t choices; /* how often a cell was chosen; 0 if none suits */
    int32_t block_x, block_z;
    uint16_t suits[16][TRM_MAX_SEARCH_RADIUS / 32 + 1]; /* the band, a bit for each cell */
} trm_biome_search;

/* All in blocks, and for a terrain with TRM_BIOME_LAYERS. */
void trm_begin_biome_search(trm_biome_search *search, int32_t x, int32_t z, int32_t radius,
                            const trm_biome_entry *biomes);

/* False when the slice ran out: call again. */
bool trm_try_biome_search(trm_world *world, trm_biome_search *search, trm_random *random);

#endif
