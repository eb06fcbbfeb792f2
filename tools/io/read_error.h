/* Why a reader refused its input. Readers know places and causes; their callers know the file. */
#ifndef TOOLS_READ_ERROR_H
#define TOOLS_READ_ERROR_H

#include "tools/io/report.h"

#include <stdbool.h>

typedef struct read_error {
    char text[512]; /* the place, then the cause: "line 3, column 7: expected ':'" */
} read_error;

PRINTF_LIKE(2) void read_error_set(read_error *error, const char *format, ...);

#define READ_FAIL(...) (read_error_set(__VA_ARGS__), false)

#endif
