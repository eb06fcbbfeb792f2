/* What a pack's elements and processors make of the blocks. Flat worlds have their grass at y = 3.
 */
#include "structures/draw/box.h"
#include "tests/support/workshop.h"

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

static void build_element(workshop *shop, const char *element, const char *fields) {
    char choice[2048];
    snprintf(choice, sizeof choice, "{'weight':1,'element':%s}", element);
    shop_pool(shop, "start", "empty", choice);
    shop_compile(shop, fields);
    assert_int_equal(shop_open(shop, 1, SMALLEST), 1);
}

static void build_processed(workshop *shop, const char *processors, const char *fields) {
    char element[1800];
    snprintf(element, sizeof element, SHOP_ELEMENT("single", "it", ",'processors':[%s]"),
             processors);
    build_element(shop, element, fields);
}

static int32_t count_in_piece(workshop *shop, const char *start) {
    return shop_count_blocks(shop, shop_piece(shop, 0).box, start);
}

/* 1,600 blocks over four chunks. */
static void add_block_of(workshop *shop, const char *block) {
    SHOP_TEMPLATE(shop, "it", 20, 4, 20, SHOP_FILL(0, 0, 0, 19, 3, 19, block));
}

static void states_and_mobs_turn_with_their_template(void **state) {
    static const char *const stairs[] = {"facing=east", "facing=south", "facing=west",
                                         "facing=north"};
    workshop *shop = *state;
    SHOP_TEMPLATE(shop, "it", 4, 2, 2, SHOP_BLOCK(1, 0, 0, "oak_stairs[facing=east]", NULL),
                  SHOP_BLOCK(2, 0, 0, "oak_log[axis=x]", NULL), SHOP_BLOCK(3, 1, 0, "@pig", NULL));
    build_processed(shop, "", "");
    uint32_t seen = 0;
    for (int64_t seed = 0; seed < 16; seed++) {
        shop_open(shop, seed * 7919, SMALLEST);
        const trm_box box = shop_piece(shop, 0).box;
        const int32_t x = (box.x1 == 3) - (box.x0 == -3);
        const int32_t z = (box.z1 == 3) - (box.z0 == -3);
        const int32_t turns = x ? 1 - x : 2 - z;
        seen |= 1U << turns;
        assert_non_null(strstr(shop_block(shop, x, 20, z), stairs[turns]));
        assert_string_equal(shop_block(shop, 2 * x, 20, 2 * z),
                            x ? "oak_log[axis=x]" : "oak_log[axis=z]");
        const trm_chunk *chunk = shop_chunk(shop, 3 * x, 3 * z);
        assert_int_equal(chunk->entity_count, 1);
        assert_string_equal(chunk->entities[0].id, "pig");
        assert_memory_equal(&chunk->entities[0].position, (&(trm_position){3 * x, 21, 3 * z}),
                            sizeof(trm_position));
    }
    assert_int_equal(seen, 15);
}

static void air_is_placed_unless_the_element_is_legacy_and_void_never(void **state) {
    workshop *shop = *state;
    SHOP_TEMPLATE(shop, "it", 6, 1, 1, SHOP_FILL(0, 0, 0, 1, 0, 0, "air"),
                  SHOP_BLOCK(2, 0, 0, "structure_void", NULL),
                  SHOP_JIGSAW(3, 0, 0, "up_north", "final_state=gold_block"),
                  SHOP_JIGSAW(4, 0, 0, "up_north", "final_state=structure_void"));
    build_processed(shop, "", IN_THE_GRASS);
    assert_int_equal(count_in_piece(shop, "air"), 2);
    assert_int_equal(count_in_piece(shop, "gold_block"), 1);
    assert_int_equal(count_in_piece(shop, "grass_block"), 3);
    build_element(shop, SHOP_ELEMENT("legacy_single", "it", ""), IN_THE_GRASS);
    assert_int_equal(count_in_piece(shop, "grass_block"), 5);
}

