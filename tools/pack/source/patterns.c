#include "tools/pack/source/patterns.h"

#include <string.h>

static bool fits(const char *id, size_t id_length, const char *pattern, size_t length) {
    const bool open_start = pattern[0] == '*';
    pattern += open_start;
    length -= open_start;
    const bool open_end = length > 0 && pattern[length - 1] == '*';
    length -= open_end;
    if (length > id_length)
        return false;
    const size_t last = open_start ? id_length - length : 0;
    for (size_t at = open_end ? 0 : id_length - length; at <= last; at++)
        if (memcmp(id + at, pattern, length) == 0)
            return true;
    return false;
}

bool id_matches(const char *id, const char *patterns) {
    const size_t id_length = strlen(id);
    while (*patterns != '\0') {
        const bool denies = *patterns == '!';
        patterns += denies;
        const size_t length = strcspn(patterns, " ");
        if (fits(id, id_length, patterns, length))
            return !denies;
        patterns += length + (patterns[length] == ' ');
    }
    return false;
}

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
