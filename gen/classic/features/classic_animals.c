#include "gen/classic/features/classic_features.h"
#include "gen/finish/animals.h"

static const trm_biome_entry pastures[] =
    TRM_BIOME_LIST(TRM_IS_PLAINS, TRM_IS_SWAMP, TRM_IS_FOREST, TRM_IS_TAIGA, TRM_IS_JUNGLE,
                   TRM_IS_HILL, TRM_IS_SNOWY_PLAINS);

static const trm_animal_spawn classic_animal_spawns[] = {
    {"sheep", pastures, 12, 4, 4, true, TRM_SPAWNS_ON_GRASS},
    {"pig", pastures, 10, 4, 4, false, TRM_SPAWNS_ON_GRASS},
    {"chicken", pastures, 10, 4, 4, false, TRM_SPAWNS_ON_GRASS},
    {"cow", pastures, 8, 4, 4, false, TRM_SPAWNS_ON_GRASS},
    {"chicken", TRM_BIOMES(TRM_IS_JUNGLE), 10, 4, 4, false, TRM_SPAWNS_ON_GRASS},
    {"horse", TRM_BIOMES(TRM_IS_PLAINS), 5, 2, 6, false, TRM_SPAWNS_ON_GRASS},
    {"wolf", TRM_BIOMES(TRM_IS_FOREST), 5, 4, 4, false, TRM_SPAWNS_ON_GRASS},
    {"wolf", TRM_BIOMES(TRM_IS_TAIGA), 8, 4, 4, false, TRM_SPAWNS_ON_GRASS},
    {"mooshroom", TRM_BIOMES(TRM_IS_MUSHROOM), 8, 4, TRM_LARGEST_PACK, false, TRM_SPAWNS_ON_GRASS},
};

bool trm_classic_step_animals(trm_world *world) {
    trm_add_animals(world, classic_animal_spawns, TRM_COUNT(classic_animal_spawns),
                    world->biomes[8 * 16 + 8]);
    return true;
}
