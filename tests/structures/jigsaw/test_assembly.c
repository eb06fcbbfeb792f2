/* Which pieces a pack's structure gets, and where. */
#include "structures/jigsaw/jigsaw.h"
#include "tests/support/workshop.h"

#include <stdio.h>
#include <string.h>

#define IN "name=in"
#define OUT(pool) "target=in pool=" pool

static uint16_t lay_out(workshop *shop, int64_t seed) {
    return shop_open(shop, seed, SMALLEST);
}

static uint16_t compile_and_reserve(workshop *shop, const char *fields) {
    shop_compile(shop, fields);
    return lay_out(shop, 1);
}

static void add_slab(workshop *shop) {
    SHOP_TEMPLATE(shop, "slab", 5, 1, 3, SHOP_JIGSAW(3, 0, 1, "up_north", "name=pivot"));
    shop_pool(shop, "start", "empty", SHOP_SINGLE(1, "slab"));
}

/* Halls of 4 in a row, and a cap as their fallback. */
static void add_halls(workshop *shop) {
    SHOP_TEMPLATE(shop, "gate", 1, 1, 1, SHOP_JIGSAW(0, 0, 0, "east_up", OUT("halls")));
    SHOP_TEMPLATE(shop, "hall", 4, 1, 1, SHOP_JIGSAW(0, 0, 0, "west_up", IN),
                  SHOP_JIGSAW(3, 0, 0, "east_up", OUT("halls")));
    SHOP_TEMPLATE(shop, "cap", 1, 1, 1, SHOP_JIGSAW(0, 0, 0, "south_up", IN));
    shop_pool(shop, "start", "empty", SHOP_SINGLE(1, "gate"));
    shop_pool(shop, "halls", "caps", SHOP_SINGLE(1, "hall"));
    shop_pool(shop, "caps", "empty", SHOP_SINGLE(1, "cap"));
}

/* Storeys of 2 on one another; `way` is "up" or "down". */
static void add_storeys(workshop *shop, bool upward) {
    SHOP_TEMPLATE(shop, "storey", 1, 2, 1,
                  SHOP_JIGSAW(0, 0, 0, "down_north", upward ? IN : OUT("start")),
                  SHOP_JIGSAW(0, 1, 0, "up_north", upward ? OUT("start") : IN));
    shop_pool(shop, "start", "empty", SHOP_SINGLE(1, "storey"));
}

static void the_first_piece_turns_about_the_chunks_corner(void **state) {
    static const trm_box turned[4] = {
        {0, 20, 0, 4, 20, 2}, {-2, 20, 0, 0, 20, 4}, {-4, 20, -2, 0, 20, 0}, {0, 20, -4, 2, 20, 0}};
    workshop *shop = *state;
    add_slab(shop);
    shop_compile(shop, "");
    int32_t seen[4] = {0};
    for (int64_t seed = 0; seed < 24; seed++) {
        assert_int_equal(lay_out(shop, seed * 7919), 1);
        const trm_box box = shop_piece(shop, 0).box;
        for (size_t turns = 0; turns < 4; turns++)
            seen[turns] += memcmp(&box, &turned[turns], sizeof box) == 0;
    }
    assert_int_equal(seen[0] + seen[1] + seen[2] + seen[3], 24);
    assert_true(seen[0] && seen[1] && seen[2] && seen[3]);
}

static void the_start_jigsaw_lies_at_the_corner(void **state) {
    workshop *shop = *state;
    SHOP_TEMPLATE(shop, "slab", 5, 3, 3,
                  SHOP_JIGSAW(3, 2, 1, "up_north", "name=pivot final_state=gold_block"),
                  SHOP_JIGSAW(1, 0, 1, "up_north", "name=other"));
    shop_pool(shop, "start", "empty", SHOP_SINGLE(1, "slab"));
    shop_compile(shop, ",'start_jigsaw_name':'pivot'");
    for (int64_t seed = 0; seed < 8; seed++) {
        lay_out(shop, seed * 7919);
        assert_string_equal(shop_block(shop, 0, 20, 0), "gold_block");
    }
    assert_int_equal(compile_and_reserve(shop, ",'start_jigsaw_name':'absent'"), 0);
}

static void an_empty_first_piece_starts_nothing(void **state) {
    workshop *shop = *state;
    shop_pool(shop, "start", "empty", SHOP_CHOICE(1, "{'element_type':'empty_pool_element'}"));
    assert_int_equal(compile_and_reserve(shop, ""), 0);
}

