/* From blocks to biome cells. Each cell's centre is jittered, and a block takes the nearest. */
#ifndef TRM_VORONOI_H
#define TRM_VORONOI_H

#include "gen/core/fixed.h"
#include "gen/terrarium.h"

/* The eight cells that a block chooses from, kept for the next block between the same eight. */
typedef struct trm_voronoi {
    trm_position first_cell;
    int16_t centres[8][3]; /* from that cell's corner, in 10240ths of a cell */
} trm_voronoi;

#define TRM_VORONOI_COST 2200

static inline void trm_voronoi_forget(trm_voronoi *voronoi) {
    voronoi->first_cell = (trm_position){INT32_MIN, 0, 0};
}

TRM_INLINE trm_position trm_first_cell_near(trm_position block) {
    return (trm_position){(block.x - 2) >> 2, (block.y - 2) >> 2, (block.z - 2) >> 2};
}

trm_position trm_cell_of_block(trm_voronoi *voronoi, uint64_t voronoi_seed, trm_position block);

#endif
