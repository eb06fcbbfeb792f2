/* Any arena from the smallest up is used to its end, and gives the same chunks. */
#include "structures/placement/structure_state.h"
#include "tests/support/worlds.h"

#define KIB ((size_t)1024)
#define MOST_PLACES 48
#define MOST_STEPS 20000 /* of a chunk; the dearest here takes a tenth */
#define DEAREST_PIECE_OF_WORK 150000

static const trm_config configs[] = {
    {.terrain = &trm_classic},
    {.terrain = &trm_classic_bare, .structures = &trm_console_structures},
    {.terrain = &trm_classic, .structures = &trm_console_structures},
    {.terrain = &trm_flat, .structures = &trm_console_structures},
    {.terrain = &trm_classic, .structures = &trm_console_structures, .cities = &trm_tall_cities},
    {.terrain = &trm_modern},
    {.terrain = &trm_modern, .structures = &trm_modern_structures},
    {.terrain = &trm_amplified, .structures = &trm_modern_structures, .cities = &trm_only_cities},
};

/* Fails unless the regions lie end to end, with the scratch last. Returns where they end. */
static size_t bytes_in_regions(const trm_config *config, size_t bytes) {
    trm_region regions[TRM_MAX_REGIONS];
    const size_t count = trm_arena_regions(config, bytes, regions);
    assert_in_range(count, 1, TRM_MAX_REGIONS);
    size_t end = 0;
    size_t scratch = 0;
    for (size_t i = 0; i < count; i++) {
        assert_int_equal(regions[i].offset, end);
        if (!regions[i].shared)
            end += regions[i].bytes;
        else if (regions[i].bytes > scratch)
            scratch = regions[i].bytes;
    }
    return end + scratch;
}

static void the_floors_are_as_promised(void **state) {
    (void)state;
    assert_in_range(TRM_SMALL_CLASSIC_BYTES, trm_arena_bytes(&configs[2]), 64 * KIB);
    assert_in_range(TRM_SMALL_MODERN_BYTES, trm_arena_bytes(&configs[6]), 192 * KIB);
    assert_true(trm_arena_bytes(&(trm_config){.terrain = &trm_flat}) + 4 * KIB <
                trm_arena_bytes(&configs[0]));
}

static void each_further_kib_becomes_cache(void **state) {
    (void)state;
    for (size_t i = 0; i < TRM_COUNT(configs); i++) {
        const size_t smallest = trm_arena_bytes(&configs[i]);
        size_t before = bytes_in_regions(&configs[i], 0);
        assert_int_equal(before, smallest);
        for (size_t bytes = smallest + KIB; bytes < smallest + 700 * KIB; bytes += KIB) {
            const size_t taken = bytes_in_regions(&configs[i], bytes);
            assert_in_range(taken, before + 1, bytes);
            assert_true(bytes - taken < 2 * KIB);
            before = taken;
        }
        assert_true(bytes_in_regions(&configs[i], SIZE_MAX) < 4 * KIB * KIB);
    }
}

typedef struct test_place {
    trm_dimension dimension;
    int32_t x, z;
    uint64_t hash;
} test_place;

typedef struct test_tour {
    trm_config config;
    test_place places[MOST_PLACES];
    int32_t count;
    trm_start largest;
} test_tour;

static void add_place(test_tour *tour, trm_dimension dimension, int32_t x, int32_t z) {
    assert_true(tour->count < MOST_PLACES);
    tour->places[tour->count++] = (test_place){dimension, x, z, 0};
}

static void add_structure(test_tour *tour, const char *name, int32_t near_x, int32_t near_z) {
    test_world opened = open_test_world(&tour->config, PLENTY);
    const trm_structure_type type = trm_structure_named(&tour->config, name);
    trm_start start;
    assert_int_equal(trm_nearest_start(opened.world, trm_structure_dimension(&tour->config, type),
                                       type, near_x, near_z, &start),
                     TRM_OK);
    add_place(tour, start.dimension, start.chunk_x, start.chunk_z);
    add_place(tour, start.dimension, start.chunk_x - 1, start.chunk_z + 1);
    if (start.piece_count > tour->largest.piece_count)
        tour->largest = start;
    close_test_world(&opened);
}

static const trm_chunk *in_bounded_steps(trm_world *world, const test_place *place) {
    trm_status status = trm_begin(world, place->dimension, place->x, place->z);
    assert_int_equal(status, TRM_OK);
    int32_t steps = 0;
    do {
        assert_true(++steps < MOST_STEPS);
        status = trm_step(world);
        assert_true(world->slice_left > -DEAREST_PIECE_OF_WORK);
    } while (status == TRM_BUSY);
    assert_int_equal(status, TRM_OK);
    return trm_result(world);
}

/* A large layout borrows the noise, the ground takes it back, and a chunk is left half made. */
static void disturb(trm_world *world, const test_tour *tour, trm_random *random) {
    const test_place *other = &tour->places[trm_random_below(random, tour->count)];
    const trm_chunk *const chunk = trm_result(world);
    const uint64_t hash = trm_chunk_hash(chunk);
    const int32_t floor = trm_height(chunk, TRM_OCEAN_FLOOR_WG, 15, 15);
    trm_piece piece;
    int32_t y = 0;
    if (trm_random_bool(random))
        assert_int_equal(trm_start_piece(world, &tour->largest, 0, &piece), TRM_OK);
    if (trm_random_bool(random))
        assert_int_not_equal(
            trm_ground_at(world, other->dimension, other->x * 16, other->z * 16, &y), TRM_BUSY);
    assert_int_equal(trm_chunk_hash(chunk), hash);
    assert_int_equal(trm_height(chunk, TRM_OCEAN_FLOOR_WG, 15, 15), floor);
    if (trm_random_below(random, 3) > 0)
        return;
    assert_int_equal(trm_begin(world, other->dimension, other->x, other->z), TRM_OK);
    for (int32_t steps = trm_random_below(random, tour->config.terrain->height); steps > 0; steps--)
        trm_step(world);
    trm_abandon(world);
}

