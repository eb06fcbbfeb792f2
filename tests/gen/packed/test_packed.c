#include "gen/block/classic_blocks.h"
#include "gen/core/fixed.h"
#include "gen/core/random.h"
#include "gen/packed/packed_edit.h"
#include "tests/support/worlds.h"

#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#define MOST_BLOCKS (256 * TRM_PACKED_MOST_LAYERS)
#define STORED_SAMPLE "tests/samples/stored/packed-chunk-1.bin"

static const trm_forced_start temple = {TRM_JUNGLE_TEMPLE, 0, 0};
static const trm_rules rules = {.starts = &temple, .start_count = 1};
static const trm_config classic = {
    .seed = 1, .terrain = &trm_classic, .structures = &trm_console_structures, .rules = &rules};

/* In memory of its exact size, at an odd address. The caller frees `data - 1`. */
static trm_packed pack(const trm_chunk *chunk, const trm_config *config) {
    size_t bytes = 0;
    assert_int_equal(trm_pack_chunk(chunk, config, NULL, 0, &bytes), TRM_ERR_BUFFER);
    uint8_t *memory = malloc(bytes + 1);
    assert_non_null(memory);
    assert_int_equal(trm_pack_chunk(chunk, config, memory + 1, bytes - 1, &bytes), TRM_ERR_BUFFER);
    assert_int_equal(trm_pack_chunk(chunk, config, memory + 1, bytes, &bytes), TRM_OK);
    trm_packed packed;
    assert_int_equal(trm_open_packed(&packed, memory + 1, bytes), TRM_OK);
    assert_int_equal(packed.bytes, bytes);
    return packed;
}

static void free_packed(trm_packed packed) {
    free((uint8_t *)packed.data - 1);
}

/* `states` are in the order of a chunk's blocks. */
static void compare_states(const trm_packed *packed, const trm_state *states) {
    for (int32_t section = 0; section < packed->height / 16; section++) {
        trm_state unpacked[4096];
        assert_int_equal(trm_unpack_section(packed, section, unpacked), TRM_OK);
        for (int32_t i = 0; i < 4096; i++) {
            const int32_t layer = section * 16 + i % 16;
            const trm_state state = states[i / 16 * packed->height + layer];
            if (unpacked[i] != state ||
                trm_packed_block(packed, i / 16 % 16, packed->min_y + layer, i / 256) != state)
                fail_msg("column %d, layer %d is not state %d", i / 16, layer, state);
        }
    }
}

static void list_states(const trm_chunk *chunk, trm_state *states) {
    trm_state state_of[256];
    for (size_t i = 0; i < 256; i++)
        state_of[i] = trm_palette_state(chunk->palette, (trm_block)i);
    for (int32_t i = 0; i < 256 * chunk->height; i++)
        states[i] = state_of[chunk->blocks[i]];
}

static void compare_text(const char *one, const char *other) {
    assert_string_equal(one ? one : "(none)", other ? other : "(none)");
}

static size_t compare_entity(const trm_packed *packed, size_t index, const trm_entity *entity) {
    trm_packed_entity found;
    trm_item items[TRM_CONTAINER_SLOTS];
    assert_int_equal(trm_unpack_entity(packed, index, &found), TRM_OK);
    compare_text(found.entity.id, entity->id);
    compare_text(found.entity.variant, entity->variant);
    assert_int_equal(found.entity.loot_seed, entity->loot_seed);
    assert_memory_equal(&found.entity.position, &entity->position, sizeof(trm_position));
    assert_int_equal(found.item_count, trm_entity_items(entity, items));
    for (size_t i = 0; i < found.item_count; i++) {
        compare_text(found.items[i].id, items[i].id);
        compare_text(found.items[i].enchantment, items[i].enchantment);
        assert_int_equal(found.items[i].count, items[i].count);
        assert_int_equal(found.items[i].slot, items[i].slot);
        assert_int_equal(found.items[i].enchantment_level, items[i].enchantment_level);
    }
    return found.item_count;
}

