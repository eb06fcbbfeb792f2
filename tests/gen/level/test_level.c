/* What a level promises besides its blocks and light, which test_walks.c compares. */
#include "gen/core/fixed.h"
#include "tests/support/nor_flash.h"
#include "tests/support/plain_level.h"

#include <string.h>

static const trm_config flat = {.seed = 1, .terrain = &trm_flat};
static const trm_level_config small_view = {.radius = 1, .layers = 32};
static const trm_position home = {8, 4, 8};

static const trm_forced_start temple_start = {TRM_DESERT_PYRAMID, 0, 0};
static const trm_rules temple_rules = {.starts = &temple_start, .start_count = 1};
static const trm_config with_temple = {.seed = 1,
                                       .terrain = &trm_classic,
                                       .structures = &trm_console_structures,
                                       .rules = &temple_rules};

static trm_level_usage go_to(trm_level *level, trm_dimension dimension, trm_position position) {
    assert_int_equal(trm_level_focus(level, dimension, position), TRM_OK);
    return settle_level(level);
}

static test_level open_at_home(const trm_config *config, const trm_level_config *view) {
    test_level opened = open_test_level(config, view, 0);
    go_to(opened.level, TRM_OVERWORLD, home);
    return opened;
}

static trm_state block_at(const trm_level *level, trm_position at) {
    trm_state state = TRM_NO_STATE;
    assert_int_equal(trm_level_block(level, at, &state), TRM_OK);
    return state;
}

static void a_bad_configuration_or_memory_is_refused(void **state) {
    (void)state;
    static TRM_ARENA(memory, PLENTY / 4);
    static const trm_level_config bad[] = {{.radius = -1},
                                           {.radius = TRM_MAX_RADIUS + 1},
                                           {.layers = 24},
                                           {.layers = -16},
                                           {.log_bytes = 1023}};
    trm_level *level = NULL;
    for (size_t i = 0; i < TRM_COUNT(bad); i++) {
        assert_int_equal(trm_level_bytes(&flat, &bad[i]), 0);
        assert_int_equal(trm_level_open(&level, &flat, &bad[i], memory, sizeof memory),
                         TRM_ERR_ARGUMENT);
    }
    const trm_config odd = {.size = 17, .terrain = &trm_flat};
    const size_t least = trm_level_least_bytes(&flat, &small_view);
    assert_int_equal(trm_level_least_bytes(&odd, &small_view), 0);
    assert_int_equal(trm_level_open(&level, &odd, &small_view, memory, sizeof memory),
                     TRM_ERR_SIZE);
    assert_int_equal(trm_level_open(&level, NULL, &small_view, memory, sizeof memory),
                     TRM_ERR_ARGUMENT);
    assert_int_equal(trm_level_open(&level, &flat, &small_view, memory, least - 1), TRM_ERR_ARENA);
    assert_int_equal(trm_level_open(&level, &flat, &small_view, (char *)memory + 4, least),
                     TRM_ERR_ARENA);
    assert_null(level);
    assert_int_equal(trm_level_open(&level, &flat, &small_view, memory, least), TRM_OK);
    assert_true(least < trm_level_bytes(&flat, &small_view));
}

static void a_place_is_held_busy_or_outside(void **state) {
    (void)state;
    test_level opened = open_test_level(&flat, &small_view, 0);
    trm_level *const level = opened.level;
    trm_state found = 0;
    assert_int_equal(trm_level_step(level, 0), TRM_OK);
    assert_int_equal(trm_level_block(level, home, &found), TRM_BUSY);
    assert_int_equal(trm_level_focus(level, TRM_OVERWORLD, (trm_position){432, 0, 0}),
                     TRM_ERR_OUTSIDE);
    assert_int_equal(trm_level_focus(level, (trm_dimension)3, home), TRM_ERR_ARGUMENT);
    go_to(level, TRM_OVERWORLD, (trm_position){8, INT32_MIN, 8});
    static const struct {
        trm_position at;
        trm_status status;
    } places[] = {{{-16, 0, 31}, TRM_OK},
                  {{31, 31, -16}, TRM_OK},
                  {{-17, 0, 0}, TRM_BUSY},
                  {{0, 0, 32}, TRM_BUSY},
                  {{0, 32, 0}, TRM_BUSY},
                  {{0, -1, 0}, TRM_ERR_OUTSIDE},
                  {{0, 128, 0}, TRM_ERR_OUTSIDE},
                  {{432, 0, 0}, TRM_ERR_OUTSIDE},
                  {{INT32_MIN, 0, 0}, TRM_ERR_OUTSIDE},
                  {{0, INT32_MAX, INT32_MAX}, TRM_ERR_OUTSIDE}};
    for (size_t i = 0; i < TRM_COUNT(places); i++) {
        uint8_t light = 0;
        assert_int_equal(trm_level_light(level, places[i].at, &light, &light), places[i].status);
        assert_int_equal(trm_level_block(level, places[i].at, &found), places[i].status);
        assert_int_equal(trm_level_set(level, places[i].at, 0), places[i].status);
        settle_level(level);
    }
    assert_int_equal(trm_level_set(level, home, trm_state_count()), TRM_ERR_ARGUMENT);
    assert_int_equal(trm_level_set(level, home, TRM_FIRST_MOD_STATE), TRM_ERR_ARGUMENT);
    assert_int_equal(trm_level_set(level, home, TRM_NO_STATE), TRM_ERR_ARGUMENT);
    trm_state states[4];
    assert_int_equal(trm_level_copy(level, &(trm_box){31, -1, 0, 31, 0, 0}, states, NULL), TRM_OK);
    assert_int_equal(states[0], TRM_NO_STATE);
    assert_int_equal(states[1], trm_state_named("bedrock"));
    assert_int_equal(trm_level_copy(level, &(trm_box){31, 0, 0, 32, 0, 0}, states, NULL), TRM_BUSY);
    assert_int_equal(trm_level_copy(level, &(trm_box){1, 0, 0, 0, 0, 0}, states, NULL),
                     TRM_ERR_ARGUMENT);
    assert_int_equal(trm_level_section(level, (trm_section){INT32_MAX, 0, 0}, NULL, NULL),
                     TRM_ERR_OUTSIDE);
    close_test_level(&opened);
}

