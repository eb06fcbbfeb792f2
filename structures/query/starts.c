/* Listing starts and their pieces, from saved data or from the seed. */
#include "structures/query/start_walk.h"

#define SAVED_START_COST 4000
#define START_SET_COST 400

/* A walk's phase. */
enum { WALK_TO_SET, WALK_SAVED, WALK_TO_SITE, WALK_AT_SITE, WALK_UNLESS_SAVED };

static const trm_plan *whole_plan(trm_world *world, const trm_set *set, trm_site site) {
    const trm_plan *plan = NULL;
    while (!plan) {
        trm_new_slice(world);
        plan = trm_try_plan(world, &trm_structures_of(world)->cache, set, site);
    }
    return plan;
}

static trm_box settled_box(trm_world *world, const trm_plan *plan, uint16_t index) {
    do
        trm_new_slice(world);
    while (!trm_try_settle(world, plan, &plan->pieces[index]));
    return trm_piece_box(plan, &plan->pieces[index]);
}

/* The position is in the middle of the landmark: at the ground's height on the surface. */
static trm_start start_of_plan(const trm_plan *plan) {
    const trm_box box = trm_piece_box(plan, &plan->pieces[plan->landmark]);
    int32_t y = (box.y0 + box.y1 + 1) >> 1;
    if (plan->family->assembly)
        y = box.y0 + 1;
    else if (plan->family->manner == TRM_BUILD_ON_SURFACE)
        y = box.y0 + trm_max(plan->family->kinds[plan->pieces[plan->landmark].kind].entry_y, 1);
    return (trm_start){.type = (trm_structure_type)plan->type,
                       .dimension = (trm_dimension)plan->dimension,
                       .chunk_x = plan->site.x,
                       .chunk_z = plan->site.z,
                       .position = {(box.x0 + box.x1 + 1) >> 1, y, (box.z0 + box.z1 + 1) >> 1},
                       .blocks = plan->blocks,
                       .piece_count = plan->count};
}

static bool is_same_start(const trm_start *a, const trm_start *b) {
    return a->type == b->type && a->dimension == b->dimension && a->chunk_x == b->chunk_x &&
           a->chunk_z == b->chunk_z;
}

static bool find_saved_start(trm_saved_walk *walk, const trm_start *start, trm_saved_start *saved) {
    while (trm_next_saved(walk, saved))
        if (is_same_start(&saved->start, start))
            return true;
    return false;
}

static bool walk_wants(const trm_start_walk *walk, trm_structure_type type) {
    return walk->type == TRM_ANY_STRUCTURE || walk->type == type;
}

/* A saved start is listed with the first set that has its type. */
static bool is_listed_here(const trm_world *world, const trm_start_walk *walk,
                           const trm_start *start) {
    uint16_t first = 0;
    trm_set set;
    return start->dimension == walk->dimension && walk_wants(walk, start->type) &&
           trm_area_has(&walk->chunks, start->chunk_x, start->chunk_z) &&
           trm_next_set_with(world, walk->dimension, start->type, &first, &set) &&
           first + 1 == walk->set;
}

static void enter_next_set(trm_world *world, trm_start_walk *walk) {
    trm_set set;
    trm_spend(world, START_SET_COST);
    if (!trm_set_at(world, walk->dimension, walk->set++, &set) ||
        !trm_set_has(world, &set, walk->type))
        return;
    trm_begin_walk(&walk->sites, &set, &walk->chunks);
    walk->reach = (uint8_t)trm_max(walk->reach, set.reach);
    walk->saved = trm_begin_saved_walk(world);
    walk->phase = WALK_SAVED;
}

/* Reads one saved start. True if the walk's own is then to be given out. */
static bool read_next_saved(trm_world *world, trm_start_walk *walk) {
    trm_saved_start saved;
    const bool is_unsaved = walk->phase == WALK_UNLESS_SAVED;
    if (!trm_next_saved(&walk->saved, &saved)) {
        walk->phase = WALK_TO_SITE;
        return is_unsaved;
    }
    trm_spend(world, SAVED_START_COST);
    if (!is_unsaved) {
        walk->start = saved.start;
        return is_listed_here(world, walk, &saved.start);
    }
    if (is_same_start(&saved.start, &walk->start))
        walk->phase = WALK_TO_SITE;
    return false;
}

static void go_to_next_site(trm_world *world, trm_start_walk *walk) {
    trm_site site = {0, 0};
    const trm_answer answer = trm_next_site(world, &walk->sites, &site);
    walk->start.chunk_x = site.x;
    walk->start.chunk_z = site.z;
    if (answer != TRM_ASK_AGAIN)
        walk->phase = answer == TRM_YES ? WALK_AT_SITE : WALK_TO_SET;
}

static void look_at_site(trm_world *world, trm_start_walk *walk) {
    const trm_plan *plan = trm_try_plan(world, &trm_structures_of(world)->cache, &walk->sites.set,
                                        (trm_site){walk->start.chunk_x, walk->start.chunk_z});
    if (plan && (plan->count == 0 || !walk_wants(walk, (trm_structure_type)plan->type))) {
        walk->phase = WALK_TO_SITE;
    } else if (plan && trm_try_settle(world, plan, &plan->pieces[plan->landmark])) {
        walk->start = start_of_plan(plan);
        walk->saved = trm_begin_saved_walk(world);
        walk->phase = WALK_UNLESS_SAVED;
        trm_spend(world, START_SET_COST);
    }
}

