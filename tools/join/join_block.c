#include "tools/join/join_block.h"

const char *const side_names[SIDE_COUNT] = {"north", "east", "south", "west", "up", "down"};

static const struct {
    const char *blocks;
    const char *only_key; /* or NULL for one property on each side */
} families[FAMILY_COUNT] = {
    [FAMILY_NONE] = {"", NULL},
    [FAMILY_FENCE] = {"!nether_brick_fence *_fence", NULL},
    [FAMILY_NETHER_FENCE] = {"nether_brick_fence", NULL},
    [FAMILY_PANE] = {"*glass_pane iron_bars", NULL},
    [FAMILY_WALL] = {"*_wall", NULL},
    [FAMILY_STAIRS] = {"*_stairs", "shape"},
    [FAMILY_WIRE] = {"redstone_wire", NULL},
    [FAMILY_TRIPWIRE] = {"tripwire", NULL},
    [FAMILY_SOIL] = {"grass_block mycelium podzol", "snowy"},
    [FAMILY_MUSHROOM] = {"*_mushroom_block mushroom_stem", NULL},
    [FAMILY_CHEST] = {"chest trapped_chest", "type"},
    [FAMILY_DOOR] = {"*_door", "hinge"},
    [FAMILY_GATE] = {"*_fence_gate", NULL},
    [FAMILY_HOOK] = {"tripwire_hook", NULL},
    [FAMILY_SNOW] = {"snow snow_block powder_snow", NULL},
    [FAMILY_SIGNAL] = {"lever *_button *_pressure_plate redstone_torch redstone_wall_torch "
                       "redstone_block comparator",
                       NULL},
    [FAMILY_DIODE] = {"repeater", NULL},
};

const char *join_key(block_family family, int32_t side) {
    return families[family].only_key ? families[family].only_key : side_names[side];
}

static trm_state state_of_parts(const trm_state_parts *parts) {
    trm_state state = trm_state_named(parts->block);
    for (size_t i = 0; i < parts->count; i++) {
        const trm_state_property *const property = &parts->properties[i];
        const trm_state changed = trm_state_with(state, property->key, property->value);
        state = changed == TRM_NO_STATE ? state : changed;
    }
    return state;
}

join_block join_block_of(const char *name, trm_block_kind kind) {
    join_block block = {TRM_NO_STATE, (trm_material)kind.material, .facing = NO_FACING};
    trm_state_parts parts;
    if (!trm_parts_parse(&parts, name))
        return block;
    block.state = state_of_parts(&parts);
    block.sturdy = block.material == TRM_SOLID
                       ? !trm_name_matches(parts.block, "*pumpkin melon jack_o_lantern")
                       : trm_name_matches(parts.block, "*glass ice spawner");
    if (block.state == TRM_NO_STATE)
        return block;
    for (int32_t family = 0; family < FAMILY_COUNT && block.family == FAMILY_NONE; family++)
        if (trm_name_matches(parts.block, families[family].blocks))
            block.family = (block_family)family;
    for (int32_t side = 0; side < SIDE_COUNT && block.family != FAMILY_NONE; side++) {
        if (side < SIDE_UP && trm_state_has(block.state, "facing", side_names[side]))
            block.facing = side;
        if (*trm_parts_value(&parts, join_key(block.family, side)) != '\0')
            block.spelled |= (uint8_t)(1U << side);
    }
    block.upper = trm_parts_have(&parts, "half", "top") || trm_parts_have(&parts, "half", "upper");
    return block;
}
