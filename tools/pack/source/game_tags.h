/* The game's own tags, for packs that have no copy of the game beneath them. */
#ifndef TOOLS_PACK_GAME_TAGS_H
#define TOOLS_PACK_GAME_TAGS_H

#include "tools/pack/source/resources.h"

/* Ids and #tags with spaces between them, or NULL. */
const char *game_tag(resource_kind kind, const char *tag);

typedef struct game_structure {
    const char *id;
    const char *tag; /* of its biomes, after "has_structure/"; NULL if that is its id */
} game_structure;

/* Ends with a NULL id. */
extern const game_structure game_structures[];

#endif
