/* Reads JSON as people write it: with comments, trailing commas, single quotes and bare names, in
 * UTF-8 or UTF-16, with or without a byte-order mark, and with any line ends. */
#ifndef TOOLS_JSON_READER_H
#define TOOLS_JSON_READER_H

#include "tools/format/tree.h"
#include "tools/io/read_error.h"

#define JSON_MAX_BYTES ((size_t)8 << 20)

/* NULL if it is malformed, or beyond that limit or one of tree.h. */
const tree_value *json_read(memory_pool *pool, const uint8_t *bytes, size_t count,
                            read_error *error);

#endif
