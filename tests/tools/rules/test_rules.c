#include "tests/support/cli.h"

#include "gen/block/classic_blocks.h"
#include "tools/rules/rules_file.h"

#include <string.h>

#define MAP(inside) "<MapOptions>\n" inside "\n</MapOptions>"
#define BUILD(inside)                                                                              \
    MAP("<GenerateStructure x='4' y='70' z='4'>\n" inside "\n</GenerateStructure>")
#define CHEST(inside) BUILD("<PlaceContainer x='0' y='0' z='0'>\n" inside "</PlaceContainer>")

static const char hut[] =
    "<MapOptions seed='12345' flatworld='0'>"
    " <StartFeature chunkX='-3' chunkZ='5' feature='4'/>"
    " <GenerateStructure x='40' y='100' z='-24' orientation='1' dimension='0'>"
    "  <GenerateBox x0='4' y0='0' z0='0' x1='0' y1='3' z1='4' edgeTile='57' fillBlock='20'/>"
    "  <PlaceContainer x='1' y='1' z='2' block='54' data='3'>"
    "   <AddItem itemId='276' slot='-1'><AddEnchantment enchantmentId='16' enchantmentLevel='5'/>"
    "   </AddItem><AddItem itemId='297' quantity='6' slot='0'/></PlaceContainer>"
    "  <PlaceSpawner x='3' y='1' z='3' block='52' data='0' entity='CaveSpider'/>"
    "  <PlaceBlock x='2' y='2' z='0' block='64' data='8'/>"
    "  <PlaceBlock x='2' y='1' z='0' block='64' data='1'/>"
    " </GenerateStructure></MapOptions>";

static void a_file_becomes_the_librarys_rules(void **state) {
    (void)state;
    const trm_config config = {.terrain = &trm_classic};
    rule_book book = {0};
    cli_write_file("r.xml", hut);
    assert_int_equal(rules_read_file(&book, "r.xml", &config), OUTCOME_OK);
    assert_int_equal(book.rules.start_count, 1);
    assert_int_equal(book.rules.starts->type, TRM_VILLAGE);
    assert_int_equal(book.rules.custom_count, 1);
    assert_int_equal(book.rules.customs->part_count, 5);
    const trm_custom_part *const parts = book.rules.customs->parts;
    const trm_box box = {0, 0, 0, 4, 3, 4};
    assert_memory_equal(&parts[0].box, &box, sizeof box);
    assert_int_equal(parts[0].edge, TRM_DIAMOND_BLOCK);
    assert_int_equal(parts[0].fill, TRM_GLASS);
    assert_int_equal(parts[1].edge, TRM_CHEST_SOUTH);
    assert_int_equal(parts[3].edge, TRM_OAK_DOOR_TOP_SOUTH);
    rule_book_free(&book);
}

static void a_custom_structure_is_built_turned_and_filled(void **state) {
    (void)state;
    cli_write_file("r.xml", hut);
    const char *const chunk = cli_succeed("chunk --rules r.xml 2,-2").out;
    cli_assert_contains(chunk, "\"diamond_block\"");
    cli_assert_contains(chunk, "\"chest[facing=west]\"");
    cli_assert_contains(chunk, "\"id\":\"chest\",\"position\":[38,101,-23]");
    cli_assert_contains(chunk,
                        "{\"slot\":0,\"id\":\"bread\",\"count\":6},{\"slot\":1,\"id\":"
                        "\"diamond_sword\",\"count\":1,\"enchantment\":\"sharpness\",\"level\":5}");
    cli_assert_contains(chunk, "\"position\":[37,101,-21],\"variant\":\"cave_spider\"");
}

static void starts_equal_force_and_add_up_with_it(void **state) {
    (void)state;
    cli_write_file("a.xml", MAP("<StartFeature chunkX='-3' chunkZ='5' feature='4'/>"
                                "<StartFeature chunkX='-5' chunkZ='-5' feature='1'/>"));
    cli_write_file("b.xml",
                   "<Rules>" MAP("<StartFeature chunkX='9' chunkZ='9' feature='0'/>") "</Rules>");
    cli_assert_same_output(
        "locate --json --rules a.xml --force stronghold:7,-7 --rules b.xml",
        "locate --json --force stronghold:7,-7 --force village:-3,5 --force mineshaft:9,9");
    cli_assert_contains(cli_succeed("locate village --json --rules a.xml").out, "[-3,5]");
    cli_assert_contains(cli_succeed("locate --dim nether --json --rules a.xml").out, "[-5,-5]");
}

