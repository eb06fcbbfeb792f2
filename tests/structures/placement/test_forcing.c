/* Forced starts and custom structures. */
#include "gen/block/classic_blocks.h"
#include "gen/core/fixed.h"
#include "tests/support/starts.h"

static trm_config ruled_config(const trm_rules *rules) {
    trm_config config = console_config(1, 0);
    config.rules = rules;
    return config;
}

static void forcing_what_is_there_changes_nothing(void **state) {
    static start_list natural;
    static start_list ruled;
    static trm_forced_start forced[2 * MAX_LISTED];
    (void)state;
    for (trm_dimension dimension = TRM_OVERWORLD; dimension <= TRM_NETHER; dimension++) {
        trm_config config = ruled_config(NULL);
        test_world plain = open_test_world(&config, PLENTY);
        list_starts(&natural, plain.world, dimension, TRM_ANY_STRUCTURE, NULL);
        for (size_t i = 0; i < 2 * natural.count; i++) {
            const trm_start *start = &natural.starts[i / 2];
            forced[i] = (trm_forced_start){start->type, start->chunk_x, start->chunk_z};
        }
        const trm_rules rules = {.starts = forced, .start_count = 2 * natural.count};
        config = ruled_config(&rules);
        test_world opened = open_test_world(&config, PLENTY);
        list_starts(&ruled, opened.world, dimension, TRM_ANY_STRUCTURE, NULL);
        assert_int_equal(ruled.count, natural.count);
        for (size_t i = 0; i < natural.count; i++)
            assert_same_start(plain.world, &natural.starts[i], opened.world, &ruled.starts[i]);
        close_test_world(&plain);
        close_test_world(&opened);
    }
}

static void every_type_can_be_forced_into_a_corner(void **state) {
    (void)state;
    for (int32_t i = 0; i < 2 * TRM_CONSOLE_TYPES; i++) {
        const trm_structure_type type = (trm_structure_type)(i / 2);
        const int32_t half = type == TRM_FORTRESS ? 9 : 27;
        const int32_t corner = i % 2 ? -half : half - 1;
        const trm_forced_start forced[] = {{type, corner, corner}, {type, corner, corner}};
        const trm_rules rules = {.starts = forced, .start_count = 2};
        const trm_config config = ruled_config(&rules);
        test_world opened = open_test_world(&config, SMALLEST);
        assert_true(start_in_chunk(opened.world, type, corner, corner).piece_count > 0);
        const trm_chunk *chunk = chunk_until(opened.world, trm_structure_dimension(&config, type),
                                             corner, corner, TRM_STAGE_FULL);
        const int32_t rim = i % 2 ? 0 : 15;
        assert_int_equal(trm_block_at(chunk, rim, 62, 5),
                         type == TRM_FORTRESS ? TRM_BEDROCK : TRM_WATER);
        close_test_world(&opened);
    }
}

static void a_forced_temple_follows_the_biome(void **state) {
    static const trm_forced_start forced = {TRM_ANY_TEMPLE, -24, -21};
    static const trm_rules rules = {.starts = &forced, .start_count = 1};
    (void)state;
    trm_config config = ruled_config(&rules);
    config.seed = trm_seed_from_text("glacier");
    test_world opened = open_test_world(&config, SMALLEST);
    assert_int_equal(start_in_chunk(opened.world, TRM_JUNGLE_TEMPLE, -24, -21).piece_count, 1);
    close_test_world(&opened);
}

static trm_block block_in_world(trm_world *world, int32_t x, int32_t y, int32_t z) {
    return trm_block_at(chunk_until(world, TRM_OVERWORLD, x >> 4, z >> 4, TRM_STAGE_FULL), x & 15,
                        y, z & 15);
}

