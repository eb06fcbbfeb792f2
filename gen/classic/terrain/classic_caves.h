/* The carved stage of classic terrain. */
#ifndef TRM_CLASSIC_CAVES_H
#define TRM_CLASSIC_CAVES_H

#include "gen/block/classic_blocks.h"
#include "gen/classic/terrain/classic_biomes.h"
#include "gen/classic/terrain/classic_surface.h"
#include "gen/classic/terrain/classic_terrain.h"

bool trm_classic_step_caves(trm_world *world);

#endif
