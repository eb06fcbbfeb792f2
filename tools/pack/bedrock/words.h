/* Tables written as words with spaces between them. */
#ifndef TOOLS_BEDROCK_WORDS_H
#define TOOLS_BEDROCK_WORDS_H

#include "gen/terrarium.h"
#include "tools/io/pool.h"

/* Looks a key up among words such as "key:value", or a number among plain words, counting from 0.
 * NULL if it is not there. */
const char *words_value(memory_pool *pool, const char *words, const char *key);

/* The name with its first `part` replaced; the same pointer if it has none. */
const char *words_replace(memory_pool *pool, const char *name, const char *part, const char *with);

const char *with_game_namespace(memory_pool *pool, const char *id);

#endif
