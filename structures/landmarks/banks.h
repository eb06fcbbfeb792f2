/* Where a large building stands in a hill, the ground is cut back in a bank that steepens outwards.
 * The plan's first piece is its grounds: they lie level with its floor and hold all the others. */
#ifndef TRM_BANKS_H
#define TRM_BANKS_H

#include "structures/piece/layout.h"

#define TRM_BANK_SAMPLES 16

/* Measures the ground at one point around the finished plan, and widens the grounds by up to 22
 * blocks to hold the bank there. False when the slice ran out. */
bool trm_try_widen_grounds(trm_growth *layout, int32_t sample);

/* A family's try_grade. */
bool trm_try_cut_banks(trm_world *world, const trm_plan *plan, trm_paint_progress *progress);

#endif
