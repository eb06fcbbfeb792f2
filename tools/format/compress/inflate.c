#include "tools/format/compress/inflate.h"

#include "tools/format/compress/checksum.h"
#include "tools/format/compress/deflate_symbols.h"
#include "tools/format/compress/huffman.h"
#include "tools/io/endian.h"

#include <string.h>

#define QUICK_BITS 9
#define NO_SYMBOL UINT32_C(0xFFFF)
#define GZIP_HEAD_BYTES 10
#define GZIP_TAIL_BYTES 8

typedef enum gzip_flag {
    GZIP_HEAD_CRC = 2,
    GZIP_EXTRA = 4,
    GZIP_NAME = 8,
    GZIP_COMMENT = 16
} gzip_flag;

typedef struct symbol_decoder {
    uint16_t quick[1 << QUICK_BITS]; /* by the next bits: symbol << 4 | length, or 0 if longer */
    uint16_t codes_of_length[HUFFMAN_MAX_BITS + 1];
    uint16_t in_code_order[HUFFMAN_MAX_SYMBOLS];
} symbol_decoder;

typedef struct inflater {
    const uint8_t *bytes;
    size_t at, count; /* `at` may pass the end, where zeros are read */
    uint64_t bits;
    uint32_t bit_count;
    byte_buffer *out;
    size_t start, limit; /* of this stream in `out`, and of all of `out` */
    symbol_decoder literals, distances;
    bool codes_are_fixed;
    read_error *error;
} inflater;

static size_t position_of(const inflater *in) {
    return in->at - in->bit_count / 8;
}

static bool ran_out(const inflater *in) {
    return position_of(in) > in->count;
}

static bool damaged(const inflater *in, const char *cause) {
    if (ran_out(in))
        return READ_FAIL(in->error, "byte %zu: the compressed data is cut short", in->count);
    return READ_FAIL(in->error, "byte %zu: the compressed data is damaged: %s", position_of(in),
                     cause);
}

static void refill(inflater *in) {
    for (; in->bit_count <= 56; in->bit_count += 8, in->at++)
        in->bits |= (uint64_t)(in->at < in->count ? in->bytes[in->at] : 0) << in->bit_count;
}

static uint32_t take_bits(inflater *in, uint32_t count) {
    if (in->bit_count < count)
        refill(in);
    const uint32_t value = (uint32_t)in->bits & ((UINT32_C(1) << count) - 1);
    in->bits >>= count;
    in->bit_count -= count;
    return value;
}

static void skip_to_byte(inflater *in) {
    in->at = position_of(in);
    in->bits = 0;
    in->bit_count = 0;
}

/* False if there are more codes than their lengths have room for. */
static bool build_decoder(symbol_decoder *decoder, const uint8_t *lengths, uint32_t symbols) {
    uint32_t next_code[HUFFMAN_MAX_BITS + 2] = {0};
    uint32_t next_place[HUFFMAN_MAX_BITS + 2] = {0};
    memset(decoder, 0, sizeof *decoder);
    for (uint32_t symbol = 0; symbol < symbols; symbol++)
        decoder->codes_of_length[lengths[symbol]]++;
    for (uint32_t length = 1; length <= HUFFMAN_MAX_BITS; length++) {
        const uint32_t end = next_code[length] + decoder->codes_of_length[length];
        if (end > UINT32_C(1) << length)
            return false;
        next_code[length + 1] = end << 1;
        next_place[length + 1] = next_place[length] + decoder->codes_of_length[length];
    }
    for (uint32_t symbol = 0; symbol < symbols; symbol++) {
        const uint8_t length = lengths[symbol];
        if (length == 0)
            continue;
        decoder->in_code_order[next_place[length]++] = (uint16_t)symbol;
        if (length <= QUICK_BITS)
            for (uint32_t bits = huffman_reversed(next_code[length]++, length);
                 bits < 1U << QUICK_BITS; bits += 1U << length)
                decoder->quick[bits] = (uint16_t)(symbol << 4 | length);
    }
    return true;
}

static uint32_t take_long_symbol(inflater *in, const symbol_decoder *decoder) {
    uint32_t rank = 0; /* among the codes and prefixes of this length */
    uint32_t shorter = 0;
    for (uint32_t length = 1; length <= HUFFMAN_MAX_BITS; length++) {
        const uint32_t codes = decoder->codes_of_length[length];
        rank = rank << 1 | take_bits(in, 1);
        if (rank < codes)
            return decoder->in_code_order[shorter + rank];
        rank -= codes;
        shorter += codes;
    }
    return NO_SYMBOL;
}

