/* Areas count in cells here, unless they are called blocks. */
#include "tools/find/layer_search.h"

#include "gen/biome/biome.h"
#include "gen/classic/terrain/classic_biomes.h"
#include "tools/io/report.h"

#define SQUARE_CELLS 512
#define PATCH_CELLS 64
#define TILE_CELLS 16
#define ONLY(biome) (UINT32_C(1) << TRM_##biome)

/* One more cell for the last zoom, one for where a square's blocks begin, two for an odd start. */
#define MARGIN_CELLS 4
#define WORK_BYTES(cells) TRM_LAYER_WORK_BYTES((cells) + MARGIN_CELLS)

struct layer_search {
    const trm_config *config;
    const layer_filter *filter;
    const search_disc *disc;
    block_column found;
    trm_layer_run regions, shores;
    uint8_t tile_work[WORK_BYTES(TILE_CELLS)];
    uint8_t shore_work[WORK_BYTES(PATCH_CELLS)];
    uint8_t region_work[WORK_BYTES(SQUARE_CELLS)];
};

typedef bool part_visitor(layer_search *search, const trm_area *squares);

layer_filter layer_filter_of(uint32_t biomes) {
    static const struct {
        uint32_t in_regions, at_shores;
    } sources[TRM_BIOME_COUNT] = {
        [TRM_OCEAN] = {UINT32_MAX, 0},
        [TRM_FOREST] = {ONLY(PLAINS), 0},
        [TRM_RIVER] = {~ONLY(OCEAN), ~ONLY(OCEAN)},
        [TRM_FROZEN_OCEAN] = {ONLY(ICE_PLAINS), 0},
        [TRM_FROZEN_RIVER] = {ONLY(ICE_PLAINS), ONLY(ICE_PLAINS)},
        [TRM_ICE_MOUNTAINS] = {ONLY(ICE_PLAINS), 0},
        [TRM_MUSHROOM_SHORE] = {ONLY(MUSHROOM_ISLAND), ONLY(MUSHROOM_ISLAND)},
        [TRM_BEACH] = {~ONLY(OCEAN), 0},
        [TRM_DESERT_HILLS] = {ONLY(DESERT), 0},
        [TRM_FOREST_HILLS] = {ONLY(FOREST), 0},
        [TRM_TAIGA_HILLS] = {ONLY(TAIGA), 0},
        [TRM_EXTREME_HILLS_EDGE] = {ONLY(EXTREME_HILLS), 0},
        [TRM_JUNGLE_HILLS] = {ONLY(JUNGLE), 0},
    };
    const uint32_t regional = ONLY(OCEAN) | ONLY(PLAINS) | ONLY(DESERT) | ONLY(EXTREME_HILLS) |
                              ONLY(FOREST) | ONLY(TAIGA) | ONLY(SWAMP) | ONLY(ICE_PLAINS) |
                              ONLY(MUSHROOM_ISLAND) | ONLY(JUNGLE);
    layer_filter filter = {biomes, biomes, biomes};
    for (int32_t biome = 0; biome < TRM_BIOME_COUNT; biome++) {
        if (biomes >> biome & 1) {
            filter.in_regions |= sources[biome].in_regions;
            filter.at_shores |= sources[biome].at_shores;
        }
    }
    filter.in_regions &= regional;
    return filter;
}

layer_search *layer_search_create(const trm_config *config) {
    layer_search *const search = allocate(1, sizeof *search);
    search->config = config;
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

static int32_t bits_of_layer(const layer_search *search, trm_layer_count layer) {
    return (layer == TRM_REGION_LAYERS ? 6 : 2) + (search->config->large_biomes ? 2 : 0);
}

/* How far a biome can spread from a layer's value. Each zoom may take it to the next value's
 * place, smoothing adds a cell, a square another, and below the regions a coast grows. */
static int32_t spread_of_layer(const layer_search *search, trm_layer_count layer) {
    const int32_t side = 1 << bits_of_layer(search, layer);
    return side + 1 + (layer == TRM_REGION_LAYERS ? side / 8 : 0);
}

/* The values of a layer from which the biomes of some squares can come. */
static trm_area sources_of(const layer_search *search, trm_layer_count layer,
                           const trm_area *squares) {
    const int32_t bits = bits_of_layer(search, layer);
    trm_area reached = trm_area_grown(squares, spread_of_layer(search, layer));
    reached.x0 += 1 << bits;
    reached.z0 += 1 << bits;
    return area_coarsened(&reached, bits);
}

static bool has_source(const layer_search *search, const trm_layer_run *run,
                       const trm_area *squares) {
    const trm_layer_count layer = (trm_layer_count)run->made;
    const uint32_t wanted =
        layer == TRM_REGION_LAYERS ? search->filter->in_regions : search->filter->at_shores;
    const trm_cell_area made = run->map.area;
    const trm_area all = sources_of(search, layer, squares);
    const trm_area part = trm_area_overlap(
        &all, &(trm_area){made.x, made.z, made.x + made.width - 1, made.z + made.depth - 1});
    for (int32_t z = part.z0; z <= part.z1; z++)
        for (int32_t x = part.x0; x <= part.x1; x++)
            if (wanted >> run->map.values[(z - made.z) * run->map.stride + x - made.x] & 1)
                return true;
    return false;
}

/* The part of some squares that is near a region whose own draws allow a wanted biome. */
static trm_area narrowed_by_draws(const layer_search *search, const trm_area *squares) {
    const trm_area regions = sources_of(search, TRM_REGION_LAYERS, squares);
    trm_area lucky = {INT32_MAX, INT32_MAX, INT32_MIN, INT32_MIN};
    for (int32_t z = regions.z0; z <= regions.z1; z++)
        for (int32_t x = regions.x0; x <= regions.x1; x++)
            if (!trm_area_has(&lucky, x, z) &&
                trm_region_may_be(search->config->seed, x, z, search->filter->in_regions))
                lucky =
                    (trm_area){trm_min(lucky.x0, x), trm_min(lucky.z0, z), trm_max(lucky.x1, x), z};
    if (trm_area_is_empty(&lucky))
        return lucky;
    const int32_t side = 1 << bits_of_layer(search, TRM_REGION_LAYERS);
    const trm_area reached = trm_area_grown(
        &(trm_area){lucky.x0 * side, lucky.z0 * side, lucky.x1 * side, lucky.z1 * side},
        spread_of_layer(search, TRM_REGION_LAYERS));
    return trm_area_overlap(squares, &reached);
}

static bool make_regions(layer_search *search, trm_area *squares) {
    *squares = narrowed_by_draws(search, squares);
    if (trm_area_is_empty(squares))
        return false;
    begin_run(search, &search->regions, squares, search->region_work, SQUARE_CELLS);
    trm_run_layers(&search->regions, TRM_REGION_LAYERS);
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
                (search->filter->wanted >>
                     trm_classic_voronoi(search->config->seed, at->x, at->z, corners) &
                 1))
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
            const uint32_t present =
                1U << corners[0] | 1U << corners[1] | 1U << corners[2] | 1U << corners[3];
            if ((present & search->filter->wanted) &&
                search_square(search, squares->x0 + x, squares->z0 + z, corners))
                return true;
        }
    }
    return false;
}

static bool search_patch(layer_search *search, const trm_area *squares) {
    begin_run(search, &search->shores, squares, search->shore_work, PATCH_CELLS);
    trm_run_layers(&search->shores, TRM_SHORE_LAYERS);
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
    trm_run_layers(&search->regions, TRM_SHORE_LAYERS);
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
