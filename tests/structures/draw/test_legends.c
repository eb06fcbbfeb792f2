/* The tables of states that legends and features name, against the table of all blocks. */
#include "structures/draw/legend.h"
#include "structures/sets/registry.h"
#include "tests/support/worlds.h"

#include <string.h>

static void every_row_is_a_state_and_is_listed_once(void **state) {
    (void)state;
    char text[TRM_PARTS_TEXT_BYTES];
    for (uint16_t row = 0; row < (uint16_t)TRM_LEGEND_ROWS; row++) {
        const char *const name = trm_name_of_row(row);
        trm_state_parts parts;
        if (trm_state_named(name) == TRM_NO_STATE)
            fail_msg("%s is no state of block_table.h", name);
        /* A palette knows a state by its text, so the keys must be in order. */
        assert_true(trm_parts_parse(&parts, name));
        assert_string_equal(trm_parts_format(&parts, text), name);
        for (uint16_t other = 0; other < row; other++)
            assert_string_not_equal(trm_name_of_row(other), name);
    }
}

static void every_row_turns_as_its_state_does(void **state) {
    (void)state;
    static const trm_frame frames[4] = {{.across_x = 1, .ahead_z = 1},
                                        {.across_z = 1, .ahead_x = -1},
                                        {.across_x = -1, .ahead_z = -1},
                                        {.across_z = -1, .ahead_x = 1}};
    for (uint16_t row = 0; row < (uint16_t)TRM_LEGEND_ROWS; row++) {
        const trm_pose pose = trm_pose_of_row(row);
        const trm_state drawn = trm_state_named(trm_name_of_row(row));
        for (int32_t turns = 0; turns < 4 && pose != TRM_STILL; turns++) {
            const uint16_t turned = trm_frame_row(&frames[turns], row, pose);
            assert_int_equal(trm_state_named(trm_name_of_row(turned)),
                             trm_state_turned(drawn, turns));
        }
    }
}

static void a_mirror_swaps_east_and_west(void **state) {
    (void)state;
    const trm_frame mirror = {.across_x = -1, .ahead_z = 1};
    assert_int_equal(trm_frame_block(&mirror, TRM_CHEST_EAST), TRM_CHEST_WEST);
    assert_int_equal(trm_frame_block(&mirror, TRM_CHEST_SOUTH), TRM_CHEST_SOUTH);
    assert_int_equal(trm_frame_block(&mirror, TRM_RAIL_SOUTH_EAST), TRM_RAIL_SOUTH_WEST);
    assert_int_equal(trm_frame_block(&mirror, TRM_RAIL_NORTH_WEST), TRM_RAIL_NORTH_EAST);
    assert_int_equal(trm_frame_block(&mirror, TRM_RAIL_X), TRM_RAIL_X);
}

static void check_entry(const trm_legend *drawn_with, const trm_legend_entry *entry) {
    if (entry->meaning > TRM_MEANS_MOB)
        return;
    if (trm_max(entry->row, entry->flooded) >= TRM_BLOCK_COUNT && !drawn_with->modern_byte)
        fail_msg("'%c' needs a TRM_MODERN_LEGEND", entry->letter);
    if (entry->entity && entry->meaning == TRM_MEANS_BLOCK)
        assert_string_equal(entry->entity->id,
                            trm_state_block_entity(trm_state_named(trm_name_of_row(entry->row))));
}

static size_t check_legend(const trm_legend *drawn_with) {
    size_t checked = 0;
    for (const trm_legend *legend = drawn_with; legend; legend = legend->base) {
        for (size_t i = 0; i < legend->count; i++, checked++) {
            const trm_legend_entry *const entry = &legend->entries[i];
            if (trm_find_letter(legend, entry->letter) != entry)
                fail_msg("'%c' is in one legend twice", entry->letter);
            check_entry(drawn_with, entry);
        }
    }
    return checked;
}

static void every_legend_is_sound(void **state) {
    (void)state;
    size_t checked = 0;
    for (size_t i = 0; i < TRM_MODERN_TYPES; i++) {
        const trm_type_record *const type = &trm_game_catalogue.types[i];
        if (type->blueprint)
            checked += check_legend(type->blueprint->legend);
        for (size_t style = 0; type->family && style < TRM_MAX_STYLES; style++)
            checked += check_legend(type->family->legends[style]);
    }
    assert_true(checked > 1000);
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(every_row_is_a_state_and_is_listed_once),
        cmocka_unit_test(every_row_turns_as_its_state_does),
        cmocka_unit_test(a_mirror_swaps_east_and_west),
        cmocka_unit_test(every_legend_is_sound),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
