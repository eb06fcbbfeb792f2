#include "tests/support/cli.h"

#include "tests/support/cli_decode.h"
#include "tools/format/region.h"

#include <fcntl.h>
#include <signal.h>
#include <stdio.h>
#include <string.h>
#include <sys/resource.h>
#include <sys/stat.h>
#include <time.h>
#include <unistd.h>

#define SMALL "export --chunks 0,0:0,0 "
#define LONG "export --size 1024 --threads 1 --overwrite -o w"

static bool exists(const char *path) {
    return access(path, F_OK) == 0;
}

static void make_old_world(void) {
    assert_int_equal(mkdir("w", 0777), 0);
    assert_int_equal(mkdir("w/region", 0777), 0);
    cli_write_file("w/level.dat", "old");
    cli_write_file("w/region/old", "old");
}

static void assert_is_old(const char *path) {
    byte_buffer contents = cli_read_file(path);
    assert_string_equal(buffer_text(&contents), "old");
    buffer_free(&contents);
}

static void assert_only_the_old_world_is_left(void) {
    assert_is_old("w/level.dat");
    assert_is_old("w/region/old");
    assert_int_equal(cli_count_files(), 1);
}

static void assert_old_world_is_kept(cli_result result) {
    assert_int_equal(result.status, 0);
    cli_assert_contains(result.err, "/w.old'");
    assert_is_old("w.old/level.dat");
    assert_is_old("w.old/region/old");
}

static void assert_same(byte_buffer first, byte_buffer second) {
    assert_true(first.count > 0);
    assert_int_equal(first.count, second.count);
    assert_memory_equal(first.bytes, second.bytes, first.count);
    buffer_free(&first);
    buffer_free(&second);
}

static size_t big32(const uint8_t *bytes) {
    return (size_t)bytes[0] << 24 | (size_t)bytes[1] << 16 | (size_t)bytes[2] << 8 | bytes[3];
}

static byte_buffer read_chunk(const char *path, int32_t x, int32_t z) {
    byte_buffer file = cli_read_file(path);
    const size_t offset = (big32(file.bytes + 4 * region_slot(x, z)) >> 8) * 4096;
    assert_in_range(offset, 8192, file.count - 4096);
    assert_int_equal(file.count % 4096, 0);
    const byte_buffer chunk =
        decode_deflate(DEFLATE_ZLIB, file.bytes + offset + 5, big32(file.bytes + offset) - 1);
    buffer_free(&file);
    return chunk;
}

static void a_chunk_is_the_same_in_any_export(void **state) {
    (void)state;
    cli_succeed("export --seed 7 --no-structures --chunks -2,-2:1,1 --threads 3 -o w");
    cli_succeed("export --seed 7 --no-structures --chunks -1,0:-1,0 --threads 1 --arena 96K -o v");
    assert_same(read_chunk("w/region/r.-1.0.mca", -1, 0), read_chunk("v/region/r.-1.0.mca", -1, 0));
    assert_same(read_chunk("w/DIM-1/region/r.-1.0.mca", -1, 0),
                read_chunk("v/DIM-1/region/r.-1.0.mca", -1, 0));
    assert_same(read_chunk("w/DIM1/region/r.-1.0.mca", -1, 0),
                read_chunk("v/DIM1/region/r.-1.0.mca", -1, 0));
}

/* More chunks than one band holds. */
static void a_classicube_map_is_in_layers(void **state) {
    (void)state;
    static const uint8_t layers[] = {7, 3, 3, 2, 0};
    static const char key[] = "BlockArray";
    const size_t layer_bytes = (size_t)34 * 34 * 256;
    cli_succeed("export --terrain flat --no-structures --size 34 -o a.cw");
    byte_buffer file = cli_read_file("a.cw");
    byte_buffer map = decode_deflate(DEFLATE_GZIP, file.bytes, file.count);
    const uint8_t *blocks = map.bytes;
    while (memcmp(blocks, key, strlen(key)) != 0)
        assert_true(++blocks < map.bytes + 1000);
    assert_int_equal(big32(blocks + strlen(key)), layer_bytes * 128);
    blocks += strlen(key) + 4;
    for (size_t y = 0; y < sizeof layers; y++, blocks += layer_bytes) {
        assert_int_equal(blocks[0], layers[y]);
        assert_memory_equal(blocks, blocks + 1, layer_bytes - 1);
    }
    buffer_free(&file);
    buffer_free(&map);
}

