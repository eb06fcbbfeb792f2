/* A new format is a folder beside this file, and a row here. */
#include "tools/export/formats.h"

#include "tools/numbers.h"

export_writer export_java, export_classicube;

/* The first is the default. */
const export_format export_formats[] = {
    {"java", "", "a folder of all dimensions for Java Edition 1.21.1", export_java},
    {"classicube", "cw", "a map of one dimension", export_classicube},
};
const size_t export_format_count = COUNT_OF(export_formats);
