/* What a block of bare rock becomes, by its biome and by how it lies to air and water. */
#ifndef TRM_MODERN_SURFACE_RULES_H
#define TRM_MODERN_SURFACE_RULES_H

#include "gen/modern/surface/surface_noises.h"

#define TRM_NO_RULE UINT8_MAX
#define TRM_NO_WATER (-30000)

typedef struct trm_exposure {
    const trm_surface_column *cover;
    trm_position at;
    int32_t from_floor;   /* 1 for the first rock under air; water does not start the count anew */
    int32_t from_ceiling; /* 1 for the last rock above a hollow */
    int32_t water_level;  /* of any fluid between it and the air above; or TRM_NO_WATER */
    uint8_t biome;
} trm_exposure;

/* Both leave bedrock and deepslate to the caller. The first applies from cover->floor up. */
trm_block trm_overworld_surface(const trm_modern_state *state, const trm_exposure *rock);
trm_block trm_nether_surface(const trm_exposure *rock);

TRM_INLINE bool trm_meets_condition(const trm_exposure *rock, trm_surface_condition condition) {
    return (rock->cover->conditions & condition) != 0;
}

TRM_INLINE bool trm_is_soil(const trm_exposure *rock) {
    return rock->from_floor <= 1 + rock->cover->depth;
}

TRM_INLINE bool trm_is_hole(const trm_exposure *rock) {
    return rock->cover->depth <= 0;
}

/* The y above the floor that the block lies under. */
TRM_INLINE int32_t trm_floor_above(const trm_exposure *rock) {
    return rock->at.y + rock->from_floor;
}

#endif
