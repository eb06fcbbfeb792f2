#include "tools/format/nbt.h"

#include "tools/format/nbt_tag.h"
#include "tools/io/endian.h"

#include <assert.h>
#include <string.h>

#define MAX_STRING_BYTES 65535
#define REPLACEMENT_CHARACTER 0xFFFD

static void put_number(nbt_writer *nbt, uint64_t value, size_t width) {
    uint8_t bytes[8];
    store_big32(bytes, (uint32_t)(value >> 32));
    store_big32(bytes + 4, (uint32_t)value);
    buffer_append(nbt->out, bytes + 8 - width, width);
}

static uint32_t next_character(const uint8_t **text) {
    static const uint32_t smallest[] = {0, 0x80, 0x800, 0x10000};
    const uint32_t lead = *(*text)++;
    if (lead < 0x80)
        return lead;
    if (lead < 0xC0 || lead >= 0xF8)
        return REPLACEMENT_CHARACTER;
    const int32_t more = 1 + (lead >= 0xE0) + (lead >= 0xF0);
    uint32_t character = lead & 0x3FU >> more;
    for (int32_t i = 0; i < more; i++) {
        if ((**text & 0xC0) != 0x80)
            return REPLACEMENT_CHARACTER;
        character = character << 6 | (*(*text)++ & 0x3FU);
    }
    const bool surrogate = character >= 0xD800 && character < 0xE000;
    return character < smallest[more] || character > 0x10FFFF || surrogate ? REPLACEMENT_CHARACTER
                                                                           : character;
}

static void put_utf16_unit(nbt_writer *nbt, uint32_t unit) {
    if (unit < 0x80)
        put_number(nbt, unit, 1);
    else if (unit < 0x800)
        put_number(nbt, 0xC080 | unit >> 6 << 8 | (unit & 0x3F), 2);
    else
        put_number(nbt, 0xE08080 | unit >> 12 << 16 | (unit >> 6 & 0x3F) << 8 | (unit & 0x3F), 3);
}

static void put_text(nbt_writer *nbt, const char *prefix, const char *text) {
    byte_buffer *const out = nbt->out;
    put_number(nbt, 0, 2);
    const size_t start = out->count;
    buffer_append_text(out, prefix);
    for (const uint8_t *next = (const uint8_t *)text; *next != 0;) {
        const size_t before = out->count;
        const uint32_t character = next_character(&next);
        if (character > 0xFFFF)
            put_utf16_unit(nbt, 0xD800 | (character - 0x10000) >> 10);
        put_utf16_unit(nbt, character > 0xFFFF ? 0xDC00 | (character & 0x3FF) : character);
        if (out->count - start > MAX_STRING_BYTES) {
            out->count = before;
            break;
        }
    }
    out->bytes[start - 2] = (uint8_t)((out->count - start) >> 8);
    out->bytes[start - 1] = (uint8_t)(out->count - start);
}

static void begin_tag(nbt_writer *nbt, nbt_tag tag, const char *key) {
    if (key) {
        put_number(nbt, tag, 1);
        put_text(nbt, "", key);
        return;
    }
    assert(nbt->list_depth > 0);
    uint8_t *const head = nbt->out->bytes + nbt->list_heads[nbt->list_depth - 1];
    assert(head[0] == TAG_END || head[0] == tag);
    head[0] = (uint8_t)tag;
    store_big32(head + 1, ++nbt->list_lengths[nbt->list_depth - 1]);
}

static void put_tag(nbt_writer *nbt, nbt_tag tag, const char *key, uint64_t value, size_t width) {
    begin_tag(nbt, tag, key);
    put_number(nbt, value, width);
}

void nbt_open_compound(nbt_writer *nbt, const char *key) {
    begin_tag(nbt, TAG_COMPOUND, key);
}

void nbt_close_compound(nbt_writer *nbt) {
    put_number(nbt, TAG_END, 1);
}

void nbt_open_list(nbt_writer *nbt, const char *key) {
    assert(nbt->list_depth < NBT_MAX_LIST_DEPTH);
    begin_tag(nbt, TAG_LIST, key);
    nbt->list_heads[nbt->list_depth] = nbt->out->count;
    nbt->list_lengths[nbt->list_depth++] = 0;
    put_number(nbt, TAG_END, 1);
    put_number(nbt, 0, 4);
}

void nbt_close_list(nbt_writer *nbt) {
    nbt->list_depth--;
}

void nbt_empty_list(nbt_writer *nbt, const char *key) {
    nbt_open_list(nbt, key);
    nbt_close_list(nbt);
}

void nbt_byte(nbt_writer *nbt, const char *key, int32_t value) {
    put_tag(nbt, TAG_BYTE, key, (uint32_t)value, 1);
}

void nbt_short(nbt_writer *nbt, const char *key, int32_t value) {
    put_tag(nbt, TAG_SHORT, key, (uint32_t)value, 2);
}

void nbt_int(nbt_writer *nbt, const char *key, int32_t value) {
    put_tag(nbt, TAG_INT, key, (uint32_t)value, 4);
}

void nbt_long(nbt_writer *nbt, const char *key, int64_t value) {
    put_tag(nbt, TAG_LONG, key, (uint64_t)value, 8);
}

void nbt_float(nbt_writer *nbt, const char *key, float value) {
    uint32_t bits = 0;
    memcpy(&bits, &value, sizeof bits);
    put_tag(nbt, TAG_FLOAT, key, bits, sizeof bits);
}

void nbt_double(nbt_writer *nbt, const char *key, double value) {
    uint64_t bits = 0;
    memcpy(&bits, &value, sizeof bits);
    put_tag(nbt, TAG_DOUBLE, key, bits, sizeof bits);
}

void nbt_string(nbt_writer *nbt, const char *key, const char *text) {
    begin_tag(nbt, TAG_STRING, key);
    put_text(nbt, "", text);
}

void nbt_id(nbt_writer *nbt, const char *key, const char *name) {
    begin_tag(nbt, TAG_STRING, key);
    put_text(nbt, strchr(name, ':') ? "" : "minecraft:", name);
}

void nbt_bytes(nbt_writer *nbt, const char *key, const uint8_t *bytes, size_t count) {
    put_tag(nbt, TAG_BYTES, key, count, 4);
    if (bytes)
        buffer_append(nbt->out, bytes, count);
}

void nbt_ints(nbt_writer *nbt, const char *key, const int32_t *values, size_t count) {
    put_tag(nbt, TAG_INTS, key, count, 4);
    for (size_t i = 0; i < count; i++)
        put_number(nbt, (uint32_t)values[i], 4);
}

void nbt_longs(nbt_writer *nbt, const char *key, const uint64_t *values, size_t count) {
    put_tag(nbt, TAG_LONGS, key, count, 4);
    for (size_t i = 0; i < count; i++)
        put_number(nbt, values[i], 8);
}
