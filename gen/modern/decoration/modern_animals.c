#include "gen/biome/biome_groups.h"
#include "gen/finish/animals.h"
#include "gen/modern/decoration/modern_decoration.h"

/* clang-format off */
#define GRASSLANDS TRM_SAVANNA_BIOMES, TRM_BIOME_WINDSWEPT_SAVANNA
static const trm_biome_entry farmlands[] = TRM_BIOME_LIST(
    TRM_IS_PLAINS, GRASSLANDS, TRM_WOOD_BIOMES, TRM_BIOME_FLOWER_FOREST, TRM_IS_TAIGA, TRM_IS_JUNGLE, TRM_IS_HILL, TRM_BIOME_SWAMP);
#define SPAWN(animal, biomes, weight, fewest, most) {animal, biomes, weight, fewest, most, false, TRM_SPAWNS_ON_ANY_BLOCK}

static const trm_animal_spawn modern_animal_spawns[] = {
    {"sheep", farmlands, 12, 4, 4, true, TRM_SPAWNS_ON_ANY_BLOCK},
    {"sheep", TRM_BIOMES(TRM_ALPINE_BIOMES), 2, 2, 4, true, TRM_SPAWNS_ON_ANY_BLOCK},
    SPAWN("pig",        farmlands, 10, 4, 4),
    SPAWN("pig",        TRM_BIOMES(TRM_BIOME_CHERRY_GROVE), 1, 1, 2),
    SPAWN("chicken",    farmlands, 10, 4, 4),
    SPAWN("chicken",    TRM_BIOMES(TRM_IS_JUNGLE), 10, 4, 4),
    SPAWN("cow",        farmlands, 8, 4, 4),
    SPAWN("mooshroom",  TRM_BIOMES(TRM_BIOME_MUSHROOM_FIELDS), 8, 4, TRM_LARGEST_PACK),
    SPAWN("horse",      TRM_BIOMES(TRM_IS_PLAINS), 5, 2, 6),
    SPAWN("horse",      TRM_BIOMES(GRASSLANDS), 1, 2, 6),
    SPAWN("donkey",     TRM_BIOMES(TRM_IS_PLAINS), 1, 1, 3),
    SPAWN("donkey",     TRM_BIOMES(GRASSLANDS), 1, 1, 1),
    SPAWN("donkey",     TRM_BIOMES(TRM_BIOME_MEADOW), 1, 1, 2),
    SPAWN("llama",      TRM_BIOMES(TRM_IS_HILL), 5, 4, 6),
    SPAWN("llama",      TRM_BIOMES(TRM_BIOME_SAVANNA_PLATEAU), 8, 4, 4),
    SPAWN("armadillo",  TRM_BIOMES(GRASSLANDS), 10, 2, 3),
    SPAWN("armadillo",  TRM_BIOMES(TRM_IS_BADLANDS), 6, 1, 2),
    SPAWN("wolf",       TRM_BIOMES(TRM_BIOME_FOREST), 5, 4, 4),
    SPAWN("wolf",       TRM_BIOMES(TRM_IS_TAIGA), 8, 4, 4),
    SPAWN("wolf",       TRM_BIOMES(TRM_BIOME_SPARSE_JUNGLE), 8, 2, 4),
    SPAWN("wolf",       TRM_BIOMES(TRM_BIOME_SAVANNA_PLATEAU), 8, 4, TRM_LARGEST_PACK),
    SPAWN("wolf",       TRM_BIOMES(TRM_BIOME_WOODED_BADLANDS), 2, 4, TRM_LARGEST_PACK),
    SPAWN("wolf",       TRM_BIOMES(TRM_BIOME_GROVE), 1, 1, 1),
    SPAWN("fox",        TRM_BIOMES(TRM_IS_TAIGA), 8, 2, 4),
    SPAWN("fox",        TRM_BIOMES(TRM_BIOME_GROVE), 4, 2, 4),
    SPAWN("rabbit",     TRM_BIOMES(TRM_IS_TAIGA, TRM_BIOME_DESERT, TRM_BIOME_FLOWER_FOREST, TRM_BIOME_SNOWY_SLOPES), 4, 2, 3),
    SPAWN("rabbit",     TRM_BIOMES(TRM_ALPINE_BIOMES), 2, 2, 6),
    SPAWN("rabbit",     TRM_BIOMES(TRM_BIOME_GROVE), 8, 2, 3),
    SPAWN("rabbit",     TRM_BIOMES(TRM_IS_SNOWY_PLAINS), 10, 2, 3),
    SPAWN("polar_bear", TRM_BIOMES(TRM_IS_SNOWY_PLAINS, TRM_FROZEN_SEA_BIOMES), 1, 1, 2),
    SPAWN("goat",       TRM_BIOMES(TRM_SNOWCAP_BIOMES), 5, 1, 3),
    SPAWN("frog",       TRM_BIOMES(TRM_IS_SWAMP), 10, 2, 5),
    SPAWN("turtle",     TRM_BIOMES(TRM_BIOME_BEACH), 5, 2, 5),
    SPAWN("parrot",     TRM_BIOMES(TRM_BIOME_JUNGLE, TRM_BIOME_BAMBOO_JUNGLE), 40, 1, 2),
    SPAWN("panda",      TRM_BIOMES(TRM_BIOME_JUNGLE), 1, 1, 2),
    SPAWN("panda",      TRM_BIOMES(TRM_BIOME_BAMBOO_JUNGLE), 80, 1, 2),
    SPAWN(NULL,         TRM_BIOMES(TRM_IS_BADLANDS), 13, 0, 0),
    SPAWN(NULL,         TRM_BIOMES(TRM_IS_SNOWY_PLAINS), 5, 0, 0),
};
/* clang-format on */

static const trm_animal_spawn striders = {"strider", TRM_ALL_BIOMES,    60, 1, 2,
                                          false,     TRM_SPAWNS_ON_LAVA};

bool trm_modern_step_animals(trm_world *world) {
    const uint8_t biome = world->biomes[8 * 16 + 8];
    if (world->chunk.dimension == TRM_NETHER)
        trm_add_animals(world, &striders, 1, biome);
    else
        trm_add_animals(world, modern_animal_spawns, TRM_COUNT(modern_animal_spawns), biome);
    return true;
}
