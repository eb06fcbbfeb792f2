/* A program written for release 0.1.0. It names every function and object of that release. */
#include "gen/terrarium.h"

#include "gen/core/fixed.h"
#include "tests/support/samples.h"

#include <setjmp.h>
#include <stdarg.h>
#include <stdlib.h>
#include <string.h>

#include <cmocka.h>

#define JUNK 0xA5
#define OK(call) assert_int_equal(call, TRM_OK)

/* That release's TRM_*_BYTES, which a program may have written into a linker script. */
#define OLD_TERRAIN_BYTES 65536
#define OLD_CLASSIC_BYTES 92160
#define OLD_CITY_BYTES 98304
#define OLD_TALL_CITY_BYTES 131072
#define OLD_MODERN_TERRAIN_BYTES 208896
#define OLD_MODERN_BYTES 262144
#define OLD_MODERN_CITY_BYTES 270336
#define OLD_LIGHT_BYTES 31744
#define OLD_PALETTE_BYTES (800 + 256 * sizeof(const char *))

static TRM_ARENA(arena, OLD_MODERN_CITY_BYTES);

static trm_world *open_world(trm_config config, size_t bytes) {
    memset(arena, JUNK, sizeof arena);
    trm_world *world = NULL;
    OK(trm_open(&world, &config, arena, bytes));
    return world;
}

static trm_config console(void) {
    return (trm_config){.seed = 1, .terrain = &trm_classic, .structures = &trm_console_structures};
}

static void assert_junk(const void *memory, size_t from, size_t to) {
    for (size_t i = from; i < to; i++)
        assert_int_equal(((const uint8_t *)memory)[i], JUNK);
}

static void assert_arena_suffices(trm_config config, size_t bytes) {
    trm_world *const world = open_world(config, bytes);
    OK(trm_generate(world, TRM_OVERWORLD, 0, 4));
    assert_int_equal(trm_cuts(world), 0);
    assert_junk(arena, bytes, sizeof arena);
}

static void arenas_that_worked_still_do(void **state) {
    (void)state;
    byte_buffer blob = sample_load("stored/watchtower-1.bin");
    trm_pack pack;
    OK(trm_open_pack(&pack, blob.bytes, blob.count));
    const trm_structures *const old = &trm_console_structures;
    const trm_structures *const modern = &trm_modern_structures;
    const trm_city_profile *const cities = &trm_default_cities;
    /* The smallest is what the release's trm_arena_bytes gave with 64-bit pointers. */
    const struct {
        trm_config config;
        size_t smallest, named;
    } rows[] = {
        {{.terrain = &trm_classic}, 65320, OLD_TERRAIN_BYTES},
        {{.terrain = &trm_classic_bare}, 65320, OLD_TERRAIN_BYTES},
        {{.terrain = &trm_flat}, 65320, OLD_TERRAIN_BYTES},
        {{.terrain = &trm_classic, .structures = old}, 91296, OLD_CLASSIC_BYTES},
        {{.terrain = &trm_flat, .structures = old}, 91296, OLD_CLASSIC_BYTES},
        {{.terrain = &trm_classic, .structures = old, .edition = TRM_EDITION_JAVA}, 91296, 0},
        {{.terrain = &trm_classic, .cities = cities}, 71200, 0},
        {{.terrain = &trm_classic, .structures = old, .cities = cities}, 97176, OLD_CITY_BYTES},
        {{.terrain = &trm_classic, .structures = old, .cities = &trm_tall_cities},
         129944,
         OLD_TALL_CITY_BYTES},
        {{.terrain = &trm_classic, .structures = &trm_pack_structures, .pack = &pack}, 120360, 0},
        {{.terrain = &trm_modern}, 205064, OLD_MODERN_TERRAIN_BYTES},
        {{.terrain = &trm_modern, .structures = modern}, 256560, OLD_MODERN_BYTES},
        {{.terrain = &trm_amplified, .structures = modern}, 256560, OLD_MODERN_BYTES},
        {{.terrain = &trm_modern, .structures = modern, .pack = &pack}, 258256, 0},
        {{.terrain = &trm_modern, .structures = modern, .cities = cities},
         261704,
         OLD_MODERN_CITY_BYTES},
    };
    for (size_t i = 0; i < TRM_COUNT(rows); i++) {
        assert_in_range(trm_arena_bytes(&rows[i].config), 1, rows[i].smallest);
        assert_arena_suffices(rows[i].config, rows[i].smallest);
        if (rows[i].named > 0)
            assert_arena_suffices(rows[i].config, rows[i].named);
    }
    buffer_free(&blob);
}