static void only_a_world_or_an_empty_folder_is_replaced(void **state) {
    (void)state;
    make_old_world();
    cli_assert_refused(cli_run(SMALL "-o w"), 1, "--overwrite");
    assert_only_the_old_world_is_left();
    assert_old_world_is_kept(cli_run(SMALL "--overwrite -o w"));
    assert_true(exists("w/region/r.0.0.mca") && !exists("w/region/old"));

    assert_int_equal(mkdir("v", 0777), 0);
    cli_assert_refused(cli_run(SMALL "-o v"), 1, "'v' exists");
    cli_write_file("v/level.dat", "old");
    cli_assert_refused(cli_run(SMALL "--overwrite -o v"), 1, "neither a world nor an empty folder");
    cli_assert_refused(cli_run(SMALL "--overwrite -o v/level.dat"), 1, "not a folder");
    assert_is_old("v/level.dat");
    assert_int_equal(remove("v/level.dat"), 0);
    cli_succeed(SMALL "--overwrite -o v");
    assert_true(exists("v/level.dat"));
    assert_int_equal(cli_count_files(), 3);
}

static void a_world_in_play_is_not_replaced(void **state) {
    (void)state;
    make_old_world();
    const int lock = open("w/session.lock", O_WRONLY | O_CREAT, 0666);
    assert_int_equal(lockf(lock, F_TLOCK, 0), 0);
    cli_assert_refused(cli_run(SMALL "--overwrite -o w"), 1, "the game has it open");
    close(lock);
    assert_only_the_old_world_is_left();
}

static void only_a_classicube_file_is_replaced(void **state) {
    (void)state;
    cli_write_file("a.cw", "old");
    cli_assert_refused(cli_run(SMALL "-o a.cw"), 1, "--overwrite");
    cli_assert_refused(cli_run(SMALL "--overwrite -o a.cw"), 1, "not a ClassiCube world");
    assert_is_old("a.cw");
    cli_succeed(SMALL "--format classicube --seed 1 -o b");
    cli_succeed(SMALL "--format classicube --overwrite --threads 1 -o b");
    cli_succeed(SMALL "--threads 3 -o c.cw");
    assert_same(cli_read_file("b"), cli_read_file("c.cw"));
}

static void odd_paths_work(void **state) {
    (void)state;
    struct stat status;
    cli_succeed(SMALL "-o \xC3\xA9\t\"w\"//");
    assert_true(exists("\xC3\xA9\t\"w\"/level.dat"));
    make_old_world();
    assert_int_equal(symlink("w", "link"), 0);
    assert_old_world_is_kept(cli_run(SMALL "--overwrite -o link/"));
    assert_true(lstat("link", &status) == 0 && S_ISLNK(status.st_mode));
    assert_true(exists("w/region/r.0.0.mca"));
    cli_assert_refused(cli_run(SMALL "-o no/w"), 1, "'no/w': its folder does not exist");
    assert_int_equal(cli_count_files(), 4);
}

static void wrong_calls_are_refused(void **state) {
    (void)state;
    cli_assert_refused(cli_run("export"), 2, "--output");
    cli_assert_refused(cli_run("export --format bedrock -o w"), 2, "java or classicube");
    cli_assert_refused(cli_run("export --dim end -o w"), 2, "all three dimensions");
    cli_assert_refused(cli_run("export -o -"), 2, "folder");
    cli_assert_refused(cli_run("export --size 65536 -o w"), 2, "--chunks");
    cli_assert_refused(cli_run("export --size large -o a.cw"), 2, "at most 65535 chunks");
    assert_int_equal(cli_count_files(), 0);
}

