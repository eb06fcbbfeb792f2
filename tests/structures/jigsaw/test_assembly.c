/* Which pieces a pack's structure gets, and where. */
#include "structures/jigsaw/jigsaw.h"
#include "tests/support/jigsaw_pack.h"

#include <stdio.h>
#include <string.h>

#define IN "name=in"
#define OUT(pool) "target=in pool=" pool

static uint16_t lay_out(jigsaw_pack *pack, int64_t seed) {
    return jigsaw_open(pack, seed, SMALLEST);
}

static uint16_t compile_and_reserve(jigsaw_pack *pack, const char *fields) {
    jigsaw_compile(pack, fields);
    return lay_out(pack, 1);
}

static void add_slab(jigsaw_pack *pack) {
    ADD_TEMPLATE(pack, "slab", 5, 1, 3, JIGSAW_PART(3, 0, 1, "up_north", "name=pivot"));
    jigsaw_pool(pack, "start", "empty", POOL_SINGLE(1, "slab"));
}

/* Halls of 4 in a row, and a cap as their fallback. */
static void add_halls(jigsaw_pack *pack) {
    ADD_TEMPLATE(pack, "gate", 1, 1, 1, JIGSAW_PART(0, 0, 0, "east_up", OUT("halls")));
    ADD_TEMPLATE(pack, "hall", 4, 1, 1, JIGSAW_PART(0, 0, 0, "west_up", IN),
                 JIGSAW_PART(3, 0, 0, "east_up", OUT("halls")));
    ADD_TEMPLATE(pack, "cap", 1, 1, 1, JIGSAW_PART(0, 0, 0, "south_up", IN));
    jigsaw_pool(pack, "start", "empty", POOL_SINGLE(1, "gate"));
    jigsaw_pool(pack, "halls", "caps", POOL_SINGLE(1, "hall"));
    jigsaw_pool(pack, "caps", "empty", POOL_SINGLE(1, "cap"));
}

/* Storeys of 2 on one another; `way` is "up" or "down". */
static void add_storeys(jigsaw_pack *pack, bool upward) {
    ADD_TEMPLATE(pack, "storey", 1, 2, 1,
                 JIGSAW_PART(0, 0, 0, "down_north", upward ? IN : OUT("start")),
                 JIGSAW_PART(0, 1, 0, "up_north", upward ? OUT("start") : IN));
    jigsaw_pool(pack, "start", "empty", POOL_SINGLE(1, "storey"));
}

static void the_first_piece_turns_about_the_chunks_corner(void **state) {
    static const trm_box turned[4] = {
        {0, 20, 0, 4, 20, 2}, {-2, 20, 0, 0, 20, 4}, {-4, 20, -2, 0, 20, 0}, {0, 20, -4, 2, 20, 0}};
    jigsaw_pack *pack = *state;
    add_slab(pack);
    jigsaw_compile(pack, "");
    int32_t seen[4] = {0};
    for (int64_t seed = 0; seed < 24; seed++) {
        assert_int_equal(lay_out(pack, seed * 7919), 1);
        const trm_box box = jigsaw_piece(pack, 0).box;
        for (size_t turns = 0; turns < 4; turns++)
            seen[turns] += memcmp(&box, &turned[turns], sizeof box) == 0;
    }
    assert_int_equal(seen[0] + seen[1] + seen[2] + seen[3], 24);
    assert_true(seen[0] && seen[1] && seen[2] && seen[3]);
}

static void the_start_jigsaw_lies_at_the_corner(void **state) {
    jigsaw_pack *pack = *state;
    ADD_TEMPLATE(pack, "slab", 5, 3, 3,
                 JIGSAW_PART(3, 2, 1, "up_north", "name=pivot final_state=gold_block"),
                 JIGSAW_PART(1, 0, 1, "up_north", "name=other"));
    jigsaw_pool(pack, "start", "empty", POOL_SINGLE(1, "slab"));
    jigsaw_compile(pack, ",'start_jigsaw_name':'pivot'");
    for (int64_t seed = 0; seed < 8; seed++) {
        lay_out(pack, seed * 7919);
        assert_string_equal(jigsaw_block(pack, 0, 20, 0), "gold_block");
    }
    assert_int_equal(compile_and_reserve(pack, ",'start_jigsaw_name':'absent'"), 0);
}

