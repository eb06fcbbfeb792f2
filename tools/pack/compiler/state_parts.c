#include "tools/pack/compiler/state_parts.h"

#include "tools/pack/compiler/compiler.h"

#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#define WORD_LETTERS "abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ0123456789_-.:/"

static bool is_word(const char *text) {
    const size_t length = strspn(text, WORD_LETTERS);
    return length > 0 && length < STATE_WORD_BYTES && text[length] == '\0';
}

/* Takes the spaces and quotes around the word too. */
static bool take_word(const char **text, char *word, size_t capacity) {
    const char *start = *text + strspn(*text, " \"'");
    const size_t length = strspn(start, WORD_LETTERS);
    if (length == 0 || length >= capacity)
        return false;
    memcpy(word, start, length);
    word[length] = '\0';
    *text = start + length + strspn(start + length, " \"'");
    return true;
}

bool state_parse(state_parts *state, const char *text) {
    char block[STATE_BLOCK_BYTES];
    state->count = 0;
    if (!take_word(&text, block, sizeof block) || *pack_bare_id(block) == '\0')
        return false;
    snprintf(state->block, sizeof state->block, "%s", block_current_name(pack_bare_id(block)));
    if (*text != '[')
        return *text == '\0' || *text == '{' || *text == ']';
    for (text++; text[strspn(text, " ")] != ']'; text += *text == ',') {
        state_property property;
        if (!take_word(&text, property.key, sizeof property.key) || *text++ != '=' ||
            !take_word(&text, property.value, sizeof property.value) ||
            !state_set(state, property.key, property.value))
            return false;
    }
    return true;
}

/* Where the key is, or belongs. */
static size_t place_of(const state_parts *state, const char *key) {
    size_t at = 0;
    while (at < state->count && strcmp(state->properties[at].key, key) < 0)
        at++;
    return at;
}

const char *state_value(const state_parts *state, const char *key) {
    const size_t at = place_of(state, key);
    const bool found = at < state->count && strcmp(state->properties[at].key, key) == 0;
    return found ? state->properties[at].value : "";
}

bool state_is(const state_parts *state, const char *key, const char *value) {
    return strcmp(state_value(state, key), value) == 0;
}

void state_unset(state_parts *state, const char *key) {
    if (state_is(state, key, ""))
        return;
    const size_t at = place_of(state, key);
    memmove(&state->properties[at], &state->properties[at + 1],
            (--state->count - at) * sizeof(state_property));
}

bool state_set(state_parts *state, const char *key, const char *value) {
    if (!is_word(key) || !is_word(value))
        return false;
    state_property property;
    memcpy(property.key, key, strlen(key) + 1);
    memcpy(property.value, value, strlen(value) + 1);
    state_unset(state, property.key);
    if (state->count == STATE_MAX_PROPERTIES)
        return false;
    const size_t at = place_of(state, property.key);
    memmove(&state->properties[at + 1], &state->properties[at],
            (state->count++ - at) * sizeof property);
    state->properties[at] = property;
    return true;
}

void state_format(const state_parts *state, char text[STATE_TEXT_BYTES]) {
    int length = snprintf(text, STATE_TEXT_BYTES, "%s", state->block);
    for (size_t i = 0; i < state->count; i++)
        length += snprintf(text + length, (size_t)(STATE_TEXT_BYTES - length), "%c%s=%s%s",
                           i == 0 ? '[' : ',', state->properties[i].key, state->properties[i].value,
                           i + 1 == state->count ? "]" : "");
}

/* Each word of a row turns into the next. */
static const char *const compass[][4] = {{"north", "east", "south", "west"}};
static const char *const axes[][4] = {{"x", "z", "x", "z"}};
static const char *const courses[][4] = {
    {"north_south", "east_west", "north_south", "east_west"},
    {"ascending_north", "ascending_east", "ascending_south", "ascending_west"},
    {"north_east", "south_east", "south_west", "north_west"},
    {"north_up", "east_up", "south_up", "west_up"},
    {"up_north", "up_east", "up_south", "up_west"},
    {"down_north", "down_east", "down_south", "down_west"},
};

static const char *next_word(const char *word, const char *const (*rows)[4], size_t row_count) {
    for (size_t i = 0; i < 4 * row_count; i++)
        if (strcmp(word, rows[i / 4][i % 4]) == 0)
            return rows[i / 4][(i + 1) % 4];
    return word;
}

static const char *turned_value(const state_property *property) {
    static const char *const sixteenths[][4] = {{"0", "4", "8", "12"},
                                                {"1", "5", "9", "13"},
                                                {"2", "6", "10", "14"},
                                                {"3", "7", "11", "15"}};
    if (strcmp(property->key, "facing") == 0)
        return next_word(property->value, compass, 1);
    if (strcmp(property->key, "axis") == 0)
        return next_word(property->value, axes, 1);
    if (strcmp(property->key, "rotation") == 0)
        return next_word(property->value, sixteenths, 4);
    if (strcmp(property->key, "shape") == 0 || strcmp(property->key, "orientation") == 0)
        return next_word(property->value, courses, sizeof courses / sizeof *courses);
    return property->value;
}

void state_turn(state_parts *state) {
    const state_parts before = *state;
    state->count = 0;
    for (size_t i = 0; i < before.count; i++)
        state_set(state, next_word(before.properties[i].key, compass, 1),
                  turned_value(&before.properties[i]));
}
