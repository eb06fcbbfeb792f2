/* One block of RFC 1951, in whichever of its three forms is the shortest. */
#ifndef TOOLS_DEFLATE_BLOCK_H
#define TOOLS_DEFLATE_BLOCK_H

#include "tools/format/compress/lz77.h"

#include <stdbool.h>

/* No block is longer than its stored form. */
#define DEFLATE_MAX_BLOCK_BYTES (LZ77_BLOCK_BYTES + 8)

typedef struct bit_writer {
    uint8_t bytes[DEFLATE_MAX_BLOCK_BYTES]; /* the caller empties these after each block */
    size_t count;
    uint32_t pending, pending_bits;
} bit_writer;

typedef struct deflate_block {
    const uint8_t *bytes;
    size_t byte_count;
    const lz77_token *tokens; /* the same bytes, as repeats and literals */
    size_t token_count;
    bool last; /* the last block is padded to a whole byte */
} deflate_block;

void deflate_block_write(bit_writer *out, const deflate_block *block);

/* An empty stored block, which ends at a whole byte. */
void deflate_block_align(bit_writer *out);

#endif
