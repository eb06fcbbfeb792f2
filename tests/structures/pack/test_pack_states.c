/* The blocks of a pack that release 0.1.0 compiled. Its structure t:row is a row of four on stone,
 * at y = 110: a sign, a ladder and a coral, all waterlogged, and a mod's lantern. */
#include "tests/support/samples.h"
#include "tests/support/worlds.h"

typedef struct row_scene {
    byte_buffer blob;
    trm_pack pack;
    trm_forced_start forced;
    trm_rules rules;
    test_world opened;
} row_scene;

static void open_row(row_scene *at, const trm_city_profile *cities) {
    at->blob = sample_load("stored/waterlogged-1.bin");
    assert_int_equal(trm_open_pack(&at->pack, at->blob.bytes, at->blob.count), TRM_OK);
    trm_config config = {.terrain = &trm_classic,
                         .structures = &trm_pack_structures,
                         .pack = &at->pack,
                         .cities = cities};
    at->forced = (trm_forced_start){trm_structure_named(&config, "t:row"), 0, 0};
    at->rules = (trm_rules){.starts = &at->forced, .start_count = 1};
    config.rules = &at->rules;
    at->opened = open_test_world(&config, PLENTY);
}

static void close_row(row_scene *at) {
    close_test_world(&at->opened);
    buffer_free(&at->blob);
}

/* The chunk with such a block, or NULL. The row may run into a neighbour, by its rotation. */
static const trm_chunk *find_in_row(const row_scene *at, const char *pattern, trm_block *block) {
    for (int32_t i = 0; i < 4; i++) {
        const trm_chunk *const chunk =
            chunk_until(at->opened.world, TRM_OVERWORLD, -(i & 1), -(i >> 1), TRM_STAGE_FULL);
        for (int32_t column = 0; column < 256; column++) {
            *block = trm_block_at(chunk, column & 15, 110, column >> 4);
            if (trm_name_matches(trm_block_name(chunk->palette, *block), pattern))
                return chunk;
        }
    }
    return NULL;
}

static void a_wasteland_keeps_what_was_built_in_water(void **state) {
    (void)state;
    row_scene at;
    trm_block block = 0;
    open_row(&at, NULL);
    assert_non_null(find_in_row(&at, "tube_coral", &block));
    close_row(&at);

    open_row(&at, &trm_wasteland_cities);
    assert_non_null(find_in_row(&at, "oak_sign[waterlogged=true]", &block));
    assert_non_null(find_in_row(&at, "ladder[waterlogged=true]", &block));
    assert_null(find_in_row(&at, "tube_coral", &block));
    close_row(&at);
}

static void a_mods_block_has_a_number_in_its_pack(void **state) {
    (void)state;
    row_scene at;
    trm_block block = 0;
    open_row(&at, NULL);
    const trm_chunk *const chunk = find_in_row(&at, "somemod:*", &block);
    assert_non_null(chunk);
    assert_int_equal(trm_palette_state(chunk->palette, block), TRM_NO_STATE);
    const trm_state lantern = trm_mod_state_named(&at.pack, trm_block_name(chunk->palette, block));
    assert_true(trm_is_mod_state(lantern));
    assert_string_equal(trm_mod_state_name(&at.pack, lantern), "somemod:lantern");
    assert_int_equal(trm_mod_state_kind(&at.pack, lantern).emission, 15);

    trm_id_table table;
    assert_int_equal(trm_fill_ids(&table, chunk->palette, TRM_CLASSIC_IDS), TRM_OK);
    assert_int_equal(table.ids[block], 1);
    assert_int_equal(trm_mod_state_named(&at.pack, "somemod:other"), TRM_NO_STATE);
    assert_int_equal(trm_mod_state_named(NULL, "somemod:lantern"), TRM_NO_STATE);
    assert_null(trm_mod_state_name(&at.pack, TRM_FIRST_OWN_STATE - 1));
    close_row(&at);
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(a_wasteland_keeps_what_was_built_in_water),
        cmocka_unit_test(a_mods_block_has_a_number_in_its_pack),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
