/* Where a cave or a lake may have taken the ground away, in and around the chunk under way. It
 * errs on the side of caution, and the same way in every chunk, so all agree where trees stand. */
#ifndef TRM_CAVE_OPENINGS_H
#define TRM_CAVE_OPENINGS_H

#include "gen/world/world.h"

#define TRM_OPENINGS_MARGIN 8
#define TRM_OPENINGS_FLOOR 60 /* nothing grows on ground below this */

/* For each 2x2 columns, a bit for each four layers from the floor up; the last has all the rest. */
struct trm_cave_openings {
    uint16_t layers[8 + TRM_OPENINGS_MARGIN][8 + TRM_OPENINGS_MARGIN];
};

/* The y to give below. The Nether has floors at every height, so its layers count half. */
static inline int32_t trm_opening_level(trm_dimension dimension, int32_t y) {
    return dimension == TRM_NETHER ? TRM_OPENINGS_FLOOR + (y >> 1) : y;
}

/* x and z count from the chunk's corner. */
void trm_note_opening(trm_cave_openings *map, const trm_box *box);
bool trm_may_be_opened(const trm_cave_openings *map, int32_t x, int32_t y, int32_t z);

#endif
