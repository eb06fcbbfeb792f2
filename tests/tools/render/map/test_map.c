#include "tests/support/cli.h"

#include "gen/block/classic_blocks.h"
#include "tests/support/cli_decode.h"
#include "tools/render/block_look.h"
#include "tools/render/map/map.h"

#include <string.h>

static decoded_picture draw(const char *call) {
    const cli_result result = cli_succeed(call);
    return decode_png(result.out, result.out_bytes);
}

static const uint8_t *pixel_at(const decoded_picture *picture, size_t x, size_t y) {
    return picture->pixels.bytes + (y * picture->width + x) * 3;
}

static void every_block_has_a_look(void **state) {
    (void)state;
    for (trm_state block = 0; block < trm_state_count(); block++) {
        const char *const name = trm_state_block(block);
        if (trm_default_state(block) == block && strcmp(block_look_of(name)->pattern, "*") == 0)
            fail_msg("%s needs a row in tools/render/block_look.c", name);
    }
}

static void other_blocks_fall_back_on_parts_of_their_names(void **state) {
    (void)state;
    assert_string_equal(block_look_of("rowan_leaves[persistent=true]")->pattern, "*_leaves");
    assert_string_equal(block_look_of("dark_oak_stairs[facing=east]")->pattern, "dark_oak_*");
    assert_string_equal(block_look_of("smooth_sandstone_slab")->pattern, "*sandstone*");
    assert_string_equal(block_look_of("sandwich")->pattern, "*");
}

/* Light reaches across chunks, so this also finds a seam between them. */
static void a_part_equals_the_whole_away_from_its_edges_at_any_scale(void **state) {
    (void)state;
    decoded_picture whole = draw("map -o - --seed glacier --no-structures --chunks -3,-4:3,3");
    decoded_picture part =
        draw("map -o - --seed glacier --no-structures --chunks -2,-2:2,1 --scale 3");
    assert_int_equal(whole.width, 7 * 16);
    assert_int_equal(whole.height, 8 * 16);
    assert_int_equal(part.width, 5 * 48);
    assert_int_equal(part.height, 4 * 48);
    for (size_t y = 48; y < part.height - 48; y++)
        for (size_t x = 48; x < part.width - 48; x++)
            assert_memory_equal(pixel_at(&part, x, y), pixel_at(&whole, 16 + x / 3, 32 + y / 3), 3);
    buffer_free(&part.pixels);
    buffer_free(&whole.pixels);
}

static void the_sea_is_blue_the_nether_red_and_the_void_dark(void **state) {
    (void)state;
    decoded_picture sea = draw("map -o - --seed glacier --no-structures --chunks -27,8:-27,8");
    assert_true(pixel_at(&sea, 0, 0)[2] > pixel_at(&sea, 0, 0)[0] + 60);
    decoded_picture nether =
        draw("map -o - --seed glacier --dim nether --no-structures --chunks 0,0:0,0");
    assert_true(pixel_at(&nether, 8, 8)[0] > 2 * pixel_at(&nether, 8, 8)[2]);
    decoded_picture end = draw("map -o - --seed glacier --dim end --chunks -9,1:0,1");
    assert_true(pixel_at(&end, 0, 0)[1] < 40);
    assert_true(pixel_at(&end, 130, 8)[1] > 150);
    buffer_free(&end.pixels);
    buffer_free(&nether.pixels);
    buffer_free(&sea.pixels);
}

static void mark_block(void *context, const map_band *band) {
    const trm_position *const block = context;
    const int32_t x = (block->x - band->block_x) * band->scale;
    const int32_t y = (block->z - band->block_z) * band->scale;
    if (y >= 0 && y < band->height)
        memset(band->pixels + (ptrdiff_t)(y * band->width + x) * 3, 1, 3);
}

static void an_overlay_draws_at_world_positions(void **state) {
    (void)state;
    const trm_config config = {.terrain = &trm_flat};
    const chunk_job job = {.config = &config,
                           .stage = TRM_STAGE_FULL,
                           .arena_bytes = trm_arena_bytes(&config),
                           .threads = 2,
                           .area = {{-1, -2}, {1, 1}}};
    trm_position block = {.x = -3, .z = 20};
    const map_style style = {.scale = 2, .overlay = mark_block, .overlay_context = &block};
    byte_buffer file = {0};
    assert_int_equal(map_draw(job, &style, buffer_sink(&file)), OUTCOME_OK);
    decoded_picture picture = decode_png(file.bytes, file.count);
    assert_memory_equal(pixel_at(&picture, 26, 104), "\1\1\1", 3);
    assert_memory_not_equal(pixel_at(&picture, 27, 104), "\1\1\1", 3);
    buffer_free(&picture.pixels);
    buffer_free(&file);
}

int main(void) {
    const struct CMUnitTest tests[] = {
        CLI_TEST(every_block_has_a_look),
        CLI_TEST(other_blocks_fall_back_on_parts_of_their_names),
        CLI_TEST(a_part_equals_the_whole_away_from_its_edges_at_any_scale),
        CLI_TEST(the_sea_is_blue_the_nether_red_and_the_void_dark),
        CLI_TEST(an_overlay_draws_at_world_positions),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
