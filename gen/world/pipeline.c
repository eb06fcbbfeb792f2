/* Takes a chunk through its stages, a slice at a time. */
#include "gen/world/heightmap.h"
#include "gen/world/world.h"

static void forget_guest_states(trm_open_palette *open) {
    open->palette.count = open->fixed;
    open->overflows = 0;
    open->overflowed = false;
    for (int32_t chain = 0; chain < TRM_PALETTE_CHAINS; chain++)
        while (open->newest[chain] >= open->fixed)
            open->newest[chain] = open->older[open->newest[chain]];
}

trm_status trm_begin_until(trm_world *world, trm_dimension dimension, int32_t chunk_x,
                           int32_t chunk_z, trm_stage last) {
    if (!world || (uint32_t)last > TRM_STAGE_FULL)
        return TRM_ERR_ARGUMENT;
    world->phase = TRM_PHASE_IDLE;
    const trm_status status = trm_check_chunk(&world->config, dimension, chunk_x, chunk_z);
    if (status != TRM_OK)
        return status;
    world->chunk.x = chunk_x;
    world->chunk.z = chunk_z;
    world->chunk.dimension = dimension;
    world->chunk.stage = last;
    world->chunk.height = world->config.terrain->height;
    world->in_cities = world->is_paved = false;
    world->chunk.block_entity_count = 0;
    world->chunk.entity_count = 0;
    memset(world->claims, 0, sizeof world->claims);
    if (world->open_palette)
        forget_guest_states(world->open_palette);
    world->phase = TRM_PHASE_WORKING;
    world->stage = TRM_STAGE_BIOMES;
    world->last_stage = last;
    world->progress = 0;
    return TRM_OK;
}

trm_status trm_begin(trm_world *world, trm_dimension dimension, int32_t chunk_x, int32_t chunk_z) {
    return trm_begin_until(world, dimension, chunk_x, chunk_z, TRM_STAGE_FULL);
}

static trm_stage_step *step_of_stage(const trm_world *world) {
    if (world->stage == TRM_STAGE_DECORATED && world->in_cities)
        return world->config.cities->builder->decorate;
    if (world->stage != TRM_STAGE_STRUCTURES)
        return world->config.terrain->stages[world->stage];
    if (world->in_cities)
        return world->config.cities->builder->step;
    return world->config.structures ? world->config.structures->step : NULL;
}

static void restart_merging_states(trm_world *world) {
    const uint8_t overflows = world->open_palette->overflows;
    (void)trm_begin_until(world, world->chunk.dimension, world->chunk.x, world->chunk.z,
                          world->last_stage);
    world->open_palette->overflows = (uint8_t)(overflows + 1);
}

trm_status trm_step(trm_world *world) {
    if (!world)
        return TRM_ERR_ARGUMENT;
    if (world->phase != TRM_PHASE_WORKING)
        return world->phase == TRM_PHASE_DONE ? TRM_OK : TRM_ERR_NO_CHUNK;
    trm_new_slice(world);
    trm_stage_step *const step = step_of_stage(world);
    if (step && !step(world))
        return TRM_BUSY;
    if (world->open_palette && world->open_palette->overflowed) {
        restart_merging_states(world);
        return TRM_BUSY;
    }
    if (world->stage == TRM_STAGE_CARVED)
        trm_record_terrain_heights(world);
    if (world->stage == TRM_STAGE_STRUCTURES && world->config.cities &&
        world->chunk.dimension == TRM_OVERWORLD && !world->in_cities) {
        world->in_cities = true;
        world->progress = 0;
        return TRM_BUSY;
    }
    if (world->stage == world->last_stage) {
        world->phase = TRM_PHASE_DONE;
        return TRM_OK;
    }
    world->stage = (trm_stage)(world->stage + 1);
    world->progress = 0;
    return TRM_BUSY;
}

trm_stage trm_next_stage(const trm_world *world) {
    return world->stage;
}

void trm_abandon(trm_world *world) {
    if (world->phase == TRM_PHASE_WORKING)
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
