/* Budgets, and queries between steps, change when work is done and nothing else. What steps really
 * cost is measured by tests/bench/steps.c. */
#include "gen/world/world.h"
#include "structures/pack/blob.h"
#include "tests/support/packs.h"
#include "tests/support/starts.h"

#define MOST_STEPS 40000 /* of the smallest budget, for the dearest chunk here */

typedef struct place {
    trm_dimension dimension;
    int32_t x, z;
} place;

typedef struct trial {
    trm_config config;
    test_world idle, busy; /* the first only gives the right answers */
    trm_random random;
    int32_t query_rarity; /* one after so many steps; 0 for none */
    uint32_t most_budget;
} trial;

static void assert_same_structure(trial *run, trm_dimension dimension, trm_position at) {
    trm_start starts[2] = {0};
    const trm_spawn *spawns[2] = {NULL, NULL};
    size_t counts[2] = {0, 0};
    const trm_status status = trm_structure_at(run->idle.world, dimension, at, &starts[0], NULL);
    assert_int_equal(trm_structure_at(run->busy.world, dimension, at, &starts[1], NULL), status);
    if (status == TRM_OK)
        assert_same_start(run->idle.world, &starts[0], run->busy.world, &starts[1]);
    assert_int_equal(trm_spawns_at(run->busy.world, dimension, at, &spawns[1], &counts[1]),
                     trm_spawns_at(run->idle.world, dimension, at, &spawns[0], &counts[0]));
    assert_int_equal(counts[0], counts[1]);
}

static void ask_something(trial *run) {
    const int32_t kind = trm_random_below(&run->random, 16);
    const trm_dimension dimension = (trm_dimension)(trm_random_below(&run->random, 5) % 3);
    const int32_t x = trm_random_between(&run->random, -140, 140);
    const int32_t z = trm_random_between(&run->random, -140, 140);
    trm_world *const worlds[2] = {run->idle.world, run->busy.world};
    trm_status statuses[2];
    uint8_t biomes[2][4] = {{0}};
    trm_city_chunk cities[2] = {0};
    int32_t grounds[2] = {0, 0};
    if (kind == 0)
        assert_same_structure(run, dimension, (trm_position){x, 66, z});
    for (size_t i = 0; i < 2; i++) {
        if (kind < 4)
            statuses[i] = trm_biome_map(worlds[i], &(trm_area){x / 4, z / 4, x / 4 + 1, z / 4 + 1},
                                        biomes[i]);
        else if (kind < 9)
            statuses[i] = trm_city_at(worlds[i], x >> 3, z >> 3, &cities[i]);
        else
            statuses[i] = trm_ground_at(worlds[i], dimension, x, z, &grounds[i]);
    }
    assert_int_equal(statuses[0], statuses[1]);
    assert_int_equal(grounds[0], grounds[1]);
    assert_memory_equal(biomes[0], biomes[1], sizeof biomes[0]);
    assert_memory_equal(&cities[0], &cities[1], sizeof cities[0]);
}

static void make_in_steps(trial *run, place at) {
    trm_world *world = run->busy.world;
    assert_int_equal(trm_begin(world, at.dimension, at.x, at.z), TRM_OK);
    for (int32_t steps = 0;; steps++) {
        const uint32_t budget =
            (uint32_t)trm_random_below(&run->random, (int32_t)run->most_budget + 1);
        const trm_status status = trm_step_for(world, budget);
        assert_in_range(steps, 0, MOST_STEPS);
        if (status == TRM_OK)
            break;
        assert_int_equal(status, TRM_BUSY);
        if (run->query_rarity > 0 && trm_random_below(&run->random, run->query_rarity) == 0) {
            const trm_stage stage = trm_next_stage(world);
            ask_something(run);
            assert_true(trm_next_stage(world) == stage || world->restarts > 0);
        }
    }
    assert_int_equal(trm_generate(run->idle.world, at.dimension, at.x, at.z), TRM_OK);
    assert_int_equal(trm_chunk_hash(trm_result(world)),
                     trm_chunk_hash(trm_result(run->idle.world)));
}

