/* Nether fortresses: bridges grow from a crossing, and a castle from the gate that one leads to. */
#include "structures/console/fortress.h"

#include "structures/console/console.h"

#define FORT_RADIUS 112
#define FORT_MAX_DEPTH 30
#define FORT_LOWEST_Y 11
#define FORT_BOTTOM 48
#define FORT_TOP 70
#define FORT_UNDER_ROOF 123
#define FORT_CELL 16

#define FORTRESS_FINISH_COST 40

enum { FORT_SEED, FORT_BEGIN, FORT_NEXT_PIECE, FORT_EXITS };

/* The one that every console world has. Leaves `random` as its layout needs it. */
static trm_site draw_guaranteed_site(const trm_world *world, trm_random *random) {
    *random = trm_random_from(world->seeder.seed);
    trm_random_bits(random, 32);
    const int32_t chunk = trm_random_below(random, 49);
    return (trm_site){chunk % 7, chunk / 7};
}

TRM_NOINLINE trm_site trm_guaranteed_fortress_site(const trm_world *world) {
    trm_random random;
    return draw_guaranteed_site(world, &random);
}

static bool is_guaranteed_site(const trm_world *world, trm_site site) {
    const trm_site guaranteed = trm_guaranteed_fortress_site(world);
    return trm_is_completable(&world->config) && guaranteed.x == site.x && guaranteed.z == site.z;
}

static bool draw_cell_site(const trm_world *world, int32_t cell_x, int32_t cell_z,
                           trm_random *random, trm_site *site) {
    *random = trm_random_from((uint64_t)cell_x ^ (uint64_t)cell_z << 4 ^ world->seeder.seed);
    trm_random_bits(random, 32);
    const bool exists = trm_random_below(random, 3) == 0;
    site->x = cell_x * FORT_CELL + 4 + trm_random_below(random, 8);
    site->z = cell_z * FORT_CELL + 4 + trm_random_below(random, 8);
    return exists;
}

static int32_t fortress_spacing(const trm_config *config) {
    return trm_is_roomy(config) ? FORT_CELL : 0;
}

static bool fortress_in_cell(const trm_world *world, const trm_set *set, trm_site cell,
                             trm_site *site) {
    (void)set;
    trm_random random;
    return draw_cell_site(world, cell.x, cell.z, &random, site) &&
           !is_guaranteed_site(world, *site);
}

static trm_answer next_guaranteed_site(trm_world *world, const trm_set *set, const trm_area *chunks,
                                       size_t *cursor, trm_site *site) {
    (void)set;
    (void)chunks;
    *site = trm_guaranteed_fortress_site(world);
    return trm_is_completable(&world->config) && (*cursor)++ == 0 ? TRM_YES : TRM_NO;
}

static void seed_fortress(trm_growth *layout) {
    trm_site site = layout->plan.site;
    if (is_guaranteed_site(layout->world, site))
        draw_guaranteed_site(layout->world, &layout->random);
    else if (layout->world->config.structures->catalogue == &trm_console_catalogue)
        draw_cell_site(layout->world, site.x >> 4, site.z >> 4, &layout->random, &site);
    layout->lowest_y = FORT_LOWEST_Y;
}

static void add_fort_piece(trm_growth *layout, const trm_door *door, bool in_castle) {
    const trm_menu menu = in_castle
                              ? (trm_menu){TRM_FORT_CORRIDOR, TRM_FORT_WART_ROOM}
                              : (trm_menu){TRM_FORT_BRIDGE_STRAIGHT, TRM_FORT_CASTLE_ENTRANCE};
    const bool near = trm_door_within(layout, door, FORT_RADIUS);
    trm_plan_piece *piece = near && door->depth <= FORT_MAX_DEPTH && trm_menu_is_open(layout, menu)
                                ? trm_add_choice(layout, menu, door)
                                : NULL;
    if (!piece)
        piece = trm_add_kind(layout, door, TRM_FORT_BRIDGE_END);
    if (!piece)
        return;
    if (piece->kind == TRM_FORT_BRIDGE_END)
        trm_random_bits(&layout->random, 32);
    else if (piece->kind == TRM_FORT_RIGHT_TURN || piece->kind == TRM_FORT_LEFT_TURN)
        piece->variant = trm_random_below(&layout->random, 3) == 0 ? TRM_FORT_CHEST : 0;
    /* Too far out the game makes a bridge's end, with its draw, and then forgets it. */
    if (near)
        trm_queue_newest(layout);
    else
        layout->plan.count--;
}

