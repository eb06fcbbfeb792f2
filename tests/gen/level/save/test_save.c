#define TRM_STDIO

#include "gen/core/fixed.h"
#include "tests/support/nor_flash.h"
#include "tests/support/save_script.h"
#include "tests/support/worlds.h"

#include <string.h>

static trm_save save;

static void play(save_script *script, int32_t moves) {
    for (int32_t i = 0; i < moves; i++)
        assert_int_equal(play_save_script(script, &save), TRM_OK);
}

static void play_and_reopen(const trm_flash *flash, int32_t places, int32_t moves) {
    save_script script = begin_save_script(flash->block_bytes, places);
    for (int32_t life = 0; life < 4; life++) {
        assert_int_equal(trm_open_save(&save, &script_config, flash), TRM_OK);
        assert_true(replays_save_script(&script, &save));
        for (int32_t i = 0; i < moves / 4; i += 25) {
            play(&script, 25);
            assert_true(replays_save_script(&script, &save));
        }
        assert_int_equal(sync_save_script(&script, &save), TRM_OK);
    }
}

static void any_flash_gives_back_what_it_took_and_wears_evenly(void **state) {
    (void)state;
    static const uint32_t shapes[][3] = {{256, 4, 8},    {1, 3072, 100}, {528, 10, 256},
                                         {4096, 2, 256}, {4096, 8, 256}, {128, 256, 256}};
    for (size_t i = 0; i < TRM_COUNT(shapes); i++) {
        nor_flash nor;
        open_nor_flash(&nor, shapes[i][0], shapes[i][1]);
        play_and_reopen(&nor.flash, (int32_t)shapes[i][2], 12000);
        assert_true(nor.erases[0] > 0);
        /* A sector that was erased ahead of need is erased again after each of the three resets. */
        for (uint32_t block = 0; block < shapes[i][1]; block++)
            assert_true(trm_abs((int32_t)(nor.erases[block] - nor.erases[0])) <= 1 + 3);
        close_nor_flash(&nor);
    }
}

static void memory_and_a_file_serve_as_flash(void **state) {
    (void)state;
    static uint8_t sram[4096];
    const trm_flash memory = trm_memory_flash(sram, sizeof sram);
    play_and_reopen(&memory, 100, 2000);

    FILE *file = tmpfile();
    const trm_flash stream = trm_file_flash(file, 4096);
    play_and_reopen(&stream, 100, 1000);
    assert_int_equal(fseek(file, 0, SEEK_END), 0);
    assert_int_equal(ftell(file), 4096);
    fclose(file);
}

static void flash_that_cannot_hold_a_save_is_refused(void **state) {
    (void)state;
    static uint8_t sram[4096];
    trm_flash flashes[] = {trm_memory_flash(sram, 768), trm_memory_flash(NULL, 4096),
                           trm_file_flash(NULL, 4096),  trm_memory_flash(sram, 4096),
                           trm_memory_flash(sram, 256), trm_memory_flash(sram, 4096)};
    flashes[3].erase = NULL;
    flashes[4].block_bytes = 4096;
    flashes[5].block_bytes = 0;
    trm_save_info info;
    for (size_t i = 0; i < TRM_COUNT(flashes); i++) {
        assert_int_equal(trm_open_save(&save, &script_config, &flashes[i]), TRM_ERR_ARGUMENT);
        assert_int_equal(trm_describe_save(&flashes[i], &info), TRM_ERR_ARGUMENT);
        assert_int_equal(trm_erase_save(&flashes[i]), TRM_ERR_ARGUMENT);
    }
}

