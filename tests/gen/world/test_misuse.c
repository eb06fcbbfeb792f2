/* Every call of terrarium.h survives null pointers and values out of range, and says so. Run under
 * the sanitizers, this also shows that no sum overflows on the way to the refusal. */
#include "tests/support/starts.h"

#include "gen/core/fixed.h"
#include "tests/support/samples.h"

#define WRONG(call) assert_int_equal(call, TRM_ERR_ARGUMENT)
#define OUTSIDE(call) assert_int_equal(call, TRM_ERR_OUTSIDE)

/* No enum has these, and no world reaches that far. */
static const int32_t wild[] = {INT32_MIN, INT32_MIN + 1, -(1 << 28),
                               1 << 28,   INT32_MAX - 1, INT32_MAX};

static TRM_ARENA(work, TRM_LIGHT_BYTES);
static uint8_t out[1 << 16];

static bool count_start(void *context, const trm_start *start) {
    (void)start;
    ++*(int32_t *)context;
    return true;
}

static void every_status_has_its_own_text(void **state) {
    (void)state;
    for (const int32_t *value = wild; value < wild + TRM_COUNT(wild); value++)
        assert_string_equal(trm_status_text((trm_status)*value), "unknown status");
    for (trm_status status = TRM_OK; status <= TRM_ERR_DATA; status++) {
        assert_string_not_equal(trm_status_text(status), "unknown status");
        for (trm_status other = TRM_OK; other < status; other++)
            assert_string_not_equal(trm_status_text(status), trm_status_text(other));
    }
}

static void assert_is_no_configuration(const trm_config *config) {
    trm_region regions[TRM_MAX_REGIONS];
    trm_world *world = NULL;
    int32_t min_y = 0;
    int32_t height = 0;
    assert_int_not_equal(trm_open(&world, config, work, sizeof work), TRM_OK);
    assert_null(world);
    assert_int_equal(trm_arena_bytes(config), 0);
    assert_int_equal(trm_arena_regions(config, sizeof work, regions), 0);
    assert_int_equal(trm_overworld_height(config), 0);
    WRONG(trm_dimension_range(config, TRM_OVERWORLD, &min_y, &height));
}

static void assert_has_no_structures(const trm_config *config) {
    trm_structure_type type = TRM_VILLAGE;
    assert_null(trm_structure_name(config, TRM_VILLAGE));
    assert_int_equal(trm_structure_named(config, "village"), TRM_ANY_STRUCTURE);
    assert_int_not_equal(trm_find_structure(config, "village", &type), TRM_OK);
    assert_int_equal(trm_structure_dimension(config, TRM_FORTRESS), TRM_OVERWORLD);
}

static void structures_have_names_without_a_terrain(void **state) {
    (void)state;
    const trm_structures *const kinds[] = {&trm_console_structures, &trm_modern_structures,
                                           &trm_pack_structures};
    for (size_t i = 0; i < TRM_COUNT(kinds); i++) {
        const trm_config config = {.structures = kinds[i]};
        assert_string_equal(trm_structure_name(&config, TRM_FORTRESS), "fortress");
        assert_int_equal(trm_structure_named(&config, "fortress"), TRM_FORTRESS);
        assert_int_equal(trm_structure_dimension(&config, TRM_FORTRESS), TRM_NETHER);
    }
}

static void a_missing_configuration_is_refused(void **state) {
    (void)state;
    assert_is_no_configuration(NULL);
    assert_is_no_configuration(&(trm_config){0});
    assert_has_no_structures(NULL);
    assert_has_no_structures(&(trm_config){0});
    assert_is_no_configuration(&(trm_config){.structures = &trm_modern_structures});
    assert_is_no_configuration(
        &(trm_config){.structures = &trm_pack_structures, .cities = &trm_tall_cities});
    assert_int_equal(trm_dimension_size(NULL, TRM_OVERWORLD), 0);
    assert_null(trm_terrain_name(NULL));
    assert_int_equal(trm_sea_level(NULL), 0);
    assert_null(trm_terrain_biome(NULL, 0));
    assert_string_equal(trm_check_cities(NULL), "builder");
    assert_int_equal(trm_seed_from_text(NULL), 0);
}

