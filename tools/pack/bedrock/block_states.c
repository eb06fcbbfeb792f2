#include "tools/pack/bedrock/blocks.h"

#include "gen/core/fixed.h"
#include "tools/pack/bedrock/words.h"
#include "tools/pack/compiler/block_facts.h"
#include "tools/pack/source/patterns.h"

#include <stdlib.h>
#include <string.h>

#define MAX_STATES 16 /* of one block; the game's have at most six */

/* For each state, the first rule that fits the block's Java name counts. */
typedef struct state_rule {
    const char *state;
    const char *blocks;
    const char *property; /* NULL if the values are whole assignments */
    const char *values;   /* for words_value; NULL keeps the value */
} state_rule;

#define ANY "*"
#define DROPPED NULL, ""
#define FLAG "false true"
#define FROM_ONE "1 2 3 4 5 6 7 8"
#define WALL_SIDE "none:none short:low tall:tall"
#define DOWN_TO_EAST "down up north south west east"
#define SOUTH_TO_EAST "south west north east"
#define HEADS "*_skull zombie_*head player_*head creeper_*head dragon_*head piglin_*head"
#define ON_FLOOR "face=floor,facing="
#define ON_WALL "face=wall,facing="
#define ON_CEILING "face=ceiling,facing="

static const state_rule state_rules[] = {
    {"active", "sculk_shrieker", "shrieking", FLAG},
    {"age", "soul_fire", DROPPED},
    {"age", ANY, "age", NULL},
    {"age_bit", "bamboo*", DROPPED},
    {"age_bit", ANY, "stage", NULL},
    {"attached_bit", "*_wall_hanging_sign", DROPPED},
    {"attached_bit", ANY, "attached", FLAG},
    {"attachment", "bell", "attachment",
     "standing:floor hanging:ceiling side:single_wall multiple:double_wall"},
    {"attachment", ANY, "face", "standing:floor hanging:ceiling side:wall multiple:wall"},
    {"bamboo_leaf_size", ANY, "leaves", "no_leaves:none small_leaves:small large_leaves:large"},
    {"bamboo_stalk_thickness", ANY, "age", "thin:0 thick:1"},
    {"big_dripleaf_tilt", "big_dripleaf", "tilt",
     "none:none unstable:unstable partial_tilt:partial full_tilt:full"},
    {"bite_counter", ANY, "bites", NULL},
    {"block_face", ANY, "facing", NULL},
    {"block_light_level", ANY, "level", NULL},
    {"bloom", ANY, "bloom", FLAG},
    {"brewing_stand_slot_a_bit", ANY, "has_bottle_0", FLAG},
    {"brewing_stand_slot_b_bit", ANY, "has_bottle_1", FLAG},
    {"brewing_stand_slot_c_bit", ANY, "has_bottle_2", FLAG},
    {"brushed_progress", ANY, "dusted", NULL},
    {"button_pressed_bit", ANY, "powered", FLAG},
    {"can_summon", ANY, "can_summon", FLAG},
    {"candles", ANY, "candles", FROM_ONE},
    {"cardinal_direction", "pumpkin", DROPPED},
    {"cardinal_direction", "small_dripleaf", "facing",
     "west:north north:east east:south south:west"},
    {"cardinal_direction", "*_door", "facing", "east:north south:east west:south north:west"},
    {"cardinal_direction", ANY, "facing", NULL},
    {"cluster_count", ANY, "pickles", FROM_ONE},
    {"composter_fill_level", ANY, "level", NULL},
    {"conditional_bit", ANY, "conditional", FLAG},
    {"connection_east", ANY, "east", FLAG},
    {"connection_north", ANY, "north", FLAG},
    {"connection_south", ANY, "south", FLAG},
    {"connection_west", ANY, "west", FLAG},
    {"coral_direction", ANY, "facing", "west east north south"},
    {"corner", ANY, "shape",
     "inner_left:inner_left inner_right:inner_right outer_left:outer_left outer_right:outer_right"},
    {"cracked_state", ANY, "hatch", "no_cracks:0 cracked:1 max_cracked:2"},
    {"crafting", ANY, "crafting", FLAG},
    {"dead_bit", "sea_pickle", "waterlogged", "true false"},
    {"direction", "small_dripleaf", "facing", "west north east south"},
    {"direction", "*_door", "facing", "east south west north"},
    {"direction", "*_trapdoor", "facing", "east west south north"},
    {"direction", "bell decorated_pot", "facing", "north east south west"},
    {"direction", "pumpkin", DROPPED},
    {"direction", ANY, "facing", SOUTH_TO_EAST},
    {"disarmed_bit", ANY, "disarmed", FLAG},
    {"door_hinge_bit", ANY, "hinge", "left right"},
    {"drag_down", ANY, "drag", FLAG},
    {"dripstone_thickness", ANY, "thickness",
     "merge:tip_merge tip:tip frustum:frustum middle:middle base:base"},
    {"end_portal_eye_bit", ANY, "eye", FLAG},
    {"explode_bit", ANY, "unstable", FLAG},
    {"extinguished", ANY, "lit", "true false"},
    {"facing_direction", "piston sticky_piston piston_head end_rod", "facing",
     "down up south north east west"},
    {"facing_direction", "observer", "facing",
     "down:down up:up north:north south:south west:west east:east " DOWN_TO_EAST},
    {"facing_direction", "*_button", NULL,
     ON_CEILING "north " ON_FLOOR "north " ON_WALL "north " ON_WALL "south " ON_WALL "west " ON_WALL
                "east"},
    {"facing_direction", "*_wall_hanging_sign", "facing", "2:north 3:south 4:west 5:east"},
    {"facing_direction", "*_hanging_sign jigsaw", DROPPED},
    {"facing_direction", "hopper", "facing", "down down north south west east"},
    {"facing_direction",
     "dispenser dropper barrel *command_block *lightning_rod amethyst_cluster *_bud *frame",
     "facing", DOWN_TO_EAST},
    {"facing_direction", ANY, "facing", "2:north 3:south 4:west 5:east"},
    {"fill_level", "water_cauldron powder_snow_cauldron", "level", "1 1 1 1 2 2 3"},
    {"ground_sign_direction", "*_wall_hanging_sign", DROPPED},
    {"ground_sign_direction", ANY, "rotation", NULL},
    {"growing_plant_age", "cave_vines", "age", NULL},
    {"growth", "attached_*", DROPPED},
    {"growth", "beetroots", "age", "0 0 0 1 2 2 2 3"},
    {"growth", "torchflower_crop", "age", "0 0 0 0 1 1 1 1"},
    {"growth", "pitcher_crop", "age", "0 1 1 2 2 3 3 4"},
    {"growth", "sweet_berry_bush", "age", "0 1 2 3 3 3 3 3"},
    {"growth", "pink_petals wildflowers", "flower_amount", "1 2 3 4 4 4 4 4"},
    {"growth", "leaf_litter", "segment_amount", "1 2 3 4 4 4 4 4"},
    {"growth", ANY, "age", NULL},
    {"hanging", "pointed_dripstone", "vertical_direction", "up down"},
    {"hanging", "*lantern mangrove_propagule", "hanging", FLAG},
    {"head_piece_bit", ANY, "part", "foot head"},
    {"height", ANY, "layers", FROM_ONE},
    {"honey_level", ANY, "honey_level", NULL},
    {"in_wall_bit", ANY, "in_wall", FLAG},
    {"kelp_age", ANY, "age", NULL},
    {"lever_direction", ANY, NULL,
     "north:" ON_WALL "north south:" ON_WALL "south west:" ON_WALL "west east:" ON_WALL "east "
     "up_north_south:" ON_FLOOR "north up_east_west:" ON_FLOOR "west "
     "down_north_south:" ON_CEILING "north down_east_west:" ON_CEILING "west"},
    {"liquid_depth", ANY, "level", NULL},
    {"lit", ANY, "lit", FLAG},
    {"moisturized_amount", ANY, "moisture", NULL},
    {"occupied_bit", ANY, "occupied", FLAG},
    {"ominous", ANY, "ominous", FLAG},
    {"open_bit", "lever", "powered", FLAG},
    {"open_bit", ANY, "open", FLAG},
    {"orientation", ANY, "orientation", NULL},
    {"output_lit_bit", ANY, "powered", FLAG},
    {"output_subtract_bit", ANY, "mode", "compare subtract"},
    {"persistent_bit", ANY, "persistent", FLAG},
    {"pillar_axis", "*quartz_block smooth_quartz purpur_block", DROPPED},
    {"pillar_axis", ANY, "axis", NULL},
    {"portal_axis", ANY, "axis", "x:x z:z"},
    {"powered_bit", ANY, "powered", FLAG},
    {"propagule_stage", ANY, "age", NULL},
    {"rail_data_bit", ANY, "powered", FLAG},
    {"rail_direction", ANY, "shape",
     "north_south east_west ascending_east ascending_west ascending_north ascending_south "
     "south_east south_west north_west north_east"},
    {"redstone_signal", "redstone_wire daylight_detector *_weighted_pressure_plate", "power", NULL},
    {"redstone_signal", ANY, "powered", "0:false 15:true"},
    {"repeater_delay", ANY, "delay", FROM_ONE},
    {"respawn_anchor_charge", ANY, "charges", NULL},
    {"sculk_sensor_phase", ANY, "sculk_sensor_phase", "inactive active cooldown"},
    {"sea_grass_type", ANY, "half", "double_top:upper double_bot:lower"},
    {"stability", ANY, "distance", NULL},
    {"structure_block_type", ANY, "mode", "save:save load:load corner:corner data:data"},
    {"toggle_bit", "hopper", "enabled", "true false"},
    {"toggle_bit", ANY, "powered", FLAG},
    {"top_slot_bit", ANY, "type", "bottom top"},
    /* Bedrock names the side that a torch hangs on, Java the side that it faces. */
    {"torch_facing_direction", ANY, "facing", "south:north north:south east:west west:east"},
    {"trial_spawner_state", ANY, "trial_spawner_state",
     "inactive waiting_for_players active waiting_for_reward_ejection ejecting_reward cooldown"},
    {"triggered_bit", ANY, "triggered", FLAG},
    {"turtle_egg_count", ANY, "eggs", "one_egg:1 two_egg:2 three_egg:3 four_egg:4"},
    {"twisting_vines_age", ANY, "age", NULL},
    {"upper_block_bit", ANY, "half", "lower upper"},
    {"upside_down_bit", ANY, "half", "bottom top"},
    {"vault_state", ANY, "vault_state", NULL},
    {"vertical_half", ANY, "type", NULL},
    {"wall_connection_type_east", ANY, "east", WALL_SIDE},
    {"wall_connection_type_north", ANY, "north", WALL_SIDE},
    {"wall_connection_type_south", ANY, "south", WALL_SIDE},
    {"wall_connection_type_west", ANY, "west", WALL_SIDE},
    {"wall_post_bit", ANY, "up", FLAG},
    {"weeping_vines_age", ANY, "age", NULL},
    {"weirdo_direction", ANY, "facing", "east west south north"},
};

