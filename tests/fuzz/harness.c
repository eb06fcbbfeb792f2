#include "tests/fuzz/harness.h"

#include <string.h>

#define MAX_QUERIED_STARTS 4

const fuzz_harness *const fuzz_harnesses[] = {
    &json_harness,     &nbt_harness,     &inflate_harness,    &zip_harness,
    &rules_harness,    &options_harness, &saved_harness,      &pack_harness,
    &compiled_harness, &packed_harness,  &level_save_harness, NULL};

const char *fuzz_scratch_path;

typedef struct start_queries {
    trm_world *world;
    size_t count;
} start_queries;

static bool query_start(void *context, const trm_start *start) {
    start_queries *const queries = context;
    trm_piece piece;
    for (uint16_t i = 0; i < start->piece_count; i++) {
        require(trm_start_piece(queries->world, start, i, &piece) == TRM_OK);
        require(strlen(piece.name) <= UINT16_MAX);
    }
    trm_start found;
    const trm_spawn *spawns = NULL;
    size_t count = 0;
    trm_structure_at(queries->world, start->dimension, start->position, &found, &piece);
    if (trm_spawns_at(queries->world, start->dimension, start->position, &spawns, &count) == TRM_OK)
        for (size_t i = 0; i < count; i++)
            require(strlen(spawns[i].mob) <= UINT16_MAX);
    return ++queries->count < MAX_QUERIED_STARTS;
}

void query_structures(trm_world *world, trm_dimension dimension, trm_area chunks) {
    require(trm_each_start(world, dimension, TRM_ANY_STRUCTURE, &chunks, query_start,
                           &(start_queries){world, 0}) == TRM_OK);
}

void build_structures(trm_world *world, trm_dimension dimension, int32_t chunk_x, int32_t chunk_z) {
    require(trm_begin_until(world, dimension, chunk_x, chunk_z, TRM_STAGE_STRUCTURES) == TRM_OK);
    while (trm_step(world) == TRM_BUSY)
        continue;
    const trm_chunk *const chunk = trm_result(world);
    for (size_t block = 0; block < 256 && trm_block_name(chunk->palette, (trm_block)block); block++)
        require(strlen(trm_block_name(chunk->palette, (trm_block)block)) <= UINT16_MAX);
    trm_item items[TRM_CONTAINER_SLOTS];
    for (size_t i = 0; i < (size_t)chunk->block_entity_count + chunk->entity_count; i++) {
        const trm_entity *const entity = i < chunk->entity_count
                                             ? &chunk->entities[i]
                                             : &chunk->block_entities[i - chunk->entity_count];
        require(entity->position.x >> 4 == chunk_x && entity->position.z >> 4 == chunk_z);
        for (size_t stack = trm_entity_items(entity, items); stack-- > 0;)
            require(items[stack].slot < TRM_CONTAINER_SLOTS && strlen(items[stack].id) > 0);
    }
}