static void an_empty_first_piece_starts_nothing(void **state) {
    jigsaw_pack *pack = *state;
    jigsaw_pool(pack, "start", "empty", POOL_CHOICE(1, "{'element_type':'empty_pool_element'}"));
    assert_int_equal(compile_and_reserve(pack, ""), 0);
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
    jigsaw_pack *pack = *state;
    add_slab(pack);
    for (size_t i = 0; i < TRM_COUNT(cases); i++) {
        char fields[256];
        snprintf(fields, sizeof fields, ",'start_height':%s", cases[i].provider);
        jigsaw_compile(pack, fields);
        int32_t sum = 0;
        for (int64_t seed = 0; seed < 48; seed++) {
            lay_out(pack, seed * 7919);
            assert_in_range(jigsaw_piece(pack, 0).box.y0, cases[i].lowest, cases[i].highest);
            sum += jigsaw_piece(pack, 0).box.y0;
        }
        assert_in_range(sum, 48 * cases[i].low_mean, 48 * cases[i].high_mean);
    }
}

static void a_start_is_projected_to_the_sea_or_its_bed(void **state) {
    jigsaw_pack *pack = *state;
    pack->config.terrain = &trm_classic;
    pack->forced.chunk_x = 26; /* the console's worlds end in sea */
    pack->forced.chunk_z = 25;
    ADD_TEMPLATE(pack, "post", 1, 1, 1, FILL_PART(0, 0, 0, 0, 0, 0, "stone"));
    jigsaw_pool(pack, "start", "empty", POOL_SINGLE(1, "post"));
    compile_and_reserve(
        pack, ",'start_height':{'absolute':2},'project_start_to_heightmap':'WORLD_SURFACE_WG'");
    int32_t bed = 0;
    assert_int_equal(trm_ground_at(pack->opened.world, TRM_OVERWORLD, 416, 400, &bed), TRM_OK);
    assert_true(bed < 63);
    assert_int_equal(jigsaw_piece(pack, 0).box.y0, 64);
    compile_and_reserve(
        pack, ",'start_height':{'absolute':2},'project_start_to_heightmap':'OCEAN_FLOOR_WG'");
    assert_int_equal(jigsaw_piece(pack, 0).box.y0, bed + 1);
}

static void the_fallback_takes_over_at_the_greatest_depth(void **state) {
    jigsaw_pack *pack = *state;
    add_halls(pack);
    assert_int_equal(compile_and_reserve(pack, ",'size':0"), 1);
    assert_int_equal(compile_and_reserve(pack, ",'size':3"), 5);
    assert_int_equal(jigsaw_count_pieces(pack, "hall"), 3);
    assert_string_equal(jigsaw_piece(pack, 4).name, "cap");
}

static void pieces_keep_within_the_horizontal_distance(void **state) {
    jigsaw_pack *pack = *state;
    add_halls(pack);
    assert_int_equal(compile_and_reserve(pack, ",'max_distance_from_center':9"), 4);
    assert_string_equal(jigsaw_piece(pack, 3).name, "cap");
    assert_int_equal(compile_and_reserve(pack, ",'max_distance_from_center':8"), 3);
    assert_int_equal(jigsaw_count_pieces(pack, "cap"), 0);
}

static void pieces_keep_within_the_vertical_distance(void **state) {
    jigsaw_pack *pack = *state;
    add_storeys(pack, true);
    assert_int_equal(compile_and_reserve(pack, ""), 8);
    assert_int_equal(
        compile_and_reserve(pack, ",'max_distance_from_center':{'horizontal':80,'vertical':6}"), 4);
    assert_int_equal(jigsaw_piece(pack, 3).box.y1, 21 + 6);
}

static void pieces_keep_out_of_the_dimensions_padding(void **state) {
    jigsaw_pack *pack = *state;
    pack->config.terrain = &trm_modern;
    add_storeys(pack, false);
    assert_int_equal(compile_and_reserve(pack, ",'start_height':{'absolute':-53}"), 6);
    assert_int_equal(compile_and_reserve(
                         pack, ",'start_height':{'absolute':-53},'dimension_padding':{'bottom':6}"),
                     3);
    assert_int_equal(jigsaw_piece(pack, 2).box.y0, -58);
    assert_int_equal(
        compile_and_reserve(pack, ",'start_height':{'absolute':-53},'dimension_padding':11"), 0);
    add_storeys(pack, true);
    assert_int_equal(compile_and_reserve(
                         pack, ",'start_height':{'absolute':301},'dimension_padding':{'top':14}"),
                     3);
}

