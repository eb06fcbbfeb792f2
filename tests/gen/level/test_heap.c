#include "gen/core/random.h"
#include "gen/level/heap.h"
#include "tests/support/worlds.h"

#include <stddef.h>
#include <string.h>

#define BLOBS 40
#define ROOM 8192

typedef struct heap_trial {
    trm_heap heap;
    trm_blob blobs[BLOBS];
    uint32_t sizes[BLOBS];
    uint64_t room[ROOM / 8];
} heap_trial;

static void check_blobs(const heap_trial *trial) {
    uint32_t used = 0;
    for (size_t i = 0; i < BLOBS; i++) {
        const uint8_t *data = trm_blob_data(&trial->heap, trial->blobs[i]);
        uint32_t same = 0;
        while (same < trial->sizes[i] && data[same] == i)
            same++;
        assert_int_equal(same, trial->sizes[i]);
        used += trial->blobs[i] ? trm_gap_for(trial->sizes[i]) : 0;
    }
    assert_int_equal(used + trial->heap.free_bytes, ROOM);
}

static void all_free_bytes_can_be_had_and_no_blob_changes(void **state) {
    (void)state;
    static heap_trial trial;
    trm_heap *const heap = &trial.heap;
    trm_open_heap(heap, (uint8_t *)&trial, offsetof(heap_trial, room), sizeof trial);
    trm_random random = trm_random_from(1);
    int32_t slides = 0;
    for (int32_t turn = 0; turn < 5000; turn++) {
        const int32_t i = trm_random_below(&random, BLOBS);
        const uint32_t bytes = (uint32_t)trm_random_between(&random, 1, 500);
        if (trm_random_below(&random, 5) == 0 || trm_gap_for(bytes) > heap->free_bytes) {
            trm_free_blob(heap, &trial.blobs[i]);
            trial.sizes[i] = 0;
            continue;
        }
        if (turn % 2)
            trm_seek_gap(heap, trm_gap_for(bytes));
        for (int32_t tries = 0; !trm_resize_blob(heap, &trial.blobs[i], bytes); tries++, slides++) {
            assert_true(tries < 4 * BLOBS);
            trm_slide_blob(heap);
        }
        if (bytes > trial.sizes[i])
            memset((uint8_t *)trm_blob_data(heap, trial.blobs[i]) + trial.sizes[i], i,
                   bytes - trial.sizes[i]);
        trial.sizes[i] = bytes;
        check_blobs(&trial);
    }
    assert_true(slides > 1000);
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(all_free_bytes_can_be_had_and_no_blob_changes)};
    return cmocka_run_group_tests(tests, NULL, NULL);
}
