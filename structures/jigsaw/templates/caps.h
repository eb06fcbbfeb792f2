/* Capped processors, which change only so many of a template's blocks. Each takes the blocks in a
 * random order of its own. Every chunk walks that order until the limit is reached, and then knows
 * by a block's rank whether it is among them. */
#ifndef TRM_JIGSAW_CAPS_H
#define TRM_JIGSAW_CAPS_H

#include "structures/draw/box.h"
#include "structures/pack/processors.h"

/* A walk gives up after so many ranks: a template of 48x48x48 has fewer. */
#define TRM_MAX_CAP_RANKS (INT32_C(1) << 17)

/* A template where it lies in the world. */
typedef struct trm_placed_template {
    trm_pack_template record;
    trm_frame frame;
    int32_t turns, palette;
} trm_placed_template;

typedef struct trm_cap {
    int32_t changer; /* where its processor begins */
    uint32_t key;    /* of its order */
    int32_t left;    /* of its limit */
    int32_t end;     /* the first rank that it leaves alone */
} trm_cap;

typedef struct trm_caps {
    trm_cap list[TRM_MAX_CAPS];
    int32_t count, walked;
    int32_t bits; /* of a rank */
} trm_caps;

void trm_begin_caps(trm_caps *caps, trm_processing *processing, const trm_placed_template *placed);

/* False when the slice ran out. */
bool trm_try_walk_caps(trm_caps *caps, trm_processing *processing,
                       const trm_placed_template *placed);

/* Takes the template's block at `local` through all processors: of the capped ones, those that
 * have been walked. */
trm_processed trm_process_block(const trm_caps *caps, trm_processing *processing,
                                const trm_placed_template *placed, trm_position local,
                                int32_t state);

/* The template's own state there, or TRM_PACK_NONE. */
int32_t trm_state_in_placed(trm_processing *processing, const trm_placed_template *placed,
                            trm_position local);

#endif
