#include "tools/gba/colours.h"

#include "gen/biome/biome.h"
#include "gen/block/classic_blocks.h"
#include "tools/gba/hardware.h"

typedef struct ramp {
    uint32_t darkest, lightest;
} ramp;

static const ramp ramps[HUE_COUNT] = {
    [HUE_NIGHT] = {0x0A0E1A, 0x34466A},       [HUE_CAVE] = {0x0C0A14, 0x383244},
    [HUE_HIGH_SKY] = {0x4C88E0, 0x80B8F4},    [HUE_LOW_SKY] = {0x8AC0F6, 0xD0ECFC},
    [HUE_DEEP_WATER] = {0x102860, 0x1E4C9C},  [HUE_WATER] = {0x2256A8, 0x58B0DC},
    [HUE_LAVA] = {0xB02808, 0xFFB030},        [HUE_STONE] = {0x3E3E4C, 0xA8A8AC},
    [HUE_BEDROCK] = {0x141418, 0x505058},     [HUE_GRAVEL] = {0x504848, 0xC0B4A8},
    [HUE_DIRT] = {0x402A20, 0xB08050},        [HUE_SAND] = {0x988058, 0xFFF4C0},
    [HUE_SANDSTONE] = {0x785C38, 0xF0D490},   [HUE_SNOW] = {0x8098C0, 0xFFFFFF},
    [HUE_ICE] = {0x5880C0, 0xC8E8FF},         [HUE_GRASS] = {0x386030, 0xB0DC68},
    [HUE_LUSH_GRASS] = {0x28582C, 0x90D858},  [HUE_COOL_GRASS] = {0x305444, 0xA0CC88},
    [HUE_SWAMP_GRASS] = {0x303C24, 0x909C54}, [HUE_OAK] = {0x103820, 0x60B03C},
    [HUE_SPRUCE] = {0x0C2C28, 0x488460},      [HUE_BIRCH] = {0x304C20, 0xA0C458},
    [HUE_JUNGLE] = {0x0C4020, 0x50CC30},      [HUE_MYCELIUM] = {0x483858, 0xB8A0C0},
    [HUE_BARK] = {0x2C1C14, 0x8C6438},        [HUE_PLANKS] = {0x604020, 0xE8B870},
    [HUE_MASONRY] = {0x485468, 0xDCE4EC},     [HUE_MOSS] = {0x344838, 0xA0C090},
    [HUE_COAL] = {0x101014, 0x38383C},        [HUE_IRON] = {0x705040, 0xF8C8A0},
    [HUE_YELLOW] = {0x887018, 0xFFF050},      [HUE_ORANGE] = {0x783810, 0xFFA038},
    [HUE_RED] = {0x601018, 0xFF4840},         [HUE_BLUE] = {0x142068, 0x4070F8},
    [HUE_DIAMOND] = {0x207880, 0x90FFF8},     [HUE_EMERALD] = {0x106038, 0x50F8A0},
    [HUE_OBSIDIAN] = {0x100820, 0x503880},    [HUE_FLAME] = {0xF8A828, 0xFFF8B0},
};
_Static_assert((HUE_COUNT * SHADES) <= PULSING_INK, "the ramps must fit in the palette");

#define FACINGS(block, of) [block] = (of), (of), (of), (of)