static void seed_and_flatworld_yield_to_the_command_line(void **state) {
    (void)state;
    cli_write_file("r.xml", "<MapOptions seed='R&amp;D' flatworld='1'/>");
    cli_assert_same_output("hash --chunks 0,0:0,0 --rules r.xml",
                           "hash --chunks 0,0:0,0 --terrain flat --seed R&D");
    cli_assert_same_output("hash --chunks 0,0:0,0 --terrain classic --rules r.xml",
                           "hash --chunks 0,0:0,0 --seed R&D");
    cli_assert_same_output("hash --chunks 0,0:0,0 --seed 0 --rules r.xml --terrain classic",
                           "hash --chunks 0,0:0,0");
}

static void what_cannot_be_kept_gets_a_warning(void **state) {
    (void)state;
    static const char *const files[][2] = {
        {BUILD("<PlaceBlock x='0' y='0' z='0' block='80'/><PlaceBlock x='1' y='0' z='0' "
               "block='80'/>"),
         "r.xml:3: warning: block 80 with data 0 is not in the palette; using white_wool (2 "
         "times)\n"},
        {MAP("<ApplySchematic filename='a.sch'><x/></ApplySchematic>"),
         "r.xml:2: warning: <ApplySchematic>"},
        {MAP("") "<LevelRules/>", "r.xml:3: warning: <LevelRules>"},
        {"<MapOptions spawnX='1'/>", "spawnX of <MapOptions> is ignored"},
        {MAP("StartFeature chunkX='1'/>"), "r.xml:2: warning: text"},
        {CHEST("<AddItem itemId='373' auxValue='8193'/>"), "r.xml:4: warning: auxValue 8193"},
        {CHEST("<AddItem itemId='276'><AddEnchantment enchantmentId='16'/><AddEnchantment "
               "enchantmentId='34'/></AddItem>"),
         "unbreaking is left out"},
        {BUILD("<GenerateBox x0='0' y0='0' z0='0' x1='1' y1='99' z1='1' edgeTile='1'/>"),
         "cut off"},
    };
    for (size_t i = 0; i < sizeof files / sizeof *files; i++) {
        cli_write_file("r.xml", files[i][0]);
        const cli_result result = cli_run("hash --chunks 0,0:0,0 --rules r.xml");
        assert_int_equal(result.status, 0);
        cli_assert_contains(result.err, files[i][1]);
    }
}

static void a_bad_file_is_refused_with_line_and_cause(void **state) {
    (void)state;
    static const char *const files[][2] = {
        {"", "r.xml:1: the file is empty"},
        {"<html/>", "r.xml:1: rules start with <MapOptions>"},
        {MAP("<StartFeature>"), "r.xml:3: </MapOptions> does not match"},
        {MAP("") MAP(""), "r.xml:3: <MapOptions> belongs at the top, once"},
        {"<MapOptions flatworld='maybe'/>", "r.xml:1: flatworld must be 0 or 1"},
        {"<MapOptions seed=''/>", "r.xml:1: seed is empty"},
        {MAP("<StartFeature chunkX='0' chunkZ='0' feature='5'/>"), "r.xml:2: unknown feature '5'"},
        {MAP("<StartFeatur chunkX='0' chunkZ='0' feature='4'/>"), "did you mean <StartFeature>"},
        {MAP("<StartFeature chunk_x='0' chunkZ='0' feature='4'/>"),
         "r.xml:2: <StartFeature> needs the attribute chunkX"},
        {MAP("<StartFeature chunkX='1.5' chunkZ='0' feature='4'/>"), "not '1.5'"},
        {MAP("<StartFeature chunkX='27' chunkZ='0' feature='4'/>"),
         "r.xml:2: chunk 27,0 lies outside"},
        {MAP("<StartFeature chunkX='4294967296' chunkZ='0' feature='4'/>"),
         "4294967296,0 lies outside"},
        {MAP("<StartFeature chunkX='0' chunkZ='9' feature='1'/>"), "nether run from -9 to 8"},
        {MAP("<GenerateStructure x='0' y='128' z='0'/>"),
         "r.xml:2: <GenerateStructure> at 0,128,0 lies outside"},
        {MAP("<GenerateStructure x='144' y='9' z='0' dimension='-1'/>"), "-144 to 143"},
        {MAP("<GenerateStructure x='0' y='9' z='0' orientation='4'/>"), "from 0 to 3"},
        {MAP("<PlaceBlock/>"), "r.xml:2: <PlaceBlock> belongs in <GenerateStructure>"},
        {BUILD("<PlaceBlock x='428' y='0' z='0' block='1'/>"),
         "r.xml:3: <PlaceBlock> at 432,70,4 lies outside"},
        {BUILD("<PlaceBlock x='0' y='0' z='0' block='256'/>"), "r.xml:3: block must be"},
        {BUILD("<PlaceContainer x='0' y='0' z='0' block='1'/>"), "must be 54"},
        {BUILD("<PlaceSpawner x='0' y='0' z='0' entity='Zombi'/>"), "unknown entity 'Zombi'"},
        {CHEST("<AddItem itemId='9999'/>"), "r.xml:4: unknown itemId 9999"},
        {CHEST("<AddItem itemId='1' slot='27'/>"), "from -1 to 26"},
        {CHEST("<AddItem itemId='1' quantity='65'/>"), "from 1 to 64"},
        {CHEST("<AddItem itemId='1' slot='2'/>\n<AddItem itemId='1' slot='2'/>"),
         "r.xml:5: slot 2 is filled twice"},
        {CHEST("<AddItem itemId='1'><AddEnchantment enchantmentId='99'/></AddItem>"),
         "unknown enchantmentId 99"},
    };
    for (size_t i = 0; i < sizeof files / sizeof *files; i++) {
        cli_write_file("r.xml", files[i][0]);
        cli_assert_refused(cli_run("map -o a.png --rules r.xml"), 1, files[i][1]);
    }
    cli_assert_refused(cli_run("hash --rules absent.xml"), 1, "absent.xml: No such file");
    cli_assert_refused(cli_run("hash --rules ."), 1, "directory");
    cli_write_file("r.xml", hut);
    cli_assert_refused(cli_run("hash --rules r.xml --no-structures"), 2, "but --no-structures");
    assert_int_equal(cli_count_files(), 1);
}

