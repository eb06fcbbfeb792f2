#include "tests/support/cli.h"

#include "gen/core/random.h"
#include "tests/support/cli_decode.h"
#include "tools/format/compress/checksum.h"
#include "tools/format/compress/huffman.h"
#include "tools/format/compress/lz77.h"

static void append_noise(byte_buffer *data, trm_random *random, size_t count, int32_t values) {
    for (size_t i = 0; i < count; i++)
        buffer_append(data, &(uint8_t){(uint8_t)trm_random_below(random, values)}, 1);
}

static void append_repeat(byte_buffer *data, size_t distance, size_t count) {
    for (size_t i = 0; i < count && data->bytes; i++)
        buffer_append(data, &(uint8_t){data->bytes[data->count - distance]}, 1);
}

static byte_buffer compress(deflate_stream *stream, deflate_wrapper wrapper,
                            const byte_buffer *data, size_t piece) {
    byte_buffer packed = {0};
    deflate_begin(stream, wrapper, buffer_sink(&packed));
    for (size_t at = 0; at < data->count; at += piece)
        assert_true(sink_write(deflate_sink(stream), data->bytes + at,
                               data->count - at < piece ? data->count - at : piece));
    assert_true(deflate_finish(stream));
    return packed;
}

/* Compresses whole, then in pieces with the same stream. Frees the data; returns the size. */
static size_t round_trip(deflate_wrapper wrapper, byte_buffer *data) {
    deflate_stream *const stream = deflate_create();
    byte_buffer packed = compress(stream, wrapper, data, data->count);
    byte_buffer pieced = compress(stream, wrapper, data, 77);
    byte_buffer unpacked = decode_deflate(wrapper, packed.bytes, packed.count);
    const size_t size = packed.count;
    assert_int_equal(pieced.count, size);
    assert_memory_equal(pieced.bytes, packed.bytes, size);
    assert_int_equal(unpacked.count, data->count);
    assert_memory_equal(buffer_text(&unpacked), buffer_text(data), data->count);
    buffer_free(&unpacked);
    buffer_free(&pieced);
    buffer_free(&packed);
    buffer_free(data);
    deflate_destroy(stream);
    return size;
}

static void checksums_have_their_published_values(void **state) {
    (void)state;
    assert_int_equal(checksum_crc32(CRC32_START, (const uint8_t *)"123456789", 9), 0xCBF43926);
    assert_int_equal(checksum_adler32(ADLER32_START, (const uint8_t *)"Wikipedia", 9), 0x11E60398);
}

static void lengths_around_a_block_survive_each_wrapper(void **state) {
    (void)state;
    static const size_t lengths[] = {0, 1, 3, 4, 259, LZ77_BLOCK_BYTES, LZ77_BLOCK_BYTES + 1};
    trm_random random = trm_random_from(1);
    for (size_t i = 0; i < 3 * TRM_COUNT(lengths); i++) {
        byte_buffer data = {0};
        append_noise(&data, &random, lengths[i / 3], 5);
        round_trip((deflate_wrapper)(i % 3), &data);
    }
}

static void seeded_mixtures_survive(void **state) {
    (void)state;
    for (uint64_t seed = 0; seed < 8; seed++) {
        trm_random random = trm_random_mixed(seed, 0, 0, 0);
        byte_buffer data = {0};
        while (data.count < 150000) {
            const int32_t values = trm_random_between(&random, 1, 256);
            append_noise(&data, &random, (size_t)trm_random_between(&random, 1, 4 << seed), values);
            const int32_t reach = trm_min((int32_t)data.count, 40000);
            const size_t distance = (size_t)trm_random_between(&random, 1, reach);
            append_repeat(&data, distance, (size_t)trm_random_below(&random, 600));
        }
        round_trip(DEFLATE_ZLIB, &data);
    }
}

static void noise_hardly_grows_and_skewed_bytes_shrink(void **state) {
    (void)state;
    trm_random random = trm_random_from(2);
    byte_buffer data = {0};
    append_noise(&data, &random, 200000, 256);
    assert_in_range(round_trip(DEFLATE_RAW, &data), 200000, 200020);
    append_noise(&data, &random, 80000, 32);
    assert_in_range(round_trip(DEFLATE_RAW, &data), 50000, 52000);
}

static void repeats_are_found_a_whole_window_back_and_across_blocks(void **state) {
    (void)state;
    trm_random random = trm_random_from(3);
    byte_buffer data = {0};
    append_noise(&data, &random, LZ77_WINDOW_BYTES, 256);
    append_repeat(&data, LZ77_WINDOW_BYTES, 200000);
    assert_in_range(round_trip(DEFLATE_RAW, &data), LZ77_WINDOW_BYTES, LZ77_WINDOW_BYTES + 4000);
}

static void the_most_skewed_counts_get_a_complete_code_within_the_limit(void **state) {
    (void)state;
    uint32_t counts[24] = {1, 1};
    for (size_t i = 2; i < TRM_COUNT(counts); i++)
        counts[i] = counts[i - 1] + counts[i - 2];
    huffman_code code;
    huffman_build(&code, counts, TRM_COUNT(counts), 7);
    uint32_t space = 0;
    for (size_t i = 0; i < TRM_COUNT(counts); i++) {
        assert_in_range(code.lengths[i], 1, 7);
        space += 128U >> code.lengths[i];
    }
    assert_int_equal(space, 128);
}

static bool refuse(void *context, const uint8_t *bytes, size_t count) {
    (void)context;
    (void)bytes;
    (void)count;
    return false;
}

static void a_failing_sink_fails_the_stream(void **state) {
    (void)state;
    deflate_stream *const stream = deflate_create();
    deflate_begin(stream, DEFLATE_RAW, (byte_sink){refuse, NULL});
    assert_false(deflate_finish(stream));
    deflate_destroy(stream);
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(checksums_have_their_published_values),
        cmocka_unit_test(lengths_around_a_block_survive_each_wrapper),
        cmocka_unit_test(seeded_mixtures_survive),
        cmocka_unit_test(noise_hardly_grows_and_skewed_bytes_shrink),
        cmocka_unit_test(repeats_are_found_a_whole_window_back_and_across_blocks),
        cmocka_unit_test(the_most_skewed_counts_get_a_complete_code_within_the_limit),
        cmocka_unit_test(a_failing_sink_fails_the_stream),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
