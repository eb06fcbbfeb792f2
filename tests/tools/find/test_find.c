/* The search against brute force. Each thing is asked for at exactly the distance of the nearest
 * one, and at a block less, so that a shortcut which cuts too much or too little shows. */
#include "tests/support/cli.h"

#include "gen/biome/biome.h"
#include "tools/cli/forcing.h"
#include "tools/find/judge.h"
#include "tools/pack/compile.h"
#include "tools/run/city_search.h"

#include <inttypes.h>
#include <math.h>
#include <signal.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

#ifndef ROUNDS
#define ROUNDS 1 /* raise it for a longer comparison */
#endif
#define MOST_TRIES 20
#define MAX_KINDS 256
#define NOWHERE INT64_MAX

typedef struct survey {
    trm_config config;
    trm_dimension dimension;
    block_column near;
    int32_t radius;
    int64_t nearest[MAX_KINDS]; /* squared, by biome or type */
    size_t found, missing;
} survey;

static TRM_ARENA(arena, 1 << 20);
static uint64_t draws = 1;

static int64_t any_seed(void) {
    draws = draws * UINT64_C(6364136223846793005) + 1442695040888963407;
    return (int64_t)draws;
}

static int64_t distance_squared(const survey *area, int32_t x, int32_t z) {
    return disc_distance_squared(&(search_disc){.centre = area->near}, (block_column){x, z});
}

static void note(survey *area, size_t kind, int32_t x, int32_t z) {
    if (distance_squared(area, x, z) < area->nearest[kind])
        area->nearest[kind] = distance_squared(area, x, z);
}

static bool finds(const survey *area, const char *name, int32_t radius) {
    char text[96];
    const char *operand = text;
    snprintf(text, sizeof text, "%s:%" PRId32, name, radius);
    const cli_request request = {.config = area->config,
                                 .operands = &operand,
                                 .operand_count = 1,
                                 .near = {area->near.x, area->near.z}};
    seed_question question;
    if (question_read(&question, &request) == OUTCOME_MISUSE) { /* it can never be met */
        question_free(&question);
        return false;
    }
    seed_judge *const judge = judge_create(&question);
    byte_buffer line = {0};
    judge_seed(judge, area->config.seed, &line);
    const bool found = line.count > 0;
    if (found) {
        char *rest = strrchr(buffer_text(&line), ' ');
        const int32_t x = (int32_t)strtol(rest, &rest, 10);
        assert_true(distance_squared(area, x, (int32_t)strtol(rest + 1, NULL, 10)) <=
                    (int64_t)radius * radius);
    }
    buffer_free(&line);
    judge_free(judge);
    question_free(&question);
    return found;
}

static void compare(survey *area, size_t kind, const char *name) {
    const bool present = area->nearest[kind] <= (int64_t)area->radius * area->radius;
    const int32_t enough =
        present ? (int32_t)ceil(sqrt((double)area->nearest[kind])) : area->radius + 1;
    if ((present && !finds(area, name, enough)) || (enough > 0 && finds(area, name, enough - 1)))
        fail_msg("seed %" PRId64 ": the nearest %s is %" PRId32 " away", area->config.seed, name,
                 enough);
    area->found += present;
    area->missing += !present;
}

static trm_world *begin_survey(survey *area, trm_area *chunks, int32_t margin) {
    const trm_area all = trm_chunks_of(&area->config, area->dimension);
    const trm_area around =
        trm_area_around(area->near.x >> 4, area->near.z >> 4, area->radius / 16 + 1 + margin);
    *chunks = trm_area_overlap(&all, &around);
    area->config.seed = any_seed();
    for (size_t i = 0; i < MAX_KINDS; i++)
        area->nearest[i] = NOWHERE;
    trm_world *world = NULL;
    assert_int_equal(trm_open(&world, &area->config, arena, sizeof arena), TRM_OK);
    return world;
}

