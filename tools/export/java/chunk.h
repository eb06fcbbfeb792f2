/* A finished, lit chunk in Java Edition's save format. */
#ifndef TOOLS_JAVA_CHUNK_H
#define TOOLS_JAVA_CHUNK_H

#include "tools/export/java/sections.h"

void java_append_chunk(byte_buffer *out, const java_chunk *source, section_work *work);

#endif
