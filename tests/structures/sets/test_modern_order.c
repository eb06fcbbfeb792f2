/* Modern structures are the same on any route and in any arena, and after saving. */
#include "structures/sets/registry.h"
#include "tests/support/starts.h"

#define SIDE 4
#define PLACES (3 * SIDE * SIDE)

/* Every type, and so close together that the smallest arena cannot keep one chunk's plans. */
static trm_forced_start crowd[TRM_MODERN_TYPES + 15];
static const trm_rules rules = {.starts = crowd, .start_count = TRM_COUNT(crowd)};
static uint64_t expected[PLACES];

static test_world open_crowded_world(const trm_rules *with, size_t bytes) {
    trm_config config = modern_config(5, 4096);
    config.rules = with;
    return open_test_world(&config, bytes);
}

static void begin_place(trm_world *world, int32_t place) {
    const trm_dimension dimension = (trm_dimension)(place / (SIDE * SIDE));
    assert_int_equal(trm_begin(world, dimension, 70 + place % SIDE * 2, place / SIDE % SIDE * 2),
                     TRM_OK);
}

static uint64_t hash_of_place(trm_world *world, int32_t place) {
    begin_place(world, place);
    while (trm_step(world) == TRM_BUSY)
        continue;
    return trm_chunk_hash(trm_result(world));
}

static int hash_in_order(void **state) {
    (void)state;
    for (int32_t i = 0; i < (int32_t)TRM_COUNT(crowd); i++)
        crowd[i] = (trm_forced_start){i < TRM_MODERN_TYPES ? (trm_structure_type)i : TRM_MINESHAFT,
                                      70 + i % 7, i / 7};
    test_world opened = open_crowded_world(&rules, 8 * PLENTY);
    for (int32_t place = 0; place < PLACES; place++)
        expected[place] = hash_of_place(opened.world, place);
    close_test_world(&opened);
    return 0;
}

static void another_route_in_the_smallest_arena_changes_nothing(void **state) {
    (void)state;
    trm_random random = trm_random_from(1);
    test_world opened = open_crowded_world(&rules, SMALLEST);
    for (int32_t i = 0; i < PLACES; i += 2) {
        begin_place(opened.world, trm_random_below(&random, PLACES));
        for (int32_t steps = trm_random_below(&random, 300); steps > 0; steps--)
            trm_step(opened.world);
        trm_abandon(opened.world);
        const int32_t place = (i * 29 + i / 8) % PLACES;
        assert_int_equal(hash_of_place(opened.world, place), expected[place]);
    }
    close_test_world(&opened);
}

static void a_reloaded_world_knows_every_type_without_the_rules(void **state) {
    static uint8_t data[1 << 18];
    (void)state;
    test_world original = open_crowded_world(&rules, 8 * PLENTY);
    test_world reloaded = open_crowded_world(NULL, SMALLEST);
    size_t bytes = 0;
    assert_int_equal(
        trm_save_structures(original.world, &(trm_area){70, 0, 76, 4}, data, sizeof data, &bytes),
        TRM_OK);
    assert_int_equal(trm_load_structures(reloaded.world, data, bytes - 1), TRM_ERR_DATA);
    assert_int_equal(trm_load_structures(reloaded.world, data, bytes), TRM_OK);
    for (const trm_forced_start *at = crowd; at < crowd + TRM_MODERN_TYPES; at++) {
        const trm_start before = start_in_chunk(original.world, at->type, at->chunk_x, at->chunk_z);
        const trm_start after = start_in_chunk(reloaded.world, at->type, at->chunk_x, at->chunk_z);
        assert_same_start(original.world, &before, reloaded.world, &after);
    }
    close_test_world(&original);
    close_test_world(&reloaded);
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(another_route_in_the_smallest_arena_changes_nothing),
        cmocka_unit_test(a_reloaded_world_knows_every_type_without_the_rules),
    };
    return cmocka_run_group_tests(tests, hash_in_order, NULL);
}
