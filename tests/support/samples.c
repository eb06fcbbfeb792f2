#include "tests/support/samples.h"

#include "tools/format/compress/checksum.h"
#include "tools/format/json_reader.h"

#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#define FILE_MARK "\n--- "

static FILE *open_or_end(const char *path, const char *mode) {
    FILE *const file = fopen(path, mode);
    if (!file) {
        perror(path);
        abort();
    }
    return file;
}

byte_buffer sample_load(const char *name) {
    char path[256];
    snprintf(path, sizeof path, "tests/samples/%s", name);
    FILE *const file = open_or_end(path, "rb");
    byte_buffer bytes = {0};
    char part[4096];
    for (size_t count = sizeof part; count == sizeof part;) {
        count = fread(part, 1, sizeof part, file);
        buffer_append(&bytes, part, count);
    }
    fclose(file);
    return bytes;
}

void sample_save(const char *path, const void *bytes, size_t count) {
    FILE *const file = open_or_end(path, "wb");
    if ((count > 0 && fwrite(bytes, 1, count, file) != count) || fclose(file) != 0)
        abort();
}

void sample_deflate(byte_buffer *out, const void *bytes, size_t count, deflate_wrapper wrapper) {
    deflate_stream *const stream = deflate_create();
    deflate_begin(stream, wrapper, buffer_sink(out));
    deflate_write(stream, bytes, count);
    deflate_finish(stream);
    deflate_destroy(stream);
}

static void put(byte_buffer *out, uint64_t value, size_t width, bool big_endian) {
    for (size_t i = 0; i < width; i++)
        buffer_append(out, &(uint8_t){(uint8_t)(value >> 8 * (big_endian ? width - 1 - i : i))}, 1);
}

void sample_utf16(byte_buffer *out, const char *text, bool big_endian) {
    for (const uint8_t *at = (const uint8_t *)text; *at != 0;) {
        const uint32_t more = (uint32_t)(*at >= 0xC0) + (*at >= 0xE0) + (*at >= 0xF0);
        uint32_t character = *at++ & 0x7FU >> more;
        for (uint32_t i = 0; i < more; i++)
            character = character << 6 | (*at++ & 0x3FU);
        if (character >= 0x10000) {
            put(out, 0xD800 + ((character - 0x10000) >> 10), 2, big_endian);
            character = 0xDC00 + (character & 0x3FF);
        }
        put(out, character, 2, big_endian);
    }
}

/* ---- NBT ---- */

typedef struct open_value {
    const tree_value *value;
    size_t next;
    nbt_tag item_tag; /* TAG_END in a compound */
} open_value;

typedef struct nbt_speller {
    byte_buffer *out;
    bool big_endian;
    open_value open[TREE_MAX_DEPTH];
    size_t depth;
} nbt_speller;

/* TAG_END if the key has no such ending. */
static nbt_tag tag_in_key(const char *key) {
    static const char letters[] = "?bs?lf?B???IL";
    const size_t length = strlen(key);
    const char *const letter =
        length > 2 && key[length - 2] == ':' ? strchr(letters, key[length - 1]) : NULL;
    return letter ? (nbt_tag)(letter - letters) : TAG_END;
}

static nbt_tag tag_of(const tree_value *value, nbt_tag of_numbers) {
    static const nbt_tag by_kind[] = {TAG_BYTE,   TAG_BYTE, TAG_INT,     TAG_DOUBLE,
                                      TAG_STRING, TAG_LIST, TAG_COMPOUND};
    if (!value)
        return TAG_END;
    const bool is_array = of_numbers > TAG_DOUBLE;
    const bool fits = is_array ? value->kind == TREE_LIST : tree_is_number(value);
    return of_numbers != TAG_END && fits ? of_numbers : by_kind[value->kind];
}

static void put_text(nbt_speller *nbt, const char *text, size_t length) {
    put(nbt->out, length, 2, nbt->big_endian);
    buffer_append(nbt->out, text, length);
}

static void put_number(nbt_speller *nbt, const tree_value *value, nbt_tag tag) {
    static const uint8_t widths[] = {0, 1, 2, 4, 8, 4, 8};
    const double real = tree_real(value, 0);
    const float narrow = (float)real;
    uint32_t narrow_bits = 0;
    uint64_t bits = (uint64_t)tree_integer(value, 0);
    memcpy(&narrow_bits, &narrow, sizeof narrow);
    if (tag == TAG_DOUBLE)
        memcpy(&bits, &real, sizeof real);
    put(nbt->out, tag == TAG_FLOAT ? narrow_bits : bits, widths[tag], nbt->big_endian);
}

/* A value of another kind than the tag asks for becomes an empty one. */
static void put_value(nbt_speller *nbt, const tree_value *value, nbt_tag tag) {
    static const nbt_tag array_items[TAG_LONGS + 1] = {
        [TAG_BYTES] = TAG_BYTE, [TAG_INTS] = TAG_INT, [TAG_LONGS] = TAG_LONG};
    if (tag <= TAG_DOUBLE)
        put_number(nbt, value, tag);
    else if (tag == TAG_STRING)
        put_text(nbt, tree_text(value, ""), strlen(tree_text(value, "")));
    else {
        open_value open = {value, 0, array_items[tag]};
        if (tag == TAG_LIST) {
            open.item_tag = tree_count(value) > 0
                                ? tag_of(tree_at(value, 0), tag_in_key(value->key))
                                : TAG_BYTE;
            put(nbt->out, open.item_tag, 1, false);
        }
        if (tag != TAG_COMPOUND)
            put(nbt->out, tree_count(value), 4, nbt->big_endian);
        if (nbt->depth < TREE_MAX_DEPTH)
            nbt->open[nbt->depth++] = open;
    }
}

