#include "tests/support/cli.h"

#include "gen/core/fixed.h"
#include "gen/level/save/save.h"
#include "tests/support/samples.h"
#include "tools/save/edited_world.h"

#include <stdio.h>
#include <string.h>

#define FLASH_BYTES 4096
#define PREFIX_BYTES 100

static uint8_t image[PREFIX_BYTES + FLASH_BYTES + 16];
static uint8_t *const memory = image + PREFIX_BYTES;
static trm_save save;

static const trm_config flat = {.seed = 77, .size = 16, .terrain = &trm_flat};

static void begin_save(const trm_config *config, uint32_t revision) {
    memset(image, 0, sizeof image);
    const trm_flash flash = trm_memory_flash(memory, FLASH_BYTES);
    trm_save_settings settings = trm_settings_of(config);
    settings.info.revision = revision;
    assert_int_equal(trm_open_save_with(&save, &settings, &flash), TRM_OK);
}

static void set(trm_dimension dimension, trm_position position, trm_state state) {
    assert_int_equal(trm_save_edit(&save, dimension, position, state), TRM_OK);
}

static void write_save(void) {
    assert_int_equal(trm_save_sync(&save), TRM_OK);
    sample_save("game.sav", memory, FLASH_BYTES);
}

/* A slab of gold in chunk -1,0, written often enough for the log to go round. */
static void write_golden_save(const trm_config *config) {
    begin_save(config, TRM_REVISION);
    for (int32_t i = 0; i < 4096; i++)
        set(TRM_OVERWORLD, (trm_position){-16 + i % 8, 9, i / 8 % 8},
            trm_state_named(i < 4000 ? "diamond_block" : "gold_block"));
    set(TRM_NETHER, (trm_position){0, 50, 0}, trm_state_named("oak_sapling"));
    write_save();
}

static void a_save_brings_its_world_and_its_edits(void **state) {
    (void)state;
    write_golden_save(&(trm_config){.seed = 77,
                                    .size = 18,
                                    .terrain = &trm_classic,
                                    .cities = &trm_ancient_cities,
                                    .edition = TRM_EDITION_JAVA,
                                    .large_biomes = true});
    cli_assert_same_output("chunk --save game.sav 8,8",
                           "chunk --seed 77 --size 18 --cities ancient --edition java "
                           "--large-biomes --no-structures 8,8");
    const char *const edited = cli_succeed("chunk --save game.sav -1,0").out;
    cli_assert_contains(edited, "\"gold_block\"");
    assert_null(strstr(edited, "diamond_block"));
    cli_assert_contains(cli_succeed("chunk --save game.sav --dim nether 0,0").out, "oak_sapling");
    assert_null(strstr(cli_succeed("chunk --save game.sav 0,0").out, "oak_sapling"));
}

static bool files_differ(const char *path, const char *other_path) {
    byte_buffer a = cli_read_file(path);
    byte_buffer b = cli_read_file(other_path);
    const bool differ = a.count != b.count || memcmp(a.bytes, b.bytes, a.count) != 0;
    buffer_free(&a);
    buffer_free(&b);
    return differ;
}

#define PLAIN "--seed 77 --size 16 --terrain flat --no-structures "

