/* What a world must have. */
#ifndef TOOLS_QUESTION_H
#define TOOLS_QUESTION_H

#include "tools/cli/request.h"
#include "tools/find/disc.h"

typedef enum condition_kind {
    CONDITION_BIOME,
    CONDITION_STRUCTURE,
    CONDITION_CITY,
    CONDITION_STATION
} condition_kind;

typedef struct seed_condition {
    condition_kind kind;
    byte_buffer name; /* as the user gave it; empty for those of --all-biomes */
    trm_dimension dimension;
    search_disc disc;
    uint8_t biome;
    byte_buffer types; /* an array of trm_structure_type, of which any will do */
} seed_condition;

typedef struct seed_question {
    trm_config config;
    size_t arena_bytes;
    seed_condition *conditions;
    size_t count;
    atomic_bool was_cut; /* a fixed pool was full for some seed */
    atomic_bool stop;    /* once it is set, answers come quickly and mean nothing */
} seed_question;

/* Free it even if this fails. */
outcome question_read(seed_question *question, const cli_request *request);
void question_free(seed_question *question);

#endif
