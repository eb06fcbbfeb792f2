#include "tests/support/cli.h"

#include "tests/support/cli_decode.h"
#include "tools/format/compress/checksum.h"

#include <stdlib.h>
#include <string.h>

typedef struct bit_reader {
    const uint8_t *bytes;
    size_t count, bit;
} bit_reader;

/* The symbols in the order of their codes, and how many there are of each length. */
typedef struct code_table {
    uint32_t symbols[288];
    uint32_t of_length[16];
} code_table;

static uint32_t take_bits(bit_reader *in, uint32_t bits) {
    uint32_t value = 0;
    assert_true(in->bit + bits <= in->count * 8);
    for (uint32_t i = 0; i < bits; i++, in->bit++)
        value |= ((uint32_t)in->bytes[in->bit / 8] >> in->bit % 8 & 1) << i;
    return value;
}

static void skip_to_byte(bit_reader *in) {
    in->bit = (in->bit + 7) / 8 * 8;
}

static code_table table_of(const uint8_t *lengths, uint32_t count) {
    code_table table = {0};
    size_t next = 0;
    uint32_t space = 0;
    for (uint32_t length = 1; length < 16; length++) {
        for (uint32_t symbol = 0; symbol < count; symbol++) {
            if (lengths[symbol] == length) {
                table.symbols[next++] = symbol;
                table.of_length[length]++;
                space += 32768U >> length;
            }
        }
    }
    assert_int_equal(space, 32768); /* neither overfull nor incomplete */
    return table;
}

static uint32_t take_symbol(bit_reader *in, const code_table *table) {
    uint32_t rank = 0; /* among the prefixes of this length that no shorter code took */
    uint32_t passed = 0;
    for (size_t length = 1; length < 16; length++) {
        rank = rank * 2 + take_bits(in, 1);
        if (rank < table->of_length[length])
            break;
        rank -= table->of_length[length];
        passed += table->of_length[length];
    }
    return table->symbols[passed + rank];
}

/* Each symbol's range starts where the one before it ends. */
static uint32_t take_in_range(bit_reader *in, uint32_t symbol, uint32_t group, uint32_t least) {
    for (uint32_t i = 0;; i++) {
        const uint32_t extra_bits = i < group ? 0 : i / group - 1;
        if (i == symbol)
            return least + take_bits(in, extra_bits);
        least += 1U << extra_bits;
    }
}

static void take_symbols(bit_reader *in, const uint8_t *lengths, uint32_t literal_count,
                         uint32_t distance_count, byte_buffer *out) {
    const code_table literals = table_of(lengths, literal_count);
    const code_table distances = table_of(lengths + literal_count, distance_count);
    for (uint32_t symbol = take_symbol(in, &literals); symbol != 256;
         symbol = take_symbol(in, &literals)) {
        if (symbol < 256) {
            buffer_append(out, &(uint8_t){(uint8_t)symbol}, 1);
            continue;
        }
        const uint32_t length = symbol == 285 ? 258 : take_in_range(in, symbol - 257, 4, 3);
        const uint32_t distance = take_in_range(in, take_symbol(in, &distances), 2, 1);
        assert_true(distance <= out->count && distance <= 32768);
        for (uint32_t i = 0; i < length && out->bytes; i++)
            buffer_append(out, &(uint8_t){out->bytes[out->count - distance]}, 1);
    }
}

static void take_stored_block(bit_reader *in, byte_buffer *out) {
    skip_to_byte(in);
    const uint32_t length = take_bits(in, 16);
    assert_int_equal(take_bits(in, 16), 0xFFFF - length);
    for (uint32_t i = 0; i < length; i++)
        buffer_append(out, &(uint8_t){(uint8_t)take_bits(in, 8)}, 1);
}

static void take_fixed_block(bit_reader *in, byte_buffer *out) {
    uint8_t lengths[288 + 32];
    memset(lengths, 8, 144);
    memset(lengths + 144, 9, 112);
    memset(lengths + 256, 7, 24);
    memset(lengths + 280, 8, 8);
    memset(lengths + 288, 5, 32);
    take_symbols(in, lengths, 288, 32, out);
}

static void take_dynamic_block(bit_reader *in, byte_buffer *out) {
    static const uint8_t order[] = {16, 17, 18, 0, 8,  7, 9,  6, 10, 5,
                                    11, 4,  12, 3, 13, 2, 14, 1, 15};
    const uint32_t literal_count = 257 + take_bits(in, 5);
    const uint32_t distance_count = 1 + take_bits(in, 5);
    const uint32_t order_count = 4 + take_bits(in, 4);
    uint8_t lengths[512] = {0};
    for (uint32_t i = 0; i < order_count; i++)
        lengths[order[i]] = (uint8_t)take_bits(in, 3);
    const code_table table = table_of(lengths, 19);
    uint32_t count = 0;
    while (count < literal_count + distance_count) {
        uint32_t length = take_symbol(in, &table);
        uint32_t repeats = 1;
        if (length == 16) {
            assert_true(count > 0);
            repeats = 3 + take_bits(in, 2);
            length = count > 0 ? lengths[count - 1] : 0;
        } else if (length > 16) {
            repeats = length == 17 ? 3 + take_bits(in, 3) : 11 + take_bits(in, 7);
            length = 0;
        }
        memset(lengths + count, (int)length, repeats);
        count += repeats;
    }
    assert_int_equal(count, literal_count + distance_count);
    take_symbols(in, lengths, literal_count, distance_count, out);
}

