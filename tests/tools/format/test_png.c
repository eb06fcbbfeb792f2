#include "tests/support/cli.h"

#include "gen/core/random.h"
#include "tests/support/cli_decode.h"
#include "tools/format/png.h"

/* Stripes of noise, ramps and blends, so that each filter is the best somewhere. */
static uint8_t sample_at(const byte_buffer *pixels, size_t row_bytes, trm_random *random) {
    const size_t i = pixels->count % row_bytes;
    const size_t y = pixels->count / row_bytes;
    const int32_t left = i >= 3 ? pixels->bytes[pixels->count - 3] : 0;
    const int32_t up = y > 0 ? pixels->bytes[pixels->count - row_bytes] : 0;
    const int32_t noise = trm_random_below(random, 256);
    const int32_t kinds[] = {noise,    noise,           up,    left + 1,
                             noise,    (left + up) / 2, noise, i < row_bytes / 2 ? up : left,
                             noise & 1};
    return (uint8_t)kinds[y % TRM_COUNT(kinds)];
}

/* Returns the filters that the writer chose. */
static uint32_t round_trip(uint32_t width, uint32_t height) {
    const size_t row_bytes = (size_t)width * PNG_PIXEL_BYTES;
    trm_random random = trm_random_from(width);
    byte_buffer pixels = {0};
    byte_buffer file = {0};
    buffer_append(&pixels, "\x7F", 1);
    while (pixels.count < row_bytes * height)
        buffer_append(&pixels, &(uint8_t){sample_at(&pixels, row_bytes, &random)}, 1);
    png_writer *const png = png_begin(buffer_sink(&file), width, height);
    for (size_t y = 0; y < height; y++)
        assert_true(png_write_row(png, pixels.bytes + y * row_bytes));
    assert_true(png_finish(png));

    decoded_picture picture = decode_png(file.bytes, file.count);
    assert_int_equal(picture.width, width);
    assert_int_equal(picture.height, height);
    assert_memory_equal(picture.pixels.bytes, pixels.bytes, pixels.count);
    buffer_free(&picture.pixels);
    buffer_free(&file);
    buffer_free(&pixels);
    return picture.filters_met;
}

static void pictures_survive_every_filter(void **state) {
    (void)state;
    round_trip(1, 1);
    round_trip(1, 40);
    assert_int_equal(round_trip(301, 300), 0x1F);
}

static void a_picture_that_lacks_rows_is_not_finished(void **state) {
    (void)state;
    byte_buffer file = {0};
    assert_false(png_finish(png_begin(buffer_sink(&file), 4, 4)));
    buffer_free(&file);
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(pictures_survive_every_filter),
        cmocka_unit_test(a_picture_that_lacks_rows_is_not_finished),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
