#include "tests/support/cli.h"

#include "tests/support/samples.h"
#include "tools/io/folder_walk.h"
#include "tools/io/output_folder.h"

#include <dirent.h>
#include <signal.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/stat.h>
#include <sys/wait.h>
#include <unistd.h>

#define MAX_ARGUMENTS 128
#define MAX_TEXT_BYTES 4096
#define STREAM_COUNT 3
#define MAX_COPY_DEPTH 8

static char project_root[MAX_TEXT_BYTES], scratch[MAX_TEXT_BYTES];
static FILE *streams[STREAM_COUNT]; /* the child's, by descriptor */
static byte_buffer captured_out, captured_err;

int cli_enter_scratch(void **state) {
    (void)state;
    const char *const base = getenv("TMPDIR");
    snprintf(scratch, sizeof scratch, "%s/terrarium-test-XXXXXX", base ? base : "/tmp");
    return getcwd(project_root, sizeof project_root) && mkdtemp(scratch) ? chdir(scratch) : -1;
}

static size_t visit_files(bool remove_them) {
    DIR *const folder = opendir(".");
    size_t count = 0;
    if (!folder)
        return SIZE_MAX;
    for (const struct dirent *entry = readdir(folder); entry; entry = readdir(folder)) {
        if (strcmp(entry->d_name, ".") == 0 || strcmp(entry->d_name, "..") == 0)
            continue;
        count++;
        if (remove_them)
            remove_tree(entry->d_name);
    }
    closedir(folder);
    return count;
}

int cli_leave_scratch(void **state) {
    (void)state;
    buffer_free(&captured_out);
    buffer_free(&captured_err);
    if (chdir(project_root) != 0 || chdir(scratch) != 0)
        return -1;
    visit_files(true);
    return chdir(project_root) == 0 ? rmdir(scratch) : -1;
}

size_t cli_count_files(void) {
    return visit_files(false);
}

static void read_and_close(FILE *file, byte_buffer *contents) {
    char piece[MAX_TEXT_BYTES];
    assert_non_null(file);
    rewind(file);
    contents->count = 0;
    for (size_t count = sizeof piece; count == sizeof piece;) {
        count = fread(piece, 1, sizeof piece, file);
        buffer_append(contents, piece, count);
    }
    fclose(file);
}

byte_buffer cli_read_file(const char *path) {
    byte_buffer contents = {0};
    read_and_close(fopen(path, "rb"), &contents);
    return contents;
}

void cli_write_file(const char *path, const char *text) {
    FILE *const file = fopen(path, "wb");
    assert_non_null(file);
    fputs(text, file);
    assert_int_equal(fclose(file), 0);
}

typedef struct tree_copy {
    memory_pool pool;
    const char *from, *to;
} tree_copy;

static void copy_file(void *context, const char *name, uint64_t bytes) {
    tree_copy *const copy = context;
    const char *const slash = name[0] != '\0' ? "/" : "";
    byte_buffer contents =
        cli_read_file(pool_print(&copy->pool, "%s%s%s", copy->from, slash, name));
    char *const path = pool_print(&copy->pool, "%s%s%s", copy->to, slash, name);
    (void)bytes;
    assert_true(make_folders(path, 0));
    sample_save(path, contents.bytes, contents.count);
    buffer_free(&contents);
}

void cli_copy_from_project(const char *from, const char *to) {
    tree_copy copy = {.to = to};
    struct stat status;
    copy.from = pool_print(&copy.pool, "%s/%s", project_root, from);
    assert_int_equal(stat(copy.from, &status), 0);
    if (S_ISDIR(status.st_mode))
        assert_true(folder_walk_run(
            &(folder_walk){copy.from, SIZE_MAX, MAX_COPY_DEPTH, &copy.pool, copy_file, &copy}));
    else
        copy_file(&copy, "", 0);
    pool_free(&copy.pool);
}

