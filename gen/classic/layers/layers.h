/* The stack of layers that makes the biomes of 4x4 cells. */
#ifndef TRM_LAYERS_H
#define TRM_LAYERS_H

#include "gen/classic/layers/layer_rules.h"

#define TRM_TILE_SIDE 16
#define TRM_MAX_LAYERS 28 /* in one stack */

/* Writes rows of z. The area must fit in a tile that starts at even cells. */
void trm_layers_generate(const trm_config *config, const trm_cell_area *cells, uint8_t *biomes);

/* ---- The same in parts, for larger areas and for a look at the coarse layers ---- */

/* For an area within a square of this side, which is even and starts at even cells. It must be
 * zero, or as an earlier run left it. */
#define TRM_LAYER_BYTES(side) (((side) + 4) * ((side) + 4))
#define TRM_LAND_SIDE(side) ((side) / 64 + 5)
#define TRM_LAYER_WORK_BYTES(side)                                                                 \
    (2 * TRM_LAYER_BYTES(side) + TRM_LAND_SIDE(side) * TRM_LAND_SIDE(side))

typedef struct trm_layer_run {
    int64_t seed;
    const trm_layer_stack *stack;
    bool large_biomes;
    int32_t made; /* layers, and then those of the rivers */
    trm_cell_area cells;
    uint8_t *front, *back, *spare;
    trm_layer_map map; /* of the last layer made */
    trm_layer_map land;
    trm_cell_area land_wanted;     /* the part of it that these cells need */
    trm_cell_area area;            /* of that layer; at first, what the first layer reads */
    uint8_t trims[TRM_MAX_LAYERS]; /* of each zoom: a bit for each side that is odd */
} trm_layer_run;

/* `work` has TRM_LAYER_WORK_BYTES(side). */
void trm_begin_layers(trm_layer_run *run, const trm_config *config, const trm_cell_area *cells,
                      uint8_t *work, int32_t side);
void trm_run_layers(trm_layer_run *run, int32_t count);

/* After a run that was finished: begins another, which keeps the land if that covers it. */
void trm_move_layers(trm_layer_run *run, const trm_cell_area *cells);

/* Makes one more layer, and with the last of them writes the area. Returns what that has cost; 0
 * if all was done before. */
int32_t trm_step_layers(trm_layer_run *run, uint8_t *biomes, ptrdiff_t stride);

/* Makes what is left, and writes the area with its rivers. */
void trm_finish_layers(trm_layer_run *run, uint8_t *biomes, ptrdiff_t stride);

/* How often the resolution doubles after the first `count` layers. */
int32_t trm_zooms_after(const trm_config *config, int32_t count);

/* The biomes after the first `count` layers from which a wanted one can come in the end. */
trm_biome_set trm_layer_sources(const trm_terrain *terrain, int32_t count,
                                const trm_biome_set *wanted);

#endif