/* A block that is not listed is masonry. */
static const uint8_t block_hues[256] = {
    [TRM_WATER] = HUE_WATER,
    [TRM_LAVA] = HUE_LAVA,
    [TRM_STONE] = HUE_STONE,
    [TRM_INFESTED_STONE] = HUE_STONE,
    [TRM_DIRT] = HUE_DIRT,
    [TRM_FARMLAND] = HUE_DIRT,
    [TRM_GRASS_BLOCK] = HUE_GRASS,
    [TRM_SHORT_GRASS] = HUE_GRASS,
    [TRM_FERN] = HUE_GRASS,
    [TRM_MYCELIUM] = HUE_MYCELIUM,
    [TRM_BEDROCK] = HUE_BEDROCK,
    [TRM_SAND] = HUE_SAND,
    [TRM_GRAVEL] = HUE_GRAVEL,
    [TRM_CLAY] = HUE_GRAVEL,
    [TRM_SANDSTONE] = HUE_SANDSTONE,
    [TRM_SANDSTONE_SLAB] = HUE_SANDSTONE,
    [TRM_CUT_SANDSTONE] = HUE_SANDSTONE,
    [TRM_CHISELED_SANDSTONE] = HUE_SANDSTONE,
    [TRM_SMOOTH_SANDSTONE] = HUE_SANDSTONE,
    FACINGS(TRM_SANDSTONE_STAIRS, HUE_SANDSTONE),
    [TRM_OBSIDIAN] = HUE_OBSIDIAN,
    [TRM_SPAWNER] = HUE_OBSIDIAN,
    [TRM_COAL_ORE] = HUE_COAL,
    [TRM_BLACK_WOOL] = HUE_COAL,
    [TRM_IRON_ORE] = HUE_IRON,
    [TRM_RAIL_X] = HUE_IRON,
    [TRM_RAIL_Z] = HUE_IRON,
    [TRM_GOLD_ORE] = HUE_YELLOW,
    [TRM_DANDELION] = HUE_YELLOW,
    [TRM_WHEAT] = HUE_YELLOW,
    [TRM_REDSTONE_ORE] = HUE_RED,
    [TRM_POPPY] = HUE_RED,
    [TRM_RED_MUSHROOM] = HUE_RED,
    [TRM_RED_MUSHROOM_BLOCK] = HUE_RED,
    [TRM_TNT] = HUE_RED,
    [TRM_BOOKSHELF] = HUE_ORANGE,
    [TRM_PUMPKIN] = HUE_ORANGE,
    [TRM_ORANGE_WOOL] = HUE_ORANGE,
    FACINGS(TRM_CHEST, HUE_ORANGE),
    [TRM_DIAMOND_ORE] = HUE_DIAMOND,
    [TRM_LAPIS_ORE] = HUE_BLUE,
    [TRM_BLUE_WOOL] = HUE_BLUE,
    [TRM_EMERALD_ORE] = HUE_EMERALD,
    FACINGS(TRM_PORTAL_FRAME, HUE_EMERALD),
    FACINGS(TRM_PORTAL_FRAME_EYE, HUE_EMERALD),
    [TRM_ICE] = HUE_ICE,
    [TRM_GLASS] = HUE_ICE,
    [TRM_GLASS_PANE] = HUE_ICE,
    [TRM_SNOW] = HUE_SNOW,
    [TRM_COBWEB] = HUE_SNOW,
    [TRM_BIRCH_LOG] = HUE_SNOW,
    [TRM_MUSHROOM_STEM] = HUE_SNOW,
    [TRM_FIRE] = HUE_FLAME,
    [TRM_TORCH] = HUE_FLAME,
    FACINGS(TRM_WALL_TORCH, HUE_FLAME),
    [TRM_OAK_LOG] = HUE_BARK,
    [TRM_OAK_LOG_X] = HUE_BARK,
    [TRM_OAK_LOG_Z] = HUE_BARK,
    [TRM_SPRUCE_LOG] = HUE_BARK,
    [TRM_JUNGLE_LOG] = HUE_BARK,
    [TRM_SPRUCE_PLANKS] = HUE_BARK,
    [TRM_DEAD_BUSH] = HUE_BARK,
    FACINGS(TRM_SPRUCE_STAIRS, HUE_BARK),
    FACINGS(TRM_COCOA, HUE_BARK),
    [TRM_OAK_LEAVES] = HUE_OAK,
    [TRM_CACTUS] = HUE_OAK,
    [TRM_LILY_PAD] = HUE_OAK,
    FACINGS(TRM_VINE, HUE_OAK),
    [TRM_SPRUCE_LEAVES] = HUE_SPRUCE,
    [TRM_BIRCH_LEAVES] = HUE_BIRCH,
    [TRM_SUGAR_CANE] = HUE_BIRCH,
    [TRM_YOUNG_WHEAT] = HUE_BIRCH,
    [TRM_JUNGLE_LEAVES] = HUE_JUNGLE,
    [TRM_YOUNG_CARROTS] = HUE_JUNGLE,
    [TRM_CARROTS] = HUE_JUNGLE,
    [TRM_YOUNG_POTATOES] = HUE_JUNGLE,
    [TRM_POTATOES] = HUE_JUNGLE,
    [TRM_BROWN_MUSHROOM] = HUE_PLANKS,
    [TRM_BROWN_MUSHROOM_BLOCK] = HUE_PLANKS,
    [TRM_OAK_PLANKS] = HUE_PLANKS,
    [TRM_OAK_SLAB] = HUE_PLANKS,
    [TRM_OAK_FENCE] = HUE_PLANKS,
    [TRM_OAK_PRESSURE_PLATE] = HUE_PLANKS,
    [TRM_CRAFTING_TABLE] = HUE_PLANKS,
    FACINGS(TRM_OAK_STAIRS, HUE_PLANKS),
    FACINGS(TRM_OAK_DOOR, HUE_PLANKS),
    FACINGS(TRM_OAK_DOOR_TOP, HUE_PLANKS),
    FACINGS(TRM_LADDER, HUE_PLANKS),
    [TRM_MOSSY_COBBLESTONE] = HUE_MOSS,
    [TRM_MOSSY_STONE_BRICKS] = HUE_MOSS,
    FACINGS(TRM_BRICK_STAIRS, HUE_IRON),
    FACINGS(TRM_QUARTZ_STAIRS, HUE_SNOW),
    FACINGS(TRM_RAIL_UP, HUE_IRON),
    FACINGS(TRM_RAIL_NORTH_EAST, HUE_IRON),
    [TRM_POWERED_RAIL_X] = HUE_IRON,
    [TRM_POWERED_RAIL_Z] = HUE_IRON,
    [TRM_QUARTZ_BLOCK] = HUE_SNOW,
    [TRM_QUARTZ_PILLAR] = HUE_SNOW,
    [TRM_QUARTZ_SLAB] = HUE_SNOW,
    [TRM_WHITE_WOOL] = HUE_SNOW,
    [TRM_BRICKS] = HUE_IRON,
    [TRM_TERRACOTTA] = HUE_DIRT,
    [TRM_WHITE_TERRACOTTA] = HUE_IRON,
    [TRM_ORANGE_TERRACOTTA] = HUE_ORANGE,
    [TRM_LIGHT_BLUE_TERRACOTTA] = HUE_MYCELIUM,
    [TRM_YELLOW_TERRACOTTA] = HUE_YELLOW,
    [TRM_CYAN_TERRACOTTA] = HUE_BEDROCK,
    [TRM_GREEN_TERRACOTTA] = HUE_SWAMP_GRASS,
    [TRM_RED_TERRACOTTA] = HUE_RED,
    [TRM_LIGHT_BLUE_WOOL] = HUE_ICE,
    [TRM_YELLOW_WOOL] = HUE_YELLOW,
    [TRM_GRAY_WOOL] = HUE_BEDROCK,
    [TRM_LIGHT_GRAY_WOOL] = HUE_STONE,
    [TRM_CYAN_WOOL] = HUE_DIAMOND,
    [TRM_GREEN_WOOL] = HUE_OAK,
    [TRM_RED_WOOL] = HUE_RED,
    [TRM_BIRCH_PLANKS] = HUE_SAND,
    [TRM_REDSTONE_BLOCK] = HUE_RED,
    [TRM_RED_CARPET] = HUE_RED,
};

