#ifndef GBA_TEXTURES_H
#define GBA_TEXTURES_H

#include "tools/gba/game/video.h"
#include "tools/gba/screen/looks.h"

#define TEXTURE_SIDE 8
#define CLEAR_TEXEL 0

/* Index y * TEXTURE_SIDE + x, from the bottom up. */
typedef wide_colour texture[TEXTURE_SIDE * TEXTURE_SIDE];

/* One for the sides of each look, then the tops that differ from their sides. */
#define TEXTURES ((texture *)SPARE_OF_PAGE(0))

/* Paints them, and gives the texture of each look's top. */
void textures_init(uint8_t tops[CUBE_LOOKS]);

#endif
