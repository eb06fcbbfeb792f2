/* A text file as a list of lines, for the readers of what the compiler and the linker write. */
#ifndef FOOTPRINT_TEXT_FILE_H
#define FOOTPRINT_TEXT_FILE_H

#include "tools/io/buffer.h"

#include <stdbool.h>

typedef struct text_file {
    byte_buffer contents;
    char **lines; /* without their ends; the last is followed by NULL */
} text_file;

/* False, with errno set and nothing to free, if the file cannot be read. */
bool read_whole_file(const char *path, byte_buffer *contents);
bool text_file_read(text_file *file, const char *path);
void text_file_free(text_file *file);

/* What follows `prefix`, or NULL if the text starts otherwise. */
const char *text_after(const char *text, const char *prefix);

#endif
