#include "tests/support/cli.h"

#include "gen/core/fixed.h"
#include "tools/io/pool.h"

#include <unistd.h>

#define RULES "tests/samples/rules.xml"
#define COMPILED "tests/samples/stored/watchtower-1.bin"
#define FOLDER "tools/example/watchtower"

static void no_command_writes_over_its_input(void **state) {
    (void)state;
    static const char *const commands[] = {"map", "view", "export --overwrite",
                                           "export --overwrite --format classicube"};
    static const char *const clashes[] = {
        "--rules r.xml -o r.xml", "--rules r.xml -o link",     "--rules link -o ./r.xml",
        "--pack p.bin -o p.bin",  "--pack p -o p/pack.mcmeta", "--pack p --pack p.bin -o ."};
    memory_pool pool = {0};
    cli_copy_from_project(RULES, "r.xml");
    cli_copy_from_project(COMPILED, "p.bin");
    cli_copy_from_project(FOLDER, "p");
    assert_int_equal(symlink("r.xml", "link"), 0);
    for (size_t i = 0; i < TRM_COUNT(commands) * TRM_COUNT(clashes); i++)
        cli_assert_refused(
            cli_run(pool_print(&pool, "%s --chunks 0,0:0,0 %s", commands[i / TRM_COUNT(clashes)],
                               clashes[i % TRM_COUNT(clashes)])),
            2, "would replace");
    cli_assert_refused(cli_run("pack p -o p/pack.mcmeta"), 2, "a file of the pack p");
    cli_copy_from_project(RULES, "first.xml");
    cli_assert_same_file("r.xml", "first.xml");
    pool_free(&pool);
}

static void a_result_may_be_kept_in_its_pack(void **state) {
    (void)state;
    cli_copy_from_project(FOLDER, "p");
    for (int32_t time = 0; time < 2; time++) {
        cli_succeed("pack p -o p/out.bin");
        cli_succeed("map --pack p --chunks 0,0:0,0 -o p/pack.png");
    }
}

static void a_world_that_holds_an_input_stays(void **state) {
    (void)state;
    cli_succeed("export -o w --chunks 0,0:0,0");
    cli_copy_from_project(FOLDER, "w/datapacks/p");
    cli_assert_refused(cli_run("export --overwrite -o w --chunks 0,0:0,0 --pack w/datapacks/p"), 2,
                       "w/datapacks/p; move that out first");
    assert_int_equal(access("w/datapacks/p/pack.mcmeta", F_OK), 0);
}

int main(void) {
    const struct CMUnitTest tests[] = {
        CLI_TEST(no_command_writes_over_its_input),
        CLI_TEST(a_result_may_be_kept_in_its_pack),
        CLI_TEST(a_world_that_holds_an_input_stays),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