static inline uint32_t take_symbol(inflater *in, const symbol_decoder *decoder) {
    if (in->bit_count < QUICK_BITS)
        refill(in);
    const uint32_t entry = decoder->quick[in->bits & ((1U << QUICK_BITS) - 1)];
    if (entry == 0)
        return take_long_symbol(in, decoder);
    in->bits >>= entry & 15;
    in->bit_count -= entry & 15;
    return entry >> 4;
}

static void use_fixed_codes(inflater *in) {
    if (in->codes_are_fixed)
        return;
    uint8_t lengths[HUFFMAN_MAX_SYMBOLS];
    memset(lengths, 8, sizeof lengths);
    memset(lengths + 144, 9, 256 - 144);
    memset(lengths + 256, 7, 280 - 256);
    build_decoder(&in->literals, lengths, HUFFMAN_MAX_SYMBOLS);
    memset(lengths, 5, DISTANCE_SYMBOLS);
    build_decoder(&in->distances, lengths, DISTANCE_SYMBOLS);
    in->codes_are_fixed = true;
}

static bool take_lengths(inflater *in, const symbol_decoder *code, uint8_t *lengths,
                         uint32_t count) {
    for (uint32_t at = 0; at < count;) {
        const uint32_t symbol = take_symbol(in, code);
        uint32_t times = 1;
        uint8_t length = 0;
        if (symbol < REPEAT_LAST)
            length = (uint8_t)symbol;
        else if (symbol == REPEAT_FEW_ZEROS)
            times = 3 + take_bits(in, 3);
        else if (symbol == REPEAT_MANY_ZEROS)
            times = 11 + take_bits(in, 7);
        else if (symbol == REPEAT_LAST && at > 0) {
            length = lengths[at - 1];
            times = 3 + take_bits(in, 2);
        } else
            return false;
        if (times > count - at)
            return false;
        memset(lengths + at, length, times);
        at += times;
    }
    return true;
}

static bool take_codes(inflater *in) {
    const uint32_t literal_count = FIRST_LENGTH_SYMBOL + take_bits(in, 5);
    const uint32_t distance_count = 1 + take_bits(in, 5);
    const uint32_t order_count = 4 + take_bits(in, 4);
    uint8_t lengths[HUFFMAN_MAX_SYMBOLS + 32] = {0};
    for (uint32_t i = 0; i < order_count; i++)
        lengths[header_order[i]] = (uint8_t)take_bits(in, 3);
    in->codes_are_fixed = false;
    symbol_decoder header;
    return (build_decoder(&header, lengths, HEADER_SYMBOLS) &&
            take_lengths(in, &header, lengths, literal_count + distance_count) &&
            build_decoder(&in->literals, lengths, literal_count) &&
            build_decoder(&in->distances, lengths + literal_count, distance_count)) ||
           damaged(in, "impossible code lengths");
}

static inline bool make_room(inflater *in, size_t count) {
    if (count > in->limit - in->out->count)
        return READ_FAIL(in->error, "too large: it unpacks to more than %zu bytes", in->limit);
    if (count > in->out->capacity - in->out->count)
        buffer_reserve(in->out, count);
    return true;
}

static bool take_stored(inflater *in) {
    skip_to_byte(in);
    const uint32_t length = take_bits(in, 16);
    if (take_bits(in, 16) != (length ^ 0xFFFF))
        return damaged(in, "a stored block with two different lengths");
    skip_to_byte(in);
    in->at += length;
    if (ran_out(in))
        return damaged(in, "");
    if (!make_room(in, length))
        return false;
    buffer_append(in->out, in->bytes + in->at - length, length);
    return true;
}

/* After `plain` symbols that mean themselves, each `plain / 2` symbols take one more extra bit. */
static inline uint32_t take_extended(inflater *in, uint32_t symbol, uint32_t plain) {
    if (symbol < plain)
        return symbol;
    const uint32_t step = plain / 2;
    const uint32_t extra_bits = symbol / step - 1;
    return ((step + symbol % step) << extra_bits) + take_bits(in, extra_bits);
}

