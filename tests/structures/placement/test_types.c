#include "tests/support/worlds.h"

static const trm_config classic = {.terrain = &trm_classic, .structures = &trm_console_structures};
static const trm_config modern = {.terrain = &trm_modern, .structures = &trm_modern_structures};

static trm_structure_type found(const trm_config *config, const char *name) {
    trm_structure_type type = TRM_ANY_TEMPLE;
    assert_int_equal(trm_find_structure(config, name, &type), TRM_OK);
    return type;
}

static void an_unknown_name_is_an_error(void **state) {
    (void)state;
    trm_structure_type type = TRM_FORTRESS;
    assert_int_equal(trm_find_structure(&classic, "typo", &type), TRM_ERR_NOT_FOUND);
    assert_int_equal(trm_find_structure(&modern, "village", &type), TRM_ERR_NOT_FOUND);
    assert_int_equal(trm_find_structure(&classic, NULL, &type), TRM_ERR_ARGUMENT);
    assert_int_equal(type, TRM_FORTRESS);
}

static void the_namespace_and_either_name_will_do(void **state) {
    (void)state;
    assert_int_equal(found(&classic, "minecraft:village"), TRM_VILLAGE);
    assert_int_equal(found(&classic, "swamp_hut"), TRM_WITCH_HUT);
    assert_int_equal(found(&modern, "witch_hut"), TRM_WITCH_HUT);
    assert_int_equal(found(&modern, "minecraft:jungle_temple"), TRM_JUNGLE_TEMPLE);
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(an_unknown_name_is_an_error),
        cmocka_unit_test(the_namespace_and_either_name_will_do),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
