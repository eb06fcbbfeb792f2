/* A state of any block, known or not, taken apart as text. */
#include "gen/block/state_text.h"
#include "platform/platform.h"

static void copy_span(char *to, trm_span span) {
    memmove(to, span.text, span.length);
    to[span.length] = '\0';
}

/* Where the key is, or belongs. */
static size_t place_of_key(const trm_state_parts *parts, trm_span key, bool *found) {
    size_t at = 0;
    while (at < parts->count && trm_compare_span(key, parts->properties[at].key) > 0)
        at++;
    *found = at < parts->count && trm_compare_span(key, parts->properties[at].key) == 0;
    return at;
}

static bool put_property(trm_state_parts *parts, trm_span key, trm_span value) {
    trm_state_property property;
    if (key.length >= sizeof property.key || value.length >= sizeof property.value)
        return false;
    copy_span(property.key, key);
    copy_span(property.value, value);
    bool found = false;
    const size_t at = place_of_key(parts, key, &found);
    if (!found && parts->count == TRM_PARTS_PROPERTIES)
        return false;
    if (!found)
        memmove(&parts->properties[at + 1], &parts->properties[at],
                (parts->count++ - at) * sizeof property);
    parts->properties[at] = property;
    return true;
}

bool trm_parts_parse(trm_state_parts *parts, const char *text) {
    if (!parts)
        return false;
    trm_state_reader reader = trm_read_state(text ? text : "");
    parts->count = 0;
    parts->block[0] = '\0';
    if (reader.failed || reader.block.length >= sizeof parts->block)
        return false;
    copy_span(parts->block, reader.block);
    if (!reader.in_brackets)
        return *reader.rest == '\0' || *reader.rest == '{' || *reader.rest == ']';
    while (trm_read_property(&reader))
        if (!put_property(parts, reader.key, reader.value))
            return false;
    return !reader.failed;
}

const char *trm_parts_value(const trm_state_parts *parts, const char *key) {
    bool found = false;
    const size_t at = parts && key ? place_of_key(parts, trm_span_of(key), &found) : 0;
    return found ? parts->properties[at].value : "";
}

bool trm_parts_have(const trm_state_parts *parts, const char *key, const char *value) {
    return value && trm_compare_span(trm_span_of(value), trm_parts_value(parts, key)) == 0;
}

bool trm_parts_set(trm_state_parts *parts, const char *key, const char *value) {
    return parts && key && value && trm_is_state_word(key) && trm_is_state_word(value) &&
           put_property(parts, trm_span_of(key), trm_span_of(value));
}

void trm_parts_unset(trm_state_parts *parts, const char *key) {
    bool found = false;
    const size_t at = parts && key ? place_of_key(parts, trm_span_of(key), &found) : 0;
    if (found)
        memmove(&parts->properties[at], &parts->properties[at + 1],
                (--parts->count - at) * sizeof parts->properties[0]);
}

const char *trm_parts_format(const trm_state_parts *parts, char text[TRM_PARTS_TEXT_BYTES]) {
    if (!parts || !text)
        return NULL;
    char *end = trm_write_word(text, parts->block);
    for (size_t i = 0; i < parts->count; i++)
        end = trm_write_property(end, i == 0, parts->properties[i].key, parts->properties[i].value);
    return text;
}

void trm_parts_turn(trm_state_parts *parts) {
    if (!parts)
        return;
    /* An insertion sort in place: the turned properties grow over those that have been read. */
    const size_t count = parts->count;
    parts->count = 0;
    for (size_t i = 0; i < count; i++) {
        const trm_state_property old = parts->properties[i];
        put_property(parts, trm_span_of(trm_turned_key(old.key)),
                     trm_span_of(trm_turned_value(old.key, old.value)));
    }
}
