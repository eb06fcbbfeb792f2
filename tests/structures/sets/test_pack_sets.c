/* The structure sets of a pack, in classic, flat and modern worlds. */
#include "gen/biome/biome.h"
#include "gen/core/fixed.h"
#include "tests/support/jigsaw_pack.h"
#include "tests/support/starts.h"

#include <stdio.h>

#define SPREAD(spacing, separation)                                                                \
    "'type':'random_spread','salt':7,'spacing':" #spacing ",'separation':" #separation
#define ONLY(name) "{'structure':'" name "','weight':1}"

static start_list found;

static void add_set(jigsaw_pack *pack, const char *name, const char *members,
                    const char *placement) {
    char path[80];
    char json[400];
    snprintf(path, sizeof path, "worldgen/structure_set/%s", name);
    snprintf(json, sizeof json, "{'structures':[%s],'placement':{%s}}", members, placement);
    jigsaw_json(pack, path, json);
}

/* A structure of one block, like the jigsaw_pack's own. */
static void add_post(jigsaw_pack *pack, const char *name, const char *biomes) {
    char path[80];
    char json[400];
    snprintf(path, sizeof path, "worldgen/structure/%s", name);
    snprintf(json, sizeof json,
             "{'type':'jigsaw','biomes':%s,'step':'surface_structures','start_pool':'start','size':"
             "1,'start_height':{'absolute':70},'max_distance_from_center':80}",
             biomes);
    jigsaw_json(pack, path, json);
}

static void open_shop(jigsaw_pack *pack, int32_t size, const char *fields) {
    ADD_TEMPLATE(pack, "post", 1, 1, 1, BLOCK_PART(0, 0, 0, "gold_block", NULL));
    jigsaw_pool(pack, "start", "empty", POOL_SINGLE(1, "post"));
    jigsaw_compile(pack, fields);
    pack->config.size = size;
    pack->config.rules = NULL;
    jigsaw_open(pack, 1, SMALLEST);
}

static size_t find(jigsaw_pack *pack, const char *name) {
    const trm_structure_type type = trm_structure_named(&pack->config, name);
    assert_int_not_equal(type, TRM_ANY_STRUCTURE);
    list_starts(&found, pack->opened.world, trm_structure_dimension(&pack->config, type), type,
                NULL);
    return found.count;
}

/* How many lie in the middle half of the range of 8 that their cell of 10 allows. */
static int32_t count_central(void) {
    int32_t central = 0;
    for (size_t i = 0; i < found.count; i++) {
        const int32_t x = (found.starts[i].chunk_x + 80) % 10;
        assert_in_range(x, 0, 7);
        assert_in_range((found.starts[i].chunk_z + 80) % 10, 0, 7);
        central += x >= 2 && x <= 5;
    }
    return central;
}

static void each_cell_has_a_start_and_triangular_ones_keep_to_its_middle(void **state) {
    jigsaw_pack *pack = *state;
    add_post(pack, "other", "['plains']");
    add_set(pack, "even", ONLY("work"), SPREAD(10, 2));
    add_set(pack, "peaked", ONLY("other"), SPREAD(10, 2) ",'spread_type':'triangular'");
    pack->config.edition = TRM_EDITION_JAVA; /* whose border takes no start away */
    open_shop(pack, 160, "");
    assert_int_equal(find(pack, "work"), 256);
    assert_in_range(count_central(), 105, 150);
    assert_int_equal(find(pack, "other"), 256);
    assert_in_range(count_central(), 170, 215);
}

static void each_method_of_frequency_keeps_its_share(void **state) {
    static const char *const methods[] = {"default", "legacy_type_1", "legacy_type_2",
                                          "legacy_type_3"};
    jigsaw_pack *pack = *state;
    int64_t sums[TRM_COUNT(methods)] = {0};
    for (size_t i = 0; i < TRM_COUNT(methods); i++) {
        char placement[200];
        snprintf(placement, sizeof placement,
                 SPREAD(20, 2) ",'frequency':0.25,'frequency_reduction_method':'%s'", methods[i]);
        add_set(pack, "thin", ONLY("work"), placement);
        open_shop(pack, 480, "");
        assert_in_range(find(pack, "work"), 110, 180); /* of 576 */
        for (size_t k = 0; k < found.count; k++)
            sums[i] += found.starts[k].chunk_x * 1000 + found.starts[k].chunk_z;
        for (size_t earlier = 0; earlier < i; earlier++)
            assert_true(sums[earlier] != sums[i]);
    }
}

