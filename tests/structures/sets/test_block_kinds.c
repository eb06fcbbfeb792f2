/* A block that a structure places is like the same block anywhere else. */
#include "gen/block/palette.h"
#include "structures/draw/box.h"
#include "tests/support/starts.h"

#include <string.h>

static bool find_kind(const trm_chunk *chunk, const char *name, trm_block_kind *kind) {
    for (uint16_t block = 0; block < chunk->palette->count; block++) {
        *kind = chunk->palette->kinds[block];
        if (strncmp(chunk->palette->names[block], name, strlen(name)) == 0)
            return true;
    }
    return false;
}

/* Forces the structure for one seed after another, until a chunk of it has the block. */
static void assert_placed_kind(const char *structure, const char *name, trm_block_kind expected) {
    trm_block_kind kind = {0};
    bool found = false;
    for (int64_t seed = 3; !found; seed++) {
        assert_in_range(seed, 3, 30);
        trm_config config = modern_config(seed, 4096);
        const trm_forced_start forced = {trm_structure_named(&config, structure), -25, -25};
        const trm_rules rules = {.starts = &forced, .start_count = 1};
        config.rules = &rules;
        test_world opened = open_test_world(&config, PLENTY);
        const trm_start start = start_in_chunk(opened.world, forced.type, -25, -25);
        for (int32_t z = start.blocks.z0 >> 4; z <= start.blocks.z1 >> 4 && !found; z++)
            for (int32_t x = start.blocks.x0 >> 4; x <= start.blocks.x1 >> 4 && !found; x++)
                found = find_kind(
                    chunk_until(opened.world, start.dimension, x, z, TRM_STAGE_STRUCTURES), name,
                    &kind);
        close_test_world(&opened);
    }
    assert_memory_equal(&kind, &expected, sizeof kind);
}

static void the_magma_of_a_sunken_portal_glows(void **state) {
    (void)state;
    assert_placed_kind("ruined_portal_ocean", "magma_block", (trm_block_kind){TRM_SOLID, 3, 15});
}

static void webs_vaults_and_shriekers_dim_the_light(void **state) {
    (void)state;
    assert_placed_kind("mansion", "cobweb", (trm_block_kind){TRM_FIXTURE, 0, 1});
    assert_placed_kind("trial_chambers", "vault[", (trm_block_kind){TRM_PARTIAL, 6, 1});
    assert_placed_kind("trial_chambers", "trial_spawner", (trm_block_kind){TRM_PARTIAL, 4, 1});
    assert_placed_kind("ancient_city", "sculk_shrieker", (trm_block_kind){TRM_PARTIAL, 0, 1});
}

static void the_plants_of_villages_are_plants(void **state) {
    (void)state;
    assert_placed_kind("village_plains", "oxeye_daisy", (trm_block_kind){TRM_PLANT, 0, 0});
    assert_placed_kind("village_snowy", "snow[", (trm_block_kind){TRM_PLANT, 0, 0});
}

static void a_flower_pot_stops_nobody(void **state) {
    (void)state;
    assert_placed_kind("mansion", "potted_", (trm_block_kind){TRM_FIXTURE, 0, 0});
}

static void a_flooded_ladder_counts_as_water(void **state) {
    (void)state;
    assert_placed_kind("shipwreck", "ladder[facing=north,waterlogged",
                       (trm_block_kind){TRM_LIQUID, 0, 1});
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(the_magma_of_a_sunken_portal_glows),
        cmocka_unit_test(webs_vaults_and_shriekers_dim_the_light),
        cmocka_unit_test(the_plants_of_villages_are_plants),
        cmocka_unit_test(a_flower_pot_stops_nobody),
        cmocka_unit_test(a_flooded_ladder_counts_as_water),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
