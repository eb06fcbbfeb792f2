#include "tools/gba/screen/overlay.h"

#include "tools/gba/screen/hardware.h"
#include "tools/gba/screen/numbers.h"

#define TILES_PER_ROW (STRIP_WIDTH / 8)
#define STRIP_SPRITES (STRIP_WIDTH / 32)
#define CURSOR_SPRITE (STRIP_COUNT * STRIP_SPRITES)
#define CURSOR_FRAMES 2
#define HINT_GAP 8
#define LAWN_ROWS 7

static const uint32_t pen_colours[PEN_STAGE] = {
    [PEN_SHADOW] = 0x080810, [PEN_WHITE] = 0xFFFFFF, [PEN_GREY] = 0xA8B8D0,  [PEN_GOLD] = 0xFFD050,
    [PEN_GREEN] = 0x88E058,  [PEN_BROWN] = 0xC89058, [PEN_SLATE] = 0x384868,
};

static const uint32_t stage_colours[TRM_STAGE_COUNT] = {0x48A848, 0x4880D0, 0xC8B068, 0x9060C0,
                                                        0xD06048, 0x38B0A0, 0xB0B0B0};

static overlay_memory *canvas;

/* A word is a row of a tile, and tiles follow one another in reading order. */
static uint32_t *word_at(int32_t x, int32_t y) {
    return &canvas->strip[((y >> 3) * TILES_PER_ROW + (x >> 3)) * 8 + (y & 7)];
}

/* Up to eight pixels; the lowest bit of `pixels` is the one at x. */
static void draw_row(int32_t x, int32_t y, uint32_t pixels, pen colour) {
    if (pixels == 0 || x < 0 || x >= STRIP_WIDTH - 8 || y < 0 || y >= STRIP_HEIGHT)
        return;
    uint32_t *word = word_at(x, y);
    for (pixels <<= x & 7; pixels != 0; pixels >>= 8, word += 8) {
        uint32_t nibbles = ((pixels & 0xFF) | (pixels & 0xFF) << 12) & UINT32_C(0x000F000F);
        nibbles = (nibbles | nibbles << 6) & UINT32_C(0x03030303);
        nibbles = (nibbles | nibbles << 3) & UINT32_C(0x11111111);
        *word = (*word & ~(nibbles * 15)) | nibbles * (uint32_t)colour;
    }
}

void overlay_box(int32_t x, int32_t y, int32_t width, int32_t height, pen colour) {
    for (int32_t row = 0; row < height; row++)
        for (int32_t done = 0; done < width; done += 8)
            draw_row(x + done, y + row, (UINT32_C(1) << lesser(width - done, 8)) - 1, colour);
}

static const glyph *glyph_of(char letter) {
    return &canvas->glyphs[(uint8_t)letter % FONT_GLYPHS];
}

int32_t overlay_text(int32_t x, int32_t y, const char *text, pen colour) {
    for (; *text != '\0'; text++) {
        const glyph *const shape = glyph_of(*text);
        for (int32_t row = 0; row < GLYPH_HEIGHT; row++)
            draw_row(x, y + row, shape->rows[row], colour);
        x += shape->width + 1;
    }
    return x;
}

int32_t overlay_title(int32_t x, const char *text) {
    for (; *text != '\0'; text++) {
        const glyph *const shape = glyph_of(*text);
        for (int32_t y = 0; y < STRIP_HEIGHT; y++)
            for (int32_t column = 0; column < shape->width; column++)
                if (shape->rows[y / 2] >> column & 1)
                    overlay_box(x + 2 * column, y, 2, 1,
                                y < LAWN_ROWS + (column & 1) ? PEN_GREEN : PEN_BROWN);
        x += 2 * (shape->width + 1);
    }
    return x;
}

int32_t overlay_text_width(const char *text) {
    int32_t width = -1;
    for (; *text != '\0'; text++)
        width += glyph_of(*text)->width + 1;
    return width;
}

