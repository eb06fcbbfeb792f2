#include "tests/support/worlds.h"

static void numbers_are_themselves(void **state) {
    (void)state;
    assert_int_equal(trm_seed_from_text("0"), 0);
    assert_int_equal(trm_seed_from_text("+12"), 12);
    assert_int_equal(trm_seed_from_text("9223372036854775807"), INT64_MAX);
    assert_int_equal(trm_seed_from_text("-9223372036854775808"), INT64_MIN);
}

static void blanks_and_a_typeset_minus_change_no_number(void **state) {
    (void)state;
    static const char *const spellings[] = {" -12345",      "-12345 ",     "-12345\r\n",
                                            "\t-012345",    "\u221212345", "\u201312345",
                                            "\uFEFF-12345", "-12345\u00A0"};
    for (size_t i = 0; i < sizeof spellings / sizeof *spellings; i++)
        assert_int_equal(trm_seed_from_text(spellings[i]), -12345);
    assert_int_equal(trm_seed_from_text(" -9223372036854775808\r"), INT64_MIN);
}

static void text_is_trimmed_as_the_game_trims_it(void **state) {
    (void)state;
    assert_int_equal(trm_seed_from_text(" gargamel \r"), -1623774494);
    assert_int_equal(trm_seed_from_text("1 2"), ('1' * 31 + ' ') * 31 + '2');
    assert_int_equal(trm_seed_from_text("- 1"), ('-' * 31 + ' ') * 31 + '1');
    assert_int_equal(trm_seed_from_text("a\u00A0"), 'a' * 31 + 0xA0);
    assert_int_equal(trm_seed_from_text("  "), 0);
}

static void text_is_hashed_over_utf16(void **state) {
    (void)state;
    assert_int_equal(trm_seed_from_text("gargamel"), -1623774494);
    assert_int_equal(trm_seed_from_text("\xC3\xA9"), 233);
    assert_int_equal(trm_seed_from_text("\xF0\x9F\x98\x80"), 1772899);
    assert_int_equal(trm_seed_from_text("9223372036854775808"), -1773151197);
    assert_int_equal(trm_seed_from_text("f5a5a608"), 0);
    assert_int_equal(trm_seed_from_text("-"), '-');
}

static void broken_utf8_is_the_replacement_character(void **state) {
    (void)state;
    assert_int_equal(trm_seed_from_text("\xE9"), 0xFFFD);
    assert_int_equal(trm_seed_from_text("\xF0\x9F"), 0xFFFD);
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(numbers_are_themselves),
        cmocka_unit_test(blanks_and_a_typeset_minus_change_no_number),
        cmocka_unit_test(text_is_trimmed_as_the_game_trims_it),
        cmocka_unit_test(text_is_hashed_over_utf16),
        cmocka_unit_test(broken_utf8_is_the_replacement_character),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
