/* How cities sit in the world: at their borders, beside other structures, and under the spawn. */
#include "gen/biome/biome.h"
#include "structures/city/city_state.h"
#include "structures/city/parts/sheet_painter.h"
#include "structures/sets/registry.h"
#include "tests/support/starts.h"
#include "tests/support/walker.h"

#include <string.h>

#define ROUNDS 1 /* raise it for a wider search */
#define TOWN_CHUNKS 6

static trm_config config_of(size_t kind, const trm_city_profile *cities, int64_t seed) {
    trm_config config = kind % 3 == 2 ? modern_config(seed, 54) : console_config(seed, 54);
    config.edition = kind % 3 == 1 ? TRM_EDITION_JAVA : config.edition;
    config.cities = cities;
    return config;
}

static const char *name_at(const trm_chunk *chunk, int32_t x, int32_t y, int32_t z) {
    return trm_block_name(chunk->palette, trm_block_at(chunk, x & 15, y, z & 15));
}

/* Each side can be stood on, in one of the two lanes through the middle of the border. */
static bool can_cross(const test_volume *town, trm_site chunk, trm_facing side, int32_t storey) {
    const trm_frame frame = trm_side_frame(side, trm_storey_y(storey) + 1);
    for (int32_t lane = 7; lane <= 8; lane++) {
        trm_position at = trm_frame_point(&frame, lane, 0, 0);
        at.x += chunk.x * 16;
        at.z += chunk.z * 16;
        if (can_stand(&pedestrian, town, at) &&
            can_stand(&pedestrian, town,
                      (trm_position){at.x + trm_side_dx(side), at.y, at.z + trm_side_dz(side)}))
            return true;
    }
    return false;
}

static uint32_t storeys_with_a_way(const trm_neighbourhood *around, trm_facing side) {
    const int32_t level = (int32_t)trm_own_lot(around)->level;
    return around->doorways[side] |
           (around->stairs_up >> side & 1 ? trm_storey_bit(level + 1) : 0) |
           (around->corridors >> side & 1 ? trm_storey_bit(level - 1) : 0);
}

static int32_t cross_borders_of(const test_volume *town, trm_site chunk,
                                const trm_neighbourhood *around) {
    int32_t crossed = 0;
    for (trm_facing side = TRM_NORTH; side <= TRM_WEST; side++) {
        for (int32_t storey = TRM_RAIL_STOREY; storey < TRM_MAX_FLOORS; storey++) {
            if (!(storeys_with_a_way(around, side) & trm_storey_bit(storey)))
                continue;
            if (!can_cross(town, chunk, side, storey))
                fail_msg("chunk %d,%d of the town is shut on side %d at storey %d", chunk.x,
                         chunk.z, side, storey);
            crossed++;
        }
    }
    return crossed;
}

static void doorways_stairs_and_corridors_are_open_on_both_sides(void **state) {
    (void)state;
    static trm_neighbourhood plans[TOWN_CHUNKS][TOWN_CHUNKS];
    trm_city_profile whole = trm_nodamage_cities;
    whole.city_chance = TRM_CERTAIN / 5;
    test_volume town = open_square(TOWN_CHUNKS, 160);
    int32_t crossed = 0;
    for (size_t round = 0; round < (size_t)6 * ROUNDS; round++) {
        const trm_config config = config_of(round, &whole, (int64_t)round);
        test_world opened = open_test_world(&config, PLENTY);
        for (int32_t i = 0; i < TOWN_CHUNKS * TOWN_CHUNKS; i++) {
            const trm_site at = {i % TOWN_CHUNKS, i / TOWN_CHUNKS};
            put_chunk(&town,
                      chunk_until(opened.world, TRM_OVERWORLD, at.x - 3, at.z - 3, TRM_STAGE_FULL),
                      at.x, at.z);
            plans[at.z][at.x] = trm_city_plan_of(opened.world)->around;
        }
        for (int32_t z = 1; z < TOWN_CHUNKS - 1; z++)
            for (int32_t x = 1; x < TOWN_CHUNKS - 1; x++)
                crossed += cross_borders_of(&town, (trm_site){x, z}, &plans[z][x]);
        close_test_world(&opened);
    }
    close_volume(&town);
    assert_true(crossed > 100);
}

