/* Highways, bridges and the subway, as the blocks of whole worlds show them. */
#include "structures/city/transit/way.h"
#include "tests/support/walker.h"
#include "tests/support/worlds.h"

#include <string.h>

/* Ten chunks east and ten south, or twenty south where the border cuts off a bend. */
#define LONGEST_RIDE (32 * 16)

/* A world, and the chunk of it that was made last. */
typedef struct traveller {
    test_world opened;
    trm_city_profile profile;
    test_volume town;
    int32_t x, z;
    bool has_chunk;
} traveller;

static traveller here;

/* Blasts would break what these tests follow. */
static void arrive(const trm_city_profile *profile, const trm_terrain *terrain, int64_t seed) {
    here.profile = *profile;
    here.profile.explosions.chance = here.profile.small_explosions.chance = 0;
    here.opened = open_test_world(
        &(trm_config){.seed = seed,
                      .terrain = terrain,
                      .cities = &here.profile,
                      .structures = terrain == &trm_classic ? &trm_console_structures : NULL},
        PLENTY);
    here.town = open_square(1, 128);
    here.has_chunk = false;
}

static void leave(void) {
    close_volume(&here.town);
    close_test_world(&here.opened);
}

static const trm_chunk *visit(int32_t x, int32_t z) {
    if (!here.has_chunk || here.x != x || here.z != z)
        put_chunk(&here.town, chunk_until(here.opened.world, TRM_OVERWORLD, x, z, TRM_STAGE_FULL),
                  0, 0);
    here.x = x;
    here.z = z;
    here.has_chunk = true;
    return trm_result(here.opened.world);
}

static trm_block block_at(trm_position at) {
    visit(at.x >> 4, at.z >> 4);
    return classic_at(&here.town, at.x & 15, at.y, at.z & 15);
}

static trm_position moved(trm_position at, trm_facing side, int32_t steps, int32_t up) {
    return (trm_position){at.x + steps * trm_side_dx(side), at.y + up,
                          at.z + steps * trm_side_dz(side)};
}

static trm_transit transit_at(int32_t x, int32_t z) {
    trm_world *world = here.opened.world;
    trm_transit transit;
    do
        trm_new_slice(world);
    while (!trm_try_plan_transit(world, trm_cities_of(world)->transit, x, z, &transit));
    return transit;
}

static trm_lot lot_at(int32_t x, int32_t z) {
    trm_lot lot;
    do
        trm_new_slice(here.opened.world);
    while (!trm_try_lot(here.opened.world, x, z, &lot));
    return lot;
}

/* ---- Rails ---- */

/* The two sides that a rail joins, or 0. */
static uint32_t sides_of_rail(trm_block block) {
    if (block >= TRM_RAIL_NORTH_EAST && block <= TRM_RAIL_NORTH_WEST)
        return (uint32_t[]){3, 6, 12, 9}[block - TRM_RAIL_NORTH_EAST];
    if (block == TRM_RAIL_X || block == TRM_POWERED_RAIL_X || block == TRM_RAIL_UP_EAST ||
        block == TRM_RAIL_UP_WEST)
        return 1U << TRM_EAST | 1U << TRM_WEST;
    if (block == TRM_RAIL_Z || block == TRM_POWERED_RAIL_Z || block == TRM_RAIL_UP ||
        block == TRM_RAIL_UP_SOUTH)
        return 1U << TRM_NORTH | 1U << TRM_SOUTH;
    return 0;
}

/* There is a bed, room for a rider, and nothing wet in sight on either hand or above. */
static void assert_rail_is_safe(trm_position at, trm_facing heading) {
    assert_int_equal(trm_material_of(block_at(moved(at, heading, 0, -1))), TRM_SOLID);
    for (int32_t i = 0; i < 9; i++) {
        const int32_t x = (at.x & 15) + (heading & 1 ? 0 : i % 3 - 1);
        const int32_t z = (at.z & 15) + (heading & 1 ? i % 3 - 1 : 0);
        const trm_material material = trm_material_of(classic_at(&here.town, x, at.y + i / 3, z));
        if (material == TRM_LIQUID || (i % 3 == 1 && material > TRM_FIXTURE))
            fail_msg("the track at %d,%d,%d is flooded or blocked", at.x, at.y, at.z);
    }
}

