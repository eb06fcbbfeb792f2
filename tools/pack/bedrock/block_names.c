#include "tools/pack/bedrock/blocks.h"

#include "gen/core/fixed.h"
#include "tools/pack/bedrock/words.h"

#include <inttypes.h>
#include <string.h>

static const char renamed[] =
    "azalea_leaves_flowered:flowering_azalea_leaves beetroot:beetroots brick_block:bricks "
    "cave_vines_body_with_berries:cave_vines_plant[berries=true] "
    "cave_vines_head_with_berries:cave_vines[berries=true] darkoak_standing_sign:dark_oak_sign "
    "darkoak_wall_sign:dark_oak_wall_sign "
    "daylight_detector_inverted:daylight_detector[inverted=true] "
    "deadbush:dead_bush dirt_with_roots:rooted_dirt end_brick_stairs:end_stone_brick_stairs "
    "end_bricks:end_stone_bricks fence_gate:oak_fence_gate flowing_lava:lava flowing_water:water "
    "frog_spawn:frogspawn golden_rail:powered_rail grass:grass_block grass_path:dirt_path "
    "hardened_clay:terracotta iron_chain:chain light_block:light lava_cauldron:cauldron "
    "lit_blast_furnace:blast_furnace[lit=true] lit_furnace:furnace[lit=true] "
    "lit_deepslate_redstone_ore:deepslate_redstone_ore[lit=true] lit_pumpkin:jack_o_lantern "
    "lit_redstone_lamp:redstone_lamp[lit=true] lit_redstone_ore:redstone_ore[lit=true] "
    "lit_smoker:smoker[lit=true] magma:magma_block melon_block:melon mob_spawner:spawner "
    "moving_block:moving_piston nether_brick:nether_bricks normal_stone_slab:stone_slab "
    "normal_stone_stairs:stone_stairs noteblock:note_block piston_arm_collision:piston_head "
    "portal:nether_portal powered_comparator:comparator powered_repeater:repeater[powered=true] "
    "prismarine_bricks_stairs:prismarine_brick_stairs quartz_ore:nether_quartz_ore "
    "red_nether_brick:red_nether_bricks reeds:sugar_cane seaLantern:sea_lantern "
    "silver_glazed_terracotta:light_gray_glazed_terracotta slime:slime_block "
    "small_dripleaf_block:small_dripleaf snow:snow_block snow_layer:snow standing_sign:oak_sign "
    "sticky_piston_arm_collision:piston_head[type=sticky] stone_stairs:cobblestone_stairs "
    "stonecutter_block:stonecutter trapdoor:oak_trapdoor trip_wire:tripwire tripWire:tripwire "
    "underwater_tnt:tnt undyed_shulker_box:shulker_box "
    "unlit_redstone_torch:redstone_torch[lit=false] "
    "unpowered_comparator:comparator unpowered_repeater:repeater wall_sign:oak_wall_sign "
    "waterlily:lily_pad waxed_copper:waxed_copper_block web:cobweb wooden_button:oak_button "
    "wooden_door:oak_door wooden_pressure_plate:oak_pressure_plate yellow_flower:dandelion "
    /* Their block entities say more. */
    "bed:red_bed skull:skeleton_skull standing_banner:white_banner wall_banner:white_wall_banner "
    /* Java Edition has none of these. */
    "allow:stone deny:stone border_block:barrier invisible_bedrock:barrier camera:air "
    "glowingobsidian:obsidian netherreactor:iron_block";

/* Older versions have one name for a family of blocks, and a state that tells them apart. */
typedef struct block_family_rule {
    const char *blocks, *state;
    const char *usual; /* the state's value where it is absent; NULL if that is a later block */
    const char *name;  /* '*' stands for the value */
    const char *exceptions; /* whole names by value */
} block_family_rule;

#define STONE_SLABS "stone_slab* stone_block_slab*"

