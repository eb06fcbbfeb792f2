/* The one reader of states as text: "minecraft:oak_stairs[facing=east,half=top]". It knows no
 * block, so it serves those of mods and of Bedrock Edition as well. */
#ifndef TRM_STATE_TEXT_H
#define TRM_STATE_TEXT_H

#include "gen/terrarium.h"

/* Part of a text. */
typedef struct trm_span {
    const char *text;
    size_t length;
} trm_span;

trm_span trm_span_of(const char *text);

/* As strcmp. */
int32_t trm_compare_span(trm_span span, const char *text);

/*     trm_state_reader reader = trm_read_state(text);
 *     while (trm_read_property(&reader))
 *         use reader.key and reader.value;
 *     if (reader.failed) ...
 */
typedef struct trm_state_reader {
    trm_span block; /* without "minecraft:" */
    trm_span key, value;
    const char *rest;
    bool in_brackets, failed;
} trm_state_reader;

trm_state_reader trm_read_state(const char *text);
bool trm_read_property(trm_state_reader *reader);

/* Whether it can be a key or a value. */
bool trm_is_state_word(const char *text);

/* Both leave a whole name, and return its end for the next property. */
char *trm_write_word(char *to, const char *word);
char *trm_write_property(char *end, bool is_first, const char *key, const char *value);

/* What a quarter turn, clockwise from above, makes of a key, and of its value. */
const char *trm_turned_key(const char *key);
const char *trm_turned_value(const char *key, const char *value);

#endif
