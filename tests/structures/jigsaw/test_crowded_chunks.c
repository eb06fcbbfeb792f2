/* Templates with more in one chunk than its palette and lists usually hold. */
#include "tests/support/jigsaw_pack.h"

#include <stdio.h>

#define CROWD 300
#define LATECOMERS 40

/* Columns 1 and 2 of a template lie in one chunk, however it turns. */
static void add_states(jigsaw_pack *pack, const char *name, const char *format, int32_t count,
                       int32_t floor) {
    static char states[CROWD][32];
    template_part parts[CROWD];
    for (int32_t i = 0; i < count; i++) {
        snprintf(states[i], sizeof states[i], format, (int)i);
        parts[i] =
            (template_part)BLOCK_PART(1 + i % 2, floor + i / 4, 1 + i / 2 % 2, states[i], NULL);
    }
    jigsaw_add_template(pack, name, (trm_position){3, 100, 3}, parts, (size_t)count);
}

static int32_t count_in_piece(jigsaw_pack *pack, const char *start) {
    return jigsaw_count_blocks(pack, jigsaw_piece(pack, 0).box, start);
}

static uint64_t hash_around_start(jigsaw_pack *pack) {
    uint64_t sum = 0;
    for (int32_t i = 0; i < 4; i++)
        sum += trm_chunk_hash(jigsaw_chunk(pack, -(i % 2), -(i / 2)));
    return sum;
}

static void expect_the_cuts(jigsaw_pack *pack) {
    pack->cuts = trm_cuts(pack->opened.world);
    assert_true(pack->cuts > 0);
}

/* The template "late" is placed after the crowd. */
static void build_crowd(jigsaw_pack *pack, const char *format) {
    add_states(pack, "crowd", format, CROWD, 0);
    jigsaw_pool(
        pack, "start", "empty",
        POOL_CHOICE(1, "{'element_type':'list_pool_element','elements':[" POOL_ELEMENT(
                           "single", "crowd", "") "," POOL_ELEMENT("single", "late", "") "]}"));
    jigsaw_compile(pack, "");
    assert_int_equal(jigsaw_open(pack, 1, SMALLEST), 1);
}

static void details_give_way_to_other_blocks_and_poses(void **state) {
    jigsaw_pack *pack = *state;
    ADD_TEMPLATE(pack, "late", 3, 100, 3, BLOCK_PART(1, 90, 1, "torch", NULL),
                 BLOCK_PART(2, 90, 1, "tall_seagrass[half=lower]", NULL),
                 BLOCK_PART(2, 91, 1, "tall_seagrass[half=upper]", NULL));
    build_crowd(pack, "note_block[note=%d]");
    assert_int_equal(count_in_piece(pack, "note_block"), CROWD);
    assert_int_equal(count_in_piece(pack, "torch"), 1);
    assert_int_equal(count_in_piece(pack, "tall_seagrass[half=upper"), 1);
    expect_the_cuts(pack);
}

static void poses_give_way_to_other_blocks_in_any_arena(void **state) {
    jigsaw_pack *pack = *state;
    add_states(pack, "late", "rare:block_%d", LATECOMERS, 80);
    build_crowd(pack, "many:poses[type=%d]");
    assert_int_equal(count_in_piece(pack, "many:poses"), CROWD);
    assert_int_equal(count_in_piece(pack, "rare:block"), LATECOMERS);
    const uint64_t hash = hash_around_start(pack);
    expect_the_cuts(pack);
    jigsaw_open(pack, 1, PLENTY);
    assert_int_equal(hash_around_start(pack), hash);
    expect_the_cuts(pack);
}

static void blocks_beyond_all_bytes_become_stone_or_air(void **state) {
    jigsaw_pack *pack = *state;
    ADD_TEMPLATE(pack, "late", 3, 100, 3, BLOCK_PART(1, 90, 1, "torch", NULL));
    build_crowd(pack, "rare:block_%d");
    const int32_t kept = count_in_piece(pack, "rare:block");
    assert_in_range(kept, 150, 255);
    assert_int_equal(count_in_piece(pack, "stone"), CROWD - kept);
    assert_int_equal(count_in_piece(pack, "air"), 3 * 100 * 3 - CROWD);
    expect_the_cuts(pack);
}

static void a_storeroom_keeps_all_its_chests(void **state) {
    jigsaw_pack *pack = *state;
    ADD_TEMPLATE(pack, "store", 3, 50, 3,
                 {{1, 0, 1, 2, 49, 2}, "chest", "LootTable=chests/igloo_chest"});
    jigsaw_pool(pack, "start", "empty", POOL_SINGLE(1, "store"));
    jigsaw_compile(pack, "");
    jigsaw_open(pack, 1, SMALLEST);
    int32_t listed = 0;
    for (int32_t i = 0; i < 4; i++)
        listed += jigsaw_chunk(pack, -(i % 2), -(i / 2))->block_entity_count;
    assert_int_equal(listed, 200);
}

int main(void) {
    const struct CMUnitTest tests[] = {
        JIGSAW_TEST(details_give_way_to_other_blocks_and_poses),
        JIGSAW_TEST(poses_give_way_to_other_blocks_in_any_arena),
        JIGSAW_TEST(blocks_beyond_all_bytes_become_stone_or_air),
        JIGSAW_TEST(a_storeroom_keeps_all_its_chests),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
