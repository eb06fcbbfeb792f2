#include "tests/support/cli.h"

#include "gen/terrarium.h"
#include "tools/io/area.h"
#include "tools/io/report.h"

#include <inttypes.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

#define SOME_CHUNKS " --seed 7 --chunks -5,-3:3,3 "

static void assert_library_hash(const char *call, const trm_config *config, trm_dimension dimension,
                                chunk_area area) {
    const size_t bytes = trm_arena_bytes(config);
    void *const arena = allocate(bytes, 1);
    trm_world *world = NULL;
    uint64_t sum = 0;
    assert_int_equal(trm_open(&world, config, arena, bytes), TRM_OK);
    for (int32_t x = area.first.x; x <= area.last.x; x++) {
        for (int32_t z = area.first.z; z <= area.last.z; z++) {
            assert_int_equal(trm_generate(world, dimension, x, z), TRM_OK);
            sum += trm_chunk_hash(trm_result(world));
        }
    }
    free(arena);
    char expected[32];
    snprintf(expected, sizeof expected, "%016" PRIx64 "\n", sum);
    assert_string_equal(cli_succeed(call).out, expected);
}

static void hash_is_the_sum_of_the_librarys_hashes(void **state) {
    (void)state;
    trm_config config = {.seed = 7, .terrain = &trm_classic};
    assert_library_hash("hash --no-structures --dim nether" SOME_CHUNKS, &config, TRM_NETHER,
                        (chunk_area){{-5, -3}, {3, 3}});
    config.edition = TRM_EDITION_JAVA;
    config.large_biomes = true;
    assert_library_hash("hash --no-structures --seed 7 --edition java --large-biomes "
                        "--chunks 25,25:26,26",
                        &config, TRM_OVERWORLD, (chunk_area){{25, 25}, {26, 26}});
    config = (trm_config){.size = 16, .terrain = &trm_flat};
    assert_library_hash("hash --no-structures --terrain flat --size 16", &config, TRM_OVERWORLD,
                        (chunk_area){{-8, -8}, {7, 7}});
}

static void threads_and_arena_change_nothing(void **state) {
    (void)state;
    cli_assert_same_output("hash" SOME_CHUNKS "--threads 1", "hash" SOME_CHUNKS "--threads 7");
    cli_assert_same_output("chunk" SOME_CHUNKS "--threads 1",
                           "chunk" SOME_CHUNKS "--threads 3 --arena 256K");
    cli_assert_same_output("map -o -" SOME_CHUNKS "--threads 1",
                           "map -o -" SOME_CHUNKS "--threads 12");
}

static void chunks_come_in_the_order_given(void **state) {
    (void)state;
    static const int32_t xs[] = {3, -4, 0, 3, 1};
    const cli_result result =
        cli_run_with_input("chunk --threads 4 3,0 - 1,0", "\xEF\xBB\xBF-4,0\r\n\n 0, 0 \n3,0");
    assert_int_equal(result.status, 0);
    const char *line = result.out;
    for (size_t i = 0; i < sizeof xs / sizeof xs[0]; i++) {
        assert_int_equal(cli_json_integer(line, "x"), xs[i]);
        line += strcspn(line, "\n") + 1;
    }
    assert_string_equal(line, "");
}

static void a_bad_line_is_named_before_any_chunk_is_printed(void **state) {
    (void)state;
    cli_assert_refused(cli_run_with_input("chunk -", "0,0\n\n1:1\n"), 2, "line 3: chunk '1:1'");
    cli_assert_refused(cli_run_with_input("chunk -", "0,0\n99,0\n"), 2, "line 2: chunk 99,0 lies");
    assert_int_equal(cli_succeed("chunk -").out_bytes, 0);
}

