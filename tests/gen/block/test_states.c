/* The table of blocks, through the public header. */
#include "gen/block/block_table.h"
#include "gen/block/classic_blocks.h"
#include "gen/core/fixed.h"
#include "tests/support/worlds.h"

#include <string.h>

#define STATES_OF_1_21_1 26684

static void assert_kind(const char *name, trm_material material, int emission, int opacity) {
    const trm_state state = trm_state_named(name);
    const trm_block_kind kind = trm_state_kind(state);
    if (state == TRM_NO_STATE || kind.material != material || kind.emission != emission ||
        kind.opacity != opacity)
        fail_msg("%s is %d, %d, %d", name, kind.material, kind.emission, kind.opacity);
}

/* Saves hold these numbers. The hash is of the list of names that minecraft-data 3.119.0 gives. */
static void the_released_states_keep_their_numbers(void **state) {
    (void)state;
    uint32_t hash = 0;
    char text[TRM_STATE_NAME_BYTES];
    for (trm_state number = 0; number < STATES_OF_1_21_1; number++)
        for (const char *letter = trm_state_name(number, text); *letter != '\0'; letter++)
            hash = hash * 31 + (uint8_t)*letter;
    assert_int_equal(hash, 0x567CE0D8);
    assert_int_equal(trm_state_named("air"), 0);
    assert_int_equal(trm_state_named("oak_stairs"), 2885);
}

static void every_row_is_in_order_and_starts_where_another_ends(void **state) {
    (void)state;
#define ROW_AS_TESTED(name, number, first, ...) {#name, first},
    static const struct {
        const char *name;
        trm_state first;
    } rows[] = {TRM_BLOCK_TABLE(ROW_AS_TESTED)};
    for (size_t i = 0; i < TRM_COUNT(rows); i++) {
        if (i > 0 && strcmp(rows[i - 1].name, rows[i].name) >= 0)
            fail_msg("%s is out of order in block_table.h", rows[i].name);
        if (rows[i].first > 0 && !trm_state_block(rows[i].first - 1))
            fail_msg("there is a gap before the first state of %s", rows[i].name);
        const trm_state usual = trm_state_named(rows[i].name);
        assert_string_equal(trm_state_block(usual), rows[i].name);
        assert_int_equal(trm_default_state(rows[i].first), usual);
    }
    assert_in_range(trm_state_count(), STATES_OF_1_21_1, TRM_FIRST_MOD_STATE);
}

static void every_state_is_found_by_its_name(void **state) {
    (void)state;
    char text[TRM_STATE_NAME_BYTES + 1];
    char again[TRM_PARTS_TEXT_BYTES];
    for (trm_state number = 0; number < trm_state_count(); number++) {
        assert_non_null(trm_state_name(number, text));
        assert_in_range(strlen(text), 1, TRM_STATE_NAME_BYTES - 1);
        assert_int_equal(trm_state_named(text), number);
        trm_state_parts parts;
        assert_true(trm_parts_parse(&parts, text));
        assert_string_equal(trm_parts_format(&parts, again), text);
    }
    assert_null(trm_state_name(trm_state_count(), text));
    assert_null(trm_state_block(TRM_NO_STATE));
}

static void wrong_names_have_no_state(void **state) {
    (void)state;
    static const char *const names[] = {"",
                                        "ston",
                                        "stonee",
                                        "mod:stone",
                                        "stone[",
                                        "stone]",
                                        "stone[axis=x]",
                                        "oak_log[axis]",
                                        "oak_log[axis=]",
                                        "oak_log[axis=w]",
                                        "oak_log[axis=x",
                                        "oak_log[axis=x]y",
                                        NULL};
    for (size_t i = 0; i < TRM_COUNT(names); i++)
        assert_int_equal(trm_state_named(names[i]), TRM_NO_STATE);
    assert_int_equal(trm_state_named("minecraft:oak_log[ axis = x ]"),
                     trm_state_named("oak_log[axis=x]"));
}

