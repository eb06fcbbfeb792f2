/* The game's picture fills 120x80 pixels of each page. Below it lie the tables that the renderer
 * reads most, since video memory is three times as fast as EWRAM. */
#ifndef GBA_VIDEO_H
#define GBA_VIDEO_H

#include "tools/gba/screen/hardware.h"

#define VIEW_WIDTH (SCREEN_WIDTH / 2)
#define VIEW_HEIGHT (SCREEN_HEIGHT / 2)
#define PAGE_WIDTH 160

#define SPARE_WORDS (PAGE_WORDS - VIEW_HEIGHT * PAGE_WIDTH / 2)
#define SPARE_OF_PAGE(page)                                                                        \
    ((uint32_t *)BITMAP_PAGES + (size_t)((page) + 1) * PAGE_WORDS - SPARE_WORDS)

/* A colour with five spare bits above each channel, so that one product scales all three. */
typedef uint32_t wide_colour;
#define WIDE_CHANNELS UINT32_C(0x03E07C1F)
#define FULL_WEIGHT 32

static inline wide_colour widened(uint16_t colour) {
    return (colour | (uint32_t)colour << 16) & WIDE_CHANNELS;
}

/* From a sum of wide colours whose weights add up to at most FULL_WEIGHT. */
__attribute__((always_inline)) static inline uint16_t narrowed(uint32_t sum) {
    const wide_colour colour = sum >> 5 & WIDE_CHANNELS;
    return (uint16_t)(colour | colour >> 16);
}

#endif
