/* Features that are placed a column at a time. A column's share follows from the spot, from noise
 * and from that column alone, so it is the same whichever chunk places it, and a large feature can
 * stop between any two columns. */
#ifndef TRM_FEATURE_COLUMNS_H
#define TRM_FEATURE_COLUMNS_H

#include "gen/decorate/block_access.h"
#include "gen/modern/features/feature_blocks.h"

typedef struct trm_feature_column {
    int32_t x, z;   /* in the chunk */
    int32_t dx, dz; /* from the spot */
    int32_t y;      /* the spot's */
    uint32_t bits;  /* random, for this spot and column */
    const void *plan;
} trm_feature_column;

typedef void trm_column_placer(trm_world *world, const trm_feature_column *place);

/* Calls the placer for the columns within `reach` of the spot. False if the slice ran out: the
 * placer returns that, and when it is retried with the same plan it goes on from there. */
bool trm_try_place_columns(trm_world *world, const trm_spot *spot, int32_t reach,
                           trm_column_placer *placer, const void *plan);

/* The same for all columns, from a TRM_ONCE spot. */
static inline bool trm_try_place_all_columns(trm_world *world, const trm_spot *corner,
                                             trm_column_placer *placer) {
    return trm_try_place_columns(world, corner, 15, placer, NULL);
}

TRM_INLINE int32_t trm_distance_squared(const trm_feature_column *place) {
    return place->dx * place->dx + place->dz * place->dz;
}

TRM_INLINE uint32_t trm_mix_bits(uint32_t bits, int32_t more) {
    bits = (bits ^ bits >> 16) * UINT32_C(0x7FEB352D) + (uint32_t)more * UINT32_C(0x9E3779B1);
    bits = (bits ^ bits >> 15) * UINT32_C(0x846CA68B);
    return bits ^ bits >> 16;
}

/* A number below `bound` from the lowest byte. */
TRM_INLINE int32_t trm_roll(uint32_t bits, int32_t bound) {
    return (int32_t)(bits & 255) * bound >> 8;
}

/* Random bits for a block; x and z count as a spot's. */
uint32_t trm_block_bits(const trm_world *world, int32_t x, int32_t y, int32_t z);

/* Smooth noise from 0 to 255, with patches about 2^width_bits across. */
int32_t trm_patchiness(trm_world *world, int32_t x, int32_t z, int32_t width_bits, int32_t salt);

/* Sets the blocks from y0 to y1 of a column, if it is in the chunk, whatever is there. */
void trm_fill_column(trm_world *world, int32_t x, int32_t y0, int32_t y1, int32_t z,
                     int32_t constant);

/* Puts a plant on the block, with its upper half if it has one, where there is only `medium`. */
void trm_put_plant(trm_world *world, trm_block *block, trm_block medium, int32_t constant);

/* Grows from `first`, up if `step` is 1 and down if it is -1, as far as there is `medium`. The tip
 * is the state after `stalk`. */
void trm_grow_strand(trm_world *world, trm_block *first, int32_t step, int32_t length,
                     trm_block medium, int32_t stalk);

/* Puts one of four states, by facing, on an empty block that has a full one on that side. */
void trm_cling(trm_world *world, trm_position at, int32_t side, int32_t northern);

/* A run of air in a column, with something under it and over it. */
typedef struct trm_gap {
    trm_position at; /* of its lowest block */
    int32_t height;
    trm_block *air; /* air[-1] is the floor and air[height] the ceiling */
    uint32_t bits;  /* random */
} trm_gap;

typedef void trm_gap_visitor(trm_world *world, const trm_gap *gap);

/* All the gaps under a column's ground. */
void trm_visit_gaps(trm_world *world, int32_t x, int32_t z, trm_gap_visitor *visit);

/* The gap that holds the column's y, if there is one and it has rock at both ends. */
bool trm_find_gap(trm_world *world, const trm_feature_column *place, trm_gap *gap);

/* The biome of a block of the chunk, caves included. */
uint8_t trm_biome_of(trm_world *world, int32_t x, int32_t y, int32_t z);

/* Whether all four blocks beside one are in the chunk, and are full or hold `liquid`. */
bool trm_holds_liquid(const trm_world *world, trm_position at, trm_block liquid);

#endif
