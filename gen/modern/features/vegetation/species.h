/* The trees of modern worlds, and the mixtures that they grow in. */
#ifndef TRM_SPECIES_H
#define TRM_SPECIES_H

#include "gen/decorate/trees.h"
#include "gen/modern/features/feature_blocks.h"

typedef struct trm_species {
    trm_tree tree; /* but for its blocks, whose bytes depend on the chunk */
    trm_feature_block wood, leaves;
} trm_species;

typedef struct trm_species_share {
    const trm_species *species;
    uint8_t percent;
} trm_species_share;

/* The details of both are an array of trm_species_share that adds up to 100. */
trm_placer trm_place_species;
trm_placer trm_place_over_lush_cave; /* if the spot is in one; its roots reach down to it */

trm_tree_shape trm_shape_acacia, trm_shape_dark_oak, trm_shape_cherry, trm_shape_azalea;
trm_tree_shape trm_shape_giant_spruce, trm_shape_giant_pine, trm_shape_mangrove;

#endif
