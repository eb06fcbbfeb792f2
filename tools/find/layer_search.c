/* Areas count in cells here, unless they are called blocks. */
#include "tools/find/layer_search.h"

#include "gen/classic/terrain/classic_biomes.h"
#include "tools/io/report.h"

#define SQUARE_CELLS 512
#define PATCH_CELLS 64
#define TILE_CELLS 16

/* One more cell for the last zoom, one for where a square's blocks begin, two for an odd start. */
#define MARGIN_CELLS 4
#define WORK_BYTES(cells) TRM_LAYER_WORK_BYTES((cells) + MARGIN_CELLS)

struct layer_search {
    const trm_config *config;
    const layer_filter *filter;
    const search_disc *disc;
    block_column found;
    int32_t zooms[2]; /* that follow each layer_depth */
    trm_layer_run regions, shores;
    uint8_t tile_work[WORK_BYTES(TILE_CELLS)];
    uint8_t shore_work[WORK_BYTES(PATCH_CELLS)];
    uint8_t region_work[WORK_BYTES(SQUARE_CELLS)];
};

typedef bool part_visitor(layer_search *search, const trm_area *squares);

/* How far down the stack a search looks. */
typedef enum layer_depth { TO_REGIONS, TO_SHORES } layer_depth;

static int32_t layers_to(const trm_terrain *terrain, layer_depth depth) {
    return depth == TO_REGIONS ? terrain->layers->land_layers + 1 : terrain->layers->shore_layers;
}

layer_filter layer_filter_of(const trm_terrain *terrain, const trm_biome_set *biomes) {
    const trm_biome_set regions =
        trm_layer_sources(terrain, layers_to(terrain, TO_REGIONS), biomes);
    return (layer_filter){regions,
                          trm_layer_sources(terrain, layers_to(terrain, TO_SHORES), biomes),
                          *biomes, trm_region_test_for(terrain->layers, &regions)};
}

layer_search *layer_search_create(const trm_config *config) {
    layer_search *const search = allocate(1, sizeof *search);
    search->config = config;
    search->zooms[TO_REGIONS] = trm_zooms_after(config, layers_to(config->terrain, TO_REGIONS));
    search->zooms[TO_SHORES] = trm_zooms_after(config, layers_to(config->terrain, TO_SHORES));
    return search;
}

/* Square x,z has the 4x4 blocks that choose among the cells x,z to x + 1,z + 1. */
static trm_area squares_of_blocks(const trm_area *blocks) {
    return area_coarsened(
        &(trm_area){blocks->x0 - 2, blocks->z0 - 2, blocks->x1 - 2, blocks->z1 - 2}, 2);
}

static trm_area blocks_of_squares(const trm_area *squares) {
    const trm_area blocks = area_refined(squares, 2);
    return (trm_area){blocks.x0 + 2, blocks.z0 + 2, blocks.x1 + 2, blocks.z1 + 2};
}

static void begin_run(const layer_search *search, trm_layer_run *run, const trm_area *squares,
                      uint8_t *work, int32_t side) {
    const trm_cell_area cells = {squares->x0, squares->z0, squares->x1 - squares->x0 + 2,
                                 squares->z1 - squares->z0 + 2};
    trm_begin_layers(run, search->config, &cells, work, side + MARGIN_CELLS);
}

static void run_layers_to(const layer_search *search, trm_layer_run *run, layer_depth depth) {
    trm_run_layers(run, layers_to(search->config->terrain, depth));
}

/* How far a biome can spread from a layer's value. Each zoom may take it to the next value's
 * place, smoothing adds a cell, a square another, and below the regions a coast grows. */
static int32_t spread_of_layer(const layer_search *search, layer_depth layer) {
    const int32_t side = 1 << search->zooms[layer];
    return side + 1 + (layer == TO_REGIONS ? side / 8 : 0);
}

/* The values of a layer from which the biomes of some squares can come. */
static trm_area sources_of(const layer_search *search, layer_depth layer, const trm_area *squares) {
    const int32_t bits = search->zooms[layer];
    trm_area reached = trm_area_grown(squares, spread_of_layer(search, layer));
    reached.x0 += 1 << bits;
    reached.z0 += 1 << bits;
    return area_coarsened(&reached, bits);
}

static bool has_source(const layer_search *search, const trm_layer_run *run,
                       const trm_area *squares) {
    const layer_depth layer =
        run->made == layers_to(search->config->terrain, TO_REGIONS) ? TO_REGIONS : TO_SHORES;
    const trm_biome_set *const wanted =
        layer == TO_REGIONS ? &search->filter->in_regions : &search->filter->at_shores;
    const trm_cell_area made = run->map.area;
    const trm_area all = sources_of(search, layer, squares);
    const trm_area part = trm_area_overlap(
        &all, &(trm_area){made.x, made.z, made.x + made.width - 1, made.z + made.depth - 1});
    for (int32_t z = part.z0; z <= part.z1; z++)
        for (int32_t x = part.x0; x <= part.x1; x++)
            if (trm_has_biome(wanted, run->map.values[(z - made.z) * run->map.stride + x - made.x]))
                return true;
    return false;
}

