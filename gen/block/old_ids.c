/* Any state in the ids of older games. */
#include "gen/block/block_table.h"
#include "gen/block/old_blocks.h"
#include "gen/block/states.h"
#include "gen/core/fixed.h"

typedef struct old_row {
    uint8_t id, metadata, classic;
} old_row;

#define OLD_ROW(name, number, first, type, light, id, metadata, classic)                           \
    [number] = {id, metadata, TRM_OLD_##classic},
static const old_row old_rows[] = {TRM_BLOCK_TABLE(OLD_ROW)};

/* For some ids, what each value of a property adds to id * 16 + metadata. */
typedef struct metadata_rule {
    uint8_t ids[11]; /* up to the first 0 */
    uint8_t property;
    int8_t added[10]; /* in the order of the property's values */
} metadata_rule;

#define NEXT_ID 16

/* clang-format off */
static const metadata_rule metadata_rules[] = {
    /* The values of FACING are north, south, west and east. */
    {{53, 67, 108, 109, 114, 128, 134, 135, 136, 156}, TRM_P_FACING, {3, 2, 1, 0}},
    {{53, 67, 108, 109, 114, 128, 134, 135, 136, 156}, TRM_P_HALF, {4, 0}},
    {{54, 61, 65, 68, 130, 144, 146}, TRM_P_FACING, {2, 3, 4, 5}},
    {{50, 76}, TRM_P_FACING, {4, 3, 2, 1}},
    {{26, 86, 91, 93, 107, 120, 127, 131, 145, 149}, TRM_P_FACING, {2, 0, 1, 3}},
    {{96}, TRM_P_FACING, {0, 1, 2, 3}},
    {{23, 29, 33, 34, 36, 158}, TRM_P_FACING_ANY, {2, 5, 3, 4, 1, 0}},
    {{154}, TRM_P_FACING_HOPPER, {0, 2, 3, 4, 5}},
    {{17, 170}, TRM_P_AXIS, {4, 0, 8}},
    {{155}, TRM_P_AXIS, {1, 0, 2}},
    {{66}, TRM_P_SHAPE_RAIL, {0, 1, 2, 3, 4, 5, 6, 7, 8, 9}},
    {{27, 28, 157}, TRM_P_SHAPE_STRAIGHT_RAIL, {0, 1, 2, 3, 4, 5}},
    {{44, 126}, TRM_P_TYPE_SLAB, {8, 0, -NEXT_ID}},
    {{26}, TRM_P_PART, {8, 0}},
    {{34, 36}, TRM_P_TYPE_PISTON, {0, 8}},
    {{149}, TRM_P_MODE_COMPARATOR, {0, 4}},
    {{96}, TRM_P_HALF, {8, 0}},
    {{127}, TRM_P_AGE_2, {0, 4, 8}},
    {{93}, TRM_P_DELAY, {0, 4, 8, 12}},
    {{6}, TRM_P_STAGE, {0, 8}},
    {{118}, TRM_P_LEVEL_3, {1, 2, 3}},
    {{27, 28, 69, 77, 131, 143, 149, 157}, TRM_P_POWERED, {8, 0}},
    {{70, 72}, TRM_P_POWERED, {1, 0}},
    {{93}, TRM_P_POWERED, {NEXT_ID, 0}},
    {{61, 73, 123}, TRM_P_LIT, {NEXT_ID, 0}},
    {{76}, TRM_P_LIT_ON, {0, -NEXT_ID}},
    {{29, 33}, TRM_P_EXTENDED, {8, 0}},
    {{96, 107}, TRM_P_OPEN, {4, 0}},
    {{18}, TRM_P_PERSISTENT, {4, 0}},
    {{120}, TRM_P_EYE, {4, 0}},
    {{131, 132}, TRM_P_ATTACHED, {4, 0}},
    {{106}, TRM_P_SOUTH, {1, 0}},
    {{106}, TRM_P_WEST, {2, 0}},
    {{106}, TRM_P_NORTH, {4, 0}},
    {{106}, TRM_P_EAST, {8, 0}},
};

/* Here the metadata is the index of the value. */
static const uint8_t counted_properties[][2] = {
    {9, TRM_P_LEVEL_15}, {11, TRM_P_LEVEL_15}, {51, TRM_P_AGE_15}, {81, TRM_P_AGE_15},
    {83, TRM_P_AGE_15}, {55, TRM_P_POWER}, {147, TRM_P_POWER}, {148, TRM_P_POWER},
    {151, TRM_P_POWER}, {59, TRM_P_AGE_7}, {104, TRM_P_AGE_7}, {105, TRM_P_AGE_7},
    {141, TRM_P_AGE_7}, {142, TRM_P_AGE_7}, {115, TRM_P_AGE_3}, {60, TRM_P_MOISTURE},
    {63, TRM_P_ROTATION}, {78, TRM_P_LAYERS}, {92, TRM_P_BITES},
};
/* clang-format on */

/* The index of a property's value, or -1. */
static int32_t digit_of_property(const trm_state_digits *digits, uint8_t property) {
    for (uint8_t i = 0; i < digits->count; i++)
        if (digits->properties[i] == property)
            return digits->values[i];
    return -1;
}

static int32_t metadata_by_rules(const trm_state_digits *digits, uint8_t id) {
    int32_t added = 0;
    for (size_t i = 0; i < TRM_COUNT(metadata_rules); i++) {
        const metadata_rule *const rule = &metadata_rules[i];
        const int32_t value = digit_of_property(digits, rule->property);
        for (const uint8_t *ruled = rule->ids; value >= 0 && *ruled != 0; ruled++)
            added += *ruled == id ? rule->added[value] : 0;
    }
    for (size_t i = 0; i < TRM_COUNT(counted_properties); i++)
        if (counted_properties[i][0] == id)
            added += trm_max(digit_of_property(digits, counted_properties[i][1]), 0);
    return added;
}

/* The lower half has the facing, and the upper one the hinge. */
static int32_t metadata_of_door(const trm_state_digits *digits) {
    static const uint8_t facings[] = {3, 1, 2, 0};
    if (digit_of_property(digits, TRM_P_HALF_TALL) == 0)
        return 8 + digit_of_property(digits, TRM_P_HINGE);
    return facings[digit_of_property(digits, TRM_P_FACING) & 3] +
           (digit_of_property(digits, TRM_P_OPEN) == 0 ? 4 : 0);
}

/* Buttons of 1.6.4 are all on walls. */
static int32_t metadata_of_switch(const trm_state_digits *digits, bool is_lever) {
    static const uint8_t on_floor_wall_ceiling[3][4] = {{5, 5, 6, 6}, {4, 3, 2, 1}, {7, 7, 0, 0}};
    const int32_t face = is_lever ? trm_max(digit_of_property(digits, TRM_P_FACE), 0) : 1;
    return on_floor_wall_ceiling[face][digit_of_property(digits, TRM_P_FACING) & 3];
}

/* What does not come from one property alone. */
static int32_t metadata_of_special_block(const trm_state_digits *digits, const old_row *row) {
    const bool faces = digit_of_property(digits, TRM_P_FACING) >= 0;
    if (digits->type == TRM_T_DOOR)
        return metadata_of_door(digits);
    if (digits->type == TRM_T_SWITCH)
        return metadata_of_switch(digits, row->id == 69);
    if (digits->type == TRM_T_MUSHROOM_BLOCK) /* a stem, or a cap, on all sides */
        return row->classic == TRM_OLD_WHITE_CLOTH ? 15 : 14;
    if (row->id == 50 || row->id == 76) /* a torch on the floor */
        return faces ? 0 : 5;
    if (row->id == 144) /* a head on the floor */
        return faces ? 0 : 1;
    return row->id == 54 && !faces ? 2 : 0; /* a chest must face somewhere */
}

static uint16_t legacy_id_of(const trm_state_digits *digits) {
    const old_row *const row = &old_rows[digits->block];
    const bool is_all_bark = row->id == 17 && row->metadata >= 12;
    return (uint16_t)(row->id * 16 + row->metadata + metadata_of_special_block(digits, row) +
                      (is_all_bark ? 0 : metadata_by_rules(digits, row->id)));
}

/* What stands in for the blocks that the table lacks. */
static trm_state stand_in_for_material(trm_state state) {
    enum { AIR_STATE = 0, STONE_STATE = 1, WATER_STATE = 80 };
    const trm_block_kind kind = trm_state_kind(state);
    return trm_is_solid(kind) ? STONE_STATE : trm_is_liquid(kind) ? WATER_STATE : AIR_STATE;
}

uint16_t trm_state_id(trm_state state, trm_id_set set) {
    trm_state_digits digits;
    if (set == TRM_STATE_IDS)
        return state;
    if (!trm_digits_of_state(state, &digits))
        trm_digits_of_state(stand_in_for_material(state), &digits);
    if (set == TRM_CLASSIC_IDS)
        return old_rows[digits.block].classic;
    return set == TRM_BETA_IDS ? trm_beta_id(legacy_id_of(&digits)) : legacy_id_of(&digits);
}
