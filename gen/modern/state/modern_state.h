/* What modern terrain keeps in the arena from chunk to chunk, and from stage to stage. */
#ifndef TRM_MODERN_STATE_H
#define TRM_MODERN_STATE_H

#include "gen/carve/reach_cache.h"
#include "gen/core/ring.h"
#include "gen/modern/climate/biome_parameters.h"
#include "gen/modern/climate/terrain_shape.h"
#include "gen/modern/noise/end_islands.h"
#include "gen/modern/noise/normal_noise.h"
#include "gen/world/modern_blocks.h"

#define TRM_MODERN_MIN_Y (-64)
#define TRM_MODERN_HEIGHT 384
#define TRM_MODERN_SEA_LEVEL 63 /* the first y above the water */
#define TRM_LESSER_HEIGHT 256   /* of the Nether and the End, whose terrain fills the lower half */
#define TRM_CLAY_BANDS 192

/* Every cache is a small grid that repeats over the world. An entry starts with its key. */
typedef struct trm_grid_key {
    int32_t x, z;
} trm_grid_key;

#define TRM_NOWHERE INT32_MIN /* the x of an empty entry */

typedef struct trm_grid {
    uint8_t *entries;
    int32_t entry_bytes;
    trm_ring ring;
} trm_grid;

TRM_INLINE void *trm_grid_entry(const trm_grid *grid, int32_t x, int32_t z) {
    return grid->entries + (ptrdiff_t)trm_ring_index(grid->ring, x, z) * grid->entry_bytes;
}

void trm_clear_grid(const trm_grid *grid);

TRM_INLINE bool trm_key_is(const trm_grid_key *key, int32_t x, int32_t z) {
    return key->x == x && key->z == z;
}

/* The biome cells of the chunk under way and one more on each side: [z][x][y]. */
typedef struct trm_biome_block {
    uint8_t cells[6][6][TRM_MODERN_HEIGHT / 4];
    uint8_t surface[6][6]; /* as if there were no cave biomes */
    trm_biome_set present;
    bool has_cave_biomes;
    bool has_deep_soil, has_spires; /* set by the surface stage */
} trm_biome_block;

/* The search for a column's waterline, which borrows the list of aquifers. */
typedef struct trm_waterline_search {
    trm_grid_key chunk;
    uint64_t known[3][3]; /* of that chunk's aquifers, a bit for each layer */
    trm_position next;    /* the block to look at, while `is_under_way` */
    bool is_under_way;
} trm_waterline_search;

typedef struct trm_aquifers trm_aquifers;
typedef struct trm_cell trm_cell;
typedef struct trm_surface_column trm_surface_column;

typedef struct trm_modern_state {
    uint64_t seed, voronoi_seed;
    bool large_biomes, amplified, vector;
    int32_t sea_radius; /* in blocks; 0 if the overworld has no sea at its border */
    trm_random_factory world_factory, aquifer_factory, vein_factory;

    /* Noises are seeded on first use, in the order of their ids, half a pair at a time. */
    trm_noise noises[TRM_RESIDENT_NOISES];
    int32_t noises_seeded, halves_seeded; /* of the climate; the world's loan tells of the rest */
    trm_octave_pair *lendable;            /* any spare pairs, then the terrain's */
    trm_octave islands;
    trm_island_search island_search; /* the last one */

    /* The blended noise, the lattice and the ground are those of one dimension at a time. */
    trm_dimension dimension;
    trm_octave *blended;
    int32_t blended_seeded;
    trm_xoroshiro blended_random;
    trm_random legacy_blended_random;

    trm_grid climate, preliminary_surface, lattice, ground;
    trm_cell *loose_cell; /* the last that was wanted without a chunk */
    trm_reach_cache reaches;
    trm_waterline_search waterline_search;
    trm_block clay_bands[TRM_CLAY_BANDS];

    /* Of the chunk under way. */
    trm_biome_block around;
    uint8_t *biome_cells;
    trm_aquifers *aquifers;
    int32_t aquifers_found; /* none, once a waterline search has borrowed them */
    trm_surface_column *covers;
    trm_random_factory floor_factory, roof_factory, deepslate_factory, soil_factory;
} trm_modern_state;

static inline trm_modern_state *trm_modern_of(const trm_world *world) {
    return world->terrain_state;
}

static inline trm_q24 trm_sample(const trm_modern_state *state, trm_noise_id id, trm_position at) {
    return trm_noise_at(&state->noises[id], &trm_unstretched, at);
}

/* Three stages need a large table each while they run. A larger arena has spare pairs for these; in
 * a small one they take the place of noises that the stage does not use. */
#define TRM_WORK_PAIRS (TRM_JAGGED_PAIRS + TRM_FIELD_PAIRS)

static inline void *trm_borrow_noise_tables(trm_world *world, trm_borrower borrower, size_t bytes) {
    trm_borrow(&world->loan, borrower, (uint32_t)bytes);
    return trm_modern_of(world)->lendable;
}

/* For a pass that cannot make again what it has there. Without spare pairs, a query would take the
 * tables back. */
static inline void trm_hold_noise_tables(trm_world *world) {
    const trm_modern_state *state = trm_modern_of(world);
    world->is_exclusive = state->noises[TRM_NOISE_JAGGED].pairs - state->lendable < TRM_WORK_PAIRS;
}

void trm_modern_reserve(trm_world *world, trm_arena *arena);

/* Sets all that climate reads of a state, but for its noises. */
void trm_configure_climate(trm_modern_state *state, const trm_config *config);
void trm_set_climate_seed(trm_modern_state *state, int64_t seed);

/* Seeds one pair of one of state->noises. */
void trm_seed_resident_pair(trm_modern_state *state, int32_t id, int32_t index);

/* Large biomes put other noises in the place of some. */
trm_noise_id trm_kind_of_resident(const trm_modern_state *state, int32_t id);

/* Seeds what biomes need. The second does it in slices, and is false if this one ran out first. */
void trm_seed_climate(trm_modern_state *state);
bool trm_try_seed_climate(trm_world *world);

/* Seeds the terrain's noises up to `last`, or what was lent of them; likewise. */
bool trm_try_seed_terrain(trm_world *world, trm_noise_id last);

/* Seeds all that a dimension's terrain needs but TRM_NOISE_JAGGED; false if the slice ran out
 * first. */
bool trm_try_enter_dimension(trm_world *world, trm_dimension dimension);

#endif
