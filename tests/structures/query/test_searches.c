/* Searches in steps, the spawn's fallbacks, and many forced starts. */
#include "gen/block/classic_blocks.h"
#include "gen/world/world.h"
#include "tests/support/starts.h"

#include <stdlib.h>

#define MOST_STEPS 100000

/* A game that always has a chunk under way. */
static void step_chunks(trm_world *world, int32_t *made) {
    if (trm_step_for(world, 0) != TRM_BUSY) {
        ++*made;
        assert_int_equal(trm_begin(world, TRM_OVERWORLD, *made % 9, *made / 9 % 9), TRM_OK);
    }
}

static void compare_start_search(const trm_config *config, trm_structure_type type,
                                 bool with_chunks) {
    const trm_dimension dimension = type == TRM_FORTRESS ? TRM_NETHER : TRM_OVERWORLD;
    test_world whole = open_test_world(config, PLENTY);
    test_world stepped = open_test_world(config, with_chunks ? PLENTY / 3 : SMALLEST);
    trm_start expected;
    trm_start found;
    trm_search search;
    const trm_status answer = trm_nearest_start(whole.world, dimension, type, 70, -90, &expected);
    assert_int_equal(trm_begin_start_search(&search, stepped.world, dimension, type, 70, -90),
                     TRM_OK);
    int32_t steps = 0;
    int32_t made = 0;
    while (trm_step_start_search(&search, 0, &found) == TRM_BUSY) {
        assert_in_range(++steps, 0, MOST_STEPS);
        if (with_chunks)
            step_chunks(stepped.world, &made);
    }
    assert_int_equal(trm_step_start_search(&search, 0, &found), answer);
    if (answer == TRM_OK) {
        assert_true(steps > 0);
        assert_same_start(whole.world, &expected, stepped.world, &found);
    }
    close_test_world(&whole);
    close_test_world(&stepped);
}

static void a_start_search_finds_the_nearest_start(void **state) {
    (void)state;
    static const trm_structure_type types[] = {TRM_VILLAGE, TRM_STRONGHOLD, TRM_MINESHAFT,
                                               TRM_FORTRESS, TRM_ANY_STRUCTURE};
    for (size_t i = 0; i < TRM_COUNT(types); i++) {
        const trm_config classic = console_config((int64_t)i, TRM_SIZE_MEDIUM);
        const trm_config modern = modern_config((int64_t)i, 0);
        compare_start_search(&classic, types[i], false);
        compare_start_search(&classic, types[i], types[i] != TRM_FORTRESS);
        if (types[i] != TRM_ANY_STRUCTURE)
            compare_start_search(&modern, types[i], i % 2 == 0);
    }
}

static trm_position spawn_in_steps(const trm_config *config, bool safe, trm_status answer) {
    test_world opened = open_test_world(config, SMALLEST);
    trm_search search;
    trm_position feet;
    int32_t steps = 0;
    int32_t made = 0;
    assert_int_equal(trm_begin_spawn_search(&search, opened.world, safe), TRM_OK);
    while (trm_step_spawn_search(&search, 0, &feet) == TRM_BUSY) {
        assert_in_range(++steps, 0, MOST_STEPS);
        if (!safe && made < 3)
            step_chunks(opened.world, &made);
    }
    assert_true(steps > 50);
    assert_int_equal(trm_step_spawn_search(&search, 0, &feet), answer);
    close_test_world(&opened);
    return feet;
}

/* Judged in the whole chunk, of which the search may have made only the surface. */
static void assert_safe(trm_world *world, trm_position feet) {
    const trm_chunk *chunk =
        chunk_until(world, TRM_OVERWORLD, feet.x >> 4, feet.z >> 4, TRM_STAGE_FULL);
    const int32_t x = feet.x & 15;
    const int32_t z = feet.z & 15;
    assert_int_equal(trm_height(chunk, TRM_MOTION_BLOCKING, x, z), feet.y);
    assert_int_equal(chunk->palette->kinds[trm_block_at(chunk, x, feet.y - 1, z)].material,
                     TRM_SOLID);
    assert_int_equal(trm_block_at(chunk, x, feet.y + 1, z), TRM_AIR);
}

static void compare_spawn_searches(const trm_config *config) {
    test_world opened = open_test_world(config, PLENTY);
    trm_position feet;
    int32_t ground = 0;
    assert_int_equal(trm_spawn_point(opened.world, &feet), TRM_OK);
    assert_int_equal(trm_ground_at(opened.world, TRM_OVERWORLD, feet.x, feet.z, &ground), TRM_OK);
    assert_int_equal(ground, feet.y);
    assert_true(ground >= trm_sea_level(config->terrain));
    trm_position stepped = spawn_in_steps(config, false, TRM_OK);
    assert_memory_equal(&feet, &stepped, sizeof feet);
    assert_int_equal(trm_safe_spawn_point(opened.world, &feet), TRM_OK);
    stepped = spawn_in_steps(config, true, TRM_OK);
    assert_memory_equal(&feet, &stepped, sizeof feet);
    assert_safe(opened.world, feet);
    close_test_world(&opened);
}