/* Moves a cart one rail on. False if no rail joins this one. */
static bool roll(trm_position *at, trm_facing *heading) {
    const trm_facing back = trm_opposite(*heading);
    trm_position next = moved(*at, *heading, 1, block_at(*at) == TRM_RAIL_UP + *heading);
    if (!sides_of_rail(block_at(next)) && block_at(moved(next, back, 0, -1)) == TRM_RAIL_UP + back)
        next.y--;
    else if (block_at(next) == TRM_RAIL_UP + back)
        return false;
    const uint32_t sides = sides_of_rail(block_at(next));
    if (!(sides >> back & 1))
        return false;
    for (*heading = TRM_NORTH; *heading == back || !(sides >> *heading & 1);)
        ++*heading;
    *at = next;
    return true;
}

static bool is_site(int32_t chunk) {
    return (chunk + 1) % TRM_STATION_SPACING == 0;
}

static bool share_a_chunk(trm_position a, trm_position b) {
    return a.x >> 4 == b.x >> 4 && a.z >> 4 == b.z >> 4;
}

/* Rides to the next site, or to a buffer where the world ends. True if that has a station. */
static bool ride(trm_position at, trm_facing heading) {
    const trm_position from = at;
    int32_t unpowered = 0;
    for (int32_t rails = 0; share_a_chunk(at, from) || !is_site(at.x >> 4); rails++) {
        const trm_block rail = block_at(at);
        unpowered = rail == TRM_POWERED_RAIL_X || rail == TRM_POWERED_RAIL_Z ? 0 : unpowered + 1;
        assert_rail_is_safe(at, heading);
        if (rails == LONGEST_RIDE || unpowered == 64)
            fail_msg("a cart is lost or stalls at %d,%d,%d", at.x, at.y, at.z);
        if (roll(&at, &heading))
            continue;
        if (trm_max(trm_abs(at.x), trm_abs(at.z)) < (TRM_SIZE_CLASSIC / 2 - 2) * 16)
            fail_msg("the track breaks off at %d,%d,%d", at.x, at.y, at.z);
        assert_int_equal(block_at(moved(at, heading, 1, 0)), TRM_RED_WOOL);
        return false;
    }
    assert_true(is_site(at.z >> 4));
    return transit_at(at.x >> 4, at.z >> 4).railway.kind == TRM_RAILS_STATION;
}

static void assert_platform_is_reached(int32_t x, int32_t z, trm_position platform) {
    const int32_t street = trm_storey_y(lot_at(x, z).level) + 1;
    visit(x, z);
    forget_reached(&here.town);
    walk_from(&pedestrian, &here.town,
              (trm_position){platform.x & 15, platform.y, platform.z & 15});
    if (!was_reached(&here.town, 7, street, 14) && !was_reached(&here.town, 7, street + 1, 14))
        fail_msg("no way up from the station of chunk %d,%d", x, z);
}

typedef struct subway_tally {
    int32_t deep, shallow, arrivals;
    uint32_t track_counts;
} subway_tally;

static void ride_from_stations(int32_t most, subway_tally *tally) {
    trm_world *world = here.opened.world;
    for (int32_t i = 0; i < 25 && most > 0; i++) {
        const int32_t x = i % 5 * TRM_STATION_SPACING - 21;
        const int32_t z = i / 5 * TRM_STATION_SPACING - 21;
        trm_position platform;
        bool found;
        do
            trm_new_slice(world);
        while (
            !trm_try_find_station(world, trm_cities_of(world)->transit, x, z, &found, &platform));
        if (!found)
            continue;
        most--;
        ++*(platform.y < TRM_STREET_Y ? &tally->deep : &tally->shallow);
        assert_platform_is_reached(x, z, platform);
        int32_t tracks = 0;
        for (trm_position at = {platform.x, platform.y - 1, z * 16}; at.z >> 4 == z; at.z++) {
            if (!sides_of_rail(block_at(at)))
                continue;
            tracks++;
            tally->arrivals += ride(at, (tracks + most) & 1 ? TRM_EAST : TRM_WEST);
        }
        tally->track_counts |= 1U << tracks;
    }
}

