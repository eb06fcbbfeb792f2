/* What structures are like to a player: whole, furnished, and with ways that lead somewhere. */
#include "gen/block/classic_blocks.h"
#include "structures/draw/box.h"
#include "tests/support/starts.h"
#include "tests/support/walker.h"
#include "tools/io/report.h"

#include <stdlib.h>
#include <string.h>

#define SEEDS 8

static test_world opened;
static trm_start built;
static test_volume volume;
static bool *allowed; /* where the player may walk */

static void build_start(const trm_start *start, trm_stage last) {
    const trm_area near = trm_area_grown(&start->blocks, 1);
    built = *start;
    volume =
        open_volume((trm_box){near.x0 & ~15, 0, near.z0 & ~15, near.x1 | 15, 127, near.z1 | 15});
    generate_volume(&volume, opened.world, start->dimension, 0, 0, last);
    allowed = allocate(box_volume(&volume.box), sizeof *allowed);
}

static void allow_walking(const trm_box *box) {
    for (trm_position at = before_box(box); step_in_box(box, &at);)
        if (trm_box_has(&volume.box, at))
            allowed[index_in_box(&volume.box, at)] = true;
}

static void walk_from_highest_floor(const trm_box *box) {
    const test_walker player = {.opens_all = true, .bounds = allowed};
    for (trm_box layer = *box; layer.y1 >= box->y0 && volume.reached_count == 0; layer.y1--) {
        layer.y0 = layer.y1;
        for (trm_position at = before_box(&layer);
             volume.reached_count == 0 && step_in_box(&layer, &at);)
            walk_from(&player, &volume, at);
    }
    assert_true(volume.reached_count > 0);
}

/* Java's edition has no stronghold this near the middle, and its grids start nothing here. */
static void build_forced(int64_t seed, const trm_terrain *terrain, trm_structure_type type) {
    static trm_forced_start forced;
    static const trm_rules rules = {.starts = &forced, .start_count = 1};
    forced = (trm_forced_start){type, -4, -4};
    trm_config config = console_config(seed, 0);
    config.terrain = terrain;
    config.edition = TRM_EDITION_JAVA;
    config.rules = &rules;
    opened = open_test_world(&config, PLENTY);
    const trm_start start = start_in_chunk(opened.world, type, -4, -4);
    build_start(&start, TRM_STAGE_FULL);
}

static void build_guaranteed(int64_t seed, trm_structure_type type, trm_stage last) {
    static start_list list;
    const trm_config config = console_config(seed, 0);
    opened = open_test_world(&config, PLENTY);
    list_starts(&list, opened.world, trm_structure_dimension(&config, type), type, NULL);
    assert_int_equal(list.count, 1);
    build_start(&list.starts[0], last);
}

static void demolish(void) {
    free(allowed);
    close_volume(&volume);
    close_test_world(&opened);
}

static trm_piece piece_at(uint16_t index) {
    trm_piece piece;
    assert_int_equal(trm_start_piece(opened.world, &built, index, &piece), TRM_OK);
    return piece;
}

static bool is_named(const trm_piece *piece, const char *name) {
    return strcmp(piece->name, name) == 0;
}

static trm_box grown(trm_box box, int32_t sideways, int32_t down, int32_t up) {
    return (trm_box){box.x0 - sideways, box.y0 - down, box.z0 - sideways,
                     box.x1 + sideways, box.y1 + up,   box.z1 + sideways};
}

static bool hangs_on_a_wall(trm_block block) {
    return (block >= TRM_WALL_TORCH && block <= TRM_LADDER_WEST) ||
           (block >= TRM_STONE_BUTTON && block <= TRM_REDSTONE_WALL_TORCH_WEST);
}

/* A block that is turned the wrong way has no wall behind it. Returns how many there are. */
static int32_t assert_fittings_hold(const trm_box *box) {
    static const int32_t behind[4][2] = {{0, 1}, {-1, 0}, {0, -1}, {1, 0}};
    int32_t count = 0;
    for (int32_t z = box->z0; z <= box->z1; z++) {
        for (int32_t x = box->x0; x <= box->x1; x++) {
            for (int32_t y = box->y0; y <= box->y1; y++) {
                const trm_block block = classic_at(&volume, x, y, z);
                if (!hangs_on_a_wall(block))
                    continue;
                const int32_t *step = behind[(block - TRM_WALL_TORCH) % 4];
                if (trm_material_of(classic_at(&volume, x + step[0], y, z + step[1])) != TRM_SOLID)
                    fail_msg("%s floats at %d,%d,%d", trm_block_name(&trm_classic_palette, block),
                             x, y, z);
                count++;
            }
        }
    }
    return count;
}

