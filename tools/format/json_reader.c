#include "tools/format/json_reader.h"

#include "tools/format/tree_builder.h"
#include "tools/format/unicode.h"

#include <ctype.h>
#include <errno.h>
#include <inttypes.h>
#include <stdlib.h>
#include <string.h>

#define DIGITS "0123456789"
#define WORD_ENDS " \t\n,:[]{}\"/"
#define QUOTED_WORD_BYTES 24

typedef struct text_place {
    uint32_t line, column;
} text_place;

typedef struct json_reader {
    const char *next;
    const char *counted; /* `place` is that of this character */
    text_place place;
    tree_builder *builder;
    byte_buffer spelling;
    read_error *error;
} json_reader;

static text_place place_of_next(json_reader *reader) {
    for (; reader->counted < reader->next; reader->counted++)
        if (*reader->counted == '\n')
            reader->place = (text_place){reader->place.line + 1, 1};
        else
            reader->place.column += (*reader->counted & 0xC0) != 0x80;
    return reader->place;
}

static bool fail(json_reader *reader, const char *cause) {
    const text_place place = place_of_next(reader);
    return READ_FAIL(reader->error, "line %" PRIu32 ", column %" PRIu32 ": %s", place.line,
                     place.column, cause);
}

static bool within_limits(json_reader *reader, const char *complaint) {
    return !complaint || fail(reader, complaint);
}

static bool unexpected(json_reader *reader, const char *expected) {
    read_error cause;
    if (*reader->next != '\0') {
        size_t length = strcspn(reader->next, WORD_ENDS);
        length = length > QUOTED_WORD_BYTES ? QUOTED_WORD_BYTES : length + (length == 0);
        while ((reader->next[length] & 0xC0) == 0x80)
            length++;
        read_error_set(&cause, "expected %s, not '%.*s'", expected, (int)length, reader->next);
    } else if (reader->builder->depth > 0) {
        const tree_value *const open = &tree_builder_top(reader->builder)->value;
        read_error_set(&cause, "the file ends inside %s that starts on line %" PRIu32,
                       tree_kind_name(open), open->line);
    } else
        read_error_set(&cause, "the file is empty");
    return fail(reader, cause.text);
}

static bool skip_blanks(json_reader *reader) {
    for (;;) {
        while (*reader->next == ' ' || *reader->next == '\n' || *reader->next == '\t')
            reader->next++;
        const char *const at = reader->next;
        if (at[0] == '#' || (at[0] == '/' && at[1] == '/'))
            reader->next += strcspn(at, "\n");
        else if (at[0] == '/' && at[1] == '*') {
            const char *const end = strstr(at + 2, "*/");
            if (!end)
                return fail(reader, "this comment never ends");
            reader->next = end + 2;
        } else
            return true;
    }
}

static bool take(json_reader *reader, char character) {
    const bool found = *reader->next == character;
    reader->next += found;
    return found;
}

static bool read_unit(const char *escape, uint32_t *unit) {
    char digits[5] = {0};
    if (escape[0] != '\\' || escape[1] != 'u')
        return false;
    for (size_t i = 0; i < 4; i++) {
        digits[i] = escape[2 + i];
        if (!isxdigit((unsigned char)digits[i]))
            return false;
    }
    *unit = (uint32_t)strtoul(digits, NULL, 16);
    return true;
}

static bool take_escape(json_reader *reader) {
    static const char letters[] = "\"\\/'bfnrt";
    static const char meanings[] = "\"\\/'\b\f\n\r\t";
    const char *const letter = memchr(letters, reader->next[1], sizeof letters - 1);
    if (letter) {
        buffer_append(&reader->spelling, &meanings[letter - letters], 1);
        reader->next += 2;
        return true;
    }
    uint32_t first = 0;
    uint32_t second = 0;
    if (!read_unit(reader->next, &first))
        return fail(reader, "an unknown escape; write a backslash as \\\\");
    const uint32_t joined =
        read_unit(reader->next + 6, &second) ? unicode_join_surrogates(first, second) : 0;
    unicode_append(&reader->spelling, joined ? joined : first);
    reader->next += joined ? 12 : 6;
    return true;
}

static bool is_quote(char character) {
    return character == '"' || character == '\'';
}

/* Line breaks may stand in a string, as the game has it. */
static bool take_string(json_reader *reader, const char **text) {
    const char *const opening = reader->next++;
    reader->spelling.count = 0;
    while (!take(reader, *opening)) {
        const size_t plain = strcspn(reader->next, *opening == '"' ? "\"\\" : "'\\");
        buffer_append(&reader->spelling, reader->next, plain);
        reader->next += plain;
        if (*reader->next == '\0') {
            reader->next = opening;
            return fail(reader, "this string never ends");
        }
        if (*reader->next == '\\' && !take_escape(reader))
            return false;
    }
    *text = pool_text(reader->builder->pool, (const char *)reader->spelling.bytes,
                      reader->spelling.count);
    return true;
}

