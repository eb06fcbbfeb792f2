/* What a compiled pack keeps so that it can be combined with others. It is raw deflate of a record
 * for each file: a byte for its kind, its id, a zero, its JSON, a zero. A template is not kept
 * twice: in place of JSON it has its index in the pack. */
#ifndef TOOLS_PACK_SOURCES_H
#define TOOLS_PACK_SOURCES_H

#include "tools/pack/compile.h"
#include "tools/pack/compiler/compiler.h"

void write_sources(pack_compiler *compiler, byte_buffer *section);

/* Puts a compiled pack's files into the layer, and among the compiler's resources. */
void add_sources(pack_compiler *compiler, const pack_layer *layer);

#endif
