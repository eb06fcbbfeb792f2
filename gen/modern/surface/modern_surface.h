/* The surface stage: soil, bedrock and deepslate, a column at a time. */
#ifndef TRM_MODERN_SURFACE_H
#define TRM_MODERN_SURFACE_H

#include "gen/modern/surface/surface_noises.h"

int32_t trm_surface_scratch_bytes(void);
bool trm_modern_step_surface(trm_world *world);

/* What overworld dirt becomes when a carver has replaced the block above it by `above`. */
trm_block trm_regrow_surface(trm_world *world, trm_position at, trm_block above);

#endif
