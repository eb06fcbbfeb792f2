#include "tests/support/cli.h"

#include <stdio.h>
#include <string.h>

#define PROFILES                                                                                   \
    "default, nodamage, rarecities, onlycities, largecities, tallbuildings, safe, ancient"
#define FLAT "--terrain flat --seed 3 --threads 1 "

static void each_profile_makes_another_world(void **state) {
    (void)state;
    static const char *const names[] = {"default",    "nodamage",    "rarecities",
                                        "onlycities", "largecities", "tallbuildings",
                                        "safe",       "ancient",     "wasteland"};
    char hashes[9][64];
    for (size_t i = 0; i < 9; i++) {
        char arguments[128];
        snprintf(arguments, sizeof arguments, "hash " FLAT "--size 16 --cities %s", names[i]);
        snprintf(hashes[i], sizeof hashes[i], "%s", cli_succeed(arguments).out);
        for (size_t earlier = 0; earlier < i; earlier++)
            assert_string_not_equal(hashes[i], hashes[earlier]);
    }
}

static void fields_turn_one_profile_into_another(void **state) {
    (void)state;
    cli_assert_same_output(
        "hash " FLAT "--size 16 --cities safe",
        "hash " FLAT
        "--size 16 --city loot=false --cities default --city=spawners=0 --city lights=true");
    cli_assert_same_output(
        "hash " FLAT "--size 16 --cities onlycities",
        "hash " FLAT "--size 16 --cities default --city city_chance=0.2 --city max_radius=255");
}

static void wrong_calls_are_refused_with_the_right_ones(void **state) {
    (void)state;
    cli_assert_refused(cli_run("hash --cities talbuildings"), 2, PROFILES);
    cli_assert_refused(cli_run("hash --city loot=false"), 2, "--cities");
    cli_assert_refused(cli_run("hash --cities safe --city floors=3"), 2, "min_floors, max_floors");
    cli_assert_refused(cli_run("hash --cities safe --city loot"), 2, "KEY=VALUE");
    cli_assert_refused(cli_run("hash --cities safe --city loot=maybe"), 2, "true or false");
    cli_assert_refused(cli_run("hash --cities safe --city ruin_chance=1.5"), 2, "from 0 to 1");
    cli_assert_refused(cli_run("hash --cities safe --city ruin_chance="), 2, "from 0 to 1");
    cli_assert_refused(cli_run("hash --cities safe --city max_floors=-1"), 2, "from 0 to 23");
    cli_assert_refused(cli_run("hash --cities safe --city height=200"), 2, "128 or 256");
    cli_assert_refused(cli_run("hash --cities safe --city min_floors=9"), 2, "at least min_floors");
    cli_assert_refused(cli_run("locate city"), 2, "--cities");
}

static void cities_and_stations_are_located(void **state) {
    (void)state;
    const char *out =
        cli_succeed("locate city " FLAT "--cities onlycities --no-structures --json").out;
    assert_int_equal(cli_json_integer(out, "chunks"), 50 * 50);
    assert_in_range(cli_json_integer(out, "buildings"), 500, 1100);
    assert_ptr_equal(strchr(out, '\n'), out + strlen(out) - 1);
    cli_assert_contains(
        cli_succeed("locate station " FLAT
                    "--cities onlycities --no-structures --near 150,150 --chunks 0,0:12,12 --json")
            .out,
        "{\"type\":\"station\",\"chunk\":[9,9],");
    assert_string_equal(
        cli_succeed("locate station " FLAT "--cities default --city railways=false").out,
        "no station in the overworld\n");
}

int main(void) {
    const struct CMUnitTest tests[] = {
        CLI_TEST(each_profile_makes_another_world),
        CLI_TEST(fields_turn_one_profile_into_another),
        CLI_TEST(wrong_calls_are_refused_with_the_right_ones),
        CLI_TEST(cities_and_stations_are_located),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
