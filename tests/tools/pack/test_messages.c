/* What an author is told: warnings, refusals, limits and `pack --check`. */
#include "tests/support/packs.h"

#include "gen/core/fixed.h"

#include <stdio.h>
#include <string.h>

#define A_SET(placement)                                                                           \
    A_FILE("worldgen/structure_set/set.json",                                                      \
           "{'structures':[{'structure':'a:s'}],'placement':{" placement "}}")
#define SPREAD "'type':'random_spread','salt':1,'spacing':8,'separation':2"
#define A_CHEST                                                                                    \
    A_FILE("structure/t.nbt", BLOCK_JSON("{'Name':'chest'}", ",'nbt':{'LootTable':'a:gold'}"))
#define A_LOOT(pool) A_FILE("loot_table/gold.json", "{'pools':[{" pool "}]}")

typedef struct said {
    const char *bundle, *message;
} said;

static void what_will_be_missing_is_a_warning(void **state) {
    (void)state;
    static const said cases[] = {
        {A_START, "template_pool/p.json:1:104: the template a:t is missing"},
        {A_START A_JIGSAW("t", "east_up", "'pool':'minecraft:village/desert/street'"),
         "data/a/structure/t.nbt: the pool minecraft:village/desert/street is missing"},
        {A_JIGSAW("unused", "east_up", "'pool':'a:typo'"),
         "unused.nbt: the pool a:typo is missing"},
        {A_STRUCTURE("s", "village/plains/town_centers", ""), "give the game's jar before them"},
        {A_STRUCTURE("s", "empty", ",'type':'mod:sky'"),
         "only a mod knows the structure type mod:sky"},
        {A_STRUCTURE("s", "empty", "") A_SET("'type':'mod:grid'"), "mod:grid"},
        {A_SET(SPREAD), "the structure a:s is missing"},
        {A_STRUCTURE("s", "empty", ",'biomes':'#a:typo'"), "the biome tag #a:typo is missing"},
        {A_STRUCTURE("s", "empty", ",'biomes':['plain']"),
         "no terrain has the biome minecraft:plain"},
        {A_CHEST, "t.nbt: the loot table a:gold is missing"},
        {A_CHEST A_LOOT("'rolls':1,'entries':[{'type':'item','name':'minecraft:bread '}]"),
         "gold.json:1:55: the game allows only letters, digits and _-./: in an id, not 'bread '"},
        {A_FILE("worldgen/template_pool/p.json", "{'elements':[{'element':{'element_type':'feature_"
                                                 "pool_element','feature':'a:well'}}]}"),
         "nothing stands in for the feature a:well"},
        {A_CHEST A_LOOT("'rolls':1,'entries':[{'type':'item','name':'minecraft:Bread'}]"),
         "the game has no item 'minecraft:Bread'; using minecraft:bread"},
        {A_CHEST A_LOOT("'rolls':1,'entries':[{'type':'item','name':'minecraft:dimond'}]"),
         "has no item minecraft:dimond"},
        {A_CHEST A_LOOT("'rolls':1,'entries':[{'type':'item','name':'wall_torch'}]"),
         "has no item minecraft:wall_torch"},
        {A_FILE("worldgen/structure_set/towers.JSON", "{}"),
         "towers.JSON: it is skipped, as in the game; a structure set must be named "
         "worldgen/structure_set/NAME.json"},
        {A_FILE("loot_table/gold.json.txt", "{}"), "gold.json.txt: it is skipped"},
        {A_FILE("worldgen/template_pools/p.json", "{}"), "worldgen/template_pool/NAME.json"},
        {A_FILE("recipe/cake.json", "{}"), "p.zip: it has no structure"},
        {"\n--- pack.mcmeta\n{'filter':{'block':[{}]}}" A_BLOCK("t", "stone"),
         "the filter is not used"},
    };
    for (size_t i = 0; i < TRM_COUNT(cases); i++) {
        const char *warnings = "";
        compiled_bundle(cases[i].bundle, &warnings);
        cli_assert_contains(warnings, "warning: p.zip");
        cli_assert_contains(warnings, cases[i].message);
    }
}

