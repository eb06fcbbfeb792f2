/* Where the structures of modern worlds start. */
#include "structures/sets/registry.h"
#include "tests/support/finishable.h"
#include "tests/support/starts.h"

#include <string.h>

typedef struct real_start {
    int64_t seed;
    const char *name;
    int32_t x, z;
} real_start;

/* One of each type, from worlds that the game saved. */
static const real_start real_starts[] = {
    {INT64_C(-2218735587238085265), "mineshaft", -3, 3},
    {INT64_C(-341271289), "end_city", 65, 2},
    {INT64_C(-341271289), "ocean_ruin_cold", 43, 71},
    {INT64_C(-341271289), "pillager_outpost", -31, 75},
    {INT64_C(-341271289), "ruined_portal_ocean", 59, 93},
    {INT64_C(-341271289), "shipwreck_beached", -36, 66},
    {INT64_C(-341271289), "stronghold", 128, 23},
    {INT64_C(658459616), "ancient_city", -234, 11},
    {INT64_C(658459616), "bastion_remnant", 71, 63},
    {INT64_C(658459616), "buried_treasure", 68, 393},
    {INT64_C(658459616), "desert_pyramid", -345, 50},
    {INT64_C(658459616), "igloo", 260, -9},
    {INT64_C(658459616), "jungle_pyramid", 164, 436},
    {INT64_C(658459616), "mansion", 107, 180},
    {INT64_C(658459616), "mineshaft_mesa", -221, 130},
    {INT64_C(658459616), "monument", 167, -120},
    {INT64_C(658459616), "ocean_ruin_warm", -272, 31},
    {INT64_C(658459616), "ruined_portal_desert", -356, 62},
    {INT64_C(658459616), "ruined_portal_mountain", -145, -193},
    {INT64_C(658459616), "ruined_portal_nether", -33, 61},
    {INT64_C(658459616), "shipwreck", 106, 444},
    {INT64_C(658459616), "trail_ruins", 76, -335},
    {INT64_C(658459616), "trial_chambers", 7, -365},
    {INT64_C(658459616), "village_plains", 262, 14},
    {INT64_C(1032336628), "fortress", -41, -40},
    {INT64_C(1032336628), "nether_fossil", -22, 72},
    {INT64_C(2045731637087182537), "swamp_hut", 134, -557},
    {INT64_C(2045731637087182537), "village_savanna", 44, -136},
    {INT64_C(3006649712219314819), "ruined_portal", 99, 6},
    {INT64_C(3006649712219314819), "ruined_portal_swamp", 6, 174},
    {INT64_C(3006649712219314819), "village_taiga", -83, 17},
    {INT64_C(6350532321711448267), "village_snowy", -46, -84},
    {INT64_C(8032885250997523238), "village_desert", 1, 0},
    {INT64_C(8891393797079087530), "ruined_portal_jungle", 9, 3},
};

static void every_type_starts_where_the_game_has_it(void **state) {
    (void)state;
    bool seen[TRM_MODERN_TYPES] = {false};
    assert_int_equal(TRM_COUNT(real_starts), TRM_MODERN_TYPES);
    for (const real_start *real = real_starts; real < real_starts + TRM_MODERN_TYPES; real++) {
        const trm_config config = modern_config(real->seed, 4096);
        const trm_structure_type type = trm_structure_named(&config, real->name);
        assert_in_range(type, 0, TRM_MODERN_TYPES - 1);
        assert_false(seen[type]);
        seen[type] = true;
        test_world opened = open_test_world(&config, SMALLEST);
        assert_true(start_in_chunk(opened.world, type, real->x, real->z).piece_count > 0);
        close_test_world(&opened);
    }
}