static bool is_near_any(const trm_start *start, const start_list *others, int32_t chunks) {
    for (size_t i = 0; i < others->count; i++)
        if (trm_max(trm_abs(start->chunk_x - others->starts[i].chunk_x),
                    trm_abs(start->chunk_z - others->starts[i].chunk_z)) <= chunks)
            return true;
    return false;
}

static void an_exclusion_zone_removes_exactly_the_starts_in_it(void **state) {
    static start_list lords;
    static start_list twins;
    jigsaw_pack *pack = *state;
    add_post(pack, "lord", "['plains']");
    add_post(pack, "twin", "['plains']");
    add_set(pack, "lords", ONLY("lord"), SPREAD(20, 8));
    add_set(pack, "twins", ONLY("twin"), SPREAD(8, 2));
    add_set(pack, "shy", ONLY("work"),
            SPREAD(8, 2) ",'exclusion_zone':{'other_set':'lords','chunk_count':5}");
    open_shop(pack, 120, "");
    find(pack, "lord");
    lords = found;
    find(pack, "twin");
    twins = found;
    assert_in_range(find(pack, "work"), 100, twins.count - 40);
    for (const trm_start *twin = twins.starts; twin < twins.starts + twins.count; twin++)
        if (trm_max(trm_abs(twin->chunk_x), trm_abs(twin->chunk_z)) <
            55) /* lords beyond the border count too */
            assert_int_not_equal(is_near_any(twin, &lords, 5), is_near_any(twin, &found, 0));
}

static void sets_that_shun_each_other_come_to_an_end(void **state) {
    jigsaw_pack *pack = *state;
    add_set(pack, "a", ONLY("work"),
            SPREAD(9, 2) ",'exclusion_zone':{'other_set':'b','chunk_count':2}");
    add_set(pack, "b", ONLY("work"),
            SPREAD(7, 2) ",'exclusion_zone':{'other_set':'a','chunk_count':2}");
    open_shop(pack, 64, "");
    assert_in_range(find(pack, "work"), 40, 130);
}

static void weights_share_the_sites_of_a_structure_that_does_not_suit(void **state) {
    jigsaw_pack *pack = *state;
    add_post(pack, "rare", "['plains']");
    add_post(pack, "misfit", "['desert']");
    add_set(pack, "mixed",
            "{'structure':'misfit','weight':50},{'structure':'work','weight':3}," ONLY("rare"),
            SPREAD(10, 2));
    pack->config.edition = TRM_EDITION_JAVA; /* whose border takes no start away */
    open_shop(pack, 160, "");
    assert_int_equal(find(pack, "misfit"), 0);
    const size_t rare = find(pack, "rare");
    assert_in_range(rare, 45, 85);
    assert_int_equal(find(pack, "work"), 256 - rare);
}

static void rings_hold_three_then_six_then_the_rest(void **state) {
    jigsaw_pack *pack = *state;
    add_set(pack, "rings", ONLY("work"),
            "'type':'concentric_rings','salt':0,'distance':8,'spread':3,'count':12,'preferred_"
            "biomes':['desert']");
    open_shop(pack, 320, "");
    assert_int_equal(find(pack, "work"), 12);
    int32_t in_ring[3] = {0};
    for (const trm_start *start = found.starts; start < found.starts + 12; start++) {
        const int32_t square = start->chunk_x * start->chunk_x + start->chunk_z * start->chunk_z;
        for (int32_t ring = 0; ring < 3; ring++) {
            const int32_t inner = 8 * (4 + 6 * ring) - 11;
            in_ring[ring] += square >= inner * inner && square <= (inner + 22) * (inner + 22);
        }
    }
    assert_memory_equal(in_ring, ((int32_t[]){3, 6, 3}), sizeof in_ring);
}

