/* What the files that compile loot share. */
#ifndef TOOLS_PACK_LOOT_H
#define TOOLS_PACK_LOOT_H

#include "tools/format/tree_draft.h"
#include "tools/pack/compiler/parts.h"

#define LOOT_CERTAIN (1 << 24)

typedef struct loot_amount {
    int32_t least, most;
} loot_amount;

/* Of a number or a number provider. */
loot_amount loot_amount_of(pack_compiler *compiler, const tree_value *value);

/* From an object of NBT or JSON. False if that is missing, or cannot be NBT. */
bool add_components(tree_draft *components, const tree_value *given);

/* False for a function that it does not know, or cannot read. */
bool apply_component_function(pack_compiler *compiler, const tree_value *function, const char *item,
                              tree_draft *components);

/* A loot entry's item. If it has components, they are kept for trm_item_tags. */
trm_pack_string pack_item(pack_compiler *compiler, const char *id, const tree_value *components);

/* Of the entries that were added since there were `first_entry`. */
void add_loot_pool(pack_builder *builder, int32_t first_entry, loot_amount rolls, int32_t chance);

/* The built-in loot that is most like one of the game's tables, or NULL. */
const trm_loot *stand_in_loot(const char *table);
trm_pack_range add_stand_in_pools(pack_compiler *compiler, const trm_loot *loot);

#endif
