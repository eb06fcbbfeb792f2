/* Two-dimensional simplex noise, on an octave's shuffle. */
#ifndef TRM_MODERN_SIMPLEX_H
#define TRM_MODERN_SIMPLEX_H

#include "gen/core/noise.h"

#define TRM_SIMPLEX_COST 190

/* x and z have 24 fraction bits, and lie within 2^18 of zero. */
trm_q24 trm_simplex(const trm_octave *octave, int64_t x, int64_t z);

#endif
