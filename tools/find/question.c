#include "tools/find/question.h"

#include "gen/biome/biome.h"
#include "gen/version/occurrence.h"
#include "structures/sets/preview.h"
#include "tools/cli/forcing.h"
#include "tools/io/names.h"
#include "tools/io/parse.h"
#include "tools/pack/source/patterns.h"

#include <inttypes.h>
#include <stdlib.h>
#include <string.h>

#define ANY_DISTANCE (TRM_SIZE_MAX * 32) /* beyond any world's diagonal */

/* A world is opened for every seed, and more cache would cost more to clear than it saves. */
#define SEARCH_CACHE_BYTES 32768

static trm_dimension dimension_of_biome(const trm_config *config, int32_t biome) {
    const trm_biome_info *const info = trm_terrain_biome(config->terrain, (uint8_t)biome);
    if (trm_biome_is(info, TRM_IS_END))
        return TRM_END;
    return trm_biome_is(info, TRM_IS_NETHER) ? TRM_NETHER : TRM_OVERWORLD;
}

/* NULL unless the terrain has a biome of that id. */
static const char *name_of_biome(const trm_config *config, int32_t biome) {
    const trm_biome_info *const info = trm_terrain_biome(config->terrain, (uint8_t)biome);
    return info ? info->name : NULL;
}

static seed_condition *add_condition(seed_question *question) {
    question->conditions =
        reallocate(question->conditions, ++question->count * sizeof(seed_condition));
    seed_condition *const condition = &question->conditions[question->count - 1];
    *condition = (seed_condition){.disc.stop = &question->stop};
    return condition;
}

static outcome place_condition(seed_condition *condition, const cli_request *request,
                               int32_t radius) {
    const trm_area chunks = trm_chunks_of(&request->config, condition->dimension);
    const trm_area all = area_refined(&chunks, 4);
    const block_column centre = {request->near.x, request->near.z};
    if (!trm_area_has(&all, centre.x, centre.z))
        return MISUSE(
            "--near %s lies outside the %s, whose blocks run from %" PRId32 " to %" PRId32,
            request->given[OPTION_NEAR], dimension_names[condition->dimension], all.x0, all.x1);
    const trm_area square = trm_area_around(centre.x, centre.z, radius);
    condition->disc =
        (search_disc){centre, radius, trm_area_overlap(&square, &all), condition->disc.stop};
    return OUTCOME_OK;
}

static bool read_biome(seed_condition *condition, const trm_config *config, const char *name) {
    for (int32_t biome = 0; biome < TRM_BIOME_IDS; biome++) {
        const char *const known = name_of_biome(config, biome);
        if (known && strcmp(known, without_game_namespace(name)) == 0) {
            condition->kind = CONDITION_BIOME;
            condition->biome = (uint8_t)biome;
            condition->dimension = dimension_of_biome(config, biome);
            return true;
        }
    }
    return false;
}

static bool read_structures(seed_condition *condition, const trm_config *config, const char *name) {
    const trm_config full = config_with_structures(config);
    condition->kind = CONDITION_STRUCTURE;
    condition->types = structure_types_called(&full, name);
    if (condition->types.count > 0)
        condition->dimension = trm_structure_dimension(
            &full, *(const trm_structure_type *)(const void *)condition->types.bytes);
    return condition->types.count > 0;
}

static bool read_town(seed_condition *condition, const char *name) {
    const bool city = strcmp(name, "city") == 0;
    condition->kind = city ? CONDITION_CITY : CONDITION_STATION;
    return city || strcmp(name, "station") == 0;
}

static void list_name(byte_buffer *list, const char *name) {
    buffer_append_text(list, name && list->count > 0 ? ", " : "");
    buffer_append_text(list, name ? name : "");
}

static outcome refuse_name(const trm_config *config, const char *name) {
    const trm_config full = config_with_structures(config);
    byte_buffer structures = {0};
    byte_buffer biomes = {0};
    for (int32_t type = 0; trm_structure_name(&full, (trm_structure_type)type); type++)
        list_name(&structures, trm_structure_name(&full, (trm_structure_type)type));
    for (int32_t biome = 0; biome < TRM_BIOME_IDS; biome++)
        list_name(&biomes, name_of_biome(config, biome));
    report("--has: this terrain has no '%s'; its structures are %s; its biomes are %s", name,
           buffer_text(&structures), buffer_text(&biomes));
    buffer_free(&structures);
    buffer_free(&biomes);
    return OUTCOME_MISUSE;
}

static bool may_start(const trm_config *config, const seed_condition *condition) {
    const trm_structure_type *const types = (const void *)condition->types.bytes;
    const size_t bytes = trm_arena_bytes(config);
    void *const arena = allocate(1, bytes);
    trm_world *world = NULL;
    bool may = trm_open(&world, config, arena, bytes) != TRM_OK; /* that is reported elsewhere */
    for (size_t i = 0; i < condition->types.count / sizeof *types && !may; i++)
        may = trm_type_may_start(world, types[i]);
    free(arena);
    return may;
}

