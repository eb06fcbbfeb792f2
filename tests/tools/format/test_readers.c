/* The readers of JSON, NBT, deflate and zip, on bytes in memory. */
#include "tests/support/cli.h"

#include "tests/support/samples.h"
#include "tools/format/compress/inflate.h"
#include "tools/format/json_reader.h"
#include "tools/format/zip.h"

#include <stdlib.h>
#include <string.h>

#define BYTE_ORDER_MARK "\xEF\xBB\xBF"
#define LITERAL(text) (const uint8_t *)(text), sizeof(text) - 1

static memory_pool pool;
static read_error error;
static byte_buffer values; /* the sample */
static byte_buffer input, output;

static int load_sample(void **state) {
    (void)state;
    values = sample_load("values.json");
    return 0;
}

static int free_all(void **state) {
    (void)state;
    pool_free(&pool);
    buffer_free(&values);
    buffer_free(&input);
    buffer_free(&output);
    return 0;
}

static void append_times(byte_buffer *buffer, const void *bytes, size_t count, size_t times) {
    for (size_t i = 0; i < times; i++)
        buffer_append(buffer, bytes, count);
}

static void assert_refusal(bool accepted, const char *message) {
    assert_false(accepted);
    cli_assert_contains(error.text, message);
}

/* What JSON and NBT spell alike. */
static void assert_sample(const tree_value *root) {
    assert_string_equal(tree_text(tree_get(root, "name"), ""), "Tower of Ærø, 塔 🏰");
    assert_string_equal(tree_text(tree_get(root, "escapes"), ""), "\"\\/\b\f\n\r\té🏰");
    assert_int_equal(tree_integer(tree_get(root, "int"), 0), INT32_MAX);
    assert_true(tree_real(tree_get(root, "double"), 0) == -125);
    assert_true(tree_bool(tree_get(root, "flag"), false));
    const tree_value *const blocks = tree_get(root, "blocks");
    assert_int_equal(tree_count(blocks), 2);
    assert_int_equal(tree_integer_at(tree_get(tree_at(blocks, 1), "pos"), 2, 0), 2);
    assert_true(tree_text_is(tree_get(tree_at(tree_path(tree_at(blocks, 0), "nbt/Items"), 0), "id"),
                             "apple"));
}

static void assert_json_sample(byte_buffer *text) {
    const tree_value *const root = json_read(&pool, text->bytes, text->count, &error);
    assert_sample(root);
    assert_true(tree_integer(tree_get(root, "long:l"), 0) == INT64_MIN);
    assert_int_equal(tree_get(root, "blocks")->line, 9);
    assert_int_equal(tree_get(root, "blocks")->column, 13);
}

static void json_is_the_same_in_any_encoding_and_line_ending(void **state) {
    (void)state;
    static const char *const line_ends[] = {"\n", "\r\n", "\r"};
    for (size_t form = 0; form < 6; form++) {
        input.count = 0;
        buffer_append_text(&input, form < 3 ? "" : BYTE_ORDER_MARK);
        for (size_t i = 0; i < values.count; i++)
            if (values.bytes[i] == '\n')
                buffer_append_text(&input, line_ends[form % 3]);
            else
                buffer_append(&input, &values.bytes[i], 1);
        assert_json_sample(&input);
        for (int32_t big_endian = 0; big_endian < 2; big_endian++) {
            output.count = 0;
            sample_utf16(&output, buffer_text(&input), big_endian);
            assert_json_sample(&output);
        }
    }
    assert_true(tree_text_is(json_read(&pool, LITERAL("\"\xC6r\xF8 \x80\""), &error), "Ærø €"));
}

static void json_may_have_single_quotes_and_bare_names(void **state) {
    (void)state;
    const tree_value *const root = json_read(&pool, LITERAL("{a_1: 'x\"y', 'b': 2}"), &error);
    assert_true(tree_text_is(tree_get(root, "a_1"), "x\"y"));
    assert_int_equal(tree_integer(tree_get(root, "b"), 0), 2);
}

static void broken_json_is_refused_with_place_and_cause(void **state) {
    (void)state;
    static const char *const cases[][2] = {
        {"", "line 1, column 1: the file is empty"},
        {"{\r\n \"é\" 1}", "line 2, column 6: expected ':', not '1'"},
        {"{\"a\": 1\n\"b\": 2}", "line 2, column 1: expected ',' or '}', not '\"'"},
        {"{: 1}", "column 2: expected a name, not ':'"},
        {"[1,, 2]", "column 4: expected a value, not ','"},
        {"[True]", "expected a value, not 'True'"},
        {"[1.2.3]", "expected a value, not '1.2.3'"},
        {"[“a”]", "expected a value, not '“a”'"},
        {"{\n\"a\": [1,\n2", "line 3, column 2: the file ends inside a list that starts on line 2"},
        {"[\n \"abc]", "line 2, column 2: this string never ends"},
        {"[\"C:\\users\"]", "column 5: an unknown escape"},
        {"[1] /* no end", "column 5: this comment never ends"},
        {"{} }", "column 4: expected the end of the file"},
        {"[\x01]", "column 2: a control character"},
    };
    for (size_t i = 0; i < sizeof cases / sizeof *cases; i++)
        assert_refusal(json_read(&pool, (const uint8_t *)cases[i][0], strlen(cases[i][0]), &error),
                       cases[i][1]);
    assert_refusal(json_read(&pool, LITERAL("\xFF\xFE[\0]"), &error), "half a character");
}

