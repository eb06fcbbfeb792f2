#include "tools/pack/source/game_tags.h"

#include "structures/sets/registry.h"

#include <string.h>

typedef struct named_list {
    const char *name, *members;
} named_list;

/* Those that neither the table of biomes nor the catalogue of structures has. */
static const named_list biome_tags[] = {
    {"mineshaft_blocking", "deep_dark"},
    {"required_ocean_monument_surrounding", "#is_ocean #is_river"},
    {"snow_golem_melts",
     "badlands basalt_deltas crimson_forest desert eroded_badlands nether_wastes savanna "
     "savanna_plateau soul_sand_valley warped_forest windswept_savanna wooded_badlands"},
    {"spawns_cold_variant_frogs",
     "#is_end deep_dark deep_frozen_ocean frozen_ocean frozen_peaks frozen_river grove "
     "ice_spikes jagged_peaks snowy_beach snowy_plains snowy_slopes snowy_taiga"},
    {"spawns_gold_rabbits", "desert"},
    {"spawns_snow_foxes",
     "frozen_ocean frozen_peaks frozen_river grove ice_spikes jagged_peaks snowy_beach "
     "snowy_plains snowy_slopes snowy_taiga"},
    {"spawns_warm_variant_frogs",
     "#is_badlands #is_jungle #is_nether #is_savanna desert mangrove_swamp warm_ocean"},
    {"spawns_white_rabbits",
     "frozen_ocean frozen_peaks frozen_river grove ice_spikes jagged_peaks snowy_beach "
     "snowy_plains snowy_slopes snowy_taiga"},
    {NULL, NULL},
};

