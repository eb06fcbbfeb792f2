/* Biomes in three dimensions. A column's biome is that of its surface, taken at sea level. */
#ifndef TRM_MODERN_BIOMES_H
#define TRM_MODERN_BIOMES_H

#include "gen/modern/noise/voronoi.h"
#include "gen/modern/state/modern_state.h"

bool trm_modern_step_biomes(trm_world *world);

/* The hooks of trm_terrain. */
uint8_t trm_modern_biome_at(const trm_world *world, trm_dimension dimension, int32_t x, int32_t z);
bool trm_modern_try_cell_biome(trm_world *world, int32_t cell_x, int32_t cell_z, uint8_t *biome);
bool trm_modern_try_biome(trm_world *world, int32_t x, int32_t z, uint8_t *biome);

/* The biome of any block of any dimension, caves included; false if the slice ran out first. */
bool trm_try_biome_of_block(trm_world *world, trm_dimension dimension, trm_position block,
                            uint8_t *biome);

/* The same at once, for a block of the chunk under way. Call trm_voronoi_forget before the first.
 */
uint8_t trm_biome_in_chunk(trm_world *world, trm_voronoi *voronoi, trm_position block);

#endif
