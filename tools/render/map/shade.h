/* Gives each column of a map its colour, with light from the north-west. */
#ifndef TOOLS_SHADE_H
#define TOOLS_SHADE_H

#include "tools/render/map/surroundings.h"

#define SHADOW_LENGTH 12
_Static_assert(SHADOW_LENGTH <= MAP_REACH, "the window must hold what casts a shadow");

typedef struct shaded_row {
    trm_dimension dimension;
    const map_column *north[SHADOW_LENGTH + 1]; /* the row itself, then those north of it */
    const map_column *south;
    const surroundings *around;
    int32_t world_x, world_z; /* of its first column */
} shaded_row;

rgb shade_column(const shaded_row *row, int32_t x);

#endif
