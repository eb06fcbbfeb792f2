/* What no seed can give a configuration, so that a search over seeds need not begin. */
#ifndef TRM_OCCURRENCE_H
#define TRM_OCCURRENCE_H

#include "gen/terrarium.h"

bool trm_biome_may_occur(const trm_config *config, uint8_t biome);

#endif
