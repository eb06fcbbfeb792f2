/* The tables of a pack while they grow, and the blob that they become. */
#ifndef TOOLS_PACK_BUILDER_H
#define TOOLS_PACK_BUILDER_H

#include "structures/pack/records.h"
#include "tools/io/buffer.h"
#include "tools/pack/source/name_map.h"

typedef struct pack_builder {
    byte_buffer tables[TRM_PACK_TABLE_COUNT]; /* records as they are in memory */
    byte_buffer text;
    name_map strings;
} pack_builder;

pack_builder builder_create(void);
void builder_free(pack_builder *builder);

int32_t builder_count(const pack_builder *builder, trm_pack_table table);

/* Returns the new record's index. NULL adds one of zeros. */
int32_t builder_add(pack_builder *builder, trm_pack_table table, const void *record);

/* Valid until the table grows. */
void *builder_record(const pack_builder *builder, trm_pack_table table, int32_t index);

/* The records that were added since there were `first`. */
trm_pack_range builder_since(const pack_builder *builder, trm_pack_table table, int32_t first);

trm_pack_string builder_string(pack_builder *builder, const char *text);

/* Valid until a string is added. */
const char *builder_text(const pack_builder *builder, trm_pack_string string);

/* Any bytes in the text, which are never shared. */
trm_pack_range builder_bytes(pack_builder *builder, const void *bytes, size_t count);

/* Replaces the contents of `blob`. `sources` may be NULL. */
void builder_write(const pack_builder *builder, const byte_buffer *sources, byte_buffer *blob);

#endif
