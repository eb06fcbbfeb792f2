/* Crops a chunk to a band of layers, by making the rest such that it packs into next to nothing. */
#ifndef TRM_BAND_H
#define TRM_BAND_H

#include "gen/level/level.h"

/* Works on a column of the generator's finished chunk. All stays down to the first block that
 * shades, and if `is_real` so do the layers from `bottom` to below `top`. Otherwise each block
 * within light's reach of those layers gets a stand-in that light cannot tell from it, and the rest
 * turns to rock. Returns about how many instructions it took. */
int32_t trm_crop_column(trm_world *world, uint32_t number, int32_t bottom, int32_t top,
                        bool is_real);

#endif