static void chunks_come_nearest_first(void **state) {
    (void)state;
    test_level opened = open_test_level(&flat, &(trm_level_config){.radius = 3, .layers = 16}, 0);
    assert_int_equal(trm_level_focus(opened.level, TRM_OVERWORLD, home), TRM_OK);
    int32_t ring = 0;
    int32_t count = 0;
    while (trm_level_step(opened.level, TRM_MIN_BUDGET) == TRM_BUSY) {
        for (trm_section section; trm_level_next_change(opened.level, &section) == TRM_OK;
             count++) {
            assert_in_range(trm_max(trm_abs(section.x), trm_abs(section.z)), ring, ring + 1);
            ring = trm_max(trm_abs(section.x), trm_abs(section.z));
        }
    }
    assert_int_equal(ring, 3);
    assert_in_range(count, 48, 49); /* the last step may have lit one */
    assert_int_equal(settle_level(opened.level).chunks_made, 81);
    close_test_level(&opened);
}

static int32_t count_changes(trm_level *level) {
    settle_level(level);
    int32_t count = 0;
    for (trm_section section; trm_level_next_change(level, &section) == TRM_OK;)
        count++;
    return count;
}

static void an_edit_changes_only_the_sections_that_show_it(void **state) {
    (void)state;
    test_level opened = open_at_home(&flat, &small_view);
    trm_level *const level = opened.level;
    assert_int_equal(count_changes(level), 18);
    assert_int_equal(trm_level_set(level, (trm_position){8, 3, 8}, 0), TRM_OK);
    assert_int_equal(count_changes(level), 1);
    assert_int_equal(trm_level_set(level, (trm_position){8, 3, 8}, 0), TRM_OK);
    assert_int_equal(count_changes(level), 0);
    assert_int_equal(trm_level_set(level, (trm_position){15, 1, 0}, trm_state_named("stone")),
                     TRM_OK);
    assert_int_equal(count_changes(level), 4);
    close_test_level(&opened);
}

static void edits_outlive_eviction_and_other_dimensions(void **state) {
    (void)state;
    test_level opened = open_at_home(&flat, &small_view);
    trm_level *const level = opened.level;
    const trm_state own = TRM_OWN_STATE(5, TRM_SOLID, 9);
    const trm_position roof = {8, 120, 8};
    assert_int_equal(trm_level_set(level, (trm_position){3, 4, 3}, own), TRM_OK);
    go_to(level, TRM_OVERWORLD, roof);
    assert_int_equal(trm_level_set(level, roof, own), TRM_OK);
    go_to(level, TRM_NETHER, home);
    assert_int_not_equal(block_at(level, (trm_position){3, 4, 3}), own);
    go_to(level, TRM_OVERWORLD, (trm_position){400, 4, -400});
    go_to(level, TRM_OVERWORLD, home);
    assert_int_equal(block_at(level, (trm_position){3, 4, 3}), own);
    uint8_t sky = 0;
    uint8_t glow = 0;
    assert_int_equal(trm_level_light(level, (trm_position){8, 5, 8}, &sky, &glow), TRM_OK);
    assert_int_equal(sky, 14); /* under a block far above the band */
    assert_int_equal(trm_level_light(level, (trm_position){5, 4, 4}, &sky, &glow), TRM_OK);
    assert_int_equal(glow, 6);
    close_test_level(&opened);
}