static bool take_repeat(inflater *in, uint32_t symbol) {
    if (symbol >= LITERAL_SYMBOLS)
        return damaged(in, "an unknown code");
    const size_t length = symbol == LITERAL_SYMBOLS - 1
                              ? 258
                              : 3 + take_extended(in, symbol - FIRST_LENGTH_SYMBOL, 8);
    const uint32_t distance_symbol = take_symbol(in, &in->distances);
    if (distance_symbol >= DISTANCE_SYMBOLS)
        return damaged(in, "an unknown distance");
    const size_t distance = 1 + take_extended(in, distance_symbol, 4);
    if (distance > in->out->count - in->start)
        return damaged(in, "a repeat from before the start");
    if (!make_room(in, length))
        return false;
    uint8_t *const to = in->out->bytes + in->out->count;
    const uint8_t *const from = to - distance;
    if (distance >= length)
        memcpy(to, from, length);
    else
        for (size_t i = 0; i < length; i++)
            to[i] = from[i];
    in->out->count += length;
    return true;
}

static bool take_coded(inflater *in) {
    for (;;) {
        const uint32_t symbol = take_symbol(in, &in->literals);
        if (ran_out(in))
            return damaged(in, "");
        if (symbol == END_OF_BLOCK)
            return true;
        if (symbol > END_OF_BLOCK ? !take_repeat(in, symbol) : !make_room(in, 1))
            return false;
        if (symbol < END_OF_BLOCK)
            in->out->bytes[in->out->count++] = (uint8_t)symbol;
    }
}

static bool take_block(inflater *in) {
    switch (take_bits(in, 2)) {
    case FORM_STORED:
        return take_stored(in);
    case FORM_FIXED:
        use_fixed_codes(in);
        return take_coded(in);
    case FORM_DYNAMIC:
        return take_codes(in) && take_coded(in);
    default:
        return damaged(in, "an unknown kind of block");
    }
}

static bool take_stream(inflater *in) {
    in->start = in->out->count;
    for (bool last = false; !last;) {
        last = take_bits(in, 1) != 0;
        if (!take_block(in))
            return false;
    }
    skip_to_byte(in);
    return true;
}

bool inflate_raw(const uint8_t *bytes, size_t count, size_t limit, byte_buffer *out,
                 read_error *error) {
    inflater in = {.bytes = bytes, .count = count, .out = out, .limit = limit, .error = error};
    out->count = 0;
    return take_stream(&in);
}

bool gzip_recognised(const uint8_t *bytes, size_t count) {
    return count >= 3 && memcmp(bytes, "\x1F\x8B\x08", 3) == 0;
}

static void skip_gzip_head(inflater *in) {
    const uint32_t flags = in->at + 3 < in->count ? in->bytes[in->at + 3] : 0;
    in->at += GZIP_HEAD_BYTES;
    if (flags & GZIP_EXTRA) {
        const uint32_t length = take_bits(in, 16);
        skip_to_byte(in);
        in->at += length;
    }
    for (uint32_t flag = GZIP_NAME; flag <= GZIP_COMMENT; flag <<= 1)
        for (bool within = (flags & flag) != 0; within;)
            within = take_bits(in, 8) != 0;
    if (flags & GZIP_HEAD_CRC)
        take_bits(in, 16);
}

static bool take_gzip_member(inflater *in) {
    skip_gzip_head(in);
    if (!take_stream(in))
        return false;
    in->at += GZIP_TAIL_BYTES;
    if (ran_out(in))
        return damaged(in, "");
    const uint8_t *const tail = in->bytes + in->at - GZIP_TAIL_BYTES;
    const size_t length = in->out->count - in->start;
    const uint32_t crc =
        length ? checksum_crc32(CRC32_START, in->out->bytes + in->start, length) : CRC32_START;
    return (load_little(tail, 4) == crc && load_little(tail + 4, 4) == (uint32_t)length) ||
           damaged(in, "its checksum is wrong");
}

bool inflate_gzip(const uint8_t *bytes, size_t count, size_t limit, byte_buffer *out,
                  read_error *error) {
    inflater in = {.bytes = bytes, .count = count, .out = out, .limit = limit, .error = error};
    out->count = 0;
    if (!gzip_recognised(bytes, count))
        return READ_FAIL(error, "byte 0: this is not gzip");
    while (gzip_recognised(bytes + in.at, count - in.at))
        if (!take_gzip_member(&in))
            return false;
    return true;
}
