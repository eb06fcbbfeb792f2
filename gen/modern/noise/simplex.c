#include "gen/modern/noise/simplex.h"

#include "gen/modern/noise/real.h"

/* (sqrt(3) - 1) / 2 and (3 - sqrt(3)) / 6, with 44 fraction bits. */
#define SIMPLEX_SKEW INT64_C(6439187000358)
#define SIMPLEX_UNSKEW INT64_C(3717666348019)
#define SIMPLEX_UNSKEW_STEP ((trm_q24)(SIMPLEX_UNSKEW >> 20))

/* With 32 fraction bits. */
TRM_INLINE int32_t simplex_corner(const uint8_t *shuffle, uint32_t cell_x, uint32_t cell_z,
                                  trm_q24 x, trm_q24 z) {
    static const int8_t gradients[12][2] = {{1, 1}, {-1, 1}, {1, -1}, {-1, -1}, {1, 0}, {-1, 0},
                                            {1, 0}, {-1, 0}, {0, 1},  {0, -1},  {0, 1}, {0, -1}};
    const int64_t falloff = (INT64_C(1) << 47) - (int64_t)x * x - (int64_t)z * z;
    if (falloff <= 0)
        return 0;
    const int8_t *gradient = gradients[shuffle[(cell_x + shuffle[cell_z & 255]) & 255] % 12];
    const int32_t square_q32 = trm_mul((int32_t)(falloff >> 17), (int32_t)(falloff >> 17), 30);
    return trm_mul(trm_mul(square_q32, square_q32, 32), gradient[0] * x + gradient[1] * z, 24);
}

trm_q24 trm_simplex(const trm_octave *octave, int64_t x, int64_t z) {
    const int64_t sum = x + z;
    const int64_t skew =
        ((sum >> 24) * SIMPLEX_SKEW + ((sum & 0xFFFFFF) * (SIMPLEX_SKEW >> 12) >> 12)) >> 20;
    const int32_t cell_x = (int32_t)((x + skew) >> 24);
    const int32_t cell_z = (int32_t)((z + skew) >> 24);
    const int64_t unskew = (cell_x + cell_z) * SIMPLEX_UNSKEW >> 20;
    const trm_q24 near_x = (trm_q24)(x - (int64_t)cell_x * TRM_UNIT + unskew);
    const trm_q24 near_z = (trm_q24)(z - (int64_t)cell_z * TRM_UNIT + unskew);
    const int32_t east = near_x > near_z;
    const int32_t total =
        simplex_corner(octave->shuffle, (uint32_t)cell_x, (uint32_t)cell_z, near_x, near_z) +
        simplex_corner(octave->shuffle, (uint32_t)(cell_x + east), (uint32_t)(cell_z + 1 - east),
                       near_x - east * TRM_UNIT + SIMPLEX_UNSKEW_STEP,
                       near_z - (1 - east) * TRM_UNIT + SIMPLEX_UNSKEW_STEP) +
        simplex_corner(octave->shuffle, (uint32_t)(cell_x + 1), (uint32_t)(cell_z + 1),
                       near_x - TRM_UNIT + 2 * SIMPLEX_UNSKEW_STEP,
                       near_z - TRM_UNIT + 2 * SIMPLEX_UNSKEW_STEP);
    return trm_mul(total, 70, 8);
}
