#include "gen/terrarium.h"

const trm_terrain *const trm_terrains[] = {&trm_classic,   &trm_flat,         &trm_modern,
                                           &trm_amplified, &trm_classic_bare, NULL};
