/* Visits each kind of place once, and checks what grows there and how it stands. */
#include "gen/biome/biome.h"
#include "gen/block/classic_blocks.h"
#include "gen/core/fixed.h"
#include "tests/support/volume.h"

#include <string.h>

#define LAND_SIDE 48

#ifndef LANDSCAPE_SEED
#define LANDSCAPE_SEED 1
#endif

typedef struct sample_place {
    trm_modern_biome biome;
    const char *signs[3];
} sample_place;

static const sample_place places[] = {
    {TRM_BIOME_FLOWER_FOREST, {"oak_leaves", "birch_log", "short_grass"}},
    {TRM_BIOME_SUNFLOWER_PLAINS, {"sunflower", "short_grass", "deepslate_diamond_ore"}},
    {TRM_BIOME_DARK_FOREST, {"dark_oak_log", "dark_oak_leaves"}},
    {TRM_BIOME_CHERRY_GROVE, {"cherry_leaves", "cherry_log[axis", "pink_petals"}},
    {TRM_BIOME_SAVANNA, {"acacia_log", "acacia_leaves"}},
    {TRM_BIOME_BAMBOO_JUNGLE, {"bamboo", "jungle_log", "podzol"}},
    {TRM_BIOME_MANGROVE_SWAMP, {"mangrove_leaves", "mangrove_roots", "propagule"}},
    {TRM_BIOME_OLD_GROWTH_SPRUCE_TAIGA, {"spruce_leaves", "fern", "mossy_cobblestone"}},
    {TRM_BIOME_SNOWY_TAIGA, {"spruce_log", "snowy=true"}},
    {TRM_BIOME_ICE_SPIKES, {"packed_ice"}},
    {TRM_BIOME_DESERT, {"dead_bush", "cactus"}},
    {TRM_BIOME_MUSHROOM_FIELDS, {"mushroom_stem"}},
    {TRM_BIOME_WARM_OCEAN, {"_coral_block", "_coral_fan", "sea_pickle"}},
    {TRM_BIOME_COLD_OCEAN, {"tall_seagrass"}},
    {TRM_BIOME_LUSH_CAVES, {"moss_block", "cave_vines", "azalea"}},
    {TRM_BIOME_DRIPSTONE_CAVES, {"direction=up", "direction=down", "dripstone_block"}},
    {TRM_BIOME_DEEP_DARK, {"sculk_vein", "sculk_sensor"}},
    {TRM_BIOME_CRIMSON_FOREST, {"crimson_stem", "shroomlight", "weeping_vines"}},
    {TRM_BIOME_WARPED_FOREST, {"warped_stem", "nether_sprouts", "twisting_vines"}},
    {TRM_BIOME_SOUL_SAND_VALLEY, {"soul_fire", "ancient_debris"}},
    {TRM_BIOME_BASALT_DELTAS, {"basalt", "magma_block"}},
    {TRM_BIOME_END_HIGHLANDS, {"chorus_plant", "chorus_flower"}},
};

/* A state that starts with `plant` needs one that contains a `support`, `step` blocks above it. */
typedef struct support_rule {
    const char *plant;
    int32_t step;
    const char *supports[5];
} support_rule;

static const support_rule support_rules[] = {
    {"short_grass", -1, {"grass_block", "dirt", "podzol", "mud", "moss_block"}},
    {"pink_petals", -1, {"grass_block", "dirt", "podzol", "mud"}},
    {"bamboo", -1, {"grass_block", "dirt", "podzol", "mud", "bamboo"}},
    {"tall_grass[half=lower", 1, {"tall_grass[half=upper"}},
    {"tall_grass[half=upper", -1, {"tall_grass[half=lower"}},
    {"tall_seagrass[half=lower", 1, {"tall_seagrass[half=upper"}},
    {"kelp_plant", 1, {"kelp"}},
    {"kelp[", 1, {"water"}},
    {"lily_pad", -1, {"water", "seagrass"}},
    {"cactus", -1, {"sand", "cactus"}},
    {"cave_vines_plant", -1, {"cave_vines"}},
    {"big_dripleaf_stem", 1, {"big_dripleaf"}},
    {"mangrove_propagule", 1, {"mangrove_leaves"}},
    {"weeping_vines_plant", -1, {"weeping_vines"}},
    {"twisting_vines", -1, {"twisting_vines_plant", "nylium"}},
    {"soul_fire", -1, {"soul_soil"}},
    {"pointed_dripstone[thickness=frustum,vertical_direction=up", 1, {"tip,vertical_direction=up"}},
    {"pointed_dripstone[thickness=base,vertical_direction=down", 1, {"dripstone_block"}},
};

