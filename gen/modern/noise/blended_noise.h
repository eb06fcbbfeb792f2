/* The three-dimensional noise under all terrain: a selector blends two noises of 16 octaves. */
#ifndef TRM_MODERN_BLENDED_NOISE_H
#define TRM_MODERN_BLENDED_NOISE_H

#include "gen/modern/noise/normal_noise.h"

#define TRM_BLENDED_OCTAVES 40

/* No octave, and so no blend of them, is further from zero. */
#define TRM_BLENDED_BOUND TRM_REAL(3, 2)

/* `octaves` are as they are drawn: the low noise, the high noise and the selector, each from its
 * finest. y is a multiple of the dimension's cell height. */
trm_q24 trm_blended_noise(const trm_octave *octaves, trm_dimension dimension, trm_position at);

/* What that does not exceed, from six octaves. */
trm_q24 trm_blended_ceiling(const trm_octave *octaves, trm_dimension dimension, trm_position at);

#endif
