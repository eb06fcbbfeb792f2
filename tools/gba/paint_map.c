#include "tools/gba/paint.h"
#include "tools/gba/screen/looks.h"

uint8_t biome_ink(uint8_t biome, int32_t x, int32_t z) {
    const int32_t roughness = lesser(trm_terrain_biome(&trm_classic, biome)->scale, 10);
    const hue cover = hue_of_biome(biome);
    if (cover == HUE_DEEP_WATER)
        return ink(cover, 4 + (grain(x >> 1, z) == 0));
    return ink(cover, (PLAIN_SHADE * 32 + 16 + (grain(x, z) - 8) * roughness) >> 5);
}

void paint_map_biomes(tile *out, const world_preview *preview) {
    for (int32_t z = 0; z < TILE_SIDE; z += 4) {
        for (int32_t x = 0; x < TILE_SIDE; x += 4) {
            const uint8_t biome = preview_biome(preview, out->x * 16 + x, out->y * 16 + z);
            const uint8_t flat = ink(hue_of_biome(biome), 1);
            for (int32_t row = z; row < z + 4; row++)
                memset(&out->inks[row][x], flat, 4);
        }
    }
}

/* 0 to 15, evenly spread. */
static int32_t dither(int32_t x, int32_t z) {
    static const uint8_t order[4][4] = {
        {0, 8, 2, 10}, {12, 4, 14, 6}, {3, 11, 1, 9}, {15, 7, 13, 5}};
    return order[z & 3][x & 3];
}

void paint_map_heights(tile *out, const world_preview *preview, const corner_heights *heights) {
    for (int32_t z = 0; z < TILE_SIDE; z++) {
        for (int32_t x = 0; x < TILE_SIDE; x++) {
            const hue cover =
                hue_of_biome(preview_biome(preview, out->x * 16 + x, out->y * 16 + z));
            const int32_t above_sea = blended_height(heights, x, z) - SEA_LEVEL * 256;
            if (cover == HUE_DEEP_WATER || cover == HUE_WATER || above_sea < -128)
                out->inks[z][x] = water_ink(4 + ((dither(x, z) - (above_sea >> 6)) >> 4));
            else
                out->inks[z][x] =
                    ink(cover, 1 + ((dither(x, z) + greater(above_sea >> 7, 0)) >> 4));
        }
    }
}

/* Without the tint of any one biome. */
static hue plain_hue(trm_block block) {
    return hue_of_block(block, 0);
}

static bool is_plant(const trm_chunk *chunk, trm_block block, hue of) {
    return plain_hue(block) == of && trm_palette_kind(chunk->palette, block).material == TRM_PLANT;
}

static int32_t water_depth(const trm_chunk *chunk, int32_t x, int32_t top, int32_t z) {
    int32_t y = top;
    while (y > 0 && plain_hue(trm_block_at(chunk, x, y, z)) == HUE_WATER)
        y--;
    return top - y;
}

/* The y of the highest block, but of the soil under grass, which would look like rubble. */
static uint8_t visible_top(const trm_chunk *chunk, int32_t x, int32_t z) {
    const int32_t top = greater(trm_height(chunk, TRM_WORLD_SURFACE, x, z) - 1, 1);
    const trm_block block = trm_block_at(chunk, x, top, z);
    return (uint8_t)(top - is_plant(chunk, block, HUE_GRASS));
}

/* The sun is in the north-west. A chunk's first row and column borrow the slope of the second. */
static int32_t sunlight(uint8_t tops[TILE_SIDE][TILE_SIDE], int32_t x, int32_t z) {
    const int32_t east = greater(x, 1);
    const int32_t south = greater(z, 1);
    const int32_t rise = tops[z][east] - tops[z][east - 1] + tops[south][x] - tops[south - 1][x];
    if (rise < 0)
        return rise < -5 ? -3 : -1 - (rise < -2);
    return (rise > 0) + (rise > 2);
}

void paint_map_blocks(tile *out, const trm_chunk *chunk) {
    uint8_t tops[TILE_SIDE][TILE_SIDE];
    for (int32_t z = 0; z < TILE_SIDE; z++)
        for (int32_t x = 0; x < TILE_SIDE; x++)
            tops[z][x] = visible_top(chunk, x, z);
    for (int32_t z = 0; z < TILE_SIDE; z++) {
        for (int32_t x = 0; x < TILE_SIDE; x++) {
            const trm_block block = trm_block_at(chunk, x, tops[z][x], z);
            if (plain_hue(block) == HUE_WATER) {
                const int32_t depth = water_depth(chunk, x, tops[z][x], z);
                out->inks[z][x] =
                    water_ink(depth < 5 ? depth - 1 : (depth + 8 + ((x ^ z) & 1)) / 3);
                continue;
            }
            /* Snow on a tree would hide it among the snow on the ground. */
            const trm_block below = trm_block_at(chunk, x, greater(tops[z][x] - 1, 0), z);
            const int32_t light = sunlight(tops, x, z);
            const bool bare = is_plant(chunk, block, HUE_SNOW) && plain_hue(below) == HUE_SPRUCE;
            out->inks[z][x] = ink(hue_of_block(bare ? below : block, chunk->biomes[z * 16 + x]),
                                  PLAIN_SHADE + light);
        }
    }
}
