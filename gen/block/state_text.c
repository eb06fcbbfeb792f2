#include "gen/block/state_text.h"

#include "gen/block/words.h"
#include "gen/core/fixed.h"

trm_span trm_span_of(const char *text) {
    size_t length = 0;
    while (text[length] != '\0')
        length++;
    return (trm_span){text, length};
}

int32_t trm_compare_span(trm_span span, const char *text) {
    for (size_t i = 0; i < span.length; i++)
        if (span.text[i] != text[i])
            return (uint8_t)span.text[i] - (uint8_t)text[i];
    return -(int32_t)(uint8_t)text[span.length];
}

static bool is_letter_of_id(char letter) {
    /* The digits lie between "-./" and ':'. */
    return (letter >= 'a' && letter <= 'z') || letter == '_' || (letter >= '-' && letter <= ':') ||
           (letter >= 'A' && letter <= 'Z');
}

static const char *past_padding(const char *text) {
    while (*text == ' ' || *text == '"' || *text == '\'')
        text++;
    return text;
}

/* Takes the spaces and quotes around the word too. */
static trm_span read_state_word(trm_state_reader *reader) {
    const char *const start = past_padding(reader->rest);
    const char *end = start;
    while (is_letter_of_id(*end))
        end++;
    reader->rest = past_padding(end);
    reader->failed |= end == start;
    return (trm_span){start, (size_t)(end - start)};
}

trm_state_reader trm_read_state(const char *text) {
    const char *const bare = trm_after_word(past_padding(text), "minecraft:");
    trm_state_reader reader = {.rest = bare ? bare : text};
    reader.block = read_state_word(&reader);
    reader.in_brackets = *reader.rest == '[';
    reader.rest += reader.in_brackets;
    return reader;
}

bool trm_read_property(trm_state_reader *reader) {
    if (reader->failed || !reader->in_brackets)
        return false;
    const char *const next = past_padding(reader->rest);
    if (*next == ']') {
        reader->rest = next + 1;
        reader->in_brackets = false;
        return false;
    }
    reader->key = read_state_word(reader);
    reader->failed |= *reader->rest != '=';
    if (reader->failed)
        return false;
    reader->rest++;
    reader->value = read_state_word(reader);
    reader->rest += *reader->rest == ',';
    return !reader->failed;
}

bool trm_is_state_word(const char *text) {
    const char *end = text;
    while (is_letter_of_id(*end))
        end++;
    return end > text && *end == '\0';
}

char *trm_write_word(char *to, const char *word) {
    for (; *word != '\0'; word++)
        *to++ = *word;
    *to = '\0';
    return to;
}

char *trm_write_property(char *end, bool is_first, const char *key, const char *value) {
    end = is_first ? trm_write_word(end, "[") : trm_write_word(end - 1, ",");
    end = trm_write_word(trm_write_word(end, key), "=");
    return trm_write_word(trm_write_word(end, value), "]");
}

/* ---- Turning ---- */

typedef struct turning_words {
    const char *key;
    const char *words[4]; /* each turns into the next */
} turning_words;

static const turning_words turning_values[] = {
    {"facing", {"north", "east", "south", "west"}},
    {"axis", {"x", "z", "x", "z"}},
    {"rotation", {"0", "4", "8", "12"}},
    {"rotation", {"1", "5", "9", "13"}},
    {"rotation", {"2", "6", "10", "14"}},
    {"rotation", {"3", "7", "11", "15"}},
    {"shape", {"north_south", "east_west", "north_south", "east_west"}},
    {"shape", {"ascending_north", "ascending_east", "ascending_south", "ascending_west"}},
    {"shape", {"north_east", "south_east", "south_west", "north_west"}},
    {"orientation", {"north_up", "east_up", "south_up", "west_up"}},
    {"orientation", {"up_north", "up_east", "up_south", "up_west"}},
    {"orientation", {"down_north", "down_east", "down_south", "down_west"}},
};

const char *trm_turned_value(const char *key, const char *value) {
    const trm_span wanted_key = trm_span_of(key);
    const trm_span wanted = trm_span_of(value);
    for (size_t row = 0; row < TRM_COUNT(turning_values); row++) {
        if (trm_compare_span(wanted_key, turning_values[row].key) != 0)
            continue;
        for (size_t i = 0; i < 4; i++)
            if (trm_compare_span(wanted, turning_values[row].words[i]) == 0)
                return turning_values[row].words[(i + 1) % 4];
    }
    return value;
}

const char *trm_turned_key(const char *key) {
    return trm_turned_value("facing", key);
}
