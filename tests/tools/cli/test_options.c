#include "tests/support/packs.h"

#include "gen/core/fixed.h"
#include "tools/cli/command.h"
#include "tools/cli/options.h"

#include <stdio.h>

#define ONE_CHUNK "hash --chunks 0,0:0,0 "

typedef struct wrong_call {
    const char *arguments, *cause;
} wrong_call;

static const wrong_call wrong_calls[] = {
    {"", "no command given"},
    {"mop", "unknown command 'mop'; the commands are map"},
    {"--seed 1 hash", "a command must come before '--seed'"},
    {"hash --sede 1", "did you mean --seed?"},
    {"hash --frobnicate", "unknown option '--frobnicate'"},
    {"hash -=", "unknown option '-'"},
    {"hash --json", "--json does not apply to hash"},
    {"hash 0,0", "takes only options, not '0,0'"},
    {"hash --seed", "--seed needs a value"},
    {"hash --seed=", "--seed needs a value"},
    {"hash --seed --large-biomes", "--seed needs a value"},
    {"hash --large-biomes=no", "takes no value"},
    {"hash --size 55", "even number of chunks from 16 to 65536, not '55'"},
    {"hash --size 14", "not '14'"},
    {"hash --size 65538", "not '65538'"},
    {"hash --size -54", "not '-54'"},
    {"hash --size 4294967350", "not '4294967350'"},
    {"hash --size 54x", "not '54x'"},
    {"hash --size 65536", "--chunks"},
    {"hash --dim the\nend", "overworld, nether or end, not 'the?end'"},
    {"hash --force igloo:0,0", "unknown structure 'igloo'"},
    {"hash --edition bedrock", "console or java"},
    {"hash --stage caves", "--stage must be biomes"},
    {"hash --threads 0", "from 1 to 256"},
    {"hash --arena 1000", "needs at least"},
    {"hash --arena -1", "number of bytes"},
    {"hash --arena 99999999999999999999", "number of bytes"},
    {"hash --chunks 0,0", "X0,Z0:X1,Z1"},
    {"hash --chunks 0,0:27,0", "from -27 to 26"},
    {"hash --chunks -28,0:0,0", "from -27 to 26"},
    {"chunk", "needs positions"},
    {"chunk 0,0 1", "'1' is not a position"},
    {"chunk 1,2,3", "not a position"},
    {"chunk 1.5,2", "not a position"},
    {"chunk 0,0 -28,0", "-28,0 lies outside the world"},
    {"chunk 4294967296,0", "4294967296,0 lies outside"},
    {"chunk 9,0 --dim nether", "nether run from -9 to 8"},
    {"chunk 0,0 --chunks 0,0:1,1", "not both"},
    {"map", "needs --output"},
    {"map -o a.png --scale 17", "from 1 to 16"},
    {"map -o a.png --size 65536", "size-65536"},
    {"map -o a.png --size large --scale 16", "smaller --scale"},
    {"memory --budget lots", "--budget must be"},
};

static void a_wrong_call_gets_one_line_and_leaves_no_file(void **state) {
    (void)state;
    for (size_t i = 0; i < TRM_COUNT(wrong_calls); i++)
        cli_assert_refused(cli_run(wrong_calls[i].arguments), 2, wrong_calls[i].cause);
    assert_int_equal(cli_count_files(), 0);
}

static void seeds_are_read_as_the_game_reads_them(void **state) {
    (void)state;
    cli_assert_same_output(ONE_CHUNK "--seed gargamel", ONE_CHUNK "--seed -1623774494");
    cli_assert_same_output(ONE_CHUNK "--seed \xC3\xA9", ONE_CHUNK "--seed=233");
    cli_assert_same_output(ONE_CHUNK "--seed \xF0\x9F\x98\x80", ONE_CHUNK "--seed 1772899");
    cli_assert_same_output(ONE_CHUNK "--seed 9223372036854775808", ONE_CHUNK "--seed=-1773151197");
    cli_assert_same_output(ONE_CHUNK "--seed f5a5a608", ONE_CHUNK "--seed 0");
}

static void spellings_of_the_same_call_agree(void **state) {
    (void)state;
    cli_assert_same_output("hash --chunks -2,1:0,-1", "hash --chunks=0,1:-2,-1");
    cli_assert_same_output("chunk --size small 31,-32", "chunk --size=64 -- 31,-32");
    cli_assert_same_output("memory --json --arena 1M --dim end",
                           "memory --arena 1048576 --dim=end --json");
}

static void each_command_has_help_and_an_example_that_works(void **state) {
    (void)state;
    link_sample_pack("my_pack");
    for (size_t i = 0; cli_commands[i]; i++) {
        const cli_command *const command = cli_commands[i];
        char call[256];
        cli_assert_contains(cli_succeed("--help").out, command->example);
        snprintf(call, sizeof call, "%s --help", command->name);
        const char *const help = cli_succeed(call).out;
        for (size_t id = 0; id < OPTION_COUNT; id++) {
            snprintf(call, sizeof call, " --%s ", cli_options[id].name);
            if (command->options & WITH(id))
                cli_assert_contains(help, call);
        }
        snprintf(call, sizeof call, "%s %s%s", command->name,
                 command->options & WITH(OPTION_SIZE) ? "--size 26 --edition java " : "",
                 command->example);
        cli_succeed(call);
    }
    assert_string_equal(cli_succeed("--version").out, "terrarium " TRM_VERSION "\n");
}

int main(void) {
    const struct CMUnitTest tests[] = {
        CLI_TEST(a_wrong_call_gets_one_line_and_leaves_no_file),
        CLI_TEST(seeds_are_read_as_the_game_reads_them),
        CLI_TEST(spellings_of_the_same_call_agree),
        CLI_TEST(each_command_has_help_and_an_example_that_works),
    };
    return cmocka_run_group_tests(tests, find_sample_pack, NULL);
}