static void walk_from_first_piece(int32_t inset, int32_t headroom) {
    for (uint16_t i = 0; i < built.piece_count; i++) {
        const trm_box box = grown(piece_at(i).box, 0, 0, headroom);
        allow_walking(&box);
    }
    const trm_box first = grown(piece_at(0).box, -inset, 0, -3);
    walk_from_highest_floor(&first);
}

static void assert_walked(const trm_piece *piece) {
    const trm_box inside = grown(piece->box, -1, 0, -1);
    if (!any_was_reached(&volume, &inside))
        fail_msg("no way into the %s at %d,%d,%d", piece->name, inside.x0, inside.y0, inside.z0);
}

/* Each frame has the lava's pool before it. */
static void assert_portal_is_whole(const trm_box *room) {
    static const int32_t ahead[4][2] = {{0, -1}, {1, 0}, {0, 1}, {-1, 0}};
    assert_int_equal(count_blocks(&volume, room, TRM_PORTAL_FRAME, TRM_PORTAL_FRAME_EYE_WEST), 12);
    assert_int_equal(count_entities(&volume, room, "mob_spawner", "silverfish"), 1);
    for (int32_t z = room->z0; z <= room->z1; z++) {
        for (int32_t x = room->x0; x <= room->x1; x++) {
            const trm_block block = classic_at(&volume, x, room->y0 + 3, z);
            if (block < TRM_PORTAL_FRAME || block > TRM_PORTAL_FRAME_EYE_WEST)
                continue;
            const int32_t *step = ahead[(block - TRM_PORTAL_FRAME) % 4];
            assert_int_equal(classic_at(&volume, x + step[0], room->y0 + 1, z + step[1]), TRM_LAVA);
        }
    }
}

static void a_stronghold_leads_to_every_room_and_its_portal(void **state) {
    (void)state;
    for (int64_t seed = 1; seed <= SEEDS; seed++) {
        build_guaranteed(seed, TRM_STRONGHOLD, TRM_STAGE_FULL);
        walk_from_first_piece(1, 0);
        int32_t portals = 0;
        for (uint16_t i = 0; i < built.piece_count; i++) {
            const trm_piece piece = piece_at(i);
            if (!is_named(&piece, "filler_corridor"))
                assert_walked(&piece);
            if (is_named(&piece, "chest_corridor"))
                assert_int_equal(count_entities(&volume, &piece.box, "chest", NULL), 1);
            if (is_named(&piece, "portal_room")) {
                assert_portal_is_whole(&piece.box);
                portals++;
            }
        }
        assert_int_equal(portals, 1);
        const trm_box all = volume.box;
        assert_true(count_blocks(&volume, &all, TRM_IRON_DOOR, TRM_IRON_DOOR_WEST) > 0);
        assert_true(count_blocks(&volume, &all, TRM_OAK_DOOR, TRM_OAK_DOOR_WEST) > 0);
        demolish();
    }
}

static void a_fortress_leads_to_its_blazes_and_its_wart(void **state) {
    (void)state;
    for (int64_t seed = 1; seed <= SEEDS; seed++) {
        /* Glowstone may hang down to a bridge, but that gives way to a fist. */
        build_guaranteed(seed, TRM_FORTRESS, TRM_STAGE_STRUCTURES);
        walk_from_first_piece(8, 1);
        int32_t blazes = 0;
        int32_t wart = 0;
        for (uint16_t i = 0; i < built.piece_count; i++) {
            const trm_piece piece = piece_at(i);
            assert_walked(&piece);
            blazes += count_entities(&volume, &piece.box, "mob_spawner", "blaze");
            if (is_named(&piece, "wart_room"))
                wart += count_blocks(&volume, &piece.box, TRM_NETHER_WART, TRM_NETHER_WART);
        }
        assert_true(blazes > 0);
        assert_true(wart >= 20);
        demolish();
    }
}