static void another_worlds_save_is_refused_and_kept(void **state) {
    (void)state;
    static const trm_forced_start starts[] = {{TRM_VILLAGE, 1, 2}, {TRM_VILLAGE, 2, 1}};
    static const trm_custom_part parts[] = {{.edge = 1}, {.edge = 2}};
    static const trm_custom_structure customs[] = {{.parts = parts, .part_count = 1},
                                                   {.parts = parts + 1, .part_count = 1}};
    static const uint8_t packs[2][20] = {{0}, {[19] = 1}};
    const trm_rules rules[] = {
        {starts, 1, customs, 1}, {starts + 1, 1, customs, 1}, {starts, 1, customs + 1, 1}};
    const trm_config config = {.seed = INT64_MIN + 5,
                               .terrain = &trm_classic,
                               .structures = &trm_pack_structures,
                               .rules = &rules[0],
                               .cities = &trm_default_cities,
                               .pack = &(trm_pack){packs[0]}};
    trm_city_profile cities = trm_default_cities;
    cities.empty_chest_chance++;
    trm_config others[12];
    for (size_t i = 0; i < TRM_COUNT(others); i++)
        others[i] = config;
    others[0].seed = 5;
    others[1].size = TRM_SIZE_SMALL;
    others[2].terrain = &trm_classic_bare;
    others[3].structures = NULL;
    others[4].rules = NULL;
    others[5].rules = &rules[1];
    others[6].rules = &rules[2];
    others[7].cities = &cities;
    others[8].pack = &(trm_pack){packs[1]};
    others[9].edition = TRM_EDITION_JAVA;
    others[10].large_biomes = true;
    others[11].cities = NULL;

    nor_flash nor;
    open_nor_flash(&nor, 512, 8);
    trm_save_info info;
    assert_int_equal(trm_describe_save(&nor.flash, &info), TRM_ERR_NOT_FOUND);
    assert_int_equal(trm_open_save(&save, &config, &nor.flash), TRM_OK);
    const uint64_t written = nor.bytes_written;
    for (size_t i = 0; i < TRM_COUNT(others); i++)
        assert_int_equal(trm_open_save(&save, &others[i], &nor.flash), TRM_ERR_FOREIGN);
    trm_config spelled_out = config;
    spelled_out.size = TRM_SIZE_CLASSIC;
    assert_int_equal(trm_open_save(&save, &spelled_out, &nor.flash), TRM_OK);
    assert_int_equal(trm_describe_save(&nor.flash, &info), TRM_OK);
    assert_int_equal(nor.bytes_written, written);
    assert_true(info.seed == config.seed && info.size == TRM_SIZE_CLASSIC && info.structures);
    assert_int_equal(info.revision, TRM_REVISION);
    assert_string_equal(info.terrain, "classic");

    assert_int_equal(trm_erase_save(&nor.flash), TRM_OK);
    assert_int_equal(trm_open_save(&save, &others[0], &nor.flash), TRM_OK);
    close_nor_flash(&nor);
}

static void other_data_is_not_overwritten(void **state) {
    (void)state;
    nor_flash nor;
    open_nor_flash(&nor, 512, 8);
    for (uint32_t at = 0; at < nor.size; at += 1000) {
        memcpy(nor.bytes + at, "HIGH SCORE 31337", 16);
        assert_int_equal(trm_open_save(&save, &script_config, &nor.flash), TRM_ERR_DATA);
        memset(nor.bytes + at, 0xFF, 16);
    }
    assert_int_equal(nor.bytes_written, 0);
    close_nor_flash(&nor);
}

static void the_corners_of_the_largest_world_are_kept(void **state) {
    (void)state;
    static uint8_t sram[4096];
    const trm_flash flash = trm_memory_flash(sram, sizeof sram);
    const trm_config config = {.size = TRM_SIZE_MAX, .terrain = &trm_modern};
    const int32_t edge = TRM_SIZE_MAX * 8;
    const trm_position corners[] = {{-edge, -64, -edge}, {edge - 1, 319, edge - 1}};
    assert_int_equal(trm_open_save(&save, &config, &flash), TRM_OK);
    assert_int_equal(trm_save_edit(&save, TRM_END, (trm_position){edge, 0, 0}, 1), TRM_ERR_OUTSIDE);
    assert_int_equal(trm_save_edit(&save, TRM_END, (trm_position){0, -65, 0}, 1), TRM_ERR_OUTSIDE);
    for (int32_t i = 0; i < 6; i++)
        assert_int_equal(
            trm_save_edit(&save, (trm_dimension)(i / 2), corners[i % 2], (uint16_t)(65535 - i)),
            TRM_OK);
    assert_int_equal(trm_save_sync(&save), TRM_OK);
    assert_int_equal(trm_open_save(&save, &config, &flash), TRM_OK);
    for (int32_t i = 0; i < 6; i++) {
        const trm_position at = corners[i % 2];
        int32_t budget = INT32_MAX;
        trm_edit edit;
        trm_begin_replay(&save, (trm_dimension)(i / 2), at.x >> 4, at.z >> 4);
        assert_int_equal(trm_replay_edit(&save, &budget, &edit), TRM_OK);
        assert_memory_equal(&edit.position, &at, sizeof at);
        assert_int_equal(edit.state, 65535 - i);
        assert_int_equal(trm_replay_edit(&save, &budget, &edit), TRM_ERR_NOT_FOUND);
    }
}

static void records_have_limits(void **state) {
    (void)state;
    static uint8_t sram[8192];
    static const uint8_t data[TRM_RECORD_BYTES + 1] = {1, 2, 3, [TRM_RECORD_BYTES - 1] = 4};
    const trm_flash flash = trm_memory_flash(sram, sizeof sram);
    const uint64_t last = TRM_RECORD_KEYS - 1;
    uint8_t found[TRM_RECORD_BYTES];
    size_t bytes = 0;
    assert_int_equal(trm_open_save(&save, &script_config, &flash), TRM_OK);
    assert_int_equal(trm_put_record(&save, TRM_RECORD_KEYS, data, 1), TRM_ERR_ARGUMENT);
    assert_int_equal(trm_put_record(&save, 0, data, sizeof data), TRM_ERR_ARGUMENT);
    uint64_t count = 0;
    while (trm_put_record(&save, last - count, data, TRM_RECORD_BYTES) == TRM_OK)
        count++;
    assert_true(count >= 8);
    assert_int_equal(trm_put_record(&save, 0, data, TRM_RECORD_BYTES), TRM_ERR_FULL);
    assert_int_equal(trm_get_record(&save, last, found, 3, &bytes), TRM_ERR_BUFFER);
    assert_int_equal(bytes, TRM_RECORD_BYTES);
    assert_int_equal(trm_get_record(&save, last, found, sizeof found, &bytes), TRM_OK);
    assert_memory_equal(found, data, sizeof found);
    assert_int_equal(trm_put_record(&save, last, NULL, 0), TRM_OK);
    assert_int_equal(trm_put_record(&save, 0, data, TRM_RECORD_BYTES), TRM_OK);
    assert_int_equal(trm_get_record(&save, last, found, sizeof found, &bytes), TRM_ERR_NOT_FOUND);
}

