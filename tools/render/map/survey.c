#include "tools/render/map/survey.h"

#include "tools/numbers.h"

#include <string.h>

/* The Nether is seen from this height, and through its rock down to the first real cavern. */
#define NETHER_VIEW_Y 90
#define NETHER_HEADROOM 3

typedef struct chunk_looks {
    const trm_chunk *chunk;
    const block_look *known[256]; /* looked up when first met */
} chunk_looks;

static const block_look *look_at(chunk_looks *looks, int32_t x, int32_t y, int32_t z) {
    const trm_block block = trm_block_at(looks->chunk, x, y, z);
    if (!looks->known[block])
        looks->known[block] = block_look_of(trm_block_name(looks->chunk->palette, block));
    return looks->known[block];
}

/* A y of air in the highest cavern, or one below the chunk if there is none. */
static int32_t under_roof(const trm_chunk *chunk, int32_t x, int32_t z) {
    int32_t air = 0;
    int32_t y = NETHER_VIEW_Y + NETHER_HEADROOM;
    while (air < NETHER_HEADROOM && --y >= chunk->min_y)
        air = trm_block_at(chunk, x, y, z) == 0 ? air + 1 : 0;
    return y;
}

static void look_down(chunk_looks *looks, int32_t x, int32_t top, int32_t z, map_column *column) {
    for (int32_t y = top; y >= looks->chunk->min_y; y--) {
        if (trm_block_at(looks->chunk, x, y, z) == 0)
            continue;
        const block_look *const look = look_at(looks, x, y, z);
        if (look->cover == LOOK_OPAQUE) {
            column->ground = row_of_look(look);
            column->height = (int16_t)y;
            return;
        }
        if (look->finish == FINISH_WATER)
            column->water_depth = (uint8_t)int_min(column->water_depth + 1, UINT8_MAX);
        else if (!column->cover && column->water_depth == 0 && look->cover > 0)
            column->cover = row_of_look(look);
    }
}

void survey_chunk(const trm_chunk *chunk, map_column columns[256]) {
    chunk_looks looks = {.chunk = chunk};
    const bool roofed = chunk->dimension == TRM_NETHER;
    memset(columns, 0, 256 * sizeof *columns);
    for (int32_t i = 0; i < 256; i++) {
        const int32_t x = i % 16;
        const int32_t z = i / 16;
        const int32_t top = roofed ? under_roof(chunk, x, z) : chunk->min_y + chunk->height - 1;
        columns[i].biome = chunk->biomes[i];
        columns[i].height = (int16_t)(roofed ? NETHER_VIEW_Y : chunk->min_y);
        look_down(&looks, x, top, z, &columns[i]);
    }
}