/* Takes all entities, and returns how many of them are chests. */
static int32_t take_chests(trm_level *level, trm_position *last) {
    int32_t count = 0;
    bool is_block = false;
    trm_item items[TRM_CONTAINER_SLOTS];
    for (trm_entity entity; trm_level_next_entity(level, &entity, &is_block) == TRM_OK;) {
        if (strcmp(entity.id, "chest") != 0 || entity.position.x >> 4 != 0 ||
            entity.position.z >> 4 != 0)
            continue;
        assert_true(is_block && trm_entity_items(&entity, items) > 0);
        *last = entity.position;
        count++;
    }
    return count;
}

static void a_chunk_hands_out_its_entities_once(void **state) {
    (void)state;
    test_level opened = open_at_home(&with_temple, &(trm_level_config){.layers = 32});
    trm_level *const level = opened.level;
    trm_position chest = {0};
    const int32_t chests = take_chests(level, &chest);
    assert_true(chests >= 4);
    go_to(level, TRM_OVERWORLD, (trm_position){24, 100, 8});
    go_to(level, TRM_OVERWORLD, chest); /* another band, so the chunk is made again */
    assert_int_equal(take_chests(level, &chest), 0);
    assert_int_equal(trm_level_set(level, chest, 0), TRM_OK);
    go_to(level, TRM_OVERWORLD, (trm_position){40, chest.y, 8});
    assert_int_equal(take_chests(level, &chest), 0);
    go_to(level, TRM_OVERWORLD, chest);
    assert_int_equal(take_chests(level, &chest), chests - 1);
    close_test_level(&opened);
}

static void biomes_are_the_generators(void **state) {
    (void)state;
    test_level opened = open_at_home(&with_temple, &small_view);
    for (int32_t i = 0; i < 48 * 48; i += 5) {
        const trm_position at = {i % 48 - 16, 100, i / 48 - 16};
        uint8_t held = 0;
        uint8_t asked = 1;
        assert_int_equal(trm_level_biome(opened.level, at, &held), TRM_OK);
        assert_int_equal(
            trm_biome_at(trm_level_world(opened.level), TRM_OVERWORLD, at.x, at.z, &asked), TRM_OK);
        assert_int_equal(held, asked);
    }
    close_test_level(&opened);
}

static void the_generator_can_be_borrowed_at_any_moment(void **state) {
    (void)state;
    test_level plain = open_at_home(&with_temple, &(trm_level_config){0});
    test_level lender = open_test_level(&with_temple, &(trm_level_config){0}, 0);
    assert_int_equal(trm_level_focus(lender.level, TRM_OVERWORLD, home), TRM_OK);
    for (int32_t steps = 0, gap = 10; trm_level_step(lender.level, 40000) == TRM_BUSY; steps++) {
        if (steps < gap)
            continue;
        assert_int_equal(trm_generate(trm_level_lend_world(lender.level), TRM_END, 0, 0), TRM_OK);
        steps = 0;
        gap += 7;
    }
    static trm_state states[2][16 * 16 * 128];
    const trm_box chunk = {0, 0, 0, 15, 127, 15};
    assert_int_equal(trm_level_copy(plain.level, &chunk, states[0], NULL), TRM_OK);
    assert_int_equal(trm_level_copy(lender.level, &chunk, states[1], NULL), TRM_OK);
    assert_memory_equal(states[0], states[1], sizeof states[0]);
    close_test_level(&plain);
    close_test_level(&lender);
}

/* Lamps and lone blocks fill the least memory until not even one chunk fits. */
static void a_level_without_room_holds_less_and_says_so(void **state) {
    (void)state;
    const trm_level_config view = {.radius = 2, .log_bytes = 1 << 18};
    test_level opened = open_test_level(&flat, &view, trm_level_least_bytes(&flat, &view));
    trm_level *const level = opened.level;
    trm_level_usage usage = go_to(level, TRM_OVERWORLD, home);
    assert_true(usage.lit == 25 && !usage.is_crowded && usage.lit_radius == 2);
    trm_random random = trm_random_from(3);
    bool lost_the_rim_first = false;
    trm_status status = TRM_OK;
    for (int32_t edits = 0; status == TRM_OK; edits++) {
        assert_true(edits < 30000);
        const int32_t at = trm_random_below(&random, 256 * 120);
        const trm_state lamp = TRM_OWN_STATE(edits % 128, TRM_SOLID, edits / 128 % 16);
        status = trm_level_set(level, (trm_position){at % 16, 4 + at / 256, at / 16 % 16}, lamp);
        if (edits % 50 == 0)
            usage = settle_level(level);
        assert_int_equal(usage.is_crowded, usage.lit < usage.wanted);
        lost_the_rim_first = lost_the_rim_first || (usage.is_crowded && usage.lit_radius >= 0);
    }
    assert_int_equal(status, TRM_BUSY);
    assert_true(lost_the_rim_first);
    assert_int_equal(settle_level(level).lit_radius, -1);
    assert_int_equal(go_to(level, TRM_OVERWORLD, (trm_position){200, 4, 8}).lit, 25);
    close_test_level(&opened);
}

