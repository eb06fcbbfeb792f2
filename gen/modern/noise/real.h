/* Modern terrain computes with 24 fraction bits throughout. */
#ifndef TRM_MODERN_REAL_H
#define TRM_MODERN_REAL_H

#include "gen/core/fixed.h"

#define TRM_UNIT TRM_ONE(24)

/* The constant numerator / denominator; for a negative one, put the sign in front. */
#define TRM_REAL(numerator, denominator) ((trm_q24)TRM_RATIO(numerator, denominator, 24))

TRM_INLINE trm_q24 trm_times(trm_q24 a, trm_q24 b) {
    return trm_mul_round(a, b, 24);
}

TRM_INLINE trm_q24 trm_cubed(trm_q24 value) {
    return trm_times(trm_times(value, value), value);
}

TRM_INLINE trm_q24 trm_lerp(trm_q24 from, trm_q24 to, trm_q24 share) {
    return from + trm_times(to - from, share);
}

/* 0 up to `from`, 1 from `to` on, and a straight line between, which is at most 256 long. */
TRM_INLINE trm_q24 trm_ramp(int32_t at, int32_t from, int32_t to) {
    return at >= to ? TRM_UNIT
                    : (trm_q24)((uint32_t)trm_max(at - from, 0) * (uint32_t)TRM_UNIT /
                                (uint32_t)(to - from));
}

#endif
