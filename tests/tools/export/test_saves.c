/* What the program's saves hold, read back from their files. */
#include "tests/support/packs.h"

#include "tests/support/cli_decode.h"
#include "tools/format/nbt_reader.h"
#include "tools/format/region.h"
#include "tools/io/endian.h"
#include "tools/numbers.h"

#include <stdio.h>
#include <string.h>

#define SECTOR_BYTES 4096
#define FLAT "export --terrain flat --overwrite -o w "

static memory_pool pool;

/* Frees the bytes. */
static const tree_value *tree_of(byte_buffer bytes) {
    read_error error;
    const tree_value *const root = nbt_read(&pool, bytes.bytes, bytes.count, NBT_JAVA, &error);
    buffer_free(&bytes);
    assert_non_null(root);
    return root;
}

static const tree_value *level(void) {
    return tree_get(tree_of(cli_read_file("w/level.dat")), "Data");
}

static const tree_value *chunk_at(int32_t x, int32_t z) {
    char path[64];
    snprintf(path, sizeof path, "w/region/r.%d.%d.mca", (int)(x >> 5), (int)(z >> 5));
    byte_buffer file = cli_read_file(path);
    const uint8_t *const entry = file.bytes + 4 * region_slot(x, z);
    const uint8_t *const start = file.bytes + (size_t)(load_big(entry, 4) >> 8) * SECTOR_BYTES;
    assert_true(load_big(entry + SECTOR_BYTES, 4) > 0); /* its time */
    const tree_value *const chunk =
        tree_of(decode_deflate(DEFLATE_ZLIB, start + 5, load_big(start, 4) - 1));
    buffer_free(&file);
    return chunk;
}

static void assert_text_at(const tree_value *value, const char *path, const char *text) {
    assert_string_equal(tree_text(tree_path(value, path), "nothing"), text);
}

/* The last of a list that has this text at a key, or NULL. */
static const tree_value *item_with(const tree_value *list, const char *key, const char *text,
                                   int32_t *count) {
    const tree_value *found = NULL;
    for (size_t i = 0; i < tree_count(list); i++) {
        if (tree_text_is(tree_get(tree_at(list, i), key), text)) {
            found = tree_at(list, i);
            ++*count;
        }
    }
    return found;
}

static const tree_value *state_in(const tree_value *chunk, size_t section, const char *name) {
    return item_with(
        tree_path(tree_at(tree_get(chunk, "sections"), section), "block_states/palette"), "Name",
        name, &(int32_t){0});
}

static const tree_value *block_entity_in(const tree_value *chunk, const char *id) {
    return item_with(tree_get(chunk, "block_entities"), "id", id, &(int32_t){0});
}

static void states_have_all_their_properties(void **state) {
    (void)state;
    cli_succeed(FLAT "--no-structures --chunks 0,0:0,0");
    assert_text_at(state_in(chunk_at(0, 0), 4, "minecraft:grass_block"), "Properties/snowy",
                   "false");
}

static void gateways_open_only_within_the_border(void **state) {
    (void)state;
    cli_succeed(FLAT "--no-structures --chunks 0,0:0,0");
    assert_true(tree_is(tree_path(level(), "DragonFight/Gateways"), TREE_LIST));
    assert_int_equal(tree_count(tree_path(level(), "DragonFight/Gateways")), 0);
    cli_succeed(FLAT "--no-structures --size medium --chunks -83,0:82,0");
    assert_int_equal(tree_count(tree_path(level(), "DragonFight/Gateways")), 20);
}

static void a_part_has_its_own_border_and_says_what_it_lacks(void **state) {
    (void)state;
    const cli_result result = cli_succeed(FLAT "--chunks 10,12:13,13");
    cli_assert_contains(result.out, "The Nether has none of these chunks");
    cli_assert_contains(result.out, "The End has none of these chunks");
    assert_int_equal(tree_integer(tree_get(level(), "BorderSize"), 0), 64);
    assert_int_equal(tree_integer(tree_get(level(), "BorderCenterX"), 0), 192);
    assert_int_equal(tree_integer(tree_get(level(), "BorderCenterZ"), 0), 208);
    assert_text_at(level(), "WorldGenSettings/dimensions/minecraft:the_nether/generator/type",
                   "minecraft:noise");
}

static void a_chest_by_the_spawn_holds_a_compass(void **state) {
    (void)state;
    const cli_result result = cli_succeed("export --seed glacier --chunks -3,12:2,16 -o w");
    cli_assert_contains(result.out, "portal room is at -33,38,201");
    const tree_value *const chunk = chunk_at(tree_int32(tree_get(level(), "SpawnX"), 0) >> 4,
                                             tree_int32(tree_get(level(), "SpawnZ"), 0) >> 4);
    const tree_value *const compass =
        tree_at(tree_get(block_entity_in(chunk, "minecraft:chest"), "Items"), 0);
    const tree_value *const target =
        tree_path(compass, "components/minecraft:lodestone_tracker/target/pos");
    assert_int_equal(tree_integer_at(target, 0, 0), -33);
    assert_int_equal(tree_integer_at(target, 2, 0), 201);
}

