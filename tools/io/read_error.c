#include "tools/io/read_error.h"

#include <stdarg.h>
#include <stdio.h>

void read_error_set(read_error *error, const char *format, ...) {
    read_error fresh; /* an argument may be the old text */
    va_list arguments;
    va_start(arguments, format);
    (void)vsnprintf(fresh.text, sizeof fresh.text, format, arguments);
    va_end(arguments);
    *error = fresh;
}