static void what_starts_below_zero_moves_up_in_a_classic_world(void **state) {
    jigsaw_pack *pack = *state;
    add_slab(pack);
    compile_and_reserve(pack, ",'start_height':{'absolute':-30}");
    assert_in_range(jigsaw_piece(pack, 0).box.y0, 1, 32);
}

static void fallback_cycles_and_missing_pools_end(void **state) {
    jigsaw_pack *pack = *state;
    add_halls(pack);
    ADD_TEMPLATE(pack, "cap", 1, 1, 1, JIGSAW_PART(0, 0, 0, "south_up", "name=unfit"));
    jigsaw_pool(pack, "caps", "halls", POOL_SINGLE(1, "cap"));
    assert_int_equal(compile_and_reserve(pack, ",'size':2"), 3);
    jigsaw_pool(pack, "halls", "halls", POOL_SINGLE(1, "hall"));
    assert_int_equal(compile_and_reserve(pack, ",'size':2"), 4);
    jigsaw_pool(pack, "halls", "absent", POOL_SINGLE(1, "hall"));
    assert_int_equal(compile_and_reserve(pack, ""), 1);
    jigsaw_pool(pack, "halls", "empty", POOL_SINGLE(150, "absent") "," POOL_SINGLE(1, "hall"));
    assert_int_equal(compile_and_reserve(pack, ",'size':2"), 3);
}

/* A floor of 16x16 with a joint on each block. */
static void add_field(jigsaw_pack *pack) {
    ADD_TEMPLATE(pack, "field", 16, 1, 16,
                 {{0, 0, 0, 15, 0, 15}, "jigsaw[orientation=up_north]", OUT("crops")});
    ADD_TEMPLATE(pack, "rye", 1, 1, 1, JIGSAW_PART(0, 0, 0, "down_north", IN));
    ADD_TEMPLATE(pack, "oats", 1, 1, 1, JIGSAW_PART(0, 0, 0, "down_north", IN));
    jigsaw_pool(pack, "start", "empty", POOL_SINGLE(1, "field"));
}

static void choices_follow_their_weights_and_an_empty_one_stops(void **state) {
    jigsaw_pack *pack = *state;
    add_field(pack);
    jigsaw_pool(pack, "spare", "empty", POOL_SINGLE(1, "oats"));
    jigsaw_pool(pack, "crops", "spare",
                POOL_SINGLE(5, "rye") "," POOL_SINGLE(1, "oats") "," POOL_CHOICE(
                    2, "{'element_type':'empty_pool_element'}"));
    compile_and_reserve(pack, "");
    assert_in_range(jigsaw_count_pieces(pack, "rye"), 135, 185);
    assert_in_range(jigsaw_count_pieces(pack, "oats"), 16, 48);
}

static int32_t count_crossed(jigsaw_pack *pack, const char *joint) {
    ADD_TEMPLATE(pack, "beam", 3, 1, 1, JIGSAW_PART(1, 0, 0, "down_north", IN));
    ADD_TEMPLATE(pack, "base", 3, 1, 1, JIGSAW_PART(1, 0, 0, "up_east", joint));
    jigsaw_pool(pack, "start", "empty", POOL_SINGLE(1, "base"));
    jigsaw_pool(pack, "beams", "empty", POOL_SINGLE(1, "beam"));
    jigsaw_compile(pack, "");
    int32_t crossed = 0;
    for (int64_t seed = 0; seed < 16; seed++) {
        assert_int_equal(lay_out(pack, seed * 7919), 2);
        crossed += jigsaw_piece(pack, 0).box.x0 != jigsaw_piece(pack, 1).box.x0;
    }
    return crossed;
}

static void an_aligned_joint_fixes_the_turn_and_a_rollable_one_does_not(void **state) {
    assert_int_equal(count_crossed(*state, OUT("beams") " joint=aligned"), 16);
    assert_in_range(count_crossed(*state, OUT("beams") " joint=rollable"), 1, 15);
}

