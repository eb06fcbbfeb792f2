#include "tests/support/cli.h"

#include "gen/block/classic_blocks.h"
#include "tests/support/cli_decode.h"
#include "tools/render/isometric/picture.h"
#include "tools/render/isometric/sprite.h"

#include <string.h>

static decoded_picture draw(const char *call) {
    const cli_result result = cli_succeed(call);
    return decode_png(result.out, result.out_bytes);
}

static bool same_layer(const sprite_layer *a, const sprite_layer *b) {
    for (size_t i = 0; i < a->count && a->count == b->count; i++)
        if (a->samples[i].x != b->samples[i].x || a->samples[i].y != b->samples[i].y ||
            a->samples[i].colour.red != b->samples[i].colour.red)
            return false;
    return a->count == b->count;
}

static bool look_alike(const char *state, int32_t turns, const char *other_state) {
    const block_model models[2] = {block_model_of(state, turns), block_model_of(other_state, 0)};
    block_sprite *const a = sprite_trace(&models[0], 0, 4);
    block_sprite *const b = sprite_trace(&models[1], 0, 4);
    bool same = true;
    for (size_t face = 0; face < FACE_COUNT; face++)
        same = same && same_layer(&a->outer[face], &b->outer[face]) &&
               same_layer(&a->inner[face], &b->inner[face]);
    sprite_free(b);
    sprite_free(a);
    return same;
}

static size_t outer_samples(const char *state, view_face face) {
    const block_model model = block_model_of(state, 0);
    block_sprite *const sprite = sprite_trace(&model, 0, 4);
    const size_t count = sprite->outer[face].count;
    sprite_free(sprite);
    return count;
}

static void only_full_blocks_hide_their_neighbours(void **state) {
    (void)state;
    for (size_t block = 1; block < TRM_BLOCK_COUNT; block++) {
        const char *const name = trm_block_name(&trm_classic_palette, (trm_block)block);
        const trm_material material = trm_material_of((trm_block)block);
        const block_model model = block_model_of(name, 0);
        const bool full = material == TRM_SOLID || material == TRM_FOLIAGE || block == TRM_LAVA;
        if (!model.visible || model.opaque != full)
            fail_msg(
                "%s needs a row in tools/render/isometric/shapes.c or tools/render/block_look.c",
                name);
    }
}

static void shapes_lie_on_the_side_that_the_game_puts_them(void **state) {
    (void)state;
    const size_t whole = outer_samples("stone", FACE_Z);
    assert_int_equal(outer_samples("oak_stairs[facing=south]", FACE_Z), whole);
    assert_int_equal(outer_samples("oak_stairs[facing=north]", FACE_Z), whole / 2);
    assert_int_equal(outer_samples("oak_stairs[facing=east]", FACE_X), whole);
    assert_int_equal(outer_samples("oak_door[facing=north,half=lower]", FACE_Z), whole);
    assert_int_equal(outer_samples("oak_door[facing=west,half=lower]", FACE_X), whole);
    assert_true(outer_samples("ladder[facing=west]", FACE_X) > whole / 3);
    assert_true(outer_samples("vine[east=true]", FACE_X) > whole / 4);
    assert_int_equal(outer_samples("vine[west=true]", FACE_X), 0);
    assert_int_equal(outer_samples("oak_slab", FACE_Y), 0);
    assert_int_equal(outer_samples("oak_slab[type=top]", FACE_Y), outer_samples("stone", FACE_Y));
}

static void turning_the_view_turns_the_blocks(void **state) {
    (void)state;
    assert_true(look_alike("oak_stairs[facing=north]", 1, "oak_stairs[facing=east]"));
    assert_true(look_alike("chest[facing=west]", 3, "chest[facing=south]"));
    assert_true(look_alike("vine[west=true]", 2, "vine[east=true]"));
    assert_false(look_alike("chest[facing=west]", 0, "chest[facing=south]"));
    assert_false(look_alike("rail[shape=east_west]", 0, "rail[shape=north_south]"));
    assert_false(look_alike("oak_log[axis=x]", 0, "oak_log[axis=z]"));
}

