/* level.dat: what Java Edition knows of a world as a whole. */
#ifndef TOOLS_JAVA_LEVEL_H
#define TOOLS_JAVA_LEVEL_H

#include "gen/terrarium.h"
#include "tools/io/buffer.h"

/* Appends the NBT, not yet compressed. */
void java_append_level(byte_buffer *out, const trm_config *config, const char *name,
                       trm_position spawn);

#endif
