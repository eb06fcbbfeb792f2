#include "gen/modern/density/modern_biomes.h"

#include "gen/modern/density/climate.h"
#include "gen/modern/noise/end_islands.h"

#define CAVE_BIOME_CELL_COST 90
#define BIOME_STACK_COST 800
#define COLUMN_BIOME_COST 40
#define BIOME_IN_CHUNK_COST 110
#define CELL_BIOME_COST 60

/* world->progress counts the cell columns around the chunk, then the chunk's own columns. */
#define CELLS_AROUND 36

static trm_position cell_of_lone_block(const trm_modern_state *state, trm_position block) {
    trm_voronoi voronoi;
    trm_voronoi_forget(&voronoi);
    return trm_cell_of_block(&voronoi, state->voronoi_seed, block);
}

static bool try_stack_overworld_biomes(trm_world *world, int32_t x, int32_t z) {
    trm_biome_block *around = &trm_modern_of(world)->around;
    const trm_climate_sample *sample =
        trm_try_climate_sample(world, world->chunk.x * 4 + x - 1, world->chunk.z * 4 + z - 1);
    if (!sample)
        return false;
    uint8_t *cells = around->cells[z][x];
    around->surface[z][x] = sample->biomes.surface;
    memset(cells, sample->biomes.surface, sizeof around->cells[z][x]);
    for (int32_t y = 0; y < TRM_MODERN_HEIGHT / 4; y++) {
        const trm_q24 depth = trm_depth_at(sample->terrain_shape.offset, TRM_MODERN_MIN_Y + y * 4);
        if (depth <= 0)
            break;
        cells[y] = trm_biome_at_depth(&sample->biomes, depth);
        if (cells[y] != sample->biomes.surface) {
            trm_add_biome(&around->present, cells[y]);
            around->has_cave_biomes = true;
        }
        trm_spend(world, CAVE_BIOME_CELL_COST);
    }
    return true;
}

static bool try_stack_lesser_biomes(trm_world *world, int32_t x, int32_t z) {
    trm_modern_state *state = trm_modern_of(world);
    trm_biome_block *around = &state->around;
    const trm_chunk *chunk = &world->chunk;
    if (chunk->dimension == TRM_END && x >= 2 && x <= 4) { /* the same chunk as the cell before */
        around->surface[z][x] = around->surface[z][x - 1];
    } else if (chunk->dimension == TRM_END && z >= 2 && z <= 4) {
        around->surface[z][x] = around->surface[z - 1][x];
    } else if (!trm_try_lesser_biome(world, chunk->dimension, chunk->x * 4 + x - 1,
                                     chunk->z * 4 + z - 1, &around->surface[z][x])) {
        return false;
    }
    memset(around->cells[z][x], around->surface[z][x], sizeof around->cells[z][x]);
    return true;
}

static bool try_stack_biomes(trm_world *world, int32_t x, int32_t z) {
    trm_modern_state *state = trm_modern_of(world);
    if (!(world->chunk.dimension == TRM_OVERWORLD ? try_stack_overworld_biomes(world, x, z)
                                                  : try_stack_lesser_biomes(world, x, z)))
        return false;

    trm_add_biome(&state->around.present, state->around.surface[z][x]);
    if (x < 1 || x > 4 || z < 1 || z > 4)
        return true;
    for (int32_t y = 0; y < world->chunk.height / 4; y++)
        state->biome_cells[(y * 4 + z - 1) * 4 + x - 1] = state->around.cells[z][x][y];
    trm_spend(world, BIOME_STACK_COST);
    return true;
}

static uint8_t biome_of_column(trm_world *world, trm_voronoi *voronoi, int32_t x, int32_t z) {
    const trm_modern_state *state = trm_modern_of(world);
    const uint8_t *north = &state->around.surface[(z + 2) >> 2][(x + 2) >> 2];
    const uint8_t *south = &state->around.surface[(z + 6) >> 2][(x + 2) >> 2];
    trm_spend(world, COLUMN_BIOME_COST);
    if (north[0] == north[1] && south[0] == south[1] && north[0] == south[0])
        return north[0];
    const trm_chunk *chunk = &world->chunk;
    const trm_position cell = trm_cell_of_block(
        voronoi, state->voronoi_seed,
        (trm_position){chunk->x * 16 + x, TRM_MODERN_SEA_LEVEL, chunk->z * 16 + z});
    trm_spend(world, TRM_VORONOI_COST / 2);
    return state->around.surface[cell.z - chunk->z * 4 + 1][cell.x - chunk->x * 4 + 1];
}

static void begin_modern_chunk(trm_world *world) {
    trm_modern_state *state = trm_modern_of(world);
    const bool overworld = world->chunk.dimension == TRM_OVERWORLD;
    world->chunk.min_y = overworld ? TRM_MODERN_MIN_Y : 0;
    world->chunk.height = overworld ? TRM_MODERN_HEIGHT : TRM_LESSER_HEIGHT;
    world->chunk.biome_cells = state->biome_cells;
    state->around.present = (trm_biome_set){{0}};
    state->around.has_cave_biomes = false;
}