static const block_family_rule families[] = {
    {"stone", "stone_type", NULL, "*",
     "granite_smooth:polished_granite diorite_smooth:polished_diorite "
     "andesite_smooth:polished_andesite"},
    {"dirt", "dirt_type", NULL, "dirt", "coarse:coarse_dirt"},
    {"sand", "sand_type", NULL, "sand", "red:red_sand"},
    {"sponge", "sponge_type", NULL, "sponge", "wet:wet_sponge"},
    {"sandstone", "sand_stone_type", NULL, "*_sandstone",
     "default:sandstone heiroglyphs:chiseled_sandstone"},
    {"red_sandstone", "sand_stone_type", NULL, "*_red_sandstone",
     "default:red_sandstone heiroglyphs:chiseled_red_sandstone"},
    {"stonebrick", "stone_brick_type", "default", "*_stone_bricks",
     "default:stone_bricks smooth:stone_bricks"},
    {"monster_egg", "monster_egg_stone_type", "stone", "infested_*s",
     "stone:infested_stone cobblestone:infested_cobblestone"},
    {"prismarine", "prismarine_block_type", NULL, "prismarine",
     "dark:dark_prismarine bricks:prismarine_bricks"},
    {"quartz_block", "chisel_type", NULL, "quartz_block",
     "chiseled:chiseled_quartz_block lines:quartz_pillar smooth:smooth_quartz"},
    {"purpur_block", "chisel_type", NULL, "purpur_block", "lines:purpur_pillar"},
    {"anvil", "damage", NULL, "damaged_anvil", "undamaged:anvil slightly_damaged:chipped_anvil"},
    {"cobblestone_wall", "wall_block_type", NULL, "*_wall", "end_brick:end_stone_brick_wall"},
    {STONE_SLABS, "stone_slab_type", NULL, "*_slab", "wood:petrified_oak_slab"},
    {STONE_SLABS, "stone_slab_type_2", NULL, "*_slab",
     "prismarine_rough:prismarine_slab prismarine_dark:dark_prismarine_slab"},
    {STONE_SLABS, "stone_slab_type_3", NULL, "*_slab", ""},
    {STONE_SLABS, "stone_slab_type_4", NULL, "*_slab", ""},
    {"wooden_slab", "wood_type", "oak", "*_slab", ""},
    {"planks", "wood_type", "oak", "*_planks", ""},
    {"fence", "wood_type", "oak", "*_fence", ""},
    {"wood", "wood_type", "oak", "*_wood", ""},
    {"log", "old_log_type", "oak", "*_log", ""},
    {"log2", "new_log_type", "acacia", "*_log", ""},
    {"leaves", "old_leaf_type", "oak", "*_leaves", ""},
    {"leaves2", "new_leaf_type", "acacia", "*_leaves", ""},
    {"sapling", "sapling_type", "oak", "*_sapling", ""},
    {"tallgrass", "tall_grass_type", "default", "short_grass", "fern:fern snow:fern"},
    {"double_plant", "double_plant_type", "sunflower", "*",
     "syringa:lilac grass:tall_grass fern:large_fern rose:rose_bush paeonia:peony"},
    {"red_flower", "flower_type", "poppy", "*",
     "orchid:blue_orchid houstonia:azure_bluet tulip_red:red_tulip tulip_orange:orange_tulip "
     "tulip_white:white_tulip tulip_pink:pink_tulip oxeye:oxeye_daisy"},
    {"seagrass", "sea_grass_type", NULL, "tall_seagrass", "default:seagrass"},
    {"wool", "color", "white", "*_wool", ""},
    {"carpet", "color", "white", "*_carpet", ""},
    {"concrete", "color", "white", "*_concrete", ""},
    {"concrete_powder concretePowder", "color", "white", "*_concrete_powder", ""},
    {"stained_hardened_clay", "color", "white", "*_terracotta", ""},
    {"stained_glass", "color", "white", "*_stained_glass", ""},
    {"stained_glass_pane", "color", "white", "*_stained_glass_pane", ""},
    {"shulker_box", "color", "white", "*_shulker_box", ""},
    {"coral", "coral_color", "blue", "*_coral", ""},
    {"coral_block", "coral_color", "blue", "*_coral_block", ""},
    {"coral_fan", "coral_color", "blue", "*_coral_fan", ""},
    {"coral_fan_dead", "coral_color", "blue", "dead_*_coral_fan", ""},
    {"coral_fan_hang", "coral_hang_type_bit", "0", "tube_coral_wall_fan", "1:brain_coral_wall_fan"},
    {"coral_fan_hang2", "coral_hang_type_bit", "0", "bubble_coral_wall_fan",
     "1:fire_coral_wall_fan"},
    {"coral_fan_hang3", "coral_hang_type_bit", "0", "horn_coral_wall_fan", ""},
};

const char *bedrock_state_text(memory_pool *pool, const tree_value *state) {
    if (tree_is(state, TREE_TEXT)) {
        const char *const bit = words_value(pool, "false:0 true:1", state->text);
        return bit ? bit : state->text;
    }
    return state ? pool_print(pool, "%" PRId64, tree_integer(state, 0)) : NULL;
}

static const char *family_member(memory_pool *pool, const block_family_rule *rule,
                                 const char *value) {
    const char *const exception = words_value(pool, rule->exceptions, value);
    if (exception)
        return exception;
    const char *const respelled =
        words_value(pool,
                    strcmp(rule->state, "coral_color") == 0
                        ? "blue:tube pink:brain purple:bubble red:fire yellow:horn"
                        : "silver:light_gray",
                    value);
    return words_replace(pool, rule->name, "*", respelled ? respelled : value);
}

/* NULL if the name is no family's. */
static const char *name_in_family(memory_pool *pool, const char *name, const tree_value *states) {
    for (size_t i = 0; i < TRM_COUNT(families); i++) {
        const block_family_rule *const rule = &families[i];
        if (!trm_name_matches(name, rule->blocks))
            continue;
        const char *const value = bedrock_state_text(pool, tree_get(states, rule->state));
        if (!value && !rule->usual)
            continue;
        const char *const member = family_member(pool, rule, value ? value : rule->usual);
        if (tree_bool(tree_get(states, "stripped_bit"), false))
            return pool_print(pool, "stripped_%s", member);
        const bool dies = tree_bool(tree_get(states, "dead_bit"), false);
        return dies ? pool_print(pool, "dead_%s", member) : member;
    }
    return NULL;
}

java_block bedrock_block_name(memory_pool *pool, const char *name, const tree_value *states) {
    java_block block = {0};
    if (strstr(name, "slab") && strstr(name, "double_")) {
        name = words_replace(pool, name, "double_", "");
        java_block_set(&block, "type", "double");
    }
    if (trm_name_matches(name, "light_block_*")) {
        java_block_set(&block, "level", strrchr(name, '_') + 1);
        name = "light_block";
    }
    block.name = name_in_family(pool, name, states);
    if (block.name)
        return block;
    const char *const state = words_value(pool, renamed, name);
    block.name = words_replace(pool, name, "_standing_sign", "_sign");
    if (state)
        java_block_assign(&block, pool, state);
    return block;
}
