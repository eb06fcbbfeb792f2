/* The table of all blocks, without their names. A state's number is the first of its block plus
 * the indices of its values, read as digits with the last property as the lowest. */
#ifndef TRM_STATES_H
#define TRM_STATES_H

#include "gen/block/property_table.h"
#include "gen/block/state_text.h"
#include "gen/block/type_table.h"

#define TRM_PROPERTY_ID(constant, ...) TRM_P_##constant,
typedef enum trm_property_id {
    TRM_P_NONE,
    TRM_PROPERTY_TABLE(TRM_PROPERTY_ID, TRM_PROPERTY_ID, TRM_PROPERTY_ID) TRM_PROPERTY_COUNT
} trm_property_id;

#define TRM_TYPE_ID(type, ...) TRM_T_##type,
typedef enum trm_block_type_id {
    TRM_TYPE_TABLE(TRM_TYPE_ID) TRM_BLOCK_TYPE_COUNT
} trm_block_type_id;

#define TRM_TYPE_PROPERTIES 7 /* the most that one has */

/* A state of the table, taken apart. */
typedef struct trm_state_digits {
    uint16_t block; /* its number */
    uint8_t type;   /* a trm_block_type_id */
    uint8_t count;
    const uint8_t *properties; /* each a trm_property_id */
    uint8_t values[TRM_TYPE_PROPERTIES];
} trm_state_digits;

/* False for a state that the table lacks. */
bool trm_digits_of_state(trm_state state, trm_state_digits *digits);
trm_state trm_state_of_digits(const trm_state_digits *digits);
void trm_default_digits(uint16_t block, trm_state_digits *digits);

uint8_t trm_value_count(uint8_t property);

/* ---- With the names of properties, in state_properties.c ---- */

const char *trm_property_key(uint8_t property);
const char *trm_property_value(uint8_t property, uint8_t index);

/* False if the block has no such key, or the key no such value. */
bool trm_set_digit(trm_state_digits *digits, trm_span key, trm_span value);

#endif
