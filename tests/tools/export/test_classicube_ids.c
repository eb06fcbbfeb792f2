#include "tests/support/cli.h"

#include "tools/export/classicube/ids.h"

#include <stdlib.h>

#define STONE 1
#define SAND 12
#define GRAVEL 13
#define SANDSTONE 52

static int set_up(void **state) {
    *state = calloc(1, sizeof(classicube_ids));
    return *state == NULL;
}

static int tear_down(void **state) {
    free(*state);
    return 0;
}

static uint8_t id_of_state(classicube_ids *ids, trm_state state) {
    char name[TRM_STATE_NAME_BYTES];
    return classicube_id(ids, trm_state_name(state, name), state, trm_state_kind(state));
}

static const block_definition *definition_of(classicube_ids *ids, const char *name) {
    const uint8_t id = id_of_state(ids, trm_state_named(name));
    assert_true(id >= CLASSICUBE_FIRST_DEFINED);
    return &ids->definitions[id - CLASSICUBE_FIRST_DEFINED];
}

static void modern_blocks_have_their_colour_and_size(void **state) {
    assert_int_equal(id_of_state(*state, trm_state_named("end_stone")), SANDSTONE);
    assert_int_equal(id_of_state(*state, trm_state_named("magma_block")), 62);
    assert_int_equal(id_of_state(*state, trm_state_named("kelp")), CLASSICUBE_WATER);
    assert_int_equal(definition_of(*state, "red_sand")->colour, 0xBE6828);
    assert_int_equal(definition_of(*state, "red_bed")->box[4], 9);
    assert_int_equal(definition_of(*state, "oak_slab[type=top]")->box[1], 8);
    assert_int_equal(definition_of(*state, "wall_torch[facing=east]")->box[0], 0);
    assert_true(definition_of(*state, "lantern")->glows);
}

/* There are far more blocks than ids, so this also goes through the nearest ones. */
static void no_cube_vanishes_falls_or_turns_to_stone(void **state) {
    classicube_ids *const ids = *state;
    for (trm_state block = 0; block < trm_state_count(); block++) {
        if (trm_default_state(block) != block)
            continue;
        const char *const name = trm_state_block(block);
        const uint8_t id = id_of_state(ids, block);
        const bool is_cube = trm_state_kind(block).material == TRM_SOLID;
        if ((is_cube && id == CLASSICUBE_AIR) || id >= CLASSICUBE_FIRST_DEFINED + ids->count ||
            (id == STONE && !trm_name_matches(name, "stone* infested_stone")) ||
            ((id == SAND || id == GRAVEL) && !trm_name_matches(name, "*sand *gravel")))
            fail_msg("%s became %d", name, id);
    }
    assert_int_equal(ids->count, MAX_DEFINITIONS);
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test_setup_teardown(modern_blocks_have_their_colour_and_size, set_up,
                                        tear_down),
        cmocka_unit_test_setup_teardown(no_cube_vanishes_falls_or_turns_to_stone, set_up,
                                        tear_down),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