/* A village, a stronghold and a fortress, a corner, the End, and `more` chunks anywhere. */
static void tour(trial run, size_t bytes, int32_t more) {
    const trm_forced_start starts[] = {
        {TRM_VILLAGE, 1, 1},
        {TRM_STRONGHOLD, -5, 3},
        {TRM_FORTRESS, 2, -2},
        {run.config.pack ? trm_structure_named(&run.config, "watchtower:tower") : TRM_WITCH_HUT, 7,
         -6}};
    const trm_rules rules = {.starts = starts, .start_count = TRM_COUNT(starts)};
    const int32_t half = trm_dimension_size(&run.config, TRM_OVERWORLD) / 2;
    run.config.rules = &rules;
    run.idle = open_test_world(&run.config, PLENTY);
    run.busy = open_test_world(&run.config, bytes);
    run.random = trm_random_from((uint64_t)run.config.seed);
    for (size_t i = 0; i < TRM_COUNT(starts); i++)
        make_in_steps(&run, (place){trm_structure_dimension(&run.config, starts[i].type),
                                    starts[i].chunk_x, starts[i].chunk_z});
    make_in_steps(&run, (place){TRM_OVERWORLD, -half, half - 1});
    make_in_steps(&run, (place){TRM_END, half > 100 ? 80 : 1, 0});
    for (; more > 0; more--) {
        const int32_t x = trm_random_between(&run.random, -half, half - 1);
        make_in_steps(&run,
                      (place){TRM_OVERWORLD, x, trm_random_between(&run.random, -half, half - 1)});
    }
    close_test_world(&run.busy);
    close_test_world(&run.idle);
}

static trm_config classic_kind(int32_t kind, int64_t seed) {
    trm_config config = console_config(seed, 0);
    if (kind == 1)
        config.terrain = &trm_flat;
    if (kind == 2)
        config.cities = seed & 1 ? &trm_only_cities : &trm_ancient_cities;
    if (kind == 3) {
        config.structures = &trm_pack_structures;
        config.pack = compiled("tower", NULL);
    }
    return config;
}

static void no_budget_changes_a_classic_chunk(void **state) {
    (void)state;
    link_sample_pack("tower");
    for (int32_t i = 0; i < 8; i++)
        tour((trial){.config = classic_kind(i / 2, i), .most_budget = i % 2 ? 0 : 400000}, SMALLEST,
             20);
}

static void no_budget_changes_a_modern_chunk(void **state) {
    (void)state;
    tour((trial){.config = modern_config(1, 4096)}, SMALLEST, 8);
    tour((trial){.config = modern_config(2, 0), .most_budget = 200000}, SMALLEST, 2);
}

static void queries_after_every_step_leave_a_classic_chunk_alone(void **state) {
    (void)state;
    link_sample_pack("tower");
    for (int32_t i = 0; i < 8; i++)
        tour((trial){.config = classic_kind(i / 2, i),
                     .query_rarity = i % 2 ? 1 : 6,
                     .most_budget = 150000},
             i % 4 == 2 ? TRM_CLASSIC_BYTES * 2 : SMALLEST, 1);
}

static void queries_leave_a_modern_chunk_alone(void **state) {
    (void)state;
    trial run = {.config = modern_config(3, 0), .query_rarity = 8, .most_budget = 600000};
    tour(run, SMALLEST, 0);
    run.config.seed++;
    run.config.cities = &trm_default_cities;
    tour(run, TRM_MODERN_CITY_BYTES, 0);
}

/* The End's noise takes the place of the overworld's, which costs many steps to draw again. */
static void a_chunk_gets_done_though_each_query_undoes_its_step(void **state) {
    (void)state;
    const trm_config config = console_config(1, 0);
    test_world opened = open_test_world(&config, SMALLEST);
    const uint64_t hash =
        trm_chunk_hash(chunk_until(opened.world, TRM_OVERWORLD, 0, 0, TRM_STAGE_FULL));
    trm_begin(opened.world, TRM_OVERWORLD, 0, 0);
    for (int32_t steps = 0, y = 0; trm_step_for(opened.world, 0) == TRM_BUSY; steps++) {
        assert_int_equal(trm_ground_at(opened.world, TRM_END, 0, 0, &y), TRM_OK);
        assert_in_range(steps, 0, 2000);
    }
    assert_int_equal(trm_chunk_hash(trm_result(opened.world)), hash);
    close_test_world(&opened);
}

