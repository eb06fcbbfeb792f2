/* Reads NBT, plain or in gzip. */
#ifndef TOOLS_NBT_READER_H
#define TOOLS_NBT_READER_H

#include "tools/format/nbt_tag.h"
#include "tools/format/tree.h"
#include "tools/io/read_error.h"

#define NBT_MAX_BYTES ((size_t)32 << 20) /* unpacked */

typedef enum nbt_edition { NBT_JAVA, NBT_BEDROCK /* little-endian */ } nbt_edition;

/* The root compound, or NULL if it is malformed or beyond a limit. */
const tree_value *nbt_read(memory_pool *pool, const uint8_t *bytes, size_t count,
                           nbt_edition edition, read_error *error);

/* The same from a compound's members alone, as trm_tags has them. */
const tree_value *nbt_read_members(memory_pool *pool, const uint8_t *bytes, size_t count,
                                   read_error *error);

#endif
