/* Crops a chunk to a band of layers, by making the rest such that it packs into next to nothing. */
#ifndef TRM_BAND_H
#define TRM_BAND_H

#include "gen/level/level.h"

/* Works on a column of the generator's finished chunk. The layers from `bottom` to below `top`
 * stay, and so does all down to the first block that shades. Within light's reach of those layers
 * each block gets a stand-in that light cannot tell from it, and the rest turns to rock. Returns
 * about how many instructions it took. */
int32_t trm_crop_column(trm_world *world, uint32_t number, int32_t bottom, int32_t top);

#endif
