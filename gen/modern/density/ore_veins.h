/* The large veins: copper in granite above y 0, iron in tuff below. */
#ifndef TRM_ORE_VEINS_H
#define TRM_ORE_VEINS_H

#include "gen/modern/density/cell.h"

/* Turns stone into vein in one cell of the chunk under way, whose noodles it overwrites. `progress`
 * is 0 at first. False if the slice ran out. */
bool trm_try_lay_veins(trm_world *world, trm_field_memo *memo, trm_cell *cell, int32_t *progress);

#endif
