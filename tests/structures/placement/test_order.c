/* A structure is the same whichever chunk asks first, in any arena and in slices of any size. */
#include "gen/world/world.h"
#include "structures/placement/structure_state.h"
#include "tests/support/starts.h"

#define SIDE 12
#define PLACES (2 * SIDE * SIDE + 36)

/* So many that the smallest arena cannot keep the plans that one chunk needs. */
static const trm_forced_start crowd[] = {
    {TRM_VILLAGE, 0, 0},     {TRM_VILLAGE, -4, 3},        {TRM_STRONGHOLD, 1, -1},
    {TRM_STRONGHOLD, -2, 2}, {TRM_STRONGHOLD, 3, 3},      {TRM_MINESHAFT, -1, -1},
    {TRM_MINESHAFT, 2, 0},   {TRM_MINESHAFT, 0, 3},       {TRM_MINESHAFT, -3, 0},
    {TRM_MINESHAFT, 4, -3},  {TRM_MINESHAFT, -4, -4},     {TRM_MINESHAFT, 1, 1},
    {TRM_MINESHAFT, 0, -4},  {TRM_DESERT_PYRAMID, 3, -5}, {TRM_JUNGLE_TEMPLE, -5, -5},
    {TRM_WITCH_HUT, 4, 4},   {TRM_FORTRESS, -1, -1},
};

static const trm_custom_part tower = {{0, 0, 0, 20, 50, 20}, .edge = 3};
static const trm_custom_structure custom = {TRM_OVERWORLD, {-70, 60, 50}, 1, &tower, 1};
static const trm_rules rules = {crowd, TRM_COUNT(crowd), &custom, 1};

static uint64_t expected[PLACES];

static test_world open_crowded_world(size_t bytes) {
    trm_config config = console_config(1, 0);
    config.rules = &rules;
    return open_test_world(&config, bytes);
}

static void begin_place(trm_world *world, int32_t place) {
    const trm_dimension dimension = (trm_dimension)(place / (SIDE * SIDE));
    const int32_t side = dimension == TRM_END ? 6 : SIDE;
    const int32_t index = place % (SIDE * SIDE);
    assert_int_equal(trm_begin(world, dimension, index % side - side / 2, index / side - side / 2),
                     TRM_OK);
}

static uint64_t finish(trm_world *world) {
    while (trm_step(world) == TRM_BUSY)
        continue;
    return trm_chunk_hash(trm_result(world));
}

static void reach_structures(trm_world *world) {
    while (trm_next_stage(world) != TRM_STAGE_STRUCTURES)
        assert_int_equal(trm_step(world), TRM_BUSY);
}

static int hash_in_order(void **state) {
    (void)state;
    test_world opened = open_crowded_world(8 * PLENTY);
    for (int32_t place = 0; place < PLACES; place++) {
        begin_place(opened.world, place);
        expected[place] = finish(opened.world);
    }
    close_test_world(&opened);
    return 0;
}

static void shuffle_places(int32_t places[PLACES], trm_random *random) {
    places[0] = 0;
    for (int32_t i = 1; i < PLACES; i++) {
        const int32_t other = trm_random_below(random, i + 1);
        places[i] = i;
        places[i] = places[other];
        places[other] = i;
    }
}

static void a_shuffled_route_in_the_smallest_arena_changes_nothing(void **state) {
    (void)state;
    trm_random random = trm_random_from(1);
    int32_t places[PLACES];
    shuffle_places(places, &random);
    test_world opened = open_crowded_world(SMALLEST);
    assert_true(opened.bytes <= TRM_CLASSIC_BYTES);
    for (int32_t i = 0; i < PLACES; i++) {
        begin_place(opened.world, places[i]);
        assert_int_equal(finish(opened.world), expected[places[i]]);
    }
    close_test_world(&opened);
}

static void abandoned_chunks_and_queries_change_nothing(void **state) {
    (void)state;
    trm_random random = trm_random_from(2);
    test_world opened = open_crowded_world(SMALLEST);
    for (int32_t round = 0; round < 150; round++) {
        begin_place(opened.world, trm_random_below(&random, PLACES));
        reach_structures(opened.world);
        for (int32_t steps = trm_random_below(&random, 24); steps > 0; steps--)
            trm_step(opened.world);
        trm_abandon(opened.world);
        trm_start start;
        if (round % 8 == 7)
            assert_int_equal(
                trm_nearest_start(opened.world, TRM_OVERWORLD, TRM_ANY_STRUCTURE, 9, 9, &start),
                TRM_OK);
        const int32_t place = trm_random_below(&random, PLACES);
        begin_place(opened.world, place);
        assert_int_equal(finish(opened.world), expected[place]);
    }
    close_test_world(&opened);
}

static void short_slices_change_nothing(void **state) {
    (void)state;
    test_world opened = open_crowded_world(SMALLEST);
    trm_world *world = opened.world;
    int32_t slices = 0;
    for (int32_t place = 0; place < PLACES; place += 5) {
        begin_place(world, place);
        reach_structures(world);
        do {
            trm_begin_slice(world, 0);
            world->slice_left = 12000;
            assert_true(++slices < 100000);
        } while (!trm_step_structures(world));
        world->stage = TRM_STAGE_DECORATED;
        world->pass++;
        world->progress = 0;
        assert_int_equal(finish(world), expected[place]);
    }
    assert_true(slices > 2 * PLACES);
    close_test_world(&opened);
}

/* Every chunk must see the claims on its neighbour's ground as the neighbour does. */
static void neighbours_agree_on_claimed_ground(void **state) {
    static int8_t claimed[(SIDE + 2) * 16][(SIDE + 2) * 16]; /* 0 until some chunk has said */
    (void)state;
    test_world opened = open_crowded_world(PLENTY);
    int32_t claims = 0;
    for (int32_t place = 0; place < SIDE * SIDE; place++) {
        const trm_chunk *chunk = chunk_until(opened.world, TRM_OVERWORLD, place % SIDE - SIDE / 2,
                                             place / SIDE - SIDE / 2, TRM_STAGE_STRUCTURES);
        for (int32_t i = 0; i < 48 * 48; i++) {
            const int32_t x = chunk->x * 16 - 16 + i % 48;
            const int32_t z = chunk->z * 16 - 16 + i / 48;
            const int8_t seen = trm_is_claimed(opened.world, x, z, x, z) ? 1 : -1;
            int8_t *said = &claimed[z + SIDE * 8 + 16][x + SIDE * 8 + 16];
            assert_true(*said == 0 || *said == seen);
            *said = seen;
            claims += seen > 0;
        }
    }
    assert_true(claims > 1000);
    close_test_world(&opened);
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(a_shuffled_route_in_the_smallest_arena_changes_nothing),
        cmocka_unit_test(abandoned_chunks_and_queries_change_nothing),
        cmocka_unit_test(short_slices_change_nothing),
        cmocka_unit_test(neighbours_agree_on_claimed_ground),
    };
    return cmocka_run_group_tests(tests, hash_in_order, NULL);
}
