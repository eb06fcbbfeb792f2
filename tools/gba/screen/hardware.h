/* The registers and video memory that the demo uses. */
#ifndef GBA_HARDWARE_H
#define GBA_HARDWARE_H

#include <stdint.h>

#define SCREEN_WIDTH 240
#define SCREEN_HEIGHT 160
#define CYCLES_PER_SECOND (UINT32_C(1) << 24)

#define DISPLAY_CONTROL (*(volatile uint16_t *)0x04000000)
#define PALETTED_BITMAP 0x0404
#define COLOUR_BITMAP 0x0405 /* 160x128 pixels of 15 bits */
#define BITMAP_ON 0x0400
#define SECOND_PAGE 0x0010
#define SPRITES_ON 0x1000
#define WINDOW_ON 0x2000

#define DISPLAY_STATUS (*(volatile uint16_t *)0x04000004)
#define SIGNAL_VERTICAL_BLANK 0x0008

#define SCANLINE (*(volatile uint16_t *)0x04000006)
#define SCANLINES 228 /* those of the vertical blank too */
#define CYCLES_PER_SCANLINE 1232

/* Steps and origin are in 256ths of a bitmap pixel. */
typedef struct bitmap_transform {
    int16_t x_per_column, x_per_row, y_per_column, y_per_row;
    int32_t x, y;
} bitmap_transform;
#define BITMAP_TRANSFORM ((volatile bitmap_transform *)0x04000020)

#define WINDOW_COLUMNS (*(volatile uint16_t *)0x04000040)
#define WINDOW_ROWS (*(volatile uint16_t *)0x04000044)
#define INSIDE_WINDOW (*(volatile uint16_t *)0x04000048)
#define OUTSIDE_WINDOW (*(volatile uint16_t *)0x0400004A)
#define SHOW_BITMAP_AND_SPRITES 0x0014
#define SHOW_EFFECT 0x0020

#define EFFECT (*(volatile uint16_t *)0x04000050)
#define DARKEN_BITMAP 0x00C4
#define EFFECT_SIXTEENTHS (*(volatile uint16_t *)0x04000054)

#define KEYS_UP (*(volatile uint16_t *)0x04000130)
typedef enum key {
    KEY_A = 1 << 0,
    KEY_B = 1 << 1,
    KEY_SELECT = 1 << 2,
    KEY_START = 1 << 3,
    KEY_RIGHT = 1 << 4,
    KEY_LEFT = 1 << 5,
    KEY_UP = 1 << 6,
    KEY_DOWN = 1 << 7,
    KEY_R = 1 << 8,
    KEY_L = 1 << 9,
    ALL_KEYS = (1 << 10) - 1
} key;

#define INTERRUPTS_WANTED (*(volatile uint16_t *)0x04000200)
#define INTERRUPTS_SEEN (*(volatile uint16_t *)0x04000202)
#define INTERRUPTS_ON (*(volatile uint16_t *)0x04000208)
#define INTERRUPT_HANDLER (*(void (*volatile *)(void))0x03007FFC)
#define VERTICAL_BLANK 0x0001

/* Video memory takes no single bytes. */
#define BITMAP_PALETTE ((volatile uint16_t *)0x05000000)
#define SPRITE_PALETTE ((volatile uint16_t *)0x05000200)
#define BITMAP_PAGES ((volatile uint32_t *)0x06000000)
#define PAGE_WORDS (0xA000 / 4)

/* The bitmap leaves sprites the tiles from 512 on: a sheet of 256x128 pixels, four bits each. */
#define SPRITE_SHEET ((volatile uint32_t *)0x06014000)
#define FIRST_SPRITE_TILE 512

typedef struct sprite {
    uint16_t y_and_shape, x_and_size, tile, unused;
} sprite;
#define SPRITES ((volatile sprite *)0x07000000)
#define SPRITE_COUNT 128
#define SPRITE_HIDDEN 0x0200
#define SPRITE_WIDE 0x4000
#define SPRITE_SIDE_16 0x4000
#define SPRITE_SIDE_32 0x8000

/* The cartridge's battery-backed memory. */
#define SRAM ((void *)0x0E000000)
#define SRAM_BYTES 32768

/* 0xRRGGBB as the screen has it. */
static inline uint16_t screen_colour(uint32_t rgb) {
    return (uint16_t)((rgb >> 19 & 31) | (rgb >> 11 & 31) << 5 | (rgb >> 3 & 31) << 10);
}

#endif
