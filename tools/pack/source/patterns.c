#include "tools/pack/source/patterns.h"

#include <string.h>

const char *take_pattern(const char **patterns, memory_pool *pool) {
    const char *first = *patterns;
    const size_t length = strcspn(first, " ");
    *patterns += length + (first[length] == ' ');
    return pool_text(pool, first, length);
}

const char *without_game_namespace(const char *id) {
    const size_t length = sizeof GAME_NAMESPACE - 1;
    return strncmp(id, GAME_NAMESPACE, length) == 0 ? id + length : id;
}
