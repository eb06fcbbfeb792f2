/* What each biome layer does to the one before it. */
#ifndef TRM_LAYER_RULES_H
#define TRM_LAYER_RULES_H

#include "gen/classic/layers/layers.h"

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

#define TRM_MUSHROOM_RARITY 100

/* The biome of a region if it is land without snow. */
uint8_t trm_draw_land_biome(uint64_t seed, int32_t x, int32_t z);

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
void trm_layer_apply(trm_layer_kind kind, uint64_t seed, const trm_cell_area *area,
                     trm_layer_map *map, uint8_t *output);

#endif
