#include "tools/rules/rules_file.h"

#include "gen/core/fixed.h"
#include "tools/io/names.h"
#include "tools/io/parse.h"
#include "tools/rules/custom.h"

#include <errno.h>
#include <inttypes.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

static bool read_feature(const rules_reader *reader, const xml_element *element,
                         trm_structure_type *type) {
    static const trm_structure_type types[] = {TRM_MINESHAFT, TRM_FORTRESS, TRM_ANY_TEMPLE,
                                               TRM_STRONGHOLD, TRM_VILLAGE};
    const xml_attribute *const feature = attribute_of(element, "feature");
    int32_t number = 0;
    if (!feature)
        return reader_fail(reader, element->line, "<StartFeature> needs the attribute feature");
    if (!parse_integer(feature->value, 0, TRM_COUNT(types) - 1, &number))
        return reader_fail(reader, feature->line,
                           "unknown feature '%.64s'; the features are 0 (mineshaft), 1 (fortress), "
                           "2 (temple), 3 (stronghold) and 4 (village)",
                           feature->value);
    *type = types[number];
    return true;
}

static bool read_start(rules_reader *reader, const xml_element *element) {
    trm_forced_start start = {0};
    reader_expect(reader, element, "chunkX chunkZ feature");
    if (!read_feature(reader, element, &start.type) ||
        !reader_required(reader, element, "chunkX", INT32_MIN, INT32_MAX, &start.chunk_x) ||
        !reader_required(reader, element, "chunkZ", INT32_MIN, INT32_MAX, &start.chunk_z))
        return false;
    const trm_dimension dimension = start.type == TRM_FORTRESS ? TRM_NETHER : TRM_OVERWORLD;
    const chunk_area all = area_of_centre(reader->config, dimension, TRM_SIZE_MAX);
    if (!area_holds(all, (chunk_position){start.chunk_x, start.chunk_z}))
        return reader_fail(reader, element->line,
                           "chunk %.32s,%.32s lies outside the world: the chunks of the %s run "
                           "from %" PRId32 " to %" PRId32,
                           attribute_of(element, "chunkX")->value,
                           attribute_of(element, "chunkZ")->value, dimension_names[dimension],
                           all.first.x, all.last.x);
    if (reader->book->rules.start_count >= RULES_MAX_STARTS)
        return reader_fail(reader, element->line, "rules may force %d starts", RULES_MAX_STARTS);
    rule_book_add_start(reader->book, start);
    return reader_skip_children(reader, element);
}

static bool read_map_child(rules_reader *reader, const xml_element *element) {
    if (element_is(element, "StartFeature"))
        return read_start(reader, element);
    if (element_is(element, "GenerateStructure"))
        return custom_read(reader, element);
    return reader_skip(reader, element);
}

static bool read_map_options(rules_reader *reader, const xml_element *element) {
    const xml_attribute *const seed = attribute_of(element, "seed");
    reader_expect(reader, element, "seed flatworld");
    if (seed && is_blank(seed->value))
        return reader_fail(reader, seed->line, "seed is empty; give a number or some text");
    if (seed) {
        reader->book->seed = trm_seed_from_text(seed->value);
        reader->book->has_seed = true;
    }
    bool valid = reader_flag(reader, element, "flatworld", &reader->book->flat);
    for (const xml_element *child = element->first_child; child && valid; child = child->next)
        valid = read_map_child(reader, child);
    return valid;
}

static const xml_element *map_options_in(const xml_element *parent) {
    const xml_element *child = parent->first_child;
    while (child && !element_is(child, "MapOptions"))
        child = child->next;
    return child;
}

/* <MapOptions> and its siblings may be wrapped in one element of any name. */
static bool read_document(rules_reader *reader, const xml_element *top) {
    const xml_element *const first = top->first_child;
    if (!first)
        return reader_fail(reader, 1, "the file is empty; rules start with <MapOptions>");
    const xml_element *const parent = map_options_in(top) || first->next ? top : first;
    const xml_element *const options = map_options_in(parent);
    if (!options)
        return reader_fail(reader, first->line, "rules start with <MapOptions>, not <%.64s>",
                           first->name);
    bool valid = true;
    for (const xml_element *child = parent->first_child; child && valid; child = child->next)
        valid = child == options ? read_map_options(reader, child) : reader_skip(reader, child);
    return valid;
}

/* `bytes` has room for one more than the limit. */
static outcome load_file(const char *path, uint8_t *bytes, size_t *count) {
    FILE *const file = fopen(path, "rb");
    if (!file)
        return FAIL("cannot read the rules %s: %s", path, strerror(errno));
    *count = fread(bytes, 1, RULES_MAX_FILE_BYTES + 1, file);
    const int error = ferror(file) ? errno : 0;
    (void)fclose(file);
    if (error != 0)
        return FAIL("cannot read the rules %s: %s", path, strerror(error));
    if (*count > RULES_MAX_FILE_BYTES)
        return FAIL("%s: too large: a rules file may have %zu MiB", path,
                    RULES_MAX_FILE_BYTES >> 20);
    return OUTCOME_OK;
}

outcome rules_read(rule_book *book, const char *path, const uint8_t *bytes, size_t count,
                   const trm_config *config) {
    rules_reader reader = {.path = path, .config = config, .book = book};
    xml_document document;
    const bool valid = xml_read(&document, bytes, count)
                           ? read_document(&reader, document.elements)
                           : reader_fail(&reader, document.error_line, "%s", document.error);
    if (valid)
        reader_print_warnings(&reader);
    xml_free(&document);
    return valid ? OUTCOME_OK : OUTCOME_FAILED;
}

outcome rules_read_file(rule_book *book, const char *path, const trm_config *config) {
    uint8_t *const bytes = allocate(RULES_MAX_FILE_BYTES + 1, 1);
    size_t count = 0;
    outcome result = load_file(path, bytes, &count);
    if (result == OUTCOME_OK)
        result = rules_read(book, path, bytes, count, config);
    free(bytes);
    return result;
}
