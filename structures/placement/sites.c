#include "structures/placement/structure_state.h"

#define SITE_COST 200
#define RULE_TEST_COST 16
#define SITE_SEPARATION 8

trm_site trm_grid_site(const trm_world *world, int32_t cell_x, int32_t cell_z, int32_t spacing,
                       uint32_t salt) {
    trm_random random = trm_random_for_grid(cell_x, cell_z, world->seeder.seed + salt);
    const int32_t x = trm_random_below(&random, spacing - SITE_SEPARATION);
    const int32_t z = trm_random_below(&random, spacing - SITE_SEPARATION);
    return (trm_site){cell_x * spacing + x, cell_z * spacing + z};
}

/* The table's angles are too coarse for a wide ring; one Taylor term mends that. */
trm_site trm_site_on_ring(uint32_t angle, int32_t distance, int32_t bits) {
    const trm_direction coarse = trm_direction_of(angle >> 16);
    const int32_t radians_q30 = trm_mul((int32_t)(angle & 0xFFFF), 1686629713, 30); /* pi / 2 */
    const int32_t sine = coarse.sin + trm_mul(coarse.cos, radians_q30, 30);
    const int32_t cosine = coarse.cos - trm_mul(coarse.sin, radians_q30, 30);
    return (trm_site){trm_mul_round(cosine, distance, 30 + bits),
                      trm_mul_round(sine, distance, 30 + bits)};
}

trm_set trm_set_of_record(const trm_world *world, const trm_set_record *record,
                          trm_dimension dimension) {
    const trm_siting *siting = record->siting;
    return (trm_set){.siting = siting,
                     .data = record,
                     .spacing = siting->spacing ? (uint16_t)siting->spacing(&world->config)
                                                : record->placement.spacing,
                     .reach = record->reach[dimension],
                     .dimension = (uint8_t)dimension,
                     .adapts = record->adapting >> dimension & 1};
}

bool trm_set_has(const trm_world *world, const trm_set *set, trm_structure_type type) {
    const trm_set_record *record = set->data;
    if (type == TRM_ANY_STRUCTURE)
        return true;
    type = type == TRM_ANY_TEMPLE ? TRM_DESERT_PYRAMID : type;
    if (!trm_is_type(world, type) ||
        !(trm_record_of(world, type)->dimensions >> set->dimension & 1))
        return false;
    for (uint16_t i = 0; i < record->member_count; i++)
        if (record->members[i].type == type)
            return true;
    /* A set without members builds, when they are forced, the types that no other has. */
    return record->member_count == 0 &&
           &trm_structures_of(world)->catalogue.sets[trm_record_of(world, type)->home] == record;
}

static bool is_forced_in(const trm_world *world, const trm_set *set,
                         const trm_forced_start *start) {
    return trm_set_has(world, set, start->type) &&
           (start->type == TRM_ANY_TEMPLE ||
            trm_first_dimension(trm_record_of(world, start->type)->dimensions) == set->dimension);
}

bool trm_try_forced_at(trm_world *world, const trm_set *set, trm_site site,
                       const trm_forced_start **forced) {
    const trm_rules *rules = world->config.rules;
    trm_forced_search *search = &trm_structures_of(world)->forced_search;
    if (search->set != set->data || search->dimension != set->dimension ||
        search->site.x != site.x || search->site.z != site.z)
        *search = (trm_forced_search){set->data, site, 0, set->dimension};
    for (; rules && search->next < rules->start_count; search->next++) {
        *forced = &rules->starts[search->next];
        if ((*forced)->chunk_x == site.x && (*forced)->chunk_z == site.z &&
            is_forced_in(world, set, *forced))
            return true;
        if (trm_slice_spent(world))
            return false;
        trm_spend(world, RULE_TEST_COST);
    }
    *forced = NULL;
    return true;
}

static trm_answer next_fixed_site(trm_world *world, const trm_set *set, const trm_area *chunks,
                                  size_t *cursor, trm_site *site) {
    if (!set->siting->next_fixed_site)
        return TRM_NO;
    trm_answer answer;
    do
        answer = set->siting->next_fixed_site(world, set, chunks, cursor, site);
    while (answer == TRM_YES && !trm_area_has(chunks, site->x, site->z));
    return answer;
}