static void properties_are_read_and_changed(void **state) {
    (void)state;
    const trm_state door = trm_state_named("oak_door[open=true,facing=east]");
    assert_string_equal(trm_state_key(door, 1), "half");
    assert_null(trm_state_key(door, 5));
    assert_string_equal(trm_state_value(door, "half"), "lower");
    assert_null(trm_state_value(door, "axis"));
    assert_true(trm_state_has(door, "open", "true"));
    assert_false(trm_state_has(door, "axis", "x"));
    assert_int_equal(trm_state_with(door, "open", "false"),
                     trm_state_named("oak_door[facing=east]"));
    assert_int_equal(trm_state_with(door, "open", "ajar"), TRM_NO_STATE);
    assert_int_equal(trm_state_with(TRM_NO_STATE, "open", "true"), TRM_NO_STATE);
}

static void a_state_and_its_text_turn_alike(void **state) {
    (void)state;
    char text[TRM_PARTS_TEXT_BYTES];
    for (trm_state number = 0; number < trm_state_count(); number += 3) {
        trm_state_parts parts;
        assert_true(trm_parts_parse(&parts, trm_state_name(number, text)));
        trm_parts_turn(&parts);
        const trm_state turned = trm_state_turned(number, 1);
        assert_int_equal(trm_state_named(trm_parts_format(&parts, text)), turned);
        assert_int_equal(trm_state_turned(turned, -1), number);
    }
    static const char *const turns[][2] = {
        {"oak_stairs[shape=inner_left]", "oak_stairs[facing=east,shape=inner_left]"},
        {"cobblestone_wall[west=tall]", "cobblestone_wall[north=tall]"},
        {"oak_sign[rotation=13]", "oak_sign[rotation=1]"},
        {"rail[shape=north_west]", "rail[shape=north_east]"},
        {"end_rod", "end_rod"}};
    for (size_t i = 0; i < TRM_COUNT(turns); i++)
        assert_int_equal(trm_state_turned(trm_state_named(turns[i][0]), 1),
                         trm_state_named(turns[i][1]));
}

static void material_and_light_follow_the_properties(void **state) {
    (void)state;
    assert_kind("torch", TRM_FIXTURE, 14, 0);
    assert_kind("furnace", TRM_SOLID, 0, 15);
    assert_kind("furnace[lit=true]", TRM_SOLID, 13, 15);
    assert_kind("campfire", TRM_PARTIAL, 15, 0);
    assert_kind("campfire[lit=false,waterlogged=true]", TRM_PARTIAL, 0, 1);
    assert_kind("red_candle[candles=3]", TRM_FIXTURE, 0, 0);
    assert_kind("red_candle[candles=3,lit=true]", TRM_FIXTURE, 9, 0);
    assert_kind("sea_pickle[pickles=4]", TRM_LIQUID, 15, 1);
    assert_kind("sea_pickle[waterlogged=false]", TRM_FIXTURE, 0, 0);
    assert_kind("respawn_anchor[charges=2]", TRM_SOLID, 7, 15);
    assert_kind("vault[vault_state=active]", TRM_PARTIAL, 12, 1);
    assert_kind("waxed_weathered_copper_bulb[lit=true]", TRM_SOLID, 8, 15);
    assert_kind("oak_slab[type=double]", TRM_SOLID, 0, 15);
    assert_kind("piston[extended=true]", TRM_PARTIAL, 0, 0);
    assert_true(trm_is_solid(trm_state_kind(trm_state_named("glass"))));
    assert_false(trm_is_solid(trm_state_kind(trm_state_named("oak_sapling"))));
    assert_true(trm_is_liquid(trm_state_kind(trm_state_named("lava[level=3]"))));
}

