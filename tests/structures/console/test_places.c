/* Where structures start and how they are laid out. */
#include "gen/core/fixed.h"
#include "tests/support/finishable.h"
#include "tests/support/starts.h"

#include <string.h>

typedef struct saved_layout {
    int64_t seed;
    const trm_terrain *terrain;
    trm_structure_type type;
    int32_t chunk_x, chunk_z, piece_count;
    const char *last_piece;
    int32_t last_x0, last_z1;
} saved_layout;

/* From worlds that Java Edition saved. A single wrong draw moves the last piece. */
static const saved_layout saved_layouts[] = {
    {INT64_C(-7750753912204757031), &trm_classic, TRM_DESERT_PYRAMID, 9, -17, 1, "desert_pyramid",
     144, -252},
    {INT64_C(-6809878779081695392), &trm_classic, TRM_FORTRESS, 20, -9, 137, "bridge_end", 360,
     -218},
    {INT64_C(-6298703322400629733), &trm_classic, TRM_JUNGLE_TEMPLE, 9, 23, 1, "jungle_temple", 144,
     382},
    {INT64_C(-8445598224454485943), &trm_classic, TRM_MINESHAFT, -10, 30, 59, "corridor", -128,
     510},
    {INT64_C(-951777303), &trm_classic, TRM_STRONGHOLD, 46, 26, 179, "room_crossing", 675, 441},
    {INT64_C(-7750753912204757031), &trm_classic, TRM_VILLAGE, 47, -122, 6, "smithy", 758, -1951},
    {INT64_C(-6949786176389856962), &trm_flat, TRM_VILLAGE, 4, 18, 42, "hut", 82, 335},
    {INT64_C(-5098074721729821425), &trm_classic, TRM_WITCH_HUT, -22, 9, 1, "witch_hut", -352, 150},
};

static void layouts_are_the_games(void **state) {
    (void)state;
    for (size_t i = 0; i < TRM_COUNT(saved_layouts); i++) {
        const saved_layout *saved = &saved_layouts[i];
        trm_config config = console_config(saved->seed, 4096);
        config.edition = TRM_EDITION_JAVA;
        config.terrain = saved->terrain;
        test_world opened = open_test_world(&config, SMALLEST);
        const trm_start start =
            start_in_chunk(opened.world, saved->type, saved->chunk_x, saved->chunk_z);
        assert_int_equal(start.piece_count, saved->piece_count);
        trm_piece last;
        assert_int_equal(
            trm_start_piece(opened.world, &start, (uint16_t)(start.piece_count - 1), &last),
            TRM_OK);
        assert_string_equal(last.name, saved->last_piece);
        assert_int_equal(last.box.x0, saved->last_x0);
        assert_int_equal(last.box.z1, saved->last_z1);
        close_test_world(&opened);
    }
}

static void console_starts_are_the_games(void **state) {
    static const struct {
        int64_t seed;
        const trm_terrain *terrain;
        int32_t size;
        trm_structure_type type;
        int32_t x, z;
    } places[] = {
        {VITA_SEED, &trm_classic, 54, TRM_STRONGHOLD, 1, 13},
        {5, &trm_classic, 54, TRM_STRONGHOLD, -9, -17}, /* on the second try */
        {4, &trm_classic, 54, TRM_STRONGHOLD, -1, -7},  /* after ten in vain */
        {INT64_C(-2300882606858350972), &trm_classic, 192, TRM_STRONGHOLD, 55, -2},
        {INT64_C(-2566835972370166361), &trm_flat, 192, TRM_STRONGHOLD, -43, 14},
        {INT64_C(-3744738055601008563), &trm_flat, 192, TRM_STRONGHOLD, 44, -30},
        {INT64_C(-5096801605399617110), &trm_flat, 54, TRM_VILLAGE, 12, 15},
        {INT64_C(-5096801605399617110), &trm_flat, 54, TRM_VILLAGE, -16, 9},
        {INT64_C(80888370576375432), &trm_classic, 54, TRM_FORTRESS, 4, 0},
        {INT64_C(-4799683385747498410), &trm_classic, 64, TRM_FORTRESS, 2, 0},
        {INT64_C(3152019847428789376), &trm_classic, 320, TRM_FORTRESS, -11, 11},
    };
    (void)state;
    for (size_t i = 0; i < TRM_COUNT(places); i++) {
        trm_config config = console_config(places[i].seed, places[i].size);
        config.terrain = places[i].terrain;
        test_world opened = open_test_world(&config, SMALLEST);
        assert_true(
            start_in_chunk(opened.world, places[i].type, places[i].x, places[i].z).piece_count > 2);
        close_test_world(&opened);
    }
}

static void every_console_world_can_be_finished(void **state) {
    static const int32_t sizes[] = {
        TRM_SIZE_MIN,   26,          TRM_SIZE_CLASSIC, TRM_SIZE_SMALL, TRM_SIZE_MEDIUM,
        TRM_SIZE_LARGE, TRM_SIZE_MAX};
    (void)state;
    for (int64_t seed = -30; seed < 30; seed++) {
        for (size_t i = 0; i < TRM_COUNT(sizes); i++) {
            const trm_config config = console_config(seed * 7919, sizes[i]);
            test_world opened = open_test_world(&config, SMALLEST);
            assert_null(stronghold_fault(opened.world, &config));
            assert_null(fortress_fault(opened.world, &config));
            close_test_world(&opened);
        }
    }
}

static void java_promises_nothing(void **state) {
    (void)state;
    int32_t without_fortress = 0;
    for (int64_t seed = 1; seed <= 10; seed++) {
        trm_config config = console_config(seed, TRM_SIZE_MIN);
        config.edition = TRM_EDITION_JAVA;
        test_world opened = open_test_world(&config, SMALLEST);
        assert_non_null(stronghold_fault(opened.world, &config));
        without_fortress += fortress_fault(opened.world, &config) != NULL;
        close_test_world(&opened);
    }
    assert_true(without_fortress > 0);
}

static void console_villages_have_buildings_and_stay_inside(void **state) {
    static start_list list;
    (void)state;
    size_t villages = 0;
    for (int64_t seed = 1; seed <= 40; seed++) {
        const trm_config config = console_config(seed, 32);
        test_world opened = open_test_world(&config, PLENTY);
        list_starts(&list, opened.world, TRM_OVERWORLD, TRM_VILLAGE, NULL);
        for (const trm_start *start = list.starts; start < list.starts + list.count; start++) {
            assert_true(trm_min(start->blocks.x0, start->blocks.z0) > -256);
            assert_true(trm_max(start->blocks.x1, start->blocks.z1) < 255);
            int32_t buildings = 0;
            trm_piece piece;
            for (uint16_t i = 0; trm_start_piece(opened.world, start, i, &piece) == TRM_OK; i++)
                buildings += strcmp(piece.name, "road") != 0;
            assert_true(buildings > 2);
        }
        villages += list.count;
        close_test_world(&opened);
    }
    assert_true(villages >= 5);
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(layouts_are_the_games),
        cmocka_unit_test(console_starts_are_the_games),
        cmocka_unit_test(every_console_world_can_be_finished),
        cmocka_unit_test(java_promises_nothing),
        cmocka_unit_test(console_villages_have_buildings_and_stay_inside),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
