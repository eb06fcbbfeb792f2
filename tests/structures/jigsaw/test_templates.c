/* What a pack's elements and processors make of the blocks. Flat worlds have their grass at y = 3.
 */
#include "structures/draw/box.h"
#include "tests/support/jigsaw_pack.h"

#include <stdio.h>
#include <string.h>

#define ON_THE_GRASS ",'start_height':{'absolute':5}"
#define IN_THE_GRASS ",'start_height':{'absolute':4}"
#define BLOCK(name) "{'predicate_type':'block_match','block':'" name "'}"
#define ALWAYS "{'predicate_type':'always_true'}"
#define RULE(input, location, output, more)                                                        \
    "{'input_predicate':" input ",'location_predicate':" location                                  \
    ",'output_state':{'Name':'" output "'}" more "}"
#define RULES(rules) "{'processor_type':'rule','rules':[" rules "]}"

static void build_element(jigsaw_pack *pack, const char *element, const char *fields) {
    char choice[2048];
    snprintf(choice, sizeof choice, "{'weight':1,'element':%s}", element);
    jigsaw_pool(pack, "start", "empty", choice);
    jigsaw_compile(pack, fields);
    assert_int_equal(jigsaw_open(pack, 1, SMALLEST), 1);
}

static void build_processed(jigsaw_pack *pack, const char *processors, const char *fields) {
    char element[1800];
    snprintf(element, sizeof element, POOL_ELEMENT("single", "it", ",'processors':[%s]"),
             processors);
    build_element(pack, element, fields);
}

static int32_t count_in_piece(jigsaw_pack *pack, const char *start) {
    return jigsaw_count_blocks(pack, jigsaw_piece(pack, 0).box, start);
}

/* 1,600 blocks over four chunks. */
static void add_block_of(jigsaw_pack *pack, const char *block) {
    ADD_TEMPLATE(pack, "it", 20, 4, 20, FILL_PART(0, 0, 0, 19, 3, 19, block));
}

static void states_and_mobs_turn_with_their_template(void **state) {
    static const char *const stairs[] = {"facing=east", "facing=south", "facing=west",
                                         "facing=north"};
    jigsaw_pack *pack = *state;
    ADD_TEMPLATE(pack, "it", 4, 2, 2, BLOCK_PART(1, 0, 0, "oak_stairs[facing=east]", NULL),
                 BLOCK_PART(2, 0, 0, "oak_log[axis=x]", NULL), BLOCK_PART(3, 1, 0, "@pig", NULL));
    build_processed(pack, "", "");
    uint32_t seen = 0;
    for (int64_t seed = 0; seed < 16; seed++) {
        jigsaw_open(pack, seed * 7919, SMALLEST);
        const trm_box box = jigsaw_piece(pack, 0).box;
        const int32_t x = (box.x1 == 3) - (box.x0 == -3);
        const int32_t z = (box.z1 == 3) - (box.z0 == -3);
        const int32_t turns = x ? 1 - x : 2 - z;
        seen |= 1U << turns;
        assert_non_null(strstr(jigsaw_block(pack, x, 20, z), stairs[turns]));
        assert_string_equal(jigsaw_block(pack, 2 * x, 20, 2 * z),
                            x ? "oak_log[axis=x]" : "oak_log[axis=z]");
        const trm_chunk *chunk = jigsaw_chunk(pack, 3 * x, 3 * z);
        assert_int_equal(chunk->entity_count, 1);
        assert_string_equal(chunk->entities[0].id, "pig");
        assert_memory_equal(&chunk->entities[0].position, (&(trm_position){3 * x, 21, 3 * z}),
                            sizeof(trm_position));
    }
    assert_int_equal(seen, 15);
}

