#include "tools/footprint/gimple.h"

#include "tools/footprint/text_file.h"
#include "tools/pack/source/name_map.h"

#include <ctype.h>
#include <string.h>

#define MAX_POINTERS 512 /* in one function; any beyond are of unknown type */

typedef struct text_span {
    const char *start, *end;
} text_span;

typedef struct body_reader {
    memory_pool pool;
    name_map pointers; /* indices into `signatures`, by the name of the variable */
    const char *signatures[MAX_POINTERS];
} body_reader;

static size_t length_of(text_span span) {
    return (size_t)(span.end - span.start);
}

static text_span span_of(const char *text) {
    return (text_span){text, text + strlen(text)};
}

static bool holds(text_span span, char character) {
    return memchr(span.start, character, length_of(span)) != NULL;
}

/* Takes the last item off a list. The list starts after its unmatched '(', wherever that is. */
static bool take_last_item(text_span *list, text_span *item) {
    int32_t depth = 0;
    for (const char *at = list->end; at > list->start;) {
        at--;
        depth += (*at == ')') - (*at == '(');
        if (depth < 0 || (depth == 0 && *at == ',')) {
            *item = (text_span){at + 1 + strspn(at + 1, " "), list->end};
            list->end = depth < 0 ? list->start : at;
            return true;
        }
    }
    return false;
}

/* As much of a type as no typedef can change: the struct that it points at, and if as const. */
static text_span shape_of(text_span parameter) {
    if (holds(parameter, '('))
        return span_of("pointer");
    const char *const unqualified = text_after(parameter.start, "const ");
    const char *const tag = text_after(unqualified ? unqualified : parameter.start, "struct ");
    const char *const after = tag ? text_after(tag + strcspn(tag, " ,)"), " *") : NULL;
    if (after)
        return (text_span){parameter.start, after};
    return span_of(holds(parameter, '*') ? "pointer" : "value");
}

/* Of a declaration that ends with its parameters in parentheses. */
static const char *signature_of(memory_pool *pool, text_span declaration) {
    const char *signature = "";
    declaration.end--;
    for (text_span item; take_last_item(&declaration, &item);) {
        const text_span shape = shape_of(item);
        if (length_of(item) > 0 && !text_after(item.start, "void)"))
            signature = pool_print(pool, "%.*s;%s", (int)length_of(shape), shape.start, signature);
    }
    return signature;
}

/* "int (*<T3a>) (struct a *) name" */
static void note_if_pointer(body_reader *reader, text_span declaration) {
    const char *name = declaration.end;
    while (name > declaration.start && name[-1] != ' ')
        name--;
    if (name - declaration.start < 2 || name[-2] != ')' || reader->pointers.count == MAX_POINTERS)
        return;
    const size_t index = reader->pointers.count;
    name_entry *const entry =
        name_map_entry(&reader->pointers, name, (size_t)(declaration.end - name));
    if (entry->value == NAME_ABSENT)
        entry->value = (int32_t)index;
    reader->signatures[entry->value] =
        signature_of(&reader->pool, (text_span){declaration.start, name - 1});
}

/* "  step_4(D) (a, b);" or "  _7 = _2 (a);". The versions of `step` are step_1, step_2 and so on.
 */
static const char *called_signature(body_reader *reader, const char *statement) {
    const char *const assigned = strstr(statement, " = ");
    const char *const start = assigned ? assigned + 3 : statement;
    const char *const end = start + strcspn(start, " (");
    if (!text_after(end, " (") && !text_after(end, "(D) ("))
        return NULL;
    const char *version = end;
    while (version > start && isdigit((unsigned char)version[-1]))
        version--;
    if (version == end || version == start || version[-1] != '_')
        return NULL;
    char *const name = pool_text(&reader->pool, start, (size_t)(end - start));
    int32_t index = name_map_get(&reader->pointers, name);
    name[version - 1 - start] = '\0';
    if (index == NAME_ABSENT)
        index = name_map_get(&reader->pointers, name);
    return index == NAME_ABSENT ? NULL : reader->signatures[index];
}

/* `line` is the function's header, which the line "{" follows. */
static void read_function(char *const *line, const char *title, const gimple_listener *listener) {
    body_reader reader = {0};
    const char *const name = strchr(title, '(') + 1;
    text_span parameters = span_of(*line);
    listener->function(listener->context, pool_text(&reader.pool, name, strcspn(name, ",)")),
                       signature_of(&reader.pool, parameters));
    parameters.end--;
    for (text_span item; take_last_item(&parameters, &item);)
        note_if_pointer(&reader, item);
    for (line += 2; *line && **line != '}'; line++) {
        const char *const statement = text_after(*line, "  ");
        if (!statement || *statement == '\0')
            continue;
        const text_span whole = span_of(statement);
        if (whole.end[-1] == ';' && strstr(statement, "(*") && !strstr(statement, " = "))
            note_if_pointer(&reader, (text_span){whole.start, whole.end - 1});
        const char *const signature = called_signature(&reader, statement);
        if (signature)
            listener->pointer_call(listener->context, signature);
    }
    name_map_free(&reader.pointers);
    pool_free(&reader.pool);
}

void gimple_read(char *const *lines, const gimple_listener *listener) {
    const char *title = NULL; /* ";; Function NAME (ASSEMBLER_NAME, ..." */
    for (char *const *line = lines; line[0] && line[1]; line++) {
        if (text_after(*line, ";; Function ") && strchr(*line, '('))
            title = *line;
        if (title && strcmp(line[1], "{") == 0) {
            read_function(line, title, listener);
            title = NULL;
        }
    }
}