static void rails_run_from_station_to_station_and_stairs_lead_there(void **state) {
    (void)state;
    subway_tally tally = {0};
    arrive(&trm_only_cities, &trm_classic, 1);
    ride_from_stations(8, &tally);
    leave();
    arrive(&trm_rare_cities, &trm_classic, 2);
    ride_from_stations(2, &tally);
    leave();
    arrive(&trm_default_cities, &trm_flat, 3);
    ride_from_stations(3, &tally);
    leave();
    arrive(&trm_only_cities, &trm_modern, 4);
    ride_from_stations(1, &tally);
    leave();
    assert_true(tally.deep >= 3 && tally.shallow >= 3 && tally.arrivals >= 8);
    assert_int_equal(tally.track_counts, 1U << 1 | 1U << 2 | 1U << 3);
}

/* ---- The plan ---- */

#define EACH_CHUNK(x, z)                                                                           \
    for (int32_t z = -TRM_SIZE_CLASSIC / 2; (z) < TRM_SIZE_CLASSIC / 2; (z)++)                     \
        for (int32_t x = -TRM_SIZE_CLASSIC / 2; (x) < TRM_SIZE_CLASSIC / 2; (x)++)

static void assert_railways_meet(int32_t x, int32_t z, const trm_railway *own) {
    assert_in_range(own->east - own->west + 2, 0, 4);
    for (trm_facing side = TRM_EAST; side <= TRM_SOUTH; side++) {
        const trm_railway next = transit_at(x + trm_side_dx(side), z + trm_side_dz(side)).railway;
        assert_int_equal(own->tracks[side], next.tracks[trm_opposite(side)]);
        assert_int_equal(own->doors >> side & 1, next.doors >> trm_opposite(side) & 1);
        if (side == TRM_EAST && own->tracks[side])
            assert_int_equal(own->east, next.west);
    }
}

static bool has_station_within(int32_t x, int32_t z, int32_t reach) {
    for (int32_t i = 0; i < 25; i++) {
        const int32_t site_x = i % 5 * TRM_STATION_SPACING - 21;
        const int32_t site_z = i / 5 * TRM_STATION_SPACING - 21;
        if (trm_abs(site_x - x) <= reach && trm_abs(site_z - z) <= reach &&
            transit_at(site_x, site_z).railway.kind == TRM_RAILS_STATION)
            return true;
    }
    return false;
}

static void lines_without_a_station_can_be_left_out(void **state) {
    (void)state;
    int32_t lonely[2] = {0};
    int32_t kept = 0;
    for (int32_t i = 0; i < 8; i++) {
        const bool can_end = i & 1;
        trm_city_profile profile = trm_rare_cities;
        profile.railways_can_end = can_end;
        arrive(&profile, &trm_classic, i / 2);
        EACH_CHUNK(x, z) {
            const trm_railway railway = transit_at(x, z).railway;
            assert_railways_meet(x, z, &railway);
            if (railway.kind == TRM_RAILS_NONE || railway.kind == TRM_RAILS_DUNGEON)
                continue;
            lonely[can_end] += !has_station_within(x, z, TRM_STATION_SPACING);
            kept += can_end;
        }
        leave();
    }
    assert_true(lonely[0] > 0 && kept > 0);
    assert_int_equal(lonely[1], 0);
}

/* ---- Roads ---- */

typedef struct road_tally {
    int32_t highways, ramps, tunnels, crossings, snowy;
} road_tally;

