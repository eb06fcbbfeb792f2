#include "tools/export/export.h"
#include "tools/cli/command.h"
#include "tools/cli/export_identity.h"
#include "tools/export/replace.h"
#include "tools/io/output.h"
#include "tools/io/parse.h"

#include <inttypes.h>
#include <string.h>

/* Beyond this a whole world fills tens of gigabytes. */
#define MAX_UNASKED_SIDE 1024

static outcome run_java(const cli_request *request, const export_plan *plan) {
    if (request->given[OPTION_DIM])
        return MISUSE("--dim is for --format classicube; a Java world gets all three dimensions");
    if (strcmp(plan->path, "-") == 0)
        return MISUSE("a Java world is a folder, so -o cannot be -");
    if (plan->whole && request->config.size > MAX_UNASKED_SIDE)
        return MISUSE("--size %" PRId32 " makes %" PRIu64 " chunks to export; name the ones that "
                      "you want, such as --chunks -32,-32:31,31",
                      request->config.size, area_count(request->area));
    if (plan->shard.count > 1 && plan->overwrite)
        return MISUSE("--overwrite does not go with --shard, as no shard has a whole world to put "
                      "in the old one's place; export to a new name");
    output_check_extension(plan->path, "a folder", "");
    return export_java(plan);
}

static outcome run(const cli_request *request) {
    const export_plan plan = {
        .job = request_job(request, "export"),
        .path = request->given[OPTION_OUTPUT],
        .whole = !request->given[OPTION_CHUNKS],
        .overwrite = request->given[OPTION_OVERWRITE] != NULL,
        .shard = request->shard,
        .identity = identity_of(request),
    };
    const char *format = request->given[OPTION_FORMAT];
    if (!format)
        format = has_classicube_name(plan.path) ? "classicube" : "java";
    if (is_name(format, "java"))
        return run_java(request, &plan);
    if (is_name(format, "classicube") && plan.shard.count > 1)
        return MISUSE("--shard is for --format java; a ClassiCube world is one file");
    if (is_name(format, "classicube")) {
        output_check_extension(plan.path, "a ClassiCube map", "cw gz");
        return export_classicube(&plan);
    }
    return MISUSE("--format must be java or classicube, not '%s'", format);
}

const cli_command export_command = {
    .name = "export",
    .summary = "write a world that Java Edition 1.21.1 or ClassiCube opens",
    .details = "Writes a folder with all three dimensions for Java Edition 1.21.1, or a .cw file\n"
               "with one dimension for ClassiCube. What exists stays unless --overwrite is given,\n"
               "and then only a world or an empty folder is replaced. One that was played in or\n"
               "added to is kept beside it as NAME.old.\n"
               "The shards of a Java world each write some regions, and may share the folder.",
    .example = "--seed glacier -o glacier",
    .options = WORLD_OPTIONS | AREA_OPTIONS | RUNNER_OPTIONS | WITH(OPTION_OUTPUT) |
               WITH(OPTION_FORMAT) | WITH(OPTION_OVERWRITE) | WITH(OPTION_SHARD),
    .required = WITH(OPTION_OUTPUT),
    .run = run,
};
