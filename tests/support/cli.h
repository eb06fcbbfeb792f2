/* Runs the built program, which $TERRARIUM names, in a scratch folder. */
#ifndef TESTS_CLI_H
#define TESTS_CLI_H

#include "tools/posix.h"

#include "tools/io/buffer.h"

#include <setjmp.h>
#include <stdarg.h>
#include <stddef.h>
#include <stdint.h>
#include <sys/types.h>

#include <cmocka.h>

typedef struct cli_result {
    int status; /* the exit status, or 128 plus the signal */
    const char *out, *err;
    size_t out_bytes;
} cli_result;

/* cmocka's setup and teardown: an empty working folder for each test. */
int cli_enter_scratch(void **state);
int cli_leave_scratch(void **state);
#define CLI_TEST(test) cmocka_unit_test_setup_teardown(test, cli_enter_scratch, cli_leave_scratch)

/* A space within an argument. */
#define SPACE "\037"

/* `arguments` are divided at spaces. A result's texts are valid until the next run. */
cli_result cli_run(const char *arguments);
cli_result cli_run_with_input(const char *arguments, const char *input);

/* The same in two halves. `prepare`, unless NULL, runs in the child before the program. */
pid_t cli_start(const char *arguments, const char *input, void (*prepare)(void));
cli_result cli_wait(pid_t child);

/* Asserts success and silence on standard error. */
cli_result cli_succeed(const char *arguments);

/* Asserts the status, no output, and one line of error that mentions `cause`. */
void cli_assert_refused(cli_result result, int status, const char *cause);
void cli_assert_contains(const char *text, const char *part);
void cli_assert_same_output(const char *arguments, const char *other_arguments);

/* The integer after the first "key": in some JSON. */
int64_t cli_json_integer(const char *json, const char *key);

size_t cli_count_files(void);
byte_buffer cli_read_file(const char *path);
void cli_write_file(const char *path, const char *text);
void cli_assert_same_file(const char *path, const char *other_path);

/* Copies a file or a folder, named from the project's root, into the scratch folder. */
void cli_copy_from_project(const char *from, const char *to);

#endif
