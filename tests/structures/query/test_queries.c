#include "gen/block/classic_blocks.h"
#include "gen/core/random.h"
#include "tests/support/starts.h"

static start_list list;

static int64_t distance_squared(const trm_start *start, int32_t x, int32_t z) {
    return (int64_t)(start->position.x - x) * (start->position.x - x) +
           (int64_t)(start->position.z - z) * (start->position.z - z);
}

static void the_nearest_start_is_the_nearest_of_all(void **state) {
    (void)state;
    const trm_config config = console_config(1, 128);
    test_world opened = open_test_world(&config, PLENTY);
    trm_random random = trm_random_from(1);
    for (int32_t type = 0; type <= TRM_ANY_STRUCTURE;
         type = type == TRM_WITCH_HUT ? TRM_ANY_STRUCTURE : type + 1) {
        list_starts(&list, opened.world, TRM_OVERWORLD, (trm_structure_type)type, NULL);
        for (int32_t round = 0; round < 10; round++) {
            const int32_t x = trm_random_between(&random, -1024, 1023);
            const int32_t z = trm_random_between(&random, -1024, 1023);
            trm_start nearest;
            assert_int_equal(trm_nearest_start(opened.world, TRM_OVERWORLD,
                                               (trm_structure_type)type, x, z, &nearest),
                             list.count > 0 ? TRM_OK : TRM_ERR_NOT_FOUND);
            for (size_t i = 0; i < list.count; i++)
                assert_true(distance_squared(&nearest, x, z) <=
                            distance_squared(&list.starts[i], x, z));
        }
    }
    close_test_world(&opened);
}

static void an_eye_of_ender_leads_to_the_portal_room(void **state) {
    (void)state;
    const trm_config config = console_config(VITA_SEED, 0);
    test_world opened = open_test_world(&config, SMALLEST);
    trm_start nearest;
    trm_start around;
    trm_piece piece;
    assert_int_equal(
        trm_nearest_start(opened.world, TRM_OVERWORLD, TRM_STRONGHOLD, -400, -400, &nearest),
        TRM_OK);
    assert_int_equal(
        trm_structure_at(opened.world, TRM_OVERWORLD, nearest.position, &around, &piece), TRM_OK);
    assert_int_equal(around.type, TRM_STRONGHOLD);
    assert_string_equal(piece.name, "portal_room");
    nearest.position.y = 120;
    assert_int_equal(trm_structure_at(opened.world, TRM_OVERWORLD, nearest.position, &around, NULL),
                     TRM_ERR_NOT_FOUND);
    close_test_world(&opened);
}

static void fortresses_and_huts_have_monsters_of_their_own(void **state) {
    static const trm_forced_start forced[] = {{TRM_WITCH_HUT, -2, 3}, {TRM_JUNGLE_TEMPLE, 5, 5}};
    static const trm_rules rules = {.starts = forced, .start_count = 2};
    (void)state;
    trm_config config = console_config(12345, 0);
    config.rules = &rules;
    test_world opened = open_test_world(&config, SMALLEST);
    trm_world *world = opened.world;
    const trm_spawn *spawns = NULL;
    size_t count = 0;
    trm_position at = start_in_chunk(world, TRM_FORTRESS, 2, 0).position;
    assert_int_equal(trm_spawns_at(world, TRM_NETHER, at, &spawns, &count), TRM_OK);
    assert_int_equal(count, 3);
    assert_string_equal(spawns[0].mob, "blaze");
    at = start_in_chunk(world, TRM_WITCH_HUT, -2, 3).position;
    assert_int_equal(trm_spawns_at(world, TRM_OVERWORLD, at, &spawns, &count), TRM_OK);
    assert_int_equal(count, 1);
    assert_string_equal(spawns[0].mob, "witch");
    at = start_in_chunk(world, TRM_JUNGLE_TEMPLE, 5, 5).position;
    assert_int_equal(trm_spawns_at(world, TRM_OVERWORLD, at, &spawns, &count), TRM_ERR_NOT_FOUND);
    close_test_world(&opened);
}

