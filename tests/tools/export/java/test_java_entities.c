/* The data of modern structures' blocks and villagers, read back from the save format. */
#include "gen/core/fixed.h"
#include "tests/support/worlds.h"
#include "tools/export/java/block_entities.h"
#include "tools/export/java/entities.h"
#include "tools/format/nbt_reader.h"

#include <string.h>

static memory_pool pool;

static const tree_value *read_back(byte_buffer *bytes, const char *list) {
    read_error error;
    const tree_value *root = nbt_read(&pool, bytes->bytes, bytes->count, NBT_JAVA, &error);
    buffer_free(bytes);
    assert_int_equal(tree_count(tree_get(root, list)), 1);
    return tree_at(tree_get(root, list), 0);
}

/* Of a chunk one block high, in which block 1 has the state of that name. */
static const tree_value *saved_in(const trm_block blocks[256], const char *name,
                                  const trm_entity *entity) {
    const join_block table[256] = {[1] = {.state = trm_state_named(name)}};
    const trm_chunk chunk = {.height = 1,
                             .palette = &trm_classic_palette,
                             .blocks = blocks,
                             .block_entities = entity,
                             .block_entity_count = entity != NULL};
    byte_buffer bytes = {0};
    nbt_writer nbt = {.out = &bytes};
    nbt_open_compound(&nbt, "");
    java_write_block_entities(&nbt,
                              &(java_chunk){.around = {.chunks[4] = &chunk, .blocks[4] = table}});
    nbt_close_compound(&nbt);
    return read_back(&bytes, "block_entities");
}

static const tree_value *saved_block(trm_entity entity) {
    static const trm_block blocks[256] = {1};
    return saved_in(blocks, "chest", &entity);
}

static void assert_text_at(const tree_value *value, const char *path, const char *text) {
    assert_string_equal(tree_text(tree_path(value, path), "nothing"), text);
}

static void gravel_and_pots_hold_one_item(void **state) {
    (void)state;
    static const trm_loot_entry brick = {"brick", 1, 1, 1};
    static const trm_loot loot = {
        .entries = &brick, .entry_count = 1, .min_draws = 1, .max_draws = 1, .slots = 1};
    static const char *const ids[] = {"brushable_block", "decorated_pot"};
    for (size_t i = 0; i < TRM_COUNT(ids); i++) {
        const tree_value *saved = saved_block((trm_entity){.id = ids[i], .loot = &loot});
        assert_text_at(saved, "item/id", "minecraft:brick");
        assert_null(tree_get(saved, "Items"));
    }
}

static void trials_have_their_mob_and_vaults_their_key(void **state) {
    (void)state;
    const tree_value *trial = saved_block((trm_entity){.id = "trial_spawner", .variant = "husk"});
    assert_text_at(tree_at(tree_path(trial, "normal_config/spawn_potentials"), 0), "data/entity/id",
                   "minecraft:husk");
    const tree_value *prizes = tree_path(trial, "ominous_config/loot_tables_to_eject");
    assert_text_at(tree_at(prizes, 0), "data", "minecraft:spawners/ominous/trial_chamber/key");
    assert_int_equal(tree_integer(tree_get(tree_at(prizes, 0), "weight"), 0), 3);
    assert_int_equal(tree_integer(tree_get(tree_at(prizes, 1), "weight"), 0), 7);
    assert_text_at(saved_block((trm_entity){.id = "vault", .variant = "ominous"}),
                   "config/key_item/id", "minecraft:ominous_trial_key");
}

static void every_block_that_has_data_gets_it(void **state) {
    (void)state;
    static const trm_block blocks[256] = {[3 * 16 + 5] = 1};
    static const char *const cases[][2] = {{"red_bed", "minecraft:bed"},
                                           {"beacon", "minecraft:beacon"},
                                           {"comparator", "minecraft:comparator"},
                                           {"daylight_detector", "minecraft:daylight_detector"},
                                           {"furnace", "minecraft:furnace"},
                                           {"bee_nest", "minecraft:beehive"}};
    for (size_t i = 0; i < TRM_COUNT(cases); i++) {
        const tree_value *saved = saved_in(blocks, cases[i][0], NULL);
        assert_text_at(saved, "id", cases[i][1]);
        assert_int_equal(tree_integer(tree_get(saved, "x"), -1), 5);
        assert_int_equal(tree_integer(tree_get(saved, "z"), -1), 3);
    }
}

