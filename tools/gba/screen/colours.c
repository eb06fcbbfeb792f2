#include "tools/gba/screen/colours.h"

#include "tools/gba/screen/hardware.h"

typedef struct ramp {
    uint32_t darkest, lightest;
} ramp;

static const ramp ramps[HUE_COUNT] = {
    [HUE_NIGHT] = {0x0A0E1A, 0x34466A},       [HUE_CAVE] = {0x0C0A14, 0x383244},
    [HUE_HIGH_SKY] = {0x4C88E0, 0x80B8F4},    [HUE_LOW_SKY] = {0x8AC0F6, 0xD0ECFC},
    [HUE_DEEP_WATER] = {0x102860, 0x1E4C9C},  [HUE_WATER] = {0x2256A8, 0x58B0DC},
    [HUE_LAVA] = {0xB02808, 0xFFB030},        [HUE_STONE] = {0x3E3E4C, 0xA8A8AC},
    [HUE_BEDROCK] = {0x141418, 0x505058},     [HUE_GRAVEL] = {0x504848, 0xC0B4A8},
    [HUE_DIRT] = {0x402A20, 0xB08050},        [HUE_SAND] = {0x988058, 0xFFF4C0},
    [HUE_SANDSTONE] = {0x785C38, 0xF0D490},   [HUE_SNOW] = {0x8098C0, 0xFFFFFF},
    [HUE_ICE] = {0x5880C0, 0xC8E8FF},         [HUE_GRASS] = {0x386030, 0xB0DC68},
    [HUE_LUSH_GRASS] = {0x28582C, 0x90D858},  [HUE_COOL_GRASS] = {0x305444, 0xA0CC88},
    [HUE_SWAMP_GRASS] = {0x303C24, 0x909C54}, [HUE_OAK] = {0x103820, 0x60B03C},
    [HUE_SPRUCE] = {0x0C2C28, 0x488460},      [HUE_BIRCH] = {0x304C20, 0xA0C458},
    [HUE_JUNGLE] = {0x0C4020, 0x50CC30},      [HUE_MYCELIUM] = {0x483858, 0xB8A0C0},
    [HUE_BARK] = {0x2C1C14, 0x8C6438},        [HUE_PLANKS] = {0x604020, 0xE8B870},
    [HUE_MASONRY] = {0x485468, 0xDCE4EC},     [HUE_MOSS] = {0x344838, 0xA0C090},
    [HUE_COAL] = {0x101014, 0x38383C},        [HUE_IRON] = {0x705040, 0xF8C8A0},
    [HUE_YELLOW] = {0x887018, 0xFFF050},      [HUE_ORANGE] = {0x783810, 0xFFA038},
    [HUE_RED] = {0x601018, 0xFF4840},         [HUE_BLUE] = {0x142068, 0x4070F8},
    [HUE_DIAMOND] = {0x207880, 0x90FFF8},     [HUE_EMERALD] = {0x106038, 0x50F8A0},
    [HUE_OBSIDIAN] = {0x100820, 0x503880},    [HUE_FLAME] = {0xF8A828, 0xFFF8B0},
};
_Static_assert((HUE_COUNT * SHADES) <= PULSING_INK, "the ramps must fit in the palette");

/* The way from dark to light in 16ths: steep at first, so that shade 0 can be a backdrop. */
static const uint8_t ramp_positions[SHADES] = {0, 5, 8, 11, 14, 16};

uint16_t shade_colour(hue of, uint32_t shade) {
    const uint32_t light = ramp_positions[shade];
    uint32_t rgb = 0;
    for (uint32_t channel = 0xFF; channel <= 0xFF0000; channel <<= 8) {
        const uint32_t sum =
            (ramps[of].darkest & channel) * (16 - light) + (ramps[of].lightest & channel) * light;
        rgb |= sum / 16 & channel;
    }
    return screen_colour(rgb);
}

void colours_init(void) {
    for (uint32_t of = 0; of < HUE_COUNT; of++)
        for (uint32_t shade = 0; shade < SHADES; shade++)
            BITMAP_PALETTE[of * SHADES + shade] = shade_colour((hue)of, shade);
}

static void rotate_ramp(hue of) {
    volatile uint16_t *const shades = &BITMAP_PALETTE[ink(of, 0)];
    const uint16_t first = shades[1];
    for (int32_t shade = 1; shade < SHADES - 1; shade++)
        shades[shade] = shades[shade + 1];
    shades[SHADES - 1] = first;
}

void colours_animate(uint32_t frame) {
    const uint32_t level = 15 + (uint32_t)magnitude((int32_t)(frame & 31) - 16);
    BITMAP_PALETTE[PULSING_INK] = (uint16_t)(31 | level << 5 | (level - 15) << 10);
    if (frame % 16 == 0) {
        rotate_ramp(HUE_LAVA);
        rotate_ramp(HUE_FLAME);
    }
}
