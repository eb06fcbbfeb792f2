/* The landmarks as they are built: their contents, their footing and the way through them. */
#include "tests/support/structure_faults.h"

static void assert_sound(built_structure *structure, const char *closed_pieces) {
    assert_no_faults(structure, NULL, FAULT_KINDS);
    assert_pieces_were_entered(structure, closed_pieces);
}

static void check_treasure(built_structure *structure) {
    assert_no_faults(structure, NULL, FAULT_OUT_OF_REACH);
    assert_true(structure_holds_item(structure, "heart_of_the_sea"));
    const trm_position at = structure->volume.entities[0].position;
    assert_string_equal(state_at(&structure->volume, (trm_position){at.x, at.y + 1, at.z})->name,
                        "sand");
}

static void treasure_is_buried(void **state) {
    (void)state;
    check_structure((structure_address){"buried_treasure", 1, -28, -22}, check_treasure);
}

static void check_igloo(built_structure *structure) {
    assert_sound(structure, "");
    assert_int_equal(count_built_blocks(structure, "red_bed"), 2);
    assert_int_equal(count_built_entities(structure, "zombie_villager"), 1);
    assert_int_equal(count_built_entities(structure, "villager"), 1);
    assert_true(structure_holds_item(structure, "golden_apple"));
}

static void a_ladder_leads_from_an_igloo_to_its_laboratory(void **state) {
    (void)state;
    check_structure((structure_address){"igloo", 1, -9, -59}, check_igloo);
}

static void check_fossil(built_structure *structure) {
    assert_no_faults(structure, NULL, FAULT_KINDS);
    assert_true(count_built_blocks(structure, "bone_block") >= 30);
}

static void a_fossil_lies_on_the_ground(void **state) {
    (void)state;
    check_structure((structure_address){"nether_fossil", 2, 4, -8}, check_fossil);
}

static void check_portal(built_structure *structure) {
    assert_sound(structure, "");
    assert_true(count_built_blocks(structure, "obsidian") >= 8);
    assert_true(count_built_blocks(structure, "magma_block") +
                    count_built_blocks(structure, "netherrack") >=
                5);
    assert_int_equal(count_built_entities(structure, "chest"), 1);
}

static void portals_have_a_frame_and_a_chest(void **state) {
    (void)state;
    check_structure((structure_address){"ruined_portal", 1, 19, 18}, check_portal);
    check_structure((structure_address){"ruined_portal_ocean", 1, -24, 15}, check_portal);
    check_structure((structure_address){"ruined_portal_nether", 1, 19, 18}, check_portal);
}

/* Under the sea, a block that could hold water and does not shows as a bubble. */
static void assert_flooded(const built_structure *structure) {
    static const char *const shapes[] = {"_stairs", "_slab", "_fence", "_wall", "chest", "ladder"};
    int32_t count = 0;
    for (size_t i = 0; i < sizeof shapes / sizeof *shapes; i++)
        count += count_built_blocks(structure, shapes[i]);
    assert_int_equal(count_built_blocks(structure, "waterlogged=true"), count);
}

static void check_wreck(built_structure *structure) {
    assert_sound(structure, "");
    assert_flooded(structure);
    assert_int_equal(count_built_entities(structure, "chest"), 3);
}

static void wrecks_are_flooded_and_hold_three_chests(void **state) {
    (void)state;
    check_structure((structure_address){"shipwreck", 1, -18, 11}, check_wreck);
    check_structure((structure_address){"shipwreck", 2, -14, 32}, check_wreck); /* keel up */
}

static void check_ruin(built_structure *structure) {
    assert_sound(structure, "");
    assert_flooded(structure);
    assert_true(count_built_entities(structure, "drowned") > 0);
    assert_true(count_built_entities(structure, "chest") > 0);
    assert_true(count_built_entities(structure, "brushable_block") >= 2);
    assert_int_equal(count_built_entities(structure, "brushable_block"),
                     count_built_blocks(structure, "suspicious_"));
}

static void ruins_are_flooded_and_haunted(void **state) {
    (void)state;
    check_structure((structure_address){"ocean_ruin_cold", 1, -13, 1}, check_ruin);
    check_structure((structure_address){"ocean_ruin_warm", 1, -18, 48}, check_ruin);
}

static void check_monument(built_structure *structure) {
    assert_sound(structure, "");
    assert_flooded(structure);
    assert_int_equal(structure->start.blocks.x1 - structure->start.blocks.x0 + 1, 58);
    assert_int_equal(count_built_entities(structure, "elder_guardian"), 3);
    assert_int_equal(count_built_blocks(structure, "gold_block"), 8);
    assert_true(count_built_blocks(structure, "wet_sponge") >= 30);
}

static void a_monument_has_gold_sponges_and_three_elders(void **state) {
    (void)state;
    check_structure((structure_address){"monument", 1, 51, -17}, check_monument);
}

static void check_mansion(built_structure *structure) {
    assert_sound(structure, "roof");
    assert_int_equal(count_built_pieces(structure, "gallery"), 3);
    assert_true(count_built_entities(structure, "evoker") >= 1);
    assert_true(count_built_entities(structure, "vindicator") >= 2);
    assert_true(count_built_entities(structure, "chest") >= 3);
}

static void every_room_of_a_mansion_can_be_entered(void **state) {
    (void)state;
    check_structure((structure_address){"mansion", 1, 118, 15}, check_mansion);
}

static void check_end_city(built_structure *structure) {
    assert_sound(structure, "");
    assert_true(count_built_entities(structure, "shulker") >= 4);
    assert_true(count_built_entities(structure, "chest") >= 2);
    assert_int_equal(count_built_pieces(structure, "ship"), 1);
    assert_int_equal(count_built_entities(structure, "item_frame"), 1);
}

static void an_end_city_can_be_climbed_to_every_spire_and_its_ship(void **state) {
    (void)state;
    check_structure((structure_address){"end_city", 2, 64, -56}, check_end_city);
}

static void plans_vary_with_the_seed(void **state) {
    (void)state;
    static const char *const large[] = {"end_city", "mansion", "monument"};
    static const char *const small[] = {"igloo", "nether_fossil", "ocean_ruin_cold",
                                        "ruined_portal", "shipwreck"};
    for (size_t i = 0; i < sizeof large / sizeof *large; i++)
        assert_int_equal(count_different_plans(large[i], 4), 4);
    for (size_t i = 0; i < sizeof small / sizeof *small; i++)
        assert_true(count_different_plans(small[i], 8) >= 3);
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(treasure_is_buried),
        cmocka_unit_test(a_ladder_leads_from_an_igloo_to_its_laboratory),
        cmocka_unit_test(a_fossil_lies_on_the_ground),
        cmocka_unit_test(portals_have_a_frame_and_a_chest),
        cmocka_unit_test(wrecks_are_flooded_and_hold_three_chests),
        cmocka_unit_test(ruins_are_flooded_and_haunted),
        cmocka_unit_test(a_monument_has_gold_sponges_and_three_elders),
        cmocka_unit_test(every_room_of_a_mansion_can_be_entered),
        cmocka_unit_test(an_end_city_can_be_climbed_to_every_spire_and_its_ship),
        cmocka_unit_test(plans_vary_with_the_seed),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