typedef struct biome_look {
    uint8_t cover, grass;
} biome_look;

static const biome_look biome_looks[TRM_BIOME_COUNT] = {
    [TRM_OCEAN] = {HUE_DEEP_WATER, HUE_GRASS},
    [TRM_PLAINS] = {HUE_GRASS, HUE_GRASS},
    [TRM_DESERT] = {HUE_SAND, HUE_GRASS},
    [TRM_EXTREME_HILLS] = {HUE_MOSS, HUE_COOL_GRASS},
    [TRM_FOREST] = {HUE_OAK, HUE_LUSH_GRASS},
    [TRM_TAIGA] = {HUE_SPRUCE, HUE_COOL_GRASS},
    [TRM_SWAMP] = {HUE_SWAMP_GRASS, HUE_SWAMP_GRASS},
    [TRM_RIVER] = {HUE_WATER, HUE_GRASS},
    [TRM_FROZEN_OCEAN] = {HUE_ICE, HUE_COOL_GRASS},
    [TRM_FROZEN_RIVER] = {HUE_ICE, HUE_COOL_GRASS},
    [TRM_ICE_PLAINS] = {HUE_SNOW, HUE_COOL_GRASS},
    [TRM_ICE_MOUNTAINS] = {HUE_SNOW, HUE_COOL_GRASS},
    [TRM_MUSHROOM_ISLAND] = {HUE_MYCELIUM, HUE_LUSH_GRASS},
    [TRM_MUSHROOM_SHORE] = {HUE_MYCELIUM, HUE_LUSH_GRASS},
    [TRM_BEACH] = {HUE_SAND, HUE_GRASS},
    [TRM_DESERT_HILLS] = {HUE_SANDSTONE, HUE_GRASS},
    [TRM_FOREST_HILLS] = {HUE_OAK, HUE_LUSH_GRASS},
    [TRM_TAIGA_HILLS] = {HUE_SPRUCE, HUE_COOL_GRASS},
    [TRM_EXTREME_HILLS_EDGE] = {HUE_COOL_GRASS, HUE_COOL_GRASS},
    [TRM_JUNGLE] = {HUE_JUNGLE, HUE_LUSH_GRASS},
    [TRM_JUNGLE_HILLS] = {HUE_JUNGLE, HUE_LUSH_GRASS},
};

