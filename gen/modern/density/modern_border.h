/* Where a small world ends: the overworld sinks into a sea, and the Nether has walls. */
#ifndef TRM_MODERN_BORDER_H
#define TRM_MODERN_BORDER_H

#include "gen/modern/state/modern_state.h"

#define TRM_OPEN_SEA_CONTINENTALNESS (-TRM_REAL(1, 2))

/* Half the side in blocks of an overworld with a sea around it; 0 for one that is just cut off. */
int32_t trm_sea_radius(const trm_config *config);

/* Draws the continentalness toward the deep ocean's near the border, so that biomes, terrain and
 * aquifers all agree on the coast. The weirdness gives it bays. */
trm_q24 trm_toward_the_sea(const trm_modern_state *state, trm_q24 continentalness,
                           trm_q24 weirdness, int32_t x, int32_t z);

/* The outermost columns, and all beyond, are plain rock under water. */
bool trm_is_on_rim(const trm_modern_state *state, int32_t x, int32_t z);

/* `column` is 0 at first. False if the slice ran out. */
bool trm_try_seal_modern_rim(trm_world *world, int32_t *column);

/* Builds the Nether's wall, if it has any, in one column of the chunk. */
void trm_build_modern_wall(trm_world *world, int32_t x, int32_t z);

#endif
