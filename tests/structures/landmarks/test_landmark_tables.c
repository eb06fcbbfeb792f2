/* The landmarks on paper: what must hold whichever pieces a seed picks. */
#include "structures/landmarks/landmarks.h"
#include "tests/support/legends.h"
#include "tests/support/worlds.h"

static const trm_family *const families[] = {
    &trm_buried_treasures, &trm_end_cities,  &trm_igloos,         &trm_mansions,   &trm_monuments,
    &trm_nether_fossils,   &trm_ocean_ruins, &trm_ruined_portals, &trm_shipwrecks,
};

typedef void legend_check(const trm_family *family, const trm_legend *legend);

static void check_each_legend(legend_check *check) {
    for (size_t i = 0; i < TRM_COUNT(families); i++)
        for (size_t style = 0;
             style < TRM_COUNT(families[i]->legends) && families[i]->legends[style]; style++)
            check(families[i], families[i]->legends[style]);
}

static void check_letters(const trm_family *family, const trm_legend *legend) {
    for (size_t i = 0; i < family->kind_count; i++)
        assert_letters_have_meanings(legend, &family->kinds[i].drawing, family->kinds[i].name);
}

static void every_letter_has_a_meaning(void **state) {
    (void)state;
    check_each_legend(check_letters);
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(every_letter_has_a_meaning),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
