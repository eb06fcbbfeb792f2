/* The trees of streets, parks and roofs: clipped, and small enough to stay in their chunk. */
#include "structures/city/parts/parts.h"

#define CITY_TREE_COST 2500

/* For each layer of a crown, the greatest square of a leaf's distance from the trunk. */
typedef struct city_tree {
    trm_block log, leaves;
    uint8_t bare;    /* the trunk's blocks below the crown */
    int8_t crown[6]; /* ends at -1 */
} city_tree;

enum { CITY_TREE_KINDS = 4 };

static const city_tree park_trees[CITY_TREE_KINDS] = {
    {TRM_OAK_LOG, TRM_OAK_LEAVES, 2, {2, 5, 5, 2, -1}},
    {TRM_OAK_LOG, TRM_OAK_LEAVES, 3, {4, 5, 4, 1, -1}},
    {TRM_BIRCH_LOG, TRM_BIRCH_LEAVES, 3, {4, 5, 2, 1, -1}},
    {TRM_SPRUCE_LOG, TRM_SPRUCE_LEAVES, 2, {5, 1, 4, 1, 1, 0}},
};
static const city_tree street_trees[CITY_TREE_KINDS] = {
    {TRM_OAK_LOG, TRM_OAK_LEAVES, 2, {2, 2, 1, -1}},
    {TRM_OAK_LOG, TRM_OAK_LEAVES, 2, {1, 2, 2, 1, -1}},
    {TRM_BIRCH_LOG, TRM_BIRCH_LEAVES, 2, {1, 2, 2, 1, 0, -1}},
    {TRM_OAK_LOG, TRM_OAK_LEAVES, 3, {2, 2, 1, -1}},
};
static const city_tree park_palm = {TRM_JUNGLE_LOG, TRM_JUNGLE_LEAVES, 5, {4, 1, -1}};
static const city_tree street_palm = {TRM_JUNGLE_LOG, TRM_JUNGLE_LEAVES, 4, {1, 0, -1}};

static void grow_crown_layer(const trm_sheet_painter *painter, const trm_marker *mark, int32_t y,
                             int32_t reach, trm_block leaves) {
    for (int32_t z = trm_max(mark->z - 2, 0); z <= trm_min(mark->z + 2, 15); z++) {
        for (int32_t x = trm_max(mark->x - 2, 0); x <= trm_min(mark->x + 2, 15); x++) {
            trm_block *block = &trm_column(painter->world, x, z)[y];
            if ((x - mark->x) * (x - mark->x) + (z - mark->z) * (z - mark->z) <= reach &&
                *block == TRM_AIR)
                *block = leaves;
        }
    }
}

static void grow_city_tree(const trm_sheet_painter *painter, const trm_marker *mark,
                           const city_tree *tree) {
    const int32_t room = painter->world->chunk.height - mark->y;
    memset(trm_column(painter->world, mark->x, mark->z) + mark->y, tree->log,
           (size_t)trm_min(tree->bare + 1, room));
    if (!painter->around->profile->foliage)
        return;
    for (int32_t layer = 0; layer < (int32_t)TRM_COUNT(tree->crown) && tree->crown[layer] >= 0 &&
                            tree->bare + layer < room;
         layer++)
        grow_crown_layer(painter, mark, mark->y + tree->bare + layer, tree->crown[layer],
                         tree->leaves);
}

void trm_grow_marked_trees(trm_sheet_painter *painter) {
    for (const trm_marker *mark = painter->marks; mark < painter->marks + painter->mark_count;
         mark++) {
        /* The trees along a street are of one kind. */
        const city_tree *tree =
            mark->ink == '@'
                ? &park_trees[trm_city_block_bits(painter, mark->x, 'T', mark->z) % CITY_TREE_KINDS]
                : &street_trees[trm_city_block_bits(painter, 0, 'T', 0) % CITY_TREE_KINDS];
        if (trm_own_lot(painter->around)->desert)
            tree = mark->ink == '@' ? &park_palm : &street_palm;
        grow_city_tree(painter, mark, tree);
        trm_spend(painter->world, CITY_TREE_COST);
    }
    painter->mark_count = 0;
}
