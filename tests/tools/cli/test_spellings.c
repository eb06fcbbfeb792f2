/* What people type reaches the parsers of tools/io/parse.h, wherever they type it. */
#include "tests/support/cli.h"

#include "gen/core/fixed.h"
#include "tests/support/samples.h"

#include <fcntl.h>
#include <string.h>
#include <unistd.h>

#define HASH "hash --chunks 0,0:0,0 "
#define MODERN_LOCATE "locate --seed 1 --terrain modern --size 192 "

static void other_spellings_mean_the_same(void **state) {
    (void)state;
    static const char *const pairs[][2] = {
        {HASH "--seed 12345", HASH "--seed " SPACE "12345\r"},
        {HASH "--seed -12345", HASH "--seed \u221212345"},
        {HASH "--terrain modern --dim nether", HASH "--terrain Modern --dim minecraft:the_nether"},
        {HASH "--large-biomes --size small", "Hash --chunks 0,0:0,0 --Size SMALL --large_biomes\r"},
        {HASH "--arena 96K", HASH "--arena 96KB"},
        {HASH "--force witch_hut:0,-1", HASH "--force Minecraft:Swamp_Hut:" SPACE "0,\u22121"},
        {HASH "--cities onlycities --city foliage=0 --city park_chance=0.5",
         HASH "--cities OnlyCities --city Foliage=False --city park_chance" SPACE "=" SPACE ".5\r"},
        {"locate stronghold --near 100,-40", "locate Stronghold --near 100,64,-40"},
        {"locate city --cities default --size 32", "locate City --cities default --size 32"},
        {"export --chunks 0,0:0,0 -o - --format classicube",
         "export --chunks 0,0:0,0 -o - --format ClassiCube"},
    };
    for (size_t i = 0; i < TRM_COUNT(pairs); i++)
        cli_assert_same_output(pairs[i][0], pairs[i][1]);
    cli_assert_refused(cli_run(HASH "--seed " SPACE), 2, "--seed needs a value");
}

static void the_games_namespace_narrows_no_search(void **state) {
    (void)state;
    const char *const villages = cli_succeed(MODERN_LOCATE "minecraft:village").out;
    size_t plains = 0;
    size_t all = 0;
    for (const char *line = villages; *line != '\0'; line = strchr(line, '\n') + 1, all++)
        plains += strncmp(line, "village_plains", strlen("village_plains")) == 0;
    assert_true(plains > 0 && all > plains);
    cli_assert_same_output(MODERN_LOCATE "village", MODERN_LOCATE "minecraft:village");
}

static void rules_may_be_typed_loosely(void **state) {
    (void)state;
    cli_write_file("strict.xml", "<MapOptions seed='-12345' flatworld='1'>"
                                 "<GenerateStructure x='4' y='9' z='4'>"
                                 "<PlaceSpawner x='-1' y='0' z='0' entity='CaveSpider'/>"
                                 "</GenerateStructure></MapOptions>");
    cli_write_file("loose.xml", "<mapoptions Seed=' \u221212345 ' flatWorld='TRUE'>"
                                "<generateStructure X='4 ' Y='+9' Z='04'>"
                                "<PlaceSpawner x='\u20131' y='0' z='0' "
                                "entity='minecraft:cave_spider '/>"
                                "</generateStructure></mapoptions>");
    cli_assert_same_output(HASH "--rules strict.xml", HASH "--rules loose.xml");
    cli_write_file("blank.xml", "<MapOptions seed=' '/>");
    cli_assert_refused(cli_run(HASH "--rules blank.xml"), 1, "seed is empty");
}

static void read_the_list(void) {
    const int list = open("list", O_RDONLY);
    if (list >= 0)
        dup2(list, STDIN_FILENO);
}

static void a_list_of_chunks_may_come_from_any_editor(void **state) {
    (void)state;
    byte_buffer list = {0};
    sample_utf16(&list, "\uFEFF1,2\r\u22123,4\r\n", false);
    sample_save("list", list.bytes, list.count);
    const cli_result result = cli_wait(cli_start("chunk --stage biomes -", "", read_the_list));
    assert_int_equal(result.status, 0);
    cli_assert_contains(result.out, "\"x\":1,\"z\":2");
    cli_assert_contains(result.out, "\"x\":-3,\"z\":4");
    buffer_free(&list);
}

static void a_list_of_chunks_may_come_from_a_spreadsheet(void **state) {
    (void)state;
    static const char *const lists[] = {"\u22123,4\n", "-3;4;\n;;\n", "-3\t4\n", "\"-3\",\"4\""};
    for (size_t i = 0; i < TRM_COUNT(lists); i++)
        cli_assert_contains(cli_run_with_input("chunk --stage biomes -", lists[i]).out,
                            "\"x\":-3,\"z\":4");
    cli_assert_refused(cli_run_with_input("chunk -", "1,5;2"), 2, "line 1");
}

int main(void) {
    const struct CMUnitTest tests[] = {
        CLI_TEST(other_spellings_mean_the_same),
        CLI_TEST(the_games_namespace_narrows_no_search),
        CLI_TEST(rules_may_be_typed_loosely),
        CLI_TEST(a_list_of_chunks_may_come_from_a_spreadsheet),
        CLI_TEST(a_list_of_chunks_may_come_from_any_editor),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