static void air_is_placed_unless_the_element_is_legacy_and_void_never(void **state) {
    jigsaw_pack *pack = *state;
    ADD_TEMPLATE(pack, "it", 6, 1, 1, FILL_PART(0, 0, 0, 1, 0, 0, "air"),
                 BLOCK_PART(2, 0, 0, "structure_void", NULL),
                 JIGSAW_PART(3, 0, 0, "up_north", "final_state=gold_block"),
                 JIGSAW_PART(4, 0, 0, "up_north", "final_state=structure_void"));
    build_processed(pack, "", IN_THE_GRASS);
    assert_int_equal(count_in_piece(pack, "air"), 2);
    assert_int_equal(count_in_piece(pack, "gold_block"), 1);
    assert_int_equal(count_in_piece(pack, "grass_block"), 3);
    build_element(pack, POOL_ELEMENT("legacy_single", "it", ""), IN_THE_GRASS);
    assert_int_equal(count_in_piece(pack, "grass_block"), 5);
}

static void one_palette_is_drawn_for_a_whole_piece(void **state) {
    jigsaw_pack *pack = *state;
    add_block_of(pack, "bricks|glass");
    build_processed(pack, "", "");
    int32_t bricks = 0;
    for (pack->forced.chunk_x = 0; pack->forced.chunk_x < 10; pack->forced.chunk_x++) {
        jigsaw_open(pack, 1, SMALLEST);
        const bool is_glass = count_in_piece(pack, "bricks") == 0;
        assert_int_equal(count_in_piece(pack, is_glass ? "glass" : "bricks"), 1600);
        bricks += !is_glass;
    }
    assert_in_range(bricks, 1, 9);
}

#define LIST(elements) "{'element_type':'list_pool_element','elements':[" elements "]}"

static void a_list_lays_its_parts_over_one_another(void **state) {
    jigsaw_pack *pack = *state;
    ADD_TEMPLATE(pack, "it", 1, 3, 1, {{0, 0, 0, 0, 2, 0}, "chest", "LootTable=old"});
    ADD_TEMPLATE(pack, "over", 1, 4, 1, BLOCK_PART(0, 0, 0, "bricks", NULL),
                 BLOCK_PART(0, 1, 0, "chest", "LootTable=new"));
    build_element(
        pack, LIST(POOL_ELEMENT("single", "it", "") "," POOL_ELEMENT("single", "over", "")), "");
    assert_int_equal(jigsaw_piece(pack, 0).box.y1, 23);
    assert_string_equal(jigsaw_block(pack, 0, 20, 0), "bricks");
    const trm_chunk *chunk = jigsaw_chunk(pack, 0, 0);
    assert_int_equal(chunk->block_entity_count, 2);
    for (size_t i = 0; i < 2; i++)
        assert_string_equal(chunk->block_entities[i].variant,
                            chunk->block_entities[i].position.y == 21 ? "new" : "old");
}

static void a_chest_draws_from_its_table_unless_a_rule_replaces_it(void **state) {
    jigsaw_pack *pack = *state;
    jigsaw_json(pack, "loot_table/hoard",
                "{'pools':[{'rolls':3,'entries':[{'type':'item','name':'diamond'}]}]}");
    ADD_TEMPLATE(pack, "it", 1, 2, 1, BLOCK_PART(0, 0, 0, "chest", "LootTable=hoard"),
                 BLOCK_PART(0, 1, 0, "barrel", "LootTable=hoard"));
    build_processed(pack, RULES(RULE(BLOCK("barrel"), ALWAYS, "bricks", "")), "");
    const trm_chunk *chunk = jigsaw_chunk(pack, 0, 0);
    trm_item items[TRM_CONTAINER_SLOTS];
    assert_int_equal(chunk->block_entity_count, 1);
    assert_int_equal(trm_entity_items(&chunk->block_entities[0], items), 3);
    assert_string_equal(items[0].id, "diamond");
}

#define FEATURE(name) "{'element_type':'feature_pool_element','feature':'" name "'}"

