#include "gen/classic/terrain/classic_state.h"

#include "gen/carve/carvers.h"
#include "gen/classic/terrain/classic_surface.h"

/* The overworld draws ten octaves that it never uses before those of its depth noise. */
#define UNUSED_OCTAVES 10

#define NETHER_OCTAVES (TRM_DEPTH_NOISE + 4)
#define COLUMN_CLEARING_COST 5

/* A chunk has 5x5 columns. The floor holds the 3x3 of a feature, which asks for all again when it
 * is resumed. */
#define LEAST_LATTICE_ROWS 5
static const uint16_t columns_wanted[TRM_CACHE_TIERS] = {13, 16, 36, 49, 81, 328, 2056, 16392};
static const uint16_t tiles_wanted[TRM_CACHE_TIERS] = {4, 4, 4, 6, 9, 16, 128, 1024};
static const uint16_t no_tiles_wanted[TRM_CACHE_TIERS] = {0};

static void draw_from_the_start(trm_world *world, uint32_t octaves) {
    trm_classic_state *state = trm_classic_of(world);
    state->octaves_drawn = 0;
    state->octaves_to_draw = (uint8_t)octaves;
    state->octave_random = trm_random_from((uint64_t)world->config.seed);
    world->loan.bytes = 0;
}

static void start_loading(trm_world *world, trm_dimension dimension) {
    static const uint8_t octaves_of[] = {
        [TRM_OVERWORLD] = TRM_OCTAVE_COUNT + UNUSED_OCTAVES,
        [TRM_NETHER] = NETHER_OCTAVES,
        [TRM_END] = TRM_SOIL_NOISE,
    };
    trm_classic_state *state = trm_classic_of(world);
    state->dimension = dimension;
    state->refinement.column = NULL;
    draw_from_the_start(world, octaves_of[dimension]);
    for (int32_t i = 0; i < state->lattice_ring.count; i++)
        state->lattice[i].x = TRM_NO_KEY;
    trm_spend(world, state->lattice_ring.count * COLUMN_CLEARING_COST);
}

TRM_COLD void trm_classic_reserve(trm_world *world, trm_arena *arena) {
    /* A flat overworld has no use for biomes or noise; its Nether and End are the classic ones. */
    const bool flat = world->config.terrain->biome_source == TRM_FIXED_BIOME;
    const int32_t tiles =
        trm_cache_entries(arena, flat ? no_tiles_wanted : tiles_wanted, sizeof(trm_biome_tile));
    const int32_t columns = trm_cache_entries(arena, columns_wanted, sizeof(trm_lattice_column));
    trm_classic_state layout = {.tile_ring = {tiles, tiles < 9 ? 2 : 3},
                                .lattice_ring = trm_ring_of(columns, LEAST_LATTICE_ROWS)};
    trm_classic_state *state = trm_take(arena, sizeof layout, TRM_STAGE_BIOMES, "terrain state");
    if (!flat)
        layout.tile_work =
            trm_take(arena, sizeof(trm_tile_work) + sizeof(trm_biome_tile) * (size_t)tiles,
                     TRM_STAGE_BIOMES, "biome cache");
    layout.octaves =
        trm_take_high(arena, sizeof(trm_octave) * (flat ? NETHER_OCTAVES : TRM_OCTAVE_COUNT),
                      TRM_STAGE_TERRAIN, "noise tables");
    world->loan.limit = sizeof(trm_octave) * (flat ? NETHER_OCTAVES : TRM_OCTAVE_COUNT);
    layout.lattice = trm_take(arena, sizeof(trm_lattice_column) * (size_t)columns,
                              TRM_STAGE_TERRAIN, "density cache");
    trm_surface_reserve(arena);
    trm_carve_reserve(&layout.reaches, arena);
    if (!state)
        return;
    *state = layout;
    world->terrain_state = state;
    if (!flat) {
        memset(state->tile_work, 0, sizeof *state->tile_work);
        state->tiles = (void *)(state->tile_work + 1);
    }
    for (int32_t i = 0; i < tiles; i++)
        state->tiles[i].x = TRM_NO_KEY;
    start_loading(world, flat ? TRM_NETHER : TRM_OVERWORLD);
}

/* Octaves come from one generator, and the lent ones are its first. */
static void take_back_octaves(trm_world *world) {
    const trm_classic_state *state = trm_classic_of(world);
    uint32_t octaves = (world->loan.bytes - 1) / (uint32_t)sizeof(trm_octave) + 1;
    if (octaves > TRM_DEPTH_NOISE && state->dimension == TRM_OVERWORLD)
        octaves += UNUSED_OCTAVES;
    if (state->octaves_drawn < state->octaves_to_draw && octaves < state->octaves_to_draw)
        octaves = state->octaves_to_draw;
    draw_from_the_start(world, octaves);
}

bool trm_try_load_dimension(trm_world *world, trm_dimension dimension) {
    trm_classic_state *state = trm_classic_of(world);
    if (state->dimension != dimension)
        start_loading(world, dimension);
    else if (world->loan.bytes > 0)
        take_back_octaves(world);
    for (; state->octaves_drawn < state->octaves_to_draw; state->octaves_drawn++) {
        if (!trm_try_afford(world, TRM_OCTAVE_SEED_COST))
            return false;
        int32_t slot = state->octaves_drawn;
        if (dimension == TRM_OVERWORLD && slot > TRM_DEPTH_NOISE)
            slot = trm_max(slot - UNUSED_OCTAVES, TRM_DEPTH_NOISE);
        if (state->octaves_drawn == 0)
            state->vector = trm_noise_has_vector();
        trm_octave_seed(&state->octaves[slot], &state->octave_random);
        state->octaves[slot].vector = state->vector;
        trm_spend(world, TRM_OCTAVE_SEED_COST);
    }
    return true;
}
