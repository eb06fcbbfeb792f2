/* The game's shuffle, from the last item down. Most of a layout's time goes here. With NULL for the
 * items, only the draws are made. */
#ifndef TRM_JIGSAW_SHUFFLE_H
#define TRM_JIGSAW_SHUFFLE_H

#include "structures/piece/layout.h"

#define TRM_SHUFFLE_AT_ONCE 512

/* For at most that many items. */
void trm_shuffle(trm_growth *layout, uint16_t *items, int32_t count);

/* For the first `*left` items, counting that down. False when the slice ran out. */
bool trm_try_shuffle(trm_growth *layout, uint16_t *items, int32_t *left);

#endif
