/* What structures are in a modern world: the console's blocks, the land around, the monsters. */
#include "gen/block/classic_blocks.h"
#include "structures/draw/box.h"
#include "tests/support/starts.h"

#include <string.h>

#define SEED 658459616

typedef struct scene {
    trm_forced_start forced;
    trm_rules rules;
    test_world opened;
    trm_start start;
} scene;

typedef struct census {
    int32_t blocks, entities, stacks;
} census;

static void open_scene(scene *at, int64_t seed, const char *name, int32_t x, int32_t z) {
    trm_config config = modern_config(seed, 4096);
    at->forced = (trm_forced_start){trm_structure_named(&config, name), x, z};
    at->rules = (trm_rules){.starts = &at->forced, .start_count = 1};
    config.rules = &at->rules;
    at->opened = open_test_world(&config, PLENTY);
    at->start = start_in_chunk(at->opened.world, at->forced.type, x, z);
}

/* The first piece of a name, or the first of all. */
static trm_box box_of(const scene *at, const char *name) {
    trm_piece piece;
    uint16_t index = 0;
    do
        assert_int_equal(trm_start_piece(at->opened.world, &at->start, index++, &piece), TRM_OK);
    while (name && strcmp(piece.name, name) != 0);
    return piece.box;
}

static void count_entities_in(census *found, const trm_entity *entities, size_t count,
                              const trm_box *box, const char *id) {
    trm_item items[TRM_CONTAINER_SLOTS];
    for (const trm_entity *entity = entities; entity < entities + count; entity++) {
        if (!trm_box_has(box, entity->position) || strcmp(entity->id, id) != 0)
            continue;
        found->entities++;
        found->stacks += (int32_t)trm_entity_items(entity, items);
    }
}

static int32_t count_blocks_in(const trm_chunk *chunk, const trm_box *box, const char *block) {
    int32_t count = 0;
    for (int32_t i = 0; i < 256; i++)
        for (int32_t y = box->y0; y <= box->y1; y++)
            if (trm_box_has(box, (trm_position){chunk->x * 16 + i % 16, y, chunk->z * 16 + i / 16}))
                count +=
                    strncmp(trm_block_name(chunk->palette, trm_block_at(chunk, i % 16, y, i / 16)),
                            block, strlen(block)) == 0;
    return count;
}

/* The blocks whose states begin with `block`, and the entities of an id. */
static census take_census(trm_world *world, trm_dimension dimension, trm_box box, const char *block,
                          const char *id) {
    census found = {0};
    for (int32_t z = box.z0 >> 4; z <= box.z1 >> 4; z++) {
        for (int32_t x = box.x0 >> 4; x <= box.x1 >> 4; x++) {
            const trm_chunk *chunk = chunk_until(world, dimension, x, z, TRM_STAGE_FULL);
            found.blocks += count_blocks_in(chunk, &box, block);
            count_entities_in(&found, chunk->entities, chunk->entity_count, &box, id);
            count_entities_in(&found, chunk->block_entities, chunk->block_entity_count, &box, id);
        }
    }
    return found;
}

static void the_consoles_rooms_have_their_contents(void **state) {
    static const struct {
        const char *type, *piece, *block, *entity;
        int32_t x, z, blocks, entities;
    } rooms[] = {
        {"stronghold", "portal_room", "end_portal_frame", "mob_spawner", 20, 20, 12, 1},
        {"fortress", "blaze_throne", "spawner", "mob_spawner", 20, 20, 1, 1},
        {"desert_pyramid", NULL, "tnt", "chest", -345, 50, 9, 4},
        {"jungle_pyramid", NULL, "dispenser", "chest", 164, 436, 2, 2},
        {"swamp_hut", NULL, "cauldron", "witch", 20, 20, 1, 1},
        {"swamp_hut", NULL, "crafting_table", "cat", 20, 20, 1, 1},
    };
    (void)state;
    for (size_t i = 0; i < TRM_COUNT(rooms); i++) {
        scene at;
        open_scene(&at, SEED, rooms[i].type, rooms[i].x, rooms[i].z);
        trm_box box = box_of(&at, rooms[i].piece);
        box.y0 -= rooms[i].piece ? 0 : 15; /* a temple's cellar */
        const census found =
            take_census(at.opened.world, at.start.dimension, box, rooms[i].block, rooms[i].entity);
        assert_int_equal(found.blocks, rooms[i].blocks);
        assert_int_equal(found.entities, rooms[i].entities);
        assert_int_equal(found.stacks >= found.entities, strcmp(rooms[i].entity, "chest") == 0);
        close_test_world(&at.opened);
    }
}

