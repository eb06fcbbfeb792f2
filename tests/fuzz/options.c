/* The harness of the command line, with spaces between the arguments. No command is run, and the
 * options that would read any path are not offered. */
#include "tests/fuzz/harness.h"

#include "tools/cli/command.h"
#include "tools/io/parse.h"

#include <string.h>

#define MAX_ARGUMENTS 64

/* The library must take whatever the options let through. */
static outcome inspect_request(const cli_request *request) {
    const size_t needed = trm_arena_bytes(&request->config);
    require(needed > 0 && needed <= request->arena_bytes && request->threads > 0);
    require(request_check_inside(request, request->area.first, "", "") == OUTCOME_OK);
    require(request_check_inside(request, request->area.last, "", "") == OUTCOME_OK);
    for (size_t i = 0; i < request->operand_count; i++)
        parse_position(request->operands[i], &(chunk_position){0});
    return OUTCOME_OK;
}

static bool accepts_options(const uint8_t *bytes, size_t count) {
    memory_pool pool = {0};
    const char *arguments[MAX_ARGUMENTS];
    size_t argument_count = 0;
    const char *rest = pool_text(&pool, (const char *)bytes, count);
    do {
        const size_t length = strcspn(rest, " ");
        arguments[argument_count++] = pool_text(&pool, rest, length);
        rest += length;
    } while (*rest++ != '\0' && argument_count < MAX_ARGUMENTS);
    bool valid = false;
    for (size_t i = 0; cli_commands[i]; i++) {
        cli_command command = *cli_commands[i];
        command.options &= ~(WITH(OPTION_RULES) | WITH(OPTION_PACK));
        command.run = inspect_request;
        if (strcmp(command.name, arguments[0]) == 0)
            valid = command_run(&command, argument_count - 1, arguments + 1) == OUTCOME_OK;
    }
    pool_free(&pool);
    return valid;
}

static void give_options(sample_taker *take) {
    byte_buffer lines = sample_load("command-lines.txt");
    for (const char *line = buffer_text(&lines); *line != '\0'; line += strcspn(line, "\n") + 1) {
        byte_buffer sample = {0};
        buffer_append(&sample, line, strcspn(line, "\n"));
        take(&sample);
    }
    buffer_free(&lines);
}

const fuzz_harness options_harness = {"options", accepts_options, give_options, MUTATE_WORDS};
