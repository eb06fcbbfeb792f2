/* The farthest chunks of the largest world, with the most awkward seeds. Under `make sanitize`
 * this also shows that nothing overflows there. */
#include "gen/block/palette.h"
#include "tests/support/worlds.h"

#define NEAR_CHUNKS 100 /* the yardstick lies beyond the End's ring of void */
#define INSET_CHUNKS 6  /* clear of the sea and the walls at the border */
#define MAX_HEIGHT 384

static const int64_t seeds[] = {INT64_MIN, INT64_MAX, 0, -1};

/* A step is a pair of neighbours along x of which just one is solid. */
typedef struct land_survey {
    int64_t blocks, solid, steps;
    int64_t border_steps;      /* between two chunks */
    int64_t next_border_steps; /* one block to the west of that, and one to the east */
} land_survey;

static bool is_solid(const trm_chunk *chunk, int32_t x, int32_t y, int32_t z) {
    return chunk->palette->kinds[trm_block_at(chunk, x, y + chunk->min_y, z)].material == TRM_SOLID;
}

static int32_t steps_east_of(const trm_chunk *chunk, int32_t x) {
    int32_t steps = 0;
    for (int32_t z = 0; z < 16; z++)
        for (int32_t y = 0; y < chunk->height; y++)
            steps += is_solid(chunk, x, y, z) != is_solid(chunk, x + 1, y, z);
    return steps;
}

static void survey_chunk(land_survey *survey, const trm_chunk *chunk) {
    for (int32_t x = 0; x < 16; x += 2) {
        survey->steps += steps_east_of(chunk, x);
        for (int32_t z = 0; z < 16; z++)
            for (int32_t y = 0; y < chunk->height; y++)
                survey->solid += is_solid(chunk, x, y, z);
        survey->blocks += 16 * chunk->height;
    }
}

/* Surveys a chunk and the one to its east. */
static void survey_pair(land_survey *survey, trm_world *world, trm_dimension dimension,
                        int32_t chunk_x, int32_t chunk_z) {
    bool east_face[16][MAX_HEIGHT];
    const trm_chunk *chunk = chunk_until(world, dimension, chunk_x, chunk_z, TRM_STAGE_CARVED);
    const int32_t height = chunk->height;
    survey_chunk(survey, chunk);
    survey->next_border_steps += steps_east_of(chunk, 14);
    for (int32_t z = 0; z < 16; z++)
        for (int32_t y = 0; y < height; y++)
            east_face[z][y] = is_solid(chunk, 15, y, z);

    chunk = chunk_until(world, dimension, chunk_x + 1, chunk_z, TRM_STAGE_CARVED);
    survey_chunk(survey, chunk);
    survey->next_border_steps += steps_east_of(chunk, 0);
    for (int32_t z = 0; z < 16; z++)
        for (int32_t y = 0; y < height; y++)
            survey->border_steps += east_face[z][y] != is_solid(chunk, 0, y, z);
}

static int32_t corner_x(int32_t corner, int32_t half) {
    return corner & 1 ? half - 1 : -half;
}

static int32_t corner_z(int32_t corner, int32_t half) {
    return corner & 2 ? half - 1 : -half;
}

static void assert_bedrock_floor(const trm_chunk *chunk) {
    for (int32_t column = 0; column < 256; column++) {
        const trm_block lowest = trm_block_at(chunk, column % 16, chunk->min_y, column / 16);
        assert_string_equal(trm_block_name(chunk->palette, lowest), "bedrock");
    }
}

static void visit_corner(trm_world *world, trm_dimension dimension, int32_t x, int32_t z) {
    const trm_chunk *const chunk = chunk_until(world, dimension, x, z, TRM_STAGE_FULL);
    if (dimension != TRM_END)
        assert_bedrock_floor(chunk);
    uint8_t biome = 0;
    assert_int_equal(trm_biome_at(world, dimension, x * 16 + 15, z * 16, &biome), TRM_OK);
    assert_non_null(trm_any_biome_name(biome));
    int32_t y = 0;
    const trm_status ground = trm_ground_at(world, dimension, x * 16, z * 16 + 15, &y);
    assert_true(ground == TRM_OK || (ground == TRM_ERR_NOT_FOUND && dimension != TRM_OVERWORLD));
    assert_int_equal(trm_begin(world, dimension, x < 0 ? x - 1 : x + 1, z), TRM_ERR_OUTSIDE);
}

/* Each count is of as many blocks, so that they compare. `slack` allows for a small sample. */
static void assert_alike(const char *what, int64_t far, int64_t near, int64_t factor,
                         int64_t slack) {
    if (far > near * factor + slack || near > far * factor + slack)
        fail_msg("%s: %lld in the corners, %lld to compare", what, (long long)far, (long long)near);
}

