#include "tools/footprint/text_file.h"

#include "tools/io/report.h"

#include <errno.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

bool read_whole_file(const char *path, byte_buffer *contents) {
    *contents = (byte_buffer){0};
    FILE *const stream = fopen(path, "rb");
    if (!stream)
        return false;
    char block[BUFSIZ];
    for (size_t count = 0; (count = fread(block, 1, sizeof block, stream)) > 0;)
        buffer_append(contents, block, count);
    const int cause = errno;
    const bool failed = ferror(stream) != 0;
    (void)fclose(stream);
    if (failed)
        buffer_free(contents);
    errno = cause;
    return !failed;
}

bool text_file_read(text_file *file, const char *path) {
    if (!read_whole_file(path, &file->contents))
        return false;
    buffer_append(&file->contents, "", 1);
    char *text = (char *)file->contents.bytes;
    size_t count = 1;
    for (const char *at = text; *at != '\0'; at++)
        count += *at == '\n';
    file->lines = allocate(count + 1, sizeof *file->lines);
    for (size_t i = 0; i < count; i++) {
        file->lines[i] = text;
        text += strcspn(text, "\n");
        *text++ = '\0';
    }
    return true;
}

void text_file_free(text_file *file) {
    free(file->lines);
    buffer_free(&file->contents);
}

const char *text_after(const char *text, const char *prefix) {
    return strncmp(text, prefix, strlen(prefix)) == 0 ? text + strlen(prefix) : NULL;
}
