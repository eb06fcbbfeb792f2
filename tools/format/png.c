#include "tools/format/png.h"

#include "tools/format/compress/checksum.h"
#include "tools/format/compress/deflate.h"
#include "tools/io/buffer.h"
#include "tools/io/endian.h"
#include "tools/io/report.h"

#include <stdlib.h>
#include <string.h>

#define BIT_DEPTH 8
#define COLOUR_TYPE_RGB 2
#define DATA_CHUNK_BYTES 65536

typedef enum png_filter {
    FILTER_NONE,
    FILTER_LEFT,
    FILTER_UP,
    FILTER_AVERAGE,
    FILTER_PAETH,
    FILTER_COUNT
} png_filter;

struct png_writer {
    byte_sink sink;
    bool failed;
    size_t row_bytes;
    uint32_t rows_left;
    uint8_t *row, *above; /* each starts with a black pixel, left of the picture */
    uint8_t *filtered;    /* a row for each filter, with its number in front */
    deflate_stream *deflate;
    byte_buffer data; /* compressed, and not yet in a chunk */
};

static void emit(png_writer *png, const void *bytes, size_t count) {
    png->failed = png->failed || !sink_write(png->sink, bytes, count);
}

static void emit_chunk(png_writer *png, const char type[4], const uint8_t *bytes, size_t count) {
    uint8_t head[8];
    uint8_t crc[4];
    store_big32(head, (uint32_t)count);
    memcpy(head + 4, type, 4);
    store_big32(crc, checksum_crc32(checksum_crc32(CRC32_START, head + 4, 4), bytes, count));
    emit(png, head, sizeof head);
    emit(png, bytes, count);
    emit(png, crc, sizeof crc);
}

static void emit_data(png_writer *png) {
    emit_chunk(png, "IDAT", png->data.bytes, png->data.count);
    png->data.count = 0;
}

png_writer *png_begin(byte_sink sink, uint32_t width, uint32_t height) {
    static const uint8_t signature[] = {0x89, 'P', 'N', 'G', '\r', '\n', 0x1A, '\n'};
    const size_t row_bytes = (size_t)width * PNG_PIXEL_BYTES;
    png_writer *const png = allocate(1, sizeof *png);
    *png = (png_writer){.sink = sink, .row_bytes = row_bytes, .rows_left = height};
    png->row = allocate(PNG_PIXEL_BYTES + row_bytes, 1);
    png->above = allocate(PNG_PIXEL_BYTES + row_bytes, 1);
    png->filtered = allocate(FILTER_COUNT, 1 + row_bytes);
    png->deflate = deflate_create();
    deflate_begin(png->deflate, DEFLATE_ZLIB, buffer_sink(&png->data));

    uint8_t header[13] = {[8] = BIT_DEPTH, [9] = COLOUR_TYPE_RGB};
    store_big32(header, width);
    store_big32(header + 4, height);
    emit(png, signature, sizeof signature);
    emit_chunk(png, "IHDR", header, sizeof header);
    return png;
}

static int32_t paeth(int32_t left, int32_t up, int32_t corner) {
    const int32_t from_left = abs(up - corner);
    const int32_t from_up = abs(left - corner);
    const int32_t from_corner = abs(left + up - 2 * corner);
    if (from_left <= from_up && from_left <= from_corner)
        return left;
    return from_up <= from_corner ? up : corner;
}

/* Applies every filter, and returns the row whose bytes are the nearest to zero. */
static const uint8_t *filter_row(png_writer *png) {
    const size_t stride = 1 + png->row_bytes;
    const uint8_t *const row = png->row;
    const uint8_t *const above = png->above;
    uint8_t *const filtered = png->filtered;
    uint64_t costs[FILTER_COUNT] = {0};
    for (size_t i = 0; i + 1 < stride; i++) {
        const int32_t left = row[i];
        const int32_t up = above[i + PNG_PIXEL_BYTES];
        const int32_t guesses[FILTER_COUNT] = {0, left, up, (left + up) / 2,
                                               paeth(left, up, above[i])};
        for (size_t filter = 0; filter < FILTER_COUNT; filter++) {
            const uint8_t miss = (uint8_t)(row[i + PNG_PIXEL_BYTES] - guesses[filter]);
            filtered[filter * stride + 1 + i] = miss;
            costs[filter] += (uint64_t)abs((int8_t)miss);
        }
    }
    size_t best = FILTER_NONE;
    for (size_t filter = 0; filter < FILTER_COUNT; filter++)
        if (costs[filter] < costs[best])
            best = filter;
    filtered[best * stride] = (uint8_t)best;
    return filtered + best * stride;
}

bool png_write_row(png_writer *png, const uint8_t *pixels) {
    uint8_t *const spare = png->above;
    png->above = png->row;
    png->row = spare;
    memcpy(png->row + PNG_PIXEL_BYTES, pixels, png->row_bytes);
    deflate_write(png->deflate, filter_row(png), 1 + png->row_bytes);
    png->rows_left--;
    if (png->data.count >= DATA_CHUNK_BYTES)
        emit_data(png);
    return !png->failed;
}

bool png_finish(png_writer *png) {
    if (png->rows_left == 0) {
        deflate_finish(png->deflate);
        emit_data(png);
        emit_chunk(png, "IEND", NULL, 0);
    }
    const bool whole = png->rows_left == 0 && !png->failed;
    buffer_free(&png->data);
    deflate_destroy(png->deflate);
    free(png->filtered);
    free(png->above);
    free(png->row);
    free(png);
    return whole;
}