trm_answer trm_is_natural(trm_world *world, const trm_set *set, trm_site site) {
    trm_site found;
    if (set->spacing > 0) {
        const trm_site cell = {trm_floor_div(site.x, set->spacing),
                               trm_floor_div(site.z, set->spacing)};
        if (set->siting->site_in_cell(world, set, cell, &found) && found.x == site.x &&
            found.z == site.z)
            return TRM_YES;
    }
    const trm_area chunk = trm_area_around(site.x, site.z, 0);
    size_t cursor = 0;
    return next_fixed_site(world, set, &chunk, &cursor, &found);
}

void trm_begin_walk(trm_site_walk *walk, const trm_set *set, const trm_area *chunks) {
    const int32_t spacing = set->spacing;
    *walk = (trm_site_walk){.set = *set, .chunks = *chunks, .cells = {0, 0, -1, -1}};
    if (trm_area_is_empty(chunks))
        walk->source = TRM_FROM_NOWHERE;
    else if (spacing > 0)
        walk->cells =
            (trm_area){trm_floor_div(chunks->x0, spacing), trm_floor_div(chunks->z0, spacing),
                       trm_floor_div(chunks->x1, spacing), trm_floor_div(chunks->z1, spacing)};
    walk->cell_x = walk->cells.x0;
    walk->cell_z = walk->cells.z0;
}

/* A forced start in a natural site keeps that site's turn. */
static trm_answer next_forced_site(trm_world *world, trm_site_walk *walk, trm_site *site) {
    const trm_rules *rules = world->config.rules;
    for (; rules && walk->index < rules->start_count; walk->index++) {
        if (trm_slice_spent(world))
            return TRM_ASK_AGAIN;
        trm_spend(world, 2 * RULE_TEST_COST);
        const trm_forced_start *start = &rules->starts[walk->index];
        if (!trm_area_has(&walk->chunks, start->chunk_x, start->chunk_z))
            continue;
        trm_spend(world, SITE_COST);
        if (!is_forced_in(world, &walk->set, start))
            continue;
        *site = (trm_site){start->chunk_x, start->chunk_z};
        /* Only a site that it may have seen needs a search, or the cost would grow as a square. */
        uint16_t *seen = &walk->forced[site->z & 15];
        if (!(*seen >> (site->x & 15) & 1))
            trm_structures_of(world)->forced_search =
                (trm_forced_search){walk->set.data, *site, walk->index, walk->set.dimension};
        const trm_answer natural = trm_is_natural(world, &walk->set, *site);
        const trm_forced_start *first = NULL;
        if (natural == TRM_ASK_AGAIN || !trm_try_forced_at(world, &walk->set, *site, &first))
            return TRM_ASK_AGAIN;
        *seen |= (uint16_t)(1U << (site->x & 15));
        if (natural == TRM_NO && first == start) {
            walk->index++;
            return TRM_YES;
        }
    }
    return TRM_NO;
}

static trm_answer next_grid_site(trm_world *world, trm_site_walk *walk, trm_site *site) {
    for (; walk->cell_z <= walk->cells.z1; walk->cell_z++, walk->cell_x = walk->cells.x0) {
        while (walk->cell_x <= walk->cells.x1) {
            if (trm_slice_spent(world))
                return TRM_ASK_AGAIN;
            trm_spend(world, SITE_COST);
            const trm_site cell = {walk->cell_x++, walk->cell_z};
            if (walk->set.siting->site_in_cell(world, &walk->set, cell, site) &&
                trm_area_has(&walk->chunks, site->x, site->z))
                return TRM_YES;
        }
    }
    return TRM_NO;
}

trm_answer trm_next_site(trm_world *world, trm_site_walk *walk, trm_site *site) {
    while (walk->source != TRM_FROM_NOWHERE) {
        trm_answer answer;
        if (walk->source == TRM_FROM_RULES)
            answer = next_forced_site(world, walk, site);
        else if (walk->source == TRM_FROM_GRID)
            answer = next_grid_site(world, walk, site);
        else
            answer = next_fixed_site(world, &walk->set, &walk->chunks, &walk->index, site);
        if (answer != TRM_NO)
            return answer;
        walk->source = (trm_site_source)(walk->source + 1);
        walk->index = 0;
    }
    return TRM_NO;
}
