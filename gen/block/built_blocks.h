/* The blocks that only structures use; blocks.h explains the columns. Those that face somewhere
 * come first, then the pairs that lie along x or z: structures/draw/turn.c counts on that. */
#ifndef TRM_BUILT_BLOCKS_H
#define TRM_BUILT_BLOCKS_H

#define TRM_BUILT_BLOCKS(X)                                                                        \
    TRM_FACINGS(X, TRM_OAK_STAIRS, "oak_stairs[facing=", "]", TRM_PARTIAL, 0, 0)                   \
    TRM_FACINGS(X, TRM_SPRUCE_STAIRS, "spruce_stairs[facing=", "]", TRM_PARTIAL, 0, 0)             \
    TRM_FACINGS(X, TRM_COBBLESTONE_STAIRS, "cobblestone_stairs[facing=", "]", TRM_PARTIAL, 0, 0)   \
    TRM_FACINGS(X, TRM_SANDSTONE_STAIRS, "sandstone_stairs[facing=", "]", TRM_PARTIAL, 0, 0)       \
    TRM_FACINGS(X, TRM_STONE_BRICK_STAIRS, "stone_brick_stairs[facing=", "]", TRM_PARTIAL, 0, 0)   \
    TRM_FACINGS(X, TRM_NETHER_BRICK_STAIRS, "nether_brick_stairs[facing=", "]", TRM_PARTIAL, 0, 0) \
    TRM_FACINGS(X, TRM_OAK_DOOR, "oak_door[facing=", ",half=lower]", TRM_PARTIAL, 0, 0)            \
    TRM_FACINGS(X, TRM_OAK_DOOR_TOP, "oak_door[facing=", ",half=upper]", TRM_PARTIAL, 0, 0)        \
    TRM_FACINGS(X, TRM_IRON_DOOR, "iron_door[facing=", ",half=lower]", TRM_PARTIAL, 0, 0)          \
    TRM_FACINGS(X, TRM_IRON_DOOR_TOP, "iron_door[facing=", ",half=upper]", TRM_PARTIAL, 0, 0)      \
    TRM_FACINGS(X, TRM_WALL_TORCH, "wall_torch[facing=", "]", TRM_FIXTURE, 14, 0)                  \
    TRM_FACINGS(X, TRM_LADDER, "ladder[facing=", "]", TRM_FIXTURE, 0, 0)                           \
    TRM_FACINGS(X, TRM_FURNACE, "furnace[facing=", "]", TRM_SOLID, 0, 15)                          \
    TRM_FACINGS(X, TRM_DISPENSER, "dispenser[facing=", "]", TRM_SOLID, 0, 15)                      \
    TRM_FACINGS(X, TRM_STONE_BUTTON, "stone_button[face=wall,facing=", "]", TRM_FIXTURE, 0, 0)     \
    TRM_FACINGS(X, TRM_LEVER, "lever[face=wall,facing=", "]", TRM_FIXTURE, 0, 0)                   \
    TRM_FACINGS(X, TRM_TRIPWIRE_HOOK, "tripwire_hook[attached=true,facing=", "]", TRM_FIXTURE, 0,  \
                0)                                                                                 \
    TRM_FACINGS(X, TRM_REDSTONE_WALL_TORCH, "redstone_wall_torch[facing=", "]", TRM_FIXTURE, 7, 0) \
    TRM_FACINGS(X, TRM_STICKY_PISTON, "sticky_piston[extended=true,facing=", "]", TRM_PARTIAL, 0,  \
                0)                                                                                 \
    TRM_FACINGS(X, TRM_PISTON_HEAD, "piston_head[facing=", ",type=sticky]", TRM_PARTIAL, 0, 0)     \
    TRM_FACINGS(X, TRM_PORTAL_FRAME, "end_portal_frame[eye=false,facing=", "]", TRM_PARTIAL, 1, 0) \
    TRM_FACINGS(X, TRM_PORTAL_FRAME_EYE, "end_portal_frame[eye=true,facing=", "]", TRM_PARTIAL, 1, \
                0)                                                                                 \
    X(TRM_RAIL_X, "rail[shape=east_west]", TRM_FIXTURE, 0, 0)                                      \
    X(TRM_RAIL_Z, "rail[shape=north_south]", TRM_FIXTURE, 0, 0)                                    \
    X(TRM_TRIPWIRE_X, "tripwire[attached=true,east=true,west=true]", TRM_FIXTURE, 0, 0)            \
    X(TRM_TRIPWIRE_Z, "tripwire[attached=true,north=true,south=true]", TRM_FIXTURE, 0, 0)          \
    X(TRM_OAK_PLANKS, "oak_planks", TRM_SOLID, 0, 15)                                              \
    X(TRM_SPRUCE_PLANKS, "spruce_planks", TRM_SOLID, 0, 15)                                        \
    X(TRM_BOOKSHELF, "bookshelf", TRM_SOLID, 0, 15)                                                \
    X(TRM_CRAFTING_TABLE, "crafting_table", TRM_SOLID, 0, 15)                                      \
    X(TRM_SMOOTH_STONE, "smooth_stone", TRM_SOLID, 0, 15)                                          \
    X(TRM_STONE_BRICKS, "stone_bricks", TRM_SOLID, 0, 15)                                          \
    X(TRM_MOSSY_STONE_BRICKS, "mossy_stone_bricks", TRM_SOLID, 0, 15)                              \
    X(TRM_CRACKED_STONE_BRICKS, "cracked_stone_bricks", TRM_SOLID, 0, 15)                          \
    X(TRM_CHISELED_STONE_BRICKS, "chiseled_stone_bricks", TRM_SOLID, 0, 15)                        \
    X(TRM_INFESTED_STONE_BRICKS, "infested_stone_bricks", TRM_SOLID, 0, 15)                        \
    X(TRM_NETHER_BRICKS, "nether_bricks", TRM_SOLID, 0, 15)                                        \
    X(TRM_CUT_SANDSTONE, "cut_sandstone", TRM_SOLID, 0, 15)                                        \
    X(TRM_CHISELED_SANDSTONE, "chiseled_sandstone", TRM_SOLID, 0, 15)                              \
    X(TRM_SMOOTH_SANDSTONE, "smooth_sandstone", TRM_SOLID, 0, 15)                                  \
    X(TRM_WHITE_WOOL, "white_wool", TRM_SOLID, 0, 15)                                              \
    X(TRM_BLACK_WOOL, "black_wool", TRM_SOLID, 0, 15)                                              \
    X(TRM_ORANGE_WOOL, "orange_wool", TRM_SOLID, 0, 15)                                            \
    X(TRM_BLUE_WOOL, "blue_wool", TRM_SOLID, 0, 15)                                                \
    X(TRM_TNT, "tnt", TRM_SOLID, 0, 15)                                                            \
    X(TRM_BRICKS, "bricks", TRM_SOLID, 0, 15)                                                      \
    X(TRM_IRON_BLOCK, "iron_block", TRM_SOLID, 0, 15)                                              \
    X(TRM_GOLD_BLOCK, "gold_block", TRM_SOLID, 0, 15)                                              \
    X(TRM_DIAMOND_BLOCK, "diamond_block", TRM_SOLID, 0, 15)                                        \
    X(TRM_EMERALD_BLOCK, "emerald_block", TRM_SOLID, 0, 15)                                        \
    X(TRM_LAPIS_BLOCK, "lapis_block", TRM_SOLID, 0, 15)                                            \
    X(TRM_OAK_SLAB, "oak_slab", TRM_PARTIAL, 0, 0)                                                 \
    X(TRM_SMOOTH_STONE_SLAB, "smooth_stone_slab", TRM_PARTIAL, 0, 0)                               \
    X(TRM_STONE_BRICK_SLAB, "stone_brick_slab", TRM_PARTIAL, 0, 0)                                 \
    X(TRM_OAK_FENCE, "oak_fence", TRM_PARTIAL, 0, 0)                                               \
    X(TRM_NETHER_BRICK_FENCE, "nether_brick_fence", TRM_PARTIAL, 0, 0)                             \
    X(TRM_COBBLESTONE_WALL, "cobblestone_wall", TRM_PARTIAL, 0, 0)                                 \
    X(TRM_GLASS, "glass", TRM_PARTIAL, 0, 0)                                                       \
    X(TRM_GLASS_PANE, "glass_pane", TRM_PARTIAL, 0, 0)                                             \
    X(TRM_IRON_BARS, "iron_bars", TRM_PARTIAL, 0, 0)                                               \
    X(TRM_CAULDRON, "cauldron", TRM_PARTIAL, 0, 0)                                                 \
    X(TRM_FARMLAND, "farmland[moisture=7]", TRM_PARTIAL, 0, 0)                                     \
    X(TRM_YOUNG_WHEAT, "wheat[age=4]", TRM_FIXTURE, 0, 0)                                          \
    X(TRM_WHEAT, "wheat[age=7]", TRM_FIXTURE, 0, 0)                                                \
    X(TRM_YOUNG_CARROTS, "carrots[age=4]", TRM_FIXTURE, 0, 0)                                      \
    X(TRM_CARROTS, "carrots[age=7]", TRM_FIXTURE, 0, 0)                                            \
    X(TRM_YOUNG_POTATOES, "potatoes[age=4]", TRM_FIXTURE, 0, 0)                                    \
    X(TRM_POTATOES, "potatoes[age=7]", TRM_FIXTURE, 0, 0)                                          \
    X(TRM_TORCH, "torch", TRM_FIXTURE, 14, 0)                                                      \
    X(TRM_LIVE_WIRE, "redstone_wire[power=15]", TRM_FIXTURE, 0, 0)                                 \
    X(TRM_COBWEB, "cobweb", TRM_FIXTURE, 0, 1)                                                     \
    X(TRM_OAK_PRESSURE_PLATE, "oak_pressure_plate", TRM_FIXTURE, 0, 0)                             \
    X(TRM_STONE_PRESSURE_PLATE, "stone_pressure_plate", TRM_FIXTURE, 0, 0)                         \
    X(TRM_POTTED_RED_MUSHROOM, "potted_red_mushroom", TRM_FIXTURE, 0, 0)

#endif
