#include "structures/adapt/reshape.h"
#include "structures/sets/registry.h"
#include "tests/support/worlds.h"

typedef struct rock_shares {
    int32_t with, without; /* in percent, with structures and without */
} rock_shares;

static trm_config modern_config(const trm_structures *structures) {
    return (trm_config){
        .seed = 3, .size = TRM_SIZE_MEDIUM, .terrain = &trm_modern, .structures = structures};
}

static bool is_rock(const trm_chunk *chunk, int32_t x, int32_t y, int32_t z) {
    return chunk->palette->kinds[trm_block_at(chunk, x & 15, y, z & 15)].material == TRM_SOLID;
}

static bool is_terrain_rock(trm_world *world, trm_position at) {
    const trm_chunk *chunk = trm_result(world);
    if (!chunk || chunk->x != at.x >> 4 || chunk->z != at.z >> 4)
        chunk = chunk_until(world, TRM_OVERWORLD, at.x >> 4, at.z >> 4, TRM_STAGE_TERRAIN);
    return is_rock(chunk, at.x, at.y, at.z);
}

/* How often there is rock `rise` above the middle of a floor, in the nearest structure of a type.
 */
static rock_shares rock_at_floors(trm_structure_type type, int32_t x, int32_t z, int32_t rise) {
    const trm_config with = modern_config(&trm_modern_structures);
    const trm_config without = modern_config(NULL);
    test_world adapted = open_test_world(&with, PLENTY);
    test_world bare = open_test_world(&without, PLENTY);
    trm_start start;
    assert_int_equal(trm_nearest_start(adapted.world, TRM_OVERWORLD, type, x, z, &start), TRM_OK);
    const uint16_t count = (uint16_t)trm_min(start.piece_count, 25);
    rock_shares shares = {0};
    for (uint16_t i = 0; i < count; i++) {
        trm_piece piece;
        assert_int_equal(trm_start_piece(adapted.world, &start, i, &piece), TRM_OK);
        const trm_position at = {(piece.box.x0 + piece.box.x1) / 2, piece.box.y0 + rise,
                                 (piece.box.z0 + piece.box.z1) / 2};
        shares.with += is_terrain_rock(adapted.world, at);
        shares.without += is_terrain_rock(bare.world, at);
    }
    close_test_world(&adapted);
    close_test_world(&bare);
    return (rock_shares){100 * shares.with / trm_max(count, 1),
                         100 * shares.without / trm_max(count, 1)};
}

static void a_village_on_a_slope_gets_ground_under_its_houses(void **state) {
    (void)state;
    const rock_shares below = rock_at_floors(TRM_VILLAGE, -1051, 604, -1);
    assert_true(below.with > below.without && below.with >= 80);
}

static void an_ancient_city_gets_a_cavern(void **state) {
    (void)state;
    const rock_shares inside = rock_at_floors((trm_structure_type)TRM_ANCIENT_CITY, -939, 880, 4);
    assert_true(inside.with <= 10 && inside.without >= 50);
}

static void trial_chambers_are_wrapped_in_rock(void **state) {
    (void)state;
    const rock_shares inside = rock_at_floors((trm_structure_type)TRM_TRIAL_CHAMBERS, 135, 183, 2);
    assert_true(inside.with == 100 && inside.without < 100);
}

static trm_near_footing footing_list[TRM_MAX_FOOTINGS];