static void note_biomes(survey *area, const trm_chunk *chunk) {
    for (int32_t i = 0; i < 256; i++) {
        const int32_t x = i & 15;
        const int32_t z = i >> 4;
        if (!chunk->biome_cells)
            note(area, chunk->biomes[i], chunk->x * 16 + x, chunk->z * 16 + z);
        for (int32_t y = 0, last = 0; chunk->biome_cells && y < chunk->height / 4; y++) {
            const uint8_t biome = chunk->biome_cells[y * 16 + (z & 12) + x / 4];
            if (biome != last)
                note(area, biome, chunk->x * 16 + x, chunk->z * 16 + z);
            last = biome;
        }
    }
}

/* `first` to `last` are the biomes of the dimension. */
static void compare_biomes(survey area, int32_t seeds, size_t first, size_t last) {
    for (int32_t seed = 0; seed < seeds * ROUNDS; seed++) {
        trm_area chunks;
        trm_world *const world = begin_survey(&area, &chunks, 0);
        for (int32_t z = chunks.z0; z <= chunks.z1; z++) {
            for (int32_t x = chunks.x0; x <= chunks.x1; x++) {
                trm_begin_until(world, area.dimension, x, z, TRM_STAGE_BIOMES);
                while (trm_step(world) == TRM_BUSY)
                    continue;
                note_biomes(&area, trm_result(world));
            }
        }
        for (size_t biome = first; biome <= last; biome++)
            if (biome != 8 && biome != 9) /* hell and sky */
                compare(&area, biome, trm_any_biome_name((uint8_t)biome));
    }
    assert_true(area.found > 0 && area.missing > 0);
}

static bool note_start(void *context, const trm_start *start) {
    note(context, start->type, start->position.x, start->position.z);
    return true;
}

static void compare_structures(survey area, int32_t seeds) {
    area.config = config_with_structures(&area.config);
    for (int32_t seed = 0; seed < seeds * ROUNDS || (area.found == 0 && seed < MOST_TRIES);
         seed++) {
        trm_area chunks;
        trm_world *const world = begin_survey(&area, &chunks, 9);
        assert_int_equal(
            trm_each_start(world, area.dimension, TRM_ANY_STRUCTURE, &chunks, note_start, &area),
            TRM_OK);
        for (trm_structure_type type = TRM_VILLAGE; trm_structure_name(&area.config, type); type++)
            if (trm_structure_dimension(&area.config, type) == area.dimension)
                compare(&area, type, trm_structure_name(&area.config, type));
    }
    if (area.found == 0)
        fail_msg("nothing within %" PRId32 " to compare", area.radius);
}

static void classic_biomes_agree_with_chunks(void **state) {
    (void)state;
    compare_biomes((survey){{.terrain = &trm_classic}, .near = {100, -50}, .radius = 420}, 8, 0,
                   22);
    compare_biomes(
        (survey){{.terrain = &trm_classic, .size = 4096}, .near = {-9000, 7001}, .radius = 300}, 8,
        0, 22);
    compare_biomes((survey){{.terrain = &trm_classic, .size = 4096, .large_biomes = true},
                            .near = {3, 900},
                            .radius = 400},
                   3, 0, 22);
}

static void modern_biomes_agree_with_chunks(void **state) {
    (void)state;
    const size_t first = TRM_BIOME_MUSHROOM_FIELDS;
    compare_biomes((survey){{.terrain = &trm_modern}, .near = {290, -333}, .radius = 90}, 1, first,
                   TRM_BIOME_DEEP_DARK);
    compare_biomes(
        (survey){{.terrain = &trm_modern, .size = 4096}, .near = {-7001, 5}, .radius = 120}, 1,
        first, TRM_BIOME_DEEP_DARK);
    compare_biomes(
        (survey){{.terrain = &trm_amplified, .size = 400, .large_biomes = true}, .radius = 50}, 1,
        first, TRM_BIOME_DEEP_DARK);
    compare_biomes((survey){{.terrain = &trm_modern}, TRM_NETHER, .radius = 80}, 2,
                   TRM_BIOME_NETHER_WASTES, TRM_BIOME_BASALT_DELTAS);
    compare_biomes(
        (survey){{.terrain = &trm_modern, .size = 400}, TRM_END, .near = {1100, 7}, .radius = 50},
        1, TRM_BIOME_THE_END, TRM_BIOME_END_BARRENS);
}