/* The game edits elsewhere and the log goes round, between two edits of the replay. */
static void a_replay_outlasts_compaction(void **state) {
    (void)state;
    static uint8_t sram[4096];
    const trm_flash flash = trm_memory_flash(sram, sizeof sram);
    save_script script = begin_save_script(3, 100);
    assert_int_equal(trm_open_save(&save, &script_config, &flash), TRM_OK);
    for (int32_t round = 0; round < 40; round++) {
        uint16_t found[128] = {0};
        for (int32_t y = 0; y < 128; y++)
            assert_int_equal(trm_save_edit(&save, TRM_OVERWORLD, (trm_position){80, y, 80},
                                           (uint16_t)(round + y + 1)),
                             TRM_OK);
        trm_begin_replay(&save, TRM_OVERWORLD, 5, 5);
        trm_status status = TRM_BUSY;
        for (int32_t i = 0; status != TRM_ERR_NOT_FOUND; i++) {
            int32_t budget = 2000;
            trm_edit edit;
            status = trm_replay_edit(&save, &budget, &edit);
            assert_true(status == TRM_OK || status == TRM_BUSY || status == TRM_ERR_NOT_FOUND);
            if (status == TRM_OK)
                found[edit.position.y] = edit.state;
            play(&script, i == round * 3 ? 600 : 0);
        }
        for (int32_t y = 0; y < 128; y++)
            assert_int_equal(found[y], round + y + 1);
    }
}

static void slices_keep_ahead_of_the_game(void **state) {
    (void)state;
    nor_flash nor;
    open_nor_flash(&nor, 4096, 8);
    assert_int_equal(trm_open_save(&save, &script_config, &nor.flash), TRM_OK);
    trm_random random = trm_random_from(1);
    for (int32_t i = 0; i < 4000; i++) {
        const int32_t x = trm_random_below(&random, 512);
        const trm_position at = {x, i % 128, trm_random_below(&random, 512)};
        const uint64_t before = nor.bytes_written;
        assert_int_equal(trm_save_edit(&save, TRM_OVERWORLD, at, (uint16_t)x), TRM_OK);
        assert_int_equal(trm_save_sync(&save), TRM_OK);
        assert_true(nor.bytes_written - before < 64); /* no erase, and no compaction */
        for (int32_t slice = 0; slice < 6; slice++) {
            int32_t budget = 20000;
            assert_in_range(trm_save_step(&save, &budget), TRM_OK, TRM_BUSY);
            assert_true(budget >= -TRM_SAVE_PIECE);
        }
    }
    assert_true(nor.erases[0] > 1);
    close_nor_flash(&nor);
}

static void a_chunk_without_edits_reads_no_flash(void **state) {
    (void)state;
    nor_flash nor;
    open_nor_flash(&nor, 4096, 8);
    save_script script = begin_save_script(4, 100);
    assert_int_equal(trm_open_save(&save, &script_config, &nor.flash), TRM_OK);
    play(&script, 500);
    int32_t scanned = 0;
    for (int32_t i = 0; i < 400; i++) {
        const uint64_t before = nor.bytes_read;
        int32_t budget = INT32_MAX;
        trm_edit edit;
        trm_begin_replay(&save, TRM_OVERWORLD, 1 + i % 20, i / 20);
        assert_int_equal(trm_replay_edit(&save, &budget, &edit), TRM_ERR_NOT_FOUND);
        scanned += nor.bytes_read != before;
    }
    assert_true(scanned < 20);
    close_nor_flash(&nor);
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(any_flash_gives_back_what_it_took_and_wears_evenly),
        cmocka_unit_test(memory_and_a_file_serve_as_flash),
        cmocka_unit_test(flash_that_cannot_hold_a_save_is_refused),
        cmocka_unit_test(another_worlds_save_is_refused_and_kept),
        cmocka_unit_test(other_data_is_not_overwritten),
        cmocka_unit_test(the_corners_of_the_largest_world_are_kept),
        cmocka_unit_test(records_have_limits),
        cmocka_unit_test(a_replay_outlasts_compaction),
        cmocka_unit_test(slices_keep_ahead_of_the_game),
        cmocka_unit_test(a_chunk_without_edits_reads_no_flash),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
