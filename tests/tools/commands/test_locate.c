#include "tests/support/cli.h"

#include <string.h>

static void starts_are_listed_as_saved(void **state) {
    (void)state;
    const char *out = cli_succeed("locate stronghold --seed 1227750481513469519 --json").out;
    cli_assert_contains(out, "{\"type\":\"stronghold\",\"chunk\":[1,13],\"position\":[");
    assert_ptr_equal(strchr(out, '\n'), out + strlen(out) - 1);
    cli_assert_contains(cli_succeed("locate fortress --seed -4799683385747498410 --size small").out,
                        "start chunk 2,0\n");
    cli_assert_contains(cli_succeed("locate stronghold --pieces --json").out,
                        "{\"name\":\"portal_room\",\"box\":[");
    cli_assert_same_output("locate stronghold --seed gargamel",
                           "locate stronghold --seed -1623774494");
}

static void the_nearest_comes_first(void **state) {
    (void)state;
    const char *out =
        cli_succeed("locate witch_hut --force witch_hut:1,1 --force=witch_hut:-20,5 --near -300,80")
            .out;
    assert_non_null(strstr(out, "chunk -20,5\n"));
    assert_true(strstr(out, "chunk -20,5\n") < strstr(out, "chunk 1,1\n"));
}

static void an_empty_list_says_so_but_not_in_json(void **state) {
    (void)state;
    assert_string_equal(cli_succeed("locate --dim end").out, "no structure in the end\n");
    assert_string_equal(cli_succeed("locate --no-structures --json").out, "");
}

static void wrong_calls_are_refused(void **state) {
    (void)state;
    cli_assert_refused(cli_run("locate castle"), 2, "the types are village");
    cli_assert_refused(cli_run("locate village stronghold"), 2, "one too many");
    cli_assert_refused(cli_run("locate --near 5"), 2, "--near");
    cli_assert_refused(cli_run("locate --size 65536"), 2, "--chunks");
    cli_assert_refused(cli_run("locate --force village"), 2, "such as village:3,-2");
    cli_assert_refused(cli_run("locate --force castle:1,1"), 2, "unknown structure 'castle'");
    cli_assert_refused(cli_run("locate --force fortress:9,0"), 2, "outside the world");
    cli_assert_refused(cli_run("hash --force village:0,0 --no-structures"), 2, "--no-structures");
}

int main(void) {
    const struct CMUnitTest tests[] = {
        CLI_TEST(starts_are_listed_as_saved),
        CLI_TEST(the_nearest_comes_first),
        CLI_TEST(an_empty_list_says_so_but_not_in_json),
        CLI_TEST(wrong_calls_are_refused),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
