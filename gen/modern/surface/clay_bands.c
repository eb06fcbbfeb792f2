#include "gen/modern/surface/clay_bands.h"

static void draw_bands(trm_xoroshiro *random, trm_block *bands, int32_t thinnest,
                       trm_block colour) {
    for (int32_t count = 6 + trm_xoroshiro_below(random, 10); count > 0; count--) {
        const int32_t thickness = thinnest + trm_xoroshiro_below(random, 3);
        const int32_t bottom = trm_xoroshiro_below(random, TRM_CLAY_BANDS);
        memset(bands + bottom, colour, (size_t)trm_min(thickness, TRM_CLAY_BANDS - bottom));
    }
}

static void draw_white_bands(trm_xoroshiro *random, trm_block *bands) {
    int32_t count = 9 + trm_xoroshiro_below(random, 7);
    for (int32_t y = 0; count > 0 && y < TRM_CLAY_BANDS; count--) {
        bands[y] = TRM_MODERN_BYTE(TRM_WHITE_TERRACOTTA);
        if (y > 1 && (trm_xoroshiro_long(random) & 1))
            bands[y - 1] = TRM_LIGHT_GRAY_TERRACOTTA;
        if (y + 1 < TRM_CLAY_BANDS && (trm_xoroshiro_long(random) & 1))
            bands[y + 1] = TRM_LIGHT_GRAY_TERRACOTTA;
        y += 4 + trm_xoroshiro_below(random, 16);
    }
}

void trm_draw_clay_bands(const trm_random_factory *world, trm_block bands[TRM_CLAY_BANDS]) {
    trm_xoroshiro random = trm_xoroshiro_named(world, "minecraft:", "clay_bands");
    memset(bands, TRM_MODERN_BYTE(TRM_TERRACOTTA), TRM_CLAY_BANDS);
    for (int32_t y = 0; y < TRM_CLAY_BANDS; y++) {
        y += 1 + trm_xoroshiro_below(&random, 5);
        if (y < TRM_CLAY_BANDS)
            bands[y] = TRM_MODERN_BYTE(TRM_ORANGE_TERRACOTTA);
    }
    draw_bands(&random, bands, 1, TRM_MODERN_BYTE(TRM_YELLOW_TERRACOTTA));
    draw_bands(&random, bands, 2, TRM_BROWN_TERRACOTTA);
    draw_bands(&random, bands, 1, TRM_MODERN_BYTE(TRM_RED_TERRACOTTA));
    draw_white_bands(&random, bands);
}
