#include "tools/io/parse.h"

#include "gen/core/fixed.h"
#include "gen/core/seed.h"
#include "tools/io/names.h"

#include <ctype.h>
#include <string.h>

#define HUGE_NUMBER 2000000000
#define MAX_WORD_BYTES 31
#define MAX_TYPED_Y 2047 /* no world of the game is higher, or deeper */

bool is_blank(const char *text) {
    return *trm_skip_blanks(text) == '\0';
}

bool starts_with_number(const char *text) {
    int64_t number = 0;
    return trm_take_number(&text, &number) != TRM_NO_NUMBER;
}

static bool take_character(const char **text, char wanted) {
    if (**text != wanted)
        return false;
    (*text)++;
    return true;
}

static int32_t within_huge(int64_t number) {
    if (number > HUGE_NUMBER)
        return HUGE_NUMBER;
    return number < -HUGE_NUMBER ? -HUGE_NUMBER : (int32_t)number;
}

static bool take_integer(const char **text, int32_t *value) {
    int64_t number = 0;
    if (trm_take_number(text, &number) == TRM_NO_NUMBER)
        return false;
    *value = within_huge(number);
    *text = trm_skip_blanks(*text);
    return true;
}

/* Spreadsheets divide cells by a semicolon or a tab, too. */
static bool take_position(const char **text, chunk_position *position) {
    return take_integer(text, &position->x) &&
           (take_character(text, ',') || take_character(text, ';') || (*text)[-1] == '\t') &&
           take_integer(text, &position->z);
}

bool parse_integer(const char *text, int32_t low, int32_t high, int32_t *value) {
    return take_integer(&text, value) && *text == '\0' && *value >= low && *value <= high;
}

bool parse_position(const char *text, chunk_position *position) {
    return take_position(&text, position) && *text == '\0';
}

/* The block that holds a coordinate. A zero in front gives away a thousands' comma: 1,050,40. */
static bool take_coordinate(const char **text, int32_t *block) {
    const char *const start = trm_skip_blanks(*text);
    const bool negative = !isdigit((unsigned char)*start) && *start != '+';
    int64_t number = 0;
    if (trm_take_number(text, &number) == TRM_NO_NUMBER ||
        (start[0] == '0' && isdigit((unsigned char)start[1])))
        return false;
    bool has_fraction = false;
    if (take_character(text, '.'))
        for (; isdigit((unsigned char)**text); (*text)++)
            has_fraction |= **text != '0';
    *block = within_huge(number) - (negative && has_fraction);
    return true;
}

bool parse_block_position(const char *text, chunk_position *position) {
    if (parse_position(text, position))
        return true;
    int32_t values[3] = {0};
    size_t count = 0;
    for (; count < TRM_COUNT(values) && !is_blank(text); count++) {
        const char *const behind_last = text;
        text = trm_skip_blanks(text);
        const bool divided = count == 0 || take_character(&text, ',') ||
                             take_character(&text, '/') || text != behind_last;
        if (!divided || !take_coordinate(&text, &values[count]))
            return false;
    }
    *position = (chunk_position){values[0], values[count == 3 ? 2 : 1]};
    return is_blank(text) && (count == 2 || (count == 3 && trm_abs(values[1]) <= MAX_TYPED_Y));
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
    int32_t zeros = 0;
    if (trm_take_number(text, seed) != TRM_NUMBER_FITS ||
        ((take_character(text, 'e') || take_character(text, 'E')) &&
         (!take_integer(text, &zeros) || zeros < 0)))
        return false;
    for (; zeros > 0 && *seed != 0; zeros--) {
        if (*seed > INT64_MAX / 10 || *seed < INT64_MIN / 10)
            return false;
        *seed *= 10;
    }
    *text = trm_skip_blanks(*text);
    return true;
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
    static const char *const units[] = {"", "B", "K", "KB", "KiB", "M", "MB", "MiB", NULL};
    static const uint8_t shifts[] = {0, 0, 10, 10, 10, 20, 20, 20};
    int32_t number = 0;
    size_t unit = 0;
    if (!take_integer(&text, &number) || number < 0 || !parse_name(text, units, &unit) ||
        (size_t)number > most >> shifts[unit])
        return false;
    *bytes = (size_t)number << shifts[unit];
    return true;
}

bool parse_flag(const char *text, bool *flag) {
    static const char *const names[] = {"false", "true", "0", "1", "no", "yes", "off", "on", NULL};
    size_t index = 0;
    if (!parse_name(text, names, &index))
        return false;
    *flag = index % 2 == 1;
    return true;
}

bool parse_dimension(const char *text, trm_dimension *dimension) {
    const plain_name name = plain_name_of(text);
    const size_t article = strncmp(name.text, "the_", 4) == 0 ? 4 : 0;
    size_t index = 0;
    if (!parse_name(name.text + article, dimension_names, &index))
        return false;
    *dimension = (trm_dimension)index;
    return true;
}

plain_name plain_name_of(const char *typed) {
    static const char game[] = "minecraft:";
    plain_name name = {{0}};
    size_t length = 0;
    for (typed = trm_skip_blanks(typed); !is_blank(typed); typed++) {
        if (length == sizeof name.text - 1)
            return (plain_name){{0}};
        name.text[length++] =
            (char)(*typed == ' ' || *typed == '-' ? '_' : tolower((unsigned char)*typed));
    }
    if (length >= sizeof game && memcmp(name.text, game, sizeof game - 1) == 0)
        memmove(name.text, name.text + sizeof game - 1, length + 2 - sizeof game);
    return name;
}

bool is_name(const char *typed, const char *name) {
    const plain_name one = plain_name_of(typed);
    const plain_name other = plain_name_of(name);
    return strcmp(one.text, other.text) == 0 && (one.text[0] != '\0' || is_blank(typed));
}

bool parse_name(const char *text, const char *const *names, size_t *index) {
    for (*index = 0; names[*index]; (*index)++)
        if (is_name(text, names[*index]))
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
