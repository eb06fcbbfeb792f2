/* How blocks and biomes look, found by their names. */
#ifndef GBA_LOOKS_H
#define GBA_LOOKS_H

#include "tools/gba/screen/colours.h"

/* What the game draws for a block: a textured cube, a picture that faces the player, or nothing. */
typedef enum look {
    LOOK_STONE,
    LOOK_GRASS,
    LOOK_SNOWY_GRASS,
    LOOK_DIRT,
    LOOK_SAND,
    LOOK_SANDSTONE,
    LOOK_GRAVEL,
    LOOK_BEDROCK,
    LOOK_WATER,
    LOOK_LAVA,
    LOOK_ICE,
    LOOK_SNOW,
    LOOK_MYCELIUM,
    LOOK_LOG,
    LOOK_BIRCH_LOG,
    LOOK_OAK_LEAVES,
    LOOK_SPRUCE_LEAVES,
    LOOK_SNOWY_LEAVES,
    LOOK_BIRCH_LEAVES,
    LOOK_JUNGLE_LEAVES,
    LOOK_CACTUS,
    LOOK_COAL,
    LOOK_IRON,
    LOOK_GOLD,
    LOOK_REDSTONE,
    LOOK_LAPIS,
    LOOK_DIAMOND,
    LOOK_OBSIDIAN,
    LOOK_COBBLESTONE,
    LOOK_MOSSY,
    LOOK_STONE_BRICKS,
    LOOK_BRICKS,
    LOOK_PLANKS,
    LOOK_CHEST,
    LOOK_GLASS,
    LOOK_GLOWSTONE,
    LOOK_RED,
    LOOK_ORANGE,
    LOOK_BLUE,
    CUBE_LOOKS,
    LOOK_TUFT = CUBE_LOOKS,
    LOOK_POPPY,
    LOOK_DANDELION,
    LOOK_STALKS,
    LOOK_MUSHROOM,
    LOOK_TWIGS,
    LOOK_LATTICE,
    LOOK_TORCH,
    DRAWN_LOOKS,
    LOOK_NONE = DRAWN_LOOKS,
    LOOK_SNOW_LAYER /* shows as the top of the block below */
} look;

/* This searches, so keep the answer. */
look look_of_state(trm_state state);

/* For a byte of trm_classic_palette. */
hue hue_of_block(trm_block block, uint8_t biome);

/* What covers most of a biome, seen from far above. */
hue hue_of_biome(uint8_t biome);

#endif
