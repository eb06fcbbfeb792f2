#include "gen/biome/biome.h"
#include "gen/classic/layers/layers.h"
#include "tests/support/worlds.h"

static void every_row_lies_at_its_id_in_one_dimension(void **state) {
    (void)state;
    int32_t count = 0;
    for (int32_t id = 0; id < TRM_BIOME_IDS; id++) {
        const trm_biome_info *biome = trm_any_biome((uint8_t)id);
        if (!biome)
            continue;
        count++;
        assert_int_equal(biome->id, id);
        assert_non_null(trm_terrain_biome(&trm_modern, biome->successor));
        assert_int_equal(trm_biome_is(biome, TRM_IS_OVERWORLD) +
                             trm_biome_is(biome, TRM_IS_NETHER) + trm_biome_is(biome, TRM_IS_END),
                         1);
    }
    assert_int_equal(count, TRM_COUNT(trm_classic_biomes) + TRM_COUNT(trm_modern_biomes));
    assert_null(trm_terrain_biome(&trm_classic, TRM_BIOME_PLAINS));
    assert_null(trm_terrain_biome(&trm_modern, TRM_PLAINS));
    assert_null(trm_terrain_biome(NULL, TRM_PLAINS));
}

static void a_list_takes_ids_tags_and_exceptions(void **state) {
    (void)state;
    const trm_biome_entry *list =
        TRM_BIOMES(TRM_IS_TAIGA, TRM_BIOME_GROVE, TRM_EXCEPT, TRM_BIOME_SNOWY_TAIGA);
    assert_true(trm_biome_is_listed(trm_any_biome(TRM_BIOME_OLD_GROWTH_PINE_TAIGA), list));
    assert_true(trm_biome_is_listed(trm_any_biome(TRM_BIOME_GROVE), list));
    assert_false(trm_biome_is_listed(trm_any_biome(TRM_BIOME_SNOWY_TAIGA), list));
    assert_false(trm_biome_is_listed(trm_any_biome(TRM_BIOME_DESERT), list));
    assert_true(trm_biome_is_listed(trm_any_biome(TRM_DESERT), TRM_BIOMES_BUT(TRM_IS_OCEAN)));
    assert_false(
        trm_biome_is_listed(trm_any_biome(TRM_FROZEN_OCEAN), TRM_BIOMES_BUT(TRM_IS_OCEAN)));
}

static void a_set_holds_any_of_256_ids(void **state) {
    (void)state;
    static const uint8_t members[] = {0, 31, 32, 63, 129, 130, 224, 255};
    trm_biome_set set = {{0}};
    for (size_t i = 0; i < TRM_COUNT(members); i++)
        trm_add_biome(&set, members[i]);
    int32_t id = -1;
    for (size_t i = 0; i < TRM_COUNT(members); i++) {
        id = trm_next_biome(&set, id);
        assert_int_equal(id, members[i]);
    }
    assert_int_equal(trm_next_biome(&set, id), -1);
    const trm_biome_set last = trm_only_biome(255);
    const trm_biome_set other = trm_only_biome(254);
    assert_true(trm_biome_sets_meet(&set, &last));
    assert_false(trm_biome_sets_meet(&set, &other));
}

static void the_sources_of_a_biome_follow_from_the_layers(void **state) {
    (void)state;
    const trm_biome_set wanted = trm_only_biome(TRM_FOREST_HILLS);
    const trm_biome_set regions =
        trm_layer_sources(&trm_classic, trm_classic.layers->land_layers + 1, &wanted);
    const trm_biome_set shores =
        trm_layer_sources(&trm_classic, trm_classic.layers->shore_layers, &wanted);
    assert_true(trm_has_biome(&regions, TRM_FOREST));
    assert_false(trm_has_biome(&regions, TRM_PLAINS)); /* its hills are forest, which then stays */
    assert_memory_equal(&shores, &wanted, sizeof wanted);
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(every_row_lies_at_its_id_in_one_dimension),
        cmocka_unit_test(a_list_takes_ids_tags_and_exceptions),
        cmocka_unit_test(a_set_holds_any_of_256_ids),
        cmocka_unit_test(the_sources_of_a_biome_follow_from_the_layers),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
