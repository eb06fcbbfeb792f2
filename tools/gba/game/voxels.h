/* The blocks around the player as the renderer wants them: a byte for each, and a bit for each in
 * a word per column. They are copied from the level in tiles, as it changes and the player moves.
 * Columns and layers each wrap around, so that moving copies only what is new. */
#ifndef GBA_VOXELS_H
#define GBA_VOXELS_H

#include "tools/gba/game/video.h"
#include "tools/gba/screen/looks.h"

#define VOXEL_SIDE 44
#define VOXEL_LAYERS 32
#define COLUMN_BITS 11
#define VOXEL_COLUMNS (1 << COLUMN_BITS)
#define SIGHT 19 /* in blocks: the player is in the middle tile */

_Static_assert((VOXEL_SIDE * VOXEL_SIDE) <= VOXEL_COLUMNS, "each column needs an index of its own");

#define TILE_WIDTH 4
#define TILE_LAYERS 8
#define TILES_ACROSS (VOXEL_SIDE / TILE_WIDTH)
#define STACKS_ACROSS 16

/* A voxel is air with its light, a cube with its look, or a billboard with some of both:
 *
 *     0 s s s s g g g     sky, and half the glow
 *     1 0 l l l l l l
 *     1 1 l l l b b b     the look less CUBE_LOOKS, and half the brighter light */
typedef uint8_t voxel;
#define FIRST_CUBE 0x80
#define FIRST_BILLBOARD 0xC0

_Static_assert(CUBE_LOOKS <= 64 && DRAWN_LOOKS - CUBE_LOOKS <= 8, "the looks must fit in a voxel");

TRM_INLINE look look_of_voxel(voxel of) {
    if (of >= FIRST_BILLBOARD)
        return (look)(CUBE_LOOKS + (of >> 3 & 7));
    return of >= FIRST_CUBE ? (look)(of - FIRST_CUBE) : LOOK_NONE;
}

/* For each column, which of its layers hold a cube; bit 0 is voxel_space.bottom. */
#define CUBE_MASKS SPARE_OF_PAGE(1)
_Static_assert(VOXEL_COLUMNS <= SPARE_WORDS, "the masks must fit below the picture");

/* A stack of tiles, with a bit for each from the bottom up. */
typedef struct tile_stack {
    int16_t x, z; /* in tiles */
    uint8_t known, stale;
} tile_stack;

typedef struct known_look {
    trm_state state;
    uint8_t look;
} known_look;

typedef struct voxel_space {
    voxel voxels[VOXEL_COLUMNS][VOXEL_LAYERS];
    uint32_t billboard_masks[VOXEL_COLUMNS];
    tile_stack stacks[STACKS_ACROSS][STACKS_ACROSS];
    int32_t middle_x, middle_z; /* in tiles */
    int32_t bottom;             /* a y, and a multiple of TILE_LAYERS */
    bool changed;               /* until the game clears it */

    int8_t nearest_first[TILES_ACROSS * TILES_ACROSS][2]; /* from the middle, those in sight */
    size_t stacks_in_sight;
    size_t
        stacks_done[2]; /* how many of those have no stale tile that is unknown; and none at all */
    known_look looks[256];
} voxel_space;

/* Rows follow one another around a ring, so a step in any direction is one addition. */
TRM_INLINE int32_t column_of(int32_t x, int32_t z) {
    return (z * VOXEL_SIDE + x) & (VOXEL_COLUMNS - 1);
}

void voxels_open(voxel_space *space, trm_position eye);
void voxels_follow(voxel_space *space, trm_position eye);

/* False if it has not been copied yet. */
bool voxels_get(const voxel_space *space, trm_position at, voxel *found);

/* How many blocks ahead all is known, up to SIGHT. `east` and `south` are a unit vector. */
int32_t voxels_known_ahead(const voxel_space *space, trm_position eye, int32_t east, int32_t south);

/* For when the level holds another chunk, which it does not announce until it is lit. */
void voxels_retry_unknown(voxel_space *space);

/* Copies the nearest stale tile, the unknown ones first; false if there is none. */
bool voxels_refresh_next(voxel_space *space, trm_level *level);

/* For an edit, which must show at once. */
void voxels_refresh_at(voxel_space *space, const trm_level *level, trm_position at);

#endif