static bool reads_nested_json(size_t depth) {
    input.count = 0;
    append_times(&input, "[", 1, depth);
    append_times(&input, "]", 1, depth);
    return json_read(&pool, input.bytes, input.count, &error);
}

static bool reads_nested_nbt(size_t depth) {
    input.count = 0;
    append_times(&input, "\x0A\0\0", 3, depth);
    append_times(&input, "", 1, depth);
    return nbt_read(&pool, input.bytes, input.count, NBT_JAVA, &error);
}

static void nesting_has_a_limit(void **state) {
    (void)state;
    assert_true(reads_nested_json(TREE_MAX_DEPTH));
    assert_refusal(reads_nested_json(TREE_MAX_DEPTH + 1), "column 513: nested more than 512 deep");
    assert_true(reads_nested_nbt(TREE_MAX_DEPTH));
    assert_refusal(reads_nested_nbt(TREE_MAX_DEPTH + 1), "nested more than 512 deep");
}

static void assert_nbt_sample(const byte_buffer *nbt, nbt_edition edition) {
    const tree_value *const root = nbt_read(&pool, nbt->bytes, nbt->count, edition, &error);
    assert_sample(root);
    assert_int_equal(tree_integer(tree_get(root, "byte"), 0), -128);
    assert_int_equal(tree_integer(tree_get(root, "short"), 0), -32768);
    assert_true(tree_integer(tree_get(root, "long"), 0) == INT64_MIN);
    assert_true(tree_real(tree_get(root, "float"), 0) == 0.5);
    assert_int_equal(tree_integer_at(tree_get(root, "bytes"), 1, 0), -2);
    assert_int_equal(tree_integer_at(tree_get(root, "ints"), 0, 0), 100000);
    assert_int_equal(tree_integer_at(tree_get(root, "longs"), 0, 0), INT64_C(1) << 32);
}

static void nbt_is_read_whole_or_not_at_all(void **state) {
    (void)state;
    for (nbt_edition edition = NBT_JAVA; edition <= NBT_BEDROCK; edition++) {
        input.count = output.count = 0;
        assert_true(sample_nbt(&input, values.bytes, values.count, edition));
        sample_deflate(&output, input.bytes, input.count, DEFLATE_GZIP);
        assert_nbt_sample(&input, edition);
        assert_nbt_sample(&output, edition);
        for (size_t count = 1; count < input.count; count++)
            assert_refusal(nbt_read(&pool, input.bytes, count, edition, &error), "cut short");
        for (size_t count = 3; count < output.count; count++)
            assert_refusal(nbt_read(&pool, output.bytes, count, edition, &error), "cut short");
    }
}

/* Bytes as the format's description gives them, so that the samples' writer is not the judge. */
static void nbt_has_the_editions_byte_orders(void **state) {
    (void)state;
    const tree_value *const java =
        nbt_read(&pool, LITERAL("\x0A\0\0\3\0\1n\0\0\1\2\x08\0\1t\0\6\xED\xA0\xBC\xED\xBF\xB0\0"),
                 NBT_JAVA, &error);
    const tree_value *const bedrock =
        nbt_read(&pool, LITERAL("\x0A\0\0\3\1\0n\2\1\0\0\0"), NBT_BEDROCK, &error);
    assert_int_equal(tree_integer(tree_get(java, "n"), 0), 258);
    assert_true(tree_text_is(tree_get(java, "t"), "🏰"));
    assert_int_equal(tree_integer(tree_get(bedrock, "n"), 0), 258);
}

static void broken_nbt_is_refused_with_place_and_cause(void **state) {
    (void)state;
    assert_refusal(nbt_read(&pool, LITERAL("{}"), NBT_JAVA, &error), "byte 0: this is not NBT");
    assert_refusal(nbt_read(&pool, LITERAL("\x0A\0\0\1\0\1x\5\x0D"), NBT_JAVA, &error),
                   "byte 8, near \"x\": an unknown type");
    assert_refusal(
        nbt_read(&pool, LITERAL("\x0A\0\0\x09\0\1x\3\xFF\xFF\xFF\xFF\0"), NBT_JAVA, &error),
        "byte 12, near \"x\": a list of impossible length");
    assert_refusal(
        nbt_read(&pool, LITERAL("\x0A\0\0\x0C\0\1x\x7F\xFF\xFF\xFF\0"), NBT_JAVA, &error),
        "byte 11, near \"x\": the NBT is cut short");
}