/* Both as a pack to compile and as --pack. An earlier output stays as it was. */
static void assert_refused(const char *bundle, const char *message) {
    save_pack("p.zip", bundle);
    cli_write_file("out.bin", "earlier");
    cli_assert_refused(cli_run("pack p.zip -o out.bin"), 1, message);
    cli_assert_refused(cli_run("locate --pack p.zip"), 1, message);
    byte_buffer kept = cli_read_file("out.bin");
    assert_string_equal(buffer_text(&kept), "earlier");
    assert_int_equal(cli_count_files(), 2);
    buffer_free(&kept);
}

static void a_wrong_value_is_refused_with_file_place_and_cause(void **state) {
    (void)state;
    static const said cases[] = {
        {A_STRUCTURE("s", "empty", ",\n'size':21"),
         "structure/s.json:2:8: \"size\" must be from 0 to 20, not 21"},
        {A_STRUCTURE("s", "empty", ",'size':'big'"), "\"size\" must be a number, not"},
        {A_STRUCTURE("s", "empty", ",'max_distance_from_center':129"), "from 1 to 128"},
        {A_STRUCTURE("s", "empty", ",'terrain_adaptation':'beard'"),
         "bury or encapsulate, not 'beard'"},
        {A_FILE("worldgen/structure/s.json", "{'type':'jigsaw','biomes':[]}"),
         "\"start_pool\" is missing"},
        {A_FILE("worldgen/structure/s.json", "[]"), "expected an object"},
        {A_STRUCTURE("s", "empty", "") A_SET(SPREAD ",'separation':8"),
         "must be less than \"spacing\""},
        {A_STRUCTURE("s", "empty", "") A_SET(SPREAD ",'spacing':0"),
         "\"spacing\" must be from 1 to 4096"},
        {A_FILE("structure/t.nbt", "{'size':[1,100000,1],'blocks':[]}"),
         "limit of 512, but one is 100000"},
        {A_FILE("structure/t.nbt", BLOCK_JSON("", "")),
         "t.nbt: blocks[0] has the state 0, but the palette has 0"},
        {A_STRUCTURE("s", "empty", ",'use_expansion_hack':'true'"),
         "\"use_expansion_hack\" must be"},
        {A_CHEST A_LOOT("'rolls':{'min':1,'max':'3'},'entries':[]"),
         "\"max\" must be a number, not text"},
        {A_FILE("loot_table/unused.json", "{'pools':"), "unused.json: line 1"},
        {"\n--- pack.mcmeta\n{'pack' 1}", "pack.mcmeta: line 1, column 9"},
        {"\n--- readme.txt\n", "p.zip is no data pack"},
        {"\n--- a/worldgen/structure/s.json\n{}", "neither pack.mcmeta nor a data folder"},
        {"\n--- readme.txt\n\n--- packs/towers.zip\n", "but holds packs/towers.zip"},
    };
    for (size_t i = 0; i < TRM_COUNT(cases); i++)
        assert_refused(cases[i].bundle, cases[i].message);
}

/* `start`, `count` times `part`, as many times `closing`, and `end`. A # in a part is its number.
 */
typedef struct excess {
    const char *start, *part, *closing, *end;
    int32_t count;
    const char *message;
} excess;

static void append_part(byte_buffer *bundle, const char *part, int32_t number) {
    char digits[16];
    snprintf(digits, sizeof digits, "%d", (int)number);
    for (; *part != '\0'; part++)
        buffer_append(bundle, *part == '#' ? digits : part, *part == '#' ? strlen(digits) : 1);
}

static void too_much_of_anything_is_refused(void **state) {
    (void)state;
    static const excess cases[] = {
        {A_FILE("worldgen/template_pool/p.json", "{'elements':["), "{},", "", "]}", 1025,
         "1025 items; the limit is 1024"},
        {A_FILE("worldgen/template_pool/p.json", "{'elements':[{'element':"),
         "{'element_type':'list_pool_element','elements':[", "]}", "}]}", 18,
         "nested deeper than the limit of 16"},
        {A_FILE("worldgen/structure/s.json", ""), "[", "]", "", 600, "512"},
        {"", A_FILE("worldgen/structure/s#.json", "{}"), "", "", 4097,
         "4097 structures; the limit is 4096"},
        {A_FILE("structure/t.nbt", "{'size':[1,1,1],'palette':[{'Name':'jigsaw'}],'blocks':["),
         "{'pos':[0,0,0],'state':0},", "", "]}", 4097, "4097 jigsaws; the limit is 4096"},
        {A_FILE("structure/t.nbt", "{'size':[1,1,1],'blocks':[],'palettes':["),
         "[{'Name':'stone'}],", "", "]}", 65, "the limit is 64"},
        {A_FILE("worldgen/structure/s.json", "{'type':'"), "x", "", "'}", 256,
         "limit of 255 bytes"},
    };
    for (size_t i = 0; i < TRM_COUNT(cases); i++) {
        byte_buffer bundle = {0};
        buffer_append_text(&bundle, cases[i].start);
        for (int32_t n = 0; n < 2 * cases[i].count; n++)
            append_part(&bundle, n < cases[i].count ? cases[i].part : cases[i].closing, n);
        buffer_append_text(&bundle, cases[i].end);
        assert_refused(buffer_text(&bundle), cases[i].message);
        buffer_free(&bundle);
    }
}

