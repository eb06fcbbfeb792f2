#include "tests/support/worlds.h"

#include "gen/block/classic_blocks.h"
#include "gen/core/random.h"

#define HEIGHT 48
#define MIN_Y (-16)

static trm_block blocks[256 * HEIGHT];
static const trm_chunk chunk = {.min_y = MIN_Y,
                                .height = HEIGHT,
                                .stage = TRM_STAGE_FULL,
                                .palette = &trm_classic_palette,
                                .blocks = blocks};

static int fill_chunk(void **state) {
    (void)state;
    trm_random random = trm_random_from(3);
    for (size_t i = 0; i < sizeof blocks; i++)
        blocks[i] = (trm_block)trm_random_below(&random, TRM_BLOCK_COUNT);
    return 0;
}

/* Of section 1, by the index that 1.6.4 uses. */
static trm_block block_of_section(int32_t index) {
    return trm_block_at(&chunk, index % 16, MIN_Y + 16 + index / 256, index / 16 % 16);
}

static void a_column_is_copied_up_or_down(void **state) {
    (void)state;
    uint8_t up[HEIGHT];
    uint8_t down[HEIGHT];
    const trm_layout plain = {.y_stride = 1, .element_bytes = 1};
    const trm_layout reversed = {.ids = trm_classic_ids, .y_stride = -1, .element_bytes = 1};
    assert_int_equal(trm_copy_column(&chunk, 3, 15, &plain, up), TRM_OK);
    assert_int_equal(trm_copy_column(&chunk, 3, 15, &reversed, &down[HEIGHT - 1]), TRM_OK);
    for (int32_t y = 0; y < HEIGHT; y++) {
        assert_int_equal(up[y], trm_block_at(&chunk, 3, MIN_Y + y, 15));
        assert_int_equal(down[HEIGHT - 1 - y], trm_classic_ids[up[y]]);
    }
}

static void a_section_lands_inside_a_larger_array(void **state) {
    (void)state;
    uint16_t map[16][18][20] = {0};
    const trm_layout layout = {trm_legacy_ids, .x_stride = -1, .y_stride = 360, .z_stride = 20,
                               .element_bytes = 2};
    assert_int_equal(trm_copy_section(&chunk, 1, &layout, &map[0][1][17]), TRM_OK);
    for (int32_t i = 0; i < 4096; i++) {
        uint16_t *const element = &map[i / 256][1 + i / 16 % 16][17 - i % 16];
        assert_int_equal(*element, trm_legacy_ids[block_of_section(i)]);
        *element = 0;
    }
    static const uint16_t untouched[16][18][20];
    assert_memory_equal(map, untouched, sizeof map);
}

static void a_legacy_section_has_ids_and_nibbles(void **state) {
    (void)state;
    uint8_t ids[4096];
    uint8_t metadata[2048];
    assert_int_equal(trm_copy_legacy_section(&chunk, 1, ids, metadata), TRM_OK);
    for (int32_t i = 0; i < 4096; i++)
        assert_int_equal(ids[i] * 16 + (metadata[i / 2] >> i % 2 * 4 & 15),
                         trm_legacy_ids[block_of_section(i)]);
}

static void every_block_has_its_old_ids(void **state) {
    (void)state;
    for (int32_t block = 1; block < TRM_BLOCK_COUNT; block++) {
        if (trm_legacy_ids[block] == 0)
            fail_msg("%s needs a line in gen/finish/old_ids.h", trm_classic_palette.names[block]);
        assert_in_range(trm_legacy_ids[block] >> 4, 1, 173);
        assert_in_range(trm_classic_ids[block], trm_material_of((trm_block)block) == TRM_SOLID, 49);
    }
    assert_int_equal(trm_legacy_ids[TRM_OAK_STAIRS + TRM_NORTH], 53 * 16 + 3);
    assert_int_equal(trm_classic_ids[TRM_OBSIDIAN], 49);
}

static void wrong_calls_are_refused(void **state) {
    (void)state;
    uint8_t out[4096];
    uint8_t metadata[2048];
    const trm_layout layout = {NULL, 1, 256, 16, 1};
    const trm_layout wide = {NULL, 1, 256, 16, 4};
    const trm_palette other_palette = {.is_open = true};
    trm_chunk other = chunk;
    assert_int_equal(trm_copy_column(&chunk, 16, 0, &layout, out), TRM_ERR_OUTSIDE);
    assert_int_equal(trm_copy_section(&chunk, 3, &layout, out), TRM_ERR_OUTSIDE);
    assert_int_equal(trm_copy_section(&chunk, 0, &wide, out), TRM_ERR_ARGUMENT);
    assert_int_equal(trm_copy_section(NULL, 0, &layout, out), TRM_ERR_ARGUMENT);
    assert_int_equal(trm_copy_legacy_section(&chunk, -1, out, metadata), TRM_ERR_OUTSIDE);
    other.palette = &other_palette;
    assert_int_equal(trm_copy_legacy_section(&other, 0, out, metadata), TRM_ERR_ARGUMENT);
    other.stage = TRM_STAGE_BIOMES;
    assert_int_equal(trm_copy_section(&other, 0, &layout, out), TRM_ERR_ARGUMENT);
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(a_column_is_copied_up_or_down),
        cmocka_unit_test(a_section_lands_inside_a_larger_array),
        cmocka_unit_test(a_legacy_section_has_ids_and_nibbles),
        cmocka_unit_test(every_block_has_its_old_ids),
        cmocka_unit_test(wrong_calls_are_refused),
    };
    return cmocka_run_group_tests(tests, fill_chunk, NULL);
}