static void a_configuration_answers(void **state) {
    (void)state;
    static const char *const types[TRM_CONSOLE_TYPES] = {
        "village",        "stronghold",    "mineshaft", "fortress",
        "desert_pyramid", "jungle_temple", "witch_hut"};
    const trm_config config = console();
    for (trm_structure_type type = TRM_VILLAGE; type < TRM_CONSOLE_TYPES; type++) {
        assert_string_equal(trm_structure_name(&config, type), types[type]);
        assert_int_equal(trm_structure_named(&config, types[type]), type);
    }
    assert_int_equal(trm_structure_dimension(&config, TRM_FORTRESS), TRM_NETHER);
    assert_int_equal(trm_dimension_size(&config, TRM_OVERWORLD), TRM_SIZE_CLASSIC);
    assert_int_equal(trm_overworld_height(&config), 128);
    assert_int_equal(trm_seed_from_text("gargamel"), -1623774494);
    assert_string_equal(trm_biome_name(19), "taiga_hills");
    assert_non_null(trm_any_biome_name(64));
    assert_non_null(strstr(trm_status_text(TRM_ERR_ARENA), "arena"));

    trm_region regions[TRM_MAX_REGIONS];
    const size_t count = trm_arena_regions(&config, OLD_CLASSIC_BYTES, regions);
    assert_in_range(count, 1, TRM_MAX_REGIONS);
    for (size_t i = 0; i < count; i++)
        assert_true(regions[i].offset + regions[i].bytes <= OLD_CLASSIC_BYTES);
}

static void a_chunk_comes_in_slices(void **state) {
    (void)state;
    trm_world *const world = open_world(console(), OLD_CLASSIC_BYTES);
    OK(trm_generate(world, TRM_OVERWORLD, 2, 3));
    const uint64_t hash = trm_chunk_hash(trm_result(world));
    OK(trm_begin_until(world, TRM_NETHER, 0, 0, TRM_STAGE_SURFACE));
    trm_abandon(world);
    assert_int_equal(trm_step(world), TRM_ERR_NO_CHUNK);
    OK(trm_begin(world, TRM_OVERWORLD, 2, 3));
    assert_int_equal(trm_next_stage(world), TRM_STAGE_BIOMES);
    while (trm_step(world) == TRM_BUSY)
        assert_null(trm_result(world));
    assert_int_equal(trm_chunk_hash(trm_result(world)), hash);
}

static void a_chunk_is_copied_and_lit(void **state) {
    (void)state;
    static TRM_ARENA(work, 2 * OLD_LIGHT_BYTES);
    static uint8_t ids[4096];
    static uint8_t nibbles[2][2048];
    static uint16_t section[4096];
    trm_world *const world = open_world((trm_config){.terrain = &trm_flat}, OLD_TERRAIN_BYTES);
    OK(trm_generate(world, TRM_OVERWORLD, 0, 0));
    const trm_chunk chunk = *trm_result(world);
    assert_string_equal(trm_block_name(chunk.palette, trm_block_at(&chunk, 0, 0, 0)), "bedrock");
    assert_int_equal(trm_height(&chunk, TRM_WORLD_SURFACE_WG, 0, 0), 4);

    OK(trm_copy_column(&chunk, 0, 0, &(trm_layout){trm_classic_ids, 0, 1, 0, 1}, ids));
    assert_memory_equal(ids, "\7\3\3\2", 4);
    OK(trm_copy_section(&chunk, 0, &(trm_layout){trm_legacy_ids, 1, 256, 16, 2}, section));
    assert_int_equal(section[256], 3 * 16);
    OK(trm_copy_legacy_section(&chunk, 0, ids, nibbles[0]));
    assert_int_equal(ids[3 * 256], 2);

    memset(work, JUNK, sizeof work);
    OK(trm_light((const trm_chunk *[9]){[4] = &chunk}, 0, 1, work, nibbles[0], nibbles[1]));
    assert_int_equal(nibbles[0][0], 0);
    assert_int_equal(nibbles[0][2047], 0xFF);
    assert_junk(work, OLD_LIGHT_BYTES, sizeof work);
}

static void a_palette_outlives_its_chunk(void **state) {
    (void)state;
    static TRM_ARENA(kept, 2 * OLD_PALETTE_BYTES);
    trm_world *const world = open_world((trm_config){.terrain = &trm_modern}, OLD_MODERN_BYTES);
    OK(trm_generate(world, TRM_OVERWORLD, 0, 0));
    const trm_block lowest = trm_block_at(trm_result(world), 0, -64, 0);
    memset(kept, JUNK, sizeof kept);
    const trm_palette *const copy = trm_copy_palette(trm_result(world)->palette, kept);
    memset(arena, JUNK, sizeof arena);
    assert_string_equal(trm_block_name(copy, lowest), "bedrock");
    assert_junk(kept, OLD_PALETTE_BYTES, sizeof kept);
}

