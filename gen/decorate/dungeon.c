/* A mossy room with a spawner and up to two chests, beside a cave. */
#include "gen/decorate/placers.h"

#define DUNGEON_HEIGHT 4

#define DUNGEON_COLUMN_TEST_COST 50
#define DUNGEON_COST 13000 /* to test its blocks, and again to build it */

static const trm_loot_entry dungeon_entries[] = {
    {"saddle", 1, 1, 10},
    {"iron_ingot", 1, 4, 10},
    {"bread", 1, 1, 10},
    {"wheat", 1, 4, 10},
    {"gunpowder", 1, 4, 10},
    {"string", 1, 4, 10},
    {"bucket", 1, 1, 10},
    {"golden_apple", 1, 1, 1},
    {"redstone", 1, 4, 10},
    {"music_disc_13", 1, 1, 10},
    {"music_disc_cat", 1, 1, 10},
    {"name_tag", 1, 1, 10},
    {"golden_horse_armor", 1, 1, 2},
    {"iron_horse_armor", 1, 1, 5},
    {"diamond_horse_armor", 1, 1, 1},
    {"enchanted_book", 1, 1, 1},
};

const trm_loot trm_dungeon_loot = {.entries = dungeon_entries,
                                   .entry_count = TRM_COUNT(dungeon_entries),
                                   .min_draws = 8,
                                   .max_draws = 8};

/* The walls stand `half_x` and `half_z` from the middle; y is the lowest layer of air. */
typedef struct dungeon_room {
    int32_t x, y, z, half_x, half_z;
    const trm_loot *loot;
} dungeon_room;

static bool in_wall(const dungeon_room *room, int32_t dx, int32_t dz) {
    return trm_abs(dx) == room->half_x || trm_abs(dz) == room->half_z;
}

/* Floor and ceiling must be whole, the walls open in one to five places, and all of it terrain. */
static bool dungeon_fits(trm_world *world, const dungeon_room *room) {
    int32_t openings = 0;
    for (int32_t dz = -room->half_z; dz <= room->half_z; dz++) {
        for (int32_t dx = -room->half_x; dx <= room->half_x; dx++) {
            const trm_block *block = trm_block_in(world, room->x + dx, room->y, room->z + dz);
            trm_spend(world, DUNGEON_COLUMN_TEST_COST);
            if (trm_material_in(world, block[-1]) != TRM_SOLID ||
                trm_material_in(world, block[DUNGEON_HEIGHT]) != TRM_SOLID)
                return false;
            openings += in_wall(room, dx, dz) && block[0] == TRM_AIR && block[1] == TRM_AIR;
        }
    }
    return openings >= 1 && openings <= 5;
}

static bool is_unbuilt(const trm_world *world, const dungeon_room *room) {
    for (int32_t dz = -room->half_z; dz <= room->half_z; dz++) {
        for (int32_t dx = -room->half_x; dx <= room->half_x; dx++) {
            const trm_block *block = trm_block_in(world, room->x + dx, room->y, room->z + dz);
            for (int32_t y = -1; y <= DUNGEON_HEIGHT; y++)
                if (!trm_is_diggable(world, block[y]) ||
                    trm_material_in(world, block[y]) == TRM_LIQUID)
                    return false;
        }
    }
    return true;
}

static void build_room(trm_world *world, const dungeon_room *room, trm_random *random) {
    for (int32_t dz = -room->half_z; dz <= room->half_z; dz++) {
        for (int32_t dx = -room->half_x; dx <= room->half_x; dx++) {
            trm_block *block = trm_block_in(world, room->x + dx, room->y, room->z + dz);
            block[-1] = trm_random_below(random, 4) ? TRM_MOSSY_COBBLESTONE : TRM_COBBLESTONE;
            for (int32_t y = 0; y < DUNGEON_HEIGHT; y++)
                block[y] = in_wall(room, dx, dz) && block[y] != TRM_AIR ? TRM_COBBLESTONE : TRM_AIR;
        }
    }
}

static trm_position position_in_world(const trm_world *world, int32_t x, int32_t y, int32_t z) {
    return (trm_position){world->chunk.x * 16 + x, y, world->chunk.z * 16 + z};
}

static void add_chest(trm_world *world, const dungeon_room *room, int32_t wall,
                      trm_random *random) {
    const int32_t along = trm_random_between(random, -1, 1);
    const int32_t x = room->x + trm_step_x(wall) * (room->half_x - 1) + trm_step_z(wall) * along;
    const int32_t z = room->z + trm_step_z(wall) * (room->half_z - 1) + trm_step_x(wall) * along;
    *trm_block_in(world, x, room->y, z) = (trm_block)(TRM_CHEST + (wall ^ 2));
    const uint32_t loot_seed = trm_random_bits(random, 32);
    trm_add_block_entity(world, &(trm_entity){"chest", NULL, room->loot, loot_seed,
                                              position_in_world(world, x, room->y, z)});
}

static void furnish(trm_world *world, const dungeon_room *room, trm_random *random) {
    static const char *const mobs[] = {"skeleton", "zombie", "zombie", "spider"};
    *trm_block_in(world, room->x, room->y, room->z) = TRM_SPAWNER;
    const char *mob = mobs[trm_random_below(random, TRM_COUNT(mobs))];
    trm_add_block_entity(world, &(trm_entity){"mob_spawner", mob, NULL, 0,
                                              position_in_world(world, room->x, room->y, room->z)});
    const int32_t wall = trm_random_below(random, 4);
    add_chest(world, room, wall, random);
    if (trm_random_bool(random))
        add_chest(world, room, (wall + trm_random_between(random, 1, 3)) & 3, random);
}

static bool has_spawner(const trm_world *world) {
    for (uint16_t i = 0; i < world->chunk.block_entity_count; i++) {
        const trm_position at = world->block_entities[i].position;
        if (trm_block_at(&world->chunk, at.x & 15, at.y, at.z & 15) == TRM_SPAWNER)
            return true;
    }
    return false;
}

bool trm_place_dungeon(trm_world *world, const trm_feature *feature, trm_spot *spot) {
    const uint32_t bits = trm_random_bits(&spot->random, 2);
    dungeon_room room = {0,
                         spot->y,
                         0,
                         3 + (int32_t)(bits & 1),
                         3 + (int32_t)(bits >> 1),
                         feature->details ? feature->details : &trm_dungeon_loot};
    room.x = room.half_x + (spot->x * (16 - 2 * room.half_x) >> 4);
    room.z = room.half_z + (spot->z * (16 - 2 * room.half_z) >> 4);
    /* One spawner a chunk keeps the list of block entities short. */
    if (room.y <= world->chunk.min_y || room.y + DUNGEON_HEIGHT >= trm_highest_surface(world) ||
        !dungeon_fits(world, &room) || has_spawner(world) ||
        (trm_takes_part(world, DUNGEON_COST) && !is_unbuilt(world, &room)) ||
        !trm_takes_part(world, DUNGEON_COST))
        return true;
    build_room(world, &room, &spot->random);
    furnish(world, &room, &spot->random);
    return true;
}
