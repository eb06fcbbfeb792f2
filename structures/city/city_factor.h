/* How urban a chunk is by the seed alone, before the land has its say. */
#ifndef TRM_CITY_FACTOR_H
#define TRM_CITY_FACTOR_H

#include "structures/city/lots/land.h"

/* In millionths. The sum stops growing once it has reached `enough`. */
int32_t trm_city_factor(trm_world *world, int32_t chunk_x, int32_t chunk_z, int32_t enough);

#endif
