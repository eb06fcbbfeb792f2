/* Old tags and what they must become, both as SNBT. */
#include "tests/support/packs.h"

#include "tools/format/nbt_text.h"
#include "tools/format/tree_writer.h"
#include "tools/numbers.h"
#include "tools/pack/java/upgrade.h"

#include <stdlib.h>
#include <string.h>

#define DATA_VERSION_1_16_5 2586

static memory_pool pool;

static const tree_value *parsed(const char *text) {
    read_error error;
    const tree_value *const tags = snbt_read(&pool, text, &error);
    if (!tags)
        fail_msg("%s: %s", text, error.text);
    return tags ? tags : tree_keep(&pool, tree_of_text("", text));
}

static int by_key(const void *a, const void *b) {
    return strcmp(((const tree_value *)a)->key, ((const tree_value *)b)->key);
}

static void sort_members(void *context, tree_draft *object) {
    (void)context;
    if (object->value.count > 0)
        qsort(object->items, object->value.count, sizeof *object->items, by_key);
}

/* As JSON for a message that can be read, then as NBT for the types. */
static void assert_same_tags(const tree_value *found, const char *wanted) {
    const tree_value *const trees[2] = {found, parsed(wanted)};
    byte_buffer json[2] = {{0}};
    byte_buffer nbt[2] = {{0}};
    for (size_t i = 0; i < 2; i++) {
        const tree_value sorted = tree_rewrite(&pool, *trees[i], sort_members, NULL);
        tree_write_json(&json[i], &sorted);
        tree_write_nbt(&nbt[i], "", &sorted);
    }
    assert_string_equal(buffer_text(&json[0]), buffer_text(&json[1]));
    assert_int_equal(nbt[0].count, nbt[1].count);
    assert_memory_equal(nbt[0].bytes, nbt[1].bytes, nbt[0].count);
    for (size_t i = 0; i < 2; i++) {
        buffer_free(&json[i]);
        buffer_free(&nbt[i]);
    }
}

/* And the new form stays as it is. */
static void assert_upgrades(const char *old, const char *current) {
    assert_same_tags(upgrade_tags(&pool, parsed(old), DATA_VERSION_1_16_5), current);
    assert_same_tags(upgrade_tags(&pool, parsed(current), DATA_VERSION_UNSTATED), current);
}

static void items_get_components(void **state) {
    (void)state;
    assert_upgrades("{id:iron_sword,Count:1b,tag:{Damage:5,RepairCost:0,Unbreakable:1b,display:{"
                    "Name:'\"Pin\"'},"
                    "Enchantments:[{id:'minecraft:sweeping',lvl:2s}],mine:{id:a,Count:1b}}}",
                    "{id:'minecraft:iron_sword',count:1,components:{'minecraft:damage':5,"
                    "'minecraft:unbreakable':{},'minecraft:custom_name':'\"Pin\"',"
                    "'minecraft:enchantments':{levels:{'minecraft:sweeping_edge':2}},"
                    "'minecraft:custom_data':{mine:{id:a,Count:1b}}}}");
    assert_upgrades(
        "{id:potion,Count:1b,tag:{Potion:luck,CustomPotionEffects:[{Id:1b,Duration:9}]}}",
        "{id:'minecraft:potion',count:1,components:{'minecraft:potion_contents':"
        "{potion:luck,custom_effects:[{id:'minecraft:speed',duration:9}]}}}");
    assert_upgrades(
        "{id:written_book,Count:1b,tag:{title:T,author:A,pages:['\"p\"']}}",
        "{id:'minecraft:written_book',count:1,components:{'minecraft:written_book_content'"
        ":{title:{raw:T},author:A,pages:[{raw:'\"p\"'}]}}}");
    assert_upgrades(
        "{id:shulker_box,Count:1b,tag:{BlockEntityTag:{Items:[{Slot:2b,id:scute,Count:3b}]}}}",
        "{id:'minecraft:shulker_box',count:1,components:{'minecraft:container':"
        "[{slot:2,item:{id:'minecraft:turtle_scute',count:3}}]}}");
    assert_upgrades("{HandItems:[{id:'minecraft:grass',Count:1b},{id:air,Count:0b}]}",
                    "{HandItems:[{id:'minecraft:short_grass',count:1},{}]}");
}

