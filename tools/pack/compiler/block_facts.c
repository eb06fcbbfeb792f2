/* What the blocks of 1.21.1 are like, by rules on their names. A mod's block is judged by the same
 * rules, and is a solid cube where none fits. */
#include "gen/core/fixed.h"
#include "tools/pack/compiler/state_parts.h"
#include "tools/pack/source/patterns.h"

#include <stdlib.h>
#include <string.h>

#define CORALS "*_coral *_coral_fan *_coral_wall_fan"
#define WET_BY_DEFAULT CORALS " sea_pickle conduit"
#define DRY_BY_DEFAULT                                                                             \
    "*_stairs *_slab *_fence *_wall *_trapdoor *_pane iron_bars chain *_sign *_leaves ladder "     \
    "chest trapped_chest ender_chest lantern soul_lantern *campfire rail *_rail *candle "          \
    "scaffolding lightning_rod pointed_dripstone *_amethyst_bud amethyst_cluster glow_lichen "     \
    "sculk_vein *sculk_sensor sculk_shrieker hanging_roots mangrove_roots mangrove_propagule "     \
    "big_dripleaf big_dripleaf_stem small_dripleaf decorated_pot *copper_grate heavy_core light "  \
    "barrier"

typedef struct material_rule {
    const char *blocks;
    trm_material material;
    uint8_t opacity;
} material_rule;

/* The first that fits counts. */
static const material_rule material_rules[] = {
    {"air cave_air void_air", TRM_EMPTY, 0},
    {"water lava bubble_column kelp kelp_plant seagrass tall_seagrass", TRM_LIQUID, 1},
    {"*_leaves", TRM_FOLIAGE, 1},
    {"cobweb end_gateway", TRM_FIXTURE, 1},
    {"potted_* flower_pot *torch fire soul_fire rail *_rail redstone_wire tripwire tripwire_hook "
     "lever *_button *_pressure_plate repeater comparator ladder *_sign *_banner *_skull "
     "!piston_head *_head !moss_carpet *_carpet *candle end_rod *_portal light structure_void "
     "wheat carrots potatoes beetroots *_crop *melon_stem *pumpkin_stem nether_wart cocoa "
     "lily_pad frogspawn scaffolding sea_pickle " CORALS,
     TRM_FIXTURE, 0},
    {"short_grass tall_grass *fern dead_bush sugar_cane snow vine *_vines *_vines_plant *_sapling "
     "mangrove_propagule dandelion poppy blue_orchid allium azure_bluet *_tulip oxeye_daisy "
     "cornflower lily_of_the_valley wither_rose torchflower sunflower lilac rose_bush peony "
     "pitcher_plant pink_petals sweet_berry_bush *_mushroom *_fungus crimson_roots warped_roots "
     "hanging_roots nether_sprouts glow_lichen sculk_vein moss_carpet spore_blossom *dripleaf*",
     TRM_PLANT, 0},
    {"ice frosted_ice *spawner vault beacon slime_block honey_block *shulker_box powder_snow "
     "mangrove_roots chorus_plant chorus_flower sculk_shrieker",
     TRM_PARTIAL, 1},
    {"tinted_glass", TRM_PARTIAL, 15},
    {"*_stairs *_slab *_fence *_fence_gate *_wall *_door *_trapdoor *glass *_pane iron_bars chain "
     "*chest *_bed *anvil *cauldron *campfire *cake lantern soul_lantern bell hopper lectern "
     "grindstone stonecutter composter brewing_stand enchanting_table end_portal_frame conduit "
     "daylight_detector farmland dirt_path cactus bamboo *azalea *_egg pointed_dripstone "
     "*_amethyst_bud amethyst_cluster lightning_rod *sculk_sensor decorated_pot *copper_grate "
     "heavy_core barrier piston_head moving_piston",
     TRM_PARTIAL, 0},
};

typedef struct light_rule {
    const char *blocks;
    const char *key; /* NULL, or a property that must be true */
    uint8_t emission;
    bool by_default;
} light_rule;

