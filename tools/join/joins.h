/* The properties that a block gets from its neighbours: a fence's arms, a stair's corner. */
#ifndef TOOLS_JOINS_H
#define TOOLS_JOINS_H

#include "tools/join/join_block.h"

/* Blocks by position, wherever their owner keeps them. It gives air beyond them. */
typedef struct block_grid {
    const join_block *(*at)(const void *blocks, trm_position place);
    const void *blocks;
} block_grid;

trm_position place_beside(trm_position place, int32_t side);

bool can_join(const join_block *block);

/* What the block's name spells is never changed. */
trm_state joined_state(const block_grid *grid, trm_position place);

#endif