TRM_COLD trm_answer trm_next_start(trm_world *world, trm_start_walk *walk) {
    while (!trm_slice_spent(world)) {
        if (walk->phase == WALK_TO_SET) {
            if (!world->config.structures ||
                walk->set == trm_structures_of(world)->catalogue.set_count)
                return TRM_NO;
            enter_next_set(world, walk);
        } else if (walk->phase == WALK_TO_SITE) {
            go_to_next_site(world, walk);
        } else if (walk->phase == WALK_AT_SITE) {
            look_at_site(world, walk);
        } else if (read_next_saved(world, walk)) {
            return TRM_YES;
        }
    }
    return TRM_ASK_AGAIN;
}

trm_status trm_check_type(const trm_world *world, trm_structure_type type) {
    const bool known =
        world->config.structures ? trm_is_type(world, type) : (uint32_t)type < TRM_ANY_STRUCTURE;
    return known || type == TRM_ANY_STRUCTURE ? TRM_OK : TRM_ERR_ARGUMENT;
}

void trm_begin_start_walk(trm_start_walk *walk, const trm_world *world, trm_dimension dimension,
                          trm_structure_type type, const trm_area *chunks) {
    const trm_area all = trm_chunks_of(&world->config, dimension);
    *walk = (trm_start_walk){.dimension = dimension,
                             .type = type,
                             .chunks = chunks ? trm_area_overlap(chunks, &all) : all};
}

trm_status trm_each_start(trm_world *world, trm_dimension dimension, trm_structure_type type,
                          const trm_area *chunks, trm_start_visitor *visit, void *context) {
    if (!world || !visit || (uint32_t)dimension > TRM_END || trm_check_type(world, type) != TRM_OK)
        return TRM_ERR_ARGUMENT;
    trm_interrupt(world);
    trm_start_walk walk;
    trm_begin_start_walk(&walk, world, dimension, type, chunks);
    trm_answer answer;
    do {
        trm_new_slice(world);
        answer = trm_next_start(world, &walk);
    } while (answer == TRM_ASK_AGAIN || (answer == TRM_YES && visit(context, &walk.start)));
    return TRM_OK;
}

static bool is_site(trm_world *world, const trm_set *set, trm_site site) {
    trm_answer natural = TRM_ASK_AGAIN;
    const trm_forced_start *forced = NULL;
    while (natural == TRM_ASK_AGAIN ||
           (natural == TRM_NO && !trm_try_forced_at(world, set, site, &forced))) {
        trm_new_slice(world);
        natural = trm_is_natural(world, set, site);
    }
    return natural == TRM_YES || forced;
}

static const trm_plan *plan_of_start(trm_world *world, const trm_start *start) {
    const trm_site site = {start->chunk_x, start->chunk_z};
    trm_set set;
    for (uint16_t i = 0; trm_next_set_with(world, start->dimension, start->type, &i, &set); i++) {
        const trm_plan *plan = is_site(world, &set, site) ? whole_plan(world, &set, site) : NULL;
        if (plan && plan->count > 0 && plan->type == start->type)
            return plan;
    }
    return NULL;
}

TRM_COLD trm_status trm_find_piece(trm_world *world, const trm_start *start, uint16_t index,
                                   uint8_t *kind, trm_piece *piece) {
    const trm_family *family = trm_record_of(world, start->type)->family;
    trm_saved_walk walk = trm_begin_saved_walk(world);
    trm_saved_start saved;
    *piece = (trm_piece){0};
    if (find_saved_start(&walk, start, &saved)) {
        if (index >= saved.start.piece_count)
            return TRM_ERR_NOT_FOUND;
        trm_transfer_piece(&walk.stream, &saved, index, kind, piece);
    } else {
        const trm_plan *plan = plan_of_start(world, start);
        if (!plan || index >= plan->count)
            return TRM_ERR_NOT_FOUND;
        *kind = plan->pieces[index].kind;
        piece->box = settled_box(world, plan, index);
        if (family->assembly)
            piece->name = family->assembly->piece_name(world, plan, index);
    }
    if (!family->assembly)
        piece->name = family->kinds[*kind].name;
    return TRM_OK;
}

trm_status trm_start_piece(trm_world *world, const trm_start *start, uint16_t index,
                           trm_piece *piece) {
    if (!world || !start || !piece || (uint32_t)start->type >= TRM_ANY_STRUCTURE)
        return TRM_ERR_ARGUMENT;
    trm_interrupt(world);
    if (!world->config.structures)
        return TRM_ERR_NOT_FOUND;
    if (!trm_is_type(world, start->type))
        return TRM_ERR_ARGUMENT;
    const trm_status status =
        trm_check_chunk(&world->config, start->dimension, start->chunk_x, start->chunk_z);
    uint8_t kind = 0;
    return status == TRM_OK ? trm_find_piece(world, start, index, &kind, piece) : status;
}
