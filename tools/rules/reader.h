/* What the readers of all elements share: attributes, errors and warnings. Whatever returns false
 * has reported why. */
#ifndef TOOLS_RULES_READER_H
#define TOOLS_RULES_READER_H

#include "tools/format/xml.h"
#include "tools/rules/rule_book.h"

#define MAX_WARNINGS 100
#define MAX_WARNING_BYTES 256

typedef struct rules_warning {
    uint32_t line, repeats;
    char text[MAX_WARNING_BYTES];
} rules_warning;

typedef struct rules_reader {
    const char *path;
    const trm_config *config;
    rule_book *book;
    rules_warning warnings[MAX_WARNINGS]; /* held back, so that a refusal is the only line */
    size_t warning_count, warnings_left_out;
} rules_reader;

/* Always false. */
PRINTF_LIKE(3) bool reader_fail(const rules_reader *reader, uint32_t line, const char *format, ...);
PRINTF_LIKE(3) void reader_warn(rules_reader *reader, uint32_t line, const char *format, ...);
void reader_print_warnings(const rules_reader *reader);

/* Unlike XML, these two do not mind letter case. */
bool element_is(const xml_element *element, const char *name);
const xml_attribute *attribute_of(const xml_element *element, const char *name);

/* Warns of text, and of attributes that are not among the space-separated `known`. */
void reader_expect(rules_reader *reader, const xml_element *element, const char *known);

/* Refuses an element of ours that is misspelt or in the wrong place, and warns of any other. */
bool reader_skip(rules_reader *reader, const xml_element *element);
bool reader_skip_children(rules_reader *reader, const xml_element *element);

/* An optional attribute that is absent leaves the value as it is. */
bool reader_optional(const rules_reader *reader, const xml_element *element, const char *name,
                     int32_t low, int32_t high, int32_t *value);
bool reader_required(const rules_reader *reader, const xml_element *element, const char *name,
                     int32_t low, int32_t high, int32_t *value);
bool reader_flag(const rules_reader *reader, const xml_element *element, const char *name,
                 bool *value);

#endif