static void a_classic_village_has_a_bell_and_beds(void **state) {
    (void)state;
    const cli_result result =
        cli_succeed("chunk --terrain flat --force village:0,0 --chunks -4,-4:4,4");
    int32_t villagers = 0;
    for (const char *at = result.out; (at = strstr(at + 1, "\"villager\"")) != NULL;)
        villagers++;
    cli_succeed(FLAT "--force village:0,0 --chunks -4,-4:4,4");
    int32_t bells = 0;
    int32_t bed_halves = 0;
    for (int32_t i = 0; i < 81; i++) {
        const tree_value *const list = tree_get(chunk_at(i % 9 - 4, i / 9 - 4), "block_entities");
        item_with(list, "id", "minecraft:bell", &bells);
        item_with(list, "id", "minecraft:bed", &bed_halves);
    }
    assert_int_equal(bells, 1);
    assert_true(villagers > 0);
    assert_in_range(bed_halves, 2 * villagers, 4 * villagers);
    const tree_value *const pieces =
        tree_path(chunk_at(0, 0), "structures/starts/minecraft:village_plains/Children");
    assert_text_at(tree_at(pieces, 0), "id", "minecraft:btp");
}

static void water_over_air_gets_a_tick(void **state) {
    (void)state;
    cli_write_file(
        "r.xml",
        "<MapOptions><GenerateStructure x='2' y='20' z='2'><GenerateBox x0='0' y0='0' "
        "z0='0' x1='2' y1='1' z1='2' edgeTile='9' fillTile='9'/></GenerateStructure></MapOptions>");
    cli_succeed(FLAT "--rules r.xml --chunks 0,0:0,0");
    int32_t ticks = 0;
    item_with(tree_get(chunk_at(0, 0), "fluid_ticks"), "i", "minecraft:water", &ticks);
    assert_int_equal(ticks, 17); /* all but the middle of the top */
}

/* Of a structure that is one block, in chunk 0,0. */
static const tree_value *chunk_with(const char *template_and_more) {
    save_pack("p.zip", pool_print(&pool, "%s%s", A_START, template_and_more));
    cli_succeed(FLAT "--pack p.zip --force a:s:0,0 --chunks 0,0:0,0");
    return chunk_at(0, 0);
}

#define CHEST(tags)                                                                                \
    A_FILE("structure/t.nbt",                                                                      \
           BLOCK_JSON("{'Name':'chest','Properties':{'level':'0'}}", ",'nbt':{" tags "}"))

static void the_game_draws_its_own_loot_tables(void **state) {
    (void)state;
    const tree_value *const chunk =
        chunk_with(CHEST("'LootTable':'minecraft:chests/shipwreck_map'"));
    const tree_value *const chest = block_entity_in(chunk, "minecraft:chest");
    assert_text_at(chest, "LootTable", "minecraft:chests/shipwreck_map");
    assert_int_equal(tree_get(chest, "LootTableSeed")->tag, TAG_LONG);
    assert_null(tree_get(chest, "Items"));
    /* It knows neither the pack's structure nor the stray property. */
    assert_int_equal(tree_count(tree_path(chunk, "structures/starts")), 0);
    assert_int_equal(tree_count(tree_path(chunk, "structures/References")), 0);
    assert_int_equal(tree_count(tree_get(state_in(chunk, 5, "minecraft:chest"), "Properties")), 3);
}

static void a_packs_own_loot_has_its_components(void **state) {
    (void)state;
    const tree_value *const chest = block_entity_in(
        chunk_with(CHEST("'LootTable':'a:l'") A_FILE(
            "loot_table/l.json",
            "{'pools':[{'rolls':1,'entries':[{'type':'item','name':'potion','functions':["
            "{'function':'set_potion','id':'healing'},{'function':'set_count','count':2},"
            "{'function':'set_name','name':{'text':'Cure'}},"
            "{'function':'set_components','components':{'rarity':'epic'}}]}]}]}")),
        "minecraft:chest");
    assert_null(tree_get(chest, "LootTable"));
    assert_int_equal(tree_count(tree_get(chest, "Items")), 2);
    const tree_value *const potion = tree_get(tree_at(tree_get(chest, "Items"), 1), "components");
    assert_text_at(potion, "minecraft:potion_contents/potion", "minecraft:healing");
    assert_text_at(potion, "minecraft:custom_name", "{\"text\":\"Cure\"}");
    assert_text_at(potion, "minecraft:rarity", "epic");
}

static void an_old_template_is_saved_in_the_new_form(void **state) {
    (void)state;
    const tree_value *const chest = block_entity_in(
        chunk_with(CHEST("'Items':[{'id':'scute','Count:b':3,'Slot:b':0,'tag':{'RepairCost':4}}]")),
        "minecraft:chest");
    const tree_value *const stack = tree_at(tree_get(chest, "Items"), 0);
    assert_text_at(stack, "id", "minecraft:turtle_scute");
    assert_int_equal(tree_integer(tree_path(stack, "components/minecraft:repair_cost"), 0), 4);
}

static void the_end_has_its_own_sky_in_classicube(void **state) {
    (void)state;
    cli_succeed("export --dim end --chunks 1,1:1,1 -o a.cw");
    assert_in_range(
        tree_integer(tree_path(tree_of(cli_read_file("a.cw")), "Metadata/CPE/EnvColors/Sky/B"),
                     255),
        0, 63);
}

int main(void) {
    const struct CMUnitTest tests[] = {
        CLI_TEST(states_have_all_their_properties),
        CLI_TEST(gateways_open_only_within_the_border),
        CLI_TEST(a_part_has_its_own_border_and_says_what_it_lacks),
        CLI_TEST(a_chest_by_the_spawn_holds_a_compass),
        CLI_TEST(a_classic_village_has_a_bell_and_beds),
        CLI_TEST(water_over_air_gets_a_tick),
        CLI_TEST(the_game_draws_its_own_loot_tables),
        CLI_TEST(a_packs_own_loot_has_its_components),
        CLI_TEST(an_old_template_is_saved_in_the_new_form),
        CLI_TEST(the_end_has_its_own_sky_in_classicube),
    };
    const int failures = cmocka_run_group_tests(tests, NULL, NULL);
    pool_free(&pool);
    return failures;
}