static void a_pack_that_did_not_open_is_refused(void **state) {
    (void)state;
    trm_pack pack = {0};
    trm_world *world = NULL;
    WRONG(trm_open_pack(NULL, out, sizeof out));
    assert_int_not_equal(trm_open_pack(&pack, NULL, sizeof out), TRM_OK);
    assert_int_equal(trm_open_pack(&pack, out, 0), TRM_ERR_DATA);
    trm_config config = modern_config(1, 0);
    config.pack = &pack;
    assert_int_equal(trm_open(&world, &config, work, sizeof work), TRM_ERR_DATA);
    assert_null(trm_structure_name(&config, (trm_structure_type)1000));
    assert_int_equal(trm_structure_named(&config, "a:b"), TRM_ANY_STRUCTURE);
}

static void rules_and_packs_need_structures(void **state) {
    (void)state;
    byte_buffer blob = sample_load("stored/watchtower-1.bin");
    trm_pack pack;
    trm_world *world = NULL;
    assert_int_equal(trm_open_pack(&pack, blob.bytes, blob.count), TRM_OK);
    WRONG(
        trm_open(&world, &(trm_config){.terrain = &trm_classic, .pack = &pack}, work, sizeof work));
    WRONG(trm_open(&world, &(trm_config){.terrain = &trm_classic, .rules = &(trm_rules){0}}, work,
                   sizeof work));
    buffer_free(&blob);
}

static void a_configuration_with_wild_values_is_refused(void **state) {
    const trm_config *const good = *state;
    trm_world *world = NULL;
    trm_structure_type type = TRM_VILLAGE;
    int32_t y = 0;
    WRONG(trm_open(NULL, good, work, sizeof work));
    assert_int_equal(trm_open(&world, good, NULL, SIZE_MAX), TRM_ERR_ARENA);
    assert_int_equal(trm_arena_regions(good, SIZE_MAX, NULL), 0);
    WRONG(trm_dimension_range(good, TRM_END, NULL, &y));
    WRONG(trm_dimension_range(good, TRM_END, &y, NULL));
    WRONG(trm_find_structure(good, NULL, &type));
    WRONG(trm_find_structure(good, "village", NULL));
    assert_int_equal(trm_structure_named(good, NULL), TRM_ANY_STRUCTURE);
    for (const int32_t *value = wild; value < wild + TRM_COUNT(wild); value++) {
        trm_config config = *good;
        config.size = *value;
        assert_int_equal(trm_open(&world, &config, work, sizeof work), TRM_ERR_SIZE);
        assert_int_equal(trm_dimension_size(&config, TRM_NETHER), 0);
        config = *good;
        config.edition = (trm_edition)*value;
        WRONG(trm_open(&world, &config, work, sizeof work));
        assert_int_equal(trm_dimension_size(good, (trm_dimension)*value), 0);
        WRONG(trm_dimension_range(good, (trm_dimension)*value, &y, &y));
        assert_null(trm_structure_name(good, (trm_structure_type)*value));
        assert_int_equal(trm_structure_dimension(good, (trm_structure_type)*value), TRM_OVERWORLD);
        assert_false(trm_biome_is(trm_any_biome(0), (trm_biome_tag)*value));
    }
}

static trm_status open_with(const trm_config *good, trm_rules rules) {
    trm_config config = *good;
    trm_world *world = NULL;
    config.rules = &rules;
    return trm_open(&world, &config, work, sizeof work);
}

static void rules_with_wild_values_are_refused(void **state) {
    const trm_config *const good = *state;
    WRONG(open_with(good, (trm_rules){.start_count = 1}));
    WRONG(open_with(good, (trm_rules){.custom_count = 1}));
    for (const int32_t *value = wild; value < wild + TRM_COUNT(wild); value++) {
        const int32_t v = *value;
        const trm_custom_part part = {.box = {v, v, v, v, v, v}};
        const trm_forced_start starts[] = {{(trm_structure_type)v, 0, 0}, {TRM_VILLAGE, v, v}};
        const trm_custom_structure customs[] = {
            {.dimension = (trm_dimension)v},   {.origin = {0, v, 0}}, {.origin = {v, 0, v}},
            {.parts = &part, .part_count = 1}, {.part_count = 1},     {.turns = 4}};
        for (size_t i = 0; i < TRM_COUNT(starts); i++)
            assert_int_not_equal(
                open_with(good, (trm_rules){.starts = &starts[i], .start_count = 1}),
                TRM_ERR_ARENA);
        for (size_t i = 0; i < TRM_COUNT(customs); i++)
            assert_int_not_equal(
                open_with(good, (trm_rules){.customs = &customs[i], .custom_count = 1}),
                TRM_ERR_ARENA);
    }
    /* Valid rules get as far as the arena, which is too small. */
    assert_int_equal(open_with(good, (trm_rules){0}), TRM_ERR_ARENA);
}

