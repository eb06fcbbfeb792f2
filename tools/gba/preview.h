/* What can be known of a whole world without making a chunk: a biome for every 4x4 blocks, and the
 * height of the ground at each chunk's corner. Both are filled in on demand. */
#ifndef GBA_PREVIEW_H
#define GBA_PREVIEW_H

#include "gen/terrarium.h"

#define WORLD_CHUNKS TRM_SIZE_CLASSIC
#define WORLD_RADIUS (WORLD_CHUNKS * 8) /* in blocks */

/* Biomes come in square patches, aligned as the library's own, and counted from the north-west. */
#define PATCH_BLOCKS 64
#define WORLD_PATCHES (2 * ((WORLD_RADIUS + PATCH_BLOCKS - 1) / PATCH_BLOCKS))
#define PATCH_OVERHANG (WORLD_PATCHES / 2 * PATCH_BLOCKS - WORLD_RADIUS) /* in blocks */

typedef struct world_preview {
    trm_world *world;
    bool has_patch[WORLD_PATCHES][WORLD_PATCHES];
    uint8_t heights[WORLD_CHUNKS + 1][WORLD_CHUNKS + 1]; /* 0 until known */
    uint8_t biomes[WORLD_CHUNKS * 4][WORLD_CHUNKS * 4];
} world_preview;

void preview_open(world_preview *preview, trm_world *world);

static inline int32_t patch_of(int32_t block) {
    return (block + WORLD_RADIUS + PATCH_OVERHANG) / PATCH_BLOCKS;
}

/* No chunk may be under way if it is not there yet. */
void preview_need_patch(world_preview *preview, int32_t patch_x, int32_t patch_z);

/* For a block whose patch is there. */
static inline uint8_t preview_biome(const world_preview *preview, int32_t x, int32_t z) {
    return preview->biomes[(z + WORLD_RADIUS) >> 2][(x + WORLD_RADIUS) >> 2];
}

/* A pleasant place near the middle, or the middle. trm_spawn_point would take seconds. */
trm_position preview_find_greenery(world_preview *preview);

typedef struct corner_heights {
    int32_t north_west, north_east, south_west, south_east;
} corner_heights;

/* No chunk may be under way. */
corner_heights preview_heights(world_preview *preview, int32_t chunk_x, int32_t chunk_z);

#endif
