/* Whole chunks of every terrain, structure, city profile and the example pack. A change to one of
 * these hashes changes players' worlds: its commit must say why. */
#include "gen/core/fixed.h"
#include "tests/support/worlds.h"

#include <inttypes.h>
#include <stdio.h>

#define MOST_CHUNKS_ACROSS 7 /* of one structure, to keep the test quick */

typedef struct pinned_area {
    const char *name;
    trm_config config;
    trm_dimension dimension;
    trm_area chunks;
    uint64_t hash;
} pinned_area;

typedef struct pinned_structure {
    const char *name;
    uint64_t hash;
} pinned_structure;

static trm_pack example_pack;

#define CLASSIC .terrain = &trm_classic, .structures = &trm_console_structures
#define MODERN .terrain = &trm_modern, .structures = &trm_modern_structures
#define CITY(profile) {.seed = 1, CLASSIC, .cities = &(profile)}, TRM_OVERWORLD

/* clang-format off */
static const pinned_area areas[] = {
    {"classic", {.seed = 108181935, CLASSIC}, TRM_OVERWORLD, {-6, -6, 5, 5}, UINT64_C(0xBC7D4E5F315B9F89)},
    {"classic nether", {.seed = 2, CLASSIC}, TRM_NETHER, {-9, -9, 2, 2}, UINT64_C(0x011998220DB2E568)},
    {"classic end", {.seed = 2, CLASSIC}, TRM_END, {-4, -4, 6, 3}, UINT64_C(0x4A80FB72DE3BEC39)},
    {"bare", {.seed = 3, .terrain = &trm_classic_bare}, TRM_OVERWORLD, {0, 0, 3, 3}, UINT64_C(0xF70492DFCEE9DB99)},
    {"java", {.seed = 4, CLASSIC, .edition = TRM_EDITION_JAVA}, TRM_OVERWORLD, {20, 20, 26, 26}, UINT64_C(0x72E2187C0B3AB5D0)},
    {"large biomes", {.seed = 5, CLASSIC, .large_biomes = true}, TRM_OVERWORLD, {8, 8, 13, 13}, UINT64_C(0xEE6493F0A5E72CE1)},
    {"flat", {.seed = 6, .terrain = &trm_flat, .structures = &trm_console_structures}, TRM_OVERWORLD, {-8, -8, 7, 7}, UINT64_C(0x69EA7CDBEEA4A2E7)},
    {"modern", {.seed = 108181935, MODERN}, TRM_OVERWORLD, {-3, -3, 2, 2}, UINT64_C(0xEF07F75090E11E77)},
    {"modern coast", {.seed = 7, MODERN}, TRM_OVERWORLD, {19, 0, 26, 2}, UINT64_C(0x381944C9A1B97F8E)},
    {"modern nether", {.seed = 8, MODERN}, TRM_NETHER, {-9, -2, 8, 0}, UINT64_C(0x0D482927DB6DAE40)},
    {"modern end", {.seed = 8, MODERN}, TRM_END, {-3, -1, 6, 2}, UINT64_C(0xCE4B82023A085A27)},
    {"outer end", {.seed = 8, .size = 1024, MODERN}, TRM_END, {100, 100, 107, 103}, UINT64_C(0xFDF4E2DD151428E4)},
    {"badlands", {.seed = 3, .size = 4096, MODERN}, TRM_OVERWORLD, {414, 134, 417, 137}, UINT64_C(0xFB9447F62F206AD8)},
    {"modern large biomes", {.seed = 9, MODERN, .large_biomes = true}, TRM_OVERWORLD, {0, 0, 2, 2}, UINT64_C(0x84E819EF5E886452)},
    {"amplified", {.seed = 10, .terrain = &trm_amplified, .structures = &trm_modern_structures}, TRM_OVERWORLD, {0, 0, 3, 3}, UINT64_C(0x88FD3B293F7D6B22)},
    {"default cities", CITY(trm_default_cities), {-4, 8, 4, 16}, UINT64_C(0x1D081A1ADBFE0AF6)},
    {"nodamage cities", CITY(trm_nodamage_cities), {-4, 8, 4, 16}, UINT64_C(0x09287BC965C580ED)},
    {"rare cities", CITY(trm_rare_cities), {-27, -27, 26, 26}, UINT64_C(0x7E5F9043E248F19F)},
    {"only cities", CITY(trm_only_cities), {-4, 8, 4, 16}, UINT64_C(0x59D0C81BFCC8E58B)},
    {"large cities", CITY(trm_large_cities), {-8, 0, 8, 16}, UINT64_C(0xBC79B29262A13C71)},
    {"tall cities", CITY(trm_tall_cities), {-4, 8, 4, 16}, UINT64_C(0xA98E9CB025178443)},
    {"safe cities", CITY(trm_safe_cities), {-4, 8, 4, 16}, UINT64_C(0xDD0A809C6C365AF6)},
    {"ancient cities", CITY(trm_ancient_cities), {-4, 8, 4, 16}, UINT64_C(0x5A2B965A9B1B8C03)},
    {"wasteland cities", CITY(trm_wasteland_cities), {-4, 8, 4, 16}, UINT64_C(0xD35DCF64DB4A139F)},
    {"flat cities", {.seed = 1, .terrain = &trm_flat, .cities = &trm_only_cities}, TRM_OVERWORLD, {6, 6, 11, 11}, UINT64_C(0x0ED98E00A9CDD872)},
    {"modern cities", {.seed = 108181935, MODERN, .cities = &trm_only_cities}, TRM_OVERWORLD, {-2, -2, 2, 2}, UINT64_C(0x23C528A7370B1C60)},
};

