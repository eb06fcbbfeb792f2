#include "gen/biome/biome.h"
#include "gen/block/classic_blocks.h"
#include "tools/gba/colours.h"
#include "tools/gba/paint.h"

uint8_t biome_ink(uint8_t biome, int32_t x, int32_t z) {
    const int32_t roughness = trm_min(trm_terrain_biome(&trm_classic, biome)->scale, 10);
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
            const int32_t above_sea = blended_height(heights, x, z) - TRM_SEA_LEVEL * 256;
            if (cover == HUE_DEEP_WATER || cover == HUE_WATER || above_sea < -128)
                out->inks[z][x] = water_ink(4 + ((dither(x, z) - (above_sea >> 6)) >> 4));
            else
                out->inks[z][x] =
                    ink(cover, 1 + ((dither(x, z) + trm_max(above_sea >> 7, 0)) >> 4));
        }
    }
}

static int32_t water_depth(const trm_chunk *chunk, int32_t x, int32_t top, int32_t z) {
    int32_t y = top;
    while (y > 0 && trm_block_at(chunk, x, y, z) == TRM_WATER)
        y--;
    return top - y;
}

/* The y of the highest block, but of the soil under grass, which would look like rubble. */
static uint8_t visible_top(const trm_chunk *chunk, int32_t x, int32_t z) {
    const int32_t top = trm_max(trm_height(chunk, TRM_WORLD_SURFACE, x, z) - 1, 1);
    const trm_block block = trm_block_at(chunk, x, top, z);
    return (uint8_t)(top - (block == TRM_SHORT_GRASS || block == TRM_FERN));
}

/* The sun is in the north-west. A chunk's first row and column borrow the slope of the second. */
static int32_t sunlight(uint8_t tops[TILE_SIDE][TILE_SIDE], int32_t x, int32_t z) {
    const int32_t east = trm_max(x, 1);
    const int32_t south = trm_max(z, 1);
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
            if (block == TRM_WATER) {
                const int32_t depth = water_depth(chunk, x, tops[z][x], z);
                out->inks[z][x] =
                    water_ink(depth < 5 ? depth - 1 : (depth + 8 + ((x ^ z) & 1)) / 3);
                continue;
            }
            /* Snow on a tree would hide it among the snow on the ground. */
            const trm_block below = trm_block_at(chunk, x, trm_max(tops[z][x] - 1, 0), z);
            const int32_t light = sunlight(tops, x, z);
            const bool bare = block == TRM_SNOW && below == TRM_SPRUCE_LEAVES;
            out->inks[z][x] = ink(hue_of_block(bare ? below : block, chunk->biomes[z * 16 + x]),
                                  PLAIN_SHADE + light);
        }
    }
}
