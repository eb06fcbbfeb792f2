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
            fail_msg("%s is air in 1.6.4", trm_classic_palette.names[block]);
        assert_in_range(trm_legacy_ids[block] >> 4, 1, 173);
        assert_in_range(trm_classic_ids[block], trm_material_of((trm_block)block) == TRM_SOLID, 49);
    }
    assert_int_equal(trm_legacy_ids[TRM_OAK_STAIRS + TRM_NORTH], 53 * 16 + 3);
    assert_int_equal(trm_classic_ids[TRM_OBSIDIAN], 49);
}

static void old_ids_follow_the_properties(void **state) {
    (void)state;
    static const struct {
        const char *name;
        uint16_t legacy, beta, classic;
    } rows[] = {
        {"oak_stairs[facing=west,half=top]", 53 * 16 + 5, 53 * 16 + 1, 5},
        {"furnace[facing=east,lit=true]", 62 * 16 + 5, 62 * 16 + 5, 4},
        {"spruce_slab[type=double]", 125 * 16 + 1, 5 * 16, 44},
        {"jungle_log[axis=z]", 17 * 16 + 11, 17 * 16, 17},
        {"red_bed[facing=west,part=head]", 26 * 16 + 9, 26 * 16 + 9, 44},
        {"oak_sign[rotation=11]", 63 * 16 + 11, 63 * 16 + 11, 0},
        {"cyan_terracotta", 159 * 16 + 9, 35 * 16 + 9, 34},
        {"deepslate[axis=x]", 1 * 16, 1 * 16, 1},
        {"kelp[age=3]", 9 * 16, 9 * 16, 9},
    };
    for (size_t i = 0; i < sizeof rows / sizeof *rows; i++) {
        const trm_state named = trm_state_named(rows[i].name);
        assert_int_equal(trm_state_id(named, TRM_LEGACY_IDS), rows[i].legacy);
        assert_int_equal(trm_state_id(named, TRM_BETA_IDS), rows[i].beta);
        assert_int_equal(trm_state_id(named, TRM_CLASSIC_IDS), rows[i].classic);
    }
    assert_int_equal(trm_state_id(TRM_OWN_STATE(1, TRM_SOLID, 0), TRM_LEGACY_IDS), 1 * 16);
    assert_int_equal(trm_state_id(TRM_OWN_STATE(1, TRM_LIQUID, 0), TRM_LEGACY_IDS), 9 * 16);
    assert_int_equal(trm_state_id(TRM_OWN_STATE(1, TRM_PLANT, 0), TRM_LEGACY_IDS), 0);
}

static void every_state_has_an_id_that_the_old_game_knows(void **state) {
    (void)state;
    for (trm_state number = 0; number < trm_state_count(); number++) {
        const int32_t id = trm_state_id(number, TRM_LEGACY_IDS) >> 4;
        assert_true(id <= 159 || (id >= 170 && id <= 173));
        assert_in_range(trm_state_id(number, TRM_BETA_IDS) >> 4, 0, 96);
        assert_in_range(trm_state_id(number, TRM_CLASSIC_IDS), 0, 49);
        if (trm_state_kind(number).material == TRM_SOLID)
            assert_int_not_equal(trm_state_id(number, TRM_BETA_IDS), 0);
    }
}

/* As Beta stores a chunk: y runs fastest, through all sections. */
static void ids_and_nibbles_come_in_the_callers_order(void **state) {
    (void)state;
    static uint8_t ids[256 * HEIGHT];
    static uint8_t metadata[128 * HEIGHT];
    trm_id_table table;
    trm_array array = {16, (ptrdiff_t)16 * HEIGHT, 1, HEIGHT, .bits = 8, .shift = 4};
    assert_int_equal(trm_fill_ids(&table, chunk.palette, TRM_BETA_IDS), TRM_OK);
    assert_int_equal(trm_copy_ids(&chunk, 1, &table, &array, ids), TRM_OK);
    array.bits = 4;
    array.shift = 0;
    assert_int_equal(trm_copy_ids(&chunk, 1, &table, &array, metadata), TRM_OK);

    uint8_t unused[4096];
    uint8_t nibbles[2048];
    static uint8_t reordered[128 * HEIGHT];
    assert_int_equal(trm_copy_legacy_section(&chunk, 1, unused, nibbles), TRM_OK);
    assert_int_equal(trm_copy_light(nibbles, &array, reordered), TRM_OK);
    for (int32_t i = 0; i < 4096; i++) {
        const int32_t at = (i % 16 * 16 + i / 16 % 16) * HEIGHT + 16 + i / 256;
        const uint16_t legacy = trm_legacy_ids[block_of_section(i)];
        assert_int_equal(ids[at] * 16 + (metadata[at / 2] >> at % 2 * 4 & 15), trm_beta_id(legacy));
        assert_int_equal(reordered[at / 2] >> at % 2 * 4 & 15, legacy & 15);
    }
    array.bits = 5;
    assert_int_equal(trm_copy_ids(&chunk, 1, &table, &array, ids), TRM_ERR_ARGUMENT);
}

static void a_table_for_another_palette_is_refused(void **state) {
    (void)state;
    static uint16_t out[4096];
    const trm_layout classic = {trm_legacy_ids, 0, 1, 0, 2};
    const trm_array array = {0, 1, 256, 16, .bits = 16};
    trm_id_table table;
    test_world opened = open_test_world(&(trm_config){.seed = 3, .terrain = &trm_modern}, PLENTY);
    const trm_chunk *modern = chunk_until(opened.world, TRM_OVERWORLD, 0, 0, TRM_STAGE_FULL);
    assert_int_equal(trm_copy_column(modern, 0, 0, &classic, out), TRM_ERR_ARGUMENT);
    assert_int_equal(trm_copy_section(modern, 0, &classic, out), TRM_ERR_ARGUMENT);

    assert_int_equal(trm_fill_ids(&table, modern->palette, TRM_STATE_IDS), TRM_OK);
    assert_int_equal(trm_copy_ids(modern, 1, &table, &array, out), TRM_OK);
    for (int32_t i = 0; i < 4096; i++) {
        const trm_block block = trm_block_at(modern, i % 16, -48 + i / 256, i / 16 % 16);
        assert_int_equal(out[i], trm_state_named(trm_block_name(modern->palette, block)));
    }
    assert_int_equal(trm_copy_ids(&chunk, 1, &table, &array, out), TRM_ERR_ARGUMENT);
    modern = chunk_until(opened.world, TRM_NETHER, 0, 0, TRM_STAGE_FULL);
    assert_int_equal(trm_copy_ids(modern, 1, &table, &array, out), TRM_ERR_ARGUMENT);
    close_test_world(&opened);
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
        cmocka_unit_test(old_ids_follow_the_properties),
        cmocka_unit_test(every_state_has_an_id_that_the_old_game_knows),
        cmocka_unit_test(ids_and_nibbles_come_in_the_callers_order),
        cmocka_unit_test(a_table_for_another_palette_is_refused),
        cmocka_unit_test(wrong_calls_are_refused),
    };
    return cmocka_run_group_tests(tests, fill_chunk, NULL);
}
