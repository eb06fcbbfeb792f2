/* Finds repeats in a stream, a block at a time, within deflate's limits. */
#ifndef TOOLS_LZ77_H
#define TOOLS_LZ77_H

#include <stddef.h>
#include <stdint.h>

#define LZ77_WINDOW_BYTES 32768
#define LZ77_BLOCK_BYTES 65535 /* the most that a stored block holds */
#define LZ77_MIN_LENGTH 3
#define LZ77_MAX_LENGTH 258
#define LZ77_HASH_BITS 15

typedef struct lz77_token {
    uint16_t distance; /* 0 for a literal */
    uint16_t value;    /* the literal, or the length of the repeat */
} lz77_token;

typedef struct lz77_finder {
    uint8_t bytes[LZ77_WINDOW_BYTES + LZ77_BLOCK_BYTES]; /* history, then the block */
    int32_t block_start, end;
    int32_t indexed; /* positions before this one are in the chains */
    /* Chains of positions with the same hash, the latest first; negative ends a chain. */
    int32_t latest[1 << LZ77_HASH_BITS];
    int32_t earlier[LZ77_WINDOW_BYTES + LZ77_BLOCK_BYTES];
} lz77_finder;

void lz77_reset(lz77_finder *finder);

/* Adds as many bytes as the block has room for, and returns that number. */
size_t lz77_add(lz77_finder *finder, const uint8_t *bytes, size_t count);

/* Returns how many tokens spell the block. */
size_t lz77_tokenize(lz77_finder *finder, lz77_token tokens[LZ77_BLOCK_BYTES]);

/* Turns a full, tokenized block into history. */
void lz77_next_block(lz77_finder *finder);

#endif