static void classic_structures_agree_with_the_listing(void **state) {
    (void)state;
    const trm_config java = {.terrain = &trm_classic, .size = 200, .edition = TRM_EDITION_JAVA};
    const trm_rules rules = {(trm_forced_start[]){{TRM_VILLAGE, 3, -9}, {TRM_ANY_TEMPLE, -4, 4}}, 2,
                             NULL, 0};
    compare_structures((survey){{.terrain = &trm_classic}, .radius = 500}, 12);
    compare_structures((survey){java, .near = {600, -300}, .radius = 500}, 4);
    compare_structures((survey){java, TRM_NETHER, .radius = 300}, 2);
    compare_structures((survey){{.terrain = &trm_classic}, TRM_NETHER, .radius = 200}, 2);
    compare_structures((survey){{.terrain = &trm_flat}, .radius = 400}, 2);
    compare_structures((survey){{.terrain = &trm_classic, .rules = &rules}, .radius = 200}, 2);
}

static outcome outcome_of_asking(trm_config config, const char *operand) {
    const cli_request request = {.config = config, .operands = &operand, .operand_count = 1};
    seed_question question;
    const outcome result = question_read(&question, &request);
    question_free(&question);
    return result;
}

static void a_structure_that_no_seed_has_is_refused(void **state) {
    (void)state;
    trm_config modern = {.terrain = &trm_modern, .structures = &trm_modern_structures};
    const trm_config flat = {.terrain = &trm_flat, .structures = &trm_console_structures};
    assert_int_equal(outcome_of_asking(modern, "end_city"), OUTCOME_MISUSE);
    assert_int_equal(outcome_of_asking(flat, "mineshaft"), OUTCOME_MISUSE);
    assert_int_equal(outcome_of_asking(flat, "village"), OUTCOME_OK);
    modern.size = 400;
    assert_int_equal(outcome_of_asking(modern, "end_city"), OUTCOME_OK);
}

static void modern_structures_agree_with_the_listing(void **state) {
    (void)state;
    compare_structures((survey){{.terrain = &trm_modern}, .radius = 350}, 1);
    compare_structures(
        (survey){{.terrain = &trm_modern, .size = 400}, .near = {1200, 900}, .radius = 350}, 1);
    compare_structures((survey){{.terrain = &trm_modern, .size = 400}, TRM_NETHER, .radius = 200},
                       1);
    compare_structures(
        (survey){{.terrain = &trm_modern, .size = 400}, TRM_END, .near = {2000, 0}, .radius = 500},
        2);
}

static void packs_and_cities_agree_with_the_listing(void **state) {
    (void)state;
    const char *const path = "tools/example/watchtower";
    byte_buffer blob = {0};
    trm_pack pack;
    assert_true(pack_load(&path, 1, &(pack_options){0}, &blob, &pack));
    compare_structures((survey){{.terrain = &trm_classic, .pack = &pack}, .radius = 400}, 3);
    compare_structures(
        (survey){{.terrain = &trm_modern, .size = 400, .pack = &pack}, .radius = 200}, 1);
    compare_structures(
        (survey){{.terrain = &trm_classic, .cities = &trm_default_cities}, .radius = 400}, 2);
    buffer_free(&blob);
}

static void cities_and_stations_agree_with_the_listing(void **state) {
    (void)state;
    survey area = {{.terrain = &trm_classic, .cities = &trm_default_cities},
                   .near = {-70, 130},
                   .radius = 200};
    for (int32_t seed = 0; seed < 6 * ROUNDS; seed++) {
        trm_area chunks;
        trm_world *const world = begin_survey(&area, &chunks, TRM_SIZE_CLASSIC);
        const chunk_area all = {{chunks.x0, chunks.z0}, {chunks.x1, chunks.z1}};
        byte_buffer found = {0};
        find_cities(world, all, &(chunk_position){area.near.x, area.near.z}, &found);
        const size_t cities = found.count / sizeof(found_city);
        find_stations(world, all, &found);
        const found_city *const places = (const void *)found.bytes;
        for (size_t i = 0; i < found.count / sizeof *places; i++)
            note(&area, i >= cities, places[i].position.x, places[i].position.z);
        compare(&area, 0, "city");
        compare(&area, 1, "station");
        buffer_free(&found);
    }
    assert_true(area.found > 0);
}

