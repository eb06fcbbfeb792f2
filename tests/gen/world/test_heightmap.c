#include "gen/block/classic_blocks.h"
#include "gen/core/fixed.h"
#include "tests/support/worlds.h"

static int32_t above_highest(const trm_chunk *chunk, int32_t i, trm_material least,
                             trm_material except) {
    for (int32_t y = chunk->height - 1; y >= 0; y--) {
        const trm_material material = trm_material_of(trm_block_at(chunk, i % 16, y, i / 16));
        if (material >= least && material != except)
            return y + 1;
    }
    return 0;
}

static void compare_maps(trm_world *world, trm_dimension dimension, int32_t x, int32_t z) {
    int32_t carved[2][256];
    const trm_chunk *chunk = chunk_until(world, dimension, x, z, TRM_STAGE_CARVED);
    for (int32_t i = 0; i < 256; i++) {
        carved[0][i] = above_highest(chunk, i, TRM_PLANT, TRM_EMPTY);
        carved[1][i] = above_highest(chunk, i, TRM_FOLIAGE, TRM_EMPTY);
    }
    chunk = chunk_until(world, dimension, x, z, TRM_STAGE_FULL);
    for (int32_t i = 0; i < 256; i++) {
        const int32_t expected[] = {
            [TRM_WORLD_SURFACE_WG] = carved[0][i],
            [TRM_OCEAN_FLOOR_WG] = carved[1][i],
            [TRM_WORLD_SURFACE] = above_highest(chunk, i, TRM_PLANT, TRM_EMPTY),
            [TRM_OCEAN_FLOOR] = above_highest(chunk, i, TRM_FOLIAGE, TRM_EMPTY),
            [TRM_MOTION_BLOCKING] = above_highest(chunk, i, TRM_LIQUID, TRM_EMPTY),
            [TRM_MOTION_BLOCKING_NO_LEAVES] = above_highest(chunk, i, TRM_LIQUID, TRM_FOLIAGE),
        };
        for (size_t map = 0; map < TRM_COUNT(expected); map++)
            assert_int_equal(trm_height(chunk, (trm_heightmap)map, i % 16, i / 16), expected[map]);
    }
}

static void the_six_maps_match_a_plain_search(void **state) {
    (void)state;
    test_world opened = open_test_world(
        &(trm_config){.seed = trm_seed_from_text("glacier"), .terrain = &trm_classic}, SMALLEST);
    for (int32_t i = 0; i < 3 * 9; i++)
        compare_maps(opened.world, (trm_dimension)(i / 9), 1, i % 9 * 2 - 9);
    close_test_world(&opened);
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(the_six_maps_match_a_plain_search),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