static void block_entities_get_their_new_keys(void **state) {
    (void)state;
    assert_upgrades(
        "{Text1:'\"Hi\"',Text2:'',Color:red,GlowingText:1b}",
        "{front_text:{messages:['\"Hi\"','\"\"','\"\"','\"\"'],color:red,has_glowing_text:1b},"
        "back_text:{messages:['\"\"','\"\"','\"\"','\"\"'],color:black,has_glowing_text:0b},"
        "is_waxed:0b}");
    assert_upgrades("{Patterns:[{Pattern:cr,Color:14}]}",
                    "{patterns:[{pattern:'minecraft:cross',color:red}]}");
    assert_upgrades("{SkullOwner:{Id:[I;1,2,3,4],Properties:{textures:[{Value:abc}]}}}",
                    "{profile:{id:[I;1,2,3,4],properties:[{name:textures,value:abc}]}}");
    assert_upgrades("{SpawnData:{id:zombie_pigman},SpawnPotentials:[{Entity:{id:pig},Weight:2}]}",
                    "{SpawnData:{entity:{id:'minecraft:zombified_piglin'}},"
                    "SpawnPotentials:[{data:{entity:{id:pig}},weight:2}]}");
    assert_upgrades("{id:beacon,Primary:3,Secondary:-1}",
                    "{id:beacon,primary_effect:'minecraft:haste'}");
}

static void mobs_get_their_new_keys(void **state) {
    (void)state;
    assert_upgrades("{Attributes:[{Name:generic.maxHealth,Base:9d,Modifiers:[{Name:x,Amount:1d,"
                    "Operation:1,UUID:[I;0,0,0,255]}]}]}",
                    "{attributes:[{id:'minecraft:generic.max_health',base:9d,modifiers:[{amount:1d,"
                    "operation:add_multiplied_base,id:'minecraft:ff'}]}]}");
    assert_same_tags(upgrade_tags(&pool, parsed("{Profession:3}"), JAVA_DATA_VERSION),
                     "{Profession:3}");
    assert_upgrades("{id:cat,CatType:10}", "{id:cat,variant:'minecraft:all_black'}");
    assert_upgrades("{Motive:wither,Facing:2b}", "{variant:wither,facing:2b}");
    assert_upgrades(
        "{Profession:3,Career:2}",
        "{VillagerData:{profession:'minecraft:weaponsmith',type:'minecraft:plains',level:1}}");
    assert_upgrades("{buy:{id:paper,Count:24b},buyB:{id:'minecraft:air',Count:1b}}",
                    "{buy:{id:'minecraft:paper',count:24}}");
}

static void states_are_upgraded_by_their_version(void **state) {
    (void)state;
    const tree_value *const slab = parsed("{Name:stone_slab}");
    assert_same_tags(upgrade_state(&pool, slab, DATA_VERSION_1_13),
                     "{Name:smooth_stone_slab,Properties:{}}");
    assert_same_tags(upgrade_state(&pool, slab, DATA_VERSION_1_14),
                     "{Name:stone_slab,Properties:{}}");
    assert_same_tags(
        upgrade_state(&pool, parsed("{Name:cauldron,Properties:{level:'2'}}"), DATA_VERSION_1_14),
        "{Name:water_cauldron,Properties:{level:'2'}}");
    assert_same_tags(upgrade_state(&pool,
                                   parsed("{Name:brick_wall,Properties:{east:'true',up:'true'}}"),
                                   DATA_VERSION_1_14),
                     "{Name:brick_wall,Properties:{east:low,up:'true'}}");
}

static void what_cannot_be_upgraded_is_warned_of(void **state) {
    (void)state;
    const char *warnings = NULL;
    compiled_bundle(A_START A_BLOCK("t", "stoen"), &warnings);
    cli_assert_contains(warnings, "t.nbt: 1.21.1 has no block stoen");
    compiled_bundle(A_START A_FILE("structure/t.nbt",
                                   "{'DataVersion':1343,'size':[1,1,1],'palette':[],'blocks':[]}"),
                    &warnings);
    cli_assert_contains(warnings, "before 1.13");
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(items_get_components),
        cmocka_unit_test(block_entities_get_their_new_keys),
        cmocka_unit_test(mobs_get_their_new_keys),
        cmocka_unit_test(states_are_upgraded_by_their_version),
        CLI_TEST(what_cannot_be_upgraded_is_warned_of),
    };
    const int failures = cmocka_run_group_tests(tests, NULL, NULL);
    pool_free(&pool);
    return failures;
}
