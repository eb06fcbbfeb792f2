/* What loot.c and game_loot.c share. */
#ifndef TOOLS_PACK_LOOT_H
#define TOOLS_PACK_LOOT_H

#include "tools/pack/compiler/parts.h"

#define LOOT_CERTAIN (1 << 24)

typedef struct loot_amount {
    int32_t least, most;
} loot_amount;

/* Of the entries that were added since there were `first_entry`. */
void add_loot_pool(pack_builder *builder, int32_t first_entry, loot_amount rolls, int32_t chance);

/* The built-in loot that is most like one of the game's tables, or NULL. */
const trm_loot *stand_in_loot(const char *table);
trm_pack_range add_stand_in_pools(pack_compiler *compiler, const trm_loot *loot);

#endif
