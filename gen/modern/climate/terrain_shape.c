#include "gen/modern/climate/terrain_shape.h"

#include "gen/modern/climate/splines.h"

#define SEA_LEVEL_OFFSET (-TRM_REAL(50375003, 100000000))

typedef struct spline_reading {
    trm_q24 inputs[TRM_SPLINE_INPUTS];
    trm_q24 values[TRM_TERRAIN_SPLINES];
    bool amplified;
} spline_reading;

/* The points on both sides of the input; beyond either end, that end twice. */
typedef struct point_pair {
    const trm_spline_point *left, *right;
} point_pair;

static point_pair points_around(const trm_spline *spline, trm_q24 input) {
    int32_t passed = 0;
    while (passed < spline->count && spline->points[passed].at <= input)
        passed++;
    return (point_pair){&spline->points[trm_max(passed - 1, 0)],
                        &spline->points[trm_min(passed, spline->count - 1)]};
}

static trm_q24 quotient_of(trm_q24 dividend, trm_q24 divisor) {
    return (trm_q24)((int64_t)dividend * TRM_UNIT / divisor);
}

static trm_q24 point_value(const spline_reading *reading, const trm_spline *spline,
                           const trm_spline_point *point) {
    if (point->spline >= 0)
        return reading->values[point->spline];
    if (!reading->amplified || spline->amplification == TRM_KEPT)
        return point->value;
    if (spline->amplification == TRM_DOUBLED)
        return point->value + trm_max(point->value, 0);
    return TRM_REAL(5, 4) - quotient_of(TRM_REAL(25, 4), point->value + 5 * TRM_UNIT);
}

static trm_q24 read_spline(const spline_reading *reading, const trm_spline *spline) {
    const trm_q24 input = reading->inputs[spline->input];
    const point_pair points = points_around(spline, input);
    const trm_q24 left = point_value(reading, spline, points.left);
    if (points.left == points.right)
        return left + trm_times(points.left->slope, input - points.left->at);
    const trm_q24 rise = point_value(reading, spline, points.right) - left;
    const trm_q24 run = points.right->at - points.left->at;
    const trm_q24 share = quotient_of(input - points.left->at, run);
    const trm_q24 bulge = trm_lerp(trm_times(points.left->slope, run) - rise,
                                   rise - trm_times(points.right->slope, run), share);
    return left + trm_times(share, rise + trm_times(TRM_UNIT - share, bulge));
}

static uint64_t nested_bit(const trm_spline_point *point) {
    return point->spline < 0 ? 0 : UINT64_C(1) << point->spline;
}

/* Finds from the outside in which splines matter, and reads those from the inside out. */
trm_terrain_shape trm_terrain_shape_of(trm_q24 continentalness, trm_q24 erosion, trm_q24 weirdness,
                                       bool amplified) {
    const trm_q24 peaks = TRM_UNIT - trm_abs(3 * trm_abs(weirdness) - 2 * TRM_UNIT);
    spline_reading reading = {.inputs = {continentalness, erosion, weirdness, peaks},
                              .amplified = amplified};
    uint64_t needed = UINT64_C(1) << TRM_OFFSET_SPLINE | UINT64_C(1) << TRM_FACTOR_SPLINE |
                      UINT64_C(1) << TRM_JAGGEDNESS_SPLINE;
    uint8_t order[TRM_TERRAIN_SPLINES];
    int32_t count = 0;
    for (int32_t i = TRM_TERRAIN_SPLINES - 1; i >= 0; i--) {
        if (!(needed >> i & 1))
            continue;
        const trm_spline *spline = &trm_terrain_splines[i];
        const point_pair points = points_around(spline, reading.inputs[spline->input]);
        needed |= nested_bit(points.left) | nested_bit(points.right);
        order[count++] = (uint8_t)i;
    }
    while (count-- > 0)
        reading.values[order[count]] = read_spline(&reading, &trm_terrain_splines[order[count]]);
    return (trm_terrain_shape){reading.values[TRM_OFFSET_SPLINE] + SEA_LEVEL_OFFSET,
                               reading.values[TRM_FACTOR_SPLINE],
                               reading.values[TRM_JAGGEDNESS_SPLINE]};
}
