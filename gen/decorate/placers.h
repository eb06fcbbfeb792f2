/* The placers, each with the details that its rows point at. */
#ifndef TRM_PLACERS_H
#define TRM_PLACERS_H

#include "gen/decorate/block_access.h"

/* A string of balls along a short, nearly level line. Sizes are in 16ths of a block. */
typedef struct trm_vein {
    trm_block ore, host;
    uint8_t balls, half_length, radius;
    bool buried; /* it does not show in a floor or a ceiling */
} trm_vein;

void trm_lay_vein(trm_world *world, const trm_vein *vein, trm_random random, trm_position middle);

trm_placer trm_place_vein;
trm_placer trm_place_single_ore; /* a trm_vein's ore and host */

/* A patch of the bed of shallow water, and of the bank beside it. */
typedef struct trm_disk {
    trm_block block;
    uint8_t max_radius, half_height;
    bool covers_grass;
} trm_disk;

trm_placer trm_place_disk;

/* A source in a wall, with `open_sides` of air beside it. */
typedef struct trm_spring {
    trm_block liquid, host;
    uint8_t open_sides;
} trm_spring;

trm_placer trm_place_spring;

/* Lakes, dungeons and glowstone must see all the blocks around them, so they keep to one chunk. */
typedef struct trm_lake {
    trm_block liquid;
    uint8_t surface_rarity;
} trm_lake;

trm_placer trm_place_lake;    /* give it a reach of 16: the neighbours note where it may lie */
trm_placer trm_place_dungeon; /* its details are a trm_loot, or NULL for the classic one */
extern const trm_loot trm_dungeon_loot;
trm_placer trm_place_glowstone;
trm_placer trm_place_well;

typedef enum trm_habitat {
    TRM_ON_SOIL,
    TRM_ON_SAND,
    TRM_ON_WATER,
    TRM_ON_NETHERRACK,
    TRM_ON_SOUL_SAND,
    TRM_BY_WATER, /* grows two to four high */
    TRM_IN_SHADE
} trm_habitat;

/* Plants strewn up to 7 blocks around a spot and 3 above and below it. */
typedef struct trm_patch {
    trm_block plant;
    uint8_t habitat; /* a trm_habitat */
    uint8_t tries;
    bool sinks; /* a spot in the sky comes down to the surface */
} trm_patch;

trm_placer trm_place_patch;
trm_placer trm_place_cactus; /* its details are the trm_block that it needs, or NULL for sand */

/* Snow on the ground and ice on the water, where the classic biome freezes. */
trm_placer trm_place_frost;

#endif
