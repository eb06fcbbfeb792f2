#include "gen/core/fixed.h"
#include "tests/support/worlds.h"

static uint64_t sum_of_hashes(const trm_config *config, trm_dimension dimension, trm_stage last) {
    test_world opened = open_test_world(config, PLENTY);
    const int32_t half = trm_dimension_size(config, dimension) / 2;
    uint64_t sum = 0;
    for (int32_t i = 0; i < 36; i++) {
        /* 2x2 chunks at the centre, at each corner and in the middle of each side. */
        const int32_t x = (i % 6 / 2 - 1) * (half - 1) - i % 2;
        const int32_t z = (i / 12 - 1) * (half - 1) - i / 6 % 2;
        sum += trm_chunk_hash(chunk_until(opened.world, dimension, x, z, last));
    }
    close_test_world(&opened);
    return sum;
}

typedef struct pinned_world {
    trm_config config;
    trm_dimension dimension;
    uint64_t carved, full;
} pinned_world;

#define HUGE_WORLD .size = TRM_SIZE_MAX, .terrain = &trm_classic, .edition = TRM_EDITION_JAVA

/* A change here changes players' worlds: its commit must say why. */
static const pinned_world pinned[] = {
    {{.seed = 1, .terrain = &trm_classic},
     TRM_OVERWORLD,
     UINT64_C(0xCCE336C1ED4AAB5E),
     UINT64_C(0xAD23EEED0156B323)},
    {{.seed = 1, .terrain = &trm_classic},
     TRM_NETHER,
     UINT64_C(0xB274831C904FC22B),
     UINT64_C(0xD85664950CAFEE25)},
    {{.seed = 1, .terrain = &trm_classic},
     TRM_END,
     UINT64_C(0x5972B634EFECDD89),
     UINT64_C(0x5972B634EFECDD89)},
    {{.seed = INT64_MIN, HUGE_WORLD},
     TRM_OVERWORLD,
     UINT64_C(0x0C1D67371677E295),
     UINT64_C(0xA557F5D426DDF3D2)},
    {{.seed = INT64_MAX, HUGE_WORLD},
     TRM_NETHER,
     UINT64_C(0x17077F88BBE2B86E),
     UINT64_C(0x2232BF98CF47803C)},
    {{.seed = -1, HUGE_WORLD}, TRM_END, UINT64_C(0xCFE7D53378133F05), UINT64_C(0xCFE7D53378133F05)},
};

static void centres_edges_and_corners_are_as_they_were(void **state) {
    (void)state;
    for (const pinned_world *world = pinned; world < pinned + TRM_COUNT(pinned); world++) {
        assert_int_equal(sum_of_hashes(&world->config, world->dimension, TRM_STAGE_CARVED),
                         world->carved);
        assert_int_equal(sum_of_hashes(&world->config, world->dimension, TRM_STAGE_FULL),
                         world->full);
    }
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(centres_edges_and_corners_are_as_they_were),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
