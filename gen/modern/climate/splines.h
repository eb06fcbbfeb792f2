/* Cubic splines whose points may be splines of another input. */
#ifndef TRM_SPLINES_H
#define TRM_SPLINES_H

#include "gen/modern/noise/real.h"

typedef enum trm_spline_input {
    TRM_BY_CONTINENTALNESS,
    TRM_BY_EROSION,
    TRM_BY_WEIRDNESS,
    TRM_BY_PEAKS,
    TRM_SPLINE_INPUTS
} trm_spline_input;

/* What an amplified world does to the values of a spline's points. */
typedef enum trm_amplification { TRM_KEPT, TRM_DOUBLED, TRM_LOOSENED } trm_amplification;

typedef struct trm_spline_point {
    trm_q24 at, value, slope;
    int8_t spline; /* that gives the value, or -1 */
} trm_spline_point;

typedef struct trm_spline {
    const trm_spline_point *points;
    uint8_t count;
    uint8_t input;         /* a trm_spline_input */
    uint8_t amplification; /* a trm_amplification */
} trm_spline;

#define TRM_OFFSET_SPLINE 28
#define TRM_FACTOR_SPLINE 49
#define TRM_JAGGEDNESS_SPLINE 57
#define TRM_TERRAIN_SPLINES 58

extern const trm_spline trm_terrain_splines[TRM_TERRAIN_SPLINES];

#endif
