/* Judges from its pieces' boxes whether a world can be finished. */
#ifndef TEST_FINISHABLE_H
#define TEST_FINISHABLE_H

#include "gen/terrarium.h"

/* Each returns NULL, or what is wrong. */
const char *stronghold_fault(trm_world *world, const trm_config *config);
const char *fortress_fault(trm_world *world, const trm_config *config);

#endif
