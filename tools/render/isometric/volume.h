/* All the blocks of an area, turned so that the viewer stands beyond its largest x and z. */
#ifndef TOOLS_VOLUME_H
#define TOOLS_VOLUME_H

#include "tools/io/pool.h"
#include "tools/run/runner.h"

#define VOLUME_STATES 4096

/* Chunks have palettes of their own, so a byte does not suffice for an area. */
typedef uint16_t volume_block;

typedef struct block_volume {
    int32_t width, depth;
    int32_t min_y, height; /* here y counts from min_y, and ends at the cut */
    int32_t turns;         /* quarters by which the world was turned, clockwise from above */
    trm_dimension dimension;
    bool drained;
    bool has_floor;
    int32_t floor; /* the lowest y to show; without one, the scene chooses */
    const char
        *states[VOLUME_STATES]; /* what the blocks stand for, air first; NULL beyond the last */
    trm_block_kind kinds[VOLUME_STATES];
    memory_pool names;     /* of the states that joining made */
    volume_block *blocks;  /* index column * height + y */
    volume_block *cut_off; /* for each column, the first block above the cut */
    uint8_t *biomes;
} block_volume;

#define VOLUME_NO_LIMIT INT32_MAX

/* What is taken away, so that what lies under it shows. */
typedef struct volume_opening {
    int32_t cut; /* all above this height */
    int32_t dig; /* above this height, all but what structures have built */
    bool drain;  /* water, and the kelp that it holds up */
} volume_opening;

/* Generates the job's area. Free the volume in any case. */
outcome volume_generate(block_volume *volume, chunk_job job, volume_opening opening, int32_t turns);

/* Takes a height of the world, and keeps it within the volume's. */
void volume_set_floor(block_volume *volume, int32_t y);

void volume_free(block_volume *volume);

static inline bool volume_has_column(const block_volume *volume, int32_t x, int32_t z) {
    return x >= 0 && x < volume->width && z >= 0 && z < volume->depth;
}

static inline size_t volume_column(const block_volume *volume, int32_t x, int32_t z) {
    return (size_t)z * (size_t)volume->width + (size_t)x;
}

/* The column of an x and z that count from the area's north-west corner, before the turn. */
size_t volume_turned_column(const block_volume *volume, int32_t x, int32_t z);

/* Air all around. */
static inline volume_block volume_at(const block_volume *volume, int32_t x, int32_t y, int32_t z) {
    if (!volume_has_column(volume, x, z) || y < 0 || y >= volume->height)
        return 0;
    return volume->blocks[volume_column(volume, x, z) * (size_t)volume->height + (size_t)y];
}

#endif
