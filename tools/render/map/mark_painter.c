#include "tools/render/map/mark_painter.h"

#include "tools/numbers.h"

#include "tools/render/colour.h"
#include "tools/render/map/font.h"
#include <stdlib.h>

#define OUTLINE 0x14141C
#define PLATE_COVER 0.72F
#define SMALL_RADIUS 3

typedef struct mark_canvas {
    const map_band *band;
    int32_t dot;
} mark_canvas;

static void paint_dot(const mark_canvas *canvas, int32_t left, int32_t top, uint32_t colour,
                      float cover) {
    const map_band *const band = canvas->band;
    const int32_t first_row = top - band->top;
    for (int32_t y = int_max(first_row, 0); y < int_min(first_row + canvas->dot, band->height);
         y++) {
        for (int32_t x = int_max(left, 0); x < int_min(left + canvas->dot, band->width); x++) {
            uint8_t *const pixel = band->pixels + (y * band->width + x) * 3;
            rgb_store(pixel, rgb_mix((rgb){pixel[0], pixel[1], pixel[2]}, rgb_of(colour), cover));
        }
    }
}

/* How far a dot is from the middle, by a measure in which the shape is a circle. */
static int32_t distance_in(mark_shape shape, int32_t x, int32_t y) {
    const int32_t longer = int_max(abs(x), abs(y));
    const int32_t shorter = int_min(abs(x), abs(y));
    switch (shape) {
    case MARK_SQUARE:
        return longer + 1;
    case MARK_DISC:
        return longer + shorter / 2;
    case MARK_CROSS:
        return int_max(longer, 3 * (longer - shorter));
    default:
        return longer + shorter;
    }
}

/* A shape with a dark rim. */
static void paint_symbol(const mark_canvas *canvas, const map_mark *mark) {
    const bool small = mark->look.rank == MARK_COMMON;
    /* Mineshafts are the commonest of all. */
    const int32_t radius =
        small ? SMALL_RADIUS - (mark->look.shape == MARK_DIAMOND && mark->look.hidden)
              : MARK_RADIUS;
    const int32_t inside = small ? radius - 1 : radius - 2;
    for (int32_t y = -radius; y <= radius; y++) {
        for (int32_t x = -radius; x <= radius; x++) {
            const int32_t distance = distance_in(mark->look.shape, x, y);
            if (distance <= radius)
                paint_dot(canvas, mark->x + x * canvas->dot, mark->y + y * canvas->dot,
                          distance <= inside ? mark->look.colour : OUTLINE, small ? 0.85F : 1);
        }
    }
}

static void paint_label(const mark_canvas *canvas, const map_mark *mark) {
    const char *const text = mark->look.label;
    const pixel_box box = mark->label;
    for (int32_t y = 0; y * canvas->dot < box.height; y++) {
        for (int32_t x = 0; x * canvas->dot < box.width; x++) {
            const bool ink = font_has_ink(text, x - LABEL_PADDING, y - LABEL_PADDING);
            paint_dot(canvas, box.x + x * canvas->dot, box.y + y * canvas->dot,
                      ink ? mark->look.colour : OUTLINE, ink ? 1 : PLATE_COVER);
        }
    }
}

static bool crosses(const map_band *band, int32_t top, int32_t height) {
    return top < band->top + band->height && top + height > band->top;
}

static void paint_symbols(const mark_canvas *canvas, const map_marks *marks, bool small) {
    const int32_t reach = (MARK_RADIUS + 1) * marks->dot;
    for (size_t i = 0; i < marks->count; i++) {
        const map_mark *const mark = &marks->marks[i];
        if ((mark->look.rank == MARK_COMMON) == small &&
            crosses(canvas->band, mark->y - reach, 2 * reach))
            paint_symbol(canvas, mark);
    }
}

void marks_paint(void *context, const map_band *band) {
    const map_marks *const marks = context;
    const mark_canvas canvas = {band, marks->dot};
    paint_symbols(&canvas, marks, true);
    paint_symbols(&canvas, marks, false);
    for (size_t i = 0; i < marks->count; i++)
        if (crosses(band, marks->marks[i].label.y, marks->marks[i].label.height))
            paint_label(&canvas, &marks->marks[i]);
}
