/* The overworld's two-dimensional noises, and what follows from them alone. */
#ifndef TRM_MODERN_CLIMATE_H
#define TRM_MODERN_CLIMATE_H

#include "gen/modern/state/modern_state.h"

/* The corner of a 4x4 cell. */
typedef struct trm_climate_sample {
    trm_grid_key cell;
    trm_terrain_shape terrain_shape;
    trm_biome_column biomes;
} trm_climate_sample;

/* The preliminary surface levels of a chunk's cells. */
typedef struct trm_preliminary_tile {
    trm_grid_key chunk;
    int8_t eighths[4][4];
} trm_preliminary_tile;

#define TRM_CLIMATE_SAMPLE_COST (29 * TRM_PAIR_COST + TRM_TERRAIN_SHAPE_COST)

/* The places of a block in the climate's noises, moved by so many 2^22nds of a cell. */
trm_noise_places trm_climate_places(int32_t x, int32_t z, int64_t east, int64_t south);

/* All of these need trm_seed_climate first. */

/* Climate is read a few cells off, which frays the borders of biomes. */
trm_noise_places trm_shifted_places(const trm_modern_state *state, int32_t x, int32_t z);

trm_climate trm_climate_at(const trm_modern_state *state, int32_t x, int32_t z);
trm_climate_sample trm_sample_climate_cell(const trm_modern_state *state, int32_t cell_x,
                                           int32_t cell_z);

#define TRM_CELL_BIOME_COST 150

/* The biomes of a sample's cells from one y up to another. Returns how many cells it looked at. */
int32_t trm_biomes_between(const trm_climate_sample *sample, int32_t bottom, int32_t top,
                           trm_biome_set *biomes);

uint8_t trm_nether_biome_at(const trm_modern_state *state, int32_t cell_x, int32_t cell_z);

/* These are false, or NULL, if the slice ran out first. A sample comes through the cache, and is
 * valid until the next call. */
const trm_climate_sample *trm_try_climate_sample(trm_world *world, int32_t cell_x, int32_t cell_z);
bool trm_try_island_density(trm_world *world, int32_t x, int32_t z, trm_q24 *density);

/* In the Nether or the End. */
bool trm_try_lesser_biome(trm_world *world, trm_dimension dimension, int32_t cell_x, int32_t cell_z,
                          uint8_t *biome);

/* The game's guess at the ground, a multiple of 8 from offset and factor. */
bool trm_try_preliminary_surface(trm_world *world, int32_t x, int32_t z, int32_t *y);

/* Whether a block lies deep under mountains, where aquifers are dry. */
bool trm_try_is_under_mountains(trm_world *world, trm_grid_key chunk, trm_position at, bool *under);

#endif
