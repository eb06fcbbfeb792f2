/* Compaction goes through all keys in order, lap after lap, and appends the newest value of each,
 * packed tightly. The settings have the last key and end a lap. An entry is dead once a whole lap
 * has been appended behind it, and so the tail follows. */
#ifndef TRM_COMPACTION_H
#define TRM_COMPACTION_H

#include "gen/level/save/edit_scan.h"
#include "gen/level/save/save_bytes.h"
#include "gen/level/save/save_settings.h"

#define TRM_GATHERED_EDITS 96 /* about as many scattered edits as one entry holds */

typedef enum trm_compaction_phase {
    TRM_COMPACTION_BEGIN,
    TRM_COMPACTION_GATHER,
    TRM_COMPACTION_PLACE,
    TRM_COMPACTION_MEASURE,
    TRM_COMPACTION_FIND_TAIL,
    TRM_COMPACTION_PACK,
    TRM_COMPACTION_APPEND
} trm_compaction_phase;

typedef struct trm_compaction {
    uint64_t next_key; /* behind the last that was appended */
    uint32_t backlog;  /* the sum of trm_backlog_of over the live entries */

    /* The entry under way, which is built in scan.entry. */
    trm_compaction_phase phase;
    trm_entry_kind kind;
    uint64_t last_key;
    uint64_t tail_key; /* the last_key for which `tail` was moved */
    uint32_t size, backlog_dropped;
    trm_log_place tail;
    bool passed_settings;
    trm_edit_scan scan;
    trm_edit_packer packer;
    trm_edit_list gathered;
    uint64_t keys[TRM_GATHERED_EDITS];
    trm_state states[TRM_GATHERED_EDITS];
} trm_compaction;

/* How many bytes compaction is expected to need at most for an entry that it has not yet copied. An
 * edit may take two more among other states than among its own. */
static inline uint32_t trm_backlog_of(uint32_t size, uint32_t edits) {
    return size + 2 * edits;
}

/* The key that compaction goes on with after this one. */
static inline uint64_t trm_key_after(uint64_t key) {
    return key == TRM_SETTINGS_KEY ? 0 : key + 1;
}

/* The size of a game's record as compaction writes it. */
static inline uint32_t trm_record_entry_bytes(uint64_t key, uint32_t bytes) {
    return TRM_FIELDS_AT + TRM_ADDRESS_BYTES + trm_varint_bytes(key) + bytes + TRM_CRC_BYTES;
}

/* Works on the next entry; TRM_OK once that is appended. */
trm_status trm_compact_entry(trm_compaction *compaction, trm_log *log,
                             const trm_save_settings *settings, int32_t *budget);

/* Another entry is being appended, which the one under way must take into account. */
void trm_interrupt_compaction(trm_compaction *compaction);

#endif
