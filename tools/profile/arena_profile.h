/* Measures how much of an arena is really written, by painting it and generating a sample. */
#ifndef TOOLS_ARENA_PROFILE_H
#define TOOLS_ARENA_PROFILE_H

#include "tools/io/area.h"
#include "tools/io/report.h"

typedef struct arena_sample {
    trm_dimension dimension;
    chunk_area area;
} arena_sample;

typedef struct byte_use {
    size_t reserved, used;
} byte_use;

typedef struct arena_profile {
    trm_region regions[TRM_MAX_REGIONS];
    size_t region_used[TRM_MAX_REGIONS];
    size_t region_count;
    byte_use stages[TRM_STAGE_COUNT]; /* a stage's own regions, without scratch */
    byte_use scratch, total;
    uint64_t chunks;
    uint32_t cuts;
} arena_profile;

outcome arena_profile_measure(arena_profile *profile, const trm_config *config, size_t bytes,
                              const arena_sample *samples, size_t sample_count);

#endif
