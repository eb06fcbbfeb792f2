/* The modern palette: the natural blocks, those of modern terrain, and then whatever the chunk
 * under way asks for. */
#ifndef TRM_MODERN_BLOCKS_H
#define TRM_MODERN_BLOCKS_H

#include "gen/block/classic_blocks.h"
#include "gen/block/modern_table.h"
#include "gen/world/world.h"

/* The byte of terracotta, which the classic palette has too, in another place. */
#define TRM_MODERN_BYTE(constant) TRM_MODERN_BYTE_OF_##constant

#define TRM_SHARED_CONSTANT(constant, name) TRM_MODERN_BYTE_OF_##constant,
typedef enum trm_modern_fixed_block {
    TRM_LAST_NATURAL_BLOCK = TRM_NATURAL_COUNT - 1,
    TRM_MODERN_TERRAIN_BLOCKS(TRM_BLOCK_CONSTANT, TRM_SHARED_CONSTANT) TRM_MODERN_FIXED_BLOCKS
} trm_modern_fixed_block;

/* Names only. Each chunk's own palette starts with them, and takes their kinds from the table. */
extern const trm_palette trm_modern_fixed_palette;

#endif
