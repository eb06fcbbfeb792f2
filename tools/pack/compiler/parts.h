/* The steps of the compiler, and what they ask of each other. */
#ifndef TOOLS_PACK_PARTS_H
#define TOOLS_PACK_PARTS_H

#include "tools/pack/compiler/compiler.h"

/* Of records as they are in memory, and text. */
#define PACK_MAX_TABLE_BYTES ((size_t)64 << 20)
#define PACK_MAX_NESTING 16 /* of list elements, aliases and loot entries */

/* False after any failure, which outgrowing the limit is too. */
bool pack_has_room(pack_compiler *compiler);

/* Reads a file, marks it as used and makes it the one that messages are about. NULL if it fails,
 * and for a template that is already compiled. */
const tree_value *pack_read(pack_compiler *compiler, pack_resource *resource, memory_pool *pool);

/* Says that the current file asks for something that no pack has. */
void pack_warn_missing(pack_compiler *compiler, const tree_value *place, resource_kind kind,
                       const char *id);

/* A list of at most `most` items; NULL after a failure. */
const tree_value *pack_list(pack_compiler *compiler, const tree_value *object, const char *key,
                            size_t most);

/* Among the resources: a pack's data, and its overlays for our version. */
void add_files(pack_compiler *compiler, pack_files *files);

/* Structures first, then sets. */
void compile_structures(pack_compiler *compiler);
void compile_sets(pack_compiler *compiler);

trm_pack_biomes pack_biomes(pack_compiler *compiler, const tree_value *object, const char *key);
trm_pack_biomes pack_tagged_biomes(pack_compiler *compiler, const char *tag);

/* The total weight is 0 unless the provider is a weighted list. */
trm_pack_range compile_heights(pack_compiler *compiler, const tree_value *provider,
                               int32_t *total_weight);
trm_pack_range compile_aliases(pack_compiler *compiler, const tree_value *aliases);

/* These two only reserve a record; compile_pools and compile_loot_tables fill them all. */
int32_t pack_pool(pack_compiler *compiler, const tree_value *place, const char *id);
int32_t pack_loot_table(pack_compiler *compiler, const char *id);
void compile_pools(pack_compiler *compiler);
void compile_loot_tables(pack_compiler *compiler);

/* A pool's id, or the pool written out in place. */
int32_t pack_pool_of(pack_compiler *compiler, const tree_value *value, const char *what);

/* Its record alone: for a name that an alias stands for, which need not exist. */
int32_t pack_pool_name(pack_compiler *compiler, const char *id);

/* Warns if the pool does not exist and no alias stands for it. */
void pack_expect_pool(pack_compiler *compiler, const tree_value *place, const char *id);

int32_t pack_template(pack_compiler *compiler, const tree_value *place, const char *id);

/* TRM_PACK_NONE for a block entity that holds nothing worth keeping. */
int32_t pack_block_contents(pack_compiler *compiler, const tree_value *nbt, const char *block);

/* `offset` is where in its block the entity stands. */
int32_t pack_entity_contents(pack_compiler *compiler, const tree_value *nbt,
                             const double offset[3]);

/* From the tags that a compiled pack has kept. */
int32_t pack_copied_contents(pack_compiler *compiler, const char *id, const tree_value *nbt);

/* A table without a name that gives a list of items, each in its slot. */
int32_t pack_fixed_items(pack_compiler *compiler, const tree_value *items);

/* What only `pack --check` looks for. */
void note_loose_ends(pack_compiler *compiler);

static inline trm_pack_string pack_string(pack_compiler *compiler, const char *text) {
    return builder_string(&compiler->builder, text);
}

#endif
