#include "tests/support/worlds.h"

#include "gen/block/classic_blocks.h"
#include "gen/core/random.h"

#include <stdlib.h>
#include <string.h>

#define SIDE 48
#define MAX_HEIGHT 128
#define ROOM (MAX_HEIGHT + 16) /* light may pass over the top */
#define CELLS (SIDE * SIDE * ROOM)
#define SECTION_BYTES ((size_t)2048)

typedef struct scene {
    trm_block blocks[9][256 * MAX_HEIGHT];
    trm_chunk chunks[9];
    const trm_chunk *around[9];
    trm_block_kind kinds[CELLS];
    uint8_t flooded[CELLS];
    TRM_ARENA(work, TRM_LIGHT_BYTES);
    uint8_t sky[MAX_HEIGHT * 128], block[MAX_HEIGHT * 128];
} scene;

static scene *new_scene(trm_dimension dimension, int32_t height) {
    scene *const made = calloc(1, sizeof *made);
    assert_non_null(made);
    for (int32_t i = 0; i < 9; i++) {
        made->chunks[i] = (trm_chunk){.min_y = -16,
                                      .height = height,
                                      .dimension = dimension,
                                      .palette = &trm_classic_palette,
                                      .blocks = made->blocks[i]};
        made->around[i] = &made->chunks[i];
    }
    memset(made->work, 0xA5, sizeof made->work);
    return made;
}

static int32_t cell_at(int32_t x, int32_t y, int32_t z) {
    return (z * SIDE + x) * ROOM + y;
}

static void list_kinds(scene *at) {
    for (int32_t cell = 0; cell < CELLS; cell++) {
        const int32_t x = cell / ROOM % SIDE;
        const int32_t y = cell % ROOM;
        const int32_t z = cell / ROOM / SIDE;
        const trm_chunk *const chunk = at->around[z / 16 * 3 + x / 16];
        trm_block block = chunk ? TRM_AIR : TRM_STONE;
        if (chunk && y < chunk->height)
            block = trm_block_at(chunk, x % 16, y + chunk->min_y, z % 16);
        at->kinds[cell] = trm_classic_kinds[block];
    }
}

static void offer(scene *at, int32_t x, int32_t y, int32_t z, int32_t level) {
    if (x < 0 || x >= SIDE || y < 0 || y >= ROOM || z < 0 || z >= SIDE)
        return;
    const int32_t cell = cell_at(x, y, z);
    const int32_t left = level - trm_max(at->kinds[cell].opacity, 1);
    if (left > at->flooded[cell])
        at->flooded[cell] = (uint8_t)left;
}

static void flood(scene *at) {
    for (int32_t level = 15; level > 1; level--) {
        for (int32_t cell = 0; cell < CELLS; cell++) {
            if (at->flooded[cell] != level)
                continue;
            for (int32_t step = -1; step <= 1; step += 2) {
                offer(at, cell / ROOM % SIDE + step, cell % ROOM, cell / ROOM / SIDE, level);
                offer(at, cell / ROOM % SIDE, cell % ROOM + step, cell / ROOM / SIDE, level);
                offer(at, cell / ROOM % SIDE, cell % ROOM, cell / ROOM / SIDE + step, level);
            }
        }
    }
}

static void flood_blocks(scene *at) {
    for (int32_t cell = 0; cell < CELLS; cell++)
        at->flooded[cell] = at->kinds[cell].emission;
    flood(at);
}

static void flood_sky(scene *at) {
    memset(at->flooded, 0, sizeof at->flooded);
    if (at->chunks[4].dimension != TRM_OVERWORLD)
        return;
    for (int32_t column = 0; column < CELLS; column += ROOM)
        for (int32_t y = ROOM - 1; y >= 0 && at->kinds[column + y].opacity == 0; y--)
            at->flooded[column + y] = 15;
    flood(at);
}

static void assert_flooded(const scene *at, const uint8_t *nibbles) {
    for (int32_t i = 0; i < 256 * at->chunks[4].height; i++) {
        const int32_t expected = at->flooded[cell_at(16 + i % 16, i / 256, 16 + i / 16 % 16)];
        if ((nibbles[i / 2] >> i % 2 * 4 & 15) != expected)
            fail_msg("%d,%d,%d should have %d", i % 16, i / 256, i / 16 % 16, expected);
    }
}

/* The whole chunk at once, then each section alone. */
static void assert_lit_as_flooded(scene *at) {
    const int32_t sections = at->chunks[4].height / 16;
    assert_int_equal(trm_light(at->around, 0, sections, at->work, at->sky, at->block), TRM_OK);
    list_kinds(at);
    flood_blocks(at);
    assert_flooded(at, at->block);
    flood_sky(at);
    assert_flooded(at, at->sky);
    for (int32_t section = 0; section < sections; section++) {
        uint8_t sky[SECTION_BYTES];
        uint8_t block[SECTION_BYTES];
        assert_int_equal(trm_light(at->around, section, 1, at->work, sky, block), TRM_OK);
        assert_memory_equal(sky, at->sky + (size_t)section * SECTION_BYTES, SECTION_BYTES);
        assert_memory_equal(block, at->block + (size_t)section * SECTION_BYTES, SECTION_BYTES);
    }
}

