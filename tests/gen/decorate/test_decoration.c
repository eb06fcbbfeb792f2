#include "gen/classic/features/classic_features.h"
#include "gen/decorate/block_access.h"
#include "tests/support/volume.h"

#include <string.h>

#define SEEDS 3
#define AREA_CHUNKS 8
#define AREA_SIDE (AREA_CHUNKS * 16)
#define AREA_HEIGHT 128

static test_volume area;

static int set_up(void **state) {
    (void)state;
    area = open_square(AREA_CHUNKS, AREA_HEIGHT);
    return 0;
}

static int tear_down(void **state) {
    (void)state;
    close_volume(&area);
    return 0;
}

static const trm_classic_biome sampled_biomes[] = {TRM_FOREST,         TRM_JUNGLE, TRM_JUNGLE_HILLS,
                                                   TRM_SWAMP,          TRM_TAIGA,  TRM_DESERT,
                                                   TRM_MUSHROOM_ISLAND};

static void generate_biome(int64_t seed, trm_classic_biome wanted) {
    const trm_config config = {.seed = seed, .size = TRM_SIZE_MAX, .terrain = &trm_classic};
    test_world opened = open_test_world(&config, SMALLEST);
    int32_t chunk_x = -30000;
    for (uint8_t biome = TRM_HELL; biome != wanted; chunk_x += 3)
        assert_int_equal(
            trm_biome_at(opened.world, TRM_OVERWORLD, chunk_x * 16, (chunk_x & 1023) * 16, &biome),
            TRM_OK);
    generate_volume(&area, opened.world, TRM_OVERWORLD, chunk_x - 3 - AREA_CHUNKS / 2,
                    ((chunk_x - 3) & 1023) - AREA_CHUNKS / 2, TRM_STAGE_FULL);
    close_test_world(&opened);
}

static trm_block block_beside(int32_t x, int32_t y, int32_t z, int32_t side) {
    return classic_at(&area, x + trm_step_x(side), y, z + trm_step_z(side));
}

static int32_t sides_with(int32_t x, int32_t y, int32_t z, trm_material least, trm_material most) {
    int32_t count = 0;
    for (int32_t side = 0; side < 4; side++)
        count += trm_material_of(block_beside(x, y, z, side)) >= least &&
                 trm_material_of(block_beside(x, y, z, side)) <= most;
    return count;
}

static bool is_log(trm_block block) {
    return block >= TRM_OAK_LOG && block <= TRM_JUNGLE_LOG;
}

static bool hangs_well(int32_t x, int32_t y, int32_t z) {
    const trm_block block = classic_at(&area, x, y, z);
    if (block >= TRM_VINE && block <= TRM_VINE_WEST)
        return classic_at(&area, x, y + 1, z) == block ||
               trm_material_of(block_beside(x, y, z, block - TRM_VINE)) >= TRM_FOLIAGE;
    return block < TRM_COCOA || block > TRM_COCOA_WEST ||
           block_beside(x, y, z, block - TRM_COCOA) == TRM_JUNGLE_LOG;
}

static bool stands_well(int32_t x, int32_t y, int32_t z) {
    const trm_block block = classic_at(&area, x, y, z);
    const trm_block below = classic_at(&area, x, y - 1, z);
    switch (block) {
    case TRM_SHORT_GRASS:
    case TRM_FERN:
    case TRM_DANDELION:
    case TRM_POPPY:
        return below == TRM_GRASS_BLOCK;
    case TRM_DEAD_BUSH:
        return below == TRM_SAND;
    case TRM_LILY_PAD:
        return below == TRM_WATER;
    case TRM_CACTUS:
        return (below == TRM_SAND || below == block) &&
               sides_with(x, y, z, TRM_LIQUID, TRM_SOLID) == 0;
    case TRM_SUGAR_CANE:
        return below == block || sides_with(x, y - 1, z, TRM_LIQUID, TRM_LIQUID) +
                                         sides_with(x, y - 1, z, TRM_PARTIAL, TRM_PARTIAL) >
                                     0;
    case TRM_SNOW:
        return trm_material_of(below) == TRM_SOLID || trm_material_of(below) == TRM_FOLIAGE;
    case TRM_BROWN_MUSHROOM:
    case TRM_RED_MUSHROOM:
    case TRM_PUMPKIN:
    case TRM_MUSHROOM_STEM:
    case TRM_BIRCH_LOG:
    case TRM_SPRUCE_LOG:
        return trm_material_of(below) == TRM_SOLID;
    default:
        return true;
    }
}

static bool touches_anything(int32_t x, int32_t y, int32_t z) {
    for (int32_t i = 0; i < 27; i++)
        if (i != 13 && trm_material_of(classic_at(&area, x + i / 3 % 3 - 1, y + i % 3 - 1,
                                                  z + i / 9 - 1)) != TRM_EMPTY)
            return true;
    return false;
}

static bool log_within(int32_t x, int32_t y, int32_t z, int32_t reach) {
    for (int32_t dz = -reach; dz <= reach; dz++)
        for (int32_t dx = -reach; dx <= reach; dx++)
            for (int32_t level = y - 3; level <= trm_min(y + 1, AREA_HEIGHT - 1); level++)
                if (is_log(classic_at(&area, x + dx, level, z + dz)))
                    return true;
    return false;
}

