#include "structures/city/parts/styles.h"

// clang-format off
#define STYLE_SLATE TRM_STONE_BRICKS, TRM_STONE_BRICK_STAIRS
#define STYLE_TILES TRM_BRICKS, TRM_BRICK_STAIRS
#define STYLE_DARK_TILES TRM_NETHER_BRICKS, TRM_NETHER_BRICK_STAIRS
#define STYLE_SHINGLES TRM_SPRUCE_PLANKS, TRM_SPRUCE_STAIRS
#define STYLE_MARBLE TRM_QUARTZ_BLOCK, TRM_QUARTZ_STAIRS
#define STYLE_SANDSTONE TRM_SMOOTH_SANDSTONE, TRM_SANDSTONE_STAIRS

static const trm_style city_styles[][TRM_STYLES_OF_A_KIND] = {
    [TRM_STYLE_MASONRY] = {
        {TRM_BRICKS, TRM_QUARTZ_BLOCK, TRM_GREEN_TERRACOTTA, STYLE_SLATE,
         TRM_STONE_BRICKS, TRM_OAK_PLANKS, TRM_GRAY_WOOL, TRM_QUARTZ_SLAB, TRM_IRON_BARS},
        {TRM_TERRACOTTA, TRM_SMOOTH_SANDSTONE, TRM_CYAN_TERRACOTTA, STYLE_DARK_TILES,
         TRM_CUT_SANDSTONE, TRM_BIRCH_PLANKS, TRM_LIGHT_GRAY_WOOL, TRM_SANDSTONE_SLAB, TRM_NETHER_BRICK_FENCE},
        {TRM_RED_TERRACOTTA, TRM_SMOOTH_STONE, TRM_GRAY_WOOL, STYLE_SLATE,
         TRM_STONE_BRICKS, TRM_OAK_PLANKS, TRM_LIGHT_GRAY_WOOL, TRM_SMOOTH_STONE_SLAB, TRM_IRON_BARS},
        {TRM_BRICKS, TRM_CUT_SANDSTONE, TRM_CYAN_WOOL, STYLE_SHINGLES,
         TRM_SMOOTH_SANDSTONE, TRM_BIRCH_PLANKS, TRM_CYAN_TERRACOTTA, TRM_SANDSTONE_SLAB, TRM_NETHER_BRICK_FENCE},
    },
    [TRM_STYLE_STUCCO] = {
        {TRM_WHITE_TERRACOTTA, TRM_QUARTZ_BLOCK, TRM_RED_TERRACOTTA, STYLE_TILES,
         TRM_STONE_BRICKS, TRM_SPRUCE_PLANKS, TRM_TERRACOTTA, TRM_QUARTZ_SLAB, TRM_NETHER_BRICK_FENCE},
        {TRM_YELLOW_TERRACOTTA, TRM_QUARTZ_BLOCK, TRM_GREEN_TERRACOTTA, STYLE_TILES,
         TRM_SMOOTH_STONE, TRM_OAK_PLANKS, TRM_TERRACOTTA, TRM_QUARTZ_SLAB, TRM_IRON_BARS},
        {TRM_WHITE_WOOL, TRM_RED_TERRACOTTA, TRM_GOLD_BLOCK, STYLE_DARK_TILES,
         TRM_STONE_BRICKS, TRM_BIRCH_PLANKS, TRM_SPRUCE_PLANKS, TRM_OAK_SLAB, TRM_NETHER_BRICK_FENCE},
        {TRM_ORANGE_TERRACOTTA, TRM_SMOOTH_SANDSTONE, TRM_CYAN_WOOL, STYLE_SLATE,
         TRM_CUT_SANDSTONE, TRM_OAK_PLANKS, TRM_LIGHT_GRAY_WOOL, TRM_SANDSTONE_SLAB, TRM_OAK_FENCE},
    },
    [TRM_STYLE_STATELY] = {
        {TRM_SMOOTH_SANDSTONE, TRM_QUARTZ_BLOCK, TRM_CYAN_WOOL, STYLE_SLATE,
         TRM_CUT_SANDSTONE, TRM_SPRUCE_PLANKS, TRM_LIGHT_GRAY_WOOL, TRM_QUARTZ_SLAB, TRM_IRON_BARS},
        {TRM_QUARTZ_BLOCK, TRM_QUARTZ_PILLAR, TRM_CYAN_WOOL, STYLE_DARK_TILES,
         TRM_SMOOTH_STONE, TRM_OAK_PLANKS, TRM_CYAN_TERRACOTTA, TRM_QUARTZ_SLAB, TRM_NETHER_BRICK_FENCE},
        {TRM_WHITE_TERRACOTTA, TRM_SMOOTH_SANDSTONE, TRM_RED_TERRACOTTA, STYLE_TILES,
         TRM_STONE_BRICKS, TRM_BIRCH_PLANKS, TRM_TERRACOTTA, TRM_SANDSTONE_SLAB, TRM_IRON_BARS},
        {TRM_CUT_SANDSTONE, TRM_SMOOTH_SANDSTONE, TRM_GREEN_TERRACOTTA, STYLE_TILES,
         TRM_STONE_BRICKS, TRM_SPRUCE_PLANKS, TRM_GRAY_WOOL, TRM_SANDSTONE_SLAB, TRM_NETHER_BRICK_FENCE},
    },
    [TRM_STYLE_MODERN] = {
        {TRM_LIGHT_BLUE_WOOL, TRM_QUARTZ_BLOCK, TRM_BLUE_WOOL, STYLE_MARBLE,
         TRM_SMOOTH_STONE, TRM_WHITE_WOOL, TRM_LIGHT_GRAY_WOOL, TRM_QUARTZ_SLAB, TRM_GLASS_PANE},
        {TRM_CYAN_WOOL, TRM_IRON_BLOCK, TRM_GRAY_WOOL, STYLE_SLATE,
         TRM_SMOOTH_STONE, TRM_BIRCH_PLANKS, TRM_CYAN_TERRACOTTA, TRM_SMOOTH_STONE_SLAB, TRM_IRON_BARS},
        {TRM_QUARTZ_BLOCK, TRM_WHITE_WOOL, TRM_ORANGE_WOOL, STYLE_MARBLE,
         TRM_CYAN_TERRACOTTA, TRM_LIGHT_BLUE_WOOL, TRM_LIGHT_GRAY_WOOL, TRM_QUARTZ_SLAB, TRM_GLASS_PANE},
        {TRM_BLUE_WOOL, TRM_IRON_BLOCK, TRM_LIGHT_BLUE_WOOL, STYLE_MARBLE,
         TRM_SMOOTH_STONE, TRM_LIGHT_BLUE_WOOL, TRM_GRAY_WOOL, TRM_QUARTZ_SLAB, TRM_IRON_BARS},
    },
    [TRM_STYLE_DESERT] = {
        {TRM_SMOOTH_SANDSTONE, TRM_ORANGE_TERRACOTTA, TRM_CYAN_WOOL, STYLE_TILES,
         TRM_CUT_SANDSTONE, TRM_TERRACOTTA, TRM_TERRACOTTA, TRM_SANDSTONE_SLAB, TRM_OAK_FENCE},
        {TRM_QUARTZ_BLOCK, TRM_CUT_SANDSTONE, TRM_BLUE_WOOL, STYLE_SANDSTONE,
         TRM_CHISELED_SANDSTONE, TRM_LIGHT_BLUE_WOOL, TRM_WHITE_TERRACOTTA, TRM_SANDSTONE_SLAB, TRM_OAK_FENCE},
        {TRM_ORANGE_TERRACOTTA, TRM_SMOOTH_SANDSTONE, TRM_GOLD_BLOCK, STYLE_SANDSTONE,
         TRM_CUT_SANDSTONE, TRM_BIRCH_PLANKS, TRM_WHITE_TERRACOTTA, TRM_SANDSTONE_SLAB, TRM_NETHER_BRICK_FENCE},
        {TRM_WHITE_TERRACOTTA, TRM_QUARTZ_BLOCK, TRM_LIGHT_BLUE_WOOL, STYLE_TILES,
         TRM_CUT_SANDSTONE, TRM_SPRUCE_PLANKS, TRM_YELLOW_TERRACOTTA, TRM_QUARTZ_SLAB, TRM_OAK_FENCE},
    },
};

