/* Takes back the light that an edit may end, and has the flood fill make what is right. */
#ifndef TRM_MEND_H
#define TRM_MEND_H

#include "gen/level/level.h"

/* To be called before the block at a place of the grid changes its optics. */
void trm_mend_light(trm_level *level, trm_holder *holder, trm_position place, trm_optics before,
                    trm_optics after);

#endif
