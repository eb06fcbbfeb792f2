/* What fills the overworld's hollows. Every 16x12x16 blocks have an aquifer with a level of its
 * own; a block belongs to the nearest, and rock parts those that differ. */
#ifndef TRM_MODERN_AQUIFER_H
#define TRM_MODERN_AQUIFER_H

#include "gen/modern/state/modern_state.h"

#define TRM_LAVA_LEVEL (-54) /* every hollow below this holds lava */
#define TRM_LOWEST_AQUIFER (-7)
#define TRM_AQUIFER_LAYERS 35
#define TRM_AQUIFER_COUNT (9 * TRM_AQUIFER_LAYERS)

/* No barrier stands this far above the highest level near it. */
#define TRM_ABOVE_BARRIERS 5

typedef struct trm_fluid_level {
    int16_t level; /* the first y above it */
    trm_block fluid;
} trm_fluid_level;

typedef struct trm_aquifer {
    int8_t x, z; /* from the chunk's corner */
    int16_t y;
    trm_fluid_level pool;
} trm_aquifer;

/* Those that the chunk under way can belong to: [x][z][y], from one chunk to the north-west. */
struct trm_aquifers {
    trm_aquifer at[3][3][TRM_AQUIFER_LAYERS];
    int32_t highest_level;
};

/* The first of the two aquifers along x or z that a block chooses from, and of the three along y.
 */
TRM_INLINE int32_t trm_first_across(int32_t block) {
    return (block & 15) >= 5;
}

TRM_INLINE int32_t trm_first_layer(int32_t y) {
    return (int32_t)((uint32_t)(y + 1 - 12 * TRM_LOWEST_AQUIFER) / 12) - 1;
}

/* Finds the centre and level of one of them, in the order of `index`; false if the slice ran out.
 */
bool trm_try_aquifer(trm_world *world, trm_grid_key chunk, int32_t index);

/* All those of the chunk under way that it lacks; likewise. */
bool trm_try_chunk_aquifers(trm_world *world);

TRM_INLINE trm_block trm_fluid_at(trm_fluid_level pool, int32_t y) {
    if (y < TRM_LAVA_LEVEL)
        return TRM_LAVA;
    return y < pool.level ? pool.fluid : TRM_AIR;
}

/* Whether one pool, with no barrier, fills all hollows in the 4x8x4 cell at `corner`. */
bool trm_has_one_fluid_level(trm_world *world, trm_position corner, trm_fluid_level *pool);

/* For a block of the chunk whose density is not positive: air, a fluid, or stone for a barrier. */
trm_block trm_fill_hollow(trm_world *world, trm_position at, trm_q24 density);

/* What is known of the cells that were carved. All zero before a chunk. */
typedef struct trm_fluid_memo {
    uint8_t cells[4][4][TRM_MODERN_HEIGHT / 8];
} trm_fluid_memo;

/* The same for a density of 0, but sooner for many blocks of a cell. */
trm_block trm_fill_carved(trm_world *world, trm_fluid_memo *memo, trm_position at);

#endif
