#include "gen/modern/density/modern_biomes.h"
#include "tests/support/worlds.h"

static const trm_config vast = {.seed = 3, .size = TRM_SIZE_MAX, .terrain = &trm_modern};
static const trm_config high = {.seed = 3, .size = TRM_SIZE_MAX, .terrain = &trm_amplified};
static const trm_config bounded = {.seed = 3, .terrain = &trm_modern};

typedef struct place {
    trm_dimension dimension;
    int32_t x, z;
    uint8_t biome;   /* in the middle of the chunk */
    trm_block block; /* that the carved chunk must hold */
} place;

static const place places[] = {
    {TRM_OVERWORLD, -8, -8, TRM_BIOME_OLD_GROWTH_BIRCH_FOREST, TRM_GRASS_BLOCK},
    {TRM_NETHER, -24, -24, TRM_BIOME_BASALT_DELTAS, TRM_BLACKSTONE},
    {TRM_OVERWORLD, 416, 136, TRM_BIOME_ERODED_BADLANDS, TRM_MODERN_BYTE(TRM_ORANGE_TERRACOTTA)},
    {TRM_END, -48, 48, TRM_BIOME_END_HIGHLANDS, TRM_END_STONE},
    {TRM_OVERWORLD, 256, 184, TRM_BIOME_FROZEN_PEAKS, TRM_SNOW_BLOCK},
    {TRM_NETHER, -16, 32, TRM_BIOME_WARPED_FOREST, TRM_WARPED_NYLIUM},
    {TRM_OVERWORLD, -8, -80, TRM_BIOME_MANGROVE_SWAMP, TRM_MUD},
    {TRM_OVERWORLD, -56, -80, TRM_BIOME_DESERT, TRM_SANDSTONE},
    {TRM_OVERWORLD, 136, 64, TRM_BIOME_FROZEN_OCEAN, TRM_GRAVEL},
};

static const trm_chunk *chunk_at(trm_world *world, const place *at, trm_stage last) {
    return chunk_until(world, at->dimension, at->x, at->z, last);
}

static int32_t count_of(const trm_chunk *chunk, trm_block block) {
    int32_t count = 0;
    for (int32_t i = 0; i < 256 * chunk->height; i++)
        count += chunk->blocks[i] == block;
    return count;
}

/* Pinned while the parity suites agreed with the game's saves. */
static void known_places_keep_their_biomes_and_blocks(void **state) {
    (void)state;
    test_world opened = open_test_world(&vast, PLENTY);
    uint64_t hash = 0;
    for (const place *at = places; at < places + TRM_COUNT(places); at++) {
        const trm_chunk *chunk = chunk_at(opened.world, at, TRM_STAGE_CARVED);
        assert_int_equal(chunk->biomes[8 * 16 + 8], at->biome);
        assert_true(count_of(chunk, at->block) > 0);
        assert_int_equal(chunk->min_y, at->dimension == TRM_OVERWORLD ? -64 : 0);
        hash = hash * 31 + trm_chunk_hash(chunk);
    }
    assert_int_equal(hash, UINT64_C(0x17da03552878a43a));
    close_test_world(&opened);
}

static void arena_order_queries_and_abandoned_chunks_change_nothing(void **state) {
    (void)state;
    test_world busy = open_test_world(&vast, SMALLEST);
    for (const place *at = places; at < places + TRM_COUNT(places); at++) {
        test_world fresh = open_test_world(&vast, PLENTY);
        int32_t ground = 0;
        uint8_t biome = 0;
        chunk_until(busy.world, at->dimension, at->x - 1, at->z, TRM_STAGE_TERRAIN);
        trm_ground_at(busy.world, at->dimension, at->x * 16 + 3, at->z * 16 + 9, &ground);
        trm_begin(busy.world, TRM_OVERWORLD, at->x, at->z + 1);
        for (int32_t steps = (int32_t)(at - places) * 25; steps > 0; steps--)
            trm_step(busy.world);
        trm_begin(busy.world, at->dimension, at->x, at->z);
        for (int32_t steps = 0; trm_step(busy.world) == TRM_BUSY; steps++)
            assert_int_equal(trm_biome_at(busy.world, (trm_dimension)(steps % 3), steps, 0, &biome),
                             TRM_OK);
        assert_int_equal(trm_chunk_hash(trm_result(busy.world)),
                         trm_chunk_hash(chunk_at(fresh.world, at, TRM_STAGE_FULL)));
        close_test_world(&fresh);
    }
    close_test_world(&busy);
}

