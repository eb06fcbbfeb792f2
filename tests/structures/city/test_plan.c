/* The plan of cities: neighbours agree on it, and only the configuration changes it. */
#include "structures/city/city_state.h"
#include "structures/city/parts/parts.h"
#include "tests/support/starts.h"

#include <string.h>

#define PLANNED_SIDE 24
#define HASHED_SIDE 4
#define HASHED_CHUNKS (HASHED_SIDE * HASHED_SIDE)

static const trm_city_profile *const profiles[] = {
    &trm_default_cities, &trm_nodamage_cities, &trm_rare_cities,
    &trm_only_cities,    &trm_large_cities,    &trm_tall_cities,
    &trm_safe_cities,    &trm_ancient_cities,  &trm_wasteland_cities};

static trm_config config_of(const trm_terrain *terrain, const trm_city_profile *cities,
                            int64_t seed) {
    trm_config config = terrain->min_y < 0 ? modern_config(seed, 64) : console_config(seed, 64);
    config.terrain = terrain;
    config.cities = cities;
    return config;
}

typedef struct chunk_plan {
    trm_neighbourhood around;
    uint8_t bridge;
} chunk_plan;

/* Runs the tasks that plan a chunk, without the terrain that would be made before them. */
static chunk_plan plan_of_chunk(trm_world *world, int32_t x, int32_t z) {
    static trm_city_task *const tasks[] = {trm_try_plan_levels, trm_try_plan_lots,
                                           trm_try_plan_borders, trm_try_plan_corridors};
    trm_city_plan *plan = trm_city_plan_of(world);
    assert_int_equal(trm_begin(world, TRM_OVERWORLD, x, z), TRM_OK);
    for (size_t i = 0; i < TRM_COUNT(tasks); i++) {
        plan->piece = 0;
        do
            trm_new_slice(world);
        while (!tasks[i](world, plan));
    }
    trm_abandon(world);
    return (chunk_plan){plan->around, plan->crossings.bridge};
}

typedef struct border_counts {
    int32_t doorways, stairs, corridors, bridge_heads, inner_sides;
} border_counts;

static void assert_same_lot(const trm_lot *lot, const trm_lot *other) {
    assert_int_equal(lot->seed, other->seed);
    assert_int_equal(lot->kind, other->kind);
    assert_int_equal(lot->level, other->level);
    assert_int_equal(lot->street, other->street);
    assert_int_equal(lot->floors, other->floors);
    assert_int_equal(lot->cellars, other->cellars);
    assert_int_equal(lot->ruin, other->ruin);
}

static void assert_border_agrees(const chunk_plan *here, trm_facing side, const chunk_plan *there,
                                 border_counts *counts) {
    const trm_facing back = (trm_facing)(side ^ 2);
    const trm_lot *own = trm_own_lot(&here->around);
    const trm_lot *beside = trm_own_lot(&there->around);
    assert_same_lot(trm_lot_beside(&here->around, side), beside);
    assert_int_equal(here->around.doorways[side], there->around.doorways[back]);
    assert_int_equal(trm_has_side(here->around.stairs_up, side),
                     trm_has_side(there->around.stairs_down, back));
    assert_int_equal(trm_has_side(here->around.corridors, side),
                     trm_has_side(there->around.corridors, back));
    assert_int_equal(trm_is_inner_side(own, side), trm_is_inner_side(beside, back));
    if (trm_is_inner_side(own, side))
        assert_same_lot(own, beside);
    const bool opens = trm_has_side(there->around.openings, back);
    if (own->kind == TRM_LOT_NATURE)
        assert_int_equal(trm_has_side(here->bridge, side),
                         opens || trm_has_side(there->bridge, back));
    counts->doorways += here->around.doorways[side] != 0;
    counts->stairs += trm_has_side(here->around.stairs_up, side);
    counts->corridors += trm_has_side(here->around.corridors, side);
    counts->bridge_heads += opens && own->kind == TRM_LOT_NATURE;
    counts->inner_sides += trm_is_inner_side(own, side);
}

