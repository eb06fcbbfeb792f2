#include "tools/format/compress/deflate_block.h"

#include "tools/format/compress/deflate_symbols.h"
#include "tools/format/compress/huffman.h"

#include <string.h>

#define HEADER_MAX_BITS 7
#define STORED_OVERHEAD_BITS (7 + 32)

/* A Huffman symbol and the plain bits that follow it. */
typedef struct coded_value {
    uint16_t symbol, extra;
    uint8_t extra_bits;
} coded_value;

typedef struct symbol_counts {
    uint32_t literals[LITERAL_SYMBOLS], distances[DISTANCE_SYMBOLS];
    size_t extra_bits;
} symbol_counts;

typedef struct block_codes {
    huffman_code literals, distances;
} block_codes;

/* The code lengths of a dynamic block, run-length coded, and the code that they are sent in. */
typedef struct dynamic_header {
    coded_value runs[LITERAL_SYMBOLS + DISTANCE_SYMBOLS];
    size_t run_count;
    huffman_code code;
    uint32_t literal_count, distance_count, order_count;
    size_t bits;
} dynamic_header;

static void put_bits(bit_writer *out, uint32_t value, uint32_t bits) {
    out->pending |= value << out->pending_bits;
    for (out->pending_bits += bits; out->pending_bits >= 8; out->pending_bits -= 8) {
        out->bytes[out->count++] = (uint8_t)out->pending;
        out->pending >>= 8;
    }
}

static void pad_to_byte(bit_writer *out) {
    put_bits(out, 0, (8 - out->pending_bits) & 7);
}

static void put_value(bit_writer *out, const huffman_code *code, coded_value value) {
    put_bits(out, code->bits[value.symbol], code->lengths[value.symbol]);
    put_bits(out, value.extra, value.extra_bits);
}

/* Lengths and distances are coded like floats: each doubling has `steps` symbols. */
static coded_value split(uint32_t value, uint32_t steps, uint32_t first_symbol) {
    uint8_t bits = 0;
    while (value >> bits >= 2 * steps)
        bits++;
    return (coded_value){(uint16_t)(first_symbol + bits * steps + (value >> bits)),
                         (uint16_t)(value & ((1U << bits) - 1)), bits};
}

static coded_value literal_or_length(lz77_token token) {
    if (token.distance == 0)
        return (coded_value){token.value, 0, 0};
    if (token.value == LZ77_MAX_LENGTH)
        return (coded_value){LITERAL_SYMBOLS - 1, 0, 0};
    return split((uint32_t)token.value - LZ77_MIN_LENGTH, 4, FIRST_LENGTH_SYMBOL);
}

static coded_value distance_of(lz77_token token) {
    return split((uint32_t)token.distance - 1, 2, 0);
}

static symbol_counts count_symbols(const deflate_block *block) {
    symbol_counts counts = {.literals = {[END_OF_BLOCK] = 1}};
    for (size_t i = 0; i < block->token_count; i++) {
        const coded_value first = literal_or_length(block->tokens[i]);
        counts.literals[first.symbol]++;
        if (block->tokens[i].distance == 0)
            continue;
        const coded_value distance = distance_of(block->tokens[i]);
        counts.distances[distance.symbol]++;
        counts.extra_bits += (size_t)first.extra_bits + distance.extra_bits;
    }
    return counts;
}

static size_t weigh(const huffman_code *code, const uint32_t *counts, size_t symbols) {
    size_t bits = 0;
    for (size_t symbol = 0; symbol < symbols; symbol++)
        bits += (size_t)counts[symbol] * code->lengths[symbol];
    return bits;
}

static size_t body_bits(const block_codes *codes, const symbol_counts *counts) {
    return weigh(&codes->literals, counts->literals, LITERAL_SYMBOLS) +
           weigh(&codes->distances, counts->distances, DISTANCE_SYMBOLS) + counts->extra_bits;
}

static void make_fixed_codes(block_codes *codes) {
    *codes = (block_codes){0};
    memset(codes->literals.lengths, 8, HUFFMAN_MAX_SYMBOLS);
    memset(codes->literals.lengths + 144, 9, 256 - 144);
    memset(codes->literals.lengths + 256, 7, 280 - 256);
    memset(codes->distances.lengths, 5, DISTANCE_SYMBOLS);
    huffman_assign_bits(&codes->literals);
    huffman_assign_bits(&codes->distances);
}

/* Codes the lengths from `at` on with one symbol, and says in `taken` how many that covers. */
static coded_value next_run(const uint8_t *lengths, size_t at, size_t count, size_t *taken) {
    const size_t longest = lengths[at] == 0 ? 138 : 6;
    size_t run = 1;
    while (run < longest && at + run < count && lengths[at + run] == lengths[at])
        run++;
    *taken = run;
    if (lengths[at] == 0 && run >= 11)
        return (coded_value){REPEAT_MANY_ZEROS, (uint16_t)(run - 11), 7};
    if (lengths[at] == 0 && run >= 3)
        return (coded_value){REPEAT_FEW_ZEROS, (uint16_t)(run - 3), 3};
    if (at > 0 && lengths[at - 1] == lengths[at] && run >= 3)
        return (coded_value){REPEAT_LAST, (uint16_t)(run - 3), 2};
    *taken = 1;
    return (coded_value){lengths[at], 0, 0};
}

