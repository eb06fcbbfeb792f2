/* The stripes of the badlands, the same all over a world. */
#ifndef TRM_MODERN_CLAY_BANDS_H
#define TRM_MODERN_CLAY_BANDS_H

#include "gen/modern/state/modern_state.h"

void trm_draw_clay_bands(const trm_random_factory *world, trm_block bands[TRM_CLAY_BANDS]);

#endif
