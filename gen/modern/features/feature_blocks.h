/* The blocks of modern decoration, which gen/block/modern_table.h lists. */
#ifndef TRM_FEATURE_BLOCKS_H
#define TRM_FEATURE_BLOCKS_H

#include "gen/world/modern_blocks.h"

#define TRM_CORAL_KINDS 5
#define TRM_FIRST_FEATURE_BLOCK 256

/* A fixed byte of the modern palette, or one of the constants below. */
typedef uint16_t trm_feature_block;

typedef enum trm_feature_constant {
    TRM_BEFORE_FEATURE_BLOCKS = TRM_FIRST_FEATURE_BLOCK - 1,
    TRM_FEATURE_BLOCKS(TRM_BLOCK_CONSTANT) TRM_AFTER_FEATURE_BLOCKS
} trm_feature_constant;

#define TRM_FEATURE_BLOCK_COUNT (TRM_AFTER_FEATURE_BLOCKS - TRM_FIRST_FEATURE_BLOCK)

/* The byte of a trm_feature_block in the chunk under way. */
trm_block trm_byte_of(trm_world *world, int32_t constant);

/* Whether a block is natural rock or soil: no ore, no bedrock, and nothing built or grown. */
bool trm_is_rock(const trm_world *world, trm_block block);

TRM_INLINE bool trm_is_tall(int32_t constant) {
    return constant >= TRM_TALL_GRASS && constant <= TRM_TALL_SEAGRASS;
}

#endif