static void one_palette_is_drawn_for_a_whole_piece(void **state) {
    workshop *shop = *state;
    add_block_of(shop, "bricks|glass");
    build_processed(shop, "", "");
    int32_t bricks = 0;
    for (shop->forced.chunk_x = 0; shop->forced.chunk_x < 10; shop->forced.chunk_x++) {
        shop_open(shop, 1, SMALLEST);
        const bool is_glass = count_in_piece(shop, "bricks") == 0;
        assert_int_equal(count_in_piece(shop, is_glass ? "glass" : "bricks"), 1600);
        bricks += !is_glass;
    }
    assert_in_range(bricks, 1, 9);
}

#define LIST(elements) "{'element_type':'list_pool_element','elements':[" elements "]}"

static void a_list_lays_its_parts_over_one_another(void **state) {
    workshop *shop = *state;
    SHOP_TEMPLATE(shop, "it", 1, 3, 1, {{0, 0, 0, 0, 2, 0}, "chest", "LootTable=old"});
    SHOP_TEMPLATE(shop, "over", 1, 4, 1, SHOP_BLOCK(0, 0, 0, "bricks", NULL),
                  SHOP_BLOCK(0, 1, 0, "chest", "LootTable=new"));
    build_element(
        shop, LIST(SHOP_ELEMENT("single", "it", "") "," SHOP_ELEMENT("single", "over", "")), "");
    assert_int_equal(shop_piece(shop, 0).box.y1, 23);
    assert_string_equal(shop_block(shop, 0, 20, 0), "bricks");
    const trm_chunk *chunk = shop_chunk(shop, 0, 0);
    assert_int_equal(chunk->block_entity_count, 2);
    for (size_t i = 0; i < 2; i++)
        assert_string_equal(chunk->block_entities[i].variant,
                            chunk->block_entities[i].position.y == 21 ? "new" : "old");
}

static void a_chest_draws_from_its_table_unless_a_rule_replaces_it(void **state) {
    workshop *shop = *state;
    shop_json(shop, "loot_table/hoard",
              "{'pools':[{'rolls':3,'entries':[{'type':'item','name':'diamond'}]}]}");
    SHOP_TEMPLATE(shop, "it", 1, 2, 1, SHOP_BLOCK(0, 0, 0, "chest", "LootTable=hoard"),
                  SHOP_BLOCK(0, 1, 0, "barrel", "LootTable=hoard"));
    build_processed(shop, RULES(RULE(BLOCK("barrel"), ALWAYS, "bricks", "")), "");
    const trm_chunk *chunk = shop_chunk(shop, 0, 0);
    trm_item items[TRM_CONTAINER_SLOTS];
    assert_int_equal(chunk->block_entity_count, 1);
    assert_int_equal(trm_entity_items(&chunk->block_entities[0], items), 3);
    assert_string_equal(items[0].id, "diamond");
}

#define FEATURE(name) "{'element_type':'feature_pool_element','feature':'" name "'}"

static void features_grow_across_chunks(void **state) {
    const trm_box around = {-5, 3, -5, 5, 15, 5};
    workshop *shop = *state;
    build_element(shop, FEATURE("oak"), ON_THE_GRASS);
    assert_in_range(shop_count_blocks(shop, around, "oak_log"), 4, 6);
    assert_int_equal(shop_count_blocks(shop, around, "oak_leaves"), 5 + 4 + 20 + 20);
    build_element(shop, FEATURE("pile_hay"), ON_THE_GRASS);
    assert_in_range(shop_count_blocks(shop, around, "hay_block"), 5, 30);
    build_element(shop, FEATURE("patch_taiga_grass"), ON_THE_GRASS);
    assert_in_range(shop_count_blocks(shop, around, "fern"), 4, 30);
    build_element(shop, FEATURE("sculk_patch_ancient_city"), ON_THE_GRASS);
    assert_int_equal(shop_count_blocks(shop, around, "air") +
                         shop_count_blocks(shop, around, "sculk") +
                         shop_count_blocks(shop, around, "grass_block"),
                     11 * 11 * 13);
    assert_in_range(shop_count_blocks(shop, around, "sculk"), 40, 80);
    build_element(shop, FEATURE("a_mod:statue"), ON_THE_GRASS);
    assert_int_equal(shop_count_blocks(shop, around, "air"), 11 * 11 * 12);
}

