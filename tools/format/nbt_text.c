#include "tools/format/nbt_text.h"

#include "tools/format/nbt_tag.h"
#include "tools/format/tree_builder.h"

#include <assert.h>
#include <ctype.h>
#include <errno.h>
#include <stdarg.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#define DIGITS "0123456789"
#define WORD_CHARACTERS DIGITS "abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ_-.+"

typedef struct snbt_reader {
    const char *text, *at;
    memory_pool *pool;
    tree_builder *builder;
    read_error *error;
} snbt_reader;

/* Takes NULL for no failure, as the builder gives it. */
static bool check(snbt_reader *reader, const char *failure) {
    return !failure ||
           READ_FAIL(reader->error, "character %td: %s", reader->at - reader->text + 1, failure);
}

static char peek(snbt_reader *reader) {
    reader->at += strspn(reader->at, " \t\r\n");
    return *reader->at;
}

static bool accept(snbt_reader *reader, char wanted) {
    const bool found = peek(reader) == wanted;
    reader->at += found;
    return found;
}

static bool is_quote(char character) {
    return character == '"' || character == '\'';
}

static const char *take_quoted(snbt_reader *reader) {
    const char *const start = reader->at + 1;
    size_t length = 0;
    for (; start[length] != *reader->at; length++) {
        length += start[length] == '\\';
        if (start[length] == '\0')
            return NULL;
    }
    char *const text = pool_take(reader->pool, length + 1, 1);
    for (size_t from = 0, to = 0; from < length; from++) {
        from += start[from] == '\\';
        text[to++] = start[from];
    }
    reader->at = start + length + 1;
    return text;
}

/* NULL if there is neither a word nor a string with an end. */
static const char *take_text(snbt_reader *reader) {
    if (is_quote(peek(reader)))
        return take_quoted(reader);
    const size_t length = strspn(reader->at, WORD_CHARACTERS);
    reader->at += length;
    return length > 0 ? pool_text(reader->pool, reader->at - length, length) : NULL;
}

static nbt_tag tag_of_suffix(const char *suffix, nbt_tag usual) {
    static const char suffixes[] = "bslfd";
    static const nbt_tag tags[] = {TAG_BYTE, TAG_SHORT, TAG_LONG, TAG_FLOAT, TAG_DOUBLE};
    if (*suffix == '\0')
        return usual;
    const char *const found = strchr(suffixes, tolower((unsigned char)*suffix));
    return found && suffix[1] == '\0' ? tags[found - suffixes] : TAG_STRING;
}

/* As in the game, a word that is no number of its type is a string. */
static tree_value value_of_word(const char *key, const char *word) {
    static const int64_t largest[] = {[TAG_BYTE] = INT8_MAX,
                                      [TAG_SHORT] = INT16_MAX,
                                      [TAG_INT] = INT32_MAX,
                                      [TAG_LONG] = INT64_MAX};
    if (strcmp(word, "true") == 0 || strcmp(word, "false") == 0)
        return tree_of_integer(key, TAG_BYTE, word[0] == 't');
    char *end = NULL;
    errno = 0;
    const int64_t integer = strtoll(word, &end, 10);
    nbt_tag tag = tag_of_suffix(end, TAG_INT);
    if (end > word && tag <= TAG_LONG) {
        const bool fits = errno == 0 && integer <= largest[tag] && integer >= -largest[tag] - 1;
        return fits ? tree_of_integer(key, tag, integer) : tree_of_text(key, word);
    }
    const double real = strtod(word, &end);
    tag = tag_of_suffix(end, TAG_DOUBLE);
    const bool is_decimal = end > word && (size_t)(end - word) <= strspn(word, DIGITS "+-.eE");
    return is_decimal && (tag == TAG_FLOAT || tag == TAG_DOUBLE) ? tree_of_real(key, tag, real)
                                                                 : tree_of_text(key, word);
}