static void features_grow_across_chunks(void **state) {
    const trm_box around = {-5, 3, -5, 5, 15, 5};
    jigsaw_pack *pack = *state;
    build_element(pack, FEATURE("oak"), ON_THE_GRASS);
    assert_in_range(jigsaw_count_blocks(pack, around, "oak_log"), 4, 6);
    assert_int_equal(jigsaw_count_blocks(pack, around, "oak_leaves"), 5 + 4 + 20 + 20);
    build_element(pack, FEATURE("pile_hay"), ON_THE_GRASS);
    assert_in_range(jigsaw_count_blocks(pack, around, "hay_block"), 5, 30);
    build_element(pack, FEATURE("patch_taiga_grass"), ON_THE_GRASS);
    assert_in_range(jigsaw_count_blocks(pack, around, "fern"), 4, 30);
    build_element(pack, FEATURE("sculk_patch_ancient_city"), ON_THE_GRASS);
    assert_int_equal(jigsaw_count_blocks(pack, around, "air") +
                         jigsaw_count_blocks(pack, around, "sculk") +
                         jigsaw_count_blocks(pack, around, "grass_block"),
                     11 * 11 * 13);
    assert_in_range(jigsaw_count_blocks(pack, around, "sculk"), 40, 80);
    build_element(pack, FEATURE("a_mod:statue"), ON_THE_GRASS);
    assert_int_equal(jigsaw_count_blocks(pack, around, "air"), 11 * 11 * 12);
}

/* Returns how many heights the columns of a one-layer piece have. */
static int32_t assert_lies_on_terrain(jigsaw_pack *pack, trm_heightmap map, int32_t offset) {
    const trm_box box = jigsaw_piece(pack, 0).box;
    int32_t lowest = INT32_MAX;
    int32_t highest = INT32_MIN;
    for (int32_t x = box.x0; x <= box.x1; x++) {
        for (int32_t z = box.z0; z <= box.z1; z++) {
            const int32_t y = trm_height(jigsaw_chunk(pack, x, z), map, x & 15, z & 15) + offset;
            assert_string_equal(jigsaw_block(pack, x, y, z), "bricks");
            lowest = trm_min(lowest, y);
            highest = trm_max(highest, y);
        }
    }
    return highest - lowest + 1;
}

static void projection_and_gravity_follow_each_column(void **state) {
    jigsaw_pack *pack = *state;
    pack->config.terrain = &trm_classic;
    ADD_TEMPLATE(pack, "it", 40, 1, 1, FILL_PART(0, 0, 0, 39, 0, 0, "bricks"));
    build_element(pack, POOL_ELEMENT("single", "it", ",'projection':'terrain_matching'"), "");
    assert_lies_on_terrain(pack, TRM_WORLD_SURFACE_WG, -1);
    build_processed(pack, "{'processor_type':'gravity','heightmap':'OCEAN_FLOOR_WG','offset':2}",
                    "");
    assert_true(assert_lies_on_terrain(pack, TRM_OCEAN_FLOOR_WG, 2) > 1);
}

static int32_t count_soaked(jigsaw_pack *pack, const char *element, const char *fields) {
    char list[512];
    snprintf(list, sizeof list, LIST(POOL_ELEMENT("single", "pool", "") ",%s"), element);
    build_element(pack, list, fields);
    assert_string_equal(jigsaw_block(pack, 0, 22, 0), "bricks");
    return (strstr(jigsaw_block(pack, 0, 20, 0), "waterlogged=true") != NULL) +
           (strstr(jigsaw_block(pack, 0, 21, 0), "waterlogged=true") != NULL);
}

static void blocks_in_water_soak_unless_the_settings_forbid_it(void **state) {
    jigsaw_pack *pack = *state;
    const char *dry = ",'liquid_settings':'ignore_waterlogging'";
    ADD_TEMPLATE(pack, "pool", 1, 3, 1, FILL_PART(0, 1, 0, 0, 2, 0, "water"));
    ADD_TEMPLATE(pack, "it", 1, 3, 1, FILL_PART(0, 0, 0, 0, 1, 0, "oak_slab[waterlogged=false]"),
                 BLOCK_PART(0, 2, 0, "bricks", NULL));
    assert_int_equal(count_soaked(pack, POOL_ELEMENT("single", "it", ""), ""), 1);
    assert_int_equal(count_soaked(pack, POOL_ELEMENT("single", "it", ""), dry), 0);
    assert_int_equal(count_soaked(pack,
                                  POOL_ELEMENT("single", "it",
                                               ",'override_liquid_settings':'apply_waterlogging'"),
                                  dry),
                     1);
}

