#include "gen/finish/animals.h"

#include "gen/block/classic_blocks.h"

#define ANIMAL_SALT 0x414E494DU
#define CHUNKS_PER_PACK 10
#define TRIES_PER_ANIMAL 4
#define LAVA_SEA_SURFACE 32

static const trm_animal_spawn *choose_spawn(const trm_animal_spawn *animal_spawns, size_t count,
                                            const trm_biome_info *biome, trm_random *random) {
    const trm_animal_spawn *chosen = NULL;
    int32_t total = 0;
    for (const trm_animal_spawn *spawn = animal_spawns; spawn < animal_spawns + count; spawn++) {
        if (!trm_biome_is_listed(biome, spawn->biomes))
            continue;
        total += spawn->weight;
        if (trm_random_below(random, total) < spawn->weight)
            chosen = spawn;
    }
    return chosen;
}

static const char *wool_colour(trm_random *random) {
    static const char *const dark[] = {"black", "gray", "light_gray", "brown"};
    const int32_t percent = trm_random_below(random, 100);
    if (percent < 18)
        return dark[percent / 5];
    return trm_random_below(random, 500) == 0 ? "pink" : "white";
}

static bool bears(const trm_world *world, trm_spawn_ground ground_type, trm_block block,
                  trm_position at) {
    if (ground_type == TRM_SPAWNS_ON_GRASS)
        return block == TRM_GRASS_BLOCK || block == TRM_MYCELIUM;
    if (ground_type == TRM_SPAWNS_ON_LAVA)
        return block == TRM_LAVA;
    return block == TRM_ICE || (world->chunk.palette->kinds[block].material == TRM_SOLID &&
                                at.y == trm_height(&world->chunk, TRM_OCEAN_FLOOR_WG, at.x, at.z));
}

/* Finds ground with room above it, under the leaves if need be. */
static bool find_standing_place(const trm_world *world, trm_spawn_ground ground_type,
                                trm_position *at) {
    const trm_chunk *chunk = &world->chunk;
    at->y = ground_type == TRM_SPAWNS_ON_LAVA
                ? LAVA_SEA_SURFACE
                : trm_height(chunk, TRM_MOTION_BLOCKING_NO_LEAVES, at->x, at->z);
    if (at->y == chunk->min_y || at->y + 2 > chunk->min_y + chunk->height)
        return false;
    const trm_block *feet = trm_column(world, at->x, at->z) + (at->y - chunk->min_y);
    const trm_block_kind *kinds = chunk->palette->kinds;
    return bears(world, ground_type, feet[-1], *at) && kinds[feet[0]].material <= TRM_PLANT &&
           kinds[feet[1]].material <= TRM_PLANT;
}

void trm_add_animals(trm_world *world, const trm_animal_spawn *animal_spawns, size_t count,
                     uint8_t biome) {
    const trm_chunk *chunk = &world->chunk;
    trm_random random =
        trm_random_mixed((uint64_t)world->config.seed, chunk->x, chunk->z, ANIMAL_SALT);
    const trm_animal_spawn *spawn =
        trm_random_below(&random, CHUNKS_PER_PACK) == 0
            ? choose_spawn(animal_spawns, count, trm_world_biome(world, biome), &random)
            : NULL;
    if (!spawn || !spawn->animal)
        return;
    const int32_t west = trm_random_below(&random, 9);
    const int32_t north = trm_random_below(&random, 9);
    int32_t wanted = trm_random_between(&random, spawn->min_count, spawn->max_count);
    uint64_t taken = 0; /* a bit for each column of the 8x8 that the pack stands in */
    for (int32_t tries = wanted * TRIES_PER_ANIMAL; tries > 0 && wanted > 0; tries--) {
        const int32_t place = trm_random_below(&random, 64);
        trm_position at = {west + (place & 7), 0, north + (place >> 3)};
        if ((taken >> place & 1) ||
            !find_standing_place(world, (trm_spawn_ground)spawn->ground_type, &at))
            continue;
        taken |= UINT64_C(1) << place;
        wanted--;
        const char *colour = spawn->woolly ? wool_colour(&random) : NULL;
        trm_add_entity(world, &(trm_entity){spawn->animal,
                                            colour,
                                            NULL,
                                            0,
                                            {chunk->x * 16 + at.x, at.y, chunk->z * 16 + at.z}});
    }
}
