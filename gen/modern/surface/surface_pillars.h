/* What the surface stage raises above the terrain: hoodoos and icebergs. */
#ifndef TRM_SURFACE_PILLARS_H
#define TRM_SURFACE_PILLARS_H

#include "gen/modern/surface/surface_noises.h"

#define TRM_SPIRE_COST (8 * TRM_PAIR_COST + 8000)

/* `top` is the first air above a column of the chunk under way, in the world's coordinates. */
void trm_raise_hoodoo(trm_world *world, const trm_spire_noises *noises, trm_position top);
void trm_raise_iceberg(trm_world *world, const trm_spire_noises *noises, trm_position top,
                       bool thawed);

#endif
