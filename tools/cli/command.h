/* A command is a file in tools/commands, a declaration here and a row in cli_commands. */
#ifndef TOOLS_COMMAND_H
#define TOOLS_COMMAND_H

#include "tools/cli/request.h"

typedef struct cli_command {
    const char *name;
    const char *operands; /* for the help; NULL if it takes none */
    const char *summary;
    const char *details;
    const char *example; /* the arguments after the command's name */
    option_set options;
    option_set required;
    outcome (*run)(const cli_request *request);
    void (*print_choices)(void); /* NULL; or help that comes from a table, after the options */
} cli_command;

extern const cli_command map_command;
extern const cli_command view_command;
extern const cli_command locate_command;
extern const cli_command find_command;
extern const cli_command export_command;
extern const cli_command chunk_command;
extern const cli_command hash_command;
extern const cli_command memory_command;
extern const cli_command bench_command;
extern const cli_command pack_command;

/* Ends with NULL. */
extern const cli_command *const cli_commands[];

/* Reads the arguments that follow the command's name, and runs it. */
outcome command_run(const cli_command *command, size_t count, const char *const *arguments);

/* The whole program. The arguments do not include its own name. */
outcome command_line_run(size_t count, const char *const *arguments);

#endif
