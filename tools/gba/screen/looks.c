#include "tools/gba/screen/looks.h"

#define CLASSIC_BIOMES 32

typedef struct block_rule {
    const char *patterns;
    uint8_t hue, look;
} block_rule;

/* The first that fits counts. */
static const block_rule block_rules[] = {
    {"air", HUE_NIGHT, LOOK_NONE},
    {"stone infested_stone", HUE_STONE, LOOK_STONE},
    {"water", HUE_WATER, LOOK_WATER},
    {"lava", HUE_LAVA, LOOK_LAVA},
    {"dirt farmland terracotta", HUE_DIRT, LOOK_DIRT},
    {"grass_block", HUE_GRASS, LOOK_GRASS},
    {"short_grass fern", HUE_GRASS, LOOK_TUFT},
    {"mycelium", HUE_MYCELIUM, LOOK_MYCELIUM},
    {"bedrock", HUE_BEDROCK, LOOK_BEDROCK},
    {"sand", HUE_SAND, LOOK_SAND},
    {"gravel clay", HUE_GRAVEL, LOOK_GRAVEL},
    {"snow", HUE_SNOW, LOOK_SNOW_LAYER},
    {"ice", HUE_ICE, LOOK_ICE},
    {"spruce_leaves", HUE_SPRUCE, LOOK_SPRUCE_LEAVES},
    {"birch_leaves", HUE_BIRCH, LOOK_BIRCH_LEAVES},
    {"jungle_leaves", HUE_JUNGLE, LOOK_JUNGLE_LEAVES},
    {"*_leaves", HUE_OAK, LOOK_OAK_LEAVES},
    {"birch_log", HUE_SNOW, LOOK_BIRCH_LOG},
    {"*_log", HUE_BARK, LOOK_LOG},
    {"vine lily_pad", HUE_OAK, LOOK_NONE},
    {"coal_ore black_wool", HUE_COAL, LOOK_COAL},
    {"iron_ore", HUE_IRON, LOOK_IRON},
    {"gold_ore", HUE_YELLOW, LOOK_GOLD},
    {"redstone_ore", HUE_RED, LOOK_REDSTONE},
    {"lapis_ore", HUE_BLUE, LOOK_LAPIS},
    {"diamond_ore", HUE_DIAMOND, LOOK_DIAMOND},
    {"emerald_ore end_portal_frame", HUE_EMERALD, LOOK_DIAMOND},
    {"obsidian spawner", HUE_OBSIDIAN, LOOK_OBSIDIAN},
    {"cactus", HUE_OAK, LOOK_CACTUS},
    {"poppy", HUE_RED, LOOK_POPPY},
    {"dandelion", HUE_YELLOW, LOOK_DANDELION},
    {"wheat", HUE_YELLOW, LOOK_STALKS},
    {"sugar_cane", HUE_BIRCH, LOOK_STALKS},
    {"carrots potatoes", HUE_JUNGLE, LOOK_TUFT},
    {"red_mushroom", HUE_RED, LOOK_MUSHROOM},
    {"brown_mushroom", HUE_PLANKS, LOOK_MUSHROOM},
    {"dead_bush cocoa", HUE_BARK, LOOK_TWIGS},
    {"*torch fire", HUE_FLAME, LOOK_TORCH},
    {"glowstone", HUE_YELLOW, LOOK_GLOWSTONE},
    {"*sandstone*", HUE_SANDSTONE, LOOK_SANDSTONE},
    {"*glass*", HUE_ICE, LOOK_GLASS},
    {"*rail", HUE_IRON, LOOK_NONE},
    {"cobweb", HUE_SNOW, LOOK_LATTICE},
    {"*_door ladder", HUE_PLANKS, LOOK_LATTICE},
    {"spruce_*", HUE_BARK, LOOK_PLANKS},
    {"oak_* birch_* crafting_table brown_*", HUE_PLANKS, LOOK_PLANKS},
    {"chest bookshelf", HUE_ORANGE, LOOK_CHEST},
    {"mossy_*", HUE_MOSS, LOOK_MOSSY},
    {"cobblestone*", HUE_MASONRY, LOOK_COBBLESTONE},
    {"brick*", HUE_IRON, LOOK_BRICKS},
    {"quartz_* white_* snow_block mushroom_stem", HUE_SNOW, LOOK_SNOW},
    {"red_* tnt", HUE_RED, LOOK_RED},
    {"orange_* pumpkin", HUE_ORANGE, LOOK_ORANGE},
    {"blue_*", HUE_BLUE, LOOK_BLUE},
    {"*", HUE_MASONRY, LOOK_STONE_BRICKS},
};

typedef struct biome_rule {
    const char *patterns;
    uint8_t cover, grass;
} biome_rule;

static const biome_rule biome_rules[] = {
    {"ocean", HUE_DEEP_WATER, HUE_GRASS},
    {"river", HUE_WATER, HUE_GRASS},
    {"desert beach", HUE_SAND, HUE_GRASS},
    {"desert_hills", HUE_SANDSTONE, HUE_GRASS},
    {"extreme_hills", HUE_MOSS, HUE_COOL_GRASS},
    {"extreme_hills_edge", HUE_COOL_GRASS, HUE_COOL_GRASS},
    {"forest*", HUE_OAK, HUE_LUSH_GRASS},
    {"taiga*", HUE_SPRUCE, HUE_COOL_GRASS},
    {"swamp*", HUE_SWAMP_GRASS, HUE_SWAMP_GRASS},
    {"frozen_*", HUE_ICE, HUE_COOL_GRASS},
    {"ice_*", HUE_SNOW, HUE_COOL_GRASS},
    {"mushroom_*", HUE_MYCELIUM, HUE_LUSH_GRASS},
    {"jungle*", HUE_JUNGLE, HUE_LUSH_GRASS},
    {"*", HUE_GRASS, HUE_GRASS},
};

/* Each holds the index of a rule plus one, once that has been searched for. */
static uint8_t rule_of_block[256];
static uint8_t rule_of_biome[CLASSIC_BIOMES];

static uint8_t find_block_rule(const char *name) {
    uint8_t rule = 0;
    while (!trm_name_matches(name, block_rules[rule].patterns))
        rule++;
    return rule;
}

look look_of_state(trm_state state) {
    const char *const name = trm_state_block(state);
    const look found = (look)block_rules[find_block_rule(name ? name : "unknown")].look;
    const trm_block_kind kind = trm_state_kind(state);
    /* A cube stops the player, and a button or a pressure plate must not. */
    return found < CUBE_LOOKS && !trm_is_solid(kind) && !trm_is_liquid(kind) ? LOOK_NONE : found;
}

static const biome_rule *biome_rule_of(uint8_t biome) {
    uint8_t *const known = &rule_of_biome[biome % CLASSIC_BIOMES];
    if (*known == 0)
        while (!trm_name_matches(trm_biome_name(biome), biome_rules[(*known)++].patterns)) {
        }
    return &biome_rules[*known - 1];
}

hue hue_of_block(trm_block block, uint8_t biome) {
    if (rule_of_block[block] == 0)
        rule_of_block[block] =
            (uint8_t)(find_block_rule(trm_block_name(&trm_classic_palette, block)) + 1);
    const hue of = (hue)block_rules[rule_of_block[block] - 1].hue;
    return of == HUE_GRASS ? (hue)biome_rule_of(biome)->grass : of;
}

hue hue_of_biome(uint8_t biome) {
    return (hue)biome_rule_of(biome)->cover;
}