static void assert_box_is_spared(trm_world *with, trm_world *without, const trm_box *box) {
    for (int32_t chunk_z = box->z0 >> 4; chunk_z <= box->z1 >> 4; chunk_z++) {
        for (int32_t chunk_x = box->x0 >> 4; chunk_x <= box->x1 >> 4; chunk_x++) {
            if (!trm_is_in_world(with, chunk_x, chunk_z))
                continue;
            const trm_chunk *built =
                chunk_until(with, TRM_OVERWORLD, chunk_x, chunk_z, TRM_STAGE_STRUCTURES);
            const trm_chunk *bare =
                chunk_until(without, TRM_OVERWORLD, chunk_x, chunk_z, TRM_STAGE_STRUCTURES);
            for (int32_t i = 0; i < 256 * (box->y1 - box->y0 + 1); i++) {
                const trm_position at = {chunk_x * 16 + i % 16, box->y0 + i / 256,
                                         chunk_z * 16 + i / 16 % 16};
                if (at.x >= box->x0 && at.x <= box->x1 && at.z >= box->z0 && at.z <= box->z1 &&
                    strcmp(name_at(built, at.x, at.y, at.z), name_at(bare, at.x, at.y, at.z)) != 0)
                    fail_msg("seed %d: %s at %d,%d,%d", (int)with->config.seed,
                             name_at(built, at.x, at.y, at.z), at.x, at.y, at.z);
            }
        }
    }
}

static trm_box portal_room_of(trm_world *world, const trm_start *start) {
    trm_piece piece = {.name = ""};
    for (uint16_t i = 0; strcmp(piece.name, "portal_room") != 0; i++)
        assert_int_equal(trm_start_piece(world, start, i, &piece), TRM_OK);
    return piece.box;
}

static void portal_rooms_and_villages_are_spared(void **state) {
    (void)state;
    trm_city_profile fierce = trm_only_cities;
    fierce.explosions = (trm_blast_profile){TRM_CERTAIN / 50, 30, 64, 20, 80};
    fierce.rail_dungeon_chance = TRM_CERTAIN;
    for (size_t round = 0; round < (size_t)6 * ROUNDS; round++) {
        const trm_forced_start starts[] = {{TRM_STRONGHOLD, 4, 9},
                                           {TRM_VILLAGE, -8, (int32_t)round % 8}};
        trm_config config = config_of(round, NULL, (int64_t)round + 40);
        config.rules = &(trm_rules){.starts = starts, .start_count = 2};
        test_world without = open_test_world(&config, PLENTY);
        config.cities = &fierce;
        test_world with = open_test_world(&config, PLENTY);
        const trm_start stronghold = start_in_chunk(with.world, TRM_STRONGHOLD, 4, 9);
        const trm_box room = portal_room_of(with.world, &stronghold);
        assert_box_is_spared(with.world, without.world, &room);
        const trm_area village =
            start_in_chunk(with.world, TRM_VILLAGE, -8, starts[1].chunk_z).blocks;
        assert_box_is_spared(
            with.world, without.world,
            &(trm_box){village.x0, TRM_SEA_LEVEL - 2, village.z0, village.x1, 100, village.z1});
        close_test_world(&with);
        close_test_world(&without);
    }
}

/* But for a jungle's vines, which climb any wall. */
static void assert_decoration_adds_nothing(trm_world *world, trm_site at, int32_t street_y) {
    static trm_block built[256 * 384];
    const trm_chunk *chunk = chunk_until(world, TRM_OVERWORLD, at.x, at.z, TRM_STAGE_STRUCTURES);
    memcpy(built, chunk->blocks, 256 * (size_t)chunk->height);
    chunk = chunk_until(world, TRM_OVERWORLD, at.x, at.z, TRM_STAGE_FULL);
    for (int32_t i = 0; i < 256 * chunk->height; i++)
        if (built[i] != chunk->blocks[i] && chunk->min_y + i % chunk->height >= street_y &&
            strncmp(trm_block_name(chunk->palette, chunk->blocks[i]), "vine[", 5) != 0)
            fail_msg("seed %d: %s at y %d of chunk %d,%d", (int)world->config.seed,
                     trm_block_name(chunk->palette, chunk->blocks[i]),
                     chunk->min_y + i % chunk->height, at.x, at.z);
}

static bool is_at_edge_of_city(trm_world *world, trm_site at) {
    trm_city_chunk found;
    for (trm_facing side = TRM_NORTH; side <= TRM_WEST; side++)
        if (trm_city_at(world, at.x + trm_side_dx(side), at.z + trm_side_dz(side), &found) !=
            TRM_OK)
            return true;
    return false;
}

static void nothing_wild_grows_over_streets_and_roofs(void **state) {
    (void)state;
    int32_t checked = 0;
    for (size_t round = 0; round < (size_t)6 * ROUNDS; round++) {
        const trm_config config = config_of(round, &trm_default_cities, (int64_t)round + 70);
        test_world opened = open_test_world(&config, PLENTY);
        for (int32_t i = 0, left = 16; i < 40 * 40 && left > 0; i += 3) {
            const trm_site at = {i % 40 - 20, i / 40 - 20};
            trm_city_chunk found;
            if (trm_city_at(opened.world, at.x, at.z, &found) != TRM_OK ||
                !is_at_edge_of_city(opened.world, at))
                continue;
            assert_decoration_adds_nothing(opened.world, at, trm_storey_y(found.level));
            left--;
            checked++;
        }
        close_test_world(&opened);
    }
    assert_true(checked > 60);
}