/* On the border's shelf, to find the ground under a thick trunk takes a whole slice. */
static void a_giant_tree_on_the_shelf_gets_done(void **state) {
    (void)state;
    trial run = {.config = console_config(2, 0)};
    run.idle = open_test_world(&run.config, PLENTY);
    run.busy = open_test_world(&run.config, SMALLEST);
    for (int32_t x = 0; x < 16; x++)
        make_in_steps(&run, (place){TRM_OVERWORLD, x, -26});
    close_test_world(&run.busy);
    close_test_world(&run.idle);
}

static void a_large_budget_goes_through_all_stages(void **state) {
    (void)state;
    test_world opened = open_test_world(&(trm_config){.terrain = &trm_classic}, SMALLEST);
    assert_int_equal(trm_step_for(NULL, 0), TRM_ERR_ARGUMENT);
    assert_int_equal(trm_step_for(opened.world, 0), TRM_ERR_NO_CHUNK);
    trm_begin(opened.world, TRM_OVERWORLD, 0, 0);
    assert_int_equal(trm_begin(opened.world, TRM_OVERWORLD, 99, 0), TRM_ERR_OUTSIDE);
    assert_int_equal(trm_step_for(opened.world, UINT32_MAX), TRM_OK);
    assert_int_equal(trm_result(opened.world)->x, 0);
    close_test_world(&opened);
}

static trm_status open_in_steps(const uint8_t *data, size_t bytes, trm_pack *pack, int32_t *steps) {
    trm_pack_opening opening;
    assert_int_equal(trm_begin_pack_opening(&opening, data, bytes), TRM_OK);
    for (*steps = 0; trm_step_pack_opening(&opening, 0, pack) == TRM_BUSY; ++*steps)
        assert_null(pack->data);
    return trm_step_pack_opening(&opening, 0, pack);
}

/* With its checksum mended, so that the checks of the records decide. */
static void a_pack_opens_in_steps_as_it_does_at_once(void **state) {
    (void)state;
    link_sample_pack("tower");
    compiled("tower", NULL);
    byte_buffer blob = cli_read_file("out.bin");
    trm_random random = trm_random_from(1);
    trm_pack pack;
    int32_t steps = 0;
    int32_t refused = 0;
    assert_int_equal(open_in_steps(blob.bytes, blob.count, &pack, &steps), TRM_OK);
    assert_true(pack.data == blob.bytes && steps > 2);
    assert_int_equal(open_in_steps(blob.bytes, blob.count - 1, &pack, &steps), TRM_ERR_DATA);
    for (int32_t i = 0; i < 300; i++) {
        uint8_t *byte = &blob.bytes[trm_random_below(&random, (int32_t)blob.count)];
        *byte ^= 0x40;
        const uint32_t sum = trm_pack_checksum(blob.bytes, blob.count);
        for (int32_t k = 0; k < 4 && byte >= blob.bytes + TRM_PACK_SUMMED_FROM; k++)
            blob.bytes[TRM_PACK_CHECKSUM_AT + k] = (uint8_t)(sum >> 8 * k);
        const trm_status status = trm_open_pack(&pack, blob.bytes, blob.count);
        assert_int_equal(open_in_steps(blob.bytes, blob.count, &pack, &steps), status);
        assert_true((pack.data != NULL) == (status == TRM_OK));
        refused += status != TRM_OK;
        *byte ^= 0x40;
    }
    assert_in_range(refused, 30, 299);
    buffer_free(&blob);
}

int main(void) {
    const struct CMUnitTest tests[] = {
        CLI_TEST(no_budget_changes_a_classic_chunk),
        cmocka_unit_test(no_budget_changes_a_modern_chunk),
        CLI_TEST(queries_after_every_step_leave_a_classic_chunk_alone),
        cmocka_unit_test(queries_leave_a_modern_chunk_alone),
        cmocka_unit_test(a_chunk_gets_done_though_each_query_undoes_its_step),
        cmocka_unit_test(a_giant_tree_on_the_shelf_gets_done),
        cmocka_unit_test(a_large_budget_goes_through_all_stages),
        CLI_TEST(a_pack_opens_in_steps_as_it_does_at_once),
    };
    return cmocka_run_group_tests(tests, find_sample_pack, NULL);
}