static void a_classic_world_matches_biomes_by_name_and_keeps_its_own(void **state) {
    jigsaw_pack *pack = *state;
    pack->config.terrain = &trm_classic;
    add_post(pack, "in_forest", "['forest']");
    add_post(pack, "in_hell", "['nether_wastes']");
    add_set(pack, "posts", ONLY("in_forest") "," ONLY("in_hell"), SPREAD(3, 1));
    open_shop(pack, 54, "");
    assert_true(find(pack, "in_hell") > 20);
    assert_int_equal(found.starts->dimension, TRM_NETHER);
    assert_int_equal(find(pack, "stronghold"), 1);
    assert_in_range(find(pack, "in_forest"), 5, 200);
    for (const trm_start *start = found.starts; start < found.starts + found.count; start++) {
        uint8_t biome = 0;
        trm_biome_at(pack->opened.world, TRM_OVERWORLD, start->position.x, start->position.z,
                     &biome);
        assert_true(biome == TRM_FOREST || biome == TRM_FOREST_HILLS);
    }
    const trm_position at = found.starts->position;
    assert_string_equal(jigsaw_block(pack, at.x, at.y - 1, at.z), "gold_block");
}

static void a_pack_replaces_structures_and_sets_of_the_same_name(void **state) {
    jigsaw_pack *pack = *state;
    pack->config.terrain = &trm_modern;
    add_post(pack, "trial_chambers", "'#is_overworld'");
    add_set(pack, "mineshafts", "", SPREAD(10, 2));
    add_set(pack, "shipwrecks", ONLY("shipwreck"), SPREAD(6, 2));
    open_shop(pack, 64, "");
    assert_true(find(pack, "trial_chambers") > 0);
    trm_piece piece;
    assert_int_equal(trm_start_piece(pack->opened.world, found.starts, 0, &piece), TRM_OK);
    assert_string_equal(piece.name, "post");
    assert_int_equal(find(pack, "mineshaft"), 0);
    assert_true(find(pack, "shipwreck") > 20);
    assert_int_equal(find(pack, "stronghold"), 1);
}

static void a_packs_structure_brings_its_monsters(void **state) {
    jigsaw_pack *pack = *state;
    add_set(pack, "posts", ONLY("work"), SPREAD(8, 2));
    open_shop(pack, 16,
              ",'spawn_overrides':{'monster':{'bounding_box':'piece','spawns':[{'type':'husk','"
              "weight':3,'minCount':1,'maxCount':2}]}}");
    assert_int_equal(find(pack, "work"), 4);
    trm_position at = found.starts->position;
    at.y--;
    const trm_spawn *spawns = NULL;
    size_t count = 0;
    assert_int_equal(trm_spawns_at(pack->opened.world, TRM_OVERWORLD, at, &spawns, &count), TRM_OK);
    assert_int_equal(count, 1);
    assert_string_equal(spawns->mob, "husk");
    assert_int_equal(spawns->weight, 3);
    assert_int_equal(spawns->max_group, 2);
    at.y += 2;
    assert_int_equal(trm_spawns_at(pack->opened.world, TRM_OVERWORLD, at, &spawns, &count),
                     TRM_ERR_NOT_FOUND);
}

int main(void) {
    const struct CMUnitTest tests[] = {
        JIGSAW_TEST(each_cell_has_a_start_and_triangular_ones_keep_to_its_middle),
        JIGSAW_TEST(each_method_of_frequency_keeps_its_share),
        JIGSAW_TEST(an_exclusion_zone_removes_exactly_the_starts_in_it),
        JIGSAW_TEST(sets_that_shun_each_other_come_to_an_end),
        JIGSAW_TEST(weights_share_the_sites_of_a_structure_that_does_not_suit),
        JIGSAW_TEST(rings_hold_three_then_six_then_the_rest),
        JIGSAW_TEST(a_classic_world_matches_biomes_by_name_and_keeps_its_own),
        JIGSAW_TEST(a_pack_replaces_structures_and_sets_of_the_same_name),
        JIGSAW_TEST(a_packs_structure_brings_its_monsters),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
