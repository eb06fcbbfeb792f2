#include "tools/gba/picture.h"

#include "tools/gba/screen/colours.h"

#define BITMAP_COLUMNS (SCREEN_WIDTH / TILE_SIDE)
#define BITMAP_ROWS (SCREEN_HEIGHT / TILE_SIDE)
#define ROW_WORDS (SCREEN_WIDTH / 4)
#define FOUR_TIMES UINT32_C(0x01010101)
#define STRAY_BLOCKS 18 /* leaves the cursor 22 blocks to go while the next bitmap is drawn */

typedef uint32_t __attribute__((may_alias)) four_inks;

static tile *slot_of(const picture *view, point place) {
    return &view->tiles[(place.y & (view->rows - 1)) * PICTURE_COLUMNS +
                        (place.x & (PICTURE_COLUMNS - 1))];
}

void picture_forget(picture *view) {
    for (int32_t i = 0; i < view->rows * PICTURE_COLUMNS; i++)
        view->tiles[i].level = DETAIL_NONE;
}

detail picture_detail(const picture *view, point place) {
    const tile *const slot = slot_of(view, place);
    return slot->x == place.x && slot->y == place.y ? (detail)slot->level : DETAIL_NONE;
}

tile *picture_claim(picture *view, point place, detail level) {
    tile *const slot = slot_of(view, place);
    slot->x = (int8_t)place.x;
    slot->y = (int8_t)place.y;
    slot->level = (uint8_t)level;
    return slot;
}

/* NULL for a tile outside the bitmap. */
static volatile uint32_t *corner_in(volatile uint32_t *page, const picture *view, point place) {
    const point at = {place.x - view->first_shown.x, place.y - view->first_shown.y};
    if (!rectangle_holds(&(rectangle){0, 0, BITMAP_COLUMNS - 1, BITMAP_ROWS - 1}, at))
        return NULL;
    return page + at.y * TILE_SIDE * ROW_WORDS + at.x * (TILE_SIDE / 4);
}

static void draw_blank(volatile uint32_t *out, uint32_t fill, uint32_t grid) {
    for (int32_t y = 0; y < TILE_SIDE; y++, out += ROW_WORDS) {
        const uint32_t row = (y == 0 ? grid : fill) * FOUR_TIMES;
        out[0] = row << 8 | grid;
        out[1] = out[2] = out[3] = row;
    }
}

static void draw_tile(volatile uint32_t *page, const picture *view, point place) {
    volatile uint32_t *out = corner_in(page, view, place);
    if (!out)
        return;
    if (!rectangle_holds(&view->extent, place)) {
        const uint8_t fill = place.y < view->extent.top ? view->ink_above : ink(HUE_NIGHT, 0);
        draw_blank(out, fill, fill);
    } else if (picture_detail(view, place) == DETAIL_NONE) {
        draw_blank(out, ink(HUE_NIGHT, 1), ink(HUE_NIGHT, 2));
    } else {
        const four_inks *in = (const four_inks *)slot_of(view, place)->inks;
        for (int32_t y = 0; y < TILE_SIDE; y++, out += ROW_WORDS, in += 4) {
            out[0] = in[0];
            out[1] = in[1];
            out[2] = in[2];
            out[3] = in[3];
        }
    }
}

void picture_show(picture *view) {
    const point cursor = display_cursor();
    view->first_shown = (point){(cursor.x - SCREEN_WIDTH / 2 + TILE_SIDE / 2) >> 4,
                                (cursor.y - SCREEN_HEIGHT / 2 + TILE_SIDE / 2) >> 4};
    for (int32_t y = 0; y < BITMAP_ROWS; y++)
        for (int32_t x = 0; x < BITMAP_COLUMNS; x++)
            draw_tile(display_back(), view,
                      (point){view->first_shown.x + x, view->first_shown.y + y});
    const point origin = {view->first_shown.x * TILE_SIDE, view->first_shown.y * TILE_SIDE};
    /* At the widest zoom, the screen reaches a quarter of the bitmap each way from the cursor. */
    const rectangle range = {
        greater(origin.x + SCREEN_WIDTH / 4, view->extent.left * TILE_SIDE),
        greater(origin.y + SCREEN_HEIGHT / 4, view->extent.top * TILE_SIDE),
        lesser(origin.x + SCREEN_WIDTH * 3 / 4, (view->extent.right + 1) * TILE_SIDE - 1),
        lesser(origin.y + SCREEN_HEIGHT * 3 / 4, (view->extent.bottom + 1) * TILE_SIDE - 1),
    };
    display_show_view(origin, &range);
}

void picture_follow_cursor(picture *view) {
    const point cursor = display_cursor();
    if (magnitude(cursor.x - view->first_shown.x * TILE_SIDE - SCREEN_WIDTH / 2) > STRAY_BLOCKS ||
        magnitude(cursor.y - view->first_shown.y * TILE_SIDE - SCREEN_HEIGHT / 2) > STRAY_BLOCKS)
        picture_show(view);
}

void picture_refresh(const picture *view, point place) {
    draw_tile(display_front(), view, place);
}

void picture_outline(const picture *view, int32_t column, int32_t top, int32_t bottom) {
    for (int32_t row = top; row <= bottom; row++) {
        volatile uint32_t *out = corner_in(display_front(), view, (point){column, row});
        for (int32_t y = 0; out && y < TILE_SIDE; y++, out += ROW_WORDS) {
            if ((row == top && y == 0) || (row == bottom && y == TILE_SIDE - 1))
                out[0] = out[1] = out[2] = out[3] = PULSING_INK * FOUR_TIMES;
            out[0] = (out[0] & ~UINT32_C(0xFF)) | PULSING_INK;
            out[3] = (out[3] & UINT32_C(0xFFFFFF)) | (uint32_t)PULSING_INK << 24;
        }
    }
}