static void small_worlds_can_be_finished(void **state) {
    static const int32_t sizes[] = {TRM_SIZE_MIN, TRM_SIZE_CLASSIC, TRM_SIZE_SMALL, TRM_SIZE_MEDIUM,
                                    TRM_SIZE_LARGE};
    (void)state;
    for (int64_t seed = 1; seed <= 20; seed++) {
        for (size_t i = 0; i < TRM_COUNT(sizes); i++) {
            const trm_config config = modern_config(seed * 7919, sizes[i]);
            test_world opened = open_test_world(&config, SMALLEST);
            const char *fault = stronghold_fault(opened.world, &config);
            fault = fault ? fault : fortress_fault(opened.world, &config);
            if (fault)
                fail_msg("seed %d, size %d: %s", (int)config.seed, (int)sizes[i], fault);
            close_test_world(&opened);
        }
    }
}

static void no_structure_crosses_the_border(void **state) {
    static start_list list;
    (void)state;
    size_t count = 0;
    for (int64_t seed = 1; seed <= 12; seed++) {
        const trm_config config = modern_config(seed, 32);
        test_world opened = open_test_world(&config, SMALLEST);
        for (trm_dimension dimension = TRM_OVERWORLD; dimension <= TRM_NETHER; dimension++) {
            const int32_t half = trm_dimension_size(&config, dimension) * 8;
            list_starts(&list, opened.world, dimension, TRM_ANY_STRUCTURE, NULL);
            for (size_t i = 0; i < list.count; i++, count++) {
                const trm_area blocks = list.starts[i].blocks;
                assert_true(trm_min(blocks.x0, blocks.z0) >= -half);
                assert_true(trm_max(blocks.x1, blocks.z1) < half);
            }
        }
        close_test_world(&opened);
    }
    assert_true(count > 80);
}

static void the_nearest_start_is_the_nearest_of_all(void **state) {
    static start_list list;
    (void)state;
    const trm_config config = modern_config(1, 128);
    test_world opened = open_test_world(&config, SMALLEST);
    const trm_structure_type wreck = trm_structure_named(&config, "shipwreck");
    trm_start nearest;
    assert_int_equal(trm_nearest_start(opened.world, TRM_OVERWORLD, wreck, 0, 0, &nearest), TRM_OK);
    list_starts(&list, opened.world, TRM_OVERWORLD, wreck, NULL);
    assert_true(list.count > 5);
    const trm_position best = nearest.position;
    size_t as_near = 0;
    for (size_t i = 0; i < list.count; i++) {
        const trm_position at = list.starts[i].position;
        as_near += at.x * at.x + at.z * at.z <= best.x * best.x + best.z * best.z;
    }
    assert_int_equal(as_near, 1);
    close_test_world(&opened);
}

static void the_arena_constant_serves_every_modern_world(void **state) {
    (void)state;
    for (int32_t variant = 0; variant < 16; variant++) {
        trm_config config = modern_config(variant, variant & 1 ? TRM_SIZE_MAX : TRM_SIZE_MIN);
        config.terrain = variant & 2 ? &trm_amplified : &trm_modern;
        config.edition = variant & 4 ? TRM_EDITION_JAVA : TRM_EDITION_CONSOLE;
        config.large_biomes = (variant & 8) != 0;
        assert_in_range(trm_arena_bytes(&config), 98304, 192 * 1024);
    }
    assert_true(TRM_MODERN_BYTES <= 256 * 1024);
}

static void structures_must_suit_the_terrain(void **state) {
    static TRM_ARENA(arena, TRM_MODERN_BYTES);
    static const trm_config misfits[] = {
        {.terrain = &trm_classic, .structures = &trm_modern_structures},
        {.terrain = &trm_modern, .structures = &trm_console_structures},
        {.terrain = &trm_modern, .structures = &trm_pack_structures},
    };
    (void)state;
    for (size_t i = 0; i < TRM_COUNT(misfits); i++) {
        trm_world *world = NULL;
        assert_int_equal(trm_open(&world, &misfits[i], arena, sizeof arena), TRM_ERR_ARGUMENT);
    }
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(every_type_starts_where_the_game_has_it),
        cmocka_unit_test(small_worlds_can_be_finished),
        cmocka_unit_test(no_structure_crosses_the_border),
        cmocka_unit_test(the_nearest_start_is_the_nearest_of_all),
        cmocka_unit_test(the_arena_constant_serves_every_modern_world),
        cmocka_unit_test(structures_must_suit_the_terrain),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