static void a_missing_world_is_refused(void **state) {
    (void)state;
    const trm_position at = {0};
    trm_position feet;
    trm_start start = {0};
    trm_piece piece;
    trm_city_chunk city;
    const trm_spawn *spawns = NULL;
    size_t count = 0;
    int32_t number = 0;
    WRONG(trm_begin(NULL, TRM_OVERWORLD, 0, 0));
    WRONG(trm_begin_until(NULL, TRM_OVERWORLD, 0, 0, TRM_STAGE_FULL));
    WRONG(trm_step(NULL));
    WRONG(trm_step_for(NULL, UINT32_MAX));
    WRONG(trm_generate(NULL, TRM_OVERWORLD, 0, 0));
    assert_int_equal(trm_next_stage(NULL), TRM_STAGE_BIOMES);
    trm_abandon(NULL);
    assert_null(trm_result(NULL));
    assert_int_equal(trm_cuts(NULL), 0);
    WRONG(trm_biome_at(NULL, TRM_OVERWORLD, 0, 0, out));
    WRONG(trm_biome_map(NULL, &(trm_area){0}, out));
    WRONG(trm_ground_at(NULL, TRM_OVERWORLD, 0, 0, &number));
    WRONG(trm_each_start(NULL, TRM_OVERWORLD, TRM_VILLAGE, NULL, count_start, &number));
    WRONG(trm_start_piece(NULL, &start, 0, &piece));
    WRONG(trm_nearest_start(NULL, TRM_OVERWORLD, TRM_VILLAGE, 0, 0, &start));
    WRONG(trm_structure_at(NULL, TRM_OVERWORLD, at, &start, &piece));
    WRONG(trm_spawns_at(NULL, TRM_OVERWORLD, at, &spawns, &count));
    WRONG(trm_spawn_point(NULL, &feet));
    WRONG(trm_safe_spawn_point(NULL, &feet));
    WRONG(trm_save_structures(NULL, NULL, out, sizeof out, &count));
    WRONG(trm_load_structures(NULL, out, sizeof out));
    WRONG(trm_city_at(NULL, 0, 0, &city));
    WRONG(trm_nearest_in_city(NULL, TRM_CITY_STREET, 0, 0, 1, &city));
}

static void a_query_without_room_for_its_answer_is_refused(void **state) {
    test_world opened = open_test_world(*state, SMALLEST);
    trm_world *const world = opened.world;
    const trm_position at = {0};
    trm_piece piece;
    const trm_spawn *spawns = NULL;
    size_t count = 0;
    WRONG(trm_biome_at(world, TRM_OVERWORLD, 0, 0, NULL));
    WRONG(trm_biome_map(world, NULL, out));
    WRONG(trm_biome_map(world, &(trm_area){0}, NULL));
    WRONG(trm_ground_at(world, TRM_OVERWORLD, 0, 0, NULL));
    WRONG(trm_each_start(world, TRM_OVERWORLD, TRM_VILLAGE, NULL, NULL, NULL));
    WRONG(trm_start_piece(world, NULL, 0, &piece));
    WRONG(trm_start_piece(world, &(trm_start){0}, 0, NULL));
    WRONG(trm_nearest_start(world, TRM_OVERWORLD, TRM_VILLAGE, 0, 0, NULL));
    WRONG(trm_structure_at(world, TRM_OVERWORLD, at, NULL, &piece));
    WRONG(trm_spawns_at(world, TRM_OVERWORLD, at, NULL, &count));
    WRONG(trm_spawns_at(world, TRM_OVERWORLD, at, &spawns, NULL));
    WRONG(trm_spawn_point(world, NULL));
    WRONG(trm_safe_spawn_point(world, NULL));
    WRONG(trm_save_structures(world, NULL, out, sizeof out, NULL));
    assert_int_not_equal(trm_save_structures(world, &(trm_area){0}, NULL, sizeof out, &count),
                         TRM_OK);
    assert_int_not_equal(trm_load_structures(world, NULL, sizeof out), TRM_OK);
    WRONG(trm_city_at(world, 0, 0, NULL));
    WRONG(trm_nearest_in_city(world, TRM_CITY_STREET, 0, 0, 1, NULL));
    close_test_world(&opened);
}

