/* A compiled pack as a file, as a C array, and in the library. */
#include "tests/support/packs.h"

#include "gen/core/fixed.h"
#include "structures/pack/blob.h"
#include "tests/support/samples.h"
#include "tests/support/worlds.h"
#include "tools/export/java/entities.h"
#include "tools/io/endian.h"
#include "tools/pack/c_array.h"

#include <stdlib.h>
#include <string.h>

#define TOWER "--terrain flat --force watchtower:tower:0,0 --chunks -1,-1:0,0 "

static byte_buffer sample_blob(void) {
    link_sample_pack("tower");
    cli_succeed("pack tower -o tower.bin");
    return cli_read_file("tower.bin");
}

static void every_form_gives_the_same_world(void **state) {
    (void)state;
    link_sample_pack("tower");
    cli_succeed("pack tower -o tower.bin");
    cli_succeed("pack tower --only * -o lean.bin");
    cli_assert_same_output("hash " TOWER "--pack tower", "hash " TOWER "--pack tower.bin");
    cli_assert_same_output("hash " TOWER "--pack tower", "hash " TOWER "--pack lean.bin");
    cli_assert_same_output("hash " TOWER "--pack tower",
                           "hash " TOWER "--pack tower --pack tower.bin");
    cli_assert_same_output("pack tower -o -", "pack tower.bin -o -");
}

static void the_manuals_example_finds_a_tower(void **state) {
    (void)state;
    byte_buffer blob = sample_blob();
    uint8_t *const unaligned = allocate(blob.count + 100, 1); /* and padded, as in a ROM */
    const uint8_t *const towers_pack = memcpy(unaligned + 1, blob.bytes, blob.count);
    const size_t towers_pack_bytes = blob.count + 99;

    trm_pack pack;
    if (trm_open_pack(&pack, towers_pack, towers_pack_bytes) != TRM_OK)
        abort();
    const trm_config config = {
        .seed = trm_seed_from_text("glacier"),
        .terrain = &trm_classic,
        .structures = &trm_pack_structures, /* or &trm_modern with &trm_modern_structures */
        .pack = &pack,
    };

    test_world opened = open_test_world(&config, SMALLEST);
    trm_start start;
    assert_int_equal(trm_nearest_start(opened.world, TRM_OVERWORLD,
                                       trm_structure_named(&config, "watchtower:tower"), 0, 0,
                                       &start),
                     TRM_OK);
    assert_true(start.piece_count > 3);
    close_test_world(&opened);
    free(unaligned);
    buffer_free(&blob);
}

static void any_cut_and_any_changed_byte_is_refused(void **state) {
    (void)state;
    byte_buffer blob = sample_blob();
    trm_pack pack;
    for (size_t i = 0; i < blob.count; i++) {
        uint8_t *const cut = memcpy(allocate(i, 1), blob.bytes, i); /* exact, for the sanitizer */
        assert_int_equal(trm_open_pack(&pack, cut, i), TRM_ERR_DATA);
        free(cut);
        blob.bytes[i] ^= (uint8_t)(1 << i % 8);
        assert_int_equal(trm_open_pack(&pack, blob.bytes, blob.count), TRM_ERR_DATA);
        blob.bytes[i] ^= (uint8_t)(1 << i % 8);
    }
    const trm_config refused = {
        .terrain = &trm_flat, .structures = &trm_pack_structures, .pack = &pack};
    assert_int_equal(trm_arena_bytes(&refused), 0);
    assert_int_equal(trm_open_pack(&pack, NULL, 0), TRM_ERR_ARGUMENT);
    assert_int_equal(trm_open_pack(&pack, blob.bytes, blob.count), TRM_OK);
    buffer_free(&blob);
}

typedef struct forgery {
    trm_pack_table table;
    uint32_t offset; /* of the field in its struct */
    uint8_t value;   /* for its lowest byte, in the first record */
} forgery;

