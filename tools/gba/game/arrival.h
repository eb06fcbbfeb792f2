/* From the atlas into the world: opens the save, and finds the player a place to stand. */
#ifndef GBA_ARRIVAL_H
#define GBA_ARRIVAL_H

#include "tools/gba/game/game.h"

/* False if the player would rather keep another world's save. */
bool arrive(game_state *game, const game_request *request);

#endif