static test_volume land;

static trm_dimension dimension_of(trm_modern_biome biome) {
    if (biome >= TRM_BIOME_THE_END)
        return TRM_END;
    return biome >= TRM_BIOME_NETHER_WASTES ? TRM_NETHER : TRM_OVERWORLD;
}

static bool is_inside(trm_world *world, trm_modern_biome wanted, int32_t chunk_x, int32_t chunk_z) {
    for (int32_t i = 0; i < 9; i++) {
        uint8_t biome = 0;
        assert_int_equal(trm_biome_at(world, dimension_of(wanted), (chunk_x + i % 3) * 16 - 8,
                                      (chunk_z + i / 3) * 16 - 8, &biome),
                         TRM_OK);
        if (biome != wanted)
            return false;
    }
    return true;
}

static bool has_roomy_cave(trm_world *world, trm_modern_biome wanted, int32_t chunk_x,
                           int32_t chunk_z) {
    const trm_chunk *chunk = chunk_until(world, TRM_OVERWORLD, chunk_x, chunk_z, TRM_STAGE_BIOMES);
    if (!memchr(chunk->biome_cells, (int)wanted, (size_t)chunk->height * 4))
        return false;
    chunk = chunk_until(world, TRM_OVERWORLD, chunk_x, chunk_z, TRM_STAGE_TERRAIN);
    int32_t hollow_cells = 0;
    for (int32_t i = 0; i < chunk->height * 4; i++)
        hollow_cells += chunk->biome_cells[i] == wanted &&
                        trm_block_at(chunk, (i & 3) * 4, chunk->min_y + (i >> 4) * 4,
                                     (i >> 2 & 3) * 4) == TRM_AIR;
    return hollow_cells >= 30;
}

static trm_position find_chunk(trm_world *world, trm_modern_biome biome) {
    const bool cave = biome >= TRM_BIOME_DRIPSTONE_CAVES && biome <= TRM_BIOME_DEEP_DARK;
    for (int32_t i = 0; i < 100000; i++) {
        const trm_position chunk = {100 + i % 300 * 23, 0, i / 300 * 23};
        if (cave ? has_roomy_cave(world, biome, chunk.x, chunk.z)
                 : is_inside(world, biome, chunk.x, chunk.z))
            return chunk;
    }
    fail_msg("no %s", trm_any_biome_name((uint8_t)biome));
    return (trm_position){0};
}

static bool starts_with(const char *name, const char *start) {
    return strncmp(name, start, strlen(start)) == 0;
}

static bool obeys(const support_rule *rule, const char *support) {
    for (size_t i = 0; i < TRM_COUNT(rule->supports) && rule->supports[i]; i++)
        if (strstr(support, rule->supports[i]))
            return true;
    return false;
}

static void check_supports(void) {
    const support_rule *rule_of[VOLUME_MAX_STATES] = {0};
    for (size_t state = 0; state < land.state_count; state++)
        for (size_t i = 0; i < TRM_COUNT(support_rules); i++)
            if (starts_with(land.states[state].name, support_rules[i].plant))
                rule_of[state] = &support_rules[i];
    for (trm_position at = before_box(&land.box); step_in_box(&land.box, &at);) {
        const support_rule *rule = rule_of[state_index_at(&land, at)];
        if (!rule)
            continue;
        const char *support = state_at(&land, (trm_position){at.x, at.y + rule->step, at.z})->name;
        if (!obeys(rule, support))
            fail_msg("%s by %s", rule->plant, support);
    }
}