/* The two sides of a border are planned by different worlds, which come from opposite corners. */
static void check_borders(const trm_config *config, border_counts *counts) {
    static chunk_plan plans[PLANNED_SIDE][PLANNED_SIDE];
    for (int32_t colour = 0; colour < 2; colour++) {
        test_world opened = open_test_world(config, colour ? SMALLEST : PLENTY);
        for (int32_t i = 0; i < PLANNED_SIDE * PLANNED_SIDE; i++) {
            const int32_t index = colour ? i : PLANNED_SIDE * PLANNED_SIDE - 1 - i;
            const int32_t x = index % PLANNED_SIDE;
            const int32_t z = index / PLANNED_SIDE;
            if ((x + z) % 2 == colour)
                plans[z][x] =
                    plan_of_chunk(opened.world, x - PLANNED_SIDE / 2, z - PLANNED_SIDE / 2);
        }
        close_test_world(&opened);
    }
    for (int32_t z = 1; z < PLANNED_SIDE - 1; z++)
        for (int32_t x = 1; x < PLANNED_SIDE - 1; x++)
            for (trm_facing side = TRM_NORTH; side <= TRM_WEST; side++)
                assert_border_agrees(&plans[z][x], side,
                                     &plans[z + trm_side_dz(side)][x + trm_side_dx(side)], counts);
}

static void both_sides_of_a_border_agree(void **state) {
    (void)state;
    static const trm_terrain *const terrains[] = {&trm_modern, &trm_flat, &trm_classic,
                                                  &trm_classic};
    border_counts counts = {0};
    for (size_t i = 0; i < TRM_COUNT(profiles); i++) {
        const trm_config config =
            config_of(terrains[i % TRM_COUNT(terrains)], profiles[i], (int64_t)i + 1);
        check_borders(&config, &counts);
    }
    assert_true(counts.doorways > 1000 && counts.stairs > 20 && counts.corridors > 100);
    assert_true(counts.bridge_heads > 4 && counts.inner_sides > 100);
}

static trm_site nearest_building(const trm_config *config) {
    test_world opened = open_test_world(config, PLENTY);
    trm_city_chunk found;
    assert_int_equal(trm_nearest_in_city(opened.world, TRM_CITY_BUILDING, 0, 0, 64, &found),
                     TRM_OK);
    close_test_world(&opened);
    return (trm_site){found.position.x >> 4, found.position.z >> 4};
}

static uint64_t hash_near(trm_world *world, trm_site middle, int32_t index) {
    return trm_chunk_hash(chunk_until(world, TRM_OVERWORLD, middle.x - 2 + index % HASHED_SIDE,
                                      middle.z - 2 + index / HASHED_SIDE, TRM_STAGE_FULL));
}

/* Between its chunks, the second world abandons one elsewhere and is asked about another. */
static void assert_order_changes_nothing(const trm_config *config) {
    const trm_site middle = nearest_building(config);
    test_world roomy = open_test_world(config, PLENTY);
    test_world tight = open_test_world(config, SMALLEST);
    uint64_t hashes[HASHED_CHUNKS];
    for (int32_t i = 0; i < HASHED_CHUNKS; i++)
        hashes[i] = hash_near(roomy.world, middle, i);
    for (int32_t i = 0; i < HASHED_CHUNKS; i++) {
        const int32_t index = (i * 7 + 3) % HASHED_CHUNKS;
        trm_city_chunk ignored;
        assert_int_equal(hash_near(tight.world, middle, index), hashes[index]);
        if (i % 4 > 0)
            continue;
        trm_begin(tight.world, TRM_OVERWORLD, middle.x, middle.z);
        for (int32_t steps = 0; steps <= i / 4 && trm_step(tight.world) == TRM_BUSY;)
            steps += trm_next_stage(tight.world) == TRM_STAGE_STRUCTURES;
        trm_abandon(tight.world);
        trm_city_at(tight.world, i - 20, 20 - i, &ignored);
    }
    close_test_world(&roomy);
    close_test_world(&tight);
}

static void order_and_arena_size_change_nothing(void **state) {
    (void)state;
    for (size_t i = 0; i < TRM_COUNT(profiles); i++) {
        trm_config config = config_of(&trm_classic, profiles[i], (int64_t)i - 4);
        config.edition = i % 3 ? TRM_EDITION_CONSOLE : TRM_EDITION_JAVA;
        assert_order_changes_nothing(&config);
        config = config_of(i % 4 ? &trm_flat : &trm_modern, profiles[i], (int64_t)i + 20);
        assert_order_changes_nothing(&config);
    }
}

/* Flat land has no say, so only the seed can move them. */
static void seeds_move_the_cities(void **state) {
    (void)state;
    static const int64_t seeds[] = {0, 1, 2, -1, INT64_C(1) << 32, INT64_C(1) << 40, INT64_MIN};
    static bool is_city[TRM_COUNT(seeds)][48 * 48];
    for (size_t i = 0; i < TRM_COUNT(seeds); i++) {
        const trm_config config = {
            .seed = seeds[i], .terrain = &trm_flat, .cities = &trm_default_cities};
        test_world opened = open_test_world(&config, PLENTY);
        trm_city_chunk found;
        for (int32_t k = 0; k < 48 * 48; k++)
            is_city[i][k] = trm_city_at(opened.world, k % 48 - 24, k / 48 - 24, &found) == TRM_OK;
        close_test_world(&opened);
        for (size_t earlier = 0; earlier < i; earlier++) {
            int32_t differences = 0;
            for (int32_t k = 0; k < 48 * 48; k++)
                differences += is_city[i][k] != is_city[earlier][k];
            assert_in_range(differences, 48 * 48 / 4, 48 * 48 * 3 / 4);
        }
    }
}