static bool read_number(const char *word, size_t length, tree_value *value) {
    if (length == 0 || strspn(word, DIGITS "+-.eE") != length)
        return false;
    char *end = NULL;
    errno = 0;
    value->kind = TREE_INTEGER;
    value->integer = strtoll(word, &end, 10);
    if (end != word + length || errno != 0) {
        value->kind = TREE_REAL;
        value->real = strtod(word, &end);
    }
    return end == word + length;
}

static bool take_word(json_reader *reader, tree_value *value) {
    const char *const word = reader->next;
    const size_t length = strcspn(word, WORD_ENDS "#");
    const bool is_true = length == 4 && memcmp(word, "true", 4) == 0;
    if (is_true || (length == 5 && memcmp(word, "false", 5) == 0)) {
        value->kind = TREE_BOOL;
        value->integer = is_true;
    } else if (length == 4 && memcmp(word, "null", 4) == 0)
        value->kind = TREE_NULL;
    else if (!read_number(word, length, value))
        return unexpected(reader, "a value");
    reader->next += length;
    return true;
}

/* Of a list or an object, only the opening. */
static bool take_value(json_reader *reader, const char *key) {
    if (!skip_blanks(reader))
        return false;
    const text_place place = place_of_next(reader);
    tree_value value = {.key = key, .line = place.line, .column = place.column, .kind = TREE_TEXT};
    const char first = *reader->next;
    if (first == '{' || first == '[') {
        value.kind = first == '{' ? TREE_OBJECT : TREE_LIST;
        return within_limits(reader, tree_builder_open(reader->builder, &value)) &&
               take(reader, first);
    }
    return (is_quote(first) ? take_string(reader, &value.text) : take_word(reader, &value)) &&
           within_limits(reader, tree_builder_add(reader->builder, &value));
}

static bool take_key(json_reader *reader, const char **key) {
    if (is_quote(*reader->next))
        return take_string(reader, key);
    const size_t length = strcspn(reader->next, WORD_ENDS "#");
    if (length == 0)
        return unexpected(reader, "a name");
    *key = pool_text(reader->builder->pool, reader->next, length);
    reader->next += length;
    return true;
}

static bool take_member(json_reader *reader) {
    const char *key = NULL;
    if (!take_key(reader, &key) || !skip_blanks(reader))
        return false;
    return take(reader, ':') ? take_value(reader, key) : unexpected(reader, "':'");
}

static bool take_item_or_end(json_reader *reader) {
    const tree_value *const open = &tree_builder_top(reader->builder)->value;
    const bool in_object = open->kind == TREE_OBJECT;
    if (!skip_blanks(reader))
        return false;
    const bool separated = open->count == 0 || take(reader, ',');
    if (!skip_blanks(reader))
        return false;
    if (take(reader, in_object ? '}' : ']'))
        return within_limits(reader, tree_builder_close(reader->builder));
    if (!separated)
        return unexpected(reader, in_object ? "',' or '}'" : "',' or ']'");
    return in_object ? take_member(reader) : take_value(reader, "");
}

static bool take_document(json_reader *reader) {
    bool valid = take_value(reader, "");
    while (valid && reader->builder->depth > 0)
        valid = take_item_or_end(reader);
    return valid && skip_blanks(reader) &&
           (*reader->next == '\0' || unexpected(reader, "the end of the file"));
}

const tree_value *json_read(memory_pool *pool, const uint8_t *bytes, size_t count,
                            read_error *error) {
    if (count > JSON_MAX_BYTES) {
        read_error_set(error, "too large: a JSON file may have %zu MiB", JSON_MAX_BYTES >> 20);
        return NULL;
    }
    byte_buffer text = {0};
    const char *complaint = unicode_decode(bytes, count, false, &text);
    if (complaint) { /* the game passes over bytes that are not UTF-8, so packs have them */
        text.count = 0;
        complaint = unicode_decode(bytes, count, true, &text);
    }
    const char *const start = buffer_text(&text);
    json_reader reader = {.next = complaint ? start + text.count : start,
                          .counted = start,
                          .place = {1, 1},
                          .builder = tree_builder_create(pool),
                          .error = error};
    const bool valid = complaint ? fail(&reader, complaint) : take_document(&reader);
    const tree_value *const root = valid ? reader.builder->root : NULL;
    tree_builder_destroy(reader.builder);
    buffer_free(&reader.spelling);
    buffer_free(&text);
    return root;
}