static void a_full_or_dead_flash_refuses_edits_and_the_level_goes_on(void **state) {
    (void)state;
    nor_flash nor;
    open_nor_flash(&nor, 256, 4);
    const trm_level_config view = {.radius = 1, .layers = 32, .flash = &nor.flash};
    test_level opened = open_at_home(&flat, &view);
    trm_position at = {0};
    trm_status status = TRM_OK;
    int32_t edits = 0;
    for (; status == TRM_OK; edits++) {
        at = (trm_position){edits * 11 % 48 - 16, 5 + edits / 48 % 27, edits * 7 / 48 % 48 - 16};
        status = trm_level_set(opened.level, at, (trm_state)(1 + edits * 37 % 1000));
    }
    assert_int_equal(status, TRM_ERR_FULL);
    assert_int_equal(block_at(opened.level, at), 0);
    assert_int_equal(settle_level(opened.level).lit, 9);

    nor.power = 0;
    assert_int_not_equal(trm_level_put_record(opened.level, 1, "x", 1), TRM_OK);
    assert_int_equal(trm_level_focus(opened.level, TRM_OVERWORLD, (trm_position){-200, 4, 8}),
                     TRM_OK);
    nor.power = -1;
    assert_int_equal(settle_level(opened.level).lit, 9);
    go_to(opened.level, TRM_OVERWORLD, home);
    assert_int_equal(block_at(opened.level, (trm_position){-16, 5, -16}), 1);
    close_test_level(&opened);

    static TRM_ARENA(memory, PLENTY / 4);
    const trm_config other = {.seed = 2, .terrain = &trm_flat};
    trm_level *level = NULL;
    assert_int_equal(trm_level_open(&level, &other, &view, memory, sizeof memory), TRM_ERR_FOREIGN);
    assert_null(level);
    close_nor_flash(&nor);
}

static void waiting_for_a_block_makes_chunks_only_within_the_view(void **state) {
    (void)state;
    test_level opened = open_test_level(&flat, &small_view, 0);
    trm_level *const level = opened.level;
    trm_state block = 0;
    trm_level_usage usage;
    assert_int_equal(trm_level_wait_for_block(NULL, home, &block), TRM_ERR_ARGUMENT);
    assert_int_equal(trm_level_focus(level, TRM_OVERWORLD, home), TRM_OK);
    const trm_position beyond[] = {{32, 0, 8}, {8, 0, -17}, {8, 100, 8}};
    for (size_t i = 0; i < TRM_COUNT(beyond); i++)
        assert_int_equal(trm_level_wait_for_block(level, beyond[i], &block), TRM_ERR_NOT_FOUND);
    assert_int_equal(trm_level_wait_for_block(level, (trm_position){8, -1, 8}, &block),
                     TRM_ERR_OUTSIDE);
    trm_level_measure(level, &usage);
    assert_int_equal(usage.chunks_made, 0);

    for (int32_t i = 0; i < 2 * 9; i++) {
        const trm_position floor = {i % 3 * 16 - 16, 0, i / 3 % 3 * 16 - 16};
        assert_int_equal(trm_level_wait_for_block(level, floor, &block), TRM_OK);
        assert_int_equal(block, trm_state_named("bedrock"));
    }
    trm_level_measure(level, &usage);
    assert_int_equal(usage.chunks_made, 9);
    close_test_level(&opened);
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(a_bad_configuration_or_memory_is_refused),
        cmocka_unit_test(a_place_is_held_busy_or_outside),
        cmocka_unit_test(waiting_for_a_block_makes_chunks_only_within_the_view),
        cmocka_unit_test(chunks_come_nearest_first),
        cmocka_unit_test(an_edit_changes_only_the_sections_that_show_it),
        cmocka_unit_test(edits_outlive_eviction_and_other_dimensions),
        cmocka_unit_test(a_chunk_hands_out_its_entities_once),
        cmocka_unit_test(biomes_are_the_generators),
        cmocka_unit_test(the_generator_can_be_borrowed_at_any_moment),
        cmocka_unit_test(a_level_without_room_holds_less_and_says_so),
        cmocka_unit_test(a_full_or_dead_flash_refuses_edits_and_the_level_goes_on),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
