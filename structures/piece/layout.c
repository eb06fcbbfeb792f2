#include "structures/piece/layout.h"

#include "gen/biome/biome.h"

#define LAYOUT_START_Y 64
#define LAYOUT_CHOICE_TRIES 5
#define LAYOUT_SEA_CLEARANCE 10
#define LAYOUT_COLLISION_COST 14 /* for each piece */
#define LAYOUT_FITTING_COST 200
#define LAYOUT_CHOICE_COST 400

trm_random trm_layout_random(const trm_world *world, trm_site site) {
    trm_random random = trm_random_for_chunk(&world->seeder, site.x, site.z);
    trm_random_bits(&random, 32);
    return random;
}

void trm_layout_restart(trm_growth *layout) {
    const trm_family *family = layout->plan.family;
    for (uint8_t kind = 0; kind < family->kind_count; kind++)
        layout->allowance[kind] =
            family->kinds[kind].limit ? family->kinds[kind].limit : TRM_UNLIMITED;
    layout->last_choice = TRM_MAX_KINDS;
    layout->plan.count = 0;
    layout->plan.landmark = 0;
    layout->waiting_count = 0;
    layout->visit_count = 0;
}

bool trm_layout_may_retry(trm_growth *layout) {
    if (++layout->attempts < TRM_MAX_ATTEMPTS)
        return true;
    layout->world->cuts++;
    return false;
}

TRM_COLD trm_plan_piece *trm_add_first(trm_growth *layout, uint8_t kind, int32_t corner) {
    trm_layout_restart(layout);
    const trm_piece_kind *shape = &layout->plan.family->kinds[kind];
    trm_plan_piece *piece = &layout->plan.pieces[layout->plan.count++];
    *piece = (trm_plan_piece){.x0 = (int16_t)corner, .z0 = (int16_t)corner, .kind = kind};
    piece->heading = (uint8_t)trm_random_bits(&layout->random, 2);
    piece->x1 = (int16_t)(corner - 1 + (trm_leads_along_z(piece) ? shape->width : shape->depth));
    piece->z1 = (int16_t)(corner - 1 + (trm_leads_along_z(piece) ? shape->depth : shape->width));
    piece->y0 = LAYOUT_START_Y;
    piece->y1 = (int16_t)(LAYOUT_START_Y - 1 + shape->height);
    return piece;
}

trm_door trm_door_of(const trm_plan_piece *piece, trm_side side, int32_t y, int32_t offset) {
    trm_door door = {piece->x0 + offset, piece->y0 + y, piece->z0 + offset,
                     (trm_heading)piece->heading, piece->depth + 1};
    if (side == TRM_LEFT)
        door.heading = trm_leads_along_z(piece) ? TRM_HEADING_WEST : TRM_HEADING_NORTH;
    else if (side == TRM_RIGHT)
        door.heading = trm_leads_along_z(piece) ? TRM_HEADING_EAST : TRM_HEADING_SOUTH;
    if (door.heading == TRM_HEADING_SOUTH)
        door.z = piece->z1 + 1;
    else if (door.heading == TRM_HEADING_WEST)
        door.x = piece->x0 - 1;
    else if (door.heading == TRM_HEADING_NORTH)
        door.z = piece->z0 - 1;
    else
        door.x = piece->x1 + 1;
    return door;
}

bool trm_door_within(const trm_growth *layout, const trm_door *door, int32_t distance) {
    const trm_plan_piece *first = layout->plan.pieces;
    return trm_abs(door->x - first->x0) <= distance && trm_abs(door->z - first->z0) <= distance;
}

trm_plan_piece trm_piece_at(const trm_growth *layout, const trm_door *door, uint8_t kind,
                            int32_t height, int32_t depth) {
    const trm_family *family = layout->plan.family;
    const trm_piece_kind *shape = &family->kinds[kind];
    /* On the surface a piece joins its road with its corner, and its entry only sets its height. */
    const bool by_corner = family->manner == TRM_BUILD_ON_SURFACE;
    trm_plan_piece piece = {.kind = kind, .depth = (uint8_t)door->depth};
    piece.heading = (uint8_t)door->heading;
    const bool along_z = trm_leads_along_z(&piece);
    const int32_t left = (along_z ? door->x : door->z) - (by_corner ? 0 : shape->entry_x);
    const int32_t back =
        (along_z ? door->z : door->x) - (trm_leads_backwards(&piece) ? depth - 1 : 0);
    piece.x0 = (int16_t)(along_z ? left : back);
    piece.z0 = (int16_t)(along_z ? back : left);
    piece.x1 = (int16_t)(piece.x0 - 1 + (along_z ? shape->width : depth));
    piece.z1 = (int16_t)(piece.z0 - 1 + (along_z ? depth : shape->width));
    piece.y0 = (int16_t)(door->y - (by_corner ? 0 : shape->entry_y));
    piece.y1 = (int16_t)(piece.y0 - 1 + height);
    return piece;
}