/* Wide enough to be made in tiles of both sizes. */
static void a_large_biome_map_equals_its_parts(void **state) {
    (void)state;
    enum { WIDTH = 301, DEPTH = 203, PART = 7 };
    static uint8_t map[DEPTH][WIDTH];
    trm_world *world = NULL;
    const trm_config wide = {.terrain = &trm_classic, .seed = 3, .size = 200};
    assert_int_equal(trm_open(&world, &wide, arena, sizeof arena), TRM_OK);
    assert_int_equal(
        trm_biome_map(world, &(trm_area){-99, -8, WIDTH - 100, DEPTH - 9}, (uint8_t *)map), TRM_OK);
    for (int32_t z = 0; z < DEPTH; z += PART) {
        for (int32_t x = 0; x < WIDTH; x += PART) {
            uint8_t part[PART][PART];
            assert_int_equal(trm_biome_map(world,
                                           &(trm_area){x - 99, z - 8, x - 100 + PART, z - 9 + PART},
                                           (uint8_t *)part),
                             TRM_OK);
            for (int32_t row = 0; row < PART; row++)
                assert_memory_equal(part[row], &map[z + row][x], PART);
        }
    }
}

static void a_biome_map_has_the_biomes_of_the_blocks(void **state) {
    (void)state;
    enum { WIDTH = 61, DEPTH = 35 };
    const trm_config configs[] = {{.terrain = &trm_classic, .seed = 7},
                                  {.terrain = &trm_modern, .seed = 7}};
    for (size_t i = 0; i < TRM_COUNT(configs); i++) {
        uint8_t map[DEPTH][WIDTH];
        trm_world *world = NULL;
        assert_int_equal(trm_open(&world, &configs[i], arena, sizeof arena), TRM_OK);
        assert_int_equal(
            trm_biome_map(world, &(trm_area){-30, -9, WIDTH - 31, DEPTH - 10}, (uint8_t *)map),
            TRM_OK);
        for (int32_t z = 0; z + 1 < DEPTH; z++) {
            for (int32_t x = 0; x + 1 < WIDTH; x++) {
                uint8_t biome = 0;
                trm_biome_at(world, TRM_OVERWORLD, (x - 30) * 4 + 2, (z - 9) * 4 + 2, &biome);
                assert_true(biome == map[z][x] || biome == map[z][x + 1] ||
                            biome == map[z + 1][x] || biome == map[z + 1][x + 1]);
            }
        }
        assert_int_equal(trm_biome_map(world, &(trm_area){100, 0, 108, 0}, (uint8_t *)map),
                         TRM_ERR_OUTSIDE);
        assert_int_equal(trm_biome_map(world, &(trm_area){1, 0, 0, 0}, (uint8_t *)map),
                         TRM_ERR_ARGUMENT);
    }
}

static void assert_shards_make_one_run(const char *arguments, int32_t count) {
    char call[200];
    byte_buffer lines = {0};
    for (int32_t shard = 1; shard <= count; shard++) {
        snprintf(call, sizeof call, "%s --threads 3 --shard %" PRId32 "/%" PRId32, arguments, shard,
                 count);
        buffer_append_text(&lines, cli_succeed(call).out);
    }
    snprintf(call, sizeof call, "%s --threads 1", arguments);
    assert_true(lines.count > 0);
    assert_string_equal(buffer_text(&lines), cli_succeed(call).out);
    buffer_free(&lines);
}

static void shards_and_threads_change_nothing(void **state) {
    (void)state;
    assert_shards_make_one_run(
        "find --seeds -1000..1000 --has village:200 --has=jungle:300 witch_hut", 3);
    assert_shards_make_one_run("find --seeds 5..7 --terrain flat plains:0", 5);
    assert_shards_make_one_run("find --seeds 1..200 --size medium --all-biomes", 2);
}

