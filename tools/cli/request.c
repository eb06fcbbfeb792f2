#include "tools/cli/request.h"

#include "tools/cli/city_options.h"
#include "tools/cli/forcing.h"
#include "tools/cli/pack_option.h"
#include "tools/cli/rules_option.h"
#include "tools/cli/save_option.h"
#include "tools/io/names.h"

#include <inttypes.h>

#define DEFAULT_CACHE_BYTES ((size_t)2 << 20)

cli_request request_defaults(void) {
    return (cli_request){
        .config = {.size = TRM_SIZE_CLASSIC,
                   .terrain = &trm_classic,
                   .structures = &trm_console_structures},
        .stage = TRM_STAGE_FULL,
        .scale = 1,
        .shard = {.count = 1},
        .threads = core_count(),
    };
}

outcome request_check_inside(const cli_request *request, chunk_position position,
                             const char *source, const char *text) {
    const chunk_area all = area_of_centre(&request->config, request->dimension, TRM_SIZE_MAX);
    if (area_holds(all, position))
        return OUTCOME_OK;
    return MISUSE("%s %s lies outside the world: with --size %" PRId32
                  " the chunks of the %s run from %" PRId32 " to %" PRId32,
                  source, text, request->config.size, dimension_names[request->dimension],
                  all.first.x, all.last.x);
}

static outcome complete_area(cli_request *request) {
    const char *const text = request->given[OPTION_CHUNKS];
    if (!text) {
        request->area = area_of_centre(&request->config, request->dimension, TRM_SIZE_MAX);
        return OUTCOME_OK;
    }
    const outcome first = request_check_inside(request, request->area.first, "--chunks", text);
    return first != OUTCOME_OK
               ? first
               : request_check_inside(request, request->area.last, "--chunks", text);
}

static outcome complete_arena(cli_request *request) {
    const size_t needed = trm_arena_bytes(&request->config);
    if (!request->given[OPTION_ARENA])
        request->arena_bytes = needed + DEFAULT_CACHE_BYTES;
    if (request->arena_bytes < needed)
        return MISUSE("--arena %s is too small: this world needs at least %zu bytes",
                      request->given[OPTION_ARENA], needed);
    return OUTCOME_OK;
}

outcome request_complete(cli_request *request) {
    outcome result = adopt_save(request);
    if (result == OUTCOME_OK)
        result = complete_area(request);
    if (result == OUTCOME_OK)
        result = load_packs(request);
    if (request->config.structures)
        request->config = config_with_structures(&request->config);
    if (result == OUTCOME_OK)
        result = complete_cities(request);
    if (result == OUTCOME_OK)
        result = read_rules_files(request);
    if (result == OUTCOME_OK)
        result = complete_rules(request);
    if (result == OUTCOME_OK)
        result = check_save(request);
    return result != OUTCOME_OK ? result : complete_arena(request);
}

chunk_job request_job(const cli_request *request, const char *label) {
    return (chunk_job){
        .config = &request->config,
        .edits = request->given[OPTION_SAVE] ? &request->edits : NULL,
        .dimension = request->dimension,
        .stage = request->stage,
        .arena_bytes = request->arena_bytes,
        .threads = request->threads,
        .label = label,
        .cuts = request->cuts,
        .area = request->area,
    };
}