static void assert_is_outside(trm_world *world, int32_t x, int32_t z) {
    const trm_position at = {x, 64, z};
    const trm_area area = {x, z, x, z};
    trm_start start = {.chunk_x = x, .chunk_z = z};
    trm_piece piece;
    trm_city_chunk city;
    const trm_spawn *spawns = NULL;
    size_t count = 0;
    int32_t number = 0;
    OUTSIDE(trm_begin(world, TRM_OVERWORLD, x, z));
    OUTSIDE(trm_generate(world, TRM_END, x, z));
    OUTSIDE(trm_biome_at(world, TRM_NETHER, x, z, out));
    OUTSIDE(trm_biome_map(world, &area, out));
    OUTSIDE(trm_ground_at(world, TRM_OVERWORLD, x, z, &number));
    OUTSIDE(trm_start_piece(world, &start, 0, &piece));
    OUTSIDE(trm_nearest_start(world, TRM_OVERWORLD, TRM_VILLAGE, x, z, &start));
    OUTSIDE(trm_structure_at(world, TRM_OVERWORLD, at, &start, &piece));
    OUTSIDE(trm_spawns_at(world, TRM_NETHER, at, &spawns, &count));
    OUTSIDE(trm_city_at(world, x, z, &city));
    OUTSIDE(trm_nearest_in_city(world, TRM_CITY_STREET, x, z, 1, &city));
    /* An area may reach beyond the world; there is just nothing in it. */
    assert_int_equal(
        trm_each_start(world, TRM_OVERWORLD, TRM_ANY_STRUCTURE, &area, count_start, &number),
        TRM_OK);
    assert_int_equal(number, 0);
    assert_int_equal(trm_save_structures(world, &area, out, sizeof out, &count), TRM_OK);
}

static void assert_is_in_no_enum(trm_world *world, int32_t value) {
    const trm_dimension dimension = (trm_dimension)value;
    const trm_structure_type type = (trm_structure_type)value;
    const trm_position at = {0};
    trm_start start;
    trm_piece piece;
    trm_city_chunk city;
    const trm_spawn *spawns = NULL;
    size_t count = 0;
    int32_t number = 0;
    WRONG(trm_generate(world, dimension, 0, 0));
    WRONG(trm_begin_until(world, TRM_OVERWORLD, 0, 0, (trm_stage)value));
    WRONG(trm_biome_at(world, dimension, 0, 0, out));
    WRONG(trm_ground_at(world, dimension, 0, 0, &number));
    WRONG(trm_each_start(world, dimension, TRM_VILLAGE, NULL, count_start, &number));
    WRONG(trm_each_start(world, TRM_OVERWORLD, type, NULL, count_start, &number));
    WRONG(trm_start_piece(world, &(trm_start){.dimension = dimension}, 0, &piece));
    WRONG(trm_start_piece(world, &(trm_start){.type = type}, 0, &piece));
    WRONG(trm_nearest_start(world, dimension, TRM_VILLAGE, 0, 0, &start));
    WRONG(trm_nearest_start(world, TRM_OVERWORLD, type, 0, 0, &start));
    WRONG(trm_structure_at(world, dimension, at, &start, &piece));
    WRONG(trm_spawns_at(world, dimension, at, &spawns, &count));
    WRONG(trm_nearest_in_city(world, (trm_city_use)value, 0, 0, 1, &city));
}

static void wild_values_are_refused_and_harm_no_world(void **state) {
    test_world opened = open_test_world(*state, SMALLEST);
    trm_world *const world = opened.world;
    const uint64_t hash = trm_chunk_hash(chunk_until(world, TRM_OVERWORLD, 1, 1, TRM_STAGE_FULL));
    trm_start start;
    trm_piece piece;
    assert_int_equal(trm_nearest_start(world, TRM_NETHER, TRM_FORTRESS, 0, 0, &start), TRM_OK);
    assert_int_equal(trm_start_piece(world, &start, UINT16_MAX, &piece), TRM_ERR_NOT_FOUND);
    assert_is_in_no_enum(world, 1000);
    for (const int32_t *value = wild; value < wild + TRM_COUNT(wild); value++) {
        const trm_position high = {start.position.x, *value, start.position.z};
        assert_int_equal(trm_structure_at(world, TRM_NETHER, high, &start, NULL),
                         TRM_ERR_NOT_FOUND);
        assert_is_outside(world, *value, 0);
        assert_is_outside(world, 0, *value);
        assert_is_in_no_enum(world, *value);
    }
    WRONG(trm_biome_map(world, &(trm_area){1, 1, 0, 0}, out));
    WRONG(trm_nearest_in_city(world, TRM_CITY_STREET, 0, 0, INT32_MIN, &(trm_city_chunk){0}));
    assert_int_equal(trm_chunk_hash(trm_result(world)), hash);
    assert_int_equal(trm_chunk_hash(chunk_until(world, TRM_OVERWORLD, 1, 1, TRM_STAGE_FULL)), hash);
    close_test_world(&opened);
}