static void a_turned_volume_holds_the_same_columns(void **state) {
    (void)state;
    const trm_config config = {.seed = 7, .terrain = &trm_classic};
    const chunk_job job = {.config = &config,
                           .stage = TRM_STAGE_FULL,
                           .arena_bytes = trm_arena_bytes(&config),
                           .threads = 2,
                           .area = {{-1, 2}, {0, 2}}};
    const volume_opening opening = {.cut = 70, .dig = VOLUME_NO_LIMIT};
    block_volume volumes[4];
    for (int32_t turns = 0; turns < 4; turns++)
        assert_int_equal(volume_generate(&volumes[turns], job, opening, turns), OUTCOME_OK);
    for (size_t turns = 1; turns < 4; turns++) {
        const block_volume *const before = &volumes[turns - 1];
        assert_int_equal(volumes[turns].height, 71);
        for (int32_t i = 0; i < 512; i++) {
            const int32_t x = i % before->width;
            const int32_t z = i / before->width;
            for (int32_t y = 0; y <= 70; y++)
                assert_int_equal(volume_at(before, x, y, z),
                                 volume_at(&volumes[turns], before->depth - 1 - z, y, x));
        }
    }
    for (size_t turns = 0; turns < 4; turns++)
        volume_free(&volumes[turns]);
}

/* Counts a block between two heights, in a chunk of sea that has a forced hut. */
static int32_t count_in_view(volume_opening opening, const char *block, int32_t low, int32_t high) {
    const trm_forced_start hut = {.type = TRM_WITCH_HUT, .chunk_x = -27, .chunk_z = 0};
    const trm_rules rules = {.starts = &hut, .start_count = 1};
    const trm_config config = {
        .terrain = &trm_classic, .structures = &trm_console_structures, .rules = &rules};
    const chunk_job job = {.config = &config,
                           .arena_bytes = trm_arena_bytes(&config),
                           .threads = 1,
                           .area = {{-27, 0}, {-27, 0}}};
    block_volume volume;
    assert_int_equal(volume_generate(&volume, job, opening, 0), OUTCOME_OK);
    int32_t count = 0;
    for (int32_t y = low; y <= high; y++)
        for (int32_t i = 0; i < 256; i++)
            count += strcmp(volume.states[volume_at(&volume, i % 16, y, i / 16)], block) == 0;
    volume_free(&volume);
    return count;
}

static void digging_and_draining_spare_what_was_built(void **state) {
    (void)state;
    const volume_opening whole = {VOLUME_NO_LIMIT, VOLUME_NO_LIMIT, false};
    const volume_opening dug = {VOLUME_NO_LIMIT, 20, false};
    const volume_opening drained = {VOLUME_NO_LIMIT, VOLUME_NO_LIMIT, true};
    const int32_t planks = count_in_view(whole, "spruce_planks", 0, 127);
    assert_true(planks > 0 && count_in_view(whole, "water", 21, 127) > 0);
    assert_int_equal(count_in_view(dug, "spruce_planks", 0, 127), planks);
    assert_int_equal(count_in_view(dug, "stone", 21, 127), 0);
    assert_int_equal(count_in_view(dug, "stone", 0, 20), count_in_view(whole, "stone", 0, 20));
    assert_int_equal(count_in_view(drained, "spruce_planks", 0, 127), planks);
    assert_int_equal(count_in_view(drained, "water", 0, 127), 0);
}

/* The picture is several bands high, so a seam between them would show the sky. */
static void a_tower_below_height_zero_is_drawn_without_gaps(void **state) {
    (void)state;
    volume_block blocks[40];
    volume_block above = 0;
    uint8_t biome = 1;
    for (size_t y = 0; y < sizeof blocks / sizeof *blocks; y++)
        blocks[y] = 1;
    blocks[0] = 0;
    const block_volume volume = {.width = 1,
                                 .depth = 1,
                                 .min_y = -64,
                                 .height = 40,
                                 .states = {"air", "red_concrete"},
                                 .blocks = blocks,
                                 .cut_off = &above,
                                 .biomes = &biome};
    byte_buffer file = {0};
    assert_true(picture_draw(&volume, 4, buffer_sink(&file)));
    decoded_picture picture = decode_png(file.bytes, file.count);
    assert_int_equal(picture.width, 16 + 32);
    assert_int_equal(picture.height, 39 * 10 + 8 + 32);
    for (size_t y = 20; y < picture.height - 20; y++) {
        for (size_t x = 0; x < picture.width; x++) {
            const uint8_t *const pixel = picture.pixels.bytes + (y * picture.width + x) * 3;
            assert_int_equal(pixel[0] > 2 * pixel[2], x >= 16 && x < 32);
        }
    }
    buffer_free(&picture.pixels);
    buffer_free(&file);
}