#define STYLE_INK(letter, block) [(letter) - ' '] = (block)

static const trm_block common_inks[TRM_LETTERS] = {
    STYLE_INK('S', TRM_SMOOTH_STONE),    STYLE_INK('#', TRM_STONE_BRICKS),
    STYLE_INK('=', TRM_STONE_BRICK_SLAB), STYLE_INK('a', TRM_CYAN_TERRACOTTA),
    STYLE_INK('Q', TRM_QUARTZ_BLOCK),    STYLE_INK('Y', TRM_YELLOW_WOOL),
    STYLE_INK('g', TRM_GRASS_BLOCK),     STYLE_INK('l', TRM_OAK_LEAVES),
    STYLE_INK('~', TRM_WATER),           STYLE_INK('*', TRM_GLOWSTONE),
    STYLE_INK('G', TRM_GLASS),           STYLE_INK('I', TRM_IRON_BARS),
    STYLE_INK('|', TRM_NETHER_BRICK_FENCE), STYLE_INK('!', TRM_COBBLESTONE_WALL),
    STYLE_INK('_', TRM_OAK_PRESSURE_PLATE), STYLE_INK('-', TRM_OAK_SLAB),
    STYLE_INK('P', TRM_OAK_PLANKS),      STYLE_INK('p', TRM_SPRUCE_PLANKS),
    STYLE_INK('b', TRM_BIRCH_PLANKS),    STYLE_INK('H', TRM_WHITE_WOOL),
    STYLE_INK('X', TRM_BLACK_WOOL),      STYLE_INK('E', TRM_RED_WOOL),
    STYLE_INK('J', TRM_BLUE_WOOL),       STYLE_INK('V', TRM_GREEN_WOOL),
    STYLE_INK('h', TRM_WHITE_CARPET),    STYLE_INK('c', TRM_RED_CARPET),
    STYLE_INK('K', TRM_BOOKSHELF),       STYLE_INK('C', TRM_CRAFTING_TABLE),
    STYLE_INK('U', TRM_FURNACE_SOUTH),   STYLE_INK('u', TRM_CAULDRON),
    STYLE_INK('M', TRM_IRON_BLOCK),      STYLE_INK('k', TRM_YELLOW_TERRACOTTA),
    STYLE_INK('%', TRM_COBWEB),          STYLE_INK('r', TRM_TERRACOTTA),
    STYLE_INK('O', TRM_OAK_DOOR_SOUTH),  STYLE_INK('o', TRM_OAK_DOOR_TOP_SOUTH),
};
// clang-format on

