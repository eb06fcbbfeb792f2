#include "tests/support/cli.h"

#include "tests/support/cli_decode.h"
#include "tools/format/compress/gzip_parts.h"
#include "tools/format/nbt.h"

#include <string.h>

#define ASSERT_BYTES(buffer, literal)                                                              \
    (assert_int_equal((buffer).count, sizeof(literal) - 1),                                        \
     assert_memory_equal((buffer).bytes, literal, sizeof(literal) - 1))

static void lists_learn_their_type_and_length(void **state) {
    (void)state;
    byte_buffer out = {0};
    nbt_writer nbt = {.out = &out};
    nbt_open_compound(&nbt, "");
    nbt_open_list(&nbt, "l");
    nbt_short(&nbt, NULL, -2);
    nbt_short(&nbt, NULL, 258);
    nbt_close_list(&nbt);
    nbt_empty_list(&nbt, "m");
    nbt_double(&nbt, "n", 1);
    nbt_close_compound(&nbt);
    ASSERT_BYTES(out, "\12\0\0"
                      "\11\0\1l\2\0\0\0\2\377\376\1\2"
                      "\11\0\1m\0\0\0\0\0"
                      "\6\0\1n\77\360\0\0\0\0\0\0"
                      "\0");
    buffer_free(&out);
}

static void text_becomes_javas_utf8(void **state) {
    (void)state;
    byte_buffer out = {0};
    nbt_string(&(nbt_writer){.out = &out}, "s", "\xC3\xA9\xF0\x9F\x98\x80\xE9!");
    ASSERT_BYTES(out, "\10\0\1s\0\14\xC3\xA9\xED\xA0\xBD\xED\xB8\x80\xEF\xBF\xBD!");
    buffer_free(&out);
}

static void overlong_text_is_cut_between_characters(void **state) {
    (void)state;
    byte_buffer text = {0};
    byte_buffer out = {0};
    for (int32_t i = 0; i < 40000; i++)
        buffer_append_text(&text, "\xC3\xA9");
    nbt_string(&(nbt_writer){.out = &out}, "", buffer_text(&text));
    assert_int_equal(out.count, 5 + 65534);
    assert_memory_equal(out.bytes + 3, "\xFF\xFE", 2);
    buffer_free(&text);
    buffer_free(&out);
}

static void parts_join_into_one_gzip_stream(void **state) {
    (void)state;
    static const size_t lengths[] = {1, 0, 70000, 13};
    deflate_stream *const stream = deflate_create();
    byte_buffer all = {0};
    byte_buffer packed = {0};
    byte_buffer file = {0};
    gzip_joiner joiner;
    assert_true(gzip_join_begin(&joiner, buffer_sink(&file)));
    for (size_t part = 0; part < sizeof lengths / sizeof lengths[0]; part++) {
        byte_buffer plain = {0};
        for (size_t i = 0; i < lengths[part]; i++)
            buffer_append(&plain, &(uint8_t){(uint8_t)(i * i / 7 + part)}, 1);
        const gzip_sum sum = gzip_pack_part(stream, &plain, &packed);
        assert_true(gzip_join_part(&joiner, &packed, sum));
        buffer_append(&all, plain.bytes, plain.count);
        buffer_free(&plain);
    }
    assert_true(gzip_join_finish(&joiner));
    byte_buffer read = decode_deflate(DEFLATE_GZIP, file.bytes, file.count);
    assert_int_equal(read.count, all.count);
    assert_memory_equal(read.bytes, all.bytes, all.count);
    buffer_free(&read);
    buffer_free(&all);
    buffer_free(&packed);
    buffer_free(&file);
    deflate_destroy(stream);
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(lists_learn_their_type_and_length),
        cmocka_unit_test(text_becomes_javas_utf8),
        cmocka_unit_test(overlong_text_is_cut_between_characters),
        cmocka_unit_test(parts_join_into_one_gzip_stream),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
