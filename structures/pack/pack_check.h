/* The checks of a pack that is being opened, each a part at a time. */
#ifndef TRM_PACK_CHECK_H
#define TRM_PACK_CHECK_H

#include "gen/terrarium.h"

/* Where a check is. All counters are 0 at its beginning. */
typedef struct trm_pack_check {
    trm_pack pack;
    int32_t spent; /* Cortex-M3 instructions, in this step */
    int32_t rule, record, part;
    int32_t weighed; /* the records that the rule's weighted ranges have had */
    int64_t weight;  /* of the range under way, so far */
} trm_pack_check;

typedef enum trm_verdict { TRM_SOUND, TRM_UNSOUND, TRM_SOUND_SO_FAR } trm_verdict;

/* Each relies on those before it, and on tables that lie within the data. */
typedef trm_verdict trm_pack_checker(trm_pack_check *check);
trm_pack_checker trm_check_pack_fields, trm_check_pack_records, trm_check_pack_processors;

#endif
