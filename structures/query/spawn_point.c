/* Where a player begins. */
#include "gen/biome/biome.h"
#include "gen/block/classic_blocks.h"
#include "structures/piece/biome_search.h"
#include "structures/query/safe_place.h"

#define SPAWN_RADIUS 256
#define SPAWN_STROLLS 1000
#define SPAWN_SEARCH_TAG 0x5350574EU

#define SPAWN_TEST_COST 300

static const trm_biome_entry spawn_biomes[] =
    TRM_BIOME_LIST(TRM_IS_PLAINS, TRM_IS_FOREST, TRM_IS_TAIGA, TRM_IS_JUNGLE);

static bool is_in_overworld(const trm_world *world, int32_t x, int32_t z) {
    return trm_check_chunk(&world->config, TRM_OVERWORLD, x >> 4, z >> 4) == TRM_OK;
}

/* 1.6.4's search. The last two phases are ours: any land where no sea is the biome, then any. */
enum {
    SPAWN_TO_BEGIN,
    SPAWN_GUESSING,
    SPAWN_STROLLING,
    SPAWN_OUTSIDE_OCEANS,
    SPAWN_ANYWHERE,
    SPAWN_FOUND
};

typedef struct point_search {
    trm_spawn_search spawn;
    trm_random random;
    trm_biome_search biomes;
} point_search;

typedef struct stepped_search {
    uint32_t tag;
    trm_world *world;
    bool safe, has_point;
    union {
        point_search point;
        trm_safe_search place;
    } now;
} stepped_search;

_Static_assert(sizeof(stepped_search) <= sizeof(trm_search), "it lives in the caller's");

/* Sets feet.y and on_land, if the biome suits the phase. */
static bool try_stand(trm_world *world, trm_spawn_search *search) {
    const trm_terrain *terrain = world->config.terrain;
    trm_position *feet = &search->feet;
    uint8_t biome = TRM_OCEAN;
    if (trm_slice_spent(world) || !terrain->try_biome(world, feet->x, feet->z, &biome))
        return false;
    trm_spend(world, SPAWN_TEST_COST);
    const bool suits = search->phase == SPAWN_STROLLING
                           ? trm_world_biome(world, biome)->top == TRM_GRASS_BLOCK
                           : (biome == TRM_OCEAN) == (search->phase == SPAWN_ANYWHERE);
    if (suits && !terrain->try_ground(world, TRM_OVERWORLD, feet->x, feet->z, &feet->y))
        return false;
    search->on_land = suits && feet->y > terrain->sea_level;
    return true;
}

static bool try_first_guess(trm_world *world, point_search *search) {
    trm_position *feet = &search->spawn.feet;
    if (world->config.terrain->biome_source == TRM_FIXED_BIOME) {
        feet->x = trm_random_between(&search->random, -SPAWN_RADIUS, SPAWN_RADIUS);
        feet->z = trm_random_between(&search->random, -SPAWN_RADIUS, SPAWN_RADIUS);
        return true;
    }
    if (!trm_try_biome_search(world, &search->biomes, &search->random))
        return false;
    feet->x = search->biomes.choices ? search->biomes.block_x : 8;
    feet->z = search->biomes.choices ? search->biomes.block_z : 8;
    return true;
}

static int32_t spawn_stroll(trm_random *random) {
    const int32_t forth = trm_random_below(random, 64);
    return forth - trm_random_below(random, 64);
}

static bool try_stroll(trm_world *world, point_search *search) {
    trm_spawn_search *spawn = &search->spawn;
    for (trm_position *feet = &spawn->feet; spawn->tries <= SPAWN_STROLLS; spawn->tries++) {
        feet->x = is_in_overworld(world, feet->x, 0) ? feet->x : 0;
        feet->z = is_in_overworld(world, 0, feet->z) ? feet->z : 0;
        if (!try_stand(world, spawn))
            return false;
        if (spawn->on_land)
            break;
        feet->x += spawn_stroll(&search->random);
        feet->z += spawn_stroll(&search->random);
    }
    return true;
}