/* Returns how many heights the columns of a one-layer piece have. */
static int32_t assert_lies_on_terrain(workshop *shop, trm_heightmap map, int32_t offset) {
    const trm_box box = shop_piece(shop, 0).box;
    int32_t lowest = INT32_MAX;
    int32_t highest = INT32_MIN;
    for (int32_t x = box.x0; x <= box.x1; x++) {
        for (int32_t z = box.z0; z <= box.z1; z++) {
            const int32_t y = trm_height(shop_chunk(shop, x, z), map, x & 15, z & 15) + offset;
            assert_string_equal(shop_block(shop, x, y, z), "bricks");
            lowest = trm_min(lowest, y);
            highest = trm_max(highest, y);
        }
    }
    return highest - lowest + 1;
}

static void projection_and_gravity_follow_each_column(void **state) {
    workshop *shop = *state;
    shop->config.terrain = &trm_classic;
    SHOP_TEMPLATE(shop, "it", 40, 1, 1, SHOP_FILL(0, 0, 0, 39, 0, 0, "bricks"));
    build_element(shop, SHOP_ELEMENT("single", "it", ",'projection':'terrain_matching'"), "");
    assert_lies_on_terrain(shop, TRM_WORLD_SURFACE_WG, -1);
    build_processed(shop, "{'processor_type':'gravity','heightmap':'OCEAN_FLOOR_WG','offset':2}",
                    "");
    assert_true(assert_lies_on_terrain(shop, TRM_OCEAN_FLOOR_WG, 2) > 1);
}

static int32_t count_soaked(workshop *shop, const char *element, const char *fields) {
    char list[512];
    snprintf(list, sizeof list, LIST(SHOP_ELEMENT("single", "pool", "") ",%s"), element);
    build_element(shop, list, fields);
    assert_string_equal(shop_block(shop, 0, 22, 0), "bricks");
    return (strstr(shop_block(shop, 0, 20, 0), "waterlogged=true") != NULL) +
           (strstr(shop_block(shop, 0, 21, 0), "waterlogged=true") != NULL);
}

static void blocks_in_water_soak_unless_the_settings_forbid_it(void **state) {
    workshop *shop = *state;
    const char *dry = ",'liquid_settings':'ignore_waterlogging'";
    SHOP_TEMPLATE(shop, "pool", 1, 3, 1, SHOP_FILL(0, 1, 0, 0, 2, 0, "water"));
    SHOP_TEMPLATE(shop, "it", 1, 3, 1, SHOP_FILL(0, 0, 0, 0, 1, 0, "oak_slab[waterlogged=false]"),
                  SHOP_BLOCK(0, 2, 0, "bricks", NULL));
    assert_int_equal(count_soaked(shop, SHOP_ELEMENT("single", "it", ""), ""), 1);
    assert_int_equal(count_soaked(shop, SHOP_ELEMENT("single", "it", ""), dry), 0);
    assert_int_equal(count_soaked(shop,
                                  SHOP_ELEMENT("single", "it",
                                               ",'override_liquid_settings':'apply_waterlogging'"),
                                  dry),
                     1);
}

