/* Adaptation for terrain that has no density of its own to add to: it is guessed from the blocks.
 */
#ifndef TRM_RESHAPE_H
#define TRM_RESHAPE_H

#include "structures/adapt/footings.h"

/* All zero before a chunk. */
typedef struct trm_reshaping {
    int32_t runs;    /* of eight blocks */
    int32_t heights; /* columns whose new ones are recorded */
    trm_block cover; /* the top block that the column under way had */
} trm_reshaping;

/* Reshapes the carved chunk under way. False when the slice ran out. */
bool trm_try_reshape(trm_world *world, trm_footings *footings, trm_reshaping *progress);

#endif
