#include "gen/modern/density/interpolated_noises.h"

#define LOWEST_FIELD_Y (-60)
#define HIGHEST_VEIN_FIELD_Y 50

static trm_q24 field_at(trm_world *world, trm_field field, trm_position at) {
    static const trm_stretch stretches[] = {TRM_STRETCH(1, 1, 1, 1), TRM_STRETCH(8, 3, 8, 3),
                                            TRM_STRETCH(3, 2, 3, 2), TRM_STRETCH(4, 1, 4, 1)};
    static const uint8_t stretch_of[TRM_FIELDS] = {0, 0, 1, 1, 2, 3, 3};
    if (at.y < LOWEST_FIELD_Y || (field >= TRM_VEIN_TOGGLE && at.y > HIGHEST_VEIN_FIELD_Y))
        return field == TRM_NOODLE_TOGGLE ? -TRM_UNIT : 0;
    const trm_noise *noise = &trm_modern_of(world)->noises[TRM_NOISE_NOODLE + field];
    const trm_q24 value = trm_noise_at(noise, &stretches[stretch_of[field]], at);
    trm_spend(world, TRM_PAIR_COST + 100);
    return field == TRM_NOODLE_THICKNESS ? (3 * TRM_UNIT + value) / 40 : value;
}

static void forget_lattice_row(trm_field_memo *memo, int32_t row) {
    for (int32_t x = 0; x < 5; x++)
        for (int32_t field = 0; field < TRM_FIELDS; field++)
            for (int32_t point = 0; point < TRM_DENSITY_POINTS; point++)
                memo->values[row & 1][x][field][point] = TRM_NOWHERE;
}

void trm_field_memo_advance(trm_field_memo *memo, int32_t row) {
    if (row == 0)
        forget_lattice_row(memo, 0);
    forget_lattice_row(memo, row + 1);
}

void trm_field_corners(trm_world *world, trm_field_memo *memo, trm_field field, trm_position cell,
                       trm_corners *corners) {
    const int32_t point = (cell.y - TRM_MODERN_MIN_Y) >> 3;
    for (int32_t i = 0; i < 8; i++) {
        const int32_t east = i & 1;
        const int32_t south = i >> 1 & 1;
        trm_q24 unknown = TRM_NOWHERE;
        trm_q24 *value = memo ? &memo->values[((cell.z >> 2) + south) & 1][(cell.x >> 2 & 3) + east]
                                             [field][point + (i >> 2)]
                              : &unknown;
        if (*value == TRM_NOWHERE)
            *value = field_at(
                world, field,
                (trm_position){cell.x + 4 * east, cell.y + 8 * (i >> 2), cell.z + 4 * south});
        corners->at[i] = *value;
    }
    trm_spend(world, 300);
}

bool trm_keeps_clear(const trm_corners *corners, trm_q24 margin) {
    const int32_t side = corners->at[0] < 0 ? -1 : 1;
    for (int32_t i = 0; i < 8; i++)
        if (corners->at[i] * side < margin)
            return false;
    return true;
}
