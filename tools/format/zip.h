/* Reads a zip or jar: its directory at once, and an entry only when it is asked for. */
#ifndef TOOLS_ZIP_H
#define TOOLS_ZIP_H

#include "tools/io/buffer.h"
#include "tools/io/pool.h"
#include "tools/io/read_error.h"

#include <stdio.h>

#define ZIP_MAX_ENTRIES 250000
#define ZIP_MAX_DIRECTORY_BYTES ((size_t)48 << 20)

typedef struct zip_entry {
    const char *name; /* with forward slashes; a folder's ends in one */
    uint64_t offset, packed_bytes, bytes;
    uint32_t crc;
    uint16_t method, flags;
} zip_entry;

typedef struct zip_archive {
    FILE *file;
    uint64_t file_bytes;
    zip_entry *entries;
    size_t count;
} zip_archive;

/* The entries live in the pool, and the file stays the caller's. */
bool zip_open(zip_archive *zip, FILE *file, memory_pool *pool, read_error *error);

/* Replaces the contents of `out`. An entry of more than `limit` bytes is refused unread. */
bool zip_read(const zip_archive *zip, const zip_entry *entry, size_t limit, byte_buffer *out,
              read_error *error);

#endif
