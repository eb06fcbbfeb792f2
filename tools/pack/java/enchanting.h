/* Which enchantments a loot function may give an item. */
#ifndef TOOLS_PACK_ENCHANTING_H
#define TOOLS_PACK_ENCHANTING_H

#include "tools/pack/compiler/compiler.h"

/* For enchant_randomly, and with `levels` above 0 for enchant_with_levels. `options` is an id, a
 * tag, a list or NULL. */
trm_pack_range pack_enchantments(pack_compiler *compiler, const char *item,
                                 const tree_value *options, int32_t levels);

trm_pack_range pack_one_enchantment(pack_compiler *compiler, const char *id, int32_t min_level,
                                    int32_t max_level);

#endif
