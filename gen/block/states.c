#include "gen/block/states.h"

#include "gen/block/block_table.h"
#include "gen/block/palette.h"
#include "gen/core/fixed.h"

typedef struct property_range {
    uint8_t count, usual; /* of values, and the default's index */
} property_range;

typedef struct block_type {
    uint8_t material, opacity, light_when_lit;
    uint8_t properties[TRM_TYPE_PROPERTIES];
} block_type;

typedef struct block_row {
    trm_state first;
    uint8_t type, light;
} block_row;

#define RANGE_OF_FLAG(constant, key, usual) [TRM_P_##constant] = {2, !(usual)},
#define RANGE_OF_NUMBER(constant, key, least, most, usual)                                         \
    [TRM_P_##constant] = {(most) - (least) + 1, (usual) - (least)},
#define RANGE_OF_CHOICE(constant, key, usual, ...)                                                 \
    [TRM_P_##constant] = {sizeof((const char *[]){__VA_ARGS__}) / sizeof(const char *), usual},
static const property_range property_ranges[TRM_PROPERTY_COUNT] = {
    TRM_PROPERTY_TABLE(RANGE_OF_FLAG, RANGE_OF_NUMBER, RANGE_OF_CHOICE)};

#define FACTS_OF_TYPE(type, material, opacity, lit, entity, ...)                                   \
    {TRM_##material, opacity, lit, {__VA_ARGS__}},
static const block_type block_types[TRM_BLOCK_TYPE_COUNT] = {TRM_TYPE_TABLE(FACTS_OF_TYPE)};

/* By number, and so by first state too. */
#define FACTS_OF_BLOCK(name, number, first, type, light, ...)                                      \
    [number] = {first, TRM_T_##type, light},
static const block_row block_rows[] = {TRM_BLOCK_TABLE(FACTS_OF_BLOCK)};

_Static_assert(TRM_PROPERTY_COUNT <= 256 && TRM_BLOCK_TYPE_COUNT <= 256, "each is kept in a byte");

uint8_t trm_value_count(uint8_t property) {
    return property_ranges[property].count;
}

void trm_default_digits(uint16_t block, trm_state_digits *digits) {
    const uint8_t *const properties = block_types[block_rows[block].type].properties;
    uint8_t count = 0;
    for (; count < TRM_TYPE_PROPERTIES && properties[count] != TRM_P_NONE; count++)
        digits->values[count] = property_ranges[properties[count]].usual;
    digits->block = block;
    digits->type = block_rows[block].type;
    digits->count = count;
    digits->properties = properties;
}

bool trm_digits_of_state(trm_state state, trm_state_digits *digits) {
    const block_row *row = block_rows;
    for (size_t left = TRM_COUNT(block_rows); left > 1; left -= left / 2)
        if (row[left / 2].first <= state)
            row += left / 2;
    trm_default_digits((uint16_t)(row - block_rows), digits);
    uint32_t rest = (uint32_t)(state - row->first);
    for (int32_t i = digits->count - 1; i >= 0; i--) {
        const uint32_t count = property_ranges[digits->properties[i]].count;
        /* Most properties are flags, and the small CPUs have no divider. */
        const uint32_t higher = count <= 2 ? rest >> 1 : rest / count;
        digits->values[i] = (uint8_t)(rest - higher * count);
        rest = higher;
    }
    return rest == 0;
}

trm_state trm_state_of_digits(const trm_state_digits *digits) {
    uint32_t offset = 0;
    for (uint8_t i = 0; i < digits->count; i++)
        offset = offset * property_ranges[digits->properties[i]].count + digits->values[i];
    return (trm_state)(block_rows[digits->block].first + offset);
}

trm_state trm_state_count(void) {
    trm_state_digits last;
    trm_default_digits(TRM_COUNT(block_rows) - 1, &last);
    for (uint8_t i = 0; i < last.count; i++)
        last.values[i] = (uint8_t)(trm_value_count(last.properties[i]) - 1);
    return (trm_state)(trm_state_of_digits(&last) + 1);
}

trm_state trm_default_state(trm_state state) {
    trm_state_digits digits;
    if (!trm_digits_of_state(state, &digits))
        return TRM_NO_STATE;
    trm_default_digits(digits.block, &digits);
    return trm_state_of_digits(&digits);
}

/* The light after one more property. Keys are in order, so `lit` comes after `candles`, and
 * `waterlogged` after `pickles`. A flag's first value is true. */
static int32_t light_with(int32_t light, const trm_state_digits *digits, uint8_t index) {
    static const uint8_t trial_spawner_lights[] = {0, 4, 8, 8, 8, 0};
    const int32_t value = digits->values[index];
    switch (digits->properties[index]) {
    case TRM_P_LIT:
    case TRM_P_LIT_ON:
    case TRM_P_BERRIES:
        return value == 0 ? trm_max(light, block_types[digits->type].light_when_lit) : 0;
    case TRM_P_CANDLES:
        return 3 * (value + 1);
    case TRM_P_PICKLES:
        return 3 * (value + 2);
    case TRM_P_WATERLOGGED_ON:
        return digits->type == TRM_T_SEA_PICKLE && value != 0 ? 0 : light;
    case TRM_P_CHARGES:
        return 15 * value / 4;
    case TRM_P_LEVEL_LIGHT:
        return value;
    case TRM_P_VAULT_STATE:
        return value == 0 ? light : 2 * light;
    case TRM_P_TRIAL_SPAWNER_STATE:
        return trial_spawner_lights[value];
    default:
        return light;
    }
}

static void reshape_kind(trm_block_kind *kind, uint8_t property, uint8_t value) {
    enum { DOUBLE_SLAB = 2 };
    if (property == TRM_P_TYPE_SLAB && value == DOUBLE_SLAB) {
        *kind = (trm_block_kind){TRM_SOLID, kind->emission, 15};
    } else if (property == TRM_P_EXTENDED && value == 0) {
        *kind = (trm_block_kind){TRM_PARTIAL, kind->emission, 0};
    } else if ((property == TRM_P_WATERLOGGED || property == TRM_P_WATERLOGGED_ON) && value == 0) {
        *kind = trm_waterlogged_kind(*kind);
    }
}

static trm_block_kind kind_of_own_state(trm_state state) {
    const uint8_t material = state >> 11 & 7;
    const uint8_t opacity = material == TRM_SOLID                               ? 15
                            : material == TRM_LIQUID || material == TRM_FOLIAGE ? 1
                                                                                : 0;
    return (trm_block_kind){material, state >> 7 & 15, opacity};
}

trm_block_kind trm_state_kind(trm_state state) {
    if (trm_is_own_state(state))
        return kind_of_own_state(state);
    trm_state_digits digits;
    if (!trm_digits_of_state(state, &digits))
        return TRM_UNKNOWN_KIND;
    const block_type *const type = &block_types[digits.type];
    trm_block_kind kind = {type->material, block_rows[digits.block].light, type->opacity};
    for (uint8_t i = 0; i < digits.count; i++) {
        kind.emission = (uint8_t)light_with(kind.emission, &digits, i);
        reshape_kind(&kind, digits.properties[i], digits.values[i]);
    }
    return kind;
}
