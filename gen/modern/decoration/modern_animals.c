#include "gen/finish/animals.h"
#include "gen/modern/decoration/modern_decoration.h"
#include "gen/modern/features/biome_groups.h"

/* clang-format off */
#define GRASSLANDS (TRM_SAVANNA_BIOMES | TRM_IN(WINDSWEPT_SAVANNA))
#define FARMLANDS (TRM_PLAINS_BIOMES | GRASSLANDS | TRM_WOOD_BIOMES | TRM_IN(FLOWER_FOREST) | TRM_TAIGA_BIOMES | \
                   TRM_JUNGLE_BIOMES | TRM_HILL_BIOMES | TRM_IN(SWAMP))
#define SPAWN(animal, biomes, weight, fewest, most) {animal, biomes, weight, fewest, most, false, TRM_SPAWNS_ON_ANY_BLOCK}

static const trm_animal_spawn modern_animal_spawns[] = {
    {"sheep", FARMLANDS, 12, 4, 4, true, TRM_SPAWNS_ON_ANY_BLOCK},
    {"sheep", TRM_ALPINE_BIOMES, 2, 2, 4, true, TRM_SPAWNS_ON_ANY_BLOCK},
    SPAWN("pig",        FARMLANDS,                                        10, 4, 4),
    SPAWN("pig",        TRM_IN(CHERRY_GROVE),                              1, 1, 2),
    SPAWN("chicken",    FARMLANDS,                                        10, 4, 4),
    SPAWN("chicken",    TRM_JUNGLE_BIOMES,                                10, 4, 4),
    SPAWN("cow",        FARMLANDS,                                         8, 4, 4),
    SPAWN("mooshroom",  TRM_IN(MUSHROOM_FIELDS),                           8, 4, TRM_LARGEST_PACK),
    SPAWN("horse",      TRM_PLAINS_BIOMES,                                 5, 2, 6),
    SPAWN("horse",      GRASSLANDS,                                        1, 2, 6),
    SPAWN("donkey",     TRM_PLAINS_BIOMES,                                 1, 1, 3),
    SPAWN("donkey",     GRASSLANDS,                                        1, 1, 1),
    SPAWN("donkey",     TRM_IN(MEADOW),                                    1, 1, 2),
    SPAWN("llama",      TRM_HILL_BIOMES,                                   5, 4, 6),
    SPAWN("llama",      TRM_IN(SAVANNA_PLATEAU),                           8, 4, 4),
    SPAWN("armadillo",  GRASSLANDS,                                       10, 2, 3),
    SPAWN("armadillo",  TRM_MESA_BIOMES,                                   6, 1, 2),
    SPAWN("wolf",       TRM_IN(FOREST),                                    5, 4, 4),
    SPAWN("wolf",       TRM_TAIGA_BIOMES,                                  8, 4, 4),
    SPAWN("wolf",       TRM_IN(SPARSE_JUNGLE),                             8, 2, 4),
    SPAWN("wolf",       TRM_IN(SAVANNA_PLATEAU),                           8, 4, TRM_LARGEST_PACK),
    SPAWN("wolf",       TRM_IN(WOODED_BADLANDS),                           2, 4, TRM_LARGEST_PACK),
    SPAWN("wolf",       TRM_IN(GROVE),                                     1, 1, 1),
    SPAWN("fox",        TRM_TAIGA_BIOMES,                                  8, 2, 4),
    SPAWN("fox",        TRM_IN(GROVE),                                     4, 2, 4),
    SPAWN("rabbit",     TRM_TAIGA_BIOMES | TRM_IN(DESERT) | TRM_IN(FLOWER_FOREST) | TRM_IN(SNOWY_SLOPES), 4, 2, 3),
    SPAWN("rabbit",     TRM_ALPINE_BIOMES,                                 2, 2, 6),
    SPAWN("rabbit",     TRM_IN(GROVE),                                     8, 2, 3),
    SPAWN("rabbit",     TRM_TUNDRA_BIOMES,                                10, 2, 3),
    SPAWN("polar_bear", TRM_TUNDRA_BIOMES | TRM_FROZEN_SEA_BIOMES,         1, 1, 2),
    SPAWN("goat",       TRM_SNOWCAP_BIOMES,                                5, 1, 3),
    SPAWN("frog",       TRM_SWAMP_BIOMES,                                 10, 2, 5),
    SPAWN("turtle",     TRM_IN(BEACH),                                     5, 2, 5),
    SPAWN("parrot",     TRM_IN(JUNGLE) | TRM_IN(BAMBOO_JUNGLE),           40, 1, 2),
    SPAWN("panda",      TRM_IN(JUNGLE),                                    1, 1, 2),
    SPAWN("panda",      TRM_IN(BAMBOO_JUNGLE),                            80, 1, 2),
    SPAWN(NULL,         TRM_MESA_BIOMES,                                  13, 0, 0),
    SPAWN(NULL,         TRM_TUNDRA_BIOMES,                                 5, 0, 0),
};
/* clang-format on */

static const trm_animal_spawn striders = {"strider", UINT64_MAX,        60, 1, 2,
                                          false,     TRM_SPAWNS_ON_LAVA};

bool trm_modern_step_animals(trm_world *world) {
    const uint8_t biome = (uint8_t)(world->biomes[8 * 16 + 8] - TRM_FIRST_MODERN_BIOME);
    if (world->chunk.dimension == TRM_NETHER)
        trm_add_animals(world, &striders, 1, biome);
    else
        trm_add_animals(world, modern_animal_spawns, TRM_COUNT(modern_animal_spawns), biome);
    return true;
}
