/* Takes a chunk through the passes of its stages, a slice at a time. */
#include "gen/world/world.h"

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
    world->is_paved = false;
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

trm_status trm_begin_until(trm_world *world, trm_dimension dimension, int32_t chunk_x,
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
    world->phase = TRM_PHASE_WORKING;
    rewind_chunk(world);
    return TRM_OK;
}

trm_status trm_begin(trm_world *world, trm_dimension dimension, int32_t chunk_x, int32_t chunk_z) {
    return trm_begin_until(world, dimension, chunk_x, chunk_z, TRM_STAGE_FULL);
}

static bool try_passes_of_stage(trm_world *world) {
    for (; world->pass < world->pass_count; world->pass++, world->progress = 0) {
        const trm_pass *pass = world->passes[world->pass];
        if (pass->stage != world->stage)
            break;
        if ((pass->dimensions >> world->chunk.dimension & 1) &&
            (trm_slice_spent(world) || !pass->step(world)))
            return false;
    }
    return true;
}

static trm_status step_in_stage(trm_world *world) {
    if (world->phase != TRM_PHASE_WORKING)
        return world->phase == TRM_PHASE_DONE ? TRM_OK : TRM_ERR_NO_CHUNK;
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
    trm_new_slice(world);
    return step_in_stage(world);
}

trm_status trm_step_for(trm_world *world, uint32_t budget) {
    if (!world)
        return TRM_ERR_ARGUMENT;
    world->slice_left = budget < TRM_MIN_BUDGET ? TRM_MIN_BUDGET
                        : budget > INT32_MAX    ? INT32_MAX
                                                : (int32_t)budget;
    trm_status status;
    do
        status = step_in_stage(world);
    while (status == TRM_BUSY && !trm_slice_spent(world));
    return status;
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
    return world && world->phase == TRM_PHASE_DONE ? &world->chunk : NULL;
}