static void limit_file_size(void) {
    const struct rlimit limit = {1000, 1000};
    setrlimit(RLIMIT_FSIZE, &limit);
}

static void a_full_disk_loses_nothing(void **state) {
    (void)state;
    make_old_world();
    cli_assert_refused(cli_wait(cli_start(SMALL "--overwrite -o w", "", limit_file_size)), 1,
                       "cannot write 'w'");
    cli_assert_refused(cli_wait(cli_start(SMALL "-o a.cw", "", limit_file_size)), 1,
                       "cannot write 'a.cw'");
    assert_only_the_old_world_is_left();
}

static void stop_an_export(int signal_number) {
    const struct timespec pause = {.tv_nsec = 2000000};
    const pid_t child = cli_start(LONG, "", NULL);
    for (int32_t tries = 0; tries < 10000 && !exists(".w.unfinished/new"); tries++)
        nanosleep(&pause, NULL);
    const bool was_under_way = exists(".w.unfinished/new");
    kill(child, signal_number);
    assert_int_equal(cli_wait(child).status, 128 + signal_number);
    assert_true(was_under_way);
}

static void a_signal_loses_nothing(void **state) {
    (void)state;
    make_old_world();
    stop_an_export(SIGINT);
    assert_only_the_old_world_is_left();
    stop_an_export(SIGTERM);
    assert_only_the_old_world_is_left();
}

static void the_next_export_clears_what_a_kill_left(void **state) {
    (void)state;
    make_old_world();
    stop_an_export(SIGKILL);
    assert_is_old("w/level.dat");
    assert_false(exists(".w.unfinished/new/level.dat"));
    cli_write_file(".w.unfinished/new/stale", "");
    assert_old_world_is_kept(cli_run(SMALL "--overwrite -o w"));
    assert_false(exists("w/stale"));
    assert_int_equal(cli_count_files(), 2);
}

static void a_world_that_was_moved_aside_comes_back(void **state) {
    (void)state;
    make_old_world();
    assert_int_equal(mkdir(".w.unfinished", 0777), 0);
    assert_int_equal(rename("w", ".w.unfinished/old"), 0);
    cli_assert_refused(cli_run(SMALL "-o w"), 1, "'w' exists");
    assert_only_the_old_world_is_left();
}

static void two_exports_do_not_share_a_folder(void **state) {
    (void)state;
    assert_int_equal(mkdir(".w.unfinished", 0777), 0);
    const int lock = open(".w.unfinished/lock", O_WRONLY | O_CREAT, 0666);
    assert_int_equal(lockf(lock, F_TLOCK, 0), 0);
    cli_assert_refused(cli_run(SMALL "-o w"), 1, "another export");
    close(lock);
    assert_true(exists(".w.unfinished/lock"));
}

int main(void) {
    const struct CMUnitTest tests[] = {
        CLI_TEST(a_chunk_is_the_same_in_any_export),
        CLI_TEST(a_classicube_map_is_in_layers),
        CLI_TEST(only_a_world_or_an_empty_folder_is_replaced),
        CLI_TEST(a_world_in_play_is_not_replaced),
        CLI_TEST(only_a_classicube_file_is_replaced),
        CLI_TEST(odd_paths_work),
        CLI_TEST(wrong_calls_are_refused),
        CLI_TEST(a_full_disk_loses_nothing),
        CLI_TEST(a_signal_loses_nothing),
        CLI_TEST(the_next_export_clears_what_a_kill_left),
        CLI_TEST(a_world_that_was_moved_aside_comes_back),
        CLI_TEST(two_exports_do_not_share_a_folder),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
