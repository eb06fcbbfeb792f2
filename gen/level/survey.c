#include "gen/level/survey.h"

#include "gen/level/column_light.h"
#include "gen/level/spread.h"

#define SURVEY_ROW_COST 1500
#define SURVEY_RUN_COST 28
#define SURVEYED_DEPTH 5 /* of the ground: what lies deeper may be a cave */

/* A column that is not held offers nothing and takes nothing. */
static const trm_sky_shape no_sky_shape = {INT16_MAX / 2, INT16_MAX / 2, -1};

TRM_INLINE trm_sky_shape find_sky_shape(const uint8_t *data, uint32_t column, int32_t *runs_seen) {
    trm_run_walk runs = trm_walk_column(data, column);
    int32_t floor = 0;
    int32_t bottom = 0;
    while (runs.top > 0) {
        const trm_run run = trm_next_run(&runs);
        const trm_optics optics = trm_slot_optics(data, run.slot);
        ++*runs_seen;
        if (floor == 0 && trm_shades(optics))
            floor = run.top;
        if (trm_is_opaque(optics)) {
            bottom = run.top;
            break;
        }
    }
    int32_t under = runs.top - 1;
    while (under >= 0 && under >= bottom - SURVEYED_DEPTH &&
           trm_is_opaque(trm_slot_optics(data, trm_next_run(&runs).slot))) {
        under = runs.top - 1;
        ++*runs_seen;
    }
    return (trm_sky_shape){(int16_t)floor, (int16_t)trm_max(bottom, floor - TRM_LIGHT_REACH),
                           (int16_t)under};
}

/* Whether the sky light of one column may brighten the next: in a cave, or under what dims it. */
TRM_INLINE bool sky_may_enter(const trm_sky_shape *from, const trm_sky_shape *into) {
    return into->under >= from->low || (from->floor + 1 < into->floor && into->low < into->floor);
}

static void dirty_row(trm_level *level, int32_t x, int32_t z, uint32_t columns, uint32_t channel) {
    if (columns & 1)
        trm_dirty_column(level, x - 1, z, 1U << channel);
    if (columns >> 17 & 1)
        trm_dirty_column(level, x + 16, z, 1U << channel);
    trm_dirty_columns(level, x, z, columns >> 1 & 0xFFFF, 1U << channel);
}

/* Bit 0 and the first shape are those of the column west of the chunk. */
TRM_FAST_3 static void survey_sky(trm_level *level, int32_t x, int32_t z, bool is_inside) {
    trm_sky_shape *const shapes = level->flood.survey.shapes;
    const trm_holder *const middle = trm_holder_of_column(level, x, z);
    uint32_t here = 0;
    uint32_t north = 0;
    int32_t runs_seen = 0;
    for (int32_t i = 0; i < 18; i++) {
        const trm_holder *holder = middle;
        if (i == 0 || i == 17)
            holder = is_inside ? trm_holder_of_column(level, x + i - 1, z) : NULL;
        const trm_sky_shape shape = holder ? find_sky_shape(trm_holder_blocks(level, holder),
                                                            trm_column_number(i - 1, z), &runs_seen)
                                           : no_sky_shape;
        if (i > 0 && i < 17) {
            here |= (uint32_t)sky_may_enter(&shape, &shapes[i]) << i;
            north |= (uint32_t)sky_may_enter(&shapes[i], &shape) << i;
        }
        if (i > 0 && is_inside) {
            here |= (uint32_t)sky_may_enter(&shape, &shapes[i - 1]) << i;
            here |= (uint32_t)sky_may_enter(&shapes[i - 1], &shape) << (i - 1);
        }
        shapes[i] = shape;
    }
    dirty_row(level, x, z, here, TRM_SKY_LIGHT);
    dirty_row(level, x, z - 1, north, TRM_SKY_LIGHT);
    trm_level_spend(level, SURVEY_ROW_COST + runs_seen * SURVEY_RUN_COST);
}

/* Those of a neighbour's columns that have stored peaks or emitters. */
static void survey_border(trm_level *level, int32_t x, int32_t z, uint32_t columns) {
    const trm_holder *const holder = trm_holder_of_column(level, x, z);
    for (uint32_t channel = 0; holder && channel < TRM_CHANNEL_COUNT; channel++)
        trm_dirty_columns(level, x, z, trm_glowing_columns(level, holder, channel, z, columns),
                          1U << channel);
}

void trm_begin_survey(trm_level *level, trm_holder *holder) {
    trm_survey *const survey = &level->flood.survey;
    survey->holder = holder;
    survey->row = -1;
    for (size_t i = 0; i < TRM_COUNT(survey->shapes); i++)
        survey->shapes[i] = no_sky_shape;
}

void trm_survey_piece(trm_level *level) {
    trm_survey *const survey = &level->flood.survey;
    trm_holder *const holder = survey->holder;
    const int32_t x = holder->x * 16;
    const int32_t z = holder->z * 16 + survey->row;
    const bool is_inside = survey->row >= 0 && survey->row < 16;
    if (trm_has_sky(level))
        survey_sky(level, x, z, is_inside);
    if (!is_inside) {
        survey_border(level, x, z, 0xFFFF);
    } else if (holder->blocks) {
        survey_border(level, x - 1, z, 1U << 15);
        survey_border(level, x + 16, z, 1);
        trm_dirty_columns(level, x, z, trm_recount_emitters(level, holder, z),
                          1U << TRM_BLOCK_LIGHT);
    }
    trm_level_spend(level, SURVEY_ROW_COST / 2);
    if (++survey->row > 16)
        survey->holder = NULL;
}

void trm_abandon_survey(trm_level *level) {
    trm_survey *const survey = &level->flood.survey;
    for (int32_t row = survey->row - 1; survey->holder && row <= 16; row++)
        for (uint32_t channel = 0; channel < TRM_CHANNEL_COUNT; channel++)
            dirty_row(level, survey->holder->x * 16, survey->holder->z * 16 + row, 0x3FFFF,
                      channel);
    survey->holder = NULL;
}
