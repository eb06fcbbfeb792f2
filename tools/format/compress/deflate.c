#include "tools/format/compress/deflate.h"

#include "tools/format/compress/checksum.h"
#include "tools/format/compress/deflate_block.h"
#include "tools/io/endian.h"
#include "tools/io/report.h"

#include <stdlib.h>

struct deflate_stream {
    byte_sink sink;
    deflate_wrapper wrapper;
    bool failed;
    uint32_t checksum;
    uint32_t length; /* modulo 2^32, as gzip keeps it */
    lz77_finder finder;
    lz77_token tokens[LZ77_BLOCK_BYTES];
    bit_writer out;
};

deflate_stream *deflate_create(void) {
    return allocate(1, sizeof(deflate_stream));
}

void deflate_destroy(deflate_stream *stream) {
    free(stream);
}

static void emit(deflate_stream *stream, const uint8_t *bytes, size_t count) {
    stream->failed = stream->failed || !sink_write(stream->sink, bytes, count);
}

void deflate_begin(deflate_stream *stream, deflate_wrapper wrapper, byte_sink sink) {
    static const uint8_t zlib_header[] = {0x78, 0x9C};
    static const uint8_t gzip_header[] = {0x1F, 0x8B, 8, 0, 0, 0, 0, 0, 0, 0xFF}; /* no time */
    stream->sink = sink;
    stream->wrapper = wrapper;
    stream->failed = false;
    stream->checksum = wrapper == DEFLATE_ZLIB ? ADLER32_START : CRC32_START;
    stream->length = 0;
    stream->out.pending = stream->out.pending_bits = 0;
    lz77_reset(&stream->finder);
    if (wrapper == DEFLATE_ZLIB)
        emit(stream, zlib_header, sizeof zlib_header);
    else if (wrapper == DEFLATE_GZIP)
        emit(stream, gzip_header, sizeof gzip_header);
}

static void compress_block(deflate_stream *stream, bool last) {
    lz77_finder *const finder = &stream->finder;
    const size_t token_count = lz77_tokenize(finder, stream->tokens);
    const deflate_block block = {
        .bytes = finder->bytes + finder->block_start,
        .byte_count = (size_t)(finder->end - finder->block_start),
        .tokens = stream->tokens,
        .token_count = token_count,
        .last = last,
    };
    if (stream->wrapper == DEFLATE_ZLIB)
        stream->checksum = checksum_adler32(stream->checksum, block.bytes, block.byte_count);
    else if (stream->wrapper == DEFLATE_GZIP)
        stream->checksum = checksum_crc32(stream->checksum, block.bytes, block.byte_count);
    stream->length += (uint32_t)block.byte_count;
    stream->out.count = 0;
    deflate_block_write(&stream->out, &block);
    emit(stream, stream->out.bytes, stream->out.count);
}

bool deflate_write(deflate_stream *stream, const uint8_t *bytes, size_t count) {
    while (count > 0 && !stream->failed) {
        const size_t taken = lz77_add(&stream->finder, bytes, count);
        bytes += taken;
        count -= taken;
        if (count > 0) {
            compress_block(stream, false);
            lz77_next_block(&stream->finder);
        }
    }
    return !stream->failed;
}

bool deflate_finish(deflate_stream *stream) {
    uint8_t trailer[8];
    compress_block(stream, true);
    if (stream->wrapper == DEFLATE_ZLIB) {
        store_big32(trailer, stream->checksum);
        emit(stream, trailer, 4);
    } else if (stream->wrapper == DEFLATE_GZIP) {
        store_little32(trailer, stream->checksum);
        store_little32(trailer + 4, stream->length);
        emit(stream, trailer, 8);
    }
    return !stream->failed;
}

bool deflate_finish_part(deflate_stream *stream) {
    compress_block(stream, false);
    stream->out.count = 0;
    deflate_block_align(&stream->out);
    emit(stream, stream->out.bytes, stream->out.count);
    return !stream->failed;
}

static bool write_to(void *stream, const uint8_t *bytes, size_t count) {
    return deflate_write(stream, bytes, count);
}

byte_sink deflate_sink(deflate_stream *stream) {
    return (byte_sink){write_to, stream};
}
