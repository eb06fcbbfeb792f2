/* What the surface rules know about a column. The noises behind it are too many to keep, so each
 * chunk seeds those that its biomes use, one after the other, and keeps only their verdicts. */
#ifndef TRM_SURFACE_NOISES_H
#define TRM_SURFACE_NOISES_H

#include "gen/biome/biome_groups.h"
#include "gen/modern/state/modern_state.h"

#define TRM_SURFACE_FACTORIES_COST 8000

/* A name with TOP is for the highest block, one with FILL for the soil under it. */
typedef enum trm_surface_condition {
    TRM_CONDITION_STEEP = 1 << 0,
    TRM_CONDITION_PUDDLE = 1 << 1,
    TRM_CONDITION_CALCITE = 1 << 2,
    TRM_CONDITION_SHINGLE = 1 << 3,
    TRM_CONDITION_ICE_TOP = 1 << 4,
    TRM_CONDITION_ICE_FILL = 1 << 5,
    TRM_CONDITION_PACKED_ICE_TOP = 1 << 6,
    TRM_CONDITION_PACKED_ICE_FILL = 1 << 7,
    TRM_CONDITION_POWDER_TOP = 1 << 8,
    TRM_CONDITION_POWDER_FILL = 1 << 9,
    TRM_CONDITION_THAWED = 1 << 10,

    /* The Nether's share the same bits. */
    TRM_CONDITION_GRAVEL_PATCH = 1 << 1,
    TRM_CONDITION_FIRST_CHOICE = 1 << 2,
    TRM_CONDITION_BARE = 1 << 3,
    TRM_CONDITION_WART = 1 << 4,
    TRM_CONDITION_SOUL_SAND = 1 << 5,
    TRM_CONDITION_GRAVEL_BEACH = 1 << 6
} trm_surface_condition;

struct trm_surface_column {
    trm_q24 soil;        /* the noise that sets the depth, and the patches of many biomes */
    uint16_t conditions; /* trm_surface_condition */
    int16_t floor;       /* the overworld's rules apply from here up */
    int8_t depth;        /* of the soil under the highest block; none at all if not positive */
    int8_t band_shift;
    int8_t beach_stone, desert_stone; /* the layers of sandstone under the sand */
};

/* Where sandstone lies under the sand, but for the desert's. */
#define TRM_SANDY_BIOMES TRM_IS_BEACH, TRM_BIOME_WARM_OCEAN

TRM_INLINE bool trm_has_icebergs(uint8_t biome) {
    return biome == TRM_BIOME_FROZEN_OCEAN || biome == TRM_BIOME_DEEP_FROZEN_OCEAN;
}

/* Hoodoos and icebergs are each made from three noises. */
typedef struct trm_spire_noises {
    trm_noise surface, pillar, roof;
} trm_spire_noises;

typedef struct trm_surface_noises {
    trm_spire_noises hoodoos, icebergs;
    int32_t task, done; /* how far it is with the task: pairs, then columns */
    int32_t pairs_kept; /* of the spires' noises, which come last and stay; all are borrowed */
    int32_t corner_heights[4];
    trm_random thaw_random;
} trm_surface_noises;

void trm_begin_surface_noises(trm_world *world, trm_surface_noises *survey);

/* Fills state->covers; false if the slice ran out first. */
bool trm_try_surface_noises(trm_world *world, trm_surface_noises *survey);

#endif
