/* A state's properties by their names. */
#include "gen/block/states.h"

typedef struct property_names {
    const char *key;
    const char *const *values;
} property_names;

static const char *const flag_names[] = {"true", "false"};
static const char *const number_names[] = {"0",  "1",  "2",  "3",  "4",  "5",  "6",  "7",  "8",
                                           "9",  "10", "11", "12", "13", "14", "15", "16", "17",
                                           "18", "19", "20", "21", "22", "23", "24", "25"};

#define NO_CHOICES(...)
#define CHOICES_OF(constant, key, usual, ...)                                                      \
    static const char *const choices_of_##constant[] = {__VA_ARGS__};
#define ENOUGH_NUMBERS(constant, key, least, most, usual)                                          \
    _Static_assert((most) < sizeof number_names / sizeof *number_names, "each has a name");
TRM_PROPERTY_TABLE(NO_CHOICES, ENOUGH_NUMBERS, CHOICES_OF)

#define NAMES_OF_FLAG(constant, key, usual) [TRM_P_##constant] = {key, flag_names},
#define NAMES_OF_NUMBER(constant, key, least, ...) [TRM_P_##constant] = {key, &number_names[least]},
#define NAMES_OF_CHOICE(constant, key, ...) [TRM_P_##constant] = {key, choices_of_##constant},
static const property_names names_of_properties[TRM_PROPERTY_COUNT] = {
    TRM_PROPERTY_TABLE(NAMES_OF_FLAG, NAMES_OF_NUMBER, NAMES_OF_CHOICE)};

const char *trm_property_key(uint8_t property) {
    return names_of_properties[property].key;
}

const char *trm_property_value(uint8_t property, uint8_t index) {
    return names_of_properties[property].values[index];
}

/* digits->count if there is none. */
static uint8_t digit_of_key(const trm_state_digits *digits, trm_span key) {
    uint8_t at = 0;
    while (at < digits->count && trm_compare_span(key, trm_property_key(digits->properties[at])))
        at++;
    return at;
}

bool trm_set_digit(trm_state_digits *digits, trm_span key, trm_span value) {
    const uint8_t at = digit_of_key(digits, key);
    for (uint8_t i = 0; at < digits->count && i < trm_value_count(digits->properties[at]); i++) {
        if (trm_compare_span(value, trm_property_value(digits->properties[at], i)) == 0) {
            digits->values[at] = i;
            return true;
        }
    }
    return false;
}

const char *trm_state_key(trm_state state, size_t index) {
    trm_state_digits digits;
    if (!trm_digits_of_state(state, &digits) || index >= digits.count)
        return NULL;
    return trm_property_key(digits.properties[index]);
}

const char *trm_state_value(trm_state state, const char *key) {
    trm_state_digits digits;
    if (!key || !trm_digits_of_state(state, &digits))
        return NULL;
    const uint8_t at = digit_of_key(&digits, trm_span_of(key));
    return at < digits.count ? trm_property_value(digits.properties[at], digits.values[at]) : NULL;
}

bool trm_state_has(trm_state state, const char *key, const char *value) {
    const char *const found = trm_state_value(state, key);
    return found && value && trm_compare_span(trm_span_of(value), found) == 0;
}

trm_state trm_state_with(trm_state state, const char *key, const char *value) {
    trm_state_digits digits;
    if (!key || !value || !trm_digits_of_state(state, &digits) ||
        !trm_set_digit(&digits, trm_span_of(key), trm_span_of(value)))
        return TRM_NO_STATE;
    return trm_state_of_digits(&digits);
}

trm_state trm_state_turned(trm_state state, int32_t quarters) {
    trm_state_digits digits;
    if (!trm_digits_of_state(state, &digits))
        return state;
    for (uint32_t left = (uint32_t)quarters & 3; left > 0; left--) {
        const trm_state_digits old = digits;
        for (uint8_t i = 0; i < old.count; i++) {
            const char *const key = trm_property_key(old.properties[i]);
            const char *const value = trm_property_value(old.properties[i], old.values[i]);
            trm_set_digit(&digits, trm_span_of(trm_turned_key(key)),
                          trm_span_of(trm_turned_value(key, value)));
        }
    }
    return trm_state_of_digits(&digits);
}
