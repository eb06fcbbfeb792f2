/* The built-in jigsaw structures that lie in the rock, as they are built in modern worlds. */
#include "tests/support/structure_faults.h"

#include <string.h>

/* Inspects from a place in the first piece of a name, counted from its lowest corner. */
static void assert_sound_from(built_structure *structure, const char *name, trm_position at) {
    assert_true(count_built_pieces(structure, name) > 0);
    const trm_piece *piece = structure->pieces;
    while (strcmp(piece->name, name) != 0)
        piece++;
    const trm_position entry = {piece->box.x0 + at.x, piece->box.y0 + at.y, piece->box.z0 + at.z};
    assert_no_faults(structure, &entry, FAULT_KINDS);
    assert_pieces_were_entered(structure, "seal");
}

static void check_bastion(built_structure *structure) {
    assert_sound_from(structure, "tower", (trm_position){6, 1, 6});
    assert_true(count_built_entities(structure, "piglin") > 0);
    assert_true(count_built_entities(structure, "piglin_brute") > 0);
    assert_true(count_built_entities(structure, "chest") >= 3);
    assert_true(count_built_blocks(structure, "gold_block") >= 4);
    assert_int_equal(count_built_entities(structure, "hoglin") > 0,
                     count_built_pieces(structure, "hoglin_stables"));
    assert_int_equal(structure_holds_item(structure, "lodestone"),
                     count_built_pieces(structure, "gatehouse"));
    assert_int_equal(structure_holds_item(structure, "netherite_upgrade_smithing_template"),
                     count_built_pieces(structure, "treasure_keep"));
}

static void each_kind_of_bastion_has_its_own_loot_and_mobs(void **state) {
    (void)state;
    static const int32_t starts[][2] = {{-22, 21}, {-34, 5}, {-53, -11}, {30, -11}};
    for (size_t i = 0; i < sizeof starts / sizeof *starts; i++)
        check_structure((structure_address){"bastion_remnant", 2, starts[i][0], starts[i][1]},
                        check_bastion);
}

static void check_ancient_city(built_structure *structure) {
    assert_sound_from(structure, "great_frame", (trm_position){0, 1, 0});
    assert_true(count_built_blocks(structure, "reinforced_deepslate") >= 100);
    assert_true(count_built_entities(structure, "sculk_shrieker") >= 10);
    assert_true(count_built_entities(structure, "chest") >= 10);
}

static void an_ancient_city_lies_open_in_its_cave(void **state) {
    (void)state;
    check_structure((structure_address){"ancient_city", 2, -96, -92}, check_ancient_city);
}

static void check_trial_chambers(built_structure *structure) {
    assert_sound_from(structure, "atrium", (trm_position){2, 3, 9});
    assert_true(count_built_entities(structure, "trial_spawner") >= 10);
    assert_true(count_built_entities(structure, "vault") >= 4);
    assert_int_equal(count_built_entities(structure, "vault"),
                     count_built_blocks(structure, "vault["));
}

static void every_trial_chamber_can_be_reached_from_the_atrium(void **state) {
    (void)state;
    check_structure((structure_address){"trial_chambers", 2, 4, -32}, check_trial_chambers);
}

static void check_trail_ruins(built_structure *structure) {
    assert_no_faults(structure, NULL, FAULT_OUT_OF_REACH);
    assert_true(count_built_entities(structure, "brushable_block") >= 20);
    assert_int_equal(count_built_entities(structure, "brushable_block"),
                     count_built_blocks(structure, "suspicious_gravel"));
    assert_true(any_was_reached(&structure->volume, &structure->pieces[0].box));
    assert_false(any_was_reached(&structure->volume, &structure->pieces[1].box));
}

static void trail_ruins_show_their_tower_and_hide_their_roads(void **state) {
    (void)state;
    check_structure((structure_address){"trail_ruins", 1, -62, -62}, check_trail_ruins);
}

static void plans_vary_with_the_seed(void **state) {
    (void)state;
    static const char *const names[] = {"ancient_city", "bastion_remnant", "trail_ruins",
                                        "trial_chambers"};
    for (size_t i = 0; i < sizeof names / sizeof *names; i++)
        assert_true(count_different_plans(names[i], 4) >= 3);
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(each_kind_of_bastion_has_its_own_loot_and_mobs),
        cmocka_unit_test(an_ancient_city_lies_open_in_its_cave),
        cmocka_unit_test(every_trial_chamber_can_be_reached_from_the_atrium),
        cmocka_unit_test(trail_ruins_show_their_tower_and_hide_their_roads),
        cmocka_unit_test(plans_vary_with_the_seed),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