static int32_t percent_of_city(const trm_city_profile *profile) {
    const trm_config config = {.seed = 3, .size = 4096, .terrain = &trm_flat, .cities = profile};
    test_world opened = open_test_world(&config, PLENTY);
    int32_t count = 0;
    for (int32_t i = 0; i < 2000; i++) {
        int32_t level = 0;
        do
            trm_new_slice(opened.world);
        while (!trm_try_city_level(opened.world, i % 50 * 37 - 900, i / 50 * 41 - 900, &level));
        count += level != TRM_NO_STOREY;
    }
    close_test_world(&opened);
    return count / 20;
}

static void each_profile_covers_its_share_of_the_land(void **state) {
    (void)state;
    assert_in_range(percent_of_city(&trm_default_cities), 45, 55);
    assert_in_range(percent_of_city(&trm_rare_cities), 4, 8);
    assert_in_range(percent_of_city(&trm_large_cities), 20, 30);
    assert_int_equal(percent_of_city(&trm_only_cities), 100);
}

static uint64_t hash_in_arena(void *memory, int64_t seed) {
    const trm_config config = config_of(&trm_classic, &trm_only_cities, seed);
    trm_world *world = NULL;
    assert_int_equal(trm_open(&world, &config, memory, TRM_CITY_BYTES), TRM_OK);
    uint64_t hash = 0;
    for (int32_t i = 0; i < HASHED_CHUNKS; i++)
        hash = hash * 31 + hash_near(world, (trm_site){2, 2}, i);
    return hash;
}

static void a_world_keeps_nothing_of_the_one_before(void **state) {
    (void)state;
    static TRM_ARENA(used, TRM_CITY_BYTES);
    static TRM_ARENA(fresh, TRM_CITY_BYTES);
    const uint64_t first = hash_in_arena(used, 12345);
    const uint64_t second = hash_in_arena(used, 966759076);
    assert_int_not_equal(second, first);
    assert_int_equal(second, hash_in_arena(fresh, 966759076));
}

static void the_constants_are_enough_for_every_profile(void **state) {
    (void)state;
    for (size_t i = 0; i < TRM_COUNT(profiles); i++) {
        const trm_config classic = config_of(&trm_classic, profiles[i], 0);
        const trm_config modern = config_of(&trm_amplified, profiles[i], 0);
        assert_null(trm_check_cities(profiles[i]));
        assert_in_range(trm_arena_bytes(&classic), 32768,
                        profiles[i]->height > 128 ? TRM_TALL_CITY_BYTES : TRM_CITY_BYTES);
        assert_in_range(trm_arena_bytes(&modern), 98304, TRM_MODERN_CITY_BYTES);
    }
}

static void assert_refused(const trm_city_profile *profile, const char *field) {
    static TRM_ARENA(memory, TRM_TALL_CITY_BYTES);
    const trm_config config = config_of(&trm_classic, profile, 0);
    trm_world *world = NULL;
    assert_string_equal(trm_check_cities(profile), field);
    assert_int_not_equal(trm_open(&world, &config, memory, sizeof memory), TRM_OK);
}

static void a_bad_field_is_named_and_refused(void **state) {
    (void)state;
    trm_city_profile profile = trm_default_cities;
    profile.debris_divisor = 0;
    assert_refused(&profile, "debris_divisor");
    profile.explosions.min_radius = profile.explosions.max_radius + 1;
    assert_refused(&profile, "explosions.max_radius");
    profile.height = 200;
    assert_refused(&profile, "height");
    assert_refused(&(trm_city_profile){0}, "builder");
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(both_sides_of_a_border_agree),
        cmocka_unit_test(order_and_arena_size_change_nothing),
        cmocka_unit_test(seeds_move_the_cities),
        cmocka_unit_test(each_profile_covers_its_share_of_the_land),
        cmocka_unit_test(a_world_keeps_nothing_of_the_one_before),
        cmocka_unit_test(the_constants_are_enough_for_every_profile),
        cmocka_unit_test(a_bad_field_is_named_and_refused),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
