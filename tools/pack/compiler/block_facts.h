/* What the compiler knows of a pack's blocks. One that the table of blocks lacks, a mod's or a
 * later version's, is judged by the block that its name suggests, or else is a solid cube. */
#ifndef TOOLS_PACK_BLOCK_FACTS_H
#define TOOLS_PACK_BLOCK_FACTS_H

#include "gen/terrarium.h"

/* The name that a block of an older or newer version has in 1.21.1. */
const char *block_current_name(const char *block);

/* trm_parts_parse, with that name. */
bool state_parse(trm_state_parts *state, const char *text);

/* Writes out the defaults that change when a block turns, and leaves out those that the terrain's
 * own palette leaves out. */
void state_normalise(trm_state_parts *state);

/* The id of the data that the game keeps for a block, or NULL if it keeps none or it is a mod's. */
const char *block_entity_id(const char *block);

/* Whether it has the property waterlogged. A mod's block has not, as far as its name can tell. */
bool block_holds_water(const char *block);

bool state_can_soak(const trm_state_parts *state);
trm_block_kind state_kind(const trm_state_parts *state);

#endif
