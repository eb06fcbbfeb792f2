#include "tools/posix.h"

#include "tools/rules/reader.h"

#include "gen/core/fixed.h"
#include "tools/io/parse.h"

#include <inttypes.h>
#include <stdarg.h>
#include <stdio.h>
#include <string.h>
#include <strings.h>

typedef struct element_place {
    const char *name, *place;
} element_place;

static const element_place places[] = {
    {"MapOptions", "at the top, once"},         {"StartFeature", "in <MapOptions>"},
    {"GenerateStructure", "in <MapOptions>"},   {"GenerateBox", "in <GenerateStructure>"},
    {"PlaceBlock", "in <GenerateStructure>"},   {"PlaceContainer", "in <GenerateStructure>"},
    {"PlaceSpawner", "in <GenerateStructure>"}, {"AddItem", "in <PlaceContainer>"},
    {"AddEnchantment", "in <AddItem>"},
};

bool reader_fail(const rules_reader *reader, uint32_t line, const char *format, ...) {
    char cause[2 * MAX_WARNING_BYTES];
    va_list arguments;
    va_start(arguments, format);
    (void)vsnprintf(cause, sizeof cause, format, arguments);
    va_end(arguments);
    report("%s:%" PRIu32 ": %s", reader->path, line, cause);
    return false;
}

void reader_warn(rules_reader *reader, uint32_t line, const char *format, ...) {
    rules_warning warning = {.line = line};
    va_list arguments;
    va_start(arguments, format);
    (void)vsnprintf(warning.text, sizeof warning.text, format, arguments);
    va_end(arguments);
    for (size_t i = 0; i < reader->warning_count; i++) {
        if (strcmp(reader->warnings[i].text, warning.text) == 0) {
            reader->warnings[i].repeats++;
            return;
        }
    }
    if (reader->warning_count < MAX_WARNINGS)
        reader->warnings[reader->warning_count++] = warning;
    else
        reader->warnings_left_out++;
}

void reader_print_warnings(const rules_reader *reader) {
    for (size_t i = 0; i < reader->warning_count; i++) {
        const rules_warning *const warning = &reader->warnings[i];
        char times[32] = "";
        if (warning->repeats > 0)
            (void)snprintf(times, sizeof times, " (%" PRIu32 " times)", warning->repeats + 1);
        report("%s:%" PRIu32 ": warning: %s%s", reader->path, warning->line, warning->text, times);
    }
    if (reader->warnings_left_out > 0)
        report("%s: and %zu more warnings", reader->path, reader->warnings_left_out);
}

bool element_is(const xml_element *element, const char *name) {
    return strcasecmp(element->name, name) == 0;
}

const xml_attribute *attribute_of(const xml_element *element, const char *name) {
    const xml_attribute *found = xml_attribute_of(element, name);
    for (size_t i = 0; i < element->attribute_count && !found; i++)
        if (strcasecmp(element->attributes[i].name, name) == 0)
            found = &element->attributes[i];
    return found;
}

static bool is_listed(const char *word, const char *list) {
    while (*list != '\0') {
        const size_t length = strcspn(list, " ");
        if (strncasecmp(word, list, length) == 0 && word[length] == '\0')
            return true;
        list += length + (list[length] == ' ');
    }
    return false;
}

void reader_expect(rules_reader *reader, const xml_element *element, const char *known) {
    for (size_t i = 0; i < element->attribute_count; i++) {
        const xml_attribute *const attribute = &element->attributes[i];
        if (!is_listed(attribute->name, known) && strncmp(attribute->name, "xmlns", 5) != 0)
            reader_warn(reader, attribute->line, "%.64s of <%s> is ignored", attribute->name,
                        element->name);
    }
    if (element->text_line != 0)
        reader_warn(reader, element->text_line, "text in <%s> is ignored", element->name);
}

static bool is_slip_for(const char *typed, const char *name) {
    return trm_abs((int32_t)strlen(typed) - (int32_t)strlen(name)) <= 1 && resembles(typed, name);
}

bool reader_skip(rules_reader *reader, const xml_element *element) {
    for (const element_place *place = places; place < places + TRM_COUNT(places); place++)
        if (element_is(element, place->name))
            return reader_fail(reader, element->line, "<%s> belongs %s", place->name, place->place);
    for (const element_place *place = places; place < places + TRM_COUNT(places); place++)
        if (is_slip_for(element->name, place->name))
            return reader_fail(reader, element->line, "unknown element <%s>; did you mean <%s>?",
                               element->name, place->name);
    reader_warn(reader, element->line, "<%.64s> is not supported, and is skipped", element->name);
    return true;
}

bool reader_skip_children(rules_reader *reader, const xml_element *element) {
    for (const xml_element *child = element->first_child; child; child = child->next)
        if (!reader_skip(reader, child))
            return false;
    return true;
}

bool reader_optional(const rules_reader *reader, const xml_element *element, const char *name,
                     int32_t low, int32_t high, int32_t *value) {
    const xml_attribute *const attribute = attribute_of(element, name);
    if (!attribute || parse_integer(attribute->value, low, high, value))
        return true;
    if (high == INT32_MAX)
        return reader_fail(reader, attribute->line, "%s must be a whole number, not '%.64s'", name,
                           attribute->value);
    return reader_fail(reader, attribute->line,
                       "%s must be a whole number from %" PRId32 " to %" PRId32 ", not '%.64s'",
                       name, low, high, attribute->value);
}

bool reader_required(const rules_reader *reader, const xml_element *element, const char *name,
                     int32_t low, int32_t high, int32_t *value) {
    if (!attribute_of(element, name))
        return reader_fail(reader, element->line, "<%s> needs the attribute %s", element->name,
                           name);
    return reader_optional(reader, element, name, low, high, value);
}

bool reader_flag(const rules_reader *reader, const xml_element *element, const char *name,
                 bool *value) {
    const xml_attribute *const attribute = attribute_of(element, name);
    if (attribute && !parse_flag(attribute->value, value))
        return reader_fail(reader, attribute->line, "%s must be 0 or 1, not '%.64s'", name,
                           attribute->value);
    return true;
}
