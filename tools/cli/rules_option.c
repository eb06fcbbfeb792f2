#include "tools/cli/rules_option.h"

#include "tools/cli/forcing.h"
#include "tools/cli/inputs.h"
#include "tools/rules/rules_file.h"

#include <string.h>

outcome note_rules_file(cli_request *request, const char *path) {
    buffer_append(&request->rules_paths, path, strlen(path) + 1);
    return OUTCOME_OK;
}

outcome read_rules_files(cli_request *request) {
    rule_book *const book = &request->file_rules;
    const char *const paths = (const char *)request->rules_paths.bytes;
    for (size_t at = 0; at < request->rules_paths.count; at += strlen(paths + at) + 1) {
        outcome result = check_output_spares(request->given[OPTION_OUTPUT], "rules", paths + at);
        if (result == OUTCOME_OK)
            result = rules_read_file(book, paths + at, &request->config);
        if (result != OUTCOME_OK)
            return result;
    }
    if (book->rules.start_count + book->rules.custom_count > 0 && !request->config.structures)
        return MISUSE("--rules asks for a structure, but --no-structures leaves them all out");
    if (book->has_seed && !request->given[OPTION_SEED])
        request->config.seed = book->seed;
    if (book->flat && !request->given[OPTION_TERRAIN])
        request->config.terrain = &trm_flat;
    for (size_t i = 0; i < book->rules.start_count; i++)
        add_forced_start(request, book->rules.starts[i]);
    request->rules.customs = book->rules.customs;
    request->rules.custom_count = book->rules.custom_count;
    return OUTCOME_OK;
}
