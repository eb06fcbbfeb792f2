/* Capitals and digits of 5 by 7 dots for the ids of structures. It takes lower-case text, and any
 * other character is a space. */
#ifndef TOOLS_FONT_H
#define TOOLS_FONT_H

#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>

#define FONT_HEIGHT 7
#define FONT_ADVANCE 6

int32_t font_width(const char *text);

/* From the text's upper left corner; false beyond it. */
bool font_has_ink(const char *text, int32_t x, int32_t y);

#endif
