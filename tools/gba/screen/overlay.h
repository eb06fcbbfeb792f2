/* Text and gauges, as strips of sprites that stay put while the bitmap moves under them. A strip
 * is drawn out of sight and then shown at once. */
#ifndef GBA_OVERLAY_H
#define GBA_OVERLAY_H

#include "gen/terrarium.h"
#include "tools/gba/screen/font.h"

#define STRIP_COUNT 7
#define STRIP_WIDTH 256
#define STRIP_HEIGHT 16
#define TOP_BAR_HEIGHT 12

typedef enum pen {
    PEN_CLEAR,
    PEN_SHADOW,
    PEN_WHITE,
    PEN_GREY,
    PEN_GOLD,
    PEN_GREEN,
    PEN_BROWN,
    PEN_SLATE,
    PEN_STAGE /* and one more for each later stage */
} pen;

typedef struct overlay_memory {
    uint32_t strip[STRIP_WIDTH * STRIP_HEIGHT / 8];
    glyph glyphs[FONT_GLYPHS];
} overlay_memory;

void overlay_init(overlay_memory *memory);

void overlay_box(int32_t x, int32_t y, int32_t width, int32_t height, pen colour);

/* Both return the x after the text. A title is twice as large, and a lawn on top of soil. */
int32_t overlay_text(int32_t x, int32_t y, const char *text, pen colour);
int32_t overlay_title(int32_t x, const char *text);
int32_t overlay_text_width(const char *text);

typedef struct hint {
    const char *bright, *plain;
} hint;

/* In a dark box in the middle of the strip. */
void overlay_hints(const hint *hints, size_t count);

/* Shows what has been drawn as this strip, and starts an empty one. */
void overlay_show(int32_t strip, int32_t screen_y);
void overlay_hide(int32_t strip);
void overlay_hide_all(void);

/* Lights up all that was drawn with one stage's pen; TRM_STAGE_COUNT for none. */
void overlay_light_stage(uint32_t stage);

void overlay_animate_cursor(bool visible, uint32_t frame);

#endif
