/* Exports in shards. `make check-shards` runs them all at once. */
#include "tests/support/cli.h"

#include <glob.h>
#include <stdio.h>
#include <string.h>
#include <sys/stat.h>
#include <unistd.h>

#define EXPORT "export --terrain flat --threads 1 --chunks -1,0:0,0 "
#define MAX_PATH_BYTES 96

static size_t count_matches(const char *pattern) {
    glob_t found = {0};
    const size_t count = glob(pattern, 0, NULL, &found) == 0 ? found.gl_pathc : 0;
    globfree(&found);
    return count;
}

static void assert_same_files(const char *pattern) {
    glob_t found = {0};
    assert_int_equal(glob(pattern, 0, NULL, &found), 0);
    for (size_t i = 0; i < found.gl_pathc; i++) {
        char other[MAX_PATH_BYTES];
        snprintf(other, sizeof other, "w%s", strchr(found.gl_pathv[i], '/'));
        cli_assert_same_file(found.gl_pathv[i], other);
    }
    globfree(&found);
}

static void shards_in_any_order_make_one_world(void **state) {
    (void)state;
    cli_succeed(EXPORT "-o one");
    cli_succeed(EXPORT "-o w --shard 2/2");
    assert_int_equal(count_matches("w/region/*"), 1);
    assert_int_equal(count_matches("w/unfinished-*/2.done"), 1);
    assert_int_not_equal(access("w/level.dat", F_OK), 0);
    cli_succeed(EXPORT "-o w --shard 2/2");
    cli_succeed(EXPORT "-o w/ --shard 1/2");
    assert_same_files("one/region/*");
    assert_same_files("one/DIM*/region/*");
    assert_int_equal(access("w/level.dat", F_OK), 0);
    assert_int_equal(count_matches("w/*"), count_matches("one/*"));
    assert_int_equal(count_matches("w/.??*"), count_matches("one/.??*"));
    /* The shards' sums add up, so the world is known to be untouched. */
    cli_succeed(EXPORT "-o w --overwrite");
    assert_int_equal(cli_count_files(), 2);
}

static void a_shard_may_have_no_region(void **state) {
    (void)state;
    cli_succeed(EXPORT "-o w --shard 7/7");
    assert_int_equal(count_matches("w/*"), 1);
    assert_int_equal(count_matches("w/unfinished-*/7.done"), 1);
}

static void a_shard_joins_only_its_own_kind(void **state) {
    (void)state;
    cli_succeed(EXPORT "-o w --shard 7/7");
    cli_assert_refused(cli_run(EXPORT "-o w --shard 1/6"), 1, "another export");
    cli_assert_refused(cli_run(EXPORT "-o w --shard 1/7 --seed 2"), 1, "another export");
    cli_assert_refused(cli_run(EXPORT "-o w --shard 1/7 --chunks 0,0:0,0"), 1, "another export");
    cli_assert_refused(cli_run(EXPORT "-o w --shard 1/7 --force village:0,0"), 1, "another export");
    cli_assert_refused(cli_run(EXPORT "-o w --shard 1/7 --cities default"), 1, "another export");
    cli_write_file("w/session.lock", "");
    cli_assert_refused(cli_run(EXPORT "-o w --shard 1/7"), 1, "the game");
    assert_int_equal(count_matches("w/*"), 2);
}

static void write_rules(const char *const parts[5]) {
    char text[512];
    snprintf(text, sizeof text,
             "<MapOptions><GenerateStructure x='0' y='9' z='0' %s>"
             "<GenerateBox x0='0' y0='0' z0='0' x1='4' y1='4' %s/>"
             "<PlaceSpawner x='1' y='1' z='1' %s/><PlaceContainer x='2' y='1' z='1'>"
             "<AddItem %s>%s</AddItem></PlaceContainer></GenerateStructure></MapOptions>",
             parts[0], parts[1], parts[2], parts[3], parts[4]);
    cli_write_file("r.xml", text);
}

static void shards_of_other_rules_are_refused(void **state) {
    (void)state;
    static const char *const usual[5] = {"", "z1='4' edgeTile='41'", "entity='Zombie'",
                                         "itemId='261'", ""};
    static const struct {
        size_t part;
        const char *text;
    } changes[] = {
        {0, "orientation='1'"},
        {0, "dimension='-1'"},
        {1, "z1='5' edgeTile='41'"},
        {1, "z1='4' edgeTile='4'"},
        {1, "z1='4' edgeTile='41' fillTile='1'"},
        {1, "z1='4' edgeTile='41' skipAir='1'"},
        {2, "entity='Spider'"},
        {3, "itemId='262'"},
        {3, "itemId='261' quantity='2'"},
        {3, "itemId='261' slot='3'"},
        {4, "<AddEnchantment enchantmentId='48'/>"},
    };
    write_rules(usual);
    cli_succeed(EXPORT "-o w --rules r.xml --shard 7/7");
    for (size_t i = 0; i < sizeof changes / sizeof *changes; i++) {
        const char *parts[5] = {usual[0], usual[1], usual[2], usual[3], usual[4]};
        parts[changes[i].part] = changes[i].text;
        write_rules(parts);
        cli_assert_refused(cli_run(EXPORT "-o w --rules r.xml --shard 1/7"), 1, "another export");
    }
}

static void shards_agree_by_meaning_and_not_by_spelling(void **state) {
    (void)state;
    cli_succeed(EXPORT "-o w --shard 8/9 --cities default --city water=false --city loot=0");
    cli_succeed(EXPORT "-o w --shard 9/9 --city loot=no --city water=False --cities Default");
    cli_assert_refused(cli_run(EXPORT "-o w --shard 7/9 --cities default"), 1, "another export");
    /* Without --chunks the Nether and the End, which are wider here, are whole. */
    cli_succeed("export --size 16 -o v --shard 20/20");
    cli_assert_refused(cli_run("export --size 16 --chunks -8,-8:7,7 -o v --shard 19/20"), 1,
                       "another export");
}

static void a_shard_replaces_nothing(void **state) {
    (void)state;
    assert_int_equal(mkdir("w", 0777), 0);
    cli_write_file("w/level.dat", "mine");
    cli_assert_refused(cli_run(EXPORT "-o w --shard 1/2"), 1, "exists");
    cli_assert_refused(cli_run(EXPORT "-o w --shard 1/2 --overwrite"), 2, "--overwrite");
    cli_assert_refused(cli_run(EXPORT "-o w/level.dat --shard 1/2"), 1, "w/level.dat");
    cli_assert_refused(cli_run(EXPORT "-o no/w --shard 1/2"), 1, "does not exist");
    cli_assert_refused(cli_run(EXPORT "-o w.cw --shard 1/2"), 2, "--shard");
    assert_int_equal(count_matches("w/*"), 1);
}

int main(void) {
    const struct CMUnitTest tests[] = {
        CLI_TEST(shards_in_any_order_make_one_world),
        CLI_TEST(a_shard_may_have_no_region),
        CLI_TEST(a_shard_joins_only_its_own_kind),
        CLI_TEST(shards_of_other_rules_are_refused),
        CLI_TEST(shards_agree_by_meaning_and_not_by_spelling),
        CLI_TEST(a_shard_replaces_nothing),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
