/* The files of a pack, whether it is a folder, a zip or a jar. Names are relative to the pack's
 * root ("data/minecraft/..."), with forward slashes, in the order of strcmp. Folders around the
 * root, and the litter of operating systems, are left out. Nothing is unpacked until it is read.
 * Whatever fails has reported the file, the place and the cause. */
#ifndef TOOLS_PACK_FILES_H
#define TOOLS_PACK_FILES_H

#include "tools/format/nbt_reader.h"
#include "tools/io/buffer.h"

#define PACK_MAX_FILES 250000
#define PACK_MAX_FILE_BYTES ((size_t)32 << 20)   /* each, unpacked */
#define PACK_MAX_TOTAL_BYTES ((uint64_t)1 << 30) /* of all that is read, unpacked */
#define PACK_MAX_FOLDER_DEPTH 64
#define PACK_NO_FILE SIZE_MAX

typedef struct pack_files pack_files;

/* NULL if it fails. Closing NULL does nothing. */
pack_files *pack_files_open(const char *path);
void pack_files_close(pack_files *files);

/* A pack with no file yet, and a file for it that is held in memory. It replaces one of the same
 * name. Both copy their arguments; `label` may be NULL. Adding changes the files' indices. */
pack_files *pack_files_create(const char *path);
void pack_files_add(pack_files *files, const char *name, const char *label, const void *bytes,
                    size_t count);

const char *pack_files_path(const pack_files *files);
size_t pack_files_count(const pack_files *files);

/* Both strings live until the pack is closed. A label is for messages: "my.zip: data/a/b.json". */
const char *pack_files_name(const pack_files *files, size_t index);
const char *pack_files_label(pack_files *files, size_t index);

/* The index of that name, or PACK_NO_FILE. */
size_t pack_files_find(const pack_files *files, const char *name);

/* The files whose names start with `prefix` are those from `first` up to, but without, `end`. */
typedef struct pack_file_range {
    size_t first, end;
} pack_file_range;
pack_file_range pack_files_under(const pack_files *files, const char *prefix);

/* Replaces the contents of `bytes`. */
bool pack_files_read(pack_files *files, size_t index, byte_buffer *bytes);

/* NULL if they fail. */
const tree_value *pack_files_read_json(pack_files *files, size_t index, memory_pool *pool);
const tree_value *pack_files_read_nbt(pack_files *files, size_t index, nbt_edition edition,
                                      memory_pool *pool);

/* A file of another pack under a new name, turned into a tree by `translate` when it is read. */
typedef struct pack_derived_file {
    const char *name;
    size_t source;
    const tree_value *(*translate)(pack_files *sources, size_t source,
                                   memory_pool *pool); /* or NULL */
} pack_derived_file;

/* A pack of such files. It owns `sources`, whose labels it uses. */
pack_files *pack_files_derive(pack_files *sources, const pack_derived_file *derived, size_t count);

#endif
