/* Ids, and lists of them written as one string, as trm_name_matches takes them. */
#ifndef TOOLS_PACK_PATTERNS_H
#define TOOLS_PACK_PATTERNS_H

#include "gen/terrarium.h"
#include "tools/io/pool.h"

#define GAME_NAMESPACE "minecraft:"

const char *without_game_namespace(const char *id);

/* A copy of the first of a list, which then starts at the next. */
const char *take_pattern(const char **patterns, memory_pool *pool);

#endif
