/* Makes trees, and changed copies of trees. Texts are not copied. */
#ifndef TOOLS_TREE_DRAFT_H
#define TOOLS_TREE_DRAFT_H

#include "tools/format/nbt_tag.h"
#include "tools/format/tree.h"

/* A list or object that can grow. `value` is complete at any time. */
typedef struct tree_draft {
    tree_value value;
    tree_value *items;
    size_t capacity;
    memory_pool *pool;
} tree_draft;

tree_draft draft_object(memory_pool *pool, const char *key);
tree_draft draft_list(memory_pool *pool, const char *key);

/* Of a list or an object, with the same items. */
tree_draft draft_copy(memory_pool *pool, const tree_value *value);

void draft_reserve(tree_draft *draft, size_t count);
void draft_add(tree_draft *draft, tree_value item);

/* For objects: in place of any member of the same name; only if there is none; and renaming. */
void draft_set(tree_draft *draft, tree_value member);
void draft_default(tree_draft *draft, tree_value member);
void draft_rename(tree_draft *draft, const char *key, const char *new_key);
void draft_remove(tree_draft *draft, const char *key);

tree_value tree_of_text(const char *key, const char *text);
tree_value tree_of_integer(const char *key, nbt_tag tag, int64_t integer);
tree_value tree_of_real(const char *key, nbt_tag tag, double real);

/* A copy that lives in the pool. */
const tree_value *tree_keep(memory_pool *pool, tree_value value);

/* A copy of a tree in which `change` has been at every object, a parent before what it holds.
 * It sets `items` to NULL to pass over that. */
typedef void tree_change(void *context, tree_draft *object);
tree_value tree_rewrite(memory_pool *pool, tree_value root, tree_change *change, void *context);

#endif
