/* End cities. Towers stand on a lattice, so that none is ever in another's way. Bridges lead from
 * their landings to free points of it, where a further tower hangs or the ship is moored. */
#include "structures/landmarks/end_city.h"

#include "structures/landmarks/siting.h"

#define END_CITY_LATTICE 2 /* points on each side of the first tower */
#define END_CITY_LEAST_PITCH 23
#define END_CITY_MOST_PITCH 27
#define END_CITY_LOWEST_FLOOR 56 /* where a start is forced over the void */
#define END_CITY_LAST_BRANCH 44  /* no bridge is begun after this many pieces */
#define END_CITY_RECIPE_LENGTH 10

#define END_CITY_BASE TRM_END_CITY_GATEHOUSE, TRM_END_CITY_HALL
#define END_CITY_STEM TRM_END_CITY_SHAFT, TRM_END_CITY_LANDING, TRM_END_CITY_SHAFT
#define END_CITY_CROWN TRM_END_CITY_TREASURY, TRM_END_CITY_SPIRE

/* The towers that there are, from the bottom up to their spires. The first three stand on the
 * ground. */
static const uint8_t end_city_recipes[][END_CITY_RECIPE_LENGTH] = {
    {END_CITY_BASE, TRM_END_CITY_WIDE_HALL, END_CITY_STEM, TRM_END_CITY_KEEP, END_CITY_CROWN},
    {END_CITY_BASE, END_CITY_STEM, TRM_END_CITY_LANDING, TRM_END_CITY_SHAFT, END_CITY_CROWN},
    {END_CITY_BASE, TRM_END_CITY_WIDE_HALL, END_CITY_STEM, TRM_END_CITY_NARROW_HALL,
     END_CITY_CROWN},
    {TRM_END_CITY_POD, END_CITY_CROWN},
    {TRM_END_CITY_POD, TRM_END_CITY_SHAFT, TRM_END_CITY_SPIRE},
    {TRM_END_CITY_POD, END_CITY_STEM, TRM_END_CITY_SPIRE},
    {TRM_END_CITY_POD, END_CITY_STEM, TRM_END_CITY_KEEP, END_CITY_CROWN},
    {TRM_END_CITY_POD, TRM_END_CITY_HALL, END_CITY_STEM, TRM_END_CITY_NARROW_HALL,
     TRM_END_CITY_SPIRE},
};
#define END_CITY_GROUND_RECIPES 3

/* The layout's visits: the tower being stacked, and the landing whose sides are being tried. */
enum { END_CITY_STACKING, END_CITY_BRANCHING };

static int32_t end_city_pitch(const trm_growth *layout) {
    return END_CITY_LEAST_PITCH + layout->phase;
}

static trm_frame frame_at_mast(const trm_growth *layout, const trm_plan_piece *piece) {
    trm_frame frame = trm_piece_frame(&layout->plan, piece);
    const int32_t middle = (int32_t)trm_end_city_kinds[piece->kind].entry_x;
    frame.origin = trm_frame_point(&frame, middle, 0, middle);
    return frame;
}

static void stack_next(trm_growth *layout, const trm_frame *frame, trm_piece_placement placement) {
    trm_visit *tower = &layout->visits[END_CITY_STACKING];
    placement.kind = end_city_recipes[tower->exit][tower->cursor++];
    placement.variant = (uint8_t)trm_random_bits(&layout->random, 2);
    if (placement.kind == TRM_END_CITY_SHAFT)
        placement.size.y = 4 * trm_random_between(&layout->random, 1, 3);
    trm_put_piece(layout, frame, &placement);
}

static void begin_tower(trm_growth *layout, const trm_frame *frame, trm_piece_placement placement,
                        int32_t recipe) {
    layout->visits[END_CITY_STACKING] = (trm_visit){.exit = (uint8_t)recipe};
    stack_next(layout, frame, placement);
}

static bool is_free_point(trm_growth *layout, trm_position point) {
    const int32_t limit = END_CITY_LATTICE * end_city_pitch(layout);
    if (trm_abs(point.x - layout->anchor.x) > limit || trm_abs(point.z - layout->anchor.z) > limit)
        return false;
    const int16_t x = (int16_t)(point.x - layout->plan.site.x * 16);
    const int16_t z = (int16_t)(point.z - layout->plan.site.z * 16);
    const trm_plan_piece column = {.x0 = x, .x1 = x, .z0 = z, .z1 = z, .y1 = INT16_MAX};
    return !trm_first_obstacle(layout, &column);
}