static void a_pyramid_has_terracotta_and_sand_to_brush(void **state) {
    (void)state;
    scene at;
    open_scene(&at, SEED, "desert_pyramid", -345, 50);
    const trm_box box = box_of(&at, NULL);
    const census sand =
        take_census(at.opened.world, TRM_OVERWORLD, box, "suspicious_sand", "brushable_block");
    assert_in_range(sand.blocks, 1, 12);
    assert_int_equal(sand.stacks, sand.blocks);
    assert_int_equal(take_census(at.opened.world, TRM_OVERWORLD, box, "blue_terracotta", "").blocks,
                     1);
    close_test_world(&at.opened);
}

/* The ground is steep across this one. */
static void a_temple_stands_halfway_up_its_slope(void **state) {
    (void)state;
    scene at;
    open_scene(&at, 77, "jungle_pyramid", -159, -183);
    const trm_box box = box_of(&at, NULL);
    const trm_chunk *chunk =
        chunk_until(at.opened.world, TRM_OVERWORLD, -159, -183, TRM_STAGE_STRUCTURES);
    int32_t higher = 0;
    for (int32_t i = 0; i < 256; i++)
        higher += trm_height(chunk, TRM_OCEAN_FLOOR_WG, i % 16, i / 16) > box.y0;
    assert_in_range(higher, 64, 192);
    close_test_world(&at.opened);
}

/* Along a row through the hill behind it. */
static void a_mansion_cuts_a_bank_into_a_hill(void **state) {
    (void)state;
    scene at;
    open_scene(&at, 77, "mansion", -43, -221);
    const trm_box grounds = box_of(&at, "grounds");
    const int32_t z = grounds.z1 - 24;
    int32_t deepest_cut = 0;
    int32_t cut_beyond = 0;
    for (int32_t x = grounds.x0; x < grounds.x0 + 32; x++) {
        const trm_chunk *chunk = trm_result(at.opened.world);
        if (x == grounds.x0 || (x & 15) == 0)
            chunk =
                chunk_until(at.opened.world, TRM_OVERWORLD, x >> 4, z >> 4, TRM_STAGE_STRUCTURES);
        const int32_t cut = trm_height(chunk, TRM_OCEAN_FLOOR_WG, x & 15, z & 15) -
                            trm_height(chunk, TRM_OCEAN_FLOOR, x & 15, z & 15);
        assert_true(cut - cut_beyond <= 10);
        deepest_cut = trm_max(deepest_cut, cut);
        cut_beyond = cut;
    }
    assert_true(deepest_cut >= 30);
    close_test_world(&at.opened);
}

/* Half of this one lies higher than the valley beside it. */
static void a_mine_in_badlands_is_dark_oak_and_stays_in_the_ground(void **state) {
    (void)state;
    scene at;
    open_scene(&at, SEED, "mineshaft_mesa", -221, 130);
    int32_t timbers = 0;
    for (int32_t i = 0; i < 9; i++) {
        const trm_chunk *chunk = chunk_until(at.opened.world, TRM_OVERWORLD, -221 + i % 3,
                                             127 + i / 3, TRM_STAGE_STRUCTURES);
        const trm_box high = {INT32_MIN, 63, INT32_MIN, INT32_MAX, 120, INT32_MAX};
        timbers += count_blocks_in(chunk, &high, "dark_oak");
        assert_int_equal(count_blocks_in(chunk, &high, "oak"), 0);
        for (int32_t column = 0; column < 256; column++)
            assert_true(trm_height(chunk, TRM_WORLD_SURFACE, column % 16, column / 16) <=
                        trm_height(chunk, TRM_WORLD_SURFACE_WG, column % 16, column / 16));
    }
    assert_true(timbers > 20);
    close_test_world(&at.opened);
}

/* Pairs of neighbours along x, of which one is water and the other air. */
static int32_t count_leaks(const trm_chunk *chunk) {
    int32_t leaks = 0;
    for (int32_t i = chunk->height; i < 256 * chunk->height; i++) {
        const trm_block here = chunk->blocks[i];
        const trm_block west = chunk->blocks[i - chunk->height];
        leaks += i / chunk->height % 16 > 0 && trm_min(here, west) == TRM_AIR &&
                 trm_max(here, west) == TRM_WATER;
    }
    return leaks;
}

