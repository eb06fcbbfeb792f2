/* A streaming compressor for raw deflate, zlib and gzip, in under 1 MiB. The output depends only on
 * the bytes, not on how they were divided among calls. */
#ifndef TOOLS_DEFLATE_H
#define TOOLS_DEFLATE_H

#include "tools/io/sink.h"

typedef enum deflate_wrapper { DEFLATE_RAW, DEFLATE_ZLIB, DEFLATE_GZIP } deflate_wrapper;

typedef struct deflate_stream deflate_stream;

/* One serves any number of streams, one after the other. */
deflate_stream *deflate_create(void);
void deflate_destroy(deflate_stream *stream);

void deflate_begin(deflate_stream *stream, deflate_wrapper wrapper, byte_sink sink);

/* These two are false once the sink has failed. */
bool deflate_write(deflate_stream *stream, const uint8_t *bytes, size_t count);
bool deflate_finish(deflate_stream *stream);

/* Ends a raw stream at a whole byte without a last block, so that another can follow it. */
bool deflate_finish_part(deflate_stream *stream);

/* deflate_write, for a writer that takes a sink. */
byte_sink deflate_sink(deflate_stream *stream);

#endif
