/* An output file that is either whole or not there: written under a temporary name, then renamed.
 * A symbolic link is followed and stays a link. A device, a pipe and "-" are written directly.
 * What a killed program left is cleared by the next one that writes to the same folder. */
#ifndef TOOLS_OUTPUT_H
#define TOOLS_OUTPUT_H

#include "tools/io/buffer.h"
#include "tools/io/report.h"

typedef struct output_file {
    const char *name;              /* as the user gave it */
    byte_buffer target, temporary; /* paths; no temporary when written directly */
    int descriptor;
    bool failed;
    bool keeps_former; /* set it to have the file that is replaced moved aside */
} output_file;

outcome output_open(output_file *file, const char *path);

/* Warns of a name that promises another well-known format than `what`, whose own `extensions` are
 * space-separated. */
void output_check_extension(const char *path, const char *what, const char *extensions);

/* Unbuffered. It reports its first failure, and refuses all that follows. */
byte_sink output_sink(output_file *file);

/* Keeps the file if `work` and every write went well, and removes it otherwise. */
outcome output_close(output_file *file, outcome work);

/* For results on standard output. Both report a failure. */
outcome stdout_write(const void *bytes, size_t count);
outcome stdout_flush(void);

#endif
