/* The plans around the chunk under way: set by set, and site by site. */
#include "structures/placement/structure_state.h"

#define SET_ENTRY_COST 400

TRM_NOINLINE bool trm_set_at(const trm_world *world, trm_dimension dimension, uint16_t index,
                             trm_set *set) {
    const trm_set_record *record = &trm_structures_of(world)->catalogue.sets[index];
    if (!(record->dimensions >> dimension & 1))
        return false;
    *set = trm_set_of_record(world, record, dimension);
    return true;
}

bool trm_next_set_with(const trm_world *world, trm_dimension dimension, trm_structure_type type,
                       uint16_t *index, trm_set *set) {
    for (; *index < trm_structures_of(world)->catalogue.set_count; ++*index)
        if (trm_set_at(world, dimension, *index, set) && trm_set_has(world, set, type))
            return true;
    return false;
}

/* Java's world goes on beyond the border, and what starts there may reach in. */
static trm_area sites_in_reach(const trm_world *world, const trm_set *set) {
    const trm_area near = trm_area_around(world->chunk.x, world->chunk.z, set->reach);
    const trm_area all = trm_chunks_of(&world->config, world->chunk.dimension);
    return world->config.edition == TRM_EDITION_JAVA ? near : trm_area_overlap(&near, &all);
}

/* Strongholds and mineshafts lie below the sea's level, unless the terrain is flat or modern. */
static bool is_left_out(const trm_world *world, const trm_set *set) {
    return world->is_surface_only && set->data->member_count == 1 &&
           (set->data->members->type == TRM_STRONGHOLD ||
            set->data->members->type == TRM_MINESHAFT);
}

static trm_answer try_enter_set(trm_world *world, trm_plan_walk *walk, bool adapting) {
    for (; !walk->walking; walk->set++) {
        if (trm_slice_spent(world))
            return TRM_ASK_AGAIN;
        trm_spend(world, SET_ENTRY_COST);
        trm_set set;
        if (walk->set == trm_structures_of(world)->catalogue.set_count)
            return TRM_NO;
        if (trm_set_at(world, world->chunk.dimension, walk->set, &set) &&
            (set.adapts || !adapting) && !is_left_out(world, &set)) {
            const trm_area chunks = sites_in_reach(world, &set);
            trm_begin_walk(&walk->sites, &set, &chunks);
            walk->walking = true;
        }
    }
    return TRM_YES;
}

static trm_answer try_reach_site(trm_world *world, trm_plan_walk *walk, bool adapting) {
    while (!walk->has_site) {
        trm_answer answer = try_enter_set(world, walk, adapting);
        if (answer != TRM_YES)
            return answer;
        answer = trm_next_site(world, &walk->sites, &walk->site);
        if (answer == TRM_ASK_AGAIN)
            return answer;
        walk->has_site = walk->walking = answer == TRM_YES;
        trm_note_progress(world);
    }
    return TRM_YES;
}

trm_answer trm_try_near_plan(trm_world *world, trm_plan_walk *walk, bool adapting, int32_t margin,
                             const trm_plan **plan) {
    const trm_area chunk = trm_blocks_of_chunk(world->chunk.x, world->chunk.z);
    const trm_area near = trm_area_grown(&chunk, margin);
    for (;; trm_pass_plan(walk)) {
        const trm_answer answer = try_reach_site(world, walk, adapting);
        if (answer != TRM_YES)
            return answer;
        *plan = trm_try_plan_for(world, &trm_structures_of(world)->cache, &walk->sites.set,
                                 walk->site, &near);
        if (!*plan || trm_slice_spent(world))
            return TRM_ASK_AGAIN;
        if ((*plan)->count > 0 && trm_areas_meet(&(*plan)->blocks, &near) &&
            (!adapting || (*plan)->adaptation != TRM_ADAPT_NONE))
            return TRM_YES;
    }
}
