/* One gzip stream from parts that were compressed apart: on any thread, in any order. */
#ifndef TOOLS_GZIP_PARTS_H
#define TOOLS_GZIP_PARTS_H

#include "tools/format/compress/deflate.h"
#include "tools/io/buffer.h"

/* Of the bytes before compression. */
typedef struct gzip_sum {
    uint32_t crc;
    uint64_t length;
} gzip_sum;

typedef struct gzip_joiner {
    byte_sink sink;
    gzip_sum sum;
} gzip_joiner;

/* Replaces the contents of `packed`. */
gzip_sum gzip_pack_part(deflate_stream *stream, const byte_buffer *plain, byte_buffer *packed);

/* These are false if the sink fails. */
bool gzip_join_begin(gzip_joiner *joiner, byte_sink sink);
bool gzip_join_part(gzip_joiner *joiner, const byte_buffer *packed, gzip_sum sum);
bool gzip_join_finish(gzip_joiner *joiner);

#endif
