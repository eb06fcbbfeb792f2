/* The commands, options, values and JSON keys of release 0.1.0. Nothing leaves these tables. */
#include "tests/support/cli.h"

#include "gen/core/fixed.h"
#include "tools/format/json_reader.h"

#include <string.h>

#define RULES "<MapOptions><StartFeature chunkX='1' chunkZ='1' feature='2'/></MapOptions>"
#define WORLD                                                                                      \
    " --size 16 --terrain classic --large-biomes --edition java --force village:-2,3 --rules "     \
    "r.xml --pack p.bin --cities default --city water=false --arena 1M"
#define AREA " --seed=-42 --dim overworld --chunks -1,0:0,0"
#define ONE_CHUNK "hash --chunks 0,0:0,0 --stage biomes"

static memory_pool pool;

static int enter_with_inputs(void **state) {
    if (cli_enter_scratch(state) != 0)
        return -1;
    cli_write_file("r.xml", RULES);
    cli_copy_from_project("tests/samples/stored/watchtower-1.bin", "p.bin");
    cli_copy_from_project("tests/samples/rules.xml", "chests.xml");
    cli_copy_from_project("tools/example/watchtower", "p");
    return 0;
}

static int leave(void **state) {
    pool_free(&pool);
    return cli_leave_scratch(state);
}

static cli_result assert_works(const char *arguments) {
    const cli_result result = cli_run_with_input(arguments, "0,0\n");
    if (result.status != 0)
        fail_msg("terrarium %.200s: %s", arguments, result.err);
    return result;
}

/* The next of some words, or NULL after the last. */
static const char *take_word(const char **words) {
    const char *const word = *words + strspn(*words, " ");
    const size_t length = strcspn(word, " ");
    *words = word + length;
    return length > 0 ? pool_text(&pool, word, length) : NULL;
}

static void assert_each_works(const char *start, const char *endings) {
    for (const char *word = take_word(&endings); word; word = take_word(&endings))
        assert_works(pool_print(&pool, "%s%s", start, word));
}

static void every_command_takes_its_options(void **state) {
    (void)state;
    static const char *const calls[] = {
        "map -o m.png --scale 2 --threads 1" WORLD AREA,
        "view --output v.png --cut 70 --floor 50 --dig 60 --drain --from nw --scale 1 --threads "
        "1" WORLD AREA,
        "view -o - --at -100,40 --terrain flat --no-structures --scale 1",
        "export -o m.cw --format classicube --overwrite --threads 1" WORLD AREA,
        "export -o w --format java --shard 1/2 --chunks 0,0:0,0",
        "locate village --near 5,-5 --pieces --json --threads 1" WORLD AREA,
        "find --seeds 1..2 --has village:200 --dim overworld --near 1,1 --shard 1/2 --threads "
        "1" WORLD,
        "find --seeds 7 --all-biomes --no-structures --size 16",
        "find --seeds -1..1 stronghold plains:300",
        "chunk --stage surface --threads 1" WORLD AREA,
        "chunk --no-structures -- -1,2 - 3,4",
        "hash --stage carved --threads 1" WORLD AREA,
        "memory --budget 1M --json" WORLD AREA,
        "bench --stage terrain --json --threads 1" WORLD AREA,
        "map --no-structures --chunks 0,0:0,0 -o m.png",
        "export --no-structures --chunks 0,0:0,0 -o bare.cw",
        "locate --no-structures",
        "hash --no-structures --chunks 0,0:0,0",
        "memory --no-structures --chunks 0,0:0,0",
        "bench --no-structures --chunks 0,0:0,0",
        "pack p --check --only watchtower:* -o p/out.c",
        "pack p.bin p -o out.h",
        "--version",
        "--help",
        "-h",
        "help",
    };
    for (size_t i = 0; i < TRM_COUNT(calls); i++)
        assert_works(calls[i]);
    assert_each_works("help ", "map view export locate find chunk hash memory bench pack");
}

