#include "tools/cli/arguments.h"

#include "tools/cli/options.h"
#include "tools/io/parse.h"

#include <ctype.h>
#include <string.h>

#define MAX_OPTION_BYTES 64

typedef struct argument_reader {
    const cli_command *command;
    cli_request *request;
    const char *const *next;
    const char *const *end;
} argument_reader;

/* "-" and negative numbers are operands. */
static bool is_option(const char *argument) {
    return argument[0] == '-' && argument[1] != '\0' && !isdigit((unsigned char)argument[1]);
}

static bool is_spelling_of(const char *typed, const cli_option *option) {
    if (typed[1] == '-')
        return is_name(typed + 2, option->name);
    return typed[1] == option->letter && typed[2] == '\0';
}

static outcome refuse_unknown(const cli_command *command, const char *typed) {
    const char *const bare = typed + strspn(typed, "-");
    for (size_t id = 0; id < OPTION_COUNT; id++)
        if ((command->options & WITH(id)) && resembles(bare, cli_options[id].name))
            return MISUSE("unknown option '%s'; did you mean --%s?", typed, cli_options[id].name);
    return MISUSE("unknown option '%s'; 'terrarium %s --help' lists the options", typed,
                  command->name);
}

static outcome read_value(argument_reader *reader, size_t id, const char *typed,
                          const char *attached) {
    const cli_option *const option = &cli_options[id];
    const char *value = attached ? attached : "";
    if (!option->placeholder) {
        if (attached)
            return MISUSE("%s takes no value", typed);
    } else {
        if (!attached && reader->next < reader->end && strncmp(*reader->next, "--", 2) != 0)
            value = *reader->next++;
        if (is_blank(value))
            return MISUSE("%s needs a value: %s", typed, option->summary);
    }
    reader->request->given[id] = value;
    return option->read ? option->read(reader->request, value) : OUTCOME_OK;
}

static outcome read_option(argument_reader *reader, const char *argument) {
    const char *const name = reader->command->name;
    const size_t length = strcspn(argument, "=");
    char typed[MAX_OPTION_BYTES] = {0};
    memcpy(typed, argument, length < sizeof typed ? length : sizeof typed - 1);
    for (size_t id = 0; id < OPTION_COUNT && length > 1; id++) {
        if (!is_spelling_of(typed, &cli_options[id]))
            continue;
        if (!(reader->command->options & WITH(id)))
            return MISUSE("%s does not apply to %s; 'terrarium %s --help' lists the options", typed,
                          name, name);
        return read_value(reader, id, typed, argument[length] ? argument + length + 1 : NULL);
    }
    return refuse_unknown(reader->command, typed);
}

static outcome read_operand(const argument_reader *reader, const char *argument) {
    const cli_command *const command = reader->command;
    if (!command->operands)
        return MISUSE("%s takes only options, not '%s'; for example: terrarium %s %s",
                      command->name, argument, command->name, command->example);
    reader->request->operands[reader->request->operand_count++] = argument;
    return OUTCOME_OK;
}

static outcome check_required(const cli_command *command, const cli_request *request) {
    for (size_t id = 0; id < OPTION_COUNT; id++)
        if ((command->required & WITH(id)) && !request->given[id])
            return MISUSE("%s needs --%s %s; for example: terrarium %s %s", command->name,
                          cli_options[id].name, cli_options[id].placeholder, command->name,
                          command->example);
    return OUTCOME_OK;
}

outcome arguments_read(const cli_command *command, size_t count, const char *const *arguments,
                       cli_request *request) {
    argument_reader reader = {command, request, arguments, arguments + count};
    bool options_ended = false;
    outcome result = OUTCOME_OK;
    while (reader.next < reader.end && result == OUTCOME_OK) {
        const char *const argument = *reader.next++;
        if (options_ended || !is_option(argument))
            result = read_operand(&reader, argument);
        else if (strcmp(argument, "--") == 0)
            options_ended = true;
        else
            result = read_option(&reader, argument);
    }
    return result != OUTCOME_OK ? result : check_required(command, request);
}
