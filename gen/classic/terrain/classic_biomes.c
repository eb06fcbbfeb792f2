#include "gen/classic/terrain/classic_biomes.h"

#include "gen/biome/biome.h"
#include "gen/classic/layers/layer_random.h"

#define VORONOI_SALT 10
#define BLOCK_UNITS 2560 /* makes every jitter a whole number */

#define BLOCK_BIOME_COST 400
#define TILE_BEGINNING_COST 1500
#define MIXED_CHUNK_BIOMES_COST 22000
#define LARGEST_LAYER_COST 7000

static void begin_tile(trm_world *world, trm_tile_work *work, trm_biome_tile *tile, int32_t x,
                       int32_t z) {
    const trm_cell_area cells = {x * TRM_TILE_SIDE, z * TRM_TILE_SIDE, TRM_TILE_SIDE,
                                 TRM_TILE_SIDE};
    if (work->run.stack)
        trm_move_layers(&work->run, &cells);
    else
        trm_begin_layers(&work->run, &world->config, &cells, work->layers, TRM_TILE_SIDE);
    tile->x = TRM_NO_KEY;
    work->tile = tile;
    trm_spend(world, TILE_BEGINNING_COST);
}

/* A tile under way is finished first, whoever began it. */
static bool try_make_tile(trm_world *world, trm_biome_tile *tile, int32_t x, int32_t z) {
    trm_tile_work *work = trm_classic_of(world)->tile_work;
    while (trm_try_afford(world, LARGEST_LAYER_COST)) {
        if (!work->tile)
            begin_tile(world, work, tile, x, z);
        const int32_t cost = trm_step_layers(&work->run, work->tile->cells, TRM_TILE_SIDE);
        trm_spend(world, cost);
        if (cost > 0)
            continue;
        work->tile->x = work->run.cells.x >> 4;
        work->tile->z = work->run.cells.z >> 4;
        work->tile = NULL;
        if (tile->x == x && tile->z == z)
            return true;
    }
    return false;
}

TRM_INLINE const trm_biome_tile *try_tile(trm_world *world, int32_t x, int32_t z) {
    const trm_classic_state *state = trm_classic_of(world);
    trm_biome_tile *tile = &state->tiles[trm_ring_index(state->tile_ring, x, z)];
    return (tile->x == x && tile->z == z) || try_make_tile(world, tile, x, z) ? tile : NULL;
}

const uint8_t *trm_classic_try_biome_tile(trm_world *world, int32_t x, int32_t z) {
    const trm_biome_tile *tile = try_tile(world, x, z);
    return tile ? tile->cells : NULL;
}

bool trm_try_cell_biomes(trm_world *world, const trm_cell_area *cells, uint8_t *biomes) {
    const int32_t east = cells->x + cells->width;
    const int32_t south = cells->z + cells->depth;
    for (int32_t z0 = cells->z; z0 < south; z0 = (z0 | 15) + 1) {
        for (int32_t x0 = cells->x; x0 < east; x0 = (x0 | 15) + 1) {
            const trm_biome_tile *tile = try_tile(world, x0 >> 4, z0 >> 4);
            if (!tile)
                return false;
            const int32_t width = trm_min(east, (x0 | 15) + 1) - x0;
            for (int32_t z = z0; z < trm_min(south, (z0 | 15) + 1); z++) {
                const uint8_t *from = &tile->cells[(z & 15) * TRM_TILE_SIDE + (x0 & 15)];
                uint8_t *to = &biomes[(z - cells->z) * cells->width + x0 - cells->x];
                for (int32_t i = 0; i < width; i++)
                    to[i] = from[i];
            }
        }
    }
    return true;
}

bool trm_classic_try_cell_biome(trm_world *world, int32_t cell_x, int32_t cell_z, uint8_t *biome) {
    const uint8_t *cells = trm_classic_try_biome_tile(world, cell_x >> 4, cell_z >> 4);
    if (cells)
        *biome = cells[(cell_z & 15) * TRM_TILE_SIDE + (cell_x & 15)];
    return cells != NULL;
}

/* The last zoom: each cell's corner is moved a little, and a block takes the nearest one's biome.
 * A square has the 4x4 blocks between four corners. */
typedef struct voronoi_square {
    int32_t x[4], z[4];
} voronoi_square;

TRM_INLINE void load_corner(voronoi_square *square, int32_t corner, uint64_t layer_seed,
                            int32_t cell_x, int32_t cell_z) {
    const int32_t east = corner & 1;
    const int32_t south = corner >> 1;
    trm_layer_random random =
        trm_layer_random_at(layer_seed, (cell_x + east) * 4, (cell_z + south) * 4);
    square->x[corner] =
        ((int32_t)trm_layer_below(&random, 1024) - 512) * 9 + east * 4 * BLOCK_UNITS;
    square->z[corner] =
        ((int32_t)trm_layer_below(&random, 1024) - 512) * 9 + south * 4 * BLOCK_UNITS;
}

/* If `square` holds the one to the west, two of its corners are kept. */
static void load_square(voronoi_square *square, bool holds_west, uint64_t layer_seed,
                        int32_t cell_x, int32_t cell_z) {
    for (int32_t corner = 0; corner < 4; corner += 2) {
        if (holds_west) {
            square->x[corner] = square->x[corner + 1] - 4 * BLOCK_UNITS;
            square->z[corner] = square->z[corner + 1];
        } else {
            load_corner(square, corner, layer_seed, cell_x, cell_z);
        }
        load_corner(square, corner + 1, layer_seed, cell_x, cell_z);
    }
}

TRM_INLINE int32_t corner_distance(const voronoi_square *square, int32_t corner, int32_t x,
                                   int32_t z) {
    const int32_t dx = x * BLOCK_UNITS - square->x[corner];
    const int32_t dz = z * BLOCK_UNITS - square->z[corner];
    return dx * dx + dz * dz;
}