static bool is_grown(const volume_state *state) {
    static const char *const parts[] = {"_log",       "_stem",       "_coral",
                                        "wart_block", "shroomlight", "mushroom",
                                        "kelp",       "seagrass",    "sea_pickle"};
    for (size_t i = 0; i < TRM_COUNT(parts); i++)
        if (strstr(state->name, parts[i]))
            return true;
    return state->material != TRM_EMPTY && state->material != TRM_LIQUID &&
           state->material != TRM_SOLID;
}

typedef enum block_role { ROLE_NONE, ROLE_GROWN, ROLE_GROUND } block_role;

static uint8_t roles[VOLUME_MAX_STATES];

/* Follows all that has grown together with a block, and says whether any of it touches ground. */
static bool is_rooted(trm_position start) {
    bool rooted = false;
    size_t next = land.reached_count;
    for (reach_cell(&land, start); next < land.reached_count; next++) {
        const trm_position at = land.queue[next];
        const int32_t margin = trm_min(trm_min(at.x, at.z), LAND_SIDE - 1 - trm_max(at.x, at.z));
        rooted |= margin <= 1; /* it may rest on something beyond the edge */
        if (margin == 0 || at.y == land.box.y0 || at.y == land.box.y1)
            continue;
        const trm_box near = box_around(at);
        for (trm_position other = before_box(&near); step_in_box(&near, &other);) {
            const uint8_t role = roles[state_index_at(&land, other)];
            rooted |= role == ROLE_GROUND;
            if (role == ROLE_GROWN)
                reach_cell(&land, other);
        }
    }
    return rooted;
}

static void check_nothing_floats(void) {
    for (size_t i = 0; i < land.state_count; i++)
        roles[i] = is_grown(&land.states[i]) ? ROLE_GROWN
                                             : (land.states[i].material == TRM_SOLID) * ROLE_GROUND;
    for (trm_position at = before_box(&land.box); step_in_box(&land.box, &at);) {
        const size_t state = state_index_at(&land, at);
        const char *name = land.states[state].name;
        if (roles[state] == ROLE_GROWN && !was_reached(&land, at.x, at.y, at.z) && !is_rooted(at) &&
            strcmp(name, "lily_pad") != 0 && strcmp(name, "ice") != 0)
            fail_msg("%s floats at %d,%d,%d", name, at.x, at.y, at.z);
    }
}

static void a_place_looks_like_itself_and_is_the_same_by_any_route(void **state) {
    const sample_place *place = *state;
    const trm_dimension dimension = dimension_of(place->biome);
    const trm_config config = {
        .seed = LANDSCAPE_SEED, .size = TRM_SIZE_MAX, .terrain = &trm_modern};
    test_world roomy = open_test_world(&config, PLENTY);
    const trm_position chunk = find_chunk(roomy.world, place->biome);
    land = open_volume((trm_box){0, -64, 0, LAND_SIDE - 1, 319, LAND_SIDE - 1});
    generate_volume(&land, roomy.world, dimension, chunk.x - 1, chunk.z - 1, TRM_STAGE_FULL);
    const uint64_t middle_hash =
        trm_chunk_hash(chunk_until(roomy.world, dimension, chunk.x, chunk.z, TRM_STAGE_FULL));
    close_test_world(&roomy);
    check_supports();
    check_nothing_floats();

    test_world cramped = open_test_world(&config, SMALLEST);
    assert_int_equal(
        trm_chunk_hash(chunk_until(cramped.world, dimension, chunk.x, chunk.z, TRM_STAGE_FULL)),
        middle_hash);
    close_test_world(&cramped);

    for (size_t i = 0; i < TRM_COUNT(place->signs) && place->signs[i]; i++)
        if (count_by_name(&land, place->signs[i], NULL) == 0)
            fail_msg("no %s", place->signs[i]);
    close_volume(&land);
}

int main(void) {
    struct CMUnitTest tests[TRM_COUNT(places)];
    for (size_t i = 0; i < TRM_COUNT(places); i++)
        tests[i] =
            (struct CMUnitTest){.name = trm_any_biome_name((uint8_t)places[i].biome),
                                .test_func = a_place_looks_like_itself_and_is_the_same_by_any_route,
                                .initial_state = (void *)&places[i]};
    return cmocka_run_group_tests(tests, NULL, NULL);
}
