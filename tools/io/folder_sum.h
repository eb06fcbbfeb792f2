/* Tells a folder that is just as this program wrote it from one that somebody has changed.
 *
 * The sum is that of the files' hashes, in any order, so the parts of a folder add up. */
#ifndef TOOLS_FOLDER_SUM_H
#define TOOLS_FOLDER_SUM_H

#include "tools/io/buffer.h"

#define FOLDER_SUM_NAME ".terrarium-sum"

/* A file's share of the sum. `name` is its path from the folder. */
uint64_t folder_sum_of_file(const char *name, const byte_buffer *contents);

bool folder_sum_write(const char *path, uint64_t sum);

/* 0, as for a folder without files, if the file is missing or of another version. */
uint64_t folder_sum_read(const char *path);

/* Whether the folder's files, and nothing else, add up to its FOLDER_SUM_NAME. */
bool folder_is_as_written(const char *path);

#endif
