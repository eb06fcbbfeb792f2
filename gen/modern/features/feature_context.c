#include "gen/modern/features/feature_context.h"

#include "gen/carve/cave_openings.h"
#include "gen/modern/density/cell.h"
#include "gen/modern/density/ground.h"
#include "gen/modern/density/modern_biomes.h"

#define NEARBY_BIOMES_COST 3000
#define NETHER_ROCK_COST 700

/* The cells from which TRM_MAX_REACH gets to the chunk. */
#define FIRST_CELL_IN_REACH 2
#define CELLS_IN_REACH 8

#define LOWEST_WOODED_MESA 103
#define FIRST_DRY_NETHER_CELL 3

static bool try_nearby_cell(trm_world *world, int32_t x, int32_t z) {
    trm_feature_context *context = trm_feature_context_of(world);
    const trm_chunk *chunk = &world->chunk;
    const int32_t cell_x = chunk->x * 4 - 4 + x;
    const int32_t cell_z = chunk->z * 4 - 4 + z;
    const int32_t first_x = trm_max(x & ~3, FIRST_CELL_IN_REACH);
    const int32_t first_z = trm_max(z & ~3, FIRST_CELL_IN_REACH);
    uint8_t *biome = &context->cells[z][x];
    if (chunk->dimension == TRM_OVERWORLD)
        return trm_modern_try_cell_biome(world, cell_x, cell_z, biome);
    if (chunk->dimension == TRM_NETHER)
        return trm_try_biome_of_block(world, TRM_NETHER,
                                      (trm_position){cell_x * 4 + 2, 0, cell_z * 4 + 2}, biome);
    if (x == first_x && z == first_z) /* the End has one biome to a chunk */
        return trm_try_biome_of_block(
            world, TRM_END, (trm_position){(cell_x & ~3) * 4 + 8, 0, (cell_z & ~3) * 4 + 8}, biome);
    *biome = context->cells[first_z][first_x];
    return true;
}

static int32_t nearest_cell_in_reach(int32_t cell) {
    return trm_clamp(cell, FIRST_CELL_IN_REACH, FIRST_CELL_IN_REACH + CELLS_IN_REACH - 1);
}

bool trm_modern_try_nearby_biomes(trm_world *world, uint8_t *cells) {
    trm_feature_context *context = trm_feature_context_of(world);
    for (; context->cells_known < CELLS_IN_REACH * CELLS_IN_REACH; context->cells_known++)
        if (!try_nearby_cell(world, FIRST_CELL_IN_REACH + context->cells_known % CELLS_IN_REACH,
                             FIRST_CELL_IN_REACH + context->cells_known / CELLS_IN_REACH))
            return false;
    /* Only features that are in all biomes reach further, so any biome will do out there. */
    for (int32_t z = 0; z < TRM_NEARBY_CELLS; z++)
        for (int32_t x = 0; x < TRM_NEARBY_CELLS; x++)
            *cells++ = context->cells[nearest_cell_in_reach(z)][nearest_cell_in_reach(x)];
    trm_spend(world, NEARBY_BIOMES_COST);
    return true;
}

static trm_block usual_ground(uint8_t biome, int32_t y) {
    const bool wooded = biome == TRM_BIOME_WOODED_BADLANDS && y >= LOWEST_WOODED_MESA;
    return wooded ? TRM_GRASS_BLOCK : trm_modern_biome_row(biome)->top;
}

static const trm_block known_grounds[] = {TRM_GRASS_BLOCK, TRM_DIRT,     TRM_AIR,
                                          TRM_SAND,        TRM_RED_SAND, TRM_STONE,
                                          TRM_SNOW_BLOCK,  TRM_MYCELIUM, TRM_END_STONE};

static trm_known_surface known_surface(int32_t y, trm_block ground) {
    int32_t place = 0;
    while (known_grounds[place] != ground) {
        place++;
        TRM_ASSERT(place < (int32_t)TRM_COUNT(known_grounds));
    }
    return (trm_known_surface)((y - TRM_MODERN_MIN_Y) * 16 + place + 1);
}

static bool try_learn_surface(trm_world *world, int32_t x, int32_t z, trm_known_surface *surface) {
    const trm_chunk *chunk = &world->chunk;
    const int32_t world_x = chunk->x * 16 + x;
    const int32_t world_z = chunk->z * 16 + z;
    int32_t y = 0;
    uint8_t biome = 0;
    if (!trm_modern_try_ground(world, chunk->dimension, world_x, world_z, &y))
        return false;
    trm_block ground = TRM_AIR;
    if (chunk->dimension == TRM_END) {
        ground = y > 0 ? TRM_END_STONE : TRM_AIR;
    } else if (y <= TRM_OPENINGS_FLOOR || !trm_may_be_opened(world->cave_openings, x, y - 1, z)) {
        if (y >= TRM_MODERN_SEA_LEVEL && !trm_modern_try_biome(world, world_x, world_z, &biome))
            return false;
        ground = y < TRM_MODERN_SEA_LEVEL ? TRM_DIRT : usual_ground(biome, y);
    }
    *surface = known_surface(y, ground);
    return true;
}

bool trm_modern_try_surface(trm_world *world, int32_t x, int32_t z, trm_surface *surface) {
    trm_known_surface *known =
        &trm_feature_context_of(world)->surfaces[z + TRM_MAX_REACH][x + TRM_MAX_REACH];
    if (*known == 0 && !try_learn_surface(world, x, z, known))
        return false;
    *surface = (trm_surface){(*known >> 4) + TRM_MODERN_MIN_Y, known_grounds[(*known & 15) - 1]};
    return true;
}

bool trm_try_biome_of_spot(trm_world *world, const trm_spot *spot, uint8_t *biome) {
    const trm_chunk *chunk = &world->chunk;
    return trm_try_biome_of_block(
        world, chunk->dimension,
        (trm_position){chunk->x * 16 + spot->x, spot->y, chunk->z * 16 + spot->z}, biome);
}

bool trm_try_nether_rock(trm_world *world, int32_t x, int32_t z) {
    trm_feature_context *context = trm_feature_context_of(world);
    trm_cell_stack stack;
    if (context->rock_layers_known == TRM_NETHER_CELLS)
        return true;
    if (!trm_try_enter_dimension(world, TRM_NETHER) ||
        !trm_try_cell_stack(world, world->chunk.x * 16 + x, world->chunk.z * 16 + z, &stack))
        return false;
    for (; context->rock_layers_known < TRM_NETHER_CELLS; context->rock_layers_known++) {
        const int32_t layer = context->rock_layers_known;
        trm_cell cell = {.content = TRM_NO_ROCK}; /* without noodles, there is nothing to keep */
        if (layer >= FIRST_DRY_NETHER_CELL && !trm_try_cell(world, &stack, layer, NULL, &cell))
            return false;
        context->nether_rock[layer] = cell.content == TRM_ALL_ROCK ? UINT8_MAX : 0;
        if (cell.content != TRM_SOME_ROCK)
            continue;
        trm_q24 densities[TRM_TALLEST_CELL];
        trm_cell_densities(&cell, x & 3, z & 3, densities);
        for (int32_t y = 0; y < TRM_TALLEST_CELL; y++)
            context->nether_rock[layer] |= (uint8_t)((densities[y] > 0) << y);
        trm_spend(world, NETHER_ROCK_COST);
    }
    return true;
}