/* `frame` has a '@' where the part is repeated. */
static void assert_too_many(const char *frame, const char *part, size_t times, const char *cause) {
    byte_buffer text = {0};
    buffer_append(&text, frame, strcspn(frame, "@"));
    for (size_t i = 0; i < times; i++)
        buffer_append_text(&text, part);
    buffer_append_text(&text, strchr(frame, '@') + 1);
    cli_write_file("r.xml", buffer_text(&text));
    buffer_free(&text);
    cli_assert_refused(cli_run("hash --rules r.xml"), 1, cause);
}

static void each_limit_is_named_on_the_line_that_passes_it(void **state) {
    (void)state;
    assert_too_many(MAP("@"), "        ", RULES_MAX_FILE_BYTES / 8, "4 MiB");
    assert_too_many(MAP("@"), "<StartFeature chunkX='0' chunkZ='0' feature='0'/>\n", 2000,
                    "r.xml:1026: rules may force 1024");
    assert_too_many(MAP("@"), "<GenerateStructure x='0' y='0' z='0'/>\n", 2000,
                    "r.xml:1026: rules may have 1024");
    assert_too_many(BUILD("@"), "<PlaceBlock x='0' y='0' z='0' block='1'/>\n", 20000,
                    "r.xml:16387: rules may have 16384");
    assert_too_many(BUILD("@"), "<PlaceContainer x='0' y='0' z='0'/>\n", 20,
                    "r.xml:19: chunk 0,0 is full");
    assert_too_many(CHEST("@"), "<AddItem itemId='1'/>\n", 30, "r.xml:31: the container is full");
}

#define CHEST_AT(y, dimension)                                                                     \
    MAP("<GenerateStructure x='8' y='100' z='8' dimension='" dimension "'>\n"                      \
        "<PlaceContainer x='0' y='" y "' z='0'/></GenerateStructure>")

static void a_part_may_stand_as_high_as_its_dimension_is(void **state) {
    (void)state;
    cli_write_file("r.xml", CHEST_AT("132", "0"));
    cli_assert_refused(cli_run("chunk --rules r.xml 0,0"), 1, "y from 0 to 127");
    cli_assert_contains(cli_succeed("chunk --cities tallbuildings --rules r.xml 0,0").out,
                        "[8,232,8]");
    cli_write_file("r.xml", CHEST_AT("160", "-1"));
    cli_assert_refused(cli_run("chunk --terrain modern --dim nether --rules r.xml 0,0"), 1,
                       "y from 0 to 255");
    cli_assert_refused(cli_run("chunk --cities tallbuildings --dim nether --rules r.xml 0,0"), 1,
                       "y from 0 to 127");
}

int main(void) {
    const struct CMUnitTest tests[] = {
        CLI_TEST(a_part_may_stand_as_high_as_its_dimension_is),
        CLI_TEST(a_file_becomes_the_librarys_rules),
        CLI_TEST(a_custom_structure_is_built_turned_and_filled),
        CLI_TEST(starts_equal_force_and_add_up_with_it),
        CLI_TEST(seed_and_flatworld_yield_to_the_command_line),
        CLI_TEST(what_cannot_be_kept_gets_a_warning),
        CLI_TEST(a_bad_file_is_refused_with_line_and_cause),
        CLI_TEST(each_limit_is_named_on_the_line_that_passes_it),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
