/* The packs of animals that one chunk in ten starts with. */
#ifndef TRM_ANIMALS_H
#define TRM_ANIMALS_H

#include "gen/world/world.h"

#define TRM_LARGEST_PACK 8

typedef enum trm_spawn_ground {
    TRM_SPAWNS_ON_GRASS,
    TRM_SPAWNS_ON_ANY_BLOCK,
    TRM_SPAWNS_ON_LAVA
} trm_spawn_ground;

typedef struct trm_animal_spawn {
    const char *animal; /* NULL for the chance of no pack, where animals are rare */
    const trm_biome_entry *biomes;
    uint8_t weight, min_count, max_count;
    bool woolly;
    uint8_t ground_type; /* a trm_spawn_ground */
} trm_animal_spawn;

/* `biome` is the one in the middle of the chunk. */
void trm_add_animals(trm_world *world, const trm_animal_spawn *animal_spawns, size_t count,
                     uint8_t biome);

#endif