static void a_stage_prints_only_what_it_has(void **state) {
    (void)state;
    assert_null(strstr(cli_succeed("chunk --stage biomes 0,0").out, "palette"));
    const char *const terrain = cli_succeed("chunk --stage terrain 0,0").out;
    cli_assert_contains(terrain, "\"stone\"");
    assert_null(strstr(terrain, "bedrock"));
    assert_null(strstr(terrain, "entities"));
    cli_assert_contains(cli_succeed("chunk 0,0").out, "\"block_entities\":[");
}

static void the_ceiling_is_the_smallest_arena_and_budget_that_work(void **state) {
    (void)state;
    const int64_t ceiling = cli_json_integer(
        cli_succeed("memory --json --size 65536 --chunks 0,0:0,0").out, "arena_bytes");
    char call[128];
    for (int64_t lack = 0; lack <= 1; lack++) {
        snprintf(call, sizeof call, "hash --chunks 0,0:0,0 --arena %" PRId64, ceiling - lack);
        assert_int_equal(cli_run(call).status, 2 * lack);
        snprintf(call, sizeof call, "memory --chunks 0,0:0,0 --budget %" PRId64, ceiling - lack);
        const cli_result result = cli_run(call);
        assert_int_equal(result.status, lack);
        assert_int_equal(strstr(result.err, "is 1 over --budget") != NULL, lack);
    }
}

static void memory_tells_used_from_reserved(void **state) {
    (void)state;
    const char *const json = cli_succeed("memory --json --arena 4M --chunks 0,0:0,0").out;
    const int64_t reserved = cli_json_integer(json, "reserved_bytes");
    assert_in_range(reserved, cli_json_integer(json, "arena_bytes") + 1, 4 << 20);
    assert_in_range(cli_json_integer(json, "used_bytes"), 32768, reserved - 1);
    cli_assert_contains(json, "\"reserved_bytes\":32768,\"used_bytes\":32768}"); /* the blocks */
}

static void bench_counts_what_it_made(void **state) {
    (void)state;
    const char *const json =
        cli_succeed("bench --json --stage surface --threads 3" SOME_CHUNKS).out;
    assert_int_equal(cli_json_integer(json, "chunks"), 63);
    assert_int_equal(cli_json_integer(json, "threads"), 3);
    assert_true(cli_json_integer(json, "steps_per_chunk") >= 3);
    cli_assert_contains(json, "\"surface\":");
    assert_null(strstr(json, "carved"));
}

#define CORNER_WORLD " --size 65536 --seed -9223372036854775808"
#define CORNER CORNER_WORLD " --chunks -32768,32766:-32767,32767"

static void commands_work_in_the_farthest_corner(void **state) {
    (void)state;
    cli_succeed("map -o map.png" CORNER);
    cli_succeed("view -o view.png --terrain modern" CORNER);
    cli_succeed("export -o java --terrain modern" CORNER);
    cli_succeed("export -o map.cw --format classicube --edition java --cities onlycities" CORNER);
    assert_int_equal(cli_count_files(), 4);
    assert_int_equal(access("java/region/r.-1024.1023.mca", F_OK), 0);
    const char *const json = cli_succeed("chunk 32767,-32768" CORNER_WORLD).out;
    assert_int_equal(cli_json_integer(json, "z"), -32768);
    cli_assert_contains(
        cli_succeed("locate --json --near -524288,524287 --force village:-32768,32767" CORNER).out,
        "[-32768,32767]");
}

int main(void) {
    const struct CMUnitTest tests[] = {
        CLI_TEST(hash_is_the_sum_of_the_librarys_hashes),
        CLI_TEST(threads_and_arena_change_nothing),
        CLI_TEST(chunks_come_in_the_order_given),
        CLI_TEST(a_bad_line_is_named_before_any_chunk_is_printed),
        CLI_TEST(a_stage_prints_only_what_it_has),
        CLI_TEST(the_ceiling_is_the_smallest_arena_and_budget_that_work),
        CLI_TEST(memory_tells_used_from_reserved),
        CLI_TEST(bench_counts_what_it_made),
        CLI_TEST(commands_work_in_the_farthest_corner),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
