/* The translators of an add-on's files. Each returns the tree of the Java file, or NULL after a
 * report. JSON keeps its lines, so that the compiler's messages point into the add-on. */
#ifndef TOOLS_BEDROCK_TRANSLATE_H
#define TOOLS_BEDROCK_TRANSLATE_H

#include "tools/pack/source/files.h"

#define BEDROCK_MAX_BLOCKS 500000 /* in one template, without structure voids */
#define BEDROCK_MAX_PALETTE 16384

#define BEDROCK_STRUCTURE "minecraft:jigsaw"
#define BEDROCK_SET "minecraft:structure_set"
#define BEDROCK_POOL "minecraft:template_pool"
#define BEDROCK_PROCESSORS "minecraft:processor_list"

const tree_value *bedrock_structure(pack_files *addon, size_t file, memory_pool *pool);
const tree_value *bedrock_set(pack_files *addon, size_t file, memory_pool *pool);
const tree_value *bedrock_pool(pack_files *addon, size_t file, memory_pool *pool);
const tree_value *bedrock_processors(pack_files *addon, size_t file, memory_pool *pool);
const tree_value *bedrock_loot_table(pack_files *addon, size_t file, memory_pool *pool);
const tree_value *bedrock_template(pack_files *addon, size_t file, memory_pool *pool);

/* The id of "structures/FOLDER/REST.mcstructure" is "FOLDER:REST". Takes what follows the first
 * slash, with or without the extension. */
const char *bedrock_template_id(memory_pool *pool, const char *path);

#endif
