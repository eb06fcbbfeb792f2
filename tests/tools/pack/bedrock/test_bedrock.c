/* What a Bedrock add-on means in Java's terms. */
#include "tests/support/cli.h"

#include "tests/support/samples.h"
#include "tools/format/json_reader.h"
#include "tools/format/tree_writer.h"
#include "tools/pack/bedrock/addon.h"
#include "tools/pack/bedrock/biome_filter.h"
#include "tools/pack/bedrock/blocks.h"

#include <string.h>

static memory_pool pool;
static byte_buffer text;
static pack_files *addon;

static void add_file(void *files, const char *name, const void *bytes, size_t count) {
    pack_files_add(files, name, NULL, bytes, count);
}

static int open_sample(void **state) {
    (void)state;
    text = sample_load("bedrock-pack.txt");
    addon = pack_files_create("huts");
    sample_each_file(buffer_text(&text), add_file, addon);
    addon = pack_files_as_java(addon);
    return addon ? 0 : -1;
}

static int free_all(void **state) {
    (void)state;
    pack_files_close(addon);
    pool_free(&pool);
    buffer_free(&text);
    return 0;
}

static const tree_value *parsed(const char *json) {
    return json_read(&pool, (const uint8_t *)json, strlen(json), &(read_error){""});
}

static const tree_value *java_file(const char *name) {
    const size_t index = pack_files_find(addon, name);
    assert_int_not_equal(index, PACK_NO_FILE);
    return strstr(name, ".nbt") ? pack_files_read_nbt(addon, index, NBT_JAVA, &pool)
                                : pack_files_read_json(addon, index, &pool);
}

/* As JSON, with ' for ". */
static const char *spelled(const tree_value *value) {
    assert_non_null(value);
    text.count = 0;
    tree_write_json(&text, value);
    for (size_t i = 0; i < text.count; i++)
        if (text.bytes[i] == '"')
            text.bytes[i] = '\'';
    return buffer_text(&text);
}

static void blocks_get_their_java_names_and_states(void **state) {
    (void)state;
    static const char *const cases[][2] = {
        {"minecraft:grass_path", "dirt_path"},
        {"stone[stone_type=granite_smooth]", "polished_granite"},
        {"wool[\"color\"=\"silver\"]", "light_gray_wool"},
        {"log2 [new_log_type=dark_oak, pillar_axis=z]", "dark_oak_log[axis=z]"},
        {"normal_stone_stairs[weirdo_direction=3]", "stone_stairs[facing=north,waterlogged=false]"},
        {"oak_double_slab[vertical_half=bottom]", "oak_slab[type=double,waterlogged=false]"},
        {"torch[torch_facing_direction=west]", "wall_torch[facing=east]"},
        {"stone_button[facing_direction=1]", "stone_button[face=floor,facing=north]"},
        {"lit_furnace[cardinal_direction=east]", "furnace[facing=east,lit=true]"},
        {"snow_layer[height=2]", "snow[layers=3]"},
        {"campfire[extinguished=true]", "campfire[lit=false,waterlogged=false]"},
        {"cauldron[fill_level=6,cauldron_liquid=water]", "water_cauldron[level=3]"},
        {"vine[vine_direction_bits=9]", "vine[east=true,north=false,south=true,west=false]"},
        {"jigsaw[facing_direction=1,rotation=1]", "jigsaw[orientation=up_east]"},
        {"mod:lamp[on=true]", "mod:lamp"},
    };
    for (size_t i = 0; i < sizeof cases / sizeof *cases; i++) {
        const java_block block =
            bedrock_block(&pool, tree_keep(&pool, tree_of_text("", cases[i][0])));
        java_block_spell(&block, &text);
        assert_string_equal(buffer_text(&text), cases[i][1]);
    }
}

static void a_template_keeps_its_blocks_in_their_places(void **state) {
    (void)state;
    static const char *const blocks[][3] = {
        {"[0,0,0]", "dirt_path", NULL},
        {"[0,0,1]",
         "cobblestone_stairs','Properties':{'facing':'south','half':'top','waterlogged':'true'}",
         NULL},
        {"[0,0,2]", "blue_bed','Properties':{'facing':'west','part':'head'}", "minecraft:bed"},
        {"[0,1,0]", "chest','Properties':{'facing':'west'", "'LootTable':'minecraft:chests/hut'"},
        {"[0,1,1]", "chest",
         "'Slot':4,'components':{'minecraft:enchantments':{'levels':{'minecraft:power':3}"},
        {"[0,1,2]", ":spawner", "{'entity':{'id':'minecraft:zombified_piglin'}}"},
        {"[1,0,0]", "oak_door','Properties':{'facing':'south','half':'lower','hinge':'right'}",
         NULL},
        {"[1,0,1]", "'orientation':'east_up'", "'final_state':'minecraft:birch_log'"},
        {"[1,0,2]", "oak_wall_sign','Properties':{'facing':'south'",
         "['\\'Home\\'','\\'sweet\\'',"},
        {"[1,1,0]", "oak_door','Properties':{'facing':'south','half':'upper','hinge':'right'}",
         NULL},
        {"[1,1,2]", "minecraft:air", NULL},
    };
    const tree_value *const hut = java_file("data/camp/structure/hut.nbt");
    assert_int_equal(tree_count(tree_get(hut, "blocks")), sizeof blocks / sizeof *blocks);
    for (size_t i = 0; i < sizeof blocks / sizeof *blocks; i++) {
        const tree_value *const block = tree_at(tree_get(hut, "blocks"), i);
        const size_t index = (size_t)tree_integer(tree_get(block, "state"), -1);
        assert_string_equal(spelled(tree_get(block, "pos")), blocks[i][0]);
        cli_assert_contains(spelled(tree_at(tree_get(hut, "palette"), index)), blocks[i][1]);
        if (blocks[i][2])
            cli_assert_contains(spelled(tree_get(block, "nbt")), blocks[i][2]);
        else
            assert_null(tree_get(block, "nbt"));
    }
}