static void inflate_undoes_deflate_up_to_its_limit(void **state) {
    (void)state;
    byte_buffer plain = {0};
    for (uint32_t i = 0, noise = 1; i < 100000; i++) {
        noise = noise * 1664525 + 1013904223;
        const bool repeats = i / 20000 % 2 == 1 && noise >> 28 != 0;
        buffer_append(&plain, &(uint8_t){repeats ? plain.bytes[i - 19000] : noise >> 24}, 1);
    }
    input.count = 0;
    sample_deflate(&input, plain.bytes, 70000, DEFLATE_GZIP);
    sample_deflate(&input, plain.bytes + 70000, 30000, DEFLATE_GZIP);
    assert_true(inflate_gzip(input.bytes, input.count, plain.count, &output, &error));
    assert_int_equal(output.count, plain.count);
    assert_memory_equal(output.bytes, plain.bytes, plain.count);
    assert_refusal(inflate_gzip(input.bytes, input.count, plain.count - 1, &output, &error),
                   "unpacks to more than 99999 bytes");
    input.bytes[input.count - 5] ^= 1;
    assert_refusal(inflate_gzip(input.bytes, input.count, plain.count, &output, &error),
                   "checksum");
    buffer_free(&plain);
}

static void broken_deflate_is_refused(void **state) {
    (void)state;
    assert_refusal(inflate_raw(LITERAL("\7"), 9, &output, &error), "an unknown kind of block");
    assert_refusal(inflate_raw(LITERAL("\1\1\0\0\0x"), 9, &output, &error),
                   "two different lengths");
    assert_refusal(inflate_raw(LITERAL("\3\2\0"), 9, &output, &error), "from before the start");
    assert_refusal(inflate_raw(LITERAL("\5\0\x92\4\0"), 9, &output, &error),
                   "impossible code lengths");
}

static void make_zip(sample_zip zip, const char *before) {
    input.count = 0;
    buffer_append_text(&input, before);
    sample_zip_add(&zip, "a\\values.json", values.bytes, values.count);
    sample_zip_add(&zip, "empty", "", 0);
    sample_zip_finish(&zip, &input);
}

static bool reads_first_entry(size_t count, size_t limit) {
    FILE *const file = fmemopen(input.bytes, count, "rb");
    zip_archive zip;
    const bool valid = zip_open(&zip, file, &pool, &error) &&
                       zip_read(&zip, &zip.entries[1], limit, &output, &error) &&
                       zip_read(&zip, &zip.entries[0], limit, &output, &error);
    fclose(file);
    if (valid) {
        assert_int_equal(zip.count, 2);
        assert_string_equal(zip.entries[0].name, "a/values.json");
        assert_string_equal(buffer_text(&output), buffer_text(&values));
    }
    return valid;
}

static void zips_of_every_form_are_read(void **state) {
    (void)state;
    for (size_t form = 0; form < 8; form++) {
        make_zip((sample_zip){.stored = form & 1, .wide = form & 2}, form & 4 ? "#!/bin/sh\n" : "");
        assert_true(reads_first_entry(input.count, values.count));
        assert_refusal(reads_first_entry(input.count, values.count - 1), "too large");
    }
}

static void broken_zips_are_refused_with_place_and_cause(void **state) {
    (void)state;
    static const struct {
        const char *mark, *message;
        size_t offset;
        uint8_t value;
    } damages[] = {
        {"PK\3\4", "byte 0: the zip is damaged: no entry starts here", 0, 0},
        {"PK\3\4", "byte 0: the zip is damaged: the checksum", 60, 0},
        {"PK\1\2", "a broken entry in its directory", 3, 0},
        {"PK\1\2", "it is encrypted", 8, 1},
        {"PK\1\2", "compression method 14 is not deflate", 10, 14},
        {"PK\1\2", "the zip is cut short", 45, 1},
        {"PK\5\6", "its directory lies outside the file", 15, 1},
    };
    for (size_t i = 0; i < sizeof damages / sizeof *damages; i++) {
        make_zip((sample_zip){.stored = true}, "");
        size_t at = 0;
        while (memcmp(input.bytes + at, damages[i].mark, 4) != 0)
            at++;
        input.bytes[at + damages[i].offset] = damages[i].value;
        assert_refusal(reads_first_entry(input.count, values.count), damages[i].message);
    }
    make_zip((sample_zip){0}, "");
    for (size_t count = 4; count < input.count; count++)
        assert_refusal(reads_first_entry(count, values.count), "cut short before its directory");
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(json_is_the_same_in_any_encoding_and_line_ending),
        cmocka_unit_test(json_may_have_single_quotes_and_bare_names),
        cmocka_unit_test(broken_json_is_refused_with_place_and_cause),
        cmocka_unit_test(nesting_has_a_limit),
        cmocka_unit_test(nbt_is_read_whole_or_not_at_all),
        cmocka_unit_test(nbt_has_the_editions_byte_orders),
        cmocka_unit_test(broken_nbt_is_refused_with_place_and_cause),
        cmocka_unit_test(inflate_undoes_deflate_up_to_its_limit),
        cmocka_unit_test(broken_deflate_is_refused),
        cmocka_unit_test(zips_of_every_form_are_read),
        cmocka_unit_test(broken_zips_are_refused_with_place_and_cause),
    };
    return cmocka_run_group_tests(tests, load_sample, free_all);
}
