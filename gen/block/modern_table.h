/* The states that modern worlds are made of, beyond those of classic_table.h.
 *
 *     X(constant, a block of block_table.h with its properties as spelled[, pose])
 *
 * The spelling is what trm_block_name gives and trm_chunk_hash covers. Keys are in their order. */
#ifndef TRM_MODERN_TABLE_H
#define TRM_MODERN_TABLE_H

/* clang-format off */
#define TRM_FACINGS(X, constant, before, after) \
    X(constant, before "north" after, TRM_FACES_NORTH) \
    X(constant##_EAST, before "east" after, TRM_FACES_EAST) \
    X(constant##_SOUTH, before "south" after, TRM_FACES_SOUTH) \
    X(constant##_WEST, before "west" after, TRM_FACES_WEST)

#define TRM_AXES(X, constant, block) \
    X(constant##_X, block "[axis=x]", TRM_LIES_ALONG_X) \
    X(constant##_Z, block "[axis=z]", TRM_LIES_ALONG_Z)

/* For X. A row without a pose does not turn. */
#define TRM_NAME_COLUMN(constant, ...) TRM_SECOND_OF(constant, __VA_ARGS__, 0),
#define TRM_POSE_COLUMN(constant, ...) TRM_SECOND_OF(__VA_ARGS__, TRM_STILL, 0),
#define TRM_SECOND_OF(first, second, ...) second

/* ---- Terrain ----
 * These have fixed bytes, after the natural blocks. CLASSIC marks a block whose constant is its
 * byte in the classic palette: TRM_MODERN_BYTE gives its byte here. */

#define TRM_MODERN_TERRAIN_BLOCKS(X, CLASSIC) \
    X(TRM_DEEPSLATE, "deepslate") \
    X(TRM_GRANITE, "granite") \
    X(TRM_TUFF, "tuff") \
    X(TRM_COPPER_ORE, "copper_ore") \
    X(TRM_RAW_COPPER_BLOCK, "raw_copper_block") \
    X(TRM_DEEPSLATE_IRON_ORE, "deepslate_iron_ore") \
    X(TRM_RAW_IRON_BLOCK, "raw_iron_block") \
    X(TRM_CALCITE, "calcite") \
    X(TRM_COARSE_DIRT, "coarse_dirt") \
    X(TRM_PODZOL, "podzol") \
    X(TRM_MUD, "mud") \
    X(TRM_RED_SAND, "red_sand") \
    X(TRM_RED_SANDSTONE, "red_sandstone") \
    CLASSIC(TRM_TERRACOTTA, "terracotta") \
    CLASSIC(TRM_WHITE_TERRACOTTA, "white_terracotta") \
    CLASSIC(TRM_ORANGE_TERRACOTTA, "orange_terracotta") \
    CLASSIC(TRM_YELLOW_TERRACOTTA, "yellow_terracotta") \
    X(TRM_BROWN_TERRACOTTA, "brown_terracotta") \
    CLASSIC(TRM_RED_TERRACOTTA, "red_terracotta") \
    X(TRM_LIGHT_GRAY_TERRACOTTA, "light_gray_terracotta") \
    X(TRM_PACKED_ICE, "packed_ice") \
    X(TRM_SNOW_BLOCK, "snow_block") \
    X(TRM_POWDER_SNOW, "powder_snow") \
    X(TRM_BASALT, "basalt") \
    X(TRM_BLACKSTONE, "blackstone") \
    X(TRM_SOUL_SOIL, "soul_soil") \
    X(TRM_CRIMSON_NYLIUM, "crimson_nylium") \
    X(TRM_WARPED_NYLIUM, "warped_nylium") \
    X(TRM_NETHER_WART_BLOCK, "nether_wart_block") \
    X(TRM_WARPED_WART_BLOCK, "warped_wart_block")

/* ---- Decoration ----
 * Each gets a byte in a chunk when that chunk first asks for it. Placers count on from a constant
 * to its kin, such as the sides of a lichen or the parts of a stalactite, so those stay in order. */

/* Later features take these for the ground. */
#define TRM_FEATURE_ROCKS(X) \
    X(TRM_ANDESITE, "andesite") \
    X(TRM_DIORITE, "diorite") \
    X(TRM_DRIPSTONE_BLOCK, "dripstone_block") \
    X(TRM_MOSS_BLOCK, "moss_block") \
    X(TRM_ROOTED_DIRT, "rooted_dirt")

#define TRM_FEATURE_MINERALS(X) \
    X(TRM_DEEPSLATE_COAL_ORE, "deepslate_coal_ore") \
    X(TRM_DEEPSLATE_COPPER_ORE, "deepslate_copper_ore") \
    X(TRM_DEEPSLATE_GOLD_ORE, "deepslate_gold_ore") \
    X(TRM_DEEPSLATE_REDSTONE_ORE, "deepslate_redstone_ore") \
    X(TRM_DEEPSLATE_LAPIS_ORE, "deepslate_lapis_ore") \
    X(TRM_DEEPSLATE_DIAMOND_ORE, "deepslate_diamond_ore") \
    X(TRM_DEEPSLATE_EMERALD_ORE, "deepslate_emerald_ore") \
    X(TRM_INFESTED_DEEPSLATE, "infested_deepslate") \
    X(TRM_NETHER_GOLD_ORE, "nether_gold_ore") \
    X(TRM_ANCIENT_DEBRIS, "ancient_debris") \
    X(TRM_MAGMA_BLOCK, "magma_block") \
    X(TRM_SMOOTH_BASALT, "smooth_basalt") \
    X(TRM_AMETHYST_BLOCK, "amethyst_block") \
    X(TRM_BUDDING_AMETHYST, "budding_amethyst") \
    X(TRM_RISING_BUD, "medium_amethyst_bud[facing=up]") \
    X(TRM_RISING_BUD_CLUSTER, "amethyst_cluster[facing=up]") \
    X(TRM_HANGING_BUD, "medium_amethyst_bud[facing=down]") \
    X(TRM_HANGING_BUD_CLUSTER, "amethyst_cluster[facing=down]") \
    X(TRM_BONE_BLOCK, "bone_block") \
    X(TRM_BLUE_ICE, "blue_ice") \
    X(TRM_SNOWY_GRASS_BLOCK, "grass_block[snowy=true]") \
    X(TRM_SNOWY_PODZOL, "podzol[snowy=true]") \
    X(TRM_STALAGMITE_TIP, "pointed_dripstone[thickness=tip,vertical_direction=up]") \
    X(TRM_STALAGMITE_FRUSTUM, "pointed_dripstone[thickness=frustum,vertical_direction=up]") \
    X(TRM_STALAGMITE_MIDDLE, "pointed_dripstone[thickness=middle,vertical_direction=up]") \
    X(TRM_STALAGMITE_BASE, "pointed_dripstone[thickness=base,vertical_direction=up]") \
    X(TRM_STALACTITE_TIP, "pointed_dripstone[thickness=tip,vertical_direction=down]") \
    X(TRM_STALACTITE_FRUSTUM, "pointed_dripstone[thickness=frustum,vertical_direction=down]") \
    X(TRM_STALACTITE_MIDDLE, "pointed_dripstone[thickness=middle,vertical_direction=down]") \
    X(TRM_STALACTITE_BASE, "pointed_dripstone[thickness=base,vertical_direction=down]")

#define TRM_FEATURE_TREES(X) \
    X(TRM_ACACIA_LOG, "acacia_log") \
    X(TRM_DARK_OAK_LOG, "dark_oak_log") \
    X(TRM_MANGROVE_LOG, "mangrove_log") \
    X(TRM_CHERRY_LOG, "cherry_log") \
    TRM_AXES(X, TRM_CHERRY_LOG, "cherry_log") \
    X(TRM_ACACIA_LEAVES, "acacia_leaves[persistent=true]") \
    X(TRM_DARK_OAK_LEAVES, "dark_oak_leaves[persistent=true]") \
    X(TRM_MANGROVE_LEAVES, "mangrove_leaves[persistent=true]") \
    X(TRM_CHERRY_LEAVES, "cherry_leaves[persistent=true]") \
    X(TRM_AZALEA_LEAVES, "azalea_leaves[persistent=true]") \
    X(TRM_FLOWERING_AZALEA_LEAVES, "flowering_azalea_leaves[persistent=true]") \
    X(TRM_MANGROVE_ROOTS, "mangrove_roots") \
    X(TRM_WET_MANGROVE_ROOTS, "mangrove_roots[waterlogged=true]") \
    X(TRM_MUDDY_MANGROVE_ROOTS, "muddy_mangrove_roots") \
    X(TRM_HANGING_PROPAGULE, "mangrove_propagule[age=4,hanging=true]") \
    X(TRM_BAMBOO_TOP, "bamboo[age=1,leaves=large,stage=1]") \
    X(TRM_BAMBOO_LARGE, "bamboo[age=1,leaves=large]") \
    X(TRM_BAMBOO_SMALL, "bamboo[age=1,leaves=small]") \
    X(TRM_BAMBOO, "bamboo[age=1]")

/* Each is followed by its upper half. */
#define TRM_FEATURE_TALL_PLANTS(X) \
    X(TRM_TALL_GRASS, "tall_grass[half=lower]") \
    X(TRM_TALL_GRASS_TOP, "tall_grass[half=upper]") \
    X(TRM_LARGE_FERN, "large_fern[half=lower]") \
    X(TRM_LARGE_FERN_TOP, "large_fern[half=upper]") \
    X(TRM_SUNFLOWER, "sunflower[half=lower]") \
    X(TRM_SUNFLOWER_TOP, "sunflower[half=upper]") \
    X(TRM_LILAC, "lilac[half=lower]") \
    X(TRM_LILAC_TOP, "lilac[half=upper]") \
    X(TRM_ROSE_BUSH, "rose_bush[half=lower]") \
    X(TRM_ROSE_BUSH_TOP, "rose_bush[half=upper]") \
    X(TRM_PEONY, "peony[half=lower]") \
    X(TRM_PEONY_TOP, "peony[half=upper]") \
    X(TRM_SMALL_DRIPLEAF, "small_dripleaf[half=lower]") \
    X(TRM_SMALL_DRIPLEAF_TOP, "small_dripleaf[half=upper]") \
    X(TRM_TALL_SEAGRASS, "tall_seagrass[half=lower]") \
    X(TRM_TALL_SEAGRASS_TOP, "tall_seagrass[half=upper]")

#define TRM_FEATURE_PLANTS(X) \
    X(TRM_BLUE_ORCHID, "blue_orchid") \
    X(TRM_ALLIUM, "allium") \
    X(TRM_AZURE_BLUET, "azure_bluet") \
    X(TRM_RED_TULIP, "red_tulip") \
    X(TRM_ORANGE_TULIP, "orange_tulip") \
    X(TRM_WHITE_TULIP, "white_tulip") \
    X(TRM_PINK_TULIP, "pink_tulip") \
    X(TRM_OXEYE_DAISY, "oxeye_daisy") \
    X(TRM_CORNFLOWER, "cornflower") \
    X(TRM_LILY_OF_THE_VALLEY, "lily_of_the_valley") \
    X(TRM_ONE_PETAL, "pink_petals[facing=north,flower_amount=1]") \
    X(TRM_TWO_PETALS, "pink_petals[facing=east,flower_amount=2]") \
    X(TRM_THREE_PETALS, "pink_petals[facing=south,flower_amount=3]") \
    X(TRM_FOUR_PETALS, "pink_petals[facing=west,flower_amount=4]") \
    X(TRM_SWEET_BERRY_BUSH, "sweet_berry_bush[age=3]") \
    X(TRM_MELON, "melon") \
    X(TRM_SEAGRASS, "seagrass") \
    X(TRM_KELP_PLANT, "kelp_plant") \
    X(TRM_KELP, "kelp[age=22]") \
    X(TRM_SEA_PICKLE, "sea_pickle[pickles=1]") \
    X(TRM_SEA_PICKLES, "sea_pickle[pickles=3]") \
    X(TRM_TUBE_CORAL_BLOCK, "tube_coral_block") \
    X(TRM_BRAIN_CORAL_BLOCK, "brain_coral_block") \
    X(TRM_BUBBLE_CORAL_BLOCK, "bubble_coral_block") \
    X(TRM_FIRE_CORAL_BLOCK, "fire_coral_block") \
    X(TRM_HORN_CORAL_BLOCK, "horn_coral_block") \
    X(TRM_TUBE_CORAL, "tube_coral") \
    X(TRM_BRAIN_CORAL, "brain_coral") \
    X(TRM_BUBBLE_CORAL, "bubble_coral") \
    X(TRM_FIRE_CORAL, "fire_coral") \
    X(TRM_HORN_CORAL, "horn_coral") \
    X(TRM_TUBE_CORAL_FAN, "tube_coral_fan") \
    X(TRM_BRAIN_CORAL_FAN, "brain_coral_fan") \
    X(TRM_BUBBLE_CORAL_FAN, "bubble_coral_fan") \
    X(TRM_FIRE_CORAL_FAN, "fire_coral_fan") \
    X(TRM_HORN_CORAL_FAN, "horn_coral_fan")

#define TRM_FEATURE_CAVE_LIFE(X) \
    TRM_FACINGS(X, TRM_GLOW_LICHEN, "glow_lichen[", "=true]") \
    X(TRM_GLOW_LICHEN_UP, "glow_lichen[up=true]") \
    X(TRM_GLOW_LICHEN_DOWN, "glow_lichen[down=true]") \
    TRM_FACINGS(X, TRM_SCULK_VEIN, "sculk_vein[", "=true]") \
    X(TRM_SCULK_VEIN_UP, "sculk_vein[up=true]") \
    X(TRM_SCULK_VEIN_DOWN, "sculk_vein[down=true]") \
    X(TRM_SCULK, "sculk") \
    X(TRM_SCULK_SENSOR, "sculk_sensor") \
    X(TRM_SCULK_SHRIEKER, "sculk_shrieker[can_summon=true]") \
    X(TRM_SCULK_CATALYST, "sculk_catalyst") \
    X(TRM_MOSS_CARPET, "moss_carpet") \
    X(TRM_AZALEA, "azalea") \
    X(TRM_FLOWERING_AZALEA, "flowering_azalea") \
    X(TRM_CAVE_VINES_PLANT, "cave_vines_plant") \
    X(TRM_CAVE_VINES_PLANT_BERRIES, "cave_vines_plant[berries=true]") \
    X(TRM_CAVE_VINES, "cave_vines[age=24]") \
    X(TRM_CAVE_VINES_BERRIES, "cave_vines[age=24,berries=true]") \
    X(TRM_SPORE_BLOSSOM, "spore_blossom") \
    X(TRM_HANGING_ROOTS, "hanging_roots") \
    X(TRM_BIG_DRIPLEAF, "big_dripleaf") \
    X(TRM_BIG_DRIPLEAF_STEM, "big_dripleaf_stem") \
    X(TRM_WET_BIG_DRIPLEAF_STEM, "big_dripleaf_stem[waterlogged=true]")

#define TRM_FEATURE_NETHER_AND_END(X) \
    X(TRM_CRIMSON_STEM, "crimson_stem") \
    X(TRM_WARPED_STEM, "warped_stem") \
    X(TRM_SHROOMLIGHT, "shroomlight") \
    X(TRM_CRIMSON_ROOTS, "crimson_roots") \
    X(TRM_WARPED_ROOTS, "warped_roots") \
    X(TRM_CRIMSON_FUNGUS, "crimson_fungus") \
    X(TRM_WARPED_FUNGUS, "warped_fungus") \
    X(TRM_NETHER_SPROUTS, "nether_sprouts") \
    X(TRM_WEEPING_VINES_PLANT, "weeping_vines_plant") \
    X(TRM_WEEPING_VINES, "weeping_vines[age=24]") \
    X(TRM_TWISTING_VINES_PLANT, "twisting_vines_plant") \
    X(TRM_TWISTING_VINES, "twisting_vines[age=24]") \
    X(TRM_SOUL_FIRE, "soul_fire") \
    X(TRM_CHORUS_FLOWER, "chorus_flower[age=5]") \
    X(TRM_END_GATEWAY, "end_gateway")

#define TRM_FEATURE_BLOCKS(X) \
    TRM_FEATURE_ROCKS(X) TRM_FEATURE_MINERALS(X) TRM_FEATURE_TREES(X) TRM_FEATURE_TALL_PLANTS(X) \
    TRM_FEATURE_PLANTS(X) TRM_FEATURE_CAVE_LIFE(X) TRM_FEATURE_NETHER_AND_END(X)

/* ---- Structures ----
 * Only legends name these. They are in alphabetical order, and may be in any. */

#define TRM_STRUCTURE_BLOCKS(X) \
    TRM_FACINGS(X, TRM_ACACIA_DOOR, "acacia_door[facing=", ",half=lower]") \
    TRM_FACINGS(X, TRM_ACACIA_DOOR_TOP, "acacia_door[facing=", ",half=upper]") \
    X(TRM_ACACIA_FENCE, "acacia_fence") \
    TRM_FACINGS(X, TRM_ACACIA_FENCE_GATE, "acacia_fence_gate[facing=", "]") \
    TRM_AXES(X, TRM_ACACIA_LOG, "acacia_log") \
    X(TRM_ACACIA_LOG_Y, "acacia_log[axis=y]") \
    X(TRM_ACACIA_PLANKS, "acacia_planks") \
    X(TRM_ACACIA_SLAB_BOTTOM, "acacia_slab[type=bottom]") \
    X(TRM_ACACIA_SLAB_TOP, "acacia_slab[type=top]") \
    TRM_FACINGS(X, TRM_ACACIA_STAIRS, "acacia_stairs[facing=", "]") \
    TRM_FACINGS(X, TRM_ANVIL, "anvil[facing=", "]") \
    X(TRM_BARREL_UP, "barrel[facing=up]") \
    X(TRM_BEETROOTS, "beetroots[age=3]") \
    TRM_FACINGS(X, TRM_BELL, "bell[attachment=ceiling,facing=", "]") \
    X(TRM_BIRCH_FENCE, "birch_fence") \
    X(TRM_BLACKSTONE_SLAB_BOTTOM, "blackstone_slab[type=bottom]") \
    TRM_FACINGS(X, TRM_BLAST_FURNACE, "blast_furnace[facing=", "]") \
    TRM_FACINGS(X, TRM_BLUE_BED, "blue_bed[facing=", ",part=foot]") \
    TRM_FACINGS(X, TRM_BLUE_BED_HEAD, "blue_bed[facing=", ",part=head]") \
    X(TRM_BLUE_TERRACOTTA, "blue_terracotta") \
    TRM_AXES(X, TRM_BONE_BLOCK, "bone_block") \
    X(TRM_BREWING_STAND, "brewing_stand") \
    X(TRM_BROWN_CARPET, "brown_carpet") \
    X(TRM_CANDLES, "candle[candles=3,lit=true]") \
    X(TRM_CARTOGRAPHY_TABLE, "cartography_table") \
    TRM_FACINGS(X, TRM_CARVED_PUMPKIN, "carved_pumpkin[facing=", "]") \
    X(TRM_CHAIN, "chain") \
    X(TRM_CHAIN_Y, "chain[axis=y]") \
    X(TRM_CHISELED_DEEPSLATE, "chiseled_deepslate") \
    X(TRM_CHISELED_POLISHED_BLACKSTONE, "chiseled_polished_blackstone") \
    X(TRM_CHISELED_TUFF, "chiseled_tuff") \
    X(TRM_CHISELED_TUFF_BRICKS, "chiseled_tuff_bricks") \
    X(TRM_COAL_BLOCK, "coal_block") \
    X(TRM_COBBLED_DEEPSLATE, "cobbled_deepslate") \
    X(TRM_COMPOSTER, "composter") \
    X(TRM_CRACKED_DEEPSLATE_BRICKS, "cracked_deepslate_bricks") \
    X(TRM_CRACKED_POLISHED_BLACKSTONE_BRICKS, "cracked_polished_blackstone_bricks") \
    X(TRM_CRYING_OBSIDIAN, "crying_obsidian") \
    TRM_FACINGS(X, TRM_CYAN_BED, "cyan_bed[facing=", ",part=foot]") \
    TRM_FACINGS(X, TRM_CYAN_BED_HEAD, "cyan_bed[facing=", ",part=head]") \
    X(TRM_CYAN_CARPET, "cyan_carpet") \
    X(TRM_CYAN_CONCRETE, "cyan_concrete") \
    X(TRM_DARK_OAK_FENCE, "dark_oak_fence") \
    TRM_AXES(X, TRM_DARK_OAK_LOG, "dark_oak_log") \
    X(TRM_DARK_OAK_LOG_Y, "dark_oak_log[axis=y]") \
    X(TRM_DARK_OAK_PLANKS, "dark_oak_planks") \
    X(TRM_DARK_OAK_SLAB, "dark_oak_slab") \
    X(TRM_DARK_OAK_SLAB_BOTTOM, "dark_oak_slab[type=bottom]") \
    X(TRM_DARK_OAK_SLAB_TOP, "dark_oak_slab[type=top]") \
    TRM_FACINGS(X, TRM_DARK_OAK_STAIRS, "dark_oak_stairs[facing=", "]") \
    TRM_FACINGS(X, TRM_DARK_OAK_STAIRS_TOP, "dark_oak_stairs[facing=", ",half=top]") \
    X(TRM_DARK_PRISMARINE, "dark_prismarine") \
    X(TRM_DECORATED_POT, "decorated_pot") \
    X(TRM_DEEPSLATE_BRICKS, "deepslate_bricks") \
    X(TRM_DEEPSLATE_BRICK_SLAB, "deepslate_brick_slab") \
    TRM_FACINGS(X, TRM_DEEPSLATE_BRICK_STAIRS, "deepslate_brick_stairs[facing=", "]") \
    TRM_FACINGS(X, TRM_DEEPSLATE_BRICK_STAIRS_TOP, \
        "deepslate_brick_stairs[facing=", ",half=top]") \
    X(TRM_DEEPSLATE_BRICK_WALL, "deepslate_brick_wall") \
    X(TRM_DEEPSLATE_TILES, "deepslate_tiles") \
    X(TRM_DEEPSLATE_TILE_SLAB_BOTTOM, "deepslate_tile_slab[type=bottom]") \
    TRM_FACINGS(X, TRM_DEEPSLATE_TILE_STAIRS_TOP, "deepslate_tile_stairs[facing=", ",half=top]") \
    X(TRM_DIRT_PATH, "dirt_path") \
    TRM_FACINGS(X, TRM_DRAGON_WALL_HEAD, "dragon_wall_head[facing=", "]") \
    TRM_FACINGS(X, TRM_ENDER_CHEST, "ender_chest[facing=", "]") \
    X(TRM_END_ROD, "end_rod") \
    X(TRM_END_ROD_DOWN, "end_rod[facing=down]") \
    X(TRM_END_STONE_BRICKS, "end_stone_bricks") \
    X(TRM_END_STONE_BRICK_WALL, "end_stone_brick_wall") \
    X(TRM_FLETCHING_TABLE, "fletching_table") \
    X(TRM_GILDED_BLACKSTONE, "gilded_blackstone") \
    X(TRM_GRAY_CARPET, "gray_carpet") \
    X(TRM_GREEN_CARPET, "green_carpet") \
    TRM_FACINGS(X, TRM_GRINDSTONE, "grindstone[face=floor,facing=", "]") \
    X(TRM_HANGING_LANTERN, "lantern[hanging=true]") \
    X(TRM_HANGING_SOUL_LANTERN, "soul_lantern[hanging=true]") \
    X(TRM_HAY_BLOCK, "hay_block") \
    X(TRM_HAY_BLOCK_Y, "hay_block[axis=y]") \
    TRM_FACINGS(X, TRM_JUNGLE_DOOR, "jungle_door[facing=", ",half=lower]") \
    TRM_FACINGS(X, TRM_JUNGLE_DOOR_TOP, "jungle_door[facing=", ",half=upper]") \
    X(TRM_JUNGLE_FENCE, "jungle_fence") \
    TRM_FACINGS(X, TRM_JUNGLE_FENCE_GATE, "jungle_fence_gate[facing=", "]") \
    TRM_AXES(X, TRM_JUNGLE_LOG, "jungle_log") \
    X(TRM_JUNGLE_LOG_Y, "jungle_log[axis=y]") \
    X(TRM_JUNGLE_PLANKS, "jungle_planks") \
    X(TRM_JUNGLE_SLAB, "jungle_slab") \
    X(TRM_JUNGLE_SLAB_TOP, "jungle_slab[type=top]") \
    TRM_FACINGS(X, TRM_JUNGLE_STAIRS, "jungle_stairs[facing=", "]") \
    TRM_FACINGS(X, TRM_JUNGLE_STAIRS_TOP, "jungle_stairs[facing=", ",half=top]") \
    X(TRM_LANTERN, "lantern") \
    TRM_FACINGS(X, TRM_LECTERN, "lectern[facing=", "]") \
    X(TRM_LIGHT_BLUE_CARPET, "light_blue_carpet") \
    TRM_FACINGS(X, TRM_LIGHT_BLUE_GLAZED_TERRACOTTA, \
        "light_blue_glazed_terracotta[facing=", "]") \
    X(TRM_LIGHT_GRAY_CARPET, "light_gray_carpet") \
    X(TRM_LIT_CAMPFIRE, "campfire[lit=true]") \
    X(TRM_LIT_WAXED_COPPER_BULB, "waxed_copper_bulb[lit=true]") \
    TRM_FACINGS(X, TRM_LOOM, "loom[facing=", "]") \
    X(TRM_MAGENTA_CARPET, "magenta_carpet") \
    X(TRM_MAGENTA_STAINED_GLASS, "magenta_stained_glass") \
    X(TRM_MELON_STEM, "melon_stem[age=7]") \
    X(TRM_MOSSY_COBBLESTONE_WALL, "mossy_cobblestone_wall") \
    X(TRM_MOSSY_STONE_BRICK_SLAB, "mossy_stone_brick_slab") \
    TRM_FACINGS(X, TRM_MOSSY_STONE_BRICK_STAIRS, "mossy_stone_brick_stairs[facing=", "]") \
    TRM_FACINGS(X, TRM_MOSSY_STONE_BRICK_STAIRS_TOP, \
        "mossy_stone_brick_stairs[facing=", ",half=top]") \
    X(TRM_MOSSY_STONE_BRICK_WALL, "mossy_stone_brick_wall") \
    X(TRM_MUD_BRICKS, "mud_bricks") \
    X(TRM_MUD_BRICK_SLAB_BOTTOM, "mud_brick_slab[type=bottom]") \
    TRM_FACINGS(X, TRM_MUD_BRICK_STAIRS, "mud_brick_stairs[facing=", "]") \
    X(TRM_MUD_BRICK_WALL, "mud_brick_wall") \
    TRM_FACINGS(X, TRM_OAK_FENCE_GATE, "oak_fence_gate[facing=", "]") \
    X(TRM_OAK_LOG_Y, "oak_log[axis=y]") \
    X(TRM_OAK_SLAB_BOTTOM, "oak_slab[type=bottom]") \
    X(TRM_OAK_SLAB_TOP, "oak_slab[type=top]") \
    TRM_FACINGS(X, TRM_OAK_STAIRS_TOP, "oak_stairs[facing=", ",half=top]") \
    TRM_FACINGS(X, TRM_OAK_TRAPDOOR_TOP, "oak_trapdoor[facing=", ",half=top]") \
    TRM_FACINGS(X, TRM_OMINOUS_VAULT, "vault[facing=", ",ominous=true]") \
    TRM_FACINGS(X, TRM_ORANGE_BED, "orange_bed[facing=", ",part=foot]") \
    TRM_FACINGS(X, TRM_ORANGE_BED_HEAD, "orange_bed[facing=", ",part=head]") \
    TRM_FACINGS(X, TRM_ORANGE_GLAZED_TERRACOTTA, "orange_glazed_terracotta[facing=", "]") \
    X(TRM_PACKED_MUD, "packed_mud") \
    X(TRM_POLISHED_ANDESITE, "polished_andesite") \
    TRM_AXES(X, TRM_POLISHED_BASALT, "polished_basalt") \
    X(TRM_POLISHED_BASALT_Y, "polished_basalt[axis=y]") \
    X(TRM_POLISHED_BLACKSTONE_BRICKS, "polished_blackstone_bricks") \
    X(TRM_POLISHED_BLACKSTONE_BRICK_SLAB, "polished_blackstone_brick_slab") \
    TRM_FACINGS(X, TRM_POLISHED_BLACKSTONE_BRICK_STAIRS, \
        "polished_blackstone_brick_stairs[facing=", "]") \
    TRM_FACINGS(X, TRM_POLISHED_BLACKSTONE_BRICK_STAIRS_TOP, \
        "polished_blackstone_brick_stairs[facing=", ",half=top]") \
    X(TRM_POLISHED_BLACKSTONE_BRICK_WALL, "polished_blackstone_brick_wall") \
    X(TRM_POLISHED_DEEPSLATE, "polished_deepslate") \
    X(TRM_POLISHED_TUFF, "polished_tuff") \
    X(TRM_POTTED_ACACIA_SAPLING, "potted_acacia_sapling") \
    X(TRM_POTTED_ALLIUM, "potted_allium") \
    X(TRM_POTTED_CACTUS, "potted_cactus") \
    X(TRM_POTTED_FERN, "potted_fern") \
    X(TRM_POTTED_POPPY, "potted_poppy") \
    X(TRM_POTTED_RED_TULIP, "potted_red_tulip") \
    X(TRM_POTTED_SPRUCE_SAPLING, "potted_spruce_sapling") \
    X(TRM_PRISMARINE, "prismarine") \
    X(TRM_PRISMARINE_BRICKS, "prismarine_bricks") \
    X(TRM_PUMPKIN_STEM, "pumpkin_stem[age=7]") \
    TRM_FACINGS(X, TRM_PURPLE_BED, "purple_bed[facing=", ",part=foot]") \
    TRM_FACINGS(X, TRM_PURPLE_BED_HEAD, "purple_bed[facing=", ",part=head]") \
    X(TRM_PURPUR_BLOCK, "purpur_block") \
    X(TRM_PURPUR_PILLAR, "purpur_pillar") \
    TRM_AXES(X, TRM_PURPUR_PILLAR, "purpur_pillar") \
    X(TRM_PURPUR_SLAB, "purpur_slab") \
    TRM_FACINGS(X, TRM_PURPUR_STAIRS, "purpur_stairs[facing=", "]") \
    TRM_FACINGS(X, TRM_PURPUR_STAIRS_TOP, "purpur_stairs[facing=", ",half=top]") \
    X(TRM_REDSTONE_TORCH, "redstone_torch") \
    TRM_FACINGS(X, TRM_RED_BED, "red_bed[facing=", ",part=foot]") \
    TRM_FACINGS(X, TRM_RED_BED_HEAD, "red_bed[facing=", ",part=head]") \
    X(TRM_RED_CANDLES, "red_candle[candles=3,lit=true]") \
    X(TRM_REINFORCED_DEEPSLATE, "reinforced_deepslate") \
    TRM_FACINGS(X, TRM_SANDSTONE_STAIRS_TOP, "sandstone_stairs[facing=", ",half=top]") \
    X(TRM_SANDSTONE_WALL, "sandstone_wall") \
    X(TRM_SEA_LANTERN, "sea_lantern") \
    X(TRM_SKELETON_SKULL, "skeleton_skull") \
    X(TRM_SMITHING_TABLE, "smithing_table") \
    TRM_FACINGS(X, TRM_SMOKER, "smoker[facing=", "]") \
    X(TRM_SMOOTH_SANDSTONE_SLAB_BOTTOM, "smooth_sandstone_slab[type=bottom]") \
    TRM_FACINGS(X, TRM_SMOOTH_SANDSTONE_STAIRS, "smooth_sandstone_stairs[facing=", "]") \
    X(TRM_SNOW_2, "snow[layers=2]") \
    TRM_FACINGS(X, TRM_SPRUCE_DOOR, "spruce_door[facing=", ",half=lower]") \
    TRM_FACINGS(X, TRM_SPRUCE_DOOR_TOP, "spruce_door[facing=", ",half=upper]") \
    X(TRM_SPRUCE_FENCE, "spruce_fence") \
    TRM_FACINGS(X, TRM_SPRUCE_FENCE_GATE, "spruce_fence_gate[facing=", "]") \
    TRM_AXES(X, TRM_SPRUCE_LOG, "spruce_log") \
    X(TRM_SPRUCE_LOG_Y, "spruce_log[axis=y]") \
    X(TRM_SPRUCE_SLAB, "spruce_slab") \
    X(TRM_SPRUCE_SLAB_BOTTOM, "spruce_slab[type=bottom]") \
    X(TRM_SPRUCE_SLAB_TOP, "spruce_slab[type=top]") \
    TRM_FACINGS(X, TRM_SPRUCE_STAIRS_TOP, "spruce_stairs[facing=", ",half=top]") \
    X(TRM_STANDING_LANTERN, "lantern[hanging=false]") \
    X(TRM_STANDING_SOUL_LANTERN, "soul_lantern[hanging=false]") \
    TRM_FACINGS(X, TRM_STONECUTTER, "stonecutter[facing=", "]") \
    TRM_FACINGS(X, TRM_STONE_BRICK_STAIRS_TOP, "stone_brick_stairs[facing=", ",half=top]") \
    X(TRM_STONE_BRICK_WALL, "stone_brick_wall") \
    TRM_AXES(X, TRM_STRIPPED_JUNGLE_LOG, "stripped_jungle_log") \
    X(TRM_STRIPPED_OAK_LOG_Y, "stripped_oak_log[axis=y]") \
    X(TRM_STRIPPED_SPRUCE_LOG, "stripped_spruce_log") \
    TRM_AXES(X, TRM_STRIPPED_SPRUCE_LOG, "stripped_spruce_log") \
    X(TRM_STRIPPED_SPRUCE_LOG_Y, "stripped_spruce_log[axis=y]") \
    X(TRM_SUSPICIOUS_GRAVEL, "suspicious_gravel") \
    X(TRM_SUSPICIOUS_SAND, "suspicious_sand") \
    X(TRM_TARGET, "target") \
    X(TRM_TRIAL_SPAWNER, "trial_spawner[trial_spawner_state=waiting_for_players]") \
    X(TRM_TUFF_BRICKS, "tuff_bricks") \
    X(TRM_TUFF_BRICK_WALL, "tuff_brick_wall") \
    X(TRM_UNLIT_CAMPFIRE, "campfire[lit=false]") \
    TRM_FACINGS(X, TRM_VAULT, "vault[facing=", "]") \
    X(TRM_WATER_CAULDRON_2, "water_cauldron[level=2]") \
    X(TRM_WATER_CAULDRON_3, "water_cauldron[level=3]") \
    X(TRM_WAXED_CHISELED_COPPER, "waxed_chiseled_copper") \
    X(TRM_WAXED_COPPER_BLOCK, "waxed_copper_block") \
    X(TRM_WAXED_COPPER_GRATE, "waxed_copper_grate") \
    X(TRM_WAXED_CUT_COPPER, "waxed_cut_copper") \
    TRM_FACINGS(X, TRM_WAXED_CUT_COPPER_STAIRS, "waxed_cut_copper_stairs[facing=", "]") \
    X(TRM_WAXED_OXIDIZED_COPPER, "waxed_oxidized_copper") \
    X(TRM_WAXED_OXIDIZED_CUT_COPPER, "waxed_oxidized_cut_copper") \
    X(TRM_WET_ACACIA_FENCE, "acacia_fence[waterlogged=true]") \
    X(TRM_WET_BIRCH_FENCE, "birch_fence[waterlogged=true]") \
    X(TRM_WET_CHAIN, "chain[waterlogged=true]") \
    TRM_FACINGS(X, TRM_WET_CHEST, "chest[facing=", ",waterlogged=true]") \
    X(TRM_WET_DARK_OAK_SLAB, "dark_oak_slab[waterlogged=true]") \
    TRM_FACINGS(X, TRM_WET_DARK_OAK_STAIRS, "dark_oak_stairs[facing=", ",waterlogged=true]") \
    TRM_FACINGS(X, TRM_WET_DARK_OAK_STAIRS_TOP, \
        "dark_oak_stairs[facing=", ",half=top,waterlogged=true]") \
    X(TRM_WET_IRON_BARS, "iron_bars[waterlogged=true]") \
    X(TRM_WET_JUNGLE_SLAB, "jungle_slab[waterlogged=true]") \
    TRM_FACINGS(X, TRM_WET_JUNGLE_STAIRS, "jungle_stairs[facing=", ",waterlogged=true]") \
    TRM_FACINGS(X, TRM_WET_JUNGLE_STAIRS_TOP, \
        "jungle_stairs[facing=", ",half=top,waterlogged=true]") \
    TRM_FACINGS(X, TRM_WET_LADDER, "ladder[facing=", ",waterlogged=true]") \
    X(TRM_WET_MOSSY_COBBLESTONE_WALL, "mossy_cobblestone_wall[waterlogged=true]") \
    X(TRM_WET_MOSSY_STONE_BRICK_SLAB, "mossy_stone_brick_slab[waterlogged=true]") \
    TRM_FACINGS(X, TRM_WET_MOSSY_STONE_BRICK_STAIRS, \
        "mossy_stone_brick_stairs[facing=", ",waterlogged=true]") \
    TRM_FACINGS(X, TRM_WET_MOSSY_STONE_BRICK_STAIRS_TOP, \
        "mossy_stone_brick_stairs[facing=", ",half=top,waterlogged=true]") \
    X(TRM_WET_MOSSY_STONE_BRICK_WALL, "mossy_stone_brick_wall[waterlogged=true]") \
    X(TRM_WET_OAK_FENCE, "oak_fence[waterlogged=true]") \
    X(TRM_WET_OAK_SLAB, "oak_slab[waterlogged=true]") \
    TRM_FACINGS(X, TRM_WET_OAK_STAIRS, "oak_stairs[facing=", ",waterlogged=true]") \
    TRM_FACINGS(X, TRM_WET_OAK_STAIRS_TOP, "oak_stairs[facing=", ",half=top,waterlogged=true]") \
    X(TRM_WET_PRISMARINE_BRICK_SLAB, "prismarine_brick_slab[waterlogged=true]") \
    TRM_FACINGS(X, TRM_WET_PRISMARINE_BRICK_STAIRS, \
        "prismarine_brick_stairs[facing=", ",waterlogged=true]") \
    X(TRM_WET_PRISMARINE_WALL, "prismarine_wall[waterlogged=true]") \
    X(TRM_WET_SANDSTONE_SLAB, "sandstone_slab[waterlogged=true]") \
    TRM_FACINGS(X, TRM_WET_SANDSTONE_STAIRS, "sandstone_stairs[facing=", ",waterlogged=true]") \
    TRM_FACINGS(X, TRM_WET_SANDSTONE_STAIRS_TOP, \
        "sandstone_stairs[facing=", ",half=top,waterlogged=true]") \
    X(TRM_WET_SANDSTONE_WALL, "sandstone_wall[waterlogged=true]") \
    X(TRM_WET_SPONGE, "wet_sponge") \
    X(TRM_WET_SPRUCE_FENCE, "spruce_fence[waterlogged=true]") \
    X(TRM_WET_SPRUCE_SLAB, "spruce_slab[waterlogged=true]") \
    TRM_FACINGS(X, TRM_WET_SPRUCE_STAIRS, "spruce_stairs[facing=", ",waterlogged=true]") \
    TRM_FACINGS(X, TRM_WET_SPRUCE_STAIRS_TOP, \
        "spruce_stairs[facing=", ",half=top,waterlogged=true]") \
    X(TRM_WET_STONE_BRICK_SLAB, "stone_brick_slab[waterlogged=true]") \
    TRM_FACINGS(X, TRM_WET_STONE_BRICK_STAIRS, \
        "stone_brick_stairs[facing=", ",waterlogged=true]") \
    TRM_FACINGS(X, TRM_WET_STONE_BRICK_STAIRS_TOP, \
        "stone_brick_stairs[facing=", ",half=top,waterlogged=true]") \
    X(TRM_WET_STONE_BRICK_WALL, "stone_brick_wall[waterlogged=true]") \
    TRM_FACINGS(X, TRM_WHITE_BED, "white_bed[facing=", ",part=foot]") \
    TRM_FACINGS(X, TRM_WHITE_BED_HEAD, "white_bed[facing=", ",part=head]") \
    X(TRM_WHITE_CANDLES, "white_candle[candles=3,lit=true]") \
    TRM_FACINGS(X, TRM_WHITE_WALL_BANNER, "white_wall_banner[facing=", "]") \
    X(TRM_YELLOW_CARPET, "yellow_carpet") \
    TRM_FACINGS(X, TRM_YELLOW_GLAZED_TERRACOTTA, "yellow_glazed_terracotta[facing=", "]")
/* clang-format on */

#endif