static uint32_t symbols_in_use(const huffman_code *code, uint32_t symbols) {
    while (code->lengths[symbols - 1] == 0)
        symbols--;
    return symbols;
}

static void plan_header(dynamic_header *header, const block_codes *codes) {
    *header = (dynamic_header){
        .literal_count = symbols_in_use(&codes->literals, LITERAL_SYMBOLS),
        .distance_count = symbols_in_use(&codes->distances, DISTANCE_SYMBOLS),
        .order_count = HEADER_SYMBOLS,
    };
    uint8_t lengths[LITERAL_SYMBOLS + DISTANCE_SYMBOLS] = {0};
    memcpy(lengths, codes->literals.lengths, header->literal_count);
    memcpy(lengths + header->literal_count, codes->distances.lengths, header->distance_count);
    const size_t count = header->literal_count + header->distance_count;

    uint32_t counts[HEADER_SYMBOLS] = {0};
    for (size_t at = 0, taken = 0; at < count; at += taken) {
        const coded_value run = next_run(lengths, at, count, &taken);
        header->runs[header->run_count++] = run;
        header->bits += run.extra_bits;
        counts[run.symbol]++;
    }
    huffman_build(&header->code, counts, HEADER_SYMBOLS, HEADER_MAX_BITS);
    while (header->order_count > 4 &&
           header->code.lengths[header_order[header->order_count - 1]] == 0)
        header->order_count--;
    header->bits += 5 + 5 + 4 + 3 * header->order_count;
    header->bits += weigh(&header->code, counts, HEADER_SYMBOLS);
}

static void put_header(bit_writer *out, const dynamic_header *header) {
    put_bits(out, header->literal_count - FIRST_LENGTH_SYMBOL, 5);
    put_bits(out, header->distance_count - 1, 5);
    put_bits(out, header->order_count - 4, 4);
    for (size_t i = 0; i < header->order_count; i++)
        put_bits(out, header->code.lengths[header_order[i]], 3);
    for (size_t i = 0; i < header->run_count; i++)
        put_value(out, &header->code, header->runs[i]);
}

static void put_tokens(bit_writer *out, const block_codes *codes, const deflate_block *block) {
    for (size_t i = 0; i < block->token_count; i++) {
        put_value(out, &codes->literals, literal_or_length(block->tokens[i]));
        if (block->tokens[i].distance != 0)
            put_value(out, &codes->distances, distance_of(block->tokens[i]));
    }
    put_value(out, &codes->literals, (coded_value){END_OF_BLOCK, 0, 0});
}

static void put_stored(bit_writer *out, const deflate_block *block) {
    pad_to_byte(out);
    put_bits(out, (uint32_t)block->byte_count, 16);
    put_bits(out, (uint32_t)block->byte_count ^ 0xFFFF, 16);
    memcpy(out->bytes + out->count, block->bytes, block->byte_count);
    out->count += block->byte_count;
}

void deflate_block_write(bit_writer *out, const deflate_block *block) {
    const symbol_counts counts = count_symbols(block);
    block_codes fixed;
    block_codes fitted;
    dynamic_header header;
    make_fixed_codes(&fixed);
    huffman_build(&fitted.literals, counts.literals, LITERAL_SYMBOLS, HUFFMAN_MAX_BITS);
    huffman_build(&fitted.distances, counts.distances, DISTANCE_SYMBOLS, HUFFMAN_MAX_BITS);
    plan_header(&header, &fitted);

    const size_t stored_bits = STORED_OVERHEAD_BITS + 8 * block->byte_count;
    const size_t fixed_bits = body_bits(&fixed, &counts);
    const size_t dynamic_bits = header.bits + body_bits(&fitted, &counts);
    put_bits(out, block->last, 1);
    if (stored_bits <= fixed_bits && stored_bits <= dynamic_bits) {
        put_bits(out, FORM_STORED, 2);
        put_stored(out, block);
    } else if (fixed_bits <= dynamic_bits) {
        put_bits(out, FORM_FIXED, 2);
        put_tokens(out, &fixed, block);
    } else {
        put_bits(out, FORM_DYNAMIC, 2);
        put_header(out, &header);
        put_tokens(out, &fitted, block);
    }
    if (block->last)
        pad_to_byte(out);
}

void deflate_block_align(bit_writer *out) {
    put_bits(out, 0, 1);
    put_bits(out, FORM_STORED, 2);
    put_stored(out, &(deflate_block){.bytes = (const uint8_t *)""});
}
