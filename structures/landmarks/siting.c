#include "structures/landmarks/siting.h"

#define SITING_PIECE_COST 600
#define SITING_SALT 0x1A2DU
#define SURVEY_MEDIAN_COST 700
#define PART_RANDOM_COST 200

trm_frame trm_frame_leading(trm_position origin, trm_heading heading) {
    const int32_t sign = heading == TRM_HEADING_SOUTH || heading == TRM_HEADING_EAST ? 1 : -1;
    if (heading == TRM_HEADING_SOUTH || heading == TRM_HEADING_NORTH)
        return (trm_frame){origin, 1, 0, 0, sign};
    return (trm_frame){origin, 0, 1, sign, 0};
}

static trm_heading heading_of_step(int32_t x, int32_t z) {
    if (x != 0)
        return x > 0 ? TRM_HEADING_EAST : TRM_HEADING_WEST;
    return z > 0 ? TRM_HEADING_SOUTH : TRM_HEADING_NORTH;
}

bool trm_try_survey(trm_growth *layout, trm_dimension dimension, int32_t radius) {
    if (layout->surveyed == TRM_SURVEY_POINTS)
        return true;
    const int32_t x = layout->anchor.x + (layout->surveyed % 3 - 1) * radius;
    const int32_t z = layout->anchor.z + (layout->surveyed / 3 - 1) * radius;
    int32_t ground = 0;
    if (layout->world->config.terrain->try_ground(layout->world, dimension, x, z, &ground))
        layout->survey[layout->surveyed++] = (int16_t)ground;
    return false;
}

int32_t trm_survey_median(const trm_growth *layout) {
    int32_t median = INT16_MIN;
    for (int32_t i = 0; i < TRM_SURVEY_POINTS; i++) {
        int32_t lower = 0;
        for (int32_t j = 0; j < TRM_SURVEY_POINTS; j++)
            lower += layout->survey[j] < layout->survey[i];
        if (lower <= TRM_SURVEY_POINTS / 2)
            median = trm_max(median, layout->survey[i]);
    }
    trm_spend(layout->world, SURVEY_MEDIAN_COST);
    return median;
}

int32_t trm_ground_before(const trm_growth *layout, trm_heading heading) {
    const trm_frame frame = trm_frame_leading((trm_position){1, 0, 1}, heading);
    const trm_position front = trm_frame_point(&frame, 0, 0, -1);
    return layout->survey[front.z * 3 + front.x];
}

trm_heading trm_level_heading(const trm_growth *layout, trm_random *random) {
    const int32_t median = trm_survey_median(layout);
    const trm_heading first = trm_any_heading(random);
    trm_heading best = first;
    for (uint32_t turn = 1; turn < 4; turn++) {
        const trm_heading other = (trm_heading)((first + turn) & 3);
        if (trm_abs(trm_ground_before(layout, other) - median) <
            trm_abs(trm_ground_before(layout, best) - median))
            best = other;
    }
    return best;
}

trm_frame trm_anchor_frame(const trm_growth *layout, int32_t y, trm_heading heading) {
    return trm_frame_leading((trm_position){layout->anchor.x, y, layout->anchor.z}, heading);
}

trm_random trm_part_random(const trm_growth *layout, int32_t part) {
    trm_spend(layout->world, PART_RANDOM_COST);
    return trm_random_mixed(layout->random.state, part, 0, SITING_SALT);
}

trm_plan_piece *trm_put_piece(trm_growth *layout, const trm_frame *frame,
                              const trm_piece_placement *placement) {
    const trm_piece_kind *kind = &layout->plan.family->kinds[placement->kind];
    const trm_frame own = trm_frame_leading(placement->at, placement->heading);
    const trm_box drawn = {
        -kind->entry_x,
        -kind->entry_y,
        -kind->entry_z,
        (placement->size.x ? placement->size.x : kind->width) - 1 - kind->entry_x,
        (placement->size.y ? placement->size.y : kind->height) - 1 - kind->entry_y,
        (placement->size.z ? placement->size.z : kind->depth) - 1 - kind->entry_z};
    const trm_box in_frame = trm_frame_box(&own, &drawn);
    const trm_box box = trm_frame_box(frame, &in_frame);
    const trm_position ahead = trm_frame_point(frame, own.ahead_x, 0, own.ahead_z);
    const int32_t x = layout->plan.site.x * 16;
    const int32_t z = layout->plan.site.z * 16;
    trm_plan_piece *piece = &layout->plan.pieces[layout->plan.count++];
    *piece = (trm_plan_piece){
        .x0 = (int16_t)(box.x0 - x),
        .x1 = (int16_t)(box.x1 - x),
        .z0 = (int16_t)(box.z0 - z),
        .z1 = (int16_t)(box.z1 - z),
        .y0 = (int16_t)box.y0,
        .y1 = (int16_t)box.y1,
        .kind = placement->kind,
        .variant = placement->variant,
        .depth = TRM_SETTLED,
        .heading = (uint8_t)heading_of_step(ahead.x - frame->origin.x, ahead.z - frame->origin.z),
    };
    trm_spend(layout->world, SITING_PIECE_COST);
    return piece;
}