static bool has_ship(const trm_plan *plan) {
    for (uint16_t i = 0; i < plan->count; i++)
        if (plan->pieces[i].kind == TRM_END_CITY_SHIP)
            return true;
    return false;
}

/* `frame` lies at a landing's mast and leads along the bridge. */
static void put_branch(trm_growth *layout, const trm_frame *frame, bool moors_ship) {
    trm_random *random = &layout->random;
    const int32_t pitch = end_city_pitch(layout);
    const bool climbs = trm_random_bool(random);
    const int32_t from = (int32_t)trm_end_city_kinds[TRM_END_CITY_LANDING].entry_x;
    const int32_t to =
        pitch - trm_end_city_kinds[moors_ship ? TRM_END_CITY_SHIP : TRM_END_CITY_POD].entry_x;
    trm_put_piece(
        layout, frame,
        &(trm_piece_placement){.kind = climbs ? TRM_END_CITY_STAIR_BRIDGE : TRM_END_CITY_BRIDGE,
                               .at.z = from,
                               .size.z = to - from + 1});
    trm_piece_placement end = {.at = {0, climbs ? TRM_END_CITY_STAIR_RISE : 0, pitch}};
    if (moors_ship) {
        end.kind = TRM_END_CITY_SHIP;
        end.heading = trm_random_bool(random) ? TRM_HEADING_EAST : TRM_HEADING_WEST;
        trm_put_piece(layout, frame, &end);
        return;
    }
    const int32_t last = (int32_t)TRM_COUNT(end_city_recipes) - 1;
    begin_tower(layout, frame, end, trm_random_between(random, END_CITY_GROUND_RECIPES, last));
}

/* Tries one side of one piece. The first tower always has a bridge. */
static void branch_once(trm_growth *layout) {
    trm_visit *visit = &layout->visits[END_CITY_BRANCHING];
    const trm_plan_piece *piece = &layout->plan.pieces[visit->piece];
    if (piece->kind != TRM_END_CITY_LANDING || visit->exit == 4) {
        *visit = (trm_visit){.piece = (uint16_t)(visit->piece + 1), .cursor = visit->cursor};
        return;
    }
    const trm_heading heading = (trm_heading)((piece->heading + visit->exit++) & 3);
    const trm_frame frame = trm_frame_leading(frame_at_mast(layout, piece).origin, heading);
    const uint8_t bridges = visit->cursor;
    if ((bridges > 0 && trm_random_bool(&layout->random)) ||
        !is_free_point(layout, trm_frame_point(&frame, 0, 0, end_city_pitch(layout))))
        return;
    visit->cursor++;
    put_branch(layout, &frame,
               bridges > 0 && !has_ship(&layout->plan) && trm_random_bool(&layout->random));
}

static void found_end_city(trm_growth *layout) {
    const trm_heading heading = trm_level_heading(layout, &layout->random);
    const int32_t floor = trm_max(trm_ground_before(layout, heading), END_CITY_LOWEST_FLOOR) - 1;
    const trm_frame frame = trm_anchor_frame(layout, floor, heading);
    layout->phase =
        trm_random_below(&layout->random, END_CITY_MOST_PITCH - END_CITY_LEAST_PITCH + 1);
    layout->visits[END_CITY_BRANCHING] = (trm_visit){0};
    begin_tower(layout, &frame, (trm_piece_placement){0},
                trm_random_below(&layout->random, END_CITY_GROUND_RECIPES));
}

static bool grow_end_city(trm_growth *layout) {
    const trm_plan *plan = &layout->plan;
    if (!trm_try_survey(layout, TRM_END, trm_end_city_kinds[TRM_END_CITY_GATEHOUSE].entry_x + 1))
        return false;
    if (plan->count == 0) {
        found_end_city(layout);
        return false;
    }
    const trm_plan_piece *top = &plan->pieces[plan->count - 1];
    if (top->kind != TRM_END_CITY_SPIRE && top->kind != TRM_END_CITY_SHIP) {
        const trm_frame frame = frame_at_mast(layout, top);
        stack_next(layout, &frame, (trm_piece_placement){.at.y = trm_piece_size(top).y});
        return false;
    }
    if (plan->count > END_CITY_LAST_BRANCH ||
        layout->visits[END_CITY_BRANCHING].piece == plan->count)
        return true;
    branch_once(layout);
    return false;
}

const trm_family trm_end_cities = {
    .reach = 6,
    .manner = TRM_BUILD_ON_SURFACE,
    .kinds = trm_end_city_kinds,
    .kind_count = TRM_END_CITY_KINDS,
    .legends = {&trm_end_city_legend},
    .grow = grow_end_city,
};
