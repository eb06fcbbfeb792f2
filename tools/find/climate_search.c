#include "tools/find/climate_search.h"

#define SQUARE_CHUNKS 64
#define LESSER_SQUARE_BLOCKS 64
#define WIDEST_NODE 64 /* in cells; a wider one has no octave that could rule it out */
#define MOST_NODES 20  /* three for each halving, and one */

typedef struct climate_hunt {
    climate_probe *probe;
    const climate_filter *filter;
    trm_dimension dimension;
    const search_disc *disc;
    block_column found;
    trm_area cells, chunks;        /* of the square under way */
    uint64_t marks[SQUARE_CHUNKS]; /* a bit for each of its chunks that may have the biome */
} climate_hunt;

/* A square of the places at which cells read their climate. */
typedef struct climate_node {
    int32_t x, z, side;
} climate_node;

/* The End has one biome for each chunk. */
static bool search_cells(climate_hunt *hunt, const trm_area *cells) {
    const trm_area all = area_refined(cells, 2);
    const trm_area blocks = trm_area_overlap(&all, &hunt->disc->bounds);
    const int32_t side = hunt->dimension == TRM_END ? 16 : 4;
    for (int32_t z = blocks.z0 & -side; z <= blocks.z1; z += side) {
        for (int32_t x = blocks.x0 & -side; x <= blocks.x1; x += side) {
            hunt->found = disc_nearest(hunt->disc, &(trm_area){x, z, x + side - 1, z + side - 1});
            if (disc_reaches(hunt->disc, hunt->found) &&
                (hunt->dimension != TRM_OVERWORLD ||
                 climate_may_be_at(hunt->probe, hunt->filter, x >> 2, z >> 2)) &&
                climate_passes_at(hunt->probe, hunt->filter, hunt->dimension, x >> 2, z >> 2))
                return true;
        }
    }
    return false;
}

/* The cells of the square that may read their climate in a node. */
static trm_area readers_of(const climate_hunt *hunt, climate_node node) {
    const trm_area near =
        trm_area_grown(&(trm_area){node.x, node.z, node.x + node.side, node.z + node.side},
                       climate_most_shift(hunt->probe));
    return trm_area_overlap(&near, &hunt->cells);
}

static bool node_may_pass(const climate_hunt *hunt, climate_node node) {
    const trm_area readers = readers_of(hunt, node);
    const trm_area blocks = area_refined(&readers, 2);
    return !trm_area_is_empty(&readers) && disc_meets(hunt->disc, &blocks) &&
           climate_may_be_in(hunt->probe, hunt->filter, node.x, node.z, node.side);
}

static void mark_readers(climate_hunt *hunt, climate_node node) {
    const trm_area readers = readers_of(hunt, node);
    const trm_area chunks = area_coarsened(&readers, 2);
    for (int32_t z = chunks.z0; z <= chunks.z1; z++)
        for (int32_t x = chunks.x0; x <= chunks.x1; x++)
            hunt->marks[z - hunt->chunks.z0] |= UINT64_C(1) << (x - hunt->chunks.x0);
}

/* One place that may suit marks for all 4x4 around it. Its own cell is tried at once, for in the
 * middle of a biome that ends the search. */
static bool descend(climate_hunt *hunt, climate_node root) {
    climate_node waiting[MOST_NODES] = {root};
    for (size_t count = 1; count > 0;) {
        const climate_node node = waiting[--count];
        if (!node_may_pass(hunt, node))
            continue;
        const int32_t half = node.side / 2;
        for (int32_t i = 0; i < 4 && half > 0; i++)
            waiting[count++] =
                (climate_node){node.x + (i & 1) * half, node.z + (i >> 1) * half, half};
        if (half > 0)
            continue;
        if (search_cells(hunt, &(trm_area){node.x, node.z, node.x, node.z}))
            return true;
        mark_readers(hunt, (climate_node){node.x & ~3, node.z & ~3, 4});
        while (count > 0 && waiting[count - 1].side < 4)
            count--;
    }
    return false;
}

static bool search_marked(climate_hunt *hunt) {
    for (int32_t z = hunt->chunks.z0; z <= hunt->chunks.z1; z++) {
        for (int32_t x = hunt->chunks.x0; x <= hunt->chunks.x1; x++) {
            const trm_area cells = area_refined(&(trm_area){x, z, x, z}, 2);
            if ((hunt->marks[z - hunt->chunks.z0] >> (x - hunt->chunks.x0) & 1) &&
                search_cells(hunt, &cells))
                return true;
        }
    }
    return false;
}

static bool search_square(void *context, const trm_area *blocks) {
    climate_hunt *const hunt = context;
    hunt->cells = area_coarsened(blocks, 2);
    if (hunt->dimension != TRM_OVERWORLD)
        return search_cells(hunt, &hunt->cells);
    hunt->chunks = area_coarsened(blocks, 4);
    memset(hunt->marks, 0, sizeof hunt->marks);
    const trm_area read = trm_area_grown(&hunt->cells, climate_most_shift(hunt->probe));
    for (int32_t z = read.z0 & ~3; z <= read.z1; z += WIDEST_NODE)
        for (int32_t x = read.x0 & ~3; x <= read.x1; x += WIDEST_NODE)
            if (descend(hunt, (climate_node){x, z, WIDEST_NODE}))
                return true;
    return search_marked(hunt);
}

bool climate_find(climate_probe *probe, const climate_filter *filter, trm_dimension dimension,
                  const search_disc *disc, block_column *found) {
    climate_hunt hunt = {.probe = probe, .filter = filter, .dimension = dimension, .disc = disc};
    const bool exists = disc_any_square(
        disc, dimension == TRM_OVERWORLD ? SQUARE_CHUNKS * 16 : LESSER_SQUARE_BLOCKS, search_square,
        &hunt);
    *found = hunt.found;
    return exists;
}
