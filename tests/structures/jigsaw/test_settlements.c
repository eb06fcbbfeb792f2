/* The built-in villages and outposts as they stand in modern worlds. */
#include "structures/draw/box.h"
#include "tests/support/structure_faults.h"

/* A workshop holds its trade; any other piece has its ground to itself. */
static void assert_side_by_side(const built_structure *structure) {
    for (uint16_t i = 0; i < structure->start.piece_count; i++) {
        const trm_area area = trm_box_area(&structure->pieces[i].box);
        for (uint16_t k = 0; k < i; k++) {
            const trm_area older = trm_box_area(&structure->pieces[k].box);
            if (trm_areas_meet(&area, &older))
                assert_string_equal(structure->pieces[k].name, "workshop");
        }
    }
}

static void check_village(built_structure *structure) {
    assert_no_faults(structure, NULL, FAULT_KINDS);
    assert_side_by_side(structure);
    assert_true(count_built_blocks(structure, "bell") > 0);
    assert_true(count_built_entities(structure, "villager") >= 8);
    assert_true(count_built_blocks(structure, "part=head") >= 3);
    assert_true(count_built_entities(structure, "chest") >= 3);
    assert_int_equal(count_built_entities(structure, "iron_golem"), 1);
}

static void villages_are_lived_in_and_every_door_can_be_reached(void **state) {
    (void)state;
    static const structure_address villages[] = {{"village_plains", 2, -26, 15},
                                                 {"village_desert", 3, 280, -113},
                                                 {"village_savanna", 4, -77, 90},
                                                 {"village_snowy", 4, -29, 1},
                                                 {"village_taiga", 10, -10, -50}};
    for (size_t i = 0; i < TRM_COUNT(villages); i++)
        check_structure(villages[i], check_village);
}

static void check_outpost(built_structure *structure) {
    assert_no_faults(structure, NULL, FAULT_KINDS);
    assert_side_by_side(structure);
    assert_true(count_built_entities(structure, "pillager") >= 5);
    assert_int_equal(count_built_entities(structure, "chest"), 1);
    assert_true(count_built_entities(structure, "iron_golem") +
                    count_built_entities(structure, "allay") >
                0);
}

static void an_outpost_has_guards_captives_and_stairs_to_its_chest(void **state) {
    (void)state;
    check_structure((structure_address){"pillager_outpost", 1, -119, -83}, check_outpost);
}

static void plans_vary_with_the_seed(void **state) {
    (void)state;
    assert_int_equal(count_different_plans("village_plains", 3), 3);
    assert_int_equal(count_different_plans("pillager_outpost", 3), 3);
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(villages_are_lived_in_and_every_door_can_be_reached),
        cmocka_unit_test(an_outpost_has_guards_captives_and_stairs_to_its_chest),
        cmocka_unit_test(plans_vary_with_the_seed),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
