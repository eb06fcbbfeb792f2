#include "gen/biome/biome.h"
#include "gen/core/fixed.h"
#include "tests/support/worlds.h"

typedef struct known_biome {
    int64_t seed;
    int32_t x, z;
    trm_classic_biome biome;
    bool large;
} known_biome;

/* As cubiomes finds them for Minecraft 1.6. */
static const known_biome known[] = {
    {0, -15984, 15984, TRM_FOREST, false},          {0, -15735, -7240, TRM_RIVER, false},
    {0, -15127, -4488, TRM_ICE_MOUNTAINS, false},   {0, -6640, 736, TRM_MUSHROOM_SHORE, false},
    {0, -368, 32, TRM_EXTREME_HILLS_EDGE, false},   {0, -144, 320, TRM_BEACH, false},
    {0, 9689, 7336, TRM_JUNGLE_HILLS, false},       {0, 12111, 1167, TRM_FROZEN_OCEAN, false},
    {0, 15807, 3231, TRM_FROZEN_RIVER, false},      {-1, -7808, -7184, TRM_MUSHROOM_ISLAND, false},
    {1611349139, -13223, -12424, TRM_FOREST, true}, {1611349139, -13217, -12417, TRM_PLAINS, true},
};

static void biomes_are_the_games(void **state) {
    (void)state;
    for (const known_biome *place = known; place < known + TRM_COUNT(known); place++) {
        const trm_config config = {.seed = place->seed,
                                   .size = 4096,
                                   .terrain = &trm_classic,
                                   .large_biomes = place->large};
        test_world opened = open_test_world(&config, SMALLEST);
        uint8_t biome = 0;
        assert_int_equal(trm_biome_at(opened.world, TRM_OVERWORLD, place->x, place->z, &biome),
                         TRM_OK);
        assert_string_equal(trm_biome_name(biome), trm_biome_name((uint8_t)place->biome));
        close_test_world(&opened);
    }
}

static void the_query_agrees_with_chunks(void **state) {
    (void)state;
    test_world opened =
        open_test_world(&(trm_config){.seed = 8, .terrain = &trm_classic}, SMALLEST);
    for (int32_t at = -12; at < 12; at++) {
        const trm_chunk *chunk =
            chunk_until(opened.world, TRM_OVERWORLD, at, -at, TRM_STAGE_BIOMES);
        for (int32_t i = 0; i < 256; i += 3) {
            uint8_t biome = 0;
            trm_biome_at(opened.world, TRM_OVERWORLD, at * 16 + i % 16, -at * 16 + i / 16, &biome);
            assert_int_equal(biome, chunk->biomes[i]);
        }
    }
    close_test_world(&opened);
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(biomes_are_the_games),
        cmocka_unit_test(the_query_agrees_with_chunks),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
