/* Chests, spawners and mobs in Java Edition's save format. */
#ifndef TOOLS_JAVA_ENTITIES_H
#define TOOLS_JAVA_ENTITIES_H

#include "gen/terrarium.h"
#include "tools/export/block_table.h"
#include "tools/format/nbt.h"

/* The list that a chunk holds, then a blank one for each other block that `table` says needs one.
 */
void java_write_block_entities(nbt_writer *nbt, const trm_chunk *chunk, const block_table *table,
                               const trm_pack *pack);

/* Appends a whole chunk of an entity file. The seed goes into the UUIDs. */
void java_append_entity_chunk(byte_buffer *out, const trm_chunk *chunk, const trm_config *config);

#endif
