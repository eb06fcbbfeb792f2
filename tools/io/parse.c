#include "tools/io/parse.h"

#include "gen/core/fixed.h"

#include <errno.h>
#include <inttypes.h>
#include <string.h>

#define HUGE_NUMBER 2000000000
#define MAX_WORD_BYTES 31

static bool is_digit(char character) {
    return character >= '0' && character <= '9';
}

static void skip_blanks(const char **text) {
    *text += strspn(*text, " \t");
}

static bool take_character(const char **text, char wanted) {
    if (**text != wanted)
        return false;
    (*text)++;
    return true;
}

static bool take_integer(const char **text, int32_t *value) {
    skip_blanks(text);
    const bool negative = take_character(text, '-');
    if (!negative)
        take_character(text, '+');
    if (!is_digit(**text))
        return false;
    int64_t magnitude = 0;
    for (; is_digit(**text); (*text)++) {
        magnitude = magnitude * 10 + (**text - '0');
        if (magnitude > HUGE_NUMBER)
            magnitude = HUGE_NUMBER;
    }
    *value = (int32_t)(negative ? -magnitude : magnitude);
    skip_blanks(text);
    return true;
}

static bool take_position(const char **text, chunk_position *position) {
    return take_integer(text, &position->x) && take_character(text, ',') &&
           take_integer(text, &position->z);
}

bool parse_integer(const char *text, int32_t low, int32_t high, int32_t *value) {
    return take_integer(&text, value) && *text == '\0' && *value >= low && *value <= high;
}

bool parse_position(const char *text, chunk_position *position) {
    return take_position(&text, position) && *text == '\0';
}

bool parse_area(const char *text, chunk_area *area) {
    chunk_position a;
    chunk_position b;
    if (!take_position(&text, &a) || !take_character(&text, ':') || !parse_position(text, &b))
        return false;
    *area = (chunk_area){{trm_min(a.x, b.x), trm_min(a.z, b.z)},
                         {trm_max(a.x, b.x), trm_max(a.z, b.z)}};
    return true;
}

static bool take_seed(const char **text, int64_t *seed) {
    char *end = NULL;
    errno = 0;
    const intmax_t number = strtoimax(*text, &end, 10);
    const bool fits = end != *text && errno == 0 && (int64_t)number == number;
    *seed = (int64_t)number;
    *text = end;
    return fits;
}

bool parse_seeds(const char *text, seed_range *seeds) {
    if (!take_seed(&text, &seeds->first))
        return false;
    seeds->last = seeds->first;
    if (take_character(&text, '.') &&
        !(take_character(&text, '.') && take_seed(&text, &seeds->last)))
        return false;
    return *text == '\0';
}

bool parse_shard(const char *text, task_shard *shard) {
    int32_t number = 0;
    if (!take_integer(&text, &number) || !take_character(&text, '/') ||
        !parse_integer(text, 1, MAX_SHARDS, &shard->count))
        return false;
    shard->index = number - 1;
    return number >= 1 && number <= shard->count;
}

bool parse_bytes(const char *text, size_t most, size_t *bytes) {
    static const char *const units[] = {"", "K", "k", "KiB", "M", "MiB", NULL};
    static const uint8_t shifts[] = {0, 10, 10, 10, 20, 20};
    int32_t number = 0;
    size_t unit = 0;
    if (!take_integer(&text, &number) || number < 0 || !parse_name(text, units, &unit) ||
        (size_t)number > most >> shifts[unit])
        return false;
    *bytes = (size_t)number << shifts[unit];
    return true;
}

bool parse_name(const char *text, const char *const *names, size_t *index) {
    for (*index = 0; names[*index]; (*index)++)
        if (strcmp(text, names[*index]) == 0)
            return true;
    return false;
}

static int32_t edit_distance(const char *typed, const char *word, size_t length) {
    int32_t row[MAX_WORD_BYTES + 1] = {0};
    for (size_t i = 0; i <= length; i++)
        row[i] = (int32_t)i;
    for (; *typed != '\0'; typed++) {
        int32_t diagonal = row[0]++;
        for (size_t i = 1; i <= length; i++) {
            const int32_t replaced = diagonal + (*typed != word[i - 1]);
            diagonal = row[i];
            row[i] = trm_min(replaced, trm_min(row[i], row[i - 1]) + 1);
        }
    }
    return row[length];
}

static bool neighbours_swapped(const char *typed, const char *word) {
    while (*typed != '\0' && *typed == *word) {
        typed++;
        word++;
    }
    return typed[0] != '\0' && word[0] != '\0' && typed[0] == word[1] && typed[1] == word[0] &&
           strcmp(typed + 2, word + 2) == 0;
}

bool resembles(const char *typed, const char *word) {
    const size_t typed_length = strlen(typed);
    const size_t length = strlen(word);
    if (typed_length < 3 || length > MAX_WORD_BYTES)
        return false;
    return strncmp(typed, word, typed_length < length ? typed_length : length) == 0 ||
           neighbours_swapped(typed, word) ||
           edit_distance(typed, word, length) <= (length > 4 ? 2 : 1);
}
