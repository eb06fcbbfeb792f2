/* Snow melts on a city's asphalt, so that its roads still show in winter. */
#ifndef TRM_ASPHALT_H
#define TRM_ASPHALT_H

#include "gen/block/classic_blocks.h"
#include "gen/block/words.h"
#include "gen/world/world.h"

TRM_INLINE bool trm_is_asphalt(const trm_world *world, trm_block block) {
    return world->config.cities && block >= TRM_NATURAL_COUNT &&
           trm_is_state_of(world->chunk.palette->names[block],
                           trm_classic_palette.names[TRM_CYAN_TERRACOTTA]);
}

#endif
