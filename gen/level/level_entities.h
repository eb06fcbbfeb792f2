/* The mobs and block entities that a holder keeps until the game has taken them. */
#ifndef TRM_LEVEL_ENTITIES_H
#define TRM_LEVEL_ENTITIES_H

#include "gen/level/level.h"

/* What a blob needs for those of a chunk. */
uint32_t trm_kept_entities_bytes(const trm_chunk *chunk);

void trm_keep_entities(trm_level *level, trm_blob blob, const trm_chunk *chunk);

/* Leaves out the block entity at a position of the world, if the blob has one there. */
void trm_forget_block_entity(trm_level *level, trm_blob blob, trm_position position);

#endif