/* The game's own rule ends in the sea in these worlds, but for the first two of each terrain. */
static void the_spawn_is_on_land_where_there_is_any(void **state) {
    (void)state;
    static const int64_t classic_seeds[] = {1, 2, 4, 668};
    static const int64_t modern_seeds[] = {2, 3, 1};
    for (size_t i = 0; i < TRM_COUNT(classic_seeds); i++) {
        const trm_config config = console_config(classic_seeds[i], 0);
        compare_spawn_searches(&config);
    }
    for (size_t i = 0; i < TRM_COUNT(modern_seeds); i++) {
        const trm_config config = modern_config(modern_seeds[i], 0);
        compare_spawn_searches(&config);
    }
}

static void the_surface_alone_tells_a_safe_place(void **state) {
    (void)state;
    for (int64_t seed = 100; seed < 200; seed++) {
        const trm_config config = console_config(seed, 0);
        test_world opened = open_test_world(&config, PLENTY);
        trm_position feet;
        assert_int_equal(trm_safe_spawn_point(opened.world, &feet), TRM_OK);
        assert_null(trm_result(opened.world));
        assert_safe(opened.world, feet);
        close_test_world(&opened);
    }
}

static void a_search_that_was_refused_takes_no_step(void **state) {
    (void)state;
    const trm_config config = console_config(1, 0);
    test_world opened = open_test_world(&config, SMALLEST);
    trm_search search;
    trm_start start;
    trm_position feet;
    assert_int_equal(
        trm_begin_start_search(&search, opened.world, TRM_OVERWORLD, TRM_VILLAGE, 432, 0),
        TRM_ERR_OUTSIDE);
    assert_int_equal(trm_step_start_search(&search, 0, &start), TRM_ERR_ARGUMENT);
    assert_int_equal(trm_begin_spawn_search(&search, NULL, false), TRM_ERR_ARGUMENT);
    assert_int_equal(trm_step_spawn_search(&search, 0, &feet), TRM_ERR_ARGUMENT);
    assert_int_equal(trm_begin_spawn_search(&search, opened.world, false), TRM_OK);
    assert_int_equal(trm_step_start_search(&search, 0, &start), TRM_ERR_ARGUMENT);
    assert_int_equal(trm_step_spawn_search(&search, 0, NULL), TRM_ERR_ARGUMENT);
    assert_int_equal(trm_step_spawn_search(NULL, 0, &feet), TRM_ERR_ARGUMENT);
    close_test_world(&opened);
}

static bool count_start(void *context, const trm_start *start) {
    (void)start;
    ++*(size_t *)context;
    return true;
}

/* Huts in a square of chunks, each forced twice. Returns the steps that a chunk among them takes.
 */
static int32_t steps_among_huts(int32_t count, size_t *listed) {
    trm_forced_start *starts = calloc((size_t)count, sizeof *starts);
    assert_non_null(starts);
    for (int32_t i = 0; i < count; i++) {
        const int32_t place = i / 2 * 7919 % (71 * 71);
        starts[i] = (trm_forced_start){TRM_WITCH_HUT, place % 71 - 35, place / 71 - 35};
    }
    const trm_rules rules = {.starts = starts, .start_count = (size_t)count};
    const trm_config config = {
        .size = 80, .terrain = &trm_flat, .structures = &trm_console_structures, .rules = &rules};
    test_world opened = open_test_world(&config, SMALLEST);
    int32_t steps = 0;
    trm_begin(opened.world, TRM_OVERWORLD, 0, 0);
    for (; trm_step_for(opened.world, 0) == TRM_BUSY; steps++)
        assert_true(opened.world->slice_left > -TRM_MIN_BUDGET / 2);
    trm_each_start(opened.world, TRM_OVERWORLD, TRM_WITCH_HUT, NULL, count_start, listed);
    close_test_world(&opened);
    free(starts);
    return steps;
}

static void forced_starts_cost_no_more_than_their_number(void **state) {
    (void)state;
    size_t few = 0;
    size_t many = 0;
    const int32_t steps_for_few = steps_among_huts(1000, &few);
    assert_true(steps_among_huts(10000, &many) <= 10 * steps_for_few);
    assert_int_equal(few, 500);
    assert_int_equal(many, 5000);
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(a_start_search_finds_the_nearest_start),
        cmocka_unit_test(the_spawn_is_on_land_where_there_is_any),
        cmocka_unit_test(the_surface_alone_tells_a_safe_place),
        cmocka_unit_test(a_search_that_was_refused_takes_no_step),
        cmocka_unit_test(forced_starts_cost_no_more_than_their_number),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
