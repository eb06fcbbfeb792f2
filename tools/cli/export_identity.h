/* What the shards of one export have in common. */
#ifndef TOOLS_EXPORT_IDENTITY_H
#define TOOLS_EXPORT_IDENTITY_H

#include "tools/cli/request.h"
#include "tools/export/shard_ledger.h"

export_identity identity_of(const cli_request *request);

#endif