static void add_room(jigsaw_pack *pack, int32_t statue_height) {
    add_halls(pack);
    ADD_TEMPLATE(pack, "hall", 3, 3, 3, JIGSAW_PART(0, 0, 1, "west_up", IN),
                 JIGSAW_PART(1, 0, 1, "up_north", OUT("statues")));
    ADD_TEMPLATE(pack, "statue", 1, statue_height, 1, JIGSAW_PART(0, 0, 0, "down_north", IN));
    jigsaw_pool(pack, "statues", "empty", POOL_SINGLE(1, "statue"));
}

static void a_piece_inside_another_must_fit_it_unless_that_expands(void **state) {
    jigsaw_pack *pack = *state;
    add_room(pack, 2);
    assert_int_equal(compile_and_reserve(pack, ""), 3);
    assert_int_equal(jigsaw_piece(pack, 2).box.y1, jigsaw_piece(pack, 1).box.y1);
    add_room(pack, 6);
    assert_int_equal(compile_and_reserve(pack, ""), 2);
    assert_int_equal(compile_and_reserve(pack, ",'use_expansion_hack':true"), 3);
    assert_int_equal(jigsaw_piece(pack, 1).box.y1, 20 + 6 + 1);
}

/* Two joints side by side, whose pieces are too wide for both to be built. */
static void the_higher_selection_priority_gets_the_room(void **state) {
    jigsaw_pack *pack = *state;
    ADD_TEMPLATE(pack, "base", 2, 1, 1,
                 JIGSAW_PART(0, 0, 0, "up_north", OUT("low") " selection_priority=-1"),
                 JIGSAW_PART(1, 0, 0, "up_north", OUT("high") " selection_priority=2"));
    ADD_TEMPLATE(pack, "loser", 3, 1, 3, JIGSAW_PART(1, 0, 1, "down_north", IN));
    ADD_TEMPLATE(pack, "winner", 3, 1, 3, JIGSAW_PART(1, 0, 1, "down_north", IN));
    jigsaw_pool(pack, "start", "empty", POOL_SINGLE(1, "base"));
    jigsaw_pool(pack, "low", "empty", POOL_SINGLE(1, "loser"));
    jigsaw_pool(pack, "high", "empty", POOL_SINGLE(1, "winner"));
    jigsaw_compile(pack, "");
    for (int64_t seed = 0; seed < 12; seed++) {
        assert_int_equal(lay_out(pack, seed * 7919), 2);
        assert_string_equal(jigsaw_piece(pack, 1).name, "winner");
    }
}

static void the_higher_placement_priority_grows_first(void **state) {
    jigsaw_pack *pack = *state;
    add_halls(pack);
    ADD_TEMPLATE(pack, "gate", 2, 1, 1, JIGSAW_PART(0, 0, 0, "west_up", OUT("halls")),
                 JIGSAW_PART(1, 0, 0, "east_up", OUT("ways") " placement_priority=1"));
    ADD_TEMPLATE(pack, "way", 2, 1, 1, JIGSAW_PART(0, 0, 0, "west_up", IN),
                 JIGSAW_PART(1, 0, 0, "east_up", OUT("ways") " placement_priority=1"));
    jigsaw_pool(pack, "ways", "empty", POOL_SINGLE(1, "way"));
    jigsaw_compile(pack, ",'size':3");
    for (int64_t seed = 0; seed < 6; seed++) {
        assert_int_equal(lay_out(pack, seed * 7919), 8);
        assert_string_equal(jigsaw_piece(pack, 3).name, "way");
        assert_string_equal(jigsaw_piece(pack, 4).name, "way");
    }
}

#define DIRECT(alias, target) "{'type':'direct','alias':'" alias "','target':'" target "'}"

/* In how many of 24 seeds all crops are rye. In the others they must all be oats. */
static int32_t count_rye_fields(jigsaw_pack *pack, const char *aliases) {
    char fields[512];
    snprintf(fields, sizeof fields, ",'pool_aliases':[%s]", aliases);
    jigsaw_compile(pack, fields);
    int32_t rye = 0;
    for (int64_t seed = 0; seed < 24; seed++) {
        assert_int_equal(lay_out(pack, seed * 7919), 5);
        const int32_t count = jigsaw_count_pieces(pack, "rye");
        assert_true(count == 0 || count == 4);
        rye += count / 4;
    }
    return rye;
}

