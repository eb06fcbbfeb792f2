#include "tools/cli/forcing.h"

#include "tools/io/names.h"
#include "tools/io/parse.h"

#include <inttypes.h>
#include <string.h>

trm_config config_with_structures(const trm_config *config) {
    trm_config full = *config;
    if (config->terrain == &trm_modern || config->terrain == &trm_amplified)
        full.structures = &trm_modern_structures;
    else
        full.structures = config->pack ? &trm_pack_structures : &trm_console_structures;
    return full;
}

/* Whether a name's first words or namespace are `stem`. */
static bool has_stem(const char *name, const char *stem) {
    const plain_name whole = plain_name_of(name);
    const plain_name start = plain_name_of(stem);
    const size_t length = strlen(start.text);
    return length > 0 && strncmp(whole.text, start.text, length) == 0 &&
           (whole.text[length] == '_' || whole.text[length] == ':');
}

/* A Bedrock add-on's names may have capitals and hyphens, so the very spelling comes first. */
static trm_structure_type type_with_name(const trm_config *config, const char *name) {
    const plain_name plain = plain_name_of(name);
    trm_structure_type type = TRM_VILLAGE;
    if (trm_find_structure(config, name, &type) == TRM_OK ||
        trm_find_structure(config, plain.text, &type) == TRM_OK)
        return type;
    for (type = TRM_VILLAGE; trm_structure_name(config, type); type++)
        if (is_name(name, trm_structure_name(config, type)))
            return type;
    return TRM_ANY_STRUCTURE;
}

/* Where one type is needed, a modern world's "village" is that of the plains. */
static trm_structure_type type_named(const trm_config *config, const char *name) {
    const trm_structure_type type = type_with_name(config, name);
    return type == TRM_ANY_STRUCTURE && is_name(name, "village") ? TRM_VILLAGE : type;
}

byte_buffer structure_types_called(const trm_config *config, const char *name) {
    byte_buffer types = {0};
    const trm_structure_type named = type_with_name(config, name);
    for (trm_structure_type type = TRM_VILLAGE; trm_structure_name(config, type); type++)
        if (named == TRM_ANY_STRUCTURE ? has_stem(trm_structure_name(config, type), name)
                                       : type == named)
            buffer_append(&types, &type, sizeof type);
    return types;
}

outcome read_structure_type(const trm_config *config, const char *source, const char *name,
                            trm_structure_type *type) {
    const trm_config full = config_with_structures(config);
    *type = type_named(&full, name);
    if (*type != TRM_ANY_STRUCTURE)
        return OUTCOME_OK;
    byte_buffer list = {0};
    for (int32_t i = 0; trm_structure_name(&full, (trm_structure_type)i); i++) {
        buffer_append_text(&list, i > 0 ? ", " : "");
        buffer_append_text(&list, trm_structure_name(&full, (trm_structure_type)i));
    }
    report("%s: unknown structure '%s'; the types are %s", source, name, buffer_text(&list));
    buffer_free(&list);
    return OUTCOME_MISUSE;
}

void add_forced_start(cli_request *request, trm_forced_start start) {
    const size_t count = ++request->rules.start_count;
    request->forced = reallocate(request->forced, count * sizeof start);
    request->forced[count - 1] = start;
    request->rules.starts = request->forced;
}

/* A pack's types have a colon of their own. */
outcome note_forced_start(cli_request *request, const char *text) {
    const char *const colon = strrchr(text, ':');
    chunk_position chunk;
    if (!colon || !parse_position(colon + 1, &chunk))
        return MISUSE("--force must be a type and a chunk, such as village:3,-2, not '%s'", text);
    buffer_append(&request->forced_names, text, (size_t)(colon - text));
    buffer_append(&request->forced_names, "", 1);
    add_forced_start(request, (trm_forced_start){TRM_ANY_STRUCTURE, chunk.x, chunk.z});
    return OUTCOME_OK;
}

static outcome name_forced_starts(cli_request *request) {
    const char *const names = (const char *)request->forced_names.bytes;
    trm_forced_start *start = request->forced;
    outcome result = OUTCOME_OK;
    for (size_t at = 0; at < request->forced_names.count && result == OUTCOME_OK;
         at += strlen(names + at) + 1)
        result = read_structure_type(&request->config, "--force", names + at, &start++->type);
    return result;
}

static outcome check_forced_start(const trm_config *config, const trm_forced_start *start) {
    const trm_dimension dimension = trm_structure_dimension(config, start->type);
    const chunk_area all = area_of_centre(config, dimension, TRM_SIZE_MAX);
    if (area_holds(all, (chunk_position){start->chunk_x, start->chunk_z}))
        return OUTCOME_OK;
    const char *const name = trm_structure_name(config, start->type);
    return MISUSE("--force %s:%" PRId32 ",%" PRId32 " lies outside the world: with --size %" PRId32
                  " the chunks of the %s run from %" PRId32 " to %" PRId32,
                  name ? name : "temple", start->chunk_x, start->chunk_z, config->size,
                  dimension_names[dimension], all.first.x, all.last.x);
}

outcome complete_rules(cli_request *request) {
    const trm_rules *const rules = &request->rules;
    if (rules->start_count == 0 && rules->custom_count == 0)
        return OUTCOME_OK;
    if (!request->config.structures)
        return MISUSE("--force asks for a structure, but --no-structures leaves them all out");
    request->config.rules = rules;
    outcome result = name_forced_starts(request);
    for (size_t i = 0; i < rules->start_count && result == OUTCOME_OK; i++)
        result = check_forced_start(&request->config, &rules->starts[i]);
    return result;
}
