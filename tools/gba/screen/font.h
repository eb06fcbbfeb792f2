/* A proportional font of small letters, digits and the names of the keys. */
#ifndef GBA_FONT_H
#define GBA_FONT_H

#include <stdint.h>

#define GLYPH_WIDTH 5
#define GLYPH_HEIGHT 8
#define FONT_GLYPHS 128

typedef struct glyph {
    uint8_t rows[GLYPH_HEIGHT]; /* the lowest bit is on the left */
    uint8_t width;
} glyph;

/* By ASCII code. What the font lacks is a space. */
void font_read(glyph glyphs[FONT_GLYPHS]);

#endif