TRM_INLINE bool boxes_of_pieces_meet(const trm_plan_piece *a, const trm_plan_piece *b) {
    return a->x0 <= b->x1 && a->x1 >= b->x0 && a->z0 <= b->z1 && a->z1 >= b->z0 && a->y0 <= b->y1 &&
           a->y1 >= b->y0;
}

bool trm_pieces_meet(const trm_plan_piece *a, const trm_plan_piece *b) {
    return boxes_of_pieces_meet(a, b);
}

const trm_plan_piece *trm_first_obstacle(trm_growth *layout, const trm_plan_piece *piece) {
    const trm_plan_piece *other = layout->plan.pieces;
    const trm_plan_piece *end = other + layout->plan.count;
    while (other < end && !boxes_of_pieces_meet(other, piece))
        other++;
    trm_spend(layout->world, LAYOUT_COLLISION_COST * (int32_t)(other - layout->plan.pieces));
    return other < end ? other : NULL;
}

/* What is in the way is mostly a recent piece, so this looks at the newest first. */
static bool has_obstacle(trm_growth *layout, const trm_plan_piece *piece) {
    const trm_plan_piece wanted = *piece;
    const trm_plan_piece *first = layout->plan.pieces;
    const trm_plan_piece *end = first + layout->plan.count;
    const trm_plan_piece *other = end;
    while (other > first && !boxes_of_pieces_meet(other - 1, &wanted))
        other--;
    trm_spend(layout->world, LAYOUT_FITTING_COST + LAYOUT_COLLISION_COST * (int32_t)(end - other));
    return other > first;
}

TRM_NOINLINE static bool is_within_bounds(const trm_growth *layout, const trm_plan_piece *piece) {
    return piece->y0 >= layout->lowest_y && trm_area_has(&layout->bounds, piece->x0, piece->z0) &&
           trm_area_has(&layout->bounds, piece->x1, piece->z1);
}

TRM_NOINLINE trm_plan_piece *trm_add_piece(trm_growth *layout, const trm_plan_piece *piece) {
    if (!is_within_bounds(layout, piece))
        return NULL;
    const bool on_surface = layout->plan.family->manner == TRM_BUILD_ON_SURFACE;
    if (layout->plan.count == (on_surface ? TRM_MAX_SURFACE_PIECES : TRM_MAX_PIECES)) {
        layout->world->cuts++;
        return NULL;
    }
    layout->plan.pieces[layout->plan.count] = *piece;
    return &layout->plan.pieces[layout->plan.count++];
}

trm_plan_piece *trm_add_if_free(trm_growth *layout, const trm_plan_piece *piece) {
    if (!is_within_bounds(layout, piece) || has_obstacle(layout, piece))
        return NULL;
    return trm_add_piece(layout, piece);
}

trm_plan_piece *trm_add_kind(trm_growth *layout, const trm_door *door, uint8_t kind) {
    const trm_piece_kind *shape = &layout->plan.family->kinds[kind];
    trm_plan_piece piece = trm_piece_at(layout, door, kind, shape->height, shape->depth);
    trm_plan_piece *added = trm_add_if_free(layout, &piece);
    if (added || shape->second_height == 0)
        return added;
    piece.y1 = (int16_t)(piece.y0 - 1 + shape->second_height);
    return trm_add_if_free(layout, &piece);
}

bool trm_menu_is_open(const trm_growth *layout, trm_menu menu) {
    for (uint8_t kind = menu.first; kind <= menu.last; kind++)
        if (layout->allowance[kind] != 0 && layout->allowance[kind] != TRM_UNLIMITED)
            return true;
    return false;
}

