/* Looks for classic biomes from the coarse layers down. A finer layer is made only where the
 * coarser one has something from which a wanted biome can come. */
#ifndef TOOLS_LAYER_SEARCH_H
#define TOOLS_LAYER_SEARCH_H

#include "gen/classic/layers/layers.h"
#include "tools/find/disc.h"

typedef struct layer_search layer_search;

typedef struct layer_filter {
    trm_biome_set in_regions, at_shores, wanted;
    trm_region_test draws;
} layer_filter;

layer_filter layer_filter_of(const trm_terrain *terrain, const trm_biome_set *biomes);

/* `config` gives the seed of each call, and must outlive it. Free it with free. */
layer_search *layer_search_create(const trm_config *config);

/* False if no block of the disc, or none of the cells around one block, can pass the filter. */
bool layers_may_be_within(layer_search *search, const layer_filter *filter,
                          const search_disc *disc);
bool layers_may_be_at(layer_search *search, const layer_filter *filter, block_column at);

bool layers_find(layer_search *search, const layer_filter *filter, const search_disc *disc,
                 block_column *found);

#endif
