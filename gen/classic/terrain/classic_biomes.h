/* Biomes by cell and by block. The try_ functions work as those of trm_terrain. */
#ifndef TRM_CLASSIC_BIOMES_H
#define TRM_CLASSIC_BIOMES_H

#include "gen/classic/terrain/classic_state.h"

/* Writes rows of z. Neither side of the area may exceed TRM_TILE_SIDE. */
bool trm_try_cell_biomes(trm_world *world, const trm_cell_area *cells, uint8_t *biomes);

/* A block's biome from those of the 2x2 cells that start at (x - 2) >> 2, (z - 2) >> 2. */
uint8_t trm_classic_voronoi(int64_t seed, int32_t x, int32_t z, const uint8_t corners[4]);

const uint8_t *trm_classic_try_biome_tile(trm_world *world, int32_t x, int32_t z);
bool trm_classic_try_cell_biome(trm_world *world, int32_t cell_x, int32_t cell_z, uint8_t *biome);
bool trm_classic_try_biome(trm_world *world, int32_t x, int32_t z, uint8_t *biome);
uint8_t trm_classic_biome_at(const trm_world *world, trm_dimension dimension, int32_t x, int32_t z);
bool trm_classic_step_biomes(trm_world *world);

#endif