static void no_stack_is_larger_than_its_item_allows(void **state) {
    (void)state;
    static const trm_item items[] = {{.id = "potion", .count = 2},
                                     {.id = "egg", .count = 20, .slot = 1}};
    static const trm_loot loot = {.items = items, .item_count = 2};
    const tree_value *stacks =
        tree_get(saved_block((trm_entity){.id = "chest", .loot = &loot}), "Items");
    int64_t counts = 0;
    uint32_t slots = 0;
    assert_int_equal(tree_count(stacks), 4);
    for (size_t i = 0; i < 4; i++) {
        const tree_value *stack = tree_at(stacks, i);
        const uint32_t slot = UINT32_C(1) << tree_integer(tree_get(stack, "Slot"), 0);
        assert_in_range(tree_integer(tree_get(stack, "count"), 0), 1,
                        tree_text_is(tree_get(stack, "id"), "minecraft:egg") ? 16 : 1);
        assert_false(slots & slot);
        slots |= slot;
        counts += tree_integer(tree_get(stack, "count"), 0);
    }
    assert_int_equal(counts, 22);
}

/* In the ice plains. */
static const tree_value *saved_mob(const char *id, const char *variant) {
    const trm_entity mob = {.id = id, .variant = variant, .position = {5, 70, 9}};
    uint8_t biomes[256];
    memset(biomes, 12, sizeof biomes);
    const trm_chunk chunk = {.biomes = biomes, .entities = &mob, .entity_count = 1};
    byte_buffer bytes = {0};
    java_append_entity_chunk(&bytes, &chunk, &(trm_config){.seed = 1});
    return read_back(&bytes, "Entities");
}

static void a_villager_without_work_dresses_for_the_biome(void **state) {
    (void)state;
    const tree_value *saved = saved_mob("villager", "none");
    assert_text_at(saved, "VillagerData/type", "minecraft:snow");
    assert_int_equal(tree_integer(tree_get(saved, "Xp"), -1), 0);
}

static void mobs_are_saved_as_they_were_born(void **state) {
    (void)state;
    assert_text_at(tree_at(tree_get(saved_mob("pillager", NULL), "HandItems"), 0), "id",
                   "minecraft:crossbow");
    assert_text_at(saved_mob("fox", NULL), "Type", "snow");
    assert_text_at(saved_mob("wolf", NULL), "variant", "minecraft:pale");
    assert_int_equal(tree_integer(tree_get(saved_mob("turtle", NULL), "HomePosZ"), 0), 9);
    assert_int_equal(tree_integer(tree_get(saved_mob("sheep", "brown"), "Color"), 0), 12);
    const tree_value *horse = saved_mob("horse", NULL);
    const tree_value *most = tree_at(tree_get(horse, "attributes"), 0);
    assert_text_at(most, "id", "minecraft:generic.max_health");
    assert_in_range(tree_integer(tree_get(most, "base"), 0), 15, 30);
    assert_int_equal(tree_integer(tree_get(horse, "Health"), 0),
                     tree_integer(tree_get(most, "base"), 0));
    assert_int_equal(tree_count(tree_get(horse, "attributes")), 3);
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(gravel_and_pots_hold_one_item),
        cmocka_unit_test(trials_have_their_mob_and_vaults_their_key),
        cmocka_unit_test(every_block_that_has_data_gets_it),
        cmocka_unit_test(no_stack_is_larger_than_its_item_allows),
        cmocka_unit_test(mobs_are_saved_as_they_were_born),
        cmocka_unit_test(a_villager_without_work_dresses_for_the_biome),
    };
    const int failures = cmocka_run_group_tests(tests, NULL, NULL);
    pool_free(&pool);
    return failures;
}
