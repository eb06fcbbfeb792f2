#include "tools/posix.h"

#include "tools/pack/source/files.h"

#include "tools/format/compress/inflate.h"
#include "tools/format/json_reader.h"
#include "tools/format/zip.h"
#include "tools/io/endian.h"
#include "tools/io/folder_walk.h"
#include "tools/pack/source/root.h"

#include <errno.h>
#include <stdlib.h>
#include <string.h>
#include <sys/stat.h>

/* It is derived, in the zip, in memory, or else on the disk. */
typedef struct pack_file {
    const char *name;
    const char *whole_name; /* with the folders around the root */
    const char *label;      /* made when it is first needed */
    const zip_entry *entry;
    const char *held;
    uint64_t bytes; /* unzipped */
    const pack_derived_file *derived;
    size_t place; /* before sorting */
} pack_file;

struct pack_files {
    memory_pool pool;
    const char *path;
    FILE *stream; /* of the zip */
    zip_archive zip;
    pack_files *sources; /* of the derived files */
    pack_file *list;
    size_t count, capacity;
    uint64_t bytes_read;
};

static void insert(pack_files *files, size_t index, pack_file file) {
    if (files->count == files->capacity) {
        files->capacity = 2 * files->capacity + 64;
        files->list = reallocate(files->list, files->capacity * sizeof file);
    }
    memmove(files->list + index + 1, files->list + index, (files->count++ - index) * sizeof file);
    files->list[index] = file;
}

static void add_from_folder(void *context, const char *name, uint64_t bytes) {
    pack_files *const files = context;
    insert(files, files->count, (pack_file){.name = name, .whole_name = name, .bytes = bytes});
}

static root_search roots_in(const zip_archive *zip) {
    root_search search = root_search_begin();
    for (size_t i = 0; i < zip->count; i++)
        if (pack_entry_name(zip->entries[i].name))
            root_search_add(&search, pack_entry_name(zip->entries[i].name));
    return search;
}

/* Its file is NULL unless the entry is an .mcpack with more than a manifest to show for it. */
static zip_archive open_inner_pack(pack_files *files, const zip_entry *entry) {
    const char *const dot = strrchr(entry->name, '.');
    zip_archive inner = {0};
    byte_buffer bytes = {0};
    read_error error;
    if (!dot || strcmp(dot, ".mcpack") != 0 || files->bytes_read > PACK_MAX_TOTAL_BYTES)
        return inner;
    files->bytes_read += entry->bytes;
    FILE *const stream = tmpfile();
    const bool opened = stream &&
                        zip_read(&files->zip, entry, PACK_MAX_FILE_BYTES, &bytes, &error) &&
                        bytes.count > 0 && fwrite(bytes.bytes, bytes.count, 1, stream) == 1 &&
                        zip_open(&inner, stream, &files->pool, &error);
    buffer_free(&bytes);
    if (opened && roots_in(&inner).best.evidence > 1)
        return inner;
    if (stream)
        (void)fclose(stream);
    return (zip_archive){0};
}

/* An .mcaddon holds a behaviour pack and a resource pack, each a zip again. Where just one of them
 * has world generation, that is the pack. */
static void enter_addon(pack_files *files) {
    zip_archive chosen = {0};
    size_t found = 0;
    for (size_t i = 0; i < files->zip.count && found < 2; i++) {
        const zip_archive inner = open_inner_pack(files, &files->zip.entries[i]);
        if (inner.file && found++ == 0)
            chosen = inner;
        else if (inner.file)
            (void)fclose(inner.file);
    }
    if (found == 1) {
        (void)fclose(files->stream);
        files->stream = chosen.file;
        files->zip = chosen;
    } else if (chosen.file) {
        (void)fclose(chosen.file);
    }
}