static uint32_t take_big32(bit_reader *in) {
    uint32_t value = 0;
    for (size_t i = 0; i < 4; i++)
        value = value << 8 | take_bits(in, 8);
    return value;
}

static void take_header(bit_reader *in, deflate_wrapper wrapper) {
    if (wrapper == DEFLATE_ZLIB) {
        assert_int_equal(take_bits(in, 8), 0x78);
        assert_int_equal((0x7800 + take_bits(in, 8)) % 31, 0);
    } else if (wrapper == DEFLATE_GZIP) {
        assert_int_equal(take_big32(in), 0x1F8B0800);
        in->bit += 48;
    }
}

byte_buffer decode_deflate(deflate_wrapper wrapper, const uint8_t *bytes, size_t count) {
    bit_reader in = {bytes, count, 0};
    byte_buffer out = {0};
    take_header(&in, wrapper);
    for (bool last = false; !last;) {
        last = take_bits(&in, 1);
        const uint32_t form = take_bits(&in, 2);
        assert_int_not_equal(form, 3);
        if (form == 0)
            take_stored_block(&in, &out);
        else if (form == 1)
            take_fixed_block(&in, &out);
        else
            take_dynamic_block(&in, &out);
    }
    skip_to_byte(&in);
    if (wrapper == DEFLATE_ZLIB) {
        assert_int_equal(take_big32(&in), checksum_adler32(ADLER32_START, out.bytes, out.count));
    } else if (wrapper == DEFLATE_GZIP) {
        assert_int_equal(take_bits(&in, 32), checksum_crc32(CRC32_START, out.bytes, out.count));
        assert_int_equal(take_bits(&in, 32), out.count);
    }
    assert_int_equal(in.bit, count * 8);
    return out;
}

static int32_t predict(uint8_t filter, int32_t left, int32_t up, int32_t corner) {
    const int32_t estimate = left + up - corner;
    int32_t nearest = left;
    if (abs(estimate - up) < abs(estimate - nearest))
        nearest = up;
    if (abs(estimate - corner) < abs(estimate - nearest))
        nearest = corner;
    const int32_t predictions[] = {0, left, up, (left + up) / 2, nearest};
    assert_true(filter < 5);
    return predictions[filter % 5];
}

/* Undoes the filters in place, and gathers the pixels. */
static void unfilter(decoded_picture *picture, byte_buffer *rows) {
    const size_t stride = 1 + 3 * picture->width;
    assert_int_equal(rows->count, stride * picture->height);
    for (size_t y = 0; y < picture->height && rows->bytes; y++) {
        uint8_t *const row = rows->bytes + y * stride;
        for (size_t i = 1; i < stride; i++) {
            const int32_t left = i > 3 ? row[i - 3] : 0;
            const int32_t up = y > 0 ? (row - stride)[i] : 0;
            const int32_t corner = y > 0 && i > 3 ? (row - stride)[i - 3] : 0;
            row[i] = (uint8_t)(row[i] + predict(row[0], left, up, corner));
        }
        picture->filters_met |= 1U << row[0];
        buffer_append(&picture->pixels, row + 1, stride - 1);
    }
}

decoded_picture decode_png(const void *file, size_t count) {
    bit_reader in = {file, count, 0};
    decoded_picture picture = {0};
    byte_buffer data = {0};
    assert_int_equal(take_big32(&in), 0x89504E47);
    assert_int_equal(take_big32(&in), 0x0D0A1A0A);
    for (bool ended = false; !ended;) {
        const size_t length = take_big32(&in);
        const uint8_t *const type = in.bytes + in.bit / 8;
        in.bit += 8 * (4 + length);
        const uint32_t crc = take_big32(&in);
        assert_int_equal(crc, checksum_crc32(CRC32_START, type, 4 + length));
        if (memcmp(type, "IHDR", 4) == 0) {
            bit_reader header = {type + 4, length, 0};
            picture.width = take_big32(&header);
            picture.height = take_big32(&header);
            assert_int_equal(take_big32(&header), 0x08020000); /* 8-bit RGB */
        } else if (memcmp(type, "IDAT", 4) == 0) {
            buffer_append(&data, type + 4, length);
        }
        ended = memcmp(type, "IEND", 4) == 0;
    }
    assert_int_equal(in.bit, count * 8);
    byte_buffer rows =
        decode_deflate(DEFLATE_ZLIB, (const uint8_t *)buffer_text(&data), data.count);
    unfilter(&picture, &rows);
    buffer_free(&rows);
    buffer_free(&data);
    return picture;
}
