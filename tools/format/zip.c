#include "tools/posix.h"

#include "tools/format/zip.h"

#include "tools/format/compress/checksum.h"
#include "tools/format/compress/inflate.h"
#include "tools/io/endian.h"

#include <errno.h>
#include <inttypes.h>
#include <string.h>

#define END_BYTES 22
#define MAX_COMMENT_BYTES 65535
#define LOCATOR_BYTES 20
#define WIDE_END_BYTES 56
#define LISTING_BYTES 46
#define LOCAL_HEAD_BYTES 30
#define WIDE_FIELDS_ID 1
#define FLAG_ENCRYPTED 1

typedef enum zip_method { METHOD_STORED = 0, METHOD_DEFLATE = 8 } zip_method;

typedef struct zip_directory {
    uint64_t offset, bytes; /* as the file states them */
    uint64_t end;           /* where it really ends: something may have been put before the zip */
} zip_directory;

static bool read_at(const zip_archive *zip, uint64_t offset, uint64_t count, byte_buffer *out,
                    read_error *error) {
    out->count = 0;
    if (offset > zip->file_bytes || count > zip->file_bytes - offset)
        return READ_FAIL(error, "byte %" PRIu64 ": the zip is cut short", zip->file_bytes);
    buffer_reserve(out, (size_t)count + 1);
    errno = 0;
    if (fseeko(zip->file, (off_t)offset, SEEK_SET) != 0 ||
        fread(out->bytes, 1, (size_t)count, zip->file) != count)
        return READ_FAIL(error, "byte %" PRIu64 ": %s", offset,
                         errno ? strerror(errno) : "the zip is cut short");
    out->count = (size_t)count;
    return true;
}

static bool damaged(read_error *error, uint64_t offset, const char *cause) {
    return READ_FAIL(error, "byte %" PRIu64 ": the zip is damaged: %s", offset, cause);
}

static bool refuse_other_file(const zip_archive *zip, byte_buffer *scratch, read_error *error) {
    if (zip->file_bytes == 0)
        return READ_FAIL(error, "the file is empty");
    if (read_at(zip, 0, 4, scratch, error) && memcmp(scratch->bytes, "PK\3\4", 4) == 0)
        return READ_FAIL(error, "byte %" PRIu64 ": the zip is cut short before its directory",
                         zip->file_bytes);
    return READ_FAIL(error, "this is not a zip file");
}

/* A zip64 record lies before its locator, which lies before the plain record. */
static zip_directory directory_of(const byte_buffer *tail, size_t at, uint64_t tail_offset) {
    const uint8_t *const end = tail->bytes + at;
    if (at >= LOCATOR_BYTES + WIDE_END_BYTES && memcmp(end - LOCATOR_BYTES, "PK\6\7", 4) == 0)
        for (size_t wide = at - LOCATOR_BYTES - WIDE_END_BYTES + 1; wide-- > 0;)
            if (memcmp(tail->bytes + wide, "PK\6\6", 4) == 0)
                return (zip_directory){load_little(tail->bytes + wide + 48, 8),
                                       load_little(tail->bytes + wide + 40, 8), tail_offset + wide};
    return (zip_directory){load_little(end + 16, 4), load_little(end + 12, 4), tail_offset + at};
}

static bool find_directory(const zip_archive *zip, zip_directory *directory, byte_buffer *tail,
                           read_error *error) {
    const uint64_t most = WIDE_END_BYTES + LOCATOR_BYTES + END_BYTES + MAX_COMMENT_BYTES;
    const uint64_t start = zip->file_bytes > most ? zip->file_bytes - most : 0;
    if (!read_at(zip, start, zip->file_bytes - start, tail, error))
        return false;
    for (size_t after = tail->count; after >= END_BYTES; after--) {
        const uint8_t *const end = tail->bytes + after - END_BYTES;
        if (memcmp(end, "PK\5\6", 4) != 0 || load_little(end + 20, 2) > tail->count - after)
            continue;
        *directory = directory_of(tail, after - END_BYTES, start);
        if (directory->bytes > directory->end ||
            directory->offset > directory->end - directory->bytes)
            return damaged(error, directory->end, "its directory lies outside the file");
        return directory->bytes <= ZIP_MAX_DIRECTORY_BYTES ||
               READ_FAIL(error, "too large: a zip's directory may have %zu MiB",
                         ZIP_MAX_DIRECTORY_BYTES >> 20);
    }
    return refuse_other_file(zip, tail, error);
}

/* Numbers too large for their fields are in an extra one, in this order. */
static void widen_fields(zip_entry *entry, const uint8_t *extra, size_t count) {
    uint64_t *const fields[] = {&entry->bytes, &entry->packed_bytes, &entry->offset};
    size_t at = 0;
    while (at + 4 <= count && load_little(extra + at, 2) != WIDE_FIELDS_ID)
        at += 4 + (size_t)load_little(extra + at + 2, 2);
    at += 4;
    for (size_t i = 0; i < 3; i++)
        if (*fields[i] == UINT32_MAX && at + 8 <= count) {
            *fields[i] = load_little(extra + at, 8);
            at += 8;
        }
}

