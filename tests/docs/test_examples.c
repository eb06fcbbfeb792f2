/* The C examples of the README and the manual. `make check-examples` keeps them word for word. */
#include "tests/support/worlds.h"

#include <terrarium.h>

static int32_t frames;

static void draw_a_frame(void) {
    frames++;
}

static void the_readme_holds_and_edits_a_world(void **state) {
    (void)state;
    static uint8_t sram[32 * 1024];
    const trm_position player = {8, 70, 8};
    frames = 0;

    TRM_STATIC_ARENA(memory, 200 * 1024); /* generator, chunks and light */

    const trm_config config = {
        .seed = trm_seed_from_text("glacier"),
        .terrain = &trm_classic,
        .structures = &trm_console_structures,
    };
    const trm_flash flash = trm_memory_flash(sram, 32 * 1024);
    const trm_level_config view = {.radius = 3, .layers = 64, .flash = &flash};
    trm_level *level;
    trm_level_open(&level, &config, &view, memory, sizeof memory);

    trm_level_focus(level, TRM_OVERWORLD, player);
    while (trm_level_step(level, 40000) == TRM_BUSY) /* a budget of instructions */
        draw_a_frame();

    trm_level_set(level, player, trm_state_named("torch"));
    trm_level_sync(level); /* a power cut now loses nothing */

    assert_true(frames > 100);
    assert_int_equal(trm_level_open(&level, &config, &view, memory, sizeof memory), TRM_OK);
    trm_level_focus(level, TRM_OVERWORLD, player);
    trm_state found = 0;
    while (trm_level_block(level, player, &found) == TRM_BUSY)
        assert_int_equal(trm_level_step(level, 40000), TRM_BUSY);
    assert_int_equal(found, trm_state_named("torch"));
}

static void a_chunk_is_made_between_frames(void **state) {
    (void)state;
    const int32_t x = 3;
    const int32_t z = -2;
    frames = 0;

    TRM_STATIC_ARENA(memory, TRM_CLASSIC_BYTES); /* all the RAM it will ever use */

    const trm_config config = {
        .seed = trm_seed_from_text("glacier"),
        .terrain = &trm_classic,
        .structures = &trm_console_structures,
    };
    trm_world *world;
    trm_open(&world, &config, memory, sizeof memory);

    trm_begin(world, TRM_OVERWORLD, x, z);
    while (trm_step(world) == TRM_BUSY)
        draw_a_frame();
    const trm_chunk *chunk = trm_result(world);

    assert_true(frames > 10);
    assert_int_equal(chunk->x, x);
    assert_string_equal(trm_block_name(chunk->palette, trm_block_at(chunk, 0, 0, 0)), "bedrock");
}

static void a_chunk_is_copied_into_an_engines_array(void **state) {
    (void)state;
    enum { WIDTH = 48, DEPTH = 32, CLASSIC_BEDROCK = 7 };
    static uint8_t blocks[128][DEPTH][WIDTH];
    const int32_t x0 = 32;
    const int32_t z0 = 16;
    test_world opened = open_test_world(&(trm_config){.terrain = &trm_classic}, SMALLEST);
    const trm_chunk *chunk = chunk_until(opened.world, TRM_OVERWORLD, 0, 0, TRM_STAGE_FULL);

    /* An engine that stores blocks[y][z][x], with Minecraft Classic's ids. */
    const trm_layout layout = {
        .ids = trm_classic_ids,
        .x_stride = 1,
        .y_stride = WIDTH * DEPTH,
        .z_stride = WIDTH,
        .element_bytes = 1,
    };
    for (int32_t section = 0; section < chunk->height / 16; section++)
        trm_copy_section(chunk, section, &layout, &blocks[section * 16][z0][x0]);

    assert_int_equal(blocks[0][z0][x0], CLASSIC_BEDROCK);
    assert_int_equal(blocks[0][z0][x0 - 1], 0);
    assert_int_equal(blocks[50][z0 + 9][x0 + 4], trm_classic_ids[trm_block_at(chunk, 4, 50, 9)]);
    close_test_world(&opened);
}

static void a_chunk_is_copied_as_beta_stores_it(void **state) {
    (void)state;
    enum { BETA_BEDROCK = 7 };
    static uint8_t ids[32768];
    static uint8_t metadata[16384];
    static uint8_t sky_light[16384];
    static const uint8_t sky[8 * 2048] = {9};
    const int32_t section = 0;
    test_world opened = open_test_world(&(trm_config){.terrain = &trm_flat}, SMALLEST);
    const trm_chunk *chunk = chunk_until(opened.world, TRM_OVERWORLD, 0, 0, TRM_STAGE_FULL);

    /* Beta stores y fastest, with a byte of id and a nibble of metadata. */
    trm_id_table table;
    trm_fill_ids(&table, chunk->palette, TRM_BETA_IDS); /* again for each chunk's own palette */
    trm_array array = {.first = section * 16, .x_stride = 2048, .y_stride = 1, .z_stride = 128};

    array.bits = 8;
    array.shift = 4;
    trm_copy_ids(chunk, section, &table, &array, ids);
    array.bits = 4;
    array.shift = 0;
    trm_copy_ids(chunk, section, &table, &array, metadata);
    trm_copy_light(&sky[(ptrdiff_t)section * 2048], &array, sky_light);

    assert_int_equal(ids[2048 + 128], BETA_BEDROCK);
    assert_int_equal(ids[15], 0);
    assert_int_equal(sky_light[0], 9);
    close_test_world(&opened);
}

