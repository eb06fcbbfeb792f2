/* Reads SNBT, the game's text form of NBT: {Health:20f,Pos:[0d,1d,0d],id:"minecraft:pig"}. */
#ifndef TOOLS_NBT_TEXT_H
#define TOOLS_NBT_TEXT_H

#include "tools/format/tree_draft.h"
#include "tools/io/read_error.h"

/* The compound, or NULL if it is malformed or beyond a limit of tree.h. */
const tree_value *snbt_read(memory_pool *pool, const char *text, read_error *error);

/* Any text as a string of SNBT, with its quotes. */
const char *snbt_quote(memory_pool *pool, const char *text);

/* The same with "minecraft:" in front, unless it has a namespace. */
const char *snbt_id(memory_pool *pool, const char *name);

/* Sets members of a compound from SNBT without the outer braces, which must be well formed: any
 * text that is not the program's own goes through snbt_quote. */
PRINTF_LIKE(2) void draft_snbt(tree_draft *draft, const char *format, ...);

#endif