#define BETWEEN(type, more)                                                                        \
    "{'type':'" type "','min_inclusive':{'absolute':21},'max_inclusive':{'absolute':41}" more "}"

static void height_providers_have_their_ranges_and_shapes(void **state) {
    /* The least and the greatest floor that may be drawn, and bounds on the mean of many. */
    static const struct {
        const char *provider;
        int32_t lowest, highest, low_mean, high_mean;
    } cases[] = {
        {"{'above_bottom':9}", 8, 8, 8, 8},
        {"{'type':'constant','value':{'below_top':7}}", 119, 119, 119, 119},
        {BETWEEN("uniform", ""), 20, 40, 28, 32},
        {BETWEEN("biased_to_bottom", ",'inner':1"), 20, 39, 23, 26},
        {BETWEEN("very_biased_to_bottom", ",'inner':1"), 20, 39, 21, 23},
        {BETWEEN("trapezoid", ",'plateau':4"), 20, 40, 28, 32},
        {"{'type':'weighted_list','distribution':[{'weight':3,'data':{'absolute':11}},"
         "{'weight':1,'data':{'absolute':51}}]}",
         10, 50, 15, 25},
    };
    workshop *shop = *state;
    add_slab(shop);
    for (size_t i = 0; i < TRM_COUNT(cases); i++) {
        char fields[256];
        snprintf(fields, sizeof fields, ",'start_height':%s", cases[i].provider);
        shop_compile(shop, fields);
        int32_t sum = 0;
        for (int64_t seed = 0; seed < 48; seed++) {
            lay_out(shop, seed * 7919);
            assert_in_range(shop_piece(shop, 0).box.y0, cases[i].lowest, cases[i].highest);
            sum += shop_piece(shop, 0).box.y0;
        }
        assert_in_range(sum, 48 * cases[i].low_mean, 48 * cases[i].high_mean);
    }
}

static void a_start_is_projected_to_the_sea_or_its_bed(void **state) {
    workshop *shop = *state;
    shop->config.terrain = &trm_classic;
    shop->forced.chunk_x = 26; /* the console's worlds end in sea */
    shop->forced.chunk_z = 25;
    SHOP_TEMPLATE(shop, "post", 1, 1, 1, SHOP_FILL(0, 0, 0, 0, 0, 0, "stone"));
    shop_pool(shop, "start", "empty", SHOP_SINGLE(1, "post"));
    compile_and_reserve(
        shop, ",'start_height':{'absolute':2},'project_start_to_heightmap':'WORLD_SURFACE_WG'");
    int32_t bed = 0;
    assert_int_equal(trm_ground_at(shop->opened.world, TRM_OVERWORLD, 416, 400, &bed), TRM_OK);
    assert_true(bed < 63);
    assert_int_equal(shop_piece(shop, 0).box.y0, 64);
    compile_and_reserve(
        shop, ",'start_height':{'absolute':2},'project_start_to_heightmap':'OCEAN_FLOOR_WG'");
    assert_int_equal(shop_piece(shop, 0).box.y0, bed + 1);
}

static void the_fallback_takes_over_at_the_greatest_depth(void **state) {
    workshop *shop = *state;
    add_halls(shop);
    assert_int_equal(compile_and_reserve(shop, ",'size':0"), 1);
    assert_int_equal(compile_and_reserve(shop, ",'size':3"), 5);
    assert_int_equal(shop_count_pieces(shop, "hall"), 3);
    assert_string_equal(shop_piece(shop, 4).name, "cap");
}

static void pieces_keep_within_the_horizontal_distance(void **state) {
    workshop *shop = *state;
    add_halls(shop);
    assert_int_equal(compile_and_reserve(shop, ",'max_distance_from_center':9"), 4);
    assert_string_equal(shop_piece(shop, 3).name, "cap");
    assert_int_equal(compile_and_reserve(shop, ",'max_distance_from_center':8"), 3);
    assert_int_equal(shop_count_pieces(shop, "cap"), 0);
}

static void pieces_keep_within_the_vertical_distance(void **state) {
    workshop *shop = *state;
    add_storeys(shop, true);
    assert_int_equal(compile_and_reserve(shop, ""), 8);
    assert_int_equal(
        compile_and_reserve(shop, ",'max_distance_from_center':{'horizontal':80,'vertical':6}"), 4);
    assert_int_equal(shop_piece(shop, 3).box.y1, 21 + 6);
}