/* Before a drop it has a barrier. */
static void assert_end_is_in_a_city(trm_route route, int32_t along, trm_facing side,
                                    int32_t storey) {
    const int32_t x = trm_route_x(route, along);
    const int32_t z = trm_route_z(route, along);
    const trm_lot lot = lot_at(x, z);
    const trm_lot beyond = lot_at(x + trm_side_dx(side), z + trm_side_dz(side));
    const trm_frame frame = trm_side_frame(side, trm_storey_y(storey));
    const trm_position lane = trm_frame_point(&frame, 5, 2, 0);
    visit(x, z);
    if (beyond.kind == TRM_LOT_NATURE || beyond.level < storey)
        assert_int_equal(trm_material_of(classic_at(&here.town, lane.x, lane.y, lane.z)),
                         TRM_SOLID);
    assert_int_equal(lot.kind, TRM_LOT_STREET);
    assert_int_equal(lot.level, storey);
}

static bool has_snow_beside_the_asphalt(void) {
    bool found = false;
    for (int32_t i = 256 * TRM_STREET_Y; i < 256 * (here.town.box.y1 + 1); i++) {
        if (classic_at(&here.town, i & 15, i >> 8, i >> 4 & 15) != TRM_SNOW)
            continue;
        assert_int_not_equal(classic_at(&here.town, i & 15, (i >> 8) - 1, i >> 4 & 15),
                             TRM_CYAN_TERRACOTTA);
        found = true;
    }
    return found;
}

/* Walks each chunk of a highway from where the last one let the player out. */
static void drive(trm_route route, int32_t first, road_tally *tally) {
    const trm_facing ahead = trm_opposite(trm_near_side(route.axis));
    const trm_frame frame = trm_side_frame(trm_near_side(route.axis), 0);
    trm_transit transit = transit_at(trm_route_x(route, first), trm_route_z(route, first));
    int32_t y = trm_storey_y(transit.highways[route.axis].storey);
    int32_t along = first;
    assert_int_equal(route.across % 8, 0);
    assert_end_is_in_a_city(route, first, trm_opposite(ahead), transit.highways[route.axis].storey);
    for (;; along++) {
        const int32_t x = trm_route_x(route, along);
        const int32_t z = trm_route_z(route, along);
        transit = transit_at(x, z);
        const trm_highway highway = transit.highways[route.axis];
        if (highway.ends >> ahead & 1)
            break;
        trm_position gate = trm_frame_point(&frame, 5, y, along == first); /* past the barrier */
        visit(x, z);
        forget_reached(&here.town);
        for (int32_t up = -1; up <= 2; up++)
            walk_from(&pedestrian, &here.town, moved(gate, ahead, 0, up));
        y += TRM_STOREY * highway.rise;
        gate = trm_frame_point(&frame, 5, y + 1, 15);
        if (!was_reached(&here.town, gate.x, gate.y, gate.z) &&
            !was_reached(&here.town, gate.x, gate.y + 1, gate.z))
            fail_msg("the highway is blocked in chunk %d,%d", x, z);
        tally->snowy += has_snow_beside_the_asphalt();
        tally->ramps += highway.rise != 0;
        tally->tunnels += lot_at(x, z).kind == TRM_LOT_BUILDING;
        tally->crossings += transit.highways[!route.axis].storey != TRM_NO_STOREY;
    }
    assert_true(along - first >= 5);
    assert_int_equal(y, trm_storey_y(transit.highways[route.axis].storey));
    assert_end_is_in_a_city(route, along, ahead, transit.highways[route.axis].storey);
    tally->highways++;
}

static bool has_met_everything(const road_tally *tally) {
    return tally->highways >= 4 && tally->ramps > 0 && tally->tunnels > 0 && tally->crossings > 0 &&
           tally->snowy > 0;
}

