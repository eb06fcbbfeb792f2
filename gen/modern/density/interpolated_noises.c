#include "gen/modern/density/interpolated_noises.h"

#define LOWEST_FIELD_Y (-60)
#define HIGHEST_VEIN_FIELD_Y 50
#define CHUNK_COLUMNS 5 /* of the lattice, along one side */

#define FIELD_SAMPLE_COST (TRM_PAIR_COST + 100)
#define FIELD_CORNERS_COST 300
#define COLUMN_FORGETTING_COST 800

static trm_q24 field_at(trm_world *world, trm_field field, trm_position at) {
    static const trm_stretch stretches[] = {TRM_STRETCH(1, 1, 1, 1), TRM_STRETCH(8, 3, 8, 3),
                                            TRM_STRETCH(3, 2, 3, 2), TRM_STRETCH(4, 1, 4, 1)};
    static const uint8_t stretch_of[TRM_FIELDS] = {0, 0, 1, 1, 2, 3, 3};
    if (at.y < LOWEST_FIELD_Y || (field >= TRM_VEIN_TOGGLE && at.y > HIGHEST_VEIN_FIELD_Y))
        return field == TRM_NOODLE_TOGGLE ? -TRM_UNIT : 0;
    const trm_noise *noise = &trm_modern_of(world)->noises[TRM_NOISE_NOODLE + field];
    const trm_q24 value = trm_noise_at(noise, &stretches[stretch_of[field]], at);
    trm_spend(world, FIELD_SAMPLE_COST);
    return field == TRM_NOODLE_THICKNESS ? (3 * TRM_UNIT + value) / 40 : value;
}

static uint32_t first_column_of(int32_t x, int32_t z) {
    return (uint32_t)((x >> 2 & 3) * CHUNK_COLUMNS + (z >> 2 & 3));
}

static void forget_field_column(trm_field_column *column) {
    for (size_t field = 0; field < TRM_COUNT(column->noodles); field++)
        for (size_t point = 0; point < TRM_DENSITY_POINTS; point++)
            column->noodles[field][point] = TRM_NOWHERE;
    for (size_t field = 0; field < TRM_COUNT(column->veins); field++)
        for (size_t point = 0; point < TRM_VEIN_POINTS; point++)
            column->veins[field][point] = TRM_NOWHERE;
}

void trm_field_memo_advance(trm_world *world, trm_field_memo *memo, int32_t x, int32_t z) {
    const uint32_t first = first_column_of(x, z);
    const uint32_t fresh = first == 0 ? TRM_MEMO_COLUMNS : first % CHUNK_COLUMNS == 0 ? 2 : 1;
    for (uint32_t i = TRM_MEMO_COLUMNS - fresh; i < TRM_MEMO_COLUMNS; i++) {
        forget_field_column(&memo->columns[(first + i) % TRM_MEMO_COLUMNS]);
        trm_spend(world, COLUMN_FORGETTING_COST);
    }
}

void trm_field_corners(trm_world *world, trm_field_memo *memo, trm_field field, trm_position cell,
                       trm_corners *corners) {
    const int32_t point = (cell.y - TRM_MODERN_MIN_Y) >> 3;
    const bool is_vein = field >= TRM_VEIN_TOGGLE;
    const int32_t points_kept = is_vein ? TRM_VEIN_POINTS : TRM_DENSITY_POINTS;
    const uint32_t first = first_column_of(cell.x, cell.z) % TRM_MEMO_COLUMNS;
    for (int32_t i = 0; i < 4; i++) {
        const int32_t east = i & 1;
        const int32_t south = i >> 1;
        uint32_t column = first + (uint32_t)(east * CHUNK_COLUMNS + south);
        column -= column >= TRM_MEMO_COLUMNS ? TRM_MEMO_COLUMNS : 0;
        for (int32_t up = 0; up < 2; up++) {
            trm_q24 unknown = TRM_NOWHERE;
            trm_q24 *value = &unknown;
            if (memo && point + up < points_kept)
                value = is_vein ? &memo->columns[column].veins[field - TRM_VEIN_TOGGLE][point + up]
                                : &memo->columns[column].noodles[field][point + up];
            if (*value == TRM_NOWHERE)
                *value = field_at(
                    world, field,
                    (trm_position){cell.x + 4 * east, cell.y + 8 * up, cell.z + 4 * south});
            corners->at[up * 4 + i] = *value;
        }
    }
    trm_spend(world, FIELD_CORNERS_COST);
}

bool trm_keeps_clear(const trm_corners *corners, trm_q24 margin) {
    const int32_t side = corners->at[0] < 0 ? -1 : 1;
    for (int32_t i = 0; i < 8; i++)
        if (corners->at[i] * side < margin)
            return false;
    return true;
}