static bool list_zip(pack_files *files) {
    read_error error;
    if (!zip_open(&files->zip, files->stream, &files->pool, &error)) {
        report("%s: %s", files->path, error.text);
        return false;
    }
    if (roots_in(&files->zip).best.evidence == 0)
        enter_addon(files);
    for (size_t i = 0; i < files->zip.count; i++) {
        const zip_entry *const entry = &files->zip.entries[i];
        const char *name = pack_entry_name(entry->name);
        if (name)
            insert(files, files->count,
                   (pack_file){
                       .name = name, .whole_name = name, .entry = entry, .bytes = entry->bytes});
    }
    return true;
}

static bool list_files(pack_files *files) {
    struct stat status;
    const bool exists = stat(files->path, &status) == 0;
    if (exists && S_ISDIR(status.st_mode))
        return folder_walk_run(&(folder_walk){files->path, PACK_MAX_FILES, PACK_MAX_FOLDER_DEPTH,
                                              &files->pool, add_from_folder, files});
    if (exists && !S_ISREG(status.st_mode)) {
        report("%s: a pack is a folder or an ordinary file", files->path);
        return false;
    }
    files->stream = exists ? fopen(files->path, "rb") : NULL;
    if (!files->stream) {
        report("cannot read the pack %s: %s", files->path, strerror(errno));
        return false;
    }
    return list_zip(files);
}

static bool unwrap(pack_files *files) {
    root_search search = root_search_begin();
    for (size_t i = 0; i < files->count; i++)
        root_search_add(&search, files->list[i].name);
    const pack_root best = search.best;
    const pack_root rival = search.rival;
    if (rival.name) {
        report("%s holds several packs, such as %.*s and %.*s; give each one by itself",
               files->path, (int)best.length - 1, best.name, (int)rival.length - 1, rival.name);
        return false;
    }
    size_t kept = 0;
    for (size_t i = 0; i < files->count; i++)
        if (strncmp(files->list[i].name, best.name, best.length) == 0) {
            files->list[kept] = files->list[i];
            files->list[kept++].name += best.length;
        }
    files->count = kept;
    return true;
}

static int by_name_then_place(const void *left, const void *right) {
    const pack_file *const a = left;
    const pack_file *const b = right;
    const int order = strcmp(a->name, b->name);
    return order != 0 ? order : (a->place > b->place) - (a->place < b->place);
}

/* A zip may hold a name twice; the later entry counts. */
static void put_in_order(pack_files *files) {
    for (size_t i = 0; i < files->count; i++)
        files->list[i].place = i;
    if (files->count > 0)
        qsort(files->list, files->count, sizeof *files->list, by_name_then_place);
    size_t kept = 0;
    for (size_t i = 0; i < files->count; i++)
        if (i + 1 == files->count || strcmp(files->list[i].name, files->list[i + 1].name) != 0)
            files->list[kept++] = files->list[i];
    files->count = kept;
}

pack_files *pack_files_create(const char *path) {
    pack_files *const files = allocate(1, sizeof *files);
    size_t length = strlen(path);
    while (length > 1 && path[length - 1] == '/')
        length--;
    files->path = pool_text(&files->pool, path, length);
    return files;
}

pack_files *pack_files_derive(pack_files *sources, const pack_derived_file *derived, size_t count) {
    pack_files *const files = pack_files_create(sources->path);
    pack_derived_file *const copies = pool_take(&files->pool, count, sizeof *copies);
    files->sources = sources;
    for (size_t i = 0; i < count; i++) {
        copies[i] = derived[i];
        insert(files, i,
               (pack_file){.name = pool_print(&files->pool, "%s", derived[i].name),
                           .label = pack_files_label(sources, derived[i].source),
                           .derived = &copies[i]});
    }
    put_in_order(files);
    return files;
}

void pack_files_close(pack_files *files) {
    while (files) {
        pack_files *const sources = files->sources;
        if (files->stream)
            (void)fclose(files->stream);
        pool_free(&files->pool);
        free(files->list);
        free(files);
        files = sources;
    }
}

const char *pack_files_path(const pack_files *files) {
    return files->path;
}