static void highways_run_from_city_to_city(void **state) {
    (void)state;
    road_tally tally = {0};
    for (int64_t seed = 1; seed <= 40 && !has_met_everything(&tally); seed++) {
        arrive(&trm_nodamage_cities, &trm_classic, seed);
        EACH_CHUNK(x, z) {
            const trm_transit transit = transit_at(x, z);
            assert_railways_meet(x, z, &transit.railway);
            for (trm_axis axis = TRM_ALONG_X; axis <= TRM_ALONG_Z; axis++)
                if (transit.highways[axis].ends >> trm_near_side(axis) & 1)
                    drive(trm_route_through(axis, x, z), axis == TRM_ALONG_X ? x : z, &tally);
        }
        leave();
    }
    assert_true(has_met_everything(&tally));
}

static trm_transit transit_within(trm_world *world, int32_t x, int32_t z, int32_t slices) {
    trm_transit transit;
    trm_lot lot;
    do {
        if (slices-- == 0)
            fail_msg("the plan of chunk %d,%d gets no further", x, z);
        trm_new_slice(world);
    } while (!trm_try_lot(world, x, z, &lot) ||
             !trm_try_plan_transit(world, trm_cities_of(world)->transit, x, z, &transit));
    return transit;
}

/* Two highways that took each other's place in the cache would be surveyed in turn for ever. */
static void crossings_are_planned_in_the_smallest_arena(void **state) {
    (void)state;
    const trm_config config = {
        .seed = 6, .size = 4096, .terrain = &trm_flat, .cities = &trm_default_cities};
    test_world small = open_test_world(&config, SMALLEST);
    test_world large = open_test_world(&config, PLENTY);
    trm_random dice = trm_random_from(6);
    int32_t crossings = 0;
    for (int32_t i = 0; i < 2000; i++) {
        const int32_t x = trm_random_between(&dice, -250, 250) * TRM_HIGHWAY_SPACING;
        const int32_t z = trm_random_between(&dice, -250, 250) * TRM_HIGHWAY_SPACING;
        const trm_transit tight = transit_within(small.world, x, z, 1000);
        const trm_transit roomy = transit_within(large.world, x, z, 1000);
        assert_memory_equal(tight.highways, roomy.highways, sizeof tight.highways);
        crossings += trm_min(tight.highways[0].storey, tight.highways[1].storey) != TRM_NO_STOREY;
    }
    assert_true(crossings >= 20);
    close_test_world(&small);
    close_test_world(&large);
}

/* Whether a chunk outside the city has asphalt at street height in the middle of a side. */
static bool has_deck(int32_t x, int32_t z, trm_facing side) {
    trm_frame frame = trm_side_frame(side, TRM_STREET_Y);
    frame.origin.x += x * 16;
    frame.origin.z += z * 16;
    const trm_position deck = trm_frame_point(&frame, 8, 0, 0);
    return block_at(deck) == TRM_CYAN_TERRACOTTA &&
           trm_material_of(block_at(moved(deck, side, 0, 2))) <= TRM_FIXTURE;
}

/* Follows the decks from a street's side; true if there are any. */
static bool cross_bridge(int32_t x, int32_t z, trm_facing side) {
    const trm_frame frame = trm_side_frame(trm_opposite(side), TRM_STREET_Y + 1);
    int32_t spans = 0;
    for (;; spans++) {
        x += trm_side_dx(side);
        z += trm_side_dz(side);
        const trm_lot lot = lot_at(x, z);
        if (spans > 0 && lot.kind != TRM_LOT_NATURE) {
            assert_true(lot.kind == TRM_LOT_STREET && lot.level == 0);
            visit(x, z);
            assert_true(can_stand(&pedestrian, &here.town, trm_frame_point(&frame, 8, 0, 0)));
            return true;
        }
        if (lot.kind != TRM_LOT_NATURE || transit_at(x, z).top >= 0 ||
            !has_deck(x, z, trm_opposite(side)))
            break;
        assert_true(has_deck(x, z, side));
    }
    assert_int_equal(spans, 0);
    return false;
}