static void the_spawn_point_is_the_games(void **state) {
    (void)state;
    trm_config config = {.seed = VITA_SEED, .terrain = &trm_classic};
    test_world opened = open_test_world(&config, SMALLEST);
    trm_position feet;
    assert_int_equal(trm_spawn_point(opened.world, &feet), TRM_OK);
    assert_true(feet.x == 100 && feet.z == 256);
    close_test_world(&opened);
    config = (trm_config){.seed = INT64_C(-2849566946807381066), .terrain = &trm_flat};
    opened = open_test_world(&config, SMALLEST);
    assert_int_equal(trm_spawn_point(opened.world, &feet), TRM_OK);
    assert_true(feet.x == 94 && feet.y == 4 && feet.z == -201);
    close_test_world(&opened);
}

static void the_safe_spawn_point_is_dry_and_free(void **state) {
    (void)state;
    for (int64_t seed = 1; seed <= 16; seed++) {
        const trm_config config =
            console_config(seed, seed % 2 ? TRM_SIZE_CLASSIC : TRM_SIZE_SMALL);
        test_world opened = open_test_world(&config, PLENTY);
        trm_position feet;
        assert_int_equal(trm_safe_spawn_point(opened.world, &feet), TRM_OK);
        const trm_chunk *chunk =
            chunk_until(opened.world, TRM_OVERWORLD, feet.x >> 4, feet.z >> 4, TRM_STAGE_FULL);
        const trm_block *column = &chunk->blocks[((feet.z & 15) * 16 + (feet.x & 15)) * 128];
        assert_int_equal(trm_material_of(column[feet.y - 1]), TRM_SOLID);
        assert_true(trm_material_of(column[feet.y]) <= TRM_PLANT);
        assert_int_equal(column[feet.y + 1], TRM_AIR);
        close_test_world(&opened);
    }
}

static void queries_refuse_what_they_cannot_answer(void **state) {
    (void)state;
    trm_config config = console_config(1, 0);
    test_world opened = open_test_world(&config, SMALLEST);
    trm_world *world = opened.world;
    trm_start start = start_in_chunk(world, TRM_STRONGHOLD, -4, 2);
    trm_piece piece;
    assert_int_equal(trm_start_piece(world, &start, start.piece_count, &piece), TRM_ERR_NOT_FOUND);
    start.chunk_x++;
    assert_int_equal(trm_start_piece(world, &start, 0, &piece), TRM_ERR_NOT_FOUND);
    assert_int_equal(trm_nearest_start(world, TRM_OVERWORLD, TRM_VILLAGE, 432, 0, &start),
                     TRM_ERR_OUTSIDE);
    assert_int_equal(trm_nearest_start(world, TRM_OVERWORLD, TRM_ANY_TEMPLE, 0, 0, &start),
                     TRM_ERR_ARGUMENT);
    assert_int_equal(trm_begin(world, TRM_OVERWORLD, 0, 0), TRM_OK);
    assert_int_equal(trm_safe_spawn_point(world, &start.position), TRM_BUSY);
    close_test_world(&opened);
    config.structures = NULL;
    opened = open_test_world(&config, SMALLEST);
    assert_int_equal(trm_nearest_start(opened.world, TRM_OVERWORLD, TRM_STRONGHOLD, 0, 0, &start),
                     TRM_ERR_NOT_FOUND);
    close_test_world(&opened);
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(the_nearest_start_is_the_nearest_of_all),
        cmocka_unit_test(an_eye_of_ender_leads_to_the_portal_room),
        cmocka_unit_test(fortresses_and_huts_have_monsters_of_their_own),
        cmocka_unit_test(the_spawn_point_is_the_games),
        cmocka_unit_test(the_safe_spawn_point_is_dry_and_free),
        cmocka_unit_test(queries_refuse_what_they_cannot_answer),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
