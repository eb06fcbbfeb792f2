/* Divides the arena for modern terrain, and derives from the seed what never changes. */
#include "gen/modern/carve/modern_carvers.h"
#include "gen/modern/density/aquifer.h"
#include "gen/modern/density/cell.h"
#include "gen/modern/density/climate.h"
#include "gen/modern/density/density.h"
#include "gen/modern/density/ground.h"
#include "gen/modern/density/modern_border.h"
#include "gen/modern/density/modern_terrain.h"
#include "gen/modern/noise/blended_noise.h"
#include "gen/modern/noise/digest.h"
#include "gen/modern/noise/end_islands.h"
#include "gen/modern/surface/clay_bands.h"
#include "gen/modern/surface/modern_surface.h"

typedef struct grid_kind {
    const char *name;
    trm_stage stage;
    uint16_t entry_bytes;
    uint8_t least_rows;
    uint16_t wanted[TRM_CACHE_TIERS];
} grid_kind;

/* Work that is resumed asks for all its entries again, so the floors hold them: the 2x2 density
 * columns of a cell, and the preliminary surface of the 5x3 chunks around an aquifer. */
// clang-format off
static const grid_kind
    climate_grid = {"climate cache", TRM_STAGE_BIOMES, sizeof(trm_climate_sample), 6,
                    {1, 36, 64, 81, 144, 328, 2056, 2056}},
    lattice_grid = {"density cache", TRM_STAGE_TERRAIN, sizeof(trm_density_column), 5,
                    {7, 7, 7, 36, 81, 264, 2056, 2056}},
    ground_grid = {"ground cache", TRM_STAGE_TERRAIN, sizeof(trm_ground_tile), 5,
                   {1, 1, 16, 64, 100, 264, 2056, 2056}},
    preliminary_grid = {"height cache", TRM_STAGE_TERRAIN, sizeof(trm_preliminary_tile), 5,
                        {23, 64, 64, 81, 100, 144, 520, 520}};
// clang-format on

static const uint16_t spare_pairs_wanted[TRM_CACHE_TIERS] = {
    0, 0, 0, 0, TRM_WORK_PAIRS, TRM_WORK_PAIRS, TRM_WORK_PAIRS, TRM_WORK_PAIRS};

static trm_grid take_grid(trm_arena *arena, const grid_kind *kind) {
    const int32_t count = trm_cache_entries(arena, kind->wanted, kind->entry_bytes);
    uint8_t *entries = trm_take(arena, kind->entry_bytes * (size_t)count, kind->stage, kind->name);
    return (trm_grid){entries, kind->entry_bytes, trm_ring_of(count, kind->least_rows)};
}

/* Lays noises out downward from `end`. */
static void place_noises(trm_modern_state *state, int32_t first, int32_t last,
                         trm_octave_pair *end) {
    for (int32_t id = first; id <= last; id++) {
        const int32_t count = trm_pair_count((trm_noise_id)id);
        end -= count;
        state->noises[id] = (trm_noise){end, count};
    }
}

void trm_set_climate_seed(trm_modern_state *state, int64_t seed) {
    state->seed = (uint64_t)seed;
    state->world_factory = trm_factory_of_world(state->seed, false);
}

void trm_configure_climate(trm_modern_state *state, const trm_config *config) {
    state->vector = trm_noise_has_vector();
    state->large_biomes = config->large_biomes;
    state->amplified = config->terrain->rules.amplified;
    state->sea_radius = trm_sea_radius(config);
    trm_set_climate_seed(state, config->seed);
}

static void derive_from_config(trm_modern_state *state, const trm_config *config) {
    trm_configure_climate(state, config);
    state->voronoi_seed = trm_sha256_of_seed(state->seed);
    state->aquifer_factory = trm_factory_named(&state->world_factory, "aquifer", 0);
    state->vein_factory = trm_factory_named(&state->world_factory, "ore", 0);
    trm_seed_islands(&state->islands, state->seed);
    trm_draw_clay_bands(&state->world_factory, state->clay_bands);
}

void trm_modern_reserve(trm_world *world, trm_arena *arena) {
    trm_modern_state *state = trm_take(arena, sizeof *state, TRM_STAGE_BIOMES, "terrain state");
    uint8_t *biome_cells = trm_take(arena, TRM_MODERN_HEIGHT * 4, TRM_STAGE_BIOMES, "biome cells");
    trm_octave_pair *pairs =
        trm_take(arena, sizeof *pairs * TRM_CLIMATE_PAIRS, TRM_STAGE_BIOMES, "climate noise");
    const trm_grid climate = take_grid(arena, &climate_grid);
    trm_octave *blended =
        trm_take(arena, sizeof *blended * TRM_BLENDED_OCTAVES, TRM_STAGE_TERRAIN, "blended noise");
    const int32_t spare_pairs = trm_cache_entries(arena, spare_pairs_wanted, sizeof *pairs);
    world->loan.limit = (uint32_t)(spare_pairs + TRM_TERRAIN_PAIRS) * (uint32_t)sizeof *pairs;
    trm_octave_pair *lendable =
        trm_take_high(arena, world->loan.limit, TRM_STAGE_TERRAIN, "noise tables");
    const trm_grid lattice = take_grid(arena, &lattice_grid);
    const trm_grid ground = take_grid(arena, &ground_grid);
    const trm_grid preliminary_surface = take_grid(arena, &preliminary_grid);
    trm_aquifers *aquifers = trm_take(arena, sizeof *aquifers, TRM_STAGE_TERRAIN, "aquifers");
    trm_cell *loose_cell = trm_take(arena, sizeof *loose_cell, TRM_STAGE_TERRAIN, "ground cell");
    trm_surface_column *covers =
        trm_take_during(arena, sizeof *covers * 256, TRM_STAGE_SURFACE, TRM_STAGE_CARVED);
    trm_take_open_palette(world, arena);
    trm_reach_cache reaches = {0};
    trm_reach_cache_reserve(&reaches, arena);
    trm_share(arena, (size_t)trm_terrain_scratch_bytes(), TRM_STAGE_TERRAIN);
    trm_share(arena, (size_t)trm_surface_scratch_bytes(), TRM_STAGE_SURFACE);
    trm_share(arena, (size_t)trm_carver_scratch_bytes(), TRM_STAGE_CARVED);
    if (!state)
        return;

    memset(state, 0, sizeof *state);
    world->terrain_state = state;
    state->biome_cells = biome_cells;
    state->blended = blended;
    state->climate = climate;
    state->lattice = lattice;
    state->ground = ground;
    state->preliminary_surface = preliminary_surface;
    state->aquifers = aquifers;
    state->loose_cell = loose_cell;
    loose_cell->shape = NULL;
    state->island_search = trm_begin_island_search(0, 0);
    state->covers = covers;
    state->reaches = reaches;
    state->lendable = lendable;
    place_noises(state, 0, TRM_CLIMATE_NOISES - 1, pairs + TRM_CLIMATE_PAIRS);
    place_noises(state, TRM_CLIMATE_NOISES, TRM_NOISE_JAGGED,
                 lendable + spare_pairs + TRM_TERRAIN_PAIRS);
    TRM_ASSERT(state->noises[TRM_CLIMATE_NOISES - 1].pairs == pairs);
    TRM_ASSERT(state->noises[TRM_NOISE_JAGGED].pairs == lendable + spare_pairs);
    world->loan.bytes = world->loan.limit;
    derive_from_config(state, &world->config);
    trm_clear_grid(&state->climate);
    trm_clear_grid(&state->preliminary_surface);
    state->dimension = (trm_dimension)(TRM_END + 1); /* none yet */
}
