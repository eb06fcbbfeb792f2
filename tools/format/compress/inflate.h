/* Unpacks deflate and gzip that are whole in memory. */
#ifndef TOOLS_INFLATE_H
#define TOOLS_INFLATE_H

#include "tools/io/buffer.h"
#include "tools/io/read_error.h"

bool gzip_recognised(const uint8_t *bytes, size_t count);

/* Both replace the contents of `out`, and stop as soon as those would pass `limit` bytes. */
bool inflate_raw(const uint8_t *bytes, size_t count, size_t limit, byte_buffer *out,
                 read_error *error);
bool inflate_gzip(const uint8_t *bytes, size_t count, size_t limit, byte_buffer *out,
                  read_error *error);

#endif
