/* Java Edition 1.6.4, and the console up to the same biomes. */
#include "gen/version/classic.h"

/* clang-format off */
static const trm_layer biome_stack[] = {
    TRM_LAYER(CONTINENTS, 1),
    TRM_LAYER(FUZZY_ZOOM, 2000),
    TRM_LAYER(LAND, 1),
    TRM_LAYER(ZOOM, 2001),
    TRM_LAYER(LAND, 2),
    TRM_LAYER(SNOW, 2),
    TRM_LAYER(ZOOM, 2002),
    TRM_LAYER(LAND, 3),
    TRM_LAYER(ZOOM, 2003),
    TRM_LAYER(LAND, 4),
    TRM_LAYER(MUSHROOMS, 5),
    TRM_LAYER(BIOMES, 200),
    TRM_LAYER(ZOOM, 1000),
    TRM_LAYER(ZOOM, 1001),
    TRM_LAYER(HILLS, 1000),
    TRM_LAYER(ZOOM, 1000),
    TRM_LAYER(LAND, 3),
    TRM_LAYER(ZOOM, 1001),
    TRM_LAYER(SHORES, 1000),
    TRM_LAYER(SWAMP_RIVERS, 1000),
    TRM_LAYER(ZOOM, 1002),
    TRM_LAYER(ZOOM, 1003),
    TRM_LARGE_ZOOM(1004),
    TRM_LARGE_ZOOM(1005),
    TRM_LAYER(SMOOTH, 1000),
};

/* On top of the land layers, of which it needs no more than the biomes do. */
static const trm_layer river_stack[] = {
    TRM_LAYER(RIVER_INIT, 100), TRM_LAYER(ZOOM, 1000), TRM_LAYER(ZOOM, 1001),   TRM_LAYER(ZOOM, 1002),
    TRM_LAYER(ZOOM, 1003),      TRM_LAYER(ZOOM, 1004), TRM_LAYER(ZOOM, 1005),   TRM_LARGE_ZOOM(1006),
    TRM_LARGE_ZOOM(1007),       TRM_LAYER(RIVERS, 1),  TRM_LAYER(SMOOTH, 1000),
};
/* clang-format on */

static const uint8_t land_biomes[] = {TRM_DESERT, TRM_FOREST, TRM_EXTREME_HILLS, TRM_SWAMP,
                                      TRM_PLAINS, TRM_TAIGA,  TRM_JUNGLE};

static const uint8_t hills_of_biomes[TRM_BIOME_COUNT] = {
    [TRM_DESERT] = TRM_DESERT_HILLS,      [TRM_FOREST] = TRM_FOREST_HILLS,
    [TRM_TAIGA] = TRM_TAIGA_HILLS,        [TRM_PLAINS] = TRM_FOREST,
    [TRM_ICE_PLAINS] = TRM_ICE_MOUNTAINS, [TRM_JUNGLE] = TRM_JUNGLE_HILLS,
};

const trm_layer_stack trm_classic_layers = {
    .layers = biome_stack,
    .rivers = river_stack,
    .land_biomes = land_biomes,
    .hills = hills_of_biomes,
    .count = TRM_COUNT(biome_stack),
    .river_count = TRM_COUNT(river_stack),
    .land_biome_count = TRM_COUNT(land_biomes),
    .land_layers = 11,
    .shore_layers = 20,
};

static const trm_pass bare_passes[] = {
    {trm_classic_step_biomes, TRM_STAGE_BIOMES, TRM_EVERYWHERE},
    {trm_classic_step_terrain, TRM_STAGE_TERRAIN, TRM_EVERYWHERE},
    {trm_classic_step_surface, TRM_STAGE_SURFACE, TRM_EVERYWHERE},
    {trm_classic_step_caves, TRM_STAGE_CARVED, TRM_IN_OVERWORLD | TRM_IN_NETHER},
    {0},
};

const trm_pass trm_classic_passes[] = {
    {trm_classic_step_biomes, TRM_STAGE_BIOMES, TRM_EVERYWHERE},
    {trm_classic_step_terrain, TRM_STAGE_TERRAIN, TRM_EVERYWHERE},
    {trm_classic_step_surface, TRM_STAGE_SURFACE, TRM_EVERYWHERE},
    {trm_classic_step_caves, TRM_STAGE_CARVED, TRM_IN_OVERWORLD | TRM_IN_NETHER},
    {trm_classic_step_decoration, TRM_STAGE_DECORATED, TRM_IN_OVERWORLD | TRM_IN_NETHER},
    {trm_classic_step_animals, TRM_STAGE_FULL, TRM_IN_OVERWORLD},
    {0},
};

const trm_terrain trm_classic_bare = {
    .name = "classic_bare",
    TRM_LAYERED_TERRAIN,
    .biomes = TRM_CLASSIC_BIOME_TABLE,
    .layers = &trm_classic_layers,
    .reserve = trm_classic_reserve,
    .passes = bare_passes,
};

const trm_terrain trm_classic = {
    .name = "classic",
    TRM_LAYERED_TERRAIN,
    .biomes = TRM_CLASSIC_BIOME_TABLE,
    .layers = &trm_classic_layers,
    .reserve = trm_classic_decorated_reserve,
    .passes = trm_classic_passes,
};
