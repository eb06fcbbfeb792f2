/* The items of Java Edition 1.21.1: its blocks, but for some, and those that are no block. */
#ifndef TOOLS_PACK_ITEM_IDS_H
#define TOOLS_PACK_ITEM_IDS_H

#include <stdbool.h>

/* `id` is without "minecraft:". */
bool is_game_item(const char *id);

#endif