bool trm_modern_step_biomes(trm_world *world) {
    if (world->progress == 0)
        begin_modern_chunk(world);
    if (!trm_try_seed_climate(world))
        return false;
    trm_voronoi voronoi;
    trm_voronoi_forget(&voronoi);
    for (; world->progress < CELLS_AROUND + 256; world->progress++) {
        if (trm_slice_spent(world))
            return false;
        const int32_t column = world->progress - CELLS_AROUND;
        if (column >= 0)
            world->biomes[column] = biome_of_column(world, &voronoi, column & 15, column >> 4);
        else if (!try_stack_biomes(world, world->progress % 6, world->progress / 6))
            return false;
    }
    return true;
}

uint8_t trm_biome_in_chunk(trm_world *world, trm_voronoi *voronoi, trm_position block) {
    const trm_modern_state *state = trm_modern_of(world);
    const trm_chunk *chunk = &world->chunk;
    const trm_position origin = {chunk->x * 4 - 1, chunk->min_y >> 2, chunk->z * 4 - 1};
    const trm_position first = trm_first_cell_near(block);
    const int32_t top = chunk->height / 4 - 1;
    const int32_t low = trm_clamp(first.y - origin.y, 0, top);
    const int32_t high = trm_clamp(first.y - origin.y + 1, 0, top);
    const uint8_t biome = state->around.cells[first.z - origin.z][first.x - origin.x][low];
    int32_t differences = 0;
    for (int32_t i = 0; i < 4; i++) {
        const uint8_t *cells =
            state->around.cells[first.z - origin.z + (i >> 1)][first.x - origin.x + (i & 1)];
        differences |= (cells[low] ^ biome) | (cells[high] ^ biome);
    }
    trm_spend(world, BIOME_IN_CHUNK_COST);
    if (differences == 0)
        return biome;
    const trm_position cell = trm_cell_of_block(voronoi, state->voronoi_seed, block);
    trm_spend(world, TRM_VORONOI_COST / 2);
    return state->around
        .cells[cell.z - origin.z][cell.x - origin.x][cell.y == first.y ? low : high];
}

uint8_t trm_modern_biome_at(const trm_world *world, trm_dimension dimension, int32_t x, int32_t z) {
    trm_modern_state *state = trm_modern_of(world);
    trm_seed_climate(state);
    const trm_position cell = cell_of_lone_block(state, (trm_position){x, TRM_MODERN_SEA_LEVEL, z});
    if (dimension == TRM_OVERWORLD)
        return trm_sample_climate_cell(state, cell.x, cell.z).biomes.surface;
    return dimension == TRM_NETHER ? trm_nether_biome_at(state, cell.x, cell.z)
                                   : trm_end_biome(&state->islands, cell.x >> 2, cell.z >> 2);
}

bool trm_modern_try_cell_biome(trm_world *world, int32_t cell_x, int32_t cell_z, uint8_t *biome) {
    if (!trm_try_seed_climate(world) || trm_slice_spent(world))
        return false;
    const trm_climate_sample *sample = trm_try_climate_sample(world, cell_x, cell_z);
    if (sample)
        *biome = sample->biomes.surface;
    trm_spend(world, CELL_BIOME_COST);
    return sample != NULL;
}

bool trm_modern_try_biome(trm_world *world, int32_t x, int32_t z, uint8_t *biome) {
    const trm_position cell =
        cell_of_lone_block(trm_modern_of(world), (trm_position){x, TRM_MODERN_SEA_LEVEL, z});
    trm_spend(world, TRM_VORONOI_COST);
    return trm_modern_try_cell_biome(world, cell.x, cell.z, biome);
}

bool trm_try_biome_of_block(trm_world *world, trm_dimension dimension, trm_position block,
                            uint8_t *biome) {
    if (!trm_try_seed_climate(world) || trm_slice_spent(world))
        return false;
    const trm_modern_state *state = trm_modern_of(world);
    const trm_position cell = cell_of_lone_block(state, block);
    trm_spend(world, TRM_VORONOI_COST);
    if (dimension != TRM_OVERWORLD)
        return trm_try_lesser_biome(world, dimension, cell.x, cell.z, biome);
    const trm_climate_sample *sample = trm_try_climate_sample(world, cell.x, cell.z);
    if (!sample)
        return false;

    const int32_t y =
        trm_clamp(cell.y * 4, TRM_MODERN_MIN_Y, TRM_MODERN_MIN_Y + TRM_MODERN_HEIGHT - 4);
    *biome = trm_biome_at_depth(&sample->biomes, trm_depth_at(sample->terrain_shape.offset, y));
    return true;
}