static const pinned_structure classic_structures[] = {
    {"village", UINT64_C(0x41F872A1A0BE4F02)},
    {"stronghold", UINT64_C(0xC24052940F3A2612)},
    {"mineshaft", UINT64_C(0x5260D680000C43C9)},
    {"fortress", UINT64_C(0x80B0049C0145CB0A)},
    {"desert_pyramid", UINT64_C(0x837924B63F902640)},
    {"jungle_temple", UINT64_C(0x6B1114865A2DA754)},
    {"witch_hut", UINT64_C(0x451A1593A4B26A5D)},
};

static const pinned_structure modern_structures[] = {
    {"village_plains", UINT64_C(0xEABE43A1C73AF72E)},
    {"stronghold", UINT64_C(0x32D42B56AD9FE6E0)},
    {"mineshaft", UINT64_C(0x4F3CC046DFF41DDD)},
    {"fortress", UINT64_C(0xB07CDD46FEE25F9E)},
    {"desert_pyramid", UINT64_C(0xB110E0903BD1FA7A)},
    {"jungle_pyramid", UINT64_C(0x4F9A11EA2223F28D)},
    {"swamp_hut", UINT64_C(0xDF04C7939747BCFB)},
    {"ancient_city", UINT64_C(0x42F864A745F8E154)},
    {"bastion_remnant", UINT64_C(0xA985E3AB5A0EB84F)},
    {"buried_treasure", UINT64_C(0x3367CC7EB3106C2D)},
    {"end_city", UINT64_C(0x309530924A2E4B1F)},
    {"igloo", UINT64_C(0x9B1F7E6FA37E9A1A)},
    {"mansion", UINT64_C(0xFED3CA6C5A5002F0)},
    {"mineshaft_mesa", UINT64_C(0xF26C1BED3E18D079)},
    {"monument", UINT64_C(0x27E052B1BAEA82DF)},
    {"nether_fossil", UINT64_C(0x019711813340607A)},
    {"ocean_ruin_cold", UINT64_C(0xE3BFD4C4D6F714F8)},
    {"ocean_ruin_warm", UINT64_C(0x198A72A9AE16E3A1)},
    {"pillager_outpost", UINT64_C(0xA05F447DD71E3602)},
    {"ruined_portal", UINT64_C(0xA9259C2B9215E0D0)},
    {"ruined_portal_desert", UINT64_C(0x5391E7CDAA8D35D0)},
    {"ruined_portal_jungle", UINT64_C(0x3EF248DDD0D1EC9E)},
    {"ruined_portal_swamp", UINT64_C(0xAC8A3401EDC16FCF)},
    {"ruined_portal_mountain", UINT64_C(0xE1EF191A21D63F6F)},
    {"ruined_portal_ocean", UINT64_C(0xA2C84721943BBCD4)},
    {"ruined_portal_nether", UINT64_C(0xB245F8833E2BE25D)},
    {"shipwreck", UINT64_C(0x45077CEE9C9BB501)},
    {"shipwreck_beached", UINT64_C(0x2F110A1F151286BD)},
    {"trail_ruins", UINT64_C(0xB2CFE6F6221EC1AC)},
    {"trial_chambers", UINT64_C(0x6CCF37B0F54FB8F9)},
    {"village_desert", UINT64_C(0x18B14128BD1CDECC)},
    {"village_savanna", UINT64_C(0x9D583B43E2D277C7)},
    {"village_snowy", UINT64_C(0xC1A2539954B158DE)},
    {"village_taiga", UINT64_C(0x6252DA2D50E4009C)},
};