static void entities_count_from_the_templates_corner(void **state) {
    (void)state;
    const tree_value *const entities =
        tree_get(java_file("data/camp/structure/hut.nbt"), "entities");
    assert_int_equal(tree_count(entities), 2);
    cli_assert_contains(
        spelled(tree_at(entities, 0)),
        "[1,1,2],'nbt':{'id':'minecraft:item_frame','Facing':3,'Item':{'id':'minecraft:cod'");
    const char *const villager = spelled(tree_at(entities, 1));
    cli_assert_contains(villager, "'blockPos':[1,1,1],'nbt':{'id':'minecraft:villager'");
    cli_assert_contains(villager, "'ArmorItems':[{},{},{},{'id':'minecraft:iron_helmet'");
    cli_assert_contains(villager, "'profession':'minecraft:farmer'");
    cli_assert_contains(villager, "'CustomName':'\\'Åsa \\\\\\'A\\\\\\'\\''");
}

static void worldgen_files_get_javas_keys(void **state) {
    (void)state;
    static const char *const cases[][3] = {
        {"data/camp/worldgen/structure/hut.json", "biomes",
         "['minecraft:plains','minecraft:desert']"},
        {"data/camp/worldgen/structure/hut.json", "max_depth", "2"},
        {"data/camp/worldgen/structure/hut.json", "project_start_to_heightmap", "WORLD_SURFACE_WG"},
        {"data/camp/worldgen/structure/hut.json", "start_height/max_inclusive", "{'absolute':1}"},
        {"data/camp/worldgen/structure_set/huts.json", "structures", "'weight':1"},
        {"data/camp/worldgen/template_pool/huts.json", "elements", "'location':'camp:hut'"},
        {"data/camp/worldgen/template_pool/porches.json", "elements",
         "'location':'mystructure:porch'"},
        {"data/camp/worldgen/template_pool/porches.json", "elements", "'weight':150"},
        {"data/camp/worldgen/processor_list/moss.json", "processors",
         "'block':'minecraft:dirt_path'"},
        {"data/camp/worldgen/processor_list/moss.json", "processors",
         "{'Name':'minecraft:mossy_stone_bricks'}"},
        {"data/camp/worldgen/processor_list/moss.json", "processors",
         "[{'Name':'minecraft:cobweb'}]"},
        {"data/minecraft/loot_table/chests/hut.json", "pools", "'name':'minecraft:lapis_lazuli'"},
    };
    for (size_t i = 0; i < sizeof cases / sizeof *cases; i++)
        cli_assert_contains(spelled(tree_path(java_file(cases[i][0]), cases[i][1])), cases[i][2]);
}

static void biome_filters_pick_javas_biomes(void **state) {
    (void)state;
    static const char *const cases[][2] = {
        {"{\"test\": \"is_biome\", \"value\": \"stone_beach\"}", "['minecraft:stony_shore']"},
        {"{\"all_of\": [{\"test\": \"has_biome_tag\", \"value\": \"beach\"}, {\"test\": "
         "\"is_snow_covered\"}]}",
         "['minecraft:snowy_beach']"},
        {"[{\"test\": \"has_biome_tag\", \"value\": \"netherwart_forest\"},"
         " {\"test\": \"has_biome_tag\", \"operator\": \"not\", \"value\": \"warped_forest\"}]",
         "['minecraft:crimson_forest']"},
    };
    for (size_t i = 0; i < sizeof cases / sizeof *cases; i++) {
        const tree_value biomes = bedrock_biomes(&pool, "", parsed(cases[i][0]), "");
        assert_string_equal(spelled(&biomes), cases[i][1]);
    }
    assert_int_equal(bedrock_biomes(&pool, "", NULL, "").count, 53);
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(blocks_get_their_java_names_and_states),
        cmocka_unit_test(a_template_keeps_its_blocks_in_their_places),
        cmocka_unit_test(entities_count_from_the_templates_corner),
        cmocka_unit_test(worldgen_files_get_javas_keys),
        cmocka_unit_test(biome_filters_pick_javas_biomes),
    };
    return cmocka_run_group_tests(tests, open_sample, free_all);
}
