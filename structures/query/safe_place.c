#include "structures/query/safe_place.h"

#include "gen/biome/biome.h"
#include "gen/block/classic_blocks.h"
#include "gen/world/heightmap.h"

#define SPAWN_SAFE_RINGS 8
#define SAFE_COLUMN_COST 200

/* Standing in grass or snow is as bad as 32 blocks of distance. */
#define SPAWN_PLANT_PENALTY 1024

/* In a city that is the pavement, and no roof, ruin or crater. */
static bool is_firm_ground(const trm_world *world, int32_t x, int32_t y, int32_t z) {
    const trm_block block = trm_block_at(&world->chunk, x, y, z);
    if (world->is_paved)
        return y + 1 == trm_height(&world->chunk, TRM_OCEAN_FLOOR_WG, x, z) &&
               world->chunk.palette->kinds[block].material == TRM_SOLID;
    if (block >= TRM_NATURAL_COUNT) /* the terrain's further rocks and soils */
        return block < world->config.terrain->fixed_block_count &&
               world->chunk.palette->kinds[block].material == TRM_SOLID;
    return block == TRM_GRASS_BLOCK || block == TRM_SAND || block == TRM_MYCELIUM ||
           block == TRM_DIRT || block == TRM_STONE || block == TRM_GRAVEL;
}

/* Only a column's top counts, so never a place in a cave, a house or a ravine, or under a tree. */
static void look_at_column(const trm_world *world, trm_safe_search *search, int32_t x, int32_t z) {
    const trm_chunk *chunk = &world->chunk;
    const int32_t y = trm_height(chunk, TRM_MOTION_BLOCKING, x, z);
    if (y < trm_max(world->config.terrain->sea_level, 1) || y + 2 > chunk->min_y + chunk->height ||
        !is_firm_ground(world, x, y - 1, z) ||
        chunk->palette->kinds[trm_block_at(chunk, x, y, z)].material > TRM_PLANT ||
        trm_block_at(chunk, x, y + 1, z) != TRM_AIR)
        return;
    const trm_position feet = {chunk->x * 16 + x, y, chunk->z * 16 + z};
    const int32_t east = feet.x - search->wanted.x;
    const int32_t south = feet.z - search->wanted.z;
    const int32_t penalty =
        east * east + south * south + (trm_block_at(chunk, x, y, z) ? SPAWN_PLANT_PENALTY : 0);
    if (penalty < search->penalty) {
        search->feet = feet;
        search->penalty = penalty;
    }
}

static bool is_making(const trm_world *world, int32_t x, int32_t z) {
    return world->phase != TRM_PHASE_IDLE && world->chunk.dimension == TRM_OVERWORLD &&
           world->chunk.x == x && world->chunk.z == z && world->last_stage >= TRM_STAGE_DECORATED;
}

/* A city may stand in the sea. Otherwise a chunk that is under water in its middle is not made,
 * unless it is beside the spawn point's own. */
static bool try_is_worth_making(trm_world *world, const trm_safe_search *search, int32_t x,
                                int32_t z, bool *worth) {
    const trm_terrain *terrain = world->config.terrain;
    int32_t ground = terrain->sea_level;
    *worth = trm_check_chunk(&world->config, TRM_OVERWORLD, x, z) == TRM_OK;
    if (*worth && search->chunks.ring > 1 && !world->config.cities &&
        !terrain->try_ground(world, TRM_OVERWORLD, x * 16 + 8, z * 16 + 8, &ground))
        return false;
    *worth = *worth && ground >= terrain->sea_level;
    return true;
}

static bool try_look_at_chunk(trm_world *world, trm_safe_search *search, int32_t x, int32_t z) {
    if (search->column < 0 || !is_making(world, x, z)) {
        bool worth = false;
        if (trm_slice_spent(world) || !try_is_worth_making(world, search, x, z, &worth))
            return false;
        trm_spend(world, SAFE_COLUMN_COST);
        if (!worth)
            return true;
        trm_begin_until(world, TRM_OVERWORLD, x, z, TRM_STAGE_DECORATED);
        world->is_surface_only = world->config.terrain->biome_source == TRM_BIOME_LAYERS &&
                                 !world->config.cities && !world->config.pack;
        search->column = 0;
    }
    if (!trm_try_chunk(world))
        return false;
    for (; search->column < 256; search->column++) {
        if (trm_slice_spent(world))
            return false;
        look_at_column(world, search, search->column & 15, search->column >> 4);
        trm_spend(world, SAFE_COLUMN_COST + trm_column_top_cost(world));
    }
    return true;
}

void trm_begin_safe_search(trm_safe_search *search, const trm_world *world,
                           const trm_spawn_search *spawn) {
    *search =
        (trm_safe_search){.wanted = spawn->feet,
                          .penalty = INT32_MAX,
                          .rings = spawn->on_land || world->config.cities ? SPAWN_SAFE_RINGS : 0,
                          .column = -1};
}

TRM_COLD trm_status trm_step_safe_search(trm_world *world, trm_safe_search *search,
                                         trm_position *feet) {
    trm_ring_walk *walk = &search->chunks;
    while (walk->ring <= search->rings) {
        if (!try_look_at_chunk(world, search, (search->wanted.x >> 4) + walk->x,
                               (search->wanted.z >> 4) + walk->z))
            return TRM_BUSY;
        search->column = -1;
        trm_advance_ring_walk(walk);
        if (search->penalty < INT32_MAX)
            search->rings = -1;
    }
    *feet = search->penalty < INT32_MAX ? search->feet : search->wanted;
    return search->penalty < INT32_MAX ? TRM_OK : TRM_ERR_NOT_FOUND;
}
