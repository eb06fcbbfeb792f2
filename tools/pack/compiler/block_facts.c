#include "tools/pack/compiler/block_facts.h"

#include "gen/block/palette.h"
#include "gen/core/fixed.h"

#include <stdio.h>
#include <string.h>

typedef struct look_alike {
    const char *patterns, *state;
} look_alike;

/* clang-format off */
/* The first that fits counts. */
static const look_alike look_alikes[] = {
    {"*_stairs", "oak_stairs"},             {"*_slab", "oak_slab"},
    {"*_door", "oak_door"},                 {"*_trapdoor", "oak_trapdoor"},
    {"*_fence_gate", "oak_fence_gate"},     {"*_fence *_wall *_pane", "oak_fence"},
    {"*_leaves", "oak_leaves"},             {"*_bed", "white_bed"},
    {"*_wall_hanging_sign", "oak_wall_hanging_sign"},
    {"*_hanging_sign", "oak_hanging_sign"}, {"*_wall_sign", "oak_wall_sign"},
    {"*_sign", "oak_sign"},                 {"*_wall_banner", "white_wall_banner"},
    {"*_banner", "white_banner"},           {"*_wall_skull *_wall_head", "skeleton_wall_skull"},
    {"*_skull *_head", "skeleton_skull"},   {"*_button *wall_torch", "lever"},
    {"*_rail", "rail"},                     {"*candle", "candle"},
    {"*_coral *_coral_fan", "tube_coral"},  {"*_coral_wall_fan", "tube_coral_wall_fan"},
    {"potted_* *torch *_pressure_plate *_carpet *_portal *_crop *melon_stem *pumpkin_stem",
     "flower_pot"},
    {"cave_vines*", "cave_vines"},
    {"*fern *_vines *_vines_plant *_sapling *_tulip *_mushroom *_fungus *dripleaf*", "fern"},
    {"*shulker_box", "shulker_box"},        {"*spawner", "ice"},
    {"*chest", "chest"},                    {"*anvil *campfire", "anvil"},
    {"*candle_cake", "candle_cake"},        {"*sculk_sensor", "sculk_sensor"},
    {"*_amethyst_bud *copper_grate", "copper_grate"},
    {"*glass *cauldron *cake *azalea *_egg", "glass"},
    {"*_froglight", "glowstone"},           {"*furnace", "furnace"},
    {"*redstone_ore", "redstone_ore"},      {"*copper_bulb", "copper_bulb"},
    {"*_glazed_terracotta", "white_glazed_terracotta"},
};
/* clang-format on */

static bool is_of_a_mod(const char *block) {
    return strchr(block, ':') != NULL;
}

/* The default state of the block, or of the one that it is judged by. */
static trm_state model_of(const char *block) {
    const char *const bare = is_of_a_mod(block) ? strchr(block, ':') + 1 : block;
    const trm_state known = trm_state_named(bare);
    for (size_t i = 0; known == TRM_NO_STATE && i < TRM_COUNT(look_alikes); i++)
        if (trm_name_matches(bare, look_alikes[i].patterns))
            return trm_state_named(look_alikes[i].state);
    return known != TRM_NO_STATE ? known : trm_state_named("stone");
}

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

bool state_parse(trm_state_parts *state, const char *text) {
    if (!trm_parts_parse(state, text))
        return false;
    const char *const current = block_current_name(state->block);
    if (current != state->block)
        snprintf(state->block, sizeof state->block, "%s", current);
    return true;
}

static void leave_out(trm_state_parts *state, const char *key, const char *value) {
    if (trm_parts_have(state, key, value))
        trm_parts_unset(state, key);
}

void state_normalise(trm_state_parts *state) {
    if (is_of_a_mod(state->block))
        return;
    const trm_state model = model_of(state->block);
    const trm_state turned = trm_state_turned(model, 1);
    for (size_t i = 0; trm_state_key(model, i); i++) {
        const char *const key = trm_state_key(model, i);
        const char *const usual = trm_state_value(model, key);
        if (trm_parts_have(state, key, "") && !trm_state_has(turned, key, usual))
            trm_parts_set(state, key, usual);
    }
    if (trm_state_has(model, "waterlogged", "false"))
        leave_out(state, "waterlogged", "false");
    if (trm_name_matches(state->block, "water lava"))
        leave_out(state, "level", "0");
    leave_out(state, "snowy", "false");
    leave_out(state, "axis", "y");
}

bool block_holds_water(const char *block) {
    return !is_of_a_mod(block) && trm_state_value(model_of(block), "waterlogged");
}

bool state_can_soak(const trm_state_parts *state) {
    if (trm_parts_have(state, "type", "double"))
        return false;
    return trm_parts_have(state, "waterlogged", "false") ||
           (trm_parts_have(state, "waterlogged", "") && !is_of_a_mod(state->block) &&
            trm_state_has(model_of(state->block), "waterlogged", "false"));
}

trm_block_kind state_kind(const trm_state_parts *state) {
    trm_state model = trm_parts_have(state, "extended", "true") ? trm_state_named("piston")
                                                                : model_of(state->block);
    for (size_t i = 0; i < state->count; i++) {
        const trm_state_property *const property = &state->properties[i];
        const trm_state changed = trm_state_with(model, property->key, property->value);
        model = changed != TRM_NO_STATE ? changed : model;
    }
    const trm_block_kind kind = trm_state_kind(model);
    /* A mod's block may hold water where its model cannot. */
    return trm_parts_have(state, "waterlogged", "true") ? trm_waterlogged_kind(kind) : kind;
}

const char *block_entity_id(const char *block) {
    return is_of_a_mod(block) ? NULL : trm_state_block_entity(model_of(block));
}
