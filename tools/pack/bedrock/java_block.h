/* A block state of Java Edition 1.21.1 while it is being worked out. */
#ifndef TOOLS_BEDROCK_JAVA_BLOCK_H
#define TOOLS_BEDROCK_JAVA_BLOCK_H

#include "tools/format/tree_draft.h"
#include "tools/io/buffer.h"

#define JAVA_BLOCK_MAX_PROPERTIES 8

typedef struct java_property {
    const char *key, *value;
} java_property;

typedef struct java_block {
    const char *name;                                    /* without "minecraft:" */
    java_property properties[JAVA_BLOCK_MAX_PROPERTIES]; /* by key */
    size_t count;
} java_block;

/* NULL if it is not set. */
const char *java_block_get(const java_block *block, const char *key);
bool java_block_has(const java_block *block, const char *key, const char *value);

/* NULL for the value removes the property. */
void java_block_set(java_block *block, const char *key, const char *value);

/* Takes the name and the properties of "lever[face=floor]", and keeps its other properties. */
void java_block_assign(java_block *block, memory_pool *pool, const char *state);

/* Replaces the contents of `text` with "oak_stairs[facing=east,half=top]". */
void java_block_spell(const java_block *block, byte_buffer *text);

/* An object with Name and Properties. */
tree_value java_block_tree(const java_block *block, memory_pool *pool, const char *key);

#endif