/* Classic chunk 0,0, reshaped for a footing on its columns 2 to 5 at `rise` above their ground. */
static int32_t rise_of_classic_ground(trm_adaptation adaptation, int32_t rise, int32_t column) {
    trm_footings footings = {.list = footing_list, .capacity = TRM_MAX_FOOTINGS};
    test_world opened = open_test_world(&(trm_config){.seed = 1, .terrain = &trm_classic}, PLENTY);
    const trm_chunk *chunk = chunk_until(opened.world, TRM_OVERWORLD, 0, 0, TRM_STAGE_CARVED);
    const int32_t floor = trm_height(chunk, TRM_OCEAN_FLOOR_WG, 3, 3) + rise;
    const int32_t before = trm_height(chunk, TRM_OCEAN_FLOOR_WG, column, column);
    trm_clear_footings(&footings);
    trm_keep_footing(opened.world, &footings,
                     &(trm_footing){{2, floor, 2, 5, floor + 6, 5}, floor, false}, adaptation);
    trm_reshaping progress = {0};
    do
        trm_new_slice(opened.world);
    while (!trm_try_reshape(opened.world, &footings, &progress));
    const int32_t after = trm_height(chunk, TRM_OCEAN_FLOOR_WG, column, column);
    assert_string_not_equal(
        trm_block_name(chunk->palette, trm_block_at(chunk, column, after - 1, column)), "stone");
    close_test_world(&opened);
    return after - before;
}

/* Returns the number of slices. */
static int32_t add_crowd_of_junctions(trm_world *world, int32_t slice, trm_q24 densities[8]) {
    trm_footings footings = {.list = footing_list, .capacity = TRM_MAX_FOOTINGS};
    trm_clear_footings(&footings);
    for (int32_t i = 0; i < TRM_MAX_FOOTINGS; i++) {
        const trm_box at = {i % 8, 60 + i / 64, i / 8 % 8, i % 8, 60 + i / 64, i / 8 % 8};
        trm_keep_footing(world, &footings, &(trm_footing){at, at.y0, true}, TRM_ADAPT_ENCAPSULATE);
    }
    trm_focus_footings(world, &footings, &(trm_box){4, 60, 4, 4, 67, 4});
    for (int32_t slices = 1;; slices++) {
        trm_begin_slice(world, 0);
        world->slice_left = slice;
        const bool done =
            trm_try_add_footings(world, &footings, (trm_position){4, 60, 4}, 8, densities);
        assert_true(world->slice_left > -2000);
        if (done)
            return slices;
    }
}

static void a_crowd_of_footings_is_added_in_slices(void **state) {
    (void)state;
    trm_q24 sliced[8] = {0};
    trm_q24 at_once[8] = {0};
    test_world opened = open_test_world(&(trm_config){.terrain = &trm_flat}, SMALLEST);
    chunk_until(opened.world, TRM_OVERWORLD, 0, 0, TRM_STAGE_BIOMES);
    assert_true(add_crowd_of_junctions(opened.world, TRM_SLICE, sliced) > 4);
    assert_int_equal(add_crowd_of_junctions(opened.world, INT32_MAX, at_once), 1);
    assert_memory_equal(sliced, at_once, sizeof sliced);
    assert_true(sliced[0] > 0 && sliced[7] < 0);
    close_test_world(&opened);
}

static void classic_ground_meets_a_footing_and_keeps_its_soil(void **state) {
    (void)state;
    assert_int_equal(rise_of_classic_ground(TRM_ADAPT_BEARD_THIN, 4, 3), 4);
    assert_int_equal(rise_of_classic_ground(TRM_ADAPT_BEARD_THIN, -3, 3), -3);
    assert_int_equal(rise_of_classic_ground(TRM_ADAPT_BEARD_BOX, -6, 3), -6);
    assert_int_equal(rise_of_classic_ground(TRM_ADAPT_BEARD_THIN, 4, 15), 0);
    assert_true(rise_of_classic_ground(TRM_ADAPT_BURY, 0, 3) > 4);
    assert_true(rise_of_classic_ground(TRM_ADAPT_ENCAPSULATE, 0, 3) > 6);
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(a_village_on_a_slope_gets_ground_under_its_houses),
        cmocka_unit_test(an_ancient_city_gets_a_cavern),
        cmocka_unit_test(trial_chambers_are_wrapped_in_rock),
        cmocka_unit_test(a_crowd_of_footings_is_added_in_slices),
        cmocka_unit_test(classic_ground_meets_a_footing_and_keeps_its_soil),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
