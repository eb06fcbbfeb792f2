/* The stack of layers that makes the biomes of 4x4 cells. */
#ifndef TRM_LAYERS_H
#define TRM_LAYERS_H

#include "gen/terrarium.h"

#define TRM_TILE_SIDE 16

typedef struct trm_cell_area {
    int32_t x, z, width, depth;
} trm_cell_area;

/* Writes rows of z. The area must fit in a tile that starts at even cells. */
void trm_layers_generate(const trm_config *config, const trm_cell_area *cells, uint8_t *biomes);

/* ---- The same in parts, for larger areas and for a look at the coarse layers ---- */

/* How many layers make the land, a biome for each 64x64 cells, the shores at 4x4 cells, and all
 * but the rivers. With large biomes the first three are four times as wide. */
typedef enum trm_layer_count {
    TRM_LAND_LAYERS = 11,
    TRM_REGION_LAYERS = 12,
    TRM_SHORE_LAYERS = 20,
    TRM_DRY_LAYERS = 25
} trm_layer_count;

/* For an area within a square of this side, which is even and starts at even cells. It must be
 * zero, or as an earlier run left it. */
#define TRM_LAYER_BYTES(side) (((side) + 4) * ((side) + 4))
#define TRM_LAND_SIDE(side) ((side) / 64 + 5)
#define TRM_LAYER_WORK_BYTES(side)                                                                 \
    (2 * TRM_LAYER_BYTES(side) + TRM_LAND_SIDE(side) * TRM_LAND_SIDE(side))

/* One layer's values, in that layer's own coordinates. */
typedef struct trm_layer_map {
    trm_cell_area area;
    const uint8_t *values;
    ptrdiff_t stride; /* 0 if all are known to be the same */
} trm_layer_map;

typedef struct trm_layer_run {
    int64_t seed;
    bool large_biomes;
    int32_t made;
    uint8_t *front, *back, *spare;
    trm_layer_map map; /* of the last layer made */
    trm_layer_map land;
    trm_cell_area area;            /* of that layer; at first, what the first layer reads */
    uint8_t trims[TRM_DRY_LAYERS]; /* of each zoom: a bit for each side that is odd */
} trm_layer_run;

/* `work` has TRM_LAYER_WORK_BYTES(side). */
void trm_begin_layers(trm_layer_run *run, const trm_config *config, const trm_cell_area *cells,
                      uint8_t *work, int32_t side);
void trm_run_layers(trm_layer_run *run, trm_layer_count count);

/* Makes what is left, and writes the area with its rivers. */
void trm_finish_layers(trm_layer_run *run, uint8_t *biomes, ptrdiff_t stride);

/* False if its own draws keep a region from being any of some biomes, a bit for each. */
bool trm_region_may_be(int64_t seed, int32_t region_x, int32_t region_z, uint32_t biomes);

#endif
