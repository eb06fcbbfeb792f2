/* A chunk's tiles, from above and from the side, at each level of detail. */
#ifndef GBA_PAINT_H
#define GBA_PAINT_H

#include "tools/gba/picture.h"
#include "tools/gba/preview.h"

#define WORLD_HEIGHT 128
#define SEA_LEVEL 63
#define AIR 0
#define CUT_ROWS (WORLD_HEIGHT / TILE_SIDE)

/* One block of a biome from far above. */
uint8_t biome_ink(uint8_t biome, int32_t x, int32_t z);

void paint_map_biomes(tile *out, const world_preview *preview);
void paint_map_heights(tile *out, const world_preview *preview, const corner_heights *heights);
void paint_map_blocks(tile *out, const trm_chunk *chunk);

/* A cut looks north; z counts from the chunk's corner. */
void paint_cut_heights(tile *out, const corner_heights *heights, int32_t z);
void paint_cut_blocks(tile *out, const trm_chunk *chunk, int32_t z);

/* The ground between the corners, in 256ths of a block. */
static inline int32_t blended_height(const corner_heights *heights, int32_t x, int32_t z) {
    return (heights->north_west * (16 - x) + heights->north_east * x) * (16 - z) +
           (heights->south_west * (16 - x) + heights->south_east * x) * z;
}

#endif
