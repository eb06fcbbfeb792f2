/* Every design of a building and a street, built alone on lots made up for it. */
#include "structures/city/parts/parts.h"
#include "tests/support/walker.h"
#include "tests/support/worlds.h"

#include <string.h>

#define BUILDINGS_OF_A_FAMILY 16
#define MOST_FLOORS 8 /* in a world 128 high */

static test_world flat;
static test_volume town;
static trm_city_profile profile;
static trm_random dice;

static int set_up(void **state) {
    (void)state;
    flat = open_test_world(&(trm_config){.seed = 8, .terrain = &trm_flat}, PLENTY);
    town = open_square(1, 128);
    profile = (trm_city_profile){.loot = true, .spawners = true, .water = true, .foliage = true};
    dice = trm_random_mixed(8, 0, 0, 0);
    return 0;
}

static int tear_down(void **state) {
    (void)state;
    close_volume(&town);
    close_test_world(&flat);
    return 0;
}

static trm_neighbourhood among_streets(trm_lot lot) {
    trm_neighbourhood around = {.profile = &profile};
    for (int32_t i = 0; i < 9; i++)
        around.lots[i / 3][i % 3] = (trm_lot){.kind = TRM_LOT_STREET, .level = lot.level};
    around.lots[1][1] = lot;
    return around;
}

static trm_lot *lot_at(trm_neighbourhood *around, trm_facing side) {
    return &around->lots[1 + trm_side_dz(side)][1 + trm_side_dx(side)];
}

static const trm_chunk *build(const trm_neighbourhood *around) {
    const int32_t x = trm_random_between(&dice, -20, 20);
    const int32_t z = trm_random_between(&dice, -20, 20);
    const trm_chunk *chunk = chunk_until(flat.world, TRM_OVERWORLD, x, z, TRM_STAGE_CARVED);
    trm_parts_work work = {0};
    while (!trm_try_build_lot(flat.world, around, &work))
        trm_new_slice(flat.world);
    memset(&work, 0, sizeof work);
    while (!trm_try_weather_lot(flat.world, around, &work))
        trm_new_slice(flat.world);
    put_chunk(&town, chunk, 0, 0);
    forget_reached(&town);
    return chunk;
}

static trm_lot lot_of_family(const trm_building_family *family) {
    trm_lot lot = {.kind = TRM_LOT_BUILDING, .large = family->large};
    lot.floors = (uint8_t)trm_random_between(&dice, family->min_floors,
                                             trm_min(family->max_floors, MOST_FLOORS));
    lot.cellars = (uint8_t)trm_random_below(&dice, 4);
    lot.quarter = (uint8_t)(family->large ? trm_random_below(&dice, 4) : 0);
    lot.desert = trm_random_below(&dice, 4) == 0;
    do
        lot.seed = trm_random_bits(&dice, 32);
    while (trm_building_family_of(&lot) != family);
    return lot;
}

/* Where a player stands in the middle of a side. */
static trm_position gate(trm_facing side, int32_t storey, int32_t lane) {
    const trm_frame frame = trm_side_frame(side, trm_storey_y(storey) + 1);
    return trm_frame_point(&frame, 7 + lane, 0, 0);
}

static bool is_reached(trm_position at) {
    return was_reached(&town, at.x, at.y, at.z);
}

/* The head of the stairs covers one of the four blocks in the middle. */
static bool is_middle_reached(int32_t storey) {
    const int32_t y = trm_storey_y(storey) + 1;
    return was_reached(&town, 7, y, 7) || was_reached(&town, 8, y, 8);
}

static void assert_nothing_floats(const char *name, int32_t level) {
    trm_position at;
    if (find_floating_block(&town, trm_storey_y(level) - 1, &at))
        fail_msg("%s: %s floats at %d,%d,%d", name,
                 trm_classic_palette.names[classic_at(&town, at.x, at.y, at.z)], at.x, at.y, at.z);
}

static trm_neighbourhood with_random_doorways(trm_lot lot) {
    trm_neighbourhood around = among_streets(lot);
    const uint32_t storeys = trm_storey_bit(lot.floors) - trm_storey_bit(-lot.cellars);
    for (trm_facing side = TRM_NORTH; side <= TRM_WEST; side++) {
        if (trm_is_inner_side(&lot, side))
            continue;
        around.doorways[side] = (trm_random_bits(&dice, 32) & storeys) | trm_storey_bit(0);
        lot_at(&around, side)->kind = trm_random_bool(&dice) ? TRM_LOT_STREET : TRM_LOT_BUILDING;
    }
    return around;
}

