/* All the RAM that a save takes, whatever the size of its flash. It points into itself, and so
 * cannot be moved. */
#ifndef TRM_SAVE_STATE_H
#define TRM_SAVE_STATE_H

#include "gen/level/save/compaction.h"

#define TRM_PENDING_EDITS 16
#define TRM_FILTER_BITS 10

typedef struct trm_replay {
    trm_edit_scan scan;
    int32_t chunk_x, chunk_z;
    uint32_t next_pending;
    bool is_empty;
} trm_replay;

typedef struct trm_save {
    trm_log log;
    trm_save_settings settings;
    trm_compaction compaction;
    trm_replay replay;

    trm_edit_list pending; /* not yet on flash */
    uint64_t pending_keys[TRM_PENDING_EDITS];
    trm_state pending_states[TRM_PENDING_EDITS];

    /* A Bloom filter of the chunks that have edits, and of the records. */
    uint32_t filter[(1 << TRM_FILTER_BITS) / 32];

    bool is_compacting; /* until the lap's end */
    bool is_compact;    /* another lap would gain nothing */
    bool was_written;   /* since it was opened; a game that only looks wears nothing */
    bool needs_mount;   /* after a failure nobody knows what reached the flash */
} trm_save;

static inline uint32_t trm_filter_bit(const trm_save *save, uint64_t key) {
    if (key < TRM_FIRST_RECORD_KEY)
        key >>= trm_chunk_key_bits(&save->settings.grid);
    const uint32_t golden_ratio = UINT32_C(0x9E3779B1);
    return ((uint32_t)key + (uint32_t)(key >> 32) * golden_ratio) * golden_ratio >>
           (32 - TRM_FILTER_BITS);
}

static inline void trm_add_to_filter(trm_save *save, uint64_t key) {
    const uint32_t bit = trm_filter_bit(save, key);
    save->filter[bit / 32] |= UINT32_C(1) << bit % 32;
}

static inline bool trm_passes_filter(const trm_save *save, uint64_t key) {
    const uint32_t bit = trm_filter_bit(save, key);
    return (save->filter[bit / 32] >> bit % 32 & 1) != 0;
}

#endif
