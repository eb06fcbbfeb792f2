#include "structures/adapt/adapt.h"

#include "structures/adapt/reshape.h"

#define FOOTING_KEEPING_COST 130

struct trm_adapting {
    trm_footings footings;
    trm_plan_walk walk;
    uint32_t next_footing; /* of the plan that the walk is at */
    trm_reshaping reshaping;
    bool gathered;
};

static trm_adapting *adapting_of(const trm_world *world) {
    return trm_structures_of(world)->adapting;
}

void trm_reserve_adaptation(trm_world *world, trm_arena *arena) {
    const int32_t capacity = world->config.pack ? TRM_MAX_PACK_FOOTINGS : TRM_MAX_FOOTINGS;
    const trm_stage stage =
        world->config.structures->adapter ? TRM_STAGE_TERRAIN : TRM_STAGE_STRUCTURES;
    trm_near_footing *list = trm_take_during(arena, (size_t)capacity * sizeof *list, stage, stage);
    trm_adapting *adapting = trm_take(arena, sizeof *adapting, stage, "terrain adaptation");
    if (adapting) {
        adapting->footings = (trm_footings){.list = list, .capacity = capacity};
        trm_clear_footings(&adapting->footings);
        trm_structures_of(world)->adapting = adapting;
    }
}

int32_t trm_footing_count(const trm_world *world) {
    return adapting_of(world)->footings.count;
}

static trm_footing_slot footing_of_plan(const trm_world *world, const trm_plan *plan,
                                        uint32_t index, trm_footing *footing) {
    if (plan->family->assembly)
        return plan->family->assembly->footing(world, plan, index, footing);
    if (index >= plan->count)
        return TRM_PAST_FOOTINGS;
    const trm_box box = trm_piece_box(plan, &plan->pieces[index]);
    *footing = (trm_footing){box, box.y0, false};
    return TRM_HAS_FOOTING;
}

static bool try_keep_footings(trm_world *world, trm_adapting *adapting, const trm_plan *plan) {
    for (; !trm_slice_spent(world); adapting->next_footing++) {
        trm_footing footing;
        const trm_footing_slot slot =
            footing_of_plan(world, plan, adapting->next_footing, &footing);
        if (slot == TRM_PAST_FOOTINGS) {
            adapting->next_footing = 0;
            return true;
        }
        if (slot == TRM_HAS_FOOTING)
            trm_keep_footing(world, &adapting->footings, &footing,
                             (trm_adaptation)plan->adaptation);
        trm_spend(world, FOOTING_KEEPING_COST);
    }
    return false;
}

static bool try_gather_footings(trm_world *world, bool afresh) {
    trm_adapting *adapting = adapting_of(world);
    if (afresh) {
        trm_clear_footings(&adapting->footings);
        adapting->walk = (trm_plan_walk){0};
        adapting->next_footing = 0;
        adapting->reshaping = (trm_reshaping){0};
        adapting->gathered = false;
    }
    while (!adapting->gathered) {
        const trm_plan *plan = NULL;
        const trm_answer answer =
            trm_try_near_plan(world, &adapting->walk, true, TRM_ADAPTER_REACH, &plan);
        if (answer == TRM_ASK_AGAIN ||
            (answer == TRM_YES && !try_keep_footings(world, adapting, plan)))
            return false;
        trm_pass_plan(&adapting->walk);
        adapting->gathered = answer == TRM_NO;
    }
    return true;
}

static int32_t ceiling_of_footings(const trm_world *world) {
    return adapting_of(world)->footings.ceiling;
}

static trm_influence focus_gathered_footings(trm_world *world, const trm_box *box) {
    return trm_focus_footings(world, &adapting_of(world)->footings, box);
}

static bool try_add_gathered_footings(trm_world *world, trm_position foot, int32_t count,
                                      trm_q24 *densities) {
    return trm_try_add_footings(world, &adapting_of(world)->footings, foot, count, densities);
}

const trm_adapter trm_footing_adapter = {try_gather_footings, ceiling_of_footings,
                                         focus_gathered_footings, try_add_gathered_footings};

static bool step_reshaping(trm_world *world) {
    trm_adapting *adapting = adapting_of(world);
    const bool afresh = world->progress == 0;
    world->progress = 1;
    return try_gather_footings(world, afresh) &&
           trm_try_reshape(world, &adapting->footings, &adapting->reshaping);
}

const trm_pass trm_reshaped_structure_passes[] = {
    {step_reshaping, TRM_STAGE_STRUCTURES, TRM_EVERYWHERE},
    {trm_step_structures, TRM_STAGE_STRUCTURES, TRM_EVERYWHERE},
    {0},
};