static outcome check_condition(const seed_condition *condition, const cli_request *request,
                               const char *name) {
    const trm_config *const config = &request->config;
    if (condition->kind == CONDITION_STRUCTURE && !config->structures)
        return MISUSE("--has %s asks for a structure, and --no-structures leaves them out", name);
    if ((condition->kind == CONDITION_CITY || condition->kind == CONDITION_STATION) &&
        !config->cities)
        return MISUSE("--has %s needs a world with cities, such as --cities default", name);
    if (condition->kind == CONDITION_BIOME && !trm_biome_may_occur(config, condition->biome))
        return MISUSE("--has %s can never be met: %s", name,
                      condition->dimension == TRM_OVERWORLD
                          ? "a flat world is all plains"
                          : "this world's End is too small for the outer islands");
    if (condition->kind == CONDITION_STRUCTURE && !may_start(config, condition))
        return MISUSE("--has %s can never be met: this world has no biome for it; give a larger "
                      "--size, another --terrain or --force",
                      name);
    /* Only a pack's structures can be at home in several dimensions. */
    const bool may_move = condition->kind == CONDITION_STRUCTURE && config->pack;
    if (request->given[OPTION_DIM] && request->dimension != condition->dimension && !may_move)
        return MISUSE("--has %s belongs to the %s, not to --dim %s; without --dim each type is "
                      "looked for in its own",
                      name, dimension_names[condition->dimension], request->given[OPTION_DIM]);
    return OUTCOME_OK;
}

/* A pack's ids have a colon too, but no id starts with a digit or a sign. */
static outcome read_condition(seed_question *question, const cli_request *request,
                              const char *text) {
    seed_condition *const condition = add_condition(question);
    const char *const colon = strrchr(text, ':');
    int32_t radius = ANY_DISTANCE;
    buffer_append_text(&condition->name, text);
    if (colon && strchr("0123456789+-", colon[1]) &&
        trm_structure_named(&request->config, text) == TRM_ANY_STRUCTURE) {
        if (!parse_integer(colon + 1, 0, INT32_MAX, &radius))
            return MISUSE("--has must be TYPE:BLOCKS with a whole distance from 0 up, such as "
                          "village:200, not '%s'",
                          text);
        condition->name.count = (size_t)(colon - text);
    }
    const char *const name = buffer_text(&condition->name);
    if (!read_town(condition, name) && !read_biome(condition, &request->config, name) &&
        !read_structures(condition, &request->config, name))
        return refuse_name(&request->config, name);
    const outcome result = check_condition(condition, request, name);
    if (request->given[OPTION_DIM])
        condition->dimension = request->dimension;
    return result == OUTCOME_OK ? place_condition(condition, request, trm_min(radius, ANY_DISTANCE))
                                : result;
}

static outcome add_all_biomes(seed_question *question, const cli_request *request) {
    outcome result = OUTCOME_OK;
    for (int32_t biome = 0; biome < TRM_BIOME_IDS && result == OUTCOME_OK; biome++) {
        if (!name_of_biome(&request->config, biome) ||
            !trm_biome_may_occur(&request->config, (uint8_t)biome) ||
            dimension_of_biome(&request->config, biome) != request->dimension)
            continue;
        seed_condition *const condition = add_condition(question);
        condition->biome = (uint8_t)biome;
        condition->dimension = request->dimension;
        result = place_condition(condition, request, ANY_DISTANCE);
    }
    return result;
}

outcome question_read(seed_question *question, const cli_request *request) {
    question->config = request->config;
    /* A world lasts for one seed, so caches would only have to be cleared. */
    question->arena_bytes = request->given[OPTION_ARENA]
                                ? request->arena_bytes
                                : trm_arena_bytes(&request->config) + SEARCH_CACHE_BYTES;
    question->conditions = NULL;
    question->count = 0;
    atomic_init(&question->was_cut, false);
    atomic_init(&question->stop, false);
    outcome result = OUTCOME_OK;
    for (size_t i = 0; i < request->operand_count && result == OUTCOME_OK; i++)
        result = read_condition(question, request, request->operands[i]);
    if (result == OUTCOME_OK && request->given[OPTION_ALL_BIOMES])
        result = add_all_biomes(question, request);
    if (result == OUTCOME_OK && question->count == 0)
        return MISUSE("find needs --has TYPE:BLOCKS or --all-biomes; for example: terrarium find "
                      "--seeds 1..1000 --has village:200");
    return result;
}

void question_free(seed_question *question) {
    for (size_t i = 0; i < question->count; i++) {
        buffer_free(&question->conditions[i].name);
        buffer_free(&question->conditions[i].types);
    }
    free(question->conditions);
}