static void at_and_threads_only_choose_the_chunks_and_the_speed(void **state) {
    (void)state;
    cli_assert_same_output("view -o - --scale 1 --at -20,40 --threads 1",
                           "view -o - --scale 1 --chunks -4,0:1,5 --threads 3");
    cli_assert_same_output("view -o - --scale 1 --terrain flat --at 431,-432",
                           "view -o - --scale 1 --terrain flat --chunks 21,-27:26,-22");
}

static void a_cut_lowers_the_picture_and_the_nether_has_one_by_default(void **state) {
    (void)state;
    decoded_picture low = draw("view -o - --scale 2 --terrain flat --chunks 0,0:0,0 --cut 0");
    decoded_picture high = draw("view -o - --scale 2 --terrain flat --chunks 0,0:0,0 --cut 2");
    assert_int_equal(high.height - low.height, 2 * 5);
    decoded_picture thin =
        draw("view -o - --scale 2 --terrain flat --chunks 0,0:0,0 --cut 2 --floor 1");
    assert_int_equal(high.height - thin.height, 5);
    buffer_free(&thin.pixels);
    buffer_free(&high.pixels);
    buffer_free(&low.pixels);
    cli_assert_same_output("view -o - --scale 1 --dim nether --chunks 0,0:0,0",
                           "view -o - --scale 1 --dim nether --chunks 0,0:0,0 --cut 80");
}

static void an_empty_part_of_the_end_is_only_sky(void **state) {
    (void)state;
    decoded_picture picture = draw("view -o - --scale 1 --dim end --chunks -9,-9:-9,-9");
    assert_true(picture.pixels.count > 0);
    for (size_t i = 1; i < picture.pixels.count; i += 3)
        assert_true(picture.pixels.bytes[i] < 40);
    buffer_free(&picture.pixels);
}

static void wrong_calls_are_refused_and_leave_no_file(void **state) {
    (void)state;
    static const char *const calls[][2] = {
        {"view -o a.png --size large --chunks -99,-99:99,99", "39601 chunks"},
        {"view -o a.png --chunks -20,-20:20,20 --scale 16", "smaller --scale"},
        {"view -o a.png --at 432,0", "-432 to 431"},
        {"view -o a.png --at 99999999999,0", "outside"},
        {"view -o a.png --at 1", "--at must be"},
        {"view -o a.png --at 0,0 --chunks 0,0:1,1", "give one"},
        {"view -o a.png --cut -1", "0 to 127"},
        {"view -o a.png --cut high", "--cut must be"},
        {"view -o a.png --floor 50 --cut 40", "above the cut at 40"},
        {"view -o a.png --dig deep", "--dig must be"},
        {"view -o a.png --from north", "se, ne, nw or sw"},
    };
    for (size_t i = 0; i < sizeof calls / sizeof *calls; i++)
        cli_assert_refused(cli_run(calls[i][0]), 2, calls[i][1]);
    assert_int_equal(cli_count_files(), 0);
}

int main(void) {
    const struct CMUnitTest tests[] = {
        CLI_TEST(only_full_blocks_hide_their_neighbours),
        CLI_TEST(shapes_lie_on_the_side_that_the_game_puts_them),
        CLI_TEST(turning_the_view_turns_the_blocks),
        CLI_TEST(a_turned_volume_holds_the_same_columns),
        CLI_TEST(digging_and_draining_spare_what_was_built),
        CLI_TEST(a_tower_below_height_zero_is_drawn_without_gaps),
        CLI_TEST(at_and_threads_only_choose_the_chunks_and_the_speed),
        CLI_TEST(a_cut_lowers_the_picture_and_the_nether_has_one_by_default),
        CLI_TEST(an_empty_part_of_the_end_is_only_sky),
        CLI_TEST(wrong_calls_are_refused_and_leave_no_file),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