/* A state whose bits, from the lowest, are properties. */
typedef struct bits_rule {
    const char *state;
    const char *properties[7];
} bits_rule;

static const bits_rule bits_rules[] = {
    {"vine_direction_bits", {"south", "west", "north", "east"}},
    {"multi_face_direction_bits", {"down", "up", "south", "west", "north", "east"}},
    {"books_stored",
     {"slot_0_occupied", "slot_1_occupied", "slot_2_occupied", "slot_3_occupied", "slot_4_occupied",
      "slot_5_occupied"}},
};

static int64_t state_number(const tree_value *states, const char *state) {
    return tree_integer(tree_get(states, state), 0);
}

static const char *cauldron_name(const tree_value *states) {
    const tree_value *const liquid = tree_get(states, "cauldron_liquid");
    if (state_number(states, "fill_level") == 0)
        return "cauldron";
    if (tree_text_is(liquid, "lava"))
        return "lava_cauldron";
    return tree_text_is(liquid, "powder_snow") ? "powder_snow_cauldron" : "water_cauldron";
}

/* Java has blocks of their own for what hangs on a wall, and for a few other states. */
static const char *name_by_states(memory_pool *pool, const char *name, const tree_value *states) {
    const bool sideways = state_number(states, "facing_direction") >= 2;
    const int64_t cap = state_number(states, "huge_mushroom_bits");
    if (trm_name_matches(tree_text(tree_get(states, "torch_facing_direction"), ""),
                         "north south west east"))
        return words_replace(pool, name, "torch", "wall_torch");
    if (trm_name_matches(name, HEADS) && sideways)
        return words_replace(pool, words_replace(pool, name, "skull", "wall_skull"), "head",
                             "wall_head");
    if (trm_name_matches(name, "*_hanging_sign") && !tree_bool(tree_get(states, "hanging"), true))
        return words_replace(pool, name, "hanging", "wall_hanging");
    if (trm_name_matches(name, "pumpkin_stem melon_stem") && sideways)
        return pool_print(pool, "attached_%s", name);
    if (!tree_bool(tree_get(states, "big_dripleaf_head"), true))
        return "big_dripleaf_stem";
    if (cap == 10 || cap == 15)
        return "mushroom_stem";
    return strcmp(name, "cauldron") == 0 ? cauldron_name(states) : name;
}