static void an_alias_is_drawn_once_for_a_whole_structure(void **state) {
    jigsaw_pack *pack = *state;
    add_field(pack);
    ADD_TEMPLATE(pack, "field", 2, 1, 2,
                 {{0, 0, 0, 1, 0, 0}, "jigsaw[orientation=up_north]", OUT("a")},
                 {{0, 0, 1, 1, 0, 1}, "jigsaw[orientation=up_north]", OUT("b")});
    jigsaw_pool(pack, "rye", "empty", POOL_SINGLE(1, "rye"));
    jigsaw_pool(pack, "oats", "empty", POOL_SINGLE(1, "oats"));
    assert_int_equal(count_rye_fields(pack, DIRECT("a", "rye") "," DIRECT("b", "rye")), 24);
    assert_in_range(
        count_rye_fields(pack, "{'type':'random_group','groups':["
                               "{'weight':1,'data':[" DIRECT("a", "rye") "," DIRECT(
                                   "b", "rye") "]},"
                                               "{'weight':3,'data':[" DIRECT(
                                                   "a", "oats") "," DIRECT("b", "oats") "]}]}"),
        1, 11);
    ADD_TEMPLATE(pack, "field", 2, 1, 2,
                 {{0, 0, 0, 1, 0, 1}, "jigsaw[orientation=up_north]", OUT("a")});
    assert_in_range(count_rye_fields(pack,
                                     "{'type':'random','alias':'a','targets':["
                                     "{'weight':3,'data':'rye'},{'weight':1,'data':'oats'}]}"),
                    13, 23);
}

static void the_piece_limit_cuts_alike_in_any_arena_and_is_counted(void **state) {
    jigsaw_pack *pack = *state;
    add_field(pack);
    ADD_TEMPLATE(pack, "rye", 1, 2, 1, JIGSAW_PART(0, 0, 0, "down_north", IN),
                 JIGSAW_PART(0, 1, 0, "up_north", OUT("crops")));
    jigsaw_pool(pack, "crops", "empty", POOL_SINGLE(1, "rye"));
    assert_int_equal(compile_and_reserve(pack, ""), TRM_MAX_JIGSAW_PIECES);
    const trm_box last = jigsaw_piece(pack, TRM_MAX_JIGSAW_PIECES - 1).box;
    pack->cuts = 1;
    assert_int_equal(jigsaw_open(pack, 1, PLENTY), TRM_MAX_JIGSAW_PIECES);
    const trm_box again = jigsaw_piece(pack, TRM_MAX_JIGSAW_PIECES - 1).box;
    pack->cuts = 1;
    assert_memory_equal(&last, &again, sizeof last);
}

int main(void) {
    const struct CMUnitTest tests[] = {
        JIGSAW_TEST(the_first_piece_turns_about_the_chunks_corner),
        JIGSAW_TEST(the_start_jigsaw_lies_at_the_corner),
        JIGSAW_TEST(an_empty_first_piece_starts_nothing),
        JIGSAW_TEST(height_providers_have_their_ranges_and_shapes),
        JIGSAW_TEST(a_start_is_projected_to_the_sea_or_its_bed),
        JIGSAW_TEST(the_fallback_takes_over_at_the_greatest_depth),
        JIGSAW_TEST(pieces_keep_within_the_horizontal_distance),
        JIGSAW_TEST(pieces_keep_within_the_vertical_distance),
        JIGSAW_TEST(pieces_keep_out_of_the_dimensions_padding),
        JIGSAW_TEST(what_starts_below_zero_moves_up_in_a_classic_world),
        JIGSAW_TEST(fallback_cycles_and_missing_pools_end),
        JIGSAW_TEST(choices_follow_their_weights_and_an_empty_one_stops),
        JIGSAW_TEST(an_aligned_joint_fixes_the_turn_and_a_rollable_one_does_not),
        JIGSAW_TEST(a_piece_inside_another_must_fit_it_unless_that_expands),
        JIGSAW_TEST(the_higher_selection_priority_gets_the_room),
        JIGSAW_TEST(the_higher_placement_priority_grows_first),
        JIGSAW_TEST(an_alias_is_drawn_once_for_a_whole_structure),
        JIGSAW_TEST(the_piece_limit_cuts_alike_in_any_arena_and_is_counted),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
