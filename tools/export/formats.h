/* The formats of `terrarium export`. */
#ifndef TOOLS_EXPORT_FORMATS_H
#define TOOLS_EXPORT_FORMATS_H

#include "tools/export/export.h"

typedef struct export_format {
    const char *name;      /* for --format */
    const char *extension; /* without the dot; an output that has it needs no --format; or "" */
    const char *summary;   /* for --help */
    export_writer *write;
} export_format;

extern const export_format export_formats[];
extern const size_t export_format_count;

#endif