/* The way from dark to light in 16ths: steep at first, so that shade 0 can be a backdrop. */
static const uint8_t ramp_positions[SHADES] = {0, 5, 8, 11, 14, 16};

static uint16_t shade_colour(hue of, uint32_t shade) {
    const uint32_t light = ramp_positions[shade];
    uint32_t rgb = 0;
    for (uint32_t channel = 0xFF; channel <= 0xFF0000; channel <<= 8) {
        const uint32_t sum =
            (ramps[of].darkest & channel) * (16 - light) + (ramps[of].lightest & channel) * light;
        rgb |= sum / 16 & channel;
    }
    return screen_colour(rgb);
}

void colours_init(void) {
    for (uint32_t of = 0; of < HUE_COUNT; of++)
        for (uint32_t shade = 0; shade < SHADES; shade++)
            BITMAP_PALETTE[of * SHADES + shade] = shade_colour((hue)of, shade);
}

static void rotate_ramp(hue of) {
    volatile uint16_t *const shades = &BITMAP_PALETTE[ink(of, 0)];
    const uint16_t first = shades[1];
    for (int32_t shade = 1; shade < SHADES - 1; shade++)
        shades[shade] = shades[shade + 1];
    shades[SHADES - 1] = first;
}

void colours_animate(uint32_t frame) {
    const uint32_t level = 15 + (uint32_t)trm_abs((int32_t)(frame & 31) - 16);
    BITMAP_PALETTE[PULSING_INK] = (uint16_t)(31 | level << 5 | (level - 15) << 10);
    if (frame % 16 == 0) {
        rotate_ramp(HUE_LAVA);
        rotate_ramp(HUE_FLAME);
    }
}

hue hue_of_block(trm_block block, uint8_t biome) {
    const hue of = (hue)block_hues[block];
    if (of == HUE_GRASS)
        return (hue)biome_looks[biome].grass;
    return of == HUE_NIGHT ? HUE_MASONRY : of;
}

hue hue_of_biome(uint8_t biome) {
    return (hue)biome_looks[biome].cover;
}
