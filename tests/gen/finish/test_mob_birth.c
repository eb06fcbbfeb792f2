#include "gen/terrarium.h"

#include <setjmp.h>
#include <stdarg.h>
#include <stddef.h>
#include <stdint.h>
#include <string.h>

#include <cmocka.h>

#define SAMPLES 1000

static uint8_t biome_named(const char *name) {
    for (int32_t id = 0; id < 256; id++)
        if (trm_any_biome_name((uint8_t)id) && strcmp(trm_any_biome_name((uint8_t)id), name) == 0)
            return (uint8_t)id;
    fail_msg("there is no biome %s", name);
    return 0;
}

/* The last of the entities, which stand in chunk x,0. */
static trm_mob last_born(const trm_entity *entities, uint16_t count, int32_t x, const char *biome) {
    uint8_t biomes[256];
    memset(biomes, biome_named(biome), sizeof biomes);
    const trm_chunk chunk = {.x = x, .biomes = biomes, .entities = entities, .entity_count = count};
    trm_mob mob;
    assert_int_equal(trm_entity_mob(1, &chunk, count - 1U, &mob), TRM_OK);
    return mob;
}

static trm_mob born(const char *id, int32_t x, const char *biome) {
    return last_born(&(trm_entity){.id = id, .position = {16 * x, 64, 3}}, 1, x, biome);
}

static void fighters_are_armed(void **state) {
    (void)state;
    assert_string_equal(born("pillager", 0, "plains").equipment[TRM_MAIN_HAND], "crossbow");
    assert_string_equal(born("vindicator", 0, "plains").equipment[TRM_MAIN_HAND], "iron_axe");
    assert_string_equal(born("piglin_brute", 0, "hell").equipment[TRM_MAIN_HAND], "golden_axe");
    assert_null(born("evoker", 0, "plains").equipment[TRM_MAIN_HAND]);
    int32_t crossbows = 0;
    int32_t helmets = 0;
    for (int32_t x = 0; x < SAMPLES; x++) {
        const trm_mob piglin = born("piglin", x, "hell");
        assert_true(trm_name_matches(piglin.equipment[TRM_MAIN_HAND], "crossbow golden_sword"));
        crossbows += strcmp(piglin.equipment[TRM_MAIN_HAND], "crossbow") == 0;
        helmets += piglin.equipment[TRM_HEAD] != NULL;
    }
    assert_in_range(crossbows, 440, 560);
    assert_in_range(helmets, 70, 130);
}

static void coats_follow_the_biome(void **state) {
    (void)state;
    static const char *const cases[][3] = {
        {"wolf", "forest", "woods"},        {"wolf", "taiga_hills", "ashen"},
        {"wolf", "sparse_jungle", "rusty"}, {"wolf", "savanna_plateau", "spotted"},
        {"fox", "grove", "snow"},           {"fox", "old_growth_pine_taiga", "red"},
        {"rabbit", "desert", "gold"},       {"frog", "swamp", "temperate"},
        {"frog", "mangrove_swamp", "warm"},
    };
    for (size_t i = 0; i < sizeof cases / sizeof *cases; i++)
        assert_string_equal(born(cases[i][0], 0, cases[i][1]).variant, cases[i][2]);
    assert_string_equal(born("villager", 0, "ice_plains").second_variant, "snow");
}

static void horses_differ_but_a_herd_has_one_coat(void **state) {
    (void)state;
    int32_t whites = 0;
    int32_t foals = 0;
    uint32_t healths = 0;
    for (int32_t x = 0; x < SAMPLES; x++) {
        const trm_entity herd[] = {{.id = "horse", .position = {16 * x, 64, 3}},
                                   {.id = "horse", .position = {16 * x + 1, 64, 5}}};
        const trm_mob first = last_born(herd, 1, x, "plains");
        const trm_mob second = last_born(herd, 2, x, "plains");
        assert_string_equal(first.variant, second.variant);
        assert_false(first.baby);
        assert_in_range(first.health, 15, 30);
        assert_in_range(first.speed, 1125, 3375);
        assert_in_range(first.jump_strength, 4000, TRM_MOB_UNIT);
        whites += strcmp(first.variant, "white") == 0;
        foals += second.baby;
        healths |= UINT32_C(1) << first.health;
    }
    assert_in_range(whites, 100, 190);
    assert_in_range(foals, 150, 250);
    assert_int_equal(healths, 0x7FFF8000); /* all from 15 to 30 */
}

static void a_turtle_has_a_home_and_a_witch_a_black_cat(void **state) {
    (void)state;
    const trm_mob turtle = born("turtle", -7, "beach");
    assert_true(turtle.has_home);
    assert_memory_equal(&turtle.home, (&(trm_position){-112, 64, 3}), sizeof turtle.home);
    const trm_entity hut[] = {{.id = "witch"}, {.id = "cat"}};
    assert_string_equal(last_born(hut, 2, 0, "swamp").variant, "all_black");
    assert_string_not_equal(last_born(hut + 1, 1, 0, "swamp").variant, "all_black");
}

static void what_is_no_mob_gets_a_status(void **state) {
    (void)state;
    const trm_chunk chunk = {.entities = &(trm_entity){.id = "chest_minecart"}, .entity_count = 1};
    trm_mob mob;
    assert_int_equal(trm_entity_mob(1, &chunk, 0, &mob), TRM_ERR_NOT_FOUND);
    assert_int_equal(trm_entity_mob(1, &chunk, 1, &mob), TRM_ERR_ARGUMENT);
    assert_int_equal(trm_entity_mob(1, NULL, 0, &mob), TRM_ERR_ARGUMENT);
    assert_int_equal(trm_entity_mob(1, &chunk, 0, NULL), TRM_ERR_ARGUMENT);
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(fighters_are_armed),
        cmocka_unit_test(coats_follow_the_biome),
        cmocka_unit_test(horses_differ_but_a_herd_has_one_coat),
        cmocka_unit_test(a_turtle_has_a_home_and_a_witch_a_black_cat),
        cmocka_unit_test(what_is_no_mob_gets_a_status),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
