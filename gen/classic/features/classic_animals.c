#include "gen/classic/features/classic_features.h"
#include "gen/finish/animals.h"

#define PASTURES                                                                                   \
    (TRM_IN(PLAINS) | TRM_IN(SWAMP) | TRM_FORESTS | TRM_TAIGAS | TRM_JUNGLES | TRM_MOUNTAINS |     \
     TRM_TUNDRAS)

static const trm_animal_spawn classic_animal_spawns[] = {
    {"sheep", PASTURES, 12, 4, 4, true, TRM_SPAWNS_ON_GRASS},
    {"pig", PASTURES, 10, 4, 4, false, TRM_SPAWNS_ON_GRASS},
    {"chicken", PASTURES, 10, 4, 4, false, TRM_SPAWNS_ON_GRASS},
    {"cow", PASTURES, 8, 4, 4, false, TRM_SPAWNS_ON_GRASS},
    {"chicken", TRM_JUNGLES, 10, 4, 4, false, TRM_SPAWNS_ON_GRASS},
    {"horse", TRM_IN(PLAINS), 5, 2, 6, false, TRM_SPAWNS_ON_GRASS},
    {"wolf", TRM_FORESTS, 5, 4, 4, false, TRM_SPAWNS_ON_GRASS},
    {"wolf", TRM_TAIGAS, 8, 4, 4, false, TRM_SPAWNS_ON_GRASS},
    {"mooshroom", TRM_MUSHROOM_LANDS, 8, 4, TRM_LARGEST_PACK, false, TRM_SPAWNS_ON_GRASS},
};

bool trm_classic_step_animals(trm_world *world) {
    trm_add_animals(world, classic_animal_spawns, TRM_COUNT(classic_animal_spawns),
                    world->biomes[8 * 16 + 8]);
    return true;
}
