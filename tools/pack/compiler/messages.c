#include "tools/pack/compiler/compiler.h"

#include <inttypes.h>
#include <stdarg.h>
#include <stdio.h>
#include <string.h>

#define MAX_LINE_BYTES 2048
#define MAX_WARNINGS_UNASKED 20

typedef enum severity { SEVERITY_ERROR, SEVERITY_WARNING, SEVERITY_NOTE } severity;

static void keep_finding(byte_buffer *findings, char *line) {
    for (char *character = line; *character != '\0'; character++)
        if ((unsigned char)*character < ' ')
            *character = '?';
    buffer_append_text(findings, line);
    buffer_append_text(findings, "\n");
}

static void say(pack_compiler *compiler, severity level, const tree_value *place,
                const char *message) {
    static const char *const prefixes[] = {"", "warning: ", "note: "};
    if (compiler->failed || (level == SEVERITY_NOTE && !compiler->findings))
        return;
    const char *file = compiler->file ? compiler->file : "";
    char line[2 * MAX_LINE_BYTES];
    snprintf(line, sizeof line, "%s %s", file, message);
    if (name_map_get(&compiler->said, line) != NAME_ABSENT)
        return;
    name_map_put(&compiler->said, line, 1);

    char position[32] = "";
    if (place && place->line > 0)
        snprintf(position, sizeof position, ":%" PRIu32 ":%" PRIu32, place->line, place->column);
    snprintf(line, sizeof line, "%s%s%s%s%s", prefixes[level], file, position, *file ? ": " : "",
             message);
    compiler->failed = level == SEVERITY_ERROR;
    compiler->warnings += level == SEVERITY_WARNING;
    compiler->notes += level == SEVERITY_NOTE;
    if (compiler->findings && !compiler->failed)
        keep_finding(compiler->findings, line);
    else if (compiler->failed || compiler->warnings <= MAX_WARNINGS_UNASKED)
        report("%s", line);
    else if (compiler->warnings == MAX_WARNINGS_UNASKED + 1)
        report("there are more warnings; 'terrarium pack --check' lists them all");
}

#define SAY(level)                                                                                 \
    char message[MAX_LINE_BYTES];                                                                  \
    va_list arguments;                                                                             \
    va_start(arguments, format);                                                                   \
    vsnprintf(message, sizeof message, format, arguments);                                         \
    va_end(arguments);                                                                             \
    say(compiler, level, place, message)

void pack_fail(pack_compiler *compiler, const tree_value *place, const char *format, ...) {
    SAY(SEVERITY_ERROR);
}

void pack_warn(pack_compiler *compiler, const tree_value *place, const char *format, ...) {
    SAY(SEVERITY_WARNING);
}

void pack_note(pack_compiler *compiler, const tree_value *place, const char *format, ...) {
    SAY(SEVERITY_NOTE);
}