static int32_t assert_villagers_were_reached(void) {
    int32_t villagers = 0;
    for (size_t i = 0; i < volume.entity_count; i++) {
        const trm_position at = volume.entities[i].position;
        if (strcmp(volume.entities[i].id, "villager") != 0)
            continue;
        if (!any_was_reached(&volume, &(trm_box){at.x, at.y, at.z, at.x, at.y, at.z}))
            fail_msg("no way to the %s at %d,%d,%d", volume.entities[i].variant, at.x, at.y, at.z);
        villagers++;
    }
    return villagers;
}

static void villagers_can_leave_their_houses(void **state) {
    (void)state;
    for (int64_t seed = 1; seed <= SEEDS; seed++) {
        build_forced(seed, &trm_flat, TRM_VILLAGE);
        const trm_box all = volume.box;
        allow_walking(&all);
        walk_from_highest_floor(&(trm_box){all.x0, 4, all.z0, all.x1, 4, all.z1});
        assert_true(assert_villagers_were_reached() > 0);
        assert_true(assert_fittings_hold(&all) > 0);
        for (uint16_t i = 0; i < built.piece_count; i++) {
            const trm_piece piece = piece_at(i);
            assert_int_equal(count_entities(&volume, &piece.box, "chest", NULL),
                             is_named(&piece, "smithy"));
            assert_int_equal(count_entities(&volume, &piece.box, "villager", "cleric"),
                             is_named(&piece, "church"));
        }
        demolish();
    }
}

static void houses_stand_on_any_ground(void **state) {
    (void)state;
    int32_t houses = 0;
    for (int64_t seed = 1; seed <= SEEDS; seed++) {
        build_forced(seed, &trm_classic, TRM_VILLAGE);
        for (uint16_t i = 0; i < built.piece_count; i++) {
            const trm_piece piece = piece_at(i);
            if (!is_named(&piece, "small_house") && !is_named(&piece, "library"))
                continue;
            trm_box under = piece.box;
            under.y0 = under.y1 = piece.box.y0 - 1;
            assert_int_equal(count_blocks(&volume, &under, TRM_AIR, TRM_LAVA), 0);
            assert_int_equal(count_blocks(&volume, &piece.box, TRM_OAK_LEAVES, TRM_JUNGLE_LEAVES),
                             0);
            assert_int_equal(count_blocks(&volume, &piece.box, TRM_OAK_DOOR, TRM_OAK_DOOR_WEST), 1);
            houses++;
        }
        demolish();
    }
    assert_true(houses > SEEDS);
}

static void a_pyramid_has_four_chests_around_its_trap(void **state) {
    (void)state;
    for (int64_t seed = 1; seed <= SEEDS; seed++) {
        build_forced(seed, &trm_classic, TRM_DESERT_PYRAMID);
        const trm_box box = piece_at(0).box;
        const trm_box cellar = grown(box, -7, 14, -14);
        assert_int_equal(count_entities(&volume, &cellar, "chest", NULL), 4);
        assert_int_equal(count_blocks(&volume, &cellar, TRM_TNT, TRM_TNT), 9);
        assert_int_equal(classic_at(&volume, box.x0 + 10, box.y0 - 11, box.z0 + 10),
                         TRM_STONE_PRESSURE_PLATE);
        assert_int_equal(classic_at(&volume, box.x0 + 10, box.y0 - 13, box.z0 + 10), TRM_TNT);
        demolish();
    }
}

static void a_jungle_temple_has_its_traps_and_its_puzzle(void **state) {
    (void)state;
    for (int64_t seed = 1; seed <= SEEDS; seed++) {
        build_forced(seed, &trm_classic, TRM_JUNGLE_TEMPLE);
        const trm_box box = grown(piece_at(0).box, 0, 4, 0);
        assert_int_equal(count_entities(&volume, &box, "chest", NULL), 2);
        assert_int_equal(count_entities(&volume, &box, "dispenser", NULL), 2);
        assert_int_equal(count_blocks(&volume, &box, TRM_LEVER, TRM_LEVER_WEST), 3);
        assert_int_equal(assert_fittings_hold(&box), 3 + 4 + 2); /* levers, hooks and torches */
        allow_walking(&box);
        walk_from_highest_floor(&(trm_box){box.x0, box.y0 + 1, box.z0, box.x1, box.y0 + 1, box.z1});
        assert_true(any_was_reached(
            &volume, &(trm_box){box.x0, box.y0 + 9, box.z0, box.x1, box.y0 + 9, box.z1}));
        demolish();
    }
}

