/* Structure starts and references, by which the game knows that a player is in a fortress. */
#ifndef TOOLS_JAVA_STRUCTURES_H
#define TOOLS_JAVA_STRUCTURES_H

#include "tools/export/java/starts.h"
#include "tools/format/nbt.h"

void java_write_structures(nbt_writer *nbt, const start_list *list, const trm_chunk *chunk);

#endif
