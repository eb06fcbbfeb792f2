/* Where a player begins. */
#include "gen/biome/biome.h"
#include "gen/block/classic_blocks.h"
#include "structures/piece/biome_search.h"
#include "structures/query/safe_place.h"

#define SPAWN_RADIUS 256
#define SPAWN_STROLLS 1000
#define SPAWN_LAND_RINGS 256 /* of chunks, looked through when the game's rule ends in the sea */

static const trm_biome_entry spawn_biomes[] =
    TRM_BIOME_LIST(TRM_IS_PLAINS, TRM_IS_FOREST, TRM_IS_TAIGA, TRM_IS_JUNGLE);

static bool is_in_overworld(const trm_world *world, int32_t x, int32_t z) {
    return trm_check_chunk(&world->config, TRM_OVERWORLD, x >> 4, z >> 4) == TRM_OK;
}

/* Sets feet->y; true if that is on land. */
static bool stand_on_terrain(trm_world *world, trm_position *feet) {
    if (trm_ground_at(world, TRM_OVERWORLD, feet->x, feet->z, &feet->y) != TRM_OK)
        return false;
    return feet->y > world->config.terrain->sea_level;
}

static bool stand_on_grass(trm_world *world, trm_position *feet) {
    uint8_t biome = TRM_OCEAN;
    return stand_on_terrain(world, feet) &&
           trm_biome_at(world, TRM_OVERWORLD, feet->x, feet->z, &biome) == TRM_OK &&
           trm_world_biome(world, biome)->top == TRM_GRASS_BLOCK;
}

static trm_position first_spawn_guess(trm_world *world, trm_random *random) {
    if (world->config.terrain->biome_source == TRM_FIXED_BIOME) {
        const int32_t x = trm_random_between(random, -SPAWN_RADIUS, SPAWN_RADIUS);
        const int32_t z = trm_random_between(random, -SPAWN_RADIUS, SPAWN_RADIUS);
        return (trm_position){x, 0, z};
    }
    trm_biome_search search;
    trm_begin_biome_search(&search, 0, 0, SPAWN_RADIUS, spawn_biomes);
    do
        trm_new_slice(world);
    while (!trm_try_biome_search(world, &search, random));
    return search.choices ? (trm_position){search.block_x, 0, search.block_z}
                          : (trm_position){8, 0, 8};
}

static int32_t spawn_stroll(trm_random *random) {
    const int32_t forth = trm_random_below(random, 64);
    return forth - trm_random_below(random, 64);
}

static bool find_any_land(trm_world *world, trm_position *feet) {
    const int32_t rings = trm_min(world->config.size / 2, SPAWN_LAND_RINGS);
    for (int32_t ring = 0; ring <= rings; ring++) {
        for (int32_t z = -ring; z <= ring; z++) {
            for (int32_t x = -ring; x <= ring; x += trm_ring_step(ring, z)) {
                uint8_t biome = TRM_OCEAN;
                *feet = (trm_position){x * 16 + 8, 0, z * 16 + 8};
                trm_biome_at(world, TRM_OVERWORLD, feet->x, feet->z, &biome);
                if (biome != TRM_OCEAN && stand_on_terrain(world, feet))
                    return true;
            }
        }
    }
    return false;
}

trm_status trm_spawn_point(trm_world *world, trm_position *feet) {
    if (!world || !feet)
        return TRM_ERR_ARGUMENT;
    if (world->phase == TRM_PHASE_WORKING)
        return TRM_BUSY;
    if (world->config.terrain->spawn_point) {
        *feet = world->config.terrain->spawn_point(world);
        return TRM_OK;
    }
    trm_random random = trm_random_from(world->seeder.seed);
    *feet = first_spawn_guess(world, &random);
    for (int32_t strolls = 0; strolls <= SPAWN_STROLLS; strolls++) {
        feet->x = is_in_overworld(world, feet->x, 0) ? feet->x : 0;
        feet->z = is_in_overworld(world, 0, feet->z) ? feet->z : 0;
        if (stand_on_grass(world, feet))
            return TRM_OK;
        feet->x += spawn_stroll(&random);
        feet->z += spawn_stroll(&random);
    }
    if (!find_any_land(world, feet))
        *feet = (trm_position){8, TRM_SEA_LEVEL, 8};
    return TRM_OK;
}

trm_status trm_safe_spawn_point(trm_world *world, trm_position *feet) {
    const trm_status status = trm_spawn_point(world, feet);
    return status == TRM_OK ? trm_move_to_safe_place(world, feet) : status;
}
