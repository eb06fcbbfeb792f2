/* Ids, and lists of them written as one string: "torch *_torch potted_* *coral*". */
#ifndef TOOLS_PACK_PATTERNS_H
#define TOOLS_PACK_PATTERNS_H

#include "tools/io/pool.h"

#include <stdbool.h>

#define GAME_NAMESPACE "minecraft:"

const char *without_game_namespace(const char *id);

/* A * stands for any text at the start or the end of a pattern. The first pattern that fits
 * decides; one with ! in front says no. */
bool id_matches(const char *id, const char *patterns);

/* A copy of the first of a list, which then starts at the next. */
const char *take_pattern(const char **patterns, memory_pool *pool);

#endif
