#include "tools/format/nbt_reader.h"

#include "tools/format/compress/inflate.h"
#include "tools/format/tree_builder.h"
#include "tools/format/unicode.h"
#include "tools/io/endian.h"

#include <string.h>

#define RECENT_TEXTS 64
#define MAX_PACKED_NUMBERS (NBT_MAX_BYTES / 4)

/* A few keys make up most of a template, so each is kept once. */
typedef struct recent_text {
    const uint8_t *bytes;
    size_t length;
    const char *text;
} recent_text;

typedef struct nbt_reader {
    const uint8_t *bytes;
    size_t at, count;
    nbt_edition edition;
    tree_builder *builder;
    uint8_t item_tags[TREE_MAX_DEPTH]; /* of the open lists */
    size_t packed_count;
    recent_text recent[RECENT_TEXTS];
    byte_buffer spelling;
    const char *key; /* the last one read */
    read_error *error;
} nbt_reader;

/* The fewest bytes that a value has; for numbers, their width. */
static const uint8_t least_bytes[TAG_LONGS + 1] = {0, 1, 2, 4, 8, 4, 8, 4, 2, 5, 1, 4, 4};

static bool fail(const nbt_reader *reader, const char *cause) {
    if (reader->key[0] == '\0')
        return READ_FAIL(reader->error, "byte %zu: %s", reader->at, cause);
    return READ_FAIL(reader->error, "byte %zu, near \"%.40s\": %s", reader->at, reader->key, cause);
}

static bool within_limits(const nbt_reader *reader, const char *complaint) {
    return !complaint || fail(reader, complaint);
}

static bool has_bytes(const nbt_reader *reader, uint64_t count) {
    return count <= reader->count - reader->at || fail(reader, "the NBT is cut short");
}

static bool take_bits(nbt_reader *reader, size_t width, uint64_t *bits) {
    if (!has_bytes(reader, width))
        return false;
    const uint8_t *const bytes = reader->bytes + reader->at;
    *bits = reader->edition == NBT_JAVA ? load_big(bytes, width) : load_little(bytes, width);
    reader->at += width;
    return true;
}

static bool take_integer(nbt_reader *reader, size_t width, int64_t *integer) {
    uint64_t bits = 0;
    if (!take_bits(reader, width, &bits))
        return false;
    const uint64_t sign = width ? UINT64_C(1) << (8 * width - 1) : 0;
    *integer = (int64_t)((bits ^ sign) - sign);
    return true;
}

static bool take_real(nbt_reader *reader, size_t width, double *real) {
    uint64_t bits = 0;
    if (!take_bits(reader, width, &bits))
        return false;
    const uint32_t narrow_bits = (uint32_t)bits;
    float narrow = 0;
    memcpy(&narrow, &narrow_bits, sizeof narrow);
    memcpy(real, &bits, sizeof *real);
    if (width == sizeof narrow)
        *real = narrow;
    return true;
}

static bool take_tag(nbt_reader *reader, uint8_t *tag) {
    if (!has_bytes(reader, 1))
        return false;
    if (reader->bytes[reader->at] > TAG_LONGS)
        return fail(reader, "an unknown type of value; the NBT is damaged");
    *tag = reader->bytes[reader->at++];
    return true;
}

static bool take_text(nbt_reader *reader, const char **text) {
    uint64_t bits = 0;
    if (!take_bits(reader, 2, &bits) || !has_bytes(reader, bits))
        return false;
    const size_t length = (size_t)bits;
    const uint8_t *const bytes = reader->bytes + reader->at;
    reader->at += length;
    const size_t hash = length ? length * 7 + bytes[0] + (size_t)bytes[length - 1] * 3 : 0;
    recent_text *const recent = &reader->recent[hash % RECENT_TEXTS];
    if (!recent->text || recent->length != length || memcmp(recent->bytes, bytes, length) != 0) {
        reader->spelling.count = 0;
        unicode_append_repaired(&reader->spelling, bytes, length);
        const char *const repaired = buffer_text(&reader->spelling);
        *recent = (recent_text){bytes, length,
                                pool_text(reader->builder->pool, repaired, reader->spelling.count)};
    }
    *text = recent->text;
    return true;
}

static bool take_packed(nbt_reader *reader, tree_value *list, size_t width, uint32_t length) {
    reader->packed_count += length;
    if (reader->packed_count > MAX_PACKED_NUMBERS)
        return fail(reader, "too large: its arrays hold more than 8388608 numbers");
    int32_t *const numbers = pool_take(reader->builder->pool, length, sizeof *numbers);
    int64_t number = 0;
    for (uint32_t i = 0; i < length && take_integer(reader, width, &number); i++)
        numbers[i] = (int32_t)number;
    list->kind = TREE_PACKED;
    list->packed = numbers;
    list->count = length;
    return within_limits(reader, tree_builder_add(reader->builder, list));
}

