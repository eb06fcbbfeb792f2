#include "gen/core/fixed.h"
#include "tests/support/nor_flash.h"
#include "tests/support/save_script.h"
#include "tests/support/worlds.h"

#include <string.h>

static trm_save save, reopened;
static save_script script;
static nor_flash after_cut;
static uint32_t cuts;

static void play(save_script *played, trm_save *opened, int32_t moves) {
    for (int32_t i = 0; i < moves; i++)
        assert_int_equal(play_save_script(played, opened), TRM_OK);
}

static void reopen(save_script *played, trm_save *opened, const nor_flash *nor) {
    assert_int_equal(trm_open_save(opened, &script_config, &nor->flash), TRM_OK);
    assert_true(resume_save_script(played, opened));
}

/* Each cut is tried on a copy of the flash, where the game then goes on for a while. */
static void cut_at_every_byte(const nor_flash *nor, const nor_write *write) {
    for (uint32_t done = 0; done <= write->bytes; done++, cuts++) {
        save_script resumed = script;
        memcpy(after_cut.bytes, nor->bytes, nor->size);
        tear_nor_write(&after_cut, write, done);
        reopen(&resumed, &reopened, &after_cut);
        play(&resumed, &reopened, 8);
        assert_int_equal(sync_save_script(&resumed, &reopened), TRM_OK);
        reopen(&resumed, &reopened, &after_cut);
    }
}

static void a_cut_at_any_byte_loses_nothing_that_was_synced(void **state) {
    (void)state;
    static const uint32_t shapes[][3] = {{256, 8, 60}, {1024, 2, 24}, {64, 48, 200}};
    for (size_t i = 0; i < TRM_COUNT(shapes); i++) {
        nor_flash nor;
        open_nor_flash(&nor, shapes[i][0], shapes[i][1]);
        open_nor_flash(&after_cut, shapes[i][0], shapes[i][1]);
        nor.before_write = cut_at_every_byte;
        script = begin_save_script(i, (int32_t)shapes[i][2]);
        cuts = 0;
        reopen(&script, &save, &nor);
        while (nor.erases[0] == 0 || nor.erases[nor.flash.block_count - 1] < 2)
            play(&script, &save, 1);
        assert_true(cuts > nor.size);
        close_nor_flash(&nor);
        close_nor_flash(&after_cut);
    }
}

static void new_sram_survives_a_cut_too(void **state) {
    (void)state;
    nor_flash nor;
    open_nor_flash(&nor, 256, 8);
    for (int64_t power = 1; power < 400; power++) {
        memset(nor.bytes, 0, nor.size);
        nor.power = power;
        if (power <= 256) {
            memset(nor.bytes, 0xFF, (size_t)power);
        } else {
            const trm_status status = trm_open_save(&save, &script_config, &nor.flash);
            assert_int_equal(status, nor.power == 0 ? TRM_ERR_FLASH : TRM_OK);
        }
        nor.power = -1;
        script = begin_save_script(0, 8);
        reopen(&script, &save, &nor);
    }
    close_nor_flash(&nor);
}

/* Each cut tears an entry, and the flash is nearly full: the torn ones must not use up its room. */
static void endless_cuts_never_leave_a_save_stuck(void **state) {
    (void)state;
    nor_flash nor;
    open_nor_flash(&nor, 512, 8);
    script = begin_save_script(7, SCRIPT_PLACES);
    trm_random random = trm_random_from(7);
    reopen(&script, &save, &nor);
    for (int32_t life = 0; life < 3000; life++) {
        nor.power = 1 + trm_random_below(&random, life % 8 == 0 ? 2000 : 200);
        trm_status status;
        do
            status = play_save_script(&script, &save);
        while (status == TRM_OK);
        assert_int_equal(status, TRM_ERR_FLASH);
        nor.power = -1;
        reopen(&script, &save, &nor);
    }
    assert_true(nor.erases[0] > 20);
    close_nor_flash(&nor);
}

static void failing_flash_is_reported_and_can_be_tried_again(void **state) {
    (void)state;
    nor_flash nor;
    open_nor_flash(&nor, 512, 8);
    script = begin_save_script(8, 100);
    trm_random random = trm_random_from(8);
    reopen(&script, &save, &nor);
    for (int32_t failure = 0; failure < 600; failure++) {
        nor.fails_silently = failure % 2;
        nor.power = 1 + trm_random_below(&random, 900);
        trm_status status;
        do
            status = play_save_script(&script, &save);
        while (status == TRM_OK);
        assert_int_equal(status, TRM_ERR_FLASH);
        nor.power = -1;
        assert_int_equal(sync_save_script(&script, &save), TRM_OK);
        reopen(&script, &reopened, &nor);
    }
    close_nor_flash(&nor);
}

static void damage_is_refused_and_left_as_it_is(void **state) {
    (void)state;
    nor_flash nor;
    open_nor_flash(&nor, 256, 8);
    script = begin_save_script(9, 60);
    reopen(&script, &save, &nor);
    play(&script, &save, 700);
    /* Losing the very last mark looks like a power cut, so let that be of no account. */
    assert_int_equal(trm_put_record(&save, 99, "x", 1), TRM_OK);
    assert_int_equal(sync_save_script(&script, &save), TRM_OK);
    const uint64_t written = nor.bytes_written;
    uint32_t refused = 0;
    for (uint32_t at = 0; at < nor.size; at++) {
        const uint8_t sound = nor.bytes[at];
        const uint8_t damaged[] = {0x00, 0xFF, (uint8_t)~sound, (uint8_t)(sound ^ 1 << at % 8)};
        for (size_t i = 0; i < TRM_COUNT(damaged); i++) {
            nor.bytes[at] = damaged[i];
            const trm_status status = trm_open_save(&save, &script_config, &nor.flash);
            refused += status == TRM_ERR_DATA;
            if (status != TRM_ERR_DATA &&
                (status != TRM_OK || !replays_save_script(&script, &save)))
                fail_msg("byte %u as %u: %s", at, damaged[i], trm_status_text(status));
        }
        nor.bytes[at] = sound;
    }
    assert_true(refused > 1000);
    assert_int_equal(nor.bytes_written, written);
    close_nor_flash(&nor);
}

static void decay_after_opening_is_not_compacted_into_the_save(void **state) {
    (void)state;
    nor_flash nor;
    open_nor_flash(&nor, 256, 8);
    script = begin_save_script(10, 60);
    reopen(&script, &save, &nor);
    const uint32_t at = trm_address_of(save.log.head) + TRM_FIELDS_AT;
    play(&script, &save, 40);
    nor.bytes[at] ^= 1;
    trm_status status = TRM_OK;
    for (int32_t i = 0; i < 2000 && status == TRM_OK; i++)
        status = play_save_script(&script, &save);
    assert_int_equal(status, TRM_ERR_DATA);
    nor.bytes[at] ^= 1;
    assert_int_equal(trm_open_save(&save, &script_config, &nor.flash), TRM_OK);
    close_nor_flash(&nor);
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(a_cut_at_any_byte_loses_nothing_that_was_synced),
        cmocka_unit_test(new_sram_survives_a_cut_too),
        cmocka_unit_test(endless_cuts_never_leave_a_save_stuck),
        cmocka_unit_test(failing_flash_is_reported_and_can_be_tried_again),
        cmocka_unit_test(damage_is_refused_and_left_as_it_is),
        cmocka_unit_test(decay_after_opening_is_not_compacted_into_the_save),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
