#include "gen/block/classic_blocks.h"
#include "gen/core/fixed.h"
#include "tests/support/worlds.h"

#include <string.h>

/* Above sea level, decoration may add only ores and frost to a piece's columns. */
static int32_t check_piece_in_chunk(trm_world *world, const trm_box *box, int32_t chunk_x,
                                    int32_t chunk_z) {
    static trm_block built[256 * 128];
    memcpy(built, chunk_until(world, TRM_OVERWORLD, chunk_x, chunk_z, TRM_STAGE_STRUCTURES)->blocks,
           sizeof built);
    const trm_chunk *chunk = chunk_until(world, TRM_OVERWORLD, chunk_x, chunk_z, TRM_STAGE_FULL);
    int32_t leaves_beside = 0;
    for (int32_t i = 0; i < 256 * 128; i++) {
        const int32_t x = chunk_x * 16 + i / 128 % 16;
        const int32_t z = chunk_z * 16 + i / 128 / 16;
        const trm_block block = chunk->blocks[i];
        if (x < box->x0 || x > box->x1 || z < box->z0 || z > box->z1)
            leaves_beside += trm_material_of(block) == TRM_FOLIAGE;
        else if (i % 128 >= 62 && block != built[i] && built[i] != TRM_STONE)
            assert_true(block == TRM_SNOW || block == TRM_ICE);
    }
    return leaves_beside;
}

static void nothing_grows_through_a_village_in_the_jungle(void **state) {
    (void)state;
    const trm_forced_start forced = {TRM_VILLAGE, 0, 14};
    const trm_rules rules = {.starts = &forced, .start_count = 1};
    const trm_config config = {.seed = trm_seed_from_text("glacier"),
                               .terrain = &trm_classic,
                               .structures = &trm_console_structures,
                               .rules = &rules};
    test_world opened = open_test_world(&config, PLENTY);
    trm_start start;
    assert_int_equal(
        trm_nearest_start(opened.world, TRM_OVERWORLD, TRM_VILLAGE, 0, 14 * 16, &start), TRM_OK);
    assert_int_equal(start.chunk_z, 14);
    int32_t leaves_beside = 0;
    for (uint16_t index = 0; index < start.piece_count; index++) {
        trm_piece piece;
        assert_int_equal(trm_start_piece(opened.world, &start, index, &piece), TRM_OK);
        for (int32_t z = piece.box.z0 >> 4; z <= piece.box.z1 >> 4; z++)
            for (int32_t x = piece.box.x0 >> 4; x <= piece.box.x1 >> 4; x++)
                leaves_beside += check_piece_in_chunk(opened.world, &piece.box, x, z);
    }
    assert_true(leaves_beside > 1000);
    close_test_world(&opened);
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(nothing_grows_through_a_village_in_the_jungle),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
