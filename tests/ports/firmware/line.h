/* Builds lines for the port's log, without printf. What does not fit in a line is cut off. */
#ifndef CHECK_LINE_H
#define CHECK_LINE_H

#include <stddef.h>
#include <stdint.h>

void line_text(const char *text);
void line_number(int64_t number);
void line_hash(uint64_t hash);

/* Adds a number with thousands separators, so that it ends at a column. */
void line_figure(uint64_t number, size_t column);

void line_end(void);

#endif
