/* The configuration that the macros of world-settings.sh describe. */
#ifndef FOOTPRINT_WORLD_CONFIG_H
#define FOOTPRINT_WORLD_CONFIG_H

#include "gen/terrarium.h"

#ifndef WORLD_TERRAIN
#define WORLD_TERRAIN (&trm_classic)
#endif

#ifdef WORLD_STRUCTURES
#define WORLD_HAS_STRUCTURES 1
#else
#define WORLD_HAS_STRUCTURES 0
#define WORLD_STRUCTURES NULL
#endif

#ifdef WORLD_CITIES
#define WORLD_HAS_CITIES 1
#else
#define WORLD_HAS_CITIES 0
#define WORLD_CITIES NULL
#endif

#define WORLD_FIELDS                                                                               \
    .terrain = WORLD_TERRAIN, .structures = WORLD_STRUCTURES, .cities = WORLD_CITIES

#endif
