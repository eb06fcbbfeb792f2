/* --overwrite keeps whatever this program did not write. */
#include "tests/support/cli.h"

#include "gen/core/fixed.h"
#include "tests/support/samples.h"
#include "tools/io/paths.h"

#include <stdio.h>
#include <sys/stat.h>
#include <unistd.h>

#define EXPORT "export --terrain flat --threads 1 --chunks 0,0:0,0 "

static void assert_is_mine(const char *path) {
    byte_buffer contents = cli_read_file(path);
    assert_string_equal(buffer_text(&contents), "mine");
    buffer_free(&contents);
}

static void assert_kept_as(const char *arguments, const char *place) {
    const cli_result result = cli_run(arguments);
    assert_int_equal(result.status, 0);
    cli_assert_contains(result.err, place);
}

static void an_untouched_world_is_replaced_in_silence(void **state) {
    (void)state;
    cli_succeed(EXPORT "-o w");
    cli_succeed(EXPORT "-o w --overwrite --chunks -1,0:-1,0");
    assert_true(path_exists("w/region/r.-1.0.mca") && !path_exists("w/region/r.0.0.mca"));
    assert_int_equal(cli_count_files(), 1);
}

static void any_change_has_the_old_world_kept(void **state) {
    (void)state;
    static const char *const files[][3] = {
        {"w/notes.txt", "w.old", "w.old/notes.txt"},
        {"w/level.dat", "w.old2", "w.old2/level.dat"},
        {"w/DIM1/region/r.0.0.mca", "w.old3", "w.old3/DIM1/region/r.0.0.mca"},
        {"w/region/.hidden", "w.old4", "w.old4/region/.hidden"}};
    cli_succeed(EXPORT "-o w");
    for (size_t i = 0; i < TRM_COUNT(files); i++) {
        cli_write_file(files[i][0], "mine");
        assert_kept_as(EXPORT "-o w --overwrite", files[i][1]);
        assert_is_mine(files[i][2]);
    }
    assert_int_equal(symlink("nowhere", "w/link"), 0);
    assert_kept_as(EXPORT "-o w --overwrite", "w.old5");
    assert_true(path_exists("w.old5/link") && !path_exists("w/link"));
}

static void the_folder_itself_stays(void **state) {
    (void)state;
    struct stat status;
    assert_int_equal(mkdir("w", 0700), 0);
    assert_int_equal(chdir("w"), 0);
    assert_int_equal(mkdir("lost+found", 0700), 0);
    cli_succeed(EXPORT "-o . --overwrite");
    cli_write_file("notes.txt", "mine");
    assert_kept_as(EXPORT "-o . --overwrite", "w.old");
    assert_true(path_exists("level.dat") && path_exists("lost+found"));
    assert_true(stat("../w", &status) == 0 && (status.st_mode & 0777) == 0700);
    assert_true(stat("../w.old", &status) == 0 && (status.st_mode & 0777) == 0700);
}

/* As after a kill on a mount point, which a test cannot make. */
static void a_stage_within_the_world_works(void **state) {
    (void)state;
    cli_succeed(EXPORT "-o w");
    assert_int_equal(mkdir("w/.terrarium-unfinished", 0777), 0);
    cli_succeed(EXPORT "-o w --overwrite --chunks -1,0:-1,0");
    assert_true(path_exists("w/region/r.-1.0.mca") && !path_exists("w/.terrarium-unfinished"));
}

static void an_exchange_that_had_just_begun_is_undone(void **state) {
    (void)state;
    cli_succeed(EXPORT "-o w");
    cli_write_file("w/level.dat", "mine");
    assert_true(make_folders((char[]){".w.unfinished/leaving/"}, 0));
    assert_int_equal(rename("w/level.dat", ".w.unfinished/leaving/level.dat"), 0);
    cli_assert_refused(cli_run(EXPORT "-o w"), 1, "'w' exists");
    assert_is_mine("w/level.dat");
    assert_int_equal(cli_count_files(), 1);
}

static void an_exchange_past_its_middle_is_completed(void **state) {
    (void)state;
    cli_succeed(EXPORT "-o w");
    assert_true(make_folders((char[]){".w.unfinished/old/"}, 0));
    assert_true(make_folders((char[]){".w.unfinished/new/"}, 0));
    cli_write_file(".w.unfinished/old/level.dat", "mine");
    assert_int_equal(rename("w/level.dat", ".w.unfinished/new/level.dat"), 0);
    const cli_result result = cli_run(EXPORT "-o w");
    assert_int_equal(result.status, 1);
    cli_assert_contains(result.err, "w.old");
    assert_is_mine("w.old/level.dat");
    assert_true(path_exists("w/level.dat"));
    assert_int_equal(cli_count_files(), 2);
}

static void a_map_that_classicube_saved_is_kept(void **state) {
    (void)state;
    byte_buffer saved = {0};
    sample_deflate(&saved, "mine", 4, DEFLATE_GZIP);
    sample_save("a.cw", saved.bytes, saved.count);
    sample_save("copy", saved.bytes, saved.count);
    assert_kept_as(EXPORT "-o a.cw --overwrite", "'a.old.cw'");
    cli_assert_same_file("a.old.cw", "copy");
    cli_succeed(EXPORT "-o a.cw --overwrite");
    assert_int_equal(cli_count_files(), 3);
    buffer_free(&saved);
}

int main(void) {
    const struct CMUnitTest tests[] = {
        CLI_TEST(an_untouched_world_is_replaced_in_silence),
        CLI_TEST(any_change_has_the_old_world_kept),
        CLI_TEST(the_folder_itself_stays),
        CLI_TEST(a_stage_within_the_world_works),
        CLI_TEST(an_exchange_that_had_just_begun_is_undone),
        CLI_TEST(an_exchange_past_its_middle_is_completed),
        CLI_TEST(a_map_that_classicube_saved_is_kept),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
