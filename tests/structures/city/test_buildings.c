/* Buildings as they stand in whole worlds, among their neighbours, the highways and the land. */
#include "structures/city/lots/land.h"
#include "structures/city/parts/families.h"
#include "tests/support/walker.h"
#include "tests/support/worlds.h"

#define DISTRICT 10 /* chunks */
#define MARGIN 2    /* of those: the street of a large building may lie this far off */

typedef struct district {
    test_volume town;
    int32_t x, z; /* its first chunk */
    trm_lot lots[DISTRICT][DISTRICT];
} district;

typedef struct building_tally {
    int32_t buildings, large, cellars, raised, panes, gates;
} building_tally;

static trm_lot planned_lot(trm_world *world, int32_t x, int32_t z) {
    trm_lot lot;
    do
        trm_new_slice(world);
    while (!trm_try_lot(world, x, z, &lot));
    return lot;
}

/* The more buildings, and the more steps in the ground beside them, the more can go wrong. */
static int32_t interest_of(trm_world *world, int32_t first_x, int32_t first_z) {
    int32_t interest = 0;
    for (int32_t z = first_z + MARGIN; z < first_z + DISTRICT - MARGIN; z++) {
        for (int32_t x = first_x + MARGIN; x < first_x + DISTRICT - MARGIN; x++) {
            const trm_lot lot = planned_lot(world, x, z);
            if (lot.kind == TRM_LOT_BUILDING)
                interest += planned_lot(world, x + 1, z).level == lot.level ? 1 : 4;
        }
    }
    return interest;
}

static void choose_district(trm_world *world, district *chosen) {
    int32_t most = -1;
    for (int32_t i = 0; i < 16; i++) {
        const int32_t x = (i % 4 - 2) * DISTRICT;
        const int32_t z = (i / 4 - 2) * DISTRICT;
        const int32_t interest = interest_of(world, x, z);
        if (interest > most) {
            most = interest;
            chosen->x = x;
            chosen->z = z;
        }
    }
}

static district open_district(const trm_config *config) {
    test_world opened = open_test_world(config, PLENTY);
    district made = {.town = open_square(DISTRICT, config->terrain->min_y < 0 ? 192 : 128)};
    choose_district(opened.world, &made);
    for (int32_t z = 0; z < DISTRICT; z++) {
        for (int32_t x = 0; x < DISTRICT; x++) {
            made.lots[z][x] = planned_lot(opened.world, made.x + x, made.z + z);
            put_chunk(
                &made.town,
                chunk_until(opened.world, TRM_OVERWORLD, made.x + x, made.z + z, TRM_STAGE_FULL), x,
                z);
        }
    }
    close_test_world(&opened);
    return made;
}

/* Sets out from the middle of each side of every street, three blocks from the border. */
static void walk_from_the_streets(district *here) {
    for (int32_t i = 0; i < DISTRICT * DISTRICT * 4; i++) {
        const int32_t x = i / 4 % DISTRICT;
        const int32_t z = i / 4 / DISTRICT;
        const trm_lot *lot = &here->lots[z][x];
        const trm_frame frame = trm_side_frame((trm_facing)(i % 4), trm_storey_y(lot->level));
        const trm_position at = trm_frame_point(&frame, 8, 1, 3);
        for (int32_t up = 0; up < 2 && lot->kind == TRM_LOT_STREET; up++)
            walk_from(&pedestrian, &here->town,
                      (trm_position){x * 16 + at.x, at.y + up, z * 16 + at.z});
    }
}

static void assert_floors_are_reached(const district *here, int32_t x, int32_t z) {
    const trm_lot *lot = &here->lots[z][x];
    for (int32_t floor = -lot->cellars; floor < lot->floors; floor++) {
        const int32_t y = trm_storey_y(lot->level + floor) + 1;
        if (!was_reached(&here->town, x * 16 + 7, y, z * 16 + 7) &&
            !was_reached(&here->town, x * 16 + 8, y, z * 16 + 8))
            fail_msg("no way to floor %d of the %s in chunk %d,%d", floor,
                     trm_building_family_of(lot)->name, here->x + x, here->z + z);
    }
}

static bool is_earth(trm_block block) {
    return block == TRM_STONE || block == TRM_DIRT || block == TRM_GRASS_BLOCK ||
           block == TRM_SAND || block == TRM_SANDSTONE || block == TRM_GRAVEL;
}