static void assert_storey_is_reached(const char *name, const trm_neighbourhood *around,
                                     int32_t storey) {
    if (!is_middle_reached(storey))
        fail_msg("%s: no way to storey %d", name, storey);
    for (trm_facing side = TRM_NORTH; side <= TRM_WEST; side++)
        if (((around->doorways[side] & trm_storey_bit(storey)) ||
             trm_is_inner_side(trm_own_lot(around), side)) &&
            !(is_reached(gate(side, storey, 0)) && is_reached(gate(side, storey, 1))))
            fail_msg("%s: no way out on side %d of storey %d", name, side, storey);
}

static bool is_within_arms_reach(trm_position at) {
    for (int32_t i = 0; i < 50; i++)
        if (was_reached(&town, (at.x & 15) + i % 5 - 2, at.y + i / 25, (at.z & 15) + i / 5 % 5 - 2))
            return true;
    return false;
}

static void every_family_is_whole_and_can_be_walked(void **state) {
    (void)state;
    for (int32_t i = 0; i < TRM_BUILDING_FAMILIES * BUILDINGS_OF_A_FAMILY; i++) {
        const trm_building_family *family = &trm_building_families[i % TRM_BUILDING_FAMILIES];
        const trm_lot lot = lot_of_family(family);
        const trm_neighbourhood around = with_random_doorways(lot);
        const trm_chunk *chunk = build(&around);
        walk_from(&pedestrian, &town, gate(lot.quarter & 1 ? TRM_EAST : TRM_WEST, 0, 0));
        for (int32_t storey = -lot.cellars; storey < lot.floors; storey++)
            assert_storey_is_reached(family->name, &around, storey);
        if (family->roof_door && !is_middle_reached(lot.floors))
            fail_msg("%s: no way to the roof", family->name);
        assert_in_range(chunk->block_entity_count, 1, TRM_MAX_CHESTS + TRM_MAX_SPAWNERS);
        for (uint16_t k = 0; k < chunk->block_entity_count; k++)
            if (!is_within_arms_reach(chunk->block_entities[k].position))
                fail_msg("%s: a %s is walled in", family->name, chunk->block_entities[k].id);
        assert_nothing_floats(family->name, 0);
    }
}

static void every_height_has_a_family(void **state) {
    (void)state;
    for (int32_t i = 0; i < TRM_MAX_FLOORS * 4; i++) {
        const trm_lot lot = {.floors = (uint8_t)(1 + i / 4), .large = i & 1, .outskirts = i & 2};
        const trm_building_family *family = trm_building_family_of(&lot);
        assert_in_range(lot.floors, family->min_floors, family->max_floors);
        assert_int_equal(family->large, lot.large);
    }
}

static int32_t count_in(const trm_box *box, trm_block first, trm_block last) {
    int32_t count = 0;
    for (int32_t z = box->z0; z <= box->z1; z++)
        for (int32_t x = box->x0; x <= box->x1; x++)
            for (int32_t y = box->y0; y <= box->y1; y++)
                count += classic_at(&town, x, y, z) >= first && classic_at(&town, x, y, z) <= last;
    return count;
}

static void ruins_leave_nothing_in_the_air(void **state) {
    (void)state;
    static const trm_box all = {0, 0, 0, 15, 127, 15};
    for (int32_t i = 0; i < TRM_BUILDING_FAMILIES * BUILDINGS_OF_A_FAMILY; i++) {
        const trm_building_family *family = &trm_building_families[i % TRM_BUILDING_FAMILIES];
        trm_lot lot = lot_of_family(family);
        lot.ruin = (uint8_t)trm_random_between(&dice, 1, (lot.floors + 1) * TRM_STOREY);
        const trm_neighbourhood around = with_random_doorways(lot);
        const trm_chunk *chunk = build(&around);
        const trm_box above = {0, trm_storey_y(0) + lot.ruin + 12, 0, 15, 127, 15};
        assert_int_equal(count_in(&above, 1, 255), 0);
        assert_int_equal(count_in(&all, TRM_SPAWNER, TRM_CHEST_WEST), chunk->block_entity_count);
        assert_int_equal(count_in(&all, TRM_OAK_DOOR, TRM_OAK_DOOR_WEST),
                         count_in(&all, TRM_OAK_DOOR_TOP, TRM_OAK_DOOR_TOP_WEST));
        assert_nothing_floats(family->name, 0);
    }
}

