/* The modern palette: the natural blocks, those of modern terrain, and then whatever the chunk
 * under way asks for. */
#ifndef TRM_MODERN_BLOCKS_H
#define TRM_MODERN_BLOCKS_H

#include "gen/block/classic_blocks.h"
#include "gen/world/world.h"

#define TRM_MODERN_TERRAIN_BLOCKS(X)                                                               \
    X(TRM_DEEPSLATE, "deepslate", TRM_SOLID, 0, 15)                                                \
    X(TRM_GRANITE, "granite", TRM_SOLID, 0, 15)                                                    \
    X(TRM_TUFF, "tuff", TRM_SOLID, 0, 15)                                                          \
    X(TRM_COPPER_ORE, "copper_ore", TRM_SOLID, 0, 15)                                              \
    X(TRM_RAW_COPPER_BLOCK, "raw_copper_block", TRM_SOLID, 0, 15)                                  \
    X(TRM_DEEPSLATE_IRON_ORE, "deepslate_iron_ore", TRM_SOLID, 0, 15)                              \
    X(TRM_RAW_IRON_BLOCK, "raw_iron_block", TRM_SOLID, 0, 15)                                      \
    X(TRM_CALCITE, "calcite", TRM_SOLID, 0, 15)                                                    \
    X(TRM_COARSE_DIRT, "coarse_dirt", TRM_SOLID, 0, 15)                                            \
    X(TRM_PODZOL, "podzol", TRM_SOLID, 0, 15)                                                      \
    X(TRM_MUD, "mud", TRM_SOLID, 0, 15)                                                            \
    X(TRM_RED_SAND, "red_sand", TRM_SOLID, 0, 15)                                                  \
    X(TRM_RED_SANDSTONE, "red_sandstone", TRM_SOLID, 0, 15)                                        \
    X(TRM_BARE_TERRACOTTA, "terracotta", TRM_SOLID, 0, 15)                                         \
    X(TRM_WHITE_BAND, "white_terracotta", TRM_SOLID, 0, 15)                                        \
    X(TRM_ORANGE_BAND, "orange_terracotta", TRM_SOLID, 0, 15)                                      \
    X(TRM_YELLOW_BAND, "yellow_terracotta", TRM_SOLID, 0, 15)                                      \
    X(TRM_BROWN_BAND, "brown_terracotta", TRM_SOLID, 0, 15)                                        \
    X(TRM_RED_BAND, "red_terracotta", TRM_SOLID, 0, 15)                                            \
    X(TRM_LIGHT_GRAY_BAND, "light_gray_terracotta", TRM_SOLID, 0, 15)                              \
    X(TRM_PACKED_ICE, "packed_ice", TRM_SOLID, 0, 15)                                              \
    X(TRM_SNOW_BLOCK, "snow_block", TRM_SOLID, 0, 15)                                              \
    X(TRM_POWDER_SNOW, "powder_snow", TRM_PARTIAL, 0, 1)                                           \
    X(TRM_BASALT, "basalt", TRM_SOLID, 0, 15)                                                      \
    X(TRM_BLACKSTONE, "blackstone", TRM_SOLID, 0, 15)                                              \
    X(TRM_SOUL_SOIL, "soul_soil", TRM_SOLID, 0, 15)                                                \
    X(TRM_CRIMSON_NYLIUM, "crimson_nylium", TRM_SOLID, 0, 15)                                      \
    X(TRM_WARPED_NYLIUM, "warped_nylium", TRM_SOLID, 0, 15)                                        \
    X(TRM_NETHER_WART_BLOCK, "nether_wart_block", TRM_SOLID, 0, 15)                                \
    X(TRM_WARPED_WART_BLOCK, "warped_wart_block", TRM_SOLID, 0, 15)

typedef enum trm_modern_fixed_block {
    TRM_LAST_NATURAL_BLOCK = TRM_NATURAL_COUNT - 1,
    TRM_MODERN_TERRAIN_BLOCKS(TRM_BLOCK_CONSTANT) TRM_MODERN_FIXED_BLOCKS
} trm_modern_fixed_block;

/* A state without a fixed byte. */
typedef struct trm_block_state {
    const char *name;
    trm_block_kind kind;
} trm_block_state;

extern const trm_palette trm_modern_fixed_palette;

static inline trm_block trm_block_for(trm_world *world, const trm_block_state *state) {
    return trm_block_named(world, state->name, state->kind);
}

#endif
