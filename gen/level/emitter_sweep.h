/* The light of one new emitter, made row by row away from it. A column takes one peak from the two
 * beside it that are nearer to the emitter, which in open land is all there is to it. Wherever a
 * peak may have more to give, round a corner or into a cave, it is queued for the flood fill. */
#ifndef TRM_EMITTER_SWEEP_H
#define TRM_EMITTER_SWEEP_H

#include "gen/level/level.h"

/* For a block at a place of the grid, which by the first piece has this emission. */
void trm_begin_emitter_sweep(trm_level *level, trm_position place, int32_t emission);

/* One row of the sweep under way. It sets level->wanted_gap if it needs room first. */
void trm_emitter_sweep_piece(trm_level *level);

/* Ends it, and leaves the rest to the flood fill. */
void trm_abandon_emitter_sweep(trm_level *level);

#endif