static void assert_has_no_blocks(const trm_chunk *chunk) {
    const trm_layout layout = {.y_stride = 1, .element_bytes = 1};
    assert_int_equal(trm_height(chunk, TRM_WORLD_SURFACE, 0, 0), INT32_MIN);
    assert_int_equal(trm_height(chunk, TRM_OCEAN_FLOOR_WG, 0, 0), INT32_MIN);
    WRONG(trm_copy_column(chunk, 0, 0, &layout, out));
    WRONG(trm_copy_section(chunk, 0, &layout, out));
    WRONG(trm_copy_legacy_section(chunk, 0, out, out + 4096));
}

static void a_missing_chunk_is_refused(void **state) {
    (void)state;
    trm_item items[TRM_CONTAINER_SLOTS];
    assert_has_no_blocks(NULL);
    assert_has_no_blocks(&(trm_chunk){0});
    assert_int_equal(trm_chunk_hash(NULL), 0);
    assert_int_equal(trm_chunk_hash(&(trm_chunk){0}), 0);
    assert_null(trm_block_name(NULL, 0));
    assert_null(trm_copy_palette(NULL, work));
    assert_int_equal(trm_entity_items(NULL, items), 0);
    assert_int_equal(trm_entity_items(&(trm_entity){.loot = &(trm_loot){0}}, NULL), 0);
    const trm_loot without_lists = {.item_count = 1, .entry_count = 1, .min_draws = 1};
    assert_int_equal(trm_entity_items(&(trm_entity){.loot = &without_lists}, items), 0);
    const trm_loot without_id = {
        .entries = &(trm_loot_entry){NULL, 1, 1, 1}, .entry_count = 1, .min_draws = 1};
    assert_int_equal(trm_entity_items(&(trm_entity){.loot = &without_id}, items), 0);
    WRONG(trm_light(NULL, 0, 1, work, out, out + 2048));
    WRONG(trm_light((const trm_chunk *[9]){0}, 0, 1, work, out, out + 2048));
    WRONG(trm_light((const trm_chunk *[9]){[4] = &(trm_chunk){0}}, 0, 0, work, out, out + 2048));
    assert_null(trm_biome_name(UINT8_MAX));
    assert_null(trm_any_biome_name(UINT8_MAX));
    assert_null(trm_any_biome(UINT8_MAX));
}

static void a_place_beyond_a_chunk_is_refused(void **state) {
    test_world opened = open_test_world(*state, SMALLEST);
    const trm_layout layout = {.y_stride = 1, .element_bytes = 1};
    assert_has_no_blocks(chunk_until(opened.world, TRM_OVERWORLD, 0, 0, TRM_STAGE_BIOMES));
    const trm_chunk *const chunk = chunk_until(opened.world, TRM_OVERWORLD, 0, 0, TRM_STAGE_FULL);
    const trm_chunk *const around[9] = {[4] = chunk};
    assert_int_equal(trm_height(chunk, TRM_MOTION_BLOCKING_NO_LEAVES + 1, 0, 0), INT32_MIN);
    assert_int_equal(trm_height(chunk, TRM_WORLD_SURFACE, 16, 15), INT32_MIN);
    assert_null(trm_copy_palette(chunk->palette, NULL));
    assert_null(trm_copy_palette(chunk->palette, (uint8_t *)work + 1));
    WRONG(trm_copy_column(chunk, 0, 0, NULL, out));
    WRONG(trm_copy_column(chunk, 0, 0, &layout, NULL));
    WRONG(trm_copy_section(chunk, 0, &(trm_layout){.element_bytes = 3}, out));
    WRONG(trm_copy_legacy_section(chunk, 0, NULL, out));
    WRONG(trm_copy_legacy_section(chunk, 0, out, NULL));
    WRONG(trm_light(around, 0, 1, NULL, out, out + 2048));
    WRONG(trm_light(around, 0, 1, work, NULL, out));
    WRONG(trm_light(around, 0, 1, work, out, NULL));
    for (const int32_t *value = wild; value < wild + TRM_COUNT(wild); value++) {
        assert_int_equal(trm_height(chunk, (trm_heightmap)*value, 0, 0), INT32_MIN);
        assert_int_equal(trm_height(chunk, TRM_OCEAN_FLOOR, *value, 0), INT32_MIN);
        assert_int_equal(trm_height(chunk, TRM_OCEAN_FLOOR_WG, 0, *value), INT32_MIN);
        OUTSIDE(trm_copy_column(chunk, *value, *value, &layout, out));
        OUTSIDE(trm_copy_section(chunk, *value, &layout, out));
        assert_int_not_equal(trm_copy_legacy_section(chunk, *value, out, out + 4096), TRM_OK);
        OUTSIDE(trm_light(around, *value, 1, work, out, out + 2048));
        OUTSIDE(trm_light(around, 1, *value, work, out, out + 2048));
    }
    close_test_world(&opened);
}