static void the_spawn_is_on_open_ground(void **state) {
    (void)state;
    int32_t in_cities = 0;
    for (size_t round = 0; round < (size_t)9 * ROUNDS; round++) {
        trm_city_profile profile = round % 2 ? trm_wasteland_cities : trm_ancient_cities;
        profile.city_chance = TRM_CERTAIN / 5;
        trm_config config = config_of(round, &profile, (int64_t)round);
        config.terrain = round % 9 == 6 ? &trm_flat : config.terrain;
        test_world opened = open_test_world(&config, PLENTY);
        trm_position feet;
        trm_city_chunk found;
        assert_int_equal(trm_safe_spawn_point(opened.world, &feet), TRM_OK);
        if (trm_city_at(opened.world, feet.x >> 4, feet.z >> 4, &found) == TRM_OK) {
            assert_int_equal(feet.y, trm_storey_y(found.level) + 1);
            in_cities++;
        }
        const trm_chunk *chunk =
            chunk_until(opened.world, TRM_OVERWORLD, feet.x >> 4, feet.z >> 4, TRM_STAGE_FULL);
        const trm_block ground = trm_block_at(chunk, feet.x & 15, feet.y - 1, feet.z & 15);
        assert_int_equal(chunk->palette->kinds[ground].material, TRM_SOLID);
        assert_int_equal(trm_height(chunk, TRM_MOTION_BLOCKING, feet.x & 15, feet.z & 15), feet.y);
        close_test_world(&opened);
    }
    assert_true(in_cities > 4);
}

static int32_t mobs_of_a_ruin(const trm_city_profile *cities, int64_t seed) {
    trm_config config = modern_config(seed, 54);
    config.cities = cities;
    config.rules = &(trm_rules){
        .starts = &(trm_forced_start){(trm_structure_type)TRM_COLD_RUIN, 2, 2}, .start_count = 1};
    test_world opened = open_test_world(&config, PLENTY);
    int32_t count = 0;
    for (int32_t i = 0; i < 4; i++) {
        const trm_chunk *chunk =
            chunk_until(opened.world, TRM_OVERWORLD, 1 + i % 2, 1 + i / 2, TRM_STAGE_STRUCTURES);
        for (uint16_t k = 0; k < chunk->entity_count; k++) {
            const trm_position at = chunk->entities[k].position;
            const trm_block block = trm_block_at(chunk, at.x & 15, at.y, at.z & 15);
            assert_false(opened.world->is_paved &&
                         chunk->palette->kinds[block].material == TRM_SOLID);
        }
        count += chunk->entity_count;
    }
    close_test_world(&opened);
    return count;
}

static void no_mob_is_left_in_the_foundations(void **state) {
    (void)state;
    int32_t dropped = 0;
    for (int64_t seed = 1; seed <= 4; seed++)
        dropped += mobs_of_a_ruin(NULL, seed) - mobs_of_a_ruin(&trm_only_cities, seed);
    assert_true(dropped > 0);
}

static int32_t count_named(const trm_config *config, const char *part) {
    test_world opened = open_test_world(config, PLENTY);
    int32_t count = 0;
    for (int32_t i = 0; i < 8; i++) {
        const trm_chunk *chunk =
            chunk_until(opened.world, TRM_OVERWORLD, i * 7 - 27, i * 5 - 20, TRM_STAGE_FULL);
        bool named[256] = {false};
        for (uint16_t block = 0; block < chunk->palette->count; block++)
            named[block] = strstr(chunk->palette->names[block], part) != NULL;
        for (int32_t k = 0; k < 256 * chunk->height; k++)
            count += named[chunk->blocks[k]];
    }
    close_test_world(&opened);
    return count;
}

static void a_wasteland_has_no_water_and_no_foliage(void **state) {
    (void)state;
    static const char *const parts[] = {"water", "leaves", "grass"};
    for (size_t i = 0; i < 2 * TRM_COUNT(parts); i++) {
        const trm_config lush = config_of(i % 2 * 2, &trm_default_cities, 5);
        const trm_config waste = config_of(i % 2 * 2, &trm_wasteland_cities, 5);
        assert_true(count_named(&lush, parts[i / 2]) > 0);
        assert_int_equal(count_named(&waste, parts[i / 2]), 0);
    }
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(doorways_stairs_and_corridors_are_open_on_both_sides),
        cmocka_unit_test(portal_rooms_and_villages_are_spared),
        cmocka_unit_test(nothing_wild_grows_over_streets_and_roofs),
        cmocka_unit_test(the_spawn_is_on_open_ground),
        cmocka_unit_test(no_mob_is_left_in_the_foundations),
        cmocka_unit_test(a_wasteland_has_no_water_and_no_foliage),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
