#include "tests/support/cli.h"

#include "gen/core/fixed.h"
#include "tools/io/parse.h"

#include <string.h>

static void numbers_may_have_blanks_and_any_minus(void **state) {
    (void)state;
    static const char *const spellings[] = {"-40", " -40\r", "\u221240", "\u00A0\u2013040\t"};
    static const char *const wrong[] = {"", " ", "-", "- 40", "4 0", "40.0", "4e1", "0x28"};
    int32_t value = 0;
    for (size_t i = 0; i < TRM_COUNT(spellings); i++) {
        assert_true(parse_integer(spellings[i], -99, 99, &value));
        assert_int_equal(value, -40);
    }
    for (size_t i = 0; i < TRM_COUNT(wrong); i++)
        assert_false(parse_integer(wrong[i], -99, 99, &value));
    assert_false(parse_integer("18446744073709551617", -99, 99, &value));
}

static void a_block_may_be_copied_from_the_game(void **state) {
    (void)state;
    static const char *const spellings[] = {
        "100,-41",      "100,64,-41",        "100, 64, \u221241\r",       "100 64 -41",
        "100.9 -40.01", "100.0,-64,-41.000", "100.512 / 64.00000 / -40.2"};
    static const char *const wrong[] = {"100",      "100,",      ",1,2", "1,2,3,4",
                                        "1,050,40", "1,5000,40", "1,,2", "1-2"};
    chunk_position at;
    for (size_t i = 0; i < TRM_COUNT(spellings); i++) {
        assert_true(parse_block_position(spellings[i], &at));
        assert_true(at.x == 100 && at.z == -41);
    }
    for (size_t i = 0; i < TRM_COUNT(wrong); i++)
        assert_false(parse_block_position(wrong[i], &at));
    assert_true(parse_block_position("-0.5,0.5", &at) && at.x == -1 && at.z == 0);
    assert_false(parse_position("100,64,-41", &at));
}

static void seeds_may_have_a_power_of_ten(void **state) {
    (void)state;
    seed_range seeds;
    assert_true(parse_seeds(" \u22122E3 .. 1e18\r", &seeds));
    assert_true(seeds.first == -2000 && seeds.last == INT64_C(1000000000000000000));
    assert_true(parse_seeds("-9223372036854775808..9223372036854775807", &seeds));
    assert_true(seeds.first == INT64_MIN && seeds.last == INT64_MAX);
    assert_false(parse_seeds("1..9223372036854775808", &seeds));
    assert_false(parse_seeds("1..1e19", &seeds));
    assert_false(parse_seeds("1..1e-1", &seeds));
    assert_false(parse_seeds("1..1e", &seeds));
}

static void bytes_have_their_usual_units(void **state) {
    (void)state;
    static const char *const spellings[] = {"1048576",  "1048576B", "1024k",  "1024KB",
                                            "1024 kib", "1m",       "1 MB\r", "1MiB"};
    size_t bytes = 0;
    for (size_t i = 0; i < TRM_COUNT(spellings); i++) {
        assert_true(parse_bytes(spellings[i], 1 << 20, &bytes));
        assert_int_equal(bytes, 1 << 20);
    }
    assert_false(parse_bytes("2m", 1 << 20, &bytes));
    assert_false(parse_bytes("1x", 1 << 20, &bytes));
}

static void names_differ_in_their_letters_only(void **state) {
    (void)state;
    char long_name[2 * MAX_PLAIN_NAME_BYTES] = {0};
    trm_dimension dimension = TRM_OVERWORLD;
    bool flag = true;
    assert_true(is_name(" Minecraft:Desert-Pyramid\r", "desert_pyramid"));
    assert_true(is_name("desert pyramid", "desert_pyramid"));
    assert_false(is_name("desert", "desert_pyramid"));
    assert_false(is_name("pack:village", "village"));
    assert_false(is_name("minecraft:", ""));
    memset(long_name, 'a', sizeof long_name - 1);
    assert_false(is_name(long_name, ""));
    assert_true(parse_dimension("minecraft:the_nether", &dimension) && dimension == TRM_NETHER);
    assert_true(parse_dimension("The End", &dimension) && dimension == TRM_END);
    assert_false(parse_dimension("the_", &dimension));
    assert_true(parse_flag("False", &flag) && !flag);
    assert_true(parse_flag(" YES", &flag) && flag);
    assert_false(parse_flag("2", &flag));
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(numbers_may_have_blanks_and_any_minus),
        cmocka_unit_test(a_block_may_be_copied_from_the_game),
        cmocka_unit_test(seeds_may_have_a_power_of_ten),
        cmocka_unit_test(bytes_have_their_usual_units),
        cmocka_unit_test(names_differ_in_their_letters_only),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