static int32_t weight_on_menu(const trm_growth *layout, uint8_t kind) {
    return layout->allowance[kind] ? layout->plan.family->kinds[kind].weight : 0;
}

/* Where the drawn kind does not fit, the game goes on down the list until one is forbidden.
 * `misfits` remembers what did not fit, which bounds the work at one door. */
static trm_plan_piece *add_from_draw(trm_growth *layout, trm_menu menu, const trm_door *door,
                                     int32_t total, uint32_t *misfits) {
    int32_t rest = trm_random_below(&layout->random, total);
    for (uint8_t kind = menu.first; kind <= menu.last; kind++) {
        const trm_piece_kind *shape = &layout->plan.family->kinds[kind];
        const int32_t weight = weight_on_menu(layout, kind);
        rest -= weight;
        if (weight == 0 || rest >= 0)
            continue;
        const bool repeated = kind == layout->last_choice && !shape->repeats && weight < total;
        if (door->depth < shape->min_depth || repeated)
            return NULL;
        trm_plan_piece *piece = (*misfits >> kind & 1) ? NULL : trm_add_kind(layout, door, kind);
        if (piece)
            return piece;
        *misfits |= UINT32_C(1) << kind;
    }
    return NULL;
}

trm_plan_piece *trm_add_choice(trm_growth *layout, trm_menu menu, const trm_door *door) {
    int32_t total = 0;
    for (uint8_t kind = menu.first; kind <= menu.last; kind++)
        total += weight_on_menu(layout, kind);
    uint32_t misfits = 0;
    for (int32_t tries = 0; total > 0 && tries < LAYOUT_CHOICE_TRIES; tries++) {
        trm_spend(layout->world, LAYOUT_CHOICE_COST);
        trm_plan_piece *piece = add_from_draw(layout, menu, door, total, &misfits);
        if (!piece)
            continue;
        if (layout->allowance[piece->kind] != TRM_UNLIMITED)
            layout->allowance[piece->kind]--;
        layout->last_choice = piece->kind;
        return piece;
    }
    return NULL;
}

void trm_queue_newest(trm_growth *layout) {
    if (layout->waiting_count == TRM_MAX_WAITING) {
        layout->world->cuts++;
        return;
    }
    layout->waiting[layout->waiting_count++] = (uint16_t)(layout->plan.count - 1);
    if (layout->waiting_count > layout->most_waiting)
        layout->most_waiting = layout->waiting_count;
}

bool trm_visit_waiting(trm_growth *layout) {
    if (layout->waiting_count == 0)
        return false;
    const int32_t index = trm_random_below(&layout->random, layout->waiting_count);
    uint16_t *chosen = &layout->waiting[index];
    layout->visits[0] = (trm_visit){.piece = *chosen};
    layout->waiting_count--;
    memmove(chosen, chosen + 1, (size_t)(layout->waiting_count - index) * sizeof *chosen);
    return true;
}

static int32_t bottom_of_plan(const trm_plan *plan) {
    int32_t bottom = INT16_MAX;
    for (uint16_t i = 0; i < plan->count; i++)
        bottom = trm_min(bottom, plan->pieces[i].y0);
    return bottom;
}

int32_t trm_plan_height(const trm_plan *plan) {
    int32_t top = INT16_MIN;
    for (uint16_t i = 0; i < plan->count; i++)
        top = trm_max(top, plan->pieces[i].y1);
    return top - bottom_of_plan(plan) + 1;
}

void trm_move_bottom_to(trm_plan *plan, int32_t y) {
    const int32_t rise = y - bottom_of_plan(plan);
    for (trm_plan_piece *piece = plan->pieces; piece < plan->pieces + plan->count; piece++) {
        piece->y0 = (int16_t)(piece->y0 + rise);
        piece->y1 = (int16_t)(piece->y1 + rise);
    }
}

void trm_sink_below_sea(trm_growth *layout) {
    const trm_terrain *terrain = layout->world->config.terrain;
    const int32_t slack =
        TRM_SEA_LEVEL - LAYOUT_SEA_CLEARANCE - terrain->min_y - trm_plan_height(&layout->plan) - 1;
    const int32_t lift = slack > 0 ? trm_random_below(&layout->random, slack) : 0;
    trm_move_bottom_to(&layout->plan, terrain->min_y + 2 + (trm_has_sea(terrain) ? lift : 0));
}
