#include "tools/cli/command.h"
#include "tools/cli/export_identity.h"
#include "tools/export/formats.h"
#include "tools/io/parse.h"
#include "tools/io/paths.h"

#include <stdio.h>

static const export_format *format_of(const char *name, const char *path) {
    for (const export_format *format = export_formats;
         format < export_formats + export_format_count; format++)
        if (name ? is_name(name, format->name)
                 : *format->extension != '\0' && has_extension(path, format->extension))
            return format;
    return name ? NULL : &export_formats[0];
}

static outcome refuse_format(const char *name) {
    byte_buffer names = {0};
    for (size_t i = 0; i < export_format_count; i++) {
        buffer_append_text(&names, i == 0 ? "" : i + 1 < export_format_count ? ", " : " or ");
        buffer_append_text(&names, export_formats[i].name);
    }
    report("--format must be %s, not '%s'", buffer_text(&names), name);
    buffer_free(&names);
    return OUTCOME_MISUSE;
}

static void print_formats(void) {
    puts("\nFormats:");
    for (size_t i = 0; i < export_format_count; i++) {
        const export_format *const format = &export_formats[i];
        printf("  %-12s%s", format->name, format->summary);
        if (*format->extension != '\0')
            printf("; the default for a .%s name", format->extension);
        puts(i == 0 ? "; the default" : "");
    }
}

static outcome run(const cli_request *request) {
    const export_plan plan = {
        .job = request_job(request, "export"),
        .path = request->given[OPTION_OUTPUT],
        .whole = !request->given[OPTION_CHUNKS],
        .one_dimension = request->given[OPTION_DIM] != NULL,
        .overwrite = request->given[OPTION_OVERWRITE] != NULL,
        .shard = request->shard,
        .identity = identity_of(request),
    };
    const export_format *const format = format_of(request->given[OPTION_FORMAT], plan.path);
    return format ? format->write(&plan) : refuse_format(request->given[OPTION_FORMAT]);
}

const cli_command export_command = {
    .name = "export",
    .summary = "write a world that Java Edition 1.21.1 or ClassiCube opens",
    .details =
        "What exists stays unless --overwrite is given, and then only a world or an empty\n"
        "folder is replaced. One that was played in or added to is kept beside it as NAME.old.\n"
        "The shards of a Java world each write some regions, and may share the folder.",
    .example = "--seed glacier -o glacier",
    .options = WORLD_OPTIONS | SAVE_OPTIONS | AREA_OPTIONS | RUNNER_OPTIONS | WITH(OPTION_OUTPUT) |
               WITH(OPTION_FORMAT) | WITH(OPTION_OVERWRITE) | WITH(OPTION_SHARD),
    .required = WITH(OPTION_OUTPUT),
    .run = run,
    .print_choices = print_formats,
};
