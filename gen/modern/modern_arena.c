/* Divides the arena for modern terrain, and derives from the seed what never changes. */
#include "gen/modern/carve/modern_carvers.h"
#include "gen/modern/density/aquifer.h"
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

#define WIDEST_GRID_LEVEL 5 /* 256 cells: a row of a small world */

static trm_grid take_grid(trm_arena *arena, size_t entry_bytes, int32_t columns, int32_t rows,
                          trm_stage stage, const char *name) {
    uint8_t *entries = trm_take(arena, entry_bytes * (size_t)(columns * rows), stage, name);
    return (trm_grid){entries, (int32_t)entry_bytes, columns, rows};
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
    const int32_t columns = 8 << trm_min(arena->cache_level, WIDEST_GRID_LEVEL);
    trm_modern_state *state = trm_take(arena, sizeof *state, TRM_STAGE_BIOMES, "terrain state");
    uint8_t *biome_cells = trm_take(arena, TRM_MODERN_HEIGHT * 4, TRM_STAGE_BIOMES, "biome cells");
    trm_octave_pair *pairs =
        trm_take(arena, sizeof *pairs * TRM_RESIDENT_PAIRS, TRM_STAGE_BIOMES, "noise tables");
    const trm_grid climate =
        take_grid(arena, sizeof(trm_climate_sample), columns, 8, TRM_STAGE_BIOMES, "climate cache");
    trm_octave *blended =
        trm_take(arena, sizeof *blended * TRM_BLENDED_OCTAVES, TRM_STAGE_TERRAIN, "blended noise");
    const trm_grid lattice =
        take_grid(arena, sizeof(trm_density_column), columns, arena->cache_level ? 8 : 2,
                  TRM_STAGE_TERRAIN, "density cache");
    const trm_grid ground =
        take_grid(arena, sizeof(trm_ground_tile), columns, 8, TRM_STAGE_TERRAIN, "ground cache");
    const trm_grid preliminary_surface =
        take_grid(arena, sizeof(trm_preliminary_tile), trm_max(columns / 4, 8), 8,
                  TRM_STAGE_TERRAIN, "height cache");
    trm_aquifers *aquifers = trm_take(arena, sizeof *aquifers, TRM_STAGE_TERRAIN, "aquifers");
    trm_surface_column *covers = trm_take(arena, sizeof *covers * 256, TRM_STAGE_SURFACE, "soil");
    trm_take_open_palette(world, arena);
    trm_reach_cache reaches = {0};
    trm_reach_cache_reserve(&reaches, arena);
    const size_t scratch =
        (size_t)trm_max(trm_max(trm_terrain_scratch_bytes(), trm_surface_scratch_bytes()),
                        trm_carver_scratch_bytes());
    trm_share(arena, scratch, TRM_STAGE_TERRAIN, "terrain scratch");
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
    state->covers = covers;
    state->reaches = reaches;
    for (int32_t id = 0; id < TRM_RESIDENT_NOISES; id++) {
        state->noises[id] = (trm_noise){pairs, trm_pair_count((trm_noise_id)id)};
        pairs += state->noises[id].count;
    }
    TRM_ASSERT(pairs == state->noises[0].pairs + TRM_RESIDENT_PAIRS);
    derive_from_config(state, &world->config);
    trm_clear_grid(&state->climate);
    trm_clear_grid(&state->preliminary_surface);
    state->dimension = (trm_dimension)(TRM_END + 1); /* none yet */
}
