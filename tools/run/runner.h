/* Generates many chunks on several threads and hands the results back in order, so that the
 * number of threads changes nothing. It holds four batches of results for each thread. */
#ifndef TOOLS_RUNNER_H
#define TOOLS_RUNNER_H

#include "tools/io/area.h"
#include "tools/io/buffer.h"
#include "tools/io/report.h"
#include "tools/run/cuts.h"

typedef struct chunk_cost {
    uint64_t stage_nanoseconds[TRM_STAGE_COUNT];
    uint64_t steps, cuts;
} chunk_cost;

typedef struct made_chunk {
    const trm_chunk *chunk;
    trm_world *world; /* this thread's own, for queries */
    chunk_cost cost;
} made_chunk;

/* What `digest` appended for one chunk. The bytes are not aligned. */
typedef struct chunk_record {
    chunk_position position;
    const uint8_t *bytes;
    size_t count;
} chunk_record;

typedef struct chunk_job {
    const trm_config *config;
    const struct edited_world *edits; /* or NULL */
    trm_dimension dimension;
    trm_stage stage;
    size_t arena_bytes; /* for each thread */
    uint32_t threads;
    const char *label; /* of the progress bar, or NULL for none */
    cut_tally *cuts;   /* or NULL */

    chunk_area area;            /* in row order */
    const chunk_position *list; /* if not NULL, these chunks instead */
    size_t list_count;

    /* On any thread, in any order: appends what is wanted of a chunk. */
    void (*digest)(const void *context, const made_chunk *made, byte_buffer *record);
    /* On the caller's thread, in order. Anything but OUTCOME_OK ends the job. */
    outcome (*collect)(void *context, const chunk_record *record);
    void *context;
} chunk_job;

outcome run_chunks(const chunk_job *job);

/* How many threads the job gets: no more than it has chunks. */
uint32_t job_threads(const chunk_job *job);

uint32_t core_count(void);

#endif