/* Returns how many stacks of items it saw. */
static size_t compare_chunk(const trm_packed *packed, const trm_chunk *chunk) {
    static trm_state states[MOST_BLOCKS];
    assert_true(packed->x == chunk->x && packed->z == chunk->z && packed->min_y == chunk->min_y &&
                packed->height == chunk->height && packed->dimension == chunk->dimension);
    list_states(chunk, states);
    compare_states(packed, states);
    for (int32_t i = 0; i < 256; i++) {
        const int32_t layer = i * 37 % chunk->height;
        const int32_t cell = (layer / 4 * 4 + i / 64) * 4 + i % 16 / 4;
        assert_int_equal(trm_packed_surface_biome(packed, i % 16, i / 16), chunk->biomes[i]);
        assert_int_equal(trm_packed_biome(packed, i % 16, chunk->min_y + layer, i / 16),
                         chunk->biome_cells ? chunk->biome_cells[cell] : chunk->biomes[i]);
    }
    assert_int_equal(packed->block_entity_count, chunk->block_entity_count);
    assert_int_equal(packed->entity_count, chunk->entity_count);
    size_t stacks = 0;
    size_t index = 0;
    for (size_t i = 0; i < chunk->block_entity_count; i++)
        stacks += compare_entity(packed, index++, &chunk->block_entities[i]);
    for (size_t i = 0; i < chunk->entity_count; i++)
        stacks += compare_entity(packed, index++, &chunk->entities[i]);
    assert_int_equal(trm_unpack_entity(packed, index, &(trm_packed_entity){0}), TRM_ERR_NOT_FOUND);
    return stacks;
}

static void every_kind_of_chunk_comes_back(void **state) {
    (void)state;
    const trm_config configs[] = {classic,
                                  {.seed = 2, .terrain = &trm_flat, .cities = &trm_tall_cities},
                                  {.seed = 3,
                                   .size = TRM_SIZE_MAX,
                                   .terrain = &trm_modern,
                                   .structures = &trm_modern_structures}};
    size_t stacks = 0;
    for (size_t i = 0; i < TRM_COUNT(configs); i++) {
        test_world opened = open_test_world(&configs[i], PLENTY);
        for (int32_t n = 0; n < 9; n++) {
            const trm_dimension dimension = (trm_dimension)(n % 3);
            const int32_t half = trm_dimension_size(&configs[i], dimension) / 2;
            const int32_t x[] = {0, -half, 3};
            const int32_t z[] = {0, half - 1, -2};
            const trm_chunk *chunk =
                chunk_until(opened.world, dimension, x[n / 3], z[n / 3], TRM_STAGE_FULL);
            const trm_packed packed = pack(chunk, &configs[i]);
            stacks += compare_chunk(&packed, chunk);
            assert_int_equal(trm_packed_block(&packed, 16, chunk->min_y, 0), TRM_NO_STATE);
            assert_int_equal(trm_packed_block(&packed, 0, chunk->min_y - 1, 0), TRM_NO_STATE);
            assert_int_equal(trm_packed_biome(&packed, 0, INT32_MAX, -1), 255);
            assert_int_equal(trm_unpack_section(&packed, -1, (trm_state[4096]){0}),
                             TRM_ERR_OUTSIDE);
            free_packed(packed);
        }
        close_test_world(&opened);
    }
    assert_true(stacks > 0);
}

static void noise_stays_within_the_bound(void **state) {
    (void)state;
    static TRM_ARENA(memory, MOST_BLOCKS);
    trm_block *const blocks = (trm_block *)memory;
    uint8_t biomes[MOST_BLOCKS / 64];
    trm_random random = trm_random_from(1);
    for (size_t i = 0; i < sizeof biomes; i++)
        biomes[i] = (uint8_t)(i % 251);
    const int32_t heights[] = {16, 128, 240, 256, 384};
    for (size_t n = 0; n < 2 * TRM_COUNT(heights); n++) {
        const trm_chunk chunk = {.height = heights[n / 2],
                                 .stage = TRM_STAGE_FULL,
                                 .palette = &trm_classic_palette,
                                 .blocks = blocks,
                                 .biomes = biomes,
                                 .biome_cells = biomes};
        for (int32_t i = 0, run = 0; i < 256 * chunk.height; i++, run--) {
            blocks[i] = run > 0 ? blocks[i - 1] : (trm_block)trm_random_bits(&random, 8);
            if (run <= 0)
                run = n % 2 ? trm_random_between(&random, 1, 90) : 1;
        }
        const trm_packed packed = pack(&chunk, NULL);
        assert_true(packed.bytes <= TRM_PACKED_BYTES(chunk.height));
        compare_chunk(&packed, &chunk);
        free_packed(packed);
    }
}