static void apply_state(java_block *block, memory_pool *pool, const tree_value *state) {
    const char *const key = without_game_namespace(state->key);
    for (size_t i = 0; i < TRM_COUNT(bits_rules); i++)
        for (size_t bit = 0; strcmp(bits_rules[i].state, key) == 0 && bits_rules[i].properties[bit];
             bit++)
            java_block_set(block, bits_rules[i].properties[bit],
                           (uint64_t)tree_integer(state, 0) >> bit & 1 ? "true" : "false");
    for (size_t i = 0; i < TRM_COUNT(state_rules); i++) {
        const state_rule *const rule = &state_rules[i];
        if (strcmp(rule->state, key) != 0 || !trm_name_matches(block->name, rule->blocks))
            continue;
        const char *const text = bedrock_state_text(pool, state);
        const char *const value = rule->values ? words_value(pool, rule->values, text) : text;
        if (value && !rule->property)
            java_block_assign(block, pool, pool_print(pool, "%s[%s]", block->name, value));
        else if (value && !java_block_get(block, rule->property)) /* the name has the last word */
            java_block_set(block, rule->property, value);
        return;
    }
}

/* The faces that show skin: the cap is a 3 by 3 grid from the north-west. */
static void set_mushroom_faces(java_block *block, int64_t cap) {
    const bool on_grid = cap >= 1 && cap <= 9;
    const bool all = cap >= 14;
    const bool sides = all || cap == 10;
    const java_property faces[] = {
        {"up", all || on_grid ? "true" : "false"},
        {"down", all ? "true" : "false"},
        {"north", sides || (on_grid && cap <= 3) ? "true" : "false"},
        {"south", sides || (on_grid && cap >= 7) ? "true" : "false"},
        {"west", sides || (on_grid && cap % 3 == 1) ? "true" : "false"},
        {"east", sides || (on_grid && cap % 3 == 0) ? "true" : "false"},
    };
    for (size_t i = 0; i < TRM_COUNT(faces); i++)
        java_block_set(block, faces[i].key, faces[i].value);
}