/* Whether a pane has nothing but air between it and the ground of the next chunk. */
static bool faces_the_ground(const district *here, trm_position pane, trm_facing side) {
    const trm_lot *beside =
        &here->lots[pane.z / 16 + trm_side_dz(side)][pane.x / 16 + trm_side_dx(side)];
    trm_position at = pane;
    for (int32_t step = 0; step < 3; step++) {
        at.x += trm_side_dx(side);
        at.z += trm_side_dz(side);
        const trm_block block = classic_at(&here->town, at.x, at.y, at.z);
        if (at.x / 16 != pane.x / 16 || at.z / 16 != pane.z / 16)
            return beside->kind == TRM_LOT_NATURE ? is_earth(block)
                                                  : at.y <= trm_storey_y(beside->level);
        if (block != TRM_AIR)
            break;
    }
    return false;
}

static int32_t assert_glass_is_above_ground(const district *here, int32_t x, int32_t z) {
    int32_t panes = 0;
    for (int32_t i = 0; i < 256 * (here->town.box.y1 + 1); i++) {
        const trm_position at = {x * 16 + i % 16, i / 256, z * 16 + i / 16 % 16};
        const trm_block block = classic_at(&here->town, at.x, at.y, at.z);
        if (block != TRM_GLASS && block != TRM_GLASS_PANE)
            continue;
        bool buried = at.y <= trm_storey_y(here->lots[z][x].level);
        for (trm_facing side = TRM_NORTH; side <= TRM_WEST; side++)
            buried |= faces_the_ground(here, at, side);
        if (buried)
            fail_msg("glass under the ground at %d,%d,%d", here->x * 16 + at.x, at.y,
                     here->z * 16 + at.z);
        panes++;
    }
    return panes;
}

/* The sides of a street through which a player walks out onto the land. */
static int32_t count_gates(const district *here, int32_t x, int32_t z) {
    const trm_lot *lot = &here->lots[z][x];
    int32_t gates = 0;
    for (trm_facing side = TRM_NORTH; side <= TRM_WEST; side++) {
        trm_frame frame = trm_side_frame(side, trm_storey_y(lot->level));
        frame.origin.x += x * 16;
        frame.origin.z += z * 16;
        const trm_position gate = trm_frame_point(&frame, 8, 1, 0);
        const trm_position land = trm_frame_point(&frame, 8, 0, -1);
        gates += here->lots[z + trm_side_dz(side)][x + trm_side_dx(side)].kind == TRM_LOT_NATURE &&
                 was_reached(&here->town, gate.x, gate.y, gate.z) &&
                 was_reached(&here->town, land.x, land.y, land.z);
    }
    return gates;
}

static void inspect(const trm_config *config, building_tally *tally) {
    district here = open_district(config);
    walk_from_the_streets(&here);
    for (int32_t z = MARGIN; z < DISTRICT - MARGIN; z++) {
        for (int32_t x = MARGIN; x < DISTRICT - MARGIN; x++) {
            const trm_lot *lot = &here.lots[z][x];
            if (lot->kind == TRM_LOT_STREET && lot->street != TRM_STREET_TAKEN)
                tally->gates += count_gates(&here, x, z);
            if (lot->kind != TRM_LOT_BUILDING)
                continue;
            assert_floors_are_reached(&here, x, z);
            tally->panes += assert_glass_is_above_ground(&here, x, z);
            tally->buildings++;
            tally->large += lot->large;
            tally->cellars += lot->cellars;
            tally->raised += lot->level > 0;
        }
    }
    close_volume(&here.town);
}

static void every_floor_is_reached_from_the_street_and_no_glass_is_buried(void **state) {
    (void)state;
    building_tally tally = {0};
    for (int64_t seed = 20; seed <= 27; seed++) {
        const trm_terrain *const terrain = seed % 10 == 0   ? &trm_modern
                                           : seed % 10 == 1 ? &trm_flat
                                                            : &trm_classic;
        inspect(&(trm_config){.seed = seed, .terrain = terrain, .cities = &trm_nodamage_cities},
                &tally);
    }
    assert_true(tally.buildings >= 50 && tally.large >= 4 && tally.cellars >= 50);
    assert_true(tally.raised >= 5 && tally.panes >= 5000 && tally.gates > 0);
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(every_floor_is_reached_from_the_street_and_no_glass_is_buried),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
