/* Playable worlds. */
#ifndef TOOLS_EXPORT_H
#define TOOLS_EXPORT_H

#include "tools/export/shard_ledger.h"
#include "tools/run/runner.h"

typedef struct export_plan {
    chunk_job job; /* the world, the dimension, the area and the means */
    const char *path;
    bool whole; /* every dimension to its own border, whatever the area */
    bool overwrite;
    task_shard shard; /* of a Java world's regions */
    export_identity identity;
} export_plan;

/* A folder with the area of all three dimensions. */
outcome export_java(const export_plan *plan);

/* One file with the area of one dimension. */
outcome export_classicube(const export_plan *plan);

#endif