/* False when the piece under visit has no more exits. */
static bool try_fort_exit(trm_growth *layout) {
    const trm_plan_piece *piece = &layout->plan.pieces[layout->visits[0].piece];
    trm_exit exit = trm_fortress_kinds[piece->kind].exits[layout->visits[0].exit++];
    if (exit.side == TRM_NO_SIDE)
        return false;
    bool in_castle = piece->kind >= TRM_FORT_CASTLE_ENTRANCE && piece->kind <= TRM_FORT_WART_ROOM;
    if (piece->kind == TRM_FORT_BALCONY) {
        exit.offset = trm_leads_backwards(piece) ? 5 : 1;
        in_castle = trm_random_below(&layout->random, 8) > 0;
    }
    const trm_door door = trm_door_of(piece, (trm_side)exit.side, exit.y, exit.offset);
    add_fort_piece(layout, &door, in_castle);
    return true;
}

static bool fortress_has(const trm_growth *layout, trm_fortress_piece kind) {
    return layout->allowance[kind] < trm_fortress_kinds[kind].limit;
}

/* False if it is the guaranteed one and lacks blazes or wart, or reaches into the roof. */
static bool finish_fortress(trm_growth *layout) {
    const int32_t height = trm_plan_height(&layout->plan);
    const int32_t slack = FORT_TOP - FORT_BOTTOM + 1 - height;
    const int32_t bottom = FORT_BOTTOM + (slack > 1 ? trm_random_below(&layout->random, slack) : 0);
    trm_move_bottom_to(&layout->plan, bottom);
    trm_spend(layout->world, FORTRESS_FINISH_COST * layout->plan.count);
    return !is_guaranteed_site(layout->world, layout->plan.site) ||
           (fortress_has(layout, TRM_FORT_BLAZE_THRONE) &&
            fortress_has(layout, TRM_FORT_WART_ROOM) && bottom + height <= FORT_UNDER_ROOF);
}

TRM_COLD static bool grow_fortress(trm_growth *layout) {
    if (layout->phase == FORT_SEED) {
        seed_fortress(layout);
        layout->phase = FORT_BEGIN;
    } else if (layout->phase == FORT_BEGIN) {
        trm_add_first(layout, TRM_FORT_START, 2);
        layout->visits[0] = (trm_visit){0};
        layout->phase = FORT_EXITS;
    } else if (layout->phase == FORT_EXITS) {
        layout->phase = try_fort_exit(layout) ? FORT_EXITS : FORT_NEXT_PIECE;
    } else if (trm_visit_waiting(layout)) {
        layout->phase = FORT_EXITS;
    } else {
        layout->phase = FORT_BEGIN;
        return finish_fortress(layout) || !trm_layout_may_retry(layout);
    }
    return false;
}

const trm_family trm_fortresses = {
    .reach = TRM_FORTRESS_REACH,
    .position = &trm_in_start_chunk,
    .manner = TRM_BUILD_THROUGH,
    .kinds = trm_fortress_kinds,
    .kind_count = TRM_FORT_KINDS,
    .legends = {&trm_fortress_legend},
    .doorway = TRM_DRAWING(trm_fortress_doorway),
    .grow = grow_fortress,
};

const trm_siting trm_fortress_siting = {
    .spacing = fortress_spacing,
    .site_in_cell = fortress_in_cell,
    .next_fixed_site = next_guaranteed_site,
    .lay_out = trm_lay_out_console_start,
};