static void pieces_keep_out_of_the_dimensions_padding(void **state) {
    workshop *shop = *state;
    shop->config.terrain = &trm_modern;
    add_storeys(shop, false);
    assert_int_equal(compile_and_reserve(shop, ",'start_height':{'absolute':-53}"), 6);
    assert_int_equal(compile_and_reserve(
                         shop, ",'start_height':{'absolute':-53},'dimension_padding':{'bottom':6}"),
                     3);
    assert_int_equal(shop_piece(shop, 2).box.y0, -58);
    assert_int_equal(
        compile_and_reserve(shop, ",'start_height':{'absolute':-53},'dimension_padding':11"), 0);
    add_storeys(shop, true);
    assert_int_equal(compile_and_reserve(
                         shop, ",'start_height':{'absolute':301},'dimension_padding':{'top':14}"),
                     3);
}

static void what_starts_below_zero_moves_up_in_a_classic_world(void **state) {
    workshop *shop = *state;
    add_slab(shop);
    compile_and_reserve(shop, ",'start_height':{'absolute':-30}");
    assert_in_range(shop_piece(shop, 0).box.y0, 1, 32);
}

static void fallback_cycles_and_missing_pools_end(void **state) {
    workshop *shop = *state;
    add_halls(shop);
    SHOP_TEMPLATE(shop, "cap", 1, 1, 1, SHOP_JIGSAW(0, 0, 0, "south_up", "name=unfit"));
    shop_pool(shop, "caps", "halls", SHOP_SINGLE(1, "cap"));
    assert_int_equal(compile_and_reserve(shop, ",'size':2"), 3);
    shop_pool(shop, "halls", "halls", SHOP_SINGLE(1, "hall"));
    assert_int_equal(compile_and_reserve(shop, ",'size':2"), 4);
    shop_pool(shop, "halls", "absent", SHOP_SINGLE(1, "hall"));
    assert_int_equal(compile_and_reserve(shop, ""), 1);
    shop_pool(shop, "halls", "empty", SHOP_SINGLE(150, "absent") "," SHOP_SINGLE(1, "hall"));
    assert_int_equal(compile_and_reserve(shop, ",'size':2"), 3);
}

/* A floor of 16x16 with a joint on each block. */
static void add_field(workshop *shop) {
    SHOP_TEMPLATE(shop, "field", 16, 1, 16,
                  {{0, 0, 0, 15, 0, 15}, "jigsaw[orientation=up_north]", OUT("crops")});
    SHOP_TEMPLATE(shop, "rye", 1, 1, 1, SHOP_JIGSAW(0, 0, 0, "down_north", IN));
    SHOP_TEMPLATE(shop, "oats", 1, 1, 1, SHOP_JIGSAW(0, 0, 0, "down_north", IN));
    shop_pool(shop, "start", "empty", SHOP_SINGLE(1, "field"));
}

static void choices_follow_their_weights_and_an_empty_one_stops(void **state) {
    workshop *shop = *state;
    add_field(shop);
    shop_pool(shop, "spare", "empty", SHOP_SINGLE(1, "oats"));
    shop_pool(shop, "crops", "spare",
              SHOP_SINGLE(5, "rye") "," SHOP_SINGLE(1, "oats") "," SHOP_CHOICE(
                  2, "{'element_type':'empty_pool_element'}"));
    compile_and_reserve(shop, "");
    assert_in_range(shop_count_pieces(shop, "rye"), 135, 185);
    assert_in_range(shop_count_pieces(shop, "oats"), 16, 48);
}

static int32_t count_crossed(workshop *shop, const char *joint) {
    SHOP_TEMPLATE(shop, "beam", 3, 1, 1, SHOP_JIGSAW(1, 0, 0, "down_north", IN));
    SHOP_TEMPLATE(shop, "base", 3, 1, 1, SHOP_JIGSAW(1, 0, 0, "up_east", joint));
    shop_pool(shop, "start", "empty", SHOP_SINGLE(1, "base"));
    shop_pool(shop, "beams", "empty", SHOP_SINGLE(1, "beam"));
    shop_compile(shop, "");
    int32_t crossed = 0;
    for (int64_t seed = 0; seed < 16; seed++) {
        assert_int_equal(lay_out(shop, seed * 7919), 2);
        crossed += shop_piece(shop, 0).box.x0 != shop_piece(shop, 1).box.x0;
    }
    return crossed;
}

