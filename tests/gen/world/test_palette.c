#include "gen/block/state_distance.h"
#include "gen/world/modern_blocks.h"
#include "tests/support/worlds.h"

static const trm_config config = {.seed = 3, .terrain = &trm_modern};
static const char lamp[] = "sea_lantern";
static const char lichen[] = "glow_lichen";
static const char moss[] = "moss_block";

static const trm_chunk *fresh_chunk(trm_world *world) {
    return chunk_until(world, TRM_END, 0, 0, TRM_STAGE_BIOMES);
}

static void natural_blocks_have_their_classic_bytes(void **state) {
    (void)state;
    for (int32_t block = 0; block <= TRM_LAST_NATURAL_BLOCK; block++)
        assert_string_equal(trm_block_name(&trm_modern_fixed_palette, (trm_block)block),
                            trm_block_name(&trm_classic_palette, (trm_block)block));
    assert_string_equal(trm_block_name(&trm_modern_fixed_palette, TRM_DEEPSLATE), "deepslate");
}

static void a_state_keeps_its_byte_until_the_next_chunk(void **state) {
    (void)state;
    test_world opened = open_test_world(&config, SMALLEST);
    const trm_chunk *chunk = fresh_chunk(opened.world);
    const trm_block first = trm_block_named(opened.world, lamp);
    assert_int_not_equal(trm_block_named(opened.world, moss), first);
    assert_int_equal(trm_block_named(opened.world, lamp), first);
    assert_string_equal(trm_block_name(chunk->palette, first), "sea_lantern");
    char copy[] = "sea_lantern";
    assert_int_equal(trm_block_named(opened.world, copy), first);
    assert_int_equal(trm_block_named(opened.world, "tuff"), TRM_TUFF);
    assert_int_equal(trm_block_named(opened.world, "air"), TRM_AIR);
    TRM_ARENA(memory, TRM_PALETTE_BYTES);
    const trm_palette *kept = trm_copy_palette(chunk->palette, memory);

    chunk = fresh_chunk(opened.world);
    assert_null(trm_block_name(chunk->palette, first));
    assert_int_equal(trm_block_named(opened.world, moss), first);
    assert_string_equal(trm_block_name(kept, first), "sea_lantern");
    close_test_world(&opened);
}

static void the_hash_tells_states_with_the_same_byte_apart(void **state) {
    (void)state;
    test_world opened = open_test_world(&config, SMALLEST);
    const trm_chunk *chunk = fresh_chunk(opened.world);
    trm_block_named(opened.world, lamp);
    const uint64_t with_lamp = trm_chunk_hash(chunk);
    chunk = fresh_chunk(opened.world);
    trm_block_named(opened.world, moss);
    assert_int_not_equal(trm_chunk_hash(chunk), with_lamp);
    close_test_world(&opened);
}

static void a_states_pose_counts_for_more_than_its_details(void **state) {
    (void)state;
    const char *const stairs = "oak_stairs[facing=east,half=top,shape=straight]";
    const int32_t bent = trm_state_distance(stairs, "oak_stairs[facing=east,half=top]");
    const int32_t turned =
        trm_state_distance(stairs, "oak_stairs[facing=west,half=top,shape=straight]");
    const int32_t upturned = trm_state_distance(stairs, "oak_stairs[facing=east,shape=straight]");
    assert_int_equal(trm_state_distance(stairs, stairs), 0);
    assert_in_range(bent, 1, TRM_OTHER_POSE - 1);
    assert_in_range(turned, TRM_OTHER_POSE, upturned - 1);
    assert_in_range(trm_state_distance("oak_stairs", stairs), upturned, TRM_UNLIKE - 1);
    assert_int_equal(trm_state_distance("stone", "stone_bricks"), TRM_UNLIKE);
    assert_int_equal(trm_state_distance("oak_slab[type=top]", stairs), TRM_UNLIKE);
}

/* One byte is moss in the middle chunk, a lamp in the west and a dimmer one in the east. */
static void light_reads_each_chunk_with_its_own_palette(void **state) {
    (void)state;
    static const char *const states[3] = {lamp, moss, lichen};
    static TRM_ARENA(palettes[3], TRM_PALETTE_BYTES);
    static TRM_ARENA(work, TRM_LIGHT_BYTES);
    static trm_block blocks[3][256 * 16];
    trm_chunk chunks[3];
    test_world opened = open_test_world(&config, SMALLEST);
    for (int32_t i = 0; i < 3; i++) {
        const trm_chunk *made = fresh_chunk(opened.world);
        blocks[i][(8 * 16 + 15 - i * 15 / 2) * 16 + 8] = trm_block_named(opened.world, states[i]);
        chunks[i] = (trm_chunk){.height = 16,
                                .dimension = TRM_END,
                                .blocks = blocks[i],
                                .palette = trm_copy_palette(made->palette, palettes[i])};
    }
    const trm_chunk *const around[9] = {[3] = &chunks[0], &chunks[1], &chunks[2]};
    uint8_t sky[2048];
    uint8_t glow[2048];
    assert_int_equal(trm_light(around, 0, 1, work, sky, glow), TRM_OK);
    const uint8_t *row = &glow[(ptrdiff_t)(8 * 16 + 8) * 8];
    assert_int_equal(row[0] & 15, 14);
    assert_int_equal(row[4] & 15, 0);
    assert_int_equal(row[7] >> 4, 6);
    close_test_world(&opened);
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(natural_blocks_have_their_classic_bytes),
        cmocka_unit_test(a_state_keeps_its_byte_until_the_next_chunk),
        cmocka_unit_test(the_hash_tells_states_with_the_same_byte_apart),
        cmocka_unit_test(a_states_pose_counts_for_more_than_its_details),
        cmocka_unit_test(light_reads_each_chunk_with_its_own_palette),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