size_t pack_files_count(const pack_files *files) {
    return files->count;
}

const char *pack_files_name(const pack_files *files, size_t index) {
    return files->list[index].name;
}

/* On the disk, a file's label is its path. */
const char *pack_files_label(pack_files *files, size_t index) {
    pack_file *const file = &files->list[index];
    if (!file->label)
        file->label = pool_print(&files->pool, "%s%s%s", files->path,
                                 file->entry || file->held ? ": " : "/", file->whole_name);
    return file->label;
}

/* The first file whose name, cut to the length of `prefix`, compares as `least` or more. */
static size_t first_from(const pack_files *files, const char *prefix, int least) {
    const size_t length = strlen(prefix);
    size_t low = 0;
    for (size_t high = files->count; low < high;) {
        const size_t middle = low + (high - low) / 2;
        if (strncmp(files->list[middle].name, prefix, length) < least)
            low = middle + 1;
        else
            high = middle;
    }
    return low;
}

pack_file_range pack_files_under(const pack_files *files, const char *prefix) {
    return (pack_file_range){first_from(files, prefix, 0), first_from(files, prefix, 1)};
}

size_t pack_files_find(const pack_files *files, const char *name) {
    const size_t index = first_from(files, name, 0);
    return index < files->count && strcmp(files->list[index].name, name) == 0 ? index
                                                                              : PACK_NO_FILE;
}

void pack_files_add(pack_files *files, const char *name, const char *label, const void *bytes,
                    size_t count) {
    const char *const own_name = pool_print(&files->pool, "%s", name);
    const pack_file file = {.name = own_name,
                            .whole_name = own_name,
                            .label = label ? pool_print(&files->pool, "%s", label) : NULL,
                            .held = pool_text(&files->pool, bytes, count),
                            .bytes = count};
    const size_t index = first_from(files, name, 0);
    if (pack_files_find(files, name) == PACK_NO_FILE)
        insert(files, index, file);
    else
        files->list[index] = file;
}

static bool read_from_disk(const char *path, byte_buffer *bytes, read_error *error) {
    struct stat status;
    if (stat(path, &status) != 0)
        return READ_FAIL(error, "%s", strerror(errno));
    if ((uint64_t)status.st_size > PACK_MAX_FILE_BYTES)
        return READ_FAIL(error, "too large: a file of a pack may have %zu MiB",
                         PACK_MAX_FILE_BYTES >> 20);
    FILE *const stream = fopen(path, "rb");
    if (!stream)
        return READ_FAIL(error, "%s", strerror(errno));
    buffer_reserve(bytes, (size_t)status.st_size + 1);
    bytes->count = fread(bytes->bytes, 1, (size_t)status.st_size, stream);
    const bool valid = !ferror(stream) || READ_FAIL(error, "%s", strerror(errno));
    (void)fclose(stream);
    return valid;
}

static bool fits_total(uint64_t bytes, read_error *error) {
    return bytes <= PACK_MAX_TOTAL_BYTES ||
           READ_FAIL(error, "too large: a pack may unpack to %d MiB",
                     (int)(PACK_MAX_TOTAL_BYTES >> 20));
}

static bool count_bytes(pack_files *files, uint64_t count, read_error *error) {
    files->bytes_read += count;
    return fits_total(files->bytes_read, error);
}

static bool read_stored(pack_files *files, size_t index, byte_buffer *bytes, read_error *error) {
    const zip_entry *const entry = files->list[index].entry;
    bytes->count = 0;
    return entry ? zip_read(&files->zip, entry, PACK_MAX_FILE_BYTES, bytes, error)
                 : read_from_disk(pack_files_label(files, index), bytes, error);
}

static bool read_bytes(pack_files *files, size_t index, byte_buffer *bytes, read_error *error) {
    for (; files->list[index].derived; files = files->sources)
        index = files->list[index].derived->source;
    const pack_file *const file = &files->list[index];
    if (!file->held)
        return read_stored(files, index, bytes, error) && count_bytes(files, bytes->count, error);
    bytes->count = 0;
    buffer_append(bytes, file->held, (size_t)file->bytes);
    return true;
}

