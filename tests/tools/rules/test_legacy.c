#include "tests/support/cli.h"

#include "gen/block/classic_blocks.h"
#include "tools/rules/legacy_blocks.h"
#include "tools/rules/legacy_items.h"
#include "tools/rules/legacy_mobs.h"

typedef struct known_block {
    int32_t id, data;
    trm_block block;
    bool exact;
} known_block;

static void every_block_of_the_palette_is_found_by_its_own_id(void **state) {
    (void)state;
    for (size_t block = 0; block < TRM_BLOCK_COUNT; block++) {
        const block_match match =
            legacy_block(trm_legacy_ids[block] >> 4, trm_legacy_ids[block] & 15);
        assert_true(match.exact);
        assert_int_equal(trm_legacy_ids[match.block], trm_legacy_ids[block]);
    }
}

static void other_blocks_get_the_nearest_and_say_so(void **state) {
    (void)state;
    static const known_block blocks[] = {
        {8, 0, TRM_WATER, true},
        {18, 9, TRM_SPRUCE_LEAVES, true},
        {54, 0, TRM_CHEST, true},
        {50, 0, TRM_TORCH, true},
        {8, 3, TRM_WATER, false},
        {53, 4, TRM_OAK_STAIRS_EAST, false},
        {135, 1, TRM_OAK_STAIRS_WEST, false},
        {146, 3, TRM_CHEST_SOUTH, false},
        {64, 9, TRM_OAK_DOOR_TOP, false},
        {17, 6, TRM_BIRCH_LOG, false},
        {35, 10, TRM_BLUE_WOOL, false},
        {159, 5, TRM_GREEN_WOOL, false},
        {59, 6, TRM_WHEAT, false},
        {255, 0, TRM_STONE, false},
    };
    for (size_t i = 0; i < sizeof blocks / sizeof *blocks; i++) {
        const block_match match = legacy_block(blocks[i].id, blocks[i].data);
        assert_int_equal(match.block, blocks[i].block);
        assert_int_equal(match.exact, blocks[i].exact);
    }
}

static void items_enchantments_and_mobs_get_their_modern_names(void **state) {
    (void)state;
    assert_string_equal(legacy_item(297, 0).name, "bread");
    assert_string_equal(legacy_item(408, 0).name, "hopper_minecart");
    assert_string_equal(legacy_item(2267, 0).name, "music_disc_wait");
    assert_string_equal(legacy_item(351, 4).name, "lapis_lazuli");
    assert_string_equal(legacy_item(383, 66).name, "witch_spawn_egg");
    assert_true(legacy_item(35, 14).exact);
    assert_false(legacy_item(276, 100).exact);
    assert_null(legacy_item(0, 0).name);
    assert_null(legacy_item(-1, 0).name);
    assert_null(legacy_item(2268, 0).name);
    assert_string_equal(legacy_enchantment(35), "fortune");
    assert_null(legacy_enchantment(15));
    assert_string_equal(legacy_mob("pigzombie"), "zombified_piglin");
    assert_string_equal(legacy_mob("cave_spider"), "cave_spider");
    assert_null(legacy_mob("Herobrine"));
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(every_block_of_the_palette_is_found_by_its_own_id),
        cmocka_unit_test(other_blocks_get_the_nearest_and_say_so),
        cmocka_unit_test(items_enchantments_and_mobs_get_their_modern_names),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
