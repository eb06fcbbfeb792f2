/* A seeded game that edits a few places and records over and over, and knows what a save of it may
 * hold. Each write has a number of its own, which is the edit's state or the record's content. */
#ifndef TESTS_SAVE_SCRIPT_H
#define TESTS_SAVE_SCRIPT_H

#include "gen/core/random.h"
#include "gen/level/save/save.h"

#define SCRIPT_PLACES 256
#define SCRIPT_RECORDS 4
#define SCRIPT_SLOTS (SCRIPT_PLACES + SCRIPT_RECORDS)

extern const trm_config script_config;

typedef struct save_script {
    trm_random random;
    int32_t places; /* up to SCRIPT_PLACES */
    uint16_t writes;
    /* The last write to each that must be in the save, and the last that may be; 0 is none. */
    uint16_t synced[SCRIPT_SLOTS], tried[SCRIPT_SLOTS];
    uint16_t accepted[SCRIPT_SLOTS];
} save_script;

save_script begin_save_script(uint64_t seed, int32_t places);

/* One edit, sync, record or slice of compaction. */
trm_status play_save_script(save_script *script, trm_save *save);
trm_status sync_save_script(save_script *script, trm_save *save);

/* Whether the save holds all that was synced and nothing that was never written. If so, the script
 * goes on from what it holds. */
bool resume_save_script(save_script *script, trm_save *save);

/* Whether an open save gives back exactly what it accepted, synced or not. */
bool replays_save_script(const save_script *script, trm_save *save);

#endif