static void pictures_and_exports_show_the_edits(void **state) {
    (void)state;
    write_golden_save(&flat);
    static const char *const commands[][3] = {
        {"map --chunks -1,0:0,0 -o ", ".png", ""},
        {"view --chunks -1,0:0,0 -o ", "-view.png", ""},
        {"export --chunks -1,0:0,0 -o ", ".cw", ""},
        {"export --chunks -1,0:0,0 -o ", "", "/region/r.-1.0.mca"}};
    for (size_t i = 0; i < TRM_COUNT(commands); i++) {
        char line[200];
        char paths[2][64];
        for (size_t with = 0; with < 2; with++) {
            /* An export holds its name, so both get the same one. */
            snprintf(line, sizeof line, "%sworld%s %s", commands[i][0], commands[i][1],
                     with ? "--save game.sav" : PLAIN);
            assert_int_equal(cli_run(line).status, 0);
            snprintf(line, sizeof line, "world%s", commands[i][1]);
            snprintf(paths[with], sizeof paths[with], "%zu%s", with, commands[i][1]);
            assert_int_equal(rename(line, paths[with]), 0);
            snprintf(paths[with], sizeof paths[with], "%zu%s%s", with, commands[i][1],
                     commands[i][2]);
        }
        assert_true(files_differ(paths[0], paths[1]));
    }
    assert_false(files_differ("0/region/r.0.0.mca", "1/region/r.0.0.mca"));
}

static void the_log_is_found_anywhere_in_an_image(void **state) {
    (void)state;
    write_golden_save(&flat);
    sample_save("padded.sav", image, sizeof image);
    cli_assert_same_output("chunk --save game.sav -1,0", "chunk --save padded.sav -1,0");

    begin_save(&flat, TRM_REVISION);
    set(TRM_OVERWORLD, (trm_position){0, 0, 0}, trm_state_named("gold_block"));
    write_save();
    sample_save("short.sav", memory, 200);
    cli_assert_contains(cli_succeed("chunk --save short.sav 0,0").out, "gold_block");
}

static void what_differs_or_is_missing_is_named(void **state) {
    (void)state;
    write_golden_save(&flat);
    cli_succeed("chunk --save game.sav " PLAIN "0,0");
    cli_assert_refused(cli_run("chunk --save game.sav --seed 5 0,0"), 2, "seed is 77, not 5");
    cli_assert_refused(cli_run("chunk --save game.sav --size 20 0,0"), 2, "size is 16");
    cli_assert_refused(cli_run("chunk --save game.sav --terrain classic 0,0"), 2, "is flat");
    cli_assert_refused(cli_run("chunk --save game.sav --cities safe 0,0"), 2, "no city profile");
    cli_assert_refused(cli_run("chunk --save game.sav --stage carved 0,0"), 2, "--stage");
    cli_assert_refused(cli_run("chunk --any-world 0,0"), 2, "--save");
    cli_assert_refused(cli_run("map --save game.sav -o game.sav"), 2, "game.sav");
    cli_assert_contains(cli_succeed("chunk --save game.sav --seed 5 --any-world -1,0").out, "gold");

    cli_copy_from_project("tests/samples/stored/level-1.sav", "old.sav");
    cli_assert_refused(cli_run("chunk --save old.sav 0,0"), 2, "give the game's with --force");
    cli_assert_refused(cli_run("chunk --save old.sav --force village:3,3 0,0"), 2,
                       "of this --force");
    assert_int_equal(cli_run("chunk --save old.sav --force village:3,-2 0,0").status, 0);
}

static void a_file_that_is_no_whole_save_is_refused(void **state) {
    (void)state;
    cli_assert_refused(cli_run("chunk --save game.sav 0,0"), 1, "cannot read the save game.sav");
    cli_assert_refused(cli_run("chunk --save . 0,0"), 1, "cannot read the save .");
    cli_write_file("text.sav", "HIGH SCORE");
    cli_assert_refused(cli_run("chunk --save text.sav 0,0"), 1, "text.sav holds no save");
    write_golden_save(&flat);
    sample_save("half.sav", memory, FLASH_BYTES / 2);
    cli_assert_refused(cli_run("chunk --save half.sav 0,0"), 1, "truncated");
    memory[trm_address_of(save.log.tail) + 9] ^= 4;
    write_save();
    cli_assert_refused(cli_run("chunk --save game.sav 0,0"), 1, "damaged");
    trm_format_sector_header(memory, &(trm_sector_header){.format = TRM_SAVE_FORMAT + 1});
    write_save();
    cli_assert_refused(cli_run("chunk --save game.sav 0,0"), 1, "version 2");
}

