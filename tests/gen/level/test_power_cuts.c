/* A scripted game on a small flash. At every write, a copy of the flash loses power in the middle
 * of it, and a second level must find there all that was synced and nothing that was never set. */
#include "tests/support/nor_flash.h"
#include "tests/support/plain_level.h"

#include <string.h>

#define PLACES 48
#define TURNS 900
#define BLOCK_BYTES 512
#define BLOCKS 4
#define RECORD_KEY 7

static const trm_config config = {.seed = 1, .terrain = &trm_flat};

/* Edit number n sets state n, so that a block tells which edit it is from. */
typedef struct scripted_game {
    trm_state last_edit;
    uint8_t place_of[TURNS + 1];
    trm_state set[PLACES], synced[PLACES];
    uint32_t record_tried, record_synced;
    int32_t cuts, erases;
} scripted_game;

static scripted_game game;

static trm_position position_of(int32_t place) {
    return (trm_position){place * 7 % 16, 8 + place % 5, place * 5 % 48 / 3};
}

static void check_survivor(const trm_flash *flash) {
    const trm_level_config view = {.layers = 32, .flash = flash};
    trm_level *level = NULL;
    static TRM_ARENA(memory, PLENTY / 4);
    assert_int_equal(trm_level_open(&level, &config, &view, memory, sizeof memory), TRM_OK);
    assert_int_equal(trm_level_focus(level, TRM_OVERWORLD, position_of(0)), TRM_OK);
    trm_state state = 0;
    while (trm_level_block(level, position_of(0), &state) == TRM_BUSY)
        assert_int_equal(trm_level_step(level, TRM_MIN_BUDGET), TRM_BUSY);
    for (int32_t place = 0; place < PLACES; place++) {
        assert_int_equal(trm_level_block(level, position_of(place), &state), TRM_OK);
        assert_in_range(state, game.synced[place], game.last_edit);
        assert_true(state == 0 || game.place_of[state] == place);
    }
    uint32_t record = 0;
    size_t bytes = 0;
    const trm_status found =
        trm_level_get_record(level, RECORD_KEY, &record, sizeof record, &bytes);
    assert_int_equal(found, record ? TRM_OK : TRM_ERR_NOT_FOUND);
    assert_true(record == game.record_synced || record == game.record_tried);
    /* And it can be played on. */
    assert_int_equal(trm_level_set(level, (trm_position){1, 20, 1}, 1), TRM_OK);
    assert_int_equal(trm_level_sync(level), TRM_OK);
}

static void cut_power(const nor_flash *nor, const nor_write *write) {
    nor_flash copy;
    open_nor_flash(&copy, BLOCK_BYTES, BLOCKS);
    copy.random = trm_random_from((uint64_t)game.cuts);
    const uint32_t moments[] = {0, (uint32_t)trm_random_below(&copy.random, (int32_t)write->bytes),
                                write->bytes - 1};
    for (size_t i = 0; i < 3; i++) {
        memcpy(copy.bytes, nor->bytes, nor->size);
        tear_nor_write(&copy, write, moments[i]);
        check_survivor(&copy.flash);
    }
    close_nor_flash(&copy);
    game.cuts++;
    game.erases += write->data == NULL;
}

static void play_turn(trm_level *level, trm_random *random) {
    const int32_t choice = trm_random_below(random, 40);
    if (choice < 28) {
        const int32_t place = trm_random_below(random, PLACES);
        const trm_state state = ++game.last_edit;
        game.place_of[state] = (uint8_t)place;
        game.set[place] = state;
        assert_int_equal(trm_level_set(level, position_of(place), state), TRM_OK);
    } else if (choice < 33) {
        assert_in_range(trm_level_step(level, 200000), TRM_OK, TRM_BUSY);
    } else if (choice < 34) {
        settle_level(level);
    } else if (choice < 38) {
        assert_int_equal(trm_level_sync(level), TRM_OK);
        memcpy(game.synced, game.set, sizeof game.set);
    } else {
        game.record_tried++;
        assert_int_equal(
            trm_level_put_record(level, RECORD_KEY, &game.record_tried, sizeof game.record_tried),
            TRM_OK);
        game.record_synced = game.record_tried;
        memcpy(game.synced, game.set, sizeof game.set);
    }
}

static void a_power_cut_loses_nothing_that_was_synced(void **state) {
    (void)state;
    nor_flash nor;
    open_nor_flash(&nor, BLOCK_BYTES, BLOCKS);
    const trm_level_config view = {.layers = 32, .flash = &nor.flash};
    nor.before_write = cut_power;
    test_level opened = open_test_level(&config, &view, PLENTY / 4);
    assert_int_equal(trm_level_focus(opened.level, TRM_OVERWORLD, position_of(0)), TRM_OK);
    settle_level(opened.level);
    trm_random random = trm_random_from(14);
    for (int32_t turn = 0; turn < TURNS; turn++)
        play_turn(opened.level, &random);
    assert_true(game.cuts > 150);
    assert_true(game.erases > BLOCKS); /* so it has compacted, and gone round the flash */
    close_test_level(&opened);
    close_nor_flash(&nor);
}

int main(void) {
    const struct CMUnitTest tests[] = {cmocka_unit_test(a_power_cut_loses_nothing_that_was_synced)};
    return cmocka_run_group_tests(tests, NULL, NULL);
}
