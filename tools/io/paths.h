/* Names of files, and small jobs on the file system. Those that fail leave the cause in errno. */
#ifndef TOOLS_PATHS_H
#define TOOLS_PATHS_H

#include "tools/io/buffer.h"

/* Appends "folder/name" to `path`, and returns its text. */
const char *join_path(byte_buffer *path, byte_buffer *folder, const char *name);

/* How many bytes of a path name its folder, the last slash included. */
size_t folder_length(const char *path);

/* Whether the name ends in a dot and one of the space-separated `extensions`, in either case. */
bool has_extension(const char *path, const char *extensions);

/* These two do not follow a link. */
bool path_exists(const char *path);
bool is_folder(const char *path);

/* Appends the names in a folder, hidden ones too, each with its zero. */
bool list_folder(const char *path, byte_buffer *names);

/* Makes the folders on the way to a file, but for those in its first `known_bytes`. */
bool make_folders(char *path, size_t known_bytes);

/* Removes a file, or a folder with all in it. Links are not followed. */
bool remove_tree(const char *path);

/* Renames `path` to the first of STEM.old, STEM.old2, ... that is free, with `ending` after it, and
 * tells the user, who knows it as `name`. */
bool move_aside(const char *path, const char *stem, const char *ending, const char *name);

#endif
