#include "tests/support/cli.h"

#include "tools/io/output.h"

#include <fcntl.h>
#include <signal.h>
#include <sys/resource.h>
#include <sys/stat.h>
#include <time.h>
#include <unistd.h>

#define SMALL_MAP "map --chunks 0,0:3,3 -o "
#define LONG_MAP "map --size 1024 --threads 1 -o "

static void assert_file_starts(const char *path, const char *start, size_t length) {
    byte_buffer contents = cli_read_file(path);
    assert_true(contents.count >= length);
    assert_memory_equal(contents.bytes, start, length);
    buffer_free(&contents);
}

static void assert_only_the_old_file_is_left(void) {
    assert_file_starts("a.png", "old", 3);
    assert_int_equal(cli_count_files(), 1);
}

static void an_unwritable_output_is_named(void **state) {
    (void)state;
    assert_int_equal(mkdir("folder", 0777), 0);
    assert_int_equal(symlink("loop", "loop"), 0);
    cli_assert_refused(cli_run(SMALL_MAP "no/a.png"), 1, "'no/a.png': its folder does not exist");
    cli_assert_refused(cli_run(SMALL_MAP "folder"), 1, "cannot write 'folder'");
    cli_assert_refused(cli_run(SMALL_MAP "loop"), 1, "cannot write 'loop'");
    assert_int_equal(cli_count_files(), 2);
}

static void a_link_stays_a_link_and_its_file_keeps_its_mode(void **state) {
    (void)state;
    struct stat status;
    assert_int_equal(symlink("a.png", "link"), 0);
    cli_succeed(SMALL_MAP "link");
    assert_file_starts("a.png", "\x89PNG", 4);
    assert_int_equal(chmod("a.png", 0640), 0);
    cli_succeed(SMALL_MAP "link");
    assert_int_equal(lstat("link", &status), 0);
    assert_true(S_ISLNK(status.st_mode));
    assert_int_equal(stat("a.png", &status), 0);
    assert_int_equal(status.st_mode & 0777, 0640);
    assert_int_equal(cli_count_files(), 2);
}

static void a_named_pipe_is_written_and_not_replaced(void **state) {
    (void)state;
    char start[4] = {0};
    struct stat status;
    assert_int_equal(mkfifo("pipe", 0600), 0);
    const int reader = open("pipe", O_RDONLY | O_NONBLOCK);
    cli_succeed("map --chunks 0,0:0,0 -o pipe");
    assert_int_equal(read(reader, start, sizeof start), sizeof start);
    close(reader);
    assert_memory_equal(start, "\x89PNG", 4);
    assert_int_equal(stat("pipe", &status), 0);
    assert_true(S_ISFIFO(status.st_mode));
}

static void limit_file_size(void) {
    const struct rlimit limit = {200, 200};
    setrlimit(RLIMIT_FSIZE, &limit);
    signal(SIGXFSZ, SIG_IGN);
}

static void a_full_disk_is_an_error_and_loses_nothing(void **state) {
    (void)state;
    cli_write_file("a.png", "old");
    cli_assert_refused(cli_wait(cli_start(SMALL_MAP "a.png", "", limit_file_size)), 1,
                       "cannot write 'a.png'");
    assert_only_the_old_file_is_left();
    const cli_result result = cli_wait(cli_start("--help", "", limit_file_size));
    assert_int_equal(result.status, 1);
    cli_assert_contains(result.err, "standard output");
}

static void a_signal_loses_nothing(void **state) {
    (void)state;
    static const int signals[] = {SIGINT, SIGTERM};
    const struct timespec pause = {.tv_nsec = 2000000};
    cli_write_file("a.png", "old");
    for (size_t i = 0; i < sizeof signals / sizeof signals[0]; i++) {
        const pid_t child = cli_start(LONG_MAP "a.png", "", NULL);
        for (int32_t tries = 0; tries < 10000 && cli_count_files() == 1; tries++)
            nanosleep(&pause, NULL);
        const size_t files_meanwhile = cli_count_files();
        kill(child, signals[i]);
        assert_int_equal(cli_wait(child).status, 128 + signals[i]);
        assert_int_equal(files_meanwhile, 2);
        assert_only_the_old_file_is_left();
    }
}

