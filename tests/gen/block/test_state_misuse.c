/* The calls on block states and palettes survive null pointers and numbers that name nothing. */
#include "tests/support/worlds.h"

#include "gen/core/fixed.h"

#define WRONG(call) assert_int_equal(call, TRM_ERR_ARGUMENT)

static void a_number_beyond_the_table_names_nothing(void **state) {
    (void)state;
    const trm_state beyond[] = {trm_state_count(), TRM_FIRST_MOD_STATE, TRM_FIRST_OWN_STATE - 1,
                                TRM_NO_STATE};
    char text[TRM_STATE_NAME_BYTES];
    for (const trm_state *number = beyond; number < beyond + TRM_COUNT(beyond); number++) {
        assert_null(trm_state_name(*number, text));
        assert_null(trm_state_block(*number));
        assert_null(trm_state_key(*number, 0));
        assert_null(trm_state_value(*number, "facing"));
        assert_null(trm_state_block_entity(*number));
        assert_null(trm_mod_state_name(NULL, *number));
        assert_false(trm_state_has(*number, "facing", "east"));
        assert_int_equal(trm_default_state(*number), TRM_NO_STATE);
        assert_int_equal(trm_state_with(*number, "facing", "east"), TRM_NO_STATE);
        assert_int_equal(trm_state_turned(*number, 1), *number);
        assert_int_equal(trm_state_kind(*number).material, TRM_SOLID);
        assert_int_equal(trm_mod_state_kind(NULL, *number).material, TRM_SOLID);
        assert_int_equal(trm_state_id(*number, TRM_CLASSIC_IDS), 1);
    }
    assert_int_equal(trm_beta_id(UINT16_MAX), 0);
}

static void a_missing_text_names_nothing(void **state) {
    (void)state;
    const trm_state stairs = trm_state_named("oak_stairs");
    assert_int_equal(trm_state_named(NULL), TRM_NO_STATE);
    assert_int_equal(trm_mod_state_named(NULL, "a:b"), TRM_NO_STATE);
    assert_int_equal(trm_mod_state_named(&(trm_pack){0}, "a:b"), TRM_NO_STATE);
    assert_null(trm_mod_state_name(&(trm_pack){0}, TRM_FIRST_MOD_STATE));
    assert_null(trm_state_name(stairs, NULL));
    assert_null(trm_state_key(stairs, SIZE_MAX));
    assert_null(trm_state_value(stairs, NULL));
    assert_false(trm_state_has(stairs, NULL, "east") || trm_state_has(stairs, "facing", NULL));
    assert_int_equal(trm_state_with(stairs, NULL, "east"), TRM_NO_STATE);
    assert_int_equal(trm_state_with(stairs, "facing", NULL), TRM_NO_STATE);
    assert_int_equal(trm_state_turned(stairs, INT32_MIN), stairs);
    assert_int_equal(trm_state_turned(stairs, INT32_MAX), trm_state_turned(stairs, 3));
    assert_false(trm_name_matches(NULL, "*") || trm_name_matches("stone", NULL));
}

static void missing_parts_are_refused(void **state) {
    (void)state;
    char text[TRM_PARTS_TEXT_BYTES];
    trm_state_parts parts;
    assert_false(trm_parts_parse(NULL, "stone") || trm_parts_parse(&parts, NULL));
    assert_true(trm_parts_parse(&parts, "ladder[facing=east]"));
    assert_null(trm_parts_format(NULL, text));
    assert_null(trm_parts_format(&parts, NULL));
    assert_string_equal(trm_parts_value(NULL, "facing"), "");
    assert_string_equal(trm_parts_value(&parts, NULL), "");
    assert_false(trm_parts_have(NULL, "facing", "east") || trm_parts_have(&parts, NULL, "east") ||
                 trm_parts_have(&parts, "facing", NULL));
    assert_false(trm_parts_set(NULL, "a", "b") || trm_parts_set(&parts, NULL, "b") ||
                 trm_parts_set(&parts, "a", NULL));
    trm_parts_unset(NULL, "facing");
    trm_parts_unset(&parts, NULL);
    trm_parts_turn(NULL);
    assert_string_equal(trm_parts_format(&parts, text), "ladder[facing=east]");
}

static void a_missing_palette_or_array_is_refused(void **state) {
    (void)state;
    static uint8_t out[4096];
    const trm_array array = {.x_stride = 1, .y_stride = 256, .z_stride = 16, .bits = 8};
    trm_id_table table;
    trm_block block = 0;
    assert_int_equal(trm_palette_size(NULL), 0);
    assert_int_equal(trm_palette_kind(NULL, 0).material, TRM_SOLID);
    assert_int_equal(trm_palette_state(NULL, 0), TRM_NO_STATE);
    WRONG(trm_palette_find(NULL, 0, &block));
    WRONG(trm_palette_find(&trm_classic_palette, 0, NULL));
    WRONG(trm_fill_ids(NULL, &trm_classic_palette, TRM_STATE_IDS));
    WRONG(trm_fill_ids(&table, NULL, TRM_STATE_IDS));
    WRONG(trm_fill_ids(&table, &trm_classic_palette, (trm_id_set)1000));
    assert_int_equal(trm_fill_ids(&table, &trm_classic_palette, TRM_CLASSIC_IDS), TRM_OK);

    test_world opened = open_test_world(&(trm_config){.terrain = &trm_flat}, SMALLEST);
    const trm_chunk *const chunk = chunk_until(opened.world, TRM_OVERWORLD, 0, 0, TRM_STAGE_FULL);
    WRONG(trm_copy_ids(NULL, 0, &table, &array, out));
    WRONG(trm_copy_ids(chunk, 0, NULL, &array, out));
    WRONG(trm_copy_ids(chunk, 0, &table, NULL, out));
    WRONG(trm_copy_ids(chunk, 0, &table, &array, NULL));
    WRONG(trm_copy_ids(chunk, 0, &table, &(trm_array){.bits = 5}, out));
    WRONG(trm_copy_ids(chunk, 0, &table, &(trm_array){.bits = 8, .shift = UINT8_MAX}, out));
    assert_int_equal(trm_copy_ids(chunk, INT32_MAX, &table, &array, out), TRM_ERR_OUTSIDE);
    WRONG(trm_copy_light(NULL, &array, out));
    WRONG(trm_copy_light(out, NULL, out));
    WRONG(trm_copy_light(out, &array, NULL));
    close_test_world(&opened);
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(a_number_beyond_the_table_names_nothing),
        cmocka_unit_test(a_missing_text_names_nothing),
        cmocka_unit_test(missing_parts_are_refused),
        cmocka_unit_test(a_missing_palette_or_array_is_refused),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
