#include "gen/classic/terrain/border.h"

#include "gen/biome/biome.h"
#include "gen/block/classic_blocks.h"
#include "gen/classic/terrain/classic_state.h"

#define WALL_THICKNESS 4
#define WALL_SALT 0x57414C4CU

#define WALL_COLUMN_COST 2000
#define RIM_COST 22000

static int32_t distance_to_border(int32_t side_in_chunks, int32_t x, int32_t z) {
    /* ~x mirrors a negative coordinate onto the positive half. */
    return side_in_chunks * 8 - 1 - trm_max(x < 0 ? ~x : x, z < 0 ? ~z : z);
}

int32_t trm_shelf_distance(const trm_world *world, trm_dimension dimension, int32_t x, int32_t z) {
    if (dimension != TRM_OVERWORLD || world->config.edition != TRM_EDITION_CONSOLE)
        return TRM_SHELF_WIDTH;
    return trm_min(distance_to_border(world->config.size, x, z), TRM_SHELF_WIDTH);
}

TRM_COLD bool trm_try_seal_rim(trm_world *world) {
    const trm_chunk *chunk = &world->chunk;
    if (trm_shelf_distance(world, chunk->dimension, chunk->x * 16, chunk->z * 16) >= 16)
        return true;
    if (!trm_try_afford(world, RIM_COST))
        return false;
    trm_spend(world, RIM_COST);
    for (int32_t i = 0; i < 256; i++) {
        if (trm_shelf_distance(world, TRM_OVERWORLD, chunk->x * 16 + (i & 15),
                               chunk->z * 16 + (i >> 4)) != 0)
            continue;
        trm_block *column = trm_column(world, i & 15, i >> 4);
        for (int32_t y = 0; y < TRM_RIM_HEIGHT; y++)
            if (column[y] != TRM_BEDROCK)
                column[y] = TRM_STONE;
        memset(column + TRM_RIM_HEIGHT, TRM_WATER, TRM_SEA_LEVEL - TRM_RIM_HEIGHT);
        memset(column + TRM_SEA_LEVEL, TRM_AIR, TRM_CLASSIC_HEIGHT - TRM_SEA_LEVEL);
    }
    return true;
}

void trm_build_wall(trm_world *world, int32_t x, int32_t z) {
    if (world->config.edition != TRM_EDITION_CONSOLE)
        return;
    const int32_t side = trm_dimension_size(&world->config, TRM_NETHER);
    const int32_t world_x = world->chunk.x * 16 + x;
    const int32_t world_z = world->chunk.z * 16 + z;
    const int32_t depth = distance_to_border(side, world_x, world_z);
    if (depth >= WALL_THICKNESS)
        return;
    trm_random random = trm_random_mixed((uint64_t)world->config.seed, world_x, world_z, WALL_SALT);
    trm_block *column = trm_column(world, x, z);
    for (int32_t y = 0; y < TRM_CLASSIC_HEIGHT; y++)
        if (depth <= trm_random_below_constant(&random, WALL_THICKNESS))
            column[y] = TRM_BEDROCK;
    trm_spend(world, WALL_COLUMN_COST);
}