static void the_ends_of_the_range_are_tried(void **state) {
    (void)state;
    assert_string_equal(
        cli_succeed("find --seeds 9223372036854775806..9223372036854775807 sky:0").out,
        "9223372036854775806 sky 0,0\n9223372036854775807 sky 0,0\n");
    assert_string_equal(cli_succeed("find --seeds -9223372036854775808 --dim end --all-biomes").out,
                        "-9223372036854775808\n");
    seed_range last = {INT64_MIN, INT64_MAX};
    seed_range all = last;
    assert_true(shard_seeds((task_shard){3, 4}, &last) && shard_seeds((task_shard){0, 1}, &all));
    assert_true(last.first == INT64_C(1) << 62 && last.last == INT64_MAX);
    assert_true(all.first == INT64_MIN && all.last == INT64_MAX);
}

static void close_the_reader(void) {
    int ends[2];
    if (pipe(ends) != 0 || dup2(ends[1], STDOUT_FILENO) < 0 || close(ends[0]) != 0)
        _exit(99);
}

static void ignore_the_closed_reader(void) {
    close_the_reader();
    (void)signal(SIGPIPE, SIG_IGN);
}

/* No seed has a desert and a jungle in one place, so nothing is ever written. */
static void an_endless_search_ends_with_its_reader(void **state) {
    (void)state;
    const char *const endless =
        "find --seeds -9223372036854775808..9223372036854775807 desert:0 jungle:0";
    assert_int_equal(cli_wait(cli_start(endless, "", close_the_reader)).status, 128 + SIGPIPE);
    cli_assert_refused(cli_wait(cli_start(endless, "", ignore_the_closed_reader)), 1,
                       "standard output");
}

static void wrong_questions_are_refused(void **state) {
    (void)state;
    static const char *const cases[][2] = {
        {"find --has village:9", "--seeds"},
        {"find --seeds 1..9", "--has"},
        {"find --seeds 9..1 village:9", "lower"},
        {"find --seeds 1.9 village:9", "--seeds"},
        {"find --seeds 0..9223372036854775808 village:9", "64-bit"},
        {"find --seeds 1..9 --seed 3 village:9", "--seed "},
        {"find --seeds 1..9 village:-1", "village:-1"},
        {"find --seeds 1..9 village:", "TYPE:BLOCKS"},
        {"find --seeds 1..9 cherry_grove:9", "mushroom_island"},
        {"find --seeds 1..9 --no-structures village:9", "--no-structures"},
        {"find --seeds 1..9 --terrain flat desert:9", "flat"},
        {"find --seeds 1..9 --terrain modern end_highlands", "too small"},
        {"find --seeds 1..9 city:9", "--cities"},
        {"find --seeds 1..9 --dim end village:9", "overworld"},
        {"find --seeds 1..9 --near 200,0 fortress:9", "nether"},
        {"find --seeds 1..9 --shard 0/2 village:9", "--shard"},
        {"find --seeds 1..9 --shard 3/2 village:9", "--shard"},
    };
    for (size_t i = 0; i < TRM_COUNT(cases); i++)
        cli_assert_refused(cli_run(cases[i][0]), 2, cases[i][1]);
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(classic_biomes_agree_with_chunks),
        cmocka_unit_test(modern_biomes_agree_with_chunks),
        cmocka_unit_test(classic_structures_agree_with_the_listing),
        cmocka_unit_test(a_structure_that_no_seed_has_is_refused),
        cmocka_unit_test(modern_structures_agree_with_the_listing),
        cmocka_unit_test(packs_and_cities_agree_with_the_listing),
        cmocka_unit_test(cities_and_stations_agree_with_the_listing),
        cmocka_unit_test(a_large_biome_map_equals_its_parts),
        cmocka_unit_test(a_biome_map_has_the_biomes_of_the_blocks),
        CLI_TEST(shards_and_threads_change_nothing),
        CLI_TEST(the_ends_of_the_range_are_tried),
        CLI_TEST(an_endless_search_ends_with_its_reader),
        CLI_TEST(wrong_questions_are_refused),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