static int32_t ground_in_chunk(const trm_chunk *chunk, int32_t x, int32_t z) {
    int32_t y = chunk->dimension == TRM_NETHER ? 127 : chunk->min_y + chunk->height - 1;
    while (y >= chunk->min_y && trm_block_at(chunk, x, y, z) > TRM_LAVA)
        y--;
    while (y >= chunk->min_y && trm_block_at(chunk, x, y, z) <= TRM_LAVA)
        y--;
    return y < chunk->min_y ? INT32_MIN : y + 1;
}

static void assert_queries_match(trm_world *world, const trm_chunk *chunk) {
    for (int32_t i = 0; i < 256; i++) {
        const int32_t x = chunk->x * 16 + (i & 15);
        const int32_t z = chunk->z * 16 + (i >> 4);
        int32_t ground = 0;
        uint8_t biome = 0;
        if (trm_ground_at(world, chunk->dimension, x, z, &ground) != TRM_OK)
            ground = INT32_MIN;
        assert_int_equal(ground, ground_in_chunk(chunk, i & 15, i >> 4));
        assert_int_equal(trm_biome_at(world, chunk->dimension, x, z, &biome), TRM_OK);
        assert_int_equal(biome, chunk->biomes[i]);
    }
}

static void queries_agree_with_chunks(void **state) {
    (void)state;
    test_world opened = open_test_world(&vast, SMALLEST);
    for (const place *at = places; at < places + TRM_COUNT(places); at++) {
        assert_queries_match(opened.world, chunk_at(opened.world, at, TRM_STAGE_TERRAIN));
    }
    assert_queries_match(opened.world,
                         chunk_until(opened.world, TRM_END, 20, 0, TRM_STAGE_TERRAIN));
    close_test_world(&opened);
}

static void a_block_has_one_biome_however_it_is_asked(void **state) {
    (void)state;
    test_world opened = open_test_world(&vast, SMALLEST);
    chunk_until(opened.world, TRM_OVERWORLD, 256, 184, TRM_STAGE_BIOMES);
    trm_voronoi zoom;
    trm_voronoi_forget(&zoom);
    trm_biome_set met = {{0}};
    for (int32_t i = 0; i < 256 * 384; i += 5) {
        const trm_position block = {256 * 16 + (i & 15), (i >> 8) - 64, 184 * 16 + (i >> 4 & 15)};
        uint8_t biome = 0;
        trm_new_slice(opened.world);
        assert_true(trm_try_biome_of_block(opened.world, TRM_OVERWORLD, block, &biome));
        assert_int_equal(trm_biome_in_chunk(opened.world, &zoom, block), biome);
        trm_add_biome(&met, biome);
    }
    assert_true(trm_has_biome(&met, TRM_BIOME_DEEP_DARK));
    assert_true(trm_has_biome(&met, TRM_BIOME_FROZEN_PEAKS));
    close_test_world(&opened);
}

/* The sanitizers watch for overflow here. */
static void the_corners_of_the_largest_world_are_ordinary(void **state) {
    (void)state;
    for (int32_t corner = 0; corner < 4; corner++) {
        test_world opened = open_test_world(corner < 2 ? &vast : &high, SMALLEST);
        const int32_t x = corner & 1 ? 32767 : -32768;
        const int32_t z = corner & 2 ? 32767 : -32768;
        for (int32_t dimension = TRM_OVERWORLD; dimension <= TRM_END; dimension++) {
            const trm_chunk *chunk =
                chunk_until(opened.world, (trm_dimension)dimension, x, z, TRM_STAGE_CARVED);
            assert_true(count_of(chunk, TRM_AIR) > 256 * 32);
            assert_true(dimension == TRM_END || count_of(chunk, TRM_BEDROCK) > 512);
        }
        close_test_world(&opened);
    }
}

