/* The bitmap's palette: a ramp of six shades for each hue. */
#ifndef GBA_COLOURS_H
#define GBA_COLOURS_H

#include "gen/terrarium.h"
#include "tools/gba/screen/numbers.h"

typedef enum hue {
    HUE_NIGHT,
    HUE_CAVE,
    HUE_HIGH_SKY,
    HUE_LOW_SKY,
    HUE_DEEP_WATER,
    HUE_WATER,
    HUE_LAVA,
    HUE_STONE,
    HUE_BEDROCK,
    HUE_GRAVEL,
    HUE_DIRT,
    HUE_SAND,
    HUE_SANDSTONE,
    HUE_SNOW,
    HUE_ICE,
    HUE_GRASS,
    HUE_LUSH_GRASS,
    HUE_COOL_GRASS,
    HUE_SWAMP_GRASS,
    HUE_OAK,
    HUE_SPRUCE,
    HUE_BIRCH,
    HUE_JUNGLE,
    HUE_MYCELIUM,
    HUE_BARK,
    HUE_PLANKS,
    HUE_MASONRY,
    HUE_MOSS,
    HUE_COAL,
    HUE_IRON,
    HUE_YELLOW,
    HUE_ORANGE,
    HUE_RED,
    HUE_BLUE,
    HUE_DIAMOND,
    HUE_EMERALD,
    HUE_OBSIDIAN,
    HUE_FLAME,
    HUE_COUNT
} hue;

#define SHADES 6
#define PLAIN_SHADE 3
#define PULSING_INK 255

/* An index into the palette. */
TRM_INLINE uint8_t ink(hue of, int32_t shade) {
    return (uint8_t)((int32_t)of * SHADES + clamped(shade, 0, SHADES - 1));
}

/* 0 to 15, without a pattern that the eye would find. */
TRM_INLINE int32_t grain(int32_t x, int32_t y) {
    const uint32_t mixed = (uint32_t)x * UINT32_C(0x9E3779B1) + (uint32_t)y * UINT32_C(0x7FEB352D);
    return (int32_t)((mixed ^ mixed >> 15) * UINT32_C(0x2C1B3C6D) >> 28);
}

/* Water gets darker through two ramps. */
TRM_INLINE uint8_t water_ink(int32_t darkness) {
    return (uint8_t)(ink(HUE_WATER, SHADES - 1) - clamped(darkness, 0, 2 * SHADES - 1));
}

/* As the screen has it. */
uint16_t shade_colour(hue of, uint32_t shade);

void colours_init(void);
void colours_animate(uint32_t frame);

#endif
