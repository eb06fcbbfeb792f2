#include "tools/posix.h"

#include "tools/io/folder_sum.h"

#include "tools/io/paths.h"
#include "tools/io/pool.h"

#include <inttypes.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/stat.h>

#define SUM_HEADING "terrarium sum 1 "
#define FNV_START UINT64_C(0xCBF29CE484222325)
#define FNV_PRIME UINT64_C(0x100000001B3)

/* FNV-1a. */
static uint64_t with_bytes(uint64_t hash, const uint8_t *bytes, size_t count) {
    for (size_t i = 0; i < count; i++)
        hash = (hash ^ bytes[i]) * FNV_PRIME;
    return hash;
}

static uint64_t hash_of_name(const char *name) {
    return with_bytes(FNV_START, (const uint8_t *)name, strlen(name) + 1);
}

uint64_t folder_sum_of_file(const char *name, const byte_buffer *contents) {
    return with_bytes(hash_of_name(name), contents->bytes, contents->count);
}

bool folder_sum_write(const char *path, uint64_t sum) {
    FILE *const file = fopen(path, "wb");
    if (!file)
        return false;
    const bool written = fprintf(file, SUM_HEADING "%016" PRIx64 "\n", sum) > 0;
    return fclose(file) == 0 && written;
}

static bool is_plain_file(const char *path) {
    struct stat status;
    return lstat(path, &status) == 0 && S_ISREG(status.st_mode);
}

uint64_t folder_sum_read(const char *path) {
    char line[64] = {0};
    FILE *const file = is_plain_file(path) ? fopen(path, "rb") : NULL;
    if (!file)
        return 0;
    const size_t length = strlen(SUM_HEADING);
    const bool known = fgets(line, sizeof line, file) && strncmp(line, SUM_HEADING, length) == 0;
    fclose(file);
    return known ? strtoull(line + length, NULL, 16) : 0;
}

static bool add_file(const char *path, const char *name, uint64_t *sum) {
    uint8_t piece[1 << 14];
    FILE *const file = is_plain_file(path) ? fopen(path, "rb") : NULL;
    if (!file)
        return false;
    uint64_t hash = hash_of_name(name);
    for (size_t count = sizeof piece; count == sizeof piece;) {
        count = fread(piece, 1, sizeof piece, file);
        hash = with_bytes(hash, piece, count);
    }
    const bool whole = !ferror(file);
    fclose(file);
    *sum += hash;
    return whole;
}

/* `prefix` is the folder's path from the root, with its slash. Subfolders join `waiting`. */
static bool add_folder(const char *root, const char *prefix, byte_buffer *waiting, uint64_t *sum) {
    memory_pool pool = {0};
    byte_buffer names = {0};
    const char *const folder = pool_print(&pool, "%s/%s", root, prefix);
    const size_t root_bytes = strlen(root) + 1;
    bool readable = list_folder(folder, &names);
    const char *const all = buffer_text(&names);
    for (size_t at = 0; at < names.count && readable; at += strlen(all + at) + 1) {
        const char *const path = pool_print(&pool, "%s%s", folder, all + at);
        if (is_folder(path)) {
            buffer_append_text(waiting, path + root_bytes);
            buffer_append(waiting, "/", sizeof "/");
        } else if (strcmp(path + root_bytes, FOLDER_SUM_NAME) != 0) {
            readable = add_file(path, path + root_bytes, sum);
        }
    }
    buffer_free(&names);
    pool_free(&pool);
    return readable;
}

bool folder_is_as_written(const char *path) {
    memory_pool pool = {0};
    byte_buffer waiting = {0};
    uint64_t sum = 0;
    const uint64_t written = folder_sum_read(pool_print(&pool, "%s/" FOLDER_SUM_NAME, path));
    bool possible = true;
    buffer_append(&waiting, "", 1);
    /* Without a written sum, any file settles it: a large played world need not be read. */
    for (size_t at = 0; at < waiting.count && possible;) {
        const char *const prefix = pool_print(&pool, "%s", (const char *)waiting.bytes + at);
        at += strlen(prefix) + 1;
        possible = add_folder(path, prefix, &waiting, &sum) && (written != 0 || sum == 0);
    }
    buffer_free(&waiting);
    pool_free(&pool);
    return possible && sum == written;
}
