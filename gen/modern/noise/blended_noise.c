#include "gen/modern/noise/blended_noise.h"

enum { BLEND_LOW = 0, BLEND_HIGH = 16, BLEND_SELECTOR = 32 };

#define CEILING_OCTAVES 3

typedef struct blend_scales {
    uint64_t across, up, cell_height; /* in cells of the finest octave, with 40 fraction bits */
} blend_scales;

#define BLEND_SCALE(eighths, divisor) TRM_NOISE_SCALE(684412 * (eighths), 8000 * (divisor))
#define BLEND_SCALES(eighths_up, cell_height, selector_divisor)                                    \
    {                                                                                              \
        {BLEND_SCALE(2, 1), BLEND_SCALE(eighths_up, 1),                                            \
         BLEND_SCALE(eighths_up, 1) * (cell_height)},                                              \
        {                                                                                          \
            BLEND_SCALE(2, 80), BLEND_SCALE(eighths_up, selector_divisor),                         \
                BLEND_SCALE(eighths_up, selector_divisor) * (cell_height)                          \
        }                                                                                          \
    }

/* Of the two noises, then of the selector. */
static const blend_scales blend_scales_of[3][2] = {[TRM_OVERWORLD] = BLEND_SCALES(1, 8, 160),
                                                   [TRM_NETHER] = BLEND_SCALES(3, 8, 60),
                                                   [TRM_END] = BLEND_SCALES(2, 4, 160)};

/* The game imitates the kept corners of its old noise: it takes the slopes as if from the lowest
 * lattice point in the noise's cell, and counts no point below y 0. */
static trm_q27 smeared_octave(const trm_octave *octave, const blend_scales *scales,
                              int32_t width_bits, trm_position at) {
    const uint64_t scaled_y = (uint64_t)at.y * scales->up;
    const trm_noise_position y = trm_noise_place(scaled_y, width_bits);
    const uint32_t fraction = (y + octave->y) << 8;
    const uint64_t step = scales->cell_height >> (8 + width_bits);
    const uint64_t above_zero = scaled_y >> (8 + width_bits);
    uint32_t lowered = 0;
    if (at.y >= 0 && above_zero < fraction)
        lowered = (uint32_t)above_zero;
    else if (step <= fraction)
        lowered = fraction - fraction % (uint32_t)step;
    return trm_octave_point(octave, trm_noise_place((uint64_t)at.x * scales->across, width_bits), y,
                            trm_noise_place((uint64_t)at.z * scales->across, width_bits),
                            (trm_q27)(lowered >> 5));
}

static trm_q24 widest_octaves(const trm_octave *octaves, const blend_scales *scales, int32_t count,
                              trm_position at) {
    trm_q27 sum = 0;
    for (int32_t i = 16 - count; i < 16; i++)
        sum = (sum + smeared_octave(&octaves[i], scales, i, at)) >> 1;
    return (sum + 4) >> 3;
}

/* From 0 for the low noise to 1 for the high. It stops once the rest cannot bring it between. */
static trm_q24 blend_share(const trm_octave *octaves, const blend_scales *scales, trm_position at) {
    const trm_q22 limit = 10 * TRM_ONE(22);
    trm_q22 sum = 0;
    for (int32_t i = 7; i >= 0; i--) {
        sum += trm_mul(smeared_octave(&octaves[i], scales, i, at), TRM_ONE(i), 5);
        if (trm_abs(sum) >= limit + (TRM_BLENDED_BOUND >> 2) * (TRM_ONE(i) - 1))
            break;
    }
    return (trm_clamp(sum, -limit, limit) + limit) / 5;
}

trm_q24 trm_blended_noise(const trm_octave *octaves, trm_dimension dimension, trm_position at) {
    const blend_scales *scales = blend_scales_of[dimension];
    const trm_q24 share = blend_share(&octaves[BLEND_SELECTOR], &scales[1], at);
    const trm_q24 low = share < TRM_UNIT ? widest_octaves(&octaves[BLEND_LOW], scales, 16, at) : 0;
    const trm_q24 high = share > 0 ? widest_octaves(&octaves[BLEND_HIGH], scales, 16, at) : 0;
    return trm_lerp(low, high, share);
}

trm_q24 trm_blended_ceiling(const trm_octave *octaves, trm_dimension dimension, trm_position at) {
    const blend_scales *scales = blend_scales_of[dimension];
    return trm_max(widest_octaves(&octaves[BLEND_LOW], scales, CEILING_OCTAVES, at),
                   widest_octaves(&octaves[BLEND_HIGH], scales, CEILING_OCTAVES, at)) +
           (TRM_BLENDED_BOUND >> CEILING_OCTAVES);
}
