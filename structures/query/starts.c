/* Listing starts and their pieces, from saved data or from the seed. */
#include "structures/query/saved.h"

typedef struct start_listing {
    trm_world *world;
    trm_dimension dimension;
    trm_structure_type type;
    trm_area chunks;
    trm_start_visitor *visit;
    void *context;
} start_listing;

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
static trm_start start_of_plan(trm_world *world, const trm_plan *plan) {
    const trm_box box = settled_box(world, plan, plan->landmark);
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

static bool find_saved_start(trm_saved_walk *walk, const trm_start *start, trm_saved_start *saved) {
    while (trm_next_saved(walk, saved))
        if (saved->start.type == start->type && saved->start.dimension == start->dimension &&
            saved->start.chunk_x == start->chunk_x && saved->start.chunk_z == start->chunk_z)
            return true;
    return false;
}

static bool listing_wants(const start_listing *listing, trm_structure_type type) {
    return listing->type == TRM_ANY_STRUCTURE || listing->type == type;
}

static bool is_first_set_with(const start_listing *listing, uint16_t index,
                              trm_structure_type type) {
    uint16_t first = 0;
    trm_set set;
    return trm_next_set_with(listing->world, listing->dimension, type, &first, &set) &&
           first == index;
}

static bool list_saved_starts(const start_listing *listing, uint16_t set) {
    trm_saved_walk walk = trm_begin_saved_walk(listing->world);
    trm_saved_start saved;
    while (trm_next_saved(&walk, &saved)) {
        const trm_start *start = &saved.start;
        if (start->dimension == listing->dimension && listing_wants(listing, start->type) &&
            trm_area_has(&listing->chunks, start->chunk_x, start->chunk_z) &&
            is_first_set_with(listing, set, start->type) &&
            !listing->visit(listing->context, start))
            return false;
    }
    return true;
}

static bool was_saved(const trm_world *world, const trm_start *start) {
    trm_saved_walk walk = trm_begin_saved_walk(world);
    trm_saved_start saved;
    return find_saved_start(&walk, start, &saved);
}

static bool list_unsaved_starts(const start_listing *listing, const trm_set *set) {
    trm_world *world = listing->world;
    trm_site_walk walk;
    trm_begin_walk(&walk, set, &listing->chunks);
    for (;;) {
        trm_site site;
        trm_new_slice(world);
        const trm_answer answer = trm_next_site(world, &walk, &site);
        if (answer == TRM_NO)
            return true;
        if (answer == TRM_ASK_AGAIN)
            continue;
        const trm_plan *plan = whole_plan(world, set, site);
        if (plan->count == 0 || !listing_wants(listing, (trm_structure_type)plan->type))
            continue;
        const trm_start start = start_of_plan(world, plan);
        if (!was_saved(world, &start) && !listing->visit(listing->context, &start))
            return false;
    }
}

trm_status trm_each_start(trm_world *world, trm_dimension dimension, trm_structure_type type,
                          const trm_area *chunks, trm_start_visitor *visit, void *context) {
    if (!world || !visit || (uint32_t)dimension > TRM_END || (uint32_t)type > TRM_ANY_STRUCTURE)
        return TRM_ERR_ARGUMENT;
    if (world->phase == TRM_PHASE_WORKING)
        return TRM_BUSY;
    if (!world->config.structures)
        return TRM_OK;
    if (type != TRM_ANY_STRUCTURE && !trm_is_type(world, type))
        return TRM_ERR_ARGUMENT;
    const trm_area all = trm_chunks_of(&world->config, dimension);
    const start_listing listing = {
        world, dimension, type, chunks ? trm_area_overlap(chunks, &all) : all, visit, context};
    trm_set set;
    for (uint16_t i = 0; trm_next_set_with(world, dimension, type, &i, &set); i++)
        if (!list_saved_starts(&listing, i) || !list_unsaved_starts(&listing, &set))
            break;
    return TRM_OK;
}

static bool is_site(trm_world *world, const trm_set *set, trm_site site) {
    trm_answer natural = TRM_ASK_AGAIN;
    while (natural == TRM_ASK_AGAIN) {
        trm_new_slice(world);
        natural = trm_is_natural(world, set, site);
    }
    return natural == TRM_YES || trm_forced_at(world, set, site);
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

trm_status trm_find_piece(trm_world *world, const trm_start *start, uint16_t index, uint8_t *kind,
                          trm_piece *piece) {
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
    if (world->phase == TRM_PHASE_WORKING)
        return TRM_BUSY;
    if (!world->config.structures)
        return TRM_ERR_NOT_FOUND;
    if (!trm_is_type(world, start->type))
        return TRM_ERR_ARGUMENT;
    const trm_status status =
        trm_check_chunk(&world->config, start->dimension, start->chunk_x, start->chunk_z);
    uint8_t kind = 0;
    return status == TRM_OK ? trm_find_piece(world, start, index, &kind, piece) : status;
}