static void a_right_checksum_does_not_excuse_a_wrong_record(void **state) {
    (void)state;
    static const forgery cases[] = {
        {TRM_PACK_SETS, offsetof(trm_pack_set, spacing), 0},
        {TRM_PACK_SETS, offsetof(trm_pack_set, total_weight), 2},
        {TRM_PACK_STRUCTURES, offsetof(trm_pack_structure, max_depth), 21},
        {TRM_PACK_STRUCTURES, offsetof(trm_pack_structure, start_pool), 99},
        {TRM_PACK_ELEMENTS, offsetof(trm_pack_element, template_index), 0xFF},
        {TRM_PACK_TEMPLATES, offsetof(trm_pack_template, width), 100},
        {TRM_PACK_JIGSAWS, offsetof(trm_pack_jigsaw, x), 50},
        {TRM_PACK_RUNS, offsetof(trm_pack_run, length), 0},
        {TRM_PACK_NUMBERS, 0, 0},
        {TRM_PACK_CONTENTS, offsetof(trm_pack_contents, slots), 28},
    };
    byte_buffer blob = sample_blob();
    for (size_t i = 0; i < TRM_COUNT(cases); i++) {
        const uint8_t *const entry = trm_pack_entry(blob.bytes, cases[i].table);
        uint8_t *const byte = blob.bytes + trm_pack_word(entry + TRM_PACK_OFFSET_AT) +
                              entry[TRM_PACK_STARTS_AT + cases[i].offset / sizeof(int32_t)];
        const uint8_t values[] = {cases[i].value, *byte};
        for (size_t restored = 0; restored < 2; restored++) {
            trm_pack pack;
            *byte = values[restored];
            store_little32(blob.bytes + TRM_PACK_CHECKSUM_AT,
                           trm_pack_checksum(blob.bytes, blob.count));
            assert_int_equal(trm_open_pack(&pack, blob.bytes, blob.count),
                             restored ? TRM_OK : TRM_ERR_DATA);
        }
    }
    buffer_free(&blob);
}

static void a_name_without_letters_is_refused(void **state) {
    (void)state;
    byte_buffer blob = sample_blob();
    trm_pack pack;
    assert_int_equal(trm_open_pack(&pack, blob.bytes, blob.count), TRM_OK);
    const trm_pack_string names[] = {TRM_PACK_FIELD(&pack, LOOT_ENTRIES, loot_entry, 0, item),
                                     TRM_PACK_FIELD(&pack, STATES, state, 0, name),
                                     TRM_PACK_FIELD(&pack, STRUCTURES, structure, 0, name)};
    for (size_t i = 0; i < TRM_COUNT(names); i++) {
        assert_true(names[i] > 0);
        uint8_t *const first = blob.bytes + trm_pack_word(blob.bytes + TRM_PACK_TEXT_AT) + names[i];
        const uint8_t letter = *first;
        *first = 0;
        store_little32(blob.bytes + TRM_PACK_CHECKSUM_AT,
                       trm_pack_checksum(blob.bytes, blob.count));
        assert_int_equal(trm_open_pack(&pack, blob.bytes, blob.count), TRM_ERR_DATA);
        *first = letter;
    }
    buffer_free(&blob);
}

static void the_program_says_what_is_wrong_with_a_blob(void **state) {
    (void)state;
    byte_buffer blob = sample_blob();
    sample_save("bad.bin", blob.bytes, 5);
    cli_assert_refused(cli_run("locate --pack bad.bin"), 1,
                       "bad.bin: the compiled pack is truncated");
    sample_save("bad.bin", blob.bytes, 2000);
    cli_assert_refused(cli_run("locate --pack bad.bin"), 1, "truncated: it has 2000 of");
    blob.bytes[2000]++;
    sample_save("bad.bin", blob.bytes, blob.count);
    cli_assert_refused(cli_run("locate --pack bad.bin"), 1,
                       "bad.bin: the compiled pack is corrupt");
    blob.bytes[TRM_PACK_VERSION_AT] = 9;
    sample_save("bad.bin", blob.bytes, blob.count);
    cli_assert_refused(cli_run("locate --pack bad.bin"), 1, "has version 9");
    buffer_free(&blob);
}