/* After the bracket. "I;" makes it an array of ints. */
static nbt_tag take_list_tag(snbt_reader *reader) {
    const char kind = *reader->at;
    if ((kind != 'B' && kind != 'I' && kind != 'L') || reader->at[1] != ';')
        return TAG_LIST;
    reader->at += 2;
    return kind == 'B' ? TAG_BYTES : kind == 'I' ? TAG_INTS : TAG_LONGS;
}

static bool take_value(snbt_reader *reader, const char *key) {
    tree_value value = draft_object(reader->pool, key).value;
    if (accept(reader, '['))
        value = (tree_value){.key = key, .kind = TREE_LIST, .tag = (uint8_t)take_list_tag(reader)};
    if (value.kind == TREE_LIST || accept(reader, '{'))
        return check(reader, tree_builder_open(reader->builder, &value));
    const bool quoted = is_quote(peek(reader));
    const char *const text = take_text(reader);
    if (!text)
        return check(reader, "expected a value");
    value = quoted ? tree_of_text(key, text) : value_of_word(key, text);
    return check(reader, tree_builder_add(reader->builder, &value));
}

static bool close_level(snbt_reader *reader) {
    const tree_builder *const builder = reader->builder;
    const tree_value *const level = &tree_builder_top(reader->builder)->value;
    for (size_t i = 1; level->kind == TREE_LIST && i < level->count; i++)
        if (builder->waiting[builder->waiting_count - i].tag !=
            builder->waiting[builder->waiting_count - i - 1].tag)
            return check(reader, "a list holds values of two types");
    return check(reader, tree_builder_close(reader->builder));
}

static bool take_item_or_end(snbt_reader *reader) {
    const tree_value *const level = &tree_builder_top(reader->builder)->value;
    const bool separated = level->count == 0 || accept(reader, ',');
    if (accept(reader, level->kind == TREE_LIST ? ']' : '}'))
        return close_level(reader);
    if (!separated)
        return check(reader, "expected a comma or a closing bracket");
    if (level->kind == TREE_LIST)
        return take_value(reader, "");
    const char *const key = take_text(reader);
    return key && accept(reader, ':') ? take_value(reader, key)
                                      : check(reader, "expected a key and ':'");
}

const tree_value *snbt_read(memory_pool *pool, const char *text, read_error *error) {
    snbt_reader reader = {text, text, pool, tree_builder_create(pool), error};
    bool valid = peek(&reader) == '{' ? take_value(&reader, "") : check(&reader, "expected '{'");
    while (valid && reader.builder->depth > 0)
        valid = take_item_or_end(&reader);
    valid = valid && check(&reader, peek(&reader) == '\0' ? NULL : "text follows the end");
    const tree_value *const root = valid ? reader.builder->root : NULL;
    tree_builder_destroy(reader.builder);
    return root;
}

const char *snbt_quote(memory_pool *pool, const char *text) {
    char *const quoted = pool_take(pool, 2 * strlen(text) + 3, 1);
    char *next = quoted;
    *next++ = '"';
    for (; *text != '\0'; text++) {
        if (*text == '"' || *text == '\\')
            *next++ = '\\';
        *next++ = *text;
    }
    *next = '"';
    return quoted;
}

const char *snbt_id(memory_pool *pool, const char *name) {
    return snbt_quote(pool, strchr(name, ':') ? name : pool_print(pool, "minecraft:%s", name));
}

void draft_snbt(tree_draft *draft, const char *format, ...) {
    va_list arguments;
    va_start(arguments, format);
    const size_t length = (size_t)vsnprintf(NULL, 0, format, arguments);
    va_end(arguments);
    char *const text = pool_take(draft->pool, length + 3, 1);
    va_start(arguments, format);
    vsnprintf(text + 1, length + 1, format, arguments);
    va_end(arguments);
    text[0] = '{';
    text[length + 1] = '}';
    read_error error;
    const tree_value *const members = snbt_read(draft->pool, text, &error);
    assert(members);
    for (size_t i = 0; i < tree_count(members); i++)
        draft_set(draft, *tree_at(members, i));
}
