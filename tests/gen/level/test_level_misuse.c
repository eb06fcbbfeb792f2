/* The calls on levels and packed chunks survive null pointers and wild values. */
#include "tests/support/plain_level.h"

#include "gen/core/fixed.h"

#define WRONG(call) assert_int_equal(call, TRM_ERR_ARGUMENT)
#define REFUSED(call) assert_true((call) > TRM_BUSY)

static const int32_t wild[] = {INT32_MIN, -(1 << 28), 1 << 28, INT32_MAX};
static const trm_config flat = {.terrain = &trm_flat};
static const trm_level_config view = {.radius = 1};
static trm_state states[TRM_BORDERED_BLOCKS];
static uint8_t bytes[1 << 14];

static void a_missing_level_is_refused(void **state) {
    (void)state;
    const trm_position at = {0};
    trm_level *level = NULL;
    trm_section section = {0};
    trm_entity entity;
    size_t count = 0;
    int32_t y = 0;
    assert_int_equal(trm_level_bytes(NULL, &view) + trm_level_bytes(&flat, NULL), 0);
    assert_int_equal(trm_level_least_bytes(NULL, &view) + trm_level_least_bytes(&flat, NULL), 0);
    WRONG(trm_level_open(NULL, &flat, &view, bytes, sizeof bytes));
    WRONG(trm_level_open(&level, NULL, &view, bytes, sizeof bytes));
    WRONG(trm_level_open(&level, &flat, NULL, bytes, sizeof bytes));
    REFUSED(trm_level_open(&level, &flat, &view, NULL, SIZE_MAX));
    WRONG(trm_level_focus(NULL, TRM_OVERWORLD, at));
    WRONG(trm_level_step(NULL, 0));
    WRONG(trm_level_block(NULL, at, states));
    WRONG(trm_level_light(NULL, at, bytes, bytes));
    WRONG(trm_level_biome(NULL, at, bytes));
    WRONG(trm_level_height(NULL, 0, 0, &y, states));
    WRONG(trm_level_set(NULL, at, 0));
    WRONG(trm_level_sync(NULL));
    WRONG(trm_level_put_record(NULL, 0, bytes, 1));
    WRONG(trm_level_get_record(NULL, 0, bytes, 1, &count));
    WRONG(trm_level_copy(NULL, &(trm_box){0}, states, bytes));
    WRONG(trm_level_next_change(NULL, &section));
    WRONG(trm_level_section(NULL, section, states, bytes));
    WRONG(trm_level_next_entity(NULL, &entity, NULL));
    trm_level_measure(NULL, &(trm_level_usage){0});
    assert_null(trm_level_world(NULL));
    assert_null(trm_level_lend_world(NULL));
}

static void a_level_refuses_wild_values(void **state) {
    (void)state;
    test_level opened = open_test_level(&flat, &view, 0);
    trm_level *const level = opened.level;
    const trm_position at = {0};
    int32_t y = 0;
    assert_int_equal(trm_level_focus(level, TRM_OVERWORLD, at), TRM_OK);
    settle_level(level);
    WRONG(trm_level_block(level, at, NULL));
    WRONG(trm_level_biome(level, at, NULL));
    WRONG(trm_level_copy(level, NULL, states, bytes));
    WRONG(trm_level_next_change(level, NULL));
    WRONG(trm_level_next_entity(level, NULL, NULL));
    WRONG(trm_level_put_record(level, 0, NULL, 1));
    WRONG(trm_level_get_record(level, 0, bytes, 1, NULL));
    REFUSED(trm_level_put_record(level, UINT64_MAX, bytes, 1));
    REFUSED(trm_level_put_record(level, 0, bytes, SIZE_MAX));
    REFUSED(trm_level_set(level, at, TRM_NO_STATE));
    trm_level_measure(level, NULL);
    for (size_t i = 0; i < TRM_COUNT(wild); i++) {
        const int32_t v = wild[i];
        assert_int_equal(trm_level_bytes(&flat, &(trm_level_config){.radius = v}), 0);
        WRONG(trm_level_focus(level, (trm_dimension)v, at));
        REFUSED(trm_level_block(level, (trm_position){0, v, 0}, states));
        REFUSED(trm_level_light(level, (trm_position){v, 0, 0}, bytes, bytes));
        REFUSED(trm_level_biome(level, (trm_position){0, 0, v}, bytes));
        REFUSED(trm_level_set(level, (trm_position){v, v, v}, 0));
        REFUSED(trm_level_height(level, v, v, &y, states));
        REFUSED(trm_level_section(level, (trm_section){v, v, v}, states, bytes));
    }
    assert_int_equal(trm_level_block(level, at, states), TRM_OK);
    close_test_level(&opened);
}

static void a_missing_packed_chunk_is_refused(void **state) {
    (void)state;
    test_world opened = open_test_world(&flat, SMALLEST);
    const trm_chunk *const chunk = chunk_until(opened.world, TRM_OVERWORLD, 0, 0, TRM_STAGE_FULL);
    trm_packed packed;
    trm_packed_entity entity;
    size_t count = 0;
    WRONG(trm_pack_chunk(NULL, NULL, bytes, sizeof bytes, &count));
    WRONG(trm_pack_chunk(chunk, NULL, bytes, sizeof bytes, NULL));
    WRONG(trm_open_packed(NULL, bytes, sizeof bytes));
    REFUSED(trm_open_packed(&packed, NULL, sizeof bytes));
    assert_int_equal(trm_packed_block(NULL, 0, 0, 0), TRM_NO_STATE);
    assert_int_equal(trm_packed_biome(NULL, 0, 0, 0), UINT8_MAX);
    assert_int_equal(trm_packed_surface_biome(NULL, 0, 0), UINT8_MAX);
    WRONG(trm_unpack_section(NULL, 0, states));
    WRONG(trm_unpack_entity(NULL, 0, &entity));
    assert_int_equal(trm_pack_chunk(chunk, NULL, bytes, sizeof bytes, &count), TRM_OK);
    assert_int_equal(trm_open_packed(&packed, bytes, count), TRM_OK);
    WRONG(trm_unpack_section(&packed, 0, NULL));
    WRONG(trm_unpack_entity(&packed, 0, NULL));
    REFUSED(trm_unpack_entity(&packed, SIZE_MAX, &entity));
    for (size_t i = 0; i < TRM_COUNT(wild); i++) {
        assert_int_equal(trm_packed_block(&packed, 0, wild[i], 0), TRM_NO_STATE);
        assert_int_equal(trm_packed_biome(&packed, wild[i], 0, 0), UINT8_MAX);
        assert_int_equal(trm_packed_surface_biome(&packed, 0, wild[i]), UINT8_MAX);
        REFUSED(trm_unpack_section(&packed, wild[i], states));
    }
    close_test_world(&opened);
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(a_missing_level_is_refused),
        cmocka_unit_test(a_level_refuses_wild_values),
        cmocka_unit_test(a_missing_packed_chunk_is_refused),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
