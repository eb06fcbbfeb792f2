/* The harness of packed chunks: what opens must read the same in every way, and take edits. */
#include "gen/packed/packed_edit.h"
#include "tests/fuzz/harness.h"

#include <string.h>

#define ARENA_BYTES ((size_t)1 << 20)
#define EDIT_ROOM 32768

static void read_packed_blocks(const trm_packed *packed) {
    for (int32_t section = 0; section < packed->height / 16; section++) {
        trm_state states[4096];
        require(trm_unpack_section(packed, section, states) == TRM_OK);
        for (int32_t column = 0; column < 256; column++) {
            const int32_t y = (column + section) % 16;
            require(trm_packed_block(packed, column % 16, packed->min_y + section * 16 + y,
                                     column / 16) == states[column * 16 + y]);
        }
    }
    trm_packed_surface_biome(packed, 15, 15);
    trm_packed_biome(packed, 15, packed->min_y + packed->height - 1, 15);
}

static void read_packed_entities(const trm_packed *packed) {
    const size_t count = (size_t)packed->block_entity_count + packed->entity_count;
    for (size_t i = 0; i < count; i += 1 + count / 16) {
        trm_packed_entity entity;
        require(trm_unpack_entity(packed, i, &entity) == TRM_OK && strlen(entity.entity.id) > 0);
        for (size_t stack = 0; stack < entity.item_count; stack++)
            require(entity.items[stack].slot < TRM_CONTAINER_SLOTS &&
                    strlen(entity.items[stack].id) > 0);
    }
}

static void edit_packed_copy(const trm_packed *packed) {
    const uint32_t capacity = (uint32_t)packed->bytes + EDIT_ROOM;
    uint8_t *const copy = malloc(capacity);
    require(copy != NULL);
    memcpy(copy, packed->data, packed->bytes);
    const trm_packed_edit edit = {capacity % 256, (int32_t)(capacity / 7) % packed->height, 12345,
                                  0};
    int32_t cost = 0;
    trm_packed edited;
    if (trm_edit_packed(copy, capacity, &edit, &cost) == 0) {
        require(trm_open_packed(&edited, copy, capacity) == TRM_OK);
        require(trm_packed_block(&edited, (int32_t)edit.column % 16, packed->min_y + edit.layer,
                                 (int32_t)edit.column / 16) == edit.state);
    }
    free(copy);
}

static bool accepts_packed(const uint8_t *bytes, size_t count) {
    trm_packed packed;
    if (trm_open_packed(&packed, bytes, count) != TRM_OK)
        return false;
    require(packed.bytes <= count);
    read_packed_blocks(&packed);
    read_packed_entities(&packed);
    edit_packed_copy(&packed);
    return true;
}

static void give_packed(sample_taker *take) {
    static TRM_ARENA(memory, ARENA_BYTES);
    static const trm_forced_start temple = {TRM_JUNGLE_TEMPLE, 0, 0};
    static const trm_rules rules = {.starts = &temple, .start_count = 1};
    const trm_config configs[] = {
        {.seed = 3, .terrain = &trm_flat, .structures = &trm_console_structures, .rules = &rules},
        {.seed = 3, .terrain = &trm_modern}};
    for (size_t i = 0; i < 2; i++) {
        trm_world *world = NULL;
        byte_buffer data = {0};
        buffer_reserve(&data, 65536);
        require(trm_open(&world, &configs[i], memory, ARENA_BYTES) == TRM_OK);
        require(trm_generate(world, TRM_OVERWORLD, 0, 0) == TRM_OK);
        require(trm_pack_chunk(trm_result(world), &configs[i], data.bytes, data.capacity,
                               &data.count) == TRM_OK);
        take(&data);
    }
}

const fuzz_harness packed_harness = {"packed", accepts_packed, give_packed, MUTATE_IN_PLACE};
