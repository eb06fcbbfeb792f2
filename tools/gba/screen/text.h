/* A line of text, for the screen or the log. What does not fit is cut off. */
#ifndef GBA_TEXT_H
#define GBA_TEXT_H

#include "gen/terrarium.h"
#include "platform/port.h"

/* Zero is the empty line. */
typedef struct text_line {
    char letters[PORT_LINE_BYTES];
    size_t length;
} text_line;

void text_add(text_line *line, const char *words);

/* An id such as "taiga_hills", with spaces. */
void text_add_name(text_line *line, const char *id);

void text_add_number(text_line *line, const char *label, int32_t number);

/* For a call that only a mistake of the demo's can fail: logs why, and stops. */
void expect_ok(trm_status status);

#endif
