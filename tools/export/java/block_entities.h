/* The data of chests, spawners and every other block for which the game keeps some. */
#ifndef TOOLS_JAVA_BLOCK_ENTITIES_H
#define TOOLS_JAVA_BLOCK_ENTITIES_H

#include "tools/export/java/source.h"
#include "tools/format/nbt.h"

/* The list that the chunk holds, then a blank one for each other block that needs one. */
void java_write_block_entities(nbt_writer *nbt, const java_chunk *source);

#endif
