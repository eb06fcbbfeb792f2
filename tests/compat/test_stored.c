/* Data that users may hold must open in every later release. Never rewrite a file in
 * tests/samples/stored; add one for a new version. */
#include "tests/support/cli.h"

#include "tests/support/samples.h"
#include "tests/support/starts.h"

#include <glob.h>
#include <string.h>
#include <unistd.h>

#define STORED "tests/samples/stored/"
#define FLAT_EXPORT "export --terrain flat --size 16 --no-structures --threads 1 "

static bool has_piece(trm_world *world, const trm_start *start, const char *name) {
    bool found = false;
    for (uint16_t i = 0; i < start->piece_count; i++) {
        trm_piece piece;
        assert_int_equal(trm_start_piece(world, start, i, &piece), TRM_OK);
        assert_true(piece.box.x0 >= start->blocks.x0 && piece.box.x1 <= start->blocks.x1);
        found |= strstr(piece.name, name) != NULL;
    }
    return found;
}

/* Each file holds a stronghold that was forced in chunk 3,3 and a village in chunk 4,3. */
static void assert_structures_load(const char *sample, trm_config config) {
    byte_buffer data = sample_load(sample);
    test_world opened = open_test_world(&config, SMALLEST);
    assert_int_equal(trm_load_structures(opened.world, data.bytes, data.count), TRM_OK);
    const trm_start stronghold = start_in_chunk(opened.world, TRM_STRONGHOLD, 3, 3);
    assert_true(has_piece(opened.world, &stronghold, "portal_room"));
    const trm_start village = start_in_chunk(opened.world, TRM_VILLAGE, 4, 3);
    assert_true(has_piece(opened.world, &village, "house"));
    close_test_world(&opened);
    buffer_free(&data);
}

static void structures_of_version_1_load(void **state) {
    (void)state;
    assert_structures_load("stored/classic-structures-1.nbt", console_config(1, 0));
    assert_structures_load("stored/modern-structures-1.nbt", modern_config(1, 0));
}

static void a_pack_of_version_1_generates(void **state) {
    (void)state;
    byte_buffer blob = sample_load("stored/watchtower-1.bin");
    trm_pack pack;
    assert_int_equal(trm_open_pack(&pack, blob.bytes, blob.count), TRM_OK);
    const trm_config config = {
        .seed = 1, .terrain = &trm_classic, .structures = &trm_pack_structures, .pack = &pack};
    test_world opened = open_test_world(&config, SMALLEST);
    const trm_start tower =
        start_in_chunk(opened.world, trm_structure_named(&config, "watchtower:tower"), 0, 4);
    assert_true(has_piece(opened.world, &tower, "path"));
    const trm_position at = tower.position;
    const trm_chunk *const chunk =
        chunk_until(opened.world, TRM_OVERWORLD, at.x >> 4, at.z >> 4, TRM_STAGE_FULL);
    const int32_t roof = trm_height(chunk, TRM_WORLD_SURFACE, at.x & 15, at.z & 15) - 1;
    assert_string_equal(
        trm_block_name(chunk->palette, trm_block_at(chunk, at.x & 15, roof, at.z & 15)),
        "spruce_planks");
    close_test_world(&opened);
    buffer_free(&blob);
}

static void a_pack_of_version_1_is_compiled_again(void **state) {
    (void)state;
    cli_copy_from_project(STORED "watchtower-1.bin", "old.bin");
    cli_succeed("pack old.bin -o new.bin");
    cli_assert_same_output("hash --seed 1 --chunks 0,4:0,4 --pack old.bin",
                           "hash --seed 1 --chunks 0,4:0,4 --pack new.bin");
}

/* The sample has the second of two shards. */
static void an_export_in_shards_of_version_1_is_finished(void **state) {
    (void)state;
    glob_t marks = {0};
    cli_copy_from_project(STORED "shards-1", "w");
    cli_copy_from_project(STORED "shards-1", "before");
    cli_assert_refused(cli_run(FLAT_EXPORT "--chunks -1,0:0,0 --shard 1/2 -o w --seed 2"), 1,
                       "another export");
    assert_int_equal(cli_run(FLAT_EXPORT "--chunks -1,0:0,0 --shard 1/2 -o w").status, 0);
    cli_assert_same_file("w/region/r.0.0.mca", "before/region/r.0.0.mca");
    assert_int_equal(access("w/region/r.-1.0.mca", F_OK), 0);
    assert_int_equal(access("w/level.dat", F_OK), 0);
    assert_int_equal(glob("w/unfinished-*", 0, NULL, &marks), GLOB_NOMATCH);
    globfree(&marks);
}

static void a_java_world_of_version_1_is_known_for_a_world(void **state) {
    (void)state;
    cli_copy_from_project(STORED "java-world-1", "w");
    cli_assert_refused(cli_run(FLAT_EXPORT "--chunks -1,0:-1,0 -o w"), 1, "--overwrite");
    assert_int_equal(cli_run(FLAT_EXPORT "--chunks -1,0:-1,0 -o w --overwrite").status, 0);
    assert_int_equal(access("w/region/r.-1.0.mca", F_OK), 0);
    assert_int_not_equal(access("w/region/r.0.0.mca", F_OK), 0);
}

/* Without .cw in its name, only the file's first bytes can tell. */
static void a_classicworld_of_version_1_is_known_for_ours(void **state) {
    (void)state;
    cli_copy_from_project(STORED "classicworld-1.cw", "map");
    cli_succeed(FLAT_EXPORT "--chunks 0,0:1,0 --format classicube -o map --overwrite");
    assert_int_equal(cli_count_files(), 1);
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(structures_of_version_1_load),
        cmocka_unit_test(a_pack_of_version_1_generates),
        CLI_TEST(a_pack_of_version_1_is_compiled_again),
        CLI_TEST(an_export_in_shards_of_version_1_is_finished),
        CLI_TEST(a_java_world_of_version_1_is_known_for_a_world),
        CLI_TEST(a_classicworld_of_version_1_is_known_for_ours),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
