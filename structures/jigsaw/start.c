/* Chooses and places a structure's first piece. */
#include "structures/jigsaw/assembler.h"

#define OTHER_DIMENSIONS_HEIGHT 256

#define FIRST_ELEMENT_DRAW_COST 100

trm_heights trm_heights_of(const trm_growth *layout) {
    const trm_terrain *terrain = layout->world->config.terrain;
    const int32_t top = terrain->min_y + terrain->height - 1;
    if (layout->plan.dimension == TRM_OVERWORLD)
        return (trm_heights){terrain->min_y, top};
    return (trm_heights){0, trm_min(top, OTHER_DIMENSIONS_HEIGHT - 1)};
}

bool trm_try_jigsaw_ground(const trm_growth *layout, trm_start_level level, int32_t x, int32_t z,
                           int32_t *y) {
    const trm_plan *plan = &layout->plan;
    const trm_position column = {plan->site.x * 16 + x, 0, plan->site.z * 16 + z};
    const trm_terrain *terrain = layout->world->config.terrain;
    if (level == TRM_FROM_SURFACE && plan->dimension == TRM_OVERWORLD && terrain->try_waterline)
        return terrain->try_waterline(layout->world, column.x, column.z, y);
    return trm_try_top(layout->world, (trm_dimension)plan->dimension, column,
                       level == TRM_FROM_SURFACE, y);
}

static int32_t draw_first_element(trm_growth *layout, const trm_assembler *assembler) {
    const trm_jigsaw_source *source = &assembler->source;
    trm_jigsaw_pool pools[2];
    trm_read_pools(layout->world, source, assembler->rules.start_pool, pools);
    if (pools[0].total_weight == 0)
        return TRM_EMPTY_ELEMENT;
    int32_t rest = trm_random_below(&layout->random, pools[0].total_weight);
    for (int32_t i = 0; i < pools[0].count; i++) {
        trm_jigsaw_choice choice;
        source->reader->choice(source, &pools[0], i, &choice);
        trm_spend(layout->world, FIRST_ELEMENT_DRAW_COST);
        rest -= choice.weight;
        if (rest < 0)
            return choice.element;
    }
    return TRM_EMPTY_ELEMENT;
}

static bool choose_first_element(trm_growth *layout, trm_assembler *assembler) {
    assembler->turns[0] = (uint16_t)trm_random_below(&layout->random, 4);
    assembler->child = draw_first_element(layout, assembler);
    assembler->plug.at = (trm_position){0, 0, 0};
    if (assembler->child == TRM_EMPTY_ELEMENT)
        return false;
    trm_begin_joints(&assembler->source, &assembler->child_joints, assembler->child,
                     assembler->rules.start_joint);
    return true;
}

/* The game halves a sum of the world's coordinates, and rounds toward zero. */
static int32_t middle_between(int32_t chunk, int32_t low, int32_t high) {
    return (chunk * 32 + low + high) / 2 - chunk * 16;
}

/* Classic terrain has nothing below 0: what belongs there moves up into its lower half. */
static int32_t bottom_in_classic(const trm_growth *layout, const trm_jigsaw_rules *rules,
                                 int32_t bottom, int32_t height) {
    const trm_heights world = trm_heights_of(layout);
    if (rules->level == TRM_FROM_ZERO && rules->start_y < 0)
        bottom += (64 - rules->start_y) / 2;
    bottom = trm_min(bottom, world.top - rules->padding_top - height + 1);
    return trm_max(bottom, world.bottom + trm_max(rules->padding_bottom, 1));
}

static bool keeps_padding(const trm_jigsaw_rules *rules, trm_heights world,
                          const trm_plan_piece *piece) {
    return (rules->padding_bottom == 0 && rules->padding_top == 0) ||
           (piece->y0 >= world.bottom + rules->padding_bottom &&
            piece->y1 <= world.top - rules->padding_top);
}

static trm_box bounds_around(const trm_growth *layout, const trm_jigsaw_rules *rules,
                             trm_position middle) {
    const trm_heights world = trm_heights_of(layout);
    const trm_area near = trm_area_around(middle.x, middle.z, rules->max_distance);
    const trm_area area = trm_area_overlap(&near, &layout->bounds);
    return (trm_box){
        area.x0,
        trm_max(middle.y - rules->max_vertical_distance, world.bottom + rules->padding_bottom),
        area.z0,
        area.x1,
        trm_min(middle.y + rules->max_vertical_distance, world.top - rules->padding_top),
        area.z1};
}

