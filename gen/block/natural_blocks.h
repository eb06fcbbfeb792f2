/* The blocks of terrain and decoration; blocks.h explains the columns. */
#ifndef TRM_NATURAL_BLOCKS_H
#define TRM_NATURAL_BLOCKS_H

#define TRM_NATURAL_BLOCKS(X)                                                                      \
    X(TRM_AIR, "air", TRM_EMPTY, 0, 0)                                                             \
    X(TRM_WATER, "water", TRM_LIQUID, 0, 1)                                                        \
    X(TRM_LAVA, "lava", TRM_LIQUID, 15, 1)                                                         \
    X(TRM_STONE, "stone", TRM_SOLID, 0, 15)                                                        \
    X(TRM_DIRT, "dirt", TRM_SOLID, 0, 15)                                                          \
    X(TRM_GRASS_BLOCK, "grass_block", TRM_SOLID, 0, 15)                                            \
    X(TRM_MYCELIUM, "mycelium", TRM_SOLID, 0, 15)                                                  \
    X(TRM_BEDROCK, "bedrock", TRM_SOLID, 0, 15)                                                    \
    X(TRM_SAND, "sand", TRM_SOLID, 0, 15)                                                          \
    X(TRM_SANDSTONE, "sandstone", TRM_SOLID, 0, 15)                                                \
    X(TRM_GRAVEL, "gravel", TRM_SOLID, 0, 15)                                                      \
    X(TRM_CLAY, "clay", TRM_SOLID, 0, 15)                                                          \
    X(TRM_NETHERRACK, "netherrack", TRM_SOLID, 0, 15)                                              \
    X(TRM_SOUL_SAND, "soul_sand", TRM_SOLID, 0, 15)                                                \
    X(TRM_END_STONE, "end_stone", TRM_SOLID, 0, 15)                                                \
    X(TRM_OBSIDIAN, "obsidian", TRM_SOLID, 0, 15)                                                  \
    X(TRM_COAL_ORE, "coal_ore", TRM_SOLID, 0, 15)                                                  \
    X(TRM_IRON_ORE, "iron_ore", TRM_SOLID, 0, 15)                                                  \
    X(TRM_GOLD_ORE, "gold_ore", TRM_SOLID, 0, 15)                                                  \
    X(TRM_REDSTONE_ORE, "redstone_ore", TRM_SOLID, 0, 15)                                          \
    X(TRM_DIAMOND_ORE, "diamond_ore", TRM_SOLID, 0, 15)                                            \
    X(TRM_LAPIS_ORE, "lapis_ore", TRM_SOLID, 0, 15)                                                \
    X(TRM_EMERALD_ORE, "emerald_ore", TRM_SOLID, 0, 15)                                            \
    X(TRM_NETHER_QUARTZ_ORE, "nether_quartz_ore", TRM_SOLID, 0, 15)                                \
    X(TRM_INFESTED_STONE, "infested_stone", TRM_SOLID, 0, 15)                                      \
    X(TRM_GLOWSTONE, "glowstone", TRM_SOLID, 15, 15)                                               \
    X(TRM_ICE, "ice", TRM_PARTIAL, 0, 1)                                                           \
    X(TRM_SNOW, "snow", TRM_PLANT, 0, 0)                                                           \
    X(TRM_FIRE, "fire", TRM_FIXTURE, 15, 0)                                                        \
    X(TRM_OAK_LOG, "oak_log", TRM_SOLID, 0, 15)                                                    \
    X(TRM_OAK_LOG_X, "oak_log[axis=x]", TRM_SOLID, 0, 15)                                          \
    X(TRM_OAK_LOG_Z, "oak_log[axis=z]", TRM_SOLID, 0, 15)                                          \
    X(TRM_SPRUCE_LOG, "spruce_log", TRM_SOLID, 0, 15)                                              \
    X(TRM_BIRCH_LOG, "birch_log", TRM_SOLID, 0, 15)                                                \
    X(TRM_JUNGLE_LOG, "jungle_log", TRM_SOLID, 0, 15)                                              \
    X(TRM_OAK_LEAVES, "oak_leaves[persistent=true]", TRM_FOLIAGE, 0, 1)                            \
    X(TRM_SPRUCE_LEAVES, "spruce_leaves[persistent=true]", TRM_FOLIAGE, 0, 1)                      \
    X(TRM_BIRCH_LEAVES, "birch_leaves[persistent=true]", TRM_FOLIAGE, 0, 1)                        \
    X(TRM_JUNGLE_LEAVES, "jungle_leaves[persistent=true]", TRM_FOLIAGE, 0, 1)                      \
    TRM_FACINGS(X, TRM_VINE, "vine[", "=true]", TRM_PLANT, 0, 0)                                   \
    TRM_FACINGS(X, TRM_COCOA, "cocoa[age=2,facing=", "]", TRM_FIXTURE, 0, 0)                       \
    X(TRM_BROWN_MUSHROOM_BLOCK, "brown_mushroom_block[down=false]", TRM_SOLID, 0, 15)              \
    X(TRM_RED_MUSHROOM_BLOCK, "red_mushroom_block[down=false]", TRM_SOLID, 0, 15)                  \
    X(TRM_MUSHROOM_STEM, "mushroom_stem", TRM_SOLID, 0, 15)                                        \
    X(TRM_BROWN_MUSHROOM, "brown_mushroom", TRM_PLANT, 1, 0)                                       \
    X(TRM_RED_MUSHROOM, "red_mushroom", TRM_PLANT, 0, 0)                                           \
    X(TRM_SHORT_GRASS, "short_grass", TRM_PLANT, 0, 0)                                             \
    X(TRM_FERN, "fern", TRM_PLANT, 0, 0)                                                           \
    X(TRM_DANDELION, "dandelion", TRM_PLANT, 0, 0)                                                 \
    X(TRM_POPPY, "poppy", TRM_PLANT, 0, 0)                                                         \
    X(TRM_DEAD_BUSH, "dead_bush", TRM_PLANT, 0, 0)                                                 \
    X(TRM_SUGAR_CANE, "sugar_cane", TRM_PLANT, 0, 0)                                               \
    X(TRM_LILY_PAD, "lily_pad", TRM_FIXTURE, 0, 0)                                                 \
    X(TRM_NETHER_WART, "nether_wart[age=3]", TRM_FIXTURE, 0, 0)                                    \
    X(TRM_CACTUS, "cactus", TRM_PARTIAL, 0, 0)                                                     \
    X(TRM_PUMPKIN, "pumpkin", TRM_SOLID, 0, 15)                                                    \
    X(TRM_COBBLESTONE, "cobblestone", TRM_SOLID, 0, 15)                                            \
    X(TRM_MOSSY_COBBLESTONE, "mossy_cobblestone", TRM_SOLID, 0, 15)                                \
    X(TRM_SANDSTONE_SLAB, "sandstone_slab", TRM_PARTIAL, 0, 0)                                     \
    X(TRM_SPAWNER, "spawner", TRM_PARTIAL, 0, 1)                                                   \
    TRM_FACINGS(X, TRM_CHEST, "chest[facing=", "]", TRM_PARTIAL, 0, 0)

#endif