static void a_games_own_state_carries_its_kind(void **state) {
    (void)state;
    const trm_state lamp = TRM_OWN_STATE(127, TRM_SOLID, 15);
    const trm_block_kind mist = trm_state_kind(TRM_OWN_STATE(5, TRM_LIQUID, 2));
    assert_true(trm_is_own_state(lamp));
    assert_false(trm_is_own_state(TRM_NO_STATE));
    assert_int_equal(TRM_OWN_NUMBER(lamp), 127);
    assert_memory_equal(&mist, (&(trm_block_kind){TRM_LIQUID, 2, 1}), sizeof mist);
    assert_int_equal(trm_state_kind(lamp).emission, 15);
    assert_null(trm_state_block(lamp));
    assert_int_equal(trm_state_turned(lamp, 1), lamp);
    assert_int_equal(trm_state_kind(TRM_NO_STATE).opacity, 15);
}

static void block_entities_have_the_games_ids(void **state) {
    (void)state;
    assert_string_equal(trm_state_block_entity(trm_state_named("red_bed")), "bed");
    assert_string_equal(trm_state_block_entity(trm_state_named("spawner")), "mob_spawner");
    assert_string_equal(trm_state_block_entity(trm_state_named("smoker[lit=true]")), "smoker");
    assert_null(trm_state_block_entity(trm_state_named("piston_head")));
}

static void the_classic_palette_agrees_with_the_table(void **state) {
    (void)state;
    const trm_palette *const palette = &trm_classic_palette;
    for (size_t i = 0; i < trm_palette_size(palette); i++) {
        const trm_block block = (trm_block)i;
        const char *const name = trm_block_name(palette, block);
        const trm_state named = trm_state_named(name);
        if (trm_palette_state(palette, block) != named ||
            trm_legacy_ids[block] != trm_state_id(named, TRM_LEGACY_IDS))
            fail_msg("in classic_table.h, %s should have the state %d and the metadata %d", name,
                     named, trm_state_id(named, TRM_LEGACY_IDS) & 15);
        const trm_block_kind kind = trm_palette_kind(palette, block);
        assert_kind(name, (trm_material)kind.material, kind.emission, kind.opacity);
        assert_int_equal(trm_classic_ids[block], trm_state_id(named, TRM_CLASSIC_IDS));
        trm_block found = 0;
        assert_int_equal(trm_palette_find(palette, named, &found), TRM_OK);
        assert_int_equal(found, block);
    }
    trm_block found = 0;
    assert_int_equal(trm_palette_find(palette, trm_state_named("mud"), &found), TRM_ERR_NOT_FOUND);
    assert_int_equal(trm_palette_state(palette, 255), TRM_NO_STATE);
}

static void patterns_match_ids_and_properties(void **state) {
    (void)state;
    assert_true(trm_name_matches("oak_slab[type=top]", "torch *_slab"));
    assert_true(trm_name_matches("dead_fire_coral_fan", "*coral*"));
    assert_true(trm_name_matches("mod:x[a=1,b=2]", "*[b=2,a=1]"));
    assert_false(trm_name_matches("oak_slab[type=top]", "*_slab[type=double] oak"));
    assert_false(trm_name_matches("oak_slab", "*[type=bottom]"));
    assert_false(trm_name_matches("piston_head", "!piston_head *_head"));
    assert_true(trm_name_matches("zombie_wall_head", "zombie_*head"));
    assert_true(trm_name_matches("towers [1.21].zip", "*.zip"));
    assert_false(trm_name_matches("torchflower", "torch"));
    assert_false(trm_name_matches("torch", ""));
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(the_released_states_keep_their_numbers),
        cmocka_unit_test(every_row_is_in_order_and_starts_where_another_ends),
        cmocka_unit_test(every_state_is_found_by_its_name),
        cmocka_unit_test(wrong_names_have_no_state),
        cmocka_unit_test(properties_are_read_and_changed),
        cmocka_unit_test(a_state_and_its_text_turn_alike),
        cmocka_unit_test(material_and_light_follow_the_properties),
        cmocka_unit_test(a_games_own_state_carries_its_kind),
        cmocka_unit_test(block_entities_have_the_games_ids),
        cmocka_unit_test(the_classic_palette_agrees_with_the_table),
        cmocka_unit_test(patterns_match_ids_and_properties),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
