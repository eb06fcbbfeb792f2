#include "tests/support/starts.h"

#include <stdlib.h>
#include <string.h>

static const trm_forced_start forced[] = {{TRM_WITCH_HUT, 3, 3}, {TRM_VILLAGE, 4, 3}};
static const trm_rules rules = {.starts = forced, .start_count = 2};

static uint8_t data[1 << 16];
static size_t data_bytes;

static test_world open_world(int64_t seed, const trm_rules *with) {
    trm_config config = console_config(seed, 0);
    config.rules = with;
    return open_test_world(&config, SMALLEST);
}

static void save_forced_world(const trm_area *chunks) {
    test_world opened = open_world(1, &rules);
    assert_int_equal(trm_save_structures(opened.world, chunks, data, sizeof data, &data_bytes),
                     TRM_OK);
    close_test_world(&opened);
}

static void a_reloaded_world_finds_its_starts_without_the_rules(void **state) {
    static start_list before;
    static start_list after;
    static uint8_t again[sizeof data];
    (void)state;
    save_forced_world(NULL);
    test_world original = open_world(1, &rules);
    test_world reloaded = open_world(1, NULL);
    assert_int_equal(trm_load_structures(reloaded.world, data, data_bytes), TRM_OK);
    for (trm_dimension dimension = TRM_OVERWORLD; dimension <= TRM_NETHER; dimension++) {
        list_starts(&before, original.world, dimension, TRM_ANY_STRUCTURE, NULL);
        list_starts(&after, reloaded.world, dimension, TRM_ANY_STRUCTURE, NULL);
        assert_true(before.count > 0);
        assert_int_equal(after.count, before.count);
        for (size_t i = 0; i < before.count; i++)
            assert_same_start(original.world, &before.starts[i], reloaded.world, &after.starts[i]);
    }
    const trm_spawn *spawns = NULL;
    size_t count = 0;
    const trm_position hut = start_in_chunk(reloaded.world, TRM_WITCH_HUT, 3, 3).position;
    assert_int_equal(trm_spawns_at(reloaded.world, TRM_OVERWORLD, hut, &spawns, &count), TRM_OK);
    assert_int_equal(trm_save_structures(reloaded.world, NULL, again, sizeof again, &count),
                     TRM_OK);
    assert_int_equal(count, data_bytes);
    assert_memory_equal(again, data, count);
    close_test_world(&original);
    close_test_world(&reloaded);
}

static void a_small_buffer_gets_the_size_that_is_needed(void **state) {
    (void)state;
    save_forced_world(NULL);
    test_world opened = open_world(1, &rules);
    size_t needed = 0;
    assert_int_equal(trm_save_structures(opened.world, NULL, NULL, 0, &needed), TRM_ERR_BUFFER);
    assert_int_equal(needed, data_bytes);
    data[needed - 1] = 0x55;
    assert_int_equal(trm_save_structures(opened.world, NULL, data, needed - 1, &needed),
                     TRM_ERR_BUFFER);
    assert_int_equal(data[needed - 1], 0x55);
    close_test_world(&opened);
}

static void truncated_and_foreign_data_changes_nothing(void **state) {
    static start_list huts;
    (void)state;
    const trm_area chunks = {3, 3, 4, 3};
    save_forced_world(&chunks);
    test_world opened = open_world(1, NULL);
    for (size_t bytes = 1; bytes < data_bytes; bytes++) {
        uint8_t *const part = malloc(bytes); /* so that a sanitizer sees a read beyond it */
        memcpy(part, data, bytes);
        assert_int_equal(trm_load_structures(opened.world, part, bytes), TRM_ERR_DATA);
        free(part);
    }
    assert_int_equal(trm_load_structures(opened.world, data, data_bytes + 1), TRM_ERR_DATA);
    for (size_t i = 0; i < 100; i++) { /* name, version, seed and size among them */
        data[i] ^= 2;
        assert_int_equal(trm_load_structures(opened.world, data, data_bytes), TRM_ERR_DATA);
        data[i] ^= 2;
    }
    list_starts(&huts, opened.world, TRM_OVERWORLD, TRM_WITCH_HUT, &chunks);
    assert_int_equal(huts.count, 0);
    close_test_world(&opened);
    opened = open_world(2, NULL);
    assert_int_equal(trm_load_structures(opened.world, data, data_bytes), TRM_ERR_DATA);
    close_test_world(&opened);
}

static void damaged_data_is_refused_or_harmless(void **state) {
    static uint8_t damaged[sizeof data];
    (void)state;
    const trm_area chunks = {3, 3, 4, 3};
    save_forced_world(&chunks);
    test_world opened = open_world(1, NULL);
    for (size_t i = 0; i < data_bytes; i++) {
        memcpy(damaged, data, data_bytes);
        damaged[i] ^= 0x81;
        if (trm_load_structures(opened.world, damaged, data_bytes) != TRM_OK)
            continue;
        const trm_start village = start_in_chunk(opened.world, TRM_VILLAGE, 4, 3);
        assert_same_start(opened.world, &village, opened.world, &village);
    }
    close_test_world(&opened);
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(a_reloaded_world_finds_its_starts_without_the_rules),
        cmocka_unit_test(a_small_buffer_gets_the_size_that_is_needed),
        cmocka_unit_test(truncated_and_foreign_data_changes_nothing),
        cmocka_unit_test(damaged_data_is_refused_or_harmless),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
