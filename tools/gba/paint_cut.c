#include "tools/gba/paint.h"
#include "tools/gba/screen/looks.h"

#define CAVE_SIGHT 7 /* in blocks behind the cut */

static int32_t y_of(const tile *out, int32_t row) {
    return WORLD_HEIGHT - 1 - out->y * TILE_SIDE - row;
}

static uint8_t sky_ink(int32_t x, int32_t y) {
    const int32_t blueness = (y - SEA_LEVEL + ((x ^ y) & 1)) >> 2;
    return (uint8_t)(ink(HUE_LOW_SKY, SHADES - 1) - clamped(blueness, 0, 2 * SHADES - 1));
}

static uint8_t sea_ink(int32_t x, int32_t y) {
    return water_ink(lesser((SEA_LEVEL - y + ((x ^ y) & 1)) >> 1, 8));
}

void paint_cut_heights(tile *out, const corner_heights *heights, int32_t z) {
    for (int32_t x = 0; x < TILE_SIDE; x++) {
        const int32_t ground = blended_height(heights, x, z) >> 8;
        for (int32_t row = 0; row < TILE_SIDE; row++) {
            const int32_t y = y_of(out, row);
            if (y < ground)
                out->inks[row][x] = ink(HUE_NIGHT, y == ground - 1 ? 5 : 3);
            else
                out->inks[row][x] = y < SEA_LEVEL ? sea_ink(x, y) : sky_ink(x, y);
        }
    }
}

/* Through air one sees the first block behind it, as far as the chunk goes. */
static uint8_t backdrop_ink(const trm_chunk *chunk, trm_position at, bool underground) {
    for (int32_t z = at.z - 1; z >= 0; z--) {
        const trm_block block = trm_block_at(chunk, at.x, at.y, z);
        if (block == AIR)
            continue;
        const hue of = hue_of_block(block, chunk->biomes[z * 16 + at.x]);
        if (underground &&
            (at.z - z > CAVE_SIGHT || of == HUE_STONE || of == HUE_DIRT || of == HUE_GRAVEL))
            return ink(HUE_CAVE, SHADES - 1 - (at.z - z) / 2);
        return ink(of, underground ? 0 : 1 + (at.z - z < 4));
    }
    return underground ? ink(HUE_CAVE, 1) : sky_ink(at.x, at.y);
}

static uint8_t face_ink(const trm_chunk *chunk, trm_position at, trm_block block) {
    const hue of = hue_of_block(block, chunk->biomes[at.z * 16 + at.x]);
    if (of == HUE_WATER)
        return sea_ink(at.x, at.y);
    const int32_t speck = grain(chunk->x * 16 + at.x, at.y);
    if (of == HUE_LAVA || of == HUE_FLAME)
        return ink(of, 1 + (speck * (SHADES - 1) >> 4));
    const bool lit = at.y + 1 < WORLD_HEIGHT && trm_block_at(chunk, at.x, at.y + 1, at.z) == AIR;
    const int32_t shade =
        of == HUE_STONE ? 2 + (speck == 15) - (at.y + speck < 24) : PLAIN_SHADE + (speck > 10);
    return ink(of, shade + lit);
}

void paint_cut_blocks(tile *out, const trm_chunk *chunk, int32_t z) {
    for (int32_t x = 0; x < TILE_SIDE; x++) {
        const int32_t ground = greater(trm_height(chunk, TRM_OCEAN_FLOOR_WG, x, z), SEA_LEVEL);
        for (int32_t row = 0; row < TILE_SIDE; row++) {
            const trm_position at = {x, y_of(out, row), z};
            const trm_block block = trm_block_at(chunk, x, at.y, z);
            out->inks[row][x] =
                block == AIR ? backdrop_ink(chunk, at, at.y < ground) : face_ink(chunk, at, block);
        }
    }
}