static void bridges_join_two_streets(void **state) {
    (void)state;
    int32_t found[4] = {0};
    arrive(&trm_nodamage_cities, &trm_classic, 1);
    EACH_CHUNK(x, z) {
        const trm_lot lot = lot_at(x, z);
        for (trm_facing side = TRM_NORTH; side <= TRM_WEST && lot.kind != TRM_LOT_NATURE; side++)
            found[side] += cross_bridge(x, z, side);
    }
    leave();
    assert_true(found[TRM_NORTH] > 0 && found[TRM_EAST] > 0);
    assert_int_equal(found[TRM_NORTH], found[TRM_SOUTH]);
    assert_int_equal(found[TRM_EAST], found[TRM_WEST]);
}

/* ---- Dungeons, and what is spared ---- */

static void a_dungeon_opens_into_its_line(void **state) {
    (void)state;
    trm_city_profile profile = trm_default_cities;
    int32_t found = 0;
    profile.rail_dungeon_chance = TRM_CERTAIN / 20;
    arrive(&profile, &trm_classic, 5);
    EACH_CHUNK(x, z) {
        const trm_railway railway = transit_at(x, z).railway;
        for (trm_facing side = TRM_NORTH; side <= TRM_WEST; side++) {
            const trm_frame frame = trm_side_frame(side, trm_storey_y(TRM_RAIL_STOREY) + 1);
            if (!(railway.doors >> side & 1) ||
                (railway.kind != TRM_RAILS_DUNGEON && railway.kind != TRM_RAILS_LINE))
                continue;
            const trm_chunk *chunk = visit(x, z);
            forget_reached(&here.town);
            walk_from(&pedestrian, &here.town, trm_frame_point(&frame, 7, 0, 0));
            assert_true(was_reached(&here.town, 6, frame.origin.y, 8) ||
                        was_reached(&here.town, 8, frame.origin.y, 6));
            found += railway.kind == TRM_RAILS_DUNGEON && chunk->block_entity_count >= 3;
        }
    }
    leave();
    assert_true(found >= 10);
}

static void the_subway_leaves_a_spared_box_alone(void **state) {
    (void)state;
    static const trm_box room = {2, 50, 2, 12, 56, 12};
    static uint64_t work[TRM_PARTS_BYTES / 8];
    const trm_neighbourhood around = {.profile = &trm_default_cities};
    test_world bare = open_test_world(&(trm_config){.terrain = &trm_classic}, PLENTY);
    const trm_chunk *chunk = chunk_until(bare.world, TRM_OVERWORLD, 0, 0, TRM_STAGE_CARVED);
    const trm_crossings crossings = {
        .transit.railway = {TRM_RAILS_LINE, {0, 7, 0, 7}, TRM_RAIL_STOREY, TRM_RAIL_STOREY, 0, 0},
        .spared = &room};
    test_volume before = open_square(1, 128);
    put_chunk(&before, chunk, 0, 0);
    while (!trm_try_build_subway(bare.world, &around, &crossings, work))
        trm_new_slice(bare.world);
    int32_t changed[2] = {0};
    for (int32_t i = 0; i < 256 * 128; i++) {
        const trm_position at = {i & 15, i >> 8, i >> 4 & 15};
        changed[trm_box_has(&room, at)] +=
            trm_block_at(chunk, at.x, at.y, at.z) != classic_at(&before, at.x, at.y, at.z);
    }
    assert_true(changed[0] > 0);
    assert_int_equal(changed[1], 0);
    close_volume(&before);
    close_test_world(&bare);
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(rails_run_from_station_to_station_and_stairs_lead_there),
        cmocka_unit_test(lines_without_a_station_can_be_left_out),
        cmocka_unit_test(highways_run_from_city_to_city),
        cmocka_unit_test(crossings_are_planned_in_the_smallest_arena),
        cmocka_unit_test(bridges_join_two_streets),
        cmocka_unit_test(a_dungeon_opens_into_its_line),
        cmocka_unit_test(the_subway_leaves_a_spared_box_alone),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
