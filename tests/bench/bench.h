/* What the benchmark generates. A bare machine has no command line, so bench-settings.sh turns
 * make's variables into a definition of this. */
#ifndef CHECK_BENCH_H
#define CHECK_BENCH_H

#include "gen/terrarium.h"

typedef struct bench_settings {
    const char *seed;
    trm_dimension dimension;
    trm_stage last_stage;
    size_t arena_bytes; /* 0 for the smallest */
    int32_t rows;       /* of chunks, about the centre; 0 for all */
    const trm_terrain *terrain;
    const trm_structures *structures;
    const trm_city_profile *cities;
} bench_settings;

extern const bench_settings settings;

#endif
