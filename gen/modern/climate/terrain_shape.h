/* The shape of the overworld's land in one column, before any three-dimensional noise. */
#ifndef TRM_TERRAIN_SHAPE_H
#define TRM_TERRAIN_SHAPE_H

#include "gen/modern/noise/real.h"

#include <stdbool.h>

typedef struct trm_terrain_shape {
    trm_q24 offset;     /* of the ground from y 128, in units of 128 blocks */
    trm_q24 factor;     /* how fast the density grows with depth: noise shatters loose land */
    trm_q24 jaggedness; /* how much sharp noise is added to the offset */
} trm_terrain_shape;

#define TRM_TERRAIN_SHAPE_COST 5000

trm_terrain_shape trm_terrain_shape_of(trm_q24 continentalness, trm_q24 erosion, trm_q24 weirdness,
                                       bool amplified);

/* 0 at the ground, and 1 more for each 128 blocks below it. */
TRM_INLINE trm_q24 trm_depth_at(trm_q24 offset, int32_t y) {
    return offset + (128 - y) * TRM_ONE(17);
}

#endif
