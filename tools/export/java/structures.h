/* Structure starts and references, by which the game knows that a player is in a fortress. */
#ifndef TOOLS_JAVA_STRUCTURES_H
#define TOOLS_JAVA_STRUCTURES_H

#include "tools/format/nbt.h"
#include "tools/io/area.h"
#include "tools/io/report.h"

/* A zeroed list is empty. */
typedef struct start_list {
    byte_buffer starts, pieces;
} start_list;

/* Lists the starts within `exported` that a chunk of `tile` holds or may refer to. */
outcome start_list_fill(start_list *list, trm_world *world, trm_dimension dimension,
                        chunk_area tile, chunk_area exported);
void start_list_free(start_list *list);

void java_write_structures(nbt_writer *nbt, const start_list *list, const trm_chunk *chunk);

#endif
