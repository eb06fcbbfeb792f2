/* The NBT of a ClassicWorld file, around its blocks. */
#ifndef TOOLS_CLASSICUBE_HEAD_H
#define TOOLS_CLASSICUBE_HEAD_H

#include "tools/export/classicube/ids.h"
#include "tools/export/export.h"
#include "tools/export/overview.h"

/* In this order: the opening, which is the same in every file; the head; the blocks, index
 * (y * depth + z) * width + x; and the ending. */
void classicube_append_opening(byte_buffer *out);
void classicube_append_head(byte_buffer *out, const export_plan *plan,
                            const world_overview *overview);
void classicube_append_ending(byte_buffer *out, const export_plan *plan,
                              const world_overview *overview, const classicube_ids *ids);

#endif