static trm_answer try_place_first(trm_growth *layout, trm_assembler *assembler) {
    const trm_jigsaw_rules *rules = &assembler->rules;
    const trm_site site = layout->plan.site;
    const trm_position pivot = assembler->plug.at;
    trm_plan_piece piece =
        trm_turned_piece(assembler->child, assembler->child_joints.element.size,
                         (trm_position){-pivot.x, 0, -pivot.z}, assembler->turns[0]);
    trm_position middle = {middle_between(site.x, piece.x0, piece.x1), 0,
                           middle_between(site.z, piece.z0, piece.z1)};
    int32_t level = -pivot.y;
    if (rules->level != TRM_FROM_ZERO &&
        !trm_try_jigsaw_ground(layout, rules->level, middle.x, middle.z, &level))
        return TRM_ASK_AGAIN;
    int32_t bottom = rules->start_y + level - 1;
    if (layout->world->config.terrain->min_y >= 0)
        bottom = bottom_in_classic(layout, rules, bottom, piece.y1 + 1);
    piece.y0 = (int16_t)bottom;
    piece.y1 = (int16_t)(piece.y1 + bottom);
    if (!keeps_padding(rules, trm_heights_of(layout), &piece))
        return TRM_NO;
    middle.y = bottom + 1 + pivot.y;
    layout->anchor = (trm_position){site.x * 16 + middle.x, middle.y, site.z * 16 + middle.z};
    assembler->bounds = bounds_around(layout, rules, middle);
    assembler->last_obstacle = 0;
    const trm_jigsaw_note note = {
        .ground_y = (int16_t)(bottom + 1),
        .holder = TRM_IN_THE_OPEN,
        .front = assembler->child_joints.element.follows_terrain ? TRM_DRAPED : 0,
        .waiting_depth = rules->max_depth > 0};
    trm_append_jigsaw_piece(layout, &piece, &note);
    return TRM_YES;
}

enum {
    START_FRESH,
    START_ALIASING,
    START_SURVEYING,
    START_SHUFFLING,
    START_SEEKING,
    START_PLACING
};

/* Finds the joint that lies at the start, as the plug. */
static trm_answer try_find_pivot(trm_growth *layout, trm_assembler *assembler) {
    trm_joint_walk *joints = &assembler->child_joints;
    if (layout->phase == START_SURVEYING) {
        if (!trm_try_survey_joints(layout->world, &assembler->source, joints, false))
            return TRM_ASK_AGAIN;
        trm_begin_joint_shuffle(layout->world, joints);
        layout->phase = START_SHUFFLING;
    }
    if (layout->phase == START_SHUFFLING && !trm_try_shuffle_joints(layout, joints))
        return TRM_ASK_AGAIN;
    layout->phase = START_SEEKING;
    return trm_next_joint(layout->world, &assembler->source, joints, assembler->turns[0],
                          &assembler->plug);
}

trm_answer trm_jigsaw_try_start(trm_growth *layout) {
    trm_assembler *assembler = trm_assembler_of(layout->world);
    trm_answer answer = TRM_YES;
    if (layout->phase == START_FRESH) {
        assembler->source = trm_jigsaw_source_of(layout->world, &layout->plan);
        assembler->source.reader->begin(&assembler->source, layout, &assembler->rules);
        layout->phase = START_ALIASING;
    }
    if (layout->phase == START_ALIASING) {
        const trm_jigsaw_reader *reader = assembler->source.reader;
        if (reader->try_aliases && !reader->try_aliases(&assembler->source, layout->world))
            return TRM_ASK_AGAIN;
        if (!choose_first_element(layout, assembler))
            return TRM_NO;
        layout->phase =
            assembler->rules.start_joint == TRM_ANY_JOINT ? START_PLACING : START_SURVEYING;
    }
    if (layout->phase != START_PLACING)
        answer = try_find_pivot(layout, assembler);
    if (answer == TRM_YES) {
        layout->phase = START_PLACING;
        answer =
            trm_slice_spent(layout->world) ? TRM_ASK_AGAIN : try_place_first(layout, assembler);
    }
    if (answer != TRM_ASK_AGAIN)
        layout->phase = 0;
    return answer;
}