static void another_revision_and_nameless_blocks_get_a_note(void **state) {
    (void)state;
    begin_save(&flat, TRM_REVISION + 1);
    set(TRM_OVERWORLD, (trm_position){0, 9, 0}, TRM_OWN_STATE(3, TRM_SOLID, 12));
    write_save();
    const cli_result result = cli_run("chunk --save game.sav 0,0");
    assert_int_equal(result.status, 0);
    cli_assert_contains(result.out, "glowstone");
    cli_assert_contains(result.err, "all edits apply");
    cli_assert_contains(result.err, "1 of the edits");
}

static void an_edited_chunk_differs_in_its_edits_alone(void **state) {
    (void)state;
    static TRM_ARENA(arena, TRM_CLASSIC_BYTES);
    static const trm_forced_start temple = {TRM_DESERT_PYRAMID, 1, -1};
    const trm_config config = {.terrain = &trm_classic,
                               .structures = &trm_console_structures,
                               .rules = &(trm_rules){.starts = &temple, .start_count = 1}};
    trm_world *world = NULL;
    assert_int_equal(trm_open(&world, &config, arena, sizeof arena), TRM_OK);
    assert_int_equal(trm_generate(world, TRM_OVERWORLD, 1, -1), TRM_OK);
    const trm_chunk *const chunk = trm_result(world);
    const trm_position chest = chunk->block_entities[0].position;
    begin_save(&config, TRM_REVISION);
    set(TRM_OVERWORLD, chest, 0);
    for (int32_t i = 0; i < 200; i++) /* far more states than the palette has room for */
        set(TRM_OVERWORLD, (trm_position){16 + i % 16, 120, -16 + i / 16}, (trm_state)(i * 100));
    write_save();

    edited_world edits = {0};
    edited_chunk copy = {0};
    assert_int_equal(save_file_read(&edits.save, "game.sav"), OUTCOME_OK);
    edited_world_name_blocks(&edits, NULL, "game.sav");
    const trm_chunk *const edited = edit_chunk(&edits, chunk, &copy);
    assert_int_equal(edited->block_entity_count, chunk->block_entity_count - 1);
    for (int32_t i = 0; i < 256 * chunk->height; i++) {
        const int32_t column = i / chunk->height;
        const int32_t y = i % chunk->height;
        trm_state expected = trm_palette_state(chunk->palette, chunk->blocks[i]);
        if (y == 120 && column < 200)
            expected = (trm_state)(column * 100);
        if (y == chest.y && column == (chest.z & 15) * 16 + (chest.x & 15))
            expected = 0;
        assert_int_equal(trm_palette_state(edited->palette, edited->blocks[i]), expected);
    }
    edited_chunk_free(&copy);
    edited_world_free(&edits);
}

static void more_states_than_a_chunk_can_hold_are_refused(void **state) {
    (void)state;
    begin_save(&flat, TRM_REVISION);
    for (int32_t i = 0; i < 300; i++)
        set(TRM_OVERWORLD, (trm_position){i % 16, 20 + i / 16, 0}, (trm_state)(1000 + i));
    write_save();
    cli_assert_refused(cli_run("chunk --save game.sav 0,0"), 1, "more than 256 block states");
}

int main(void) {
    const struct CMUnitTest tests[] = {
        CLI_TEST(a_save_brings_its_world_and_its_edits),
        CLI_TEST(pictures_and_exports_show_the_edits),
        CLI_TEST(the_log_is_found_anywhere_in_an_image),
        CLI_TEST(what_differs_or_is_missing_is_named),
        CLI_TEST(a_file_that_is_no_whole_save_is_refused),
        CLI_TEST(another_revision_and_nameless_blocks_get_a_note),
        CLI_TEST(an_edited_chunk_differs_in_its_edits_alone),
        CLI_TEST(more_states_than_a_chunk_can_hold_are_refused),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