static void an_aligned_joint_fixes_the_turn_and_a_rollable_one_does_not(void **state) {
    assert_int_equal(count_crossed(*state, OUT("beams") " joint=aligned"), 16);
    assert_in_range(count_crossed(*state, OUT("beams") " joint=rollable"), 1, 15);
}

static void add_room(workshop *shop, int32_t statue_height) {
    add_halls(shop);
    SHOP_TEMPLATE(shop, "hall", 3, 3, 3, SHOP_JIGSAW(0, 0, 1, "west_up", IN),
                  SHOP_JIGSAW(1, 0, 1, "up_north", OUT("statues")));
    SHOP_TEMPLATE(shop, "statue", 1, statue_height, 1, SHOP_JIGSAW(0, 0, 0, "down_north", IN));
    shop_pool(shop, "statues", "empty", SHOP_SINGLE(1, "statue"));
}

static void a_piece_inside_another_must_fit_it_unless_that_expands(void **state) {
    workshop *shop = *state;
    add_room(shop, 2);
    assert_int_equal(compile_and_reserve(shop, ""), 3);
    assert_int_equal(shop_piece(shop, 2).box.y1, shop_piece(shop, 1).box.y1);
    add_room(shop, 6);
    assert_int_equal(compile_and_reserve(shop, ""), 2);
    assert_int_equal(compile_and_reserve(shop, ",'use_expansion_hack':true"), 3);
    assert_int_equal(shop_piece(shop, 1).box.y1, 20 + 6 + 1);
}

/* Two joints side by side, whose pieces are too wide for both to be built. */
static void the_higher_selection_priority_gets_the_room(void **state) {
    workshop *shop = *state;
    SHOP_TEMPLATE(shop, "base", 2, 1, 1,
                  SHOP_JIGSAW(0, 0, 0, "up_north", OUT("low") " selection_priority=-1"),
                  SHOP_JIGSAW(1, 0, 0, "up_north", OUT("high") " selection_priority=2"));
    SHOP_TEMPLATE(shop, "loser", 3, 1, 3, SHOP_JIGSAW(1, 0, 1, "down_north", IN));
    SHOP_TEMPLATE(shop, "winner", 3, 1, 3, SHOP_JIGSAW(1, 0, 1, "down_north", IN));
    shop_pool(shop, "start", "empty", SHOP_SINGLE(1, "base"));
    shop_pool(shop, "low", "empty", SHOP_SINGLE(1, "loser"));
    shop_pool(shop, "high", "empty", SHOP_SINGLE(1, "winner"));
    shop_compile(shop, "");
    for (int64_t seed = 0; seed < 12; seed++) {
        assert_int_equal(lay_out(shop, seed * 7919), 2);
        assert_string_equal(shop_piece(shop, 1).name, "winner");
    }
}

static void the_higher_placement_priority_grows_first(void **state) {
    workshop *shop = *state;
    add_halls(shop);
    SHOP_TEMPLATE(shop, "gate", 2, 1, 1, SHOP_JIGSAW(0, 0, 0, "west_up", OUT("halls")),
                  SHOP_JIGSAW(1, 0, 0, "east_up", OUT("ways") " placement_priority=1"));
    SHOP_TEMPLATE(shop, "way", 2, 1, 1, SHOP_JIGSAW(0, 0, 0, "west_up", IN),
                  SHOP_JIGSAW(1, 0, 0, "east_up", OUT("ways") " placement_priority=1"));
    shop_pool(shop, "ways", "empty", SHOP_SINGLE(1, "way"));
    shop_compile(shop, ",'size':3");
    for (int64_t seed = 0; seed < 6; seed++) {
        assert_int_equal(lay_out(shop, seed * 7919), 8);
        assert_string_equal(shop_piece(shop, 3).name, "way");
        assert_string_equal(shop_piece(shop, 4).name, "way");
    }
}

#define DIRECT(alias, target) "{'type':'direct','alias':'" alias "','target':'" target "'}"

/* In how many of 24 seeds all crops are rye. In the others they must all be oats. */
static int32_t count_rye_fields(workshop *shop, const char *aliases) {
    char fields[512];
    snprintf(fields, sizeof fields, ",'pool_aliases':[%s]", aliases);
    shop_compile(shop, fields);
    int32_t rye = 0;
    for (int64_t seed = 0; seed < 24; seed++) {
        assert_int_equal(lay_out(shop, seed * 7919), 5);
        const int32_t count = shop_count_pieces(shop, "rye");
        assert_true(count == 0 || count == 4);
        rye += count / 4;
    }
    return rye;
}

