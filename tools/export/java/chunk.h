/* A finished, lit chunk in Java Edition's save format. */
#ifndef TOOLS_JAVA_CHUNK_H
#define TOOLS_JAVA_CHUNK_H

#include "tools/export/java/sections.h"
#include "tools/export/java/structures.h"

void java_append_chunk(byte_buffer *out, const neighbourhood *around, const start_list *starts,
                       section_work *work);

#endif
