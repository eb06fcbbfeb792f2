/* The placers of modern worlds alone, each with the details that its rows point at. */
#ifndef TRM_MODERN_PLACERS_H
#define TRM_MODERN_PLACERS_H

#include "gen/biome/biome.h"
#include "gen/decorate/placers.h"
#include "gen/modern/features/feature_columns.h"

/* A trm_vein through two kinds of rock, with an ore for each. */
typedef struct trm_ore_feature {
    trm_feature_block ore, deep_ore;
    uint8_t balls, half_length, radius;
    uint8_t buried;     /* the percentage of blobs that keep out of floors and ceilings */
    uint8_t cave_biome; /* the one that it must start in, or 0 */
} trm_ore_feature;

trm_placer trm_place_ore_blob;        /* in stone and deepslate */
trm_placer trm_place_nether_ore_blob; /* `ore` in netherrack, `deep_ore` (unless air) in basalt */
trm_placer trm_place_blue_ice;

/* A round patch of the top of the ground. */
typedef struct trm_topsoil {
    trm_block block, host, other_host;
    uint8_t depth;
    bool wet; /* it starts under water, and gets only to the bank */
} trm_topsoil;

trm_placer trm_place_topsoil; /* as wide as its reach at most */

trm_placer trm_place_geode, trm_place_fossil, trm_place_boulder;
trm_placer trm_place_iceberg; /* its details are the trm_feature_block of its ice */
trm_placer trm_place_ice_spike, trm_place_snow_and_ice;

typedef enum trm_plant_ground {
    TRM_GROUND_SOIL,
    TRM_GROUND_DRY,
    TRM_GROUND_POND,
    TRM_GROUND_BANK,
    TRM_GROUND_SHADE
} trm_plant_ground;
typedef enum trm_mixing { TRM_BY_PLANT, TRM_BY_PATCH, TRM_BY_REGION } trm_mixing;

/* Plants strewn over the ground up to 7 blocks around a spot. */
typedef struct trm_random_patch {
    const trm_feature_block *plants;
    uint8_t plant_count;
    uint8_t mixing; /* a trm_mixing: what gets a new choice among the plants */
    uint8_t bed;    /* a trm_plant_ground */
    uint8_t tries;
} trm_random_patch;

trm_placer trm_place_random_patch;
trm_placer trm_place_bamboo, trm_place_wall_vine;
trm_placer trm_place_propagule; /* its y counts from the ground */

trm_placer trm_place_seagrass; /* its details are a uint8_t: the percentage that is tall */
trm_placer trm_place_kelp, trm_place_coral, trm_place_sunken_magma;

trm_placer trm_place_large_dripstone, trm_place_clay_pool, trm_place_cave_life;

/* What these cave biomes do to a floor and a ceiling. */
trm_gap_visitor trm_grow_lush, trm_grow_dripstone;

trm_placer trm_place_basalt_pillar, trm_place_basalt_columns, trm_place_delta_rock;
trm_placer trm_place_nether_life;

typedef struct trm_fungus {
    trm_feature_block stem;
    trm_block hat;
    bool weeps;
} trm_fungus;

trm_placer trm_place_fungi; /* one on each floor of the spot's column */

trm_placer trm_place_end_island, trm_place_end_spikes, trm_place_end_platform, trm_place_gateway;
trm_placer trm_place_chorus;

#endif