static void missing_entities_and_saves_are_refused(void **state) {
    (void)state;
    trm_mob mob;
    trm_tags tags;
    trm_save_info info;
    const trm_flash no_memory = trm_memory_flash(NULL, 1 << 16);
    const trm_flash flash = trm_memory_flash(out, sizeof out);
    const trm_chunk chunk = {.entities = &(trm_entity){.id = "pig"}, .entity_count = 1};
    WRONG(trm_entity_mob(0, NULL, 0, &mob));
    WRONG(trm_entity_mob(0, &chunk, 0, NULL));
    assert_int_not_equal(trm_entity_mob(0, &chunk, SIZE_MAX, &mob), TRM_OK);
    assert_int_not_equal(trm_entity_tags(NULL, NULL, &tags), TRM_OK);
    assert_int_not_equal(trm_entity_tags(&(trm_pack){0}, chunk.entities, &tags), TRM_OK);
    assert_int_not_equal(trm_entity_tags(NULL, chunk.entities, NULL), TRM_OK);
    assert_int_not_equal(trm_item_tags(NULL, NULL, &tags), TRM_OK);
    assert_int_not_equal(trm_item_tags(&(trm_pack){0}, &(trm_item){0}, &tags), TRM_OK);
    WRONG(trm_describe_save(NULL, &info));
    WRONG(trm_describe_save(&flash, NULL));
    WRONG(trm_describe_save(&(trm_flash){0}, &info));
    WRONG(trm_describe_save(&no_memory, &info));
    WRONG(trm_erase_save(NULL));
    WRONG(trm_erase_save(&(trm_flash){0}));
}

static void a_profile_may_raise_the_overworld(void **state) {
    (void)state;
    trm_config config = console_config(1, 0);
    assert_int_equal(trm_overworld_height(&config), 128);
    config.cities = &trm_tall_cities;
    assert_int_equal(trm_overworld_height(&config), 256);
    config.terrain = &trm_modern;
    assert_int_equal(trm_overworld_height(&config), 384);
}

#define IN_BOTH(test)                                                                              \
    cmocka_unit_test_prestate(test, &classic), cmocka_unit_test_prestate(test, &modern)

int main(void) {
    trm_config classic = console_config(1, 0);
    trm_config modern = modern_config(1, 0);
    classic.cities = modern.cities = &trm_default_cities;
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(every_status_has_its_own_text),
        cmocka_unit_test(structures_have_names_without_a_terrain),
        cmocka_unit_test(a_missing_configuration_is_refused),
        cmocka_unit_test(a_pack_that_did_not_open_is_refused),
        cmocka_unit_test(rules_and_packs_need_structures),
        IN_BOTH(a_configuration_with_wild_values_is_refused),
        IN_BOTH(rules_with_wild_values_are_refused),
        cmocka_unit_test(a_missing_world_is_refused),
        IN_BOTH(a_query_without_room_for_its_answer_is_refused),
        IN_BOTH(wild_values_are_refused_and_harm_no_world),
        cmocka_unit_test(a_missing_chunk_is_refused),
        IN_BOTH(a_place_beyond_a_chunk_is_refused),
        cmocka_unit_test(missing_entities_and_saves_are_refused),
        cmocka_unit_test(a_profile_may_raise_the_overworld),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
