/* The modern structures that are built from pieces, in our own designs. Each family lays a plan out
 * around the layout's anchor; where that is, and whether the biome fits, is decided before. */
#ifndef TRM_LANDMARKS_H
#define TRM_LANDMARKS_H

#include "structures/piece/built_in_types.h"
#include "structures/piece/family.h"

/* The styles with which a plan enters `grow`. */
typedef enum trm_ruin_style { TRM_RUIN_COLD, TRM_RUIN_WARM } trm_ruin_style;
typedef enum trm_wreck_style { TRM_WRECK_SUNKEN, TRM_WRECK_BEACHED } trm_wreck_style;
typedef enum trm_portal_style {
    TRM_PORTAL_STANDARD,
    TRM_PORTAL_DESERT,
    TRM_PORTAL_JUNGLE,
    TRM_PORTAL_SWAMP,
    TRM_PORTAL_MOUNTAIN,
    TRM_PORTAL_OCEAN,
    TRM_PORTAL_NETHER
} trm_portal_style;

#endif
