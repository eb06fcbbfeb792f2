#include "tests/support/cli.h"

#include "gen/block/classic_blocks.h"
#include "tools/export/chunk_store.h"

#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#define HEIGHT 16

static trm_block blocks[9][256 * HEIGHT];
static trm_chunk chunks[9];
static neighbourhood around;

static int clear_chunks(void **state) {
    memset(blocks, 0, sizeof blocks);
    *state = blocks_of_palette(&trm_classic_palette);
    for (size_t i = 0; i < 9; i++) {
        chunks[i] = (trm_chunk){.height = HEIGHT, .blocks = blocks[i]};
        around.chunks[i] = &chunks[i];
        around.blocks[i] = *state;
    }
    return 0;
}

static int free_table(void **state) {
    free(*state);
    return 0;
}

static void put(int32_t x, int32_t y, int32_t z, int32_t block) {
    blocks[4 + (z >> 4) * 3 + (x >> 4)][((z & 15) * 16 + (x & 15)) * HEIGHT + y] = (trm_block)block;
}

/* All other properties must have their defaults. */
static void assert_properties(int32_t x, int32_t y, int32_t z, const char *expected) {
    const block_grid grid = grid_around(&around);
    const trm_state state = joined_state(&grid, (trm_position){x, y, z});
    char spelled[TRM_STATE_NAME_BYTES];
    char names[2][TRM_STATE_NAME_BYTES];
    snprintf(spelled, sizeof spelled, *expected ? "%s[%s]" : "%s%s", trm_state_block(state),
             expected);
    assert_string_equal(trm_state_name(state, names[0]),
                        trm_state_name(trm_state_named(spelled), names[1]));
}

static void fences_and_panes_join_across_borders(void **state) {
    (void)state;
    put(0, 0, 0, TRM_OAK_FENCE);
    put(-1, 0, 0, TRM_OAK_FENCE);
    put(0, 0, -1, TRM_STONE);
    put(1, 0, 0, TRM_NETHER_BRICK_FENCE);
    put(0, 0, 1, TRM_PUMPKIN);
    assert_properties(0, 0, 0, "north=true,west=true");
    around.chunks[3] = NULL;
    assert_properties(0, 0, 0, "north=true");

    put(15, 15, 15, TRM_GLASS_PANE);
    put(16, 15, 15, TRM_IRON_BARS);
    put(15, 15, 16, TRM_OAK_STAIRS + TRM_NORTH);
    put(15, 15, 14, TRM_OAK_STAIRS + TRM_NORTH);
    put(14, 15, 15, TRM_OAK_LEAVES);
    assert_properties(15, 15, 15, "east=true,south=true");
}

static void a_wall_has_a_post_unless_it_runs_straight(void **state) {
    (void)state;
    for (int32_t x = 4; x <= 6; x++)
        put(x, 1, 5, TRM_COBBLESTONE_WALL);
    assert_properties(4, 1, 5, "east=low");
    assert_properties(5, 1, 5, "east=low,west=low,up=false");
    put(5, 2, 5, TRM_TORCH);
    assert_properties(5, 1, 5, "east=low,west=low");
    put(5, 2, 5, TRM_STONE);
    assert_properties(5, 1, 5, "east=tall,west=tall,up=false");
}

static void stairs_turn_corners(void **state) {
    (void)state;
    put(0, 1, 0, TRM_OAK_STAIRS + TRM_NORTH);
    put(0, 1, -1, TRM_COBBLESTONE_STAIRS + TRM_WEST);
    assert_properties(0, 1, 0, "facing=north,shape=outer_left");
    put(1, 1, 0, TRM_OAK_STAIRS + TRM_NORTH);
    assert_properties(0, 1, 0, "facing=north");
    put(5, 1, 5, TRM_OAK_STAIRS + TRM_NORTH);
    put(5, 1, 6, TRM_OAK_STAIRS + TRM_EAST);
    assert_properties(5, 1, 5, "facing=north,shape=inner_right");
}

static void wire_runs_on_and_climbs(void **state) {
    (void)state;
    put(5, 1, 5, TRM_LIVE_WIRE);
    assert_properties(5, 1, 5, "power=15,north=side,east=side,south=side,west=side");
    put(6, 1, 5, TRM_STONE);
    put(6, 2, 5, TRM_LIVE_WIRE);
    assert_properties(5, 1, 5, "power=15,east=up,west=side");
    put(6, 2, 6, TRM_LEVER);
    assert_properties(6, 2, 5, "power=15,south=side,west=side");
}

static void tripwire_keeps_its_line_and_gains_crossings(void **state) {
    (void)state;
    put(5, 1, 5, TRM_TRIPWIRE_X);
    put(6, 1, 5, TRM_TRIPWIRE_X);
    put(5, 1, 4, TRM_TRIPWIRE_HOOK + TRM_SOUTH);
    put(5, 1, 6, TRM_TRIPWIRE_HOOK + TRM_SOUTH);
    assert_properties(5, 1, 5, "attached=true,east=true,west=true,north=true");
}

static void grass_and_mushrooms_see_what_touches_them(void **state) {
    (void)state;
    put(5, 1, 5, TRM_GRASS_BLOCK);
    assert_properties(5, 1, 5, "");
    put(5, 2, 5, TRM_SNOW);
    assert_properties(5, 1, 5, "snowy=true");
    put(8, 1, 8, TRM_RED_MUSHROOM_BLOCK);
    put(9, 1, 8, TRM_RED_MUSHROOM_BLOCK);
    put(8, 2, 8, TRM_RED_MUSHROOM_BLOCK);
    assert_properties(8, 1, 8, "down=false,east=false,up=false");
}

static void chests_and_doors_pair_up(void **state) {
    (void)state;
    put(15, 1, 5, TRM_CHEST + TRM_NORTH);
    put(16, 1, 5, TRM_CHEST + TRM_NORTH);
    assert_properties(15, 1, 5, "facing=north,type=left");
    assert_properties(16, 1, 5, "facing=north,type=right");
    put(17, 1, 5, TRM_CHEST + TRM_NORTH);
    assert_properties(15, 1, 5, "facing=north");
    put(5, 1, 8, TRM_OAK_DOOR + TRM_NORTH);
    put(6, 1, 8, TRM_OAK_DOOR + TRM_NORTH);
    assert_properties(5, 1, 8, "facing=north,half=lower");
    assert_properties(6, 1, 8, "facing=north,half=lower,hinge=right");
}

#define JOIN_TEST(test) cmocka_unit_test_setup_teardown(test, clear_chunks, free_table)

int main(void) {
    const struct CMUnitTest tests[] = {
        JOIN_TEST(fences_and_panes_join_across_borders),
        JOIN_TEST(a_wall_has_a_post_unless_it_runs_straight),
        JOIN_TEST(stairs_turn_corners),
        JOIN_TEST(wire_runs_on_and_climbs),
        JOIN_TEST(tripwire_keeps_its_line_and_gains_crossings),
        JOIN_TEST(grass_and_mushrooms_see_what_touches_them),
        JOIN_TEST(chests_and_doors_pair_up),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