/* Those that processors commonly test for. */
static const named_list block_tags[] = {
    {"air", "air cave_air void_air"},
    {"ancient_city_replaceable",
     "cobbled_deepslate cracked_deepslate_bricks cracked_deepslate_tiles deepslate "
     "deepslate_brick_slab deepslate_brick_stairs deepslate_brick_wall deepslate_bricks "
     "deepslate_tile_slab deepslate_tile_wall deepslate_tiles gray_wool"},
    {"base_stone_nether", "basalt blackstone netherrack"},
    {"base_stone_overworld", "andesite deepslate diorite granite stone tuff"},
    {"deepslate_ore_replaceables", "deepslate tuff"},
    {"dirt", "coarse_dirt dirt grass_block moss_block mud muddy_mangrove_roots mycelium podzol "
             "rooted_dirt"},
    {"doors",
     "acacia_door bamboo_door birch_door cherry_door copper_door crimson_door dark_oak_door "
     "exposed_copper_door iron_door jungle_door mangrove_door oak_door oxidized_copper_door "
     "spruce_door warped_door waxed_copper_door waxed_exposed_copper_door "
     "waxed_oxidized_copper_door waxed_weathered_copper_door weathered_copper_door"},
    {"features_cannot_replace",
     "bedrock chest end_portal_frame reinforced_deepslate spawner trial_spawner vault"},
    {"fences",
     "acacia_fence bamboo_fence birch_fence cherry_fence crimson_fence dark_oak_fence "
     "jungle_fence mangrove_fence nether_brick_fence oak_fence spruce_fence warped_fence"},
    {"ice", "blue_ice frosted_ice ice packed_ice"},
    {"leaves", "acacia_leaves azalea_leaves birch_leaves cherry_leaves dark_oak_leaves "
               "flowering_azalea_leaves jungle_leaves mangrove_leaves oak_leaves spruce_leaves"},
    {"logs",
     "acacia_log acacia_wood birch_log birch_wood cherry_log cherry_wood crimson_hyphae "
     "crimson_stem dark_oak_log dark_oak_wood jungle_log jungle_wood mangrove_log mangrove_wood "
     "oak_log oak_wood spruce_log spruce_wood stripped_acacia_log stripped_acacia_wood "
     "stripped_birch_log stripped_birch_wood stripped_cherry_log stripped_cherry_wood "
     "stripped_crimson_hyphae stripped_crimson_stem stripped_dark_oak_log stripped_dark_oak_wood "
     "stripped_jungle_log stripped_jungle_wood stripped_mangrove_log stripped_mangrove_wood "
     "stripped_oak_log stripped_oak_wood stripped_spruce_log stripped_spruce_wood "
     "stripped_warped_hyphae stripped_warped_stem warped_hyphae warped_stem"},
    {"nylium", "crimson_nylium warped_nylium"},
    {"planks",
     "acacia_planks bamboo_planks birch_planks cherry_planks crimson_planks dark_oak_planks "
     "jungle_planks mangrove_planks oak_planks spruce_planks warped_planks"},
    {"replaceable",
     "air bubble_column cave_air crimson_roots dead_bush fern fire glow_lichen hanging_roots "
     "large_fern lava light nether_sprouts seagrass short_grass snow soul_fire structure_void "
     "tall_grass tall_seagrass vine void_air warped_roots water"},
    {"sand", "red_sand sand suspicious_sand"},
    {"slabs",
     "acacia_slab andesite_slab bamboo_mosaic_slab bamboo_slab birch_slab blackstone_slab "
     "brick_slab cherry_slab cobbled_deepslate_slab cobblestone_slab crimson_slab "
     "cut_copper_slab cut_red_sandstone_slab cut_sandstone_slab dark_oak_slab "
     "dark_prismarine_slab deepslate_brick_slab deepslate_tile_slab diorite_slab "
     "end_stone_brick_slab exposed_cut_copper_slab granite_slab jungle_slab mangrove_slab "
     "mossy_cobblestone_slab mossy_stone_brick_slab mud_brick_slab nether_brick_slab oak_slab "
     "oxidized_cut_copper_slab petrified_oak_slab polished_andesite_slab "
     "polished_blackstone_brick_slab polished_blackstone_slab polished_deepslate_slab "
     "polished_diorite_slab polished_granite_slab polished_tuff_slab prismarine_brick_slab "
     "prismarine_slab purpur_slab quartz_slab red_nether_brick_slab red_sandstone_slab "
     "sandstone_slab smooth_quartz_slab smooth_red_sandstone_slab smooth_sandstone_slab "
     "smooth_stone_slab spruce_slab stone_brick_slab stone_slab tuff_brick_slab tuff_slab "
     "warped_slab waxed_cut_copper_slab waxed_exposed_cut_copper_slab "
     "waxed_oxidized_cut_copper_slab waxed_weathered_cut_copper_slab weathered_cut_copper_slab"},
    {"snow", "powder_snow snow snow_block"},
    {"stairs",
     "acacia_stairs andesite_stairs bamboo_mosaic_stairs bamboo_stairs birch_stairs "
     "blackstone_stairs brick_stairs cherry_stairs cobbled_deepslate_stairs cobblestone_stairs "
     "crimson_stairs cut_copper_stairs dark_oak_stairs dark_prismarine_stairs "
     "deepslate_brick_stairs deepslate_tile_stairs diorite_stairs end_stone_brick_stairs "
     "exposed_cut_copper_stairs granite_stairs jungle_stairs mangrove_stairs "
     "mossy_cobblestone_stairs mossy_stone_brick_stairs mud_brick_stairs nether_brick_stairs "
     "oak_stairs oxidized_cut_copper_stairs polished_andesite_stairs "
     "polished_blackstone_brick_stairs polished_blackstone_stairs polished_deepslate_stairs "
     "polished_diorite_stairs polished_granite_stairs polished_tuff_stairs "
     "prismarine_brick_stairs prismarine_stairs purpur_stairs quartz_stairs "
     "red_nether_brick_stairs red_sandstone_stairs sandstone_stairs smooth_quartz_stairs "
     "smooth_red_sandstone_stairs smooth_sandstone_stairs spruce_stairs stone_brick_stairs "
     "stone_stairs tuff_brick_stairs tuff_stairs warped_stairs waxed_cut_copper_stairs "
     "waxed_exposed_cut_copper_stairs waxed_oxidized_cut_copper_stairs "
     "waxed_weathered_cut_copper_stairs weathered_cut_copper_stairs"},
    {"stone_bricks", "chiseled_stone_bricks cracked_stone_bricks mossy_stone_bricks stone_bricks"},
    {"stone_ore_replaceables", "andesite diorite granite stone"},
    {"terracotta",
     "black_terracotta blue_terracotta brown_terracotta cyan_terracotta gray_terracotta "
     "green_terracotta light_blue_terracotta light_gray_terracotta lime_terracotta "
     "magenta_terracotta orange_terracotta pink_terracotta purple_terracotta red_terracotta "
     "terracotta white_terracotta yellow_terracotta"},
    {"trail_ruins_replaceable", "gravel"},
    {"trapdoors",
     "acacia_trapdoor bamboo_trapdoor birch_trapdoor cherry_trapdoor copper_trapdoor "
     "crimson_trapdoor dark_oak_trapdoor exposed_copper_trapdoor iron_trapdoor jungle_trapdoor "
     "mangrove_trapdoor oak_trapdoor oxidized_copper_trapdoor spruce_trapdoor warped_trapdoor "
     "waxed_copper_trapdoor waxed_exposed_copper_trapdoor waxed_oxidized_copper_trapdoor "
     "waxed_weathered_copper_trapdoor weathered_copper_trapdoor"},
    {"walls",
     "andesite_wall blackstone_wall brick_wall cobbled_deepslate_wall cobblestone_wall "
     "deepslate_brick_wall deepslate_tile_wall diorite_wall end_stone_brick_wall granite_wall "
     "mossy_cobblestone_wall mossy_stone_brick_wall mud_brick_wall nether_brick_wall "
     "polished_blackstone_brick_wall polished_blackstone_wall polished_deepslate_wall "
     "polished_tuff_wall prismarine_wall red_nether_brick_wall red_sandstone_wall sandstone_wall "
     "stone_brick_wall tuff_brick_wall tuff_wall"},
    {"wool", "black_wool blue_wool brown_wool cyan_wool gray_wool green_wool light_blue_wool "
             "light_gray_wool lime_wool magenta_wool orange_wool pink_wool purple_wool red_wool "
             "white_wool yellow_wool"},
    {NULL, NULL},
};

