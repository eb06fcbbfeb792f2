/* Today's terrarium.h agrees with the released one in all that the released one declares.
 * Structs may grow at their ends, as a program is compiled with the header of its library. */
#include "tests/compat/terrarium-0.1.0.h"

#include "tests/compat/header_facts.h"

#include <inttypes.h>
#include <setjmp.h>
#include <stdarg.h>

#include <cmocka.h>

static const header_fact released_facts[] = {
#include "tests/compat/released_names.h"
};

#define FACT_COUNT (sizeof released_facts / sizeof *released_facts)

static void constants_and_offsets_are_as_released(void **state) {
    (void)state;
    for (size_t i = 0; i < FACT_COUNT; i++)
        if (current_facts[i].value != released_facts[i].value && !released_facts[i].may_change)
            fail_msg("%s was %" PRId64 " and is %" PRId64, released_facts[i].name,
                     released_facts[i].value, current_facts[i].value);
}

static void functions_objects_and_fields_keep_their_types(void **state) {
    (void)state;
    for (size_t i = 0; i < FACT_COUNT; i++) {
        assert_true(released_facts[i].same_type);
        if (!current_facts[i].same_type)
            fail_msg("%s has another type", current_facts[i].name);
    }
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(constants_and_offsets_are_as_released),
        cmocka_unit_test(functions_objects_and_fields_keep_their_types),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
