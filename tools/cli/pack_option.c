#include "tools/cli/pack_option.h"

#include "gen/core/seed.h"
#include "tools/cli/inputs.h"
#include "tools/pack/compile.h"
#include "tools/pack/compiler/compiler.h"

#include <stdlib.h>
#include <string.h>

outcome note_pack(cli_request *request, const char *path) {
    request->pack_paths = (const char **)reallocate((void *)request->pack_paths,
                                                    (request->pack_count + 1) * sizeof path);
    request->pack_paths[request->pack_count++] = path;
    return OUTCOME_OK;
}

outcome note_only(cli_request *request, const char *ids) {
    for (const char *rest = ids; rest; rest = strchr(rest, ',') ? strchr(rest, ',') + 1 : NULL) {
        const char *id = pack_bare_id(trm_skip_blanks(rest));
        size_t length = strcspn(id, ",");
        while (length > 0 && (unsigned char)id[length - 1] <= ' ')
            length--;
        if (length == 0)
            return MISUSE("--only must be ids such as igloo, 'village_*' or 'towers:*', not '%s'",
                          ids);
        buffer_append_text(&request->only, request->only.count > 0 ? " " : "");
        buffer_append(&request->only, id, length);
    }
    buffer_text(&request->only);
    return OUTCOME_OK;
}

outcome load_packs(cli_request *request) {
    if (request->pack_count == 0)
        return OUTCOME_OK;
    for (size_t i = 0; i < request->pack_count; i++)
        if (check_output_spares(request->given[OPTION_OUTPUT], "packs", request->pack_paths[i]) !=
            OUTCOME_OK)
            return OUTCOME_MISUSE;
    if (!pack_load(request->pack_paths, request->pack_count, &(pack_options){0},
                   &request->pack_blob, &request->pack))
        return OUTCOME_FAILED;
    if (!request->given[OPTION_NO_STRUCTURES])
        request->config.pack = &request->pack;
    return OUTCOME_OK;
}

void free_packs(cli_request *request) {
    free((void *)request->pack_paths);
    buffer_free(&request->pack_blob);
    buffer_free(&request->only);
}