static void edits_in_place_agree_with_an_array(void **state) {
    (void)state;
    static trm_state states[MOST_BLOCKS];
    static uint8_t data[1 << 20];
    const trm_config tall = {.seed = 2, .terrain = &trm_classic, .cities = &trm_tall_cities};
    const trm_state soil[] = {0, trm_state_named("dirt"), trm_state_named("grass_block"),
                              trm_state_named("snow"), trm_state_named("bedrock")};
    trm_random random = trm_random_from(2);
    for (int32_t n = 0; n < 2; n++) {
        test_world opened = open_test_world(n ? &tall : &classic, PLENTY);
        const trm_chunk *chunk = chunk_until(opened.world, TRM_OVERWORLD, 1, 1, TRM_STAGE_FULL);
        size_t bytes = 0;
        assert_int_equal(trm_pack_chunk(chunk, NULL, data, sizeof data, &bytes), TRM_OK);
        list_states(chunk, states);
        for (int32_t i = 1; i <= 12000; i++) {
            trm_packed_edit edit = {0};
            edit.column = (uint32_t)trm_random_below(&random, i % 2 ? 256 : 9);
            edit.layer = trm_random_below(&random, chunk->height);
            edit.state = i % 7 ? soil[trm_random_below(&random, 5)] : (trm_state)(i % 997);
            int32_t cost = 0;
            const uint32_t capacity = trm_edit_packed(data, trm_packed_size(data), &edit, &cost);
            assert_in_range(capacity, trm_packed_size(data) + 1, sizeof data - 1);
            data[capacity] = 0xA5;
            assert_int_equal(trm_edit_packed(data, capacity, &edit, &cost), 0);
            assert_int_equal(data[capacity], 0xA5);
            states[(int32_t)edit.column * chunk->height + edit.layer] = edit.state;
            if (i % 4000 == 0) {
                trm_packed packed;
                assert_int_equal(trm_open_packed(&packed, data, sizeof data), TRM_OK);
                compare_states(&packed, states);
            }
        }
        assert_true(trm_slot_count(data) > 900);
        close_test_world(&opened);
    }
}

static size_t read_stored_sample(uint8_t *data, size_t capacity) {
    FILE *file = fopen(STORED_SAMPLE, "rb");
    assert_non_null(file);
    const size_t bytes = fread(data, 1, capacity, file);
    assert_int_equal(fclose(file), 0);
    return bytes;
}

static void a_chunk_of_version_1_opens(void **state) {
    (void)state;
    uint8_t data[8192];
    trm_packed packed;
    assert_int_equal(trm_open_packed(&packed, data, read_stored_sample(data, sizeof data)), TRM_OK);
    assert_true(packed.x == 0 && packed.z == 0 && packed.height == 128);
    uint32_t sum = 0;
    for (int32_t i = 0; i < 256 * 128; i++)
        sum = sum * 31 + trm_packed_block(&packed, i / 128 % 16, i % 128, i / 2048);
    assert_int_equal(sum, 1259946978U);
    assert_int_equal(trm_packed_block(&packed, 0, 0, 0), trm_state_named("bedrock"));
    assert_int_equal(trm_packed_biome(&packed, 0, 0, 0), 2);
    trm_packed_entity entity;
    assert_int_equal(trm_unpack_entity(&packed, 0, &entity), TRM_OK);
    assert_string_equal(entity.entity.id, "dispenser");
    assert_string_equal(entity.items[0].id, "arrow");
}

static void truncated_or_foreign_data_is_refused(void **state) {
    (void)state;
    uint8_t data[8192];
    const size_t bytes = read_stored_sample(data, sizeof data);
    trm_packed packed;
    for (size_t fewer = 0; fewer < bytes; fewer++) {
        assert_int_equal(trm_open_packed(&packed, data, fewer), TRM_ERR_DATA);
        assert_int_equal(trm_packed_block(&packed, 0, 0, 0), TRM_NO_STATE);
    }
    for (size_t at = 0; at <= TRM_PACKED_BIOMES_AT + 2; at++) {
        if (at >= TRM_PACKED_X_AT && at <= TRM_PACKED_MIN_SECTION_AT)
            continue; /* any position is sound */
        data[at] ^= 0x40;
        assert_int_equal(trm_open_packed(&packed, data, bytes), TRM_ERR_DATA);
        data[at] ^= 0x40;
    }
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(every_kind_of_chunk_comes_back),
        cmocka_unit_test(noise_stays_within_the_bound),
        cmocka_unit_test(edits_in_place_agree_with_an_array),
        cmocka_unit_test(a_chunk_of_version_1_opens),
        cmocka_unit_test(truncated_or_foreign_data_is_refused),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
