/* Mobs, minecarts and item frames in Java Edition's save format. */
#ifndef TOOLS_JAVA_ENTITIES_H
#define TOOLS_JAVA_ENTITIES_H

#include "gen/terrarium.h"
#include "tools/io/buffer.h"

/* Appends a whole chunk of an entity file. */
void java_append_entity_chunk(byte_buffer *out, const trm_chunk *chunk, const trm_config *config);

#endif
