/* The blocks that cities add; blocks.h explains the columns. Those that face somewhere come first,
 * then the curves, clockwise: structures/draw/turn.c counts on that. */
#ifndef TRM_CITY_BLOCKS_H
#define TRM_CITY_BLOCKS_H

#define TRM_CITY_BLOCKS(X)                                                                         \
    TRM_FACINGS(X, TRM_BRICK_STAIRS, "brick_stairs[facing=", "]", TRM_PARTIAL, 0, 0)               \
    TRM_FACINGS(X, TRM_QUARTZ_STAIRS, "quartz_stairs[facing=", "]", TRM_PARTIAL, 0, 0)             \
    TRM_FACINGS(X, TRM_RAIL_UP, "rail[shape=ascending_", "]", TRM_FIXTURE, 0, 0)                   \
    X(TRM_RAIL_NORTH_EAST, "rail[shape=north_east]", TRM_FIXTURE, 0, 0)                            \
    X(TRM_RAIL_SOUTH_EAST, "rail[shape=south_east]", TRM_FIXTURE, 0, 0)                            \
    X(TRM_RAIL_SOUTH_WEST, "rail[shape=south_west]", TRM_FIXTURE, 0, 0)                            \
    X(TRM_RAIL_NORTH_WEST, "rail[shape=north_west]", TRM_FIXTURE, 0, 0)                            \
    X(TRM_POWERED_RAIL_X, "powered_rail[powered=true,shape=east_west]", TRM_FIXTURE, 0, 0)         \
    X(TRM_POWERED_RAIL_Z, "powered_rail[powered=true,shape=north_south]", TRM_FIXTURE, 0, 0)       \
    X(TRM_QUARTZ_BLOCK, "quartz_block", TRM_SOLID, 0, 15)                                          \
    X(TRM_QUARTZ_PILLAR, "quartz_pillar", TRM_SOLID, 0, 15)                                        \
    X(TRM_TERRACOTTA, "terracotta", TRM_SOLID, 0, 15)                                              \
    X(TRM_WHITE_TERRACOTTA, "white_terracotta", TRM_SOLID, 0, 15)                                  \
    X(TRM_ORANGE_TERRACOTTA, "orange_terracotta", TRM_SOLID, 0, 15)                                \
    X(TRM_LIGHT_BLUE_TERRACOTTA, "light_blue_terracotta", TRM_SOLID, 0, 15)                        \
    X(TRM_YELLOW_TERRACOTTA, "yellow_terracotta", TRM_SOLID, 0, 15)                                \
    X(TRM_CYAN_TERRACOTTA, "cyan_terracotta", TRM_SOLID, 0, 15)                                    \
    X(TRM_GREEN_TERRACOTTA, "green_terracotta", TRM_SOLID, 0, 15)                                  \
    X(TRM_RED_TERRACOTTA, "red_terracotta", TRM_SOLID, 0, 15)                                      \
    X(TRM_LIGHT_BLUE_WOOL, "light_blue_wool", TRM_SOLID, 0, 15)                                    \
    X(TRM_YELLOW_WOOL, "yellow_wool", TRM_SOLID, 0, 15)                                            \
    X(TRM_GRAY_WOOL, "gray_wool", TRM_SOLID, 0, 15)                                                \
    X(TRM_LIGHT_GRAY_WOOL, "light_gray_wool", TRM_SOLID, 0, 15)                                    \
    X(TRM_CYAN_WOOL, "cyan_wool", TRM_SOLID, 0, 15)                                                \
    X(TRM_GREEN_WOOL, "green_wool", TRM_SOLID, 0, 15)                                              \
    X(TRM_RED_WOOL, "red_wool", TRM_SOLID, 0, 15)                                                  \
    X(TRM_BIRCH_PLANKS, "birch_planks", TRM_SOLID, 0, 15)                                          \
    X(TRM_REDSTONE_BLOCK, "redstone_block", TRM_SOLID, 0, 15)                                      \
    X(TRM_REDSTONE_LAMP, "redstone_lamp", TRM_SOLID, 0, 15)                                        \
    X(TRM_QUARTZ_SLAB, "quartz_slab", TRM_PARTIAL, 0, 0)                                           \
    X(TRM_RED_CARPET, "red_carpet", TRM_FIXTURE, 0, 0)                                             \
    X(TRM_WHITE_CARPET, "white_carpet", TRM_FIXTURE, 0, 0)

#endif