static void apply_joint_states(java_block *block, memory_pool *pool, const tree_value *states) {
    static const char *const orientations[] = {"down_north down_west down_south down_east",
                                               "up_north up_east up_south up_west"};
    const int64_t side = state_number(states, "facing_direction");
    const char *const side_text = pool_print(pool, "%d", (int)(side & 7));
    if (strcmp(block->name, "jigsaw") == 0) {
        const char *const turn =
            pool_print(pool, "%d", (int)(state_number(states, "rotation") & 3));
        java_block_set(
            block, "orientation",
            side == 0 || side == 1
                ? words_value(pool, orientations[side], turn)
                : words_value(pool, "2:north_up 3:south_up 4:west_up 5:east_up", side_text));
    }
    if (trm_name_matches(block->name, "*_hanging_sign") &&
        java_block_has(block, "attached", "false"))
        java_block_set(block, "rotation", words_value(pool, "2:8 3:0 4:4 5:12", side_text));
    if (tree_get(states, "huge_mushroom_bits"))
        set_mushroom_faces(block, state_number(states, "huge_mushroom_bits"));
}

static java_block block_of(memory_pool *pool, const char *id, const tree_value *states) {
    const char *const name = without_game_namespace(id);
    if (strchr(name, ':'))
        return (java_block){.name = name};
    java_block block = bedrock_block_name(pool, name, states);
    block.name = name_by_states(pool, block.name, states);
    for (size_t i = 0; tree_is(states, TREE_OBJECT) && i < states->count && i < MAX_STATES; i++)
        apply_state(&block, pool, tree_at(states, i));
    apply_joint_states(&block, pool, states);
    if (block_holds_water(block.name) && !java_block_get(&block, "waterlogged"))
        java_block_set(&block, "waterlogged", "false");
    /* Bedrock keeps no distance to the trunk, and Java's default would let the leaves fall. */
    if (trm_name_matches(block.name, "*_leaves"))
        java_block_set(&block, "distance", "1");
    return block;
}

static tree_value spelled_state(memory_pool *pool, const char *key, const char *value) {
    const char *const number = words_value(pool, "false:0 true:1", value);
    const char *const digits = number ? number : value;
    const size_t length = strspn(digits, "0123456789");
    if (length == 0 || length > 9 || digits[length] != '\0')
        return tree_of_text(key, value);
    return tree_of_integer(key, TAG_INT, strtol(digits, NULL, 10));
}

java_block bedrock_block(memory_pool *pool, const tree_value *block) {
    if (!tree_is(block, TREE_TEXT))
        return block_of(pool, tree_text(tree_get(block, "name"), "air"), tree_get(block, "states"));
    tree_draft states = draft_object(pool, "");
    trm_state_parts parts;
    (void)trm_parts_parse(&parts, block->text); /* the states before a fault still count */
    for (size_t i = 0; i < parts.count; i++)
        draft_add(&states, spelled_state(pool, pool_print(pool, "%s", parts.properties[i].key),
                                         pool_print(pool, "%s", parts.properties[i].value)));
    return block_of(pool, pool_text(pool, block->text, strcspn(block->text, " [")), &states.value);
}