static void the_first_rule_that_matches_applies(void **state) {
    jigsaw_pack *pack = *state;
    jigsaw_json(pack, "tags/block/shiny", "{'values':['gold_block','iron_block']}");
    ADD_TEMPLATE(pack, "it", 4, 2, 1, FILL_PART(0, 0, 0, 0, 1, 0, "iron_block"),
                 FILL_PART(1, 0, 0, 1, 1, 0, "oak_log[axis=x]"),
                 FILL_PART(2, 0, 0, 2, 1, 0, "oak_log[axis=z]"),
                 FILL_PART(3, 0, 0, 3, 1, 0, "bricks"));
    build_processed(
        pack,
        RULES(RULE("{'predicate_type':'tag_match','tag':'shiny'}", ALWAYS, "glass", "") "," RULE(
            "{'predicate_type':'blockstate_match','block_state':{'Name':'oak_log','Properties':{'"
            "axis':'x'}}}",
            ALWAYS, "clay", "") "," RULE(BLOCK("bricks"), BLOCK("grass_block"), "mud",
                                         "") "," RULE(BLOCK("glass"), ALWAYS, "sand", "")),
        IN_THE_GRASS);
    assert_int_equal(count_in_piece(pack, "glass"), 2);
    assert_int_equal(count_in_piece(pack, "clay"), 2);
    assert_int_equal(count_in_piece(pack, "oak_log"), 2);
    assert_int_equal(count_in_piece(pack, "mud"), 1);
    assert_int_equal(count_in_piece(pack, "bricks"), 1);
}

/* Java's first nextFloat() for the seed of a block's position, times 2^24. */
static uint64_t games_draw(int32_t x, int32_t y, int32_t z) {
    uint64_t seed = (uint64_t)(x * 3129871) ^ (uint64_t)(z * INT64_C(116129781)) ^ (uint64_t)y;
    seed = (seed * seed * 42317861 + seed * 11) >> 16;
    return ((seed ^ UINT64_C(0x5DEECE66D)) * UINT64_C(0x5DEECE66D) + 11) >> 24 & 0xFFFFFF;
}

static void chances_are_drawn_from_the_blocks_position(void **state) {
    jigsaw_pack *pack = *state;
    add_block_of(pack, "bricks");
    build_processed(
        pack,
        RULES(RULE("{'predicate_type':'random_block_match','block':'bricks','probability':0.25}",
                   ALWAYS, "mud", "")),
        "");
    const trm_box box = jigsaw_piece(pack, 0).box;
    for (int32_t x = box.x0; x <= box.x1; x++)
        for (int32_t y = box.y0; y <= box.y1; y++)
            assert_string_equal(jigsaw_block(pack, x, y, box.z0),
                                games_draw(x, y, box.z0) < 1 << 22 ? "mud" : "bricks");
}

static void a_position_predicate_grows_with_the_distance(void **state) {
    jigsaw_pack *pack = *state;
    add_block_of(pack, "bricks");
    build_processed(
        pack,
        RULES(RULE(ALWAYS, ALWAYS, "mud",
                   ",'position_predicate':{'predicate_type':'axis_aligned_linear_pos','axis':'y','"
                   "min_chance':0,'max_chance':1,'min_dist':0,'max_dist':3}")),
        "");
    trm_box layer = jigsaw_piece(pack, 0).box;
    for (int32_t up = 0; up < 4; up++) {
        layer.y0 = layer.y1 = 20 + up;
        const int32_t spread = up % 3 == 0 ? 0 : 40;
        assert_in_range(jigsaw_count_blocks(pack, layer, "mud"), 400 * up / 3 - spread,
                        400 * up / 3 + spread);
    }
    build_processed(pack,
                    RULES(RULE(ALWAYS, ALWAYS, "mud",
                               ",'position_predicate':{'predicate_type':'linear_pos','min_chance':"
                               "1,'max_chance':0,'min_dist':1,'max_dist':2}")),
                    "");
    assert_int_equal(count_in_piece(pack, "mud"), 6);
}