static void every_value_keeps_its_name(void **state) {
    (void)state;
    assert_each_works(ONE_CHUNK " --size ", "classic small medium large 16 65536");
    assert_each_works(ONE_CHUNK " --terrain ", "classic flat modern amplified");
    assert_each_works(ONE_CHUNK " --edition ", "console java");
    assert_each_works(ONE_CHUNK " --dim ", "overworld nether end");
    assert_each_works(ONE_CHUNK " --stage ",
                      "biomes terrain surface carved structures decorated full");
    assert_each_works(ONE_CHUNK " --arena ", "91296 96K 96k 96KiB 1M 1MiB");
    assert_each_works(ONE_CHUNK " --cities ", "default nodamage rarecities onlycities largecities "
                                              "tallbuildings safe ancient wasteland");
    assert_each_works("view -o v.png --terrain flat --chunks 0,0:0,0 --scale 1 --from ",
                      "se ne nw sw");
    assert_each_works("locate --chunks 0,0:0,0 --cities default ",
                      "village stronghold mineshaft fortress desert_pyramid jungle_temple "
                      "jungle_pyramid witch_hut swamp_hut city station");
    assert_each_works(
        "locate --chunks 0,0:0,0 --terrain modern ",
        "village_plains stronghold mineshaft fortress desert_pyramid jungle_pyramid swamp_hut "
        "ancient_city bastion_remnant buried_treasure end_city igloo mansion mineshaft_mesa "
        "monument nether_fossil ocean_ruin_cold ocean_ruin_warm pillager_outpost ruined_portal "
        "ruined_portal_desert ruined_portal_jungle ruined_portal_swamp ruined_portal_mountain "
        "ruined_portal_ocean ruined_portal_nether shipwreck shipwreck_beached trail_ruins "
        "trial_chambers village_desert village_savanna village_snowy village_taiga village");
    assert_works(
        ONE_CHUNK
        " --cities default --city height=256 --city city_chance=0.01 --city min_radius=16 --city "
        "max_radius=256 --city threshold=0.01 --city sprawl=true --city building_chance=0.01 "
        "--city "
        "large_building_chance=0.01 --city min_floors=0 --city max_floors=23 --city edge_floors=0 "
        "--city centre_floors=0 --city max_cellars=3 --city doorway_chance=0.01 --city "
        "front_chance=0.01 --city park_chance=0.01 --city fountain_chance=0.01 --city "
        "corridor_chance=0.01 --city bridge_chance=0.01 --city highways=true --city supports=true "
        "--city highway_cities=0 --city railways=true --city railways_can_end=true --city "
        "rail_dungeon_chance=0.01 --city explosions.chance=0.01 --city explosions.min_radius=1 "
        "--city explosions.max_radius=64 --city explosions.min_y=0 --city explosions.max_y=255 "
        "--city small_explosions.chance=0.01 --city small_explosions.min_radius=1 --city "
        "small_explosions.max_radius=16 --city small_explosions.min_y=0 --city "
        "small_explosions.max_y=255 --city debris_divisor=1 --city ruin_chance=0.01 --city "
        "min_ruin_share=0.01 --city max_ruin_share=0.01 --city rubble=true --city "
        "rubble_dirt_scale=0 --city rubble_leaf_scale=0 --city leaf_chance=0.01 --city "
        "leaf_reach=0 "
        "--city vine_chance=0.01 --city loot=true --city spawners=true --city lights=true --city "
        "water=true --city foliage=true --city bare_building_chance=0.01 --city "
        "empty_chest_chance=0.01");
}

static void wrong_calls_and_failures_keep_their_status(void **state) {
    (void)state;
    assert_int_equal(cli_run("hash --size 15").status, 2);
    assert_int_equal(cli_run("hash --rules absent.xml").status, 1);
    assert_int_equal(cli_run("memory --budget 1K --chunks 0,0:0,0").status, 1);
}

static void lines_of_text_keep_their_shape(void **state) {
    (void)state;
    const char *const hash = assert_works(ONE_CHUNK).out;
    assert_int_equal(strspn(hash, "0123456789abcdef"), 16);
    assert_string_equal(hash + 16, "\n");
    assert_memory_equal(assert_works("find --seeds -3..-3 stronghold").out, "-3 ", 3);
    assert_memory_equal(assert_works("--version").out, "terrarium ", 10);
}

static bool is_of_kind(const tree_value *value, const char *kind) {
    return (strcmp(kind, "number") == 0 && tree_is_number(value)) ||
           (strcmp(kind, "text") == 0 && tree_is(value, TREE_TEXT)) ||
           (strcmp(kind, "bool") == 0 && tree_is(value, TREE_BOOL)) ||
           (strcmp(kind, "list") == 0 && tree_is(value, TREE_LIST));
}

