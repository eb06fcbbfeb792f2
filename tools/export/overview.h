/* A world of the export's own, for what is asked once and not of every chunk. */
#ifndef TOOLS_OVERVIEW_H
#define TOOLS_OVERVIEW_H

#include "tools/run/runner.h"

typedef struct world_overview {
    void *arena;
    trm_world *world;
    int32_t min_y, height; /* of the job's dimension */
    trm_position spawn;    /* within the job's area */
} world_overview;

/* Close it even if this fails. */
outcome overview_open(world_overview *overview, const chunk_job *job);
void overview_close(world_overview *overview);

/* Free ground in the chunk of the overworld's spawn, a few steps from it. At sea, the surface. */
trm_position overview_place_by_spawn(const world_overview *overview);

#endif