static bool open_list(nbt_reader *reader, tree_value *list, uint8_t item_tag) {
    int64_t length = 0;
    if (!take_integer(reader, 4, &length))
        return false;
    if (length < 0 || (length > 0 && item_tag == TAG_END))
        return fail(reader, "a list of impossible length; the NBT is damaged");
    if (!has_bytes(reader, (uint64_t)length * least_bytes[item_tag]))
        return false;
    if (item_tag <= TAG_INT && length > TREE_MAX_UNPACKED)
        return take_packed(reader, list, least_bytes[item_tag], (uint32_t)length);
    list->kind = TREE_LIST;
    if (!within_limits(reader, tree_builder_open(reader->builder, list)))
        return false;
    reader->item_tags[reader->builder->depth - 1] = item_tag;
    return within_limits(reader, tree_builder_reserve(reader->builder, (uint32_t)length));
}

/* Of a list or a compound, only the opening. */
static bool take_value(nbt_reader *reader, const char *key, uint8_t tag) {
    tree_value value = {.key = key, .tag = tag};
    uint8_t item_tag = TAG_END;
    bool valid = false;
    switch (tag) {
    case TAG_COMPOUND:
        value.kind = TREE_OBJECT;
        return within_limits(reader, tree_builder_open(reader->builder, &value));
    case TAG_LIST:
        return take_tag(reader, &item_tag) && open_list(reader, &value, item_tag);
    case TAG_BYTES:
        return open_list(reader, &value, TAG_BYTE);
    case TAG_INTS:
        return open_list(reader, &value, TAG_INT);
    case TAG_LONGS:
        return open_list(reader, &value, TAG_LONG);
    case TAG_STRING:
        value.kind = TREE_TEXT;
        valid = take_text(reader, &value.text);
        break;
    case TAG_FLOAT:
    case TAG_DOUBLE:
        value.kind = TREE_REAL;
        valid = take_real(reader, least_bytes[tag], &value.real);
        break;
    default:
        value.kind = TREE_INTEGER;
        valid = take_integer(reader, least_bytes[tag], &value.integer);
    }
    return valid && within_limits(reader, tree_builder_add(reader->builder, &value));
}

static bool take_item_or_end(nbt_reader *reader) {
    const tree_level *const level = tree_builder_top(reader->builder);
    uint8_t tag = TAG_END;
    if (level->value.kind == TREE_LIST) {
        if (level->value.count < level->length)
            return take_value(reader, "", reader->item_tags[reader->builder->depth - 1]);
    } else if (!take_tag(reader, &tag))
        return false;
    if (tag == TAG_END)
        return within_limits(reader, tree_builder_close(reader->builder));
    return take_text(reader, &reader->key) && take_value(reader, reader->key, tag);
}

static bool take_root(nbt_reader *reader) {
    if (reader->count == 0)
        return fail(reader, "the file is empty");
    if (reader->count > NBT_MAX_BYTES)
        return READ_FAIL(reader->error, "too large: NBT may have %zu MiB", NBT_MAX_BYTES >> 20);
    if (reader->bytes[0] != TAG_COMPOUND)
        return fail(reader, "this is not NBT, which starts with a compound");
    reader->at++;
    bool valid = take_text(reader, &reader->key) && take_value(reader, "", TAG_COMPOUND);
    while (valid && reader->builder->depth > 0)
        valid = take_item_or_end(reader);
    return valid;
}

const tree_value *nbt_read(memory_pool *pool, const uint8_t *bytes, size_t count,
                           nbt_edition edition, read_error *error) {
    byte_buffer unpacked = {0};
    const bool packed = gzip_recognised(bytes, count);
    const bool whole = !packed || inflate_gzip(bytes, count, NBT_MAX_BYTES, &unpacked, error);
    nbt_reader reader = {.bytes = packed ? unpacked.bytes : bytes,
                         .count = packed ? unpacked.count : count,
                         .edition = edition,
                         .builder = tree_builder_create(pool),
                         .key = "",
                         .error = error};
    const tree_value *const root = whole && take_root(&reader) ? reader.builder->root : NULL;
    tree_builder_destroy(reader.builder);
    buffer_free(&reader.spelling);
    buffer_free(&unpacked);
    return root;
}

const tree_value *nbt_read_members(memory_pool *pool, const uint8_t *bytes, size_t count,
                                   read_error *error) {
    static const uint8_t unnamed_compound[] = {TAG_COMPOUND, 0, 0};
    byte_buffer whole = {0};
    buffer_append(&whole, unnamed_compound, sizeof unnamed_compound);
    buffer_append(&whole, bytes, count);
    buffer_append(&whole, &(const uint8_t){TAG_END}, 1);
    const tree_value *const root = nbt_read(pool, whole.bytes, whole.count, NBT_JAVA, error);
    buffer_free(&whole);
    return root;
}