/* A path goes through objects, and through any item of a list. */
/* NOLINTNEXTLINE(misc-no-recursion): as deep as the path is long. */
static bool has_key(const tree_value *value, const char *path, const char *kind) {
    if (tree_is(value, TREE_LIST)) {
        for (size_t i = 0; i < tree_count(value); i++)
            if (has_key(tree_at(value, i), path, kind))
                return true;
        return false;
    }
    const size_t length = strcspn(path, "/");
    const tree_value *const member = tree_get(value, pool_text(&pool, path, length));
    return path[length] == '\0' ? is_of_kind(member, kind)
                                : has_key(member, path + length + 1, kind);
}

static const tree_value *first_line_of(const char *arguments) {
    const char *const out = assert_works(arguments).out;
    read_error error;
    const tree_value *const line =
        json_read(&pool, (const uint8_t *)out, strcspn(out, "\n"), &error);
    assert_non_null(line);
    return line;
}

static void assert_keys(const tree_value *json, const char *kind, const char *paths) {
    for (const char *path = take_word(&paths); path; path = take_word(&paths))
        if (!has_key(json, path, kind))
            fail_msg("the %s %s is gone", kind, path);
}

static void chunk_keeps_its_keys(void **state) {
    (void)state;
    const tree_value *json =
        first_line_of("chunk --rules chests.xml --seed 1 --force village:0,0 0,0");
    assert_keys(json, "number",
                "x z min_y height block_entities/items/slot block_entities/items/count "
                "block_entities/items/level");
    assert_keys(json, "list", "palette columns biomes block_entities/position entities/position");
    assert_keys(json, "text",
                "block_entities/id block_entities/variant block_entities/items/id "
                "block_entities/items/enchantment entities/id entities/variant");
    json = first_line_of("chunk --terrain modern --stage biomes 0,0");
    assert_keys(json, "list", "biome_palette biomes");
}

static void locate_keeps_its_keys(void **state) {
    (void)state;
    const tree_value *json = first_line_of("locate stronghold --json --pieces");
    assert_keys(json, "text", "type pieces/name");
    assert_keys(json, "list", "chunk position pieces/box");
    json = first_line_of("locate city --cities default --size 32 --json");
    assert_keys(json, "number", "chunks buildings");
}

static void memory_and_bench_keep_their_keys(void **state) {
    (void)state;
    const tree_value *const memory = first_line_of("memory --json --budget 1M --chunks 0,0:0,0");
    assert_keys(memory, "number",
                "arena_bytes reserved_bytes used_bytes budget_bytes sample_chunks cuts "
                "scratch/reserved_bytes scratch/used_bytes regions/offset regions/reserved_bytes "
                "regions/used_bytes");
    assert_keys(memory, "text", "regions/name regions/stage");
    assert_keys(memory, "bool", "fits regions/shared");
    const tree_value *const bench = first_line_of("bench --json --chunks 0,0:0,0");
    assert_keys(bench, "text", "dimension");
    assert_keys(bench, "number",
                "chunks threads arena_bytes seconds chunks_per_second us_per_chunk "
                "slowest_chunk_us steps_per_chunk cuts");
    const char *stages = "biomes terrain surface carved structures decorated full";
    assert_keys(tree_get(bench, "stage_us"), "number", stages);
    for (const char *stage = take_word(&stages); stage; stage = take_word(&stages))
        assert_keys(tree_get(tree_get(memory, "stages"), stage), "number",
                    "reserved_bytes used_bytes");
}

#define WITH_INPUTS(test) cmocka_unit_test_setup_teardown(test, enter_with_inputs, leave)

int main(void) {
    const struct CMUnitTest tests[] = {
        WITH_INPUTS(every_command_takes_its_options),
        WITH_INPUTS(every_value_keeps_its_name),
        WITH_INPUTS(wrong_calls_and_failures_keep_their_status),
        WITH_INPUTS(lines_of_text_keep_their_shape),
        WITH_INPUTS(chunk_keeps_its_keys),
        WITH_INPUTS(locate_keeps_its_keys),
        WITH_INPUTS(memory_and_bench_keep_their_keys),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