static zip_entry entry_of(const uint8_t *listing, memory_pool *pool) {
    const size_t name_bytes = (size_t)load_little(listing + 28, 2);
    char *const name = pool_text(pool, (const char *)listing + LISTING_BYTES, name_bytes);
    for (char *slash = strchr(name, '\\'); slash; slash = strchr(slash, '\\'))
        *slash = '/';
    zip_entry entry = {.name = name,
                       .flags = (uint16_t)load_little(listing + 8, 2),
                       .method = (uint16_t)load_little(listing + 10, 2),
                       .crc = (uint32_t)load_little(listing + 16, 4),
                       .packed_bytes = load_little(listing + 20, 4),
                       .bytes = load_little(listing + 24, 4),
                       .offset = load_little(listing + 42, 4)};
    widen_fields(&entry, listing + LISTING_BYTES + name_bytes,
                 (size_t)load_little(listing + 30, 2));
    return entry;
}

/* 0 if there is no whole listing at that place. */
static size_t listing_length(const byte_buffer *listings, size_t at) {
    const uint8_t *const listing = listings->bytes + at;
    if (listings->count - at < LISTING_BYTES || memcmp(listing, "PK\1\2", 4) != 0)
        return 0;
    const size_t length =
        LISTING_BYTES + (size_t)(load_little(listing + 28, 2) + load_little(listing + 30, 2) +
                                 load_little(listing + 32, 2));
    return length <= listings->count - at ? length : 0;
}

/* They are counted here, since the stated number wraps at 65536 in some zips. */
static bool list_entries(zip_archive *zip, const zip_directory *directory,
                         const byte_buffer *listings, memory_pool *pool, read_error *error) {
    const uint64_t start = directory->end - directory->bytes;
    size_t count = 0;
    for (size_t at = 0; at < listings->count; at += listing_length(listings, at)) {
        if (listing_length(listings, at) == 0)
            return damaged(error, start + at, "a broken entry in its directory");
        if (++count > ZIP_MAX_ENTRIES)
            return READ_FAIL(error, "too large: a zip may have %d entries", ZIP_MAX_ENTRIES);
    }
    zip->entries = pool_take(pool, count, sizeof *zip->entries);
    for (size_t at = 0; at < listings->count; at += listing_length(listings, at)) {
        zip->entries[zip->count] = entry_of(listings->bytes + at, pool);
        zip->entries[zip->count++].offset += start - directory->offset;
    }
    return true;
}

bool zip_open(zip_archive *zip, FILE *file, memory_pool *pool, read_error *error) {
    const off_t size = fseeko(file, 0, SEEK_END) == 0 ? ftello(file) : -1;
    if (size < 0)
        return READ_FAIL(error, "%s", strerror(errno));
    *zip = (zip_archive){.file = file, .file_bytes = (uint64_t)size};
    byte_buffer bytes = {0};
    zip_directory directory = {0};
    const bool valid =
        find_directory(zip, &directory, &bytes, error) &&
        read_at(zip, directory.end - directory.bytes, directory.bytes, &bytes, error) &&
        list_entries(zip, &directory, &bytes, pool, error);
    buffer_free(&bytes);
    return valid;
}

static bool is_readable(const zip_entry *entry, size_t limit, read_error *error) {
    if (entry->flags & FLAG_ENCRYPTED)
        return READ_FAIL(error, "it is encrypted; unpack the zip and give the folder");
    if (entry->method != METHOD_STORED && entry->method != METHOD_DEFLATE)
        return READ_FAIL(error,
                         "compression method %d is not deflate; unpack the zip and give the folder",
                         entry->method);
    if (entry->bytes > limit)
        return READ_FAIL(error, "too large: it unpacks to more than %zu bytes", limit);
    /* No compressor does this badly, and the time to read an entry must follow from its size. */
    return entry->packed_bytes <= entry->bytes + entry->bytes / 4 + 256 ||
           damaged(error, entry->offset, "an entry is far larger packed than unpacked");
}

/* Sizes come from the directory, so a data descriptor need not be read. */
static bool read_packed(const zip_archive *zip, const zip_entry *entry, byte_buffer *out,
                        read_error *error) {
    if (!read_at(zip, entry->offset, LOCAL_HEAD_BYTES, out, error))
        return false;
    if (memcmp(out->bytes, "PK\3\4", 4) != 0)
        return damaged(error, entry->offset, "no entry starts here");
    const uint64_t skipped = load_little(out->bytes + 26, 2) + load_little(out->bytes + 28, 2);
    return read_at(zip, entry->offset + LOCAL_HEAD_BYTES + skipped, entry->packed_bytes, out,
                   error);
}

bool zip_read(const zip_archive *zip, const zip_entry *entry, size_t limit, byte_buffer *out,
              read_error *error) {
    byte_buffer packed = {0};
    bool valid = is_readable(entry, limit, error);
    if (valid && entry->method == METHOD_STORED)
        valid = read_packed(zip, entry, out, error);
    else if (valid) {
        out->count = 0;
        buffer_reserve(out, (size_t)entry->bytes + 1);
        valid = read_packed(zip, entry, &packed, error) &&
                (packed.count == 0 ||
                 inflate_raw(packed.bytes, packed.count, (size_t)entry->bytes, out, error));
    }
    buffer_free(&packed);
    if (valid && (out->count != entry->bytes ||
                  checksum_crc32(CRC32_START, out->bytes, out->count) != entry->crc))
        return damaged(error, entry->offset, "the checksum of this entry is wrong");
    return valid;
}
