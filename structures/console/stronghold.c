/* Strongholds: rooms grow in random order from a staircase, again until one holds the portal. */
#include "structures/console/stronghold.h"

#include "structures/console/console.h"

#define HOLD_RADIUS 112
#define HOLD_MAX_DEPTH 50
#define HOLD_LOWEST_Y 11
#define HOLD_LOWEST_FILLER_Y 2

#define STRONGHOLD_FINISH_COST 40

enum { HOLD_BEGIN, HOLD_NEXT_PIECE, HOLD_EXITS };

static int32_t draw_hold_door(trm_random *random) {
    return trm_max(trm_random_below(random, 5) - 1, TRM_DOOR_OPENING);
}

static uint8_t draw_hold_variant(trm_random *random, const trm_plan_piece *piece) {
    if (piece->kind == TRM_HOLD_PORTAL_ROOM)
        return TRM_DOOR_GRATES;
    int32_t variant = draw_hold_door(random);
    if (piece->kind == TRM_HOLD_STRAIGHT) {
        for (int32_t exit = 1; exit <= 2; exit++)
            variant |= trm_random_bool(random) ? TRM_EXIT_CLOSED(exit) : 0;
    } else if (piece->kind == TRM_HOLD_FIVE_CROSSING) {
        for (int32_t exit = 1; exit <= 3; exit++)
            variant |= trm_random_bool(random) ? 0 : TRM_EXIT_CLOSED(exit);
        variant |= trm_random_below(random, 3) > 0 ? 0 : TRM_EXIT_CLOSED(4);
    } else if (piece->kind == TRM_HOLD_ROOM_CROSSING) {
        variant |= TRM_ROOM_TYPE(trm_random_below(random, 5));
    } else if (piece->kind == TRM_HOLD_LIBRARY &&
               trm_piece_size(piece).y == trm_stronghold_kinds[TRM_HOLD_LIBRARY].height) {
        variant |= TRM_LIBRARY_TALL;
    }
    return (uint8_t)variant;
}

/* A short passage through the wall of a piece that is in the way, if their floors are level. */
static trm_plan_piece *add_hold_filler(trm_growth *layout, const trm_door *door) {
    trm_plan_piece filler = trm_piece_at(layout, door, TRM_HOLD_FILLER, 5, 4);
    const trm_plan_piece *obstacle = trm_first_obstacle(layout, &filler);
    if (!obstacle || obstacle->y0 != filler.y0)
        return NULL;
    for (int32_t length = 3; length >= 1; length--) {
        filler = trm_piece_at(layout, door, TRM_HOLD_FILLER, 5, length - 1);
        if (trm_pieces_meet(obstacle, &filler))
            continue;
        filler = trm_piece_at(layout, door, TRM_HOLD_FILLER, 5, length);
        layout->lowest_y = HOLD_LOWEST_FILLER_Y;
        trm_plan_piece *added = trm_add_piece(layout, &filler);
        layout->lowest_y = HOLD_LOWEST_Y;
        return added;
    }
    return NULL;
}

static void add_hold_piece(trm_growth *layout, const trm_door *door) {
    const trm_menu menu = {TRM_HOLD_STRAIGHT, TRM_HOLD_PORTAL_ROOM};
    if (door->depth > HOLD_MAX_DEPTH + 1 || !trm_door_within(layout, door, HOLD_RADIUS) ||
        !trm_menu_is_open(layout, menu))
        return;
    trm_plan_piece *piece =
        door->depth == 1 ? trm_add_kind(layout, door, TRM_HOLD_FIVE_CROSSING) : NULL;
    if (!piece)
        piece = trm_add_choice(layout, menu, door);
    if (piece)
        piece->variant = draw_hold_variant(&layout->random, piece);
    else
        piece = add_hold_filler(layout, door);
    if (!piece)
        return;
    if (piece->kind == TRM_HOLD_PORTAL_ROOM)
        layout->plan.landmark = (uint16_t)(layout->plan.count - 1);
    trm_queue_newest(layout);
}

/* False when the piece under visit has no more exits. */
static bool try_hold_exit(trm_growth *layout) {
    const trm_plan_piece *piece = &layout->plan.pieces[layout->visits[0].piece];
    const uint8_t index = layout->visits[0].exit++;
    if (index == TRM_MAX_EXITS ||
        trm_stronghold_kinds[piece->kind].exits[index].side == TRM_NO_SIDE)
        return false;
    if (index > 0 && (piece->variant & TRM_EXIT_CLOSED(index)))
        return true;
    trm_exit exit = trm_stronghold_kinds[piece->kind].exits[index];
    if (piece->kind == TRM_HOLD_FIVE_CROSSING && index > 0 && trm_leads_backwards(piece))
        exit.y = (uint8_t)(8 - exit.y);
    if ((piece->kind == TRM_HOLD_LEFT_TURN || piece->kind == TRM_HOLD_RIGHT_TURN) &&
        piece->heading <= TRM_HEADING_WEST)
        exit.side = TRM_RIGHT;
    const trm_door door = trm_door_of(piece, (trm_side)exit.side, exit.y, exit.offset);
    add_hold_piece(layout, &door);
    return true;
}

TRM_COLD static bool grow_stronghold(trm_growth *layout) {
    if (layout->phase == HOLD_BEGIN) {
        trm_add_first(layout, TRM_HOLD_START_STAIRS, 2);
        layout->plan.style = !trm_has_sea(layout->world->config.terrain);
        layout->lowest_y = HOLD_LOWEST_Y;
        layout->visits[0] = (trm_visit){0};
        layout->phase = HOLD_EXITS;
    } else if (layout->phase == HOLD_EXITS) {
        layout->phase = try_hold_exit(layout) ? HOLD_EXITS : HOLD_NEXT_PIECE;
    } else if (trm_visit_waiting(layout)) {
        layout->phase = HOLD_EXITS;
    } else {
        trm_sink_below_sea(layout);
        trm_spend(layout->world, STRONGHOLD_FINISH_COST * layout->plan.count);
        layout->phase = HOLD_BEGIN;
        return layout->plan.landmark != 0 || !trm_layout_may_retry(layout);
    }
    return false;
}

const trm_family trm_strongholds = {
    .reach = TRM_STRONGHOLD_REACH,
    .manner = TRM_BUILD_THROUGH,
    .kinds = trm_stronghold_kinds,
    .kind_count = TRM_HOLD_KINDS,
    .legends = {&trm_stronghold_legend, &trm_flat_stronghold_legend},
    .doorway = TRM_DRAWING(trm_stronghold_doorway),
    .grow = grow_stronghold,
};

const trm_siting trm_stronghold_siting = {
    .next_fixed_site = trm_next_stronghold_site,
    .lay_out = trm_lay_out_console_start,
};