/* The game gives every tie to the last corner. */
TRM_INLINE int32_t nearest_corner(const voronoi_square *square, int32_t x, int32_t z) {
    const int32_t a = corner_distance(square, 0, x, z);
    const int32_t b = corner_distance(square, 1, x, z);
    const int32_t c = corner_distance(square, 2, x, z);
    const int32_t d = corner_distance(square, 3, x, z);
    const int32_t north = trm_min(a, b);
    const int32_t south = trm_min(c, d);
    return 3 - 3 * ((a < b) & (a < south)) - 2 * ((b < a) & (b < south)) - ((c < d) & (c < north));
}

TRM_INLINE bool corners_are(const uint8_t corners[4], uint8_t biome) {
    return !((corners[0] ^ biome) | (corners[1] ^ biome) | (corners[2] ^ biome) |
             (corners[3] ^ biome));
}

static trm_cell_area cells_around(int32_t x, int32_t z) {
    return (trm_cell_area){(x - 2) >> 2, (z - 2) >> 2, 2, 2};
}

uint8_t trm_classic_voronoi(int64_t seed, int32_t x, int32_t z, const uint8_t corners[4]) {
    if (corners_are(corners, corners[0]))
        return corners[0];
    voronoi_square square;
    load_square(&square, false, trm_layer_seed(seed, VORONOI_SALT), (x - 2) >> 2, (z - 2) >> 2);
    return corners[nearest_corner(&square, (x - 2) & 3, (z - 2) & 3)];
}

bool trm_classic_try_biome(trm_world *world, int32_t x, int32_t z, uint8_t *biome) {
    const trm_cell_area cells = cells_around(x, z);
    uint8_t corners[4] = {0};
    if (!trm_try_cell_biomes(world, &cells, corners))
        return false;
    *biome = trm_classic_voronoi(world->config.seed, x, z, corners);
    trm_spend(world, BLOCK_BIOME_COST);
    return true;
}

/* The world is const, so this leaves the cache alone. */
uint8_t trm_classic_biome_at(const trm_world *world, trm_dimension dimension, int32_t x,
                             int32_t z) {
    if (dimension != TRM_OVERWORLD)
        return dimension == TRM_NETHER ? TRM_HELL : TRM_SKY;
    const trm_cell_area cells = cells_around(x, z);
    uint8_t corners[4] = {0};
    trm_layers_generate(&world->config, &cells, corners);
    return trm_classic_voronoi(world->config.seed, x, z, corners);
}

/* A chunk has 5x5 squares, of which the outer ones reach two blocks beyond it. */
typedef uint8_t square_row[4][5 * 4];

static void fill_square(const voronoi_square *square, int32_t column, int32_t row,
                        const uint8_t corners[4], square_row blocks) {
    for (int32_t z = row == 0 ? 2 : 0; z < (row == 4 ? 2 : 4); z++) {
        int32_t nearest[4];
        for (int32_t x = 0; x < 4; x++)
            nearest[x] = nearest_corner(square, x, z);
        uint8_t *to = &blocks[z][(ptrdiff_t)column * 4];
        to[0] = corners[nearest[0]];
        to[1] = corners[nearest[1]];
        to[2] = corners[nearest[2]];
        to[3] = corners[nearest[3]];
    }
}

static void fill_row(trm_world *world, uint64_t layer_seed, int32_t row, const uint8_t *cells) {
    square_row blocks;
    voronoi_square square = {{0}, {0}};
    bool holds_west = false;
    for (int32_t column = 0; column < 5; column++, cells++) {
        const uint8_t corners[4] = {cells[0], cells[1], cells[6], cells[7]};
        for (int32_t z = 0; z < 4; z++)
            memset(&blocks[z][(ptrdiff_t)column * 4], corners[0], 4);
        const bool mixed = !corners_are(corners, corners[0]);
        if (mixed) {
            load_square(&square, holds_west, layer_seed, world->chunk.x * 4 - 1 + column,
                        world->chunk.z * 4 - 1 + row);
            fill_square(&square, column, row, corners, blocks);
        }
        holds_west = mixed;
    }
    for (int32_t z = row == 0 ? 2 : 0; z < (row == 4 ? 2 : 4); z++)
        memcpy(&world->biomes[(ptrdiff_t)(row * 4 - 2 + z) * 16], &blocks[z][2], 16);
}

bool trm_classic_step_biomes(trm_world *world) {
    const trm_chunk *chunk = &world->chunk;
    if (chunk->dimension != TRM_OVERWORLD) {
        memset(world->biomes, chunk->dimension == TRM_NETHER ? TRM_HELL : TRM_SKY, 256);
        return true;
    }
    const trm_cell_area cells = {chunk->x * 4 - 1, chunk->z * 4 - 1, 6, 6};
    uint8_t around[6 * 6] = {0};
    if (!trm_try_cell_biomes(world, &cells, around))
        return false;
    uint8_t differences = 0;
    for (size_t i = 0; i < 32; i++)
        differences |= (uint8_t)((around[i] ^ around[0]) | (around[i + 4] ^ around[0]));
    if (differences == 0) {
        memset(world->biomes, around[0], 256);
        return true;
    }
    if (!trm_try_afford(world, MIXED_CHUNK_BIOMES_COST))
        return false;
    trm_spend(world, MIXED_CHUNK_BIOMES_COST);
    const uint64_t layer_seed = trm_layer_seed(world->config.seed, VORONOI_SALT);
    for (int32_t row = 0; row < 5; row++)
        fill_row(world, layer_seed, row, &around[(ptrdiff_t)row * 6]);
    return true;
}