static void amplified_land_is_higher(void **state) {
    (void)state;
    test_world usual = open_test_world(&vast, SMALLEST);
    test_world raised = open_test_world(&high, SMALLEST);
    int32_t heights[2] = {0};
    assert_int_equal(trm_ground_at(usual.world, TRM_OVERWORLD, 64 * 16, -8 * 16, &heights[0]),
                     TRM_OK);
    assert_int_equal(trm_ground_at(raised.world, TRM_OVERWORLD, 64 * 16, -8 * 16, &heights[1]),
                     TRM_OK);
    assert_true(heights[0] > 80 && heights[1] > heights[0] + 20);
    close_test_world(&usual);
    close_test_world(&raised);
}

static void a_named_size_ends_in_sea_and_walls(void **state) {
    (void)state;
    test_world opened = open_test_world(&bounded, SMALLEST);
    for (int32_t z = -432; z < 432; z += 16) {
        int32_t ground = 0;
        assert_int_equal(trm_ground_at(opened.world, TRM_OVERWORLD, -425, z, &ground), TRM_OK);
        assert_true(ground < 60);
    }
    const trm_chunk *chunk = chunk_until(opened.world, TRM_OVERWORLD, -27, 0, TRM_STAGE_CARVED);
    for (int32_t y = -64; y < 320; y++)
        assert_int_equal(trm_block_at(chunk, 0, y, 7) > TRM_LAVA, y < 54);
    assert_int_equal(trm_block_at(chunk, 0, 62, 7), TRM_WATER);
    chunk = chunk_until(opened.world, TRM_NETHER, 8, 0, TRM_STAGE_CARVED);
    for (int32_t y = 0; y < 128; y++)
        assert_int_equal(trm_block_at(chunk, 15, y, 7), TRM_BEDROCK);
    close_test_world(&opened);
}

static void dimensions_have_the_worlds_size_above_large(void **state) {
    (void)state;
    trm_config config = {.size = TRM_SIZE_LARGE, .terrain = &trm_modern};
    assert_int_equal(trm_dimension_size(&config, TRM_NETHER), 40);
    assert_int_equal(trm_dimension_size(&config, TRM_END), 18);
    config.size += 2;
    assert_int_equal(trm_dimension_size(&config, TRM_NETHER), config.size);
    assert_int_equal(trm_dimension_size(&config, TRM_END), config.size);
}

static void a_player_starts_on_dry_land(void **state) {
    (void)state;
    for (int64_t seed = 1; seed <= 4; seed++) {
        const trm_config config = {
            .seed = seed, .size = seed & 1 ? 4096 : 0, .terrain = &trm_modern};
        test_world opened = open_test_world(&config, PLENTY);
        trm_position feet;
        assert_int_equal(trm_spawn_point(opened.world, &feet), TRM_OK);
        const trm_chunk *chunk =
            chunk_until(opened.world, TRM_OVERWORLD, feet.x >> 4, feet.z >> 4, TRM_STAGE_TERRAIN);
        assert_int_equal(trm_block_at(chunk, feet.x & 15, feet.y - 1, feet.z & 15), TRM_STONE);
        assert_int_equal(trm_block_at(chunk, feet.x & 15, feet.y, feet.z & 15), TRM_AIR);
        close_test_world(&opened);
    }
}

static void classic_structures_are_refused(void **state) {
    (void)state;
    const trm_config config = {.terrain = &trm_modern, .structures = &trm_console_structures};
    assert_int_equal(trm_arena_bytes(&config), 0);
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(known_places_keep_their_biomes_and_blocks),
        cmocka_unit_test(arena_order_queries_and_abandoned_chunks_change_nothing),
        cmocka_unit_test(queries_agree_with_chunks),
        cmocka_unit_test(a_block_has_one_biome_however_it_is_asked),
        cmocka_unit_test(the_corners_of_the_largest_world_are_ordinary),
        cmocka_unit_test(amplified_land_is_higher),
        cmocka_unit_test(a_named_size_ends_in_sea_and_walls),
        cmocka_unit_test(dimensions_have_the_worlds_size_above_large),
        cmocka_unit_test(a_player_starts_on_dry_land),
        cmocka_unit_test(classic_structures_are_refused),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
