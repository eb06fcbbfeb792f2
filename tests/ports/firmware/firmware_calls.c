#include "tests/ports/firmware/firmware_calls.h"

#define SECTION_BLOCKS 4096

static void hash_bytes(cost_meter *meter, const uint8_t *bytes, size_t count) {
    for (size_t i = 0; i < count; i++)
        meter_add_to_hash(meter, bytes[i]);
}

static trm_status hash_copies(cost_meter *meter, const trm_chunk *chunk, uint8_t *buffer) {
    const trm_layout layout = {trm_classic_ids, 1, 256, 16, 1};
    trm_status status = trm_copy_section(chunk, 3, &layout, buffer);
    if (status == TRM_OK)
        status =
            trm_copy_legacy_section(chunk, 4, buffer + SECTION_BLOCKS, buffer + 2 * SECTION_BLOCKS);
    hash_bytes(meter, buffer, 5 * SECTION_BLOCKS / 2);
    if (status == TRM_OK)
        status = trm_copy_column(chunk, 5, 9, &(trm_layout){NULL, 0, 1, 0, 1}, buffer);
    hash_bytes(meter, buffer, (size_t)chunk->height);
    for (int32_t map = TRM_WORLD_SURFACE_WG; map <= TRM_MOTION_BLOCKING_NO_LEAVES; map++)
        meter_add_to_hash(meter, (uint64_t)trm_height(chunk, (trm_heightmap)map, 5, 9));
    return status;
}

static trm_status hash_saved_starts(cost_meter *meter, trm_world *world, const trm_start *start,
                                    uint8_t *buffer) {
    const trm_area chunks = {start->chunk_x, start->chunk_z, start->chunk_x, start->chunk_z};
    size_t bytes = 0;
    const trm_status status =
        trm_save_structures(world, &chunks, buffer, CALLS_BUFFER_BYTES, &bytes);
    if (status != TRM_OK)
        return status;
    hash_bytes(meter, buffer, bytes);
    return trm_load_structures(world, buffer, bytes);
}

static trm_status hash_places(cost_meter *meter, trm_world *world, const trm_start *start) {
    trm_piece piece;
    trm_start found;
    const trm_spawn *spawns = NULL;
    size_t spawn_count = 0;
    trm_position feet = {0, 0, 0};
    trm_status status = trm_start_piece(world, start, 0, &piece);
    if (status != TRM_OK)
        return status;
    const trm_position inside = {piece.box.x0, piece.box.y1, piece.box.z0};
    meter_add_to_hash(meter, trm_spawns_at(world, TRM_OVERWORLD, inside, &spawns, &spawn_count));
    meter_add_to_hash(meter, spawn_count);
    status = trm_structure_at(world, TRM_OVERWORLD, inside, &found, NULL);
    if (status == TRM_OK)
        status = trm_safe_spawn_point(world, &feet);
    meter_add_to_hash(meter, (uint64_t)feet.x);
    meter_add_to_hash(meter, (uint64_t)feet.y);
    meter_add_to_hash(meter, (uint64_t)feet.z);
    return status;
}

trm_status hash_other_calls(cost_meter *meter, trm_world *world, const trm_start *start,
                            uint8_t buffer[CALLS_BUFFER_BYTES]) {
    trm_status status = hash_copies(meter, trm_result(world), buffer);
    if (status == TRM_OK)
        status = hash_saved_starts(meter, world, start, buffer);
    return status == TRM_OK ? hash_places(meter, world, start) : status;
}
