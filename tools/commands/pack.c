#include "tools/cli/command.h"
#include "tools/cli/guarantees.h"
#include "tools/cli/inputs.h"
#include "tools/io/output.h"
#include "tools/io/paths.h"
#include "tools/pack/c_array.h"
#include "tools/pack/compile.h"

#include <string.h>

#define SOURCE_EXTENSIONS "c cc cpp cxx c++"
#define HEADER_EXTENSIONS "h hh hpp hxx h++ inc"

static outcome write_pack(const char *path, const byte_buffer *blob) {
    output_file file;
    const outcome opened = output_open(&file, path);
    if (opened != OUTCOME_OK)
        return opened;
    byte_buffer name = {0};
    c_array_name(path, &name);
    output_check_extension(path, "a compiled pack", "");
    const bool is_header = has_extension(path, HEADER_EXTENSIONS);
    const bool written =
        is_header || has_extension(path, SOURCE_EXTENSIONS)
            ? c_array_write(output_sink(&file), buffer_text(&name), is_header, blob)
            : sink_write(output_sink(&file), blob->bytes, blob->count);
    buffer_free(&name);
    return output_close(&file, written ? OUTCOME_OK : OUTCOME_FAILED);
}

static outcome check_call(const cli_request *request) {
    const char *const output = request->given[OPTION_OUTPUT];
    if (request->operand_count == 0)
        return MISUSE("pack needs a folder, zip or jar; for example: terrarium pack %s",
                      pack_command.example);
    if (!output && !request->given[OPTION_CHECK])
        return MISUSE("pack needs --output FILE or --check; for example: terrarium pack %s",
                      pack_command.example);
    if (output && request->given[OPTION_CHECK] && strcmp(output, "-") == 0)
        return MISUSE("--check and --output - cannot both have standard output");
    outcome result = OUTCOME_OK;
    for (size_t i = 0; i < request->operand_count && result == OUTCOME_OK; i++)
        result = check_output_spares(output, "packs", request->operands[i]);
    return result;
}

static outcome run(const cli_request *request) {
    outcome result = check_call(request);
    if (result != OUTCOME_OK)
        return result;
    const char *const output = request->given[OPTION_OUTPUT];
    byte_buffer findings = {0};
    byte_buffer blob = {0};
    trm_pack pack;
    const pack_options options = {.only = (const char *)request->only.bytes,
                                  .keeps_sources = output && !request->given[OPTION_ONLY],
                                  .findings = request->given[OPTION_CHECK] ? &findings : NULL};
    const bool loaded =
        pack_load(request->operands, request->operand_count, &options, &blob, &pack);
    result = findings.count > 0 ? stdout_write(findings.bytes, findings.count) : OUTCOME_OK;
    if (!loaded)
        result = OUTCOME_FAILED;
    if (result == OUTCOME_OK && output)
        result = write_pack(output, &blob);
    if (result == OUTCOME_OK)
        warn_of_pack_guarantees(&pack);
    buffer_free(&findings);
    buffer_free(&blob);
    return result;
}

const cli_command pack_command = {
    .name = "pack",
    .operands = "PATH...",
    .summary = "compile data packs for ROM, or check them",
    .details =
        "Compiles data packs (folders, zips, the game's jar, Bedrock add-ons or compiled packs;\n"
        "later ones win) into one file for --pack and trm_open_pack. A name that ends in .c,\n"
        ".cpp, .h or .hpp gets a C array.",
    .example = "my_pack -o my_pack.bin",
    .options = WITH(OPTION_OUTPUT) | WITH(OPTION_CHECK) | WITH(OPTION_ONLY),
    .run = run,
};
