#include "tools/posix.h"

#include "tools/cli/command.h"
#include "tools/format/chunk_json.h"
#include "tools/io/output.h"
#include "tools/io/parse.h"

#include <errno.h>
#include <stdio.h>
#include <string.h>
#include <unistd.h>

#define MAX_LINE_BYTES 128
#define BYTE_ORDER_MARK "\xEF\xBB\xBF"

static outcome add_position(const cli_request *request, const char *source, const char *text,
                            byte_buffer *positions) {
    chunk_position position;
    if (!parse_position(text, &position))
        return MISUSE("%s '%s' is not a position; write X,Z, such as -3,12", source, text);
    buffer_append(positions, &position, sizeof position);
    return request_check_inside(request, position, source, text);
}

/* Reads a line without its end. Returns false at the end of the input. */
static bool read_line(char line[MAX_LINE_BYTES]) {
    size_t length = 0;
    int character = getchar();
    const bool found = character != EOF;
    for (; character != EOF && character != '\n'; character = getchar()) {
        if (length == MAX_LINE_BYTES - 1) {
            line[length - 1] = '?'; /* so that no part of it passes for a position */
            break;
        }
        line[length++] = (char)(character ? character : '?');
    }
    if (length > 0 && line[length - 1] == '\r')
        length--;
    line[length] = '\0';
    return found;
}

static outcome add_standard_input(const cli_request *request, byte_buffer *positions) {
    char line[MAX_LINE_BYTES] = {0};
    for (size_t number = 1; read_line(line); number++) {
        const size_t mark = strlen(BYTE_ORDER_MARK);
        const char *const text = strncmp(line, BYTE_ORDER_MARK, mark) == 0 ? line + mark : line;
        if (text[strspn(text, " \t")] == '\0')
            continue;
        char source[64];
        (void)snprintf(source, sizeof source, "standard input, line %zu: chunk", number);
        const outcome result = add_position(request, source, text, positions);
        if (result != OUTCOME_OK)
            return result;
    }
    return ferror(stdin) ? FAIL("cannot read standard input: %s", strerror(errno)) : OUTCOME_OK;
}

static void digest(const void *context, const made_chunk *made, byte_buffer *record) {
    (void)context;
    chunk_json_append(record, made->chunk);
}

static outcome collect(void *context, const chunk_record *record) {
    (void)context;
    return stdout_write(record->bytes, record->count);
}

static outcome run(const cli_request *request) {
    chunk_job job = request_job(request, isatty(STDOUT_FILENO) ? NULL : "chunk");
    job.digest = digest;
    job.collect = collect;
    if (request->given[OPTION_CHUNKS])
        return request->operand_count == 0 ? run_chunks(&job)
                                           : MISUSE("chunk takes positions or --chunks, not both");
    if (request->operand_count == 0)
        return MISUSE("chunk needs positions such as 0,0, or - to read them from standard input");

    /* All positions are checked before the first chunk is printed. */
    byte_buffer positions = {0};
    outcome result = OUTCOME_OK;
    for (size_t i = 0; i < request->operand_count && result == OUTCOME_OK; i++) {
        const char *const operand = request->operands[i];
        result = strcmp(operand, "-") == 0 ? add_standard_input(request, &positions)
                                           : add_position(request, "chunk", operand, &positions);
    }
    job.list = (const void *)positions.bytes;
    job.list_count = positions.count / sizeof *job.list;
    if (result == OUTCOME_OK && job.list_count > 0)
        result = run_chunks(&job);
    buffer_free(&positions);
    return result;
}

const cli_command chunk_command = {
    .name = "chunk",
    .operands = "X,Z...",
    .summary = "print chunks as JSON, one a line",
    .details = "Prints each chunk as a line of JSON, in the order given. Positions are in chunks.\n"
               "A - in their place reads X,Z lines from standard input.",
    .example = "--seed glacier --stage surface 0,0 -3,12",
    .options = WORLD_OPTIONS | AREA_OPTIONS | RUNNER_OPTIONS | WITH(OPTION_STAGE),
    .run = run,
};
