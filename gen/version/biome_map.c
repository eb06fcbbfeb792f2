/* Biomes over an area. Classic ones come straight from the layers, in larger tiles than the
 * cache's. */
#include "gen/classic/layers/layers.h"
#include "gen/world/world.h"

/* Each tile makes the coarse layers anew, so wide ones are faster. They work in the map's last
 * rows, which are then made in tiles that fit on the stack. */
#define WIDE_TILE_SIDE 98
#define STACK_TILE_SIDE 30

static void map_tiles(const trm_config *config, const trm_area *cells, uint8_t *biomes,
                      uint8_t *work, int32_t room) {
    const ptrdiff_t stride = cells->x1 - cells->x0 + 1;
    const int32_t side = room - 2; /* a tile may start at an odd cell */
    trm_layer_run run;
    memset(work, 0, (size_t)TRM_LAYER_WORK_BYTES(room));
    for (int32_t z = cells->z0; z <= cells->z1; z += side) {
        for (int32_t x = cells->x0; x <= cells->x1; x += side) {
            const trm_cell_area tile = {x, z, trm_min(cells->x1 - x + 1, side),
                                        trm_min(cells->z1 - z + 1, side)};
            trm_begin_layers(&run, config, &tile, work, room);
            trm_finish_layers(&run, biomes + (z - cells->z0) * stride + (x - cells->x0), stride);
        }
    }
}

static void map_layers(const trm_config *config, trm_area cells, uint8_t *biomes) {
    const int32_t width = cells.x1 - cells.x0 + 1;
    const int32_t wide_rows = cells.z1 - cells.z0 - TRM_LAYER_WORK_BYTES(WIDE_TILE_SIDE) / width;
    uint8_t work[TRM_LAYER_WORK_BYTES(STACK_TILE_SIDE)];
    if (wide_rows > STACK_TILE_SIDE) {
        uint8_t *rest = biomes + (ptrdiff_t)wide_rows * width;
        map_tiles(config, &(trm_area){cells.x0, cells.z0, cells.x1, cells.z0 + wide_rows - 1},
                  biomes, rest, WIDE_TILE_SIDE);
        cells.z0 += wide_rows;
        biomes = rest;
    }
    map_tiles(config, &cells, biomes, work, STACK_TILE_SIDE);
}

static void map_cell_by_cell(trm_world *world, const trm_area *cells, uint8_t *biomes) {
    for (int32_t z = cells->z0; z <= cells->z1; z++)
        for (int32_t x = cells->x0; x <= cells->x1; x++, biomes++)
            do
                trm_new_slice(world);
            while (!world->config.terrain->try_cell_biome(world, x, z, biomes));
}

trm_status trm_biome_map(trm_world *world, const trm_area *cells, uint8_t *biomes) {
    if (!world || !cells || !biomes || cells->x0 > cells->x1 || cells->z0 > cells->z1)
        return TRM_ERR_ARGUMENT;
    const trm_config *config = &world->config;
    if (trm_check_chunk(config, TRM_OVERWORLD, cells->x0 >> 2, cells->z0 >> 2) != TRM_OK ||
        trm_check_chunk(config, TRM_OVERWORLD, cells->x1 >> 2, cells->z1 >> 2) != TRM_OK)
        return TRM_ERR_OUTSIDE;

    if (config->terrain->biome_source == TRM_BIOME_LAYERS)
        map_layers(config, *cells, biomes);
    else
        map_cell_by_cell(world, cells, biomes);
    return TRM_OK;
}
