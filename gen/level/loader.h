/* Brings one chunk into its holder: generated, cropped to the band, packed, and with its edits. */
#ifndef TRM_LOADER_H
#define TRM_LOADER_H

#include "gen/level/level.h"

void trm_begin_load(trm_level *level, trm_holder *holder);

/* Does one piece of the load under way: TRM_BUSY, or the flash's error. Without room for the chunk
 * it gives up, and lowers level->rank_limit to the target. */
trm_status trm_load_piece(trm_level *level);

void trm_cancel_load(trm_level *level);

/* The edit of a block of the world, for its packed chunk. */
trm_packed_edit trm_packed_edit_of(const trm_level *level, trm_position position, trm_state state);

/* Applies it to a blob, and grows that if it can. Returns 0, or the gap that it needs first; or
 * UINT32_MAX if no gap will do. */
uint32_t trm_edit_blob(trm_level *level, trm_blob *blob, const trm_packed_edit *edit);

#endif
