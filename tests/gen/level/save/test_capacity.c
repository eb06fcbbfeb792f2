/* How much a save holds, and what happens when it is full. It prints the table of docs/saves.md. */
#include "gen/core/fixed.h"
#include "gen/level/save/save.h"
#include "tests/support/nor_flash.h"
#include "tests/support/worlds.h"

#include <stdlib.h>

#define FLASH_BYTES 32768
#define MOST_EDITS 200000

typedef struct filling {
    const char *name;
    int32_t size, states;
    uint32_t block_bytes;
    int32_t sync_every, at_least;
    bool together;
} filling;

typedef struct keyed_edit {
    uint64_t key;
    int32_t order;
    uint16_t state;
} keyed_edit;

static trm_save save;

static int by_key_and_order(const void *left, const void *right) {
    const keyed_edit *a = left;
    const keyed_edit *b = right;
    return a->key != b->key ? (a->key > b->key) - (a->key < b->key) : a->order - b->order;
}

/* Leaves the last edit of each key. */
static int32_t settle(keyed_edit *edits, int32_t count) {
    qsort(edits, (size_t)count, sizeof *edits, by_key_and_order);
    int32_t kept = 0;
    for (int32_t i = 0; i < count; i++)
        if (i + 1 == count || edits[i + 1].key != edits[i].key)
            edits[kept++] = edits[i];
    return kept;
}

static trm_position position_of(const filling *how, int32_t i, trm_random *random) {
    if (how->together)
        return (trm_position){i % 40 - 20, i / 1600, i / 40 % 40 - 20};
    const int32_t x = trm_random_below(random, how->size * 16) - how->size * 8;
    const int32_t z = trm_random_below(random, how->size * 16) - how->size * 8;
    return (trm_position){x, trm_random_below(random, 128), z};
}

static int32_t fill(const filling *how, keyed_edit *edits) {
    trm_random random = trm_random_from(5);
    for (int32_t i = 0; i < MOST_EDITS; i++) {
        const trm_position at = position_of(how, i, &random);
        /* A building has a state for each layer. */
        const int32_t kind =
            how->together ? at.y % how->states : trm_random_below(&random, how->states);
        const uint16_t state = (uint16_t)(kind * 2731 % 4096);
        const trm_status status = trm_save_edit(&save, TRM_OVERWORLD, at, state);
        if (status == TRM_ERR_FULL)
            return i;
        assert_int_equal(status, TRM_OK);
        if (i % how->sync_every == 0)
            assert_int_equal(trm_save_sync(&save), TRM_OK);
        uint64_t key = 0;
        assert_true(trm_chunk_key(&save.settings.grid, TRM_OVERWORLD, at.x >> 4, at.z >> 4, &key));
        key += (uint32_t)(at.y * 256 + (at.z & 15) * 16 + (at.x & 15));
        edits[i] = (keyed_edit){key, i, state};
    }
    fail();
    return 0;
}

static void expect_edits(const keyed_edit *expected, int32_t count) {
    static keyed_edit found[2 * MOST_EDITS];
    int32_t budget = INT32_MAX;
    int32_t n = 0;
    trm_begin_whole_replay(&save);
    for (; trm_replay_key(&save, &budget, &found[n].key, &found[n].state) == TRM_OK; n++)
        found[n].order = n;
    assert_int_equal(settle(found, n), count);
    for (int32_t i = 0; i < count; i++)
        assert_true(found[i].key == expected[i].key && found[i].state == expected[i].state);
}

static void fill_and_reopen(const filling *how) {
    static keyed_edit edits[MOST_EDITS];
    const trm_config config = {.size = how->size, .terrain = &trm_classic};
    nor_flash nor;
    open_nor_flash(&nor, how->block_bytes, FLASH_BYTES / how->block_bytes);
    assert_int_equal(trm_open_save(&save, &config, &nor.flash), TRM_OK);
    const int32_t count = settle(edits, fill(how, edits));
    print_message("%-52s %6d edits, %3u erases a block\n", how->name, count, nor.erases[1]);
    assert_true(count >= how->at_least);

    /* What was accepted fits, and a full save still takes the player, however often. */
    assert_int_equal(trm_save_sync(&save), TRM_OK);
    uint32_t used = 0;
    uint32_t capacity = 0;
    trm_save_usage(&save, &used, &capacity);
    assert_in_range(used, capacity - capacity / 100, capacity);
    uint8_t player[64] = {0};
    for (player[0] = 0; player[0] < 20; player[0]++)
        assert_int_equal(trm_put_record(&save, 1, player, sizeof player), TRM_OK);
    assert_int_equal(trm_open_save(&save, &config, &nor.flash), TRM_OK);
    expect_edits(edits, count);
    close_nor_flash(&nor);
}

static void thirty_two_kib_keep_five_thousand_scattered_edits(void **state) {
    (void)state;
    static const filling fillings[] = {
        {"classic, 16 states, blocks of 256", 54, 16, 256, 16, 5000, false},
        {"classic, 16 states, blocks of 4,096", 54, 16, 4096, 16, 5000, false},
        {"classic, 16 states, blocks of 8,192", 54, 16, 8192, 16, 5000, false},
        {"classic, 4,096 states, blocks of 4,096, each synced", 54, 4096, 4096, 1, 5000, false},
        {"large, 16 states, blocks of 4,096", 320, 16, 4096, 16, 5000, false},
        {"4,096 chunks, 16 states, blocks of 4,096", 4096, 16, 4096, 16, 5000, false},
        /* Here the positions alone hold 36 bits each. */
        {"65,536 chunks, 1 state, blocks of 4,096", 65536, 1, 4096, 16, 5000, false},
        {"65,536 chunks, 16 states, blocks of 4,096", 65536, 16, 4096, 16, 4000, false},
    };
    for (size_t i = 0; i < TRM_COUNT(fillings); i++)
        fill_and_reopen(&fillings[i]);
}

static void edits_that_lie_together_take_less(void **state) {
    (void)state;
    fill_and_reopen(&(filling){"a solid building, blocks of 4,096", 54, 16, 4096, 16, 40000, true});
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(thirty_two_kib_keep_five_thousand_scattered_edits),
        cmocka_unit_test(edits_that_lie_together_take_less),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