/* In the order of trm_biome_tag, as far as they are the game's. */
static const char *const game_biome_tags[] = {
    "is_overworld", "is_nether", "is_end",      "is_ocean",    "is_deep_ocean",
    "is_river",     "is_beach",  "is_mountain", "is_badlands", "is_hill",
    "is_taiga",     "is_jungle", "is_forest",   "is_savanna"};

_Static_assert(TRM_COUNT(game_biome_tags) == TRM_IS_SAVANNA + 1 - TRM_IS_OVERWORLD,
               "a name for each");

static const char *find_list(const named_list *list, const char *name) {
    while (list->name && strcmp(list->name, name) != 0)
        list++;
    return list->members;
}

const char *game_structure_id(size_t index) {
    return index < trm_game_catalogue.type_count ? trm_game_catalogue.types[index].name : NULL;
}

const char *game_structure_tag(const char *id, memory_pool *pool) {
    static const named_list renamed[] = {{"fortress", "nether_fortress"},
                                         {"jungle_pyramid", "jungle_temple"},
                                         {"mansion", "woodland_mansion"},
                                         {"monument", "ocean_monument"},
                                         {"ruined_portal", "ruined_portal_standard"},
                                         {NULL, NULL}};
    const char *const other = find_list(renamed, id);
    return pool_print(pool, "has_structure/%s", other ? other : id);
}

static const char *with_biomes(const char *text, const trm_biome_entry *list, memory_pool *pool) {
    for (size_t i = 0; i < TRM_COUNT(trm_modern_biomes); i++)
        if (trm_modern_biomes[i].name && trm_biome_is_listed(&trm_modern_biomes[i], list))
            text = pool_print(pool, "%s %s", text, trm_modern_biomes[i].name);
    return text;
}

/* The game's tags stay tags, unless something is taken out of them. */
static const char *text_of_list(const trm_biome_entry *list, memory_pool *pool) {
    const char *text = "";
    for (const trm_biome_entry *entry = list; *entry != TRM_END_OF_BIOMES; entry++) {
        const size_t tag = (size_t)*entry - TRM_IS_OVERWORLD;
        if (*entry == TRM_EXCEPT)
            return with_biomes("", list, pool) + 1;
        text = tag < TRM_COUNT(game_biome_tags)
                   ? pool_print(pool, "%s #%s", text, game_biome_tags[tag])
                   : with_biomes(text, TRM_BIOMES(*entry), pool);
    }
    return text + 1;
}

static const char *game_biome_tag(const char *tag, memory_pool *pool) {
    if (strcmp(tag, "is_ocean") == 0)
        return with_biomes("#is_deep_ocean",
                           TRM_BIOMES(TRM_IS_OCEAN, TRM_EXCEPT, TRM_IS_DEEP_OCEAN), pool);
    for (size_t i = 0; i < TRM_COUNT(game_biome_tags); i++)
        if (strcmp(tag, game_biome_tags[i]) == 0)
            return with_biomes("", TRM_BIOMES((trm_biome_entry)(TRM_IS_OVERWORLD + i)), pool) + 1;
    for (size_t i = 0; game_structure_id(i); i++)
        if (strcmp(tag, game_structure_tag(game_structure_id(i), pool)) == 0)
            return text_of_list(trm_game_catalogue.types[i].biomes, pool);
    for (size_t i = 0; i < trm_game_catalogue.set_count; i++)
        if (strcmp(tag, "stronghold_biased_to") == 0 &&
            trm_game_catalogue.sets[i].members->type == TRM_STRONGHOLD)
            return text_of_list(trm_game_catalogue.sets[i].placement.preferred, pool);
    return find_list(biome_tags, tag);
}

const char *game_tag(resource_kind kind, const char *tag, memory_pool *pool) {
    if (kind == RESOURCE_BIOME_TAG)
        return game_biome_tag(tag, pool);
    return kind == RESOURCE_BLOCK_TAG ? find_list(block_tags, tag) : NULL;
}