/* The part of some squares that is near a region whose own draws allow a wanted biome. */
static trm_area narrowed_by_draws(const layer_search *search, const trm_area *squares) {
    const trm_area regions = sources_of(search, TO_REGIONS, squares);
    trm_area lucky = {INT32_MAX, INT32_MAX, INT32_MIN, INT32_MIN};
    for (int32_t z = regions.z0; z <= regions.z1; z++)
        for (int32_t x = regions.x0; x <= regions.x1; x++)
            if (!trm_area_has(&lucky, x, z) &&
                trm_region_may_be(search->config->terrain->layers, search->config->seed, x, z,
                                  &search->filter->draws))
                lucky =
                    (trm_area){trm_min(lucky.x0, x), trm_min(lucky.z0, z), trm_max(lucky.x1, x), z};
    if (trm_area_is_empty(&lucky))
        return lucky;
    const int32_t side = 1 << search->zooms[TO_REGIONS];
    const trm_area reached = trm_area_grown(
        &(trm_area){lucky.x0 * side, lucky.z0 * side, lucky.x1 * side, lucky.z1 * side},
        spread_of_layer(search, TO_REGIONS));
    return trm_area_overlap(squares, &reached);
}

static bool make_regions(layer_search *search, trm_area *squares) {
    *squares = narrowed_by_draws(search, squares);
    if (trm_area_is_empty(squares))
        return false;
    begin_run(search, &search->regions, squares, search->region_work, SQUARE_CELLS);
    run_layers_to(search, &search->regions, TO_REGIONS);
    return has_source(search, &search->regions, squares);
}

static bool any_part(layer_search *search, const trm_layer_run *coarse, const trm_area *squares,
                     int32_t side, part_visitor *visit) {
    for (int32_t z = squares->z0; z <= squares->z1; z += side) {
        for (int32_t x = squares->x0; x <= squares->x1; x += side) {
            const trm_area part =
                trm_area_overlap(squares, &(trm_area){x, z, x + side - 1, z + side - 1});
            const trm_area blocks = blocks_of_squares(&part);
            if (disc_meets(search->disc, &blocks) && has_source(search, coarse, &part) &&
                visit(search, &part))
                return true;
        }
    }
    return false;
}

static bool search_square(layer_search *search, int32_t square_x, int32_t square_z,
                          const uint8_t corners[4]) {
    const trm_area all = blocks_of_squares(&(trm_area){square_x, square_z, square_x, square_z});
    const trm_area blocks = trm_area_overlap(&all, &search->disc->bounds);
    block_column *const at = &search->found;
    for (at->z = blocks.z0; at->z <= blocks.z1; at->z++)
        for (at->x = blocks.x0; at->x <= blocks.x1; at->x++)
            if (disc_reaches(search->disc, *at) &&
                trm_has_biome(&search->filter->wanted,
                              trm_classic_voronoi(search->config->seed, at->x, at->z, corners)))
                return true;
    return false;
}

static bool search_tile(layer_search *search, const trm_area *squares) {
    uint8_t cells[TILE_CELLS + 1][TILE_CELLS + 1];
    trm_layer_run run;
    begin_run(search, &run, squares, search->tile_work, TILE_CELLS);
    trm_finish_layers(&run, (uint8_t *)cells, TILE_CELLS + 1);
    for (int32_t z = 0; z <= squares->z1 - squares->z0; z++) {
        for (int32_t x = 0; x <= squares->x1 - squares->x0; x++) {
            const uint8_t corners[4] = {cells[z][x], cells[z][x + 1], cells[z + 1][x],
                                        cells[z + 1][x + 1]};
            bool present = false;
            for (size_t i = 0; i < TRM_COUNT(corners); i++)
                present |= trm_has_biome(&search->filter->wanted, corners[i]);
            if (present && search_square(search, squares->x0 + x, squares->z0 + z, corners))
                return true;
        }
    }
    return false;
}

static bool search_patch(layer_search *search, const trm_area *squares) {
    begin_run(search, &search->shores, squares, search->shore_work, PATCH_CELLS);
    run_layers_to(search, &search->shores, TO_SHORES);
    return any_part(search, &search->shores, squares, TILE_CELLS, search_tile);
}

static bool search_blocks(void *context, const trm_area *blocks) {
    layer_search *const search = context;
    trm_area squares = squares_of_blocks(blocks);
    return make_regions(search, &squares) &&
           any_part(search, &search->regions, &squares, PATCH_CELLS, search_patch);
}

static bool screen_blocks(void *context, const trm_area *blocks) {
    trm_area squares = squares_of_blocks(blocks);
    return make_regions(context, &squares);
}

bool layers_may_be_within(layer_search *search, const layer_filter *filter,
                          const search_disc *disc) {
    search->filter = filter;
    return disc_any_square(disc, SQUARE_CELLS * 4, screen_blocks, search);
}

bool layers_may_be_at(layer_search *search, const layer_filter *filter, block_column at) {
    trm_area square = squares_of_blocks(&(trm_area){at.x, at.z, at.x, at.z});
    search->filter = filter;
    if (!make_regions(search, &square))
        return false;
    run_layers_to(search, &search->regions, TO_SHORES);
    return has_source(search, &search->regions, &square);
}

bool layers_find(layer_search *search, const layer_filter *filter, const search_disc *disc,
                 block_column *found) {
    search->filter = filter;
    search->disc = disc;
    const bool exists = disc_any_square(disc, SQUARE_CELLS * 4, search_blocks, search);
    *found = search->found;
    return exists;
}