static void a_mine_lets_no_aquifer_in(void **state) {
    (void)state;
    scene at;
    open_scene(&at, SEED, "mineshaft", 106, 444); /* under a sea */
    for (int32_t i = 0; i < 16; i++) {
        const int32_t x = 104 + i % 4;
        const int32_t z = 442 + i / 4;
        const int32_t before =
            count_leaks(chunk_until(at.opened.world, TRM_OVERWORLD, x, z, TRM_STAGE_CARVED));
        assert_in_range(
            count_leaks(chunk_until(at.opened.world, TRM_OVERWORLD, x, z, TRM_STAGE_STRUCTURES)), 0,
            before);
    }
    close_test_world(&at.opened);
}

/* The trunks in the columns of the first piece, with the structure and without. */
static void assert_clears_trunks(int64_t seed, const char *name, int32_t x, int32_t z,
                                 const char *trunk) {
    scene at;
    open_scene(&at, seed, name, x, z);
    trm_box box = box_of(&at, NULL);
    box.y0 = 30;
    box.y1 = 120;
    test_world wild =
        open_test_world(&(trm_config){.seed = seed, .size = 4096, .terrain = &trm_modern}, PLENTY);
    assert_true(take_census(wild.world, at.start.dimension, box, trunk, "").blocks > 0);
    assert_int_equal(take_census(at.opened.world, at.start.dimension, box, trunk, "").blocks, 0);
    close_test_world(&wild);
    close_test_world(&at.opened);
}

static void no_tree_or_fungus_grows_through_a_structure(void **state) {
    (void)state;
    assert_clears_trunks(SEED, "jungle_pyramid", 164, 436, "jungle_log");
    assert_clears_trunks(1032336628, "fortress", -41, -40, "crimson_stem");
}

static void the_end_has_ten_crystals_and_its_exit(void **state) {
    (void)state;
    const trm_config config = modern_config(1, 0);
    test_world opened = open_test_world(&config, PLENTY);
    const census found = take_census(opened.world, TRM_END, (trm_box){-48, 55, -48, 47, 110, 47},
                                     "wall_torch", "end_crystal");
    assert_int_equal(found.entities, 10);
    assert_int_equal(found.blocks, 4);
    close_test_world(&opened);
}

static void structures_are_found_and_have_their_monsters(void **state) {
    static const struct {
        const char *type;
        trm_status status;
        const char *first_mob;
    } haunts[] = {{"monument", TRM_OK, "guardian"},  {"pillager_outpost", TRM_OK, "pillager"},
                  {"swamp_hut", TRM_OK, "witch"},    {"fortress", TRM_OK, "blaze"},
                  {"ancient_city", TRM_OK, NULL},    {"trial_chambers", TRM_OK, NULL},
                  {"igloo", TRM_ERR_NOT_FOUND, NULL}};
    (void)state;
    for (size_t i = 0; i < TRM_COUNT(haunts); i++) {
        scene at;
        open_scene(&at, SEED, haunts[i].type, 20, 20);
        trm_start found;
        assert_int_equal(
            trm_structure_at(at.opened.world, at.start.dimension, at.start.position, &found, NULL),
            TRM_OK);
        assert_int_equal(found.type, at.start.type);
        const trm_spawn *spawns = NULL;
        size_t count = 0;
        assert_int_equal(
            trm_spawns_at(at.opened.world, at.start.dimension, at.start.position, &spawns, &count),
            haunts[i].status);
        assert_string_equal(count > 0 ? spawns->mob : "",
                            haunts[i].first_mob ? haunts[i].first_mob : "");
        close_test_world(&at.opened);
    }
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(the_consoles_rooms_have_their_contents),
        cmocka_unit_test(a_pyramid_has_terracotta_and_sand_to_brush),
        cmocka_unit_test(a_temple_stands_halfway_up_its_slope),
        cmocka_unit_test(a_mansion_cuts_a_bank_into_a_hill),
        cmocka_unit_test(a_mine_in_badlands_is_dark_oak_and_stays_in_the_ground),
        cmocka_unit_test(a_mine_lets_no_aquifer_in),
        cmocka_unit_test(no_tree_or_fungus_grows_through_a_structure),
        cmocka_unit_test(the_end_has_ten_crystals_and_its_exit),
        cmocka_unit_test(structures_are_found_and_have_their_monsters),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