static void the_c_array_holds_the_same_bytes(void **state) {
    (void)state;
    byte_buffer blob = sample_blob();
    cli_succeed("pack tower -o 3*Towers\".c");
    byte_buffer source = cli_read_file("3*Towers\".c");
    cli_assert_contains(buffer_text(&source), "\nconst uint8_t towers_pack[");
    char *at = strchr(buffer_text(&source), '{');
    for (size_t i = 0; i < blob.count; i++)
        assert_int_equal(strtol(at + 1, &at, 10), blob.bytes[i]);
    assert_string_equal(at, ",\n};\n");
    buffer_free(&source);
    buffer_free(&blob);
}

static void any_file_name_gives_an_identifier(void **state) {
    (void)state;
    static const char *const cases[][2] = {{"a.b/My Höfe-2.h", "my_h_fe_2_pack"},
                                           {"int.c", "int_pack"},
                                           {"_1.c", "pack"},
                                           {"trm.c", "trm_pack_data"}};
    for (size_t i = 0; i < TRM_COUNT(cases); i++) {
        byte_buffer name = {0};
        c_array_name(cases[i][0], &name);
        assert_string_equal(buffer_text(&name), cases[i][1]);
        buffer_free(&name);
    }
}

static const tree_value *exported(const trm_pack *pack, int32_t contents, uint32_t turns,
                                  memory_pool *pool) {
    const trm_entity entity = trm_pack_entity(pack, contents, (trm_position){10, 20, 30}, turns);
    byte_buffer bytes = {0};
    read_error error;
    java_append_entity_chunk(&bytes, &(trm_chunk){.entities = &entity, .entity_count = 1},
                             &(trm_config){.pack = pack});
    const tree_value *root = nbt_read(pool, bytes.bytes, bytes.count, NBT_JAVA, &error);
    buffer_free(&bytes);
    return tree_at(tree_get(root, "Entities"), 0);
}

static void entities_are_exported_with_their_tags_and_turn(void **state) {
    (void)state;
    const trm_pack *pack = compiled_bundle(
        A_FILE("structure/t.nbt",
               "{'size':[1,1,1],'palette':[],'blocks':[],'entities':["
               "{'pos':[0.5,0.5,0.25],'nbt':{'id':'item_frame','Facing:b':2,'Rotation:f':[180,0],'"
               "CustomName':'Höfe */'}},"
               "{'pos':[0.5,0.0,0.5],'nbt':{'id':'mod:cart','LootTable':'a:ore'}}]}")
            A_FILE("loot_table/ore.json",
                   "{'pools':[{'rolls':1,'entries':[{'type':'item','name':'mod:tin'}]}]}"),
        NULL);
    memory_pool pool = {0};
    const tree_value *frame = exported(pack, 0, 1, &pool);
    assert_string_equal(tree_text(tree_get(frame, "CustomName"), ""), "Höfe */");
    assert_int_equal(tree_integer(tree_get(frame, "Facing"), 0), 5);
    assert_int_equal(tree_integer(tree_get(frame, "TileZ"), 0), 30);
    assert_int_equal(tree_integer_at(tree_get(frame, "Rotation"), 0, 0), 270);
    assert_true(tree_real(tree_at(tree_get(frame, "Pos"), 0), 0) == 10.75);
    const tree_value *cart = exported(pack, 1, 0, &pool);
    assert_string_equal(tree_text(tree_get(cart, "id"), ""), "mod:cart");
    assert_string_equal(tree_text(tree_get(tree_at(tree_get(cart, "Items"), 0), "id"), ""),
                        "mod:tin");
    assert_null(tree_get(cart, "LootTable"));
    pool_free(&pool);
}

int main(void) {
    const struct CMUnitTest tests[] = {
        CLI_TEST(every_form_gives_the_same_world),
        CLI_TEST(the_manuals_example_finds_a_tower),
        CLI_TEST(any_cut_and_any_changed_byte_is_refused),
        CLI_TEST(a_right_checksum_does_not_excuse_a_wrong_record),
        CLI_TEST(a_name_without_letters_is_refused),
        CLI_TEST(the_program_says_what_is_wrong_with_a_blob),
        CLI_TEST(the_c_array_holds_the_same_bytes),
        cmocka_unit_test(any_file_name_gives_an_identifier),
        CLI_TEST(entities_are_exported_with_their_tags_and_turn),
    };
    return cmocka_run_group_tests(tests, find_sample_pack, NULL);
}