static const pinned_structure classic_tower = {"watchtower:tower", UINT64_C(0x827E99570C125614)};
static const pinned_structure modern_tower = {"watchtower:tower", UINT64_C(0x607AF61386271FF2)};
/* clang-format on */

static uint64_t hash_of_area(trm_world *world, trm_dimension dimension, trm_area chunks) {
    uint64_t sum = 0;
    for (int32_t z = chunks.z0; z <= chunks.z1; z++)
        for (int32_t x = chunks.x0; x <= chunks.x1; x++)
            sum += trm_chunk_hash(chunk_until(world, dimension, x, z, TRM_STAGE_FULL));
    return sum;
}

/* Names every hash that changed, not only the first. */
static int32_t count_change(const char *name, uint64_t hash, uint64_t pinned) {
    if (hash != pinned)
        print_error("%s is now 0x%016" PRIX64 "\n", name, hash);
    return hash != pinned;
}

static int32_t count_structure_change(trm_config config, const pinned_structure *pinned) {
    const trm_forced_start forced = {trm_structure_named(&config, pinned->name), -2, 1};
    const trm_rules rules = {.starts = &forced, .start_count = 1};
    const trm_dimension dimension = trm_structure_dimension(&config, forced.type);
    config.rules = &rules;
    test_world opened = open_test_world(&config, PLENTY);
    trm_start start;
    assert_int_equal(trm_nearest_start(opened.world, dimension, forced.type, -24, 24, &start),
                     TRM_OK);
    const int32_t reach = MOST_CHUNKS_ACROSS / 2;
    const trm_area chunks = {trm_max(start.blocks.x0 >> 4, start.chunk_x - reach),
                             trm_max(start.blocks.z0 >> 4, start.chunk_z - reach),
                             trm_min(start.blocks.x1 >> 4, start.chunk_x + reach),
                             trm_min(start.blocks.z1 >> 4, start.chunk_z + reach)};
    const uint64_t hash = hash_of_area(opened.world, dimension, chunks);
    close_test_world(&opened);
    return count_change(pinned->name, hash, pinned->hash);
}

static void check_every_type(const trm_config *config, const pinned_structure *pinned,
                             size_t count) {
    int32_t changes = 0;
    for (size_t i = 0; i < count; i++)
        changes += count_structure_change(*config, &pinned[i]);
    assert_int_equal(changes, 0);
    assert_null(trm_structure_name(config, (trm_structure_type)count));
}

static void terrains_and_cities_are_as_they_were(void **state) {
    (void)state;
    int32_t changes = 0;
    for (const pinned_area *area = areas; area < areas + TRM_COUNT(areas); area++) {
        test_world opened = open_test_world(&area->config, PLENTY);
        changes += count_change(
            area->name, hash_of_area(opened.world, area->dimension, area->chunks), area->hash);
        close_test_world(&opened);
    }
    assert_int_equal(changes, 0);
}

static void every_classic_structure_is_as_it_was(void **state) {
    (void)state;
    check_every_type(&(trm_config){.seed = 108181935, CLASSIC}, classic_structures,
                     TRM_COUNT(classic_structures));
}

static void every_modern_structure_is_as_it_was(void **state) {
    (void)state;
    check_every_type(&(trm_config){.seed = 108181935, MODERN}, modern_structures,
                     TRM_COUNT(modern_structures));
}

static void the_example_pack_builds_what_it_built(void **state) {
    (void)state;
    static uint8_t data[16384];
    FILE *file = fopen("tests/samples/stored/watchtower-1.bin", "rb");
    assert_non_null(file);
    const size_t bytes = fread(data, 1, sizeof data, file);
    fclose(file);
    assert_int_equal(trm_open_pack(&example_pack, data, bytes), TRM_OK);
    const trm_config classic = {.seed = 108181935,
                                .terrain = &trm_classic,
                                .structures = &trm_pack_structures,
                                .pack = &example_pack};
    const trm_config modern = {.seed = 108181935, MODERN, .pack = &example_pack};
    assert_int_equal(count_structure_change(classic, &classic_tower) +
                         count_structure_change(modern, &modern_tower),
                     0);
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(terrains_and_cities_are_as_they_were),
        cmocka_unit_test(every_classic_structure_is_as_it_was),
        cmocka_unit_test(every_modern_structure_is_as_it_was),
        cmocka_unit_test(the_example_pack_builds_what_it_built),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