static void the_next_run_clears_what_a_kill_left(void **state) {
    (void)state;
    const struct timespec pause = {.tv_nsec = 2000000};
    const pid_t child = cli_start(LONG_MAP "a.png", "", NULL);
    for (int32_t tries = 0; tries < 10000 && cli_count_files() == 0; tries++)
        nanosleep(&pause, NULL);
    kill(child, SIGKILL);
    assert_int_equal(cli_wait(child).status, 128 + SIGKILL);
    assert_int_equal(cli_count_files(), 1);
    cli_succeed(SMALL_MAP "b.png");
    assert_int_equal(cli_count_files(), 1);
}

static void the_file_of_a_running_program_is_not_cleared(void **state) {
    (void)state;
    output_file file;
    cli_write_file(".terrarium-backup", "mine");
    assert_int_equal(output_open(&file, "a.png"), OUTCOME_OK);
    cli_succeed(SMALL_MAP "b.png");
    assert_int_equal(output_close(&file, OUTCOME_OK), OUTCOME_OK);
    assert_int_equal(cli_count_files(), 3);
}

static void a_name_of_another_format_gets_a_warning(void **state) {
    (void)state;
    cli_assert_contains(cli_run(SMALL_MAP "a.jpg").err, "'a.jpg' will be a PNG");
    assert_file_starts("a.jpg", "\x89PNG", 4);
    cli_assert_contains(cli_run("view --chunks 0,0:0,0 --scale 1 -o a.GIF").err, "a PNG");
    cli_assert_contains(cli_run("export --chunks 0,0:0,0 -o w.zip").err, "a folder");
    cli_succeed(SMALL_MAP "a.PNG");
    cli_succeed(SMALL_MAP "v1.2");
    cli_copy_from_project("tools/example/watchtower", "p");
    cli_assert_contains(cli_run("pack p -o p.zip").err, "a compiled pack");
    cli_succeed("pack p -o x.cpp");
    assert_file_starts("x.cpp", "/* Written by", 13);
    cli_succeed("pack p -o X.H");
    assert_file_starts("X.H", "/* Written by", 13);
}

static void close_the_pipe(void) {
    int ends[2];
    if (pipe(ends) == 0) {
        dup2(ends[1], STDOUT_FILENO);
        close(ends[0]);
    }
}

static void close_the_pipe_without_signal(void) {
    close_the_pipe();
    signal(SIGPIPE, SIG_IGN);
}

static void a_closed_pipe_ends_the_work(void **state) {
    (void)state;
    static const char call[] = "chunk --size 4096 --chunks -2000,-2000:2000,2000";
    const cli_result result = cli_wait(cli_start(call, "", close_the_pipe));
    assert_int_equal(result.status, 128 + SIGPIPE);
    assert_string_equal(result.err, "");
    cli_assert_refused(cli_wait(cli_start(call, "", close_the_pipe_without_signal)), 1,
                       "standard output");
}

int main(void) {
    const struct CMUnitTest tests[] = {
        CLI_TEST(an_unwritable_output_is_named),
        CLI_TEST(a_link_stays_a_link_and_its_file_keeps_its_mode),
        CLI_TEST(a_named_pipe_is_written_and_not_replaced),
        CLI_TEST(a_full_disk_is_an_error_and_loses_nothing),
        CLI_TEST(a_signal_loses_nothing),
        CLI_TEST(the_next_run_clears_what_a_kill_left),
        CLI_TEST(the_file_of_a_running_program_is_not_cleared),
        CLI_TEST(a_name_of_another_format_gets_a_warning),
        CLI_TEST(a_closed_pipe_ends_the_work),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