const trm_style *trm_style_for(const trm_lot *lot, trm_style_kind kind) {
    const uint32_t choice = trm_pick_index(trm_city_mix(lot->seed, 'S'), TRM_STYLES_OF_A_KIND);
    return &city_styles[lot->desert ? TRM_STYLE_DESERT : kind][choice];
}

static void set_ink(trm_sheet_painter *painter, char ink, trm_block block) {
    painter->inks[ink - ' '] = block;
}

static void set_facing_inks(trm_sheet_painter *painter, const char inks[4], trm_block northward) {
    for (int32_t facing = 0; facing < 4; facing++)
        set_ink(painter, inks[facing], (trm_block)(northward + facing));
}

void trm_mix_inks(trm_sheet_painter *painter) {
    const trm_city_profile *profile = painter->around->profile;
    const bool desert = trm_own_lot(painter->around)->desert;
    memcpy(painter->inks, common_inks, sizeof common_inks);
    set_facing_inks(painter, "^>v<", TRM_SPRUCE_STAIRS);
    set_facing_inks(painter, "1234", desert ? TRM_SANDSTONE_STAIRS : TRM_STONE_BRICK_STAIRS);
    if (!profile->foliage) {
        set_ink(painter, 'l', TRM_AIR);
        set_ink(painter, 'g', TRM_DIRT);
    }
    if (desert) {
        set_ink(painter, 'S', TRM_SMOOTH_SANDSTONE);
        set_ink(painter, '#', TRM_CUT_SANDSTONE);
        set_ink(painter, '=', TRM_SANDSTONE_SLAB);
    }
    if (!profile->water)
        set_ink(painter, '~', TRM_AIR);
    if (!profile->lights)
        set_ink(painter, '*', TRM_REDSTONE_LAMP);
}

void trm_use_style(trm_sheet_painter *painter, const trm_style *style) {
    set_ink(painter, 'W', style->wall);
    set_ink(painter, 'T', style->trim);
    set_ink(painter, 'A', style->accent);
    set_ink(painter, 'R', style->roof);
    set_ink(painter, 'B', style->base);
    set_ink(painter, 'F', style->floor);
    set_ink(painter, 'D', style->deck);
    set_ink(painter, 't', style->slab);
    set_ink(painter, 'f', style->railing);
    set_facing_inks(painter, "nesw", style->roof_stairs);
}

void trm_choose_paint(trm_sheet_painter *painter, uint32_t bits) {
    static const trm_block paints[] = {TRM_RED_WOOL,   TRM_BLUE_WOOL,       TRM_YELLOW_WOOL,
                                       TRM_GREEN_WOOL, TRM_LIGHT_BLUE_WOOL, TRM_ORANGE_WOOL,
                                       TRM_CYAN_WOOL,  TRM_RED_WOOL};
    set_ink(painter, 'Z', paints[trm_pick_index(bits, TRM_COUNT(paints))]);
}
