#include "tests/ports/firmware/line.h"

#include "platform/port.h"

#include <stdbool.h>

#define NUMBER_BYTES sizeof "18,446,744,073,709,551,615"

static char line[PORT_LINE_BYTES];
static size_t length;

static void add(char character) {
    if (length < sizeof line - 1)
        line[length++] = character;
}

void line_text(const char *text) {
    for (; *text != '\0'; text++)
        add(*text);
}

/* Fills the buffer from its end, and returns where the text starts. */
static size_t format(char buffer[NUMBER_BYTES], uint64_t number, bool separated) {
    size_t start = NUMBER_BYTES - 1;
    buffer[start] = '\0';
    for (int32_t digits = 0; digits == 0 || number > 0; digits++, number /= 10) {
        if (separated && digits > 0 && digits % 3 == 0)
            buffer[--start] = ',';
        buffer[--start] = (char)('0' + number % 10);
    }
    return start;
}

void line_number(int64_t number) {
    char buffer[NUMBER_BYTES];
    if (number < 0)
        add('-');
    line_text(buffer + format(buffer, number < 0 ? 0 - (uint64_t)number : (uint64_t)number, false));
}

void line_figure(uint64_t number, size_t column) {
    char buffer[NUMBER_BYTES];
    const size_t start = format(buffer, number, true);
    for (size_t end = length + NUMBER_BYTES - 1 - start; end < column; end++)
        add(' ');
    line_text(buffer + start);
}

void line_hash(uint64_t hash) {
    for (int32_t shift = 60; shift >= 0; shift -= 4)
        add("0123456789abcdef"[hash >> shift & 15]);
}

void line_end(void) {
    line[length] = '\0';
    port_log(line);
    length = 0;
}