static void tour_in_any_order(test_tour *tour, size_t bytes, trm_random *random) {
    test_world opened = open_test_world(&tour->config, bytes);
    for (int32_t left = tour->count; left > 0; left--) {
        test_place *drawn = &tour->places[trm_random_below(random, left)];
        const test_place place = *drawn;
        *drawn = tour->places[left - 1];
        tour->places[left - 1] = place;
        assert_int_equal(trm_chunk_hash(in_bounded_steps(opened.world, &place)), place.hash);
        disturb(opened.world, tour, random);
    }
    close_test_world(&opened);
}

/* From the smallest arena up, in strides that grow by `percent`. */
static void assert_same_in_every_arena(test_tour *tour, size_t percent) {
    test_world opened = open_test_world(&tour->config, 8 * PLENTY);
    for (test_place *place = tour->places; place < tour->places + tour->count; place++)
        place->hash = trm_chunk_hash(in_bounded_steps(opened.world, place));
    close_test_world(&opened);

    opened = open_test_world(&tour->config, SMALLEST);
    assert_true(tour->largest.piece_count > trm_structures_of(opened.world)->cache.pool_capacity);
    close_test_world(&opened);

    trm_random random = trm_random_from(percent);
    for (size_t more = 0; more < PLENTY; more += 1000 + more * percent / 100)
        tour_in_any_order(tour, trm_arena_bytes(&tour->config) + more, &random);
}

static void add_block_of_chunks(test_tour *tour, int32_t x, int32_t z) {
    for (int32_t i = 0; i < 4; i++)
        add_place(tour, TRM_OVERWORLD, x + (i & 1), z + (i >> 1));
    add_place(tour, TRM_END, 0, 0);
}

/* The seeds have strongholds too large for the smallest pool. */
static void classic_chunks_are_the_same_in_every_arena(void **state) {
    (void)state;
    for (size_t i = 2; i <= 4; i++) {
        const trm_forced_start village = {TRM_VILLAGE, -3, 4};
        const trm_rules rules = {.starts = &village, .start_count = 1};
        test_tour tour = {.config = configs[i]};
        tour.config.seed = 39;
        tour.config.rules = &rules;
        add_structure(&tour, "stronghold", 0, 0);
        add_structure(&tour, "village", -48, 64);
        add_structure(&tour, "fortress", 0, 0);
        if (tour.config.terrain != &trm_flat)
            add_structure(&tour, "mineshaft", 0, 0);
        add_block_of_chunks(&tour, -1, -1);
        assert_same_in_every_arena(&tour, i == 2 ? 15 : 100);
    }
}

static void modern_chunks_are_the_same_in_every_arena(void **state) {
    (void)state;
    test_tour tour = {.config = configs[6]};
    tour.config.seed = 909;
    add_structure(&tour, "stronghold", 0, 0);
    add_structure(&tour, "trial_chambers", 0, 0);
    add_structure(&tour, "fortress", 0, 0);
    add_block_of_chunks(&tour, -1, -1);
    assert_same_in_every_arena(&tour, 100);
}

static void add_biome(test_tour *tour, const char *name) {
    test_world opened = open_test_world(&tour->config, PLENTY);
    trm_random random = trm_random_from(1);
    for (int32_t tries = 0;; tries++) {
        const int32_t x = trm_random_between(&random, -2000, 2000);
        const int32_t z = trm_random_between(&random, -2000, 2000);
        uint8_t biome = 0;
        assert_true(tries < 100000);
        assert_int_equal(trm_biome_at(opened.world, TRM_OVERWORLD, x * 16, z * 16, &biome), TRM_OK);
        if (trm_same_name(trm_any_biome_name(biome), name)) {
            add_place(tour, TRM_OVERWORLD, x, z);
            break;
        }
    }
    close_test_world(&opened);
}

/* Peaks need the noise whose place the stages borrow, and spires keep theirs longest. A badlands
 * mine asks for the surface after its layout, and this one is too large to keep meanwhile. */
static void what_contends_for_the_loan_is_the_same_in_every_arena(void **state) {
    (void)state;
    test_tour tour = {.config = configs[6]};
    tour.config.seed = 1;
    tour.config.size = 4096;
    const trm_forced_start mine = {trm_structure_named(&tour.config, "mineshaft_mesa"), -2001,
                                   -733};
    const trm_rules rules = {.starts = &mine, .start_count = 1};
    tour.config.rules = &rules;
    add_structure(&tour, "mineshaft_mesa", mine.chunk_x * 16, mine.chunk_z * 16);
    add_structure(&tour, "village_plains", 0, 0);
    add_biome(&tour, "jagged_peaks");
    add_biome(&tour, "frozen_peaks");
    add_biome(&tour, "eroded_badlands");
    add_biome(&tour, "frozen_ocean");
    assert_same_in_every_arena(&tour, 100);
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(the_floors_are_as_promised),
        cmocka_unit_test(each_further_kib_becomes_cache),
        cmocka_unit_test(classic_chunks_are_the_same_in_every_arena),
        cmocka_unit_test(modern_chunks_are_the_same_in_every_arena),
        cmocka_unit_test(what_contends_for_the_loan_is_the_same_in_every_arena),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
