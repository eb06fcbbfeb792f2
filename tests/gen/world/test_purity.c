#include "gen/world/world.h"
#include "tests/support/worlds.h"

#include <pthread.h>

/* A chunk is a pure function: each test makes the same chunks in two ways. */

#define SIDE 4
#define PLACES (3 * SIDE * SIDE)

static const trm_config configs[] = {
    {.seed = 1, .terrain = &trm_classic},
    {.seed = INT64_C(1770039437869166320), .size = 16, .terrain = &trm_classic},
    {.seed = INT64_MIN,
     .size = TRM_SIZE_MAX,
     .terrain = &trm_classic,
     .edition = TRM_EDITION_JAVA,
     .large_biomes = true},
    {.seed = 3, .terrain = &trm_flat},
};

static void begin_place(trm_world *world, int32_t place) {
    trm_begin(world, (trm_dimension)(place / (SIDE * SIDE)), place % SIDE - 7,
              place / SIDE % SIDE - 2);
}

static uint64_t finish(trm_world *world) {
    while (trm_step(world) == TRM_BUSY)
        continue;
    return trm_chunk_hash(trm_result(world));
}

static void hash_in_order(const trm_config *config, size_t bytes, uint64_t hashes[PLACES]) {
    test_world opened = open_test_world(config, bytes);
    for (int32_t place = 0; place < PLACES; place++) {
        begin_place(opened.world, place);
        hashes[place] = finish(opened.world);
    }
    close_test_world(&opened);
}

static void arena_size_changes_nothing(void **state) {
    (void)state;
    for (size_t i = 0; i < TRM_COUNT(configs); i++) {
        uint64_t smallest[PLACES];
        uint64_t larger[PLACES];
        hash_in_order(&configs[i], SMALLEST, smallest);
        hash_in_order(&configs[i], PLENTY >> i, larger);
        assert_memory_equal(smallest, larger, sizeof smallest);
    }
}

static void route_queries_and_abandoned_chunks_change_nothing(void **state) {
    (void)state;
    trm_random random = trm_random_from(5);
    for (size_t i = 0; i < TRM_COUNT(configs); i++) {
        uint64_t expected[PLACES];
        hash_in_order(&configs[i], PLENTY, expected);
        test_world opened = open_test_world(&configs[i], SMALLEST);
        for (int32_t turn = 0; turn < PLACES; turn++) {
            begin_place(opened.world, trm_random_below(&random, PLACES));
            for (int32_t steps = trm_random_below(&random, 60); steps > 0; steps--)
                trm_step(opened.world);
            trm_abandon(opened.world);
            int32_t y = 0;
            trm_ground_at(opened.world, TRM_OVERWORLD, trm_random_between(&random, -112, -48), 0,
                          &y);
            const int32_t place = trm_random_below(&random, PLACES);
            begin_place(opened.world, place);
            assert_int_equal(finish(opened.world), expected[place]);
        }
        close_test_world(&opened);
    }
}

/* Runs the passes as trm_step does, but ends every slice after its first piece of work; in
 * decoration, after as much as the most sites that one feature asks for. */
static uint64_t finish_in_crumbs(trm_world *world, int32_t *slices) {
    for (size_t i = 0; i < world->pass_count; i++) {
        const trm_pass *pass = world->passes[i];
        if (!(pass->dimensions >> world->chunk.dimension & 1))
            continue;
        world->stage = (trm_stage)pass->stage;
        world->progress = 0;
        do {
            trm_begin_slice(world, 0);
            world->slice_left = pass->stage == TRM_STAGE_DECORATED ? 15000 : 1;
            ++*slices;
        } while (!pass->step(world));
    }
    return trm_chunk_hash(&world->chunk);
}

static void step_size_changes_nothing(void **state) {
    (void)state;
    uint64_t expected[PLACES];
    hash_in_order(&configs[0], PLENTY, expected);
    test_world opened = open_test_world(&configs[0], SMALLEST);
    int32_t slices = 0;
    for (int32_t place = 0; place < PLACES; place++) {
        begin_place(opened.world, place);
        assert_int_equal(finish_in_crumbs(opened.world, &slices), expected[place]);
    }
    assert_true(slices > 200 * PLACES);
    close_test_world(&opened);
}

typedef struct worker {
    test_world opened;
    uint64_t hashes[PLACES];
} worker;

static void *work(void *argument) {
    worker *self = argument;
    for (int32_t place = 0; place < PLACES; place++) {
        begin_place(self->opened.world, place);
        self->hashes[place] = finish(self->opened.world);
    }
    return NULL;
}

static void worlds_in_other_threads_change_nothing(void **state) {
    (void)state;
    worker workers[TRM_COUNT(configs)];
    pthread_t threads[TRM_COUNT(configs)];
    for (size_t i = 0; i < TRM_COUNT(configs); i++) {
        workers[i].opened = open_test_world(&configs[i], SMALLEST);
        assert_int_equal(pthread_create(&threads[i], NULL, work, &workers[i]), 0);
    }
    for (size_t i = 0; i < TRM_COUNT(configs); i++) {
        assert_int_equal(pthread_join(threads[i], NULL), 0);
        close_test_world(&workers[i].opened);
        uint64_t alone[PLACES];
        hash_in_order(&configs[i], SMALLEST, alone);
        assert_memory_equal(workers[i].hashes, alone, sizeof alone);
    }
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(arena_size_changes_nothing),
        cmocka_unit_test(route_queries_and_abandoned_chunks_change_nothing),
        cmocka_unit_test(step_size_changes_nothing),
        cmocka_unit_test(worlds_in_other_threads_change_nothing),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