static bool try_any_land(trm_world *world, trm_spawn_search *search) {
    const int32_t rings = trm_min(world->config.size / 2, TRM_LAND_RINGS);
    trm_ring_walk *walk = &search->walk;
    for (; walk->ring <= rings && !search->on_land; trm_advance_ring_walk(walk)) {
        search->feet = (trm_position){walk->x * 16 + 8, 0, walk->z * 16 + 8};
        if (is_in_overworld(world, search->feet.x, search->feet.z) && !try_stand(world, search))
            return false;
    }
    *walk = (trm_ring_walk){0, 0, 0};
    return true;
}

TRM_COLD static bool try_spawn_point(trm_world *world, point_search *search) {
    trm_spawn_search *spawn = &search->spawn;
    if (!trm_try_interrupt(world))
        return false;
    if (world->config.terrain->try_spawn_point)
        return world->config.terrain->try_spawn_point(world, spawn);
    for (; spawn->phase < SPAWN_FOUND && !spawn->on_land; spawn->phase++) {
        if (spawn->phase == SPAWN_TO_BEGIN) {
            search->random = trm_random_from(world->seeder.seed);
            trm_begin_biome_search(&search->biomes, 0, 0, SPAWN_RADIUS, spawn_biomes);
        } else if (!(spawn->phase == SPAWN_GUESSING    ? try_first_guess(world, search)
                     : spawn->phase == SPAWN_STROLLING ? try_stroll(world, search)
                                                       : try_any_land(world, spawn))) {
            return false;
        }
    }
    if (!spawn->on_land)
        spawn->feet = (trm_position){8, TRM_SEA_LEVEL, 8};
    return true;
}

trm_status trm_begin_spawn_search(trm_search *search, trm_world *world, bool safe) {
    stepped_search *own = (void *)search;
    if (!own)
        return TRM_ERR_ARGUMENT;
    *own = (stepped_search){.tag = world ? SPAWN_SEARCH_TAG : 0, .world = world, .safe = safe};
    return world ? TRM_OK : TRM_ERR_ARGUMENT;
}

trm_status trm_step_spawn_search(trm_search *search, uint32_t budget, trm_position *feet) {
    stepped_search *own = (void *)search;
    if (!own || !feet || own->tag != SPAWN_SEARCH_TAG)
        return TRM_ERR_ARGUMENT;
    trm_begin_slice(own->world, budget);
    if (!own->has_point) {
        if (!try_spawn_point(own->world, &own->now.point))
            return TRM_BUSY;
        const trm_spawn_search found = own->now.point.spawn;
        if (!own->safe) {
            *feet = found.feet;
            return TRM_OK;
        }
        trm_begin_safe_search(&own->now.place, own->world, &found);
        own->has_point = true;
    }
    return trm_step_safe_search(own->world, &own->now.place, feet);
}

/* Apart from its callers, so that the search is off the stack when they make chunks. */
static void find_spawn_point(trm_world *world, trm_safe_search *around) {
    point_search search = {0};
    do
        trm_new_slice(world);
    while (!try_spawn_point(world, &search));
    trm_begin_safe_search(around, world, &search.spawn);
}

trm_status trm_spawn_point(trm_world *world, trm_position *feet) {
    if (!world || !feet)
        return TRM_ERR_ARGUMENT;
    trm_safe_search around;
    find_spawn_point(world, &around);
    *feet = around.wanted;
    return TRM_OK;
}

trm_status trm_safe_spawn_point(trm_world *world, trm_position *feet) {
    if (!world || !feet)
        return TRM_ERR_ARGUMENT;
    if (world->phase == TRM_PHASE_WORKING)
        return TRM_BUSY;
    trm_safe_search search;
    find_spawn_point(world, &search);
    trm_status status;
    do {
        trm_begin_slice(world, TRM_SLICE);
        status = trm_step_safe_search(world, &search, feet);
    } while (status == TRM_BUSY);
    return status;
}
