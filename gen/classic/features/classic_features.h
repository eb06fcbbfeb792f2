/* What grows and lives where in a classic world. */
#ifndef TRM_CLASSIC_FEATURES_H
#define TRM_CLASSIC_FEATURES_H

#include "gen/biome/biome.h"
#include "gen/decorate/decorate.h"

extern const trm_decorator trm_classic_overworld_features, trm_classic_nether_features;

bool trm_classic_try_nearby_biomes(trm_world *world, uint8_t *cells);
bool trm_classic_try_surface(trm_world *world, int32_t x, int32_t z, trm_surface *surface);

void trm_classic_decorated_reserve(trm_world *world, trm_arena *arena);
bool trm_classic_step_decoration(trm_world *world);
bool trm_classic_step_animals(trm_world *world);

#endif
