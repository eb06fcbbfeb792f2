#include "tools/pack/compiler/builder.h"

#include "structures/pack/blob.h"
#include "tools/io/endian.h"

#include <string.h>

static size_t record_bytes(trm_pack_table table) {
    return (size_t)trm_pack_fields(table) * sizeof(int32_t);
}

pack_builder builder_create(void) {
    pack_builder builder = {0};
    builder_string(&builder, "");
    return builder;
}

void builder_free(pack_builder *builder) {
    for (size_t table = 0; table < TRM_PACK_TABLE_COUNT; table++)
        buffer_free(&builder->tables[table]);
    buffer_free(&builder->text);
    name_map_free(&builder->strings);
}

int32_t builder_count(const pack_builder *builder, trm_pack_table table) {
    return (int32_t)(builder->tables[table].count / record_bytes(table));
}

int32_t builder_add(pack_builder *builder, trm_pack_table table, const void *record) {
    static const int32_t zeros[TRM_PACK_MAX_FIELDS];
    const int32_t index = builder_count(builder, table);
    buffer_append(&builder->tables[table], record ? record : zeros, record_bytes(table));
    return index;
}

void *builder_record(const pack_builder *builder, trm_pack_table table, int32_t index) {
    return builder->tables[table].bytes + (size_t)index * record_bytes(table);
}

trm_pack_range builder_since(const pack_builder *builder, trm_pack_table table, int32_t first) {
    const int32_t count = builder_count(builder, table) - first;
    return (trm_pack_range){count > 0 ? first : 0, count};
}

trm_pack_range builder_bytes(pack_builder *builder, const void *bytes, size_t count) {
    const trm_pack_range range = {(int32_t)builder->text.count, (int32_t)count};
    buffer_append(&builder->text, bytes, count);
    return range;
}

trm_pack_string builder_string(pack_builder *builder, const char *text) {
    const size_t length = strlen(text);
    name_entry *entry = name_map_entry(&builder->strings, text, length);
    if (entry->value == NAME_ABSENT)
        entry->value = builder_bytes(builder, entry->name, length + 1).first;
    return entry->value;
}

const char *builder_text(const pack_builder *builder, trm_pack_string string) {
    return (const char *)builder->text.bytes + string;
}

static uint8_t width_of(int32_t value) {
    uint8_t width = value != 0;
    for (; value < -128 || value > 127; value >>= 8)
        width++;
    return width;
}

static void write_table(const pack_builder *builder, trm_pack_table table, byte_buffer *blob) {
    const int32_t fields = trm_pack_fields(table);
    const int32_t count = builder_count(builder, table);
    uint8_t widths[TRM_PACK_MAX_FIELDS] = {1}; /* no record is empty */
    for (int32_t index = 0; index < count; index++) {
        const int32_t *values = builder_record(builder, table, index);
        for (int32_t field = 0; field < fields; field++)
            if (width_of(values[field]) > widths[field])
                widths[field] = width_of(values[field]);
    }

    uint8_t *entry = blob->bytes + (trm_pack_entry(blob->bytes, table) - blob->bytes);
    store_little32(entry + TRM_PACK_OFFSET_AT, (uint32_t)blob->count);
    store_little32(entry + TRM_PACK_COUNT_AT, (uint32_t)count);
    entry[TRM_PACK_FIELDS_AT] = (uint8_t)fields;
    uint8_t *starts = entry + TRM_PACK_STARTS_AT;
    for (int32_t field = 0; field < fields; field++)
        starts[field + 1] = (uint8_t)(starts[field] + widths[field]);

    for (int32_t index = 0; index < count; index++) {
        const int32_t *values = builder_record(builder, table, index);
        uint8_t record[4 * TRM_PACK_MAX_FIELDS];
        size_t at = 0;
        for (int32_t field = 0; field < fields; at += widths[field++])
            store_little32(record + at, (uint32_t)values[field]);
        buffer_append(blob, record, at);
    }
}

static void write_section(byte_buffer *blob, size_t header_at, const byte_buffer *section) {
    store_little32(blob->bytes + header_at, (uint32_t)blob->count);
    store_little32(blob->bytes + header_at + 4, (uint32_t)section->count);
    buffer_append(blob, section->bytes, section->count);
}

static void write_text(const pack_builder *builder, byte_buffer *blob) {
    const size_t text_at = blob->count;
    write_section(blob, TRM_PACK_TEXT_AT, &builder->text);
    buffer_append(blob, "", 1);
    store_little32(blob->bytes + TRM_PACK_TEXT_AT + 4, (uint32_t)(blob->count - text_at));
    for (int32_t index = 0; index < builder_count(builder, TRM_PACK_CONTENTS); index++) {
        const trm_pack_contents *contents = builder_record(builder, TRM_PACK_CONTENTS, index);
        const size_t id_at = text_at + (size_t)contents->id;
        uint8_t *trailer = blob->bytes + id_at + strlen(builder_text(builder, contents->id)) + 1;
        store_little32(trailer, (uint32_t)id_at);
        store_little32(trailer + 4, (uint32_t)index);
    }
}

void builder_write(const pack_builder *builder, const byte_buffer *sources, byte_buffer *blob) {
    static const uint8_t header[TRM_PACK_HEADER_BYTES] = TRM_PACK_MAGIC;
    static const byte_buffer nothing;
    blob->count = 0;
    buffer_append(blob, header, sizeof header);
    for (int32_t table = 0; table < TRM_PACK_TABLE_COUNT; table++)
        write_table(builder, (trm_pack_table)table, blob);
    write_text(builder, blob);
    write_section(blob, TRM_PACK_SOURCES_AT, sources ? sources : &nothing);
    store_little32(blob->bytes + TRM_PACK_VERSION_AT, TRM_PACK_VERSION);
    store_little32(blob->bytes + TRM_PACK_SIZE_AT, (uint32_t)blob->count);
    store_little32(blob->bytes + TRM_PACK_CHECKSUM_AT, trm_pack_checksum(blob->bytes, blob->count));
}
