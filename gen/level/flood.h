/* The flood fill, in pieces. Every stored peak is light that really arrives there, and every column
 * has offered its light to its neighbours unless it is dirty or queued. So a chunk's light is final
 * once nothing is dirty or queued while its eight neighbours are held. */
#ifndef TRM_FLOOD_H
#define TRM_FLOOD_H

#include "gen/level/level.h"

/* Does one piece; false if there was none. It sets level->wanted_gap if it needs room first. */
bool trm_flood_piece(trm_level *level);

/* Turns the work under way into dirty columns, before the grid moves or a block changes. */
void trm_pause_flood(trm_level *level);

/* Starts the light of a chunk that has just come, and its exchange with the neighbours. */
void trm_flood_new_holder(trm_level *level, trm_holder *holder);

#endif
