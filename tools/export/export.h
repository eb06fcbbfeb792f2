/* Playable worlds. */
#ifndef TOOLS_EXPORT_H
#define TOOLS_EXPORT_H

#include "tools/export/shard_ledger.h"
#include "tools/run/runner.h"

typedef struct export_plan {
    chunk_job job; /* the world, the dimension, the area and the means */
    const char *path;
    bool whole;         /* every dimension to its own border, whatever the area */
    bool one_dimension; /* the user named it */
    bool overwrite;
    task_shard shard; /* of a Java world's regions */
    export_identity identity;
} export_plan;

/* Each format has one. It refuses what the format cannot do before it writes anything. */
typedef outcome export_writer(const export_plan *plan);

#endif
