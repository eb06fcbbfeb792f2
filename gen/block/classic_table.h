/* The classic palette: the states that classic worlds are made of, in the order of their bytes.
 * Users have stored those bytes, so rows are only ever added at the end.
 *
 *     X(constant, row of block_table.h, properties as spelled, state, metadata in 1.6.4, pose)
 *
 * The state and the metadata follow from the rest. They are written out, and tested, so that a
 * classic game links nothing of the table of all blocks. */
#ifndef TRM_CLASSIC_TABLE_H
#define TRM_CLASSIC_TABLE_H

/* clang-format off */
/* Four rows: north, east, south and west. First come their states, then their metadata. */
#define TRM_CLASSIC_FACINGS(X, constant, block, before, after, n, e, s, w, dn, de, ds, dw) \
    X(constant, block, before "north" after, n, dn, TRM_FACES_NORTH) \
    X(constant##_EAST, block, before "east" after, e, de, TRM_FACES_EAST) \
    X(constant##_SOUTH, block, before "south" after, s, ds, TRM_FACES_SOUTH) \
    X(constant##_WEST, block, before "west" after, w, dw, TRM_FACES_WEST)

/* Those of terrain and decoration. They have the same bytes in every palette. */
#define TRM_NATURAL_BLOCKS(X) \
    X(TRM_AIR, air, "", 0, 0, TRM_STILL) \
    X(TRM_WATER, water, "", 80, 0, TRM_STILL) \
    X(TRM_LAVA, lava, "", 96, 0, TRM_STILL) \
    X(TRM_STONE, stone, "", 1, 0, TRM_STILL) \
    X(TRM_DIRT, dirt, "", 10, 0, TRM_STILL) \
    X(TRM_GRASS_BLOCK, grass_block, "", 9, 0, TRM_STILL) \
    X(TRM_MYCELIUM, mycelium, "", 7270, 0, TRM_STILL) \
    X(TRM_BEDROCK, bedrock, "", 79, 0, TRM_STILL) \
    X(TRM_SAND, sand, "", 112, 0, TRM_STILL) \
    X(TRM_SANDSTONE, sandstone, "", 535, 0, TRM_STILL) \
    X(TRM_GRAVEL, gravel, "", 118, 0, TRM_STILL) \
    X(TRM_CLAY, clay, "", 5798, 0, TRM_STILL) \
    X(TRM_NETHERRACK, netherrack, "", 5849, 0, TRM_STILL) \
    X(TRM_SOUL_SAND, soul_sand, "", 5850, 0, TRM_STILL) \
    X(TRM_END_STONE, end_stone, "", 7415, 0, TRM_STILL) \
    X(TRM_OBSIDIAN, obsidian, "", 2354, 0, TRM_STILL) \
    X(TRM_COAL_ORE, coal_ore, "", 127, 0, TRM_STILL) \
    X(TRM_IRON_ORE, iron_ore, "", 125, 0, TRM_STILL) \
    X(TRM_GOLD_ORE, gold_ore, "", 123, 0, TRM_STILL) \
    X(TRM_REDSTONE_ORE, redstone_ore, "", 5735, 0, TRM_STILL) \
    X(TRM_DIAMOND_ORE, diamond_ore, "", 4274, 0, TRM_STILL) \
    X(TRM_LAPIS_ORE, lapis_ore, "", 520, 0, TRM_STILL) \
    X(TRM_EMERALD_ORE, emerald_ore, "", 7511, 0, TRM_STILL) \
    X(TRM_NETHER_QUARTZ_ORE, nether_quartz_ore, "", 9224, 0, TRM_STILL) \
    X(TRM_INFESTED_STONE, infested_stone, "", 6543, 0, TRM_STILL) \
    X(TRM_GLOWSTONE, glowstone, "", 5863, 0, TRM_STILL) \
    X(TRM_ICE, ice, "", 5780, 0, TRM_STILL) \
    X(TRM_SNOW, snow, "", 5772, 0, TRM_STILL) \
    X(TRM_FIRE, fire, "", 2391, 0, TRM_STILL) \
    X(TRM_OAK_LOG, oak_log, "", 131, 0, TRM_STILL) \
    X(TRM_OAK_LOG_X, oak_log, "[axis=x]", 130, 4, TRM_LIES_ALONG_X) \
    X(TRM_OAK_LOG_Z, oak_log, "[axis=z]", 132, 8, TRM_LIES_ALONG_Z) \
    X(TRM_SPRUCE_LOG, spruce_log, "", 134, 1, TRM_STILL) \
    X(TRM_BIRCH_LOG, birch_log, "", 137, 2, TRM_STILL) \
    X(TRM_JUNGLE_LOG, jungle_log, "", 140, 3, TRM_STILL) \
    X(TRM_OAK_LEAVES, oak_leaves, "[persistent=true]", 262, 4, TRM_STILL) \
    X(TRM_SPRUCE_LEAVES, spruce_leaves, "[persistent=true]", 290, 5, TRM_STILL) \
    X(TRM_BIRCH_LEAVES, birch_leaves, "[persistent=true]", 318, 6, TRM_STILL) \
    X(TRM_JUNGLE_LEAVES, jungle_leaves, "[persistent=true]", 346, 7, TRM_STILL) \
    TRM_CLASSIC_FACINGS(X, TRM_VINE, vine, "[", "=true]", \
        6860, 6852, 6864, 6867, 4, 8, 1, 2) \
    TRM_CLASSIC_FACINGS(X, TRM_COCOA, cocoa, "[age=2,facing=", "]", \
        7427, 7430, 7428, 7429, 10, 11, 8, 9) \
    X(TRM_BROWN_MUSHROOM_BLOCK, brown_mushroom_block, "[down=false]", 6581, 14, TRM_STILL) \
    X(TRM_RED_MUSHROOM_BLOCK, red_mushroom_block, "[down=false]", 6645, 14, TRM_STILL) \
    X(TRM_MUSHROOM_STEM, mushroom_stem, "", 6677, 15, TRM_STILL) \
    X(TRM_BROWN_MUSHROOM, brown_mushroom, "", 2089, 0, TRM_STILL) \
    X(TRM_RED_MUSHROOM, red_mushroom, "", 2090, 0, TRM_STILL) \
    X(TRM_SHORT_GRASS, short_grass, "", 2005, 1, TRM_STILL) \
    X(TRM_FERN, fern, "", 2006, 2, TRM_STILL) \
    X(TRM_DANDELION, dandelion, "", 2075, 0, TRM_STILL) \
    X(TRM_POPPY, poppy, "", 2077, 0, TRM_STILL) \
    X(TRM_DEAD_BUSH, dead_bush, "", 2007, 0, TRM_STILL) \
    X(TRM_SUGAR_CANE, sugar_cane, "", 5799, 0, TRM_STILL) \
    X(TRM_LILY_PAD, lily_pad, "", 7271, 0, TRM_STILL) \
    X(TRM_NETHER_WART, nether_wart, "[age=3]", 7388, 3, TRM_STILL) \
    X(TRM_CACTUS, cactus, "", 5782, 0, TRM_STILL) \
    X(TRM_PUMPKIN, pumpkin, "", 6811, 0, TRM_STILL) \
    X(TRM_COBBLESTONE, cobblestone, "", 14, 0, TRM_STILL) \
    X(TRM_MOSSY_COBBLESTONE, mossy_cobblestone, "", 2353, 0, TRM_STILL) \
    X(TRM_SANDSTONE_SLAB, sandstone_slab, "", 11237, 1, TRM_STILL) \
    X(TRM_SPAWNER, spawner, "", 2873, 0, TRM_STILL) \
    TRM_CLASSIC_FACINGS(X, TRM_CHEST, chest, "[facing=", "]", \
        2955, 2973, 2961, 2967, 2, 5, 3, 4)

/* Those that only structures and cities use. */
#define TRM_BUILT_BLOCKS(X) \
    TRM_CLASSIC_FACINGS(X, TRM_OAK_STAIRS, oak_stairs, "[facing=", "]", \
        2885, 2945, 2905, 2925, 3, 0, 2, 1) \
    TRM_CLASSIC_FACINGS(X, TRM_SPRUCE_STAIRS, spruce_stairs, "[facing=", "]", \
        7677, 7737, 7697, 7717, 3, 0, 2, 1) \
    TRM_CLASSIC_FACINGS(X, TRM_COBBLESTONE_STAIRS, cobblestone_stairs, "[facing=", "]", \
        4693, 4753, 4713, 4733, 3, 0, 2, 1) \
    TRM_CLASSIC_FACINGS(X, TRM_SANDSTONE_STAIRS, sandstone_stairs, "[facing=", "]", \
        7442, 7502, 7462, 7482, 3, 0, 2, 1) \
    TRM_CLASSIC_FACINGS(X, TRM_STONE_BRICK_STAIRS, stone_brick_stairs, "[facing=", "]", \
        7120, 7180, 7140, 7160, 3, 0, 2, 1) \
    TRM_CLASSIC_FACINGS(X, TRM_NETHER_BRICK_STAIRS, nether_brick_stairs, "[facing=", "]", \
        7316, 7376, 7336, 7356, 3, 0, 2, 1) \
    TRM_CLASSIC_FACINGS(X, TRM_OAK_DOOR, oak_door, "[facing=", ",half=lower]", \
        4601, 4649, 4617, 4633, 3, 0, 1, 2) \
    TRM_CLASSIC_FACINGS(X, TRM_OAK_DOOR_TOP, oak_door, "[facing=", ",half=upper]", \
        4593, 4641, 4609, 4625, 8, 8, 8, 8) \
    TRM_CLASSIC_FACINGS(X, TRM_IRON_DOOR, iron_door, "[facing=", ",half=lower]", \
        5663, 5711, 5679, 5695, 3, 0, 1, 2) \
    TRM_CLASSIC_FACINGS(X, TRM_IRON_DOOR_TOP, iron_door, "[facing=", ",half=upper]", \
        5655, 5703, 5671, 5687, 8, 8, 8, 8) \
    TRM_CLASSIC_FACINGS(X, TRM_WALL_TORCH, wall_torch, "[facing=", "]", \
        2356, 2359, 2357, 2358, 4, 1, 3, 2) \
    TRM_CLASSIC_FACINGS(X, TRM_LADDER, ladder, "[facing=", "]", \
        4655, 4661, 4657, 4659, 2, 5, 3, 4) \
    TRM_CLASSIC_FACINGS(X, TRM_FURNACE, furnace, "[facing=", "]", \
        4295, 4301, 4297, 4299, 2, 5, 3, 4) \
    TRM_CLASSIC_FACINGS(X, TRM_DISPENSER, dispenser, "[facing=", "]", \
        524, 526, 528, 530, 2, 5, 3, 4) \
    TRM_CLASSIC_FACINGS(X, TRM_STONE_BUTTON, stone_button, "[face=wall,facing=", "]", \
        5757, 5763, 5759, 5761, 4, 1, 3, 2) \
    TRM_CLASSIC_FACINGS(X, TRM_LEVER, lever, "[face=wall,facing=", "]", \
        5635, 5641, 5637, 5639, 4, 1, 3, 2) \
    TRM_CLASSIC_FACINGS(X, TRM_TRIPWIRE_HOOK, tripwire_hook, "[attached=true,facing=", "]", \
        7522, 7528, 7524, 7526, 6, 7, 4, 5) \
    TRM_CLASSIC_FACINGS(X, TRM_REDSTONE_WALL_TORCH, redstone_wall_torch, "[facing=", "]", \
        5740, 5746, 5742, 5744, 4, 1, 3, 2) \
    TRM_CLASSIC_FACINGS(X, TRM_STICKY_PISTON, sticky_piston, "[extended=true,facing=", "]", \
        1992, 1993, 1994, 1995, 10, 13, 11, 12) \
    TRM_CLASSIC_FACINGS(X, TRM_PISTON_HEAD, piston_head, "[facing=", ",type=sticky]", \
        2026, 2030, 2034, 2038, 10, 13, 11, 12) \
    TRM_CLASSIC_FACINGS(X, TRM_PORTAL_FRAME, end_portal_frame, "[eye=false,facing=", "]", \
        7411, 7414, 7412, 7413, 2, 3, 0, 1) \
    TRM_CLASSIC_FACINGS(X, TRM_PORTAL_FRAME_EYE, end_portal_frame, "[eye=true,facing=", "]", \
        7407, 7410, 7408, 7409, 6, 7, 4, 5) \
    X(TRM_RAIL_X, rail, "[shape=east_west]", 4665, 1, TRM_LIES_ALONG_X) \
    X(TRM_RAIL_Z, rail, "[shape=north_south]", 4663, 0, TRM_LIES_ALONG_Z) \
    X(TRM_TRIPWIRE_X, tripwire, "[attached=true,east=true,west=true]", 7583, 4, TRM_LIES_ALONG_X) \
    X(TRM_TRIPWIRE_Z, tripwire, "[attached=true,north=true,south=true]", 7590, 4, TRM_LIES_ALONG_Z) \
    X(TRM_OAK_PLANKS, oak_planks, "", 15, 0, TRM_STILL) \
    X(TRM_SPRUCE_PLANKS, spruce_planks, "", 16, 1, TRM_STILL) \
    X(TRM_BOOKSHELF, bookshelf, "", 2096, 0, TRM_STILL) \
    X(TRM_CRAFTING_TABLE, crafting_table, "", 4277, 0, TRM_STILL) \
    X(TRM_SMOOTH_STONE, smooth_stone, "", 11306, 8, TRM_STILL) \
    X(TRM_STONE_BRICKS, stone_bricks, "", 6537, 0, TRM_STILL) \
    X(TRM_MOSSY_STONE_BRICKS, mossy_stone_bricks, "", 6538, 1, TRM_STILL) \
    X(TRM_CRACKED_STONE_BRICKS, cracked_stone_bricks, "", 6539, 2, TRM_STILL) \
    X(TRM_CHISELED_STONE_BRICKS, chiseled_stone_bricks, "", 6540, 3, TRM_STILL) \
    X(TRM_INFESTED_STONE_BRICKS, infested_stone_bricks, "", 6545, 2, TRM_STILL) \
    X(TRM_NETHER_BRICKS, nether_bricks, "", 7272, 0, TRM_STILL) \
    X(TRM_CUT_SANDSTONE, cut_sandstone, "", 537, 2, TRM_STILL) \
    X(TRM_CHISELED_SANDSTONE, chiseled_sandstone, "", 536, 1, TRM_STILL) \
    X(TRM_SMOOTH_SANDSTONE, smooth_sandstone, "", 11307, 9, TRM_STILL) \
    X(TRM_WHITE_WOOL, white_wool, "", 2047, 0, TRM_STILL) \
    X(TRM_BLACK_WOOL, black_wool, "", 2062, 15, TRM_STILL) \
    X(TRM_ORANGE_WOOL, orange_wool, "", 2048, 1, TRM_STILL) \
    X(TRM_BLUE_WOOL, blue_wool, "", 2058, 11, TRM_STILL) \
    X(TRM_TNT, tnt, "", 2095, 0, TRM_STILL) \
    X(TRM_BRICKS, bricks, "", 2093, 0, TRM_STILL) \
    X(TRM_IRON_BLOCK, iron_block, "", 2092, 0, TRM_STILL) \
    X(TRM_GOLD_BLOCK, gold_block, "", 2091, 0, TRM_STILL) \
    X(TRM_DIAMOND_BLOCK, diamond_block, "", 4276, 0, TRM_STILL) \
    X(TRM_EMERALD_BLOCK, emerald_block, "", 7665, 0, TRM_STILL) \
    X(TRM_LAPIS_BLOCK, lapis_block, "", 522, 0, TRM_STILL) \
    X(TRM_OAK_SLAB, oak_slab, "", 11165, 0, TRM_STILL) \
    X(TRM_SMOOTH_STONE_SLAB, smooth_stone_slab, "", 11231, 0, TRM_STILL) \
    X(TRM_STONE_BRICK_SLAB, stone_brick_slab, "", 11267, 5, TRM_STILL) \
    X(TRM_OAK_FENCE, oak_fence, "", 5848, 0, TRM_STILL) \
    X(TRM_NETHER_BRICK_FENCE, nether_brick_fence, "", 7304, 0, TRM_STILL) \
    X(TRM_COBBLESTONE_WALL, cobblestone_wall, "", 7922, 0, TRM_STILL) \
    X(TRM_GLASS, glass, "", 519, 0, TRM_STILL) \
    X(TRM_GLASS_PANE, glass_pane, "", 6810, 0, TRM_STILL) \
    X(TRM_IRON_BARS, iron_bars, "", 6772, 0, TRM_STILL) \
    X(TRM_CAULDRON, cauldron, "", 7398, 0, TRM_STILL) \
    X(TRM_FARMLAND, farmland, "[moisture=7]", 4293, 7, TRM_STILL) \
    X(TRM_YOUNG_WHEAT, wheat, "[age=4]", 4282, 4, TRM_STILL) \
    X(TRM_WHEAT, wheat, "[age=7]", 4285, 7, TRM_STILL) \
    X(TRM_YOUNG_CARROTS, carrots, "[age=4]", 8599, 4, TRM_STILL) \
    X(TRM_CARROTS, carrots, "[age=7]", 8602, 7, TRM_STILL) \
    X(TRM_YOUNG_POTATOES, potatoes, "[age=4]", 8607, 4, TRM_STILL) \
    X(TRM_POTATOES, potatoes, "[age=7]", 8610, 7, TRM_STILL) \
    X(TRM_TORCH, torch, "", 2355, 5, TRM_STILL) \
    X(TRM_LIVE_WIRE, redstone_wire, "[power=15]", 4273, 15, TRM_STILL) \
    X(TRM_COBWEB, cobweb, "", 2004, 0, TRM_STILL) \
    X(TRM_OAK_PRESSURE_PLATE, oak_pressure_plate, "", 5717, 0, TRM_STILL) \
    X(TRM_STONE_PRESSURE_PLATE, stone_pressure_plate, "", 5651, 0, TRM_STILL) \
    X(TRM_POTTED_RED_MUSHROOM, potted_red_mushroom, "", 8591, 7, TRM_STILL) \
    TRM_CLASSIC_FACINGS(X, TRM_BRICK_STAIRS, brick_stairs, "[facing=", "]", \
        7040, 7100, 7060, 7080, 3, 0, 2, 1) \
    TRM_CLASSIC_FACINGS(X, TRM_QUARTZ_STAIRS, quartz_stairs, "[facing=", "]", \
        9251, 9311, 9271, 9291, 3, 0, 2, 1) \
    TRM_CLASSIC_FACINGS(X, TRM_RAIL_UP, rail, "[shape=ascending_", "]", \
        4671, 4667, 4673, 4669, 4, 2, 5, 3) \
    X(TRM_RAIL_NORTH_EAST, rail, "[shape=north_east]", 4681, 9, TRM_BENDS_NORTH_EAST) \
    X(TRM_RAIL_SOUTH_EAST, rail, "[shape=south_east]", 4675, 6, TRM_BENDS_SOUTH_EAST) \
    X(TRM_RAIL_SOUTH_WEST, rail, "[shape=south_west]", 4677, 7, TRM_BENDS_SOUTH_WEST) \
    X(TRM_RAIL_NORTH_WEST, rail, "[shape=north_west]", 4679, 8, TRM_BENDS_NORTH_WEST) \
    X(TRM_POWERED_RAIL_X, powered_rail, "[powered=true,shape=east_west]", 1947, 9, TRM_LIES_ALONG_X) \
    X(TRM_POWERED_RAIL_Z, powered_rail, "[powered=true,shape=north_south]", \
        1945, 8, TRM_LIES_ALONG_Z) \
    X(TRM_QUARTZ_BLOCK, quartz_block, "", 9235, 0, TRM_STILL) \
    X(TRM_QUARTZ_PILLAR, quartz_pillar, "", 9238, 2, TRM_STILL) \
    X(TRM_TERRACOTTA, terracotta, "", 10744, 0, TRM_STILL) \
    X(TRM_WHITE_TERRACOTTA, white_terracotta, "", 9356, 0, TRM_STILL) \
    X(TRM_ORANGE_TERRACOTTA, orange_terracotta, "", 9357, 1, TRM_STILL) \
    X(TRM_LIGHT_BLUE_TERRACOTTA, light_blue_terracotta, "", 9359, 3, TRM_STILL) \
    X(TRM_YELLOW_TERRACOTTA, yellow_terracotta, "", 9360, 4, TRM_STILL) \
    X(TRM_CYAN_TERRACOTTA, cyan_terracotta, "", 9365, 9, TRM_STILL) \
    X(TRM_GREEN_TERRACOTTA, green_terracotta, "", 9369, 13, TRM_STILL) \
    X(TRM_RED_TERRACOTTA, red_terracotta, "", 9370, 14, TRM_STILL) \
    X(TRM_LIGHT_BLUE_WOOL, light_blue_wool, "", 2050, 3, TRM_STILL) \
    X(TRM_YELLOW_WOOL, yellow_wool, "", 2051, 4, TRM_STILL) \
    X(TRM_GRAY_WOOL, gray_wool, "", 2054, 7, TRM_STILL) \
    X(TRM_LIGHT_GRAY_WOOL, light_gray_wool, "", 2055, 8, TRM_STILL) \
    X(TRM_CYAN_WOOL, cyan_wool, "", 2056, 9, TRM_STILL) \
    X(TRM_GREEN_WOOL, green_wool, "", 2060, 13, TRM_STILL) \
    X(TRM_RED_WOOL, red_wool, "", 2061, 14, TRM_STILL) \
    X(TRM_BIRCH_PLANKS, birch_planks, "", 17, 2, TRM_STILL) \
    X(TRM_REDSTONE_BLOCK, redstone_block, "", 9223, 0, TRM_STILL) \
    X(TRM_REDSTONE_LAMP, redstone_lamp, "", 7418, 0, TRM_STILL) \
    X(TRM_QUARTZ_SLAB, quartz_slab, "", 11285, 7, TRM_STILL) \
    X(TRM_RED_CARPET, red_carpet, "", 10742, 14, TRM_STILL) \
    X(TRM_WHITE_CARPET, white_carpet, "", 10728, 0, TRM_STILL)
/* clang-format on */

#endif