static void walls_against_higher_ground_have_no_glass(void **state) {
    (void)state;
    for (int32_t i = 0; i < TRM_BUILDING_FAMILIES * 4; i++) {
        const trm_building_family *family = &trm_building_families[i / 4];
        const trm_facing side = (trm_facing)(i % 4);
        const trm_lot lot = lot_of_family(family);
        trm_neighbourhood around = with_random_doorways(lot);
        const trm_frame frame = trm_side_frame(side, trm_storey_y(0));
        const trm_box wall =
            trm_frame_box(&frame, &(trm_box){0, 0, 0, 15, 11, family->tiers[0].wall});
        lot_at(&around, side)->level = 2;
        build(&around);
        assert_int_equal(count_in(&wall, TRM_GLASS, TRM_GLASS_PANE), 0);
        assert_int_equal(
            count_in(&(trm_box){0, 0, 0, 15, trm_storey_y(0), 15}, TRM_GLASS, TRM_GLASS_PANE), 0);
    }
}

static trm_neighbourhood random_street(void) {
    trm_lot lot = {.kind = TRM_LOT_STREET, .level = 1};
    lot.street = (uint8_t)trm_max(trm_random_between(&dice, -3, TRM_STREET_FOUNTAIN), 0);
    trm_neighbourhood around = among_streets(lot);
    around.corridors = (uint8_t)(trm_random_bits(&dice, 2) * 5);
    for (trm_facing side = TRM_NORTH; side <= TRM_WEST; side++) {
        const uint8_t bit = (uint8_t)(1U << side);
        const int32_t draw = trm_random_below(&dice, 12);
        if (draw < 3) {
            *lot_at(&around, side) = lot_of_family(&trm_building_families[draw]);
            lot_at(&around, side)->level = 1;
            around.fronts |= draw ? bit : 0;
        } else if (draw == 3) {
            lot_at(&around, side)->level = 2;
            around.stairs_up |= bit;
        } else if (draw == 4) {
            lot_at(&around, side)->level = 0;
            around.stairs_down |= bit;
        }
    }
    around.raised_park = !around.fronts && trm_random_bool(&dice);
    return around;
}

static void a_street_joins_its_sides_its_stairs_and_its_corridors(void **state) {
    (void)state;
    for (int32_t i = 0; i < 300; i++) {
        const trm_neighbourhood around = random_street();
        build(&around);
        walk_from(&pedestrian, &town, gate(TRM_NORTH, 1 + (around.stairs_up & 1), 0));
        walk_from(&pedestrian, &town, gate(around.corridors & 1 ? TRM_NORTH : TRM_EAST, 0, 0));
        for (trm_facing side = TRM_NORTH; side <= TRM_WEST; side++) {
            if (!is_reached(gate(side, 1 + trm_has_side(around.stairs_up, side), 1)))
                fail_msg("street %d, of kind %d with stairs %d and fronts %d: side %d is cut off",
                         i, trm_own_lot(&around)->street, around.stairs_up, around.fronts, side);
            assert_int_equal(is_reached(gate(side, 0, 1)), trm_has_side(around.corridors, side));
        }
        assert_nothing_floats("street", 1);
    }
}

static void a_dry_and_barren_city_has_no_water_and_no_leaves(void **state) {
    (void)state;
    static const trm_box above = {0, 60, 0, 15, 127, 15};
    const trm_city_profile lush = profile;
    int32_t found[2] = {0};
    for (int32_t i = 0; i < 120; i++) {
        profile.water = profile.foliage = i & 1;
        const trm_neighbourhood around = random_street();
        build(&around);
        found[i & 1] += count_in(&above, TRM_WATER, TRM_WATER) +
                        count_in(&above, TRM_OAK_LEAVES, TRM_JUNGLE_LEAVES);
    }
    profile = lush;
    assert_int_equal(found[0], 0);
    assert_true(found[1] > 0);
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(every_family_is_whole_and_can_be_walked),
        cmocka_unit_test(every_height_has_a_family),
        cmocka_unit_test(ruins_leave_nothing_in_the_air),
        cmocka_unit_test(walls_against_higher_ground_have_no_glass),
        cmocka_unit_test(a_street_joins_its_sides_its_stairs_and_its_corridors),
        cmocka_unit_test(a_dry_and_barren_city_has_no_water_and_no_leaves),
    };
    return cmocka_run_group_tests(tests, set_up, tear_down);
}