static void blocks_rot_age_and_are_ignored(void **state) {
    jigsaw_pack *pack = *state;
    ADD_TEMPLATE(pack, "it", 20, 2, 20, FILL_PART(0, 0, 0, 19, 0, 19, "stone_bricks"),
                 FILL_PART(0, 1, 0, 19, 1, 19, "glass"));
    build_processed(
        pack, "{'processor_type':'block_rot','integrity':0.25,'rottable_blocks':['glass']}", "");
    assert_int_equal(count_in_piece(pack, "stone_bricks"), 400);
    assert_in_range(count_in_piece(pack, "glass"), 70, 130);
    build_processed(pack,
                    "{'processor_type':'block_age','mossiness':1},{'processor_type':'block_ignore',"
                    "'blocks':[{'Name':'glass'}]}",
                    "");
    assert_int_equal(count_in_piece(pack, "air"), 400);
    assert_in_range(count_in_piece(pack, "mossy_stone_bricks"), 70, 130);
    assert_in_range(count_in_piece(pack, "mossy_stone_brick_stairs"), 70, 130);
    assert_int_equal(count_in_piece(pack, "cracked"), 0);
}

static void protected_blocks_stay(void **state) {
    jigsaw_pack *pack = *state;
    add_block_of(pack, "bricks");
    jigsaw_json(pack, "tags/block/lawn", "{'values':['grass_block']}");
    build_processed(pack, "{'processor_type':'protected_blocks','value':'#lawn'}",
                    ",'start_height':{'absolute':3}");
    assert_int_equal(count_in_piece(pack, "grass_block"), 400);
    assert_int_equal(count_in_piece(pack, "bricks"), 1200);
}

#define CAPPED(limit, from, to, more)                                                              \
    "{'processor_type':'capped','limit':" #limit                                                   \
    ",'delegate':" RULES(RULE(BLOCK(from), ALWAYS, to, more)) "}"

static void a_cap_holds_for_a_whole_piece_over_all_its_chunks(void **state) {
    jigsaw_pack *pack = *state;
    ADD_TEMPLATE(pack, "it", 20, 2, 20, FILL_PART(0, 0, 0, 19, 1, 19, "gravel"),
                 FILL_PART(3, 0, 3, 7, 0, 3, "bricks"));
    build_processed(
        pack,
        CAPPED(40, "gravel", "suspicious_gravel", ",'block_entity_modifier':{'type':'append_loot','loot_table':'finds'}") "," CAPPED(
            700, "gravel", "clay", "") "," CAPPED(9, "bricks", "mud", ""),
        "");
    assert_int_equal(count_in_piece(pack, "suspicious_gravel"), 40);
    assert_int_equal(count_in_piece(pack, "clay"), 700);
    assert_int_equal(count_in_piece(pack, "mud"), 5);
    const trm_chunk *chunk = jigsaw_chunk(pack, 0, 0);
    const int32_t suspicious =
        jigsaw_count_blocks(pack, (trm_box){0, 20, 0, 15, 21, 15}, "suspicious");
    assert_int_equal(chunk->block_entity_count, suspicious);
}

int main(void) {
    const struct CMUnitTest tests[] = {
        JIGSAW_TEST(states_and_mobs_turn_with_their_template),
        JIGSAW_TEST(air_is_placed_unless_the_element_is_legacy_and_void_never),
        JIGSAW_TEST(one_palette_is_drawn_for_a_whole_piece),
        JIGSAW_TEST(a_list_lays_its_parts_over_one_another),
        JIGSAW_TEST(a_chest_draws_from_its_table_unless_a_rule_replaces_it),
        JIGSAW_TEST(features_grow_across_chunks),
        JIGSAW_TEST(projection_and_gravity_follow_each_column),
        JIGSAW_TEST(blocks_in_water_soak_unless_the_settings_forbid_it),
        JIGSAW_TEST(the_first_rule_that_matches_applies),
        JIGSAW_TEST(chances_are_drawn_from_the_blocks_position),
        JIGSAW_TEST(a_position_predicate_grows_with_the_distance),
        JIGSAW_TEST(blocks_rot_age_and_are_ignored),
        JIGSAW_TEST(protected_blocks_stay),
        JIGSAW_TEST(a_cap_holds_for_a_whole_piece_over_all_its_chunks),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
