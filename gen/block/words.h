/* Looks into the names of blocks and features. */
#ifndef TRM_JIGSAW_WORDS_H
#define TRM_JIGSAW_WORDS_H

#include <stdbool.h>
#include <stddef.h>

/* What follows `word` at the start of `text`, or NULL. */
static inline const char *trm_after_word(const char *text, const char *word) {
    for (; *word != '\0'; word++, text++)
        if (*text != *word)
            return NULL;
    return text;
}

/* Whether a state is one of that block. */
static inline bool trm_is_state_of(const char *state, const char *block) {
    const char *rest = trm_after_word(state, block);
    return rest && (*rest == '\0' || *rest == '[');
}

static inline bool trm_has_word(const char *text, const char *word) {
    for (; *text != '\0'; text++)
        if (trm_after_word(text, word))
            return true;
    return false;
}

#endif
