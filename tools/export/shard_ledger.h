/* Lets the shards of an export fill one folder, at once or in turn, from any number of machines.
 *
 * While some are missing the folder holds a ledger: a subfolder named after the export, in which
 * each shard builds its files and leaves a mark once it has moved them out. The mark holds their
 * sum, as in folder_sum.h. The last shard adds up the marks and removes the ledger. */
#ifndef TOOLS_SHARD_LEDGER_H
#define TOOLS_SHARD_LEDGER_H

#include "tools/io/buffer.h"
#include "tools/io/report.h"
#include "tools/io/shard.h"

/* The same in all shards that belong together. */
typedef struct export_identity {
    uint32_t sum;
    uint32_t sum_of_version_1; /* to finish an export that release 0.1.0 began */
} export_identity;

typedef struct shard_ledger {
    const char *name; /* of the world, as the user gave it */
    task_shard shard;
    byte_buffer world, path, part,
        mark;  /* absolute paths; the shard is to write the folder `part` */
    bool done; /* by an earlier run */
} shard_ledger;

/* Refuses a folder that has anything but shards with the same `identity` and count. */
outcome ledger_open(shard_ledger *ledger, const char *world, task_shard shard,
                    export_identity identity);

/* Moves the part into the world if `work` went well. Call it even if the opening failed. */
outcome ledger_close(shard_ledger *ledger, outcome work);

#endif
