/* The types of structure that modern worlds add to the console's, and the families that build them.
 * Their numbers are public: a new one goes at the end. */
#ifndef TRM_BUILT_IN_TYPES_H
#define TRM_BUILT_IN_TYPES_H

#include "structures/piece/family.h"

typedef enum trm_modern_type {
    TRM_ANCIENT_CITY = TRM_CONSOLE_TYPES,
    TRM_BASTION,
    TRM_BURIED_TREASURE,
    TRM_END_CITY,
    TRM_IGLOO,
    TRM_MANSION,
    TRM_MESA_MINESHAFT,
    TRM_MONUMENT,
    TRM_NETHER_FOSSIL,
    TRM_COLD_RUIN,
    TRM_WARM_RUIN,
    TRM_OUTPOST,
    TRM_RUINED_PORTAL,
    TRM_DESERT_PORTAL,
    TRM_JUNGLE_PORTAL,
    TRM_SWAMP_PORTAL,
    TRM_MOUNTAIN_PORTAL,
    TRM_OCEAN_PORTAL,
    TRM_NETHER_PORTAL_RUIN,
    TRM_SHIPWRECK,
    TRM_BEACHED_SHIPWRECK,
    TRM_TRAIL_RUINS,
    TRM_TRIAL_CHAMBERS,
    TRM_DESERT_VILLAGE,
    TRM_SAVANNA_VILLAGE,
    TRM_SNOWY_VILLAGE,
    TRM_TAIGA_VILLAGE,
    TRM_MODERN_TYPES
} trm_modern_type;

extern const trm_family trm_buried_treasures, trm_end_cities, trm_igloos, trm_mansions,
    trm_modern_mineshafts, trm_modern_temples, trm_monuments, trm_nether_fossils, trm_ocean_ruins,
    trm_ruined_portals, trm_shipwrecks;

#endif