static void the_first_rule_that_matches_applies(void **state) {
    workshop *shop = *state;
    shop_json(shop, "tags/block/shiny", "{'values':['gold_block','iron_block']}");
    SHOP_TEMPLATE(shop, "it", 4, 2, 1, SHOP_FILL(0, 0, 0, 0, 1, 0, "iron_block"),
                  SHOP_FILL(1, 0, 0, 1, 1, 0, "oak_log[axis=x]"),
                  SHOP_FILL(2, 0, 0, 2, 1, 0, "oak_log[axis=z]"),
                  SHOP_FILL(3, 0, 0, 3, 1, 0, "bricks"));
    build_processed(
        shop,
        RULES(RULE("{'predicate_type':'tag_match','tag':'shiny'}", ALWAYS, "glass", "") "," RULE(
            "{'predicate_type':'blockstate_match','block_state':{'Name':'oak_log','Properties':{'"
            "axis':'x'}}}",
            ALWAYS, "clay", "") "," RULE(BLOCK("bricks"), BLOCK("grass_block"), "mud",
                                         "") "," RULE(BLOCK("glass"), ALWAYS, "sand", "")),
        IN_THE_GRASS);
    assert_int_equal(count_in_piece(shop, "glass"), 2);
    assert_int_equal(count_in_piece(shop, "clay"), 2);
    assert_int_equal(count_in_piece(shop, "oak_log"), 2);
    assert_int_equal(count_in_piece(shop, "mud"), 1);
    assert_int_equal(count_in_piece(shop, "bricks"), 1);
}

/* Java's first nextFloat() for the seed of a block's position, times 2^24. */
static uint64_t games_draw(int32_t x, int32_t y, int32_t z) {
    uint64_t seed = (uint64_t)(x * 3129871) ^ (uint64_t)(z * INT64_C(116129781)) ^ (uint64_t)y;
    seed = (seed * seed * 42317861 + seed * 11) >> 16;
    return ((seed ^ UINT64_C(0x5DEECE66D)) * UINT64_C(0x5DEECE66D) + 11) >> 24 & 0xFFFFFF;
}

static void chances_are_drawn_from_the_blocks_position(void **state) {
    workshop *shop = *state;
    add_block_of(shop, "bricks");
    build_processed(
        shop,
        RULES(RULE("{'predicate_type':'random_block_match','block':'bricks','probability':0.25}",
                   ALWAYS, "mud", "")),
        "");
    const trm_box box = shop_piece(shop, 0).box;
    for (int32_t x = box.x0; x <= box.x1; x++)
        for (int32_t y = box.y0; y <= box.y1; y++)
            assert_string_equal(shop_block(shop, x, y, box.z0),
                                games_draw(x, y, box.z0) < 1 << 22 ? "mud" : "bricks");
}

static void a_position_predicate_grows_with_the_distance(void **state) {
    workshop *shop = *state;
    add_block_of(shop, "bricks");
    build_processed(
        shop,
        RULES(RULE(ALWAYS, ALWAYS, "mud",
                   ",'position_predicate':{'predicate_type':'axis_aligned_linear_pos','axis':'y','"
                   "min_chance':0,'max_chance':1,'min_dist':0,'max_dist':3}")),
        "");
    trm_box layer = shop_piece(shop, 0).box;
    for (int32_t up = 0; up < 4; up++) {
        layer.y0 = layer.y1 = 20 + up;
        const int32_t spread = up % 3 == 0 ? 0 : 40;
        assert_in_range(shop_count_blocks(shop, layer, "mud"), 400 * up / 3 - spread,
                        400 * up / 3 + spread);
    }
    build_processed(shop,
                    RULES(RULE(ALWAYS, ALWAYS, "mud",
                               ",'position_predicate':{'predicate_type':'linear_pos','min_chance':"
                               "1,'max_chance':0,'min_dist':1,'max_dist':2}")),
                    "");
    assert_int_equal(count_in_piece(shop, "mud"), 6);
}

