/* The caves that are part of the overworld's density: cheese, spaghetti, entrances and pillars. */
#ifndef TRM_MODERN_NOISE_CAVES_H
#define TRM_MODERN_NOISE_CAVES_H

#include "gen/modern/state/modern_state.h"

/* From this density of the land on, the caves alone decide. */
#define TRM_DEEP_DENSITY TRM_REAL(75, 32)

trm_q24 trm_density_with_caves(const trm_modern_state *state, trm_q24 land, trm_position at);

#endif
