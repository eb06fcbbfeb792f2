/* A picture of the world at a pixel to a block, far larger than memory. It remembers the tiles
 * around the cursor, and keeps the display's bitmap filled with them. */
#ifndef GBA_PICTURE_H
#define GBA_PICTURE_H

#include "tools/gba/screen/display.h"

#define TILE_SIDE 16
#define PICTURE_COLUMNS 16

typedef enum detail { DETAIL_NONE, DETAIL_BIOMES, DETAIL_HEIGHTS, DETAIL_BLOCKS } detail;

typedef struct tile {
    _Alignas(uint32_t) uint8_t inks[TILE_SIDE][TILE_SIDE];
    int8_t x, y;
    uint8_t level; /* a detail */
} tile;

typedef struct picture {
    tile *tiles;
    int32_t rows;      /* of tiles in memory, a power of two */
    rectangle extent;  /* in tiles */
    uint8_t ink_above; /* fills what is above the extent */
    point first_shown; /* the tile in the bitmap's corner */
} picture;

void picture_forget(picture *view);

detail picture_detail(const picture *view, point place);

/* The tile to paint at a place, in exchange for whichever was in its slot. */
tile *picture_claim(picture *view, point place, detail level);

/* Puts the picture on the screen, around the cursor. */
void picture_show(picture *view);

/* The rest are for the picture on the screen. This one shows it anew if the cursor has strayed. */
void picture_follow_cursor(picture *view);
void picture_refresh(const picture *view, point place);

/* Frames some tiles, one above the other, until they are refreshed. */
void picture_outline(const picture *view, int32_t column, int32_t top, int32_t bottom);

#endif