static const light_rule light_rules[] = {
    {"lava fire glowstone sea_lantern jack_o_lantern lantern shroomlight *_froglight beacon "
     "conduit end_portal end_gateway lava_cauldron",
     NULL, 15, true},
    {"torch wall_torch end_rod", NULL, 14, true},
    {"nether_portal", NULL, 11, true},
    {"soul_torch soul_wall_torch soul_lantern soul_fire crying_obsidian", NULL, 10, true},
    {"enchanting_table ender_chest glow_lichen", NULL, 7, true},
    {"sculk_catalyst", NULL, 6, true},
    {"amethyst_cluster", NULL, 5, true},
    {"large_amethyst_bud", NULL, 4, true},
    {"magma_block", NULL, 3, true},
    {"medium_amethyst_bud", NULL, 2, true},
    {"small_amethyst_bud brown_mushroom brewing_stand dragon_egg end_portal_frame *sculk_sensor",
     NULL, 1, true},
    {"campfire", "lit", 15, true},
    {"soul_campfire", "lit", 10, true},
    {"redstone_torch redstone_wall_torch", "lit", 7, true},
    {"*oxidized_copper_bulb", "lit", 4, false},
    {"*weathered_copper_bulb", "lit", 8, false},
    {"*exposed_copper_bulb", "lit", 12, false},
    {"*copper_bulb redstone_lamp", "lit", 15, false},
    {"*furnace smoker", "lit", 13, false},
    {"*redstone_ore", "lit", 9, false},
    {"*candle_cake", "lit", 3, false},
    {"cave_vines*", "berries", 14, false},
};

typedef struct default_rule {
    const char *blocks, *key, *value;
} default_rule;

static const default_rule turning_defaults[] = {
    {"*_stairs *_door *_trapdoor *_fence_gate *_bed *_button lever ladder *chest *furnace smoker "
     "*wall_torch *_wall_sign *_wall_hanging_sign *_wall_banner *_wall_skull *_wall_head "
     "*_wall_fan *_glazed_terracotta *anvil *campfire barrel bell lectern loom grindstone "
     "stonecutter dispenser dropper piston sticky_piston piston_head repeater comparator "
     "tripwire_hook carved_pumpkin jack_o_lantern end_portal_frame beehive bee_nest cocoa "
     "chiseled_bookshelf decorated_pot vault",
     "facing", "north"},
    {"observer", "facing", "south"},
    {"!*_wall_* !piston_head *_sign *_banner *_skull *_head", "rotation", "0"},
    {"rail *_rail", "shape", "north_south"},
    {"nether_portal", "axis", "x"},
};

static const default_rule silent_defaults[] = {
    {DRY_BY_DEFAULT, "waterlogged", "false"},
    {"water lava", "level", "0"},
    {"*", "snowy", "false"},
    {"*", "axis", "y"},
};

const char *block_current_name(const char *block) {
    static const char *const renames[][2] = {
        {"grass", "short_grass"}, {"grass_path", "dirt_path"},    {"iron_chain", "chain"},
        {"sign", "oak_sign"},     {"wall_sign", "oak_wall_sign"},
    };
    for (size_t i = 0; i < TRM_COUNT(renames); i++)
        if (strcmp(block, renames[i][0]) == 0)
            return renames[i][1];
    return block;
}

void state_normalise(state_parts *state) {
    if (strchr(state->block, ':'))
        return;
    for (size_t i = 0; i < TRM_COUNT(turning_defaults); i++) {
        const default_rule *rule = &turning_defaults[i];
        if (state_is(state, rule->key, "") && id_matches(state->block, rule->blocks))
            state_set(state, rule->key, rule->value);
    }
    for (size_t i = 0; i < TRM_COUNT(silent_defaults); i++) {
        const default_rule *rule = &silent_defaults[i];
        if (state_is(state, rule->key, rule->value) && id_matches(state->block, rule->blocks))
            state_unset(state, rule->key);
    }
}

bool state_can_soak(const state_parts *state) {
    if (state_is(state, "type", "double"))
        return false;
    return state_is(state, "waterlogged", "false") ||
           (state_is(state, "waterlogged", "") && !strchr(state->block, ':') &&
            id_matches(state->block, DRY_BY_DEFAULT));
}

