/* A command says when its world lacks something that the user would expect. */
#include "tests/support/packs.h"

#include "gen/core/fixed.h"
#include "tools/io/pool.h"

#include <string.h>

#define MODERN " --terrain modern --seed 1 --threads 1"
#define GRID_SET(name, structure)                                                                  \
    GAME_FILE("worldgen/structure_set/" name ".json",                                              \
              "{'structures':[{'structure':'" structure "','weight':1}],'placement':{'type':"      \
              "'random_spread','spacing':1000,'separation':1,'salt':1}}")

static const char *const generating_commands[] = {
    "hash", "chunk", "bench", "map -o a.png", "view -o a.png", "export -o w", "export -o a.cw"};

static void assert_each_command_warns(const char *options, const char *warning) {
    memory_pool pool = {0};
    for (size_t i = 0; i < TRM_COUNT(generating_commands); i++) {
        const cli_result result =
            cli_run(pool_print(&pool, "%s --chunks 0,0:0,0 %s", generating_commands[i], options));
        assert_int_equal(result.status, 0);
        cli_assert_contains(result.err, warning);
        assert_int_equal(strcspn(result.err, "\n") + 1, strlen(result.err));
    }
    pool_free(&pool);
}

static void a_forced_start_takes_no_fortress_in_silence(void **state) {
    (void)state;
    memory_pool pool = {0};
    const char *const fortress = cli_succeed("locate fortress" MODERN).out;
    const char *const chunk = strrchr(fortress, ' ') + 1;
    const char *const place = pool_text(&pool, chunk, strcspn(chunk, "\n"));
    assert_each_command_warns(
        pool_print(&pool, MODERN " --force bastion_remnant:%s", place),
        pool_print(&pool, "the forced bastion_remnant takes its place in chunk %s", place));
    cli_succeed("locate fortress --force bastion_remnant:-5,-5" MODERN);
    pool_free(&pool);
}

static void a_pack_takes_neither_in_silence(void **state) {
    (void)state;
    save_pack("grid.zip", GRID_SET("strongholds", "stronghold"));
    save_pack("bastions.zip", GRID_SET("nether_complexes", "bastion_remnant"));
    cli_assert_contains(cli_run("locate --pack grid.zip" MODERN).err, "has no stronghold");
    cli_assert_contains(cli_run("locate --pack bastions.zip" MODERN).err, "has no fortress");
    cli_assert_contains(cli_run("pack grid.zip --check").err, "may have no stronghold");
    cli_assert_contains(cli_run("pack bastions.zip -o a.bin").err, "may have no fortress");
    cli_assert_contains(cli_run("find --seeds 1 village --terrain modern --pack grid.zip").err,
                        "may have no stronghold");
    cli_succeed("locate --pack grid.zip --force stronghold:0,0" MODERN);
    cli_assert_contains(cli_succeed("locate stronghold --pack grid.zip").out, "start chunk");
    cli_assert_contains(cli_succeed("locate fortress --pack bastions.zip").out, "start chunk");
}

/* A chunk has room for only so many mobs. */
static void every_command_reports_a_cut(void **state) {
    (void)state;
    byte_buffer bundle = {0};
    buffer_append_text(&bundle,
                       A_START A_FILE("structure/t.nbt",
                                      "{'size':[1,1,1],'palette':[{'Name':'stone'}],"
                                      "'blocks':[{'pos':[0,0,0],'state':0}],'entities':["));
    for (int32_t i = 0; i < 1000; i++)
        buffer_append_text(&bundle, "{'pos':[0.5,0.5,0.5],'blockPos':[0,0,0],'nbt':{'id':'pig'}},");
    buffer_append_text(&bundle, "]}");
    save_pack("pigs.zip", buffer_text(&bundle));
    assert_each_command_warns("--pack pigs.zip --force a:s:0,0",
                              "a fixed pool was full in 1 chunk, first at 0,0 of the overworld");
    buffer_free(&bundle);
}

#define GROWS_AT(position, state)                                                                  \
    "{'pos':[" position "],'state':" #state ",'nbt':{'name':'a:j','target':'a:j','pool':'a:p'}}"
#define JIGSAW_STATE(orientation) "{'Name':'jigsaw','Properties':{'orientation':'" orientation "'}}"

/* Cubes that join on every face are more pieces than a plan holds. */
static void listings_report_a_cut_layout(void **state) {
    (void)state;
    /* clang-format off */
    save_pack("cubes.zip",
        A_FILE("worldgen/structure/s.json",
               "{'type':'jigsaw','biomes':'plains','size':20,'start_height':{'absolute':100},'start_pool':'a:p'}")
        A_POOL("p", "empty", "a:t")
        A_FILE("structure/t.nbt", "{'size':[3,3,3],'palette':["
               JIGSAW_STATE("west_up") "," JIGSAW_STATE("east_up") "," JIGSAW_STATE("north_up") ","
               JIGSAW_STATE("south_up") "," JIGSAW_STATE("down_east") "," JIGSAW_STATE("up_east") "],'blocks':["
               GROWS_AT("0,1,1", 0) "," GROWS_AT("2,1,1", 1) "," GROWS_AT("1,1,0", 2) ","
               GROWS_AT("1,1,2", 3) "," GROWS_AT("1,0,1", 4) "," GROWS_AT("1,2,1", 5) "]}"));
    /* clang-format on */
    static const char *const commands[] = {"locate a:s", "map --chunks 0,0:0,0 -o a.png"};
    memory_pool pool = {0};
    for (size_t i = 0; i < TRM_COUNT(commands); i++) {
        const cli_result result =
            cli_run(pool_print(&pool, "%s --pack cubes.zip --force a:s:0,0", commands[i]));
        assert_int_equal(result.status, 0);
        cli_assert_contains(result.err, "a fixed pool was full");
    }
    pool_free(&pool);
}

int main(void) {
    const struct CMUnitTest tests[] = {
        CLI_TEST(a_forced_start_takes_no_fortress_in_silence),
        CLI_TEST(a_pack_takes_neither_in_silence),
        CLI_TEST(every_command_reports_a_cut),
        CLI_TEST(listings_report_a_cut_layout),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
