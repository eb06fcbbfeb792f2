#include "gen/core/fixed.h"
#include "tests/support/worlds.h"

static TRM_ARENA(memory, TRM_TERRAIN_BYTES);

static void the_ceiling_ignores_seed_and_size(void **state) {
    (void)state;
    const trm_config small = {.terrain = &trm_classic};
    const trm_config huge = {
        .seed = -5, .size = TRM_SIZE_MAX, .terrain = &trm_classic, .large_biomes = true};
    assert_int_equal(trm_arena_bytes(&small), trm_arena_bytes(&huge));
    assert_in_range(trm_arena_bytes(&small), 32768, TRM_TERRAIN_BYTES);
}

static void a_bad_arena_is_refused(void **state) {
    (void)state;
    const trm_config config = {.terrain = &trm_classic};
    const size_t needed = trm_arena_bytes(&config);
    trm_world *world = NULL;
    assert_int_equal(trm_open(&world, &config, memory, needed - 1), TRM_ERR_ARENA);
    assert_null(world);
    assert_int_equal(trm_open(&world, &config, (uint8_t *)memory + 1, needed), TRM_ERR_ARENA);
    assert_int_equal(trm_open(&world, &config, NULL, needed), TRM_ERR_ARENA);
    assert_int_equal(trm_open(&world, &config, memory, needed), TRM_OK);
}

static void a_bad_configuration_is_refused(void **state) {
    (void)state;
    static const int32_t sizes[] = {-54, 14, 55, TRM_SIZE_MAX + 2};
    trm_world *world = NULL;
    for (size_t i = 0; i < TRM_COUNT(sizes); i++) {
        const trm_config config = {.size = sizes[i], .terrain = &trm_classic};
        assert_int_equal(trm_open(&world, &config, memory, sizeof memory), TRM_ERR_SIZE);
        assert_int_equal(trm_arena_bytes(&config), 0);
    }
    assert_int_equal(trm_open(&world, &(trm_config){0}, memory, sizeof memory), TRM_ERR_ARGUMENT);
}

static void regions_fill_the_arena_without_overlap(void **state) {
    (void)state;
    const trm_config config = {.terrain = &trm_classic};
    trm_region regions[TRM_MAX_REGIONS];
    const size_t count = trm_arena_regions(&config, 0, regions);
    size_t end = 0;
    size_t scratch = 0;
    for (size_t i = 0; i < count; i++) {
        if (regions[i].shared) {
            scratch = regions[i].bytes > scratch ? regions[i].bytes : scratch;
        } else {
            assert_int_equal(regions[i].offset, end);
            end += regions[i].bytes;
        }
    }
    assert_int_equal(end + scratch, trm_arena_bytes(&config));
}

static void dimensions_have_the_consoles_sizes(void **state) {
    (void)state;
    static const int32_t nethers[][2] = {{16, 18},  {54, 18},  {64, 22},
                                         {192, 32}, {320, 40}, {1000, 126}};
    for (size_t i = 0; i < TRM_COUNT(nethers); i++) {
        trm_config config = {.size = nethers[i][0]};
        assert_int_equal(trm_dimension_size(&config, TRM_NETHER), nethers[i][1]);
        assert_int_equal(trm_dimension_size(&config, TRM_END), 18);
        config.edition = TRM_EDITION_JAVA;
        assert_int_equal(trm_dimension_size(&config, TRM_END), config.size);
    }
}

static void only_chunks_inside_the_border_are_made(void **state) {
    (void)state;
    test_world opened = open_test_world(&(trm_config){.terrain = &trm_classic}, SMALLEST);
    assert_int_equal(trm_step(opened.world), TRM_ERR_NO_CHUNK);
    assert_int_equal(trm_generate(opened.world, TRM_OVERWORLD, -27, 26), TRM_OK);
    assert_int_equal(trm_generate(opened.world, TRM_OVERWORLD, 27, 0), TRM_ERR_OUTSIDE);
    assert_int_equal(trm_result(opened.world)->x, -27); /* a refusal keeps the last result */
    assert_int_equal(trm_generate(opened.world, TRM_NETHER, 0, -10), TRM_ERR_OUTSIDE);
    uint8_t biome = 0;
    assert_int_equal(trm_biome_at(opened.world, TRM_OVERWORLD, -433, 0, &biome), TRM_ERR_OUTSIDE);
    close_test_world(&opened);
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(the_ceiling_ignores_seed_and_size),
        cmocka_unit_test(a_bad_arena_is_refused),
        cmocka_unit_test(a_bad_configuration_is_refused),
        cmocka_unit_test(regions_fill_the_arena_without_overlap),
        cmocka_unit_test(dimensions_have_the_consoles_sizes),
        cmocka_unit_test(only_chunks_inside_the_border_are_made),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