static void an_alias_is_drawn_once_for_a_whole_structure(void **state) {
    workshop *shop = *state;
    add_field(shop);
    SHOP_TEMPLATE(shop, "field", 2, 1, 2,
                  {{0, 0, 0, 1, 0, 0}, "jigsaw[orientation=up_north]", OUT("a")},
                  {{0, 0, 1, 1, 0, 1}, "jigsaw[orientation=up_north]", OUT("b")});
    shop_pool(shop, "rye", "empty", SHOP_SINGLE(1, "rye"));
    shop_pool(shop, "oats", "empty", SHOP_SINGLE(1, "oats"));
    assert_int_equal(count_rye_fields(shop, DIRECT("a", "rye") "," DIRECT("b", "rye")), 24);
    assert_in_range(
        count_rye_fields(shop, "{'type':'random_group','groups':["
                               "{'weight':1,'data':[" DIRECT("a", "rye") "," DIRECT(
                                   "b", "rye") "]},"
                                               "{'weight':3,'data':[" DIRECT(
                                                   "a", "oats") "," DIRECT("b", "oats") "]}]}"),
        1, 11);
    SHOP_TEMPLATE(shop, "field", 2, 1, 2,
                  {{0, 0, 0, 1, 0, 1}, "jigsaw[orientation=up_north]", OUT("a")});
    assert_in_range(count_rye_fields(shop,
                                     "{'type':'random','alias':'a','targets':["
                                     "{'weight':3,'data':'rye'},{'weight':1,'data':'oats'}]}"),
                    13, 23);
}

static void the_piece_limit_cuts_alike_in_any_arena_and_is_counted(void **state) {
    workshop *shop = *state;
    add_field(shop);
    SHOP_TEMPLATE(shop, "rye", 1, 2, 1, SHOP_JIGSAW(0, 0, 0, "down_north", IN),
                  SHOP_JIGSAW(0, 1, 0, "up_north", OUT("crops")));
    shop_pool(shop, "crops", "empty", SHOP_SINGLE(1, "rye"));
    assert_int_equal(compile_and_reserve(shop, ""), TRM_MAX_JIGSAW_PIECES);
    const trm_box last = shop_piece(shop, TRM_MAX_JIGSAW_PIECES - 1).box;
    shop->cuts = 1;
    assert_int_equal(shop_open(shop, 1, PLENTY), TRM_MAX_JIGSAW_PIECES);
    const trm_box again = shop_piece(shop, TRM_MAX_JIGSAW_PIECES - 1).box;
    shop->cuts = 1;
    assert_memory_equal(&last, &again, sizeof last);
}

int main(void) {
    const struct CMUnitTest tests[] = {
        SHOP_TEST(the_first_piece_turns_about_the_chunks_corner),
        SHOP_TEST(the_start_jigsaw_lies_at_the_corner),
        SHOP_TEST(an_empty_first_piece_starts_nothing),
        SHOP_TEST(height_providers_have_their_ranges_and_shapes),
        SHOP_TEST(a_start_is_projected_to_the_sea_or_its_bed),
        SHOP_TEST(the_fallback_takes_over_at_the_greatest_depth),
        SHOP_TEST(pieces_keep_within_the_horizontal_distance),
        SHOP_TEST(pieces_keep_within_the_vertical_distance),
        SHOP_TEST(pieces_keep_out_of_the_dimensions_padding),
        SHOP_TEST(what_starts_below_zero_moves_up_in_a_classic_world),
        SHOP_TEST(fallback_cycles_and_missing_pools_end),
        SHOP_TEST(choices_follow_their_weights_and_an_empty_one_stops),
        SHOP_TEST(an_aligned_joint_fixes_the_turn_and_a_rollable_one_does_not),
        SHOP_TEST(a_piece_inside_another_must_fit_it_unless_that_expands),
        SHOP_TEST(the_higher_selection_priority_gets_the_room),
        SHOP_TEST(the_higher_placement_priority_grows_first),
        SHOP_TEST(an_alias_is_drawn_once_for_a_whole_structure),
        SHOP_TEST(the_piece_limit_cuts_alike_in_any_arena_and_is_counted),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
