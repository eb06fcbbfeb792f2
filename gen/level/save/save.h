/* A level's edits and the game's own records, kept in a log on flash. docs/saves.md explains how,
 * and docs/formats.md gives the bytes.
 *
 * A `budget` counts Cortex-M3 instructions. A function that takes one subtracts what it does,
 * starts nothing once it is spent, and overdraws it by at most TRM_SAVE_PIECE. */
#ifndef TRM_SAVE_H
#define TRM_SAVE_H

#include "gen/level/save/save_state.h"

#define TRM_SAVE_PIECE 9000

typedef struct trm_edit {
    trm_position position;
    trm_state state; /* as it was stored: this release may not know it */
} trm_edit;

/* Checks the whole save, or starts one on blank flash; only then does it write. The configuration
 * must be valid. Neither it nor `flash` need outlive the call. */
trm_status trm_open_save(trm_save *save, const trm_config *config, const trm_flash *flash);
trm_status trm_open_save_with(trm_save *save, const trm_save_settings *settings,
                              const trm_flash *flash);

/* Notes an edit in RAM, and writes the last TRM_PENDING_EDITS when there is no place for another.
 * Where trm_save_step has not kept up, it first compacts, however long that takes. After an error
 * (TRM_ERR_FULL, TRM_ERR_FLASH, TRM_ERR_OUTSIDE) the edit is not noted, and the earlier ones are.
 */
trm_status trm_save_edit(trm_save *save, trm_dimension dimension, trm_position position,
                         trm_state state);

/* Writes the edits that are only in RAM. After an error they are still there. */
trm_status trm_save_sync(trm_save *save);

/* Compacts and erases ahead of need. TRM_BUSY while there is more to do; with nothing to do it
 * returns TRM_OK at once. */
trm_status trm_save_step(trm_save *save, int32_t *budget);

/* Starts over the edits of one chunk, synced or not. Every other call may come in between. */
void trm_begin_replay(trm_save *save, trm_dimension dimension, int32_t chunk_x, int32_t chunk_z);

/* TRM_OK with the next edit, TRM_BUSY if the budget ran out first, TRM_ERR_NOT_FOUND after the
 * last. A position may come several times; the last one holds. */
trm_status trm_replay_edit(trm_save *save, int32_t *budget, trm_edit *edit);

/* The same for all edits, by their keys (save_settings.h). */
void trm_begin_whole_replay(trm_save *save);
trm_status trm_replay_key(trm_save *save, int32_t *budget, uint64_t *key, trm_state *state);

/* Syncs the edits, then stores up to TRM_RECORD_BYTES under a key below TRM_RECORD_KEYS, in place
 * of what was there; 0 bytes remove it. It is on flash when this returns. */
trm_status trm_put_record(trm_save *save, uint64_t key, const void *data, size_t bytes);

/* `bytes` gets the record's size, with TRM_ERR_BUFFER too. TRM_ERR_NOT_FOUND if there is none. */
trm_status trm_get_record(trm_save *save, uint64_t key, void *data, size_t capacity, size_t *bytes);

/* Bytes of flash in use, and how many may be before TRM_ERR_FULL. */
void trm_save_usage(const trm_save *save, uint32_t *used, uint32_t *capacity);

#endif
