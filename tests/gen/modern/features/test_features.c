#include "gen/modern/decoration/feature_tables.h"
#include "gen/modern/features/vegetation/species.h"
#include "tests/support/volume.h"

#include <string.h>

#define LAND_CHUNKS 3
#define LAND_SIDE (LAND_CHUNKS * 16)

static const trm_config vast_world = {.seed = 1, .size = TRM_SIZE_MAX, .terrain = &trm_modern};
static test_volume land;

static void mixtures_add_up_and_reach_as_far_as_their_trees(void **state) {
    (void)state;
    const trm_feature_list *list =
        &trm_modern_overworld_features.steps[TRM_STEP_VEGETAL_DECORATION];
    int32_t mixtures = 0;
    for (const trm_feature *row = list->features; row < list->features + list->count; row++) {
        if (row->place != trm_place_species && row->place != trm_place_over_lush_cave)
            continue;
        int32_t total = 0;
        for (const trm_species_share *share = row->details; total < 100; share++) {
            const trm_tree *tree = &share->species->tree;
            assert_true(tree->reach <= row->reach && tree->reach + tree->thick <= TRM_MAX_REACH);
            total += share->percent;
        }
        assert_int_equal(total, 100);
        mixtures++;
    }
    assert_true(mixtures > 20);
}

static bool is_leafy(int32_t x, int32_t y, int32_t z) {
    return state_at(&land, (trm_position){x, y, z})->material == TRM_FOLIAGE;
}

/* A cut crown would show as more changes between leaves and air at borders than elsewhere. */
static void crowns_run_on_across_chunk_borders(void **state) {
    (void)state;
    const trm_biome_entry *woods =
        TRM_BIOMES(TRM_BIOME_CHERRY_GROVE, TRM_BIOME_DARK_FOREST, TRM_BIOME_MANGROVE_SWAMP,
                   TRM_BIOME_SAVANNA, TRM_OLD_TAIGA_BIOMES);
    test_world opened = open_test_world(&vast_world, PLENTY);
    int32_t changes[16] = {0};
    land = open_square(LAND_CHUNKS, 220);
    for (int32_t chunk_x = 0, found = 0; found < 16; chunk_x += 41) {
        uint8_t biome = 0;
        assert_int_equal(trm_biome_at(opened.world, TRM_OVERWORLD, chunk_x * 16, 0, &biome),
                         TRM_OK);
        if (!trm_biome_is_listed(trm_any_biome(biome), woods))
            continue;
        found++;
        generate_volume(&land, opened.world, TRM_OVERWORLD, chunk_x - 1, -1, TRM_STAGE_FULL);
        for (int32_t i = 0; i < 32 * LAND_SIDE * 160; i++) {
            const int32_t y = 60 + i % 160;
            const int32_t along = i / 160 % LAND_SIDE;
            const int32_t across = 8 + i / 160 / LAND_SIDE;
            changes[across & 15] += (is_leafy(across, y, along) != is_leafy(across - 1, y, along)) +
                                    (is_leafy(along, y, across) != is_leafy(along, y, across - 1));
        }
    }
    close_test_world(&opened);
    close_volume(&land);
    int32_t mean = 0;
    for (int32_t i = 1; i < 16; i++)
        mean += changes[i] / 15;
    assert_true(mean > 1000);
    assert_in_range(changes[0], mean * 85 / 100, mean * 115 / 100);
}

static void ten_spikes_of_ten_heights_carry_crystals(void **state) {
    (void)state;
    test_world opened = open_test_world(&vast_world, PLENTY);
    uint32_t heights = 0;
    int32_t cages = 0;
    for (int32_t i = 0; i < 36; i++) {
        const trm_chunk *chunk =
            chunk_until(opened.world, TRM_END, i % 6 - 3, i / 6 - 3, TRM_STAGE_FULL);
        for (const trm_entity *crystal = chunk->entities;
             crystal < chunk->entities + chunk->entity_count; crystal++) {
            const trm_position at = crystal->position;
            assert_string_equal(crystal->id, "end_crystal");
            assert_in_range(at.x * at.x + at.z * at.z, 40 * 40, 43 * 43);
            assert_int_equal(trm_block_at(chunk, at.x & 15, at.y - 1, at.z & 15), TRM_BEDROCK);
            assert_int_equal(trm_block_at(chunk, at.x & 15, at.y - 2, at.z & 15), TRM_OBSIDIAN);
            heights ^= UINT32_C(1) << (at.y - 77) / 3;
            cages += trm_block_at(chunk, at.x & 15, at.y + 2, at.z & 15) != TRM_AIR;
        }
    }
    assert_int_equal(heights, 1023);
    assert_int_equal(cages, 2);
    assert_int_equal(
        trm_block_at(chunk_until(opened.world, TRM_END, 6, 0, TRM_STAGE_FULL), 4, 48, 0),
        TRM_OBSIDIAN);
    close_test_world(&opened);
}

static int32_t count_packs(trm_dimension dimension, int32_t chunks, trm_material footing) {
    test_world opened = open_test_world(&vast_world, PLENTY);
    int32_t packs = 0;
    for (int32_t i = 0; i < chunks; i++) {
        const trm_chunk *chunk =
            chunk_until(opened.world, dimension, 20 + i % 16, 56 + i / 16, TRM_STAGE_FULL);
        const trm_block_kind *kinds = chunk->palette->kinds;
        packs += chunk->entity_count > 0;
        for (uint16_t animal = 0; animal < chunk->entity_count; animal++) {
            const trm_position at = chunk->entities[animal].position;
            assert_int_equal(kinds[trm_block_at(chunk, at.x & 15, at.y - 1, at.z & 15)].material,
                             footing);
            assert_true(kinds[trm_block_at(chunk, at.x & 15, at.y, at.z & 15)].material <=
                        TRM_PLANT);
        }
    }
    close_test_world(&opened);
    return packs;
}

static void animals_stand_on_the_ground_and_striders_on_lava(void **state) {
    (void)state;
    assert_in_range(count_packs(TRM_OVERWORLD, 96, TRM_SOLID), 3, 20);
    assert_in_range(count_packs(TRM_NETHER, 96, TRM_LIQUID), 1, 20);
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(mixtures_add_up_and_reach_as_far_as_their_trees),
        cmocka_unit_test(crowns_run_on_across_chunk_borders),
        cmocka_unit_test(ten_spikes_of_ten_heights_carry_crystals),
        cmocka_unit_test(animals_stand_on_the_ground_and_striders_on_lava),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
