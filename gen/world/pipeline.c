/* Takes a chunk through the passes of its stages, a slice at a time. */
#include "gen/world/world.h"

/* A larger piece would be refused by a slice that has only just begun. */
#define LARGEST_AFFORDED (TRM_MIN_BUDGET + 2000)

/* After so many steps in a row that queries may have undone, the chunk has its way. */
#define MOST_INTERRUPTIONS 16

void trm_add_passes(trm_world *world, const trm_pass *passes) {
    for (; passes->step; passes++) {
        TRM_ASSERT(world->pass_count < TRM_MAX_PASSES);
        int32_t place = world->pass_count++;
        for (; place > 0 && world->passes[place - 1]->stage > passes->stage; place--)
            world->passes[place] = world->passes[place - 1];
        world->passes[place] = passes;
    }
}

static void rewind_chunk(trm_world *world) {
    world->chunk.height = world->config.terrain->height;
    world->chunk.block_entity_count = 0;
    world->chunk.entity_count = 0;
    world->is_paved = world->is_exclusive = false;
    world->interruptions = 0;
    world->reshape_ground = NULL;
    memset(world->claims, 0, sizeof world->claims);
    world->stage = TRM_STAGE_BIOMES;
    world->pass = 0;
    world->progress = 0;
}

void trm_restart_chunk(trm_world *world) {
    rewind_chunk(world);
    world->restarts++;
}

TRM_NOINLINE trm_status trm_begin_until(trm_world *world, trm_dimension dimension, int32_t chunk_x,
                                        int32_t chunk_z, trm_stage last) {
    if (!world || (uint32_t)last > TRM_STAGE_FULL)
        return TRM_ERR_ARGUMENT;
    const trm_status status = trm_check_chunk(&world->config, dimension, chunk_x, chunk_z);
    if (status != TRM_OK)
        return status;
    world->chunk.x = chunk_x;
    world->chunk.z = chunk_z;
    world->chunk.dimension = dimension;
    world->chunk.stage = last;
    world->last_stage = last;
    world->restarts = 0;
    world->is_surface_only = false;
    world->phase = TRM_PHASE_WORKING;
    rewind_chunk(world);
    return TRM_OK;
}

trm_status trm_begin(trm_world *world, trm_dimension dimension, int32_t chunk_x, int32_t chunk_z) {
    return trm_begin_until(world, dimension, chunk_x, chunk_z, TRM_STAGE_FULL);
}

bool trm_try_overdraw(trm_world *world, int32_t instructions) {
    const bool affords =
        world->has_waited ||
        (!trm_slice_spent(world) &&
         world->slice_left >= trm_min(instructions, LARGEST_AFFORDED) - TRM_OVERDRAFT);
    world->has_waited = false;
    if (!affords) {
        world->is_waiting = true;
        world->slice_left = trm_min(world->slice_left, 0);
    }
    return affords;
}

TRM_NOINLINE void trm_begin_slice(trm_world *world, uint32_t budget) {
    world->slice_left = trm_slice_of(budget);
    world->has_waited = world->is_waiting;
    world->is_waiting = false;
}

static bool try_passes_of_stage(trm_world *world) {
    for (; world->pass < world->pass_count; world->pass++, world->progress = 0) {
        const trm_pass *pass = world->passes[world->pass];
        if (pass->stage != world->stage)
            break;
        if (!(pass->dimensions >> world->chunk.dimension & 1))
            continue;
        const int32_t before = world->progress;
        const bool done = !trm_slice_spent(world) && pass->step(world);
        if (done || world->progress != before)
            trm_note_progress(world);
        if (!done)
            return false;
        world->is_exclusive = false;
    }
    return true;
}

static bool chunk_has_precedence(const trm_world *world) {
    return world->phase == TRM_PHASE_WORKING &&
           (world->is_exclusive || world->interruptions >= MOST_INTERRUPTIONS);
}

TRM_NOINLINE bool trm_try_interrupt(trm_world *world) {
    if (chunk_has_precedence(world) && try_passes_of_stage(world))
        trm_note_progress(world);
    world->was_queried = !chunk_has_precedence(world) && !trm_slice_spent(world);
    return world->was_queried;
}

void trm_interrupt(trm_world *world) {
    do
        trm_new_slice(world);
    while (!trm_try_interrupt(world));
}

TRM_NOINLINE static trm_status step_in_stage(trm_world *world) {
    if (world->phase != TRM_PHASE_WORKING)
        return world->phase == TRM_PHASE_DONE ? TRM_OK : TRM_ERR_NO_CHUNK;
    if (world->was_queried && world->interruptions < MOST_INTERRUPTIONS)
        world->interruptions++;
    world->was_queried = false;
    if (!try_passes_of_stage(world))
        return TRM_BUSY;
    if (world->stage == world->last_stage) {
        world->phase = TRM_PHASE_DONE;
        return TRM_OK;
    }
    world->stage = (trm_stage)(world->stage + 1);
    return TRM_BUSY;
}

trm_status trm_step(trm_world *world) {
    if (!world)
        return TRM_ERR_ARGUMENT;
    trm_begin_slice(world, TRM_SLICE);
    return step_in_stage(world);
}

bool trm_try_chunk(trm_world *world) {
    while (step_in_stage(world) == TRM_BUSY)
        if (trm_slice_spent(world))
            return false;
    return true;
}

trm_status trm_step_for(trm_world *world, uint32_t budget) {
    if (!world)
        return TRM_ERR_ARGUMENT;
    trm_begin_slice(world, budget);
    return trm_try_chunk(world) ? step_in_stage(world) : TRM_BUSY;
}

trm_stage trm_next_stage(const trm_world *world) {
    return world ? world->stage : TRM_STAGE_BIOMES;
}

void trm_abandon(trm_world *world) {
    if (world && world->phase == TRM_PHASE_WORKING)
        world->phase = TRM_PHASE_IDLE;
}

trm_status trm_generate(trm_world *world, trm_dimension dimension, int32_t chunk_x,
                        int32_t chunk_z) {
    trm_status status = trm_begin(world, dimension, chunk_x, chunk_z);
    if (status != TRM_OK)
        return status;
    do
        status = trm_step(world);
    while (status == TRM_BUSY);
    return status;
}

const trm_chunk *trm_result(const trm_world *world) {
    return world && world->phase == TRM_PHASE_DONE && !world->is_surface_only ? &world->chunk
                                                                              : NULL;
}