static void put_member(nbt_speller *nbt, const tree_value *value) {
    const nbt_tag wish = tag_in_key(value->key);
    const nbt_tag tag = tag_of(value, wish);
    put(nbt->out, tag, 1, false);
    put_text(nbt, value->key, strlen(value->key) - (wish != TAG_END ? 2 : 0));
    put_value(nbt, value, tag);
}

bool sample_nbt(byte_buffer *out, const void *json, size_t count, nbt_edition edition) {
    memory_pool pool = {0};
    read_error error;
    const tree_value *const root = json_read(&pool, json, count, &error);
    const bool valid = tree_is(root, TREE_OBJECT);
    nbt_speller nbt = {.out = out, .big_endian = edition == NBT_JAVA};
    if (valid)
        put_member(&nbt, root);
    while (nbt.depth > 0) {
        open_value *const open = &nbt.open[nbt.depth - 1];
        const tree_value *const item = tree_at(open->value, open->next++);
        if (!item) {
            put(out, TAG_END, open->item_tag == TAG_END, false);
            nbt.depth--;
        } else if (open->item_tag == TAG_END)
            put_member(&nbt, item);
        else
            put_value(&nbt, item, open->item_tag);
    }
    pool_free(&pool);
    return valid;
}

/* ---- Zip ---- */

/* `widths` has a digit for each value. */
static void put_record(byte_buffer *out, const char *mark, const char *widths,
                       const uint64_t *values) {
    buffer_append_text(out, mark);
    for (size_t i = 0; widths[i] != '\0'; i++)
        put(out, values[i], (size_t)(widths[i] - '0'), false);
}

void sample_zip_add(sample_zip *zip, const char *name, const void *bytes, size_t count) {
    byte_buffer packed = {0};
    if (zip->stored)
        buffer_append(&packed, bytes, count);
    else
        sample_deflate(&packed, bytes, count, DEFLATE_RAW);
    const uint64_t method = zip->stored ? 0 : 8;
    const uint64_t crc = checksum_crc32(CRC32_START, bytes, count);
    const uint64_t offset = zip->entries.count;
    const uint64_t elsewhere = zip->wide ? UINT32_MAX : 0;
    put_record(&zip->entries, "PK\3\4", "222444422",
               (uint64_t[]){45, 0, method, 0, crc, packed.count, count, strlen(name), 0});
    buffer_append_text(&zip->entries, name);
    buffer_append(&zip->entries, packed.bytes, packed.count);
    put_record(&zip->directory, "PK\1\2", "222244442222244",
               (uint64_t[]){45, 45, 0, method, 0, crc, packed.count | elsewhere, count | elsewhere,
                            strlen(name), zip->wide ? 28 : 0, 0, 0, 0, 0, offset | elsewhere});
    buffer_append_text(&zip->directory, name);
    if (zip->wide)
        put_record(&zip->directory, "", "22888", (uint64_t[]){1, 24, count, packed.count, offset});
    zip->count++;
    buffer_free(&packed);
}

void sample_zip_finish(sample_zip *zip, byte_buffer *out) {
    const uint64_t start = zip->entries.count;
    const uint64_t bytes = zip->directory.count;
    const uint64_t elsewhere = zip->wide ? UINT32_MAX : 0;
    buffer_append(out, zip->entries.bytes, zip->entries.count);
    buffer_append(out, zip->directory.bytes, zip->directory.count);
    if (zip->wide) {
        put_record(out, "PK\6\6", "82288888",
                   (uint64_t[]){44, 45, 45, 0, zip->count, zip->count, bytes, start});
        put_record(out, "PK\6\7", "484", (uint64_t[]){0, start + bytes, 1});
    }
    put_record(out, "PK\5\6", "422442",
               (uint64_t[]){0, zip->count, zip->count, bytes | elsewhere, start | elsewhere, 0});
    buffer_free(&zip->entries);
    buffer_free(&zip->directory);
}

/* ---- Bundles ---- */

void sample_each_file(const char *bundle, sample_visitor *visit, void *context) {
    memory_pool pool = {0};
    for (const char *mark = strstr(bundle, FILE_MARK); mark;) {
        const char *const line = mark + strlen(FILE_MARK);
        const char *const name = pool_text(&pool, line, strcspn(line, "\n"));
        const char *const text = line + strlen(name);
        mark = strstr(text, FILE_MARK);
        const size_t count = mark ? (size_t)(mark - text) : strlen(text);
        const size_t line_end = count > 0;
        const bool is_java = strstr(name, ".nbt") != NULL;
        byte_buffer nbt = {0};
        if ((is_java || strstr(name, ".mcstructure")) &&
            sample_nbt(&nbt, text, count, is_java ? NBT_JAVA : NBT_BEDROCK))
            visit(context, name, nbt.bytes, nbt.count);
        else
            visit(context, name, text + line_end, count - line_end);
        buffer_free(&nbt);
    }
    pool_free(&pool);
}

typedef struct zip_folder {
    sample_zip *zip;
    const char *name;
} zip_folder;

static void add_to_folder(void *context, const char *name, const void *bytes, size_t count) {
    const zip_folder *const folder = context;
    char path[256];
    snprintf(path, sizeof path, "%s%s", folder->name, name);
    sample_zip_add(folder->zip, path, bytes, count);
}

void sample_zip_add_bundle(sample_zip *zip, const char *folder, const char *bundle) {
    sample_each_file(bundle, add_to_folder, &(zip_folder){zip, folder});
}
