/* What each biome layer does to the one before it. */
#ifndef TRM_LAYER_RULES_H
#define TRM_LAYER_RULES_H

#include "gen/world/version.h"

typedef enum trm_layer_kind {
    /* These double the resolution. */
    TRM_LAYER_ZOOM,
    TRM_LAYER_FUZZY_ZOOM,
    /* These read one cell. */
    TRM_LAYER_CONTINENTS,
    TRM_LAYER_SNOW,
    TRM_LAYER_BIOMES,
    TRM_LAYER_SWAMP_RIVERS,
    TRM_LAYER_RIVER_INIT,
    /* These read its neighbours too. */
    TRM_LAYER_LAND,
    TRM_LAYER_MUSHROOMS,
    TRM_LAYER_HILLS,
    TRM_LAYER_SHORES,
    TRM_LAYER_RIVERS,
    TRM_LAYER_SMOOTH
} trm_layer_kind;

typedef struct trm_layer {
    uint8_t kind; /* a trm_layer_kind */
    bool large_biomes_only;
    uint16_t salt;
} trm_layer;

#define TRM_LAYER(kind, salt)                                                                      \
    { TRM_LAYER_##kind, false, salt }
#define TRM_LARGE_ZOOM(salt)                                                                       \
    { TRM_LAYER_ZOOM, true, salt }

struct trm_layer_stack {
    const trm_layer *layers;
    const trm_layer
        *rivers; /* on top of the land layers, of which they need no more than the biomes do */
    const uint8_t *land_biomes; /* that a region without snow draws from */
    const uint8_t *hills;       /* by biome; 0 where there are none */
    uint8_t count, river_count, land_biome_count;
    /* How many layers make the land, the last being its mushroom islands. The next gives each
     * region a biome. */
    uint8_t land_layers;
    uint8_t shore_layers; /* how many lie before the last zooms */
};

typedef struct trm_cell_area {
    int32_t x, z, width, depth;
} trm_cell_area;

/* One layer's values, in that layer's own coordinates. */
typedef struct trm_layer_map {
    trm_cell_area area;
    const uint8_t *values;
    ptrdiff_t stride; /* 0 if all are known to be the same */
} trm_layer_map;

/* The area of the layer before that `area` depends on. */
static inline trm_cell_area trm_layer_input(trm_layer_kind kind, trm_cell_area area) {
    if (kind >= TRM_LAYER_LAND)
        return (trm_cell_area){area.x - 1, area.z - 1, area.width + 2, area.depth + 2};
    if (kind >= TRM_LAYER_CONTINENTS)
        return area;
    return (trm_cell_area){area.x >> 1, area.z >> 1, ((area.x & 1) + area.width + 2) >> 1,
                           ((area.z & 1) + area.depth + 2) >> 1};
}

/* Replaces the map of the layer before with this layer's, whose values lie in `output`. */
void trm_layer_apply(const trm_layer_stack *stack, trm_layer_kind kind, uint64_t seed,
                     const trm_cell_area *area, trm_layer_map *map, uint8_t *output);

/* What a layer after the regions' may put in or beside a cell of this biome, other than itself. */
uint8_t trm_layer_result(const trm_layer_stack *stack, trm_layer_kind kind, uint8_t biome);

/* Which draws let a region be any of some biomes. */
typedef struct trm_region_test {
    uint32_t land_biomes; /* a bit for each of the stack's */
    bool mushroom_islands, always;
} trm_region_test;

trm_region_test trm_region_test_for(const trm_layer_stack *stack, const trm_biome_set *biomes);

/* False if its own draws keep a region from passing. */
bool trm_region_may_be(const trm_layer_stack *stack, int64_t seed, int32_t region_x,
                       int32_t region_z, const trm_region_test *test);

#endif
