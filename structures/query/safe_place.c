#include "structures/query/safe_place.h"

#include "gen/biome/biome.h"
#include "gen/block/classic_blocks.h"

#define SPAWN_SAFE_RINGS 8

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

typedef struct safe_place {
    trm_position wanted, feet;
    int32_t cost;
} safe_place;

/* Only a column's top counts, so never a place in a cave, a house or a ravine, or under a tree. */
static void look_for_safe_place(const trm_world *world, safe_place *best) {
    const trm_chunk *chunk = &world->chunk;
    const int32_t lowest = trm_max(world->config.terrain->sea_level, 1);
    for (int32_t z = 0; z < 16; z++) {
        for (int32_t x = 0; x < 16; x++) {
            const int32_t y = trm_height(chunk, TRM_MOTION_BLOCKING, x, z);
            if (y < lowest || y + 2 > chunk->min_y + chunk->height ||
                !is_firm_ground(world, x, y - 1, z) ||
                chunk->palette->kinds[trm_block_at(chunk, x, y, z)].material > TRM_PLANT ||
                trm_block_at(chunk, x, y + 1, z) != TRM_AIR)
                continue;
            const trm_position feet = {chunk->x * 16 + x, y, chunk->z * 16 + z};
            const int32_t east = feet.x - best->wanted.x;
            const int32_t south = feet.z - best->wanted.z;
            const int32_t cost = east * east + south * south +
                                 (trm_block_at(chunk, x, y, z) ? SPAWN_PLANT_PENALTY : 0);
            if (cost < best->cost) {
                best->feet = feet;
                best->cost = cost;
            }
        }
    }
}

trm_status trm_move_to_safe_place(trm_world *world, trm_position *feet) {
    safe_place best = {.wanted = *feet, .cost = INT32_MAX};
    for (int32_t ring = 0; ring <= SPAWN_SAFE_RINGS; ring++) {
        for (int32_t z = -ring; z <= ring; z++)
            for (int32_t x = -ring; x <= ring; x += trm_ring_step(ring, z))
                if (trm_generate(world, TRM_OVERWORLD, (feet->x >> 4) + x, (feet->z >> 4) + z) ==
                    TRM_OK)
                    look_for_safe_place(world, &best);
        if (best.cost <= ring * 16 * ring * 16)
            break;
    }
    if (best.cost == INT32_MAX)
        return TRM_ERR_NOT_FOUND;
    *feet = best.feet;
    return TRM_OK;
}