static void a_hut_has_its_witch(void **state) {
    (void)state;
    build_forced(1, &trm_classic, TRM_WITCH_HUT);
    const trm_box box = piece_at(0).box;
    assert_int_equal(count_entities(&volume, &box, "witch", NULL), 1);
    assert_int_equal(count_blocks(&volume, &box, TRM_CAULDRON, TRM_CAULDRON), 1);
    demolish();
}

static void mineshafts_have_rails_webs_spiders_and_loot(void **state) {
    (void)state;
    int32_t rails = 0;
    int32_t webs = 0;
    int32_t spawners = 0;
    int32_t chests = 0;
    for (int64_t seed = 1; seed <= SEEDS; seed++) {
        build_forced(seed, &trm_classic_bare, TRM_MINESHAFT);
        const trm_box all = volume.box;
        rails += count_blocks(&volume, &all, TRM_RAIL_X, TRM_RAIL_Z);
        webs += count_blocks(&volume, &all, TRM_COBWEB, TRM_COBWEB);
        spawners += count_entities(&volume, &all, "mob_spawner", "cave_spider");
        chests += count_entities(&volume, &all, "chest", NULL);
        assert_int_equal(count_entities(&volume, &all, "chest", NULL),
                         count_blocks(&volume, &all, TRM_CHEST, TRM_CHEST_WEST));
        demolish();
    }
    assert_true(rails > 0 && webs > 0 && spawners > 0 && chests > 0);
}

static void the_end_has_its_pillars_platform_and_portal(void **state) {
    (void)state;
    const trm_config config = console_config(3, 0);
    opened = open_test_world(&config, SMALLEST);
    int32_t crystals = 0;
    int32_t heights = 0;
    for (int32_t i = 0; i < 64; i++) {
        const trm_chunk *chunk =
            chunk_until(opened.world, TRM_END, i % 8 - 4, i / 8 - 4, TRM_STAGE_STRUCTURES);
        for (uint16_t k = 0; k < chunk->entity_count; k++, crystals++) {
            const trm_position at = chunk->entities[k].position;
            assert_string_equal(chunk->entities[k].id, "end_crystal");
            assert_int_equal(trm_block_at(chunk, at.x & 15, at.y - 1, at.z & 15), TRM_BEDROCK);
            assert_int_equal(trm_block_at(chunk, at.x & 15, at.y - 2, at.z & 15), TRM_OBSIDIAN);
            heights += at.y - 1;
        }
    }
    assert_int_equal(crystals, 10);
    assert_int_equal(heights, 10 * (76 + 103) / 2);
    const trm_chunk *chunk = chunk_until(opened.world, TRM_END, 6, 0, TRM_STAGE_FULL);
    assert_int_equal(trm_block_at(chunk, 4, 48, 0), TRM_OBSIDIAN);
    assert_int_equal(trm_block_at(chunk, 4, 49, 0), TRM_AIR);
    chunk = chunk_until(opened.world, TRM_END, 0, 0, TRM_STAGE_FULL);
    assert_int_equal(trm_block_at(chunk, 0, trm_height(chunk, TRM_WORLD_SURFACE, 0, 0) - 1, 0),
                     TRM_BEDROCK);
    close_test_world(&opened);
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(a_stronghold_leads_to_every_room_and_its_portal),
        cmocka_unit_test(a_fortress_leads_to_its_blazes_and_its_wart),
        cmocka_unit_test(villagers_can_leave_their_houses),
        cmocka_unit_test(houses_stand_on_any_ground),
        cmocka_unit_test(a_pyramid_has_four_chests_around_its_trap),
        cmocka_unit_test(a_jungle_temple_has_its_traps_and_its_puzzle),
        cmocka_unit_test(a_hut_has_its_witch),
        cmocka_unit_test(mineshafts_have_rails_webs_spiders_and_loot),
        cmocka_unit_test(the_end_has_its_pillars_platform_and_portal),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