void overlay_hints(const hint *hints, size_t count) {
    int32_t width = -HINT_GAP;
    for (size_t i = 0; i < count; i++)
        width +=
            overlay_text_width(hints[i].bright) + 4 + overlay_text_width(hints[i].plain) + HINT_GAP;
    int32_t x = (SCREEN_WIDTH - width) / 2;
    overlay_box(x - 4, 1, width + 8, 10, PEN_SHADOW);
    overlay_box(x - 3, 0, width + 6, 12, PEN_SHADOW);
    for (size_t i = 0; i < count; i++) {
        x = overlay_text(x, 2, hints[i].bright, PEN_GOLD) + 3;
        x = overlay_text(x, 2, hints[i].plain, PEN_WHITE) + HINT_GAP - 1;
    }
}

static uint16_t first_tile(int32_t strip, int32_t x) {
    return (uint16_t)(FIRST_SPRITE_TILE + strip * 2 * TILES_PER_ROW + x / 8);
}

static void copy_to_sheet(int32_t strip) {
    /* Whole aligned words, so memcpy writes no single bytes. */
    memcpy((uint32_t *)SPRITE_SHEET + (size_t)strip * COUNT(canvas->strip), canvas->strip,
           sizeof canvas->strip);
    memset(canvas->strip, 0, sizeof canvas->strip);
}

void overlay_show(int32_t strip, int32_t screen_y) {
    copy_to_sheet(strip);
    for (int32_t i = 0; i < STRIP_SPRITES; i++) {
        volatile sprite *const piece = &SPRITES[strip * STRIP_SPRITES + i];
        piece->x_and_size = (uint16_t)(i * 32 | SPRITE_SIDE_32);
        piece->tile = first_tile(strip, i * 32);
        piece->y_and_shape = (uint16_t)(screen_y | SPRITE_WIDE);
    }
}

void overlay_hide(int32_t strip) {
    for (int32_t i = 0; i < STRIP_SPRITES; i++)
        SPRITES[strip * STRIP_SPRITES + i].y_and_shape = SPRITE_HIDDEN;
}

void overlay_hide_all(void) {
    for (int32_t strip = 0; strip < STRIP_COUNT; strip++)
        overlay_hide(strip);
}

void overlay_light_stage(uint32_t stage) {
    for (uint32_t i = 0; i < TRM_STAGE_COUNT; i++)
        SPRITE_PALETTE[PEN_STAGE + i] = screen_colour(i == stage ? 0xFFFFFF : stage_colours[i]);
}

/* After the strips, the sheet has room for the cursor's frames. */
static void draw_cursors(void) {
    for (int32_t frame = 0; frame < CURSOR_FRAMES; frame++) {
        for (int32_t lit = 0; lit < 2; lit++) {
            const pen colour = lit ? PEN_WHITE : PEN_SHADOW;
            const int32_t x = frame * 16 + 1 - lit;
            const int32_t y = 1 - lit;
            overlay_box(x + 1 + frame, y + 7, 3, 2, colour);
            overlay_box(x + 12 - frame, y + 7, 3, 2, colour);
            overlay_box(x + 7, y + 1 + frame, 2, 3, colour);
            overlay_box(x + 7, y + 12 - frame, 2, 3, colour);
        }
    }
    copy_to_sheet(STRIP_COUNT);
}

void overlay_animate_cursor(bool visible, uint32_t frame) {
    volatile sprite *const cursor = &SPRITES[CURSOR_SPRITE];
    cursor->x_and_size = (SCREEN_WIDTH / 2 - 7) | SPRITE_SIDE_16;
    cursor->tile = first_tile(STRIP_COUNT, (int32_t)(frame / 16 % CURSOR_FRAMES) * 16);
    cursor->y_and_shape = visible ? SCREEN_HEIGHT / 2 - 7 : SPRITE_HIDDEN;
}

void overlay_init(overlay_memory *memory) {
    canvas = memory;
    memset(canvas->strip, 0, sizeof canvas->strip);
    font_read(canvas->glyphs);
    for (size_t i = 0; i < SPRITE_COUNT; i++)
        SPRITES[i].y_and_shape = SPRITE_HIDDEN;
    for (size_t i = 0; i < PEN_STAGE; i++)
        SPRITE_PALETTE[i] = screen_colour(pen_colours[i]);
    overlay_light_stage(TRM_STAGE_COUNT);
    draw_cursors();
}