static bool is_true(const state_parts *state, const char *key, bool by_default) {
    return state_is(state, key, "") ? by_default : state_is(state, key, "true");
}

static bool is_soaked(const state_parts *state) {
    return is_true(state, "waterlogged", id_matches(state->block, WET_BY_DEFAULT));
}

static int32_t number_of(const state_parts *state, const char *key, int32_t by_default) {
    const long number = strtol(state_value(state, key), NULL, 10);
    return state_is(state, key, "") || number < 0 || number > 15 ? by_default : (int32_t)number;
}

/* Of the blocks whose light depends on more than being lit; -1 for the others. */
static int32_t graded_emission(const state_parts *state, const char *block) {
    if (id_matches(block, "*candle"))
        return is_true(state, "lit", false) ? 3 * number_of(state, "candles", 1) : 0;
    if (strcmp(block, "sea_pickle") == 0)
        return is_soaked(state) ? 3 + 3 * number_of(state, "pickles", 1) : 0;
    if (strcmp(block, "respawn_anchor") == 0)
        return 15 * number_of(state, "charges", 0) / 4;
    if (strcmp(block, "light") == 0)
        return number_of(state, "level", 15);
    if (strcmp(block, "vault") == 0)
        return id_matches(state_value(state, "vault_state"), "active unlocking ejecting") ? 12 : 6;
    if (strcmp(block, "trial_spawner") != 0)
        return -1;
    const char *phase = state_value(state, "trial_spawner_state");
    if (strcmp(phase, "waiting_for_players") == 0)
        return 4;
    return id_matches(phase, "active *reward*") ? 8 : 0;
}

static uint8_t emission_of(const state_parts *state, const char *block) {
    for (size_t i = 0; i < TRM_COUNT(light_rules); i++) {
        const light_rule *rule = &light_rules[i];
        if (id_matches(block, rule->blocks))
            return !rule->key || is_true(state, rule->key, rule->by_default) ? rule->emission : 0;
    }
    return (uint8_t)trm_max(0, trm_min(graded_emission(state, block), 15));
}

trm_block_kind state_kind(const state_parts *state) {
    const char *colon = strchr(state->block, ':');
    const char *block = colon ? colon + 1 : state->block;
    trm_block_kind kind = {TRM_SOLID, emission_of(state, block), 15};
    for (size_t i = 0; i < TRM_COUNT(material_rules) && !state_is(state, "type", "double"); i++)
        if (id_matches(block, material_rules[i].blocks)) {
            kind.material = (uint8_t)material_rules[i].material;
            kind.opacity = material_rules[i].opacity;
            break;
        }
    if (state_is(state, "extended", "true"))
        kind = (trm_block_kind){TRM_PARTIAL, 0, 0};
    if (is_soaked(state)) {
        kind.material = (uint8_t)trm_max(kind.material, TRM_LIQUID);
        kind.opacity = (uint8_t)trm_max(kind.opacity, 1);
    }
    return kind;
}

const char *block_entity_id(const char *block) {
    static const char *const families[][2] = {
        {"*_bed", "bed"},
        {"*_hanging_sign", "hanging_sign"},
        {"*_sign", "sign"},
        {"*_banner", "banner"},
        {"*_skull !piston_head *_head", "skull"},
        {"*shulker_box", "shulker_box"},
        {"*campfire", "campfire"},
        {"suspicious_*", "brushable_block"},
        {"beehive bee_nest", "beehive"},
        {"*command_block", "command_block"},
        {"spawner", "mob_spawner"},
    };
    if (strchr(block, ':'))
        return NULL;
    for (size_t i = 0; i < TRM_COUNT(families); i++)
        if (id_matches(block, families[i][0]))
            return families[i][1];
    const bool has_its_own = id_matches(
        block, "*chest barrel *furnace smoker dispenser dropper hopper crafter brewing_stand "
               "lectern jukebox chiseled_bookshelf decorated_pot bell beacon conduit comparator "
               "daylight_detector enchanting_table end_portal end_gateway *sculk_sensor "
               "sculk_catalyst sculk_shrieker trial_spawner vault");
    return has_its_own ? block : NULL;
}
