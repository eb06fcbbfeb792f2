#include "tools/cli/help.h"

#include "tools/cli/options.h"

#include <stdio.h>

#define SUMMARY_COLUMN 25

static void print_options(option_set options) {
    for (size_t id = 0; id < OPTION_COUNT; id++) {
        const cli_option *const option = &cli_options[id];
        if (!(options & WITH(id)))
            continue;
        int column = option->letter ? printf("  -%c, ", option->letter) : printf("  ");
        column += printf("--%s %s", option->name, option->placeholder ? option->placeholder : "");
        printf("%*s%s\n", column < SUMMARY_COLUMN ? SUMMARY_COLUMN - column : 1, "",
               option->summary);
    }
}

static void print_example(const cli_command *command) {
    printf("  terrarium %s %s\n", command->name, command->example);
}

void help_print_program(void) {
    puts("Generates Minecraft-style worlds in a fixed amount of memory.\n\n"
         "Usage: terrarium COMMAND [OPTIONS]\n\n"
         "Commands:");
    for (size_t i = 0; cli_commands[i]; i++)
        printf("  %-8s %s\n", cli_commands[i]->name, cli_commands[i]->summary);
    puts("\nOptions, for every command that they fit:");
    print_options(WORLD_OPTIONS | AREA_OPTIONS | RUNNER_OPTIONS);
    puts("\nExamples:");
    for (size_t i = 0; cli_commands[i]; i++)
        print_example(cli_commands[i]);
    puts("\n'terrarium COMMAND --help' explains a command; 'terrarium --version' gives the "
         "version.");
}

void help_print_command(const cli_command *command) {
    printf("Usage: terrarium %s", command->name);
    for (size_t id = 0; id < OPTION_COUNT; id++)
        if (command->required & WITH(id))
            printf(" --%s %s", cli_options[id].name, cli_options[id].placeholder);
    printf(" [OPTIONS]");
    if (command->operands)
        printf(" %s", command->operands);
    printf("\n\n%s\n\nOptions:\n", command->details);
    print_options(command->options);
    if (command->print_choices)
        command->print_choices();
    puts("\nExample:");
    print_example(command);
}
