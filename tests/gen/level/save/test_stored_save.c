/* A save as revision 0 wrote it: compacted, gone round its flash, and with a torn entry. */
#include "gen/level/save/save.h"
#include "tests/support/samples.h"
#include "tests/support/worlds.h"

#define EDITS 600

static const trm_forced_start village = {TRM_VILLAGE, 3, -2};
static const trm_config config = {.seed = -4172144997902289642,
                                  .terrain = &trm_classic,
                                  .structures = &trm_console_structures,
                                  .rules = &(trm_rules){.starts = &village, .start_count = 1},
                                  .cities = &trm_rare_cities};

static trm_edit edit_numbered(int32_t i) {
    return (trm_edit){{i * 37 % 200 - 100, 60 + i / 10, i * 91 % 200 - 100},
                      (trm_state)(i % 7 * 1111)};
}

static void the_stored_save_has_all_its_edits_and_takes_more(void **state) {
    (void)state;
    static trm_save save;
    byte_buffer image = sample_load("stored/level-1.sav");
    const trm_flash flash = trm_memory_flash(image.bytes, (uint32_t)image.count);
    for (int32_t life = 0; life < 2; life++) {
        assert_int_equal(trm_open_save(&save, &config, &flash), TRM_OK);
        assert_int_equal(save.settings.info.revision, 0);
        for (int32_t i = 0; i < EDITS; i++) {
            const trm_edit expected = edit_numbered(i);
            const trm_position at = expected.position;
            trm_state found = TRM_NO_STATE;
            trm_edit edit;
            int32_t budget = INT32_MAX;
            trm_begin_replay(&save, (trm_dimension)(i % 3), at.x >> 4, at.z >> 4);
            while (trm_replay_edit(&save, &budget, &edit) == TRM_OK)
                if (edit.position.x == at.x && edit.position.y == at.y && edit.position.z == at.z)
                    found = edit.state;
            assert_int_equal(found, expected.state);
        }
        char player[16];
        size_t bytes = 0;
        assert_int_equal(trm_get_record(&save, 7, player, sizeof player, &bytes), TRM_OK);
        assert_string_equal(player, "the player");
        for (uint16_t i = 0; i < 2000; i++)
            assert_int_equal(trm_save_edit(&save, TRM_END, (trm_position){0, i % 20, 0}, i),
                             TRM_OK);
    }
    buffer_free(&image);
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(the_stored_save_has_all_its_edits_and_takes_more),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
