/* Warns where rules or a pack take away the stronghold or fortress that a world is promised. */
#ifndef TOOLS_GUARANTEES_H
#define TOOLS_GUARANTEES_H

#include "gen/terrarium.h"

/* Of the world of this seed, if it has none. */
void warn_of_lost_guarantees(const trm_config *config);

/* Of modern worlds of any seed, if the pack's sets leave it to chance. */
void warn_of_pack_guarantees(const trm_pack *pack);

#endif