static void survey_dimension(trm_config config, trm_dimension dimension) {
    const int32_t half = trm_dimension_size(&config, dimension) / 2;
    land_survey far = {0};
    land_survey near = {0};
    for (size_t i = 0; i < sizeof seeds / sizeof *seeds; i++) {
        config.seed = seeds[i];
        test_world opened = open_test_world(&config, SMALLEST);
        for (int32_t corner = 0; corner < 4; corner++) {
            visit_corner(opened.world, dimension, corner_x(corner, half), corner_z(corner, half));
            if (half <= NEAR_CHUNKS)
                continue;
            survey_pair(&far, opened.world, dimension, corner_x(corner, half - INSET_CHUNKS),
                        corner_z(corner, half - INSET_CHUNKS));
            survey_pair(&near, opened.world, dimension, corner_x(corner, NEAR_CHUNKS),
                        corner_z(corner, NEAR_CHUNKS));
        }
        close_test_world(&opened);
    }
    /* Islands are so sparse that sixteen places may well miss them all. */
    const int64_t slack = dimension == TRM_END ? far.blocks / 20 : 0;
    assert_alike("solid blocks", far.solid, near.solid, 2, slack);
    assert_alike("steps", far.steps, near.steps, 3, slack / 20);
    assert_alike("steps at chunk borders", 2 * far.border_steps, far.next_border_steps, 2, 0);
}

static void survey_world(trm_config config) {
    config.size = TRM_SIZE_MAX;
    survey_dimension(config, TRM_OVERWORLD);
    survey_dimension(config, TRM_NETHER);
    survey_dimension(config, TRM_END);
}

static void classic_corners_are_sound(void **state) {
    (void)state;
    trm_config config = {.terrain = &trm_classic, .structures = &trm_console_structures};
    survey_world(config);
    config.edition = TRM_EDITION_JAVA;
    config.large_biomes = true;
    survey_world(config);
}

static void flat_corners_are_sound(void **state) {
    (void)state;
    survey_world((trm_config){.terrain = &trm_flat, .structures = &trm_console_structures});
}

static void modern_corners_are_sound(void **state) {
    (void)state;
    survey_world((trm_config){.terrain = &trm_modern, .structures = &trm_modern_structures});
}

static void amplified_corners_are_sound(void **state) {
    (void)state;
    survey_world((trm_config){
        .terrain = &trm_amplified, .structures = &trm_modern_structures, .large_biomes = true});
}

/* The nearest start lies inside the world, and its chunk can be made. */
static void visit_nearest_start(trm_world *world, trm_dimension dimension, int32_t half,
                                int32_t corner) {
    const int32_t x = corner_x(corner, half) * 16;
    const int32_t z = corner_z(corner, half) * 16;
    trm_start start;
    assert_int_equal(trm_nearest_start(world, dimension, TRM_ANY_STRUCTURE, x, z, &start), TRM_OK);
    assert_in_range(corner & 1 ? half - start.chunk_x : half + start.chunk_x, 0, 200);
    assert_in_range(corner & 2 ? half - start.chunk_z : half + start.chunk_z, 0, 200);
    chunk_until(world, dimension, start.chunk_x, start.chunk_z, TRM_STAGE_FULL);
}

static void structures_reach_the_corners(void **state) {
    (void)state;
    const trm_config configs[] = {
        {.terrain = &trm_classic,
         .structures = &trm_console_structures,
         .edition = TRM_EDITION_JAVA},
        {.terrain = &trm_modern, .structures = &trm_modern_structures},
    };
    for (int32_t i = 0; i < 8; i++) {
        trm_config config = configs[i / 4];
        config.size = TRM_SIZE_MAX;
        config.seed = seeds[i % 4];
        test_world opened = open_test_world(&config, SMALLEST);
        visit_nearest_start(opened.world, TRM_OVERWORLD, TRM_SIZE_MAX / 2, i % 4);
        visit_nearest_start(opened.world, TRM_NETHER, TRM_SIZE_MAX / 2, i % 4);
        if (config.terrain == &trm_modern)
            visit_nearest_start(opened.world, TRM_END, TRM_SIZE_MAX / 2, i % 4);
        close_test_world(&opened);
    }
}

static void cities_reach_the_corners(void **state) {
    (void)state;
    static const trm_terrain *const terrains[] = {&trm_classic, &trm_flat, &trm_modern};
    for (int32_t i = 0; i < 12; i++) {
        const trm_config config = {.seed = seeds[i % 4],
                                   .size = TRM_SIZE_MAX,
                                   .terrain = terrains[i / 4],
                                   .cities = &trm_only_cities};
        const int32_t x = corner_x(i % 4, TRM_SIZE_MAX / 2);
        const int32_t z = corner_z(i % 4, TRM_SIZE_MAX / 2);
        test_world opened = open_test_world(&config, SMALLEST);
        visit_corner(opened.world, TRM_OVERWORLD, x, z);
        trm_city_chunk building;
        assert_int_equal(
            trm_nearest_in_city(opened.world, TRM_CITY_BUILDING, x * 16, z * 16, 200, &building),
            TRM_OK);
        const trm_chunk *const chunk =
            chunk_until(opened.world, TRM_OVERWORLD, building.position.x >> 4,
                        building.position.z >> 4, TRM_STAGE_FULL);
        assert_true(trm_height(chunk, TRM_WORLD_SURFACE, 8, 8) > 4);
        close_test_world(&opened);
    }
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(classic_corners_are_sound),
        cmocka_unit_test(flat_corners_are_sound),
        cmocka_unit_test(modern_corners_are_sound),
        cmocka_unit_test(amplified_corners_are_sound),
        cmocka_unit_test(structures_reach_the_corners),
        cmocka_unit_test(cities_reach_the_corners),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
