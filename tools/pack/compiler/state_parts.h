/* A block state of any block, taken apart. */
#ifndef TOOLS_PACK_STATE_PARTS_H
#define TOOLS_PACK_STATE_PARTS_H

#include "gen/block/palette.h"

#define STATE_MAX_PROPERTIES 16
#define STATE_WORD_BYTES 32
#define STATE_BLOCK_BYTES 128
#define STATE_TEXT_BYTES (STATE_BLOCK_BYTES + 2 * STATE_MAX_PROPERTIES * STATE_WORD_BYTES + 2)

typedef struct state_property {
    char key[STATE_WORD_BYTES], value[STATE_WORD_BYTES];
} state_property;

typedef struct state_parts {
    char block[STATE_BLOCK_BYTES];
    state_property properties[STATE_MAX_PROPERTIES]; /* sorted by key */
    size_t count;
} state_parts;

/* "minecraft:oak_stairs[facing=east]". Whatever follows the state is ignored, as by the game. */
bool state_parse(state_parts *state, const char *text);

/* False if there is no room, or if a word has characters that the text form cannot hold. */
bool state_set(state_parts *state, const char *key, const char *value);
void state_unset(state_parts *state, const char *key);

/* "" if it has no such property. */
const char *state_value(const state_parts *state, const char *key);
bool state_is(const state_parts *state, const char *key, const char *value);

void state_format(const state_parts *state, char text[STATE_TEXT_BYTES]);

/* A quarter turn, clockwise from above. */
void state_turn(state_parts *state);

/* ---- What the game's blocks are like, in block_facts.c ---- */

/* The name that a block of an older or newer version has in 1.21.1. */
const char *block_current_name(const char *block);

/* Writes out the defaults that change when a block turns, and leaves out those that the terrain's
 * own palette leaves out. */
void state_normalise(state_parts *state);

/* The id of the data that the game keeps for a block, or NULL if it keeps none. */
const char *block_entity_id(const char *block);

bool state_can_soak(const state_parts *state);
trm_block_kind state_kind(const state_parts *state);

#endif