static void a_custom_structure_turns_with_its_blocks(void **state) {
    static const trm_item bread = {.id = "bread", .count = 6, .slot = 2};
    static const trm_loot loot = {.items = &bread, .item_count = 1};
    static const trm_custom_part parts[] = {
        {{0, 0, 0, 20, 4, 4}, .edge = TRM_BRICKS, .fill = TRM_AIR},
        {{18, 1, 1, 18, 1, 1}, .edge = TRM_SPAWNER, .block_entity = "mob_spawner", .mob = "zombie"},
        {{17, 1, 1, 18, 1, 1}, .edge = TRM_GOLD_BLOCK, .skip_air = true},
        {{18, 1, 2, 18, 1, 2}, .edge = TRM_CHEST, .block_entity = "chest", .loot = &loot},
    };
    static const int32_t along[4][2] = {{1, 0}, {0, 1}, {-1, 0}, {0, -1}};
    (void)state;
    for (uint8_t turns = 0; turns < 4; turns++) {
        const trm_custom_structure custom = {TRM_OVERWORLD, {8, 110, 8}, turns, parts, 4};
        const trm_rules rules = {.customs = &custom, .custom_count = 1};
        trm_config config = ruled_config(&rules);
        config.terrain = &trm_flat;
        config.edition = TRM_EDITION_JAVA;
        test_world opened = open_test_world(&config, SMALLEST);
        const int32_t *u = along[turns];
        const int32_t *v = along[(turns + 1) % 4];
        const int32_t x = 8 + 18 * u[0] + v[0];
        const int32_t z = 8 + 18 * u[1] + v[1];
        assert_int_equal(block_in_world(opened.world, x, 110, z), TRM_BRICKS);
        assert_int_equal(block_in_world(opened.world, x - u[0], 111, z - u[1]), TRM_AIR);
        assert_int_equal(block_in_world(opened.world, x, 111, z), TRM_GOLD_BLOCK);
        assert_int_equal(block_in_world(opened.world, x + v[0], 111, z + v[1]), TRM_CHEST + turns);
        const trm_chunk *chunk = trm_result(opened.world);
        trm_item items[TRM_CONTAINER_SLOTS];
        assert_int_equal(chunk->block_entity_count, 1); /* the gold has replaced the spawner */
        assert_int_equal(trm_entity_items(chunk->block_entities, items), 1);
        assert_int_equal(items[0].count, 6);
        close_test_world(&opened);
    }
}

static void a_custom_structure_is_the_same_in_modern_terrain(void **state) {
    static const trm_custom_part parts[] = {
        {{0, 0, 0, 4, 4, 4}, .edge = TRM_BRICKS, .fill = TRM_GOLD_BLOCK},
        {{2, 1, 2, 2, 1, 2}, .edge = TRM_SPAWNER, .block_entity = "mob_spawner", .mob = "zombie"},
    };
    static const char *const column[] = {"bricks", "spawner", "gold_block", "gold_block", "bricks"};
    (void)state;
    const trm_custom_structure custom = {TRM_OVERWORLD, {4, -30, 4}, 0, parts, 2};
    const trm_rules rules = {.customs = &custom, .custom_count = 1};
    const trm_config config = {
        .terrain = &trm_modern, .structures = &trm_modern_structures, .rules = &rules};
    test_world opened = open_test_world(&config, SMALLEST);
    const trm_chunk *chunk = chunk_until(opened.world, TRM_OVERWORLD, 0, 0, TRM_STAGE_STRUCTURES);
    for (int32_t y = 0; y < 5; y++)
        assert_string_equal(trm_block_name(chunk->palette, trm_block_at(chunk, 6, y - 30, 6)),
                            column[y]);
    assert_int_equal(chunk->block_entities[chunk->block_entity_count - 1].position.y, -29);
    close_test_world(&opened);
}

static trm_status open_with(trm_rules rules) {
    static TRM_ARENA(arena, TRM_CLASSIC_BYTES);
    const trm_config config = ruled_config(&rules);
    trm_world *world = NULL;
    return trm_open(&world, &config, arena, sizeof arena);
}

static void bad_rules_are_refused(void **state) {
    static const trm_forced_start starts[] = {
        {TRM_VILLAGE, 27, 0}, {TRM_FORTRESS, 0, -10}, {TRM_ANY_STRUCTURE, 0, 0}};
    static const trm_custom_part parts[] = {{.box = {.x1 = INT32_MAX}}, {.edge = 255}};
    static const trm_custom_structure customs[] = {{.origin = {432, 0, 0}},
                                                   {.origin = {0, 128, 0}},
                                                   {.turns = 4},
                                                   {.part_count = 1},
                                                   {.parts = &parts[0], .part_count = 1},
                                                   {.parts = &parts[1], .part_count = 1}};
    (void)state;
    for (size_t i = 0; i < TRM_COUNT(starts); i++)
        assert_int_equal(open_with((trm_rules){.starts = &starts[i], .start_count = 1}),
                         i < 2 ? TRM_ERR_OUTSIDE : TRM_ERR_ARGUMENT);
    for (size_t i = 0; i < TRM_COUNT(customs); i++)
        assert_int_equal(open_with((trm_rules){.customs = &customs[i], .custom_count = 1}),
                         i < 2 ? TRM_ERR_OUTSIDE : TRM_ERR_ARGUMENT);
    assert_int_equal(open_with((trm_rules){.start_count = 1}), TRM_ERR_ARGUMENT);
    assert_int_equal(open_with((trm_rules){0}), TRM_OK);
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(forcing_what_is_there_changes_nothing),
        cmocka_unit_test(every_type_can_be_forced_into_a_corner),
        cmocka_unit_test(a_forced_temple_follows_the_biome),
        cmocka_unit_test(a_custom_structure_turns_with_its_blocks),
        cmocka_unit_test(a_custom_structure_is_the_same_in_modern_terrain),
        cmocka_unit_test(bad_rules_are_refused),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
