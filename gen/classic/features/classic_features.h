/* What grows and lives where in a classic world. */
#ifndef TRM_CLASSIC_FEATURES_H
#define TRM_CLASSIC_FEATURES_H

#include "gen/biome/biome.h"
#include "gen/decorate/decorate.h"

#define TRM_IN(biome) (UINT64_C(1) << TRM_##biome)
#define TRM_DESERTS (TRM_IN(DESERT) | TRM_IN(DESERT_HILLS))
#define TRM_FORESTS (TRM_IN(FOREST) | TRM_IN(FOREST_HILLS))
#define TRM_TAIGAS (TRM_IN(TAIGA) | TRM_IN(TAIGA_HILLS))
#define TRM_JUNGLES (TRM_IN(JUNGLE) | TRM_IN(JUNGLE_HILLS))
#define TRM_MOUNTAINS (TRM_IN(EXTREME_HILLS) | TRM_IN(EXTREME_HILLS_EDGE))
#define TRM_TUNDRAS (TRM_IN(ICE_PLAINS) | TRM_IN(ICE_MOUNTAINS))
#define TRM_MUSHROOM_LANDS (TRM_IN(MUSHROOM_ISLAND) | TRM_IN(MUSHROOM_SHORE))

extern const trm_decorator trm_classic_overworld_features, trm_classic_nether_features;

bool trm_classic_try_nearby_biomes(trm_world *world, uint8_t *cells);
bool trm_classic_try_surface(trm_world *world, int32_t x, int32_t z, trm_surface *surface);

void trm_classic_decorated_reserve(trm_world *world, trm_arena *arena);
bool trm_classic_step_decoration(trm_world *world);
bool trm_classic_step_animals(trm_world *world);

#endif
