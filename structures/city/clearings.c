#include "structures/city/clearings.h"

#include "structures/placement/structure_state.h"

#define RESPECTED_WALK_COST 1500
#define RESPECTED_SITE_COST 800

static trm_clearing clearing_of_plan(const trm_plan *plan, uint16_t set) {
    trm_clearing clearing = {.site = plan->site, .x0 = 1, .set = set, .known = true};
    if (plan->count == 0)
        return clearing;
    clearing.is_portal_room = plan->type == TRM_STRONGHOLD;
    const trm_area ground = trm_area_grown(&plan->blocks, TRM_EASING_REACH);
    const trm_box box = clearing.is_portal_room
                            ? trm_piece_box(plan, &plan->pieces[plan->landmark])
                            : (trm_box){ground.x0, 0, ground.z0, ground.x1, 0, ground.z1};
    clearing.x0 = (int16_t)(box.x0 - plan->site.x * 16);
    clearing.x1 = (int16_t)(box.x1 - plan->site.x * 16);
    clearing.z0 = (int16_t)(box.z0 - plan->site.z * 16);
    clearing.z1 = (int16_t)(box.z1 - plan->site.z * 16);
    clearing.y0 = (int16_t)box.y0;
    clearing.y1 = (int16_t)box.y1;
    return clearing;
}

/* Sites without a structure are not noted: the cache of plans keeps those for long. */
static bool try_clearing(trm_world *world, trm_clearings *search, trm_clearing *clearing) {
    for (size_t i = 0; i < TRM_KNOWN_CLEARINGS; i++) {
        *clearing = search->known[i];
        if (clearing->known && clearing->set == search->set && clearing->site.x == search->site.x &&
            clearing->site.z == search->site.z)
            return true;
    }
    const trm_plan *plan =
        trm_try_plan(world, &trm_structures_of(world)->cache, &search->walk.set, search->site);
    if (!plan)
        return false;
    *clearing = clearing_of_plan(plan, search->set);
    if (plan->count > 0) {
        search->known[search->oldest] = *clearing;
        search->oldest = (uint8_t)((search->oldest + 1) % TRM_KNOWN_CLEARINGS);
    }
    return true;
}

static void mark_clearing(trm_clearings *search, const trm_clearing *clearing) {
    const int32_t west = clearing->site.x * 16;
    const int32_t north = clearing->site.z * 16;
    const trm_box box = {west + clearing->x0, clearing->y0, north + clearing->z0,
                         west + clearing->x1, clearing->y1, north + clearing->z1};
    const trm_area ground = trm_box_area(&box);
    for (int32_t i = 0; i < 16 && !trm_area_is_empty(&ground); i++) {
        const trm_area chunk =
            trm_blocks_of_chunk(search->tile.x * 4 + (i & 3), search->tile.z * 4 + (i >> 2));
        if (!trm_areas_meet(&ground, &chunk))
            continue;
        search->chunks |= (uint16_t)(1U << i);
        if (clearing->is_portal_room) {
            search->has_portal_room = true;
            search->portal_room = box;
        }
    }
}

static bool begin_respected_walk(trm_world *world, trm_clearings *search) {
    const trm_structure_type type = (trm_structure_type)search->wanted;
    if (!trm_record_of(world, type)->clears_cities)
        return false;
    trm_set set;
    trm_spend(world, RESPECTED_WALK_COST);
    if (!trm_next_set_with(world, TRM_OVERWORLD, type, &search->set, &set))
        return false;
    const trm_area tile = {search->tile.x * 4, search->tile.z * 4, search->tile.x * 4 + 3,
                           search->tile.z * 4 + 3};
    const trm_area near = trm_area_grown(&tile, set.reach);
    const trm_area all = trm_chunks_of(&world->config, TRM_OVERWORLD);
    const trm_area sites =
        world->config.edition == TRM_EDITION_JAVA ? near : trm_area_overlap(&near, &all);
    trm_begin_walk(&search->walk, &set, &sites);
    return true;
}

static bool try_walk_respected(trm_world *world, trm_clearings *search) {
    for (;; search->has_site = false) {
        const trm_answer answer =
            search->has_site ? TRM_YES : trm_next_site(world, &search->walk, &search->site);
        if (answer != TRM_YES)
            return answer == TRM_NO;
        search->has_site = true;
        trm_clearing clearing;
        if (trm_slice_spent(world) || !try_clearing(world, search, &clearing))
            return false;
        mark_clearing(search, &clearing);
        trm_spend(world, RESPECTED_SITE_COST);
    }
}

bool trm_try_find_clearings(trm_world *world, trm_clearings *search, trm_site tile) {
    if (!search->searching || search->tile.x != tile.x || search->tile.z != tile.z) {
        search->searching = true;
        search->walking = search->has_site = search->has_portal_room = false;
        search->wanted = 0;
        search->set = search->chunks = 0;
        search->tile = tile;
    }
    const size_t types =
        world->config.structures ? world->config.structures->catalogue->type_count : 0;
    while (search->wanted < types) {
        if (trm_slice_spent(world))
            return false;
        search->walking = search->walking || begin_respected_walk(world, search);
        if (!search->walking) {
            search->wanted++;
            search->set = 0;
        } else if (try_walk_respected(world, search)) {
            search->walking = false;
            search->set++;
        } else {
            return false;
        }
    }
    return true;
}
