#include "tools/pack/bedrock/words.h"
#include "tools/pack/source/patterns.h"

#include <stdlib.h>
#include <string.h>

static const char *next_word(const char *word, size_t length) {
    return word + length + (word[length] == ' ');
}

const char *words_value(memory_pool *pool, const char *words, const char *key) {
    char *end = NULL;
    long skipped = strtol(key, &end, 10);
    const bool by_place = end != key && *end == '\0' && skipped >= 0;
    const size_t key_length = strlen(key);
    for (const char *word = words; *word != '\0';) {
        const size_t length = strcspn(word, " ");
        const size_t head = strcspn(word, " :");
        if (head == length && by_place && skipped-- == 0)
            return pool_text(pool, word, length);
        if (head < length && head == key_length && memcmp(word, key, head) == 0)
            return pool_text(pool, word + head + 1, length - head - 1);
        word = next_word(word, length);
    }
    return NULL;
}

const char *words_replace(memory_pool *pool, const char *name, const char *part, const char *with) {
    const char *const found = strstr(name, part);
    return found
               ? pool_print(pool, "%.*s%s%s", (int)(found - name), name, with, found + strlen(part))
               : name;
}

const char *with_game_namespace(memory_pool *pool, const char *id) {
    return strchr(id, ':') ? id : pool_print(pool, GAME_NAMESPACE "%s", id);
}