#define RUBY_ORE TRM_OWN_STATE(0, TRM_SOLID, 0)
#define FIREFLIES TRM_OWN_STATE(1, TRM_PLANT, 9)

static void a_block_has_a_state_and_a_kind(void **unused) {
    (void)unused;
    const int32_t x = 1;
    const int32_t y = 0;
    const int32_t z = 2;
    test_world opened_world = open_test_world(&(trm_config){.terrain = &trm_flat}, SMALLEST);
    const trm_chunk *chunk = chunk_until(opened_world.world, TRM_OVERWORLD, 0, 0, TRM_STAGE_FULL);

    const trm_block block = trm_block_at(chunk, x, y, z);
    const trm_state state = trm_palette_state(chunk->palette, block);
    const bool is_solid = trm_is_solid(trm_palette_kind(chunk->palette, block));

    const trm_state door = trm_state_named("oak_door[facing=east]");
    const trm_state opened = trm_state_with(door, "open", "true");

    assert_int_equal(state, trm_state_named("bedrock"));
    assert_true(is_solid);
    assert_int_equal(opened, trm_state_named("oak_door[facing=east,open=true]"));
    assert_true(trm_is_solid(trm_state_kind(RUBY_ORE)));
    assert_int_equal(trm_state_kind(FIREFLIES).emission, 9);
    close_test_world(&opened_world);
}

static const trm_chunk *used;

static void use(const trm_chunk *chunk) {
    used = chunk;
}

static void a_chunk_is_made_on_a_budget(void **state) {
    (void)state;
    test_world opened = open_test_world(&(trm_config){.terrain = &trm_classic}, SMALLEST);
    trm_world *const world = opened.world;
    assert_int_equal(trm_begin(world, TRM_OVERWORLD, 4, 5), TRM_OK);
    for (frames = 0; !used; frames++)
        if (trm_step_for(world, 40000) == TRM_OK) /* once a frame */
            use(trm_result(world));
    assert_true(frames > 10);
    assert_int_equal(used->z, 5);
    close_test_world(&opened);
}

static void a_chunk_is_lit(void **state) {
    (void)state;
    static uint8_t sky[8 * 2048];
    static uint8_t block[8 * 2048];
    test_world opened = open_test_world(&(trm_config){.terrain = &trm_flat}, SMALLEST);
    const trm_chunk *chunk = chunk_until(opened.world, TRM_OVERWORLD, 0, 0, TRM_STAGE_FULL);
    const trm_chunk *const around[9] = {[4] = chunk};

    static TRM_ARENA(work, TRM_LIGHT_BYTES);
    trm_light(around, 0, chunk->height / 16, work, sky, block);

    assert_int_equal(sky[0], 0);
    assert_int_equal(sky[sizeof sky - 1], 0xFF);
    close_test_world(&opened);
}

static void starts_are_forced(void **state) {
    (void)state;
    const trm_config config = {
        .seed = 42, .terrain = &trm_classic, .structures = &trm_console_structures};

    static const trm_forced_start starts[] = {{TRM_VILLAGE, 3, -2}, {TRM_ANY_TEMPLE, 0, 5}};
    static const trm_rules rules = {.starts = starts, .start_count = 2};

    trm_config ruled = config;
    ruled.rules = &rules;
    test_world opened = open_test_world(&ruled, SMALLEST);
    trm_start start;
    assert_int_equal(trm_nearest_start(opened.world, TRM_OVERWORLD, TRM_VILLAGE, 48, -32, &start),
                     TRM_OK);
    assert_int_equal(start.chunk_x, 3);
    assert_int_equal(start.chunk_z, -2);
    close_test_world(&opened);
}

static void a_changed_profile_has_a_station(void **state) {
    (void)state;
    static TRM_ARENA(memory, TRM_CITY_BYTES);
    static trm_city_profile cities;
    cities = trm_default_cities;
    cities.ruin_chance = TRM_CERTAIN / 2;

    const trm_config config = {.seed = 1,
                               .terrain = &trm_classic,
                               .structures = &trm_console_structures,
                               .cities = &cities};
    trm_world *world;
    trm_city_chunk station = {0};
    trm_status status = trm_open(&world, &config, memory, sizeof memory);
    if (status == TRM_OK)
        status = trm_nearest_in_city(world, TRM_CITY_STATION, 0, 0, 20, &station);

    assert_int_equal(status, TRM_OK);
    assert_int_equal(station.use, TRM_CITY_STATION);
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(the_readme_holds_and_edits_a_world),
        cmocka_unit_test(a_chunk_is_made_between_frames),
        cmocka_unit_test(a_chunk_is_copied_into_an_engines_array),
        cmocka_unit_test(a_chunk_is_copied_as_beta_stores_it),
        cmocka_unit_test(a_block_has_a_state_and_a_kind),
        cmocka_unit_test(a_chunk_is_made_on_a_budget),
        cmocka_unit_test(a_chunk_is_lit),
        cmocka_unit_test(starts_are_forced),
        cmocka_unit_test(a_changed_profile_has_a_station),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