#define ASKS_FOR_A_DOOR                                                                            \
    A_START A_JIGSAW("t", "east_up", "'pool':'a:rooms','target':'a:door'")                         \
        A_POOL("rooms", "empty", "a:room")

static void check_lists_loose_ends(void **state) {
    (void)state;
    static const said cases[] = {
        {ASKS_FOR_A_DOOR A_JIGSAW("room", "north_up", "'name':'a:dor'"),
         "t.nbt: nothing can join the jigsaw at 0,0,0: no piece in the pool a:rooms has a jigsaw "
         "named a:door that faces sideways"},
        {ASKS_FOR_A_DOOR A_JIGSAW("room", "up_north", "'name':'a:door'"), "nothing can join"},
        {ASKS_FOR_A_DOOR, "the template a:room is missing"},
        {A_START A_BLOCK("t", "stone"), "s.json: no structure set has it"},
        {A_STRUCTURE("s", "a:p", ",'start_jigsaw_name':'a:gate'") A_POOL("p", "empty", "a:t")
             A_BLOCK("t", "stone"),
         "has a jigsaw named a:gate"},
        {A_POOL("p", "empty", "a:t") A_BLOCK("t", "stone"), "p.json: no structure uses this pool"},
        {A_BLOCK("t", "stone"), "t.nbt: no structure uses this template"},
        {A_FILE("worldgen/biome/b.json", "") A_FILE("worldgen/biome/c.json", ""),
         "data/a/worldgen/biome: files of this kind are not used (2 here)"},
    };
    for (size_t i = 0; i < TRM_COUNT(cases); i++) {
        save_pack("p.zip", cases[i].bundle);
        cli_assert_contains(cli_succeed("pack --check p.zip").out, cases[i].message);
    }
}

/* The room's door points back at a pool that has no answer, but it is always taken. */
static void check_is_quiet_about_a_sound_pack(void **state) {
    (void)state;
    save_pack("p.zip", ASKS_FOR_A_DOOR A_SET(SPREAD) A_JIGSAW(
                           "room", "north_up", "'name':'a:door','pool':'a:p','target':'a:none'"));
    assert_string_equal(cli_succeed("pack --check p.zip").out,
                        "structures: 1, sets: 1, pools: 2, templates: 2; warnings: 0, notes: 0\n");
    assert_int_equal(cli_count_files(), 1);
}

static void a_wrong_call_is_refused(void **state) {
    (void)state;
    save_pack("p.zip", A_BLOCK("t", "stone"));
    cli_assert_refused(cli_run("pack -o x"), 2, "pack needs a folder");
    cli_assert_refused(cli_run("pack p.zip"), 2, "--output FILE or --check");
    cli_assert_refused(cli_run("pack p.zip -o ./p.zip"), 2, "would replace one of the packs");
    cli_assert_refused(cli_run("pack p.zip --only a,,b -o x"), 2, "--only must be");
    cli_assert_refused(cli_run("pack nowhere -o x"), 1, "cannot read the pack nowhere");
    cli_assert_refused(cli_run("pack p.zip -o no/x"), 1, "no/x");
    assert_int_equal(cli_count_files(), 1);
}

int main(void) {
    const struct CMUnitTest tests[] = {
        CLI_TEST(what_will_be_missing_is_a_warning),
        CLI_TEST(a_wrong_value_is_refused_with_file_place_and_cause),
        CLI_TEST(too_much_of_anything_is_refused),
        CLI_TEST(check_lists_loose_ends),
        CLI_TEST(check_is_quiet_about_a_sound_pack),
        CLI_TEST(a_wrong_call_is_refused),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
