/* Reads the properties of a state such as "oak_stairs[facing=east,half=top]". */
#ifndef TOOLS_BLOCK_STATE_H
#define TOOLS_BLOCK_STATE_H

#include <stdbool.h>
#include <stdint.h>

/* Takes a whole property, such as "half=top". */
bool state_has(const char *state, const char *property);

/* Quarters clockwise from north. What lies along x counts as facing east. */
int32_t state_turns(const char *state);

/* Bit 0 for north=true, then east, south and west. */
uint32_t state_sides(const char *state);

bool state_is_upside_down(const char *state);

#endif
