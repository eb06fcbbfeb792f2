/* What the parts of the pack compiler share. After the first failure nothing more is reported, and
 * every function still returns something harmless: only long loops need to look at `failed`. */
#ifndef TOOLS_PACK_COMPILER_H
#define TOOLS_PACK_COMPILER_H

#include "tools/format/tree.h"
#include "tools/pack/compiler/builder.h"
#include "tools/pack/source/resources.h"

#define PACK_MAX_STATES 32767

typedef struct pack_compiler {
    pack_builder builder;
    pack_resources resources;
    name_map indices[TRM_PACK_TABLE_COUNT]; /* of the records that have been given out, by name */
    name_map said;                          /* nothing is said twice */
    memory_pool scratch;                    /* freed after each structure, pool and loot table */
    const char *file;                       /* the one that messages are about */
    const char *only;                       /* see pack_options */
    byte_buffer *findings;                  /* NULL unless the pack is being checked */
    size_t warnings, notes;
    bool misses_the_game; /* an id of its namespace is missing */
    bool failed;
} pack_compiler;

/* ---- Messages. They name the file, and the line of `place` unless that is NULL. ---- */

PRINTF_LIKE(3)
void pack_fail(pack_compiler *compiler, const tree_value *place, const char *format, ...);

/* Something will be missing from the world. */
PRINTF_LIKE(3)
void pack_warn(pack_compiler *compiler, const tree_value *place, const char *format, ...);

/* Only for `pack --check`: what is not used, or only roughly. */
PRINTF_LIKE(3)
void pack_note(pack_compiler *compiler, const tree_value *place, const char *format, ...);

/* ---- Fields of an object. They fail if one is missing, of another kind or out of range. ---- */

#define PACK_REQUIRED INT64_MIN /* in place of a fallback */

/* NULL after a failure. TREE_REAL asks for any number. */
const tree_value *pack_field(pack_compiler *compiler, const tree_value *object, const char *key,
                             tree_kind kind);
int32_t pack_integer(pack_compiler *compiler, const tree_value *object, const char *key,
                     int32_t least, int32_t most, int64_t fallback);
bool pack_flag(pack_compiler *compiler, const tree_value *object, const char *key, bool fallback);

/* The index among `names`, which end with NULL. Case and "minecraft:" do not count. */
int32_t pack_choice(pack_compiler *compiler, const tree_value *object, const char *key,
                    const char *const *names, int64_t fallback);

/* Without "minecraft:". "" after a failure. */
const char *pack_id(pack_compiler *compiler, const tree_value *object, const char *key);
const char *pack_id_of(pack_compiler *compiler, const tree_value *value, const char *what);
const char *pack_bare_id(const char *id);

/* For a message: "minecraft:" where the id has no namespace, else "". */
const char *pack_namespace(const char *id);

/* nextFloat() times 2^24 is below this exactly where nextFloat() is below the chance. */
int32_t pack_chance(double chance);

/* ---- Records by name. The first use of a name makes its record. ---- */

/* From "oak_stairs[facing=east]", or from an object with Name and Properties. */
int32_t pack_state_named(pack_compiler *compiler, const char *text);
int32_t pack_state(pack_compiler *compiler, const tree_value *value);

/* What trm_pack_state.block holds for a block's id. */
trm_pack_string pack_block(pack_compiler *compiler, const char *id);

/* Adds the ids in a tag ("#doors" or "doors") to `members`, optional ones with the value 0. False
 * if neither a pack nor the built-in facts know it; that has been warned of. */
bool pack_tag_members(pack_compiler *compiler, resource_kind kind, const tree_value *place,
                      const char *tag, name_map *members);

/* A trm_pack_contents: a block entity such as "brushable_block" that holds a loot table. */
int32_t pack_loot_contents(pack_compiler *compiler, const char *id, const char *loot_table);

/* In processors.c: appends a list of processors to TRM_PACK_NUMBERS. */
void compile_processors(pack_compiler *compiler, const tree_value *processors);

static inline int32_t pack_add_number(pack_compiler *compiler, int32_t value) {
    return builder_add(&compiler->builder, TRM_PACK_NUMBERS, &value);
}

#endif
