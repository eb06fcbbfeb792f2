/* The data of modern structures' blocks and villagers, read back from the save format. */
#include "gen/core/fixed.h"
#include "tests/support/worlds.h"
#include "tools/export/java/entities.h"
#include "tools/format/nbt_reader.h"

static memory_pool pool;

static const tree_value *read_back(byte_buffer *bytes, const char *list) {
    read_error error;
    const tree_value *root = nbt_read(&pool, bytes->bytes, bytes->count, NBT_JAVA, &error);
    buffer_free(bytes);
    assert_int_equal(tree_count(tree_get(root, list)), 1);
    return tree_at(tree_get(root, list), 0);
}

/* Of a chunk one block high, in which block 1 needs a block entity. */
static const tree_value *saved_in(const trm_block blocks[256], const trm_entity *entity) {
    static const block_table table = {.states = {[1] = {.entity = "bed"}}};
    const trm_chunk chunk = {.height = 1,
                             .blocks = blocks,
                             .block_entities = entity,
                             .block_entity_count = entity != NULL};
    byte_buffer bytes = {0};
    nbt_writer nbt = {.out = &bytes};
    nbt_open_compound(&nbt, "");
    java_write_block_entities(&nbt, &chunk, &table, NULL);
    nbt_close_compound(&nbt);
    return read_back(&bytes, "block_entities");
}

static const tree_value *saved_block(trm_entity entity) {
    static const trm_block blocks[256] = {1};
    return saved_in(blocks, &entity);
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
    assert_text_at(tree_at(tree_path(trial, "ominous_config/loot_tables_to_eject"), 0), "data",
                   "minecraft:spawners/ominous/trial_chamber/key");
    assert_text_at(saved_block((trm_entity){.id = "vault", .variant = "ominous"}),
                   "config/key_item/id", "minecraft:ominous_trial_key");
}

static void a_block_that_the_game_draws_from_its_entity_gets_one(void **state) {
    (void)state;
    static const trm_block blocks[256] = {[3 * 16 + 5] = 1};
    const tree_value *saved = saved_in(blocks, NULL);
    assert_text_at(saved, "id", "minecraft:bed");
    assert_int_equal(tree_integer(tree_get(saved, "x"), -1), 5);
    assert_int_equal(tree_integer(tree_get(saved, "z"), -1), 3);
}

static void a_villager_without_work_dresses_for_the_biome(void **state) {
    (void)state;
    const trm_entity villager = {.id = "villager", .variant = "none"};
    uint8_t biomes[256] = {0};
    biomes[2 * 16 + 2] = 12; /* ice plains */
    const trm_chunk chunk = {.biomes = biomes, .entities = &villager, .entity_count = 1};
    byte_buffer bytes = {0};
    java_append_entity_chunk(&bytes, &chunk, &(trm_config){.seed = 1});
    const tree_value *saved = read_back(&bytes, "Entities");
    assert_text_at(saved, "VillagerData/type", "minecraft:snow");
    assert_int_equal(tree_integer(tree_get(saved, "Xp"), -1), 0);
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(gravel_and_pots_hold_one_item),
        cmocka_unit_test(trials_have_their_mob_and_vaults_their_key),
        cmocka_unit_test(a_block_that_the_game_draws_from_its_entity_gets_one),
        cmocka_unit_test(a_villager_without_work_dresses_for_the_biome),
    };
    const int failures = cmocka_run_group_tests(tests, NULL, NULL);
    pool_free(&pool);
    return failures;
}