static int32_t check_column(int32_t x, int32_t z) {
    int32_t grown = 0;
    for (int32_t y = 4; y < AREA_HEIGHT - 1; y++) {
        const trm_block block = classic_at(&area, x, y, z);
        if (block < TRM_SNOW)
            continue;
        const bool leaves = trm_material_of(block) == TRM_FOLIAGE;
        if (!stands_well(x, y, z) || !hangs_well(x, y, z) || !touches_anything(x, y, z) ||
            (leaves && !log_within(x, y, z, 5)))
            fail_msg("%s at %d,%d,%d", trm_block_name(&trm_classic_palette, block), x, y, z);
        grown++;
    }
    return grown;
}

static void nothing_floats_and_every_crown_has_its_trunk(void **state) {
    (void)state;
    for (size_t i = 0; i < SEEDS * TRM_COUNT(sampled_biomes); i++) {
        generate_biome((int64_t)i, sampled_biomes[i % TRM_COUNT(sampled_biomes)]);
        int32_t grown = 0;
        for (int32_t z = 5; z < AREA_SIDE - 5; z++)
            for (int32_t x = 5; x < AREA_SIDE - 5; x++)
                grown += check_column(x, z);
        assert_true(grown > 10);
    }
}

/* A cut crown would show as more changes between leaves and air at borders than elsewhere. */
static void chunk_borders_are_as_leafy_and_as_smooth_as_the_rest(void **state) {
    (void)state;
    int32_t leaves[16] = {0};
    int32_t changes[16] = {0};
    for (int64_t seed = 0; seed < 12; seed++) {
        generate_biome(seed, seed % 2 ? TRM_FOREST : TRM_JUNGLE);
        for (int32_t i = 0; i < 112 * 112 * 64; i++) {
            const int32_t y = 64 + i % 64;
            const int32_t x = 8 + i / 64 % 112;
            const int32_t z = 8 + i / 64 / 112;
            const bool here = trm_material_of(classic_at(&area, x, y, z)) == TRM_FOLIAGE;
            leaves[x & 15] += here;
            leaves[z & 15] += here;
            changes[x & 15] +=
                here != (trm_material_of(classic_at(&area, x - 1, y, z)) == TRM_FOLIAGE);
            changes[z & 15] +=
                here != (trm_material_of(classic_at(&area, x, y, z - 1)) == TRM_FOLIAGE);
        }
    }
    assert_true(leaves[8] > 10000);
    assert_in_range(leaves[0] + leaves[15], (leaves[7] + leaves[8]) * 9 / 10,
                    (leaves[7] + leaves[8]) * 11 / 10);
    assert_in_range(changes[0], changes[8] * 9 / 10, changes[8] * 11 / 10);
}

static int32_t check_dungeon_entities(const trm_chunk *chunk) {
    for (const trm_entity *entity = chunk->block_entities;
         entity < chunk->block_entities + chunk->block_entity_count; entity++) {
        const trm_position at = entity->position;
        const char *state = trm_block_name(
            chunk->palette, trm_block_at(chunk, at.x - chunk->x * 16, at.y, at.z - chunk->z * 16));
        trm_item items[TRM_CONTAINER_SLOTS];
        if (strcmp(entity->id, "chest") == 0) {
            assert_memory_equal(state, "chest[", 6);
            assert_in_range(trm_entity_items(entity, items), 1, 8);
        } else {
            assert_string_equal(state, "spawner");
            assert_non_null(entity->variant);
        }
    }
    return chunk->block_entity_count > 0;
}

static void dungeons_are_furnished_and_animals_stand_on_turf(void **state) {
    (void)state;
    test_world opened = open_test_world(
        &(trm_config){.seed = trm_seed_from_text("glacier"), .terrain = &trm_classic}, PLENTY);
    int32_t dungeons = 0;
    int32_t packs = 0;
    for (int32_t i = 0; i < 50 * 14; i++) {
        const trm_chunk *chunk =
            chunk_until(opened.world, TRM_OVERWORLD, i % 50 - 25, i / 50 - 25, TRM_STAGE_FULL);
        dungeons += check_dungeon_entities(chunk);
        packs += chunk->entity_count > 0;
        for (uint16_t animal = 0; animal < chunk->entity_count; animal++) {
            const trm_position at = chunk->entities[animal].position;
            assert_int_equal(trm_block_at(chunk, at.x & 15, at.y - 1, at.z & 15), TRM_GRASS_BLOCK);
            assert_true(trm_material_of(trm_block_at(chunk, at.x & 15, at.y, at.z & 15)) <=
                        TRM_PLANT);
        }
    }
    assert_in_range(dungeons, 5, 40);
    assert_in_range(packs, 35, 90);
    close_test_world(&opened);
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(nothing_floats_and_every_crown_has_its_trunk),
        cmocka_unit_test(chunk_borders_are_as_leafy_and_as_smooth_as_the_rest),
        cmocka_unit_test(dungeons_are_furnished_and_animals_stand_on_turf),
    };
    return cmocka_run_group_tests(tests, set_up, tear_down);
}
