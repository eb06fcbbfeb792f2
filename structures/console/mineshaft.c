/* Mineshafts: each exit is followed to its end before the next, on a stack of visits. */
#include "structures/console/mineshaft.h"

#include "structures/console/console.h"

#define SHAFT_RADIUS 80
#define SHAFT_MAX_DEPTH 9
#define SHAFT_SECTION 5
#define SHAFT_ROOM_Y 50
#define SHAFT_CHEST_SALT 0x5AF7
#define SHAFT_ONE_PERCENT UINT64_C(90071992547410) /* of 2^53, rounded up */

_Static_assert(SHAFT_MAX_DEPTH < TRM_MAX_NESTING, "a visit for each depth");

static int32_t mineshaft_spacing(const trm_config *config) {
    return trm_is_left_out(config, TRM_MINESHAFT) ? 0 : 1;
}

static bool draw_shaft_chance(const trm_world *world, trm_random *random) {
    return trm_is_console(&world->config) ? trm_random_below_constant(random, 100) == 0
                                          : trm_random_double(random) < SHAFT_ONE_PERCENT;
}

static bool mineshaft_in_chunk(const trm_world *world, const trm_set *set, trm_site chunk,
                               trm_site *site) {
    (void)set;
    *site = chunk;
    trm_random random = trm_layout_random(world, *site);
    return draw_shaft_chance(world, &random) &&
           trm_random_below(&random, 80) < trm_max(trm_abs(chunk.x), trm_abs(chunk.z));
}

void trm_begin_mineshaft(trm_growth *layout) {
    trm_random *random = &layout->random;
    trm_layout_restart(layout);
    trm_plan_piece room = {.x0 = 2, .z0 = 2, .y0 = SHAFT_ROOM_Y, .kind = TRM_SHAFT_ROOM};
    room.x1 = (int16_t)(room.x0 + 7 + trm_random_below(random, 6));
    room.y1 = (int16_t)(room.y0 + 4 + trm_random_below(random, 6));
    room.z1 = (int16_t)(room.z0 + 7 + trm_random_below(random, 6));
    layout->plan.pieces[layout->plan.count++] = room;
    layout->visits[layout->visit_count++] = (trm_visit){0};
}

/* The game draws its chests while it decorates, so this draw is our own. */
static bool corridor_has_chest(const trm_growth *layout, const trm_plan_piece *piece,
                               int32_t sections) {
    const trm_box box = trm_piece_box(&layout->plan, piece);
    trm_random random = trm_random_mixed(layout->world->seeder.seed, box.x0, box.z0,
                                         SHAFT_CHEST_SALT + (uint32_t)box.y0);
    return trm_random_below(&random, 50) < sections;
}

static trm_plan_piece *add_shaft_corridor(trm_growth *layout, const trm_door *door) {
    for (int32_t sections = 2 + trm_random_below(&layout->random, 3); sections > 0; sections--) {
        const trm_plan_piece corridor =
            trm_piece_at(layout, door, TRM_SHAFT_CORRIDOR, 3, sections * SHAFT_SECTION);
        trm_plan_piece *piece = trm_add_if_free(layout, &corridor);
        if (!piece)
            continue;
        if (trm_random_below(&layout->random, 3) == 0)
            piece->variant = TRM_SHAFT_RAILS;
        else if (trm_random_below(&layout->random, 23) == 0)
            piece->variant = TRM_SHAFT_SPIDERS;
        if (corridor_has_chest(layout, piece, sections))
            piece->variant |= TRM_SHAFT_CHEST;
        return piece;
    }
    return NULL;
}

static trm_plan_piece *add_shaft_piece(trm_growth *layout, const trm_door *door) {
    if (door->depth > SHAFT_MAX_DEPTH || !trm_door_within(layout, door, SHAFT_RADIUS))
        return NULL;
    const int32_t percent = trm_random_below(&layout->random, 100);
    if (percent < 70)
        return add_shaft_corridor(layout, door);
    if (percent < 80)
        return trm_add_kind(layout, door, TRM_SHAFT_STAIRS);
    const bool two_floors = trm_random_below(&layout->random, 4) == 0;
    trm_plan_piece crossing = trm_piece_at(layout, door, TRM_SHAFT_CROSSING, two_floors ? 7 : 3, 5);
    crossing.variant = two_floors ? TRM_SHAFT_TWO_FLOORS : 0;
    return trm_add_if_free(layout, &crossing);
}

static trm_door door_towards(const trm_plan_piece *piece, uint8_t heading, int32_t y,
                             int32_t offset) {
    trm_plan_piece turned = *piece;
    turned.heading = heading;
    return trm_door_of(&turned, TRM_AHEAD, y, offset);
}

static const uint8_t walls_in_order[4] = {TRM_HEADING_NORTH, TRM_HEADING_SOUTH, TRM_HEADING_WEST,
                                          TRM_HEADING_EAST};