static void blocks_rot_age_and_are_ignored(void **state) {
    workshop *shop = *state;
    SHOP_TEMPLATE(shop, "it", 20, 2, 20, SHOP_FILL(0, 0, 0, 19, 0, 19, "stone_bricks"),
                  SHOP_FILL(0, 1, 0, 19, 1, 19, "glass"));
    build_processed(
        shop, "{'processor_type':'block_rot','integrity':0.25,'rottable_blocks':['glass']}", "");
    assert_int_equal(count_in_piece(shop, "stone_bricks"), 400);
    assert_in_range(count_in_piece(shop, "glass"), 70, 130);
    build_processed(shop,
                    "{'processor_type':'block_age','mossiness':1},{'processor_type':'block_ignore',"
                    "'blocks':[{'Name':'glass'}]}",
                    "");
    assert_int_equal(count_in_piece(shop, "air"), 400);
    assert_in_range(count_in_piece(shop, "mossy_stone_bricks"), 70, 130);
    assert_in_range(count_in_piece(shop, "mossy_stone_brick_stairs"), 70, 130);
    assert_int_equal(count_in_piece(shop, "cracked"), 0);
}

static void protected_blocks_stay(void **state) {
    workshop *shop = *state;
    add_block_of(shop, "bricks");
    shop_json(shop, "tags/block/lawn", "{'values':['grass_block']}");
    build_processed(shop, "{'processor_type':'protected_blocks','value':'#lawn'}",
                    ",'start_height':{'absolute':3}");
    assert_int_equal(count_in_piece(shop, "grass_block"), 400);
    assert_int_equal(count_in_piece(shop, "bricks"), 1200);
}

#define CAPPED(limit, from, to, more)                                                              \
    "{'processor_type':'capped','limit':" #limit                                                   \
    ",'delegate':" RULES(RULE(BLOCK(from), ALWAYS, to, more)) "}"

static void a_cap_holds_for_a_whole_piece_over_all_its_chunks(void **state) {
    workshop *shop = *state;
    SHOP_TEMPLATE(shop, "it", 20, 2, 20, SHOP_FILL(0, 0, 0, 19, 1, 19, "gravel"),
                  SHOP_FILL(3, 0, 3, 7, 0, 3, "bricks"));
    build_processed(
        shop,
        CAPPED(40, "gravel", "suspicious_gravel", ",'block_entity_modifier':{'type':'append_loot','loot_table':'finds'}") "," CAPPED(
            700, "gravel", "clay", "") "," CAPPED(9, "bricks", "mud", ""),
        "");
    assert_int_equal(count_in_piece(shop, "suspicious_gravel"), 40);
    assert_int_equal(count_in_piece(shop, "clay"), 700);
    assert_int_equal(count_in_piece(shop, "mud"), 5);
    const trm_chunk *chunk = shop_chunk(shop, 0, 0);
    const int32_t suspicious =
        shop_count_blocks(shop, (trm_box){0, 20, 0, 15, 21, 15}, "suspicious");
    assert_int_equal(chunk->block_entity_count, suspicious);
}

int main(void) {
    const struct CMUnitTest tests[] = {
        SHOP_TEST(states_and_mobs_turn_with_their_template),
        SHOP_TEST(air_is_placed_unless_the_element_is_legacy_and_void_never),
        SHOP_TEST(one_palette_is_drawn_for_a_whole_piece),
        SHOP_TEST(a_list_lays_its_parts_over_one_another),
        SHOP_TEST(a_chest_draws_from_its_table_unless_a_rule_replaces_it),
        SHOP_TEST(features_grow_across_chunks),
        SHOP_TEST(projection_and_gravity_follow_each_column),
        SHOP_TEST(blocks_in_water_soak_unless_the_settings_forbid_it),
        SHOP_TEST(the_first_rule_that_matches_applies),
        SHOP_TEST(chances_are_drawn_from_the_blocks_position),
        SHOP_TEST(a_position_predicate_grows_with_the_distance),
        SHOP_TEST(blocks_rot_age_and_are_ignored),
        SHOP_TEST(protected_blocks_stay),
        SHOP_TEST(a_cap_holds_for_a_whole_piece_over_all_its_chunks),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
