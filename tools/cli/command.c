#include "tools/cli/command.h"

#include "tools/cli/arguments.h"
#include "tools/cli/guarantees.h"
#include "tools/cli/help.h"
#include "tools/cli/pack_option.h"
#include "tools/io/output.h"
#include "tools/io/parse.h"

#include <stdio.h>
#include <stdlib.h>
#include <string.h>

const cli_command *const cli_commands[] = {
    &map_command,  &view_command,   &export_command, &locate_command, &find_command, &chunk_command,
    &hash_command, &memory_command, &bench_command,  &pack_command,   NULL,
};

static const cli_command *command_named(const char *name) {
    for (size_t i = 0; cli_commands[i]; i++)
        if (is_name(name, cli_commands[i]->name))
            return cli_commands[i];
    return NULL;
}

static outcome refuse_command(const char *typed) {
    byte_buffer list = {0};
    for (size_t i = 0; cli_commands[i]; i++) {
        buffer_append_text(&list, i > 0 ? ", " : "");
        buffer_append_text(&list, cli_commands[i]->name);
    }
    const char *const names = buffer_text(&list);
    if (!typed)
        report("no command given; the commands are %s (see terrarium --help)", names);
    else if (typed[0] == '-')
        report("a command must come before '%s'; the commands are %s", typed, names);
    else
        report("unknown command '%s'; the commands are %s", typed, names);
    buffer_free(&list);
    return OUTCOME_MISUSE;
}

static bool mentions(size_t count, const char *const *arguments, const char *word) {
    for (size_t i = 0; i < count && strcmp(arguments[i], "--") != 0; i++)
        if (strcmp(arguments[i], word) == 0)
            return true;
    return false;
}

static outcome show_help(const char *topic) {
    if (!topic || topic[0] == '-') {
        help_print_program();
        return OUTCOME_OK;
    }
    const cli_command *const command = command_named(topic);
    if (!command)
        return refuse_command(topic);
    help_print_command(command);
    return OUTCOME_OK;
}

outcome command_run(const cli_command *command, size_t count, const char *const *arguments) {
    cli_request request = request_defaults();
    cut_tally cuts = {0};
    request.cuts = &cuts;
    request.operands = (const char **)allocate(count, sizeof *request.operands);
    outcome result = arguments_read(command, count, arguments, &request);
    if (result == OUTCOME_OK)
        result = request_complete(&request);
    if (result == OUTCOME_OK)
        result = command->run(&request);
    /* Last, so that a refusal stays the only line. */
    if (result == OUTCOME_OK && (command->options & WITH(OPTION_SEED)))
        warn_of_lost_guarantees(&request.config);
    cuts_report(&cuts);
    free(request.forced);
    buffer_free(&request.forced_names);
    free_packs(&request);
    edited_world_free(&request.edits);
    rule_book_free(&request.file_rules);
    buffer_free(&request.rules_paths);
    buffer_free(&request.city_settings);
    free((void *)request.operands);
    return result;
}

static outcome dispatch(size_t count, const char *const *arguments) {
    if (count == 0)
        return refuse_command(NULL);
    if (strcmp(arguments[0], "help") == 0)
        return show_help(count > 1 ? arguments[1] : NULL);
    if (mentions(count, arguments, "--help") || mentions(count, arguments, "-h"))
        return show_help(arguments[0]);
    if (mentions(count, arguments, "--version")) {
        puts("terrarium " TRM_VERSION);
        return OUTCOME_OK;
    }
    const cli_command *const command = command_named(arguments[0]);
    return command ? command_run(command, count - 1, arguments + 1) : refuse_command(arguments[0]);
}

outcome command_line_run(size_t count, const char *const *arguments) {
    const outcome result = dispatch(count, arguments);
    return result == OUTCOME_OK ? stdout_flush() : result;
}