/* The next_ functions give a piece's exits one by one, and false after the last. */
static bool next_room_door(trm_random *random, const trm_plan_piece *room, trm_visit *visit,
                           trm_door *door) {
    const trm_position size = trm_piece_size(room);
    for (; visit->exit < 4; visit->exit++, visit->cursor = 0) {
        const int32_t length = visit->exit < 2 ? size.x : size.z;
        if (visit->cursor >= length)
            continue;
        const int32_t offset = visit->cursor + trm_random_below(random, length);
        if (offset + 3 > length)
            continue;
        const int32_t y = 1 + trm_random_below(random, size.y - 4);
        *door = door_towards(room, walls_in_order[visit->exit], y, offset);
        visit->cursor = (uint8_t)(offset + 4);
        return true;
    }
    return false;
}

static bool next_corridor_door(trm_random *random, const trm_plan_piece *corridor, trm_visit *visit,
                               trm_door *door) {
    const int32_t length = trm_piece_size(corridor).z;
    if (visit->exit == 0) {
        const int32_t way = trm_random_below(random, 4);
        const int32_t y = trm_random_below(random, 3) - 1;
        *door = way <= 1 ? trm_door_of(corridor, TRM_AHEAD, y, 0)
                         : trm_door_of(corridor, way == 2 ? TRM_LEFT : TRM_RIGHT, y,
                                       trm_leads_backwards(corridor) ? 0 : length - 4);
        *visit = (trm_visit){visit->piece, 1, 3};
        return true;
    }
    while (corridor->depth < SHAFT_MAX_DEPTH - 1 && visit->cursor + 3 < length) {
        const int32_t offset = visit->cursor;
        const int32_t way = trm_random_below(random, 5);
        visit->cursor += SHAFT_SECTION;
        if (way <= 1) {
            *door = trm_door_of(corridor, way == 0 ? TRM_LEFT : TRM_RIGHT, 0, offset);
            door->depth++;
            return true;
        }
    }
    return false;
}

static bool next_crossing_door(trm_random *random, const trm_plan_piece *crossing, trm_visit *visit,
                               trm_door *door) {
    static const uint8_t upper_walls[4] = {TRM_HEADING_NORTH, TRM_HEADING_WEST, TRM_HEADING_EAST,
                                           TRM_HEADING_SOUTH};
    while (visit->exit < 4) {
        const uint8_t heading = walls_in_order[visit->exit++];
        if (heading != (crossing->heading ^ 2)) {
            *door = door_towards(crossing, heading, 0, 1);
            return true;
        }
    }
    while ((crossing->variant & TRM_SHAFT_TWO_FLOORS) && visit->cursor < 4) {
        const uint8_t heading = upper_walls[visit->cursor++];
        if (trm_random_bool(random)) {
            *door = door_towards(crossing, heading, 4, 1);
            return true;
        }
    }
    return false;
}

static bool next_shaft_door(trm_growth *layout, trm_visit *visit, trm_door *door) {
    const trm_plan_piece *piece = &layout->plan.pieces[visit->piece];
    if (piece->kind == TRM_SHAFT_ROOM)
        return next_room_door(&layout->random, piece, visit, door);
    if (piece->kind == TRM_SHAFT_CORRIDOR)
        return next_corridor_door(&layout->random, piece, visit, door);
    if (piece->kind == TRM_SHAFT_CROSSING)
        return next_crossing_door(&layout->random, piece, visit, door);
    *door = trm_door_of(piece, TRM_AHEAD, 0, 0);
    return visit->exit++ == 0;
}

TRM_COLD bool trm_dig_mineshaft(trm_growth *layout) {
    trm_door door;
    if (!next_shaft_door(layout, &layout->visits[layout->visit_count - 1], &door))
        layout->visit_count--;
    else if (add_shaft_piece(layout, &door))
        layout->visits[layout->visit_count++] =
            (trm_visit){.piece = (uint16_t)(layout->plan.count - 1)};
    return layout->visit_count == 0;
}

static bool grow_mineshaft(trm_growth *layout) {
    if (layout->plan.count == 0) {
        draw_shaft_chance(layout->world, &layout->random);
        trm_random_below(&layout->random, 80);
        /* Even the console lets shafts run into the border. */
        layout->bounds = trm_area_around(0, 0, INT16_MAX);
        trm_begin_mineshaft(layout);
    }
    if (!trm_dig_mineshaft(layout))
        return false;
    trm_sink_below_sea(layout);
    return true;
}

static bool has_its_room(const trm_growth *layout) {
    return layout->plan.count > 0;
}

const trm_family trm_mineshafts = {
    .reach = TRM_MINESHAFT_REACH,
    .position = &trm_in_start_chunk,
    .manner = TRM_BUILD_BY_DIGGING,
    .kinds = trm_mineshaft_kinds,
    .kind_count = TRM_SHAFT_KINDS,
    .legends = {&trm_mineshaft_legend},
    .grow = grow_mineshaft,
    .is_settled = has_its_room,
};

const trm_siting trm_mineshaft_siting = {
    .spacing = mineshaft_spacing,
    .site_in_cell = mineshaft_in_chunk,
    .lay_out = trm_lay_out_console_start,
};
