#include "tools/pack/source/item_ids.h"

#include "gen/core/fixed.h"
#include "gen/terrarium.h"

#include <string.h>

#define MAX_STEM_BYTES 64

static const char blocks_without_item[] =
    "*_wall_* wall_torch potted_* *candle_cake *_cauldron attached_* bamboo_sapling beetroots "
    "big_dripleaf_stem bubble_column carrots cave_air cave_vines cave_vines_plant cocoa "
    "end_gateway end_portal fire frosted_ice kelp_plant lava melon_stem moving_piston "
    "nether_portal piston_head pitcher_crop potatoes powder_snow pumpkin_stem redstone_wire "
    "soul_fire sweet_berry_bush tall_seagrass torchflower_crop tripwire twisting_vines_plant "
    "void_air water weeping_vines_plant";

typedef struct item_family {
    const char *ending, *stems;
} item_family;

static const item_family items_without_block[] = {
    {"_spawn_egg",
     "allay armadillo axolotl bat bee blaze bogged breeze camel cat cave_spider chicken cod "
     "cow creeper dolphin donkey drowned elder_guardian ender_dragon enderman endermite evoker "
     "fox frog ghast glow_squid goat guardian hoglin horse husk iron_golem llama magma_cube "
     "mooshroom mule ocelot panda parrot phantom pig piglin_brute piglin pillager polar_bear "
     "pufferfish rabbit ravager salmon sheep shulker silverfish skeleton_horse skeleton slime "
     "sniffer snow_golem spider squid stray strider tadpole trader_llama tropical_fish turtle "
     "vex villager vindicator wandering_trader warden witch wither_skeleton wither wolf zoglin "
     "zombie_horse zombie zombie_villager zombified_piglin"},
    {"_pottery_sherd",
     "angler archer arms_up blade brewer burn danger explorer flow friend guster heart "
     "heartbreak howl miner mourner plenty prize scrape sheaf shelter skull snort"},
    {"_armor_trim_smithing_template",
     "bolt coast dune eye flow host raiser rib sentry shaper silence snout spire tide vex ward "
     "wayfinder wild"},
    {"_dye",
     "black blue brown cyan gray green light_blue light_gray lime magenta orange pink purple "
     "red white yellow"},
    {"_chest_boat", "acacia birch cherry dark_oak jungle mangrove oak spruce"},
    {"", "acacia_boat amethyst_shard apple armadillo_scute armor_stand arrow axolotl_bucket "
         "baked_potato bamboo_chest_raft bamboo_raft beef beetroot beetroot_seeds beetroot_soup "
         "birch_boat blaze_powder blaze_rod bone bone_meal book bow bowl bread breeze_rod brick "
         "brush bucket bundle carrot carrot_on_a_stick chainmail_boots chainmail_chestplate "
         "chainmail_helmet chainmail_leggings charcoal cherry_boat chest_minecart chicken "
         "chorus_fruit clay_ball clock coal cocoa_beans cod cod_bucket command_block_minecart "
         "compass cooked_beef cooked_chicken cooked_cod cooked_mutton cooked_porkchop "
         "cooked_rabbit cooked_salmon cookie copper_ingot creeper_banner_pattern crossbow "
         "dark_oak_boat debug_stick diamond diamond_axe diamond_boots diamond_chestplate "
         "diamond_helmet diamond_hoe diamond_horse_armor diamond_leggings diamond_pickaxe "
         "diamond_shovel diamond_sword disc_fragment_5 dragon_breath dried_kelp echo_shard egg "
         "elytra emerald enchanted_book enchanted_golden_apple end_crystal ender_eye ender_pearl "
         "experience_bottle feather fermented_spider_eye filled_map fire_charge firework_rocket "
         "firework_star fishing_rod flint flint_and_steel flow_banner_pattern "
         "flower_banner_pattern furnace_minecart ghast_tear glass_bottle glistering_melon_slice "
         "globe_banner_pattern glow_berries glow_ink_sac glow_item_frame glowstone_dust goat_horn "
         "gold_ingot gold_nugget golden_apple golden_axe golden_boots golden_carrot "
         "golden_chestplate golden_helmet golden_hoe golden_horse_armor golden_leggings "
         "golden_pickaxe golden_shovel golden_sword gunpowder guster_banner_pattern "
         "heart_of_the_sea honey_bottle honeycomb hopper_minecart ink_sac iron_axe iron_boots "
         "iron_chestplate iron_helmet iron_hoe iron_horse_armor iron_ingot iron_leggings "
         "iron_nugget iron_pickaxe iron_shovel iron_sword item_frame jungle_boat knowledge_book "
         "lapis_lazuli lava_bucket lead leather leather_boots leather_chestplate leather_helmet "
         "leather_horse_armor leather_leggings lingering_potion mace magma_cream mangrove_boat map "
         "melon_seeds melon_slice milk_bucket minecart mojang_banner_pattern mushroom_stew "
         "music_disc_11 music_disc_13 music_disc_5 music_disc_blocks music_disc_cat "
         "music_disc_chirp music_disc_creator music_disc_creator_music_box music_disc_far "
         "music_disc_mall music_disc_mellohi music_disc_otherside music_disc_pigstep "
         "music_disc_precipice music_disc_relic music_disc_stal music_disc_strad music_disc_wait "
         "music_disc_ward mutton name_tag nautilus_shell nether_brick nether_star netherite_axe "
         "netherite_boots netherite_chestplate netherite_helmet netherite_hoe netherite_ingot "
         "netherite_leggings netherite_pickaxe netherite_scrap netherite_shovel netherite_sword "
         "netherite_upgrade_smithing_template oak_boat ominous_bottle ominous_trial_key painting "
         "paper phantom_membrane piglin_banner_pattern pitcher_pod poisonous_potato "
         "popped_chorus_fruit porkchop potato potion powder_snow_bucket prismarine_crystals "
         "prismarine_shard pufferfish pufferfish_bucket pumpkin_pie pumpkin_seeds quartz rabbit "
         "rabbit_foot rabbit_hide rabbit_stew raw_copper raw_gold raw_iron recovery_compass "
         "redstone rotten_flesh saddle salmon salmon_bucket shears shield shulker_shell "
         "skull_banner_pattern slime_ball snowball spectral_arrow spider_eye splash_potion "
         "spruce_boat spyglass stick stone_axe stone_hoe stone_pickaxe stone_shovel stone_sword "
         "string sugar suspicious_stew sweet_berries tadpole_bucket tipped_arrow tnt_minecart "
         "torchflower_seeds totem_of_undying trial_key trident tropical_fish tropical_fish_bucket "
         "turtle_helmet turtle_scute warped_fungus_on_a_stick water_bucket wheat_seeds wind_charge "
         "wolf_armor wooden_axe wooden_hoe wooden_pickaxe wooden_shovel wooden_sword writable_book "
         "written_book"},
};

static bool is_in_family(const char *id, const item_family *family) {
    char stem[MAX_STEM_BYTES];
    const size_t length = strlen(id) - strlen(family->ending);
    if (strlen(id) <= strlen(family->ending) || length >= sizeof stem ||
        strcmp(id + length, family->ending) != 0)
        return false;
    memcpy(stem, id, length);
    stem[length] = '\0';
    return trm_name_matches(stem, family->stems);
}

bool is_game_item(const char *id) {
    if (strpbrk(id, "[:"))
        return false;
    for (size_t i = 0; i < TRM_COUNT(items_without_block); i++)
        if (is_in_family(id, &items_without_block[i]))
            return true;
    const trm_state state = trm_state_named(id);
    return state != TRM_NO_STATE && strcmp(trm_state_block(state), id) == 0 &&
           !trm_name_matches(id, blocks_without_item);
}
