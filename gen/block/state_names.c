/* The names of all blocks. Only what looks a block up by name, or asks for one, links them. */
#include "gen/block/block_table.h"
#include "gen/block/states.h"
#include "gen/core/fixed.h"

/* One object, so that a name costs an offset of two bytes and not a pointer. */
#define ROOM_FOR_NAME(name, ...) char of_##name[sizeof #name];
typedef struct block_names {
    TRM_BLOCK_TABLE(ROOM_FOR_NAME)
} block_names;

_Static_assert(sizeof(block_names) <= UINT16_MAX, "offsets are of 16 bits");

#define TEXT_OF_NAME(name, ...) #name,
static const block_names all_block_names = {TRM_BLOCK_TABLE(TEXT_OF_NAME)};

#define OFFSET_OF_NAME(name, number, ...) [number] = offsetof(block_names, of_##name),
static const uint16_t block_name_offsets[] = {TRM_BLOCK_TABLE(OFFSET_OF_NAME)};

#define NUMBER_OF_NAME(name, number, ...) number,
static const uint16_t blocks_by_name[] = {TRM_BLOCK_TABLE(NUMBER_OF_NAME)};

_Static_assert(sizeof blocks_by_name == sizeof block_name_offsets, "blocks are numbered from 0");

#define TRM_SAME_ID ""
#define ENTITY_OF_TYPE(type, material, opacity, lit, entity, ...) entity,
static const char *const entities_of_types[TRM_BLOCK_TYPE_COUNT] = {TRM_TYPE_TABLE(ENTITY_OF_TYPE)};

static const char *name_of_block(uint16_t block) {
    return (const char *)&all_block_names + block_name_offsets[block];
}

static bool find_block(trm_span name, trm_state_digits *digits) {
    size_t low = 0;
    size_t high = TRM_COUNT(blocks_by_name);
    while (low < high) {
        const size_t middle = (low + high) / 2;
        const int32_t order = trm_compare_span(name, name_of_block(blocks_by_name[middle]));
        if (order == 0) {
            trm_default_digits(blocks_by_name[middle], digits);
            return true;
        }
        if (order < 0)
            high = middle;
        else
            low = middle + 1;
    }
    return false;
}

trm_state trm_state_named(const char *name) {
    if (!name)
        return TRM_NO_STATE;
    trm_state_reader reader = trm_read_state(name);
    trm_state_digits digits;
    if (!find_block(reader.block, &digits))
        return TRM_NO_STATE;
    while (trm_read_property(&reader))
        if (!trm_set_digit(&digits, reader.key, reader.value))
            return TRM_NO_STATE;
    return reader.failed || *reader.rest != '\0' ? TRM_NO_STATE : trm_state_of_digits(&digits);
}

const char *trm_state_block(trm_state state) {
    trm_state_digits digits;
    return trm_digits_of_state(state, &digits) ? name_of_block(digits.block) : NULL;
}

const char *trm_state_name(trm_state state, char text[TRM_STATE_NAME_BYTES]) {
    trm_state_digits digits;
    if (!text || !trm_digits_of_state(state, &digits))
        return NULL;
    char *end = trm_write_word(text, name_of_block(digits.block));
    for (uint8_t i = 0; i < digits.count; i++)
        end = trm_write_property(end, i == 0, trm_property_key(digits.properties[i]),
                                 trm_property_value(digits.properties[i], digits.values[i]));
    return text;
}

const char *trm_state_block_entity(trm_state state) {
    trm_state_digits digits;
    if (!trm_digits_of_state(state, &digits))
        return NULL;
    const char *const id = entities_of_types[digits.type];
    return id && *id == '\0' ? name_of_block(digits.block) : id;
}
