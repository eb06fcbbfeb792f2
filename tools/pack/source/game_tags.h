/* The game's own tags, for packs that have no copy of the game beneath them. */
#ifndef TOOLS_PACK_GAME_TAGS_H
#define TOOLS_PACK_GAME_TAGS_H

#include "tools/pack/source/resources.h"

/* Ids and #tags with spaces between them, or NULL. */
const char *game_tag(resource_kind kind, const char *tag, memory_pool *pool);

/* NULL past the last. */
const char *game_structure_id(size_t index);

/* The tag of its biomes. */
const char *game_structure_tag(const char *id, memory_pool *pool);

#endif