static void rules_place_chests_with_their_items(void **state) {
    (void)state;
    static const trm_item items[] = {{"bread", NULL, 3, 0, 0}, {"bow", "power", 1, 5, 2}};
    static const trm_loot loot = {.items = items, .item_count = 2};
    static const trm_custom_part parts[] = {
        {.box = {0, 0, 0, 0, 0, 0}, .edge = 1, .block_entity = "mob_spawner", .mob = "zombie"},
        {.box = {1, 0, 0, 1, 0, 0}, .edge = 1, .block_entity = "chest", .loot = &loot}};
    static const trm_custom_structure custom = {TRM_OVERWORLD, {4, 90, 4}, 0, parts, 2};
    static const trm_rules rules = {.customs = &custom, .custom_count = 1};
    trm_config config = console();
    config.terrain = &trm_flat;
    config.rules = &rules;
    trm_world *const world = open_world(config, OLD_CLASSIC_BYTES);
    OK(trm_generate(world, TRM_OVERWORLD, 0, 0));
    const trm_chunk *const chunk = trm_result(world);
    assert_int_equal(chunk->block_entity_count, 2);
    assert_string_equal(chunk->block_entities[0].variant, "zombie");
    assert_int_equal(chunk->block_entities[1].position.x, 5);
    trm_item drawn[TRM_CONTAINER_SLOTS];
    assert_int_equal(trm_entity_items(&chunk->block_entities[1], drawn), 2);
    assert_string_equal(drawn[1].enchantment, "power");
    assert_int_equal(drawn[1].slot, 5);
}

static void the_land_answers(void **state) {
    (void)state;
    trm_world *const world = open_world(console(), OLD_CLASSIC_BYTES);
    uint8_t biome = JUNK;
    int32_t ground = 0;
    trm_position feet;
    OK(trm_biome_at(world, TRM_NETHER, 0, 0, &biome));
    assert_string_equal(trm_biome_name(biome), "hell");
    OK(trm_biome_map(world, &(trm_area){-108, -108, -108, -108}, &biome));
    assert_string_equal(trm_biome_name(biome), "swamp");
    OK(trm_spawn_point(world, &feet));
    OK(trm_ground_at(world, TRM_OVERWORLD, feet.x, feet.z, &ground));
    assert_int_equal(ground, feet.y);
    OK(trm_safe_spawn_point(world, &feet));
    assert_in_range(feet.y, 63, 127);
}

static bool keep_start(void *context, const trm_start *start) {
    *(trm_start *)context = *start;
    return false;
}

static void structures_answer_and_are_saved(void **state) {
    (void)state;
    static uint8_t saved[1 << 16];
    trm_world *const world = open_world(console(), OLD_CLASSIC_BYTES);
    trm_start start = {0};
    trm_piece piece;
    const trm_spawn *spawns = NULL;
    size_t count = 0;
    OK(trm_each_start(world, TRM_NETHER, TRM_ANY_STRUCTURE, NULL, keep_start, &start));
    assert_int_equal(start.type, TRM_FORTRESS);
    OK(trm_start_piece(world, &start, 0, &piece));
    assert_true(piece.box.x0 <= start.position.x && start.position.x <= piece.box.x1);
    OK(trm_structure_at(world, TRM_NETHER, start.position, &start, NULL));
    OK(trm_spawns_at(world, TRM_NETHER, start.position, &spawns, &count));
    assert_true(count > 1);
    assert_string_equal(spawns[0].mob, "blaze");
    assert_true(spawns[1].min_group > 0 && spawns[1].min_group <= spawns[1].max_group);

    OK(trm_nearest_start(world, TRM_OVERWORLD, TRM_STRONGHOLD, 0, 0, &start));
    const trm_area chunk = {start.chunk_x, start.chunk_z, start.chunk_x, start.chunk_z};
    OK(trm_save_structures(world, &chunk, saved, sizeof saved, &count));
    OK(trm_load_structures(world, saved, count));
}

static void cities_answer(void **state) {
    (void)state;
    const trm_city_profile *const profiles[] = {
        &trm_default_cities, &trm_nodamage_cities, &trm_rare_cities,
        &trm_only_cities,    &trm_large_cities,    &trm_tall_cities,
        &trm_safe_cities,    &trm_ancient_cities,  &trm_wasteland_cities};
    for (size_t i = 0; i < TRM_COUNT(profiles); i++)
        assert_null(trm_check_cities(profiles[i]));
    trm_city_profile changed = trm_only_cities;
    changed.empty_chest_chance = TRM_CERTAIN + 1;
    assert_string_equal(trm_check_cities(&changed), "empty_chest_chance");
    changed.empty_chest_chance = TRM_CERTAIN;

    trm_config config = console();
    config.cities = &changed;
    trm_world *const world = open_world(config, OLD_TALL_CITY_BYTES);
    trm_city_chunk nearest;
    trm_city_chunk there;
    OK(trm_nearest_in_city(world, TRM_CITY_BUILDING, 0, 0, 20, &nearest));
    OK(trm_city_at(world, nearest.position.x >> 4, nearest.position.z >> 4, &there));
    assert_int_equal(there.use, TRM_CITY_BUILDING);
    assert_int_equal(there.floors, nearest.floors);
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(arenas_that_worked_still_do),
        cmocka_unit_test(a_configuration_answers),
        cmocka_unit_test(a_chunk_comes_in_slices),
        cmocka_unit_test(a_chunk_is_copied_and_lit),
        cmocka_unit_test(a_palette_outlives_its_chunk),
        cmocka_unit_test(rules_place_chests_with_their_items),
        cmocka_unit_test(the_land_answers),
        cmocka_unit_test(structures_answer_and_are_saved),
        cmocka_unit_test(cities_answer),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
