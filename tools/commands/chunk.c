#include "tools/posix.h"

#include "tools/cli/command.h"
#include "tools/format/chunk_json.h"
#include "tools/format/unicode.h"
#include "tools/io/output.h"
#include "tools/io/parse.h"

#include <errno.h>
#include <stdio.h>
#include <string.h>
#include <unistd.h>

#define MAX_INPUT_BYTES ((size_t)64 << 20)

static outcome add_position(const cli_request *request, const char *source, const char *text,
                            byte_buffer *positions) {
    chunk_position position;
    if (!parse_position(text, &position))
        return MISUSE("%s '%.64s' is not a position; write X,Z in chunks, such as -3,12", source,
                      text);
    buffer_append(positions, &position, sizeof position);
    return request_check_inside(request, position, source, text);
}

/* As an editor or a shell may have saved it: PowerShell writes UTF-16. */
static outcome read_standard_input(byte_buffer *text) {
    byte_buffer bytes = {0};
    uint8_t piece[4096];
    for (size_t count = sizeof piece; count == sizeof piece && bytes.count <= MAX_INPUT_BYTES;) {
        count = fread(piece, 1, sizeof piece, stdin);
        buffer_append(&bytes, piece, count);
    }
    outcome result = OUTCOME_OK;
    if (ferror(stdin)) {
        result = FAIL("cannot read standard input: %s", strerror(errno));
    } else if (bytes.count > MAX_INPUT_BYTES) {
        result = MISUSE("standard input has more than %zu MiB; give --chunks for so many chunks",
                        MAX_INPUT_BYTES >> 20);
    } else if (bytes.count > 0) {
        const char *const fault = unicode_decode(bytes.bytes, bytes.count, false, text);
        if (fault)
            result = MISUSE("standard input is not a list of X,Z lines: %s", fault);
    }
    buffer_free(&bytes);
    return result;
}

/* A spreadsheet may quote its cells, and adds separators for empty ones. */
static void tidy_row(char *line) {
    for (char *quote = strchr(line, '"'); quote; quote = strchr(quote, '"'))
        *quote = ' ';
    for (size_t end = strlen(line); end > 0 && strchr(",; \t", line[end - 1]); end--)
        line[end - 1] = '\0';
}

static outcome add_standard_input(const cli_request *request, byte_buffer *positions) {
    byte_buffer text = {0};
    outcome result = read_standard_input(&text);
    buffer_text(&text);
    char *line = (char *)text.bytes;
    for (size_t number = 1; *line != '\0' && result == OUTCOME_OK; number++) {
        char *const end = line + strcspn(line, "\n");
        char *const next = end + (*end != '\0');
        char source[64];
        *end = '\0';
        tidy_row(line);
        (void)snprintf(source, sizeof source, "standard input, line %zu: chunk", number);
        if (!is_blank(line))
            result = add_position(request, source, line, positions);
        line = next;
    }
    buffer_free(&text);
    return result;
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
    .options = WORLD_OPTIONS | SAVE_OPTIONS | AREA_OPTIONS | RUNNER_OPTIONS | WITH(OPTION_STAGE),
    .run = run,
};