void cli_assert_same_file(const char *path, const char *other_path) {
    byte_buffer one = cli_read_file(path);
    byte_buffer other = cli_read_file(other_path);
    assert_int_equal(one.count, other.count);
    assert_memory_equal(one.bytes, other.bytes, one.count);
    buffer_free(&one);
    buffer_free(&other);
}

static void become_program(const char *arguments, void (*prepare)(void)) {
    char text[MAX_TEXT_BYTES];
    char *words[MAX_ARGUMENTS + 1] = {getenv("TERRARIUM")};
    size_t count = 1;
    snprintf(text, sizeof text, "%s", arguments);
    for (char *word = strtok(text, " "); word && count < MAX_ARGUMENTS; word = strtok(NULL, " ")) {
        words[count++] = word;
        for (char *blank = strchr(word, SPACE[0]); blank; blank = strchr(blank, SPACE[0]))
            *blank = ' ';
    }
    for (int descriptor = 0; descriptor < STREAM_COUNT; descriptor++)
        dup2(fileno(streams[descriptor]), descriptor);
    signal(SIGINT, SIG_DFL); /* a shell ignores it in background jobs */
    signal(SIGPIPE, SIG_DFL);
    if (prepare)
        prepare();
    if (words[0])
        execv(words[0], words);
    fputs("cannot run $TERRARIUM\n", stderr);
    _exit(127);
}

pid_t cli_start(const char *arguments, const char *input, void (*prepare)(void)) {
    for (size_t i = 0; i < STREAM_COUNT; i++) {
        streams[i] = tmpfile();
        assert_non_null(streams[i]);
    }
    fputs(input, streams[STDIN_FILENO]);
    rewind(streams[STDIN_FILENO]);
    const pid_t child = fork();
    assert_true(child >= 0);
    if (child == 0)
        become_program(arguments, prepare);
    return child;
}

cli_result cli_wait(pid_t child) {
    int status = 0;
    assert_int_equal(waitpid(child, &status, 0), child);
    fclose(streams[STDIN_FILENO]);
    read_and_close(streams[STDOUT_FILENO], &captured_out);
    read_and_close(streams[STDERR_FILENO], &captured_err);
    return (cli_result){WIFEXITED(status) ? WEXITSTATUS(status) : 128 + WTERMSIG(status),
                        buffer_text(&captured_out), buffer_text(&captured_err), captured_out.count};
}

cli_result cli_run_with_input(const char *arguments, const char *input) {
    return cli_wait(cli_start(arguments, input, NULL));
}

cli_result cli_run(const char *arguments) {
    return cli_run_with_input(arguments, "");
}

cli_result cli_succeed(const char *arguments) {
    const cli_result result = cli_run(arguments);
    assert_string_equal(result.err, "");
    assert_int_equal(result.status, 0);
    return result;
}

void cli_assert_contains(const char *text, const char *part) {
    if (!strstr(text, part))
        fail_msg("\"%s\" is not in \"%.300s\"", part, text);
}

void cli_assert_refused(cli_result result, int status, const char *cause) {
    cli_assert_contains(result.err, cause);
    assert_int_equal(strcspn(result.err, "\n") + 1, strlen(result.err));
    assert_int_equal(result.status, status);
    assert_int_equal(result.out_bytes, 0);
}

void cli_assert_same_output(const char *arguments, const char *other_arguments) {
    cli_result result = cli_succeed(arguments);
    byte_buffer first = {0};
    buffer_append(&first, result.out, result.out_bytes);
    result = cli_succeed(other_arguments);
    assert_true(first.count > 0);
    assert_int_equal(result.out_bytes, first.count);
    assert_memory_equal(result.out, first.bytes, first.count);
    buffer_free(&first);
}

int64_t cli_json_integer(const char *json, const char *key) {
    char member[MAX_TEXT_BYTES];
    snprintf(member, sizeof member, "\"%s\":", key);
    cli_assert_contains(json, member);
    const char *const found = strstr(json, member);
    return found ? strtoll(found + strlen(member), NULL, 10) : 0;
}
