/* Item stacks, and what containers hold. */
#ifndef TOOLS_JAVA_ITEMS_H
#define TOOLS_JAVA_ITEMS_H

#include "tools/export/java/tags.h"

/* An empty compound for an item without an id. `pack` may be NULL. */
tree_draft java_item(memory_pool *pool, const char *key, const trm_item *item,
                     const trm_pack *pack);

/* For a container whose other tags are set. It keeps a loot table that the game has, and its
 * template's items; otherwise it gets those that the library draws. */
void java_set_contents(tree_draft *tags, const trm_entity *entity, const trm_pack *pack);

#endif
