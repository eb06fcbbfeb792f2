/* `terrarium memory`: the whole ceiling, with a level, and against a machine. */
#include "tests/support/cli.h"

#include "gen/terrarium.h"

#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#define MEMORY "memory --chunks 0,0:0,0 "
#define GBA_BYTES (256 * 1024)

static const trm_config classic = {.terrain = &trm_classic, .structures = &trm_console_structures};

static cli_result run_at_radius(const char *options, int64_t radius) {
    char call[128];
    snprintf(call, sizeof call, MEMORY "%s --radius %d", options, (int)radius);
    return cli_run(call);
}

static void the_total_has_arena_light_and_stack(void **state) {
    (void)state;
    const char *json = cli_succeed(MEMORY "--json").out;
    assert_int_equal(cli_json_integer(json, "total_bytes"),
                     trm_arena_bytes(&classic) + TRM_LIGHT_BYTES + TRM_CLASSIC_STACK_BYTES);
    assert_null(strstr(json, "level_bytes"));
    json = cli_succeed(MEMORY "--json --cities default").out;
    assert_int_equal(cli_json_integer(json, "stack_bytes"), TRM_STACK_BYTES);
}

static void a_level_of_that_size_holds_its_whole_view(void **state) {
    (void)state;
    const char *const json = cli_succeed(MEMORY "--json --radius 2 --layers 64").out;
    const size_t bytes = (size_t)cli_json_integer(json, "level_bytes");
    assert_int_equal(cli_json_integer(json, "total_bytes"), bytes + TRM_STACK_BYTES);

    void *const memory = malloc(bytes);
    const trm_level_config view = {.radius = 2, .layers = 64};
    trm_level *level = NULL;
    assert_int_equal(trm_level_open(&level, &classic, &view, memory, bytes), TRM_OK);
    trm_level_focus(level, TRM_OVERWORLD, (trm_position){0, 64, 0});
    while (trm_level_step(level, 1000000) == TRM_BUSY) {
    }
    trm_level_usage usage;
    trm_level_measure(level, &usage);
    assert_int_equal(usage.lit_radius, 2);
    free(memory);
}

static void the_largest_radius_fits_and_the_next_does_not(void **state) {
    (void)state;
    const int64_t largest = cli_json_integer(
        cli_succeed(MEMORY "--json --machine gba --layers 64").out, "largest_radius");
    cli_result result = run_at_radius("--json --machine gba --layers 64", largest);
    assert_int_equal(result.status, 0);
    assert_in_range(cli_json_integer(result.out, "level_bytes"), 1, GBA_BYTES);
    cli_assert_contains(result.out, "\"fits\":true");

    result = run_at_radius("--json --machine gba --layers 64", largest + 1);
    assert_int_equal(result.status, 1);
    assert_true(cli_json_integer(result.out, "level_bytes") > GBA_BYTES);
    cli_assert_contains(result.out, "\"fits\":false");
    char advice[64];
    snprintf(advice, sizeof advice, "largest radius that fits is %d", (int)largest);
    cli_assert_contains(result.err, advice);
    assert_int_equal(run_at_radius("--machine nds --layers 64", largest + 1).status, 0);
}

static void a_budget_is_for_the_level_if_there_is_one(void **state) {
    (void)state;
    assert_int_equal(cli_run(MEMORY "--budget 96K").status, 0);
    const cli_result result = cli_run(MEMORY "--budget 96K --radius 4");
    assert_int_equal(result.status, 1);
    cli_assert_contains(result.err, "over --budget");
}

static void wrong_options_are_refused(void **state) {
    (void)state;
    cli_assert_refused(cli_run(MEMORY "--machine amiga"), 2, "--machine must be gba, nds");
    cli_assert_refused(cli_run(MEMORY "--radius 33"), 2, "--radius must be");
    cli_assert_refused(cli_run(MEMORY "--radius -1"), 2, "--radius must be");
    cli_assert_refused(cli_run(MEMORY "--radius 1 --layers 20"), 2, "--layers must be");
    cli_assert_refused(cli_run(MEMORY "--layers 64"), 2, "--layers needs");
}

int main(void) {
    const struct CMUnitTest tests[] = {
        CLI_TEST(the_total_has_arena_light_and_stack),
        CLI_TEST(a_level_of_that_size_holds_its_whole_view),
        CLI_TEST(the_largest_radius_fits_and_the_next_does_not),
        CLI_TEST(a_budget_is_for_the_level_if_there_is_one),
        CLI_TEST(wrong_options_are_refused),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