static void generated_chunks_are_lit_as_by_a_flood_fill(void **state) {
    (void)state;
    test_world opened = open_test_world(&(trm_config){.seed = 1, .terrain = &trm_classic}, PLENTY);
    for (int32_t round = 0; round < 5; round++) {
        scene *const at = new_scene((trm_dimension)(round % 3), MAX_HEIGHT);
        for (int32_t i = 0; i < 9; i++) {
            const trm_chunk *const chunk = chunk_until(opened.world, at->chunks[4].dimension,
                                                       round + i % 3, i / 3, TRM_STAGE_FULL);
            memcpy(at->blocks[i], chunk->blocks, sizeof at->blocks[i]);
        }
        assert_lit_as_flooded(at);
        free(at);
    }
    close_test_world(&opened);
}

static trm_block random_block(trm_random *random, int32_t stone_percent, int32_t rarity) {
    static const trm_block rare[] = {TRM_LAVA,  TRM_GLOWSTONE,      TRM_TORCH,
                                     TRM_WATER, TRM_BROWN_MUSHROOM, TRM_REDSTONE_WALL_TORCH};
    if (trm_random_below(random, rarity) == 0)
        return rare[trm_random_below(random, (int32_t)TRM_COUNT(rare))];
    return trm_random_below(random, 100) < stone_percent ? TRM_STONE : TRM_AIR;
}

/* From open air with a few lamps, where light goes furthest, to mazes full of them. */
static void random_scenes_are_lit_as_by_a_flood_fill(void **state) {
    (void)state;
    static const int32_t stone_percents[] = {0, 1, 20, 55};
    static const int32_t rarities[] = {8000, 900, 30};
    trm_random random = trm_random_from(7);
    for (int32_t round = 0; round < 12; round++) {
        scene *const at = new_scene(TRM_OVERWORLD, round % 2 ? 80 : 64);
        for (int32_t i = 0; i < 9 * 256 * MAX_HEIGHT; i++)
            at->blocks[i % 9][i / 9] =
                random_block(&random, stone_percents[round % 4], rarities[round % 3]);
        if (round < 9 && round != 4)
            at->around[round] = NULL;
        assert_lit_as_flooded(at);
        free(at);
    }
}

static void no_block_takes_part_of_the_light(void **state) {
    (void)state;
    for (int32_t block = 0; block < TRM_BLOCK_COUNT; block++)
        assert_true(trm_classic_kinds[block].opacity <= 1 ||
                    trm_classic_kinds[block].opacity == 15);
}

static void a_byte_that_the_palette_lacks_is_refused(void **state) {
    (void)state;
    /* In the section that is lit, and as a roof far above it. */
    for (int32_t y = 3; y < 128; y += 120) {
        scene *const at = new_scene(TRM_OVERWORLD, 128);
        assert_int_equal(trm_light(at->around, 0, 1, at->work, at->sky, at->block), TRM_OK);
        at->blocks[4][y] = 255;
        assert_int_equal(trm_light(at->around, 0, 1, at->work, at->sky, at->block), TRM_ERR_DATA);
        free(at);
    }
}

static void wrong_calls_are_refused(void **state) {
    (void)state;
    scene *const at = new_scene(TRM_OVERWORLD, 32);
    assert_int_equal(trm_light(at->around, 1, 2, at->work, at->sky, at->block), TRM_ERR_OUTSIDE);
    assert_int_equal(trm_light(at->around, -1, 1, at->work, at->sky, at->block), TRM_ERR_OUTSIDE);
    assert_int_equal(trm_light(at->around, 0, 1, NULL, at->sky, at->block), TRM_ERR_ARGUMENT);
    assert_int_equal(trm_light(at->around, 0, 1, (uint8_t *)at->work + 4, at->sky, at->block),
                     TRM_ERR_ARENA);
    at->chunks[0].height = 16;
    assert_int_equal(trm_light(at->around, 0, 1, at->work, at->sky, at->block), TRM_ERR_ARGUMENT);
    at->around[4] = NULL;
    assert_int_equal(trm_light(at->around, 0, 1, at->work, at->sky, at->block), TRM_ERR_ARGUMENT);
    free(at);
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(generated_chunks_are_lit_as_by_a_flood_fill),
        cmocka_unit_test(random_scenes_are_lit_as_by_a_flood_fill),
        cmocka_unit_test(no_block_takes_part_of_the_light),
        cmocka_unit_test(a_byte_that_the_palette_lacks_is_refused),
        cmocka_unit_test(wrong_calls_are_refused),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