static bool ends_with(const char *text, const char *suffix) {
    const char *const dot = strrchr(text, '.');
    return dot && strcmp(dot, suffix) == 0;
}

/* As the listing, or the end of a gzip file, states it. What is never read, such as a jar's sounds,
 * counts as nothing, and so does what will be refused by itself. */
static uint64_t stated_bytes(pack_files *files, size_t index, byte_buffer *scratch) {
    const char *const name = files->list[index].name;
    uint64_t bytes = files->list[index].bytes;
    if (!ends_with(name, ".nbt"))
        bytes = ends_with(name, ".json") || ends_with(name, ".mcstructure") ? bytes : 0;
    else if (read_stored(files, index, scratch, &(read_error){""}) && scratch->count > 4 &&
             gzip_recognised(scratch->bytes, scratch->count))
        bytes = load_little(scratch->bytes + scratch->count - 4, 4);
    return bytes <= PACK_MAX_FILE_BYTES ? bytes : 0;
}

/* Reading would find that out too, but only after seconds. */
static bool is_within_total(pack_files *files) {
    byte_buffer scratch = {0};
    read_error error;
    uint64_t total = 0;
    for (size_t i = 0; i < files->count && total <= PACK_MAX_TOTAL_BYTES; i++)
        total += stated_bytes(files, i, &scratch);
    buffer_free(&scratch);
    const bool valid = fits_total(total, &error);
    if (!valid)
        report("%s: %s", files->path, error.text);
    return valid;
}

pack_files *pack_files_open(const char *path) {
    pack_files *const files = pack_files_create(path);
    const bool listed = list_files(files);
    put_in_order(files);
    if (listed && unwrap(files) && is_within_total(files))
        return files;
    pack_files_close(files);
    return NULL;
}

static void report_file(pack_files *files, size_t index, const read_error *error) {
    report("%s: %s", pack_files_label(files, index), error->text);
}

bool pack_files_read(pack_files *files, size_t index, byte_buffer *bytes) {
    read_error error;
    const bool valid = read_bytes(files, index, bytes, &error);
    if (!valid)
        report_file(files, index, &error);
    return valid;
}

const tree_value *pack_files_read_json(pack_files *files, size_t index, memory_pool *pool) {
    const pack_derived_file *const derived = files->list[index].derived;
    if (derived && derived->translate)
        return derived->translate(files->sources, derived->source, pool);
    byte_buffer bytes = {0};
    read_error error;
    const tree_value *const root = read_bytes(files, index, &bytes, &error)
                                       ? json_read(pool, bytes.bytes, bytes.count, &error)
                                       : NULL;
    if (!root)
        report_file(files, index, &error);
    buffer_free(&bytes);
    return root;
}

const tree_value *pack_files_read_nbt(pack_files *files, size_t index, nbt_edition edition,
                                      memory_pool *pool) {
    const pack_derived_file *const derived = files->list[index].derived;
    if (derived && derived->translate)
        return derived->translate(files->sources, derived->source, pool);
    byte_buffer bytes = {0};
    read_error error;
    bool valid = read_bytes(files, index, &bytes, &error);
    if (valid && gzip_recognised(bytes.bytes, bytes.count)) {
        byte_buffer packed = bytes;
        bytes = (byte_buffer){0};
        valid = inflate_gzip(packed.bytes, packed.count, PACK_MAX_FILE_BYTES, &bytes, &error) &&
                count_bytes(files, bytes.count, &error);
        buffer_free(&packed);
    }
    const tree_value *const root =
        valid ? nbt_read(pool, bytes.bytes, bytes.count, edition, &error) : NULL;
    if (!root)
        report_file(files, index, &error);
    buffer_free(&bytes);
    return root;
}
