#include "gen/biome/biome.h"
#include "gen/block/classic_blocks.h"
#include "tests/support/worlds.h"

static int32_t ground_in(const trm_chunk *chunk, int32_t x, int32_t z) {
    int32_t y = chunk->dimension == TRM_NETHER ? 120 : 128;
    while (chunk->dimension == TRM_NETHER && y > 0 &&
           trm_block_at(chunk, x, y - 1, z) == TRM_NETHERRACK)
        y--;
    while (y > 0 && trm_material_of(trm_block_at(chunk, x, y - 1, z)) != TRM_SOLID)
        y--;
    return y;
}

static void the_ground_query_agrees_with_chunks(void **state) {
    (void)state;
    test_world opened = open_test_world(
        &(trm_config){.seed = 12345, .size = 18, .terrain = &trm_classic}, SMALLEST);
    for (int32_t place = 0; place < 3 * 18; place++) {
        const trm_dimension dimension = (trm_dimension)(place / 18);
        const trm_chunk *chunk =
            chunk_until(opened.world, dimension, place % 18 - 9, place % 5 - 2, TRM_STAGE_TERRAIN);
        for (int32_t i = 0; i < 256; i++) {
            int32_t y = 0;
            const trm_status status = trm_ground_at(opened.world, dimension, chunk->x * 16 + i % 16,
                                                    chunk->z * 16 + i / 16, &y);
            assert_int_equal(y, ground_in(chunk, i % 16, i / 16));
            assert_int_equal(status, y > 0 ? TRM_OK : TRM_ERR_NOT_FOUND);
        }
    }
    close_test_world(&opened);
}

static void a_console_world_ends_in_a_sea_over_three_layers_of_bedrock(void **state) {
    (void)state;
    test_world opened =
        open_test_world(&(trm_config){.seed = 2, .terrain = &trm_classic}, SMALLEST);
    for (int32_t chunk_z = -27; chunk_z < 27; chunk_z += 5) {
        const trm_chunk *chunk =
            chunk_until(opened.world, TRM_OVERWORLD, 26, chunk_z, TRM_STAGE_CARVED);
        int32_t third_layer = 0;
        for (int32_t i = 0; i < 256; i++) {
            assert_int_equal(trm_block_at(chunk, i % 16, 1, i / 16), TRM_BEDROCK);
            assert_int_not_equal(trm_block_at(chunk, i % 16, 3, i / 16), TRM_BEDROCK);
            third_layer += trm_block_at(chunk, i % 16, 2, i / 16) == TRM_BEDROCK;
        }
        assert_in_range(third_layer, 90, 166);
        for (int32_t y = 3; y < 128; y++) {
            const trm_block above_stone = y < TRM_SEA_LEVEL ? TRM_WATER : TRM_AIR;
            assert_int_equal(trm_block_at(chunk, 15, y, y % 16), y <= 53 ? TRM_STONE : above_stone);
        }
    }
    close_test_world(&opened);
}

static void the_nethers_wall_thins_out_over_four_blocks(void **state) {
    (void)state;
    test_world opened =
        open_test_world(&(trm_config){.seed = 2, .terrain = &trm_classic}, SMALLEST);
    const trm_chunk *chunk = chunk_until(opened.world, TRM_NETHER, -9, 3, TRM_STAGE_CARVED);
    for (int32_t x = 0; x <= 4; x++) {
        int32_t bedrock = 0;
        for (int32_t i = 0; i < 1600; i++)
            bedrock += trm_block_at(chunk, x, 10 + i / 16, i % 16) == TRM_BEDROCK;
        const int32_t leeway = x % 4 ? 80 : 0;
        assert_in_range(bedrock, 1600 - 400 * x - leeway, 1600 - 400 * x + leeway);
    }
    close_test_world(&opened);
}

static void a_flat_world_is_four_layers_of_plains(void **state) {
    (void)state;
    test_world opened = open_test_world(&(trm_config){.terrain = &trm_flat}, SMALLEST);
    const trm_chunk *chunk = chunk_until(opened.world, TRM_OVERWORLD, -27, 0, TRM_STAGE_FULL);
    static const trm_block column[128] = {TRM_BEDROCK, TRM_DIRT, TRM_DIRT, TRM_GRASS_BLOCK};
    for (size_t i = 0; i < 256; i++) {
        assert_memory_equal(&chunk->blocks[i * 128], column, sizeof column);
        assert_int_equal(chunk->biomes[i], TRM_PLAINS);
    }
    close_test_world(&opened);
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(the_ground_query_agrees_with_chunks),

        cmocka_unit_test(a_console_world_ends_in_a_sea_over_three_layers_of_bedrock),
        cmocka_unit_test(the_nethers_wall_thins_out_over_four_blocks),
        cmocka_unit_test(a_flat_world_is_four_layers_of_plains),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
